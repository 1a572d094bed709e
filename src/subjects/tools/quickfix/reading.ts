// Filling a list from a file, a buffer, an expression or a program's output.
import { inFolderOfFile } from '../../../core/buffers';
import type { Needs } from '../../../core/editor';
import { type Command, type Context, defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { attempt, diskPath, expandEnvironment, findInRuntime } from '../../../core/system';
import { canonicalEncoding, decode, isKnownEncoding } from '../../../foundations/encodings';
import {
  bufferNotLoaded,
  invalidArgument,
  invalidRange,
  stringOrListExpected,
} from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { List } from '../../../foundations/values';
import { expressions, literalUpToBar, oneFile, required, upToBar } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { autowriteAll, checkTimestampsSoon, expandSpecials } from '../../workspace/files';
import { runAndKeepOutput } from '../shell';
import * as errors from './errors';
import type { QuickfixList } from './lists';
import { parseErrors } from './parser';
import { type Filling, fillList, titleOf, twins } from './twins';
import { searchFiles } from './vimgrep';

type Source = (
  editor: Context,
  invocation: Invocation,
) => { title?: Bytes; lines: readonly Bytes[]; errorformat?: Bytes };

function linesIn(editor: Needs<'layout'>, data: Bytes): Bytes[] {
  const encoding = canonicalEncoding(editor.layout.currentBuffer.options.get(opt.makeencoding));
  const text = encoding !== '' && isKnownEncoding(encoding) ? decode(data, encoding).text : data;
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

const fromFile: Source = (editor, { argument }) => {
  if (argument !== '') editor.options.set(opt.errorfile, argument);
  const name = editor.options.get(opt.errorfile);
  const data = attempt(() => editor.host.files.read(diskPath(editor, name)));
  if (data === undefined) throw errors.cannotOpenErrorFile(name);
  return { lines: linesIn(editor, data) };
};

const fromBuffer: Source = (editor, invocation) => {
  const { argument, range } = invocation;
  const buffer =
    argument === ''
      ? editor.layout.currentBuffer
      : /^\d+$/.test(argument) && editor.buffers.get(Number(argument));
  if (!buffer) throw invalidArgument();
  if (!buffer.isLoaded) throw bufferNotLoaded();
  if (range && (range.first < 1 || range.last > buffer.lineCount)) throw invalidRange();
  const title = titleOf(invocation) + (buffer.shortName ? ` (${buffer.shortName})` : '');
  return {
    title,
    lines: buffer.lines(range?.first, range?.last),
    errorformat: buffer.options.get(opt.errorformat),
  };
};

const fromExpression: Source = (editor, { argument }) => {
  const value = editor.evaluator.evaluate(argument);
  const errorformat = editor.options.get(opt.errorformat);
  if (value instanceof List)
    return { lines: value.items.filter((item) => typeof item === 'string'), errorformat };
  if (typeof value !== 'string') throw stringOrListExpected();
  return { lines: value === '' ? [] : value.replace(/\n$/, '').split('\n'), errorformat };
};

const fromProgram: Source = (editor, { name, argument }) => {
  const { options } = editor.layout.currentBuffer;
  const isMake = name.endsWith('make');
  const program = options.get(isMake ? opt.makeprg : opt.grepprg);
  const line = program.includes('$*')
    ? program.replaceAll('$*', () => argument)
    : `${program} ${argument}`;
  const command = expandSpecials(editor, line, 'verbatim');
  autowriteAll(editor);
  const output = runAndKeepOutput(editor, command);
  editor.autocommands.fire('ShellCmdPost');
  checkTimestampsSoon(editor);
  return {
    title: `:${command}`,
    lines: linesIn(editor, output),
    errorformat: options.get(isMake ? opt.errorformat : opt.grepformat),
  };
};

function read(
  editor: Context,
  invocation: Invocation,
  source: Source,
  manner: Omit<Filling, 'gather' | 'name'>,
): void {
  const gather: Filling['gather'] = () => {
    const {
      title = titleOf(invocation),
      lines,
      errorformat = editor.layout.currentBuffer.options.get(opt.errorformat),
    } = source(editor, invocation);
    return { title, fill: (list: QuickfixList) => parseErrors(editor, list, lines, errorformat) };
  };
  const fill = (): unknown => fillList(editor, { ...manner, name: invocation.name, gather });
  if (source === fromProgram) inFolderOfFile(editor, fill);
  else fill();
}

/** The three commands for one source: one that jumps, one that does not, and one that adds. */
function family(
  names: (readonly [string, string])[],
  grammar: Parameters<typeof twins>[1],
  source: Source,
): Command[] {
  return names.flatMap((pair, index) =>
    twins(pair, { ...grammar, bang: index === 0 }, (invocation, editor, isLocation) =>
      read(editor, invocation, source, {
        isLocation,
        adds: index === 2,
        jump: index === 0 ? { force: invocation.bang } : undefined,
      }),
    ),
  );
}

export const commands = [
  ...family(
    [
      ['cf[ile]', 'lf[ile]'],
      ['cg[etfile]', 'lg[etfile]'],
      ['caddf[ile]', 'laddf[ile]'],
    ],
    { argument: oneFile, complete: 'file' },
    fromFile,
  ),
  ...family(
    [
      ['cb[uffer]', 'lb[uffer]'],
      ['cgetb[uffer]', 'lgetb[uffer]'],
      ['cad[dbuffer]', 'laddb[uffer]'],
    ],
    { range: 'lines', argument: upToBar },
    fromBuffer,
  ),
  ...family(
    [
      ['cex[pr]', 'lex[pr]'],
      ['cgete[xpr]', 'lgete[xpr]'],
      ['cadde[xpr]', 'lad[dexpr]'],
    ],
    { argument: required(expressions), complete: 'expression' },
    fromExpression,
  ),
];

export const programs = (
  [
    ['mak[e]', 'lmak[e]'],
    ['gr[ep]', 'lgr[ep]'],
    ['grepa[dd]', 'lgrepa[dd]'],
  ] as const
).flatMap((pair, index) =>
  twins(
    pair,
    {
      range: 'other',
      bang: true,
      argument: index === 0 ? literalUpToBar : required(literalUpToBar),
      complete: 'file',
    },
    (invocation, editor, isLocation) => {
      if (index > 0 && editor.layout.currentBuffer.options.get(opt.grepprg) === 'internal')
        return searchFiles(invocation, editor, isLocation);
      read(editor, invocation, fromProgram, {
        isLocation,
        adds: index === 2,
        jump: invocation.bang ? undefined : { force: false },
      });
    },
  ),
);

export const compiler = defineCommand({
  name: 'comp[iler]',
  bang: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'compiler',
  run({ argument, bang }, editor) {
    const { evaluator, globalVariables: globals, layout, messages } = editor;
    const paths = findInRuntime(
      editor,
      `compiler/${expandEnvironment(editor, argument) || '*'}.vim`,
      { all: true },
    );
    if (argument === '') return paths.forEach((path) => messages.list(path));
    const [before, { variables }] = [globals.get('current_compiler'), layout.currentBuffer];
    for (const scope of [globals, variables]) scope.delete('current_compiler');
    evaluator.execute(
      `command! -nargs=* -keepscript CompilerSet ${bang ? 'set' : 'setlocal'} <args>`,
    );
    try {
      if (paths.length === 0) throw errors.compilerNotSupported(argument);
      for (const path of paths) evaluator.source(path);
    } finally {
      evaluator.execute('silent! delcommand CompilerSet');
      const chosen = globals.get('current_compiler');
      if (chosen !== undefined) variables.set('current_compiler', chosen);
      if (!bang) globals.delete('current_compiler');
      if (!bang && before !== undefined) globals.set('current_compiler', before);
    }
  },
});
