// The folds of one window.
import type { Editor } from '../../../core/editor';
import type { FoldView, LineChange, LineShift, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { rowsOfLine } from '../../../core/screen';
import type { LineRange } from '../../../foundations/text';
import { heldSyntax } from '../../display/syntax';
import { ComputedFolds } from './computed';
import { shiftFolds } from './edits';
import { eachFold, type Fold, foldAt, pathTo } from './fold';
import { FOLD_METHODS } from './methods';

/** With 'foldlevel' this high, as many vimrcs have it, folds need not even be worked out. */
const LEVEL_BEYOND_ALL = 20;

export class WindowFolds implements FoldView {
  /** Some fold has been opened or closed by hand. */
  isManual: boolean;
  private computed: ComputedFolds | undefined = undefined;
  private syntaxVersion: unknown = undefined;
  private isMeasuring = false;
  /** The folds at this line are to be opened, as it was typed in. */
  private typedLine = 0;

  constructor(
    private readonly editor: Editor,
    readonly window: Window,
    /** As they were last worked out. */
    readonly stored: Fold[] = [],
  ) {
    this.isManual = stored.length > 0;
    this.reset();
  }

  /** The outermost folds, up to date. */
  get folds(): Fold[] {
    if (this.window.options.get(opt.foldmethod) === 'syntax') this.followSyntax();
    this.computed?.update(this.stored);
    if (this.typedLine > 0 && !this.computed?.progress) {
      for (const fold of pathTo(this.stored, this.typedLine)) this.setState(fold, 'open');
      this.typedLine = 0;
    }
    return this.stored;
  }

  /** Everything has to be worked out again. */
  reset(): void {
    if (this.computed?.progress) return;
    const { window } = this;
    const method = FOLD_METHODS[window.options.get(opt.foldmethod)]?.(this.editor, window);
    this.computed = method && new ComputedFolds(method, window.buffer);
  }

  noteShift(shift: LineShift): void {
    if (shift.by !== 'deleted') return;
    shiftFolds(this.stored, shift);
    const { line } = this.window.cursor;
    if (!this.isBeingTypedIn || shift.after <= 0 || shift.first !== line + 1) return;
    // A line that is typed at the end of a fold belongs to it.
    for (const fold of pathTo(this.stored, line)) if (fold.last === line) fold.last += shift.after;
  }

  noteChange(change: LineChange): void {
    if (this.isBeingTypedIn) this.typedLine = change.first + change.added.length - 1;
    if (change.cause !== 'load') return this.computed?.noteChange(change);
    const { lineCount } = this.window.buffer;
    shiftFolds(this.stored, { first: lineCount + 1, last: Infinity, by: 'deleted', after: 0 });
    this.reset();
  }

  /** What `foldlevel()` gives. */
  levelAt(line: number): number {
    const progress = this.computed?.progress;
    if (progress) return line === progress.line - 1 ? progress.levelAbove : -1;
    return this.window.options.get(opt.foldenable) ? pathTo(this.folds, line).length : 0;
  }

  /** Whether it is meant to be closed, whatever its size. `depth` counts from 0. */
  isShut({ state }: Fold, depth: number): boolean {
    return state === 'level' ? depth >= this.window.options.get(opt.foldlevel) : state === 'closed';
  }

  isClosed(fold: Fold, depth: number): boolean {
    return this.isShut(fold, depth) && !this.isSmall(fold);
  }

  closedAt(line: number): LineRange | undefined {
    const { options } = this.window;
    if (this.isMeasuring || this.computed?.progress || !options.get(opt.foldenable))
      return undefined;
    if (!this.isManual && options.get(opt.foldlevel) >= LEVEL_BEYOND_ALL) return undefined;
    let fold = foldAt(this.folds, line);
    for (let depth = 0; fold && !this.isClosed(fold, depth); depth++)
      fold = foldAt(fold.children, line);
    return fold;
  }

  reveal(line: number): void {
    if (!this.closedAt(line)) return;
    for (const fold of pathTo(this.folds, line)) this.setState(fold, 'open');
  }

  setState(fold: Fold, state: 'open' | 'closed'): void {
    fold.state = state;
    this.isManual = true;
  }

  /** Opens the folds that start at this line, or closes the outermost. */
  setStateAt(line: number, isClosed: boolean): void {
    const starting = pathTo(this.folds, line).filter(({ first }) => first === line);
    for (const fold of isClosed ? starting.slice(0, 1) : starting)
      this.setState(fold, isClosed ? 'closed' : 'open');
    if (isClosed) this.window.options.set(opt.foldenable, true);
  }

  /** Every fold follows 'foldlevel' again. */
  applyLevel(): void {
    eachFold(this.stored, (fold) => (fold.state = 'level'));
    this.isManual = false;
  }

  private get isBeingTypedIn(): boolean {
    return (
      this.editor.mode.insert !== undefined && this.editor.layout.currentWindow === this.window
    );
  }

  private isSmall({ first, last }: Fold): boolean {
    const least = this.window.options.get(opt.foldminlines);
    if (last - first + 1 > least) return false;
    let rows = 0;
    this.isMeasuring = true;
    for (let line = first; line <= last; line++) rows += rowsOfLine(this.window, line);
    this.isMeasuring = false;
    return rows <= least;
  }

  private followSyntax(): void {
    const { window } = this;
    const syntax =
      window.state.peek(heldSyntax)?.syntax ?? window.buffer.state.peek(heldSyntax)?.syntax;
    const version = syntax && `${syntax.definitions.version} ${syntax.definitions.isEmpty}`;
    if (version !== this.syntaxVersion) this.reset();
    this.syntaxVersion = version;
  }
}

/** `undefined` while Vim has no folds of its own in the window. */
export const foldsIn = ({ folds }: Window): WindowFolds | undefined =>
  folds instanceof WindowFolds ? folds : undefined;

export function foldsOf(editor: Editor, window = editor.layout.currentWindow): WindowFolds {
  return (window.folds = foldsIn(window) ?? new WindowFolds(editor, window));
}

export interface FoldRange extends LineRange {
  readonly isClosed: boolean;
}

/** For the front end: every fold, with parents before their children. */
export function foldRanges(window: Window): FoldRange[] {
  const folds = foldsIn(window);
  const ranges: FoldRange[] = [];
  const isEnabled = window.options.get(opt.foldenable);
  eachFold(folds?.folds ?? [], (fold, depth) => {
    ranges.push({
      first: fold.first,
      last: fold.last,
      isClosed: isEnabled && folds?.isClosed(fold, depth) === true,
    });
  });
  return ranges;
}
