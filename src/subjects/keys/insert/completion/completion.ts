// Vim's own completion in Insert mode; see `:help ins-completion`.
import { charClassesOf, type Stroke } from '../../../../core/display';
import { announceMode } from '../../../../core/editor';
import type { TextBuffer, Window } from '../../../../core/model';
import { type Context, literalKeys } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { hasItem } from '../../../../core/optionTable';
import { ignoresCase } from '../../../../core/patterns';
import { type Bytes, charStart, countChars, K, splitChars } from '../../../../foundations/text';
import { Dict } from '../../../../foundations/values';
import { insertChars } from '../../../editing/regions';
import { wrapInserted } from '../characters';
import { eraseTo, putCharacter } from '../replacing';
import type { InsertSession } from '../session';
import { type Candidate, commonStart, describeCandidate, withoutRepeats } from './candidates';
import { showInfo } from './info';
import { type CompletionKind, Menu } from './menu';
import { menuBox } from './menuBox';
import { menuPlace } from './menuPlace';
import type { Source } from './sources';
import type { Query } from './words';

export interface CompletionRequest {
  readonly kind: CompletionKind;
  readonly source: Source;
  readonly isBackward?: boolean;
  /** The completion that this one extends, as a second CTRL-X CTRL-N adds the following word. */
  readonly addsTo?: Query;
  /** 'autocomplete' started it. */
  readonly isAutomatic?: boolean;
}

export class Completion {
  menu: Menu | undefined = undefined;
  /** CTRL-X was typed, and waits for the key that says what to do; or it is scrolling. */
  prefix: 'ctrl_x' | 'scroll' | undefined = undefined;
  /**
   * The menu that was open when CTRL-X was typed. The same kind of completion carries on from it.
   */
  interrupted: Menu | undefined = undefined;
  /** The text behind the cursor that `preinsert` shows, and that only accepting keeps. */
  preinserted: Bytes = '';
  /** How many more times CTRL-X was typed, as in CTRL-X CTRL-X CTRL-N. */
  extraPrefixes = 0;
  private source: Source | undefined = undefined;
  /** The text that the menu belongs to. */
  private buffer: TextBuffer | undefined = undefined;

  constructor(readonly session: InsertSession) {}

  get isVisible(): boolean {
    return this.wantsMenu && this.menu?.shown.length !== 0;
  }

  /** The menu would show, if anything in it matched. */
  private get wantsMenu(): boolean {
    const { menu } = this;
    if (!menu || menu.all.length === 0 || !this.hasMenu) return false;
    return (
      menu.isAutomatic || this.hasFlag('menuone') || (this.hasFlag('menu') && menu.all.length > 1)
    );
  }

  get hasMenu(): boolean {
    if (this.session.context.frontEnd.canShowMenu?.() === false) return false;
    return this.menu?.isAutomatic || this.hasFlag('menu') || this.hasFlag('menuone');
  }

  /** The text from the menu's start up to the cursor. */
  get inserted(): Bytes {
    return this.session.head.slice(this.menu?.start.col);
  }

  begin({
    kind,
    source,
    isBackward = false,
    addsTo,
    isAutomatic = false,
  }: CompletionRequest): void {
    const { session } = this;
    const { context } = session;
    session.beginChange();
    this.prefix = undefined;
    const col =
      addsTo && kind !== 'whole_line' ? addsTo.start.col : source.start(context, session.head);
    if (col === undefined) return this.announce();
    const menu = new Menu(
      kind,
      { line: session.window.cursor.line, col },
      session.head.slice(col),
      [],
    );
    Object.assign(menu, { isBackward, isAutomatic, isAfterNonWord: menu.original === '' });
    Object.assign(this, { menu, source, buffer: session.buffer });
    this.announce();
    this.search(menu, addsTo && { ...addsTo, start: menu.start });
    if (menu.all.length === 0 && isAutomatic) {
      this.menu = undefined;
      return this.announce();
    }
    if (menu.shown.length === 0) context.messages.list('-- Pattern not found');
    this.chooseFirst(menu);
  }

