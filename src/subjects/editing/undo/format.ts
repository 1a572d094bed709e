// Vim's undo file: a head, then each step with its links and entries. Steps name each other by number.
import type { TextBuffer, UndoEntry, UndoStep } from '../../../core/model';
import {
  type Bytes,
  bytesFromArray,
  bytesToArray,
  type Position,
  sha256Of,
} from '../../../foundations/text';
import { type BinaryReader, Corrupt, packNumber, packPosition, packText } from './binary';
import { type UndoTree, undoTreeOf } from './tree';

export const UNDO_MAGIC = 'Vim\x9fUnDo\xe5';
export const UNDO_VERSION = '\x00\x02';
export const ENCRYPTED_VERSION = '\x80\x02';
const [STEP, END_OF_STEPS, ENTRY, END_OF_ENTRIES] = [0x5fd0, 0xe7aa, 0xf518, 0x3581];
const [WAS_MODIFIED, WAS_EMPTY] = [1, 2];
const SAVE_NUMBER_FIELD = 1;
const NO_COLUMN = 0xffffffff;
const MARK_NAMES = [...'abcdefghijklmnopqrstuvwxyz<>'];

type History = Pick<
  UndoTree,
  'roots' | 'current' | 'lastSequence' | 'lastSaveNumber' | 'stepCount' | 'savedLine'
>;

/** A step as stored: its place in the tree is in `newer` and `nextAlternative`. */
interface StoredStep {
  readonly step: UndoStep;
  readonly newer: number;
  readonly nextAlternative: number;
}

function hashOf(buffer: TextBuffer): Bytes {
  const text = buffer.isEmpty ? '' : `${buffer.lines().join('\0')}\0`;
  return bytesFromArray(sha256Of(bytesToArray(text)));
}

const packNumbers = (...values: number[]): Bytes =>
  values.map((value) => packNumber(value)).join('');
const packFields = (saveNumber: number): Bytes => `\x04\x01${packNumber(saveNumber)}\x00`;
const numberOf = (step: UndoStep | undefined): number => step?.sequence ?? 0;

function packEntry({ first, count, lines }: UndoEntry): Bytes {
  const sizes = packNumbers(first - 1, first + count, 0, lines.length);
  return packNumber(ENTRY, 2) + sizes + lines.map(packText).join('');
}

function packStep(tree: UndoTree, step: UndoStep): Bytes {
  const siblings = tree.childrenOf(step.parent);
  const index = siblings.indexOf(step);
  const links = [step.parent, step.children[0], siblings[index + 1], siblings[index - 1], step];
  return [
    packNumber(STEP, 2),
    packNumbers(...links.map(numberOf)),
    packPosition(step.cursor) + packNumber(NO_COLUMN),
    packNumber((step.wasModified ? WAS_MODIFIED : 0) | (step.wasEmpty ? WAS_EMPTY : 0), 2),
    ...MARK_NAMES.map((name) => packPosition(step.marks.get(name))),
    packNumbers(step.marks.has('<') ? 'v'.charCodeAt(0) : 0, 0),
    packNumber(step.time, 8) + packFields(step.saveNumber),
    ...step.entries.toReversed().map(packEntry),
    packNumber(END_OF_ENTRIES, 2),
  ].join('');
}

export function packHistory(buffer: TextBuffer): Bytes {
  const tree = undoTreeOf(buffer);
  const steps = tree.steps();
  const { toRedo, newest } = tree.heads();
  const { line = 0, col = 0, text = '' } = tree.savedLine ?? {};
  return [
    UNDO_MAGIC + UNDO_VERSION + hashOf(buffer) + packNumber(buffer.lineCount),
    packText(text) + packNumbers(line, col),
    packNumbers(...[tree.roots[0], newest, toRedo].map(numberOf)),
    packNumbers(steps.length, tree.lastSequence, numberOf(tree.current)),
    packNumber(tree.currentTime, 8) + packFields(tree.lastSaveNumber),
    ...steps.map((step) => packStep(tree, step)),
    packNumber(END_OF_STEPS, 2),
  ].join('');
}

/** Gives the save number, the only optional field that there is so far. */
function readFields(reader: BinaryReader): number {
  let saveNumber = 0;
  for (let length = reader.number(1); length > 0; length = reader.number(1)) {
    const isSaveNumber = reader.number(1) === SAVE_NUMBER_FIELD;
    const value = reader.number(length);
    if (isSaveNumber) saveNumber = value;
  }
  return saveNumber;
}

