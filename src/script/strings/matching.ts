// `match()` and its kin.
import { requireBuffer } from '../../core/buffers';
import type { Editor } from '../../core/editor';
import { defineFunction } from '../../core/modes';
import { compilePattern } from '../../core/patterns';
import { lineArgument } from '../../core/places';
import { bufferNotLoaded, invalidValueFor } from '../../foundations/errors';
import type { Match, Pattern } from '../../foundations/regex';
import { type Bytes, charLength } from '../../foundations/text';
import {
  arg,
  type ArgumentsOf,
  Dict,
  display,
  List,
  optional,
  strict,
  toText,
  types,
  type Value,
} from '../../foundations/values';
import { groupTexts } from './groups';

const params = [
  arg.oneOf('string', 'list'),
  arg.string,
  optional(arg.number),
  optional(arg.number),
] as const;

interface Hit {
  readonly match: Match;
  /** What to add to the match's offsets. */
  readonly skipped: number;
  /** In a List: the item and its index. */
  readonly item?: Value;
  readonly index?: number;
}

function findInList(
  { items }: List,
  pattern: Pattern,
  start: number,
  count: number,
): Hit | undefined {
  let left = count;
  for (
    let index = start < 0 ? items.length + start : start;
    index >= 0 && index < items.length;
    index++
  ) {
    const item = items[index];
    const match = pattern.match(display(item));
    if (match && --left <= 0) return { match, skipped: 0, item, index };
  }
  return undefined;
}

function findInText(text: Bytes, pattern: Pattern, start: number, count?: number): Hit | undefined {
  if (start > text.length) return undefined;
  if (count === undefined) {
    const match = pattern.matchInRest(text, start);
    return match && { match, skipped: start };
  }
  let match = pattern.match(text, start);
  for (let left = count - 1; match && left > 0; left--) {
    if (match.start >= text.length) return undefined;
    match = pattern.match(text, match.start + charLength(text, match.start));
  }
  return match && { match, skipped: 0 };
}

function find(
  [subject, source, start = 0, count]: ArgumentsOf<typeof params>,
  editor: Editor,
): Hit | undefined {
  if (subject instanceof List)
    return findInList(subject, compilePattern(editor, source), start, count ?? 1);
  return findInText(toText(subject), compilePattern(editor, source), Math.max(start, 0), count);
}

export const match = defineFunction({
  name: 'match',
  params,
  returns: types.any,
  onError: -1,
  run(args, editor) {
    const hit = find(args, editor);
    return hit ? (hit.index ?? hit.skipped + hit.match.start) : -1;
  },
});

export const matchend = defineFunction({
  name: 'matchend',
  params,
  returns: types.number,
  onError: -1,
  run(args, editor) {
    const hit = find(args, editor);
    return hit ? (hit.index ?? hit.skipped + hit.match.end) : -1;
  },
});

export const matchstr = defineFunction({
  name: 'matchstr',
  params,
  returns: types.string,
  run(args, editor) {
    const hit = find(args, editor);
    if (!hit) return '';
    return hit.item === undefined ? hit.match.text : hit.item;
  },
});

export const matchlist = defineFunction({
  name: 'matchlist',
  params,
  returns: types.list(types.string),
  run(args, editor) {
    const hit = find(args, editor);
    return hit ? groupTexts(hit.match, 0) : new List();
  },
});

export const matchstrpos = defineFunction({
  name: 'matchstrpos',
  params,
  returns: types.list(types.any),
  onError: () => new List(['', -1, -1]),
  run(args, editor) {
    const hit = find(args, editor);
    const index = args[0] instanceof List && !args[0].isNull ? [hit?.index ?? -1] : [];
    if (!hit) return new List(['', ...index, -1, -1]);
    const { text, start, end } = hit.match;
    return new List([text, ...index, hit.skipped + start, hit.skipped + end]);
  },
});

/** Adds a Dictionary to `results` for each match in `text`. `place` says where the text is from. */
function addAllMatches(
  results: Value[],
  pattern: Pattern,
  text: Bytes,
  place: Record<string, number>,
  withGroups: boolean,
): void {
  for (let from = 0; ;) {
    const found = pattern.match(text, from);
    if (!found) return;
    const submatches = withGroups ? groupTexts(found, 1) : undefined;
    results.push(Dict.of({ ...place, byteidx: found.start, text: found.text, submatches }));
    if (found.end >= text.length || found.end <= from) return;
    from = found.end;
  }
}

function wantsGroups(options: Dict | undefined): boolean {
  const wanted = options?.get('submatches') ?? false;
  if (typeof wanted !== 'boolean') throw invalidValueFor('submatches');
  return wanted;
}

export const matchstrlist = defineFunction({
  name: 'matchstrlist',
  params: [strict(arg.strings), strict(arg.string), optional(strict(arg.dict))],
  returns: types.list(types.any),
  run([list, source, options], editor) {
    const pattern = compilePattern(editor, source);
    const withGroups = wantsGroups(options);
    const results: Value[] = [];
    list.items.forEach((item, idx) => {
      if (typeof item === 'string') addAllMatches(results, pattern, item, { idx }, withGroups);
    });
    return new List(results);
  },
});

export const matchbufline = defineFunction({
  name: 'matchbufline',
  params: [
    strict(arg.buffer),
    strict(arg.string),
    strict(arg.line),
    strict(arg.line),
    optional(strict(arg.dict)),
  ],
  returns: types.list(types.any),
  run([name, source, from, to, options], editor) {
    const buffer = requireBuffer(editor, name);
    if (!buffer.isLoaded) throw bufferNotLoaded();
    const first = lineArgument(editor, from, buffer);
    if (first < 1) throw invalidValueFor('lnum');
    const last = lineArgument(editor, to, buffer);
    if (last < first) throw invalidValueFor('end_lnum');
    const withGroups = wantsGroups(options);
    const pattern = compilePattern(editor, source);
    const results: Value[] = [];
    for (let lnum = first; lnum <= Math.min(last, buffer.lineCount); lnum++) {
      addAllMatches(results, pattern, buffer.line(lnum), { lnum }, withGroups);
    }
    return new List(results);
  },
});
