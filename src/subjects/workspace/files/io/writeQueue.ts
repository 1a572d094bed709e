// A front end takes about as long to save many files at once as to save a few in turn.
import type { Editor } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import type { Context } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { defineEngineState, VimError } from '../../../../foundations/basics';
import type { Bytes } from '../../../../foundations/text';
import { type CommandTable, parseCommand } from '../../../../script/parser';
import { timestampLock } from './timestamps';

/** A write of a whole buffer to its own file, whose `BufWritePre` is over. */
export interface QueuedWrite {
  readonly buffer: TextBuffer;
  /** The front end has saved it with the others. */
  settle(): void;
  /** Saves it by itself, unless `isSettled`, and fires `BufWritePost`. Gives false if declined. */
  finish(isSettled: boolean): boolean;
}

const queue = defineEngineState((): { writes?: QueuedWrite[]; isComplete: boolean } => ({
  isComplete: true,
}));

/** They take no notice of other buffers or of files, and run no other command. */
const TEXT_COMMANDS = new Set(
  'substitute & ~ delete join move copy t > < sort uniq retab left right center set setlocal'.split(
    ' ',
  ),
);

/** Gives false if the write has to be made now. Those that wait are then made first. */
export function enqueueWrite(editor: Editor, write: QueuedWrite, mayWait: boolean): boolean {
  const { writes } = editor.state.get(queue);
  const { autocommands } = editor;
  // An autocommand that drained the queue would keep the others' `BufWritePost` from firing.
  if (!writes || autocommands.running) return false;
  const details = { buffer: write.buffer };
  // The second may undo what the first has done, so no other buffer's events may come between them.
  const hasPair =
    autocommands.matches('BufWritePre', details) && autocommands.matches('BufWritePost', details);
  if (mayWait && !hasPair && !writes.some(({ buffer }) => buffer === write.buffer))
    return writes.push(write) > 0;
  drain(editor);
  return false;
}

function drain(editor: Editor): void {
  const state = editor.state.get(queue);
  const writes = state.writes?.splice(0).filter(({ buffer }) => buffer.isLoaded) ?? [];
  const buffers = writes.map(({ buffer }) => buffer);
  const saved = new Set(writes.length > 1 ? editor.frontEnd.saveDocuments?.(buffers) : []);
  for (const write of writes) if (saved.has(write.buffer)) write.settle();
  const failures: VimError[] = [];
  for (const write of writes) {
    try {
      if (write.buffer.isLoaded && !write.finish(saved.has(write.buffer))) state.isComplete = false;
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      failures.push(error);
      state.isComplete = false;
    }
  }
  for (const error of failures) editor.messages.report(error);
}

/** Plain writes that `work` makes are over only when this returns. Gives whether those all went well. */
export function writingTogether(editor: Editor, work: () => void): boolean {
  const outer = editor.state.get(queue);
  const state = { writes: editor.frontEnd.saveDocuments && [], isComplete: true };
  editor.state.set(queue, state);
  try {
    work();
  } finally {
    try {
      timestampLock.during(editor, () => drain(editor));
    } finally {
      editor.state.set(queue, outer);
    }
  }
  return state.isComplete;
}

/** Whether nothing in a line such as `%s/a/b/e | update` could notice that its write has to wait. */
function writesLast(line: Bytes, table: CommandTable): boolean {
  for (let at = 0; ;) {
    const { head, argument, next } = parseCommand(line, at, table);
    const name = head.isUserDefined ? '' : (head.entry?.name ?? '');
    if (next === undefined)
      return /^(update|write)$/.test(name) && argument === '' && !head.modifiers;
    if (!TEXT_COMMANDS.has(name) || argument.includes('\\=')) return false;
    at = next;
  }
}

/** For `:bufdo` and its kin, whose `tour` runs `line` in one buffer after another. */
export function touring(editor: Context, line: Bytes, tour: () => void): void {
  if (editor.options.get(opt.hidden) && writesLast(line, editor.script.commands.table))
    writingTogether(editor, tour);
  else tour();
}
