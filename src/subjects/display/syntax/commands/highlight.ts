// `:highlight` and `:colorscheme`. The settings are kept for script; VS Code's theme does the colouring.
import type { Editor, Needs } from '../../../../core/editor';
import { defineCommand } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { findOption } from '../../../../core/optionTable';
import { findInRuntime } from '../../../../core/system';
import { defineEngineState } from '../../../../foundations/basics';
import { invalidArgumentText } from '../../../../foundations/errors';
import { asciiLower, type Bytes, trimWhite } from '../../../../foundations/text';
import { toText } from '../../../../foundations/values';
import { upToBar } from '../../../../script/parser';
import * as errors from '../errors';
import type { Group } from '../groups';
import { groupsOf } from '../syntax';
import { ATTRIBUTES, terminalColour } from './colours';
import { listGroupLines } from './listing';

/** In the order that they are listed. */
export const HIGHLIGHT_KEYS =
  'term start stop cterm ctermfg ctermbg ctermul ctermfont gui guifg guibg guisp font'.split(' ');

const LONGEST_TERMINAL_CODE = 100;
const STOCK_SCHEMES = (
  'blue catppuccin darkblue default delek desert elflord evening habamax industry koehler lunaperche ' +
  'morning murphy pablo peachpuff quiet retrobox ron shine slate sorbet torte unokai wildcharm zaibatsu zellner'
).split(' ');

const colourLists = defineEngineState(() => ({ areLoaded: false }));

function attributeList(value: Bytes): Bytes {
  const names = value.split(',').map((name) => asciiLower(name).replace('inverse', 'reverse'));
  const isKnown = (name: Bytes): boolean =>
    name === 'none' || ATTRIBUTES.some((each) => each === name);
  if (!names.filter(Boolean).every(isKnown)) throw errors.illegalAttribute(value);
  return ATTRIBUTES.filter((name) => names.includes(name)).join(',');
}

function terminalSetting(
  editor: Needs<'options' | 'state'>,
  group: Group,
  key: string,
  value: Bytes,
): Bytes {
  if (/^\d/.test(value)) return String(parseInt(value, 10));
  const side = /^(fg|bg|ul)$/i.test(value) ? asciiLower(value) : undefined;
  if (side) {
    const normal = groupsOf(editor).ensure('Normal').settings.get(`cterm${side}`);
    if (normal === undefined)
      throw side === 'fg' ? errors.foregroundUnknown() : errors.backgroundUnknown();
    return normal;
  }
  const count = findOption('t_Co');
  const colour = terminalColour(value, Number((count && editor.options.get(count)) || 8));
  if (!colour) throw errors.colourNotRecognized(`${key}=${value}`);
  if (colour.isBold && key === 'ctermfg')
    group.settings.set('cterm', attributeList(`${group.settings.get('cterm') ?? ''},bold`));
  return String(colour.number);
}

/** Fills `v:colornames`. A name that script has given a colour keeps it. */
export function loadColourNames(editor: Editor): void {
  const lists = editor.state.get(colourLists);
  if (lists.areLoaded) return;
  lists.areLoaded = true;
  for (const file of findInRuntime(editor, 'colors/lists/default.vim', { all: true }))
    editor.evaluator.source(file);
}

