// Runs an Ex command that has been parsed: checks it, works out its range and expands its argument.
import { type Editor, type LineSupplier } from '../../core/editor';
import { foldEnd, foldStart } from '../../core/model';
import * as opt from '../../core/optionTable';
import { jumpsOf, jumpToLine } from '../../core/places';
import { definePlug, VimError } from '../../foundations/basics';
import {
  invalidInCmdwin,
  invalidMatchCommand,
  invalidRange,
  notInSandbox,
  notModifiable,
  textLocked,
} from '../../foundations/errors';
import { type Bytes, clamp, type LineRange } from '../../foundations/text';
import {
  type ArgumentSyntax,
  type CommandGrammar,
  type CommandHead,
  CommandTable,
  type ExCommand,
  isShellCommand,
  MODIFIER_GRAMMARS,
  parseCommand,
  type RangeSyntax,
  STATEMENT_GRAMMARS,
  withCommand,
} from '../parser';
import type { CommandDeclaration, Invocation } from './declarations';
import { backwardsRange } from './errors';
import { addressSpace, checkRange, type ResolvedRange, resolveRange } from './ranges';
import type { ScriptState } from './state';

const NO_LINE: LineSupplier = () => undefined;

/** Errors in the form of a command, whose message ends with the command unless the user typed it. */
const QUOTES_COMMAND = new Set([11, 16, 21, 48, 464, 471, 477, 481, 488, 492, 493, 565, 939]);

/** Expands `%`, wildcards and their kin in the argument of a command that takes file names. */
export const fileArguments =
  definePlug<(argument: Bytes, files: NonNullable<ArgumentSyntax['files']>) => Bytes>(
    'file arguments',
  );

export class Commands {
  /** It also holds the statements and modifiers, which have a grammar but no `run`. */
  readonly table: CommandTable;
  /** The user typed the command that is about to run. */
  isTyped = false;
  /** Changes whenever a user command does. */
  version = 0;
  private readonly context: Editor;

  constructor(script: ScriptState, declarations: readonly CommandDeclaration<never>[]) {
    this.context = script.context;
    this.table = new CommandTable([...STATEMENT_GRAMMARS, ...MODIFIER_GRAMMARS, ...declarations]);
    this.table.hasCompatibleFlag = (flag) => this.context.options.get(opt.cpoptions).includes(flag);
  }

  parse(line: Bytes, start = 0, isVim9 = false): ExCommand {
    return parseCommand(line, start, this.table, isVim9);
  }

  /** Throws its error. Its modifiers are for the caller to apply, with `withModifiers`. */
  run(parsed: ExCommand, nextLine = NO_LINE): void {
    const { entry, isUserDefined } = parsed.head;
    const { isTyped } = this;
    this.isTyped = false;
    let invocation: Invocation | undefined;
    try {
      if (entry) invocation = this.prepare(parsed, entry.name, entry.grammar, nextLine, isTyped);
      else if (parsed.error) throw parsed.error;
      else this.goToRange(parsed);
    } catch (error) {
      const quotes = error instanceof VimError && QUOTES_COMMAND.has(error.code);
      throw quotes && (!isTyped || error.code === 492 || this.context.evaluator.origin.isVim9)
        ? withCommand(error, parsed.source)
        : error;
    }
    if (!invocation) return;
    const declaration = entry?.grammar as CommandDeclaration<Editor>;
    // A modifier comes here when it has no command to modify.
    if (!declaration.run && !isUserDefined) throw invalidMatchCommand();
    declaration.run(invocation, this.context);
  }

  /** Gives `CmdUndefined` its chance to define a user command. Gives whether any autocommand ran. */
  announceUndefined(line: Bytes, { entry, nameStart, end, isAmbiguous }: CommandHead): boolean {
    const name = line.slice(nameStart, end);
    return (
      !entry &&
      !isAmbiguous &&
      this.context.autocommands.fire('CmdUndefined', { match: name, file: name })
    );
  }

  /** The lines of a range, checked, as for `:call`. */
  linesOf(range: RangeSyntax, grammar: CommandGrammar): LineRange {
    return this.settle(resolveRange(this.context, range), grammar, false);
  }

  private checkAllowed({ allowedIn, changesText }: CommandGrammar, name: string): void {
    const { command, layout } = this.context;
    if (command.sandboxDepth > 0 && !allowedIn?.includes('sandbox')) throw notInSandbox();
    if (changesText && !layout.currentBuffer.options.get(opt.modifiable)) throw notModifiable();
    if (name[0] < 'a' && name[0] >= 'A' && name !== 'Next') return;
    if (command.isInCmdwin && !allowedIn?.includes('cmdwin')) throw invalidInCmdwin();
    if (command.textLockDepth > 0 && !allowedIn?.includes('textlock')) throw textLocked();
  }

