// Looking at the undo tree, and keeping it in a file.
import { requireBuffer } from '../../../core/buffers';
import type { UndoStep } from '../../../core/model';
import { defineCommand, defineFunction, defineSetUp } from '../../../core/modes';
import { onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { arg, Dict, List, optional, types } from '../../../foundations/values';
import { oneFile, required } from '../../../script/parser';
import { fileEvents } from '../../workspace/files';
import { currentSaveNumber } from './targets';
import { type UndoTree, undoTreeOf } from './tree';
import {
  readUndoFile,
  restoreHistory,
  storeHistory,
  undoFileName,
  writeUndoFile,
} from './undoFile';

/** One branch, from the first of `alternatives` on. The others hang on that first step. */
function describeBranch(alternatives: readonly UndoStep[], marked: Marked): List {
  const entries: Dict[] = [];
  for (let choices = alternatives; choices.length > 0; choices = choices[0].children) {
    const [step, ...others] = choices;
    const entry = Dict.of({
      seq: step.sequence,
      time: step.time,
      newhead: step === marked.newest ? 1 : undefined,
      curhead: step === marked.toRedo ? 1 : undefined,
      save: step.saveNumber || undefined,
      alt: others.length > 0 ? describeBranch(others, marked) : undefined,
    });
    entries.push(entry);
  }
  return new List(entries);
}

type Marked = ReturnType<UndoTree['heads']>;

export const undotree = defineFunction({
  name: 'undotree',
  params: [optional(arg.buffer)],
  returns: types.dict(types.any),
  run([which], context) {
    const buffer =
      which === undefined ? context.layout.currentBuffer : requireBuffer(context, which);
    const tree = undoTreeOf(buffer);
    return Dict.of({
      synced: tree.isOpen ? 0 : 1,
      seq_last: tree.lastSequence,
      save_last: tree.lastSaveNumber,
      seq_cur: tree.current?.sequence ?? 0,
      time_cur: tree.currentTime,
      save_cur: currentSaveNumber(tree),
      entries: describeBranch(tree.roots, tree.heads()),
    });
  },
});

export const changenr = defineFunction({
  name: 'changenr',
  params: [],
  returns: types.number,
  run: (_, { layout }) => layout.currentBuffer.undo.current?.sequence ?? 0,
});

export const undofile = defineFunction({
  name: 'undofile',
  params: [arg.string],
  returns: types.string,
  run: ([name], context) => undoFileName(context, name),
});

export const wundo = defineCommand({
  name: 'wu[ndo]',
  bang: true,
  argument: required(oneFile),
  run: ({ argument, bang }, context) =>
    writeUndoFile(context, context.layout.currentBuffer, argument, bang),
});

export const rundo = defineCommand({
  name: 'rund[o]',
  argument: required(oneFile),
  run({ argument }, context) {
    const { layout, messages } = context;
    if (readUndoFile(context, layout.currentBuffer, argument))
      messages.show(`Finished reading undo file ${argument}`);
    else messages.warn('File contents changed, cannot use undo info');
  },
});

export const restoreWhenTurnedOn = defineSetUp((context) => {
  onOptionSet(context, opt.undofile, ({ buffer }) => {
    if (buffer.isLoaded && !buffer.isModified) restoreHistory(context, buffer);
  });
});

export const undoFiles = defineSetUp((editor) => {
  const { read, written } = editor.state.get(fileEvents);
  read.subscribe(({ buffer, isReload }) => {
    if (!isReload || buffer.undo.stepCount === 0) restoreHistory(editor, buffer);
  });
  written.subscribe((buffer) => storeHistory(editor, buffer));
});
