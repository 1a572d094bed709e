// What happens to the argument of a command that takes file names.
import type { Editor, Needs } from '../../../../core/editor';
import * as opt from '../../../../core/optionTable';
import {
  escapeWildcards,
  expandEnvironment,
  glob,
  hasWildcards,
  noMatch,
  pathSyntax,
  unescapeName,
} from '../../../../core/system';
import type { Bytes } from '../../../../foundations/text';
import { tooManyFileNames } from '../errors';
import { expandSpecial, SPECIAL_NAME } from './specialNames';

const CANDIDATE = new RegExp(`\`=[^\`]*\`?|\\\\?(?:${SPECIAL_NAME.source})`, 'g');

/** `shell` is for `:!`, `verbatim` for `:make` and `:grep`, `files` for all the rest. */
export type ArgumentUse = 'files' | 'shell' | 'verbatim';

function guard(editor: Needs<'host'>, name: Bytes, use: ArgumentUse): Bytes {
  if (use !== 'files') return use === 'shell' ? name.replaceAll('!', '\\!') : name;
  const literal = escapeWildcards(editor, name).replace(/[ \t]/g, '\\$&');
  return literal[0] === '~' && !/^~[\\/]/.test(literal) && !pathSyntax(editor).isWindows
    ? `\\${literal}`
    : literal;
}

/** Replaces `%`, `#`, `<cword>` and their kin, and takes the backslash from those that have one. */
export function expandSpecials(editor: Editor, text: Bytes, use: ArgumentUse): Bytes {
  let [expanded, done] = ['', 0];
  for (const { 0: found, index } of text.matchAll(CANDIDATE)) {
    if (index < done || found[0] === '`') continue;
    expanded += text.slice(done, index);
    const special = found[0] === '\\' ? undefined : expandSpecial(editor, text, index);
    done = special?.end ?? index + found.length;
    if (!special) expanded += found.slice(1);
    else if (special.isEscaped) expanded += special.text;
    // A name under the cursor may start with a variable, which is meant to be expanded.
    else if (found === '<cfile>')
      expanded += guard(editor, expandEnvironment(editor, special.text), use);
    else expanded += guard(editor, special.text, use);
  }
  return expanded + text.slice(done);
}

/** The one file that a pattern names. */
function expandOneName(editor: Editor, pattern: Bytes): Bytes {
  if (!hasWildcards(editor, pattern)) return unescapeName(editor, pattern);
  const ignoresCase = editor.options.get(opt.wildignorecase);
  const names = glob(editor, pattern, { keepsUnmatched: true, ignoresCase, runsBackticks: true });
  if (names.length === 0) throw noMatch(pattern);
  const suffixes = editor.options.get(opt.suffixes).split(',');
  const isLow = (name: Bytes): boolean => suffixes.some((end) => end !== '' && name.endsWith(end));
  if (names.length > 1 && (isLow(names[0]) || !isLow(names[1]))) throw tooManyFileNames();
  return names[0];
}

/** For `ArgumentSyntax.files`. With `many`, the command itself calls `expandNames`. */
export function expandFileArgument(editor: Editor, text: Bytes, files: 'one' | 'many'): Bytes {
  const expanded = expandSpecials(editor, text, 'files');
  return files === 'one' && expanded !== '' ? expandOneName(editor, expanded) : expanded;
}

/** Splits at white space that is neither behind a backslash nor in backticks. */
export function splitNames(text: Bytes): Bytes[] {
  return text.match(/(?:\\[^]|`[^`]*`|[^ \t\n])+/g) ?? [];
}

/** The files of an argument such as that of `:args`. A name that matches nothing stays. */
export function expandNames(editor: Editor, text: Bytes): Bytes[] {
  const ignoresCase = editor.options.get(opt.wildignorecase);
  return splitNames(text).flatMap((pattern) =>
    hasWildcards(editor, pattern)
      ? glob(editor, pattern, { keepsUnmatched: true, ignoresCase, runsBackticks: true })
      : unescapeName(editor, pattern),
  );
}
