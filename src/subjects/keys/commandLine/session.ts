// Reads keys into one command line, until it is entered or given up.
import { charClassesOf } from '../../../core/display';
import { announceMode } from '../../../core/editor';
import type { Context, EditedLine } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { addToHistory, historyForType, withoutKey } from '../../../core/patterns';
import {
  BackspaceDigraphs,
  expandAbbreviation,
  hasMappings,
  MapMode,
  mayCompleteAbbreviation,
  readDigraph,
  readLiteralText,
  readMappedCommand,
} from '../../../core/typeahead';
import { VimError } from '../../../foundations/basics';
import {
  type Bytes,
  ctrl,
  isSpecialKey,
  K,
  type Key,
  keyName,
  parseKeys,
} from '../../../foundations/text';
import { EDITING_KEYS, ERASING_KEYS, insertText } from './editingKeys';
import { HistoryWalk, isHistoryKey } from './historyWalk';
import { insertRegister, replaceByExpression } from './registerKeys';

/** A line `cancelled` with Escape goes into the history. One `erased` with Backspace does not. */
export type Ending = 'entered' | 'cancelled' | 'erased';

type CmdlineEvent =
  'CmdlineEnter' | 'CmdlineChanged' | 'CursorMovedC' | 'CmdlineLeavePre' | 'CmdlineLeave';

/** A part of the command line that has keys of its own, such as completion. */
export interface LineHelper {
  /** Sees each key first. Gives true if it dealt with it, or how the line ends. */
  handle(key: Key): boolean | Ending;
  /** Told after each key. */
  settle?(hasChanged: boolean): void;
  finish?(ending: Ending): void;
}

const KEYPAD = new Map(
  Object.entries({
    kEnter: K.CR,
    kDel: K.Del,
    kInsert: K.Insert,
    kHome: K.Home,
    kEnd: K.End,
    kPageUp: K.PageUp,
    kPageDown: K.PageDown,
  }).map(([name, key]) => [parseKeys(`<${name}>`), key]),
);
const IS_IGNORED = /^<(?:.*(?:Mouse|Drag|Release|Scroll|Focus).*|Ignore|CursorHold)>$/;

export class LineSession {
  /**
   * The user typed some of it. A line that comes wholly from a mapping stays out of the history.
   */
  wasTyped = false;
  private readonly history: HistoryWalk;
  private readonly digraphs = new BackspaceDigraphs();
  private usesLanguageMaps: boolean;
  private lastKey: Key = '';

  constructor(
    private readonly context: Context,
    private readonly line: EditedLine,
    private readonly helpers: LineHelper[],
  ) {
    this.history = new HistoryWalk(context, line);
    const { options } = context.layout.currentBuffer;
    const own = line.isSearch ? options.get(opt.imsearch) : -1;
    this.usesLanguageMaps =
      (line.isSearch || line.type === '@') && (own < 0 ? options.get(opt.iminsert) : own) === 1;
  }

  run(): Ending {
    const { context, line } = this;
    const mode = context.mode;
    const outer = mode.prompt;
    let ending: Ending = 'cancelled';
    try {
      this.showMode(false);
      this.fire('CmdlineEnter');
      announceMode(context);
      ending = this.readKeys();
      this.fire('CmdlineLeavePre');
      this.finishHelpers(ending);
      if (ending !== 'erased') this.remember();
      if (ending !== 'entered') line.set('');
      this.fire('CmdlineLeave');
    } finally {
      this.finishHelpers(ending);
      mode.prompt = outer;
    }
    if (line.type !== '-') announceMode(context);
    return ending;
  }

  private readKeys(): Ending {
    for (;;) {
      const ending = this.step();
      if (ending) return ending;
    }
  }

  private finishHelpers(ending: Ending): void {
    for (const helper of this.helpers.splice(0)) helper.finish?.(ending);
  }

