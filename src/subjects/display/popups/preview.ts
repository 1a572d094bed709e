// The preview of `:pedit`, `:ptag` and their kin as a popup; see `:help preview-popup`.
import { defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { Dict, List } from '../../../foundations/values';
import { previewed } from '../../workspace/windows';
import { lookFrom, Popup, vimsPopup } from './popup';

export const previewPopup = defineSetUp((editor) => {
  editor.state.get(previewed).subscribe((place) => {
    vimsPopup(editor, 'preview')?.close();
    if (!place) return;
    const { buffer, cursor } = place;
    const popup = Popup.open(editor, buffer.number);
    popup.purpose = 'preview';
    popup.window.moveTo(cursor);
    popup.configure(
      Dict.of({
        ...{ line: 'cursor+1', col: 'cursor', moved: 'any', border: new List(), wrap: 0 },
        ...{ title: ` ${buffer.shortName ?? ''} `, firstline: cursor.line },
        ...lookFrom(editor.options.get(opt.previewpopup)),
      }),
    );
  });
});
