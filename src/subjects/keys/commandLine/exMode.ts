// `:help Ex-mode`
import type { Needs } from '../../../core/editor';
import { indentWidth, shiftWidth, type TextBuffer, whiteBetween } from '../../../core/model';
import type { Context, EditedLine } from '../../../core/modes';
import { emptyBuffer } from '../../../foundations/errors';
import { type Bytes, ctrl, isSpecialKey, K, type Key, skipWhite } from '../../../foundations/text';
import { parseHead } from '../../../script/parser';
import { printLine } from '../../editing/exEditing';
import { ERASING_KEYS } from './editingKeys';
import { atEndOfFile } from './errors';
import type { LineHelper } from './session';

function shiftIndent(buffer: TextBuffer, line: EditedLine, isDeeper: boolean): void {
  const step = shiftWidth(buffer);
  const indent = indentWidth(buffer, line.text);
  const dropsAll = !isDeeper && /[0^]$/.test(line.text);
  const rest = line.text.slice(skipWhite(line.text), dropsAll ? -1 : undefined);
  const steps = isDeeper ? Math.floor(indent / step) + 1 : Math.ceil(indent / step) - 1;
  line.set(whiteBetween(buffer, 0, dropsAll ? 0 : steps * step) + rest);
}

const STILL_EDITS: readonly Key[] = [
  ...ERASING_KEYS,
  K.CR,
  K.NL,
  K.Ignore,
  ...[...'cquv'].map(ctrl),
];

/** The plain Ex mode of `Q` edits as a terminal does, and CTRL-T and CTRL-D change the indent. */
export function plainKeys({ layout }: Needs<'layout'>, line: EditedLine): LineHelper {
  return {
    handle(key: Key): boolean {
      if (STILL_EDITS.includes(key)) return false;
      if (key === ctrl('t') || key === ctrl('d'))
        shiftIndent(layout.currentBuffer, line, key === ctrl('t'));
      else if (!isSpecialKey(key)) line.set(line.text + key);
      return true;
    },
  };
}

/** A range of more than one line prints them, and an empty line goes to the next one. */
function exCommand({ script, layout }: Pick<Context, 'layout' | 'script'>, typed: Bytes): Bytes {
  const { range, nameStart } = parseHead(typed, 0, script.commands.table);
  if (nameStart < typed.length) return typed;
  if (range) return range.length > 1 || range[0].address === '%' ? `${typed}p` : typed;
  const { buffer, cursor } = layout.currentWindow;
  if (buffer.isEmpty) throw emptyBuffer();
  if (cursor.line >= buffer.lineCount) throw atEndOfFile();
  return '+';
}

/** Runs one line. If that moved the cursor or changed the text, the cursor's line is printed. */
export function runExLine(context: Context, typed: Bytes, run: (command: Bytes) => void): void {
  const { layout, messages, commandLine } = context;
  const { buffer, cursor } = layout.currentWindow;
  const { changedTick } = buffer;
  let hasPrinted = false;
  const stopWatching = messages.shown.subscribe(
    ({ source }) => (hasPrinted ||= source === 'print'),
  );
  try {
    run(exCommand(context, typed));
  } finally {
    stopWatching();
  }
  const { line } = layout.currentWindow.cursor;
  const isDifferent = line !== cursor.line || layout.currentBuffer.changedTick !== changedTick;
  const tookText = /^[^a-z]*(?:a|i|c|append|insert|change)!?$/.test(typed);
  if (!isDifferent || hasPrinted || tookText || !commandLine.isInExMode || commandLine.isBatch)
    return;
  if (layout.currentBuffer.isEmpty) throw emptyBuffer();
  printLine(context, line, '');
}
