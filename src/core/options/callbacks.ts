// Options whose value is script: 'operatorfunc', 'indentexpr' and their kin.
import type { Bytes } from '../../foundations/text';
import { Funcref, type Value } from '../../foundations/values';
import type { Needs } from '../editor';
import type { Option } from '../optionTable';
import { localStore } from './read';

/** The function that an option names in the current window, or `undefined` if it is empty. */
export function optionCallback(
  editor: Needs<'layout' | 'options'>,
  option: Option<Bytes>,
): Funcref | undefined {
  const store = localStore(editor, option);
  const name = store.get(option);
  return name === '' ? undefined : (store.provenance(option)?.callback ?? new Funcref(name));
}

/** Evaluates the option as part of the script that set it; in the sandbox if a modeline did. */
export function evaluateOption(
  editor: Needs<'command' | 'evaluator' | 'layout' | 'options'>,
  option: Option<Bytes>,
): Value {
  return withOptionExpression(editor, option, (evaluate) => evaluate());
}

/** For an expression that `work` evaluates many times. */
export function withOptionExpression<T>(
  editor: Needs<'command' | 'evaluator' | 'layout' | 'options'>,
  option: Option<Bytes>,
  work: (evaluate: () => Value) => T,
): T {
  const store = localStore(editor, option);
  const provenance = store.provenance(option);
  const run = (): T => editor.evaluator.inOption(store.get(option), provenance?.origin, work);
  return provenance?.isInsecure ? editor.command.sandboxed(run) : run();
}
