import type { Editor } from '../../../../core/editor';
import { type Context, defineCommand, defineSetUp } from '../../../../core/modes';
import { expandEnvironment, findInRuntime, pathSyntax } from '../../../../core/system';
import { defineEngineState, TextCache, VimError } from '../../../../foundations/basics';
import { cannotOpenFile, invalidArgument } from '../../../../foundations/errors';
import { asciiLower, type Bytes, isValidCharList, trimWhite } from '../../../../foundations/text';
import { required, scanToBar, upToBar } from '../../../../script/parser';
import { expandFileArgument } from '../../../workspace/files';
import * as errors from '../errors';
import { BufferSyntax, clearSyntax, heldSyntax, syntaxOf } from '../syntax';
import { define, ensureCluster, requireGroup } from './define';
import { listItems, listSync } from './listing';
import { SyntaxReader } from './reader';
import { readWords, type Statement, STATEMENT_READERS } from './statements';

type Subcommand = (context: Context, reader: SyntaxReader) => void;

function sourceRuntime(name: string): Subcommand {
  return (context) =>
    context.evaluator.source(expandEnvironment(context, `$VIMRUNTIME/syntax/${name}.vim`));
}

/** The runtime's colour file looks at `g:syntax_cmd` to tell whether to keep the user's colours. */
function withSyntaxCommand(name: string, run: Subcommand): Subcommand {
  return (context, reader) => {
    context.globalVariables.set('syntax_cmd', name);
    try {
      run(context, reader);
    } finally {
      context.globalVariables.delete('syntax_cmd');
    }
  };
}

function choice<T>(name: string, values: Readonly<Record<string, T>>, field: string): Subcommand {
  return (context, reader) => {
    const { definitions } = syntaxOf(context);
    const words = readWords(reader).map(asciiLower);
    const present = Object.keys(values).find(
      (key) => values[key] === Reflect.get(definitions, field),
    );
    if (words.length === 0) return context.messages.show(`syntax ${name} ${present}`);
    if (words.length > 1 || !Object.hasOwn(values, words[0]))
      throw errors.illegalSyntaxArgument(words.at(-1) ?? '');
    Reflect.set(definitions, field, values[words[0]]);
  };
}

function clear(context: Editor, reader: SyntaxReader): void {
  const { layout } = context;
  const { definitions } = syntaxOf(context);
  // A file that is included must not wipe the syntax of the one that includes it.
  if (definitions.including?.cluster) return;
  definitions.version++;
  const names = readWords(reader);
  for (const name of names) {
    const cluster = definitions.clusters.get(asciiLower(name.slice(1)));
    if (name[0] !== '@') definitions.removeGroup(requireGroup(context, name));
    else if (cluster) cluster.members = [];
    else throw errors.noClusterToClear(name);
  }
  if (names.length > 0) return;
  if (!layout.currentWindow.state.peek(heldSyntax)?.syntax)
    layout.currentBuffer.variables.delete('current_syntax');
  layout.currentWindow.variables.delete('current_syntax');
  clearSyntax(context, layout.currentWindow);
}

function include(context: Editor, reader: SyntaxReader): void {
  const { definitions } = syntaxOf(context);
  const clusterName = reader.take(/@([^ \t]*)/y)?.[1];
  if (clusterName !== undefined && reader.isAtEnd) throw errors.fileNameRequired();
  const written = trimWhite(scanToBar(reader.rest, 0).argument);
  const isPath = /^[<$]/.test(written) || pathSyntax(context).isAbsolute(written);
  const files = isPath
    ? [expandFileArgument(context, written, 'one')]
    : findInRuntime(context, written, { all: true });
  if (files.length === 0) throw cannotOpenFile(written);
  const outer = definitions.including;
  const cluster = clusterName === undefined ? undefined : ensureCluster(definitions, clusterName);
  definitions.including = { inclusion: ++definitions.inclusionCount, cluster };
  try {
    for (const file of files) context.evaluator.source(file);
  } finally {
    definitions.including = outer;
  }
}

function iskeyword(context: Editor, reader: SyntaxReader): void {
  const { definitions } = syntaxOf(context);
  const value = trimWhite(reader.rest);
  if (value === '')
    return context.messages.show(`syntax iskeyword ${definitions.iskeyword || 'not set'}`);
  if (!isValidCharList(value) && asciiLower(value) !== 'clear') throw invalidArgument();
  definitions.iskeyword = asciiLower(value) === 'clear' ? '' : value;
}

