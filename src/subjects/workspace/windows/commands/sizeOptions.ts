import type { Needs } from '../../../../core/editor';
import { defineSetUp } from '../../../../core/modes';
import { checkOption, onOptionSet } from '../../../../core/options';
import * as opt from '../../../../core/optionTable';
import type { Option } from '../../../../core/optionTable';
import { measureEchoSpace } from '../echoSpace';
import { equalize, equalizedAxes } from '../equalize';
import * as errors from '../errors';
import { notEnoughRoom, previewWindowExists } from '../errors';
import {
  commandLineRows,
  ensureCurrentSize,
  fitToScreen,
  leastOption,
  leastSize,
  tabLineHeight,
  wantedOption,
} from '../sizes';

const LEAST_COLUMNS = 12;
const [MOST_COLUMNS, MOST_LINES] = [10000, 1000];

function windowRows(editor: Needs<'layout' | 'options'>, tabs = editor.layout.tabs): number {
  const heights = tabs.map((tab) => leastSize(editor, tab.root, 'col'));
  return Math.max(...heights) + tabLineHeight(editor);
}

export const screenSize = defineSetUp((editor) => {
  const { options } = editor;
  const resized = (previous: number, value: number): void => {
    fitToScreen(editor);
    if (value !== previous) editor.autocommands.fire('VimResized');
  };
  onOptionSet(editor, opt.lines, ({ value, previous }) => {
    const least = windowRows(editor) + options.get(opt.cmdheight);
    options.set(opt.lines, Math.min(Math.max(value, least), MOST_LINES));
    if (!options.provenance(opt.window)) options.set(opt.window, options.get(opt.lines) - 1);
    resized(previous, value);
    if (value < least) throw errors.tooFewLines(least);
  });
  onOptionSet(editor, opt.columns, ({ value, previous }) => {
    options.set(opt.columns, Math.min(Math.max(value, LEAST_COLUMNS), MOST_COLUMNS));
    resized(previous, value);
    if (value < LEAST_COLUMNS) throw errors.tooFewColumns(LEAST_COLUMNS);
  });
  onOptionSet(editor, opt.cmdheight, ({ value }) => {
    options.set(
      opt.cmdheight,
      Math.min(value, options.get(opt.lines) - windowRows(editor, [editor.layout.currentTab])),
    );
    editor.state.get(commandLineRows).least = options.get(opt.cmdheight);
    fitToScreen(editor);
  });
  for (const option of [opt.laststatus, opt.showtabline])
    onOptionSet(editor, option, () => fitToScreen(editor));
  const ofLastLine: Option[] = [opt.ruler, opt.showcmd, opt.showcmdloc];
  for (const option of ofLastLine) onOptionSet(editor, option, () => measureEchoSpace(editor));
  onOptionSet(editor, opt.window, ({ value }) => {
    if (value < 1 || value >= options.get(opt.lines))
      options.set(opt.window, options.get(opt.lines) - 1);
  });
  fitToScreen(editor);
});

export const windowSizes = defineSetUp((editor) => {
  const { options, layout } = editor;
  for (const axis of ['row', 'col'] as const) {
    const [least, wanted] = [leastOption(axis), wantedOption(axis)];
    const tooSmall = axis === 'row' ? errors.winwidthTooSmall : errors.winheightTooSmall;
    onOptionSet(editor, wanted, ({ value }) => {
      options.set(wanted, Math.max(value, options.get(least)));
      ensureCurrentSize(editor);
      if (value < options.get(least)) throw tooSmall();
    });
    onOptionSet(editor, least, ({ value }) => {
      const { root } = layout.currentTab;
      options.set(least, Math.min(value, options.get(wanted)));
      if (value > options.get(wanted)) throw tooSmall();
      while (options.get(least) > 0 && leastSize(editor, root, axis) > root.size(axis))
        options.set(least, options.get(least) - 1);
      if (options.get(least) < value) throw notEnoughRoom();
    });
  }
  onOptionSet(editor, opt.equalalways, ({ value, previous, window }) => {
    if (value && !previous) equalize(editor, equalizedAxes(editor), { favoured: window });
  });
  onOptionSet(editor, opt.scroll, ({ value, window }) => {
    const isInvalid = value < 0 || (value > window.height && window.height > 0);
    if (value === 0 || isInvalid) window.options.set(opt.scroll, Math.max(1, window.height >> 1));
    if (isInvalid) throw errors.invalidScrollSize();
  });
  onOptionSet(editor, opt.scrolljump, ({ value }) => {
    if (value >= -100 && value < options.get(opt.lines)) return;
    options.set(opt.scrolljump, 1);
    throw errors.invalidScrollSize();
  });
  checkOption(editor, opt.previewwindow, ({ value, window }) => {
    const others = layout.currentTab.windows.filter((other) => other !== window);
    if (value && others.some((other) => other.options.get(opt.previewwindow)))
      throw previewWindowExists();
  });
});
