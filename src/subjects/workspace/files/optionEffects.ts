// What setting an option does to a buffer's type, state and format.
import { followBufferDirectory, rememberFormat, statusOf } from '../../../core/buffers';
import { Lock, type Needs, PSEUDO_SCRIPTS, secureMode } from '../../../core/editor';
import { defineSetUp } from '../../../core/modes';
import { checkOption, onOptionSet, type OptionChange, storesOf } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { canonicalEncoding } from '../../../foundations/encodings';
import { notModifiable } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { backupextIsPatchmode } from './errors';
import { loadState } from './io/loadState';

const ANNOUNCING = { FileType: new Lock(), Syntax: new Lock() };

function announceType(
  editor: Needs<'autocommands' | 'evaluator' | 'state'>,
  event: 'FileType' | 'Syntax',
  change: OptionChange<Bytes>,
): void {
  const { buffer, value, previous, reach } = change;
  const isFromModeline = editor.evaluator.origin.scriptId === PSEUDO_SCRIPTS.modeline;
  if (reach === 'global' || (isFromModeline && value === previous)) return;
  if (event === 'FileType') editor.state.get(loadState).filetypeCount++;
  // Setting the same value from inside the event must not start it again.
  const force = value !== previous || !ANNOUNCING[event].isHeld(editor);
  const fire = (): boolean =>
    editor.autocommands.fire(event, { buffer, match: value, file: buffer.shortName, force });
  ANNOUNCING[event].during(editor, () => secureMode.without(editor, fire));
}

export const types = defineSetUp((editor) => {
  onOptionSet(editor, opt.filetype, (change) => announceType(editor, 'FileType', change));
  onOptionSet(editor, opt.syntax, (change) => announceType(editor, 'Syntax', change));
});

export const bufferState = defineSetUp((editor) => {
  onOptionSet(editor, opt.buflisted, ({ buffer, value, previous, reach }) => {
    if (value === previous || reach === 'global') return;
    editor.autocommands.fire(value ? 'BufAdd' : 'BufDelete', { buffer, force: true });
  });
  onOptionSet(editor, opt.modified, ({ buffer, value }) => {
    const { keepsModified } = editor.state.get(loadState);
    if (value) keepsModified.add(buffer);
    else keepsModified.delete(buffer);
    if (!value) rememberFormat(buffer);
  });
  onOptionSet(editor, opt.readonly, ({ buffer, value, reach }) => {
    if (!value && reach === 'both') editor.state.get(loadState).opensReadonly = false;
    if (value) statusOf(buffer).hasWarnedReadonly = false;
  });
  onOptionSet(editor, opt.undolevels, ({ buffer }) => buffer.undo.sync());
  onOptionSet(editor, opt.messagesopt, () => editor.messages.trimHistory());
  onOptionSet(editor, opt.autochdir, () => followBufferDirectory(editor));
});

export const fileFormats = defineSetUp((editor) => {
  const { options } = editor;
  for (const option of [opt.fileformat, opt.fileencoding]) {
    checkOption(editor, option, ({ buffer, reach }) => {
      if (reach !== 'global' && !buffer.options.get(opt.modifiable)) throw notModifiable();
    });
  }
  for (const option of [opt.fileencoding, opt.encoding, opt.termencoding]) {
    onOptionSet(editor, option, (change) => {
      const stores = option.scope === 'global' ? [options] : storesOf(editor, change);
      for (const store of stores) store.set(option, canonicalEncoding(change.value));
    });
  }
  onOptionSet(editor, opt.encoding, () => editor.autocommands.fire('EncodingChanged'));
  onOptionSet(editor, opt.fileformat, ({ buffer }) => {
    buffer.options.set(opt.textmode, buffer.options.get(opt.fileformat) === 'dos');
  });
  onOptionSet(editor, opt.textmode, (change) => {
    for (const store of storesOf(editor, change))
      store.set(opt.fileformat, change.value ? 'dos' : 'unix');
  });
  onOptionSet(editor, opt.fileformats, ({ value }) => options.set(opt.textauto, value !== ''));
  onOptionSet(editor, opt.textauto, ({ value }) =>
    options.set(opt.fileformats, value ? opt.fileformats.initial : ''),
  );
  for (const [option, other] of [
    [opt.backupext, opt.patchmode],
    [opt.patchmode, opt.backupext],
  ]) {
    checkOption(editor, option, ({ value }) => {
      if (value.replace(/^\./, '') === options.get(other).replace(/^\./, ''))
        throw backupextIsPatchmode();
    });
  }
});
