// What the keys of Normal, Visual and Operator-pending mode are declared as. A motion says where, an
// operator acts on a region, and neither knows the other.
import type { Bytes, Key, Position } from '../../foundations/text';
import type { VisualArea } from '../editor';
import type { FoldOpenReason, VisualKind, Window } from '../model';
import type { Context } from './context';
import type { Region } from './region';

/** One more key that follows: a `name` of a mark or register, or a `character` of text. */
export type ArgumentKind = 'name' | 'character';

interface Keyed {
  /** In key notation. Each entry is one way to type it. */
  readonly keys: readonly string[];
  readonly argument?: ArgumentKind;
}

export interface NormalInvocation {
  /** The keys that chose the command, as key codes. */
  readonly keys: Bytes;
  readonly count: number | undefined;
  readonly register: Bytes | undefined;
  /** The key that followed, if the declaration asks for one. */
  readonly argument: Key;
}

/** A Normal-mode command that is neither a motion nor an operator. */
export interface NormalCommand extends Keyed {
  readonly kind: 'normalCommand';
  /** It also works in Visual mode, which it leaves on; or `only` there. */
  readonly inVisual?: boolean | 'only';
  /** It runs at each of a window's cursors, as motions and operators do. */
  readonly atEachCursor?: boolean;
  /** Giving false fails the command: a beep, and the end of a macro or mapping. */
  run(invocation: NormalInvocation, context: Context): boolean | void;
}

export type MotionKind = 'exclusive' | 'inclusive' | 'linewise';

export interface MotionRequest {
  readonly keys: Bytes;
  /** 1 if none was typed. */
  readonly count: number;
  readonly hasCount: boolean;
  readonly argument: Key;
  readonly window: Window;
  /** The keys of the operator that waits for this motion. */
  readonly operator: Bytes | undefined;
  readonly visual: VisualArea | undefined;
}

/** A motion's target, where a position does not say it all. */
export interface Move {
  readonly to: Position;
  /** Overrides the motion's declared `kind`, as a line offset makes `/foo/+1` linewise. */
  readonly kind?: MotionKind;
  /** What `j` and `k` aim for afterwards. The default is the column of `to`. */
  readonly wantedColumn?: number;
  /** The cursor goes to `to`, but the command fails; `quietly` is without a beep. */
  readonly fails?: boolean | 'quietly';
  /** An exclusive end in the first column stays there; see `:help exclusive-linewise`. */
  readonly keepsEnd?: boolean;
  /** What the motion read for itself, such as a pattern, for `.` to type again. */
  readonly typed?: Bytes;
  /** Overrides the motion's declared `isJump`. */
  readonly isJump?: boolean;
}

export interface Motion extends Keyed {
  readonly kind: 'motion';
  readonly motionKind: MotionKind;
  readonly isJump?: boolean;
  /** A delete over it goes to register 1, however small. */
  readonly isBig?: boolean;
  /** With 'selection' exclusive, Visual mode goes one character further, to take in the target. */
  readonly selectsTarget?: boolean;
  readonly opensFolds?: FoldOpenReason;
  /** Giving `undefined` fails. */
  target(request: MotionRequest, context: Context): Position | Move | undefined;
}

export interface Selection {
  /** The object's other end. Without it, the Visual area is only extended, as by a second `aw`. */
  readonly start?: Position;
  readonly end: Position;
  readonly kind: MotionKind;
  /** What Visual mode becomes. */
  readonly visualKind?: VisualKind;
  readonly keepsEnd?: boolean;
  /** The cursor goes to `end`, but the command fails. */
  readonly fails?: boolean;
}

export interface TextObject extends Keyed {
  readonly kind: 'textObject';
  readonly isJump?: boolean;
  select(request: MotionRequest, context: Context): Selection | undefined;
}

/** A region, and how the user came to it. */
export interface Operation extends Region, NormalInvocation {
  readonly fromVisual: boolean;
  readonly isForced: boolean;
  readonly isEmpty: boolean;
  readonly isBig: boolean;
  /** CTRL-V made a block of an exclusive motion. */
  readonly isExclusiveBlock: boolean;
  /** An exclusive end in the first column was moved to the line above. */
  readonly wasShortened: boolean;
  /** A block that was extended with `$`. */
  readonly reachesLineEnds: boolean;
  readonly cursorBefore: Position;
  readonly wantedColumnBefore: number;
}

export interface Operator extends Keyed {
  readonly kind: 'operator';
  /** More keys for it, in Visual mode only. */
  readonly visualKeys?: readonly string[];
  readonly changesText: boolean;
  /** The default is `changesText`. */
  readonly isRepeatable?: (context: Context) => boolean;
  /** It takes whole lines anyway, so a Visual area's last line break is not added. */
  readonly worksOnLines?: boolean;
  /** Throws if it cannot be used here, before a motion is asked for. */
  check?(window: Window): void;
  /** May change the Visual area first, as `D` does. */
  widen?(keys: Bytes, visual: VisualArea, window: Window): void;
  /** The cursor is at the start of the region. Giving false fails. */
  apply(operation: Operation, context: Context): boolean | void;
}

/** Keys that stand for others, as `x` does for `dl`. The count and register carry over. */
export interface Shorthand extends Keyed {
  readonly kind: 'normalCommand';
  /** Giving `undefined` leaves the keys their other meaning. */
  standsFor(context: Context): Bytes | undefined;
}

export type KeyDeclaration = NormalCommand | Motion | TextObject | Operator;
export type ModeDeclaration = KeyDeclaration | Shorthand;

export function defineNormalCommand(command: Omit<NormalCommand, 'kind'>): NormalCommand {
  return { kind: 'normalCommand', ...command };
}

export function defineMotion(
  motion: Omit<Motion, 'kind' | 'motionKind'> & { kind: MotionKind },
): Motion {
  return { ...motion, kind: 'motion', motionKind: motion.kind };
}

export function defineTextObject(object: Omit<TextObject, 'kind'>): TextObject {
  return { kind: 'textObject', ...object };
}

export function defineOperator(operator: Omit<Operator, 'kind'>): Operator {
  return { kind: 'operator', ...operator };
}

export function defineShorthand(
  keys: readonly string[],
  standsFor: Bytes | Shorthand['standsFor'],
): Shorthand {
  return {
    kind: 'normalCommand',
    keys,
    standsFor: typeof standsFor === 'string' ? () => standsFor : standsFor,
  };
}
