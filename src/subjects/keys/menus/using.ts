// `:emenu`, `menu_info()` and the completion of menu names.
import { completionSources, type Needs } from '../../../core/editor';
import { type Context, defineCommand, defineFunction, defineSetUp } from '../../../core/modes';
import { shownKeys } from '../../../core/typeahead';
import { invalidArgumentText } from '../../../foundations/errors';
import { type Bytes, type LineRange, MAX_COL } from '../../../foundations/text';
import { arg, Dict, List, optional, types } from '../../../foundations/values';
import { literalUpToBar, required } from '../../../script/parser';
import * as errors from './errors';
import {
  ALL_MODES,
  displayName,
  findMenu,
  hasMode,
  isSeparator,
  type Menu,
  menuState,
  shortcutOf,
  splitPath,
} from './tree';

const MODE_NAMES: Readonly<Record<string, string>> = {
  n: 'Normal',
  v: 'Visual',
  s: 'Select',
  o: 'Op-pending',
  i: 'Insert',
  c: 'Cmdline',
  T: 'Terminal',
};

/** The modes for each letter that script may give. */
const MODES_BY_LETTER: Readonly<Record<string, string>> = {
  '': 'nvso',
  '!': 'ic',
  a: 'nvsoic',
  v: 'vs',
  x: 'v',
  tl: 'T',
};

export function menuAt(editor: Needs<'state'>, path: Bytes): Menu | undefined {
  let menu: Menu | undefined;
  for (const name of splitPath(path).filter(Boolean)) {
    if (menu && !menu.children) throw errors.notASubmenu();
    menu = findMenu(menu?.children ?? editor.state.get(menuState).menus, name);
    if (!menu) return undefined;
  }
  return menu;
}

/** A range stands for the last Visual area if it has the same lines, and else for whole lines. */
function selectLines(
  { layout, modes }: Pick<Context, 'layout' | 'modes'>,
  { first, last }: LineRange,
): void {
  const { marks } = layout.currentBuffer;
  const [anchor, cursor] = [marks.get('<'), marks.get('>')];
  if (anchor?.line === first && cursor?.line === last)
    modes.select(marks.visualKind ?? 'v', anchor, cursor);
  else modes.select('V', { line: first, col: 0 }, { line: last, col: MAX_COL });
}

const isInScript = ({ evaluator }: Needs<'evaluator'>): boolean => evaluator.origin.scriptId !== 0;

/** The mode whose menu items count now. */
export function menuMode(editor: Needs<'evaluator' | 'mode'>, hasRange = false): string {
  const { resumeInsert, visual } = editor.mode;
  if (resumeInsert && !isInScript(editor)) return 'i';
  return visual?.isSelect ? 's' : visual || hasRange ? 'v' : 'n';
}

export const emenu = defineCommand({
  name: 'em[enu]',
  range: 'lines',
  argument: required(literalUpToBar),
  complete: 'menu',
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument, range }, context) {
    const [, letter, path] = /^(?:(\S)[ \t]+)?([^]*)/.exec(argument) as RegExpExecArray;
    if (letter !== undefined && !'nvsotic'.includes(letter)) throw invalidArgumentText(argument);
    const menu = menuAt(context, path);
    if (!menu) throw errors.menuNotFound(path);
    if (menu.children) throw errors.pathNeedsItem();
    const { visual } = context.mode;
    const mode = letter?.replace('t', 'T') ?? menuMode(context, range !== undefined);
    const action = menu.disabledModes.has(mode) ? undefined : menu.actions.get(mode);
    if (!action) throw errors.menuNotForMode(MODE_NAMES[mode]);
    if (range && !visual && letter === undefined) selectLines(context, range);
    const { keys, remap, isSilent, origin } = action;
    context.input.lastMappingOrigin = origin;
    if (isInScript(context)) context.modes.runKeys(keys, { remap: remap === 'all' });
    else context.input.prepend(keys, { remap, isSilent });
  },
});

function modesLabel(menu: Menu): string {
  const modes = [...ALL_MODES]
    .filter((mode) => hasMode(menu, mode))
    .join('')
    .replace(/(?<=.)t$/, '');
  const label =
    Object.keys(MODES_BY_LETTER).find((letter) => MODES_BY_LETTER[letter] === modes) ??
    modes.replace('vs', 'v');
  return label || ' ';
}

const namesOf = (menus: readonly Menu[]): List =>
  new List(menus.map(({ name }) => displayName(name)).filter((name) => name[0] !== ']'));

export const menuInfo = defineFunction({
  name: 'menu_info',
  params: [arg.string, optional(arg.string)],
  returns: types.dict(types.any),
  run([path, letter = ''], editor) {
    if (path === '') return Dict.of({ submenus: namesOf(editor.state.get(menuState).menus) });
    const modes = MODES_BY_LETTER[letter] ?? letter;
    const menu = editor.messages.ignoringErrors(() => menuAt(editor, path));
    if (!menu || !hasMode(menu, modes)) return new Dict();
    const { name, priority, children, actions, disabledModes } = menu;
    const mode = [...modes].find((each) => actions.has(each)) ?? '';
    const action = actions.get(mode);
    return Dict.of({
      name,
      display: displayName(name),
      accel: name.includes('\t') ? name.slice(name.indexOf('\t') + 1) : undefined,
      priority,
      modes: modesLabel(menu),
      shortcut: shortcutOf(menu),
      submenus: children && namesOf(children),
      ...(action && {
        rhs: action.keys === '' ? '<Nop>' : shownKeys(action.keys, false),
        noremenu: action.remap === 'none',
        script: action.remap === 'script',
        silent: action.isSilent,
        enabled: mode !== 't' && !disabledModes.has(mode),
      }),
    });
  },
});

export const menuCompletion = defineSetUp((editor) => {
  const entries = (before: Bytes): Menu[] => {
    const path = /(?:\\.|\S)*$/.exec(before)?.[0] ?? '';
    const menus =
      path === ''
        ? editor.state.get(menuState).menus
        : editor.messages.ignoringErrors(() => menuAt(editor, path))?.children;
    return (menus ?? []).filter(({ name }) => name[0] !== ']' && !isSeparator(name));
  };
  const typedName = ({ name }: Menu): Bytes => displayName(name).replace(/[ .\\]/g, '\\$&');
  const sources = editor.state.get(completionSources);
  sources.set('menu', {
    names: ({ before }) =>
      entries(before).map((menu) => typedName(menu) + (menu.children ? '.' : '')),
  });
  sources.set('popupMenu', {
    names: ({ before }) =>
      entries(before)
        .filter(({ children }) => children)
        .map(typedName),
  });
});
