// Giving the editor what a viminfo file holds. Without `overwrites`, what is set already stays.
import { addBuffer } from '../../../core/buffers';
import { type Editor, type Needs, reporting } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { HISTORY_NAMES, historyOf, lastReplacement, searchMemory } from '../../../core/patterns';
import { fileMarksOf, jumpsOf } from '../../../core/places';
import { comparable, shortPath, withTilde } from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import { kindOf, leadingInteger, List, NONE, type Value } from '../../../foundations/values';
import { storeEntry } from '../../../script/runtime';
import type { Viminfo } from './contents';
import { mergeNumberedMarks, pathOf, placeMark } from './places';
import { limit, parameters, viminfoSession } from './session';

function restoreSearchLine(editor: Needs<'state'>, line: Bytes, overwrites: boolean): void {
  const memory = searchMemory(editor);
  const replacement = editor.state.get(lastReplacement);
  if (line[0] === '$' && (overwrites || replacement.typed === undefined))
    replacement.typed = replacement.expanded = line.slice(1);
  if (/^~[hH]$/.test(line)) memory.isHighlightOff = line === '~h';
  const [, flags = 'MSle', amount = '0', isLast, kind, source] =
    /^(?:~([mM]...)(-?\d+))?(~?)([/&])([^]*)$/.exec(line) ?? [];
  const slot = kind === '&' ? 'substitute' : 'search';
  if (!kind || (memory[slot] && !overwrites)) return;
  memory[slot] = { source, magic: flags[0] === 'M', smartCase: flags[1] !== 's' };
  if (isLast) memory.lastUsed = slot;
  if (slot === 'search')
    memory.offset = {
      from: flags[2] === 'L' ? 'line' : flags[3] === 'E' ? 'end' : 'start',
      amount: Number(amount),
    };
}

function restoreHistories(editor: Needs<'options' | 'state'>, info: Viminfo): void {
  for (const name of HISTORY_NAMES) {
    const history = historyOf(editor, name);
    const all = [...info.histories[name].toReversed(), ...history.entries].sort(
      (a, b) => a.time - b.time,
    );
    history.clear();
    for (const { text, separator, time } of all)
      history.add(text, separator, time, editor.options.get(opt.history));
  }
}

function variableValue(
  editor: Needs<'command' | 'evaluator' | 'messages'>,
  type: Bytes,
  text: Bytes,
): Value | undefined {
  if (type === 'STR') return text;
  if (type === 'NUM') return leadingInteger(text);
  if (type === 'XPL') return [false, true, NONE, null][Number(text)];
  // The text is a literal unless someone has tampered with the file.
  const evaluate = (): Value => editor.command.sandboxed(() => editor.evaluator.evaluate(text));
  const value = /^(LIS|DIC)$/.test(type)
    ? reporting(editor, evaluate)
    : editor.messages.ignoringErrors(evaluate);
  return value === undefined || (type === 'BLO' && kindOf(value) !== 'blob') ? text : value;
}

function restorePlaces(editor: Editor, info: Viminfo, overwrites: boolean): void {
  const marks = fileMarksOf(editor);
  for (const [name, place] of info.fileMarks) {
    const ownTime = marks.get(name)?.time ?? -1;
    if (overwrites || place.time > ownTime) placeMark(editor, name, place);
  }
  mergeNumberedMarks(editor, [], info.numberedMarks);
  editor.state.get(viminfoSession).jumps = info.jumps;
  const bufferNumberOf = (file: Bytes): number =>
    addBuffer(editor, shortPath(editor, pathOf(editor, file))).number;
  jumpsOf(editor.layout.currentWindow).stored = () =>
    info.jumps
      .toReversed()
      .map(({ file, position, time }) => ({ bufferNumber: bufferNumberOf(file), position, time }));
}

/** Gives a buffer the marks that it had when it was last edited. */
export function restoreBufferMarks(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  { fullName, marks }: TextBuffer,
  overwrites = false,
): void {
  const { files } = editor.state.get(viminfoSession);
  const wanted = comparable(editor, withTilde(editor, fullName ?? ''));
  const [, stored] = [...files].find(([name]) => comparable(editor, name) === wanted) ?? [];
  if (!stored) return;
  if (marks.changes.length === 0)
    marks.changes = stored.marks.filter(([name]) => name === '+').map(([, position]) => position);
  for (const [name, position] of stored.marks) {
    if (/[a-z"^.]/.test(name) && (overwrites || !marks.get(name))) marks.set(name, position);
  }
}

export function restoreBufferList(editor: Editor, info: Viminfo): void {
  for (const { file, position } of parameters(editor, '%').length > 0 ? info.buffers : []) {
    addBuffer(editor, shortPath(editor, pathOf(editor, file)), {
      isListed: true,
      line: position.line,
    });
  }
}

export function restoreFrom(editor: Editor, info: Viminfo, overwrites: boolean): void {
  const { registers, globalVariables, vimVariables } = editor;
  const session = editor.state.get(viminfoSession);
  for (const line of info.searchLines) restoreSearchLine(editor, line, overwrites);
  restoreHistories(editor, info);
  for (const [name, { content, time, isUnnamed, wasExecuted }] of info.registers) {
    const ownTime = Math.floor((registers.times.get(name) ?? 0) / 1000);
    if (wasExecuted && (overwrites || registers.lastExecuted === undefined))
      registers.lastExecuted = name;
    if (registers.get(name) && !overwrites && ownTime > time) continue;
    registers.set(name, content);
    registers.times.set(name, time * 1000);
    if (isUnnamed && (overwrites || registers.unnamed === undefined)) registers.unnamed = name;
  }
  for (const [name, { type, text }] of parameters(editor, '!').length > 0 ? info.variables : []) {
    const value = variableValue(editor, type, text);
    if (value !== undefined)
      reporting(editor, () => storeEntry(globalVariables, name, value, name));
  }
  if (limit(editor, 'f') !== 0) restorePlaces(editor, info, overwrites);
  session.files = info.files;
  restoreBufferMarks(editor, editor.layout.currentBuffer, overwrites);
  const oldFiles = vimVariables.get('oldfiles');
  if (overwrites || !(oldFiles instanceof List) || oldFiles.items.length === 0)
    vimVariables.set('oldfiles', new List([...info.files.keys()]));
}
