// Our own matcher. It backtracks, and once that has cost more than a plain scan would, it begins to
// remember where it has been. So it is quick on everyday patterns and polynomial on all.
import {
  type Bytes,
  charLength,
  charStart,
  codePointAt,
  codePointLength,
  previousChar,
} from '../text';
import { firstChars, isAnchored, literalParts, mayBeEmpty } from './analysis';
import { ASCII_SIZE, type CharSet } from './charSet';
import { patternTooDeep } from './errors';
import { type Lines, Match, type MatchContext } from './match';
import { compileProgram, groupRegister, type Instruction, Op, type Program } from './program';
import { FAILED, isMarkAt, skipText, type Step, type Subject } from './subject';
import type { LookNode, Target } from './tree';
import { Visits } from './visits';

const UNSET = -1;
const WORK_BETWEEN_CHECKS = 2000;
const FREE_WORK_PER_BYTE = 8;
const FREE_WORK_WITH_REFERENCES = 1_000_000;
const MAIN_ROUND = 1;

// A frame is a way back: [pc, line, col, the lowest col to retreat to]. A negative pc instead
// restores register `~pc`. No match runs inside another, so all machines share one stack.
const FRAME = 4;
const USUAL_STACK = 0x1000;
const LARGEST_STACK = 0x4000000;
let stack = new Int32Array(USUAL_STACK);

function growStack(): void {
  if (stack.length >= LARGEST_STACK) throw patternTooDeep();
  const larger = new Int32Array(stack.length * 2);
  larger.set(stack);
  stack = larger;
}

/** The column after the member of `set` at `col`. */
function skipMember(set: CharSet, text: Bytes, col: number): number {
  if (col >= text.length) return FAILED;
  const byte = text.charCodeAt(col);
  if (byte < ASCII_SIZE) {
    if (set.ascii[byte] === 0) return FAILED;
    if (col + 1 === text.length || text.charCodeAt(col + 1) < ASCII_SIZE) return col + 1;
  } else if (!set.has(codePointAt(text, col))) {
    return FAILED;
  }
  return col + (set.takesMarks ? charLength : codePointLength)(text, col);
}

export class Machine implements Subject {
  lines: Lines | undefined = undefined;
  line = 1;
  text: Bytes = '';
  private readonly program: Program;
  /** A line and a column for each register. */
  private readonly registers: Int32Array;
  private readonly isAnchored: boolean;
  private readonly prefix: Bytes;
  private readonly required: Bytes;
  private readonly firstChars: Uint8Array | undefined;
  private top = 0;
  private work = 0;
  private nextCheck = 0;
  private freeWork = 0;
  private visits: Visits | undefined = undefined;
  private lastRound = MAIN_ROUND;
  /** The round of each look-ahead whose earlier runs all failed, by its pc. */
  private readonly failedRounds = new Map<number, number>();

  constructor(
    private readonly target: Target,
    readonly context: MatchContext,
  ) {
    const { root } = target.tree;
    this.program = compileProgram(target);
    this.registers = new Int32Array(2 * this.program.registerCount);
    this.isAnchored = isAnchored(root);
    ({ prefix: this.prefix, required: this.required } = literalParts(target));
    this.firstChars = this.prefix || mayBeEmpty(root) ? undefined : firstChars(root, target);
  }

  /** `text` is line `line` of `lines`, or a string of its own. */
  search(text: Bytes, from: number, lines: Lines | undefined, line: number): Match | undefined {
    if (this.isAnchored && from > 0) return undefined;
    if (!this.isAnchored && this.required !== this.prefix && !text.includes(this.required, from))
      return undefined;
    let col = this.nextCandidate(text, from, from);
    if (col === FAILED) return undefined;
    this.reset(text.length);
    this.lines = lines;
    while (col !== FAILED) {
      this.line = line;
      this.text = text;
      const end = this.run(0, col, MAIN_ROUND, UNSET, UNSET);
      if (end !== FAILED) return this.result(line, col, end);
      col = this.isAnchored
        ? FAILED
        : this.nextCandidate(text, this.endOfLeadingRun(text, col), from);
    }
    return undefined;
  }

