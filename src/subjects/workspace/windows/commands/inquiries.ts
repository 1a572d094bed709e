// The builtins that tell of windows and tab pages.
import { isAutocommandWindow, windowDetails, withWindow } from '../../../../core/buffers';
import {
  commandWindow,
  type Editor,
  findTab,
  findTabWindow,
  findWindow,
  type Needs,
} from '../../../../core/editor';
import type { Frame, TabPage, Window } from '../../../../core/model';
import { defineFunction } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { gutterWidth } from '../../../../core/screen';
import { invalidExpression } from '../../../../foundations/errors';
import type { Bytes } from '../../../../foundations/text';
import { arg, Dict, List, optional, types, type Value } from '../../../../foundations/values';
import { neighbourOf } from '../arrange';
import { tabLineHeight } from '../sizes';

const NUMBER = optional(arg.number);
const NUMBERS = types.list(types.number);

function windowNumber(editor: Needs<'layout'>, tab: TabPage, which: Bytes | undefined): number {
  if (which === '$') return tab.windows.length;
  if (which === undefined || which === '#')
    return tab.windows.indexOf((which ? tab.previousWindow : tab.currentWindow) as Window) + 1;
  const [, count, direction] = /^(-?\d*)([hjkl])$/.exec(which) ?? [];
  if (!direction) throw invalidExpression(which);
  return (
    tab.windows.indexOf(
      neighbourOf(editor, tab.currentWindow, direction, Math.max(Number(count) || 1, 1)),
    ) + 1
  );
}

export const winnr = defineFunction({
  name: 'winnr',
  params: [optional(arg.string)],
  returns: types.number,
  run: ([which], editor) => windowNumber(editor, editor.layout.currentTab, which),
});

export const tabpagewinnr = defineFunction({
  name: 'tabpagewinnr',
  params: [arg.number, optional(arg.string)],
  returns: types.number,
  run([number, which], editor) {
    const tab = findTab(editor, number);
    return tab ? windowNumber(editor, tab, which) : 0;
  },
});

export const tabpagenr = defineFunction({
  name: 'tabpagenr',
  params: [optional(arg.string)],
  returns: types.number,
  methodArgument: false,
  run([which], { layout }) {
    if (which === undefined) return layout.tabNumber();
    if (which !== '$' && which !== '#') throw invalidExpression(which);
    return which === '$'
      ? layout.tabs.length
      : layout.previousTab
        ? layout.tabNumber(layout.previousTab)
        : 0;
  },
});

export const tabpagebuflist = defineFunction({
  name: 'tabpagebuflist',
  params: [NUMBER],
  returns: NUMBERS,
  run([number], editor) {
    const tab = findTab(editor, number);
    return tab ? new List(tab.windows.map(({ buffer }) => buffer.number)) : 0;
  },
});

const MEASURES: Readonly<Record<string, (window: Window) => number>> = {
  winbufnr: ({ buffer }) => buffer.number,
  winheight: ({ height }) => height,
  winwidth: ({ width }) => width,
};

export const measures = Object.entries(MEASURES).map(([name, measure]) =>
  defineFunction({
    name,
    params: [arg.number],
    returns: types.number,
    onError: -1,
    run([number], editor) {
      const window = findWindow(editor, number);
      return window ? measure(window) : -1;
    },
  }),
);

export const winGetid = defineFunction({
  name: 'win_getid',
  params: [NUMBER, NUMBER],
  returns: types.number,
  run([number, tab], editor) {
    if (tab !== undefined && !editor.layout.tabs[tab - 1]) return -1;
    return number === 0 ? 0 : (findTabWindow(editor, number, tab)?.id ?? 0);
  },
});

export const winId2win = defineFunction({
  name: 'win_id2win',
  params: [arg.number],
  returns: types.number,
  run: ([id], { layout }) => layout.currentTab.windows.findIndex((window) => window.id === id) + 1,
});

export const winId2tabwin = defineFunction({
  name: 'win_id2tabwin',
  params: [arg.number],
  returns: NUMBERS,
  run([id], { layout }) {
    const window = layout.windowWithId(id);
    return new List(
      window && layout.tabOf(window)
        ? [layout.tabNumber(layout.tabOf(window)), layout.windowNumber(window)]
        : [0, 0],
    );
  },
});

export const winFindbuf = defineFunction({
  name: 'win_findbuf',
  params: [arg.number],
  returns: NUMBERS,
  run: ([number], { layout }) =>
    new List(
      layout
        .allWindows()
        .filter(({ buffer }) => buffer.number === number)
        .map(({ id }) => id),
    ),
});

