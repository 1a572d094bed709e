// `%`, `#`, `<cword>` and their kin; see `:help cmdline-special`.
import { alternateBuffer } from '../../../../core/buffers';
import { type Editor, matchesWord, type Needs } from '../../../../core/editor';
import { fullPath, modifyName, pathSyntax, shortPath } from '../../../../core/system';
import { defineEngineState } from '../../../../foundations/basics';
import { noSuchItem } from '../../../../foundations/errors';
import type { Bytes } from '../../../../foundations/text';
import { List, toText } from '../../../../foundations/values';
import * as errors from '../errors';

/**
 * The values of `<cword>`, `<sfile>`, `##` and the like, by their spelling. The subject that knows
 * one adds it in a set-up. Each gives the text, or throws.
 */
export const specialNames = defineEngineState(() => new Map<string, () => Bytes>());

export const SPECIAL_NAME =
  /%|##|#<?-?\d+|#|<(?:cword|cWORD|cexpr|[acs]file|abuf|amatch|slnum|sflnum|stack|script|SID|client)>/y;

export interface Expansion {
  readonly text: Bytes;
  /** The offset just past the name and its modifiers. */
  readonly end: number;
  /** It is ready for a command line, so its spaces need no guard. */
  readonly isEscaped: boolean;
}

function numberedName(editor: Needs<'buffers' | 'layout' | 'vimVariables'>, name: Bytes): Bytes {
  if (name[1] === '<') {
    const files = editor.vimVariables.get('oldfiles');
    const index = Number(name.slice(2)) - 1;
    const file = files instanceof List ? files.items[index] : undefined;
    if (file === undefined) throw noSuchItem(index);
    return toText(file);
  }
  const number = Number(name.slice(1));
  const buffer = number === 0 ? alternateBuffer(editor) : editor.buffers.get(number);
  if (!buffer) throw errors.noAlternateName();
  return buffer.shortName ?? '';
}

function autocommandName(
  editor: Needs<'autocommands' | 'host' | 'options' | 'state'>,
  name: Bytes,
): Bytes {
  const { running } = editor.autocommands;
  if (name === '<abuf>') {
    if (!running) throw errors.noAutocommandBuffer();
    return String(running.buffer.number);
  }
  if (name === '<amatch>') {
    if (!running) throw errors.noAutocommandMatch();
    return running.match;
  }
  if (!running?.file) throw errors.noAutocommandFile();
  const { event, file } = running;
  return matchesWord(event) ? file : shortPath(editor, fullPath(editor, file));
}

function valueOf(editor: Editor, name: Bytes): Bytes {
  const supplied = editor.state.get(specialNames).get(name);
  if (supplied) return supplied();
  if (name === '%') return editor.layout.currentBuffer.shortName ?? '';
  if (name[0] === '#') return numberedName(editor, name);
  return name.startsWith('<a') ? autocommandName(editor, name) : '';
}

/** Expands the special name at `at` with its modifiers. Gives `undefined` if none starts there. */
export function expandSpecial(editor: Editor, text: Bytes, at = 0): Expansion | undefined {
  SPECIAL_NAME.lastIndex = at;
  const { isVim9 } = editor.evaluator.origin;
  // In Vim9 script `#` starts a comment, so `%%` stands for it.
  if (isVim9 && text.startsWith('%%', at)) {
    const origin = { ...editor.evaluator.origin, isVim9: false };
    const rest = `${text.slice(0, at)} #${text.slice(at + 2).replace(/^%/, '#')}`;
    return editor.evaluator.withOrigin(origin, () => expandSpecial(editor, rest, at + 1));
  }
  const name = SPECIAL_NAME.exec(text)?.[0];
  if (name === undefined) return undefined;
  const value = valueOf(editor, name);
  const after = at + name.length;
  let [result, end] = [value, after];
  if (text[after] === '<') {
    const dot = value.lastIndexOf('.');
    if (dot >= pathSyntax(editor).tailStart(value)) result = value.slice(0, dot);
    end++;
  } else if (name !== '##') {
    ({ name: result, end } = modifyName(editor, value, text, after));
  }
  const modifiers = text.slice(after, end);
  if (value === '' && /^(%|#\d*)$/.test(name) && !/^:p.*:h/.test(modifiers)) {
    throw errors.emptyFileName();
  }
  if (result === '') throw errors.evaluatesToEmpty();
  return { text: result, end, isEscaped: name === '##' || modifiers.endsWith(':S') };
}
