import type { ScriptOrigin } from '../../../core/editor';
import type { Context } from '../../../core/modes';
import type { Option, OptionStore } from '../../../core/optionTable';
import { relativeTo } from '../../../core/system';

export function isRuntimes(
  context: Pick<Context, 'environment' | 'host' | 'options' | 'script'>,
  { scriptId }: ScriptOrigin,
): boolean {
  const runtime = context.environment.get('VIMRUNTIME');
  const { path, sourcedAs = path } = context.script.scripts.get(scriptId);
  return !!runtime && [path, sourcedAs].some((name) => relativeTo(context, name, runtime));
}

/** Whether the user or their plugins set it, rather than nobody or the runtime's own files. */
export function isUsersChoice(
  context: Pick<Context, 'environment' | 'host' | 'options' | 'script'>,
  store: OptionStore,
  option: Option,
): boolean {
  const origin = store.provenance(option)?.origin;
  return !!origin && !isRuntimes(context, origin);
}
