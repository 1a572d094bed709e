// What a tree tells of its matches, so that most places need not be tried.
import { type Bytes, encodeCodePoint, isAlpha } from '../text';
import { ASCII_SIZE, casesOf, membersOf } from './charSet';
import { childrenOf, contains, isNewline, itemsOf, type Node, type Target } from './tree';

type LengthRange = readonly [min: number, max: number];

const ONE_CHARACTER: LengthRange = [1, 1];
/** Each level of a tree asks again of those below it. */
const knownLengths = new WeakMap<Node, LengthRange>();

/** The fewest and the most characters that a node matches. A line break is one. */
export function lengthRange(node: Node): LengthRange {
  if (node.kind === 'char' || node.kind === 'set') return ONE_CHARACTER;
  let range = knownLengths.get(node);
  if (!range) knownLengths.set(node, (range = measure(node)));
  return range;
}

function measure(node: Node): LengthRange {
  switch (node.kind) {
    case 'composed':
    case 'newline':
      return ONE_CHARACTER;
    case 'backReference':
    case 'externalReference':
    case 'anyMarks':
      return [0, Infinity];
    case 'look':
      return node.direction === 'atomic' ? lengthRange(node.body) : [0, 0];
    case 'repeat': {
      const [min, max] = lengthRange(node.body);
      return [min * node.min, max === 0 || node.max === 0 ? 0 : max * node.max];
    }
    case 'choice':
      return node.items
        .map(lengthRange)
        .reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    default:
      return childrenOf(node)
        .map(lengthRange)
        .reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
  }
}

export const mayBeEmpty = (node: Node): boolean => lengthRange(node)[0] === 0;

export function isAnchored(node: Node): boolean {
  if (node.kind === 'anchor') return node.at === 'lineStart' || node.at === 'fileStart';
  if (node.kind === 'choice') return node.items.every(isAnchored);
  if (node.kind === 'group') return isAnchored(node.body);
  return node.kind === 'sequence' && node.items.length > 0 && isAnchored(node.items[0]);
}

/** The bytes of a node that matches nothing but them. */
export function exactText(node: Node, target: Target): Bytes | undefined {
  if (node.kind !== 'char' || target.tree.ignoresMarks) return undefined;
  if (target.ignoreCase && (node.code >= ASCII_SIZE || isAlpha(node.code))) return undefined;
  return encodeCodePoint(node.code);
}

/** Whether only ASCII bytes take part, so that other characters matter only by their combining marks. */
export function looksOnlyAtAscii({ tree, ignoreCase }: Target): boolean {
  const looksFurther = (node: Node): boolean =>
    (node.kind === 'char' && node.code >= ASCII_SIZE) || (node.kind === 'set' && !node.isAscii);
  return (
    !ignoreCase && !tree.usesClasses && !mayBeEmpty(tree.root) && !contains(tree.root, looksFurther)
  );
}

function withoutGroups(node: Node): readonly Node[] {
  return itemsOf(node).flatMap((item) =>
    item.kind === 'group' ? withoutGroups(item.body) : [item],
  );
}

/** Text that every match begins with, and the longest that it holds in its first line. */
export function literalParts(target: Target): { prefix: Bytes; required: Bytes } {
  const runs = [''];
  for (const item of withoutGroups(target.tree.root)) {
    const text = exactText(item, target);
    if (text !== undefined) runs[runs.length - 1] += text;
    else if (!target.isString && contains(item, isNewline)) break;
    else if (lengthRange(item)[1] > 0) runs.push('');
  }
  const required = runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
  return { prefix: runs[0], required };
}

/** Marks in `table` the characters that a match may begin with; false if that is unknown. */
function addFirstChars(node: Node, target: Target, table: Uint8Array): boolean {
  const cases = node.kind === 'char' ? casesOf(node, target, table.length) : undefined;
  const members = cases ? undefined : membersOf(node, target, table.length);
  cases?.forEach((code) => (table[code] = 1));
  if (members) addMembers(table, members);
  if (cases ?? members) return true;
  if (lengthRange(node)[1] === 0) return true;
  if (node.kind === 'sequence') {
    const solid = node.items.findIndex((item) => !mayBeEmpty(item));
    const leading = solid < 0 ? node.items : node.items.slice(0, solid + 1);
    return leading.every((item) => addFirstChars(item, target, table));
  }
  const children = childrenOf(node);
  return children.length > 0 && children.every((child) => addFirstChars(child, target, table));
}

export function addMembers(table: Uint8Array, more: Uint8Array): void {
  for (let code = 0; code < more.length; code++) table[code] |= more[code];
}

/** 1 for each character below `size` that a match which is not empty may begin with. */
export function firstChars(node: Node, target: Target, size = ASCII_SIZE): Uint8Array | undefined {
  const table = new Uint8Array(size);
  return addFirstChars(node, target, table) ? table : undefined;
}

/** Whether a match does not depend on the text before it. */
export const ignoresWhatPrecedes = (root: Node): boolean =>
  !contains(
    root,
    (node) =>
      (node.kind === 'anchor' && node.at !== 'lineEnd') ||
      (node.kind === 'look' && node.direction === 'behind'),
  );
