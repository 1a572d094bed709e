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
  const store = localStore(editor, option);
  const { origin, isInsecure } = store.provenance(option) ?? {};
  const evaluate = (): Value => editor.evaluator.evaluateOption(store.get(option), origin);
  return isInsecure ? editor.command.sandboxed(evaluate) : evaluate();
}
