// The names that could complete a spot, in the order in which they are offered.
import { charClassesOf } from '../../../../core/display';
import { completionSources, type Editor, type Needs } from '../../../../core/editor';
import type { Context } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { findOption } from '../../../../core/optionTable';
import { compilePattern, ignoresCase } from '../../../../core/patterns';
import { escapeName } from '../../../../core/system';
import { fuzzyMatcher } from '../../../../foundations/fuzzy';
import type { Bytes } from '../../../../foundations/text';
import { kindName, List, toText } from '../../../../foundations/values';
import { findHelpTags, helpTagNames } from '../../../tools/help';
import { findTags } from '../../../tools/tags';
import { askFindfunc } from '../../../workspace/files';
import { completionNeedsList } from '../errors';
import { FILE_NAMES, runtimeScripts } from './files';
import { NAMES } from './names';
import type { Spot } from './spot';

const IGNORES_CASE =
  /^(?:augroup|behave|environment|event.*|highlight.*|history|mapclear|menu|popupMenu|messages|sign|syntaxCommand|syntime)$/;
const KEEPS_ORDER =
  /^(?:buffer|diff_buffer|custom|highlightSetting|menu|popupMenu|option|booleanOption|scriptnames|word|filetypecmd)$/;
const NEVER_FUZZY = /^(?:color|compiler|filetype|keymap|syntax)$/;
const IS_FILE_NAME = /^(?:file|dir|shellcmd|buffer|diff_buffer|arglist)/;

const MOST_HELP_TAGS = 300;

export interface CompletionRequest {
  readonly spot: Spot;
  readonly line: Bytes;
  readonly cursor: number;
  /** 'wildignore' and 'suffixes' apply. */
  readonly appliesIgnore: boolean;
}

/** `*` and `?` are wildcards. The rest is a pattern, except in the name of a buffer. */
function patternFor(kind: string, typed: Bytes): Bytes {
  const isBuffer = kind.endsWith('buffer');
  const special = isBuffer ? /[*?~.]|\\$/g : kind === 'custom' ? /[*?~\\]/g : /[*?~]/g;
  const source = typed.replace(special, (char) => ({ '*': '.*', '?': '.' })[char] ?? `\\${char}`);
  return isBuffer ? source : `^${source}`;
}

/** The functions of scripts come last. */
const byName = (a: Bytes, b: Bytes): number =>
  Number(a.startsWith('<SNR>')) - Number(b.startsWith('<SNR>')) || (a < b ? -1 : 1);

function matchingNames(
  context: Editor,
  kind: string,
  typed: Bytes,
  names: readonly Bytes[],
): Bytes[] {
  const { options } = context;
  const distinct = KEEPS_ORDER.test(kind) ? names : [...new Set(names)];
  if (typed !== '' && options.get(opt.wildoptions).includes('fuzzy') && !NEVER_FUZZY.test(kind)) {
    const matcher = fuzzyMatcher(typed, charClassesOf(context.layout.currentBuffer), true);
    const scored = distinct
      .flatMap((name) => ({ name, score: matcher(name)?.score }))
      .filter(({ score }) => score !== undefined);
    const isOfScript = ({ name }: { name: Bytes }): number => Number(name.startsWith('<SNR>'));
    return scored
      .sort((a, b) => isOfScript(a) - isOfScript(b) || Number(b.score) - Number(a.score))
      .map(({ name }) => name);
  }
  const isFolded = kind.endsWith('buffer')
    ? options.get(opt.wildignorecase) || options.get(opt.fileignorecase)
    : IGNORES_CASE.test(kind) || ignoresCase(context, typed);
  const source = patternFor(kind, typed).replace(
    /^\^s:/,
    /unction|assembly/.test(kind) ? '^<SNR>\\d\\+_' : '$&',
  );
  const pattern = compilePattern(context, source, isFolded);
  const found = distinct.filter((name) => pattern.test(name));
  return KEEPS_ORDER.test(kind) ? found : found.sort(byName);
}

function customNames(
  context: Editor,
  { spot, line, cursor }: CompletionRequest,
  typed: Bytes,
): Bytes[] {
  const { evaluator } = context;
  const { name = '', origin } = spot.custom ?? {};
  const result = evaluator.withOrigin(origin, () => evaluator.call(name, [typed, line, cursor]));
  if (spot.kind === 'custom') {
    const text = result instanceof List ? '' : toText(result);
    return matchingNames(context, 'custom', typed, text.split('\n').filter(Boolean));
  }
  if (!(result instanceof List)) throw completionNeedsList(kindName(result));
  return result.items.filter((item) => typeof item === 'string');
}

function tagNames(context: Editor, typed: Bytes): Bytes[] {
  const text = typed[0] === '/' ? typed.slice(1) : `^${typed}`;
  const tags =
    context.messages.ignoringErrors(() =>
      findTags(context, { text, isPattern: true, flags: 'i' }),
    ) ?? [];
  return [...new Set(tags.map(({ name }) => name))];
}

/** The names are not yet escaped for the command line: `my file`, not `my\ file`. */
export function findCandidates(context: Context, request: CompletionRequest): Bytes[] {
  const { spot, line, cursor, appliesIgnore } = request;
  const { kind, start, argumentStart = 0, words, unescape } = spot;
  const written = line.slice(start, cursor);
  const typed = unescape ? unescape(written) : written;
  if (spot.custom) return customNames(context, request, typed);
  const found = kind === 'file_in_path' ? askFindfunc(context, typed, true) : undefined;
  if (found) return found;
  const query = { typed, before: line.slice(argumentStart, start) };
  // `START` and its kin can only be the first word of `:runtime`.
  if (kind === 'runtime' && query.before !== '')
    return runtimeScripts(context, typed, query.before.split(' ')[0]);
  if (Object.hasOwn(FILE_NAMES, kind)) return FILE_NAMES[kind](context, typed, appliesIgnore);
  if (kind === 'help')
    return helpTagNames(context, findHelpTags(context, typed || 'help').slice(0, MOST_HELP_TAGS));
  if (kind.startsWith('tag')) return tagNames(context, typed);
  const source = context.state.get(completionSources).get(kind);
  const names = words ?? source?.names(query) ?? NAMES[kind]?.(context, query) ?? [];
  if (source?.isFinal) return [...names];
  const matching = matchingNames(context, kind, typed, names);
  if (!/ption$/.test(kind) || context.options.get(opt.wildoptions).includes('fuzzy'))
    return matching;
  // An option is also found by its short name.
  const known = new Set(matching);
  return names.filter((name) => known.has(name) || findOption(name)?.short?.startsWith(typed));
}

/** A name as it has to be typed at the spot. */
export function asTyped(
  context: Needs<'host'>,
  { kind, escape }: Spot,
  typed: Bytes,
  name: Bytes,
): Bytes {
  if (escape) return escape(name);
  if (kind.startsWith('tag')) return name.replace(/[\\|"]/g, '\\$&');
  if (!IS_FILE_NAME.test(kind) || kind.startsWith('filetype')) return name;
  const escaped =
    kind === 'buffer' ? name.replace(/[ \t\n*?[`$\\%#'"|!<]/g, '\\$&') : escapeName(context, name);
  return typed.startsWith('\\~') && name[0] === '~' ? `\\${escaped}` : escaped;
}