  /** `complete()` */
  offer(col: number, candidates: readonly Candidate[]): void {
    const { session } = this;
    this.finish('discard');
    if (session.hasMoved) session.beginChange();
    const start = { line: session.window.cursor.line, col: Math.min(col, session.head.length) };
    const menu = new Menu('eval', start, session.head.slice(start.col), withoutRepeats(candidates));
    Object.assign(this, { menu, source: undefined, prefix: undefined, buffer: session.buffer });
    this.announce();
    this.chooseFirst(menu);
  }

  /** A command may have gone to another buffer, whose text must be left alone. */
  dropIfElsewhere(): void {
    if (!this.menu || this.buffer === this.session.buffer) return;
    this.menu = this.source = undefined;
    this.preinserted = '';
    this.announce();
  }

  /** Selects another candidate, and with `inserts`, puts it in the text. */
  step(count: number, inserts: boolean): void {
    const { menu } = this;
    if (!menu) return;
    menu.step(count);
    const showsAhead = this.preinserts(menu);
    menu.isNarrowing = !inserts || !menu.selected || showsAhead;
    menu.enterSelects = !inserts && this.isVisible;
    const typed = menu.isLongest ? menu.original : menu.leader;
    if (inserts) this.put(menu.isNarrowing ? typed : menu.selectedText);
    this.announceChoice(menu);
  }

  /** The typed text has become `leader`, by typing or erasing. */
  narrow(leader: Bytes): void {
    const { menu } = this;
    if (!menu) return;
    this.put(leader);
    const isWider = !leader.startsWith(menu.searched);
    menu.leader = leader;
    menu.isLongest = false;
    const { searched } = menu;
    if (isWider && this.source) {
      menu.answers.clear();
      menu.isBackward = false;
    }
    if (menu.refreshes || (isWider && this.source)) this.search(menu);
    else this.filter(menu);
    if (!isWider) menu.searched = searched;
    const isWithdrawn =
      !isWider && menu.kind === 'keyword' && menu.selected && !menu.all.includes(menu.selected);
    if (isWithdrawn) menu.selected = undefined;
    const keepsChoice =
      menu.selected &&
      menu.shown.includes(menu.selected) &&
      menu.isNarrowing &&
      leader !== menu.original &&
      !this.hasFlag('fuzzy') &&
      !this.preinserts(menu);
    const selects =
      this.preinserts(menu) ||
      (!this.selectsNothing(menu) &&
        (this.hasFlag('noinsert') || this.hasFlag('fuzzy') || menu.selected !== undefined));
    if (!keepsChoice) menu.selected = selects ? menu.shown.at(menu.isBackward ? -1 : 0) : undefined;
    menu.isNarrowing = menu.wasNarrowed = true;
    menu.enterSelects = menu.selected !== undefined && this.isVisible && !this.preinserts(menu);
    this.announceChoice(menu);
  }

  /** Ends it: `accept` inserts the selected candidate, and `cancel` goes back to the typed text. */
  finish(reason: 'accept' | 'cancel' | 'discard'): void {
    this.dropIfElsewhere();
    const { menu, session, preinserted } = this;
    const { autocommands, vimVariables } = session.context;
    if (!menu) return;
    const kept = {
      accept: menu.selected ? menu.selectedText : menu.leader + preinserted,
      cancel: menu.leader,
      discard: this.inserted,
    };
    this.put(kept[reason]);
    const chosen =
      reason !== 'cancel' && menu.selectedText === this.inserted ? menu.selected : undefined;
    if (menu.all.length > 0)
      vimVariables.set('completed_item', chosen ? describeCandidate(chosen) : new Dict());
    this.settle(menu);
    if (menu.kind !== 'whole_line') wrapInserted(session);
    autocommands.fire('CompleteDonePre');
    this.menu = this.source = undefined;
    this.announce();
    const data = Dict.of({
      complete_word: reason === 'accept' ? (chosen?.word ?? '') : '',
      complete_type: menu.kind,
    });
    autocommands.fire('CompleteDone', { data });
  }

