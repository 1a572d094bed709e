// How a highlight group is drawn in VS Code: in the theme's colours wherever the theme has a match.
import type { Needs } from '../../../core/editor';
import { defineEngineState } from '../../../foundations/basics';
import type { Colour, Style } from '../../../foundations/host';
import type { Group } from './groups';
import { groupsOf } from './syntax';

const ERROR: Style = { colour: 'errorForeground', background: 'inputValidation.errorBackground' };

const THEMED: Readonly<Record<string, Style>> = {
  Search: { background: 'editor.findMatchHighlightBackground' },
  IncSearch: { background: 'editor.findMatchBackground' },
  CurSearch: { background: 'editor.findMatchBackground' },
  Visual: { background: 'editor.selectionBackground' },
  MatchParen: { background: 'editorBracketMatch.background' },
  Cursor: { background: 'editorCursor.foreground', colour: 'editor.background' },
  CursorLine: { background: 'editor.rangeHighlightBackground' },
  ColorColumn: { background: 'editor.selectionHighlightBackground' },
  Error: ERROR,
  ErrorMsg: ERROR,
  WarningMsg: { colour: 'editorWarning.foreground' },
  Todo: { background: 'editor.wordHighlightStrongBackground', isBold: true },
  Comment: { colour: 'descriptionForeground' },
  NonText: { colour: 'editorGhostText.foreground' },
  Added: { colour: 'gitDecoration.addedResourceForeground' },
  Changed: { colour: 'gitDecoration.modifiedResourceForeground' },
  Removed: { colour: 'gitDecoration.deletedResourceForeground' },
  QuickFixLine: { background: 'list.inactiveSelectionBackground', isBold: true },
  DiffAdd: { background: 'diffEditor.insertedTextBackground' },
  DiffDelete: { background: 'diffEditor.removedTextBackground' },
  DiffChange: { background: 'merge.incomingContentBackground' },
  DiffText: { background: 'merge.incomingHeaderBackground' },
  Pmenu: { background: 'editorSuggestWidget.background', colour: 'editorSuggestWidget.foreground' },
  PmenuSel: {
    background: 'editorSuggestWidget.selectedBackground',
    colour: 'editorSuggestWidget.selectedForeground',
  },
  SpellBad: { decoration: 'underline wavy' },
};

const ANSI = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];

function colourOf({ settings }: Group, side: 'fg' | 'bg'): Colour | undefined {
  const gui = settings.get(`gui${side}`) ?? '';
  if (/^#[\da-f]{6}$/i.test(gui)) return gui;
  const named = ANSI.find((name) => new RegExp(name, 'i').test(gui));
  const number = Number(settings.get(`cterm${side}`));
  if (named) return `terminal.ansi${named}`;
  return number < 16 ? `terminal.ansi${number < 8 ? '' : 'Bright'}${ANSI[number % 8]}` : undefined;
}

/** A terminal's white is grey in a light theme, which a label on a colour cannot afford. */
const ON_COLOUR: Readonly<Record<Colour, Colour>> = {
  'terminal.ansiWhite': '#ffffff',
  'terminal.ansiBrightWhite': '#ffffff',
  'terminal.ansiBlack': '#000000',
};

function ownStyle(group: Group): Style {
  const attributes = group.settings.get('gui') ?? group.settings.get('cterm') ?? '';
  const [named, back] = [colourOf(group, 'fg'), colourOf(group, 'bg')];
  const front = named && back ? (ON_COLOUR[named] ?? named) : named;
  const isReversed = /reverse|standout/.test(attributes);
  const line = /undercurl/.test(attributes)
    ? 'underline wavy'
    : /under/.test(attributes)
      ? 'underline'
      : undefined;
  return {
    colour: isReversed ? (back ?? 'editor.background') : front,
    background: isReversed ? (front ?? 'editor.foreground') : back,
    isBold: attributes.includes('bold') || undefined,
    isItalic: attributes.includes('italic') || undefined,
    decoration: attributes.includes('strikethrough') ? 'line-through' : line,
  };
}

const known = defineEngineState(() => ({ version: -1, styles: new Map<Group, Style>() }));

export function styleOf(editor: Needs<'state'>, name: string): Style {
  const groups = groupsOf(editor);
  const group = groups.find(name);
  if (!group) return {};
  const cache = editor.state.get(known);
  if (cache.version !== groups.version)
    Object.assign(cache, { version: groups.version, styles: new Map() });
  const themed = groups.chain(group).find((each) => Object.hasOwn(THEMED, each.name));
  const style =
    cache.styles.get(group) ?? (themed ? THEMED[themed.name] : ownStyle(groups.resolve(group)));
  cache.styles.set(group, style);
  return style;
}
