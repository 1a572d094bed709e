// Starting and stopping a job.
import { type Editor, type Needs } from '../../../core/editor';
import {
  attempt,
  childEnvironment,
  currentDirectory,
  diskPath,
  isDirectory,
  newEnvironment,
  pathSyntax,
  windowsLaunch,
} from '../../../core/system';
import { cannotOpenFile, invalidArgument, invalidValueFor } from '../../../foundations/errors';
import type { ProcessRequest, TerminalSize } from '../../../foundations/host';
import { asciiUpper, type Bytes } from '../../../foundations/text';
import { type Dict, List, toText, type Value } from '../../../foundations/values';
import { asInput, inputBuffer, outputBuffer } from './buffers';
import { closeInput, jobs, send } from './delivery';
import { fileNameMissing } from './errors';
import { Channel, Job, type JobScreen, PARTS } from './job';
import type { Io, Options } from './options';
import { onPty } from './pty';

const SIGNALS: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(
    ['term', 'hup', 'quit', 'int', 'kill', 'winch'].map((name) => [name, name]),
  ),
  ...{ '': 'term', 1: 'hup', 2: 'int', 3: 'quit', 9: 'kill', 10: 'usr1', 12: 'usr2', 15: 'term' },
};

export function argvOf(command: Value): Bytes[] {
  if (!(command instanceof List) && typeof command !== 'string') throw invalidArgument();
  const words = (text: Bytes): Bytes[] =>
    (text.match(/(?:"(?:\\.|[^"])*"?|\\.|[^ \t])+/gs) ?? []).map((word) =>
      word.replace(/\\(["\\ \t])|"/g, '$1'),
    );
  const argv = command instanceof List ? command.items.map(toText) : words(command);
  if (!/[^ \t]/.test(argv[0] ?? '')) throw invalidArgument();
  return argv;
}

/** Gives all of the job's input, if that does not come from script. */
function connect(context: Editor, channel: Channel, options: Options): Bytes | undefined {
  const { files } = context.host;
  let input: Bytes | undefined;
  for (const part of PARTS) {
    const stream = channel[part];
    const name = options.text(`${part}_name`);
    stream.io = options.text<Io>(`${part}_io`) ?? 'pipe';
    if (stream.io === 'file' && !name) throw fileNameMissing();
    const path = stream.io === 'file' ? diskPath(context, name as Bytes) : undefined;
    if (
      path &&
      attempt(() => (part === 'in' ? (input = files.read(path)) : (files.write(path, ''), ''))) ===
        undefined
    ) {
      throw cannotOpenFile(name as Bytes);
    }
    if (part !== 'in') {
      stream.path = path;
      stream.isOpen = stream.io === 'pipe' || stream.io === 'buffer';
      if (stream.io === 'buffer') stream.buffer = outputBuffer(context, options, part);
    } else if (stream.io === 'buffer') {
      stream.buffer = inputBuffer(context, options);
      input = asInput(stream.buffer.lines(options.number('in_top'), options.number('in_bot')));
    } else if (stream.io === 'null') input = '';
  }
  return input;
}

/** The pseudo-terminal that a job is to run on. */
export interface Pty {
  readonly size: TerminalSize;
  readonly variables: ReadonlyMap<Bytes, Bytes>;
  readonly screen?: JobScreen;
}

function requestFor(context: Editor, command: Value, options: Options, pty?: Pty): ProcessRequest {
  const cwd = options.text('cwd');
  const more = (options.value('env') as Dict | undefined)?.entries() ?? [];
  const environment = newEnvironment(context, [
    ...childEnvironment(context),
    ...(pty?.variables ?? []),
    ...more.map(([name, value]) => [name, toText(value)] as const),
  ]);
  const directory = cwd === undefined ? currentDirectory(context) : diskPath(context, cwd);
  const argv = argvOf(command);
  const launch = pathSyntax(context).isWindows
    ? windowsLaunch(context, typeof command === 'string' ? command : argv)
    : { argv };
  return { ...launch, directory, environment };
}

/** Checks the options and reads the input. What it gives starts the job, which throws nothing. */
export function prepareJob(context: Editor, command: Value, options: Options): (pty?: Pty) => Job {
  const argv = argvOf(command);
  const { host, state } = context;
  const cwd = options.text('cwd');
  if (cwd !== undefined && !isDirectory(context, cwd)) throw invalidValueFor('cwd');
  const all = state.get(jobs);
  const job = new Job(argv);
  const channel = new Channel(all.channelCount++, job);
  job.configure(options);
  channel.configure(options);
  const given = connect(context, channel, options);
  const ending = options.text('eof_chars');
  const stored = given !== undefined && ending !== undefined ? `${given}${ending}\r` : given;
  return (pty) => {
    const plain = { request: requestFor(context, command, options, pty), input: stored };
    const { request, input } = pty
      ? onPty(context, plain.request, pty.size, channel, stored)
      : plain;
    const started = host.processes.start(request);
    if (!started) return job;
    const { id, device = '' } = started;
    all.active.set(id, Object.assign(job, { processId: id, device, status: 'run', channel }));
    job.startedAt = host.clock.elapsed();
    if (pty) channel.err.isOpen = false;
    if (pty?.screen) {
      job.screen = pty.screen;
      job.stopOnExit = options.text('stoponexit') ?? 'hup';
      if (!channel.out.buffer) channel.out.mode = channel.in.mode = 'raw';
    }
    send(context, channel, input ?? '');
    // A console has no end of input, but most programs take CTRL-D for one.
    if (pty && input !== undefined && ending === undefined) send(context, channel, '\x04\r');
    if (stored !== undefined) closeInput(context, channel);
    return job;
  };
}

export function stopJob({ host }: Needs<'host'>, job: Job, how: Bytes): number {
  const signal = Object.hasOwn(SIGNALS, how) ? SIGNALS[how] : undefined;
  if (signal && job.status === 'run')
    host.processes.kill(job.processId, `SIG${asciiUpper(signal)}`);
  return Number(signal !== undefined && job.status !== 'fail');
}
