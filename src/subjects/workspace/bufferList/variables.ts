// The variables and options of another buffer, window or tab page.
import { findBuffer, takeFirstOptions, withBuffer, withWindow } from '../../../core/buffers';
import {
  checkTrusted,
  type Editor,
  findTab,
  findTabWindow,
  type Needs,
} from '../../../core/editor';
import type { Window } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import { assignOption, optionAsValue, type Reach } from '../../../core/options';
import {
  ALL_OPTIONS,
  findOption,
  isBufferOption,
  isWindowOption,
  type Option,
} from '../../../core/optionTable';
import { illegalVariableName } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { arg, Dict, optional, types, type Value } from '../../../foundations/values';
import { bufferScope, storeEntry } from '../../../script/runtime';

const REACHES: Readonly<Record<string, Reach>> = { 'l:': 'local', 'g:': 'global' };

function optionsNamed(
  editor: Needs<'layout' | 'options'>,
  name: Bytes,
  belongs: (option: Option) => boolean,
): Value | undefined {
  if (name === '&') {
    const options = ALL_OPTIONS.filter(belongs);
    return Dict.of(
      Object.fromEntries(
        options.map((option) => [option.name, optionAsValue(editor, option, 'local')]),
      ),
    );
  }
  const reach = REACHES[name.slice(1, 3)];
  const option = findOption(name.slice(reach ? 3 : 1));
  return option && optionAsValue(editor, option, reach);
}

const variableIn = (scope: Dict, name: Bytes): Value | undefined =>
  name === '' ? scope : scope.get(name);

function windowValue(editor: Editor, window: Window | undefined, name: Bytes): Value | undefined {
  if (!window || name[0] !== '&') return window && variableIn(window.variables, name);
  return withWindow(editor, window, () => optionsNamed(editor, name, isWindowOption));
}

function setWindowValue(
  editor: Editor,
  window: Window | undefined,
  name: Bytes,
  value: Value,
): void {
  checkTrusted(editor);
  if (!window) return;
  if (name[0] !== '&') return setVariable(window.variables, 'w:', name, value);
  const assign = (): void => assignOption(editor, name.slice(1), value, 'local');
  if (window === editor.layout.currentWindow) assign();
  else withWindow(editor, window, () => editor.autocommands.blocked(assign));
}

function setVariable(scope: Dict, prefix: Bytes, name: Bytes, value: Value): void {
  if (!/^[\w#]+$/.test(name)) throw illegalVariableName(prefix + name);
  storeEntry(scope, name, value, prefix + name);
}

/** A value of `v:null` is a value, so `??` will not do. */
const orElse = (value: Value | undefined, fallback: Value = ''): Value =>
  value === undefined ? fallback : value;

export const getbufvar = defineFunction({
  name: 'getbufvar',
  params: [arg.buffer, arg.string, optional(arg.any)],
  returns: types.any,
  onError: '',
  run([which, name, fallback], editor) {
    const buffer = findBuffer(editor, which);
    if (!buffer || name[0] !== '&')
      return orElse(buffer && variableIn(bufferScope(buffer), name), fallback);
    // Nothing runs meanwhile, so the window can lend itself to the buffer.
    const window = editor.layout.currentWindow;
    const shown = window.buffer;
    window.buffer = buffer;
    const value = optionsNamed(editor, name, isBufferOption);
    window.buffer = shown;
    return orElse(value, fallback);
  },
});

export const setbufvar = defineFunction({
  name: 'setbufvar',
  params: [arg.buffer, arg.string, arg.any],
  returns: types.void,
  methodArgument: 3,
  run([which, name, value], editor) {
    checkTrusted(editor);
    const buffer = findBuffer(editor, which);
    if (!buffer) return;
    if (name[0] !== '&') return void setVariable(bufferScope(buffer), 'b:', name, value);
    takeFirstOptions(editor, buffer);
    withBuffer(editor, buffer, () => assignOption(editor, name.slice(1), value, 'local'));
  },
});

export const getwinvar = defineFunction({
  name: 'getwinvar',
  params: [arg.number, arg.string, optional(arg.any)],
  returns: types.any,
  onError: '',
  run: ([window, name, fallback], editor) =>
    orElse(windowValue(editor, findTabWindow(editor, window, 0), name), fallback),
});

export const gettabwinvar = defineFunction({
  name: 'gettabwinvar',
  params: [arg.number, arg.number, arg.string, optional(arg.any)],
  returns: types.any,
  onError: '',
  run: ([tab, window, name, fallback], editor) =>
    orElse(windowValue(editor, findTabWindow(editor, window, tab), name), fallback),
});

export const setwinvar = defineFunction({
  name: 'setwinvar',
  params: [arg.number, arg.string, arg.any],
  returns: types.void,
  methodArgument: 3,
  run: ([window, name, value], editor) =>
    setWindowValue(editor, findTabWindow(editor, window), name, value),
});

export const settabwinvar = defineFunction({
  name: 'settabwinvar',
  params: [arg.number, arg.number, arg.string, arg.any],
  returns: types.void,
  methodArgument: 4,
  run: ([tab, window, name, value], editor) =>
    setWindowValue(editor, findTabWindow(editor, window, tab), name, value),
});

export const gettabvar = defineFunction({
  name: 'gettabvar',
  params: [arg.number, arg.string, optional(arg.any)],
  returns: types.any,
  onError: '',
  run([number, name, fallback], editor) {
    const tab = findTab(editor, number);
    return orElse(tab && variableIn(tab.variables, name), fallback);
  },
});

export const settabvar = defineFunction({
  name: 'settabvar',
  params: [arg.number, arg.string, arg.any],
  returns: types.void,
  methodArgument: 3,
  run([number, name, value], editor) {
    checkTrusted(editor);
    const tab = findTab(editor, number);
    if (tab) setVariable(tab.variables, 't:', name, value);
  },
});