  announce(): void {
    const { context } = this.session;
    context.mode.completion = this.menu ? 'c' : this.prefix === 'ctrl_x' ? 'x' : '';
    if (!this.menu) showInfo(this.session, undefined);
    announceMode(context);
  }

  private hasFlag(flag: string): boolean {
    return hasItem(this.session.buffer.options.get(opt.completeopt), flag);
  }

  private preinserts(menu: Menu): boolean {
    return (
      this.hasFlag('preinsert') &&
      !this.hasFlag('fuzzy') &&
      (menu.isAutomatic || this.hasFlag('menuone'))
    );
  }

  private selectsNothing(menu: Menu): boolean {
    return this.hasFlag('noselect') || (menu.isAutomatic && !this.preinserts(menu));
  }

  private search(menu: Menu, addsTo?: Query): void {
    const { leader: typed, start, isBackward, isAutomatic, kind } = menu;
    const isFromText = kind === 'keyword' || kind === 'whole_line';
    const isFuzzy =
      this.hasFlag('fuzzy') && !addsTo && (isFromText || kind === 'dictionary' || kind === 'files');
    const asksFunctions =
      kind === 'keyword' && /(?:^|,) *[Fo]/.test(this.session.buffer.options.get(opt.complete));
    const hidesTyped =
      kind === 'function' || kind === 'omni' || (this.session.kind !== 'i' && !asksFunctions);
    const query = addsTo
      ? { ...addsTo, isBackward, isAdding: true }
      : { start, typed, isBackward, isFuzzy, isAutomatic, answers: menu.answers };
    // Vim takes the typed text out of the line before it calls 'completefunc', or searches in
    // Replace mode.
    if (hidesTyped) this.put('');
    try {
      const answer = this.source?.find(this.session.context, query);
      const found = withoutRepeats(answer?.candidates ?? []);
      menu.adopt(isBackward && isFromText ? found.reverse() : found, this.session.head);
      if (isFuzzy)
        menu.keepFuzzyMatches(charClassesOf(this.session.buffer), !this.hasFlag('nosort'));
      menu.refreshes = answer?.refreshes ?? false;
      const isOwnFilter = menu.refreshes && kind !== 'keyword';
      if (isFuzzy || isAutomatic || (menu.leader !== menu.original && !isOwnFilter))
        this.filter(menu);
    } finally {
      if (hidesTyped) this.put(typed);
    }
  }

  private filter(menu: Menu): void {
    const { buffer, context } = this.session;
    if (this.hasFlag('fuzzy') && menu.kind !== 'thesaurus')
      return menu.narrowFuzzily(charClassesOf(buffer), !this.hasFlag('nosort'));
    const isFromText = menu.kind === 'keyword' || menu.kind === 'whole_line';
    menu.narrow(
      isFromText && !buffer.options.get(opt.infercase) && !ignoresCase(context, menu.leader),
    );
  }

  private chooseFirst(menu: Menu): void {
    const isLongest =
      this.hasFlag('longest') &&
      !menu.isAutomatic &&
      menu.kind !== 'thesaurus' &&
      menu.shown.length > 0;
    if (!isLongest && !this.selectsNothing(menu))
      return this.step(menu.isBackward ? -1 : 1, !this.hasFlag('noinsert'));
    if (isLongest) {
      const closest = menu.shown.filter(({ word }) => word.startsWith(menu.original));
      const common = commonStart(
        this.hasFlag('fuzzy') && closest.length > 0 ? closest : menu.shown,
      );
      const isLonger =
        this.hasFlag('fuzzy') && menu.shown.length > 1
          ? common.startsWith(menu.original)
          : countChars(common) >= countChars(menu.original);
      if (isLonger) this.put((menu.leader = common));
      menu.isLongest = !this.hasFlag('fuzzy');
      if (menu.shown.length === 1 && menu.leader === common) menu.selected = menu.shown[0];
    }
    menu.isNarrowing = true;
    menu.wasNarrowed = isLongest;
    this.announceChoice(menu);
  }

