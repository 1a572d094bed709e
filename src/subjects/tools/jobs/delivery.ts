// Takes in what jobs write, and hands it to callbacks, buffers and files whenever the engine waits.
import { type Editor, type Needs, runCallback } from '../../../core/editor';
import { attempt } from '../../../core/system';
import { defineEngineState } from '../../../foundations/basics';
import type { HostEvent } from '../../../foundations/host';
import { asciiLower, type Bytes, bytesToArray } from '../../../foundations/text';
import { Blob, encodeJson, List, toText, type Value } from '../../../foundations/values';
import { appendOutput } from './buffers';
import { answerId, hasHeaders, isStructured } from './framing';
import type { Channel, Job } from './job';
import { writeLog } from './log';
import { runRequest } from './requests';
import type { Stream } from './stream';

export const jobs = defineEngineState(() => ({
  /** Those that are running, or whose channel or callbacks are not done with. */
  active: new Map<number, Job>(),
  channelCount: 0,
  /** Output is only gathered, for `job_status()` and its kin, which call nothing back. */
  isHeld: false,
}));

export function send(editor: Needs<'host' | 'state'>, channel: Channel, data: Bytes): void {
  writeLog(editor, channel, `'${data}'`, 'SEND ');
  if (channel.job && data !== '') editor.host.processes.send(channel.job.processId, data);
}

export function closeInput({ host }: Needs<'host'>, channel: Channel): void {
  if (channel.in.isOpen && channel.job) host.processes.closeInput(channel.job.processId);
  channel.in.isOpen = false;
}

/** What a callback gets of a message. */
export function payload(message: Value, { mode }: Stream): Value {
  if (mode === 'blob') return new Blob(bytesToArray(toText(message)));
  return message instanceof List ? message.items[1] : message;
}

/** The job asks something of Vim. */
const isCommand = (message: Value): boolean =>
  message instanceof List && typeof message.items[0] === 'string';

function deliver(editor: Editor, channel: Channel, stream: Stream, message: Value): void {
  const { mode, buffer } = stream;
  if (isCommand(message)) {
    return runRequest(editor, (message as List).items, mode, (answer) =>
      send(editor, channel, answer),
    );
  }
  const id = answerId(message, mode);
  const isAnswer = stream === channel.out && (id > 0 || !isStructured(mode));
  const index = isAnswer ? channel.requests.findIndex((request) => request.id === id) : -1;
  const own = index < 0 ? undefined : channel.requests.splice(index, 1)[0].callback;
  if (!own && id > 0 && !hasHeaders(mode)) return;
  if (!own && buffer)
    appendOutput(
      editor,
      buffer,
      typeof message === 'string' ? message : encodeJson(message, mode === 'js'),
    );
  const callback = own ?? stream.callback ?? channel.callback;
  if (!callback) return;
  const args = [channel, payload(message, stream)];
  // Unlike a timer's, its exception reaches a `:try` around the `:sleep` that it came in.
  if (editor.evaluator.isInsideTry) deliverSoon(editor, channel.job);
  runCallback(editor, callback, args, editor.evaluator.isInsideTry);
}

function drain(editor: Editor, channel: Channel, stream: Stream): void {
  const hasTaker = (): boolean => Boolean(stream.callback ?? channel.callback ?? stream.buffer);
  const isAwaited = (id: number): boolean =>
    stream === channel.out && channel.requests.some((request) => request.id === id);
  const isTaken = (message: Value): boolean => {
    const id = answerId(message, stream.mode);
    return (
      isCommand(message) ||
      isAwaited(id) ||
      (hasTaker() && (id <= 0 || hasHeaders(stream.mode) || !channel.keepsAll))
    );
  };
  while (stream.readers === 0 && (isStructured(stream.mode) || hasTaker() || isAwaited(0))) {
    const message = stream.take(isTaken);
    if (message === undefined) break;
    deliver(editor, channel, stream, message);
  }
  const mayBeRead =
    stream.readers > 0 || channel.keepsAll || channel.closeCallback || hasTaker() || isAwaited(0);
  if (!mayBeRead && !isStructured(stream.mode)) stream.discard();
}

