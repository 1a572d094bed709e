// How the rest of the engine runs Vim9 script.
import { duplicateArgument } from '../../core/editor';
import { assignOption } from '../../core/options';
import * as opt from '../../core/optionTable';
import { TextCache } from '../../foundations/basics';
import { invalidArgumentText } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import type { Value } from '../../foundations/values';
import type { LineReader } from '../parser';
import type { Frame, FunctionDeclaration, ScriptContext, Vim9Dialect, Vim9Names } from '../runtime';
import { Cursor, type Expression, parseExpression, parseScript } from '../vim9Parser';
import { checkBuiltinArguments } from './builtinArguments';
import { hasMembers, requireMember } from './classes/members';
import { compile } from './compile/compile';
import { DefFunction } from './defFunction';
import { isLocked } from './interpret/assignments';
import { evaluateExpression } from './interpret/expressions';
import { Interpreter, type Semantics } from './interpret/interpreter';
import { executeStatement } from './interpret/statements';
import { keptName } from './lookup';
import { strictBool } from './operations/conversions';
import { Runtime } from './runtime';

const semantics: Semantics = { evaluate: evaluateExpression, execute: executeStatement };
const VIM_CPOPTIONS = 'aABceFsz';

/** A mapping holds `<SID>` as a special key. */
const spelledOut = (text: Bytes): Bytes => text.replace(/\x80\xfdR(?=\d+_)/g, '<SNR>');

export class Vim9 implements Vim9Dialect, Vim9Names {
  readonly runtime: Runtime;
  readonly isTrue = strictBool;
  private readonly parsedExpressions = new TextCache<Expression>();

  constructor(context: ScriptContext) {
    this.runtime = new Runtime(context, compile);
  }

  source(lines: readonly Bytes[], index: number): void {
    const { items, editor, script } = this.runtime;
    const cursor = new Cursor(lines, index);
    cursor.toToken();
    cursor.read(/.*?vim9s\w*/y);
    const isNoclear = readNoclear(cursor);
    items.begin(items.record.keepsItems ?? isNoclear);
    const saved = editor.options.get(opt.cpoptions);
    if (saved !== VIM_CPOPTIONS) assignOption(editor, 'cpoptions', VIM_CPOPTIONS, 'both');
    try {
      this.run(cursor, 0);
    } catch (thrown) {
      script.exceptions.fail(thrown);
    } finally {
      this.restoreCpoptions(saved);
    }
  }

  /** With `firstLine`, the lines are those of the script or function that is running, from there on. */
  execute(line: Bytes, reader: LineReader, firstLine?: number): void {
    // In the block of a user command or an autocommand, not even `:normal` reaches past its line.
    const [first, ...others] = line.startsWith('{\n')
      ? spelledOut(line).split('\n')
      : [spelledOut(line)];
    const cursor = new Cursor(others, 0, () => reader.nextRaw());
    cursor.moveTo({ text: first, at: 0, line: 0, next: 0 });
    this.run(cursor, firstLine);
  }

  evaluate(text: Bytes): Value {
    const { runtime, parsedExpressions } = this;
    const bound = runtime.boundExpression(text);
    if (bound) return bound();
    const parsed =
      parsedExpressions.get(text) ??
      parseExpression(spelledOut(text), runtime.parseContext(runtime.items.scope));
    // How the commands in a lambda parse depends on the variables that exist.
    if (!text.includes('=>')) parsedExpressions.add(text, parsed);
    return runtime.afresh(() => new Interpreter(runtime, semantics, undefined).evaluate(parsed));
  }

  checkArguments(declaration: FunctionDeclaration<never>, args: Value[]): void {
    checkBuiltinArguments(declaration, args);
  }

  findName(name: Bytes): Value | undefined {
    const { items } = this.runtime;
    return items.imports.get(name) ?? items.findDeclared(name)?.read();
  }

  withLocalsOf<T>({ callable, compiledLocals }: Frame, work: () => T): T {
    if (!compiledLocals || !(callable instanceof DefFunction)) return work();
    const { items, block } = callable.scope;
    return items.withCopies(compiledLocals(), block, work);
  }

  followWatcher(): void {
    this.runtime.forgetCode();
  }

  functionName(name: Bytes): Bytes | undefined {
    return keptName(this.runtime, name);
  }

  exists(text: Bytes): boolean | undefined {
    const { items, messages } = this.runtime;
    const root = /^\w+(?![\w:#])/.exec(text)?.[0] ?? '';
    const module = items.imports.get(root);
    if (!module && !items.findDeclared(root)) return undefined;
    if (module && !module.isLoaded) return false;
    const owner = module ? undefined : items.findDeclared(root)?.read();
    const member = /^\w+\.(\w+)$/.exec(text)?.[1];
    if (member && owner !== undefined && hasMembers(owner)) return requireMember(owner, member);
    return messages.ignoringErrors(() => this.evaluate(text)) !== undefined;
  }

  isLocked(text: Bytes): boolean | undefined {
    const { runtime } = this;
    const root = /^\w+(?![\w:#])/.exec(text)?.[0] ?? '';
    const interpreter = new Interpreter(runtime, semantics, undefined);
    const context = runtime.parseContext(interpreter.scope, (name) => name === 'this');
    return context.isVariable(root)
      ? isLocked(interpreter, parseExpression(text, context))
      : undefined;
  }

  private run(cursor: Cursor, firstLine: number | undefined): void {
    const { runtime } = this;
    const { items } = runtime;
    const context = runtime.parseContext({
      items,
      get block() {
        return items.block;
      },
    });
    new Interpreter(runtime, semantics, firstLine).run(parseScript(cursor, context));
  }

  /** The flags that the script has added or removed are added to or removed from the old value. */
  private restoreCpoptions(saved: Bytes): void {
    const { editor } = this.runtime;
    const now = editor.options.get(opt.cpoptions);
    const added = [...now].filter((flag) => !VIM_CPOPTIONS.includes(flag) && !saved.includes(flag));
    const kept = [...saved].filter((flag) => now.includes(flag) || !VIM_CPOPTIONS.includes(flag));
    const restored = [...added.reverse(), ...kept].join('');
    if (restored !== now) assignOption(editor, 'cpoptions', restored, 'both');
  }
}

function readNoclear(cursor: Cursor): boolean {
  cursor.skipWhite();
  const { rest } = cursor;
  let isGiven = false;
  while (!cursor.isAtLineEnd && !cursor.read(/[ \t]*\|/y)) {
    if (!cursor.read(/[ \t]*noclear(?![^ \t|])/y)) throw invalidArgumentText(rest);
    if (isGiven) throw duplicateArgument('noclear');
    isGiven = true;
  }
  return isGiven;
}

export const runtimeOf = ({ script }: Pick<ScriptContext, 'script'>): Runtime =>
  (script.dialect9 as Vim9).runtime;
