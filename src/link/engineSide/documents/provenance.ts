import type { ScriptOrigin } from '../../../core/editor';
import type { Context } from '../../../core/modes';
import type { Option, OptionStore } from '../../../core/optionTable';

export function isRuntimes(
  context: Pick<Context, 'environment' | 'script'>,
  { scriptId }: ScriptOrigin,
): boolean {
  const runtime = context.environment.get('VIMRUNTIME');
  return !!runtime && context.script.scripts.get(scriptId).path.startsWith(runtime);
}

/** Whether the user or their plugins set it, rather than nobody or the runtime's own files. */
export function isUsersChoice(
  context: Pick<Context, 'environment' | 'script'>,
  store: OptionStore,
  option: Option,
): boolean {
  const origin = store.provenance(option)?.origin;
  return !!origin && !isRuntimes(context, origin);
}