/** The row and column of a window's corner, from 1. */
function corner(editor: Needs<'layout' | 'options'>, window: Window): [number, number] {
  const frame = editor.layout.tabOf(window)?.root.find(window);
  return [tabLineHeight(editor) + (frame?.offset('col') ?? 0) + 1, (frame?.offset('row') ?? 0) + 1];
}

export const winScreenpos = defineFunction({
  name: 'win_screenpos',
  params: [arg.number],
  returns: NUMBERS,
  run([number], editor) {
    const window = findWindow(editor, number);
    return new List(window ? corner(editor, window) : [0, 0]);
  },
});

function describeWindow(editor: Editor, window: Window): Dict {
  const { layout, evaluator } = editor;
  const [winrow, wincol] = corner(editor, window);
  const botline = withWindow(editor, window, () => evaluator.call('line', ['w$']));
  const frame = layout.tabOf(window)?.root.find(window);
  const info = Dict.of({
    tabnr: layout.tabNumber(layout.tabOf(window)),
    winnr: layout.windowNumber(window),
    winid: window.id,
    height: window.height,
    status_height: frame ? frame.height - window.height : 0,
    winrow,
    topline: window.topLine,
    botline,
    leftcol: window.leftColumn,
    winbar: 0,
    width: window.width,
    wincol,
    textoff: gutterWidth(window),
    bufnr: window.buffer.number,
    terminal: Number(window.buffer.options.get(opt.buftype) === 'terminal'),
    quickfix: Number(window.buffer.options.get(opt.buftype) === 'quickfix'),
    loclist: 0,
    variables: window.variables,
  });
  editor.state.get(windowDetails).emit({ window, info });
  return info;
}

export const getwininfo = defineFunction({
  name: 'getwininfo',
  params: [NUMBER],
  returns: types.list(types.dict(types.any)),
  run([id], editor) {
    const windows =
      id === undefined ? editor.layout.allWindows() : [editor.layout.windowWithId(id) ?? []].flat();
    return new List(windows.map((window) => describeWindow(editor, window)));
  },
});

export const winGettype = defineFunction({
  name: 'win_gettype',
  params: [NUMBER],
  returns: types.string,
  run([number], editor) {
    const window = findWindow(editor, number);
    if (!window) return 'unknown';
    if (editor.layout.popups.includes(window) || window.isPopup) return 'popup';
    if (isAutocommandWindow(window)) return 'autocmd';
    if (window.options.get(opt.previewwindow)) return 'preview';
    if (window === editor.state.get(commandWindow).open?.window) return 'command';
    const info = describeWindow(editor, window);
    return info.get('loclist') ? 'loclist' : info.get('quickfix') ? 'quickfix' : '';
  },
});

export const gettabinfo = defineFunction({
  name: 'gettabinfo',
  params: [NUMBER],
  returns: types.list(types.dict(types.any)),
  run([number], editor) {
    const { layout } = editor;
    const tabs = number === undefined ? layout.tabs : [findTab(editor, number) ?? []].flat();
    const describe = (tab: TabPage): Dict =>
      Dict.of({
        tabnr: layout.tabNumber(tab),
        windows: new List(tab.windows.map(({ id }) => id)),
        variables: tab.variables,
      });
    return new List(tabs.map(describe));
  },
});

function describeFrame({ window, axis = 'row', children }: Frame): Value {
  return new List(window ? ['leaf', window.id] : [axis, new List(children.map(describeFrame))]);
}

export const winlayout = defineFunction({
  name: 'winlayout',
  params: [NUMBER],
  returns: types.list(types.any),
  run([number], editor) {
    const tab = findTab(editor, number);
    return tab ? describeFrame(tab.root) : new List();
  },
});

export const winrestcmd = defineFunction({
  name: 'winrestcmd',
  params: [],
  returns: types.string,
  run(_, { layout }) {
    const commands = layout.currentTab.windows.map(
      ({ height, width }, index) =>
        `:${index + 1}resize ${height}|vert :${index + 1}resize ${width}|`,
    );
    // Twice, since one window's size may change another's.
    return commands.join('').repeat(2);
  },
});

const NO_POSITION = 'Always -1: VS Code does not tell where its window is';

export const getwinpos = [
  defineFunction({
    name: 'getwinpos',
    params: [NUMBER],
    returns: NUMBERS,
    partial: NO_POSITION,
    run: () => new List([-1, -1]),
  }),
  ...['getwinposx', 'getwinposy'].map((name) =>
    defineFunction({
      name,
      params: [],
      returns: types.number,
      partial: NO_POSITION,
      run: () => -1,
    }),
  ),
];
