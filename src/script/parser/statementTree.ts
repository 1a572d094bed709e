// The tree of legacy statements.
import type { VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { ArithmeticOperator } from '../../foundations/values';
import type { ExCommand } from './command';
import type { Expression, Name, OptionName, Root, Step, Subscript, Tiered } from './expressionTree';
import type { ModifierSyntax } from './modifiers';
import type { RangeSyntax } from './range';

/** How a statement ends: by going on to the next, or by leaving its block. */
export const Flow = { next: 0, break: 1, continue: 2, leave: 3 } as const;
export type Flow = (typeof Flow)[keyof typeof Flow];

export interface Block extends Tiered<Flow> {
  readonly statements: Statement[];
}

export function blockOf(statements: Statement[] = []): Block {
  return { statements, runs: 0, compiled: undefined };
}

/** A variable, or an item inside one. */
export interface PlaceSyntax {
  readonly kind: 'place';
  readonly name: Name;
  readonly subscripts: readonly Subscript[];
  /** As written, for messages. */
  readonly text: Bytes;
}

export type Target =
  PlaceSyntax | OptionName | { readonly kind: 'environment' | 'register'; readonly name: Bytes };

/** `[a, b; rest]`. With `hasRest`, the last target takes the items that remain. */
export interface Unpacking {
  readonly kind: 'unpack';
  readonly targets: readonly Target[];
  readonly hasRest: boolean;
}

export interface Assignment {
  readonly kind: 'let';
  readonly target: Target | Unpacking;
  readonly operator: ArithmeticOperator | undefined;
  readonly value: Expression;
  readonly isConst: boolean;
}

/** `:call` and `:defer`. */
export interface CallStatement {
  readonly kind: 'call' | 'defer';
  readonly range: RangeSyntax | undefined;
  readonly whole: Expression;
  /** The parts of `whole`: the first function that it calls, with what, and what it does next. */
  readonly callee: Expression;
  readonly args: readonly Expression[];
  readonly after: readonly Step[];
}

export interface Parameter {
  readonly name: Bytes;
  readonly fallback?: { readonly expression: Expression; readonly text: Bytes };
}

export interface FunctionDefinition {
  readonly kind: 'function';
  readonly name: PlaceSyntax;
  readonly params: readonly Parameter[];
  readonly isVariadic: boolean;
  readonly attributes: ReadonlySet<string>;
  /** A line that continues the one before leaves a gap, so that the others keep their numbers. */
  readonly lines: readonly (Bytes | undefined)[];
  readonly bang: boolean;
}

export interface Branch {
  readonly line: number;
  readonly condition: Root;
  readonly body: Block;
}

export interface If {
  readonly kind: 'if';
  readonly branches: Branch[];
  otherwise: Block | undefined;
}

export interface While {
  readonly kind: 'while';
  readonly condition: Root;
  readonly body: Block;
}

export interface For {
  readonly kind: 'for';
  readonly target: Target | Unpacking;
  readonly iterable: Expression;
  readonly body: Block;
}

export interface Catch {
  readonly line: number;
  readonly pattern: Bytes | undefined;
  readonly body: Block;
}

export interface Try {
  readonly kind: 'try';
  readonly body: Block;
  readonly catches: Catch[];
  cleanUp: Block | undefined;
  /** Where `:finally` or else `:endtry` stands. */
  closingLine?: number;
  /** A mistake in one of its clauses, which they cannot catch themselves. */
  fault?: Statement;
}

export type Action =
  | Assignment
  | CallStatement
  | FunctionDefinition
  | If
  | While
  | For
  | Try
  | { readonly kind: 'ex'; readonly parsed: ExCommand; readonly body?: readonly Bytes[] }
  /** A user command, which is looked up each time that it runs. */
  | { readonly kind: 'user'; readonly text: Bytes }
  | { readonly kind: 'vim9'; readonly text: Bytes }
  | { readonly kind: 'modified'; readonly modifiers: ModifierSyntax; readonly inner: Statement }
  | { readonly kind: 'error'; readonly error: VimError }
  | { readonly kind: 'listVariables'; readonly names: readonly Expression[] }
  | { readonly kind: 'listFunctions'; readonly name?: PlaceSyntax; readonly pattern?: Bytes }
  | { readonly kind: 'unlet'; readonly targets: readonly Target[]; readonly bang: boolean }
  | { readonly kind: 'lock'; readonly targets: readonly Target[]; readonly depth: number }
  | { readonly kind: 'delfunction'; readonly name: PlaceSyntax; readonly bang: boolean }
  /** `:echo` and its kin, and `:execute`. */
  | { readonly kind: 'echo' | 'execute'; readonly values: readonly Expression[] }
  | { readonly kind: 'eval' | 'throw' | 'return'; readonly value: Expression }
  | { readonly kind: 'break' | 'continue' };

export interface Statement<Of extends Action = Action> {
  readonly action: Of;
  /** 0 where lines have no numbers. */
  readonly line: number;
  /** The command's full name, which an exception quotes. */
  readonly command: string | undefined;
}
