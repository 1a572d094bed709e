// The functions that Vim has for testing scripts, and itself.
import { collectingNeedsTesting, noCoffee, teapot } from '../../base/errors/builtins';
import { invalidArgumentText } from '../../base/errors/common';
import { starting } from '../../editor/starting';
import { testOverrides } from '../../editor/testOverrides';
import { isTrue } from '../../value/coerce';
import { arg, optional } from '../../value/params';
import { strict } from '../../value/strictParams';
import { type Type, types } from '../../value/type';
import { asNull, Blob, Dict, List, NULL_FUNCTION, NULL_PARTIAL } from '../../value/value';
import { NULL_STRING, Tuple, type Value } from '../../value/value';
import { defineFunction } from '../declare';

const NULLS: Readonly<Record<string, readonly [Type, () => Value]>> = {
  blob: [types.blob, () => asNull(new Blob())],
  dict: [types.dict(types.any), () => asNull(new Dict())],
  function: [types.func, () => NULL_FUNCTION],
  list: [types.list(types.any), () => asNull(new List())],
  partial: [types.func, () => NULL_PARTIAL],
  string: [types.string, () => NULL_STRING],
  tuple: [types.tuple, () => asNull(new Tuple())],
};

export const nulls = Object.entries(NULLS).map(([kind, [returns, run]]) =>
  defineFunction({ name: `test_null_${kind}`, params: [], returns, run }),
);

const OVERRIDES = `alloc_lines autoload char_avail defcompile nfa_fail no_query_mouse no_wait_return
  redraw redraw_flag starting term_props ui_delay unreachable uptime vterm_title`.split(/\s+/);

export const testOverride = defineFunction({
  name: 'test_override',
  params: [strict(arg.string), strict(arg.number)],
  returns: types.void,
  methodArgument: 2,
  run([name, value], { state }) {
    const overrides = state.get(testOverrides);
    const wasStarting = overrides.has('starting');
    if (name === 'ALL') overrides.clear();
    else if (!OVERRIDES.includes(name)) throw invalidArgumentText(name);
    else if (value !== 0) overrides.add(name);
    else overrides.delete(name);
    // A test that runs during start-up asks to be treated as if that were over.
    if (overrides.has('starting') !== wasStarting) state.get(starting).isUnderWay = wasStarting;
  },
});

const noEffect = 'JavaScript collects garbage by itself';

export const garbagecollect = defineFunction({
  name: 'garbagecollect',
  params: [optional(arg.bool)],
  returns: types.void,
  methodArgument: false,
  noEffect,
  run() {},
});

export const collectors = ['now', 'soon'].map((when) =>
  defineFunction({
    name: `test_garbagecollect_${when}`,
    params: [],
    returns: types.void,
    noEffect,
    run(_args, { vimVariables }) {
      if (when === 'now' && !isTrue(vimVariables.get('testing') ?? 0))
        throw collectingNeedsTesting();
    },
  }),
);

export const testIgnoreError = defineFunction({
  name: 'test_ignore_error',
  params: [strict(arg.string)],
  returns: types.void,
  run([text], { messages }) {
    messages.ignoredTexts = text === 'RESET' ? [] : [...messages.ignoredTexts, text];
  },
});

export const errTeapot = defineFunction({
  name: 'err_teapot',
  params: [optional(arg.any)],
  returns: types.number,
  run([isCoffee]) {
    throw isCoffee !== undefined && isTrue(isCoffee) ? noCoffee() : teapot();
  },
});
