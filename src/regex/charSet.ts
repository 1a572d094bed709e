import { foldCase } from '../base/case';
import type { Node, Target } from './tree';

const NEWLINE = 10;
export const ASCII_SIZE = 0x80;

/** The characters that one node of a tree accepts. */
export class CharSet {
  /** 1 for each member below `ASCII_SIZE`. */
  readonly ascii = new Uint8Array(ASCII_SIZE);

  constructor(
    readonly has: (code: number) => boolean,
    /** Whether the combining marks after a member are matched with it. */
    readonly takesMarks: boolean,
  ) {
    for (let code = 0; code < ASCII_SIZE; code++) if (has(code)) this.ascii[code] = 1;
  }
}

/** A test for the nodes that match exactly one character of a line or string. */
export function charTestOf(node: Node, target: Target): ((code: number) => boolean) | undefined {
  if (node.kind === 'newline' && target.isString) return (code) => code === NEWLINE;
  if (node.kind === 'char') {
    const folded = foldCase(node.code);
    return target.ignoreCase ? (code) => foldCase(code) === folded : (code) => code === node.code;
  }
  if (node.kind !== 'set' || (node.orNewline && !target.isString)) return undefined;
  return (code) => (node.orNewline && code === NEWLINE) || node.test(code, target);
}

export function charSetOf(node: Node, target: Target): CharSet | undefined {
  const test = charTestOf(node, target);
  return test && new CharSet(test, node.kind === 'set' || target.tree.ignoresMarks);
}
