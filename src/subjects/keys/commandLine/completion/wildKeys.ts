// The keys of completion; see `:help cmdline-completion`, 'wildmode' and 'wildmenu'.
import type { Context, EditedLine } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import {
  type Bytes,
  charStart,
  clamp,
  ctrl,
  foldedCase,
  K,
  type Key,
  parseKeys,
} from '../../../../foundations/text';
import type { Ending, LineHelper } from '../session';
import { asTyped, findCandidates } from './candidates';
import { listCandidates } from './listing';
import { locate } from './locate';
import { searchWords } from './searchWords';
import type { Spot } from './spot';
import { keyOfNumber } from './wildChar';

const KEYPAD_PAGES: Readonly<Record<Key, Key>> = {
  [parseKeys('<kPageUp>')]: K.PageUp,
  [parseKeys('<kPageDown>')]: K.PageDown,
};
const ENDING_KEYS: readonly Key[] = [K.CR, K.NL, K.Esc, ctrl('c')];

/** The completion of one word, from the first Tab until a key that is not for completion. */
interface Round {
  readonly spot: Spot;
  readonly typed: Bytes;
  readonly original: Bytes;
  readonly names: readonly Bytes[];
  /** The candidates, escaped for the command line. */
  readonly items: readonly Bytes[];
  selected: number;
  isMenu: boolean;
  /** How often 'wildchar' has been typed again, which selects the part of 'wildmode'. */
  stage: number;
  hasListed: boolean;
}

function commonStart(items: readonly Bytes[], ignoresCase: boolean): Bytes {
  const [first, ...others] = ignoresCase ? items.map(foldedCase) : items;
  let length = 0;
  while (length < first.length && others.every((other) => other[length] === first[length]))
    length++;
  return items[0].slice(0, charStart(items[0], length));
}

export class WildKeys implements LineHelper {
  private round: Round | undefined = undefined;
  private lastKey: Key = '';

  constructor(
    private readonly context: Context,
    private readonly line: EditedLine,
  ) {}

  handle(given: Key): boolean | Ending {
    const key = KEYPAD_PAGES[given] ?? given;
    if (key === K.Ignore || key === K.Cmd) return false;
    const repeatsEscape = key === K.Esc && this.lastKey === K.Esc;
    this.lastKey = key;
    if (this.isWildChar(key) && repeatsEscape) return 'cancelled';
    const isHandled = this.isWildChar(key)
      ? this.complete()
      : (this.round && this.navigate(key, this.round)) || this.start(key);
    // CmdlineLeavePre can still ask what was on offer.
    if (isHandled || !ENDING_KEYS.includes(key)) this.publish();
    return isHandled;
  }

  settle(): void {
    const { line } = this;
    if (!line.wantsCompletion) return;
    line.wantsCompletion = false;
    const { commandLine, input } = this.context;
    if (this.round || !commandLine.isWatched || /^[\d\s]*$/.test(line.text) || input.hasStuffed)
      return;
    this.complete(true);
    this.publish();
  }

  finish(): void {
    this.line.candidates = undefined;
  }

  private publish(): void {
    const { round, line } = this;
    if (round)
      line.candidates = {
        items: round.items,
        selected: round.selected,
        isMenu: round.isMenu,
        original: round.original,
      };
    else line.candidates &&= { ...line.candidates, items: [], isMenu: false };
  }

  private isWildChar(key: Key): boolean {
    const { options, input } = this.context;
    if (key === keyOfNumber(options.get(opt.wildcharm))) return true;
    return input.wasTyped && key === keyOfNumber(options.get(opt.wildchar));
  }

  private behaviours(stage: number): string[] {
    const parts = this.context.options.get(opt.wildmode).split(',');
    return parts[Math.min(stage, parts.length - 1)].split(':');
  }

  /** `undefined` where nothing completes. */
  private gather(): Round | undefined {
    const { context, line } = this;
    const spot = locate(context, line);
    if (!spot) return undefined;
    const typed = line.text.slice(spot.start, line.cursor);
    const request = { spot, line: line.text, cursor: line.cursor, appliesIgnore: true };
    const names =
      spot.kind === 'searchPattern'
        ? searchWords(context, line, typed)
        : findCandidates(context, request);
    const items = names.map((name) => asTyped(context, spot, typed, name));
    return {
      spot,
      typed,
      names,
      items,
      original: line.text,
      selected: -1,
      isMenu: false,
      stage: 0,
      hasListed: false,
    };
  }

  private put(round: Round, text: Bytes): void {
    this.line.replace(round.spot.start, this.line.cursor, text);
  }

  private select(round: Round, index: number): void {
    const places = round.items.length + 1;
    round.selected = ((index + 1 + places) % places) - 1;
    this.put(round, round.items[round.selected] ?? round.typed);
  }

  /** Gives whether that made the word longer. */
  private putLongest(round: Round): boolean {
    const { options } = this.context;
    const ignoresCase =
      /^(?:file|dir|buffer|shellcmd)/.test(round.spot.kind) &&
      (options.get(opt.fileignorecase) || options.get(opt.wildignorecase));
    const longest = commonStart(round.items, ignoresCase);
    const stem = round.typed.replace(/[*?].*/, '');
    if (longest.length >= stem.length) this.put(round, longest);
    return longest.length > round.typed.length;
  }

  private list(round: Round): void {
    if (!round.hasListed) listCandidates(this.context, round.spot, round.names);
    round.hasListed = true;
  }

