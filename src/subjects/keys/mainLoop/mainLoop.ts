import { announceMode } from '../../../core/editor';
import type { VisualKind } from '../../../core/model';
import {
  type Context,
  CursorRound,
  endVisual,
  type IdleEvents,
  type ModeDeclaration,
  type Modes,
  Repeater,
  startVisual,
  type TypingState,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor } from '../../../core/places';
import type { KeyTraits } from '../../../core/typeahead';
import { Interrupted, Signal, VimError } from '../../../foundations/basics';
import { type Bytes, type Position, RESELECT } from '../../../foundations/text';
import { ScriptException } from '../../../script/runtime';
import { typeInTerminal } from '../../tools/terminal';
import { ensureCurrentShows } from '../../workspace/windows';
import { InsertLoop } from '../insert';
import { NormalLoop } from '../normal';
import { normalTooDeep } from './errors';
import { IdleWatch } from './idleEvents';

const MAPPED: KeyTraits = { remap: 'all' };
const UNMAPPED: KeyTraits = { remap: 'none' };

/** The main loop, and the ways into it: `:normal`, `feedkeys()` and the front end. */
export class MainLoop implements Modes {
  readonly repeater = new Repeater();
  readonly insert: InsertLoop;
  readonly idleEvents: IdleEvents;
  readonly commandEnded = new Signal();
  /** Set while a command has yet to run at the other cursors. */
  private round: CursorRound | undefined = undefined;
  /** An exception from, say, an autocommand in Insert mode. It is thrown once the command ends. */
  private held: ScriptException | undefined = undefined;
  private builtNormal: NormalLoop | undefined = undefined;
  /** The mapping that is running began in Visual mode, so Insert mode waits for its end. */
  private isInVisualMapping = false;

  constructor(
    readonly context: Context,
    readonly declarations: readonly ModeDeclaration[],
  ) {
    const { input, layout, autocommands } = context;
    this.insert = new InsertLoop(context);
    this.idleEvents = new IdleWatch(context);
    input.consumed.subscribe(({ traits }) => {
      if (!traits.isScripted && this.isBetweenChanges()) layout.currentBuffer.undo.sync();
      if (traits.isTyped) ensureCurrentShows(context);
    });
    input.onSelectMapping = () => {
      const { visual } = context.mode;
      if (visual) visual.isSelect = false;
      this.normal.operators.mayReselect = true;
      return RESELECT;
    };
    layout.leaving.subscribe(({ window, forBuffer }) => {
      const isTypedElsewhere =
        this.insert.session !== undefined && this.insert.session.window !== window;
      if (forBuffer !== window.buffer && !isTypedElsewhere) window.buffer.undo.sync();
      endVisual(context);
    });
    autocommands.keepers.push(() => this.repeater.keep());
  }

  get normal(): NormalLoop {
    return (this.builtNormal ??= new NormalLoop(this.context, this.declarations));
  }

  get pendingKeys(): Bytes {
    return this.builtNormal?.reader.shown ?? '';
  }

  run(): never {
    this.reset();
    for (;;) this.turn();
  }

  runUntil(isDone: () => boolean): void {
    this.fromNormalMode(() => {
      const { input } = this.context;
      while (!isDone() && (input.unattendedDepth === 0 || input.hasQueued)) this.turn();
    });
  }

  runKeys(keys: Bytes, manner: { remap: boolean; hasMore?: boolean }): void {
    const { input, options, script } = this.context;
    // A command line that the keys type is legacy script, whoever runs them.
    if (script.stack.top.isVim9) return script.inDialect(false, () => this.runKeys(keys, manner));
    if (input.unattendedDepth >= options.get(opt.maxmapdepth)) throw normalTooDeep();
    const { mode } = this.context;
    const { resumeInsert } = mode;
    const insertMode = options.get(opt.insertmode);
    mode.resumeInsert = undefined;
    if (insertMode) options.set(opt.insertmode, false);
    try {
      input.isolated(() => {
        input.prepend(keys, manner.remap ? MAPPED : UNMAPPED);
        this.runWhile('normal');
        if (!manner.hasMore) this.normal.settle();
      });
    } finally {
      mode.resumeInsert = resumeInsert;
      options.set(opt.insertmode, insertMode);
    }
  }

  runTypeahead(mayWait: boolean): void {
    this.runWhile(mayWait ? 'waiting' : 'fed');
    this.normal.settle();
  }

  reportInsideCommand(error: unknown): void {
    const { messages, input } = this.context;
    try {
      if (!(error instanceof VimError)) throw error;
      messages.report(error);
    } catch (thrown) {
      const goesOn = input.unattendedDepth > 0 && input.hasQueued && !input.isReplaying;
      if (!(thrown instanceof ScriptException) || !goesOn) throw thrown;
      this.held ??= thrown;
    }
  }

  select(kind: VisualKind, anchor: Position, cursor: Position, isSelect = false): void {
    const { context } = this;
    this.insert.leaveFromOutside('suspend');
    startVisual(context, kind, isSelect, anchor);
    const window = context.layout.currentWindow;
    window.cursor = cursor;
    window.wantedColumn = undefined;
    checkCursor(context);
  }

  toNormal(): void {
    endVisual(this.context);
    this.insert.leaveFromOutside('stop');
    this.context.mode.resumeInsert = undefined;
  }

