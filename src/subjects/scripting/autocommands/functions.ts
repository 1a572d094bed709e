import {
  type Autocommand,
  type Editor,
  type EventName,
  EVENTS,
  findEvent,
  listedName,
} from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { listRequired, stringOrListExpected, stringRequired } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  Dict,
  isTrue,
  List,
  NULL_STRING,
  optional,
  strict,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { addAutocommands, normalPatterns, removeAutocommands } from './define';
import { noSuchEvent } from './errors';
import { deleteGroup, requireGroup } from './groups';

function textsOf(value: Value | undefined): Bytes[] {
  if (value === undefined) return [];
  if (value instanceof List && value.isNull) throw listRequired();
  if (!(value instanceof List) && typeof value !== 'string' && value !== NULL_STRING)
    throw stringOrListExpected();
  return (value instanceof List ? value.items : [value]).map((item) => {
    if (typeof item !== 'string') throw stringRequired();
    return item;
  });
}

function eventsNamed(name: Bytes): readonly EventName[] {
  const event = findEvent(name);
  if (!event && name !== '*') throw noSuchEvent(name);
  return event ? [event] : EVENTS;
}

function patternsOf(entry: Dict): Bytes {
  const number = entry.get('bufnr');
  if (number === undefined) return textsOf(entry.get('pattern')).join(',');
  return toNumber(number) > 0 ? `<buffer=${toNumber(number)}>` : '';
}

const flag = (entry: Dict, key: string): boolean => isTrue(entry.get(key) ?? 0);
const dictsIn = (list: List): Dict[] => list.items.filter((item) => item instanceof Dict);

function add(editor: Editor, entry: Dict): void {
  const { table } = editor.autocommands;
  const events = entry.get('event') === '' ? [] : textsOf(entry.get('event')).flatMap(eventsNamed);
  const group = entry.has('group')
    ? table.group(toText(entry.get('group') ?? ''))
    : table.currentGroup;
  const patterns = patternsOf(entry);
  const command = toText(entry.get('cmd') ?? '');
  if (patterns === '' || command === '') return;
  if (flag(entry, 'replace')) removeAutocommands(editor, group, events, patterns);
  addAutocommands(editor, {
    group,
    events,
    patterns,
    command,
    once: flag(entry, 'once'),
    nested: flag(entry, 'nested'),
  });
}

function remove(editor: Editor, entry: Dict): void {
  const { table } = editor.autocommands;
  const name = toText(entry.get('group') ?? '');
  const group = entry.has('group') ? requireGroup(editor, name) : table.currentGroup;
  const events = entry.has('event') ? textsOf(entry.get('event')).flatMap(eventsNamed) : EVENTS;
  const patterns = patternsOf(entry);
  const command = toText(entry.get('cmd') ?? '');
  if (!entry.has('event') && name === '') return;
  removeAutocommands(editor, group, events, patterns);
  if (command !== '') addAutocommands(editor, { group, events, patterns, command });
  else if (!entry.has('event') && patterns === '') deleteGroup(editor, name);
}

export const changes = Object.entries({ autocmd_add: add, autocmd_delete: remove }).map(
  ([name, change]) =>
    defineFunction({
      name,
      params: [strict(arg.list)],
      returns: types.bool,
      isUnsafe: true,
      run([entries], editor) {
        for (const entry of dictsIn(entries)) change(editor, entry);
        return !entries.isNull;
      },
    }),
);

function describe({
  event,
  group,
  pattern,
  command,
  once,
  nested,
  bufferNumber,
}: Autocommand): Dict {
  const name = group.isDeleted ? '--Deleted--' : group.name;
  return Dict.of({
    event: listedName(event),
    group: name,
    pattern: pattern.text,
    cmd: command,
    once,
    nested,
    bufnr: bufferNumber,
  });
}

export const autocmdGet = defineFunction({
  name: 'autocmd_get',
  params: [optional(strict(arg.dict))],
  returns: types.list(types.dict(types.any)),
  run([wanted = new Dict()], editor) {
    const text = (key: string): Bytes => toText(wanted.get(key) ?? '');
    const group = wanted.has('group') ? requireGroup(editor, text('group')) : undefined;
    const patterns = normalPatterns(editor, text('pattern'));
    const all = eventsNamed(wanted.has('event') ? text('event') : '*').flatMap((event) =>
      editor.autocommands.table.of(event),
    );
    const isWanted = (each: Autocommand): boolean =>
      (!group || each.group === group) &&
      (patterns.length === 0 || patterns.includes(each.pattern.text));
    return new List(all.filter(isWanted).map(describe));
  },
});

export const didFiletype = defineFunction({
  name: 'did_filetype',
  params: [],
  returns: types.numberBool,
  run: (_, { autocommands }) => Number(autocommands.didFiletype),
});
