// Translates a tree to a JavaScript RegExp, where that matches exactly the same in ASCII text, or
// in text that has only the characters of Latin-1.
import { type Bytes, WordClass } from '../text';
import { ignoresWhatPrecedes, lengthRange, mayBeEmpty } from './analysis';
import { ASCII_SIZE, casesOf, membersOf } from './charSet';
import { Match } from './match';
import { longestSafeText } from './nativeCost';
import {
  type Anchor,
  childrenOf,
  contains,
  itemsOf,
  type LookNode,
  type Node,
  type RepeatNode,
  type Target,
} from './tree';

const LARGEST_COUNT = 1000;
const LONGEST_SOURCE = 20_000;
/** A marker costs as much as the rest of the text is long. */
const LONGEST_WITH_MARKERS = 200;

const escaped = (code: number): string => `\\x${code.toString(16).padStart(2, '0')}`;
const isGroup = (node: Node): boolean => node.kind === 'group';

/** The `count` members from `first` on, as the bytes from `base` on. */
function byteClass(members: Uint8Array, first: number, count: number, base: number): string {
  let ranges = '';
  for (let low = 0; low < count; low++) {
    if (members[first + low] === 0) continue;
    let high = low;
    while (high + 1 < count && members[first + high + 1] === 1) high++;
    ranges += high === low ? escaped(base + low) : `${escaped(base + low)}-${escaped(base + high)}`;
    low = high;
  }
  return ranges.length === 4 ? ranges : `[${ranges}]`;
}

const knownSources = new WeakMap<Uint8Array, string>();

function classSource(members: Uint8Array): string {
  let source = knownSources.get(members);
  if (source !== undefined) return source;
  source = byteClass(members, 0, ASCII_SIZE, 0);
  if (members.includes(1, ASCII_SIZE))
    source = `(?:${source}|\\xc2${byteClass(members, 0x80, 0x40, 0x80)}|\\xc3${byteClass(members, 0xc0, 0x40, 0x80)})`;
  knownSources.set(members, source);
  return source;
}

const WORD_CHARACTER: Node = {
  kind: 'set',
  test: (code, { classes }) => classes.wordClass(code) === WordClass.word,
  orNewline: false,
};

const isBound = ({ kind }: Node): boolean => kind === 'matchStart' || kind === 'matchEnd';

/** JavaScript clears groups at each turn of a loop and Vim does not, so each must take part. */
function hasOptionalGroup(node: Node): boolean {
  const isOptional = node.kind === 'choice' || (node.kind === 'repeat' && node.min === 0);
  return isOptional ? contains(node, isGroup) : childrenOf(node).some(hasOptionalGroup);
}

class Translator {
  isExact = true;
  /** The RegExp's group for each of Vim's. */
  readonly groups: number[] = [0];
  /** The group that holds the text before `\zs`; 0 for none. */
  skippedGroup = 0;
  /** For `\zs` and `\ze` in other places: the groups that hold the text behind each, last first. */
  readonly markers = { matchStart: [] as number[], matchEnd: [] as number[] };
  groupCount = 0;
  private readonly closed = new Set<number>();

  constructor(
    private readonly target: Target,
    private readonly size: number,
  ) {}

  /** One `\zs` and then one `\ze`, outside any group, need no markers. */
  whole(root: Node): string {
    const items = itemsOf(root);
    const bounds = items.filter((item) => contains(item, isBound)).map(({ kind }) => kind);
    if (!/^(?:matchStart)?(?:matchEnd)?$/.test(bounds.join(''))) return this.node(root);
    const start = items.findIndex((item) => item.kind === 'matchStart');
    const end = items.findIndex((item, index) => item.kind === 'matchEnd' && index > start);
    if (start >= 0) this.skippedGroup = ++this.groupCount;
    const before = start < 0 ? '' : `(${this.all(items.slice(0, start))})`;
    const inside = this.all(items.slice(start + 1, end < 0 ? undefined : end));
    return before + inside + (end < 0 ? '' : `(?=${this.all(items.slice(end + 1))})`);
  }

  private giveUp(): string {
    this.isExact = false;
    return '';
  }

  private all(nodes: readonly Node[]): string {
    return nodes.map((node) => this.node(node)).join('');
  }

  private node(node: Node): string {
    const cases =
      node.kind === 'char' && node.code < ASCII_SIZE && casesOf(node, this.target, this.size);
    if (cases) return cases.length === 1 ? escaped(cases[0]) : `[${cases.map(escaped).join('')}]`;
    const members = membersOf(node, this.target, this.size);
    if (members) return classSource(members);
    switch (node.kind) {
      case 'matchStart':
      case 'matchEnd':
        this.markers[node.kind].unshift(++this.groupCount);
        return '(?=([^]*))';
      case 'sequence':
        return this.all(node.items);
      case 'choice':
        return `(?:${node.items.map((item) => this.node(item)).join('|')})`;
      case 'group': {
        this.groups[node.number] = ++this.groupCount;
        const body = this.node(node.body);
        this.closed.add(node.number);
        return `(${body})`;
      }
      case 'backReference':
        if (this.target.ignoreCase || !this.closed.has(node.number)) return this.giveUp();
        return `(?:\\${this.groups[node.number]})`;
      case 'repeat':
        return this.repeat(node);
      case 'look':
        return this.look(node);
      case 'anchor':
        return this.anchor(node.at);
      default:
        return this.giveUp();
    }
  }

