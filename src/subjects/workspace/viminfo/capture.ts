// Adding this editor's state to what a viminfo file holds. Of two entries the newer wins.
import { isListed, lastCursor, statusOf } from '../../../core/buffers';
import { type Editor, type Needs, nowInSeconds } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import {
  HISTORY_NAMES,
  historyOf,
  lastReplacement,
  type PatternSlot,
  searchMemory,
} from '../../../core/patterns';
import { jumpsOf, markDeletions } from '../../../core/places';
import type { Bytes, Position } from '../../../foundations/text';
import { describe, kindOf, type Value } from '../../../foundations/values';
import { REGISTER_NAMES, type StoredFile, type StoredPlace, type Viminfo } from './contents';
import { fileOf, mergeNumberedMarks, newestFirst, ownMarks } from './places';
import { isRemovable, limit, parameters, viminfoSession } from './session';

const JUMP_LIST_SIZE = 100;
const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'STR',
  number: 'NUM',
  float: 'FLO',
  dict: 'DIC',
  list: 'LIS',
  tuple: 'TUP',
  blob: 'BLO',
  bool: 'XPL',
  null: 'XPL',
  none: 'XPL',
};

function patternLine(editor: Needs<'state'>, slot: PatternSlot): Bytes[] {
  const memory = searchMemory(editor);
  const pattern = memory[slot];
  if (!pattern) return [];
  const { from, amount } = slot === 'search' ? memory.offset : { from: 'start', amount: 0 };
  const flags =
    (pattern.magic ? 'M' : 'm') +
    (pattern.smartCase ? 'S' : 's') +
    (from === 'line' ? 'L' : 'l') +
    (from === 'end' ? 'E' : 'e');
  return [
    `~${flags}${amount}${memory.lastUsed === slot ? '~' : ''}${slot === 'search' ? '/' : '&'}${pattern.source}`,
  ];
}

function captureSearches(editor: Needs<'options' | 'state'>, info: Viminfo): void {
  if (editor.state.get(viminfoSession).secretSince < Infinity) return;
  const isOff = searchMemory(editor).isHighlightOff || parameters(editor, 'h').length > 0;
  const { typed } = editor.state.get(lastReplacement);
  const lines = [
    isOff ? '~h' : '~H',
    ...patternLine(editor, 'search'),
    ...patternLine(editor, 'substitute'),
  ];
  info.searchLines =
    limit(editor, '/') === 0 ? [] : [...lines, ...(typed === undefined ? [] : [`$${typed}`])];
}

function captureHistories(editor: Needs<'options' | 'state'>, info: Viminfo): void {
  const { secretSince } = editor.state.get(viminfoSession);
  for (const name of HISTORY_NAMES) {
    const flag = { cmd: ':', search: '/', input: '@' }[name as string] ?? '';
    const ours = historyOf(editor, name)
      .entries.filter(({ time }) => time < secretSince)
      .reverse();
    const merged = newestFirst(
      ours,
      info.histories[name] as typeof ours,
      ({ separator, text }) => `${separator} ${text}`,
    );
    info.histories[name] = merged.slice(0, limit(editor, flag) ?? editor.options.get(opt.history));
  }
}

function captureRegisters(editor: Needs<'options' | 'registers' | 'state'>, info: Viminfo): void {
  const { registers } = editor;
  const { secretSince } = editor.state.get(viminfoSession);
  const mostLines = limit(editor, '<') ?? limit(editor, '"') ?? Infinity;
  const mostBytes = (limit(editor, 's') ?? Infinity) * 1024;
  if (mostLines === 0 || mostBytes === 0) return info.registers.clear();
  for (const name of REGISTER_NAMES) {
    const [whole, stored] = [registers.get(name), info.registers.get(name)];
    const time = Math.floor((registers.times.get(name) ?? 0) / 1000);
    if (!whole || time >= secretSince || (stored && stored.time > time)) continue;
    const size = whole.lines.reduce((sum, line) => sum + line.length + 1, 0);
    const content = { ...whole, lines: whole.lines.slice(0, mostLines) };
    if (size > mostBytes || (size <= 1 && whole.kind === 'charwise')) info.registers.delete(name);
    else
      info.registers.set(name, {
        content,
        time,
        isUnnamed: registers.unnamed === name,
        wasExecuted: registers.lastExecuted === name,
      });
  }
}

function variableText(value: Value): Bytes {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return String(Number(value));
  return { null: '3', none: '2' }[kindOf(value) as string] ?? describe(value);
}

