// Turns a tree into instructions for the machine.
import type { Bytes } from '../text';
import { exactText, firstChars, lengthRange, mayBeEmpty } from './analysis';
import { type CharSet, charSetOf } from './charSet';
import { patternTooLong } from './errors';
import {
  anchorStep,
  anyMarksStep,
  composedStep,
  externalStep,
  placeStep,
  type Step,
} from './subject';
import {
  choice,
  contains,
  isNewline,
  type LookNode,
  type Node,
  repeat,
  type RepeatNode,
  sequence,
  type SetNode,
  type Target,
} from './tree';

const MOST_INSTRUCTIONS = 500_000;

export const enum Op {
  Text,
  Set,
  /** As many members of a set as there are, from `min` to `max`. */
  SetRun,
  /** Goes on with the next instruction and, if that fails, with `target`. */
  Fork,
  /** The same, the other way round. */
  LazyFork,
  Jump,
  /** Keeps the position in `register`. */
  Save,
  /** Goes to `target` if the position is still the one in `register`, which ends a loop. */
  JumpIfStuck,
  Newline,
  Step,
  BackReference,
  /** Runs the instructions that follow on their own, and goes on with `target`. */
  Look,
  Accept,
}

/** Group `n` starts in register `2n` and ends in the next. Group 0 holds `\zs` and `\ze`. */
export const groupRegister = (group: number): number => 2 * group;

/** One shape for every operation keeps the machine's loop fast. */
export class Instruction {
  target = 0;
  register = 0;
  min = 0;
  max = 0;
  text: Bytes = '';
  set: CharSet | undefined = undefined;
  /** For a fork: the ASCII characters with which the next instruction can succeed. */
  firstChars: Uint8Array | undefined = undefined;
  step: Step | undefined = undefined;
  look: LookNode | undefined = undefined;
  /** For a look-behind: whether it can begin in the line above. */
  spansLines = false;
  /** For a run: whether what follows could match after a shorter one. */
  mayRetreat = true;

  constructor(readonly op: Op) {}
}

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly groupCount: number;
  readonly registerCount: number;
  /** The groups that back references name. */
  readonly referenced: readonly number[];
  /** The set of the run without a limit that every match begins with, if there is one. */
  readonly leadingRun: CharSet | undefined;
}

function highestGroup(root: Node): number {
  let highest = 0;
  contains(root, (node) => {
    if (node.kind === 'group' || node.kind === 'backReference')
      highest = Math.max(highest, node.number);
    return false;
  });
  return highest;
}

const withinLine = (set: SetNode): Node => ({ ...set, orNewline: false });

class Compiler implements Program {
  readonly instructions: Instruction[] = [];
  readonly referenced: number[] = [];
  readonly groupCount: number;
  readonly leadingRun: CharSet | undefined;
  registerCount: number;
  /** The first of the registers of `\zs` and `\ze` that may be set here. Inside a look-around, none. */
  private firstBound = 0;
  private readonly sets = new Map<Node, CharSet | undefined>();

  constructor(private readonly target: Target) {
    this.groupCount = highestGroup(target.tree.root) + 1;
    this.registerCount = groupRegister(this.groupCount);
    this.node(target.tree.root);
    this.emit(Op.Accept);
    this.instructions.forEach((instruction, pc) => {
      const { op, text } = instruction.op === Op.SetRun ? this.nextToMatch(pc + 1) : instruction;
      if (op === Op.Text && instruction.set?.ascii[text.charCodeAt(0)] === 0)
        instruction.mayRetreat = false;
    });
    const { op, max, set } = this.nextToMatch(0);
    this.leadingRun =
      op === Op.SetRun && max === Infinity && this.referenced.length === 0 ? set : undefined;
  }

  private nextToMatch(from: number): Instruction {
    let pc = from;
    while (this.instructions[pc].op === Op.Save) pc++;
    return this.instructions[pc];
  }

  private emit(op: Op, fields?: Partial<Instruction>): Instruction {
    const instruction = Object.assign(new Instruction(op), fields);
    if (this.instructions.push(instruction) > MOST_INSTRUCTIONS) throw patternTooLong();
    return instruction;
  }

  private landHere(jumps: readonly Instruction[]): void {
    for (const jump of jumps) jump.target = this.instructions.length;
  }

  private setOf(node: Node): CharSet | undefined {
    if (!this.sets.has(node)) this.sets.set(node, charSetOf(node, this.target));
    return this.sets.get(node);
  }

  private step(step: Step): void {
    this.emit(Op.Step, { step });
  }

