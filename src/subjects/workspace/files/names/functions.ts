// The builtins that work on file names.
import type { Editor, Needs } from '../../../../core/editor';
import { defineFunction, defineSetUp } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { splitCommas } from '../../../../core/optionTable';
import {
  unescapeName,
  attempt,
  diskPath,
  escapeName,
  escapeWildcards,
  expandEnvironment,
  fileInfo,
  filePatternToRegex,
  glob,
  hasWildcards,
  isDirectory,
  isUrl,
  matchesAny,
  modifyName,
  pathSyntax,
  temporaryName,
} from '../../../../core/system';
import { defineError } from '../../../../foundations/basics';
import { type Bytes, splitCodePoints } from '../../../../foundations/text';
import {
  arg,
  isTrue,
  List,
  needsNonEmptyString,
  optional,
  toText,
  types,
  type Value,
} from '../../../../foundations/values';
import { fileArguments } from '../../../../script/runtime';
import { tooManyFileNames } from '../errors';
import { expandFileArgument, expandSpecials } from './fileArgument';
import { nthMatch, searchPath } from './searchPath';
import { expandSpecial } from './specialNames';

const MAX_LINKS = 100;
const FLAG = optional(arg.bool);

const tooManyLinks = defineError(655, () => 'Too many symbolic links (cycle?)');

const listOrLines = (names: Bytes[], asList: boolean | undefined): Value =>
  asList ? new List(names) : names.join('\n');

