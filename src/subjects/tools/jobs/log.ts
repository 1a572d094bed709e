// The log of channels; see `:help ch_logfile()`.
import type { Needs } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { attempt, diskPath } from '../../../core/system';
import { defineEngineState } from '../../../foundations/basics';
import { cannotOpenFile } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { arg, optional, types } from '../../../foundations/values';
import type { Channel } from './job';
import { handleParam } from './params';

const log = defineEngineState<{ path?: Bytes; start: number }>(() => ({ start: 0 }));

export const chLogfile = defineFunction({
  name: 'ch_logfile',
  params: [arg.string, optional(arg.string)],
  returns: types.void,
  isUnsafe: true,
  run([name, mode = 'a'], context) {
    const { host, state } = context;
    const path = name === '' ? undefined : diskPath(context, name);
    const write = (): boolean => (
      host.files.write(path as Bytes, '==== start log session ====\n', {
        append: !mode.includes('w'),
      }),
      true
    );
    if (path && !attempt(write)) throw cannotOpenFile(name);
    state.set(log, { path, start: host.clock.elapsed() });
  },
});

export function writeLog(
  { host, state }: Needs<'host' | 'state'>,
  channel: Channel | undefined,
  text: Bytes,
  direction = '',
): void {
  const { path, start } = state.get(log);
  if (!path) return;
  const time = ((host.clock.elapsed() - start) / 1000).toFixed(6).padStart(10);
  const line = `${time} ${direction}${channel ? `on ${channel.id}` : ''}: ${text}\n`;
  attempt(() => host.files.write(path, line, { append: true }));
}

export const chLog = defineFunction({
  name: 'ch_log',
  params: [arg.string, optional(handleParam)],
  returns: types.void,
  run: ([text, channel], editor) => writeLog(editor, channel, `ch_log(): ${text}`),
});