  private put(text: Bytes): void {
    const { session, menu } = this;
    this.showAhead('');
    if (!menu || text === this.inserted) return;
    session.beginChange();
    eraseTo(session, menu.start.col);
    for (const char of splitChars(text)) putCharacter(session, char);
    const isChosen = menu.selected && menu.selectedText === text;
    session.context.vimVariables.set(
      'completed_item',
      isChosen && menu.selected ? describeCandidate(menu.selected) : new Dict(),
    );
  }

  private showAhead(text: Bytes): void {
    const { session, preinserted } = this;
    const { cursor } = session.window;
    if (text === preinserted) return;
    session.splice(cursor.col, cursor.col + preinserted.length, text);
    session.window.cursor = cursor;
    this.preinserted = text;
  }

  /** `.` erases what differs from the typed text and types the rest. Line breaks in it become real. */
  private settle({ original, start }: Menu): void {
    const { session, inserted } = this;
    if (inserted !== original) session.typing.keepIndent();
    let same = 0;
    while (same < original.length && original[same] === inserted[same]) same++;
    same = charStart(original, same);
    const added = inserted.slice(same).split('\n').map(literalKeys).join('\n');
    session.record(K.BS.repeat(countChars(original.slice(same))) + added);
    if (!inserted.includes('\n')) return;
    session.splice(start.col, session.head.length, '');
    session.window.cursor = insertChars(session.window, start, inserted.split('\n'));
  }

  /** What all candidates start with. A lone one is not made to repeat the text behind the cursor. */
  private commonAhead(menu: Menu): Bytes {
    const common = commonStart(menu.shown.map((each) => ({ ...each, word: menu.textWith(each) })));
    const { line, head } = this.session;
    const behind = line.slice(head.length + this.preinserted.length);
    const repeats =
      menu.shown.length === 1 && behind !== '' && common.slice(menu.leader.length).endsWith(behind);
    return repeats ? common.slice(0, -behind.length) : common;
  }

  private announceChoice(menu: Menu): void {
    const { autocommands, command } = this.session.context;
    const showsCommon =
      menu.isAutomatic && this.hasFlag('longest') && !this.hasFlag('fuzzy') && !menu.selected;
    const ahead = showsCommon
      ? this.commonAhead(menu)
      : this.preinserts(menu)
        ? menu.selectedText
        : '';
    if (menu.isNarrowing && (menu.leader !== '' || !menu.wasNarrowed))
      this.showAhead(ahead.startsWith(menu.leader) ? ahead.slice(menu.leader.length) : '');
    showInfo(this.session, this.isVisible ? menu : undefined);
    if (!this.wantsMenu || !autocommands.has('CompleteChanged')) return;
    const item = menu.selected ? describeCandidate(menu.selected) : new Dict();
    command.textLockDepth++;
    try {
      autocommands.fire('CompleteChanged', {
        data: Dict.of({
          completed_item: item,
          ...(this.isVisible && menuPlace(this.session, menu)),
        }),
      });
    } finally {
      command.textLockDepth--;
    }
  }
}

export const completionOf = ({
  modes: { insert },
}: Pick<Context, 'modes'>): Completion | undefined =>
  insert.completion instanceof Completion ? insert.completion : undefined;

export function menuStrokes(completion: Completion | undefined, window: Window): Stroke[] {
  if (!completion?.menu || !completion.isVisible || completion.session.window !== window) return [];
  return [menuBox(completion.session, completion.menu)];
}
