// A parsed pattern. Both matchers are built from this.
import type { Bytes, CharClasses } from '../text';

/** What is known only once the whole pattern has been read, or once it is used. */
export interface CharRules {
  readonly ignoreCase: boolean;
  readonly classes: CharClasses;
}

export type CharTest = (code: number, rules: CharRules) => boolean;

/** One code point, without the combining marks that follow it. */
export interface CharNode {
  readonly kind: 'char';
  readonly code: number;
}

/** One character with its combining marks. */
export interface SetNode {
  readonly kind: 'set';
  readonly test: CharTest;
  readonly orNewline: boolean;
  /** It has no member beyond ASCII, unless case is ignored. */
  readonly isAscii?: boolean;
}

/** A character that carries all of `marks`. Without `base`, any character. */
export interface ComposedNode {
  readonly kind: 'composed';
  readonly base: number | undefined;
  readonly marks: readonly number[];
}

export interface RepeatNode {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly isGreedy: boolean;
}

export interface LookNode {
  readonly kind: 'look';
  readonly body: Node;
  readonly direction: 'ahead' | 'behind' | 'atomic';
  readonly isNegated: boolean;
  /** How many bytes to look back; 0 for no limit. */
  readonly limit: number;
}

export type Anchor =
  'lineStart' | 'lineEnd' | 'wordStart' | 'wordEnd' | 'fileStart' | 'fileEnd' | 'cursor' | 'visual';

export type PlaceUnit = 'line' | 'column' | 'cell';

/** `\%23l` and its kin. `side` is the sign of "here minus there". */
export type PlaceNode = { readonly kind: 'place'; readonly side: -1 | 0 | 1 } & (
  | { readonly unit: PlaceUnit; readonly value: number }
  | { readonly unit: 'mark'; readonly value: Bytes }
);

export type Node =
  | CharNode
  | SetNode
  | ComposedNode
  | RepeatNode
  | LookNode
  | PlaceNode
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Node[] }
  | { readonly kind: 'group'; readonly number: number; readonly body: Node }
  | { readonly kind: 'backReference' | 'externalReference'; readonly number: number }
  | { readonly kind: 'anchor'; readonly at: Anchor }
  | { readonly kind: 'newline' | 'anyMarks' | 'matchStart' | 'matchEnd' };

export interface Tree {
  readonly root: Node;
  /** What `\c` or `\C` said. */
  readonly ignoreCase: boolean | undefined;
  /** `\Z` */
  readonly ignoresMarks: boolean;
  readonly usesClasses: boolean;
  readonly usesReplacement: boolean;
  /** `\%.l` and its kin stand for where the cursor was when the pattern was compiled. */
  readonly usesCursor: boolean;
}

/** A tree with everything that decides what it matches. */
export interface Target extends CharRules {
  readonly tree: Tree;
  /** In a string, `\n` is a character like any other. */
  readonly isString: boolean;
}

export function sequence(items: readonly Node[]): Node {
  const isFlat = items.every(({ kind }) => kind !== 'sequence');
  const flat = isFlat ? items : items.flatMap(itemsOf);
  return flat.length === 1 ? flat[0] : { kind: 'sequence', items: flat };
}

export function choice(items: readonly Node[]): Node {
  return items.length === 1 ? items[0] : { kind: 'choice', items };
}

export function repeat(body: Node, min: number, max: number, isGreedy = true): RepeatNode {
  return { kind: 'repeat', body, min, max, isGreedy };
}

export const itemsOf = (node: Node): readonly Node[] =>
  node.kind === 'sequence' ? node.items : [node];

export function childrenOf(node: Node): readonly Node[] {
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : [];
}

export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test));
}

export const isNewline = (node: Node): boolean =>
  node.kind === 'newline' || (node.kind === 'set' && node.orNewline);
