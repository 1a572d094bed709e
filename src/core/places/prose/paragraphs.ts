// Paragraphs and sections; see `:help paragraph`.
import { type Bytes, type Position, previousChar } from '../../../foundations/text';
import { closedFoldAt, type TextBuffer, type Window } from '../../model';
import * as opt from '../../optionTable';

/** `macros` lists nroff macros of two characters each, where a space also stands for nothing. */
function startsWithMacro(text: Bytes, macros: Bytes): boolean {
  if (text[0] !== '.') return false;
  const name = text.slice(1, 3).padEnd(2);
  for (let at = 0; at < macros.length; at += 2) {
    if (macros.slice(at, at + 2).padEnd(2) === name) return true;
  }
  return false;
}

function startsSection({ options }: TextBuffer, text: Bytes): boolean {
  return text[0] === '\f' || startsWithMacro(text, options.get(opt.sections));
}

export function startsParagraph(buffer: TextBuffer, line: number): boolean {
  const text = buffer.line(line);
  if (text === '' || startsSection(buffer, text)) return true;
  if (text[0] === '{') return buffer.options.get(opt.cpoptions).includes('{');
  return startsWithMacro(text, buffer.options.get(opt.paragraphs));
}

export interface Boundary {
  readonly position: Position;
  /** It is the last character of the buffer, which an operator includes. */
  readonly isInclusive: boolean;
}

/** The line of the `count`th boundary, or the buffer's first or last if just one is missing. */
function findBoundary(
  window: Window,
  from: number,
  direction: 1 | -1,
  count: number,
  isBoundary: (line: number) => boolean,
): number | undefined {
  const { buffer } = window;
  let line = from;
  for (let left = count; left > 0; left--) {
    let hasSeenText = false;
    for (let isFirst = true; ; isFirst = false) {
      hasSeenText ||= buffer.line(line) !== '';
      if (!isFirst && hasSeenText && isBoundary(line)) break;
      const fold = isFirst ? closedFoldAt(window, line) : undefined;
      const next = (direction > 0 ? (fold?.last ?? line) : (fold?.first ?? line)) + direction;
      if (next < 1 || next > buffer.lineCount) {
        if (left > 1) return undefined;
        line = next - direction;
        break;
      }
      line = next;
    }
  }
  return line;
}

function boundaryAt(buffer: TextBuffer, line: number, mayTakeLastChar: boolean): Boundary {
  const text = buffer.line(line);
  const isInclusive = mayTakeLastChar && line === buffer.lineCount && text !== '';
  return {
    position: { line, col: isInclusive ? previousChar(text, text.length) : 0 },
    isInclusive,
  };
}

export function findParagraph(
  window: Window,
  from: Position,
  direction: 1 | -1,
  count: number,
): Boundary | undefined {
  const { buffer } = window;
  const line = findBoundary(window, from.line, direction, count, (at) =>
    startsParagraph(buffer, at),
  );
  return line === undefined ? undefined : boundaryAt(buffer, line, direction > 0);
}

/** `brace` in the first column is a boundary too. With `stopsBelowEnd`, so is the line after a `}`. */
export function findSection(
  window: Window,
  direction: 1 | -1,
  count: number,
  brace: '{' | '}',
  stopsBelowEnd: boolean,
): Boundary | undefined {
  const { buffer } = window;
  const endsBlock = (line: number): boolean => stopsBelowEnd && buffer.line(line)[0] === '}';
  const isBoundary = (line: number): boolean =>
    buffer.line(line)[0] === brace || endsBlock(line) || startsSection(buffer, buffer.line(line));
  const found = findBoundary(window, window.cursor.line, direction, count, isBoundary);
  if (found === undefined) return undefined;
  const line = Math.min(endsBlock(found) ? found + 1 : found, buffer.lineCount);
  return boundaryAt(
    buffer,
    line,
    direction > 0 && brace === '{' && !(line === found && endsBlock(found)),
  );
}