function captureVariables(editor: Needs<'globalVariables' | 'options'>, info: Viminfo): void {
  info.variables.clear();
  for (const [name, value] of parameters(editor, '!').length > 0
    ? editor.globalVariables.entries()
    : []) {
    const type = TYPE_NAMES[kindOf(value)];
    if (!type || !/^[A-Z][^a-z]*$/.test(name)) continue;
    const text = variableText(value);
    // A value that holds itself cannot be read back.
    if (type === 'STR' || !/[[{(]\.\.\.[\]})]/.test(text)) info.variables.set(name, { type, text });
  }
}

function capturePlaces(editor: Editor, info: Viminfo): void {
  const { buffers, layout } = editor;
  const session = editor.state.get(viminfoSession);
  const placed = (
    buffer: TextBuffer | undefined,
    position: Position,
    time: number,
  ): StoredPlace[] => {
    const file = fileOf(editor, buffer);
    return file === undefined ? [] : [{ file, position, time }];
  };
  for (const [name, time] of editor.state.get(markDeletions)) {
    if (time >= (info.fileMarks.get(name)?.time ?? 0)) info.fileMarks.delete(name);
  }
  for (const [name, place] of ownMarks(editor, /[A-Z]/)) {
    if (place.time >= (info.fileMarks.get(name)?.time ?? 0)) info.fileMarks.set(name, place);
  }
  const key = ({ file, position }: StoredPlace): string => `${position.line} ${file}`;
  const here = placed(layout.currentBuffer, layout.currentWindow.cursor, nowInSeconds(editor));
  const jumps = jumpsOf(layout.currentWindow).list.flatMap((jump) =>
    placed(buffers.get(jump.bufferNumber), jump.position, jump.time),
  );
  info.numberedMarks = mergeNumberedMarks(editor, here, info.numberedMarks);
  info.jumps = newestFirst([...here, ...jumps.reverse(), ...session.jumps], info.jumps, key).slice(
    0,
    JUMP_LIST_SIZE,
  );
}

function marksIn(editor: Needs<'layout'>, buffer: TextBuffer): StoredFile {
  const { marks } = buffer;
  const [window] = editor.layout.windowsShowing(buffer);
  const named = (names: string): StoredFile['marks'] =>
    [...names].flatMap((name) => {
      const position = name === '"' && window ? window.cursor : marks.get(name);
      return position ? [[name, position] as const] : [];
    });
  const changes = marks.changes.map((position) => ['+', position] as const);
  return {
    time: statusOf(buffer).lastUsed,
    marks: [...named('"^.'), ...changes, ...named('abcdefghijklmnopqrstuvwxyz')],
  };
}

function captureFiles(editor: Editor, info: Viminfo): void {
  const { layout } = editor;
  const buffers = editor.buffers.all().filter((buffer) => fileOf(editor, buffer) !== undefined);
  const named = (buffer: TextBuffer): Bytes => fileOf(editor, buffer) ?? '';
  const ours = buffers
    .filter((buffer) => statusOf(buffer).lastUsed > 0)
    .map((buffer) => ({ ...marksIn(editor, buffer), file: named(buffer) }));
  const theirs = [...info.files]
    .map(([file, stored]) => ({ ...stored, file }))
    .filter(({ file }) => !isRemovable(editor, file));
  const current = fileOf(editor, layout.currentBuffer);
  ours.sort((a, b) => Number(b.file === current) - Number(a.file === current));
  const merged = newestFirst(
    ours.filter(({ marks }) => marks.length > 0),
    theirs,
    ({ file }) => file,
  );
  info.files = new Map(
    merged.slice(0, limit(editor, "'") ?? 0).map((entry) => [entry.file, entry]),
  );
  const listed =
    parameters(editor, '%').length > 0 ? buffers.filter(isListed).slice(0, limit(editor, '%')) : [];
  info.buffers = listed.map((buffer) => {
    const position =
      layout.windowsShowing(buffer)[0]?.cursor ?? lastCursor(buffer, layout.currentWindow);
    return { file: named(buffer), position, time: 0 };
  });
}

export function captureInto(editor: Editor, info: Viminfo): void {
  captureSearches(editor, info);
  captureHistories(editor, info);
  captureRegisters(editor, info);
  captureVariables(editor, info);
  if (limit(editor, 'f') !== 0) capturePlaces(editor, info);
  captureFiles(editor, info);
}
