// The grammar of `:help pattern`.
import type { VimError } from '../basics';
import { noPreviousSubstitute } from '../errors';
import {
  type Bytes,
  charLength,
  codePointAt,
  isCombining,
  MAX_COL,
  splitCodePoints,
} from '../text';
import { asStored, Collection, composed, readCharacterCode } from './collection';
import * as errors from './errors';
import { EXTERNAL_GROUPS } from './match';
import { dependsOnOptions, LETTER_CLASSES, reachesBeyondAscii } from './namedClasses';
import { readPlace } from './place';
import { type Before, Scanner, type Token } from './scanner';
import { collectionEnd, type CollectionEscapes } from './syntax';
import {
  type Anchor,
  choice,
  type LookNode,
  type Node,
  type PlaceUnit,
  repeat,
  sequence,
  type Tree,
} from './tree';

const MOST_GROUPS = 9;
const DEEPEST_NESTING = 500;
const BRACES = /(-?)(\d*)(?:(,)(\d*))?\\?\}/y;
const MULTIS = new Set('*+=?{@');
const BRANCH_ENDS = new Set('|&)');
const PERCENT_ANCHORS: Readonly<Record<string, Anchor>> = {
  '^': 'fileStart',
  $: 'fileEnd',
  '#': 'cursor',
  V: 'visual',
};

export interface ParseOptions {
  readonly magic: boolean;
  /** What `~` matches. */
  readonly lastReplacement?: Bytes;
  /** The cursor's line or column, from 1, for the `.` of `\%.l` and its kin. */
  readonly cursorPlace?: (unit: PlaceUnit) => number;
  /** 'cpoptions' `l` */
  readonly escapes?: CollectionEscapes;
  /** 'regexpengine' is 1, which changes the error messages. */
  readonly isOldEngine?: boolean;
  /** A syntax region's start may `define` `\z(` groups; its other patterns may `use` them. */
  readonly external?: 'define' | 'use';
}

const ASCII_NODES = Array.from({ length: 0x80 }, (_, code): Node => ({ kind: 'char', code }));

const anchor = (at: Anchor): Node => ({ kind: 'anchor', at });

function look(body: Node, direction: LookNode['direction'], isNegated = false, limit = 0): Node {
  return { kind: 'look', body, direction, isNegated, limit };
}

function literal(char: Bytes): Node {
  const code = codePointAt(char, 0);
  const isInvalidByte = code >= 0x80 && char.length === 1;
  if (!isInvalidByte) return { kind: 'char', code };
  return { kind: 'set', test: (other) => other === code, orNewline: false };
}

class Parser {
  private readonly scanner: Scanner;
  private readonly isOldEngine: boolean;
  private readonly facts = {
    ignoreCase: undefined as boolean | undefined,
    ignoresMarks: false,
    usesClasses: false,
    usesReplacement: false,
    usesCursor: false,
  };
  private groupCount = 0;
  private externalCount = 0;
  private depth = 0;
  private readonly closedGroups = new Set<number>();

  constructor(
    source: Bytes,
    private readonly options: ParseOptions,
  ) {
    const choosesEngine = source.startsWith('\\%#=');
    if (choosesEngine && !/[012]/.test(source[4] ?? '')) throw errors.badEngine();
    this.isOldEngine = choosesEngine ? source[4] === '1' : (options.isOldEngine ?? false);
    this.scanner = new Scanner(source, choosesEngine ? 5 : 0, options.magic);
  }

  parse(): Tree {
    const root = this.alternatives();
    if (this.scanner.peek().char !== '') throw errors.unmatchedClose(this.scanner.slash);
    return { root, ...this.facts };
  }

  /** Vim's two engines word the same mistake differently. */
  private either(newError: VimError, oldError: VimError): VimError {
    return this.isOldEngine ? oldError : newError;
  }

  private alternatives(): Node {
    if (++this.depth > DEEPEST_NESTING) throw errors.patternTooDeep();
    const branches = [this.branch()];
    while (this.takeSeparator('|')) branches.push(this.branch());
    this.depth--;
    return choice(branches);
  }

  private branch(): Node {
    const first = this.concatenation();
    if (!this.takeSeparator('&')) return first;
    const parts = [first];
    do parts.push(this.concatenation());
    while (this.takeSeparator('&'));
    return sequence(
      parts.map((part, index) => (index < parts.length - 1 ? look(part, 'ahead') : part)),
    );
  }

  private takeSeparator(special: Bytes): boolean {
    const isThere = this.scanner.take(special);
    if (isThere) this.scanner.before = 'branch';
    return isThere;
  }

  private concatenation(): Node {
    const pieces: Node[] = [];
    for (;;) {
      const plain = this.scanner.takePlain();
      for (let at = 0; at < plain.length; at++) pieces.push(ASCII_NODES[plain.charCodeAt(at)]);
      const { char, special } = this.scanner.peek();
      if (char === '' || BRANCH_ENDS.has(special)) return sequence(pieces);
      if (this.applySwitch(special)) this.scanner.next();
      else pieces.push(this.piece());
    }
  }

