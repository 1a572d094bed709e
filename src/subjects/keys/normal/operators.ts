// Joining an operator to its motion or Visual area. Counts, undo and `.` are handled here, once.
import { isBeforePrompt } from '../../../core/buffers';
import { announceMode, type VisualArea } from '../../../core/editor';
import type { RegionKind, VisualKind, Window } from '../../../core/model';
import {
  type Context,
  type MotionRequest,
  type NormalInvocation,
  type Operation,
  type Operator,
  type Region,
  rememberVisualArea,
  shapeOf,
  type VisualShape,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { wantedColumn } from '../../../core/places';
import { notModifiable } from '../../../foundations/errors';
import {
  type Bytes,
  ctrl,
  K,
  type Key,
  MAX_COL,
  type Position,
  samePosition,
} from '../../../foundations/text';
import type { KeyTables } from './keyTables';
import { runMotion, runTextObject, type Travel } from './motions';
import {
  asCharwise,
  isEmptyRegion,
  motionRegion,
  shortenedRegion,
  visualRegion,
  withLineBreak,
} from './operation';
import { type CommandReader, multiplyCounts } from './reader';

const FORCING_KEYS = new Map<Key, VisualKind>([
  ['v', 'v'],
  ['V', 'V'],
  [ctrl('v'), '\x16'],
  [ctrl('q'), '\x16'],
]);

/** An operation while its parts are still being read. */
class Draft implements Operation {
  kind: RegionKind = 'charwise';
  start: Position;
  end: Position;
  isInclusive = false;
  left = 0;
  right = 0;
  isVirtual = false;
  readonly keys: Bytes;
  count: number | undefined;
  readonly register: Bytes | undefined;
  readonly argument: Key;
  fromVisual = false;
  forced: VisualKind | '' = '';
  isEmpty = false;
  isExclusiveBlock = false;
  isBig = false;
  wasShortened = false;
  reachesLineEnds = false;
  /** All that was typed after the operator, but for counts. */
  motionKeys: Bytes = '';

  constructor(
    readonly operator: Operator,
    invocation: NormalInvocation,
    readonly cursorBefore: Position,
    readonly wantedColumnBefore: number,
  ) {
    this.start = this.end = cursorBefore;
    this.keys = invocation.keys;
    this.count = invocation.count;
    this.register = invocation.register;
    this.argument = invocation.argument;
  }

  get isForced(): boolean {
    return this.forced !== '';
  }

  cover(window: Window, given: Region, mayShorten: boolean): void {
    const shortened = mayShorten ? shortenedRegion(window, given) : undefined;
    const region = shortened ?? given;
    this.kind = region.kind;
    this.start = region.start;
    this.end = region.end;
    this.isInclusive = region.isInclusive;
    this.left = region.left;
    this.right = region.right;
    this.isVirtual = region.isVirtual;
    this.isEmpty = this.isExclusiveBlock
      ? samePosition(given.start, given.end)
      : isEmptyRegion(given);
    this.wasShortened = shortened !== undefined;
    this.reachesLineEnds = window.wantedColumn === MAX_COL;
  }
}

export class OperatorRunner {
  /** The size of the Visual area that an operator last took, for `1v`. */
  lastShape: VisualShape | undefined = undefined;
  /** After a mapping in Select mode, the area is selected again, unless its text was changed. */
  mayReselect = true;

  constructor(
    private readonly context: Context,
    private readonly tables: KeyTables,
    private readonly reader: CommandReader,
  ) {}

  run(operator: Operator, invocation: NormalInvocation): void {
    const { context } = this;
    const { visual } = context.mode;
    const window = context.layout.currentWindow;
    const isAlias =
      visual !== undefined && operator.keys.length > 0 && !!operator.visualKeys?.length;
    context.vimVariables.set('operator', isAlias ? operator.keys[0] : invocation.keys);
    const draft = new Draft(operator, invocation, window.cursor, wantedColumn(context, window));
    if (visual) return this.onVisualArea(draft, visual);
    operator.check?.(window);
    const travel = this.awaitMotion(draft);
    if (travel && context.layout.currentWindow === window) this.afterMotion(draft, travel);
  }

  /** For a command that uses up the Visual area without being an operator. */
  rememberShape(visual: VisualArea): void {
    const { context } = this;
    const reachesLineEnds = context.layout.currentWindow.wantedColumn === MAX_COL;
    this.lastShape = shapeOf(
      context,
      visual.kind,
      visualRegion(context, visual, undefined),
      reachesLineEnds,
    );
  }

  private afterMotion(draft: Draft, travel: Travel): void {
    const { context } = this;
    const { mode } = context;
    const window = context.layout.currentWindow;
    const { forced } = draft;
    this.record(draft, undefined);
    draft.isBig = travel.isBig === true;
    // An Ex command or `gn` as the motion may have selected the text.
    draft.fromVisual = mode.visual !== undefined;
    draft.isExclusiveBlock =
      forced === '\x16' && (mode.visual !== undefined || travel.kind === 'exclusive');
    if (forced === '\x16')
      mode.visual = { kind: forced, anchor: mode.visual?.anchor ?? travel.from, isSelect: false };
    if (mode.visual) rememberVisualArea(context, mode.visual);
    if (mode.visual) this.takeVisualArea(draft, mode.visual, undefined);
    else
      draft.cover(
        window,
        motionRegion(context, travel.from, window.cursor, travel.kind, forced),
        !travel.keepsEnd,
      );
    this.apply(draft);
  }

  private onVisualArea(draft: Draft, visual: VisualArea): void {
    const { context } = this;
    const { operator } = draft;
    const window = context.layout.currentWindow;
    const { repeater } = context.modes;
    const repeated = repeater.pendingShape;
    repeater.pendingShape = undefined;
    draft.fromVisual = true;
    if (!repeated) rememberVisualArea(context, visual);
    operator.widen?.(draft.keys, visual, window);
    if (visual.isSelect && visual.kind === 'V' && !operator.keys.includes('d'))
      asCharwise(window, visual);
    this.takeVisualArea(draft, visual, repeated);
    this.record(draft, repeated ?? this.lastShape);
    announceMode(context);
    this.apply(draft);
  }

  /** Ends Visual mode. */
  private takeVisualArea(
    draft: Draft,
    visual: VisualArea,
    repeated: VisualShape | undefined,
  ): void {
    const { context } = this;
    const window = context.layout.currentWindow;
    const selected = visualRegion(context, visual, repeated);
    if (!repeated)
      this.lastShape = shapeOf(context, visual.kind, selected, window.wantedColumn === MAX_COL);
    const endsAtBreak = selected.end.line < Math.max(visual.anchor.line, window.cursor.line);
    context.mode.visual = undefined;
    const region = withLineBreak(
      context,
      selected,
      draft.operator.worksOnLines ?? false,
      endsAtBreak,
    );
    draft.cover(window, region, context.options.get(opt.selection) === 'old');
  }

  private record(
    { operator, keys, argument, motionKeys, count, register }: Draft,
    shape: VisualShape | undefined,
  ): void {
    if (operator.isRepeatable?.(this.context) ?? operator.changesText) {
      this.context.modes.repeater.start({
        keys: keys + argument + motionKeys,
        count,
        register,
        shape,
      });
    }
  }

  private apply(draft: Draft): void {
    const { context } = this;
    const { operator, start, end } = draft;
    const { mode } = context;
    const window = context.layout.currentWindow;
    const { undo, options, lineCount } = window.buffer;
    const { savedLine } = undo;
    window.cursor = start;
    window.wantedColumn = undefined;
    this.reader.shown = '';
    this.mayReselect &&= !operator.changesText;
    if (operator.changesText && !options.get(opt.modifiable)) throw notModifiable();
    if (operator.changesText && isBeforePrompt(window)) return context.input.fail();
    mode.operatorIsVirtual = draft.isVirtual;
    mode.finishedMotion = draft.fromVisual ? undefined : draft.forced;
    try {
      if (operator.apply(draft, context) === false) context.input.fail();
    } finally {
      mode.operatorIsVirtual = undefined;
    }
    // `U` restores one line, so an operator over several, such as `>j`, leaves it the line that it
    // had.
    const keepsLines = undo.savedLine !== undefined || window.buffer.lineCount === lineCount;
    if (end.line > start.line && keepsLines && !operator.keys.includes('c'))
      undo.savedLine = savedLine;
  }

  private awaitMotion(draft: Draft): Travel | undefined {
    const { context, reader } = this;
    const { mode } = context;
    try {
      for (;;) {
        mode.pendingMotion = draft.forced;
        announceMode(context);
        const first = reader.readCounted(true, draft.count);
        draft.count = multiplyCounts(draft.count, reader.count);
        const forcing = FORCING_KEYS.get(first);
        if (!forcing) return this.readMotion(draft, first);
        draft.forced = forcing;
      }
    } finally {
      mode.pendingMotion = undefined;
    }
  }

  private readMotion(draft: Draft, first: Key): Travel | undefined {
    const { context, reader } = this;
    const table = this.tables.pending;
    const { count } = draft;
    // `gUU` is `gUgU`, and both work on lines as `gU_` does.
    const isShortDouble = draft.keys.length === 2 && first === draft.keys[1] && first !== '@';
    const typed = isShortDouble ? undefined : reader.readRest(table, first);
    const { keys, meaning: motion } = !typed || typed.keys === draft.keys ? table.find('_') : typed;
    if (keys === K.Esc || keys === '\x03') return undefined;
    // `gr` is no motion, but its character is read all the same.
    if (keys === 'gr' && reader.readName() === K.Esc) return undefined;
    if (motion?.kind !== 'motion' && motion?.kind !== 'textObject')
      return void context.input.fail();
    const argument = reader.readArgument(motion, keys);
    if (argument === undefined) return undefined;
    const request: MotionRequest = {
      keys,
      count: count ?? 1,
      hasCount: count !== undefined,
      argument,
      window: context.layout.currentWindow,
      operator: draft.keys,
      visual: undefined,
    };
    const travel =
      motion.kind === 'motion'
        ? runMotion(context, motion, request)
        : runTextObject(context, motion, request);
    draft.motionKeys = draft.forced + keys + argument + (travel?.typed ?? '');
    return travel;
  }
}
