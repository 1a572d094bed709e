import { isHelp } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { openedFrom } from './close';
import { enterWindow } from './enter';
import { resizeWindow } from './sizes';
import { splitWindow } from './split';

const NARROW = 80;

/** Goes to this tab page's help window. Gives whether one had to be opened. */
export function enterHelpWindow(editor: Editor, alwaysNew: boolean): boolean {
  const { layout, options, command } = editor;
  const { tab, split } = command.modifiers;
  const existing =
    alwaysNew || tab !== undefined
      ? undefined
      : [layout.currentWindow, ...layout.currentTab.windows].find(({ buffer }) => isHelp(buffer));
  if (existing) return (enterWindow(editor, existing), false);
  const before = layout.currentWindow;
  const { width } = before;
  const isCramped =
    width !== options.get(opt.columns) && width < NARROW && !command.modifiers.vertical;
  const window = splitWindow(editor, {
    split:
      split ?? (isCramped ? (options.get(opt.splitbelow) ? 'botright' : 'topleft') : undefined),
  });
  window.state.get(openedFrom).window = before;
  if (window.height < options.get(opt.helpheight))
    resizeWindow(editor, window, 'col', options.get(opt.helpheight));
  return true;
}

/** Sets the options of a help file, before it is read. */
export function prepareHelpBuffer({ layout }: Needs<'layout'>): void {
  const { buffer, options } = layout.currentWindow;
  buffer.options.set(opt.buftype, 'help');
  buffer.options.set(opt.iskeyword, '!-~,^*,^|,^",192-255');
  buffer.options.set(opt.tabstop, 8);
  buffer.options.set(opt.readonly, true);
  for (const option of [opt.modifiable, opt.buflisted, opt.binary])
    buffer.options.set(option, false);
  options.set(opt.foldmethod, 'manual');
  for (const option of [
    opt.list,
    opt.number,
    opt.relativenumber,
    opt.scrollbind,
    opt.cursorbind,
    opt.foldenable,
    opt.diff,
    opt.spell,
  ]) {
    options.set(option, false);
  }
}
