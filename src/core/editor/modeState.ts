// The mode, as far as the layers above `modes` need it: for the cursor's limits, `\%V` and mode().
import type { Bytes, Position } from '../../foundations/text';
import type { Layout, VisualKind } from '../model';

/** The Visual area's other end is the cursor. */
export interface VisualArea {
  kind: VisualKind;
  anchor: Position;
  isSelect: boolean;
  /** With 'selection' exclusive: the cursor was put one past a motion's target, to take that in. */
  isPastTarget?: boolean;
  /** The fixed ends that go with `Window.otherCursors`. */
  otherAnchors?: readonly Position[];
}

/** Insert, Replace and Virtual Replace mode, by their letters in `v:insertmode`. */
export type InsertKind = 'i' | 'r' | 'v';

export class ModeState {
  visual: VisualArea | undefined = undefined;
  /** Set while Insert mode, or its kin, reads the keys. */
  insert: InsertKind | undefined = undefined;
  /** The mode to go back to when the Normal-mode command is done: after CTRL-O, or `:startinsert`. */
  resumeInsert: InsertKind | undefined = undefined;
  /** While an operator waits for its motion: '', or the kind that `v`, `V` or CTRL-V forced. */
  pendingMotion: VisualKind | '' | undefined = undefined;
  /** Select mode is back after one Visual-mode command. */
  resumesSelect = false;
  /** While an operator works: whether its region was made under 'virtualedit'. */
  operatorIsVirtual: boolean | undefined = undefined;
  /** How the motion of the operator that is at work was forced. One in Visual mode has none. */
  finishedMotion: VisualKind | '' | undefined = undefined;
  /** What `mode(1)` adds for Insert completion: 'c' or 'x'. */
  completion: '' | 'c' | 'x' = '';
  /** What `mode(1)` gives while the command line or a prompt reads the keys: 'c', 'cv', 'r', ... */
  prompt: Bytes | undefined = undefined;
  /** The mode that `ModeChanged` last told of. */
  announced: Bytes = 'n';
}

const SELECT_LETTERS = { v: 's', V: 'S', '\x16': '\x13' } as const;
const INSERT_LETTERS = { i: 'i', r: 'R', v: 'Rv' } as const;
const RESUME_LETTERS = { i: 'I', r: 'R', v: 'V' } as const;

/** What `mode(1)` gives. */
export function modeName({
  mode,
  layout,
}: {
  readonly mode: ModeState;
  readonly layout: Layout;
}): Bytes {
  const { visual } = mode;
  const { terminal } = layout.currentBuffer;
  if (terminal?.takesKeys && !visual) return mode.prompt === 'c' ? 'ct' : (mode.prompt ?? 't');
  if (mode.prompt !== undefined) return mode.prompt;
  if (visual?.isSelect) return SELECT_LETTERS[visual.kind];
  if (visual) return visual.kind + (mode.resumesSelect ? 's' : '');
  if (mode.insert) return INSERT_LETTERS[mode.insert] + mode.completion;
  if (mode.pendingMotion !== undefined) return `no${mode.pendingMotion}`;
  if (mode.operatorIsVirtual !== undefined && mode.finishedMotion !== undefined)
    return `no${mode.finishedMotion}`;
  if (terminal?.isInNormalMode) return 'nt';
  return mode.resumeInsert ? `ni${RESUME_LETTERS[mode.resumeInsert]}` : 'n';
}
