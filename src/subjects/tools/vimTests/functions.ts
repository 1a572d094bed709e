// The `test_*()` functions, but for `test_override()`; see `:help test-functions-details`.
import { randomSeed } from '../../../core/editor';
import { defineEngineState, defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  asNull,
  Blob,
  Dict,
  isTrue,
  List,
  NULL_CHANNEL,
  NULL_FUNCTION,
  NULL_JOB,
  NULL_PARTIAL,
  NULL_STRING,
  optional,
  strict,
  Tuple,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import { defineTestFunction } from './declare';

const collectingNeedsTesting = defineError(
  1142,
  () => 'Calling test_garbagecollect_now() while v:testing is not set',
);

const NULLS: Readonly<Record<string, readonly [Type, () => Value]>> = {
  blob: [types.blob, () => asNull(new Blob())],
  channel: [types.channel, () => NULL_CHANNEL],
  dict: [types.dict(types.any), () => asNull(new Dict())],
  function: [types.func, () => NULL_FUNCTION],
  job: [types.job, () => NULL_JOB],
  list: [types.list(types.any), () => asNull(new List())],
  partial: [types.func, () => NULL_PARTIAL],
  string: [types.string, () => NULL_STRING],
  tuple: [types.tuple, () => asNull(new Tuple())],
};

export const nulls = Object.entries(NULLS).map(([kind, [returns, run]]) =>
  defineTestFunction({ name: `test_null_${kind}`, params: [], returns, run }),
);

export const collectors = ['now', 'soon'].map((when) =>
  defineTestFunction({
    name: `test_garbagecollect_${when}`,
    params: [],
    returns: types.void,
    noEffect: 'JavaScript collects garbage by itself',
    run(_args, { vimVariables }) {
      if (when === 'now' && !isTrue(vimVariables.get('testing') ?? 0))
        throw collectingNeedsTesting();
    },
  }),
);

const ignoredTexts = defineEngineState<Bytes[]>(() => []);

export const testIgnoreError = defineTestFunction({
  name: 'test_ignore_error',
  params: [strict(arg.string)],
  returns: types.void,
  run([text], { messages, state }) {
    const texts = text === 'RESET' ? [] : [...state.get(ignoredTexts), text];
    state.set(ignoredTexts, texts);
    messages.dropsError = ({ message }) => texts.some((each) => message.includes(each));
  },
});

export const testSettime = defineTestFunction({
  name: 'test_settime',
  params: [arg.number],
  returns: types.void,
  run([seconds], { buffers, host }) {
    buffers.surroundings.now = () => seconds * 1000 || host.clock.now();
  },
});

export const testSrandSeed = defineTestFunction({
  name: 'test_srand_seed',
  params: [optional(arg.number)],
  returns: types.void,
  run([seed], { state }) {
    if (seed === undefined) state.delete(randomSeed);
    else state.set(randomSeed, { next: () => seed });
  },
});

export const testAutochdir = defineTestFunction({
  name: 'test_autochdir',
  params: [],
  returns: types.void,
  noEffect: "'autochdir' works during start-up anyway",
  run() {},
});
