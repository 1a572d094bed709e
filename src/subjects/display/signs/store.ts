// Signs: how they are defined, and where they are placed; see `:help sign-support`.
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { moveToFirstNonBlank } from '../../../core/places';
import { defineBufferState, defineEngineState } from '../../../foundations/basics';
import { type Bytes, textCells } from '../../../foundations/text';
import { editFile } from '../../workspace/files';
import { enterWindow } from '../../workspace/windows';
import { groupsOf } from '../syntax';
import * as errors from './errors';

export const HIGHLIGHT_KEYS = ['linehl', 'texthl', 'culhl', 'numhl'] as const;
export const ATTRIBUTE_KEYS = ['icon', 'text', 'priority', ...HIGHLIGHT_KEYS] as const;
const USUAL_PRIORITY = 10;

export type Attributes = Partial<Record<(typeof ATTRIBUTE_KEYS)[number], Bytes>>;

export interface SignType {
  readonly name: Bytes;
  readonly attributes: Attributes;
}

export interface Sign {
  readonly id: number;
  /** Empty for the global group. */
  readonly group: Bytes;
  type: SignType;
  line: number;
  priority: number;
}

export interface SignFilter {
  readonly id?: number;
  /** `*` is every group. */
  readonly group: Bytes;
  readonly line?: number;
}

const signing = defineEngineState(() => ({
  types: new Map<Bytes, SignType>(),
  nextIds: new Map<Bytes, number>(),
}));
export const placedSigns = defineBufferState<Sign[]>(() => []);

export const signTypes = ({ state }: Needs<'state'>): Map<Bytes, SignType> =>
  state.get(signing).types;

/** A name that is a number has no leading zeros. */
export const signName = (name: Bytes): Bytes => name.replace(/^0+(?=.)/, '');

export function typeNamed(editor: Needs<'state'>, name: Bytes): SignType {
  const type = signTypes(editor).get(signName(name));
  if (!type) throw errors.unknownSign(name);
  return type;
}

export const nameOf = (editor: Needs<'state'>, { type }: Sign): Bytes =>
  signTypes(editor).get(type.name) === type ? type.name : '[Deleted]';

function signText(written: Bytes): Bytes {
  const text = written.replace(/\\(.)/g, '$1');
  const cells = /[\0-\x1f\x7f]/.test(text) ? 0 : textCells(text);
  if (cells < 1 || cells > 2) throw errors.invalidSignText(text);
  return cells === 1 ? `${text} ` : text;
}

/** What is not given stays as it was. */
export function defineSign(editor: Needs<'state'>, written: Bytes, given: Attributes): void {
  const name = signName(written);
  const text = given.text === undefined ? {} : { text: signText(given.text) };
  const type = signTypes(editor).get(name) ?? { name, attributes: {} };
  Object.assign(type.attributes, given, text);
  for (const key of HIGHLIGHT_KEYS) {
    const group = type.attributes[key];
    type.attributes[key] = group ? groupsOf(editor).ensure(group).name : undefined;
  }
  signTypes(editor).set(name, type);
}

/** By line, and within a line the one that shows comes first. */
export function signsIn(buffer: TextBuffer, { id, group, line }: SignFilter): Sign[] {
  const found = (buffer.state.peek(placedSigns) ?? []).filter(
    (sign) =>
      (group === '*' || sign.group === group) &&
      sign.id === (id || sign.id) &&
      sign.line === (line || sign.line),
  );
  return found.reverse().sort((a, b) => a.line - b.line || b.priority - a.priority);
}

export function removeSigns(buffer: TextBuffer, doomed: readonly Sign[]): number {
  const set = new Set(doomed);
  if (set.size > 0)
    buffer.state.set(
      placedSigns,
      buffer.state.get(placedSigns).filter((sign) => !set.has(sign)),
    );
  return set.size;
}

function freeId(editor: Needs<'state'>, buffer: TextBuffer, group: Bytes): number {
  const { nextIds } = editor.state.get(signing);
  let id = nextIds.get(group) ?? 1;
  const later = buffer.state
    .get(placedSigns)
    .filter((sign) => sign.id >= id && sign.group === group);
  const taken = new Set(later.map((sign) => sign.id));
  while (taken.has(id)) id++;
  nextIds.set(group, id + 1);
  return id;
}

/** Removes signs from one buffer or from all. Gives how many. */
export function unplaceSigns(
  editor: Needs<'buffers' | 'state'>,
  only: TextBuffer | undefined,
  filter: SignFilter,
): number {
  const all = editor.buffers.all();
  const count = (only ? [only] : all).reduce(
    (sum, buffer) => sum + removeSigns(buffer, signsIn(buffer, filter)),
    0,
  );
  const { nextIds } = editor.state.get(signing);
  // A group starts counting afresh once it is empty.
  for (const group of filter.id ? [] : nextIds.keys()) {
    if (all.every((buffer) => signsIn(buffer, { group }).length === 0)) nextIds.delete(group);
  }
  return count;
}

export interface Placement extends SignFilter {
  readonly name: Bytes;
  readonly priority?: number;
}

/** Without a line, it changes the sign that has that id. Gives the id. */
export function placeSign(
  editor: Needs<'state'>,
  buffer: TextBuffer,
  { id: given, group, line, name, priority: wanted }: Placement,
): number {
  if (group === '*') return -1;
  const type = typeNamed(editor, name);
  const id = given || freeId(editor, buffer, group);
  const priority = wanted ?? Number(type.attributes.priority ?? USUAL_PRIORITY);
  const signs = buffer.state.get(placedSigns);
  const index = signs.findIndex(
    (sign) => sign.id === id && sign.group === group && sign.line === (line ?? sign.line),
  );
  const [old] = index < 0 ? [] : signs.splice(index, 1);
  const at = line ?? old?.line;
  if (at === undefined) throw errors.cannotChangeSign(name);
  signs.push({ id, group, type, line: at, priority });
  return id;
}

/** Gives the sign's line. */
export function jumpToSign(editor: Editor, buffer: TextBuffer, id: number, group: Bytes): number {
  const [sign] = signsIn(buffer, { id, group });
  if (!sign) throw errors.invalidSignId(id);
  const { currentBuffer, currentTab } = editor.layout;
  const window = currentTab.windows.find((each) => each.buffer === buffer);
  if (window && currentBuffer !== buffer) enterWindow(editor, window);
  else if (!window) {
    if (!buffer.fullName) throw errors.cannotJumpToNameless();
    editFile(editor, { buffer });
  }
  moveToFirstNonBlank(editor, sign.line);
  return sign.line;
}
