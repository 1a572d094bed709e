// The buffer that a name, a pattern or a builtin's argument stands for.
import { defineBufferState, defineWindowState, VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import { isInteger, toText, type Value } from '../../foundations/values';
import type { Editor, Needs } from '../editor';
import type { TextBuffer, Window } from '../model';
import * as opt from '../optionTable';
import { compilePattern } from '../patterns';
import {
  comparable,
  compileFilePattern,
  filePatternToRegex,
  fullPath,
  pathSyntax,
  unescapeName,
  withTilde,
} from '../system';
import { invalidBufferName, moreThanOneMatch, noMatchingBuffer } from './errors';

const alternate = defineWindowState(() => ({ number: 0 }));

/** The buffer of `#`. */
export function alternateBuffer(
  editor: Needs<'buffers' | 'layout'>,
  window?: Window,
): TextBuffer | undefined {
  return editor.buffers.get((window ?? editor.layout.currentWindow).state.get(alternate).number);
}

/** 0 for none. It stays when that buffer is wiped out. */
export const alternateNumber = (window: Window): number => window.state.get(alternate).number;

export function setAlternateBuffer(window: Window, buffer: TextBuffer | undefined): void {
  window.state.get(alternate).number = buffer?.number ?? 0;
}

/** Which file on the disk a buffer stands for, so that another name for it finds the buffer. */
export const fileIdentity = defineBufferState<{ value?: string }>(() => ({}));

/** The buffer for exactly this file, listed or not. */
export function bufferForFile(
  editor: Needs<'buffers' | 'host' | 'options' | 'state'>,
  name: Bytes,
): TextBuffer | undefined {
  const { files } = editor.host;
  const path = fullPath(editor, name);
  const wanted = comparable(editor, path);
  const { buffers } = editor;
  const named = buffers
    .namedLike(path)
    .findLast((each) => each.fullName && comparable(editor, each.fullName) === wanted);
  const identity = named ? undefined : files.stat(path)?.identity;
  if (identity === undefined) return named;
  // The system reuses the identity of a deleted file, so a match is checked again.
  return buffers
    .namedLike(identity)
    .findLast(
      ({ state, fullName }) =>
        state.peek(fileIdentity)?.value === identity &&
        files.stat(fullName ?? '')?.identity === identity,
    );
}

function matchingBuffers(editor: Editor, pattern: Bytes, among: TextBuffer[]): TextBuffer[] {
  const core = pattern.replace(/^\^/, '').replace(/(?<!\\)\$$/, '');
  const starts = pattern.startsWith('^') ? [''] : ['', '*'];
  // In `:buffer foo$` the `$` is an anchor first. If nothing matches, it is tried as part of the
  // name.
  const ends = /(?<!\\)\$$/.test(pattern) ? ['$', ''] : ['', '*'];
  // Anywhere in the name first; then at its start, at its end, and all of it.
  const forms = ends
    .toReversed()
    .flatMap((end) => starts.toReversed().map((start) => start + core + end));
  let found: TextBuffer[] = [];
  for (const form of forms) {
    const test = compileFilePattern(editor, form, editor.options.get(opt.fileignorecase));
    const matches = among.filter(({ shortName, fullName }) =>
      [shortName, fullName].some((name) => name && (test(name) || test(withTilde(editor, name)))),
    );
    if (matches.length === 1) return matches;
    if (matches.length > 1) found = matches;
  }
  return found;
}

function buffersByPattern(editor: Editor, pattern: Bytes, unlistedToo: boolean): TextBuffer[] {
  if (pattern === '%') return [editor.layout.currentBuffer];
  if (pattern === '#' || (pattern === '%%' && editor.evaluator.origin.isVim9))
    return [alternateBuffer(editor) ?? []].flat();
  const isListed = (buffer: TextBuffer): boolean => buffer.options.get(opt.buflisted);
  // A fast path: for a name without wildcards, look it up instead of matching every buffer.
  const [, start, name, end] = /^(\^?)([^*?[{}\\^$~]+)(\$?)$/.exec(pattern) ?? [];
  const namesakes = name ? editor.buffers.namedLike(name) : [];
  const exact = name ? matchingBuffers(editor, `^${name}$`, namesakes.filter(isListed)) : [];
  if (exact.length === 1) return exact;
  const all = start && end ? namesakes : editor.buffers.all();
  const listed = matchingBuffers(editor, pattern, all.filter(isListed));
  if (listed.length > 0 || !unlistedToo) return listed;
  return matchingBuffers(
    editor,
    pattern,
    all.filter((buffer) => !isListed(buffer)),
  );
}

/** As `:buffer {name}` finds one. Throws E93 or E94. */
export function bufferByPattern(editor: Editor, pattern: Bytes, unlistedToo = true): TextBuffer {
  // On Windows nothing escapes the brackets in a name such as `[id].js`.
  const named =
    pathSyntax(editor).isWindows &&
    pattern.includes('[') &&
    bufferForFile(editor, unescapeName(editor, pattern));
  const found = named ? [named] : buffersByPattern(editor, pattern, unlistedToo);
  if (found.length === 1) return found[0];
  // A faulty pattern is reported as such, even where there was no name to try it on.
  if (found.length === 0 && pattern.includes('\\'))
    compilePattern(editor, filePatternToRegex(pattern, pathSyntax(editor).isWindows));
  throw found.length === 0 ? noMatchingBuffer(pattern) : moreThanOneMatch(pattern);
}

/** As `bufname()` finds one: by number, pattern, `%`, `#` or `$`. Left out, it is the current one. */
export function findBuffer(editor: Editor, value?: Value): TextBuffer | undefined {
  const { buffers, layout } = editor;
  if (value === undefined) return layout.currentBuffer;
  if (isInteger(value)) return value === 0 ? alternateBuffer(editor) : buffers.get(Number(value));
  if (typeof value !== 'string') return void toText(value);
  if (value === '') return layout.currentBuffer;
  if (value === '$') return buffers.all().at(-1);
  try {
    const found = buffersByPattern(editor, value, true);
    if (found.length === 1) return found[0];
  } catch (error) {
    // A file's name need not be a valid pattern.
    if (!(error instanceof VimError)) throw error;
  }
  return bufferForFile(editor, value);
}

/** Like `findBuffer`, but throws E158. */
export function requireBuffer(editor: Editor, value?: Value): TextBuffer {
  const buffer = findBuffer(editor, value);
  if (!buffer) throw invalidBufferName(toText(value ?? ''));
  return buffer;
}
