// `substitute()`, `submatch()` and `split()`.
import type { Needs } from '../../core/editor';
import { defineFunction } from '../../core/modes';
import {
  activeMatch,
  compilePattern,
  evaluateReplacement,
  withSubmatches,
} from '../../core/patterns';
import { type Match, type Pattern, templateFor } from '../../foundations/regex';
import { type Bytes, charLength } from '../../foundations/text';
import {
  arg,
  Funcref,
  List,
  Opaque,
  optional,
  toText,
  types,
  type Value,
} from '../../foundations/values';
import { textOf } from '../vim9';
import { invalidSubmatch } from './errors';
import { groupTexts, LAST_GROUP } from './groups';

function replacerFor(
  editor: Needs<'evaluator' | 'state'>,
  replacement: Value,
): (match: Match) => Bytes {
  if (replacement instanceof Funcref) {
    // A function that has no parameter for the groups is not given them.
    const wantsGroups = editor.evaluator.parameterCount(replacement) > 0;
    const call = (match: Match): Value =>
      editor.evaluator.call(
        replacement,
        wantsGroups ? [Object.assign(groupTexts(match, 0), { lock: 'fixed' })] : [],
      );
    return (match) => {
      const value = withSubmatches(editor, match, () => call(match));
      if (value instanceof Opaque && editor.evaluator.origin.isVim9) return textOf(value, 'script');
      return toText(value);
    };
  }
  const source = toText(replacement);
  if (source.startsWith('\\=')) {
    const expression = source.slice(2);
    return (match) => evaluateReplacement(editor, expression, match);
  }
  const template = templateFor(source, true, false);
  return (match) => template.expand(match);
}

function replaceMatches(
  text: Bytes,
  pattern: Pattern,
  replace: (match: Match) => Bytes,
  all: boolean,
): Bytes {
  let result = '';
  let copied = 0;
  let lastEmpty = -1;
  for (let from = 0; from <= text.length;) {
    const match = pattern.match(text, from);
    if (!match) break;
    if (match.isEmpty && match.start === lastEmpty) {
      from += charLength(text, from) || 1;
      continue;
    }
    if (match.isEmpty) lastEmpty = match.start;
    result += text.slice(copied, match.start) + replace(match);
    from = copied = match.end;
    if (!all || from >= text.length) break;
  }
  return result + text.slice(copied);
}

export const substitute = defineFunction({
  name: 'substitute',
  params: [arg.string, arg.string, arg.any, arg.string],
  returns: types.string,
  run([text, source, replacement, flags], editor) {
    const replace = replacerFor(editor, replacement);
    return replaceMatches(text, compilePattern(editor, source), replace, flags[0] === 'g');
  },
});

export const submatch = defineFunction({
  name: 'submatch',
  params: [arg.number, optional(arg.bool)],
  returns: (args) => (args.length > 1 ? types.any : types.string),
  onError: 0,
  run([number, asList], editor) {
    if (number < 0 || number > LAST_GROUP) throw invalidSubmatch(number);
    const match = activeMatch(editor);
    return asList ? new List(match?.groupLines(number)) : (match?.group(number) ?? '');
  },
});

/** Vim drops every empty part at the start, but only one at the end. */
function withoutEmptyEnds(parts: Bytes[]): Bytes[] {
  if (parts[parts.length - 1] === '') parts.pop();
  let first = 0;
  while (first < parts.length && parts[first] === '') first++;
  return first === 0 ? parts : parts.slice(first);
}

function splitAt(text: Bytes, separator: Pattern, keepsEmpty: boolean): Bytes[] {
  const between = separator.trySplit(text);
  if (between) return keepsEmpty ? between : withoutEmptyEnds(between);
  const parts: Bytes[] = [];
  // After an empty separator, the next one is at least a character further.
  let from = 0;
  for (let start = 0; start < text.length || keepsEmpty;) {
    const match = start < text.length ? separator.matchInRest(text, start, from) : undefined;
    const end = match ? start + match.start : text.length;
    const isBetweenSeparators = parts.length > 0 && match !== undefined && !match.isEmpty;
    if (keepsEmpty || end > start || isBetweenSeparators) parts.push(text.slice(start, end));
    if (!match) break;
    from = match.end > 0 ? 0 : charLength(text, start);
    start += match.end;
  }
  return parts;
}

export const split = defineFunction({
  name: 'split',
  params: [arg.string, optional(arg.string), optional(arg.bool)],
  returns: types.list(types.string),
  run([text, source, keepsEmpty = false], editor) {
    const separator = compilePattern(editor, source || '[\\x01- ]\\+', false);
    return new List(splitAt(text, separator, keepsEmpty));
  },
});
