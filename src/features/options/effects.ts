// What setting an option does to other options, and to buffers.
import type { Bytes } from '../../base/bytes';
import { invalidArgument, notModifiable } from '../../base/errors/common';
import { backupextIsPatchmode } from '../../base/errors/options';
import { defineState } from '../../base/state';
import { concernsWindow, findEvent } from '../../editor/autocommands/events';
import { rememberFormat, statusOf } from '../../editor/buffers/status';
import type { Editor } from '../../editor/editor';
import { PSEUDO_SCRIPTS } from '../../editor/evaluator';
import { followBufferDirectory } from '../../editor/files/directory';
import { canonicalEncoding } from '../../editor/io/encodingNames';
import { fileHooks } from '../../editor/io/hooks';
import { Lock, secureMode } from '../../editor/locks';
import { defaultOf } from '../../editor/options/defaults';
import { checkOption, onOptionSet, type OptionChange } from '../../editor/options/hooks';
import { localStore } from '../../editor/options/read';
import { withBuffer } from '../../editor/windows/borrow';
import * as opt from '../../options/all';
import { ALL_OPTIONS } from '../../options/lookup';
import { isGlobalLocal, type Option, type OptionValue } from '../../options/option';
import type { OptionStore } from '../../options/store';
import { defineSetUp } from '../declare';

const announcingType = new Lock();

/** The stores that a change reaches. */
function storesOf(editor: Editor, { reach, buffer }: OptionChange): OptionStore[] {
  return {
    both: [buffer.options, editor.options],
    local: [buffer.options],
    global: [editor.options],
  }[reach];
}

function announceType(
  editor: Editor,
  event: 'FileType' | 'Syntax',
  change: OptionChange<Bytes>,
): void {
  const { buffer, value, previous, reach } = change;
  const isFromModeline = editor.evaluator.origin.scriptId === PSEUDO_SCRIPTS.modeline;
  if (reach === 'global' || (isFromModeline && value === previous)) return;
  if (event === 'FileType') editor.state.get(fileHooks).filetypeCount++;
  // Setting the same value from inside the event must not start it again.
  const force = value !== previous || !announcingType.isHeld(editor);
  const fire = (): boolean =>
    editor.autocommands.fire(event, { buffer, match: value, file: buffer.shortName, force });
  announcingType.during(editor, () => secureMode.without(editor, fire));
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
    const { keepsModified } = editor.state.get(fileHooks);
    if (value) keepsModified.add(buffer);
    else keepsModified.delete(buffer);
    if (!value) rememberFormat(buffer);
  });
  onOptionSet(editor, opt.readonly, ({ buffer, value, reach }) => {
    if (!value && reach === 'both') editor.options.set(opt.readonly, false);
    if (value) statusOf(buffer).hasWarnedReadonly = false;
  });
  onOptionSet(editor, opt.undolevels, ({ buffer }) => buffer.undo.sync());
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

export const ignoredEvents = defineSetUp((editor) => {
  for (const option of [opt.eventignore, opt.eventignorewin]) {
    checkOption(editor, option, ({ value }) => {
      for (const name of value.split(',').filter((each) => !/^(all)?$/i.test(each))) {
        const event = findEvent(name.replace(/^-/, ''));
        if (!event || (option === opt.eventignorewin && !concernsWindow(event)))
          throw invalidArgument();
      }
    });
  }
});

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

type Suspended = Map<Option, OptionValue>;

/** The values that 'paste' and 'binary' have set aside, for each store. */
const setAside = defineState(() => new Map<Option, WeakMap<OptionStore, Suspended>>());

const OFF = { boolean: false, number: 0, string: '' };

/** While `cause` is on in `store`, the options are off there; afterwards they are as they were. */
function suspend(
  editor: Editor,
  cause: Option,
  store: OptionStore,
  options: readonly Option[],
  isOn: boolean,
): void {
  const byCause = editor.state.get(setAside);
  const saved = byCause.get(cause) ?? new WeakMap<OptionStore, Suspended>();
  byCause.set(cause, saved);
  if (isOn) {
    if (!saved.has(store))
      saved.set(store, new Map(options.map((option) => [option, store.get(option)])));
    for (const option of options) store.set(option, OFF[option.type]);
    return;
  }
  for (const [option, value] of saved.get(store) ?? []) store.set(option, value);
  saved.delete(store);
}

export const suspensions = defineSetUp((editor) => {
  const forPaste = [
    opt.textwidth,
    opt.wrapmargin,
    opt.softtabstop,
    opt.varsofttabstop,
    opt.autoindent,
    opt.expandtab,
  ];
  const globalForPaste = [
    ...forPaste,
    opt.showmatch,
    opt.smarttab,
    opt.ruler,
    opt.revins,
    opt.hkmap,
  ];
  onOptionSet(editor, opt.paste, ({ value, previous }) => {
    const { options } = editor;
    suspend(editor, opt.paste, options, globalForPaste, value);
    for (const { options: store } of editor.buffers.all()) {
      // A buffer made during 'paste' gets what it would have had.
      const isNewcomer =
        previous && !value && !editor.state.get(setAside).get(opt.paste)?.has(store);
      if (isNewcomer) for (const option of forPaste) store.inherit(option, options);
      else suspend(editor, opt.paste, store, forPaste, value);
    }
  });
  onOptionSet(editor, opt.binary, (change) => {
    const forBinary = [opt.textwidth, opt.wrapmargin, opt.modeline, opt.expandtab];
    for (const store of storesOf(editor, change))
      suspend(editor, opt.binary, store, forBinary, change.value);
  });
});

export const compatibility = defineSetUp((editor) => {
  onOptionSet(editor, opt.compatible, ({ value: isVi }) => {
    for (const option of ALL_OPTIONS.filter(({ followsCompatible }) => followsCompatible)) {
      if (option.vi === undefined && !isVi) continue;
      const value = defaultOf(editor, option);
      editor.options.set(option, value);
      if (!isGlobalLocal(option)) localStore(editor, option).set(option, value);
    }
    editor.options.set(opt.backupcopy, defaultOf(editor, opt.backupcopy) as Bytes);
  });
});
