import { foldCase, isAlpha } from '../text';
import type { CharNode, CharRules, CharTest, Node, Target } from './tree';

const NEWLINE = 10;
export const ASCII_SIZE = 0x80;
export const LATIN1_SIZE = 0x100;

/** The characters that one node of a tree accepts. */
export class CharSet {
  constructor(
    /** 1 for each member below `ASCII_SIZE`. */
    readonly ascii: Uint8Array,
    readonly has: (code: number) => boolean,
    /** Whether the combining marks after a member are matched with it. */
    readonly takesMarks: boolean,
  ) {}
}

/** A test for the nodes that match exactly one character of a line or string. */
function charTestOf(node: Node, target: Target): ((code: number) => boolean) | undefined {
  if (node.kind === 'newline' && target.isString) return (code) => code === NEWLINE;
  if (node.kind === 'char') {
    const folded = foldCase(node.code);
    return target.ignoreCase ? (code) => foldCase(code) === folded : (code) => code === node.code;
  }
  if (node.kind !== 'set' || (node.orNewline && !target.isString)) return undefined;
  return (code) => (node.orNewline && code === NEWLINE) || node.test(code, target);
}

/** A pattern asks for the table of a set many times, and most patterns share sets such as `\s`. */
const latestTables = new WeakMap<CharTest, CharRules & { readonly table: Uint8Array }>();

export function tableOf(has: (code: number) => boolean, size: number): Uint8Array {
  const table = new Uint8Array(size);
  for (let code = 0; code < size; code++) if (has(code)) table[code] = 1;
  return table;
}

/** 1 for each code below `size` that `charTestOf` accepts. The table may be shared. */
export function membersOf(node: Node, target: Target, size: number): Uint8Array | undefined {
  const has = charTestOf(node, target);
  if (!has || node.kind !== 'set' || node.orNewline) return has && tableOf(has, size);
  const { classes, ignoreCase } = target;
  let known = latestTables.get(node.test);
  if (known?.classes !== classes || known.ignoreCase !== ignoreCase || known.table.length !== size)
    latestTables.set(node.test, (known = { classes, ignoreCase, table: tableOf(has, size) }));
  return known.table;
}

/** The codes below `size` that a character matches, where that is plain without trying each. */
export function casesOf(
  { code }: CharNode,
  { ignoreCase }: Target,
  size: number,
): number[] | undefined {
  if (code >= ASCII_SIZE && ignoreCase) return undefined;
  if (ignoreCase && isAlpha(code)) return [code & ~0x20, code | 0x20];
  return code < size ? [code] : [];
}

export function charSetOf(node: Node, target: Target): CharSet | undefined {
  const test = charTestOf(node, target);
  const ascii = membersOf(node, target, ASCII_SIZE);
  return test && ascii && new CharSet(ascii, test, node.kind === 'set' || target.tree.ignoresMarks);
}
