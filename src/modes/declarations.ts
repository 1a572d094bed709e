import type { Bytes } from '../base/bytes';
import type { Context } from './context';

export interface NormalInvocation {
  /** The keys that chose the command, as key codes. */
  readonly keys: Bytes;
  readonly count: number | undefined;
  readonly register: Bytes | undefined;
}

/** A Normal-mode command that is neither a motion nor an operator. */
export interface NormalCommand {
  readonly kind: 'normalCommand';
  /** In key notation. Each entry is one way to type it. */
  readonly keys: readonly string[];
  /** It also works in Visual mode, which it leaves on. */
  readonly inVisual?: boolean;
  /** Giving false fails the command: a beep, and the end of a macro or mapping. */
  run(invocation: NormalInvocation, context: Context): boolean | void;
}

export type ModeDeclaration = NormalCommand;

export function defineNormalCommand(command: Omit<NormalCommand, 'kind'>): NormalCommand {
  return { kind: 'normalCommand', ...command };
}
