// Translates a tree to a JavaScript RegExp, where that matches exactly the same in ASCII text.
import type { Bytes } from '../base/bytes';
import { WordClass } from '../base/unicodeClass';
import { lengthRange, mayBeEmpty } from './analysis';
import { ASCII_SIZE, charTestOf } from './charSet';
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

const escaped = (code: number): string => `\\x${code.toString(16).padStart(2, '0')}`;
const isGroup = (node: Node): boolean => node.kind === 'group';

function classSource(has: (code: number) => boolean): string {
  let ranges = '';
  for (let low = 0; low < ASCII_SIZE; low++) {
    if (!has(low)) continue;
    let high = low;
    while (high + 1 < ASCII_SIZE && has(high + 1)) high++;
    ranges += high === low ? escaped(low) : `${escaped(low)}-${escaped(high)}`;
    low = high;
  }
  return ranges.length === 4 ? ranges : `[${ranges}]`;
}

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
  private groupCount = 0;
  private readonly closed = new Set<number>();

  constructor(private readonly target: Target) {}

  /** `\zs` and `\ze` are translated only here, once each and in that order. */
  whole(root: Node): string {
    const items = itemsOf(root);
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
    const test = charTestOf(node, this.target);
    if (test) return classSource(test);
    switch (node.kind) {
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
    if (isHuge || mayBeEmpty(body) || hasOptionalGroup(body)) return this.giveUp();
    return `(?:${this.node(body)}){${min},${max === Infinity ? '' : max}}${isGreedy ? '' : '?'}`;
  }

  private look({ body, direction, isNegated, limit }: LookNode): string {
    const sign = isNegated ? '!' : '=';
    if (direction === 'ahead') return `(?${sign}${this.node(body)})`;
    if (direction === 'atomic') {
      const group = ++this.groupCount;
      return `(?=(${this.node(body)}))(?:\\${group})`;
    }
    const dependsOnOrder = (node: Node): boolean =>
      isGroup(node) ||
      node.kind === 'backReference' ||
      (node.kind === 'look' && node.direction === 'atomic');
    if (contains(body, dependsOnOrder) || (limit > 0 && lengthRange(body)[1] > limit)) {
      return this.giveUp();
    }
    return `(?<${sign}${this.node(body)})`;
  }

  private anchor(at: Anchor): string {
    const { isString, classes } = this.target;
    if (at === 'lineStart' || (at === 'fileStart' && isString)) return '^';
    if (at === 'lineEnd' || (at === 'fileEnd' && isString)) return '$';
    if (at !== 'wordStart' && at !== 'wordEnd') return this.giveUp();
    const word = classSource((code) => classes.wordClass(code) === WordClass.word);
    return at === 'wordStart' ? `(?<!${word})(?=${word})` : `(?<=${word})(?!${word})`;
  }
}

export class NativeMatcher {
  private readonly isRenumbered: boolean;

  private constructor(
    private readonly expression: RegExp,
    private readonly groups: readonly number[],
    private readonly skippedGroup: number,
    /** It must not be given longer text. */
    readonly longestText: number,
  ) {
    this.isRenumbered = /\(\?=\(/.test(expression.source) || skippedGroup > 0 || groups.length > 10;
  }

  static of(target: Target): NativeMatcher | undefined {
    const translator = new Translator(target);
    const source = translator.whole(target.tree.root);
    if (!translator.isExact || source.length > LONGEST_SOURCE) return undefined;
    const longestText = longestSafeText(target);
    if (longestText < 0) return undefined;
    const { groups, skippedGroup } = translator;
    return new NativeMatcher(new RegExp(source, 'g'), groups, skippedGroup, longestText);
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
    const start = skippedGroup > 0 ? index + found[skippedGroup].length : index;
    const groups = this.groups.map((group) => found[group]);
    groups[0] = text.slice(start, end);
    return new Match(line, start, line, end, index, groups);
  }
}
