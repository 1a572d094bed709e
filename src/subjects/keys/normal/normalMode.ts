import { isBeforePrompt, promptOf } from '../../../core/buffers';
import { announceMode, clipboardDefault, isRegister, keyClaims } from '../../../core/editor';
import {
  applyKeyModel,
  type Context,
  endsCommandWindow,
  endVisual,
  isText,
  type KeyDeclaration,
  type ModeDeclaration,
  type NormalInvocation,
  type NormalMode,
  readExpression,
  selectWholeFolds,
} from '../../../core/modes';
import { checkCursor, settleContextMark, validPosition, wantedColumn } from '../../../core/places';
import { scrollToCursor } from '../../../core/screen';
import { VimError } from '../../../foundations/basics';
import { type Bytes, K, type Key, samePosition } from '../../../foundations/text';
import { ScriptException } from '../../../script/runtime';
import { KeyTables } from './keyTables';
import { runMotion, runTextObject } from './motions';
import { OperatorRunner } from './operators';
import { CommandReader, multiplyCounts } from './reader';

/** The commands that the front end may do in its own way. */
const LOOKUPS = /^(g[dD]|K|\x17?g?\x1d|\x17\])$/;
/**
 * Commands that depend on VS Code's folds and wrapping. It gets them only when typed: a macro
 * cannot wait for the screen.
 */
const ON_SCREEN = /^(g[jkb]|z[aAcCoOvxXmMrRnNijkdDE]|\x17[wWphl\x17\b\f])$/;
/**
 * Changes that a prompt buffer refuses: the first kind always, the second in front of the prompt.
 */
const WHOLE_LINE_CHANGES = /^([oOu]|d[op])$/;
const CHANGES_IN_LINE = /^([g[\]z]?[pP]|[r~\x01\x18])$/;

/** Normal, Visual, Select and Operator-pending mode, a command at a time. */
export class NormalLoop implements NormalMode {
  readonly reader: CommandReader;
  readonly operators: OperatorRunner;
  isUnfinished = false;
  selectRegister: Bytes | undefined = undefined;
  /** The command that ran last is one for every cursor. */
  isForEachCursor = false;
  private readonly tables: KeyTables;

  constructor(
    private readonly context: Context,
    declarations: readonly ModeDeclaration[],
  ) {
    this.tables = new KeyTables(declarations);
    this.reader = new CommandReader(context);
    this.operators = new OperatorRunner(context, this.tables, this.reader);
  }

  /** Reads one command and carries it out. Its error is reported. */
  step(): void {
    const { context, reader } = this;
    this.settle();
    this.isUnfinished = this.isForEachCursor = false;
    reader.shown = '';
    if (!context.input.hasStuffed) context.vimVariables.prevcount = context.vimVariables.count;
    try {
      this.readAndRun();
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      context.messages.report(error);
    } finally {
      reader.shown = '';
      this.publishRegister(undefined);
    }
    settleContextMark(context.layout.currentWindow);
    announceMode(context);
  }

  /** Brings the cursor, the Visual area and the view in line with the text, as a redraw would. */
  settle(): void {
    const { context } = this;
    const window = context.layout.currentWindow;
    const { visual } = context.mode;
    checkCursor(context, window);
    if (visual && visual.anchor.line > window.buffer.lineCount)
      visual.anchor = validPosition(context, window, visual.anchor);
    // Vim does this as it draws, so not between the keys of `:normal`.
    if (visual && window.folds && context.input.unattendedDepth === 0)
      selectWholeFolds(context, visual);
    scrollToCursor(window);
    if (window.tabCell && !samePosition(window.tabCell.position, window.cursor))
      window.tabCell = undefined;
    wantedColumn(context, window);
  }

  private publishRegister(name: Bytes | undefined): void {
    this.context.vimVariables.register = name ?? clipboardDefault(this.context) ?? '"';
  }

