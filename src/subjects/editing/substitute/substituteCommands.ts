// `:substitute`, `:&` and `:~`: from what was typed, and what was remembered, to a job.
import type { Needs } from '../../../core/editor';
import { type Context, defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  addToHistory,
  compilePattern,
  compileSaved,
  isMagic,
  lastReplacement,
  rememberPattern,
  savedPattern,
  type SavedPattern,
} from '../../../core/patterns';
import { defineEngineState } from '../../../foundations/basics';
import {
  badPatternReference,
  noPreviousSubstitute,
  notModifiable,
  trailingCharacters,
  valueTooLarge,
} from '../../../foundations/errors';
import { expandTilde, templateFor } from '../../../foundations/regex';
import { type Bytes, type LineRange, MAX_COL } from '../../../foundations/text';
import { positiveCountRequired } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { printIfAsked } from '../exEditing';
import { joinLines } from '../regions';
import { checkVim9Delimiter } from './delimiter';
import { letterAsDelimiter, patternReferenceInVim9 } from './errors';
import { globalRun, reportTally } from './globalRun';
import { runSubstitution } from './replacer';
import {
  applyFlags,
  isLetterDelimiter,
  parseSubstitute,
  PLAIN_FLAGS,
  readRepeat,
  readSubstitute,
  type SubstituteFlags,
  type SubstituteSyntax,
} from './syntax';

/** For the `&` flag. */
const lastFlags = defineEngineState(() => ({ flags: PLAIN_FLAGS }));

function checkDelimiter(
  { source, argument }: Invocation,
  { delimiter, reference }: SubstituteSyntax,
  context: Needs<'evaluator'>,
): void {
  if (isLetterDelimiter(argument)) throw letterAsDelimiter();
  const { isVim9 } = context.evaluator.origin;
  if (isVim9) checkVim9Delimiter(source, argument);
  if (reference === undefined) return;
  if (isVim9) throw patternReferenceInVim9();
  if (!/^[/?&]$/.test(delimiter)) throw badPatternReference();
}

function settleReplacement(
  context: Needs<'command' | 'options' | 'state'>,
  syntax: SubstituteSyntax,
): Bytes {
  const last = context.state.get(lastReplacement);
  if (
    syntax.delimiter === '' ||
    (syntax.replacement === '%' && context.options.get(opt.cpoptions).includes('/'))
  ) {
    if (last.typed === undefined) throw noPreviousSubstitute();
    return last.typed;
  }
  if (!context.command.modifiers.keeppatterns) last.typed = syntax.replacement ?? '';
  return syntax.replacement ?? '';
}

function settleFlags(
  context: Pick<Context, 'options' | 'script' | 'state'>,
  letters: Bytes,
): SubstituteFlags {
  const { options } = context;
  const last = context.state.get(lastFlags);
  const heedsOptions = !context.script.stack.top.isVim9;
  let base =
    heedsOptions && options.get(opt.gdefault) ? { ...PLAIN_FLAGS, all: true } : PLAIN_FLAGS;
  if (heedsOptions && options.get(opt.edcompatible))
    base = { ...PLAIN_FLAGS, all: last.flags.all, asks: last.flags.asks };
  return (last.flags = applyFlags(letters[0] === '&' ? last.flags : base, letters));
}

function settleRange(context: Needs<'layout'>, lines: LineRange, count: Bytes): LineRange {
  if (count === '') return lines;
  if (Number(count) === 0) throw positiveCountRequired();
  if (Number(count) >= MAX_COL) throw valueTooLarge(count);
  return {
    first: lines.last,
    last: Math.min(lines.last + Number(count) - 1, context.layout.currentBuffer.lineCount),
  };
}

function settlePattern(
  context: Needs<'buffers' | 'command' | 'options' | 'state'>,
  name: string,
  syntax: SubstituteSyntax,
  magic: boolean,
): SavedPattern {
  const { pattern: source, reference, delimiter, flags } = syntax;
  if (source !== '') {
    addToHistory(context, 'search', source);
    return { source, magic, smartCase: true };
  }
  if (name === '~' || flags.includes('r')) return savedPattern(context);
  if (reference !== undefined)
    return savedPattern(context, reference === '&' ? 'substitute' : 'search');
  return savedPattern(context, delimiter === '' ? 'substitute' : undefined);
}

