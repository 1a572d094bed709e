import { LineStore, type TextBuffer } from '../../../core/model';
import type { Bytes, Position } from '../../../foundations/text';
import {
  type DocumentSnapshot,
  PLAIN_LANGUAGES,
  type Point,
  type Selection,
  type TextEdit,
} from '../../protocol';
import { OutsideSteps } from '../documents/outsideSteps';
import { documentLineCount, documentLines, endsInNewline } from './bufferText';
import { carrierFor } from './carrying';
import { difference, refined } from './difference';
import { disguised } from './disguise';
import { Fitness } from './fitness';
import {
  acrossSplice,
  addsNothing,
  rebase,
  removesNothing,
  type Splice,
  splicedLines,
  textUnder,
} from './splices';
import { characterAt, columnAt } from './columns';
import { areSameEdits, linesFromWire, linesToWire, withCarriageReturns, withEdits } from './wire';

/** `file` is saved by VS Code; `untitled` has no file yet; `scratch` is under our own scheme. */
export type DocumentKind = 'file' | 'untitled' | 'scratch';

/**
 * - `inStep`: each side takes the other's changes.
 * - `reread`: the buffer has just read its file anew, which the document is about to do by itself.
 * - `olderFile`: in step again, but VS Code has not read the file, and so may refuse to save.
 */
export type MirrorPhase = 'inStep' | 'reread' | 'olderFile';

/** Selections in the text of one version of a document. */
export interface Placed {
  readonly selections: readonly Selection[];
  readonly version: number | undefined;
}

const hasCr = (lines: readonly Bytes[]): boolean => lines.some((line) => line.includes('\r'));

const hasOnlyRealStandIns = (lines: readonly Bytes[]): boolean =>
  !hasCr(lines) && lines.some((line) => withCarriageReturns(line) !== line);

/** Ties a buffer to a document. It keeps the document's text, to know what each side has yet to see. */
export class Mirror {
  readonly uri: string;
  version: number;
  isDirty: boolean;
  usesCrLf: boolean;
  encoding: string;
  languageId: string;
  phase: MirrorPhase = 'inStep';
  /** Text was typed into the empty document, which has yet to get Vim's final newline. */
  isOwedNewline = false;
  /** The user set the filetype by a command, so it overrules VS Code's language. */
  hasChosenFiletype = false;
  /** How a document of our own scheme was named and made. See `formOf`. */
  form: string | undefined = undefined;
  readonly outsideSteps = new OutsideSteps();
  private readonly shadow: LineStore;
  // How many lines at each end are known to be the same on both sides.
  private sameHead = 0;
  private sameTail = 0;
  private hadFinalNewline: boolean;
  private readonly fitness: Fitness;
  /** A stand-in that comes from the document, as when VS Code copies a line, means a carriage return. */
  private showsCr: boolean;
  /** The places that `carry` is moving. */
  private carried: Position[] = [];
  /** Where they were when the document last held the buffer's text, as of this `changedTick`. */
  private readonly inStep = new WeakMap<Placed, Pick<Placed, 'selections'> & { tick: number }>();
  private readonly unsubscribe: () => void;

  /** `lines` are the snapshot's, if the caller has them already. */
  constructor(
    readonly buffer: TextBuffer,
    readonly kind: DocumentKind,
    /** The name that the buffer had. With another, it needs another document. */
    readonly name: Bytes | undefined,
    snapshot: DocumentSnapshot,
    lines = linesFromWire(snapshot.text),
  ) {
    ({ uri: this.uri, version: this.version, isDirty: this.isDirty } = snapshot);
    ({ usesCrLf: this.usesCrLf, languageId: this.languageId } = snapshot);
    this.encoding = snapshot.encoding;
    this.showsCr = kind === 'scratch' && !hasOnlyRealStandIns(buffer.lines());
    this.shadow = new LineStore(this.showsCr ? lines.map(withCarriageReturns) : lines);
    this.hadFinalNewline = endsInNewline(buffer);
    this.fitness = new Fitness(buffer);
    this.unsubscribe = buffer.changed.subscribe((change) => {
      const { first, added } = change;
      if (kind !== 'scratch') this.fitness.noteChange(change, this.encoding);
      this.narrow(first - 1, documentLineCount(buffer) - (first - 1) - added.length);
    });
  }