  private applySwitch(special: Bytes): boolean {
    if (special === 'c') this.facts.ignoreCase = true;
    else if (special === 'C') this.facts.ignoreCase ??= false;
    else if (special === 'Z') this.facts.ignoresMarks = true;
    else if (special !== '' && 'vVmM'.includes(special)) this.scanner.setLevel(special);
    else return false;
    return true;
  }

  private piece(): Node {
    const { scanner } = this;
    const atom = this.atom();
    if (!MULTIS.has(scanner.peek().special)) return atom;
    const piece = this.multi(atom, scanner.next().special);
    scanner.before = 'atom';
    const { special } = scanner.peek();
    if (!MULTIS.has(special)) return piece;
    const nested =
      special === '*' ? errors.nestedStar('') : errors.nestedMulti(scanner.slash + special);
    throw this.either(errors.multiAfterMulti(), nested);
  }

  private multi(atom: Node, special: Bytes): Node {
    if (special === '@') return this.lookaround(atom);
    if (special === '=' || special === '?') return repeat(atom, 0, 1);
    if (special !== '{') return repeat(atom, special === '+' ? 1 : 0, Infinity);
    const braces = this.scanner.read(BRACES);
    if (!braces) throw errors.badBraces(this.scanner.slash);
    const [, minus, low, comma, high] = braces;
    const [from, to] = [Number(low), Number((comma ? high : low) || Infinity)];
    return repeat(atom, Math.min(from, to), Math.max(from, to), !minus);
  }

  private lookaround(atom: Node): Node {
    const { scanner } = this;
    const limit = Number(scanner.read(/\d+/y)?.[0] ?? 0);
    const first = scanner.next().char;
    if (first === '>') return look(atom, 'atomic');
    const sign = first === '<' ? scanner.next().char : first;
    if (sign === '=' || sign === '!') {
      return look(atom, first === '<' ? 'behind' : 'ahead', sign === '!', limit);
    }
    throw this.either(errors.unknownLookaround(sign), errors.badLookaround(scanner.slash));
  }

  private atom(): Node {
    const { scanner } = this;
    const token = scanner.next();
    const { special } = token;
    const wasAtStart = scanner.before === 'start';
    scanner.before =
      special === 'n' ? 'lineBreak' : special === '^' && wasAtStart ? 'startCaret' : 'atom';
    if (special === '') return this.character(token);
    if (LETTER_CLASSES.has(special)) return this.letterClass(special, false);
    if (special >= '1' && special <= '9') return this.backReference(Number(special));
    switch (special) {
      case '^':
      case '$':
        return anchor(special === '^' ? 'lineStart' : 'lineEnd');
      case '<':
      case '>':
        this.facts.usesClasses = true;
        return anchor(special === '<' ? 'wordStart' : 'wordEnd');
      case 'n':
        return { kind: 'newline' };
      case '(':
        return this.capturingGroup();
      case '[':
        return this.collection(false);
      case '~':
        return this.lastReplacement();
      case '_':
        return this.underscoreItem();
      case '%':
        return this.percentItem(wasAtStart);
      case 'z':
        return this.zItem();
    }
    if (!MULTIS.has(special) && !BRANCH_ENDS.has(special)) return literal(special);
    const shown = special === '*' ? special : scanner.slash + special;
    throw this.either(errors.misplacedItem(special), errors.followsNothing(shown));
  }

  /** Takes the combining marks that follow the code point just read. */
  private takeMarks(char: Bytes): Bytes {
    const { scanner } = this;
    const start = scanner.at - char.length;
    const end = start + charLength(scanner.source, start);
    const marks = scanner.source.slice(scanner.at, end);
    scanner.at += marks.length;
    return marks;
  }

  private character({ char }: Token): Node {
    const marks = this.takeMarks(char);
    const isMark = isCombining(codePointAt(char, 0));
    return marks === '' && !isMark ? literal(char) : composed(char + marks, !isMark);
  }

  private letterClass(letter: Bytes, orNewline: boolean): Node {
    const test = LETTER_CLASSES.get(letter);
    if (!test) {
      const error =
        letter === '' ? errors.patternEndsEarly() : errors.unknownClass(codePointAt(letter, 0));
      throw this.either(error, errors.badUnderscore());
    }
    this.facts.usesClasses ||= dependsOnOptions(letter);
    const marks = letter === '.' ? this.takeMarks(letter) : '';
    return marks === ''
      ? { kind: 'set', test, orNewline, isAscii: !reachesBeyondAscii(letter) }
      : composed(marks, false);
  }

  private backReference(number: number): Node {
    // A look-behind is tried last, so it may refer to a group that comes after it.
    const mayLookBehind = /@<[=!]/.test(this.scanner.source.slice(this.scanner.at));
    if (!this.closedGroups.has(number) && !mayLookBehind) throw errors.illegalBackReference();
    return { kind: 'backReference', number };
  }

  private groupBody(before: Before, unmatched: (slash: Bytes) => VimError): Node {
    const { scanner } = this;
    scanner.before = before;
    const body = this.alternatives();
    if (!scanner.take(')')) throw unmatched(scanner.slash);
    scanner.before = 'atom';
    return body;
  }

