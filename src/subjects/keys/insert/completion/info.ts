// The `info` of the selected candidate, in a popup beside the menu; see `:help complete-popup`.
import * as opt from '../../../../core/optionTable';
import { hasItem } from '../../../../core/optionTable';
import { Dict, List } from '../../../../foundations/values';
import { cursorOnScreen, lookFrom, placementOf, Popup, vimsPopup } from '../../../display/popups';
import type { InsertSession } from '../session';
import type { Menu } from './menu';
import { menuBox } from './menuBox';

/** `preview` gets the popup too: an editor group that opens while one types would move the text. */
export function showInfo(session: InsertSession, menu: Menu | undefined): void {
  const { context, buffer } = session;
  const hasFlag = (flag: string): boolean => hasItem(buffer.options.get(opt.completeopt), flag);
  const info = menu?.selected?.info;
  const known = vimsPopup(context, 'info');
  if (!menu) return known?.close();
  if (!info || !['popup', 'popuphidden', 'preview'].some(hasFlag))
    return known?.configure(Dict.of({ hidden: 1 }));
  const popup = known ?? Popup.open(context, '');
  popup.purpose = 'info';
  popup.setText(new List(info.replace(/\n$/, '').split('\n')));
  popup.window.moveTo({ line: 1, col: 0 });
  const { row = 0, width = 0 } = menuBox(session, menu).float ?? {};
  const { line, col } = cursorOnScreen(context, menu.start);
  popup.configure(
    Dict.of({
      ...{ line: line + row, col: col + width, fixed: 1, padding: new List([0, 1, 0, 1]) },
      ...lookFrom(context.options.get(opt.completepopup)),
      hidden: Number(hasFlag('popuphidden')),
    }),
  );
  // It gives the popup's window its size, by which script may page through it.
  placementOf(context, popup);
}
