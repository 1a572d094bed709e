import type { Bytes } from '../../foundations/text';
import { isChanged } from '../buffers';
import type { Editor } from '../editor';
import { type Window, windowDefaults } from '../model';
import * as opt from '../optionTable';
import {
  isGlobalLocal,
  isWindowOption,
  type Option,
  type OptionStore,
  type OptionValue,
  type Provenance,
} from '../optionTable';

/** `:set` and `&name`, `:setlocal` and `&l:name`, or `:setglobal` and `&g:name`. */
export type Reach = 'both' | 'local' | 'global';

type Stores = Pick<Editor, 'options' | 'layout'>;

export function localStore(editor: Stores, option: Option, window?: Window): OptionStore {
  if (option.scope === 'global') return editor.options;
  const owner = window ?? editor.layout.currentWindow;
  return isWindowOption(option) ? owner.options : owner.buffer.options;
}

export function globalStore(editor: Stores, option: Option): OptionStore {
  return option.scope === 'window' ? windowDefaults(editor.layout.currentWindow) : editor.options;
}

/** What a global-local option shows locally while it follows the global value. */
export function unsetValue(option: Option): OptionValue {
  return option.type === 'string' ? '' : (option.unset ?? -1);
}

/** A global-local boolean that is not set locally reads as -1 there. */
export function readOption(editor: Stores, option: Option, reach: Reach = 'both'): OptionValue {
  if (reach === 'global') return globalStore(editor, option).get(option);
  if (option === opt.modified) return isChanged(editor.layout.currentBuffer);
  const store = localStore(editor, option);
  if (reach === 'local' && isGlobalLocal(option)) return store.own(option) ?? unsetValue(option);
  return store.get(option);
}

/** As legacy script reads `&name`: a boolean is 0 or 1. */
export function optionAsValue(editor: Stores, option: Option, reach?: Reach): number | Bytes {
  const value = readOption(editor, option, reach);
  if (option === opt.key) return value === '' ? '' : '*****';
  return typeof value === 'boolean' ? Number(value) : value;
}

export function provenanceOf(
  editor: Stores,
  option: Option,
  reach?: Reach,
): Provenance | undefined {
  return (reach === 'global' ? globalStore : localStore)(editor, option).provenance(option);
}