export function reportExit(
  editor: Needs<'command' | 'evaluator' | 'messages' | 'state'>,
  job: Job,
): void {
  const { exitCallback } = job;
  if (job.status !== 'dead' || !exitCallback) return;
  job.exitCallback = undefined;
  runCallback(editor, exitCallback, [job, job.exitValue]);
}

function deliverAll(editor: Editor, job: Job): void {
  const { channel } = job;
  if (channel) for (const stream of [channel.out, channel.err]) drain(editor, channel, stream);
  const isOver =
    !channel || [channel.out, channel.err].every(({ isOpen, readers }) => !isOpen && readers === 0);
  if (channel && isOver && job.status === 'dead') channel.in.isOpen = false;
  const closeCallback = isOver && channel?.closeCallback;
  if (closeCallback) {
    closeInput(editor, channel);
    channel.closeCallback = undefined;
    runCallback(editor, closeCallback, [channel]);
  }
  reportExit(editor, job);
  const isDone = isOver && job.status === 'dead';
  if (isDone && editor.state.get(jobs).active.delete(job.processId)) job.screen?.settle();
}

/** For what was gathered while nothing could be called back. */
function deliverSoon(editor: Editor, job: Job | undefined): void {
  if (job) editor.events.schedule(0, () => deliverAll(editor, job));
}

function gather(editor: Needs<'host' | 'state'>, job: Job, event: HostEvent): void {
  const { host } = editor;
  const { channel } = job;
  if (event.type === 'processExit') {
    job.status = 'dead';
    job.exitValue = event.signal ? -1 : event.status;
    job.signal = asciiLower(event.signal?.slice('SIG'.length) ?? '');
    job.screen?.ended();
  } else if (event.type === 'processClosed' && channel) {
    channel[event.stream].isOpen = false;
  } else if (event.type === 'processOutput' && channel) {
    const stream = channel[event.stream].io === 'out' ? channel.out : channel[event.stream];
    const { path } = stream;
    writeLog(editor, channel, `'${event.data}'`, 'RECV ');
    if (job.screen && !stream.buffer) {
      job.screen.write(event.data);
      if (!(stream.callback ?? channel.callback)) return;
    }
    if (path) attempt(() => host.files.write(path, event.data, { append: true }));
    else if (stream.isOpen) stream.pending += event.data;
  }
}

export function receive(editor: Editor, event: HostEvent): void {
  const { active, isHeld } = editor.state.get(jobs);
  const job =
    event.type.startsWith('process') && 'id' in event ? active.get(event.id as number) : undefined;
  try {
    if (!job) return;
    gather(editor, job, event);
    (isHeld ? deliverSoon : deliverAll)(editor, job);
  } finally {
    // Only now may more be read, so a job cannot write faster than its callbacks take it.
    if (event.type === 'processOutput') {
      const readOn = (): void => editor.host.processes.acknowledge(event);
      editor.events.schedule(0, () => (job?.screen ? job.screen.whenReady(readOn) : readOn()));
    }
  }
}

/** Takes in what has arrived from jobs, and leaves all else for the next wait. */
export function poll(editor: Needs<'events' | 'state'>): void {
  const { events, state } = editor;
  const all = state.get(jobs);
  all.isHeld = true;
  if (all.active.size > 0) events.deliverArrived(({ type }) => type.startsWith('process'));
  all.isHeld = false;
}

/** Waits for `take` to give something, while the stream's messages go to no callback. */
export function awaitMessage(
  editor: Editor,
  channel: Channel,
  stream: Stream,
  timeoutMs: number,
  take: () => Value | undefined,
): Value | undefined {
  let message: Value | undefined;
  stream.readers++;
  try {
    const isDone = (): boolean => {
      // The job may need its own request answered before it answers ours, as coc.nvim does.
      for (let command; isStructured(stream.mode) && (command = stream.take(isCommand));)
        deliver(editor, channel, stream, command);
      return message !== undefined || (message = take()) !== undefined || !stream.isOpen;
    };
    editor.events.waitUntil(isDone, { timeoutMs });
    return message;
  } finally {
    stream.readers--;
    deliverSoon(editor, channel.job);
  }
}
