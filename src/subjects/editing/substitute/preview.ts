// What a front end shows while the user searches or types a `:substitute`. Nothing here changes anything.
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  compilePattern,
  compileSaved,
  isHighlighting,
  lastReplacement,
  savedPattern,
  searchMemory,
} from '../../../core/patterns';
import {
  expandTilde,
  LINE_BREAK,
  type Match,
  type Pattern,
  templateFor,
} from '../../../foundations/regex';
import type { Bytes, LineRange, Position } from '../../../foundations/text';
import { isSubstitute, linesOfCommand, patternInLine } from '../../keys/commandLine';
import { Substitution } from './substitution';
import { applyFlags, PLAIN_FLAGS, readSubstitute } from './syntax';

/** The pattern whose matches are highlighted: the one being typed, or else that of 'hlsearch'. */
export function highlightedPattern(context: Context): Pattern | undefined {
  const typed = context.commandLine.active?.pattern;
  if (typed) return context.options.get(opt.hlsearch) ? typed : undefined;
  const { last } = searchMemory(context);
  if (!last || !isHighlighting(context)) return undefined;
  return context.messages.ignoringErrors(() => compileSaved(context, last));
}

export interface PreviewedChange {
  readonly start: Position;
  readonly end: Position;
  /** With "\n" for a line break. `undefined` until it has been typed, and for an expression. */
  readonly replacement: Bytes | undefined;
}

/** What the `:substitute` on the command line would change within `visible`. */
export function previewSubstitute(context: Context, visible: LineRange): PreviewedChange[] {
  const { active } = context.commandLine;
  const typed = active && patternInLine(context, active.type, active.text);
  if (!active || !typed?.head || !isSubstitute(typed.head)) return [];
  const { head, magic } = typed;
  const {
    pattern: source,
    replacement,
    flags: letters,
    delimiter,
  } = readSubstitute(active.text, head.argumentStart, magic);
  if (delimiter === '' || (source === '' && replacement === undefined)) return [];
  const flags = applyFlags({ ...PLAIN_FLAGS, all: context.options.get(opt.gdefault) }, letters);
  const pattern = context.messages.ignoringErrors(() => {
    const saved = source === '' ? savedPattern(context) : { source, magic, smartCase: true };
    const { ignoreCase } = flags;
    return ignoreCase === undefined
      ? compileSaved(context, saved)
      : compilePattern(context, saved.source, ignoreCase, saved.magic);
  });
  if (!pattern) return [];
  const previous = context.state.get(lastReplacement).expanded ?? '';
  const isShown = replacement !== undefined && !replacement.startsWith('\\=') && !flags.onlyCounts;
  const template = isShown
    ? templateFor(expandTilde(replacement, previous, magic), magic, true)
    : undefined;
  const changes: PreviewedChange[] = [];
  const note = (match: Match): undefined => {
    changes.push({
      start: { line: match.startLine, col: match.start },
      end: { line: match.endLine, col: match.end },
      replacement: template?.expand(match).replaceAll(LINE_BREAK, '\n'),
    });
  };
  const { first, last } = linesOfCommand(context, head);
  const range = { first: Math.max(first, visible.first), last: Math.min(last, visible.last) };
  new Substitution(context.layout.currentBuffer, pattern, range, flags.all, {
    replacementFor: note,
    commit() {},
  }).run();
  return changes;
}