  private showMode(announces: boolean): void {
    const { context, line } = this;
    context.mode.prompt =
      (context.commandLine.isInExMode ? 'cv' : 'c') + (line.overstrikes ? 'r' : '');
    if (announces) announceMode(context);
  }

  private fire(event: CmdlineEvent): void {
    const { autocommands } = this.context;
    if (!autocommands.has(event)) return;
    const variables = event.startsWith('CmdlineLeave') ? { char: this.lastKey } : undefined;
    autocommands.fire(event, { match: this.line.type, variables });
  }

  private remember(): void {
    const { type, text, isSearch, options } = this.line;
    if (
      text === '' ||
      type === '-' ||
      options.isSecret ||
      options.isPlain ||
      !(this.wasTyped || this.line.isFromWindow || isSearch)
    )
      return;
    addToHistory(this.context, historyForType(type), type === ':' ? withoutKey(text) : text, type);
  }

  private step(): Ending | undefined {
    const { input } = this.context;
    const { line } = this;
    const { text, cursor } = line;
    line.announcedText = undefined;
    const modes = MapMode.commandLine | (this.usesLanguageMaps ? MapMode.language : 0);
    const read = input.readKey(line.options.isPlain ? MapMode.none : modes);
    const key = (this.lastKey = KEYPAD.get(read) ?? read);
    this.wasTyped ||= input.wasTyped;
    if (!isHistoryKey(key) && key !== K.Ignore && key !== K.Cmd) this.history.interrupt();
    // A register that holds CTRL-R and its own name inserts itself for ever, so CTRL-C must work.
    if (input.wasStuffed) this.context.host.interrupt.check();
    try {
      const ending = this.offer(key);
      if (ending) return ending;
    } catch (error) {
      if (error instanceof VimError) input.beep();
      this.context.modes.reportInsideCommand(error);
    }
    this.announce(text, cursor);
    // `CmdlineChanged` may have called `wildtrigger()`, which can change the line once more.
    const announced = { text: line.text, cursor: line.cursor };
    for (const helper of this.helpers) helper.settle?.(line.text !== text);
    this.announce(announced.text, announced.cursor);
    return undefined;
  }

  private announce(textBefore: Bytes, cursorBefore: number): void {
    if (this.line.text !== textBefore && this.line.text !== this.line.announcedText)
      this.fire('CmdlineChanged');
    if (this.line.cursor !== cursorBefore) this.fire('CursorMovedC');
  }

  private offer(key: Key): Ending | undefined {
    for (const helper of this.helpers) {
      const outcome = helper.handle(key);
      if (outcome) return outcome === true ? undefined : outcome;
    }
    return this.handleEnding(this.digraphs.filter(this.context, key));
  }

  private handleEnding(key: Key): Ending | undefined {
    const { context, line } = this;
    const { input, commandLine } = context;
    const escapeEnters =
      key === K.Esc && (!input.wasTyped || context.options.get(opt.cpoptions).includes('x'));
    if (key === K.CR || key === K.NL || escapeEnters) {
      const isEscaped =
        key !== K.Esc && line.type === ':' && line.after === '' && line.text.endsWith('\\');
      if (isEscaped && commandLine.isInExMode) {
        if (line.options.isPlain) insertText(line, K.NL);
        else line.replace(line.cursor - 1, line.cursor, key);
        return undefined;
      }
      return this.abbreviates(key) ? undefined : 'entered';
    }
    if (key === K.Esc || key === ctrl('c')) {
      if (!commandLine.isInExMode) return 'cancelled';
      // Escape does not end a line in Ex mode, unless it means that `:normal` has run out of keys.
      if (input.unattendedDepth === 0 || input.hasQueued) return undefined;
      return line.options.isPlain && line.text !== '' ? 'entered' : 'cancelled';
    }
    if (key === ctrl('\\')) return this.handleBackslash();
    const canErase = line.options.prompt === undefined && !commandLine.isInExMode;
    if (ERASING_KEYS.includes(key) && line.text === '' && canErase) return 'erased';
    this.handleEditing(key);
    return undefined;
  }