  private prepare(
    parsed: ExCommand,
    name: string,
    grammar: CommandGrammar,
    nextLine: LineSupplier,
    isTyped: boolean,
  ): Invocation {
    const { head, count, register, flags, plusCommand, plusOptions, source } = parsed;
    const { context } = this;
    const kind = grammar.range ?? 'lines';
    const isWhole = head.range?.some(({ address }) => address === '%');
    if (isWhole && (kind === 'windows' || kind === 'tabs') && !head.isUserDefined)
      throw invalidRange();
    const given = head.range && grammar.range && resolveRange(context, head.range, kind);
    this.checkAllowed(grammar, name);
    if (parsed.error && !given) throw parsed.error;
    let addressCount = given?.addressCount ?? 0;
    let lines =
      given && addressCount > 0 ? this.settle(given, grammar, isTyped) : this.defaultLines(grammar);
    if (parsed.error) throw parsed.error;
    if (count !== undefined && kind === 'lines') {
      const last = Math.min(lines.last + count - 1, context.layout.currentBuffer.lineCount);
      lines = this.widen({ first: lines.last, last }, grammar, addressCount + 1);
      addressCount++;
    } else if (count !== undefined) {
      lines = { first: addressCount > 0 || head.isUserDefined ? lines.first : count, last: count };
      addressCount ||= 1;
    }
    const files = isShellCommand(head, parsed.argument) ? undefined : grammar.argument?.files;
    const argument = files
      ? context.state.get(fileArguments)(parsed.argument, files)
      : parsed.argument;
    return {
      range: addressCount > 0 ? lines : undefined,
      lines,
      addressCount,
      count: count ?? (addressCount > 0 ? lines.last : undefined),
      bang: head.bang,
      register,
      flags,
      argument,
      plusCommand,
      plusOptions,
      name,
      source,
      nextLine,
    };
  }

  private defaultLines(grammar: CommandGrammar): LineRange {
    const { range: kind, defaultsToAll } = grammar;
    if (!kind) {
      const { line } = this.context.layout.currentWindow.cursor;
      return { first: line, last: line };
    }
    if (kind === 'other' && !defaultsToAll)
      return { first: addressSpace(this.context, kind).current, last: 1 };
    const { current, first = 1, last } = addressSpace(this.context, kind);
    return defaultsToAll
      ? { first, last }
      : this.widen({ first: current, last: current }, grammar, 0);
  }

  private settle(given: ResolvedRange, grammar: CommandGrammar, isTyped: boolean): LineRange {
    const { messages, prompts } = this.context;
    let { first, last } = given;
    if (first > last) {
      if (messages.silence === 0) {
        const question = 'Backwards range given, OK to swap';
        if (!isTyped || prompts.confirm(question, '&Yes\n&No', 1) !== 1) throw backwardsRange();
      }
      [first, last] = [last, first];
    }
    const checked = grammar.allowsLineAfterLast ? Math.max(last - 1, 0) : last;
    checkRange(this.context, { first, last: checked }, grammar.range ?? 'lines');
    if (!grammar.allowsZero) [first, last] = [first || 1, last || 1];
    return this.widen({ first, last }, grammar, given.addressCount);
  }

  private widen(
    lines: LineRange,
    { range, keepsLineInFold }: CommandGrammar,
    addressCount: number,
  ): LineRange {
    const window = this.context.layout.currentWindow;
    if (range !== 'lines' || !window.folds || (keepsLineInFold && addressCount < 2)) return lines;
    // `:global` and its kin visit each line of a closed fold themselves.
    if (jumpsOf(window).holds > 0) return lines;
    return { first: foldStart(window, lines.first), last: foldEnd(window, lines.last) };
  }

  /** A range without a command. */
  private goToRange(parsed: ExCommand): void {
    const { context } = this;
    const { head } = parsed;
    const print = parsed.argument === '|' ? this.table.find('print') : undefined;
    if (parsed.source === "'") return;
    if (print) return this.run({ ...parsed, argument: '', head: { ...head, entry: print } });
    const range = head.range && resolveRange(context, head.range);
    if (!range?.addressCount) return;
    if (range.last < 0) throw invalidRange();
    const { lineCount } = context.layout.currentBuffer;
    if (range.last > lineCount && context.options.get(opt.cpoptions).includes('-'))
      throw invalidRange();
    const line = clamp(range.last, 1, lineCount);
    jumpToLine(context, line);
  }
}
