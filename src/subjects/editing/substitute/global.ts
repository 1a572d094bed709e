// `:global` and the other commands that run a command on some of the lines.
import type { Editor, Needs } from '../../../core/editor';
import { closedFoldAt, type TextBuffer } from '../../../core/model';
import { type Context, defineCommand } from '../../../core/modes';
import {
  addToHistory,
  compileSaved,
  isMagic,
  rememberPattern,
  savedPattern,
  type SavedPattern,
  typedOrLastPattern,
} from '../../../core/patterns';
import { checkCursor, moveToFirstNonBlank, rememberJump, withoutJumps } from '../../../core/places';
import { badPatternReference, patternNotFound } from '../../../foundations/errors';
import { type Pattern, readDelimited } from '../../../foundations/regex';
import type { Bytes, LineRange } from '../../../foundations/text';
import { required, restOfLine } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { reportLineGrowth } from '../regions';
import { checkVim9Delimiter } from './delimiter';
import * as errors from './errors';
import { globalRun, reportTally } from './globalRun';
import { isLetterDelimiter } from './syntax';

const LINES_BETWEEN_CHECKS = 0xff;

function readArgument(
  context: Editor,
  { argument, source }: Invocation,
): { saved: SavedPattern; commands: Bytes } {
  if (argument === '') throw errors.globalNeedsPattern();
  if (context.evaluator.origin.isVim9) checkVim9Delimiter(source, argument);
  if (argument[0] === '\\') {
    if (!/^\\[/?&]/.test(argument)) throw badPatternReference();
    return {
      saved: savedPattern(context, argument[1] === '&' ? 'substitute' : 'search'),
      commands: argument.slice(2),
    };
  }
  if (isLetterDelimiter(argument)) throw errors.letterAsDelimiter();
  const { pattern, end } = readDelimited(argument, 1, argument[0], isMagic(context));
  if (pattern !== '') addToHistory(context, 'search', pattern);
  return { saved: typedOrLastPattern(context, pattern), commands: argument.slice(end + 1) };
}

/** Gives how many lines it flagged. */
function flagLines(
  buffer: TextBuffer,
  { first, last }: LineRange,
  pattern: Pattern,
  wantsMatch: boolean,
): number {
  const hasMatch = pattern.lineTester(buffer);
  let count = 0;
  for (let line = first; line <= last; line++) {
    if ((line & LINES_BETWEEN_CHECKS) === 0) pattern.context.interrupt.check();
    if (hasMatch(line) !== wantsMatch) continue;
    buffer.flagLine(line);
    count++;
  }
  return count;
}

function runOnLine(
  { layout, evaluator, commandLine }: Pick<Context, 'commandLine' | 'evaluator' | 'layout'>,
  line: number,
  commands: Bytes,
): void {
  const wasInExMode = commandLine.isInExMode;
  layout.currentWindow.cursor = { line, col: 0 };
  evaluator.execute(commands === '' || commands[0] === '\n' ? 'p' : commands);
  if (wasInExMode && !commandLine.isInExMode && !commandLine.isBatch) commandLine.visitNormalMode();
}

function runOnFlaggedLines(context: Context, commands: Bytes): void {
  const { layout, host, messages } = context;
  const run = context.state.get(globalRun);
  const buffer = layout.currentBuffer;
  const { lineCount } = buffer;
  const { failureCount } = messages;
  const tally = (run.tally = { matches: 0, lines: 0, onlyCounts: false });
  rememberJump(context);
  try {
    withoutJumps(context, () => {
      while (messages.failureCount === failureCount) {
        const line = layout.currentBuffer.takeFlaggedLine();
        if (line === undefined) break;
        if (run.repeatable?.source === commands) {
          layout.currentWindow.cursor = { line, col: 0 };
          run.repeatable.runOn(line);
        } else {
          runOnLine(context, line, commands);
        }
        host.interrupt.check();
      }
    });
  } finally {
    run.tally = run.repeatable = undefined;
  }
  if (tally.matches > 0) moveToFirstNonBlank(context, layout.currentWindow.cursor.line);
  else checkCursor(context);
  if (!reportTally(context, tally, context.input.wasTyped) && layout.currentBuffer === buffer) {
    reportLineGrowth(context, buffer.lineCount - lineCount);
  }
}

function reportNoLines(
  { evaluator, messages }: Needs<'evaluator' | 'messages'>,
  source: Bytes,
  wantsMatch: boolean,
): void {
  const error = wantsMatch ? patternNotFound(source) : errors.foundInEveryLine(source);
  if (evaluator.origin.isVim9) throw error;
  messages.show(error.text);
}

function runGlobal(invocation: Invocation, context: Context): void {
  const { lines, bang, name } = invocation;
  const { buffer, cursor } = context.layout.currentWindow;
  const isNested = context.state.get(globalRun).tally !== undefined;
  if (isNested && (lines.first !== 1 || lines.last !== buffer.lineCount))
    throw errors.nestedGlobalWithRange();
  const wantsMatch = name === 'global' && !bang;
  const { saved, commands } = readArgument(context, invocation);
  rememberPattern(context, 'search', saved);
  rememberPattern(context, 'substitute', saved);
  const pattern = compileSaved(context, saved);
  if (isNested) {
    if ((pattern.matchLine(buffer, cursor.line) !== undefined) === wantsMatch)
      runOnLine(context, cursor.line, commands);
    return;
  }
  try {
    if (flagLines(buffer, lines, pattern, wantsMatch) > 0) runOnFlaggedLines(context, commands);
    else reportNoLines(context, saved.source, wantsMatch);
  } finally {
    buffer.clearLineFlags();
  }
}

export const globalCommands = ['g[lobal]', 'v[global]'].map((name) =>
  defineCommand({
    name,
    range: 'lines',
    defaultsToAll: true,
    bang: name === 'g[lobal]',
    argument: restOfLine,
    allowedIn: name === 'g[lobal]' ? ['sandbox', 'cmdwin', 'textlock'] : ['cmdwin', 'textlock'],
    run: runGlobal,
  }),
);

export const foldDoCommands = ['foldd[oopen]', 'folddoc[losed]'].map((notation) =>
  defineCommand({
    name: notation,
    range: 'lines',
    defaultsToAll: true,
    argument: required(restOfLine),
    run({ name, lines, argument }, context) {
      const window = context.layout.currentWindow;
      const { buffer } = window;
      try {
        for (let line = lines.first; line <= lines.last; line++) {
          if ((closedFoldAt(window, line) !== undefined) === (name === 'folddoclosed'))
            buffer.flagLine(line);
        }
        runOnFlaggedLines(context, argument);
      } finally {
        buffer.clearLineFlags();
      }
    },
  }),
);
