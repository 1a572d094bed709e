// `:help job-functions-details`
import { checkTrusted, type Editor, type Needs } from '../../../core/editor';
import { defineFunction, defineSetUp } from '../../../core/modes';
import { attempt, currentDirectory, diskPath, exiting, isDirectory } from '../../../core/system';
import {
  cannotOpenFile,
  invalidArgument,
  invalidArgumentText,
  invalidValueFor,
} from '../../../foundations/errors';
import { asciiUpper, type Bytes } from '../../../foundations/text';
import { arg, Dict, List, optional, toText, types, type Value } from '../../../foundations/values';
import { asInput, inputBuffer, outputBuffer } from './buffers';
import { closeInput, jobs, poll, receive, reportExit, send } from './delivery';
import { fileNameMissing } from './errors';
import { Channel, Job, PARTS } from './job';
import { type Io, JOB_OPTIONS, Options } from './options';
import { isNullHandle, jobParam, optionsParam } from './params';

const SIGNALS: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(
    ['term', 'hup', 'quit', 'int', 'kill', 'winch'].map((name) => [name, name]),
  ),
  ...{ '': 'term', 1: 'hup', 2: 'int', 3: 'quit', 9: 'kill', 10: 'usr1', 12: 'usr2', 15: 'term' },
};

const STARTING_MS = 50;

function argvOf(command: Value): Bytes[] {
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

function start(context: Editor, argv: readonly Bytes[], options: Options): Job {
  const { host, state } = context;
  const cwd = options.text('cwd');
  if (cwd !== undefined && !isDirectory(context, cwd)) throw invalidValueFor('cwd');
  const all = state.get(jobs);
  const job = new Job(argv);
  const channel = new Channel(all.channelCount++, job);
  job.configure(options);
  channel.configure(options);
  const input = connect(context, channel, options);
  const more = (options.value('env') as Dict | undefined)?.entries() ?? [];
  const environment = new Map([
    ...context.environment,
    ...more.map(([name, value]) => [name, toText(value)] as const),
  ]);
  const directory = cwd === undefined ? currentDirectory(context) : diskPath(context, cwd);
  const id = host.processes.start({ argv, directory, environment });
  if (id === undefined) return job;
  all.active.set(id, Object.assign(job, { processId: id, status: 'run', channel }));
  job.startedAt = host.clock.elapsed();
  if (input !== undefined) {
    send(context, channel, input);
    closeInput(context, channel);
  }
  return job;
}

export const jobStart = defineFunction({
  name: 'job_start',
  params: [arg.oneOf('string', 'list<string>'), optionsParam],
  returns: types.job,
  onError: () => new Job([]),
  isUnsafe: true,
  run([command, given], context) {
    checkTrusted(context);
    const options = new Options(context, given, JOB_OPTIONS);
    return start(context, argvOf(command), options);
  },
});

function statusOf(context: Editor, job: Job): Bytes {
  // Scripts ask at once whether a job has started, and count on its exit coming later.
  const isJustStarted = context.host.clock.elapsed() - job.startedAt < STARTING_MS;
  job.startedAt = -Infinity;
  if (!isJustStarted) poll(context);
  reportExit(context, job);
  return job.status;
}

export const jobStatus = defineFunction({
  name: 'job_status',
  params: [arg.oneOf('job')],
  returns: types.string,
  run: ([job], context) =>
    isNullHandle(job, 'job') ? 'fail' : statusOf(context, jobParam.convert(job, 1)),
});

function stop({ host }: Needs<'host'>, job: Job, how: Bytes): number {
  const signal = Object.hasOwn(SIGNALS, how) ? SIGNALS[how] : undefined;
  if (signal && job.status === 'run')
    host.processes.kill(job.processId, `SIG${asciiUpper(signal)}`);
  return Number(signal !== undefined && job.status !== 'fail');
}

export const jobStop = defineFunction({
  name: 'job_stop',
  params: [jobParam, optional(arg.oneOf('string', 'number'))],
  returns: types.numberBool,
  run([job, how = ''], context) {
    if (typeof how === 'object') throw invalidArgumentText(toText(how));
    return stop(context, job, toText(how));
  },
});

export const jobSetoptions = defineFunction({
  name: 'job_setoptions',
  params: [jobParam, arg.oneOf('dict')],
  returns: types.void,
  run: ([job, given], context) =>
    job.configure(new Options(context, given, ['exit_cb', 'stoponexit'])),
});

export const jobGetchannel = defineFunction({
  name: 'job_getchannel',
  params: [jobParam],
  returns: types.channel,
  run: ([job]) => job.channel ?? new Channel(),
});

export const jobInfo = defineFunction({
  name: 'job_info',
  params: [optional(jobParam)],
  returns: (args) => (args.length === 0 ? types.list(types.job) : types.dict(types.any)),
  run([job], context) {
    const active = [...context.state.get(jobs).active.values()];
    if (!job) return new List(active.filter(({ channel }) => !channel?.address).reverse());
    return Dict.of({
      status: statusOf(context, job),
      channel: job.channel ?? new Channel(),
      process: job.processId,
      tty_in: '',
      tty_out: '',
      exitval: job.exitValue,
      exit_cb: job.exitCallback?.name ?? '',
      stoponexit: job.stopOnExit,
      termsig: job.signal,
      cmd: new List([...job.argv]),
    });
  },
});

export const wiring = defineSetUp((context) => {
  const { events, state } = context;
  events.received.subscribe((event) => receive(context, event));
  state.get(exiting).storing.subscribe(() => {
    for (const job of state.get(jobs).active.values())
      if (job.stopOnExit) stop(context, job, job.stopOnExit);
  });
});
