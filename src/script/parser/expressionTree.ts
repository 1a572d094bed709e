// The tree of a legacy expression.
import type { VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { ArithmeticOperator, Comparison, Value } from '../../foundations/values';
import type { ModifierSyntax } from './modifiers';

/** Counts the runs of a piece of a tree, and holds its JavaScript once it has run often enough. */
export interface Tiered<Result> {
  runs: number;
  compiled: ((frame: never) => Result) | undefined;
}

/** After this many runs, the time that compiling takes is soon won back. */
export const HOT_RUNS = 64;

/** An expression that is run on its own, again and again. */
export interface Root extends Tiered<Value> {
  readonly expression: Expression;
  /** What follows it, where it was parsed from a String. */
  readonly rest: Bytes;
}

export function rootOf(expression: Expression, rest = ''): Root {
  return { expression, rest, runs: 0, compiled: undefined };
}

export type ScopeLetter = 'a' | 'b' | 'g' | 'l' | 's' | 't' | 'v' | 'w';

export interface Variable {
  readonly kind: 'variable';
  /** As written. */
  readonly name: Bytes;
  readonly scope: ScopeLetter | undefined;
  /** Without the scope. It is empty for the scope's own Dictionary. */
  readonly key: Bytes;
}

/** `<SNR>` as a key code, which is how a mapping holds it. */
export const SNR_KEY = '\x80\xfdR';

/** These `v:` variables also go without their prefix, unless `:scriptversion` is 3 or more. */
const UNPREFIXED = new Set(['count', 'errmsg', 'shell_error', 'this_session', 'version']);

export function variableNamed(name: Bytes, version = 1): Variable {
  if (name[1] === ':' && 'abglstvw'.includes(name[0]))
    return { kind: 'variable', name, scope: name[0] as ScopeLetter, key: name.slice(2) };
  if (version < 3 && UNPREFIXED.has(name)) return { kind: 'variable', name, scope: 'v', key: name };
  if (name.startsWith(SNR_KEY)) return variableNamed(`<SNR>${name.slice(SNR_KEY.length)}`);
  return { kind: 'variable', name, scope: undefined, key: name };
}

/** `:help curly-braces-names` */
export interface CurlyName {
  readonly kind: 'curly';
  readonly parts: readonly (Bytes | Expression)[];
}

export type Name = Variable | CurlyName;

export interface OptionName {
  readonly kind: 'option';
  readonly name: Bytes;
  readonly scope: 'global' | 'local' | undefined;
}

/** The place where a function is called by name. It remembers what the name led to. */
export interface CallSite {
  readonly callee: Name;
  readonly args: readonly Expression[];
  /** What E116 calls it, if not by its name: Vim quotes the rest of the line too. */
  readonly quoted?: Bytes;
  resolved: unknown;
}

export interface Lambda {
  readonly kind: 'lambda';
  readonly params: readonly Bytes[];
  readonly body: Root;
  readonly source: Bytes;
  /** The names in its body that may be local variables or arguments of the function around it. */
  readonly mentions: readonly Name[];
  /** What all closures of this lambda share. */
  prepared: unknown;
}

/**
 * `.name`, which is a member if a Dictionary stands before it, and otherwise a concatenation with
 * what `rest` holds: the text from the name to the end of the chain.
 */
export interface MemberStep {
  readonly kind: 'member';
  readonly key: Bytes;
  rest: Bytes | undefined;
  operand: Expression | undefined;
}

export type Subscript =
  | MemberStep
  | { readonly kind: 'index'; readonly index: Expression }
  | { readonly kind: 'slice'; readonly first?: Expression; readonly last?: Expression };

export type Step =
  | Subscript
  | { readonly kind: 'call'; readonly args: readonly Expression[] }
  | { readonly kind: 'method'; readonly site: CallSite }
  /** `->{...}()` and `->dict.name()`. */
  | {
      readonly kind: 'methodOf';
      /** The callee's text, if it is a name with subscripts. */
      readonly written: Bytes | undefined;
      readonly callee: Expression;
      readonly args: readonly Expression[];
    };

export interface Chain {
  readonly kind: 'chain';
  readonly base: Expression;
  readonly steps: readonly Step[];
  /** It is an operand of something that binds tighter than a concatenation would; see `Settle`. */
  defersJoin: boolean;
}

export interface Unary {
  readonly kind: 'unary';
  readonly operator: '!' | '-' | '+';
  readonly operand: Expression;
}

export interface Binary {
  readonly kind: 'binary';
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/**
 * In `2 * a.b`, the dot may turn out to be a concatenation, which binds looser than `*`. The chain
 * then gives its two halves apart, each operator takes the half beside it, and this node joins them.
 */
export interface Settle {
  readonly kind: 'settle';
  readonly operand: Expression;
}

export interface Compare {
  readonly kind: 'compare';
  readonly operator: Comparison;
  /** `undefined` follows 'ignorecase'. */
  readonly ignoreCase: boolean | undefined;
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression =
  | Name
  | OptionName
  | Lambda
  | Chain
  | Unary
  | Binary
  | Settle
  | Compare
  | { readonly kind: 'literal'; readonly value: Value }
  /** A run of digits in a line that stands for all lines of its shape: as a Number, or in a name. */
  | { readonly kind: 'digits'; readonly index: number; readonly isNumber: boolean }
  | { readonly kind: 'blob'; readonly bytes: Uint8Array }
  | { readonly kind: 'list' | 'tuple'; readonly items: readonly Expression[] }
  | { readonly kind: 'dict'; readonly entries: readonly (readonly [Expression, Expression])[] }
  | { readonly kind: 'interpolated'; readonly parts: readonly (Bytes | Expression)[] }
  | { readonly kind: 'environment' | 'register'; readonly name: Bytes }
  | { readonly kind: 'call'; readonly site: CallSite }
  | { readonly kind: '&&' | '||' | '??'; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: 'ternary';
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  /** The condition of `:silent! if`. */
  | { readonly kind: 'modified'; readonly modifiers: ModifierSyntax; readonly operand: Expression }
  /** A syntax error, which is reported only if this runs, and after what `before` does. */
  | { readonly kind: 'invalid'; readonly error: VimError; readonly before?: Expression };

export const literal = (value: Value): Expression => ({ kind: 'literal', value });
