// What may be typed at a place.
import { EVENTS } from '../../core/editor';
import { ALL_OPTIONS, findOption } from '../../core/optionTable';
import type { ItemKind, ScriptSuggestion } from '../../link/protocol';
import type { Inquiry } from './inquiry';
import { signatureOf } from './vocabulary';

const TYPES =
  'any blob bool channel dict float func job list number object string tuple void'.split(' ');
const VIM9_VALUES =
  'true false null null_blob null_channel null_class null_dict null_function null_job null_list null_object null_partial null_string null_tuple'.split(
    ' ',
  );
const BEFORE_TYPE = /(?:\b(?:var|final|const|for)\s+\w+|\bdef\b[^=]*[\w)]):\s+(?:\w+<)*$/;

const plain = (names: readonly string[], kind: ItemKind): ScriptSuggestion[] =>
  names.map((name) => ({ name, kind }));

function options(prefix: string): ScriptSuggestion[] {
  return ALL_OPTIONS.filter(({ isAbsent }) => !isAbsent).map(({ name, type, noEffect }) => ({
    name: prefix + name,
    kind: 'option',
    detail: noEffect ? `${type}, no effect here` : type,
  }));
}

function inSet({ before, word }: Inquiry): ScriptSuggestion[] {
  const assigned = /(\w+)[-+^]?[=:]\S*$/.exec(before)?.[1];
  if (assigned) return plain(findOption(assigned)?.values ?? [], 'value');
  const negated = word.startsWith('no')
    ? options('no').filter(({ detail }) => detail?.startsWith('boolean'))
    : [];
  return [...options(''), ...negated];
}

function defined(inquiry: Inquiry, isWanted: (kind: ItemKind) => boolean): ScriptSuggestion[] {
  const fitting = inquiry.candidates().filter(({ item }) => isWanted(item.kind));
  return fitting.map(({ file, item }) => ({
    name: item.name,
    kind: item.kind,
    detail: file.declarationOf(item),
  }));
}

function operands(inquiry: Inquiry): ScriptSuggestion[] {
  const { functions, vimVariables } = inquiry.vocabulary;
  return [
    ...defined(inquiry, (kind) => kind !== 'command' && kind !== 'group'),
    ...[...functions.values()].map((each): ScriptSuggestion => ({
      name: each.name,
      kind: 'function',
      detail: signatureOf(each),
    })),
    ...plain(
      vimVariables.keys().map((key) => `v:${key}`),
      'variable',
    ),
    ...plain(inquiry.isVim9 ? VIM9_VALUES : [], 'value'),
  ];
}

function commands(inquiry: Inquiry): ScriptSuggestion[] {
  const names = inquiry.vocabulary.commands
    .all()
    .map(({ name }) => name)
    .filter((name) => /^\w/.test(name));
  const own = [...defined(inquiry, (kind) => kind === 'command'), ...plain(names, 'command')];
  return inquiry.isVim9 ? [...own, ...operands(inquiry)] : own;
}

function possible(inquiry: Inquiry): ScriptSuggestion[] {
  const { word, before } = inquiry;
  if (inquiry.isInProse) return [];
  if (word[0] === '&') return options(/^&(?:[lg]:)?/.exec(word)?.[0] ?? '');
  if (inquiry.isInSet) return inSet(inquiry);
  if (inquiry.qualifiers.length > 0) return defined(inquiry, () => true);
  if (inquiry.isAtCommand) return commands(inquiry);
  const group = /^[\s:]*(?:au(?:t\w*)?!?|doau\w*)\s+(?:(\w+)\s+)?(?:\w+,)*$/.exec(before);
  if (group && !EVENTS.some((event) => event === group[1])) return plain(EVENTS, 'event');
  if (!inquiry.isVim9 || !BEFORE_TYPE.test(before)) return operands(inquiry);
  return [
    ...plain(TYPES, 'type'),
    ...defined(inquiry, (kind) => /^(?:class|interface|enum|type|import)$/.test(kind)),
  ];
}

/** Of two with one name, the first is kept. */
export function suggest(inquiry: Inquiry): ScriptSuggestion[] {
  const seen = new Set<string>();
  return possible(inquiry).filter(({ name }) => !seen.has(name) && seen.add(name));
}
