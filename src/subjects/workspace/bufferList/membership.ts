// Adding buffers to the list, taking them off it, and showing it.
import {
  addBuffer,
  alternateBuffer,
  bufferByPattern,
  type Fate,
  isChanged,
  isListed,
  lastCursor,
  plural,
  setAlternateBuffer,
  shortenName,
  specialName,
  statusOf,
  windowCount,
} from '../../../core/buffers';
import {
  checkMayLeaveBuffer,
  type Editor,
  type Needs,
  nowInSeconds,
  reporting,
} from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { withTilde } from '../../../core/system';
import { trailingCharacters } from '../../../foundations/errors';
import { type Bytes, textCells } from '../../../foundations/text';
import type { Value } from '../../../foundations/values';
import { oneFile, required, upToBar } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { splitNames } from '../files';
import { deleteBuffer } from './delete';
import * as errors from './errors';

const LINE_COLUMN = 40;

export const adding = ['bad[d]', 'balt'].map((name) =>
  defineCommand({
    name,
    argument: { ...required(oneFile), plusCommand: true },
    allowedIn: ['cmdwin', 'textlock'],
    complete: 'file',
    run({ argument, plusCommand }, editor) {
      const line = plusCommand === undefined ? undefined : Math.max(parseInt(plusCommand) || 1, 1);
      const buffer = addBuffer(editor, argument, { isListed: true, line });
      if (name === 'balt') setAlternateBuffer(editor.layout.currentWindow, buffer);
      if (!buffer.isLoaded) shortenName(editor, buffer);
    },
  }),
);

function doomedNumbers(
  editor: Editor,
  { argument, range, addressCount, count }: Invocation,
  fate: Fate,
): number[] {
  const byName: number[] = [];
  // The buffers in front of a bad name are deleted all the same.
  for (const word of splitNames(argument)) {
    const find = (): number =>
      /^\d+$/.test(word) ? Number(word) : bufferByPattern(editor, word, fate === 'wipe').number;
    const number = byName.length === 0 && !range ? find() : reporting(editor, find);
    if (number === undefined) break;
    byName.push(number);
  }
  if (!range) return argument === '' ? [editor.layout.currentBuffer.number] : byName;
  if (addressCount > 1 && argument !== '') throw trailingCharacters(argument);
  const first = addressCount > 1 ? range.first : (count ?? range.last);
  return [
    ...Array.from({ length: range.last - first + 1 }, (_, index) => first + index),
    ...byName,
  ];
}

const DELETIONS = [
  ['bun[load]', 'unload', 'unloaded', errors.noneUnloaded],
  ['bd[elete]', 'delete', 'deleted', errors.noneDeleted],
  ['bw[ipeout]', 'wipe', 'wiped out', errors.noneWipedOut],
] as const;

export const deleting = DELETIONS.map(([name, fate, done, nothingDone]) =>
  defineCommand({
    name,
    range: fate === 'unload' ? 'loadedBuffers' : 'buffers',
    count: true,
    bang: true,
    argument: upToBar,
    complete: 'buffer',
    run(invocation, editor) {
      const { buffers, layout, messages, options } = editor;
      checkMayLeaveBuffer(editor);
      const current = layout.currentBuffer.number;
      // The current one goes last, so that no other is loaded only to be deleted.
      const numbers = doomedNumbers(editor, invocation, fate).sort(
        (a, b) => Number(a === current) - Number(b === current),
      );
      let count = 0;
      for (const buffer of numbers.map((number) => buffers.get(number))) {
        const isDone =
          buffer?.isValid &&
          reporting(editor, () => deleteBuffer(editor, buffer, fate, invocation.bang));
        if (isDone === undefined && buffer?.isValid && numbers.length === 1) return;
        if (isDone) count++;
      }
      if (count === 0 && (invocation.range || invocation.argument !== ''))
        throw nothingDone(invocation.source);
      if (count >= options.get(opt.report) && numbers.length > 1)
        messages.show(`${plural(count, 'buffer')} ${done}`);
    },
  }),
);

function flagsOf(editor: Needs<'buffers' | 'layout'>, buffer: TextBuffer): Bytes {
  const { options, terminal } = buffer;
  const job = terminal && (terminal.isRunning ? 'R' : 'F');
  return [
    isListed(buffer) ? ' ' : 'u',
    buffer === editor.layout.currentBuffer ? '%' : buffer === alternateBuffer(editor) ? '#' : ' ',
    !buffer.isLoaded ? ' ' : windowCount(editor, buffer) > 0 ? 'a' : 'h',
    job ?? (!options.get(opt.modifiable) ? '-' : options.get(opt.readonly) ? '=' : ' '),
    statusOf(buffer).hasReadErrors ? 'x' : !job && isChanged(buffer) ? '+' : ' ',
  ].join('');
}

function isAskedFor(buffer: TextBuffer, flags: Bytes, wanted: Bytes): boolean {
  const holds = (flag: string): boolean =>
    flag === '=' ? buffer.options.get(opt.readonly) : flags.includes(flag);
  return [...wanted].every((flag) => !'+-=auhx%#RF?'.includes(flag) || holds(flag));
}

export const listing = defineCommand({
  name: 'ls',
  aliases: ['buffers', 'files'],
  bang: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument, bang }, editor) {
    const { layout, messages } = editor;
    const byTime = argument.includes('t');
    const buffers = editor.buffers
      .all()
      .filter((buffer) => bang || isListed(buffer) || argument.includes('u'));
    if (byTime) buffers.sort((a, b) => statusOf(b).lastUsed - statusOf(a).lastUsed);
    for (const buffer of buffers) {
      const flags = flagsOf(editor, buffer);
      const name = specialName(buffer) ?? withTilde(editor, buffer.shortName ?? '');
      if (!isAskedFor(buffer, flags, argument) || messages.isFiltered(name)) continue;
      const { line } =
        buffer === layout.currentBuffer
          ? layout.currentWindow.cursor
          : lastCursor(buffer, layout.currentWindow);
      const { lastUsed } = statusOf(buffer);
      const age = nowInSeconds(editor) - lastUsed;
      const time = (): Value =>
        age < 100
          ? `${plural(age, 'second')} ago`
          : editor.evaluator.call('strftime', [
              age < 12 * 3600 ? '%H:%M:%S' : '%Y/%m/%d %H:%M:%S',
              lastUsed,
            ]);
      const start = `${String(buffer.number).padStart(3)}${flags} "${name}"`;
      const gap = ' '.repeat(Math.max(1, LINE_COLUMN - textCells(start)));
      messages.list(start + gap + (byTime && lastUsed > 0 ? time() : `line ${line}`));
    }
  },
});
