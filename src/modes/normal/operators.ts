// Joining an operator to its motion or Visual area. Counts, undo and `.` are handled here, once.
import type { Bytes } from '../../base/bytes';
import { notModifiable } from '../../base/errors/common';
import { parseKeys } from '../../base/keyNotation';
import { ctrl, K, type Key } from '../../base/keys';
import { MAX_COL, type Position } from '../../base/position';
import { wantedColumn } from '../../editor/cursor';
import { announceMode } from '../../editor/modeEvents';
import { modeOf, type VisualArea } from '../../editor/modeState';
import type { VisualKind } from '../../model/marks';
import * as opt from '../../options/all';
import type { Region } from '../../services/editing/region';
import type { Context } from '../context';
import type { MotionRequest, NormalInvocation, Operator } from '../declarations';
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
import type { VisualShape } from './repeat';
import { rememberVisualArea, shapeOf } from './visual';

const FORCING_KEYS = new Map<Key, VisualKind>([
  ['v', 'v'],
  ['V', 'V'],
  [ctrl('v'), '\x16'],
  [ctrl('q'), '\x16'],
]);

/** How the region came about. */
interface Origin {
  readonly cursorBefore: Position;
  readonly wantedColumnBefore: number;
  readonly fromVisual: boolean;
  readonly isForced: boolean;
  readonly isBig: boolean;
  readonly keepsEnd: boolean;
}

interface Awaited {
  readonly travel: Travel;
  /** All that was typed after the operator, but for counts. */
  readonly keys: Bytes;
  readonly count: number | undefined;
  readonly forced: VisualKind | '';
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
    const { visual } = modeOf(context);
    const window = context.layout.currentWindow;
    context.vimVariables.set(
      'operator',
      operator.keys.length > 0 ? parseKeys(operator.keys[0]) : invocation.keys,
    );
    const before = { cursorBefore: window.cursor, wantedColumnBefore: wantedColumn(context) };
    if (visual) {
      const origin = {
        ...before,
        fromVisual: true,
        isForced: false,
        isBig: false,
        keepsEnd: false,
      };
      return this.onVisualArea(operator, invocation, visual, origin);
    }
    const awaited = this.awaitMotion(operator, invocation);
    if (!awaited || context.layout.currentWindow !== window) return;
    const { travel, forced, count } = awaited;
    const counted = { ...invocation, count };
    this.record(operator, { ...counted, keys: invocation.keys + awaited.keys });
    const origin = {
      ...before,
      fromVisual: false,
      isForced: forced !== '',
      isBig: !!travel.isBig,
      keepsEnd: !!travel.keepsEnd,
    };
    this.afterMotion(operator, counted, awaited, origin);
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

  private afterMotion(
    operator: Operator,
    invocation: NormalInvocation,
    { travel, forced }: Awaited,
    origin: Origin,
  ): void {
    const { context } = this;
    const mode = modeOf(context);
    // An Ex command or `gn` as the motion may have selected the text.
    const fromVisual = mode.visual !== undefined;
    if (mode.visual) rememberVisualArea(context, mode.visual);
    if (forced === '\x16')
      mode.visual = { kind: forced, anchor: mode.visual?.anchor ?? travel.from, isSelect: false };
    if (mode.visual) {
      this.apply(operator, invocation, this.takeVisualArea(operator, mode.visual).region, {
        ...origin,
        fromVisual,
      });
    } else {
      const region = motionRegion(
        context,
        travel.from,
        context.layout.currentWindow.cursor,
        travel.kind,
        forced,
      );
      this.apply(operator, invocation, region, origin);
    }
  }

  private onVisualArea(
    operator: Operator,
    invocation: NormalInvocation,
    visual: VisualArea,
    origin: Origin,
  ): void {
    const { context } = this;
    const window = context.layout.currentWindow;
    const { repeater } = context.modes;
    const repeated = repeater.pendingShape;
    repeater.pendingShape = undefined;
    if (!repeated) rememberVisualArea(context, visual);
    operator.widen?.(invocation.keys, visual, window);
    if (visual.isSelect && visual.kind === 'V' && !operator.keys.includes('d'))
      asCharwise(window, visual);
    const { region, shape } = this.takeVisualArea(operator, visual, repeated);
    this.record(operator, invocation, repeated ?? shape);
    this.apply(operator, invocation, region, origin);
  }

