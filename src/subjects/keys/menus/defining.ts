// `:menu`, `:unmenu` and their kin.
import { printable } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import { keysOfNotation, listedKeys } from '../../../core/typeahead';
import {
  invalidArgument,
  invalidArgumentText,
  trailingCharacters,
} from '../../../foundations/errors';
import { asciiLower, type Bytes, ctrl } from '../../../foundations/text';
import type { ArgumentSyntax } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import {
  ALL_MODES,
  displayName,
  findMenu,
  hasMode,
  type Menu,
  menusAlong,
  menuState,
  obtainItem,
  removeModes,
  splitPath,
} from './tree';

const ARGUMENT =
  /^((?:<(?:script|silent|special)>\s*)*)(?:icon=(?:\\.|\S)*\s+)?(?:([\d.]+)\s+)?(?:(enable|disable)\s+)?((?:[\\\x16][^]|\S)*)\s*([^]*)/;
const KEYS_ARGUMENT: ArgumentSyntax = { ends: 'bar', isLiteral: true, keepsCtrlV: true };

/** By the letters that a command starts with: its modes, and how it, `noremenu` and `unmenu` are spelled. */
const FAMILIES: Readonly<Record<string, string>> = {
  nvso: 'me[nu] noreme[nu] unme[nu]',
  nvsoic: 'am[enu] an[oremenu] aun[menu]',
  n: 'nme[nu] nnoreme[nu] nunme[nu]',
  vs: 'vme[nu] vnoreme[nu] vunme[nu]',
  v: 'xme[nu] xnoreme[nu] xunme[nu]',
  s: 'sme[nu] snoreme[nu] sunme[nu]',
  o: 'ome[nu] onoreme[nu] ounme[nu]',
  i: 'ime[nu] inoreme[nu] iunme[nu]',
  c: 'cme[nu] cnoreme[nu] cunme[nu]',
  T: 'tlm[enu] tln[oremenu] tlu[nmenu]',
  t: 'tm[enu] tu[nmenu]',
};

/** `:amenu` leaves the mode for its command, and comes back; see `:help :amenu`. */
function keysFromNormalMode(keys: Bytes, mode: string): Bytes {
  if (mode === 'n' || keys === '') return keys;
  return mode === 'i' ? ctrl('\\') + ctrl('o') + keys : ctrl('c') + keys + ctrl('\\') + ctrl('g');
}

function listMenu(
  editor: Needs<'messages' | 'options'>,
  menu: Menu,
  modes: string,
  depth: number,
): void {
  if (!hasMode(menu, modes)) return;
  editor.messages.list(`${'  '.repeat(depth)}${menu.priority} ${printable(editor, menu.name)}`);
  for (const child of menu.children ?? []) listMenu(editor, child, modes, depth + 1);
  for (const mode of ALL_MODES) {
    const action = modes.includes(mode) ? menu.actions.get(mode) : undefined;
    if (!action) continue;
    const isOff = mode === 't' || menu.disabledModes.has(mode);
    const marks =
      { none: '*', script: '&', all: ' ' }[action.remap] +
      (action.isSilent ? 's' : ' ') +
      (isOff ? '-' : ' ');
    const keys = action.keys === '' ? '<Nop>' : listedKeys(editor, action.keys, false);
    editor.messages.list(`${'  '.repeat(depth + 2)}${mode === 'T' ? 'tl' : mode}${marks} ${keys}`);
  }
}

function setEnabled(
  menus: readonly Menu[],
  names: readonly Bytes[],
  modes: string,
  isEnabled: boolean,
): void {
  const isAll = names.at(-1) === '*';
  const along = menusAlong(menus, isAll ? names.slice(0, -1) : names, ALL_MODES).at(-1);
  for (const menu of isAll ? (along?.children ?? menus) : along ? [along] : []) {
    for (const mode of modes) menu.disabledModes[isEnabled ? 'delete' : 'add'](mode);
  }
}

function runMenuCommand(
  { name, argument, count }: Invocation,
  editor: Editor,
  modes: string,
): void {
  const state = editor.state.get(menuState);
  const [, attributes, numbers, switching, path, text] = ARGUMENT.exec(argument) as RegExpExecArray;
  if (path[0] === '.') throw invalidArgumentText(path);
  const names = splitPath(path);
  const isRemoval = name.includes('unmenu');
  if (text !== '' && (isRemoval || switching)) throw trailingCharacters(text);
  if (switching) return setEnabled(state.menus, names, modes, switching === 'enable');
  // In Vim every window has a toolbar, if only an empty one.
  if (isRemoval && names[0] === 'WinBar' && !findMenu(state.menus, 'WinBar')) return;
  if (isRemoval && path !== '')
    return removeModes(
      state.menus,
      modes,
      path === '*' ? undefined : menusAlong(state.menus, names, modes),
    );
  if (text === '') {
    const chosen = menusAlong(state.menus, names, modes).at(-1);
    editor.messages.list('--- Menus ---');
    for (const menu of chosen ? [chosen] : state.menus) listMenu(editor, menu, modes, 0);
    return;
  }
  const isSpecial = attributes.includes('special');
  const keys =
    modes === 't'
      ? text
      : asciiLower(text) === '<nop>'
        ? ''
        : keysOfNotation(editor, text, { isSpecial });
  const remap = attributes.includes('script') ? 'script' : name.includes('nore') ? 'none' : 'all';
  const item = obtainItem(state, names, numbers?.split('.').map(Number) ?? [count ?? 0]);
  for (const mode of modes) {
    const forMode = modes === 'nvsoic' ? keysFromNormalMode(keys, mode) : keys;
    item.actions.set(mode, {
      keys: forMode,
      remap,
      isSilent: attributes.includes('silent'),
      origin: editor.evaluator.origin,
    });
    item.disabledModes.delete(mode);
  }
}

export const menuCommands = Object.entries(FAMILIES).flatMap(([modes, spellings]) =>
  spellings.split(' ').map((name) =>
    defineCommand({
      name,
      range: /un?\[?n?m/.test(name) ? undefined : 'other',
      allowsZero: true,
      bang: modes === 'nvso',
      argument: KEYS_ARGUMENT,
      complete: 'menu',
      allowedIn: ['cmdwin', 'textlock'],
      run: (invocation, editor) =>
        runMenuCommand(invocation, editor, invocation.bang ? 'ic' : modes),
    }),
  ),
);

export const menutranslate = defineCommand({
  name: 'menut[ranslate]',
  argument: KEYS_ARGUMENT,
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument }, { state, evaluator }) {
    const { translations } = state.get(menuState);
    if (/^clear\s*$/.test(argument)) return translations.clear();
    if (evaluator.origin.isVim9 && argument.startsWith('clear#')) throw invalidArgument();
    const [from, to] = (argument.match(/(?:[\\\x16][^]|\S)+/g) ?? []).map((name) =>
      splitPath(name).join('.'),
    );
    if (to === undefined) throw invalidArgument();
    translations.set(asciiLower(displayName(from)), to);
  },
});
