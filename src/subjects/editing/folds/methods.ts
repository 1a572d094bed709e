// How each value of 'foldmethod' gives a line its level; see `:help fold-methods`.
import { withWindow } from '../../../core/buffers';
import { type Editor, type Needs, withVimVariables } from '../../../core/editor';
import { indentWidth, shiftWidth, type Window } from '../../../core/model';
import { evaluateOption, withOptionExpression } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { definePlug } from '../../../foundations/basics';
import { type Bytes, skipWhite } from '../../../foundations/text';
import type { Value } from '../../../foundations/values';
import { activeSyntax } from '../../display/syntax';
import { type FoldMethod, type LineLevel, type Token, UNDECIDED } from './computed';

/** The results of 'foldexpr', such as `>1`. */
function interpretLetter(token: string, before: number): LineLevel {
  const number = Number(token.slice(1));
  switch (token[0]) {
    case 'a':
      return { level: before + number, restartsAt: before + 1 };
    case 's':
      return { level: before, next: before - number };
    case '>':
      return { level: number, restartsAt: number };
    case '<':
      return { level: before, next: Math.min(before, number) - 1 };
    default:
      return { level: before };
  }
}

function byIndent(_editor: Editor, { buffer, options }: Window): FoldMethod {
  const token = (line: number): Token => {
    const text = buffer.line(line);
    const first = text[skipWhite(text)];
    if (first === undefined || options.get(opt.foldignore).includes(first)) {
      return line === 1 || line === buffer.lineCount ? 0 : UNDECIDED;
    }
    const level = Math.floor(indentWidth(buffer, text) / shiftWidth(buffer));
    return Math.max(0, Math.min(level, options.get(opt.foldnestmax)));
  };
  return { token, interpret: interpretLetter };
}

const showsErrors = (editor: Needs<'options'>): boolean =>
  /msg|throw/.test(editor.options.get(opt.debug));

const inWindow = <T>(editor: Editor, window: Window, work: () => T): T =>
  editor.command.textLocked(() => withWindow(editor, window, work));

/** Evaluates 'foldtext' for a window. Errors are dropped, unless 'debug' asks for them. */
export function evaluateQuietly(
  editor: Editor,
  window: Window,
  option: typeof opt.foldexpr,
): Value | undefined {
  const evaluate = (): Value => inWindow(editor, window, () => evaluateOption(editor, option));
  return showsErrors(editor) ? evaluate() : editor.messages.ignoringErrors(evaluate);
}

function tokenOf(value: Value | undefined, line: number): Token {
  let number = typeof value === 'number' ? value : 0;
  if (typeof value === 'string') {
    const match = /^([^-\d]?)(-?\d*)/.exec(value) as RegExpExecArray;
    number = Number(match[2]) || 0;
    if (/[as<>=]/.test(match[1])) return match[1] + number;
  }
  return number >= 0 ? number : line === 1 ? 0 : UNDECIDED;
}

function byExpression(editor: Editor, window: Window): FoldMethod {
  const { messages, vimVariables, host } = editor;
  let evaluate: (() => Value | undefined) | undefined;
  const prepared = (work: () => void): void =>
    withOptionExpression(editor, opt.foldexpr, (plainly) => {
      evaluate = showsErrors(editor) ? plainly : () => messages.ignoringErrors(plainly);
      work();
    });
  return {
    around(work) {
      evaluate = undefined;
      if (window.options.get(opt.foldexpr) === '') return work();
      withVimVariables(editor, { lnum: 0 }, () => inWindow(editor, window, () => prepared(work)));
    },
    token(line) {
      host.interrupt.check();
      if (!evaluate) return 0;
      vimVariables.set('lnum', line);
      return tokenOf(evaluate(), line);
    },
    interpret: interpretLetter,
  };
}

export function foldMarkers({ options }: Window): { start: Bytes; end: Bytes } {
  const setting = options.get(opt.foldmarker);
  const comma = setting.indexOf(',');
  return { start: setting.slice(0, comma), end: setting.slice(comma + 1) };
}

/** Matches a marker, with its level as group 2. Group 1 is set for one that starts a fold. */
export function markerExpression(window: Window): RegExp {
  const { start, end } = foldMarkers(window);
  const quoted = (text: Bytes): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`(?:(${quoted(start)})|${quoted(end)})(\\d*)`, 'g');
}

/** The token is the line's markers, each as `{` or `}` with its number. */
function interpretMarkers(token: string, before: number): LineLevel {
  let [level, next, started] = [before, before, 0];
  for (const [, kind, digits] of token.matchAll(/([{}])(\d*)/g)) {
    const number = Number(digits);
    if (digits === '' && kind === '{') [level, next, started] = [level + 1, next + 1, started + 1];
    else if (digits === '') next--;
    else if (number > 0 && kind === '{')
      [level, next, started] = [number, number, Math.max(1, number - before)];
    else if (number > 0) [level, next] = [number, Math.min(number - 1, before)];
  }
  return { level, next, restartsAt: level - started + 1 };
}

function byMarker(_editor: Editor, window: Window): FoldMethod {
  const markers = markerExpression(window);
  const token = (line: number): Token => {
    const text = window.buffer.line(line);
    if (text.search(markers) < 0) return '';
    return [...text.matchAll(markers)]
      .map(([, start, digits]) => (start ? '{' : '}') + digits)
      .join('');
  };
  return {
    token,
    interpret: (text, before) => (text === '' ? { level: before } : interpretMarkers(text, before)),
  };
}

function bySyntax(_editor: Editor, window: Window): FoldMethod {
  const levelOf = (line: number): number =>
    Math.min(activeSyntax(window)?.foldLevel(line) ?? 0, window.options.get(opt.foldnestmax));
  return {
    // A fold starts in the line in which its item does.
    token(line) {
      const level = levelOf(line);
      const below = line < window.buffer.lineCount ? levelOf(line + 1) : level;
      return below > level ? `${level} ${below}` : level;
    },
    interpret(token) {
      const [outer, level] = token.split(' ').map(Number);
      return { level, restartsAt: outer + 1 };
    },
  };
}

/** What folds need of diff mode. */
export interface DiffFolding {
  /** Tells the lines that are, for now, far enough from every difference to be folded. */
  foldedLines(window: Window): (line: number) => boolean;
  /** The rows that stand, above a line, for lines that only another buffer has. */
  fillerAbove(window: Window, line: number): number;
  /** The line of `to` that stands beside `line` of `from`. */
  lineBeside(from: Window, to: Window, line: number): number | undefined;
}

export const diffFolding = definePlug<DiffFolding>('diff folding');

function byDiff(editor: Needs<'state'>, window: Window): FoldMethod {
  let isFolded: ((line: number) => boolean) | undefined;
  return {
    around(work) {
      isFolded = editor.state.get(diffFolding).foldedLines(window);
      work();
    },
    token: (line) => Number(isFolded?.(line)),
    interpret: interpretLetter,
  };
}

export const FOLD_METHODS: Readonly<
  Record<string, (editor: Editor, window: Window) => FoldMethod>
> = {
  indent: byIndent,
  expr: byExpression,
  marker: byMarker,
  syntax: bySyntax,
  diff: byDiff,
};