  release(): void {
    this.unsubscribe();
  }

  /** Whether saving the document would write the buffer's text. */
  holdsText(): boolean {
    return this.fitness.holds(this.encoding);
  }

  /** The edits that would make the document equal to the buffer, in order. */
  unsent(): Splice[] {
    const { buffer, shadow } = this;
    const count = documentLineCount(buffer);
    if (this.hadFinalNewline !== endsInNewline(buffer)) this.narrow(buffer.lineCount - 1, 0);
    this.hadFinalNewline = endsInNewline(buffer);
    if (this.sameHead === Infinity) return [];
    const most = Math.min(count, shadow.length);
    let head = Math.min(this.sameHead, most);
    let tail = Math.min(this.sameTail, most - head);
    while (head + tail < most && shadow.get(head) === buffer.line(head + 1)) head++;
    while (head + tail < most && shadow.get(shadow.length - 1 - tail) === buffer.line(count - tail))
      tail++;
    if (head + tail === count && count === shadow.length) {
      this.sameHead = this.sameTail = Infinity;
      return [];
    }
    [this.sameHead, this.sameTail] = [head, tail];
    // For a pure insertion or deletion, take in a line on each side: `difference` needs one in both
    // texts.
    if (head + tail === most) [head, tail] = [Math.max(head - 1, 0), Math.max(tail - 1, 0)];
    const before = shadow.slice(head, shadow.length - tail);
    return difference(head + 1, before, documentLines(buffer, head + 1, count - tail));
  }

  toEdits(splices: readonly Splice[]): TextEdit[] {
    const lineAt = (line: number): Bytes | undefined =>
      line >= 1 && line <= this.shadow.length ? this.shadow.get(line - 1) : undefined;
    return disguised(splices, lineAt).map(({ start, end, lines }) => ({
      start: this.toPoint(start),
      end: this.toPoint(end),
      text: linesToWire(lines),
    }));
  }

  /** Moves the selections along with what `change` does to the document's text. */
  carry(all: readonly Placed[], change: () => void): void {
    const tickInStep = (): number => (this.unsent().length === 0 ? this.buffer.changedTick : NaN);
    for (const placed of all) {
      const tick = tickInStep();
      if (tick >= 0) this.inStep.set(placed, { selections: placed.selections, tick });
    }
    const ends = all.flatMap(({ selections }) => selections.flatMap((s) => [s.anchor, s.active]));
    this.carried = ends.map((end) => this.toPlace(end));
    change();
    const points = this.carried.splice(0).map((place) => this.toPoint(place));
    for (const placed of all) {
      const carried = placed.selections.map(() => {
        const [anchor, active] = points.splice(0, 2);
        return { anchor, active };
      });
      // A stray key has come and gone. Its edits alone do not tell on which side of them a place was.
      const before = this.inStep.get(placed);
      const selections = before?.tick === tickInStep() ? before.selections : carried;
      Object.assign(placed, { selections, version: this.version });
    }
  }

  /** The document has taken the edits that `unsent` gave, as its next version. */
  confirm(splices: readonly Splice[]): void {
    this.moveCarried(splices);
    for (const splice of splices.toReversed()) this.spliceShadow(splice);
    this.showsCr ||= splices.some(({ lines }) => hasCr(lines));
    this.outsideSteps.noteChange(++this.version);
    this.isOwedNewline = false;
  }