  private capturingGroup(): Node {
    if (this.groupCount === MOST_GROUPS) {
      throw this.either(errors.tooManyGroups(), errors.tooManyOldGroups(this.scanner.slash));
    }
    const number = ++this.groupCount;
    const body = this.groupBody('branch', errors.unmatchedOpen);
    this.closedGroups.add(number);
    return { kind: 'group', number, body };
  }

  private collection(orNewline: boolean): Node {
    const { scanner, isOldEngine } = this;
    const { escapes = 'all' } = this.options;
    const end = collectionEnd(scanner.source, scanner.at, escapes);
    if (end === scanner.source.length) return literal('[');
    const items = scanner.source.slice(scanner.at, end);
    const collection = new Collection(items, { escapes, isOldEngine });
    scanner.at = end + 1;
    this.facts.usesClasses ||= collection.usesClasses;
    return collection.toNode(orNewline);
  }

  private lastReplacement(): Node {
    const { lastReplacement } = this.options;
    if (lastReplacement === undefined) throw noPreviousSubstitute();
    this.facts.usesReplacement = true;
    return sequence(splitCodePoints(lastReplacement).map(literal));
  }

  private underscoreItem(): Node {
    const { char } = this.scanner.next();
    if (char === '^' || char === '$') return anchor(char === '^' ? 'lineStart' : 'lineEnd');
    return char === '[' ? this.collection(true) : this.letterClass(char, true);
  }

  private zItem(): Node {
    const { scanner, options } = this;
    const { char } = scanner.next();
    if (char === 's' || char === 'e') {
      if (/[*+{]/.test(scanner.peek().special)) throw errors.cannotRepeat(`\\z${char}`);
      return { kind: char === 's' ? 'matchStart' : 'matchEnd' };
    }
    if (char === '(') {
      if (options.external !== 'define') throw errors.externalGroupNotAllowed();
      if (this.externalCount === MOST_GROUPS)
        throw this.either(errors.tooManyExternalGroups(), errors.tooManyOldExternalGroups());
      const number = EXTERNAL_GROUPS + ++this.externalCount;
      const unmatched = this.isOldEngine ? errors.unmatchedExternalGroup : errors.unmatchedOpen;
      return { kind: 'group', number, body: this.groupBody('branch', unmatched) };
    }
    if (!/^[1-9]$/.test(char)) {
      throw this.either(errors.unknownItem('\\z', char), errors.badCharacterAfterZ());
    }
    if (options.external !== 'use') throw errors.externalReferenceNotAllowed();
    return { kind: 'externalReference', number: Number(char) };
  }

  private percentItem(wasAtStart: boolean): Node {
    const { scanner } = this;
    const { char, end } = scanner.peek();
    if (char !== '' && 'doxuU'.includes(char)) return this.characterCode();
    if (char === '#' && /^=[012]/.test(scanner.source.slice(end))) {
      throw errors.engineNotAtStart(scanner.source[end + 1]);
    }
    if (!/^[([C^$#V]$/.test(char)) {
      const place = readPlace(scanner, this.isOldEngine, (unit) => {
        this.facts.usesCursor = true;
        return this.options.cursorPlace?.(unit) ?? 0;
      });
      if (place?.unit === 'line' && wasAtStart) scanner.before = 'start';
      if (place) return place;
      const error = errors.unknownItem('\\%', scanner.peek().char);
      throw this.either(error, errors.badCharacterAfterPercent(scanner.slash));
    }
    scanner.next();
    if (char === '(')
      return this.groupBody(
        scanner.slash === '' ? 'branch' : 'lineBreak',
        errors.unmatchedPlainGroup,
      );
    if (char === '[') return this.optionalSequence();
    return char === 'C' ? { kind: 'anyMarks' } : anchor(PERCENT_ANCHORS[char]);
  }

  private characterCode(): Node {
    const { scanner } = this;
    const number = readCharacterCode(scanner.source, scanner.at);
    if (!number || number.code > MAX_COL) throw errors.badCharacterCode(scanner.slash);
    scanner.at = number.end;
    return { kind: 'char', code: asStored(number.code) };
  }

  private optionalSequence(): Node {
    const { scanner } = this;
    const atoms: Node[] = [];
    for (let next = scanner.peek(); next.char !== ']'; next = scanner.peek()) {
      if (next.char === '') throw errors.unclosedOptional(scanner.slash);
      if (this.isOldEngine && /^\\?(?:[(|&)]|%[([]|z\()/.test(scanner.source.slice(scanner.at))) {
        if (next.special !== '') throw errors.badOptionalItem(scanner.slash);
      }
      if (atoms.push(this.atom()) > DEEPEST_NESTING) throw errors.patternTooLong();
    }
    scanner.next();
    if (atoms.length === 0) throw errors.emptyOptional(scanner.slash);
    return atoms.reduceRight((rest, atom) => repeat(sequence([atom, rest]), 0, 1), sequence([]));
  }
}

export function parsePattern(source: Bytes, options: ParseOptions): Tree {
  return new Parser(source, options).parse();
}