  private complete(isQuiet = false): boolean {
    if (this.round) {
      this.advance(this.round, this.behaviours(++this.round.stage));
      return true;
    }
    const round = this.gather();
    // In `:map x<Tab>` with nothing to complete, Vim inserts the Tab as part of the new mapping.
    const isForMapping = /^(?:mapping|abbreviation)$/.test(round?.spot.kind ?? '');
    if (!round || (isForMapping && round.items.length === 0)) return isQuiet;
    const behaviours = this.behaviours(0);
    if (round.items.length === 0) {
      if (!isQuiet) this.context.input.beep();
    } else if (round.items.length === 1 && !behaviours.includes('noselect')) {
      this.select(round, 0);
      this.line.candidates = { items: [], selected: 0, isMenu: false, original: round.original };
    } else {
      this.begin((this.round = round), behaviours);
    }
    return true;
  }

  private begin(round: Round, behaviours: readonly string[]): void {
    const has = (behaviour: string): boolean => behaviours.includes(behaviour);
    round.isMenu = this.context.options.get(opt.wildmenu) && (has('full') || has('noselect'));
    if (has('list')) this.list(round);
    if (!has('longest')) {
      if (!has('noselect') && (has('full') || !has('list'))) this.select(round, 0);
    } else if (!this.putLongest(round) && !has('list') && !has('full')) {
      this.advance(round, this.behaviours(++round.stage));
    }
  }

  private advance(round: Round, behaviours: readonly string[]): void {
    if (behaviours.includes('list')) this.list(round);
    if (behaviours.includes('full')) round.isMenu = this.context.options.get(opt.wildmenu);
    if (behaviours.includes('longest')) this.putLongest(round);
    else if (behaviours.includes('full')) this.select(round, round.selected + 1);
  }

  /** The keys that mean something else while there are candidates. Any other ends the round. */
  private navigate(key: Key, round: Round): boolean {
    const isPopup = round.isMenu && this.context.options.get(opt.wildoptions).includes('pum');
    const [back, on, up, down] = isPopup
      ? [K.Up, K.Down, K.Left, K.Right]
      : [K.Left, K.Right, K.Up, K.Down];
    const isMenuKey = (wanted: Key): boolean => round.isMenu && key === wanted;
    if (key === ctrl('n') || isMenuKey(on)) this.select(round, round.selected + 1);
    else if (key === ctrl('p') || key === K.ShiftTab || isMenuKey(back))
      this.select(round, round.selected - 1);
    else if (isPopup && (key === K.PageUp || key === K.PageDown)) {
      const { options } = this.context;
      const height = Math.min(
        round.items.length,
        options.get(opt.pumheight) || options.get(opt.lines) - 1,
      );
      const page = height > 3 ? height - 2 : height;
      this.select(
        round,
        clamp(round.selected + (key === K.PageUp ? -page : page), 0, round.items.length - 1),
      );
    } else {
      this.round = undefined;
      const entersMenu =
        isMenuKey(K.CR) && round.spot.kind === 'menu' && this.line.before.endsWith('.');
      if (entersMenu) return this.complete();
      if (isMenuKey(ctrl('e')) || key === ctrl('a')) this.select(round, -1);
      if (isMenuKey(up) || isMenuKey(down)) return this.changeLevel(round, key === up);
      return isMenuKey(ctrl('e')) || isMenuKey(ctrl('y'));
    }
    return true;
  }

  /** Into the selected directory or menu, or out to the one above. */
  private changeLevel(round: Round, isUp: boolean): boolean {
    const word = this.line.text.slice(round.spot.start, this.line.cursor);
    if (!/^(?:file$|dir|shellcmd|menu)/.test(round.spot.kind)) return false;
    if (!isUp) {
      // From a file in a directory above the current one, the way down is to drop one `../`.
      const lower = /^((?:\.\.\/)*)\.\.\/[^/]*$/.exec(word);
      if (lower) this.put(round, lower[1]);
      return (lower !== null || /[/.]$/.test(word)) && this.complete();
    }
    if (round.spot.kind === 'menu') {
      const path = this.line.text.slice(0, round.spot.start);
      this.line.replace(path.replace(/(?:\\.|[^.\s])+\.$/, '').length, this.line.cursor, '');
      return this.complete();
    }
    const directory = word.replace(/[^/]*\/?$/, '');
    const isAbove = directory === '' || directory.endsWith('../');
    this.put(round, isAbove ? `${directory}../` : directory.replace(/[^/]+\/$/, ''));
    return this.complete();
  }

  /** The keys besides 'wildchar' that complete. */
  private start(key: Key): boolean {
    if (key !== K.ShiftTab && key !== ctrl('d') && key !== ctrl('a') && key !== ctrl('l'))
      return false;
    const round = this.gather();
    if (!round || (round.spot.kind === 'searchPattern' && key !== K.ShiftTab && key !== ctrl('d')))
      return false;
    if (round.items.length === 0) this.context.input.beep();
    else if (key === ctrl('d')) this.list(round);
    else if (key === ctrl('a')) this.put(round, round.items.join(round.spot.joiner ?? ' '));
    else if (key === ctrl('l')) this.putLongest(round);
    else {
      this.select(round, round.items.length - 1);
      round.isMenu = this.context.options.get(opt.wildmenu) && this.behaviours(0).includes('full');
      this.round = round.items.length > 1 ? round : undefined;
    }
    return true;
  }
}
