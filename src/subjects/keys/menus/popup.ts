// `:popup`, which offers the items of a menu at the cursor.
import { type Context, defineCommand } from '../../../core/modes';
import { K } from '../../../foundations/text';
import { Dict, Funcref, List } from '../../../foundations/values';
import { literalUpToBar, required } from '../../../script/parser';
import { Popup } from '../../display/popups';
import * as errors from './errors';
import { displayName, hasMode, isSeparator, type Menu } from './tree';
import { menuAt, menuMode } from './using';

/** Waits for the user's choice. */
function choose(context: Context, items: readonly Menu[]): Menu | undefined {
  const labels = items.map(({ name, children }) => displayName(name) + (children ? ' >' : ''));
  const popup = Popup.open(context, new List(labels));
  const padding = new List([0, 1, 0, 1]);
  popup.configure(Dict.of({ line: 'cursor+1', col: 'cursor', cursorline: 1, padding }));
  try {
    for (;;) {
      const key = context.input.readKey();
      if (['\r', '\n', ' '].includes(key)) return items[popup.window.cursor.line - 1];
      if (![K.Up, K.Down, K.Ignore, 'j', 'k'].includes(key)) return undefined;
      context.script.call(new Funcref('popup_filter_menu'), [popup.window.id, key]);
    }
  } finally {
    popup.close();
  }
}

export const popup = defineCommand({
  name: 'popu[p]',
  bang: true,
  argument: required(literalUpToBar),
  allowedIn: ['cmdwin', 'textlock'],
  partial: 'The menu opens at the cursor, even with `!`, and takes only keys',
  run({ argument }, context) {
    const mode = menuMode(context);
    let menu = menuAt(context, argument);
    if (!menu) throw errors.noMenuToPopUp();
    if (!menu.children) throw errors.pathNeedsSubmenu();
    if (!hasMode(menu, mode)) throw errors.menuInOtherMode();
    const isOffered = (item: Menu): boolean =>
      hasMode(item, mode) && !item.disabledModes.has(mode) && !isSeparator(item.name);
    while (menu?.children) menu = choose(context, menu.children.filter(isOffered));
    const action = menu?.actions.get(mode);
    if (!action) return;
    context.input.lastMappingOrigin = action.origin;
    context.modes.runKeys(action.keys, { remap: action.remap === 'all' });
  },
});
