// `:map`, `:abbreviate` and all their kin.
import { charClassesOf } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import { type Command, defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  keysOfNotation,
  lettersOfModes,
  listedKeys,
  LONGEST_LHS,
  type Mapping,
  type MappingTable,
  modesOfLetter,
  type TableKind,
  tableOf,
  tablesInForce,
} from '../../../core/typeahead';
import { invalidArgument } from '../../../foundations/errors';
import {
  asciiLower,
  type Bytes,
  ctrl,
  isShiftedControl,
  skipWhite,
  splitChars,
  splitKeys,
  textCells,
} from '../../../foundations/text';
import * as errors from './errors';

type Action = 'map' | 'noremap' | 'unmap' | 'clear';

interface Request {
  readonly kind: TableKind;
  readonly modes: number;
  readonly attributes: ReadonlySet<Bytes>;
  readonly table: MappingTable;
  readonly lhs: Bytes;
  readonly rhs: Bytes;
}

const ATTRIBUTE = /<(buffer|nowait|silent|special|script|expr|unique)>[ \t]*/y;

function parseRequest(
  editor: Editor,
  argument: Bytes,
  kind: TableKind,
  modes: number,
  hasRhs: boolean,
): Request {
  const attributes = new Set<Bytes>();
  let start = 0;
  for (
    let found;
    (ATTRIBUTE.lastIndex = start), (found = ATTRIBUTE.exec(argument));
    start += found[0].length
  )
    attributes.add(found[1]);
  const backslashEscapes = !editor.options.get(opt.cpoptions).includes('B');
  let end = start;
  while (end < argument.length && (!hasRhs || skipWhite(argument, end) === end)) {
    end += argument[end] === ctrl('v') || (argument[end] === '\\' && backslashEscapes) ? 2 : 1;
  }
  const table = tableOf(attributes.has('buffer') ? editor.layout.currentBuffer : editor, kind);
  return {
    kind,
    modes,
    attributes,
    table,
    lhs: argument.slice(start, end),
    rhs: argument.slice(skipWhite(argument, end)),
  };
}

function lhsOf(
  editor: Needs<'evaluator' | 'globalVariables' | 'options'>,
  { lhs, attributes }: Request,
  simplifies = true,
): Bytes {
  return keysOfNotation(editor, lhs, { simplifies, isSpecial: attributes.has('special') });
}

/** `:help abbreviations` names three kinds. Anything else could never be matched. */
function isAbbreviation(editor: Needs<'layout'>, lhs: Bytes): boolean {
  const classes = charClassesOf(editor.layout.currentBuffer);
  const isKeyword = splitChars(lhs).map((char) => classes.isKeywordAt(char, 0));
  return (
    !/[ \t]/.test(lhs) && (!isKeyword.pop() || isKeyword.every((each) => each === isKeyword[0]))
  );
}

function checkUnique(editor: Needs<'state'>, { kind, table, modes }: Request, lhs: Bytes): void {
  const has = (each: MappingTable): boolean => each.named(lhs).some((old) => old.modes & modes);
  const isAbbreviated = kind === 'abbreviations';
  const global = tableOf(editor, kind);
  if (table !== global && has(global))
    throw (isAbbreviated ? errors.globalAbbreviationExists : errors.globalMappingExists)(lhs);
  if (has(table)) throw (isAbbreviated ? errors.abbreviationExists : errors.mappingExists)(lhs);
}

function define(editor: Editor, request: Request, remaps: boolean): void {
  const { attributes, rhs, modes, kind } = request;
  const plain = lhsOf(editor, request);
  const lhs = kind === 'mappings' ? lhsOf(editor, request, false) : plain;
  if (
    plain.length > LONGEST_LHS ||
    lhs === '' ||
    (kind === 'abbreviations' && !isAbbreviation(editor, lhs))
  )
    throw invalidArgument();
  if (attributes.has('unique')) for (const keys of [lhs, plain]) checkUnique(editor, request, keys);
  // Unlike a terminal, a front end with a keyboard of its own tells `<C-S-p>` from `<C-p>`.
  const isDistinct = editor.frontEnd.typeKey && splitKeys(lhs).some(isShiftedControl);
  request.table.add({
    lhs,
    plainLhs: plain === lhs || isDistinct ? undefined : plain,
    rhs:
      asciiLower(rhs) === '<nop>'
        ? ''
        : keysOfNotation(editor, rhs, { isSpecial: attributes.has('special') }),
    source: rhs,
    modes,
    remap: attributes.has('script') ? 'script' : remaps ? 'all' : 'none',
    isExpression: attributes.has('expr'),
    isSilent: attributes.has('silent'),
    isNowait: attributes.has('nowait'),
    origin: { ...editor.evaluator.origin },
  });
}

