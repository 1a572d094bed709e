// Options and mappings as the commands that set them.
import type { Editor, Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { defaultOf, globalStore, localStore, wildKeyName } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import {
  ALL_OPTIONS,
  isGlobalLocal,
  type Option,
  type OptionValue,
} from '../../../core/optionTable';
import { withTilde } from '../../../core/system';
import { MapMode, type Mapping, tableOf, type TableOwner } from '../../../core/typeahead';
import { type Bytes, keyNames } from '../../../foundations/text';

/** They describe the screen or the file, or are secret. */
const NOT_STORED: readonly Option[] = [
  opt.columns,
  opt.lines,
  opt.term,
  opt.ttytype,
  opt.ttyfast,
  opt.scroll,
  opt.window,
  opt.key,
  opt.modified,
  opt.compatible,
  opt.endofline,
  opt.endoffile,
  opt.fileencoding,
  opt.fileformat,
  opt.bomb,
  opt.textmode,
];

export const FOLD_OPTIONS: readonly Option[] = [
  opt.foldmethod,
  opt.foldexpr,
  opt.foldmarker,
  opt.foldignore,
  opt.foldlevel,
  opt.foldminlines,
  opt.foldnestmax,
  opt.foldenable,
];

/** Vim expands `~` in no more of a value than this, so a longer list is set item by item. */
const LONGEST_EXPANDED = 4095;

const escaped = (text: Bytes): Bytes =>
  text.replace(/[ \t"\\|]/g, '\\$&').replaceAll('\n', '\\\x16\n');

export function setCommand(
  editor: Needs<'environment' | 'host' | 'options'>,
  verb: Bytes,
  option: Option,
  value: OptionValue,
): Bytes {
  if (typeof value === 'boolean') return `${verb} ${value ? '' : 'no'}${option.name}`;
  let text = String(value);
  if (option === opt.wildchar || option === opt.wildcharm) text = wildKeyName(Number(value));
  else if (option.expands) text = text.replace(/[^,]+/g, (path) => withTilde(editor, path));
  const start = `${verb} ${option.name}`;
  const isLong = option.expands && option.list && String(value).length >= LONGEST_EXPANDED;
  // `+=` cannot add an empty item.
  if (isLong && !/^,|,,|,$/.test(text)) {
    const items = text.match(/(?:\\,|[^,])+/g) ?? [];
    return [`${start}=`, ...items.map((item) => `${start}+=${escaped(item)}`)].join('\n');
  }
  const command = `${start}=${escaped(text)}`;
  // Setting these again would run their autocommands again.
  const isType = option === opt.filetype || option === opt.syntax;
  return isType ? `if &${option.name} != '${text}'\n${command}\nendif` : command;
}

const isStored = (option: Option): boolean =>
  !option.isAbsent && !option.name.startsWith('t_') && !NOT_STORED.includes(option);

/** The global values that are not the default. */
export function globalSettings(editor: Editor, skipped: readonly Option[] = []): Bytes[] {
  return ALL_OPTIONS.filter(
    (option) => isStored(option) && !option.isOwn && !skipped.includes(option),
  ).flatMap((option) => {
    const value = globalStore(editor, option).get(option);
    return value === defaultOf(editor, option) ? [] : [setCommand(editor, 'set', option, value)];
  });
}

export function localSettings(
  editor: Needs<'environment' | 'host' | 'layout' | 'options'>,
  window: Window,
): Bytes[] {
  return ALL_OPTIONS.filter((option) => isStored(option) && option.scope !== 'global').flatMap(
    (option) => {
      const store = localStore(editor, option, window);
      const value = isGlobalLocal(option) ? store.own(option) : store.get(option);
      return value === undefined ? [] : [setCommand(editor, 'setlocal', option, value)];
    },
  );
}

const MODE_LETTERS = [
  ['', MapMode.normal | MapMode.visual | MapMode.select | MapMode.operator],
  ['!', MapMode.insert | MapMode.commandLine],
  ['n', MapMode.normal],
  ['v', MapMode.visual | MapMode.select],
  ['x', MapMode.visual],
  ['s', MapMode.select],
  ['o', MapMode.operator],
  ['i', MapMode.insert],
  ['c', MapMode.commandLine],
  ['l', MapMode.language],
  ['t', MapMode.terminal],
] as const;

function notation(keys: Bytes): Bytes {
  return keys
    .split('<')
    .map(keyNames)
    .join('<lt>')
    .replaceAll('|', '<Bar>')
    .replaceAll('<Esc>', '\x16\x1b');
}

function mapCommands(mapping: Mapping, noun: string, isLocal: boolean): Bytes[] {
  const { lhs, rhs, remap, isSilent, isExpression, isNowait } = mapping;
  const flags = [
    isLocal && '<buffer> ',
    isNowait && '<nowait> ',
    isSilent && '<silent> ',
    isExpression && '<expr> ',
  ].filter(Boolean);
  const right = notation(rhs).replace(/(?<=.)<Space>/g, ' ') || '<Nop>';
  // Script numbers differ from one run to the next.
  if (remap === 'script' || /<SNR>/.test(notation(lhs) + right)) return [];
  let left = mapping.modes;
  return MODE_LETTERS.flatMap(([letter, modes]) => {
    if ((left & modes) !== modes) return [];
    left &= ~modes;
    const [prefix, bang] = letter === '!' ? ['', noun === 'map' ? '!' : ''] : [letter, ''];
    return [
      `${prefix}${remap === 'none' ? 'nore' : ''}${noun}${bang} ${flags.join('')}${notation(lhs).replaceAll(' ', '<Space>')} ${right}`,
    ];
  });
}

export function mappingCommands(owner: TableOwner, isLocal: boolean): Bytes[] {
  const lines = (['mappings', 'abbreviations'] as const).flatMap((kind) =>
    tableOf(owner, kind)
      .all()
      .flatMap((mapping) => mapCommands(mapping, kind === 'mappings' ? 'map' : 'abbr', isLocal)),
  );
  return lines.length === 0
    ? []
    : ['let s:cpo_save=&cpo', 'set cpo&vim', ...lines, 'let &cpo=s:cpo_save', 'unlet s:cpo_save'];
}