  private node(node: Node): void {
    const { target } = this;
    switch (node.kind) {
      case 'char':
        return this.sequence([node]);
      case 'set':
      case 'newline':
        return this.oneCharacter(node);
      case 'sequence':
        return this.sequence(node.items);
      case 'choice':
        return this.choice(node.items);
      case 'repeat':
        return this.repeat(node);
      case 'look':
        return this.look(node);
      case 'group':
        this.emit(Op.Save, { register: groupRegister(node.number) });
        this.node(node.body);
        return void this.emit(Op.Save, { register: groupRegister(node.number) + 1 });
      case 'matchStart':
      case 'matchEnd':
        return this.bound(node.kind === 'matchStart' ? 0 : 1);
      case 'backReference':
        this.referenced.push(node.number);
        return void this.emit(Op.BackReference, { register: groupRegister(node.number) });
      case 'externalReference':
        return this.step(externalStep(node.number, target));
      case 'anchor':
        return this.step(anchorStep(node.at, target));
      case 'place':
        return this.step(placeStep(node));
      case 'composed':
        return this.step(composedStep(node, target));
      case 'anyMarks':
        return this.step(anyMarksStep);
    }
  }

  private bound(register: number): void {
    if (register >= this.firstBound) this.emit(Op.Save, { register });
  }

  private oneCharacter(node: Node): void {
    const set = this.setOf(node);
    if (set) this.emit(Op.Set, { set });
    else if (node.kind === 'set') this.node(choice([withinLine(node), { kind: 'newline' }]));
    else this.emit(Op.Newline);
  }

  private sequence(items: readonly Node[]): void {
    let run: Instruction | undefined;
    const lastSolid = items.findLastIndex((item) => !mayBeEmpty(item));
    for (const [index, item] of items.entries()) {
      const text = exactText(item, this.target);
      if (text !== undefined) {
        (run ??= this.emit(Op.Text)).text += text;
        continue;
      }
      run = undefined;
      if (item.kind === 'char') this.oneCharacter(item);
      else if (item.kind === 'look') this.look(item, index > lastSolid);
      else this.node(item);
    }
  }

  private fork(preferred: Node): Instruction {
    const chars = mayBeEmpty(preferred) ? undefined : firstChars(preferred, this.target);
    return this.emit(Op.Fork, { firstChars: chars });
  }

  private choice(branches: readonly Node[]): void {
    const exits = branches.slice(0, -1).map((branch) => {
      const fork = this.fork(branch);
      this.node(branch);
      const exit = this.emit(Op.Jump);
      this.landHere([fork]);
      return exit;
    });
    this.node(branches[branches.length - 1]);
    this.landHere(exits);
  }

  private repeat({ body, min, max, isGreedy }: RepeatNode): void {
    const set = this.setOf(body);
    if (set && (isGreedy || min === max)) return void this.emit(Op.SetRun, { set, min, max });
    if (min > MOST_INSTRUCTIONS) throw patternTooLong();
    for (let count = 0; count < min; count++) this.node(body);
    if (max === Infinity) return this.loop(body, isGreedy);
    const forks: Instruction[] = [];
    for (let count = min; count < max; count++) {
      forks.push(this.emit(isGreedy ? Op.Fork : Op.LazyFork));
      this.node(body);
    }
    this.landHere(forks);
  }

  private loop(body: Node, isGreedy: boolean): void {
    if (isGreedy && body.kind === 'set' && body.orNewline && !this.target.isString) {
      // One way back for each line, not for each character.
      const run = repeat(withinLine(body), 0, Infinity);
      this.node(run);
      return this.loop(sequence([{ kind: 'newline' }, run]), true);
    }
    const head = this.instructions.length;
    const exits = [this.emit(isGreedy ? Op.Fork : Op.LazyFork)];
    const register = mayBeEmpty(body) ? this.registerCount++ : undefined;
    if (register !== undefined) this.emit(Op.Save, { register });
    this.node(body);
    if (register !== undefined) exits.push(this.emit(Op.JumpIfStuck, { register }));
    this.emit(Op.Jump, { target: head });
    this.landHere(exits);
  }

  /** Vim honours a `\ze` in a look-ahead only if nothing has to match after that. */
  private look(look: LookNode, isLast = true): void {
    const spansLines = !this.target.isString && contains(look.body, isNewline);
    const start = this.emit(Op.Look, { look, spansLines, max: lengthRange(look.body)[1] });
    const { firstBound } = this;
    this.firstBound = Math.max(firstBound, isLast && look.direction === 'ahead' ? 1 : 2);
    this.node(look.body);
    this.firstBound = firstBound;
    this.emit(Op.Accept);
    this.landHere([start]);
  }
}

export const compileProgram = (target: Target): Program => new Compiler(target);