/** `:s/\n//` is a join, and as quick as one. */
function joinInstead(context: Context, { first, last }: LineRange, flags: Bytes): void {
  const count = last - first + (last < context.layout.currentBuffer.lineCount ? 2 : 1);
  const window = context.layout.currentWindow;
  window.moveTo({ line: first, col: window.cursor.col });
  if (count > 1) {
    joinLines(context, first, count, { keepsWhite: true, keepsLeaders: true });
    reportTally(
      context,
      { matches: count - 1, lines: 1, onlyCounts: false },
      context.input.wasTyped,
    );
    printIfAsked(context, flags.replace('g', ''));
  }
  addToHistory(context, 'search', '\\n');
  rememberPattern(context, 'substitute', {
    source: '\\n',
    magic: isMagic(context),
    smartCase: true,
  });
}

function expandedReplacement(
  context: Needs<'command' | 'state'>,
  typed: Bytes,
  magic: boolean,
): Bytes {
  if (typed.startsWith('\\=')) return typed;
  const last = context.state.get(lastReplacement);
  const expanded = expandTilde(typed, last.expanded ?? '', magic);
  if (!context.command.modifiers.keeppatterns) last.expanded = expanded;
  return expanded;
}

function substitute(invocation: Invocation, context: Context): void {
  const { name, argument, lines } = invocation;
  const magic = name === 'smagic' || (name !== 'snomagic' && isMagic(context));
  const syntax =
    name === '&' || name === '~' ? readRepeat(argument) : parseSubstitute(argument, magic);
  if (syntax.delimiter !== '') checkDelimiter(invocation, syntax, context);
  const typed = settleReplacement(context, syntax);
  const isJoin =
    syntax.pattern === '\\n' &&
    typed === '' &&
    /^[glp#]?$/.test(syntax.flags + syntax.count + syntax.trailing);
  if (isJoin) return joinInstead(context, lines, syntax.flags);
  const flags = settleFlags(context, syntax.flags);
  const range = settleRange(context, lines, syntax.count);
  if (syntax.trailing !== '') throw trailingCharacters(syntax.trailing);
  const { currentBuffer, currentWindow } = context.layout;
  if (!flags.onlyCounts && !currentBuffer.options.get(opt.modifiable)) throw notModifiable();
  const saved = settlePattern(context, name, syntax, magic);
  rememberPattern(context, 'substitute', saved);
  const pattern =
    flags.ignoreCase === undefined
      ? compileSaved(context, saved)
      : compilePattern(context, saved.source, flags.ignoreCase, saved.magic);
  const replacement = expandedReplacement(context, typed, magic);
  const template = replacement.startsWith('\\=')
    ? undefined
    : templateFor(replacement, magic, true);
  const endsAtLineEnd = syntax.delimiter === '' && currentWindow.wantedColumn === MAX_COL;
  const job = { pattern, replacement, template, flags, endsAtLineEnd };
  runSubstitution(context, job, range);
  const run = context.state.get(globalRun);
  const dependsOnLast =
    syntax.pattern === '' ||
    `${typed}${syntax.pattern}`.includes('~') ||
    context.options.get(opt.edcompatible);
  const isPlain =
    template &&
    !invocation.range &&
    syntax.count === '' &&
    !pattern.tree.usesCursor &&
    /^s[^a-z]/.test(invocation.source);
  if (run.tally && isPlain && !dependsOnLast && !syntax.flags.includes('&')) {
    run.repeatable = {
      source: invocation.source,
      runOn: (line) => runSubstitution(context, job, { first: line, last: line }),
    };
  }
}

export const substituteCommands = ['s[ubstitute]', 'sm[agic]', 'sno[magic]', '&', '~'].map((name) =>
  defineCommand({
    name,
    range: 'lines',
    argument: {
      ends: (line, start) =>
        (name.length === 1
          ? readRepeat(line, start)
          : readSubstitute(line, start, name !== 'sno[magic]')
        ).end,
      isLiteral: true,
    },
    allowedIn: ['cmdwin', 'textlock'],
    run: substitute,
  }),
);
