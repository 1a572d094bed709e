// `:buffer`, `:bnext` and their kin, each with its splitting twin.
import {
  alternateBuffer,
  alternateNumber,
  bufferByPattern,
  bufferNotFound,
  isChanged,
  isHelp,
  isListed,
  noSuchBuffer,
} from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { type Command, defineCommand, defineNormalCommand } from '../../../core/modes';
import { noAlternateFile, trailingCharacters } from '../../../foundations/errors';
import type { CommandGrammar } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { checkMaySwitch, editFile, runPlusCommand } from '../files';
import { goToBuffer, splitToBuffer } from '../windows';
import * as errors from './errors';

type Finder = (editor: Editor, invocation: Invocation) => TextBuffer;

function stepped(
  editor: Needs<'buffers' | 'layout'>,
  steps: number,
  isCandidate: (buffer: TextBuffer) => boolean,
): TextBuffer | undefined {
  const current = editor.layout.currentBuffer;
  const all = steps < 0 ? editor.buffers.all().reverse() : editor.buffers.all();
  const index = all.indexOf(current) + 1;
  const ring = [...all.slice(index), ...all.slice(0, index)].filter(isCandidate);
  return ring[(Math.abs(steps) - 1) % ring.length];
}

const neighbour =
  (direction: number): Finder =>
  (editor, { count = 1 }) => {
    // From a help buffer, it walks the help buffers.
    const isCandidate = isHelp(editor.layout.currentBuffer)
      ? isHelp
      : (buffer: TextBuffer) => isListed(buffer) && !isHelp(buffer);
    const buffer = stepped(editor, direction * count, isCandidate);
    if (!buffer) throw errors.noListedBuffer();
    return buffer;
  };

const modified: Finder = (editor, { count = 1 }) => {
  const buffer = stepped(editor, count, isChanged);
  if (!buffer) throw errors.noModifiedBuffer();
  return buffer;
};

const listedAt =
  (index: number): Finder =>
  (editor) => {
    const buffer = editor.buffers.all().filter(isListed).at(index);
    if (!buffer) throw errors.noListedBuffer();
    return buffer;
  };

const named: Finder = (editor, { argument, count }) => {
  const alternate = alternateNumber(editor.layout.currentWindow);
  if (argument === '#' && alternate === 0) return editor.layout.currentBuffer;
  if (argument === '#' && !editor.buffers.get(alternate)) throw noSuchBuffer(alternate);
  if (argument !== '') return bufferByPattern(editor, argument);
  const buffer = count === undefined ? editor.layout.currentBuffer : editor.buffers.get(count);
  if (!buffer) throw noSuchBuffer(count ?? 0);
  return buffer;
};

function twins(
  names: string[],
  splitNames: string[],
  find: Finder,
  grammar: Partial<CommandGrammar> = {},
): Command[] {
  return [names, splitNames].map(([name, ...aliases], splits) =>
    defineCommand({
      name,
      aliases,
      range: 'other',
      count: true,
      bang: !splits || find === named,
      argument: { ends: 'bar', plusCommand: true },
      ...grammar,
      run(invocation, editor) {
        const { argument, bang, plusCommand } = invocation;
        if (argument !== '' && (find !== named || invocation.count !== undefined))
          throw trailingCharacters(argument);
        const buffer = find(editor, invocation);
        if (splits) splitToBuffer(editor, buffer);
        else if (!goToBuffer(editor, buffer, bang)) return;
        runPlusCommand(editor, plusCommand);
      },
    }),
  );
}

export const commands = [
  ...twins(['b[uffer]'], ['sb[uffer]'], named, { range: 'buffers', complete: 'buffer' }),
  ...twins(['bn[ext]'], ['sbn[ext]'], neighbour(1)),
  ...twins(['bp[revious]', 'bN[ext]'], ['sbp[revious]', 'sbN[ext]'], neighbour(-1)),
  ...twins(['bm[odified]'], ['sbm[odified]'], modified),
  ...twins(['br[ewind]', 'bf[irst]'], ['sbr[ewind]', 'sbf[irst]'], listedAt(0), { count: false }),
  ...twins(['bl[ast]'], ['sbl[ast]'], listedAt(-1), { count: false }),
];

export const editAlternate = defineNormalCommand({
  keys: ['<C-^>', '<C-6>'],
  run({ count }, editor) {
    const buffer = count === undefined ? alternateBuffer(editor) : editor.buffers.get(count);
    if (!buffer) throw count === undefined ? noAlternateFile() : bufferNotFound(count);
    if (buffer === editor.layout.currentBuffer) return true;
    checkMaySwitch(editor);
    return editFile(editor, { buffer, autowrites: true });
  },
});