const list: Subcommand = (context, reader) => listItems(context, readWords(reader));
const same = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, name]));

export const SUBCOMMANDS: ReadonlyMap<string, Subcommand> = new Map([
  ['', list],
  ['list', list],
  ['case', choice('case', { match: false, ignore: true }, 'ignoresCase')],
  ['conceal', choice('conceal', { on: true, off: false }, 'concealsAll')],
  ['spell', choice('spell', same('default', 'toplevel', 'notoplevel'), 'spell')],
  ['foldlevel', choice('foldlevel', same('start', 'minimum'), 'foldLevel')],
  ['clear', clear],
  ['include', include],
  ['iskeyword', iskeyword],
  ['on', sourceRuntime('syntax')],
  ['enable', withSyntaxCommand('enable', sourceRuntime('syntax'))],
  ['manual', sourceRuntime('manual')],
  ['off', sourceRuntime('nosyntax')],
  [
    'reset',
    withSyntaxCommand(
      'reset',
      ({ evaluator }) => void evaluator.execute('runtime! syntax/syncolor.vim'),
    ),
  ],
]);

const readSubcommand = (reader: SyntaxReader): Bytes => reader.take(/[a-zA-Z]*/y)?.[0] ?? '';

/** A bar inside a pattern or a keyword does not end the command. */
function scanSyntax(line: Bytes, start: number, isVim9: boolean): number {
  if (!line.includes('|', start) && !line.includes('\n', start)) return line.length;
  const reader = new SyntaxReader(line, start, isVim9);
  const name = readSubcommand(reader);
  if (name === 'iskeyword') return line.length;
  try {
    (STATEMENT_READERS.get(name) ?? readWords)(reader);
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    return line.length;
  }
  return /[|\n]/.test(line[reader.at] ?? '') ? reader.at : line.length;
}

/** About the items of the largest syntax files together. */
const KEPT_STATEMENTS = 5000;

/** Every buffer of a type runs the same commands. These are those of legacy script, and of Vim9. */
const keptStatements = defineEngineState(() =>
  [0, 1].map(() => new TextCache<Statement>(KEPT_STATEMENTS)),
);

export const syntax = defineCommand({
  name: 'sy[ntax]',
  argument: { ends: scanSyntax, isLiteral: true },
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'syntaxCommand',
  partial:
    'The patterns of `:syntax sync` are not used, and VS Code colours the languages that it knows',
  run({ argument }, context) {
    const { isVim9 } = context.evaluator.origin;
    const kept = context.state.get(keptStatements)[Number(isVim9)];
    const known = kept.get(argument);
    if (known) return define(context, known);
    const reader = new SyntaxReader(argument, 0, isVim9);
    const name = readSubcommand(reader);
    const [read, subcommand] = [STATEMENT_READERS.get(name), SUBCOMMANDS.get(name)];
    if (name === 'sync' && reader.isAtEnd) listSync(context);
    else if (read) define(context, kept.add(argument, read(reader)));
    else if (subcommand) subcommand(context, reader);
    else throw errors.invalidSubcommand(name);
  },
});

export const ownsyntax = defineCommand({
  name: 'ow[nsyntax]',
  argument: required(upToBar),
  complete: 'syntax',
  run({ argument }, context) {
    const { currentWindow: window, currentBuffer: buffer } = context.layout;
    window.state.get(heldSyntax).syntax ??= new BufferSyntax(context, buffer);
    const before = buffer.variables.get('current_syntax');
    context.autocommands.fire('Syntax', { match: argument, file: buffer.shortName, force: true });
    const loaded = buffer.variables.get('current_syntax');
    if (loaded !== undefined) window.variables.set('current_syntax', loaded);
    if (before === undefined) buffer.variables.delete('current_syntax');
    else buffer.variables.set('current_syntax', before);
  },
});

export const syntime = defineCommand({
  name: 'synti[me]',
  argument: required(upToBar),
  noEffect: 'Syntax is matched only on demand, and is not timed.',
  run: () => {},
});

export const forgetSyntax = defineSetUp(({ buffers }) => {
  buffers.unloading.subscribe((buffer) => {
    buffer.state.peek(heldSyntax)?.syntax?.release();
    buffer.state.delete(heldSyntax);
  });
});
