// The state of compiling one function. The parts of the compiler reach each other through it.
import type { Bytes } from '../../../foundations/text';
import type { Type, Value } from '../../../foundations/values';
import type { Frame } from '../../runtime';
import type { Expression, Mutability, Statement, TypeSyntax } from '../../vim9Parser';
import type { Use } from '../classes/access';
import type { Scope } from '../classes/model';
import type { DefFunction } from '../defFunction';
import { resolveValueType } from '../resolveType';
import type { Runtime } from '../runtime';
import type { Program } from './program';

/** A compiled expression. */
export interface Term {
  readonly js: string;
  readonly type: Type;
  /** Its value, if the compiler knows it. */
  readonly constant?: Value;
  /** For a Float: JavaScript for its number, which makes no object. */
  readonly unboxed?: string;
  /** No variable has declared its type, so a function may change that. */
  readonly isLoose?: boolean;
  /** It is a `const` variable. */
  readonly isConst?: boolean;
  /** A literal whose items have no type in common, which no check at run time could let through. */
  readonly isMixed?: boolean;
}

/** A compiled statement or block. */
export interface Flow {
  readonly js: string;
  /** How it leaves the function, if it always does. Vim lets code follow an `implied` exit. */
  readonly exit?: 'return' | 'throw' | 'implied';
}

export interface Local {
  readonly js: string;
  readonly type: Type;
  readonly mutability: Mutability;
  readonly isArgument?: boolean;
  /** For a nested function. */
  readonly definition?: DefFunction;
}

export interface Passes {
  expression(unit: Unit, expression: Expression): Term;
  statements(unit: Unit, statements: readonly Statement[]): Flow;
}

type MethodOf<T> = {
  [Key in keyof T]: T[Key] extends (...args: never[]) => unknown ? Key : never;
}[keyof T] &
  string;

export class Unit {
  readonly scope: Scope;
  /** Tells where an error is found. */
  readonly frame: Frame;
  /** The JavaScript variable for the frame at run time. */
  readonly frameName: string;
  /** How many operations there are that may run other code, or look at the call stack. */
  callCount = 0;
  loopDepth = 0;
  /** A `:redir =>` awaits its `:redir END`. */
  isRedirecting = false;
  /** For a lambda that declares none: what its `return` commands have given so far. */
  inferredResult: Type | undefined;
  private readonly blocks: { locals: Map<Bytes, Local>; names: string[] }[] = [
    { locals: new Map(), names: [] },
  ];
  /** The line that the running code has last noted in its frame. */
  private notedLine = 0;
  private isOnOneLine = false;

  constructor(
    readonly runtime: Runtime,
    readonly definition: DefFunction,
    readonly program: Program,
    readonly passes: Passes,
    readonly outer?: Unit,
  ) {
    this.scope = definition.scope;
    this.frameName = program.newName('frame');
    this.frame = this.runtime.frameFor(definition);
  }

  get use(): Use {
    return { inside: this.scope.class };
  }

  /** The declaration of the JavaScript variables that belong to the whole function. */
  get declarations(): string {
    return declare(this.blocks[0].names);
  }

  expression(expression: Expression): Term {
    return this.passes.expression(this, expression);
  }

  /** Runs `compile` in a scope of its own. */
  within(compile: () => Flow): Flow {
    const block = { locals: new Map(), names: [] };
    this.blocks.push(block);
    const { js, exit } = compile();
    this.blocks.pop();
    return { js: `{\n${declare(block.names)}${js}}\n`, exit };
  }

  block(statements: readonly Statement[]): Flow {
    return this.within(() => this.passes.statements(this, statements));
  }

  findLocal(name: Bytes): Local | undefined {
    return (
      this.blocks.findLast(({ locals }) => locals.has(name))?.locals.get(name) ??
      this.outer?.findLocal(name)
    );
  }

  /** Without `js`, it gets a JavaScript variable in the block. */
  declare(name: Bytes, local: Omit<Local, 'js'>, js?: string): Local {
    const { locals, names } = this.blocks[this.blocks.length - 1];
    const made = { ...local, js: js ?? this.program.newName('local') };
    if (js === undefined) names.push(made.js);
    locals.set(name, made);
    return made;
  }

  temporary(): string {
    const name = this.program.newName('temp');
    this.blocks[0].names.push(name);
    return name;
  }

  resolve(syntax: TypeSyntax): Type {
    return resolveValueType(syntax, this.scope);
  }

  /** Errors from now on are in this line of the tree. */
  at(line: number): void {
    const { syntax } = this.definition;
    if (this.isOnOneLine) return;
    if (!('kind' in syntax)) this.frame.line = this.definition.role === 'initializer' ? 1 : line;
    else this.frame.line = syntax.isBlock ? line - syntax.line : 1;
  }

  /** For a tree whose lines are not those of the function. */
  onOneLine<T>(compile: () => T): T {
    const { isOnOneLine } = this;
    this.isOnOneLine = true;
    const result = compile();
    this.isOnOneLine = isOnOneLine;
    return result;
  }

  /** `at`, and the statement that does the same at run time. */
  startLine(line: number): string {
    this.at(line);
    return `${this.frameName}.line = ${(this.notedLine = this.frame.line)};\n`;
  }

  /** Tells a debugger that a command is next, and how to read the variables that it can see. */
  step(): string {
    if (!this.runtime.script.watcher) return '';
    const locals = [...this.visibleLocals()];
    const values = `() => ${arrayOf(locals.map(([, { js }]) => js))}`;
    return `${this.ask('step', this.frameName, this.constant(locals.map(([name]) => name)), values)};\n`;
  }

  private visibleLocals(): Map<Bytes, Local> {
    return new Map([
      ...(this.outer?.visibleLocals() ?? []),
      ...this.blocks.flatMap(({ locals }) => [...locals]),
    ]);
  }

  /** For the last operand of an operation, so that its errors at run time are in the current line. */
  located(js: string): string {
    if (this.notedLine === this.frame.line || this.notedLine === 0) return js;
    const held = this.temporary();
    return `(${held} = ${js}, ${this.frameName}.line = ${(this.notedLine = this.frame.line)}, ${held})`;
  }

  constant(value: unknown): string {
    return this.program.constant(value);
  }

  /** Calls a helper that needs no frame. */
  apply(helper: (...args: never[]) => unknown, ...args: string[]): string {
    return `${this.constant(helper)}(${args.join(', ')})`;
  }

  /** Calls a helper whose first parameter is the runtime. */
  perform(helper: (runtime: Runtime, ...args: never[]) => unknown, ...args: string[]): string {
    this.callCount++;
    return this.apply(helper, this.constant(this.runtime), ...args);
  }

  /** Calls a method that needs no frame. */
  send<T extends object>(receiver: T, method: MethodOf<T>, ...args: string[]): string {
    return `${this.constant(receiver)}.${method}(${args.join(', ')})`;
  }

  ask(method: MethodOf<Runtime>, ...args: string[]): string {
    this.callCount++;
    return this.send(this.runtime, method, ...args);
  }
}

const declare = (names: readonly string[]): string =>
  names.length > 0 ? `let ${names.join(', ')};\n` : '';

export const arrayOf = (items: readonly string[]): string => `[${items.join(', ')}]`;