  private reset(length: number): void {
    if (stack.length > USUAL_STACK * 0x100) stack = new Int32Array(USUAL_STACK);
    const { registers } = this;
    for (let index = 0; index < registers.length; index += 2) registers[index] = UNSET;
    this.top = this.work = 0;
    this.nextCheck = WORK_BETWEEN_CHECKS;
    const hasReferences = this.program.referenced.length > 0;
    this.freeWork = hasReferences
      ? FREE_WORK_WITH_REFERENCES + length * length
      : length * FREE_WORK_PER_BYTE;
    this.visits = undefined;
  }

  /** The first start of a character, from `at` on, that the prefilters let through. */
  private nextCandidate(text: Bytes, at: number, from: number): number {
    const { prefix, firstChars } = this;
    if (this.isAnchored) return at;
    for (let col = at; col <= text.length; col++) {
      if (prefix !== '') col = text.indexOf(prefix, col);
      if (col === FAILED || col === text.length) return firstChars ? FAILED : col;
      const byte = text.charCodeAt(col);
      if (byte < ASCII_SIZE) {
        if (!firstChars || firstChars[byte] === 1) return col;
      } else if (col === from || charStart(text, col) === col) {
        return col;
      }
    }
    return FAILED;
  }

  /** Where a pattern begins with a run, a later start within that run would only fail again. */
  private endOfLeadingRun(text: Bytes, start: number): number {
    const { leadingRun } = this.program;
    let col = start + 1;
    if (leadingRun?.ascii[text.charCodeAt(start)] !== 1) return col;
    while (col < text.length && leadingRun.ascii[text.charCodeAt(col)] === 1) col++;
    return col;
  }

  private moveToLine(line: number): void {
    if (line === this.line || !this.lines) return;
    this.line = line;
    this.text = this.lines.line(line);
  }

  private push(pc: number, line: number, col: number, lowest: number): void {
    if (this.top === stack.length) growStack();
    const { top } = this;
    stack[top] = pc;
    stack[top + 1] = line;
    stack[top + 2] = col;
    stack[top + 3] = lowest;
    this.top = top + FRAME;
  }

  private save(register: number, col: number): void {
    const { registers } = this;
    this.push(~register, registers[2 * register], registers[2 * register + 1], 0);
    registers[2 * register] = this.line;
    registers[2 * register + 1] = col;
  }

  private holds(register: number, col: number): boolean {
    return this.registers[2 * register] === this.line && this.registers[2 * register + 1] === col;
  }

  /** Unwinds to the latest way back above `base`, and gives the offset of its frame. */
  private unwind(base: number): number {
    const { registers } = this;
    if (++this.work >= this.nextCheck) this.takeStock();
    while (this.top > base) {
      const frame = (this.top -= FRAME);
      const pc = stack[frame];
      if (pc >= 0) return frame;
      registers[2 * ~pc] = stack[frame + 1];
      registers[2 * ~pc + 1] = stack[frame + 2];
    }
    return FAILED;
  }

  private takeStock(): void {
    this.nextCheck = this.work + WORK_BETWEEN_CHECKS;
    this.context.interrupt.check();
    if (this.visits || this.work < this.freeWork) return;
    const { instructions, referenced } = this.program;
    const describeGroups = (): string =>
      referenced.map((group) => this.registers.subarray(4 * group, 4 * group + 4)).join();
    this.visits = new Visits(
      instructions.length,
      referenced.length > 0 ? describeGroups : undefined,
    );
    this.failedRounds.clear();
  }

  private repeats(pc: number, col: number, round: number): boolean {
    return this.visits?.repeats(pc, this.line, col, this.text.length, round) ?? false;
  }

