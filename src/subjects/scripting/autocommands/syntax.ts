// The arguments of `:autocmd` and `:doautocmd`.
import { type AutocommandTable, type EventName, findEvent, type Group } from '../../../core/editor';
import { type Bytes, skipWhite } from '../../../foundations/text';
import * as errors from './errors';

export interface Selection {
  readonly group: Group | undefined;
  /** `undefined` for all of them. */
  readonly events: EventName[] | undefined;
  readonly rest: Bytes;
}

const WORD = /^([^ \t|]*)[ \t]*/;

const isEventList = (word: Bytes): boolean => word === '*' || word.split(',').every(findEvent);

/** A bar ends the command only where the pattern would start. */
export function scanAutocommand(line: Bytes, start: number): number {
  let at = start;
  for (let count = 0; count < 2; count++) {
    const [all, word] = WORD.exec(line.slice(at)) as RegExpExecArray;
    at += all.length;
    if (line[at] === '|') return at;
    if (isEventList(word)) break;
  }
  return line.length;
}

function parseEvents(list: Bytes, hasGroup: boolean, after: Bytes = ''): EventName[] {
  const names = list.replace(/,$/, '').split(',');
  return names.map((name, index) => {
    const event = findEvent(name);
    if (event) return event;
    throw (hasGroup ? errors.noSuchEvent : errors.noSuchGroupOrEvent)(
      names.slice(index).join(',') + after,
    );
  });
}

/** Reads `[group] {event}`. */
export function parseSelection(table: AutocommandTable, argument: Bytes): Selection {
  const [first, name] = WORD.exec(argument) as RegExpExecArray;
  const group = table.groups.get(name);
  const text = group ? argument.slice(first.length) : argument;
  const [, list] = WORD.exec(text) as RegExpExecArray;
  if (list[0] === '*' && list.length > 1) throw errors.illegalAfterStar(text);
  const events =
    list === '' || list === '*' ? undefined : parseEvents(list, !!group, text.slice(list.length));
  return { group, events, rest: text.slice(skipWhite(text, list.length)) };
}
