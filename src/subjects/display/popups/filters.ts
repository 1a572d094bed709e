// How popups take keys, and close when the cursor moves; see `:help popup-filter`.
import { displayOf } from '../../../core/display';
import { modeName, type Needs } from '../../../core/editor';
import { type Context, defineFunction, defineSetUp } from '../../../core/modes';
import { ctrl, K, type Key } from '../../../foundations/text';
import { arg, isTruthy, types } from '../../../foundations/values';
import { paintPopups } from './drawing';
import { type Popup, popups, popupsChanged } from './popup';

const ESCAPE = '\x1b';

function filtering(context: Needs<'layout' | 'mode' | 'state'>): Popup[] {
  const mode = modeName(context)[0].replace(/[V\x16]/, 'v');
  const takesKeys = ({ filter, isShown, options }: Popup): boolean =>
    filter !== undefined &&
    !filter.isNull &&
    isShown &&
    (options.filtermode.includes('a') || options.filtermode.includes(mode));
  return [...context.state.get(popups).values()]
    .filter(takesKeys)
    .reverse()
    .sort((a, b) => b.options.zindex - a.options.zindex);
}

/** A popup whose filter fails is closed, or it would keep every key from the user. */
function consumes(context: Pick<Context, 'messages' | 'script'>, popup: Popup, key: Key): boolean {
  const { script, messages } = context;
  const { filter, window } = popup;
  const { failureCount } = messages;
  if (key === ctrl('C')) return (popup.close(-1), true);
  const answer = filter && script.isolated(() => script.call(filter, [window.id, key]));
  if (messages.failureCount !== failureCount) popup.close(-1);
  return isTruthy(answer ?? 0);
}

export const menuFilter = defineFunction({
  name: 'popup_filter_menu',
  params: [arg.number, arg.string],
  returns: types.bool,
  run([id, key], { state }) {
    const popup = state.get(popups).get(id);
    if (!popup) return false;
    const { window } = popup;
    const { lineCount } = window.buffer;
    const step = ['j', K.Down, ctrl('N')].includes(key)
      ? 1
      : ['k', K.Up, ctrl('P')].includes(key)
        ? -1
        : 0;
    window.moveTo({ line: ((window.cursor.line - 1 + step + lineCount) % lineCount) + 1, col: 0 });
    if (['x', 'X', ESCAPE, ctrl('C')].includes(key)) popup.close(-1);
    else if ([' ', '\r', '\n'].includes(key)) popup.close(window.cursor.line);
    return true;
  },
});

export const yesNoFilter = defineFunction({
  name: 'popup_filter_yesno',
  params: [arg.number, arg.string],
  returns: types.bool,
  run([id, key], { state }) {
    const popup = state.get(popups).get(id);
    if (/^[yYnNxX\x1b]$/.test(key)) popup?.close(Number(/y/i.test(key)));
    return popup !== undefined;
  },
});

function closeStrays(context: Needs<'layout' | 'state'>): void {
  const { currentWindow, tabs } = context.layout;
  const { line, col } = currentWindow.cursor;
  for (const popup of context.state.get(popups).values()) {
    const { leash, tab } = popup;
    const hasMoved =
      leash &&
      (leash.window !== currentWindow ||
        line !== leash.line ||
        col < leash.first ||
        col > leash.last);
    if (hasMoved || (tab && !tabs.includes(tab))) popup.close(-1);
  }
}

export const wiring = defineSetUp((context) => {
  const { input, state } = context;
  const all = state.get(popups);
  let isFiltering = false;
  displayOf(context).painters.push({
    layer: 'popups',
    paint: (window) => paintPopups(context, window),
  });
  const followMapping = (): void => {
    input.unmapsKeys = all.size > 0 && filtering(context).some(({ options }) => !options.mapping);
  };
  input.idle.subscribe(() => {
    if (all.size > 0) closeStrays(context);
    followMapping();
  });
  const keyFilter = (key: Key): boolean => {
    if (isFiltering || key === K.Ignore) return false;
    isFiltering = true;
    try {
      return filtering(context).some((popup) => consumes(context, popup, key));
    } finally {
      isFiltering = false;
      followMapping();
    }
  };
  state.get(popupsChanged).subscribe(() => {
    input.keyFilter = all.size > 0 ? keyFilter : undefined;
    followMapping();
  });
});
