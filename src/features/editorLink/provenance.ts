import type { Option } from '../../options/option';
import type { OptionStore } from '../../options/store';
import type { Context } from '../declare';

/** Whether the user or their plugins set it, rather than nobody or the runtime's own files. */
export function isUsersChoice(context: Context, store: OptionStore, option: Option): boolean {
  const origin = store.provenance(option)?.origin;
  const runtime = context.environment.get('VIMRUNTIME');
  return (
    !!origin && !(runtime && context.script.scripts.get(origin.scriptId).path.startsWith(runtime))
  );
}
