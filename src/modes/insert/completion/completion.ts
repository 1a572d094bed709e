// Vim's own completion in Insert mode; see `:help ins-completion`.
import type { Bytes } from '../../../base/bytes';
import { K } from '../../../base/keys';
import { charStart, countChars, splitChars } from '../../../base/utf8';
import { textCells } from '../../../base/width';
import { charClassesOf } from '../../../editor/charClasses';
import { announceMode } from '../../../editor/modeEvents';
import { modeOf } from '../../../editor/modeState';
import { cellSpan } from '../../../model/screen/columns';
import { gutterWidth } from '../../../model/screen/gutter';
import { rowsOfLines } from '../../../model/screen/viewport';
import * as opt from '../../../options/all';
import { hasItem } from '../../../options/commaList';
import { Dict } from '../../../value/value';
import { literalKeys } from '../../normal/repeat';
import { putCharacter } from '../characters';
import { eraseTo } from '../erase';
import type { InsertSession } from '../session';
import { type Candidate, commonStart, describeCandidate, withoutRepeats } from './candidates';
import { type CompletionKind, Menu } from './menu';
import type { Source } from './sources';
import type { Query } from './words';

export class Completion {
  menu: Menu | undefined = undefined;
  /** CTRL-X was typed, and waits for the key that says what to do; or it is scrolling. */
  prefix: 'ctrl_x' | 'scroll' | undefined = undefined;
  /** What CTRL-X interrupted, which the same completion then carries on from. */
  interrupted: Menu | undefined = undefined;
  private source: Source | undefined = undefined;
  /** The text from the menu's start on, as `.` would have typed it so far. */
  private recorded: Bytes = '';

  constructor(readonly session: InsertSession) {}

  get isVisible(): boolean {
    const count = this.menu?.shown.length ?? 0;
    return this.hasFlag('menuone')
      ? count > 0
      : this.hasFlag('menu') && count > 0 && (this.menu?.all.length ?? 0) > 1;
  }

  get hasMenuFlag(): boolean {
    return this.hasFlag('menu') || this.hasFlag('menuone');
  }

  /** The text from the menu's start up to the cursor. */
  get inserted(): Bytes {
    return this.session.head.slice(this.menu?.start.col);
  }

  hasFlag(flag: string): boolean {
    return hasItem(this.session.buffer.options.get(opt.completeopt), flag);
  }

  /** Looks for candidates. With `addsTo`, for what follows the text that that completion left. */
  begin(kind: CompletionKind, source: Source, isBackward: boolean, addsTo?: Query): void {
    const { session } = this;
    const { context } = session;
    session.beginChange();
    session.typing.keepIndent();
    this.prefix = undefined;
    const { line } = session.window.cursor;
    const col =
      addsTo && kind === 'keyword' ? addsTo.start.col : source.start(context, session.head);
    if (col === undefined) return this.announce();
    const menu = new Menu(kind, { line, col }, session.head.slice(col), []);
    Object.assign(this, { menu, source, recorded: menu.original });
    menu.isBackward = isBackward;
    this.announce();
    this.search(menu, addsTo && { ...addsTo, start: menu.start });
    if (menu.shown.length === 0) context.messages.list('-- Pattern not found');
    this.chooseFirst(menu);
  }

  /** `complete()` */
  offer(col: number, candidates: readonly Candidate[]): void {
    const { session } = this;
    this.finish('discard');
    session.beginChange();
    const start = { line: session.window.cursor.line, col: Math.min(col, session.head.length) };
    const menu = new Menu('eval', start, session.head.slice(start.col), withoutRepeats(candidates));
    Object.assign(this, { menu, source: undefined, recorded: menu.original });
    this.announce();
    this.chooseFirst(menu);
  }

  /** Selects another candidate, and with `inserts`, puts it in the text. */
  step(count: number, inserts: boolean): void {
    const { menu } = this;
    if (!menu) return;
    menu.step(count);
    menu.isNarrowing = !inserts || !menu.selected;
    menu.enterSelects = !inserts && this.isVisible;
    if (inserts) this.put(menu.selected?.word ?? menu.leader);
    this.announceChoice();
  }

  /** The typed text has become `leader`, by typing or erasing. */
  narrow(leader: Bytes): void {
    const { menu } = this;
    if (!menu) return;
    this.put(leader);
    const isWider = !leader.startsWith(menu.original);
    menu.leader = leader;
    if (menu.refreshes || (isWider && this.source)) this.search(menu);
    else this.filter(menu, leader);
    const keepsChoice =
      menu.selected &&
      menu.shown.includes(menu.selected) &&
      menu.isNarrowing &&
      !this.hasFlag('fuzzy');
    const selects =
      !this.hasFlag('noselect') && (menu.selected !== undefined || this.hasFlag('noinsert'));
    if (!keepsChoice) menu.selected = selects ? menu.shown.at(menu.isBackward ? -1 : 0) : undefined;
    menu.isNarrowing = true;
    menu.enterSelects = menu.selected !== undefined && this.isVisible;
    this.announceChoice();
  }