  private repeat({ body, min, max, isGreedy }: RepeatNode): string {
    // JavaScript refuses a turn that matches nothing, even for `?`.
    if (min === 0 && max === 1)
      return isGreedy ? `(?:${this.node(body)}|)` : `(?:|${this.node(body)})`;
    const isHuge = (max === Infinity ? min : max) > LARGEST_COUNT;
    if (isHuge || mayBeEmpty(body) || hasOptionalGroup(body) || contains(body, isBound))
      return this.giveUp();
    return `(?:${this.node(body)}){${min},${max === Infinity ? '' : max}}${isGreedy ? '' : '?'}`;
  }

  private look({ body, direction, isNegated, limit }: LookNode): string {
    const sign = isNegated ? '!' : '=';
    if (contains(body, isBound)) return this.giveUp();
    if (direction === 'ahead') return `(?${sign}${this.node(body)})`;
    if (direction === 'atomic') {
      const group = ++this.groupCount;
      return `(?=(${this.node(body)}))(?:\\${group})`;
    }
    const dependsOnOrder = (node: Node): boolean =>
      isGroup(node) ||
      node.kind === 'backReference' ||
      (node.kind === 'look' && node.direction === 'atomic');
    // The limit counts bytes, but takes in the whole of the character that it ends in.
    const reach =
      lengthRange(body)[1] * (this.size > ASCII_SIZE ? 2 : 1) - (this.size > ASCII_SIZE ? 1 : 0);
    if (contains(body, dependsOnOrder) || (limit > 0 && reach > limit)) {
      return this.giveUp();
    }
    return `(?<${sign}${this.node(body)})`;
  }

  private anchor(at: Anchor): string {
    const { isString } = this.target;
    if (at === 'lineStart' || (at === 'fileStart' && isString)) return '^';
    if (at === 'lineEnd' || (at === 'fileEnd' && isString)) return '$';
    if (at !== 'wordStart' && at !== 'wordEnd') return this.giveUp();
    const word = this.node(WORD_CHARACTER);
    return at === 'wordStart' ? `(?<!${word})(?=${word})` : `(?<=${word})(?!${word})`;
  }
}

export class NativeMatcher {
  private readonly groups: readonly number[];
  private readonly skippedGroup: number;
  private readonly markers: Translator['markers'];
  private readonly isRenumbered: boolean;
  private readonly splits: boolean;

  private constructor(
    private readonly expression: RegExp,
    { groups, skippedGroup, markers, groupCount }: Translator,
    root: Node,
    /** It must not be given longer text. */
    readonly longestText: number,
  ) {
    this.groups = groups;
    this.skippedGroup = skippedGroup;
    this.markers = markers;
    this.isRenumbered = groupCount !== groups.length - 1 || groups.length > 10;
    this.splits =
      groupCount === 0 &&
      !mayBeEmpty(root) &&
      !contains(root, isBound) &&
      ignoresWhatPrecedes(root);
  }

  /** For text whose characters are all below `size`. */
  static of(target: Target, size: number): NativeMatcher | undefined {
    const { root } = target.tree;
    const translator = new Translator(target, size);
    const body = translator.whole(root);
    if (!translator.isExact || body.length > LONGEST_SOURCE) return undefined;
    const { matchStart, matchEnd } = translator.markers;
    const longest = Math.min(
      longestSafeText(target, size),
      matchStart.length + matchEnd.length > 0 ? LONGEST_WITH_MARKERS : Infinity,
    );
    if (longest < 0) return undefined;
    // A match of nothing must not be found inside a character.
    const source = size > ASCII_SIZE && mayBeEmpty(root) ? `(?![\\x80-\\xbf])${body}` : body;
    return new NativeMatcher(new RegExp(source, 'g'), translator, root, Math.floor(longest));
  }

  /** The text between the matches, unless this kind of pattern needs more care. */
  split(text: Bytes): Bytes[] | undefined {
    return this.splits ? text.split(this.expression) : undefined;
  }

  test(text: Bytes): boolean {
    this.expression.lastIndex = 0;
    return this.expression.test(text);
  }

  search(text: Bytes, from: number, line: number): Match | undefined {
    const { expression, skippedGroup } = this;
    expression.lastIndex = from;
    const found = expression.exec(text);
    if (!found) return undefined;
    const { index } = found;
    const end = expression.lastIndex;
    if (!this.isRenumbered) return new Match(line, index, line, end, index, found);
    const { matchStart, matchEnd } = this.markers;
    const start =
      skippedGroup > 0
        ? index + found[skippedGroup].length
        : (markedPlace(found, matchStart) ?? index);
    const stop = Math.max(start, markedPlace(found, matchEnd) ?? end);
    const groups = this.groups.map((group) => found[group]);
    groups[0] = text.slice(start, stop);
    return new Match(line, start, line, stop, index, groups);
  }
}

/** Where the last marker stands that took part. */
function markedPlace(found: RegExpExecArray, markers: readonly number[]): number | undefined {
  for (const group of markers)
    if (found[group] !== undefined) return found.input.length - found[group].length;
  return undefined;
}