  private turn(): void {
    const { input, messages } = this.context;
    try {
      this.betweenCommands();
      if (!typeInTerminal(this.context)) this.step();
    } catch (error) {
      if (error instanceof VimError) messages.report(error);
      else if (error instanceof Interrupted) input.flush(true);
      else throw error;
    }
  }

  private runWhile(manner: 'normal' | 'fed' | 'waiting'): void {
    const { input, host } = this.context;
    const { isUnderNormal } = input;
    const isUnattended = manner !== 'waiting';
    input.isUnderNormal = manner === 'normal';
    const outerHeld = this.held;
    this.held = undefined;
    if (isUnattended) input.unattendedDepth++;
    try {
      this.fromNormalMode(() => {
        while (manner === 'normal' ? input.isReplaying : input.hasQueued) {
          host.interrupt.check();
          if (manner === 'normal' || !typeInTerminal(this.context)) this.step();
          if (this.held) throw this.held;
        }
      });
    } finally {
      this.held = outerHeld;
      input.isUnderNormal = isUnderNormal;
      if (isUnattended) input.unattendedDepth--;
    }
  }

  /**
   * Runs `work` from Normal mode, as `:normal` must, and then restores the mode that was active.
   */
  private fromNormalMode(work: () => void): void {
    const { normal } = this;
    const { mode } = this.context;
    const { insert, pendingMotion, prompt, operatorIsVirtual, completion } = mode;
    const { isUnfinished, reader } = normal;
    const { shown } = reader;
    mode.insert = mode.pendingMotion = mode.prompt = mode.operatorIsVirtual = undefined;
    try {
      work();
    } finally {
      mode.insert = insert;
      mode.pendingMotion = pendingMotion;
      mode.prompt = prompt;
      mode.operatorIsVirtual = operatorIsVirtual;
      mode.completion = completion;
      reader.shown = shown;
      normal.isUnfinished = isUnfinished;
    }
  }

  private step(): void {
    const { context, normal } = this;
    const { input } = context;
    const { mode } = context;
    const resumedSelect = mode.resumesSelect;
    this.isInVisualMapping =
      mode.resumeInsert !== undefined && (this.isInVisualMapping || mode.visual !== undefined);
    if (context.layout.currentWindow.otherCursors.length > 0 && input.unattendedDepth === 0)
      this.stepAtEachCursor();
    else normal.step();
    this.isInVisualMapping &&= input.isReplaying;
    if (normal.isUnfinished || input.hasStuffed) return;
    this.commandEnded.emit();
    if (resumedSelect && mode.resumesSelect) {
      mode.resumesSelect = false;
      if (mode.visual) mode.visual.isSelect = true;
      announceMode(context);
    }
    if (context.options.get(opt.insertmode) && !this.insert.isHeldOff && !input.isReplaying)
      mode.resumeInsert ??= 'i';
    if (context.layout.currentBuffer.terminal?.isRunning) mode.resumeInsert = undefined;
    if (mode.resumeInsert && !mode.visual && !this.isInVisualMapping) this.insert.resume();
  }

  private stepAtEachCursor(): void {
    const { context, normal } = this;
    const { input, layout } = context;
    const window = layout.currentWindow;
    const round = (this.round = new CursorRound(context));
    try {
      const keys = round.lead(() =>
        input.taping(() => {
          do normal.step();
          while (input.hasStuffed);
        }),
      );
      if (this.round !== round || layout.currentWindow !== window) return;
      if (normal.isForEachCursor) round.run(keys, () => this.replay());
      else round.skip();
    } finally {
      this.round = undefined;
    }
  }

  catchUpOtherCursors(): (TypingState | undefined)[] {
    const { round, insert } = this;
    const openings: (TypingState | undefined)[] = [];
    this.round = undefined;
    try {
      round?.run(this.context.input.taped, (index) => {
        insert.onlyPlacing = (typing) => (openings[index] = typing);
        this.replay();
      });
    } finally {
      insert.onlyPlacing = undefined;
    }
    return openings;
  }

  private replay(): void {
    const { input } = this.context;
    this.fromNormalMode(() => {
      while (input.hasQueued) this.normal.step();
    });
  }

  private betweenCommands(): void {
    const { context, idleEvents, normal } = this;
    const { input, options, host } = context;
    const { mode } = context;
    if (input.hasQueued) host.interrupt.check();
    if (input.hasStuffed) return;
    context.messages.hasFailed = false;
    if (context.layout.currentBuffer.terminal?.takesKeys) return;
    if (!mode.visual && !normal.isUnfinished && !input.isReplaying) {
      if (options.get(opt.insertmode) && !this.insert.isHeldOff) mode.resumeInsert ??= 'i';
      if (mode.resumeInsert) this.insert.resume();
    }
    normal.settle();
    idleEvents.cursorMoved('CursorMoved');
    idleEvents.textChanged('TextChanged');
    if (mode.visual) return;
    const window = context.layout.currentWindow;
    if (window.folds && options.get(opt.foldopen).includes('all'))
      window.folds.reveal(window.cursor.line);
  }

  /** A typed key ends the undo step, except while text is being typed. */
  private isBetweenChanges(): boolean {
    const { insert, prompt } = this.context.mode;
    return insert || prompt ? this.insert.session?.hasMoved === true : true;
  }

  private reset(): void {
    const { input } = this.context;
    const { mode } = this.context;
    mode.insert = mode.pendingMotion = mode.prompt = mode.operatorIsVirtual = undefined;
    input.unattendedDepth = 0;
    this.repeater.isPaused = false;
    this.repeater.pendingShape = undefined;
  }
}