  private readAndRun(): void {
    const { context, reader } = this;
    let count: number | undefined;
    let register: Bytes | undefined;
    for (;;) {
      const wasVisual = context.mode.visual !== undefined;
      const typed = this.readFirstKey(count);
      if (reader.count !== undefined) count = multiplyCounts(count, reader.count);
      // An action that ends Visual mode has ended the command that Insert mode was waiting for.
      if (typed === K.Ignore) return void (this.isUnfinished = !wasVisual || !!context.mode.visual);
      const first = typed.length > 1 || context.mode.visual ? this.interpret(typed) : typed;
      if (context.mode.visual?.isSelect) register ??= this.selectRegister;
      if (first === '"') {
        register = this.readRegister();
        if (register === undefined) return;
        continue;
      }
      const table = context.mode.visual ? this.tables.visual : this.tables.normal;
      const { keys, shorthand, meaning } = reader.readRest(table, first);
      if (reader.count !== undefined)
        reader.publishCount((count = multiplyCounts(count, reader.count)));
      const longhand = shorthand?.standsFor(context);
      if (longhand !== undefined) context.input.stuffFirst(longhand);
      else if (keys !== K.Esc || first === K.Esc) return this.run(meaning, keys, count, register);
      else return;
    }
  }

  /** When an `<expr>` mapping throws, Vim goes on as if Escape had been typed. */
  private readFirstKey(count: number | undefined): Key {
    try {
      return this.reader.readCounted(false, count);
    } catch (thrown) {
      if (this.context.mode.visual && thrown instanceof ScriptException) endVisual(this.context);
      throw thrown;
    }
  }

  /** In Select mode, text replaces the selection: it is typed again after a `c`. */
  private interpret(key: Key): Key {
    const { context } = this;
    const { mode } = context;
    if (mode.visual?.isSelect && (key === K.BS || key === '\b')) return 'd';
    if (!mode.visual?.isSelect || !isText(key))
      return key.length > 1 ? applyKeyModel(context, key) : key;
    context.input.retype(key);
    return mode.resumeInsert ? 'd' : 'c';
  }

  private readRegister(): Bytes | undefined {
    const name = this.reader.readName();
    if (name === K.Esc) return undefined;
    if (!isRegister(name) || (name === '=' && !readExpression(this.context)))
      return void this.context.input.fail();
    this.publishRegister(name);
    return name;
  }

  private isDoneByFrontEnd(keys: Bytes, count: number | undefined): boolean {
    const { frontEnd, input } = this.context;
    if (!frontEnd.normalCommand || (this.context.mode.visual && keys !== 'gb')) return false;
    const isLive = input.unattendedDepth === 0 && input.executingRegister === '';
    return (
      (LOOKUPS.test(keys) || (isLive && ON_SCREEN.test(keys))) &&
      frontEnd.normalCommand(keys, count)
    );
  }

  private isRefusedByPrompt(keys: Bytes): boolean {
    const window = this.context.layout.currentWindow;
    if (!promptOf(window.buffer)) return false;
    return WHOLE_LINE_CHANGES.test(keys) || (CHANGES_IN_LINE.test(keys) && isBeforePrompt(window));
  }

  private run(
    meaning: KeyDeclaration | undefined,
    keys: Bytes,
    count: number | undefined,
    register: Bytes | undefined,
  ): void {
    const { context } = this;
    const { visual } = context.mode;
    if (this.isDoneByFrontEnd(keys, count) || endsCommandWindow(context, keys)) return;
    if (!visual && context.state.get(keyClaims).get(keys)?.()) return;
    if (!meaning || this.isRefusedByPrompt(keys)) return context.input.fail();
    const argument = this.reader.readArgument(meaning, keys);
    if (argument === undefined) return;
    this.isForEachCursor = meaning.kind === 'normalCommand' ? !!meaning.atEachCursor : keys !== '!';
    const invocation: NormalInvocation = { keys, count, register, argument };
    if (meaning.kind === 'operator') return this.operators.run(meaning, invocation);
    this.reader.shown = '';
    if (meaning.kind === 'normalCommand') {
      if (meaning.run(invocation, context) === false) context.input.fail();
      return;
    }
    const window = context.layout.currentWindow;
    const request = {
      keys,
      count: count ?? 1,
      hasCount: count !== undefined,
      argument,
      window,
      operator: undefined,
      visual,
    };
    if (meaning.kind === 'motion') runMotion(context, meaning, request);
    else runTextObject(context, meaning, request);
  }
}
