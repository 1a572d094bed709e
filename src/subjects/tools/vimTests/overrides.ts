// `:help test_override()`
import { starting } from '../../../core/editor';
import type { Context } from '../../../core/modes';
import { defineEngineState } from '../../../foundations/basics';
import { invalidArgumentText } from '../../../foundations/errors';
import { arg, strict, types } from '../../../foundations/values';
import { vim9Hooks } from '../../../script/vim9';
import { defineTestFunction } from './declare';

const EFFECTS: Readonly<Record<string, (context: Context, isOn: boolean) => void>> = {
  autoload({ state }, isOn) {
    state.get(vim9Hooks).autoloadImported = isOn ? (load) => load() : undefined;
  },
  char_avail({ input }, isOn) {
    input.showsEveryKey = isOn;
  },
  defcompile({ state }, isOn) {
    state.get(vim9Hooks).functionDefined = isOn ? (compile) => compile() : undefined;
  },
  // A test that runs during start-up asks to be treated as if that were over.
  starting({ state }, isOn) {
    state.get(starting).isUnderWay = !isOn;
  },
  unreachable({ state }, isOn) {
    state.get(vim9Hooks).allowsUnreachableCode = isOn;
  },
};

/** These steer Vim's drawing and its C code, which have no counterpart here. */
const WITHOUT_EFFECT = `alloc_lines nfa_fail no_query_mouse no_wait_return redraw redraw_flag
  term_props ui_delay uptime vterm_title`.split(/\s+/);

const switchedOn = defineEngineState(() => new Set<string>());

function override(context: Context, name: string, isOn: boolean): void {
  const names = context.state.get(switchedOn);
  if (names.has(name) === isOn) return;
  if (isOn) names.add(name);
  else names.delete(name);
  EFFECTS[name](context, isOn);
}

export const testOverride = defineTestFunction({
  name: 'test_override',
  params: [strict(arg.string), strict(arg.number)],
  returns: types.void,
  methodArgument: 2,
  run([name, value], context) {
    if (name === 'ALL') for (const each of Object.keys(EFFECTS)) override(context, each, false);
    else if (Object.hasOwn(EFFECTS, name)) override(context, name, value !== 0);
    else if (!WITHOUT_EFFECT.includes(name)) throw invalidArgumentText(name);
  },
});
