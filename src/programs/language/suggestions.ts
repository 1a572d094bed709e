// What may be typed at a place.
import { EVENTS } from '../../core/editor';
import { ALL_OPTIONS, findOption } from '../../core/optionTable';
import type { ItemKind, ScriptSuggestion } from '../../link/protocol';
import { expectationAt } from './expectation';
import type { Inquiry } from './inquiry';
import { signatureOf } from './vocabulary';

const TYPES =
  'any blob bool channel dict float func job list number object string tuple void'.split(' ');
const VIM9_VALUES =
  'true false null null_blob null_channel null_class null_dict null_function null_job null_list null_object null_partial null_string null_tuple'.split(
    ' ',
  );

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

function functions(inquiry: Inquiry): ScriptSuggestion[] {
  const builtins = [...inquiry.vocabulary.functions.values()].map((each): ScriptSuggestion => ({
    name: each.name,
    kind: 'function',
    detail: signatureOf(each),
  }));
  return [...defined(inquiry, (kind) => kind === 'function'), ...builtins];
}

function operands(inquiry: Inquiry): ScriptSuggestion[] {
  const vimVariables = inquiry.vocabulary.vimVariables.keys().map((key) => `v:${key}`);
  return [
    ...defined(inquiry, (kind) => kind !== 'command' && kind !== 'group'),
    ...functions(inquiry),
    ...plain(inquiry.word.startsWith('v') || inquiry.word === '' ? vimVariables : [], 'variable'),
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
  const { word } = inquiry;
  const expected = expectationAt(inquiry);
  if (typeof expected !== 'string') return plain(expected ?? [], 'value');
  if (expected === 'option') return word[0] === '&' ? [] : inSet(inquiry);
  const takesOption =
    /operand|variable/.test(expected) || (expected === 'command' && inquiry.isVim9);
  if (word[0] === '&') return takesOption ? options(/^&(?:[lg]:)?/.exec(word)?.[0] ?? '') : [];
  if (inquiry.qualifiers.length > 0) return defined(inquiry, () => true);
  switch (expected) {
    case 'command':
      return commands(inquiry);
    case 'operand':
      return operands(inquiry);
    case 'function':
      return functions(inquiry);
    case 'variable':
      return defined(inquiry, (kind) => kind === 'variable');
    case 'event':
      return plain(EVENTS, 'event');
    case 'group':
      return [...defined(inquiry, (kind) => kind === 'group'), ...plain(['END'], 'group')];
    case 'type':
      return [
        ...plain(TYPES, 'type'),
        ...defined(inquiry, (kind) => /^(?:class|interface|enum|type|import)$/.test(kind)),
      ];
  }
}

/** Of two with one name, the first is kept. */
export function suggest(inquiry: Inquiry): ScriptSuggestion[] {
  const seen = new Set<string>();
  return possible(inquiry).filter(({ name }) => !seen.has(name) && seen.add(name));
}
