// How the rest of the engine runs Vim9 script.
import type { Bytes } from '../../base/bytes';
import { duplicateArgument } from '../../base/errors/autocommands';
import { invalidArgumentText } from '../../base/errors/common';
import { assignOption } from '../../editor/options/write';
import * as opt from '../../options/all';
import type { LineReader } from '../../parse/lines';
import { Cursor } from '../../parse/vim9/cursor';
import { parseExpression, parseScript } from '../../parse/vim9/parser';
import type { Expression } from '../../parse/vim9/tree';
import type { Value } from '../../value/value';
import type { FunctionDeclaration } from '../declarations';
import { TextCache } from '../legacy/textCache';
import type { ScriptContext } from '../script';
import type { Vim9Dialect } from '../vim9Dialect';
import type { Vim9Names } from '../vim9Names';
import { checkBuiltinArguments } from './builtinArguments';
import { compile } from './compile/compile';
import { evaluateExpression } from './interpret/expressions';
import { Interpreter, type Semantics } from './interpret/interpreter';
import { executeStatement } from './interpret/statements';
import { functionNamed } from './lookup';
import { strictBool } from './operations/conversions';
import { Runtime } from './runtime';

const semantics: Semantics = { evaluate: evaluateExpression, execute: executeStatement };
const VIM_CPOPTIONS = 'aABceFsz';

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
    items.begin(readNoclear(cursor) || items.record.keepsItems);
    const saved = editor.options.get(opt.cpoptions);
    if (saved !== VIM_CPOPTIONS) assignOption(editor, 'cpoptions', VIM_CPOPTIONS, 'both');
    try {
      this.run(cursor, true);
    } catch (thrown) {
      script.exceptions.fail(thrown);
    } finally {
      this.restoreCpoptions(saved);
    }
  }

  execute(line: Bytes, reader: LineReader): void {
    const cursor = new Cursor([], 0, () => reader.nextRaw());
    cursor.moveTo({ text: line, at: 0, line: 0, next: 0 });
    this.run(cursor, false);
  }

  evaluate(text: Bytes): Value {
    const { runtime, parsedExpressions } = this;
    const bound = runtime.boundExpression(text);
    if (bound) return bound();
    const parsed =
      parsedExpressions.get(text) ??
      parseExpression(text, runtime.parseContext(runtime.items.scope));
    // How the commands in a lambda parse depends on the variables that exist.
    if (!text.includes('=>')) parsedExpressions.add(text, parsed);
    return runtime.afresh(() => new Interpreter(runtime, semantics, false).evaluate(parsed));
  }

  checkArguments(declaration: FunctionDeclaration<never>, args: Value[]): void {
    checkBuiltinArguments(declaration, args);
  }

  findName(name: Bytes): Value | undefined {
    return this.runtime.items.imports.get(name);
  }

  functionName(name: Bytes): Bytes | undefined {
    const { runtime } = this;
    if (/^[\w:]+\.\w+$/.test(name)) return functionNamed(runtime, name)?.name;
    const { items } = runtime;
    return items.autoloadPrefix && items.record.isVim9 ? items.findFunction(name)?.name : undefined;
  }

  private run(cursor: Cursor, hasLines: boolean): void {
    const { runtime } = this;
    const { items } = runtime;
    const context = runtime.parseContext({
      items,
      get block() {
        return items.block;
      },
    });
    new Interpreter(runtime, semantics, hasLines).run(parseScript(cursor, context));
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

export const runtimeOf = ({ script }: ScriptContext): Runtime => (script.dialect9 as Vim9).runtime;