  /** Ends Visual mode. */
  private takeVisualArea(
    operator: Operator,
    visual: VisualArea,
    repeated?: VisualShape,
  ): { region: Region; shape: VisualShape } {
    const { context } = this;
    const window = context.layout.currentWindow;
    const selected = visualRegion(context, visual, repeated);
    const shape = shapeOf(context, visual.kind, selected, window.wantedColumn === MAX_COL);
    if (!repeated) this.lastShape = shape;
    const endsAtBreak = selected.end.line < Math.max(visual.anchor.line, window.cursor.line);
    modeOf(context).visual = undefined;
    return {
      region: withLineBreak(context, selected, operator.worksOnLines ?? false, endsAtBreak),
      shape,
    };
  }

  private record(operator: Operator, invocation: NormalInvocation, shape?: VisualShape): void {
    const { keys, argument, count, register } = invocation;
    if (operator.isRepeatable?.(this.context) ?? operator.changesText) {
      this.context.modes.repeater.start({ keys: keys + argument, count, register, shape });
    }
  }

  private apply(
    operator: Operator,
    invocation: NormalInvocation,
    given: Region,
    origin: Origin,
  ): void {
    const { context } = this;
    const mode = modeOf(context);
    const window = context.layout.currentWindow;
    const mayShorten =
      !origin.keepsEnd && (!origin.fromVisual || context.options.get(opt.selection) === 'old');
    const shortened = mayShorten ? shortenedRegion(window, given) : undefined;
    const region = shortened ?? given;
    const reachesLineEnds = window.wantedColumn === MAX_COL;
    window.cursor = region.start;
    window.wantedColumn = undefined;
    this.reader.shown = '';
    this.mayReselect &&= !operator.changesText;
    if (origin.fromVisual) announceMode(context);
    mode.operatorIsVirtual = region.isVirtual;
    try {
      if (operator.changesText && !window.buffer.options.get(opt.modifiable)) throw notModifiable();
      const operation = {
        kind: region.kind,
        start: region.start,
        end: region.end,
        isInclusive: region.isInclusive,
        left: region.left,
        right: region.right,
        isVirtual: region.isVirtual,
        keys: invocation.keys,
        count: invocation.count,
        register: invocation.register,
        argument: invocation.argument,
        cursorBefore: origin.cursorBefore,
        wantedColumnBefore: origin.wantedColumnBefore,
        fromVisual: origin.fromVisual,
        isForced: origin.isForced,
        isBig: origin.isBig,
        isEmpty: isEmptyRegion(given),
        wasShortened: shortened !== undefined,
        reachesLineEnds,
      };
      const { undo } = window.buffer;
      const { savedLine } = undo;
      if (operator.apply(operation, context) === false) context.input.fail();
      // A change of several lines is none that `U` goes back on.
      if (region.end.line > region.start.line && undo.savedLine && !operator.keys.includes('c'))
        undo.savedLine = savedLine;
    } finally {
      mode.operatorIsVirtual = undefined;
    }
  }

  private awaitMotion(operator: Operator, invocation: NormalInvocation): Awaited | undefined {
    const { context, reader } = this;
    const mode = modeOf(context);
    let { count } = invocation;
    let forced: VisualKind | '' = '';
    try {
      for (;;) {
        mode.pendingMotion = forced;
        announceMode(context);
        const first = reader.readCounted(true, count);
        count = multiplyCounts(count, reader.count);
        const forcing = FORCING_KEYS.get(first);
        if (forcing) forced = forcing;
        else return this.readMotion(operator, { ...invocation, count }, first, forced);
      }
    } finally {
      mode.pendingMotion = undefined;
    }
  }

  private readMotion(
    operator: Operator,
    invocation: NormalInvocation,
    first: Key,
    forced: VisualKind | '',
  ): Awaited | undefined {
    const { context, reader } = this;
    const table = this.tables.pending;
    const { count } = invocation;
    // `gUU` is `gUgU`, and both work on lines as `gU_` does.
    const typed =
      first === invocation.keys.slice(1) && first !== '@' && first !== 'w'
        ? invocation.keys
        : reader.readRest(table, first);
    const isDoubled = table.meanings.get(typed) === operator || invocation.keys + typed === 'gww';
    const keys = isDoubled ? '_' : typed;
    const motion = table.meanings.get(keys);
    if (keys === K.Esc || keys === ctrl('c')) return undefined;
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
      operator: invocation.keys,
      visual: undefined,
    };
    const travel =
      motion.kind === 'motion'
        ? runMotion(context, motion, request)
        : runTextObject(context, motion, request);
    return (
      travel && { travel, count, forced, keys: forced + keys + argument + (travel.typed ?? '') }
    );
  }
}