  /** Gives the column where the instructions accept, which must be `goalCol` unless that is unset. */
  private run(
    firstPc: number,
    firstCol: number,
    round: number,
    goalLine: number,
    goalCol: number,
  ): number {
    const { instructions } = this.program;
    const base = this.top;
    let pc = firstPc;
    let col = firstCol;
    for (;;) {
      const instruction = instructions[pc++];
      switch (instruction.op) {
        case Op.Fork:
        case Op.LazyFork:
          if (this.repeats(pc, col, round)) col = FAILED;
          else pc = this.fork(instruction, pc, col);
          break;
        case Op.Jump:
          pc = instruction.target;
          break;
        case Op.JumpIfStuck:
          if (this.holds(instruction.register, col)) pc = instruction.target;
          break;
        case Op.Look:
          col = this.look(instruction, pc, col);
          pc = instruction.target;
          break;
        case Op.Accept:
          if (goalCol === UNSET ? this.mayEndAt(col) : col === goalCol && this.line === goalLine) {
            return col;
          }
          col = FAILED;
          break;
        default:
          col = this.advance(instruction, pc, col, round);
      }
      if (col !== FAILED) continue;
      const frame = this.unwind(base);
      if (frame === FAILED) return FAILED;
      pc = stack[frame];
      col = this.resume(frame);
    }
  }

  /** A match does not end between a character and its combining marks. */
  private mayEndAt(col: number): boolean {
    return col === 0 || !isMarkAt(this.text, col) || this.target.tree.ignoresMarks;
  }

  private fork({ op, target, firstChars }: Instruction, next: number, col: number): number {
    if (firstChars && (col >= this.text.length || firstChars[this.text.charCodeAt(col)] === 0)) {
      return target;
    }
    this.push(op === Op.Fork ? target : next, this.line, col, col);
    return op === Op.Fork ? next : target;
  }

  /** Takes a way back. That of a run stays on the stack, one character shorter. */
  private resume(frame: number): number {
    this.moveToLine(stack[frame + 1]);
    const col = stack[frame + 2];
    const lowest = stack[frame + 3];
    if (col > lowest) {
      stack[frame + 2] = Math.max(lowest, previousChar(this.text, col));
      this.top += FRAME;
    }
    return col;
  }

  private advance(instruction: Instruction, next: number, col: number, round: number): number {
    const { text } = this;
    switch (instruction.op) {
      case Op.Text:
        if (col >= text.length || text.charCodeAt(col) !== instruction.text.charCodeAt(0))
          return FAILED;
        if (instruction.text.length === 1) return col + 1;
        return text.startsWith(instruction.text, col) ? col + instruction.text.length : FAILED;
      case Op.Set:
        return skipMember(instruction.set as CharSet, text, col);
      case Op.SetRun:
        return this.skipRun(instruction, next, col, round);
      case Op.Save:
        this.save(instruction.register, col);
        return col;
      case Op.Step:
        return (instruction.step as Step)(this, col);
      case Op.BackReference:
        return this.skipGroupAgain(instruction.register, col);
      default:
        return this.skipLineBreak(col);
    }
  }

  private skipLineBreak(col: number): number {
    if (col < this.text.length || !this.lines || this.line > this.lines.lineCount) return FAILED;
    this.moveToLine(this.line + 1);
    return 0;
  }

  private skipRun(instruction: Instruction, next: number, start: number, round: number): number {
    const { text } = this;
    const { min, max } = instruction;
    const set = instruction.set as CharSet;
    let lowest = start;
    for (let count = 0; count < min && lowest !== FAILED; count++)
      lowest = skipMember(set, text, lowest);
    if (lowest === FAILED || this.repeats(next, lowest, round)) return FAILED;
    // Without an upper limit, each place along the run is the same state as starting there.
    const remembers = max === Infinity && this.visits !== undefined;
    let col = lowest;
    for (let count = min; count < max; count++) {
      const after = skipMember(set, text, col);
      if (after === FAILED || (remembers && this.repeats(next, after, round))) break;
      col = after;
    }
    this.work += col - start;
    if (col > lowest && instruction.mayRetreat)
      this.push(next, this.line, Math.max(lowest, previousChar(text, col)), lowest);
    return col;
  }