function remove(
  editor: Needs<'evaluator' | 'globalVariables' | 'options'>,
  request: Request,
): void {
  const { table, modes, kind } = request;
  const keys = lhsOf(editor, request);
  if (keys === '') throw invalidArgument();
  const matches = (side: Bytes): boolean =>
    keys.startsWith(side) && skipWhite(keys, side.length) === keys.length;
  const exact = lhsOf(editor, request, false);
  const isNamed = ({ lhs, isTwin }: Mapping): boolean =>
    kind === 'mappings' ? lhs === exact || (lhs === keys && isTwin === true) : matches(lhs);
  if (table.remove(modes, isNamed, kind === 'mappings' ? [exact, keys] : undefined)) return;
  if (kind === 'abbreviations' && table.remove(modes, ({ rhs }) => matches(rhs))) return;
  throw kind === 'mappings' ? errors.noSuchMapping() : errors.noSuchAbbreviation();
}

function listingOf(editor: Needs<'options'>, mapping: Mapping, isLocal: boolean): Bytes {
  const lhs = listedKeys(editor, mapping.lhs, true);
  const sign = { all: ' ', none: '*', script: '&' }[mapping.remap];
  const rhs = mapping.rhs === '' ? '<Nop>' : listedKeys(editor, mapping.rhs, false);
  return `${lettersOfModes(mapping.modes).padEnd(3)}${lhs}${' '.repeat(Math.max(1, 12 - textCells(lhs)))}${sign}${isLocal ? '@' : ' '}${rhs}`;
}

function list(editor: Editor, request: Request): void {
  const { messages, evaluator } = editor;
  const keys = lhsOf(editor, request);
  const [local, global] = tablesInForce(editor, request.kind);
  const overlaps = (lhs: Bytes): boolean => lhs.startsWith(keys) || keys.startsWith(lhs);
  let hasFound = false;
  messages.list('');
  for (const table of request.table === local ? [local] : [local, global]) {
    for (const mapping of table.all()) {
      if (!(mapping.modes & request.modes) || !overlaps(mapping.plainLhs ?? mapping.lhs)) continue;
      hasFound = true;
      if (messages.isFiltered(mapping.lhs) && messages.isFiltered(mapping.rhs)) continue;
      messages.list(listingOf(editor, mapping, table === local));
      evaluator.listOrigin(mapping.origin);
    }
  }
  if (!hasFound)
    messages.show(request.kind === 'mappings' ? 'No mapping found' : 'No abbreviation found');
}

function declare(name: string, action: Action, kind: TableKind, letter: string): Command {
  const takesBang = letter === ' ';
  return defineCommand({
    name,
    bang: takesBang,
    argument: { ends: 'bar', isLiteral: true, keepsCtrlV: true },
    allowedIn: ['cmdwin', 'textlock'],
    complete: kind === 'mappings' ? 'mapping' : 'abbreviation',
    run({ argument, bang }, context) {
      const request = parseRequest(
        context,
        argument,
        kind,
        modesOfLetter(bang ? '!' : letter),
        action !== 'unmap',
      );
      if (action === 'unmap') return remove(context, request);
      if (action !== 'clear')
        return request.rhs === ''
          ? list(context, request)
          : define(context, request, action === 'map');
      if (!/^(<buffer>)?[ \t]*$/.test(argument)) throw invalidArgument();
      request.table.remove(request.modes, () => true);
    },
  });
}

const ACTIONS: readonly Action[] = ['map', 'noremap', 'unmap', 'clear'];

/** For each mode's letter, the command for each action. */
const NAMES: Readonly<Record<TableKind, Readonly<Record<string, string>>>> = {
  mappings: {
    ' ': 'map no[remap] unm[ap] mapc[lear]',
    n: 'nm[ap] nn[oremap] nun[map] nmapc[lear]',
    v: 'vm[ap] vn[oremap] vu[nmap] vmapc[lear]',
    x: 'xm[ap] xn[oremap] xu[nmap] xmapc[lear]',
    s: 'smap snor[emap] sunm[ap] smapc[lear]',
    o: 'om[ap] ono[remap] ou[nmap] omapc[lear]',
    i: 'im[ap] ino[remap] iu[nmap] imapc[lear]',
    l: 'lm[ap] ln[oremap] lu[nmap] lmapc[lear]',
    c: 'cm[ap] cno[remap] cu[nmap] cmapc[lear]',
    t: 'tma[p] tno[remap] tunma[p] tmapc[lear]',
  },
  abbreviations: {
    '!': 'ab[breviate] norea[bbrev] una[bbreviate] abc[lear]',
    i: 'ia[bbrev] inorea[bbrev] iuna[bbrev] iabc[lear]',
    c: 'ca[bbrev] cnorea[bbrev] cuna[bbrev] cabc[lear]',
  },
};

export const mappingCommands = (['mappings', 'abbreviations'] as const).flatMap((kind) =>
  Object.entries(NAMES[kind]).flatMap(([letter, names]) =>
    names.split(' ').map((name, at) => declare(name, ACTIONS[at], kind, letter)),
  ),
);
