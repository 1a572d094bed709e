// On macOS, a held letter shows its accents instead of repeating, unless the application opts out.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

const OFFERED = 'offered.keyRepeat';
const PREFERENCE = 'ApplePressAndHoldEnabled';

interface Memory {
  get(key: string): unknown;
  update(key: string, value: unknown): PromiseLike<void>;
}

/** Gives nothing if it fails, as it does for a preference that is not set. */
const defaults = (...args: string[]): Promise<string | undefined> =>
  promisify(execFile)('defaults', args).then(
    ({ stdout }) => stdout.replace(/\n$/, ''),
    () => undefined,
  );

/** `appRoot` is `Contents/Resources/app` in the bundle of the running editor, which may be a fork of VS Code. */
export async function offerKeyRepeat(
  { appName, appRoot }: { readonly appName: string; readonly appRoot: string },
  memory: Memory,
  ask: (message: string, ...actions: string[]) => PromiseLike<string | undefined>,
): Promise<void> {
  if (memory.get(OFFERED)) return;
  const bundle = await defaults('read', path.join(appRoot, '../../Info'), 'CFBundleIdentifier');
  if (!bundle) return;
  const value =
    (await defaults('read', bundle, PREFERENCE)) ?? (await defaults('read', '-g', PREFERENCE));
  if (value === '0') return;
  await memory.update(OFFERED, true);
  const question = `Holding j does not repeat it, because macOS offers accents instead. Change that for ${appName}?`;
  if (!(await ask(question, 'Repeat Keys'))) return;
  const change = ['write', bundle, PREFERENCE, '-bool', 'false'];
  const isDone = (await defaults(...change)) !== undefined;
  await ask(
    isDone
      ? `Keys repeat once you have quit ${appName} and opened it again.`
      : `That failed. Run this in a terminal: defaults ${change.join(' ')}`,
  );
}
