// The pattern that is being typed, in a search or in a command that takes one.
import type { Editor } from '../../../core/editor';
import type { Context } from '../../../core/modes';
import { isMagic, searchMemory } from '../../../core/patterns';
import { readDelimited } from '../../../foundations/regex';
import {
  type Bytes,
  isAlpha,
  type LineRange,
  skipNonWhite,
  skipWhite,
} from '../../../foundations/text';
import { type CommandHead, parseHead } from '../../../script/parser';
import { resolveRange } from '../../../script/runtime';

export interface TypedPattern {
  /** Where it stands in the line. */
  readonly start: number;
  readonly end: number;
  readonly source: Bytes;
  readonly delimiter: Bytes;
  readonly magic: boolean;
  /** The command that it is for; `undefined` in a search. */
  readonly head: CommandHead | undefined;
}

export const isSubstitute = (head: CommandHead | undefined): boolean =>
  /^s(?:ubstitute|magic|nomagic)$/.test(head?.entry?.name ?? '');

function patternAt(
  text: Bytes,
  start: number,
  delimiter: Bytes,
  magic: boolean,
  head?: CommandHead,
): TypedPattern {
  const { pattern: source, end } = readDelimited(text, start, delimiter, magic);
  return { start, end, source, delimiter, magic, head };
}

export function patternInLine(
  context: Pick<Context, 'evaluator' | 'options' | 'script'>,
  type: Bytes,
  text: Bytes,
): TypedPattern | undefined {
  if (type === '/' || type === '?') return patternAt(text, 0, type, isMagic(context));
  if (type !== ':') return undefined;
  const head = parseHead(text, 0, context.script.commands.table);
  const name = head.entry?.name ?? '';
  let at = head.argumentStart;
  if (name === 'sort' || name === 'uniq') {
    while (isAlpha(text.charCodeAt(at))) at = skipWhite(text, at + 1);
  } else if (/^l?vimgrep/.test(name) && /\w/.test(text[at] ?? '')) {
    const end = skipNonWhite(text, at);
    return {
      start: at,
      end,
      source: text.slice(at, end),
      delimiter: ' ',
      magic: isMagic(context),
      head,
    };
  } else if (!isSubstitute(head) && !/^(?:v?global|l?vimgrep.*)$/.test(name)) {
    return undefined;
  }
  const magic = name === 'smagic' || (name !== 'snomagic' && isMagic(context));
  return /[^\w|"]/.test(text[at] ?? '')
    ? patternAt(text, at + 1, text[at], magic, head)
    : undefined;
}

/** The lines that the command will work on. Working them out leaves no trace. */
export function linesOfCommand(context: Editor, head: CommandHead | undefined): LineRange {
  const { messages, layout, command } = context;
  const window = layout.currentWindow;
  const { cursor } = window;
  const all = { first: 1, last: window.buffer.lineCount };
  const { range } = head ?? {};
  if (!range) return isSubstitute(head) ? { first: cursor.line, last: cursor.line } : all;
  const memory = searchMemory(context).snapshot();
  const resolve = (): LineRange | undefined =>
    messages.ignoringErrors(() => resolveRange(context, range));
  const { first, last } =
    command.withModifiers({ keeppatterns: true }, () => messages.silently(resolve)) ?? all;
  searchMemory(context).restore(memory);
  window.cursor = cursor;
  return {
    first: Math.max(1, Math.min(first, last)),
    last: Math.min(all.last, Math.max(first, last)),
  };
}
