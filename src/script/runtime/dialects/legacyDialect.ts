// The parts of legacy script's interpreter, as they see each other and as the runtime sees them.
import type { Bytes } from '../../../foundations/text';
import {
  type ArithmeticOperator,
  Blob,
  Dict,
  type Funcref,
  List,
  Opaque,
  type Value,
} from '../../../foundations/values';
import type {
  Assignment,
  Block,
  CallSite,
  CallStatement,
  Expression,
  Flow,
  LineReader,
  Name,
  OptionName,
  PlaceSyntax,
  Root,
  Statement,
  Step,
  Target,
  Unpacking,
  Variable,
} from '../../parser';
import type { Frame } from '../stack/frame';

export type Place =
  | Variable
  | { readonly kind: 'entry'; readonly dict: Dict; readonly key: Bytes }
  | { readonly kind: 'item'; readonly list: List; readonly index: number }
  | { readonly kind: 'items'; readonly list: List; readonly range: [number, number | undefined] }
  | { readonly kind: 'byte'; readonly blob: Blob; readonly index: number }
  | { readonly kind: 'bytes'; readonly blob: Blob; readonly first?: number; readonly last?: number }
  | { readonly kind: 'member'; readonly owner: Opaque; readonly key: Bytes };

export interface Expressions {
  root(root: Root, frame: Frame): Value;
  evaluate(node: Expression, frame: Frame): Value;
  all(nodes: readonly Expression[], frame: Frame): Value[];
  option(optionName: OptionName): Value;
  environment(name: Bytes): Bytes;
  /** Fills in the curly braces of a name. */
  variable(name: Name, frame: Frame): Variable;
  /** Takes `value` through the steps. */
  follow(base: Value, steps: readonly Step[], frame: Frame, defersJoin?: boolean): Value;
}

export interface Calls {
  /** The Funcref in the variable of that name, which hides a function. */
  funcrefNamed(name: Bytes, frame?: Frame): Funcref | undefined;
  /** `base` is what stands before `->`. */
  byName(site: CallSite, frame: Frame, base?: Value): Value;
  byValue(
    callee: Value,
    nodes: readonly Expression[],
    self: Dict | undefined,
    frame: Frame,
    base?: Value,
  ): Value;
  /** `:call` with a range. */
  overRange(statement: CallStatement, frame: Frame): void;
  defer(statement: CallStatement, frame: Frame): void;
}

export interface Places {
  resolve(syntax: PlaceSyntax, frame: Frame): Place;
  /** `:unlet` */
  remove(target: Target, isOptional: boolean, frame: Frame): void;
  /** `:lockvar` and `:unlockvar` */
  lock(target: Target, isLocked: boolean, depth: number, frame: Frame): void;
  lockVariable(variable: Variable, isLocked: boolean, depth: number, frame: Frame): void;
}

export interface Assignments {
  run(assignment: Assignment, frame: Frame): void;
  assign(
    target: Target | Unpacking,
    value: Value,
    operator: ArithmeticOperator | undefined,
    frame: Frame,
  ): void;
}

export interface Statements {
  readonly control: { step(line: number, frame: Frame): void };
  block(block: Block, frame: Frame): Flow;
  all(statements: readonly Statement[], frame: Frame): Flow;
}

export interface Compiler {
  block(block: Block, frame: Frame): (frame: Frame) => Flow;
  root(root: Root, frame: Frame): (frame: Frame) => Value;
}

export interface Legacy {
  readonly expressions: Expressions;
  readonly calls: Calls;
  readonly places: Places;
  readonly assignments: Assignments;
  readonly statements: Statements;
  readonly compiler: Compiler;
  parseExpression(text: Bytes, version: number): Root;
  evaluate(text: Bytes, frame: Frame): Value;
  runLine(text: Bytes, reader: LineReader, frame: Frame): void;
  /** Runs the lines that the frame's reader has left. */
  runScript(frame: Frame): void;
}
