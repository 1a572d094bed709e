// `:help popup-functions`
import { findBuffer } from '../../../core/buffers';
import type { Needs } from '../../../core/editor';
import { type BuiltinFunction, type Context, defineFunction } from '../../../core/modes';
import {
  arg,
  Dict,
  Funcref,
  List,
  optional,
  strict,
  toNumber,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import { noSuchTabPage, notAPopup } from './errors';
import { placementOf, sidesOf } from './placement';
import { Popup, popups, vimsPopup } from './popup';

type Presets = (context: Context) => Record<string, Value>;

const framed = (): Record<string, Value> => ({
  zindex: 200,
  drag: 1,
  border: new List(),
  padding: new List([0, 1, 0, 1]),
});
const dialog = (): Record<string, Value> => ({ ...framed(), pos: 'center', mapping: 0 });

/** Each notification stands below those before it. */
function nextFreeLine(context: Needs<'options' | 'state'>): number {
  const others = [...context.state.get(popups).values()].filter(
    ({ options }) => options.zindex === 300,
  );
  return others
    .map((popup) => placementOf(context, popup))
    .reduce((line, box) => Math.max(line, box.line + box.height), 1);
}

const atCursor: Presets = () => ({
  pos: 'botleft',
  line: 'cursor-1',
  col: 'cursor',
  moved: 'WORD',
});

const PRESETS: Readonly<Record<string, Presets>> = {
  create: () => ({}),
  atcursor: atCursor,
  beval: atCursor,
  dialog,
  menu: () => ({ ...dialog(), wrap: 0, cursorline: 1, filter: new Funcref('popup_filter_menu') }),
  notification: (context) => ({
    ...framed(),
    ...{ line: nextFreeLine(context), col: 10, minwidth: 20, time: 3000, tabpage: -1, zindex: 300 },
    ...{ highlight: 'WarningMsg', close: 'click' },
  }),
};

export const creators = Object.entries(PRESETS).map(([name, presets]) =>
  defineFunction({
    name: `popup_${name}`,
    params: [arg.oneOf('string', 'number', 'list'), strict(arg.dict)],
    returns: types.number,
    isUnsafe: true,
    partial: 'A popup is drawn in the current window, and the mouse cannot reach it',
    run([what, given], context) {
      const options = Dict.of({ ...presets(context), ...Object.fromEntries(given.entries()) });
      const number = toNumber(options.get('tabpage') ?? 0);
      const tab = context.layout.tabs[number - 1];
      if (number > 0 && !tab) throw noSuchTabPage(number);
      const popup = Popup.open(context, what);
      if (popup.terminalWindow) context.modes.toNormal();
      if (number !== 0) popup.tab = tab;
      try {
        popup.configure(options);
      } catch (error) {
        popup.close();
        throw error;
      }
      return popup.window.id;
    },
  }),
);

/** An id that is no window's is passed over quietly, since a popup may have closed by itself. */
function popupFor({ state, layout }: Needs<'layout' | 'state'>, id: number): Popup | undefined {
  const popup = state.get(popups).get(id);
  if (!popup && layout.windowWithId(id)) throw notAPopup(id);
  return popup;
}

function onPopup(
  name: string,
  returns: Type,
  missing: () => Value,
  run: (popup: Popup, context: Context) => Value | void,
): BuiltinFunction {
  return defineFunction({
    name: `popup_${name}`,
    params: [arg.number],
    returns,
    run([id], context) {
      const popup = popupFor(context, id);
      return popup ? run(popup, context) : missing();
    },
  });
}

export const hide = onPopup(
  'hide',
  types.void,
  () => 0,
  (popup) => void (popup.isHidden = true),
);
export const show = onPopup(
  'show',
  types.number,
  () => -1,
  (popup) => void (popup.isHidden = false),
);

export const getpos = onPopup(
  'getpos',
  types.dict(types.any),
  () => new Dict(),
  (popup, context) => {
    const { line, col, width, height, core, firstLine } = placementOf(context, popup);
    const { lineCount } = popup.window.buffer;
    return Dict.of({
      ...{
        line,
        col,
        width,
        height,
        core_line: core.line,
        core_col: core.col,
        core_width: core.width,
        core_height: core.height,
      },
      firstline: firstLine,
      lastline: Math.min(firstLine + core.height - 1, lineCount),
      scrollbar: Number(popup.options.scrollbar !== 0 && lineCount > core.height),
      visible: Number(popup.isShown),
    });
  },
);

export const getoptions = onPopup(
  'getoptions',
  types.dict(types.any),
  () => new Dict(),
  (popup, { layout }) => {
    const { options, extras, filter, callback, leash, tab } = popup;
    const sides = (key: 'border' | 'padding'): List | undefined => {
      const sizes = sidesOf(popup, key);
      return sizes.some(Boolean)
        ? new List(sizes.every((size) => size === 1) ? [] : sizes)
        : undefined;
    };
    return Dict.of({
      ...Object.fromEntries(extras.entries()),
      ...options,
      ...{ filter, callback, border: sides('border'), padding: sides('padding') },
      moved: new List([leash?.line ?? 0, leash?.first ?? 0, leash?.last ?? 0]),
      mousemoved: new List([0, 0, 0]),
      tabpage: !tab ? -1 : tab === layout.currentTab ? 0 : layout.tabNumber(tab),
    });
  },
);

export const configurers = ['popup_move', 'popup_setoptions'].map((name) =>
  defineFunction({
    name,
    params: [arg.number, strict(arg.dict)],
    returns: types.void,
    run: ([id, given], context) => popupFor(context, id)?.configure(given),
  }),
);

export const settext = defineFunction({
  name: 'popup_settext',
  params: [arg.number, arg.oneOf('string', 'list')],
  returns: types.void,
  run: ([id, what], context) => popupFor(context, id)?.setText(what),
});

export const setbuf = defineFunction({
  name: 'popup_setbuf',
  params: [arg.number, arg.buffer],
  returns: types.bool,
  run([id, which], context) {
    const [popup, buffer] = [popupFor(context, id), findBuffer(context, which)];
    if (popup && buffer && popup.window.buffer !== buffer) popup.showBuffer(buffer);
    return Boolean(popup && buffer);
  },
});

export const close = defineFunction({
  name: 'popup_close',
  params: [arg.number, optional(arg.any)],
  returns: types.void,
  run: ([id, result = 0], context) => popupFor(context, id)?.close(result),
});

export const clear = defineFunction({
  name: 'popup_clear',
  params: [optional(arg.bool)],
  returns: types.void,
  methodArgument: false,
  partial: '`{force}` is ignored',
  run(_args, { state, layout }) {
    for (const popup of state.get(popups).values())
      if ((popup.tab ?? layout.currentTab) === layout.currentTab) popup.close(-1);
  },
});

export const list = defineFunction({
  name: 'popup_list',
  params: [],
  returns: types.list(types.number),
  run: (_args, { state }) => new List([...state.get(popups).keys()].reverse()),
});

export const locate = defineFunction({
  name: 'popup_locate',
  params: [arg.number, arg.number],
  returns: types.number,
  run([row, column], context) {
    const covers = (popup: Popup): boolean => {
      const { line, col, width, height } = placementOf(context, popup);
      return (
        popup.isShown && row >= line && row < line + height && column >= col && column < col + width
      );
    };
    const found = [...context.state.get(popups).values()]
      .filter(covers)
      .sort((a, b) => a.options.zindex - b.options.zindex);
    return found.at(-1)?.window.id ?? 0;
  },
});

export const finders = (['info', 'preview'] as const).map((purpose) =>
  defineFunction({
    name: `popup_find${purpose}`,
    params: [],
    returns: types.number,
    run: (_args, context) => vimsPopup(context, purpose)?.window.id ?? 0,
  }),
);

export const findecho = defineFunction({
  name: 'popup_findecho',
  params: [],
  returns: types.number,
  noEffect: 'VS Code shows messages in its own way',
  run: () => 0,
});