function readEntries(reader: BinaryReader): UndoEntry[] {
  const entries: UndoEntry[] = [];
  let magic = reader.number(2);
  for (; magic === ENTRY; magic = reader.number(2)) {
    const [above, below, , size] = [
      reader.number(),
      reader.number(),
      reader.number(),
      reader.number(),
    ];
    const lines: Bytes[] = [];
    while (lines.length < size) lines.push(reader.text());
    // 0 stands for the end of the buffer, wherever that is by then.
    entries.push({ first: above + 1, count: below === 0 ? Infinity : below - above - 1, lines });
  }
  if (magic !== END_OF_ENTRIES) throw new Corrupt('entry end');
  return entries.reverse();
}

function readStep(reader: BinaryReader): StoredStep {
  const [, newer, nextAlternative, , sequence] = Array.from({ length: 5 }, () => reader.number());
  const cursor = reader.position();
  reader.number();
  const flags = reader.number(2);
  const named = MARK_NAMES.map((name): [string, Position] => [name, reader.position()]);
  reader.bytes(8);
  const step: UndoStep = {
    sequence,
    cursor,
    time: reader.number(8),
    saveNumber: readFields(reader),
    entries: readEntries(reader),
    marks: new Map(named.filter(([, { line }]) => line > 0)),
    wasModified: (flags & WAS_MODIFIED) !== 0,
    wasEmpty: (flags & WAS_EMPTY) !== 0,
    parent: undefined,
    children: [],
  };
  return { step, newer, nextAlternative };
}

/** Builds the tree from its oldest step. Each step is taken once, so a loop of links cannot hang. */
function link(stored: ReadonlyMap<number, StoredStep>, oldest: number): UndoStep[] {
  const unused = new Map(stored);
  const reached: StoredStep[] = [];
  const alternatives = (first: number, parent: UndoStep | undefined): UndoStep[] => {
    const start = reached.length;
    for (let next = unused.get(first); next; next = unused.get(next.nextAlternative)) {
      unused.delete(next.step.sequence);
      next.step.parent = parent;
      reached.push(next);
    }
    return reached.slice(start).map(({ step }) => step);
  };
  const roots = alternatives(oldest, undefined);
  for (const { step, newer } of reached) step.children = alternatives(newer, step);
  return roots;
}

/** Checks that each entry fits the text that it will meet, since a bad one would garble that text. */
function fitEntries(history: History, lineCount: number): void {
  const pending: [at: UndoStep | undefined, from: UndoStep | null, lines: number][] = [
    [history.current, null, lineCount],
  ];
  const cross = (step: UndoStep, before: number): number =>
    step.entries.reduceRight((lines, entry) => {
      if (entry.count === Infinity) entry.count = lines - entry.first + 1;
      const after = lines - entry.count + entry.lines.length;
      if (entry.count < 0 || entry.first + entry.count > lines + 1)
        throw new Corrupt('line numbers');
      if (after === 0) entry.lines = [''];
      return Math.max(after, 1);
    }, before);
  for (const [at, from, lines] of pending) {
    if (at && at !== from) pending.push([at.parent, at, cross(at, lines)]);
    const children = (at?.children ?? history.roots).filter((child) => child !== from);
    for (const child of children) pending.push([child, child, cross(child, lines)]);
  }
}

/** Gives `undefined` if the history is of another text than the buffer's. Throws `Corrupt`. */
export function unpackHistory(reader: BinaryReader, buffer: TextBuffer): History | undefined {
  reader.bytes(UNDO_MAGIC.length + UNDO_VERSION.length);
  if (reader.bytes(32) !== hashOf(buffer) || reader.number() !== buffer.lineCount) return undefined;
  const saved = { text: reader.text(), line: reader.number(), col: reader.number() };
  const [oldest, newest, toRedo, stepCount, lastSequence] = Array.from({ length: 6 }, () =>
    reader.number(),
  );
  reader.bytes(8);
  const lastSaveNumber = readFields(reader);
  const stored = new Map<number, StoredStep>();
  let magic = reader.number(2);
  for (; magic === STEP; magic = reader.number(2)) {
    const each = readStep(reader);
    stored.set(each.step.sequence, each);
  }
  if (stored.size !== stepCount) throw new Corrupt('num_head');
  if (magic !== END_OF_STEPS) throw new Corrupt('end marker');
  const roots = link(stored, oldest);
  const current = toRedo ? stored.get(toRedo)?.step.parent : stored.get(newest)?.step;
  const savedLine = saved.line > 0 ? saved : undefined;
  const history = { roots, current, lastSequence, lastSaveNumber, stepCount, savedLine };
  fitEntries(history, buffer.lineCount);
  return history;
}