  /**
   * VS Code may merge or part the edits that it is `sent`, and trims automatic indent along with them.
   * Gives what it has `made` beyond them, as an edit to follow `confirm`. Both go last one first.
   */
  surplus(sent: readonly TextEdit[], made: readonly TextEdit[]): TextEdit[] {
    if (areSameEdits(sent, made)) return [];
    const first = Math.min(...[sent, made].map((edits) => edits[edits.length - 1].start.line));
    const last = Math.max(sent[0].end.line, made[0].end.line);
    const old = linesToWire(this.shadow.slice(first, last + 1));
    const [meant, text] = [sent, made].map((edits) => withEdits(old, first, edits));
    if (meant === text) return [];
    const end = { line: first + meant.split('\n').length - 1, character: Infinity };
    return [{ start: { line: first, character: 0 }, end, text }];
  }

  /** Takes in an edit that the document has had. Gives what it means for the buffer, last one first. */
  receive({ start, end, text }: TextEdit, isStray = false): Splice[] {
    const shown = linesFromWire(text);
    const lines = this.showsCr ? shown.map(withCarriageReturns) : shown;
    const edit = { start: this.toPlace(start), end: this.toPlace(end), lines };
    const ours = this.unsent().flatMap((splice) =>
      refined(splice, textUnder(splice, this.linesOf(splice))),
    );
    // A formatter may replace everything to change one space.
    const isExact = removesNothing(edit) || addsNothing(edit);
    const old = isExact ? [] : this.shadow.slice(edit.start.line - 1, edit.end.line);
    const theirs = isExact ? [edit] : difference(edit.start.line, old, this.splicedShadow(edit));
    // A place stays in front of stray text. Taking that back may remove the same letters further on.
    if (isStray) this.carried = this.carried.map((place) => acrossSplice(place, edit, 'before'));
    else this.moveCarried(theirs);
    this.spliceShadow(edit);
    return theirs
      .toReversed()
      .flatMap((splice) => (ours.length > 0 ? rebase(splice, ours) : splice));
  }

  /** An edit that gives the document this text. */
  replacement(text: string): TextEdit {
    return {
      start: { line: 0, character: 0 },
      end: { line: this.shadow.length, character: 0 },
      text,
    };
  }

  /** VS Code has no grammar for it. */
  get isPlain(): boolean {
    return PLAIN_LANGUAGES.includes(this.languageId);
  }

  /** Of the document. */
  get lineCount(): number {
    return this.shadow.length;
  }

  documentText(from = 0, to = this.shadow.length): Bytes[] {
    return this.shadow.slice(from, to);
  }

  private toPoint({ line, col }: Position): Point {
    return { line: line - 1, character: characterAt(this.shadow.get(line - 1), col) };
  }

  private toPlace({ line, character }: Point): Position {
    const index = Math.min(line, this.shadow.length - 1);
    const col = columnAt(this.shadow.get(index), line > index ? Infinity : character);
    return { line: index + 1, col };
  }

  private linesOf({ start, end }: Splice): Bytes[] {
    return this.shadow.slice(start.line - 1, end.line);
  }

  /** `splices` are in order, and have yet to be made. */
  private moveCarried(splices: readonly Splice[]): void {
    for (const splice of this.carried.length > 0 ? splices.toReversed() : []) {
      const carry = carrierFor(splice, () => this.linesOf(splice), false);
      this.carried = this.carried.map((place) => carry(place).place);
    }
  }

  private splicedShadow(splice: Splice): Bytes[] {
    return splicedLines(
      splice,
      this.shadow.get(splice.start.line - 1),
      this.shadow.get(splice.end.line - 1),
    );
  }

  private spliceShadow(splice: Splice): void {
    const { start, end } = splice;
    this.narrow(start.line - 1, this.shadow.length - end.line);
    this.shadow.splice(start.line - 1, end.line - start.line + 1, this.splicedShadow(splice));
  }

  private narrow(head: number, tail: number): void {
    this.sameHead = Math.min(this.sameHead, head);
    this.sameTail = Math.min(this.sameTail, Math.max(tail, 0));
  }
}