function setKey(editor: Editor, group: Group, key: string, value: Bytes): void {
  let stored = value;
  if (/^(term|cterm|gui)$/.test(key)) stored = attributeList(value);
  else if (asciiLower(value) === 'none') stored = '';
  else if (/^cterm(fg|bg|ul)$/.test(key)) stored = terminalSetting(editor, group, key, value);
  else if (/^(start|stop)$/.test(key) && value.length >= LONGEST_TERMINAL_CODE)
    throw errors.terminalCodeTooLong(value);
  else if (/^gui/.test(key) && !/^(#[\da-f]{6}|[a-z][\w ]*)$/i.test(value))
    throw errors.unknownColour(value);
  if (
    /^gui../.test(key) &&
    /^[a-z]/i.test(stored) &&
    !/^(fg|bg)$/i.test(stored) &&
    !terminalColour(stored, 16)
  )
    loadColourNames(editor);
  if (stored === '') group.settings.delete(key);
  else group.settings.set(key, stored);
}

/** A dark background on a terminal makes 'background' follow, unless the user chose it. */
function detectBackground(editor: Needs<'options'>, colour: Bytes | undefined): void {
  if (colour === undefined || editor.options.provenance(opt.background) || Number(colour) > 15)
    return;
  editor.options.set(opt.background, Number(colour) < 7 || colour === '8' ? 'dark' : 'light');
}

export function setGroup(editor: Editor, group: Group, text: Bytes, isDefault: boolean): void {
  if (isDefault && (group.settings.size > 0 || (group.link && group.isSet))) return;
  const pair = /[ \t]*([^ \t=]*)[ \t]*(=?)[ \t]*('[^']*'?|[^ \t]*)/y;
  for (let at = 0; at < text.length; at = pair.lastIndex) {
    pair.lastIndex = at;
    const [, written, equal, value] = pair.exec(text) as RegExpExecArray;
    const [key, rest] = [asciiLower(written), trimWhite(text.slice(at))];
    if (key === '') throw errors.unexpectedEqual(rest);
    if (key === 'none') {
      group.settings = new Map();
      pair.lastIndex = text.indexOf(written, at) + written.length;
      continue;
    }
    if (!equal) throw errors.missingEqual(rest);
    if (value === '') throw errors.missingHighlightArgument(rest);
    if (value[0] === "'" && !value.slice(1).endsWith("'")) throw invalidArgumentText(rest);
    if (!HIGHLIGHT_KEYS.includes(key)) throw errors.illegalHighlightKey(rest);
    setKey(editor, group, key, value.replace(/^'|'$/g, ''));
    Object.assign(group, { link: undefined, isCleared: false });
    if (key === 'ctermbg' && group.name === 'Normal')
      detectBackground(editor, group.settings.get(key));
  }
  Object.assign(group, { isSet: true, origin: editor.evaluator.origin });
  groupsOf(editor).version++;
}

export function linkGroup(
  editor: Needs<'evaluator' | 'state'>,
  from: Group,
  toName: Bytes,
  how: { isDefault: boolean; force: boolean },
): void {
  const groups = groupsOf(editor);
  const to = toName === 'NONE' ? undefined : groups.ensure(toName);
  const { origin } = editor.evaluator;
  if (how.isDefault && to && (how.force || !from.defaultLink)) from.defaultLink = { to, origin };
  const hasSettings = from.settings.size > 0 || (how.isDefault && from.link && from.isSet);
  if (to && hasSettings && !how.force) {
    if (origin.scriptId <= 0 && !how.isDefault) throw errors.groupHasSettings();
    return;
  }
  Object.assign(from, { link: to, isSet: true, isCleared: false, origin });
  groups.version++;
}

function listGroup(editor: Needs<'evaluator' | 'messages' | 'options'>, group: Group): void {
  if (editor.messages.isFiltered(group.name)) return;
  const parts = HIGHLIGHT_KEYS.filter((key) => group.settings.has(key)).map((key) => {
    const value = group.settings.get(key) ?? '';
    return `${key}=${value.includes(' ') ? `'${value}'` : value}`;
  });
  const lines: Bytes[] = [];
  for (const part of parts) {
    const fits =
      lines.length > 0 &&
      19 + lines[lines.length - 1].length + part.length + 1 < editor.options.get(opt.columns);
    lines.push(fits ? `${lines.pop()} ${part}` : part);
  }
  if (group.link) lines.push(`links to ${group.link.name}`);
  listGroupLines(editor, group.name, lines.length > 0 ? lines : ['cleared']);
  editor.evaluator.listOrigin(group.origin);
}

function clearAll(editor: Needs<'evaluator' | 'globalVariables' | 'state'>): void {
  const groups = groupsOf(editor);
  editor.globalVariables.delete('colors_name');
  for (const group of [...groups.all]) groups.reset(group);
  if (editor.globalVariables.has('syntax_on'))
    editor.evaluator.execute('runtime! syntax/syncolor.vim');
}

export const highlight = defineCommand({
  name: 'hi[ghlight]',
  bang: true,
  argument: upToBar,
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  complete: 'highlightCommand',
  run({ argument, bang }, context) {
    const groups = groupsOf(context);
    const words = argument.split(/[ \t]+/).filter(Boolean);
    const takes = (keyword: string): boolean =>
      !!words[0] && keyword.startsWith(words[0]) && !!words.shift();
    const isDefault = takes('default');
    if (takes('link')) {
      if (words.length !== 2)
        throw (words.length < 2 ? errors.linkTooShort : errors.linkTooLong)(words.join(' '));
      return linkGroup(context, groups.ensure(words[0]), words[1], { isDefault, force: bang });
    }
    if (takes('clear')) return words[0] ? groups.clear(groups.ensure(words[0])) : clearAll(context);
    if (words.length === 0) return groups.all.forEach((group) => listGroup(context, group));
    if (words.length > 1)
      return setGroup(context, groups.ensure(words[0]), words.slice(1).join(' '), isDefault);
    const group = groups.find(words[0]);
    if (!group) throw errors.groupNotFound(words[0]);
    listGroup(context, group);
  },
});

export const colorscheme = defineCommand({
  name: 'colo[rscheme]',
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'color',
  partial: "The script runs and defines its groups, but VS Code's theme colours the text",
  run({ argument: name }, context) {
    const { autocommands, globalVariables, options, layout } = context;
    if (name === '')
      return context.messages.show(toText(globalVariables.get('colors_name') ?? 'default'));
    const details = { match: name, file: layout.currentBuffer.shortName };
    loadColourNames(context);
    autocommands.fire('ColorSchemePre', details);
    const packed = `pack/*/start/*/colors/${name}.vim pack/*/opt/*/colors/${name}.vim`;
    const file =
      findInRuntime(context, `colors/${name}.vim`)[0] ??
      findInRuntime(context, packed, { path: options.get(opt.packpath) })[0];
    if (file) context.evaluator.source(file);
    // Vim's own schemes are not bundled, and would colour nothing here.
    else if (STOCK_SCHEMES.includes(name)) globalVariables.set('colors_name', name);
    else throw errors.noColorScheme(name);
    autocommands.fire('ColorScheme', details);
  },
});
