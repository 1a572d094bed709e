// `:help digraphs`
import { defineEngineState } from '../../foundations/basics';
import { type Bytes, encodeCodePoint, isSpecialKey, K, type Key } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import { DIGRAPH_ROWS } from './digraphTable';
import type { Input } from './input';

let standard: ReadonlyMap<Bytes, number> | undefined;

export function standardDigraphs(): ReadonlyMap<Bytes, number> {
  if (standard) return standard;
  const table = new Map<Bytes, number>();
  let code = -1;
  for (const entry of DIGRAPH_ROWS.flatMap((row) => row.split(' '))) {
    code = entry.length > 2 ? parseInt(entry.slice(3), 16) : code + 1;
    // The buffer holds a NUL as NL.
    table.set(entry.slice(0, 2), code || 10);
  }
  return (standard = table);
}

const userTable = defineEngineState(() => new Map<Bytes, number>());

export const userDigraphs = (editor: Needs<'state'>): Map<Bytes, number> =>
  editor.state.get(userTable);

/** The character for two keys, in either order. If there is none, that is the second key. */
export function digraphFor(
  editor: Needs<'state'>,
  first: Key,
  second: Key,
  allowsMeta = false,
): Key {
  if (isSpecialKey(first) || isSpecialKey(second)) return second;
  const find = (pair: Bytes): number | undefined =>
    userDigraphs(editor).get(pair) ?? standardDigraphs().get(pair);
  const withHighBit = (space: Key, char: Key): number | undefined =>
    allowsMeta && space === ' ' && char.length === 1 ? char.charCodeAt(0) | 0x80 : undefined;
  const code =
    find(first + second) ??
    withHighBit(first, second) ??
    find(second + first) ??
    withHighBit(second, first);
  return code === undefined ? second : encodeCodePoint(code);
}

/** Reads what follows CTRL-K. A special key is given as it is; Escape gives `undefined`. */
export function readDigraph(input: Input): Key | undefined {
  const first = input.readArgument();
  if (first === K.Esc) return undefined;
  if (isSpecialKey(first)) return first;
  const second = input.readArgument();
  return second === K.Esc ? undefined : digraphFor(input.editor, first, second, true);
}

/** With 'digraph', a character, a backspace and another character are a digraph. */
export class BackspaceDigraphs {
  private previous: Key | undefined = undefined;
  private erased: Key | undefined = undefined;

  /** Takes every key that is typed, and gives the one to use. */
  filter(editor: Needs<'options' | 'state'>, key: Key): Key {
    if (!editor.options.get(opt.digraph)) return key;
    const result = this.erased === undefined ? key : digraphFor(editor, this.erased, key);
    this.erased = result === K.BS || result === '\b' ? this.previous : undefined;
    this.previous = result;
    return result;
  }
}