function expanded(editor: Editor, text: Bytes, keepsAll: boolean | undefined): Bytes[] {
  const { messages, options } = editor;
  if (/^[%#<]/.test(text)) {
    const special = (): Bytes | undefined => expandSpecial(editor, text)?.text;
    const name =
      (options.get(opt.verbose) > 0 && text[0] === '<') ||
      (editor.evaluator.origin.isVim9 && text.startsWith('<sfile>'))
        ? special()
        : messages.ignoringErrors(special);
    return name === undefined ? [] : [name];
  }
  const names = glob(editor, text, {
    runsBackticks: true,
    keepsAll,
    keepsUnmatched: true,
    ignoresCase: options.get(opt.wildignorecase),
  });
  const ignored = keepsAll ? '' : options.get(opt.wildignore);
  return names.filter((name) => name !== '' && !matchesAny(editor, ignored, name, name));
}

export const expand = defineFunction({
  name: 'expand',
  params: [arg.string, FLAG, FLAG],
  returns: types.any,
  onError: '',
  run: ([text, keepsAll, asList], editor) => listOrLines(expanded(editor, text, keepsAll), asList),
});

export const expandcmd = defineFunction({
  name: 'expandcmd',
  params: [arg.string, optional(arg.dict)],
  returns: types.string,
  run([text, options], editor) {
    const reports = isTrue(options?.get('errmsg') ?? 0);
    const work = (): Bytes => {
      const line = expandSpecials(editor, text, 'files');
      const expression = /^`=(.*)`$/s.exec(line)?.[1];
      if (expression !== undefined) return toText(editor.evaluator.evaluate(expression));
      const names = hasWildcards(editor, line) ? glob(editor, line, { runsBackticks: true }) : [];
      if (
        reports &&
        hasWildcards(editor, line) &&
        glob(editor, line, { keepsUnmatched: true }).length > 1
      )
        throw tooManyFileNames();
      return names.length === 1
        ? names[0]
        : unescapeName(
            editor,
            line.replace(/[^ ]+/g, (word) => expandEnvironment(editor, word)),
          );
    };
    return reports ? work() : (editor.messages.ignoringErrors(work) ?? text);
  },
});

function withSpecialStart(editor: Editor, pattern: Bytes): Bytes {
  const special = /^[%#<]/.test(pattern)
    ? editor.messages.ignoringErrors(() => expandSpecial(editor, pattern))
    : undefined;
  return special ? escapeWildcards(editor, special.text) + pattern.slice(special.end) : pattern;
}

export const globFiles = defineFunction({
  name: 'glob',
  params: [arg.string, FLAG, FLAG, FLAG],
  returns: types.any,
  onError: '',
  run([pattern, keepsAll, asList, allLinks], editor) {
    const ignoresCase = editor.options.get(opt.wildignorecase);
    return listOrLines(
      glob(editor, withSpecialStart(editor, pattern), {
        keepsAll,
        allLinks,
        ignoresCase,
        runsBackticks: true,
      }),
      asList,
    );
  },
});

export const globpath = defineFunction({
  name: 'globpath',
  params: [arg.string, arg.string, FLAG, FLAG, FLAG],
  returns: types.any,
  methodArgument: 2,
  onError: '',
  run([path, pattern, keepsAll, asList, allLinks], editor) {
    const inDirectory = (directory: Bytes): Bytes[] =>
      glob(editor, pathSyntax(editor).withEndSeparator(directory) + pattern, {
        keepsAll,
        allLinks,
      });
    return listOrLines(splitCommas(path).flatMap(inDirectory), asList);
  },
});

function followLinks(editor: Needs<'host' | 'state'>, name: Bytes): Bytes {
  const syntax = pathSyntax(editor);
  let done = syntax.rootOf(name);
  const parts = syntax.split(name.slice(done.length)).filter(Boolean);
  for (let links = 0, part; (part = parts.shift()) !== undefined;) {
    const path = syntax.join(done, part);
    const target = attempt(() => editor.host.files.readLink(diskPath(editor, path)));
    if (target === undefined) done = path;
    else if (++links > MAX_LINKS) throw tooManyLinks();
    else parts.unshift(...syntax.split(target).filter(Boolean));
    if (target !== undefined && syntax.isAbsolute(target)) done = syntax.rootOf(target);
  }
  const endsInSeparator = syntax.isSeparator(name.at(-1)) && !isDirectory(editor, done);
  const simple = simplifyName(editor, endsInSeparator ? syntax.withEndSeparator(done) : done);
  if (!name.startsWith('./')) return simple.replace(/^\.\/(?=.)/, '');
  const keepsDot = !syntax.isAbsolute(simple) && !syntax.isExplicitlyRelative(simple);
  return (keepsDot ? './' : '') + simple;
}

/** `..` cancels a directory only where that cannot change what the name means. */
function simplifyName(editor: Needs<'host' | 'state'>, name: Bytes): Bytes {
  const canClimb = (directory: Bytes): boolean => {
    const own = editor.host.files.statLink(diskPath(editor, directory));
    if (!own) return true;
    const parent = pathSyntax(editor).head(directory) || '.';
    return (
      isDirectory(editor, directory) &&
      fileInfo(editor, `${directory}/..`)?.identity === fileInfo(editor, parent)?.identity
    );
  };
  return pathSyntax(editor).simplify(name, canClimb);
}

const OF_ONE_NAME: Readonly<Record<string, (editor: Editor, name: Bytes) => Bytes>> = {
  fnameescape: escapeName,
  glob2regpat: (editor, pattern) => filePatternToRegex(pattern, pathSyntax(editor).isWindows),
  resolve: followLinks,
  simplify: simplifyName,
};

export const ofOneName = Object.entries(OF_ONE_NAME).map(([name, change]) =>
  defineFunction({
    name,
    params: [arg.string],
    returns: types.string,
    run: ([text], editor) => change(editor, text),
  }),
);

export const fnamemodify = defineFunction({
  name: 'fnamemodify',
  params: [arg.string, arg.string],
  returns: types.string,
  run: ([name, modifiers], editor) => modifyName(editor, name, modifiers).name,
});

export const isabsolutepath = defineFunction({
  name: 'isabsolutepath',
  params: [arg.string],
  returns: types.numberBool,
  run: ([name], editor) =>
    Number(pathSyntax(editor).isAbsolute(name) || name[0] === '~' || isUrl(name)),
});

export const pathshorten = defineFunction({
  name: 'pathshorten',
  params: [arg.string, optional(arg.number)],
  returns: types.string,
  run([path, length = 1], editor) {
    const tail = pathSyntax(editor).tailStart(path);
    const shorten = (part: Bytes): Bytes => {
      const lead = /^[.~]*/.exec(part)?.[0] ?? '';
      return lead + splitCodePoints(part.slice(lead.length)).slice(0, Math.max(length, 1)).join('');
    };
    return (
      path.slice(0, tail).replace(pathSyntax(editor).isWindows ? /[^\\/]+/g : /[^/]+/g, shorten) +
      path.slice(tail)
    );
  },
});

export const tempname = defineFunction({
  name: 'tempname',
  params: [],
  returns: types.string,
  run: (_, editor) => temporaryName(editor),
});

export const finding = ['findfile', 'finddir'].map((name) =>
  defineFunction({
    name,
    params: [arg.string, optional(arg.string), optional(arg.number)],
    returns: (given) => (given.length < 3 && name === 'finddir' ? types.string : types.any),
    onError: '',
    run([wanted, path, count = 1], editor) {
      if (wanted === '' && editor.evaluator.origin.isVim9) throw needsNonEmptyString(1);
      const kind =
        name === 'finddir'
          ? ({ only: 'directories', suffixes: '' } as const)
          : ({ only: 'files' } as const);
      const matches =
        wanted === '' ? [] : searchPath(editor, wanted, { ...kind, path: path || undefined });
      return count < 0 ? new List([...matches]) : (nthMatch(matches, count) ?? '');
    },
  }),
);

export const argumentExpansion = defineSetUp((editor) =>
  editor.state.set(fileArguments, (argument, files) => expandFileArgument(editor, argument, files)),
);
