// Completion of a search pattern, from the words in the buffer that it matches the start of.
import { charClassesOf } from '../../../../core/display';
import type { Editor, Needs } from '../../../../core/editor';
import type { Context, EditedLine } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { compileTypedPattern } from '../../../../core/patterns';
import type { Match } from '../../../../foundations/regex';
import { type Bytes, charLength, lowerCase } from '../../../../foundations/text';
import { findMatch } from '../../../editing/search';
import { linesOfCommand, patternInLine } from '../patternInLine';

const MOST_WORDS = 300;

function restOfWord({ layout }: Needs<'layout'>, { endLine, end }: Match): Bytes {
  const buffer = layout.currentBuffer;
  const classes = charClassesOf(buffer);
  const text = buffer.line(endLine);
  const wordClass = classes.wordClassAt(text, end);
  let stop = end;
  while (classes.isKeywordAt(text, stop) && classes.wordClassAt(text, stop) === wordClass)
    stop += charLength(text, stop);
  return text.slice(end, stop);
}

function candidateFor(context: Editor, typed: Bytes, match: Match): Bytes {
  const rest = restOfWord(context, match);
  if (context.options.get(opt.wildoptions).includes('exacttext'))
    return match.group(0, '\\n') + rest;
  // Under 'smartcase', completing `foo` to `fooBar` makes case count, so it would miss `FooBar`.
  const whole = compileTypedPattern(context, typed + rest.replace(/[\\~^$.*[]/g, '\\$&'));
  const stillMatches =
    whole.matchLine(context.layout.currentBuffer, match.startLine, match.attempt)?.start ===
    match.start;
  return typed + (stillMatches ? rest : lowerCase(rest));
}

export function searchWords(context: Context, line: EditedLine, typed: Bytes): Bytes[] {
  const pattern =
    typed === ''
      ? undefined
      : context.messages.ignoringErrors(() => compileTypedPattern(context, typed));
  if (!pattern) return [];
  const { buffer } = context.layout.currentWindow;
  const head = patternInLine(context, line.type, line.before)?.head;
  const range = head && linesOfCommand(context, head);
  const options = { backward: line.type === '?', stopLine: range?.last, wraps: true };
  const words = new Set<Bytes>();
  const seen = new Set<string>();
  const from = range ? { line: range.first, col: 0 } : line.origin;
  let found = findMatch(buffer, pattern, from, { ...options, acceptsStart: range !== undefined });
  while (found && words.size < MOST_WORDS) {
    const place = `${found.position.line}:${found.position.col}`;
    if (seen.has(place)) break;
    seen.add(place);
    if (found.match.endLine <= buffer.lineCount)
      words.add(candidateFor(context, typed, found.match));
    context.host.interrupt.check();
    found = findMatch(buffer, pattern, found.position, options);
  }
  return [...words];
}