  private skipGroupAgain(register: number, start: number): number {
    const group = this.textBetween(register) ?? '';
    const parts = typeof group === 'string' ? [group] : group;
    let col = start;
    for (let index = 0; index < parts.length && col !== FAILED; index++) {
      if (index > 0) col = this.skipLineBreak(col);
      if (col !== FAILED) col = skipText(this.text, col, parts[index], this.target.ignoreCase);
    }
    return col;
  }

  private look(instruction: Instruction, pc: number, col: number): number {
    const { direction, isNegated } = instruction.look as LookNode;
    const { line, top: base } = this;
    const end =
      direction === 'behind' ? this.lookBehind(instruction, pc, col) : this.lookAhead(pc, col);
    // There is no way back into it, but what it did to the groups can still be undone.
    let kept = base;
    for (let frame = base; frame < this.top; frame += FRAME) {
      if (stack[frame] >= 0) continue;
      stack.copyWithin(kept, frame, frame + FRAME);
      kept += FRAME;
    }
    this.top = kept;
    if (direction === 'atomic') return end;
    this.moveToLine(line);
    return (end === FAILED) === isNegated ? col : FAILED;
  }

  private lookAhead(pc: number, col: number): number {
    if (!this.visits) return this.run(pc, col, this.newRound(), UNSET, UNSET);
    const round = this.failedRounds.get(pc) ?? this.newRound();
    const end = this.run(pc, col, round, UNSET, UNSET);
    if (end === FAILED) this.failedRounds.set(pc, round);
    else this.failedRounds.delete(pc);
    return end;
  }

  private newRound(): number {
    this.lastRound = this.lastRound === 0x7fffffff ? MAIN_ROUND + 1 : this.lastRound + 1;
    return this.lastRound;
  }

  /** Tries the farthest start first. */
  private lookBehind(instruction: Instruction, pc: number, goalCol: number): number {
    const { line: goalLine } = this;
    const { limit } = instruction.look as LookNode;
    const round = this.newRound();
    const reachesAbove = instruction.spansLines && goalLine > 1 && (limit === 0 || limit > goalCol);
    for (let line = reachesAbove ? goalLine - 1 : goalLine; line <= goalLine; line++) {
      this.moveToLine(line);
      const { text } = this;
      const last = line === goalLine ? goalCol : text.length;
      let col = instruction.max === Infinity ? 0 : last;
      for (let left = instruction.max; left > 0 && col > 0; left--) col = previousChar(text, col);
      if (limit > 0 && last - limit > col) col = charStart(text, last - limit);
      for (; col <= last; col += charLength(text, col) || 1) {
        this.moveToLine(line);
        if (this.run(pc, col, round, goalLine, goalCol) !== FAILED) return goalCol;
      }
    }
    return FAILED;
  }

  private textBetween(register: number): Bytes | Bytes[] | undefined {
    const { registers, lines } = this;
    const startLine = registers[2 * register];
    const start = registers[2 * register + 1];
    const endLine = registers[2 * register + 2];
    const end = registers[2 * register + 3];
    if (startLine === UNSET || endLine < startLine) return undefined;
    if (!lines) return this.text.slice(start, end);
    if (startLine === endLine) return lines.line(startLine).slice(start, end);
    const parts = [lines.line(startLine).slice(start)];
    for (let line = startLine + 1; line < endLine; line++) parts.push(lines.line(line));
    parts.push(lines.line(endLine).slice(0, end));
    return parts;
  }

  private result(line: number, attempt: number, end: number): Match {
    const { registers } = this;
    const put = (register: number, row: number, col: number): void => {
      registers[2 * register] = row;
      registers[2 * register + 1] = col;
    };
    if (registers[0] === UNSET) put(0, line, attempt);
    if (registers[2] === UNSET) put(1, this.line, end);
    // `\ze` may come before `\zs`.
    if ((registers[2] - registers[0] || registers[3] - registers[1]) < 0)
      put(1, registers[0], registers[1]);
    const groups: (Bytes | Bytes[] | undefined)[] = [];
    for (let group = 0; group < this.program.groupCount; group++) {
      groups.push(this.textBetween(groupRegister(group)));
    }
    return new Match(registers[0], registers[1], registers[2], registers[3], attempt, groups);
  }
}
