// `:help job-functions-details`
import { checkTrusted, type Editor } from '../../../core/editor';
import { defineFunction, defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { exiting } from '../../../core/system';
import { invalidArgumentText, notAvailable } from '../../../foundations/errors';
import { type Bytes } from '../../../foundations/text';
import { arg, Dict, List, optional, toText, types } from '../../../foundations/values';
import { jobs, poll, receive, reportExit } from './delivery';
import { Channel, Job } from './job';
import { JOB_OPTIONS, Options } from './options';
import { isNullHandle, jobParam, optionsParam } from './params';
import { prepareJob, stopJob } from './starting';

const STARTING_MS = 50;

export const jobStart = defineFunction({
  name: 'job_start',
  params: [arg.oneOf('string', 'list<string>'), optionsParam],
  returns: types.job,
  onError: () => new Job([]),
  isUnsafe: true,
  run([command, given], context) {
    checkTrusted(context);
    const options = new Options(context, given, JOB_OPTIONS);
    if (!options.number('pty')) return prepareJob(context, command, options)();
    if (!context.host.terminals.isAvailable()) throw notAvailable('terminals, on this machine');
    const size = {
      rows: context.options.get(opt.lines),
      columns: context.options.get(opt.columns),
    };
    return prepareJob(context, command, options)({ size, variables: new Map([['TERM', 'dumb']]) });
  },
});

function polledStatus(context: Editor, job: Job): Bytes {
  // Scripts ask at once whether a job has started, and count on its exit coming later.
  const isJustStarted = context.host.clock.elapsed() - job.startedAt < STARTING_MS;
  job.startedAt = -Infinity;
  if (!isJustStarted) poll(context);
  return job.status;
}

/** `job_info()` does not call back, since script uses it on a job that it has yet to take note of. */
function statusOf(context: Editor, job: Job): Bytes {
  const status = polledStatus(context, job);
  reportExit(context, job);
  return status;
}

export const jobStatus = defineFunction({
  name: 'job_status',
  params: [arg.oneOf('job')],
  returns: types.string,
  run: ([job], context) =>
    isNullHandle(job, 'job') ? 'fail' : statusOf(context, jobParam.convert(job, 1)),
});

export const jobStop = defineFunction({
  name: 'job_stop',
  params: [jobParam, optional(arg.oneOf('string', 'number'))],
  returns: types.numberBool,
  run([job, how = ''], context) {
    if (typeof how === 'object') throw invalidArgumentText(toText(how));
    return stopJob(context, job, toText(how));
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
      status: polledStatus(context, job),
      channel: job.channel ?? new Channel(),
      process: job.processId,
      tty_in: job.device,
      tty_out: job.device,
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
      if (job.stopOnExit) stopJob(context, job, job.stopOnExit);
  });
});