  private handleBackslash(): Ending | undefined {
    const { context, line } = this;
    const key = context.input.readArgument();
    if (key === ctrl('g')) context.modes.insert.isHeldOff = false;
    if (key === ctrl('n') || key === ctrl('g')) return 'cancelled';
    if (key !== 'e' || (line.type === '=' && context.input.wasTyped) || line.options.isSecret) {
      context.input.unread(key);
      insertText(line, ctrl('\\'));
    } else if (!replaceByExpression(context, line)) {
      context.input.fail();
    }
    return undefined;
  }

  private handleEditing(key: Key): void {
    const { context, line } = this;
    const { input } = context;
    const edit = EDITING_KEYS.get(key);
    if (edit) return edit(line, charClassesOf(context.layout.currentBuffer));
    if (isHistoryKey(key))
      return void (line.type === '-' || this.history.step(key) || input.fail());
    switch (key) {
      case ctrl('r'):
        return insertRegister(context, line);
      case ctrl('v'):
      case ctrl('q'):
        return insertText(line, readLiteralText(input));
      case ctrl('k'):
        return this.insertKey(readDigraph(input) ?? '');
      case ctrl(']'):
        return void this.abbreviates(key);
      case ctrl('^'):
        this.usesLanguageMaps = !this.usesLanguageMaps;
        return;
      case K.Insert:
        line.overstrikes = !line.overstrikes;
        return this.showMode(true);
      case K.PasteStart:
        return this.insertPasted();
      case K.Cmd:
      case K.ScriptCmd:
        return void context.evaluator.execute(
          readMappedCommand(input),
          key === K.ScriptCmd ? input.lastMappingOrigin : undefined,
        );
    }
    if (isSpecialKey(key) && IS_IGNORED.test(keyName(key))) return;
    const isWordChar = charClassesOf(context.layout.currentBuffer).isKeywordAt(key, 0);
    if (!isWordChar && this.abbreviates(key)) return;
    this.insertKey(key);
    if (key.length === 1) this.insertWaitingText();
  }

  /** Printable keys from a mapping or a macro go in at once, where nothing looks at each. */
  private insertWaitingText(): void {
    const { context, line } = this;
    const { input, options, autocommands } = context;
    const isWatched = autocommands.has('CmdlineChanged') || autocommands.has('CursorMovedC');
    if (isWatched || !input.isBusy || line.options.isPlain || options.get(opt.digraph)) return;
    const special = [options.get(opt.wildchar), options.get(opt.wildcharm)];
    const cedit = options.get(opt.cedit);
    const hasAbbreviations = hasMappings(context, 'abbreviations');
    let previous = this.lastKey;
    const text = input.readRun(MapMode.commandLine | MapMode.language, (key) => {
      const mayExpand = hasAbbreviations && mayCompleteAbbreviation(context, previous);
      previous = key;
      return (
        key >= ' ' &&
        key <= '~' &&
        !mayExpand &&
        key !== cedit &&
        !special.includes(key.charCodeAt(0))
      );
    });
    if (text === '') return;
    this.wasTyped ||= input.wasTyped;
    insertText(line, text);
  }

  private insertKey(key: Key): void {
    if (key === K.Nul) insertText(this.line, K.NL);
    else insertText(this.line, isSpecialKey(key) ? keyName(key) : key);
  }

  private insertPasted(): void {
    const { input } = this.context;
    let text: Bytes = '';
    while (input.hasQueued || input.hasArrivals) {
      const key = input.readKey();
      if (key === K.PasteEnd) break;
      text += key;
    }
    insertText(this.line, text);
  }

  private abbreviates(key: Key): boolean {
    if (!hasMappings(this.context, 'abbreviations')) return false;
    const typed = this.line.before.replace(/^[ \t]*'.,'./, '');
    return (
      !this.line.options.isPlain &&
      expandAbbreviation(this.context.input, MapMode.commandLine, typed, key)
    );
  }
}
