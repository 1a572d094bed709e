// The names that each kind of completion chooses from.
import { argumentListOf, argumentName, isListed, statusOf } from '../../../../core/buffers';
import { charClassesOf } from '../../../../core/display';
import { type CompletionQuery, EVENT_SPELLINGS, type Needs } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import type { Context } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { ALL_OPTIONS } from '../../../../core/optionTable';
import { HISTORY_NAMES } from '../../../../core/patterns';
import { withTilde } from '../../../../core/system';
import { type TableKind, tablesInForce } from '../../../../core/typeahead';
import { fuzzyMatcher } from '../../../../foundations/fuzzy';
import { type Bytes, keyNames } from '../../../../foundations/text';
import { userCommands } from '../../../../script/runtime';
import { namesInRuntime } from './files';

type Names = (context: Context, query: CompletionQuery) => readonly Bytes[];

export const LOCALES = 'C C.UTF-8 POSIX';

const words =
  (list: string): Names =>
  () =>
    list.split(' ');
const presentOptions = (): typeof ALL_OPTIONS =>
  ALL_OPTIONS.filter(({ name, isAbsent }) => !isAbsent && !name.startsWith('t_'));

const variables: Names = ({ script, layout, globalVariables, vimVariables }, { typed }) => {
  const prefixed = (prefix: string, names: readonly Bytes[]): Bytes[] =>
    names.map((name) => prefix + name);
  return [
    ...prefixed(typed.startsWith('g:') ? 'g:' : '', globalVariables.keys()),
    ...prefixed('b:', script.variables.scope('b')?.keys() ?? []),
    ...prefixed('w:', layout.currentWindow.variables.keys()),
    ...prefixed('t:', layout.currentTab.variables.keys()),
    ...prefixed('v:', vimVariables.keys()),
  ];
};

const definedFunctions = ({
  script,
}: Pick<Context, 'script'>): ReturnType<Context['script']['functions']['all']> =>
  script.functions.all().filter(({ name }) => !/^(?:<lambda>|\d)/.test(name));

const userFunctions: Names = (context) => definedFunctions(context).map(({ name }) => name);

const functions: Names = (context, { typed }) => {
  const call = (name: Bytes, takesArguments: boolean): Bytes =>
    name + (takesArguments ? '(' : '()');
  const builtins = [...context.script.functions.declarations].map(([name, { params }]) =>
    call(name, params.length > 0),
  );
  const defined = definedFunctions(context).map(({ name, arity }) =>
    call(
      typed.startsWith('g:') && name[0] !== '<' ? `g:${name}` : name,
      !arity || arity.isVariadic || arity.required + arity.optional > 0,
    ),
  );
  return [...builtins, ...defined];
};

/** As a `:map` command would take them, which depends on 'cpoptions'. */
function writtenKeys({ options }: Needs<'options'>, keys: Bytes): Bytes {
  const flags = options.get(opt.cpoptions);
  const named = flags.includes('<') ? keyNames(keys).replaceAll('<lt>', '<') : keyNames(keys);
  return flags.includes('B') ? named : named.replaceAll('\\', '\\\\');
}

const mappings =
  (kind: TableKind): Names =>
  (context) => [
    ...'<buffer> <expr> <nowait> <script> <silent> <special> <unique>'.split(' '),
    ...tablesInForce(context, kind).flatMap((table) =>
      table.all().map(({ lhs }) => writtenKeys(context, lhs)),
    ),
  ];

const groups = ({ autocommands }: Needs<'autocommands'>): Bytes[] =>
  [...autocommands.table.groups.keys()].filter(Boolean);
const userCommandNames: Names = (context) => userCommands(context).map(({ name }) => name);
const inRuntime =
  (...folders: string[]): Names =>
  (context) =>
    namesInRuntime(context, folders);

const scriptNames: Names = (context) =>
  context.script.scripts.all.map(({ path }) => withTilde(context, path));

function bufferNames(context: Context, typed: Bytes, onlyInDiff = false): Bytes[] {
  const { buffers, commandLine, layout, options } = context;
  const inDiff = layout.currentTab.windows
    .filter(({ options }) => options.get(opt.diff))
    .map(({ buffer }) => buffer);
  const recency = (buffer: TextBuffer): number =>
    buffer === layout.currentBuffer ? -1 : statusOf(buffer).lastUsed;
  const fits = options.get(opt.wildoptions).includes('fuzzy')
    ? fuzzyMatcher(typed, charClassesOf(layout.currentBuffer), true)
    : (name: Bytes) => name.includes(typed);
  const fitsOnly = (shortName = '', fullName: Bytes): boolean =>
    typed !== '' && !fits(shortName) && Boolean(fits(fullName));
  const all = buffers.all();
  if (commandLine.active && options.get(opt.wildmode).includes('lastused'))
    all.sort((a, b) => recency(b) - recency(a));
  return all
    .filter(
      (buffer) =>
        isListed(buffer) &&
        (!onlyInDiff ||
          (buffer !== layout.currentBuffer &&
            inDiff.includes(buffer) &&
            layout.currentWindow.options.get(opt.diff))),
    )
    .flatMap(({ shortName, fullName }) => {
      // What was typed may match only with the directories above the current one.
      const name = fullName && fitsOnly(shortName, fullName) ? fullName : shortName;
      return name ? [withTilde(context, name)] : [];
    });
}

export const NAMES: Readonly<Record<string, Names>> = {
  abbreviation: mappings('abbreviations'),
  arglist: (context) => argumentListOf(context).entries.map(argumentName),
  augroup: (context) => [...groups(context), 'END'],
  behave: words('mswin xterm'),
  booleanOption: () =>
    presentOptions()
      .filter(({ type }) => type === 'boolean')
      .map(({ name }) => name),
  breakpoint: words('expr file func here'),
  buffer: (context, { typed }) => bufferNames(context, typed),
  color: inRuntime('colors'),
  command: (context, query) => [
    ...context.script.commands.table.all().map(({ name }) => name),
    '++',
    '--',
    ...userCommandNames(context, query),
  ],
  compiler: inRuntime('compiler'),
  diff_buffer: (context, { typed }) => bufferNames(context, typed, true),
  disassembly: (context, query) => ['debug', 'profile', ...userFunctions(context, query)],
  environment: ({ environment }) => [...environment.keys()],
  event: () => EVENT_SPELLINGS,
  eventOrGroup: (context) => [...groups(context), ...EVENT_SPELLINGS],
  expression: (context, query) => [...functions(context, query), ...variables(context, query)],
  filetype: inRuntime('syntax', 'indent', 'ftplugin'),
  filetypecmd: words('indent off on plugin'),
  function: functions,
  history: () => [...'/:=>?@', 'all', ...HISTORY_NAMES],
  keymap: (context) => namesInRuntime(context, ['keymap']),
  locale: words(LOCALES),
  mapclear: words('<buffer>'),
  mapping: mappings('mappings'),
  messages: words('clear'),
  option(_, { typed }) {
    const options = typed.startsWith('t_') ? ALL_OPTIONS : presentOptions();
    return ['all', ...options.map(({ name }) => name)];
  },
  retab: words('-indentonly'),
  scriptnames: scriptNames,
  syntax: inRuntime('syntax'),
  syntime: words('clear off on report'),
  user: ({ host }) => [host.system.userName],
  userCommand: userCommandNames,
  userFunction: userFunctions,
  var: variables,
};
