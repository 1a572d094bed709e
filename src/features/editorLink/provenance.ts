import type { ScriptOrigin } from '../../editor/evaluator';
import type { Option } from '../../options/option';
import type { OptionStore } from '../../options/store';
import type { Context } from '../declare';

export function isRuntimes(context: Context, { scriptId }: ScriptOrigin): boolean {
  const runtime = context.environment.get('VIMRUNTIME');
  return !!runtime && context.script.scripts.get(scriptId).path.startsWith(runtime);
}

/** Whether the user or their plugins set it, rather than nobody or the runtime's own files. */
export function isUsersChoice(context: Context, store: OptionStore, option: Option): boolean {
  const origin = store.provenance(option)?.origin;
  return !!origin && !isRuntimes(context, origin);
}
