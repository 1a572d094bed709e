// `:help channel-open`
import { checkTrusted, type Needs } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { diskPath } from '../../../core/system';
import { invalidArgument, invalidArgumentText } from '../../../foundations/errors';
import type { Address } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { arg, types } from '../../../foundations/values';
import { jobs } from './delivery';
import { cannotConnect, unknownHost } from './errors';
import { Channel, Job } from './job';
import { CHANNEL_OPTIONS, Options } from './options';
import { optionsParam } from './params';

/** The engine cannot be interrupted while it connects, so "for ever" has an end. */
const LONGEST_WAIT_MS = 30_000;

function parseAddress(context: Needs<'host' | 'state'>, text: Bytes): Address {
  if (text === 'unix:') throw invalidArgumentText('');
  if (text.startsWith('unix:')) return { path: diskPath(context, text.slice('unix:'.length)) };
  const [, inBrackets, name, digits] = /^(?:\[(.*)\]|([^:]*)):(\d+)$/s.exec(text) ?? [];
  const port = Number(digits);
  if (!(port > 0 && port < 65_536)) throw invalidArgumentText(text);
  return { host: inBrackets ?? name, port };
}

export const chOpen = defineFunction({
  name: 'ch_open',
  params: [arg.string, optionsParam],
  returns: types.channel,
  onError: () => new Channel(),
  isUnsafe: true,
  run([text, given], context) {
    checkTrusted(context);
    const address = parseAddress(context, text);
    const options = new Options(context, given, [...CHANNEL_OPTIONS, 'waittime']);
    if ((options.number('timeout') ?? 0) < 0) throw invalidArgument();
    const all = context.state.get(jobs);
    // Script never sees this job. It carries the connection's events as it would a process's.
    const carrier = new Job([]);
    const channel = new Channel(all.channelCount++, carrier, address);
    channel.in.mode = channel.out.mode = 'json';
    channel.err.isOpen = false;
    channel.configure(options);
    const waitMs = options.number('waittime') ?? 0;
    const id = context.host.processes.connect(address, waitMs < 0 ? LONGEST_WAIT_MS : waitMs);
    if (id === 'ENOENT') throw cannotConnect('No such file or directory');
    if (id === 'ENOTFOUND' || id === 'EAI_AGAIN') throw unknownHost();
    if (typeof id === 'string') return new Channel();
    all.active.set(id, Object.assign(carrier, { processId: id, status: 'run', channel }));
    return channel;
  },
});
