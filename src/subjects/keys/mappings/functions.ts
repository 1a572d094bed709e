// maparg() and its kin.
import type { Editor, Needs } from '../../../core/editor';
import { defineFunction, defineSetUp } from '../../../core/modes';
import { checkOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import {
  keysOfNotation,
  lettersOfModes,
  type Mapping,
  type MappingTable,
  MODES_BY_LETTER,
  modesOfLetter,
  parseLangmap,
  shownKeys,
  type TableKind,
  tableOf,
  tablesInForce,
} from '../../../core/typeahead';
import { asciiLower, type Bytes } from '../../../foundations/text';
import {
  arg,
  Dict,
  List,
  needsDict,
  optional,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import * as errors from './errors';

const VIM9_VERSION = 999999;

const kindOf = (isAbbreviation: boolean | undefined): TableKind =>
  isAbbreviation ? 'abbreviations' : 'mappings';

/** The mappings in force, the buffer's own first. */
function inForce(
  editor: Needs<'layout' | 'state'>,
  kind: TableKind,
): [Mapping, isLocal: boolean][] {
  return tablesInForce(editor, kind).flatMap((table, index) =>
    table.all().map((mapping): [Mapping, boolean] => [mapping, index === 0]),
  );
}

function describe(mapping: Mapping, isLocal: boolean, kind: TableKind): Dict {
  const { lhs, plainLhs, origin, remap, modes } = mapping;
  return Dict.of({
    lhs: shownKeys(lhs, true),
    lhsraw: lhs,
    lhsrawalt: plainLhs,
    rhs: mapping.source,
    noremap: Number(remap !== 'all'),
    script: Number(remap === 'script'),
    expr: Number(mapping.isExpression),
    silent: Number(mapping.isSilent),
    sid: origin.scriptId,
    scriptversion: origin.isVim9 ? VIM9_VERSION : 1,
    lnum: origin.line,
    buffer: Number(isLocal),
    nowait: Number(mapping.isNowait),
    mode: lettersOfModes(modes),
    abbr: Number(kind === 'abbreviations'),
    mode_bits: modes,
  });
}

const shownRhs = ({ rhs }: Mapping): Bytes =>
  rhs === '' ? '<Nop>' : shownKeys(rhs, false).replace(/^<Space>|<Space>$/g, ' ');

export const maparg = defineFunction({
  name: 'maparg',
  params: [arg.string, optional(arg.string), optional(arg.bool), optional(arg.bool)],
  returns: (args) => (args.length > 3 ? types.any : types.string),
  onError: '',
  run([name, letters, isAbbreviation, wantsDict], context) {
    const [modes, kind] = [modesOfLetter(letters?.[0]), kindOf(isAbbreviation)];
    const keys = keysOfNotation(context, name, { simplifies: kind === 'abbreviations' });
    const findIn = (table: MappingTable): Mapping | undefined =>
      table.named(keys).find((each) => each.modes & modes);
    const [local, global] = tablesInForce(context, kind).map(findIn);
    const mapping = local ?? global;
    if (!mapping) return wantsDict && name !== '' ? new Dict() : '';
    return wantsDict ? describe(mapping, local !== undefined, kind) : shownRhs(mapping);
  },
});

export const mapcheck = defineFunction({
  name: 'mapcheck',
  params: [arg.string, optional(arg.string), optional(arg.bool)],
  returns: types.string,
  run([name, letters, isAbbreviation], context) {
    const [keys, modes] = [
      keysOfNotation(context, name, { isSpecial: true }),
      modesOfLetter(letters?.[0]),
    ];
    const overlaps = ({ lhs, modes: own }: Mapping): boolean =>
      (own & modes) !== 0 && (lhs.startsWith(keys) || keys.startsWith(lhs));
    const mapping = tablesInForce(context, kindOf(isAbbreviation))
      .flatMap((table) => table.startingLike(keys))
      .find(overlaps);
    return mapping && keys !== '' ? shownRhs(mapping) : '';
  },
});

const modesOfLetters = (letters: Bytes): number =>
  [...letters].reduce((modes, letter) => modes | (MODES_BY_LETTER[letter] ?? 0), 0);

export const hasmapto = defineFunction({
  name: 'hasmapto',
  params: [arg.string, optional(arg.string), optional(arg.bool)],
  returns: types.numberBool,
  run([what, letters = 'nvo', isAbbreviation], context) {
    const [keys, modes] = [
      keysOfNotation(context, what, { isSpecial: true }),
      modesOfLetters(letters.replace(/[ !]/g, '')),
    ];
    const leadsThere = (mapping: Mapping): boolean =>
      (mapping.modes & modes) !== 0 && mapping.rhs.includes(keys);
    return Number(
      tablesInForce(context, kindOf(isAbbreviation)).some((table) => table.some(leadsThere)),
    );
  },
});

export const maplist = defineFunction({
  name: 'maplist',
  params: [optional(arg.bool)],
  returns: types.list(types.dict(types.any)),
  run([isAbbreviation], context) {
    const kind = kindOf(isAbbreviation);
    return new List(
      inForce(context, kind).map(([mapping, isLocal]) => describe(mapping, isLocal, kind)),
    );
  },
});

function restore(editor: Editor, letters: Bytes, isAbbreviation: boolean, saved: Dict): void {
  const modes = modesOfLetters(letters || ' ');
  const isMixed =
    /[icl!t]/.test(letters) &&
    (/[nvxso ]/.test(letters) || (letters.length > 1 && /[lt]/.test(letters)));
  if (/[^ !nvxsoiclt]/.test(letters) || isMixed || (isAbbreviation && /[^ic!]/.test(letters)))
    throw errors.illegalMapMode(letters);
  const [shown, raw, simplified, source] = ['lhs', 'lhsraw', 'lhsrawalt', 'rhs'].map((key) =>
    saved.get(key),
  );
  if (shown === undefined || raw === undefined || source === undefined)
    throw errors.mapsetEntriesMissing();
  const number = (key: string): number => toNumber(saved.get(key) ?? 0);
  const origin = {
    scriptId: number('sid'),
    line: number('lnum'),
    isVim9: number('scriptversion') === VIM9_VERSION,
  };
  const text = toText(source);
  const rhs = editor.evaluator.withOrigin(origin, () =>
    keysOfNotation(editor, text, { isSpecial: true }),
  );
  tableOf(number('buffer') ? editor.layout.currentBuffer : editor, kindOf(isAbbreviation)).add({
    lhs: toText(raw),
    plainLhs: simplified === undefined ? undefined : toText(simplified),
    rhs: asciiLower(text) === '<nop>' ? '' : rhs,
    source: text,
    modes,
    remap: number('script') ? 'script' : number('noremap') ? 'none' : 'all',
    isExpression: number('expr') !== 0,
    isSilent: number('silent') !== 0,
    isNowait: number('nowait') !== 0,
    origin,
  });
}

export const mapset = defineFunction({
  name: 'mapset',
  params: [arg.oneOf('string', 'dict'), optional(arg.bool), optional(arg.oneOf('dict'))],
  returns: types.void,
  isUnsafe: true,
  run([first, isAbbreviation = false, saved], context) {
    if (!(first instanceof Dict)) {
      if (!(saved instanceof Dict)) throw needsDict(3);
      return restore(context, toText(first), isAbbreviation, saved);
    }
    const [letters, abbr]: (Value | undefined)[] = [first.get('mode'), first.get('abbr')];
    if (letters === undefined || abbr === undefined) throw errors.mapsetEntriesMissing();
    restore(context, toText(letters), toNumber(abbr) !== 0, first);
  },
});

export const checkLangmap = defineSetUp((context) =>
  checkOption(context, opt.langmap, ({ value }) => {
    const { unmatched, extra } = parseLangmap(value);
    if (unmatched !== undefined) throw errors.langmapUnmatched(unmatched);
    if (extra !== undefined) throw errors.langmapExtra(extra);
  }),
);
