// `:edit` and the commands that split a window and then edit.
import {
  bufferByPattern,
  describeCurrentFile,
  isShortened,
  renameBuffer,
} from '../../../core/buffers';
import { checkMayLeaveBuffer, type Editor, starting } from '../../../core/editor';
import { defineCommand, defineNormalCommand, defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { invalidArgument } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { type ArgumentSyntax, oneFile, required, upToBar } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import {
  checkMaySwitch,
  checkTimestamp,
  checkTimestamps,
  editFile,
  type EditRequest,
  fileOnPath,
  parsePlusOptions,
  runPlusCommand,
} from '../files';
import { editInSplit, openTab, splitWindow } from '../windows';

const FILE: ArgumentSyntax = { ...oneFile, plusCommand: true, plusOptions: true };
const FILE_ON_PATH = required(FILE);

function requestOf({ argument, bang, plusCommand, plusOptions, source }: Invocation): EditRequest {
  return {
    name: argument || undefined,
    force: bang,
    // `:edit #` goes back to where the cursor was.
    forgetsPlace: !source.includes('#'),
    command: plusCommand,
    format: parsePlusOptions(plusOptions),
  };
}

export const edit = defineCommand({
  name: 'e[dit]',
  aliases: ['ex', 'vi[sual]', 'vie[w]'],
  bang: true,
  argument: FILE,
  complete: 'file',
  run(invocation, editor) {
    const leavesExMode = editor.commandLine.isInExMode && invocation.name.startsWith('vi');
    if (leavesExMode) editor.commandLine.exMode = undefined;
    if (leavesExMode && invocation.argument === '') return;
    editFile(editor, {
      ...requestOf(invocation),
      isReadonly: invocation.name === 'view',
    });
  },
});

export const enew = defineCommand({
  name: 'ene[w]',
  bang: true,
  run: ({ bang }, editor) => void editFile(editor, { name: '', force: bang }),
});

export const find = defineCommand({
  name: 'fin[d]',
  range: 'other',
  bang: true,
  argument: FILE_ON_PATH,
  complete: 'file_in_path',
  run(invocation, editor) {
    checkMaySwitch(editor, invocation.bang);
    editFile(editor, {
      ...requestOf(invocation),
      name: fileOnPath(editor, invocation.argument, invocation.count),
    });
  },
});

/** What each command edits when it is given no name: a new buffer, or the same one. */
type Target = 'new' | 'same' | 'view' | 'path';

function nameFor(editor: Editor, { argument }: Invocation, target: Target): Bytes | undefined {
  if (target === 'path') return fileOnPath(editor, argument);
  return argument || (target === 'new' ? '' : undefined);
}

function openIn(editor: Editor, invocation: Invocation, target: Target, open: () => void): void {
  const request = { ...requestOf(invocation), name: nameFor(editor, invocation, target) };
  editInSplit(editor, open, { ...request, isReadonly: target === 'view' });
  if (request.name === undefined) runPlusCommand(editor, request.command);
}

const SPLITS: readonly (readonly [string, Target])[] = [
  ['sp[lit]', 'same'],
  ['vs[plit]', 'same'],
  ['new', 'new'],
  ['vne[w]', 'new'],
  ['sv[iew]', 'view'],
  ['sf[ind]', 'path'],
];

export const splits = SPLITS.map(([name, target]) =>
  defineCommand({
    name,
    range: 'other',
    bang: true,
    argument: target === 'path' ? FILE_ON_PATH : FILE,
    complete: target === 'path' ? 'file_in_path' : 'file',
    run(invocation, editor) {
      const wish = { size: invocation.count, ...(name[0] === 'v' && { vertical: true }) };
      // A quickfix list is shown in one window only.
      const isList = editor.layout.currentBuffer.options.get(opt.buftype) === 'quickfix';
      const isNew = isList && target === 'same' && editor.command.modifiers.tab === undefined;
      openIn(editor, invocation, isNew ? 'new' : target, () => splitWindow(editor, wish));
    },
  }),
);

export const tabs = (['new', 'path'] as const).map((target) =>
  defineCommand({
    name: target === 'new' ? 'tabnew' : 'tabf[ind]',
    aliases: target === 'new' ? ['tabe[dit]'] : [],
    range: 'tabs',
    allowsZero: true,
    bang: true,
    argument: target === 'path' ? FILE_ON_PATH : FILE,
    complete: target === 'path' ? 'file_in_path' : 'file',
    run(invocation, editor) {
      openIn(editor, invocation, target, () =>
        openTab(editor, editor.command.modifiers.tab ?? invocation.count),
      );
    },
  }),
);

export const file = defineCommand({
  name: 'f[ile]',
  range: 'other',
  allowsZero: true,
  bang: true,
  argument: oneFile,
  complete: 'file',
  run({ argument, count, addressCount }, editor) {
    if (argument !== '') checkMayLeaveBuffer(editor);
    if (addressCount > 0 && (argument !== '' || count !== 0 || addressCount > 1))
      throw invalidArgument();
    if (argument !== '' || addressCount > 0) renameBuffer(editor, argument || undefined);
    if (argument === '' || !isShortened(editor, 'F'))
      editor.messages.show(describeCurrentFile(editor));
  },
});

export const showFile = defineNormalCommand({
  keys: ['<C-G>'],
  run: ({ count }, editor) => editor.messages.show(describeCurrentFile(editor, count)),
});

export const checktime = defineCommand({
  name: 'checkt[ime]',
  range: 'other',
  count: true,
  argument: upToBar,
  complete: 'buffer',
  run({ argument, count }, editor) {
    const buffer =
      argument !== '' ? bufferByPattern(editor, argument) : editor.buffers.get(count ?? 0);
    if (buffer) checkTimestamp(editor, buffer);
    else if (count === undefined) checkTimestamps(editor, true);
  },
});

/** These take the place of netrw's commands, where the front end has an explorer of its own. */
export const explorerCommands = defineSetUp((editor) => {
  editor.state.get(starting).configured.subscribe(() => {
    if (!editor.frontEnd.revealDirectory) return;
    const target = `fnameescape(empty(<q-args>) ? expand('%:p:h') : expand(<q-args>))`;
    const names = ['Explore', 'Lexplore', 'Sexplore', 'Vexplore', 'Hexplore', 'Texplore'];
    editor.evaluator.execute(
      names.map(
        (name) =>
          `command! -bang -bar -count -nargs=? -complete=dir ${name} execute 'edit' ${target}`,
      ),
    );
  });
});
