import type { Editor, Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { defineEngineState, Signal } from '../../../foundations/basics';
import { closeWindow } from './close';
import { enterWindow } from './enter';
import { splitWindow } from './split';

export function previewWindow({ layout }: Needs<'layout'>): Window | undefined {
  return layout.currentTab.windows.find((window) => window.options.get(opt.previewwindow));
}

/** With 'previewpopup', what was opened for a preview goes to a popup. `undefined` closes it. */
export const previewed = defineEngineState(
  () => new Signal<Pick<Window, 'buffer' | 'cursor'> | undefined>(),
);

/** Runs `work` in the preview window, which is opened if need be, and then goes back. */
export function inPreviewWindow(editor: Editor, work: () => void, height?: number): void {
  const before = editor.layout.currentWindow;
  const existing = previewWindow(editor);
  if (existing) enterWindow(editor, existing);
  else {
    const { options } = splitWindow(editor, {
      size: height ?? editor.options.get(opt.previewheight),
    });
    for (const option of [opt.previewwindow, opt.winfixheight]) options.set(option, true);
    for (const option of [opt.scrollbind, opt.cursorbind, opt.diff]) options.set(option, false);
    options.set(opt.foldcolumn, 0);
  }
  const window = editor.layout.currentWindow;
  try {
    work();
  } finally {
    if (before.isValid) enterWindow(editor, before);
  }
  if (existing || !window.isValid || editor.options.get(opt.previewpopup) === '') return;
  const { buffer, cursor } = window;
  closeWindow(editor, window);
  if (buffer.isValid) editor.state.get(previewed).emit({ buffer, cursor });
}
