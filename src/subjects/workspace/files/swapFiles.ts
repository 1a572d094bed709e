// We keep no swap files, but a real Vim may have one for the file that is being opened.
import { findBuffer, isShortened, noMatchingBuffer } from '../../../core/buffers';
import { allBuffersLock, type Editor, type Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineCommand, defineFunction, defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { splitCommas, SWAP } from '../../../core/optionTable';
import { attempt, diskPath, expandEnvironment, glob, pathSyntax } from '../../../core/system';
import { notAvailable } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { arg, Dict, List, toText, types } from '../../../foundations/values';
import { upToBar } from '../../../script/parser';
import { fileEvents } from './io/fileEvents';
import { loadState } from './io/loadState';
import { companionPath } from './io/storeFile';

const HEADER_SIZE = 1008;

function readSwapInfo(editor: Needs<'host'>, path: Bytes): Dict {
  const data = attempt(() => editor.host.files.read(path));
  if (data === undefined) return Dict.of({ error: 'Cannot open file' });
  if (data.length < HEADER_SIZE) return Dict.of({ error: 'Cannot read file' });
  if (!data.startsWith('b0')) return Dict.of({ error: 'Not a swap file' });
  const text = (start: number, size: number): Bytes =>
    data.slice(start, start + size).split('\0')[0];
  const number = (start: number): number =>
    [...data.slice(start, start + 4)].reduceRight((sum, char) => sum * 256 + char.charCodeAt(0), 0);
  const names = {
    version: text(2, 10),
    user: text(28, 40),
    host: text(68, 40),
    fname: text(108, 898),
  };
  return Dict.of({
    ...names,
    pid: number(24),
    mtime: number(16),
    dirty: Number(data[HEADER_SIZE - 1] !== '\0'),
    inode: number(20),
  });
}

function findSwapFile(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  path: Bytes,
): { swap: Bytes; info: Dict } | undefined {
  const tail = pathSyntax(editor).tail(path);
  for (const entry of splitCommas(editor.options.get(opt.directory))) {
    const swap = companionPath(
      editor,
      entry,
      path,
      `${entry === '.' && tail[0] !== '.' ? '.' : ''}${tail}.swp`,
    );
    const info = editor.host.files.stat(swap) && readSwapInfo(editor, swap);
    if (info && expandEnvironment(editor, toText(info.get('fname') ?? '')).endsWith(tail))
      return { swap, info };
  }
  return undefined;
}

function checkForSwapFile(editor: Editor, buffer: TextBuffer): void {
  const { autocommands, options, prompts, vimVariables } = editor;
  const isWatching =
    buffer.options.get(opt.swapfile) &&
    options.get(opt.updatecount) > 0 &&
    !isShortened(editor, 'A');
  const found = isWatching ? findSwapFile(editor, buffer.fullName ?? '') : undefined;
  if (!found) return;
  vimVariables.set('swapchoice', '');
  allBuffersLock.during(editor, () =>
    autocommands.fire('SwapExists', { variables: { swapname: found.swap } }),
  );
  const question = `E325: ATTENTION\nVim (process ${found.info.get('pid')}) has a swap file for "${buffer.shortName}": ${found.swap}`;
  const choice =
    toText(vimVariables.get('swapchoice') ?? '') ||
    'ooeq'[prompts.confirm(question, '&Open Read-Only\n&Edit anyway\n&Quit', 1)];
  if (!'edr'.includes(choice)) buffer.options.set(opt.readonly, true);
  if ('qa'.includes(choice)) editor.state.get(loadState).declined.add(buffer);
}

export const wiring = defineSetUp((editor) => {
  editor.state.get(fileEvents).opening.subscribe((buffer) => checkForSwapFile(editor, buffer));
});

export const swapinfo = defineFunction({
  name: 'swapinfo',
  params: [arg.string],
  returns: types.dict(types.any),
  run: ([name], editor) => readSwapInfo(editor, diskPath(editor, name)),
});

export const swapfilelist = defineFunction({
  name: 'swapfilelist',
  params: [],
  returns: types.list(types.string),
  run(_, editor) {
    const places = splitCommas(editor.options.get(opt.directory)).map((entry) =>
      entry.replace(/\/+$/, ''),
    );
    return new List(
      places.flatMap((place) => glob(editor, `${place}/{.*,*}.sw[a-p]`, { keepsAll: true })),
    );
  },
});

export const swapnameOf = defineFunction({
  name: 'swapname',
  params: [arg.buffer],
  returns: types.string,
  noEffect: SWAP,
  run([which], editor) {
    if (!findBuffer(editor, which)) throw noMatchingBuffer(toText(which));
    return '';
  },
});

export const swapname = defineCommand({
  name: 'sw[apname]',
  allowedIn: ['cmdwin', 'textlock'],
  partial: 'There never is a swap file',
  run: (_, { messages }) => messages.show('No swap file'),
});

export const preserve = defineCommand({ name: 'pre[serve]', noEffect: SWAP, run() {} });

export const recover = defineCommand({
  name: 'rec[over]',
  bang: true,
  argument: upToBar,
  unavailable: 'Hot exit takes the place of swap files',
  run({ source }) {
    throw notAvailable(source);
  },
});
