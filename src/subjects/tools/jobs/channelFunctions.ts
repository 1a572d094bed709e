// `:help channel-functions-details`
import type { Editor } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { invalidArgument, notAvailable } from '../../../foundations/errors';
import { asciiUpper, type Bytes, bytesFromArray, bytesToArray } from '../../../foundations/text';
import {
  arg,
  Blob,
  Dict,
  List,
  needsDict,
  NONE,
  NULL_JOB,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { awaitMessage, closeInput, payload, poll, send } from './delivery';
import * as errors from './errors';
import { answerId, frame, hasHeaders, isStructured } from './framing';
import { Channel, type Part, PARTS } from './job';
import { CHANNEL_OPTIONS, Options, TIMEOUT_OPTIONS } from './options';
import { handleParam, optionsParam } from './params';

function requireOpen(channel: Channel): Channel {
  if (channel.status() !== 'open') throw errors.channelNotOpen();
  return channel;
}

export const chStatus = defineFunction({
  name: 'ch_status',
  params: [handleParam, optionsParam],
  returns: types.string,
  run([channel, given], context) {
    poll(context);
    return channel.status(new Options(context, given, ['part']).text<Part>('part'));
  },
});

export const chCanread = defineFunction({
  name: 'ch_canread',
  params: [handleParam],
  returns: types.numberBool,
  run([channel], context) {
    poll(context);
    return Number(channel.out.hasUnread || channel.err.hasUnread);
  },
});

export const chCloseIn = defineFunction({
  name: 'ch_close_in',
  params: [handleParam],
  returns: types.void,
  run: ([channel], context) => closeInput(context, requireOpen(channel)),
});

export const chClose = defineFunction({
  name: 'ch_close',
  params: [handleParam],
  returns: types.void,
  run([channel], context) {
    closeInput(context, requireOpen(channel));
    channel.closeCallback = undefined;
    for (const stream of [channel.out, channel.err]) {
      stream.isOpen = false;
      stream.discard();
    }
  },
});

export const chSetoptions = defineFunction({
  name: 'ch_setoptions',
  params: [handleParam, arg.oneOf('dict')],
  returns: types.void,
  run: ([channel, given], context) =>
    channel.configure(new Options(context, given, CHANNEL_OPTIONS)),
});

export const chGetjob = defineFunction({
  name: 'ch_getjob',
  params: [handleParam],
  returns: types.job,
  run: ([channel]) => (channel.address ? undefined : channel.job) ?? NULL_JOB,
});

export const chGetbufnr = defineFunction({
  name: 'ch_getbufnr',
  params: [handleParam, arg.string],
  returns: types.number,
  onError: -1,
  run: ([channel, part]) =>
    (PARTS.includes(part as Part) ? channel[part as Part].buffer?.number : undefined) ?? -1,
});

export const chInfo = defineFunction({
  name: 'ch_info',
  params: [handleParam],
  returns: types.dict(types.any),
  run([channel]) {
    if (channel.isNull) return new Dict();
    const info = Dict.of({ id: channel.id, status: channel.status() });
    const { address } = channel;
    if (address && 'path' in address) info.set('path', address.path);
    else if (address) {
      info.set('hostname', address.host);
      info.set('port', address.port);
    }
    for (const part of address ? (['out'] as const) : (['out', 'err', 'in'] as const)) {
      const { mode, timeoutMs } = channel[part];
      const [prefix, io] = address ? ['sock', 'socket'] : [part, channel[part].io];
      const fields = {
        status: channel.status(part),
        mode: asciiUpper(mode),
        io,
        timeout: timeoutMs,
      };
      for (const [name, value] of Object.entries(fields)) info.set(`${prefix}_${name}`, value);
    }
    return info;
  },
});

export const readers = (['read', 'readraw', 'readblob'] as const).map((name) =>
  defineFunction({
    name: `ch_${name}`,
    params: [handleParam, optionsParam],
    returns: name === 'readblob' ? types.blob : name === 'read' ? types.any : types.string,
    onError: '',
    run([channel, given], context) {
      const options = new Options(context, given, [...TIMEOUT_OPTIONS, 'part', 'id']);
      const stream =
        channel[options.text<Part>('part') ?? (channel.out.io === 'pipe' ? 'out' : 'err')];
      if (!stream.hasUnread) requireOpen(channel);
      const id = options.number('id');
      const isWanted = (message: Value): boolean =>
        id === undefined || answerId(message, stream.mode) === id;
      const take = (): Value | undefined =>
        name === 'read' ? stream.take(isWanted) : stream.takeRaw();
      const message = awaitMessage(
        context,
        channel,
        stream,
        options.number('timeout') ?? stream.timeoutMs,
        take,
      );
      if (name === 'readblob') return new Blob(bytesToArray(toText(message ?? '')));
      if (name === 'read' && isStructured(stream.mode)) return message ?? NONE;
      return name === 'read' ? payload(message ?? '', stream) : (message ?? '');
    },
  }),
);

/** Sends what `data` gives, which also says what id the answer will have. */
function request(
  context: Editor,
  channel: Channel,
  name: string,
  given: Value | undefined,
  data: (wantsAnswer: boolean) => [Bytes, number],
): [Options, number] {
  const options = new Options(context, given, ['callback', ...TIMEOUT_OPTIONS]);
  const callback = options.callback('callback');
  const waits = name.startsWith('ch_eval');
  if (callback && waits) throw errors.callbackNotAllowed(name);
  const [text, id] = data(waits || callback !== undefined);
  if (!channel.in.isOpen) throw errors.notConnected(name);
  if (callback && !callback.isNull) channel.requests.push({ id, callback });
  send(context, channel, text);
  return [options, id];
}

export const rawSenders = ['ch_sendraw', 'ch_evalraw'].map((name) =>
  defineFunction({
    name,
    params: [handleParam, arg.oneOf('string', 'blob'), optionsParam],
    returns: name === 'ch_evalraw' ? types.any : types.void,
    onError: '',
    run([channel, data, given], context) {
      const text = data instanceof Blob ? bytesFromArray(data.bytes) : toText(data);
      const [options] = request(context, requireOpen(channel), name, given, () => [text, 0]);
      if (name === 'ch_sendraw') return '';
      const { out } = channel;
      const take = (): Value | undefined => (out.mode === 'nl' ? out.take() : out.takeRaw());
      return (
        awaitMessage(context, channel, out, options.number('timeout') ?? out.timeoutMs, take) ?? ''
      );
    },
  }),
);

function numbered(channel: Channel, message: Value, wantsAnswer: boolean): [Bytes, number] {
  const { mode } = channel.in;
  if (!hasHeaders(mode))
    return [frame(new List([++channel.lastRequestId, message]), mode), channel.lastRequestId];
  if (!(message instanceof Dict)) throw needsDict(2);
  const key = mode === 'dap' ? 'seq' : 'id';
  if (typeof (message.get(key) ?? 0) !== 'number' && wantsAnswer) throw invalidArgument();
  if (wantsAnswer || mode === 'dap') message.set(key, ++channel.lastRequestId);
  if (mode === 'lsp' && !message.has('jsonrpc')) message.set('jsonrpc', '2.0');
  return [frame(message, mode), wantsAnswer || mode === 'dap' ? channel.lastRequestId : 0];
}

export const expressionSenders = ['ch_sendexpr', 'ch_evalexpr'].map((name) =>
  defineFunction({
    name,
    params: [handleParam, arg.any, optionsParam],
    returns: types.any,
    onError: '',
    run([channel, message, given], context) {
      const { out } = requireOpen(channel);
      if (!isStructured(channel.in.mode)) throw errors.channelNotStructured();
      const [options, id] = request(context, channel, name, given, (wantsAnswer) =>
        numbered(channel, message, wantsAnswer),
      );
      if (name === 'ch_sendexpr')
        return hasHeaders(out.mode) ? Dict.of({ id: id || undefined }) : '';
      const take = (): Value | undefined => out.take((each) => answerId(each, out.mode) === id);
      const answer = awaitMessage(
        context,
        channel,
        out,
        options.number('timeout') ?? out.timeoutMs,
        take,
      );
      return answer === undefined ? (hasHeaders(out.mode) ? new Dict() : '') : payload(answer, out);
    },
  }),
);

export const chListen = defineFunction({
  name: 'ch_listen',
  params: [arg.string, optionsParam],
  returns: types.channel,
  onError: () => new Channel(),
  unavailable: 'Vimbue listens on no port',
  run() {
    throw notAvailable('ch_listen()');
  },
});