  /** Ends it: `accept` inserts the selected candidate, and `cancel` goes back to the typed text. */
  finish(reason: 'accept' | 'cancel' | 'discard'): void {
    const { menu, session } = this;
    const { autocommands, vimVariables } = session.context;
    if (!menu) return;
    if (reason === 'cancel') this.put(menu.leader);
    if (reason === 'accept') this.put(menu.selected?.word ?? menu.leader);
    this.record();
    const chosen =
      reason !== 'cancel' && menu.selected?.word === this.inserted ? menu.selected : undefined;
    vimVariables.set('completed_item', chosen ? describeCandidate(chosen) : new Dict());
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
    modeOf(context).completion = this.prefix === 'ctrl_x' ? 'x' : this.menu ? 'c' : '';
    announceMode(context);
  }

  private search(menu: Menu, addsTo?: Query): void {
    const { context } = this.session;
    const { leader: typed, start, isBackward, kind } = menu;
    const isFuzzy =
      this.hasFlag('fuzzy') &&
      !addsTo &&
      (kind === 'keyword' || kind === 'whole_line' || kind === 'dictionary');
    const isByFunction = kind === 'function' || kind === 'omni';
    // A function is asked while the typed text is out of the line.
    if (isByFunction) this.put('');
    try {
      const answer = this.source?.find(
        context,
        addsTo ? { ...addsTo, isBackward, isAdding: true } : { start, typed, isBackward, isFuzzy },
      );
      const found = withoutRepeats(answer?.candidates ?? []);
      const isFoundInOrder = kind === 'keyword' || kind === 'whole_line';
      menu.shown = menu.all = isBackward && isFoundInOrder ? found.reverse() : found;
      menu.refreshes = answer?.refreshes ?? false;
      if (isFuzzy || (typed !== menu.original && !menu.refreshes)) this.filter(menu, typed);
    } finally {
      if (isByFunction) this.put(typed);
    }
  }

  private filter(menu: Menu, leader: Bytes): void {
    if (!this.hasFlag('fuzzy')) return menu.narrow(leader);
    menu.narrowFuzzily(leader, charClassesOf(this.session.buffer), !this.hasFlag('nosort'));
  }

  private chooseFirst(menu: Menu): void {
    if (this.hasFlag('longest') && menu.shown.length > 0) {
      const common = commonStart(menu.shown);
      const isEnough = menu.kind !== 'eval' && countChars(common) >= countChars(menu.original);
      if (isEnough) this.put((menu.leader = common));
      menu.isNarrowing = true;
      if (menu.shown.length === 1 && isEnough) menu.selected = menu.shown[0];
      return this.announceChoice();
    }
    menu.isNarrowing = this.hasFlag('noselect');
    if (menu.isNarrowing) return this.announceChoice();
    this.step(menu.isBackward ? -1 : 1, !this.hasFlag('noinsert') || !this.isVisible);
  }

  private put(text: Bytes): void {
    const { session, menu } = this;
    if (!menu || text === this.inserted) return;
    eraseTo(session, menu.start.col);
    for (const char of splitChars(text)) putCharacter(session, char);
    session.context.vimVariables.set(
      'completed_item',
      menu.selected?.word === text ? describeCandidate(menu.selected) : new Dict(),
    );
  }

  /** `.` erases what differs from the typed text, and types the rest. */
  private record(): void {
    const { recorded, inserted } = this;
    let same = 0;
    while (same < recorded.length && recorded[same] === inserted[same]) same++;
    same = charStart(recorded, same);
    this.session.record(
      K.BS.repeat(countChars(recorded.slice(same))) + literalKeys(inserted.slice(same)),
    );
    this.recorded = inserted;
  }

  private announceChoice(): void {
    const { menu } = this;
    const { autocommands, command } = this.session.context;
    if (!menu || !this.isVisible || !autocommands.has('CompleteChanged')) return;
    const item = menu.selected ? describeCandidate(menu.selected) : new Dict();
    command.textLockDepth++;
    try {
      autocommands.fire('CompleteChanged', {
        data: Dict.of({ completed_item: item, ...menuPlace(this.session, menu) }),
      });
    } finally {
      command.textLockDepth--;
    }
  }
}

/** Where Vim would draw the menu, as `pum_getpos()` gives it. */
export function menuPlace(
  { window, context }: InsertSession,
  menu: Menu,
): Record<string, number | boolean> {
  const { options } = context;
  const size = menu.shown.length;
  const row = rowsOfLines(window, window.topLine, menu.start.line);
  const height = Math.min(
    size,
    options.get(opt.pumheight) || size,
    Math.max(options.get(opt.lines) - 1 - row, row - 1),
  );
  const widest = Math.max(
    0,
    ...menu.shown.map(({ word, abbr, kind, menu: extra }) =>
      textCells([abbr || word, kind, extra].filter(Boolean).join(' ')),
    ),
  );
  const width = Math.max(options.get(opt.pumwidth), widest + 1);
  return {
    height,
    width,
    row,
    col: gutterWidth(window) + cellSpan(window, menu.start).start,
    size,
    scrollbar: height < size,
  };
}
