// 'paste', 'binary' and 'compatible', each of which overrides many other options.
import { defineEngineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import { defineSetUp } from '../modes';
import * as opt from '../optionTable';
import {
  ALL_OPTIONS,
  isGlobalLocal,
  type Option,
  type OptionStore,
  type OptionValue,
} from '../optionTable';
import { defaultOf } from './defaults';
import { onOptionSet, storesOf } from './hooks';
import { localStore } from './read';

type Suspended = Map<Option, OptionValue>;

/** The values that 'paste' and 'binary' have set aside, for each store. */
const setAside = defineEngineState(() => new Map<Option, WeakMap<OptionStore, Suspended>>());

const OFF = { boolean: false, number: 0, string: '' };

/** While `cause` is on in `store`, the options are off there; afterwards they are as they were. */
function suspend(
  editor: Needs<'state'>,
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
