// What setting an option does to other options, and to the cursor.
import { notInSandbox } from '../../foundations/errors';
import { MAX_COL } from '../../foundations/text';
import { adoptSeparator, withBuffer } from '../buffers';
import { PSEUDO_SCRIPTS } from '../editor';
import { defineSetUp } from '../modes';
import * as opt from '../optionTable';
import { type Option, splitCommas } from '../optionTable';
import { notInModeline } from './errors';
import { checkOption, onOptionSet } from './hooks';

export const synonyms = defineSetUp((editor) => {
  const { options } = editor;
  onOptionSet(editor, opt.langremap, ({ value }) => options.set(opt.langnoremap, !value));
  onOptionSet(editor, opt.langnoremap, ({ value }) => options.set(opt.langremap, !value));
  onOptionSet(editor, opt.term, ({ value }) => {
    options.set(opt.ttytype, value);
    for (const buffer of editor.autocommands.has('TermChanged') ? editor.buffers.all() : []) {
      if (buffer.isLoaded)
        withBuffer(editor, buffer, () => editor.autocommands.fire('TermChanged'));
    }
  });
  onOptionSet(editor, opt.terse, ({ value }) => {
    options.set(opt.shortmess, options.get(opt.shortmess).replace('s', '') + (value ? 's' : ''));
  });
  onOptionSet(editor, opt.background, ({ value }) =>
    options.set(opt.background, value || opt.background.initial),
  );
  onOptionSet(editor, opt.cryptmethod, ({ value, reach }) => {
    if (value === '' && reach !== 'local') options.set(opt.cryptmethod, opt.cryptmethod.initial);
  });
});

export const highlightGroups = defineSetUp((editor) =>
  onOptionSet(editor, opt.highlight, ({ value }) => {
    if (splitCommas(value).some((item) => /^.:.*[^\w.-]/.test(item)))
      editor.messages.show('W18: Invalid character in group name');
  }),
);

export const separators = defineSetUp((editor) =>
  onOptionSet(editor, opt.shellslash, ({ value }) => adoptSeparator(editor, value)),
);

/** These change which cell the cursor is in, so vertical motions aim for the new one. */
export const cellWidths = defineSetUp((editor) => {
  const options: Option[] = [
    opt.tabstop,
    opt.vartabstop,
    opt.virtualedit,
    opt.list,
    opt.wrap,
    opt.linebreak,
  ];
  for (const option of options) {
    onOptionSet(editor, option, ({ window }) => {
      if (window.wantedColumn !== MAX_COL) window.wantedColumn = undefined;
    });
  }
});

/** `F{func}` in 'complete' is script, and may be set only where 'completefunc' may. */
export const completionFunctions = defineSetUp((editor) => {
  checkOption(editor, opt.complete, ({ value, previous }) => {
    const known = splitCommas(previous);
    if (!splitCommas(value).some((item) => /^F(?!(\^\d+)?$)/.test(item) && !known.includes(item)))
      return;
    if (editor.evaluator.origin.scriptId === PSEUDO_SCRIPTS.modeline) throw notInModeline();
    if (editor.command.sandboxDepth > 0) throw notInSandbox();
  });
});
