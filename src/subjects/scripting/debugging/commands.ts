// The commands of the debugger and the profiler.
import type { Needs } from '../../../core/editor';
import { type Context, defineCommand, defineSetUp } from '../../../core/modes';
import { attempt, diskPath, exiting, expandEnvironment, withTilde } from '../../../core/system';
import { defineEngineState } from '../../../foundations/basics';
import { cannotOpenFile, invalidArgumentText } from '../../../foundations/errors';
import { required, restOfLine, upToBar } from '../../../script/parser';
import { type Breakpoint, names, parseBreakpoint } from './breakpoints';
import { Debugger } from './debugger';
import { noSuchBreakpoint, profileNotStarted } from './errors';
import { Profiler } from './profiler';
import { profileReport } from './profileReport';
import { Prompt } from './prompt';

const allowedIn = ['cmdwin', 'textlock'] as const;
const tools = defineEngineState<{ debugger?: Debugger; prompt?: Prompt; profiler?: Profiler }>(
  () => ({}),
);
const promptOf = (context: Context): Prompt =>
  (context.state.get(tools).prompt ??= new Prompt(context));

export const debuggerOf = (context: Context): Debugger =>
  (context.state.get(tools).debugger ??= new Debugger(
    context,
    (stop) => promptOf(context).ask(stop),
    (point, frame) => names(context, point, frame),
  ));

export const debug = defineCommand({
  name: 'deb[ug]',
  argument: required(restOfLine),
  allowedIn: ['sandbox', ...allowedIn],
  complete: 'command',
  run({ argument }, context) {
    try {
      debuggerOf(context).run(argument);
    } finally {
      promptOf(context).hasGreeted = false;
    }
  },
});

export const debuggreedy = defineCommand({
  name: 'debugg[reedy]',
  range: 'other',
  allowsZero: true,
  allowedIn,
  run({ count }, context) {
    promptOf(context).isGreedy = count !== 0;
  },
});

export const breakadd = defineCommand({
  name: 'breaka[dd]',
  argument: upToBar,
  allowedIn,
  complete: 'breakpoint',
  run({ argument }, context) {
    const tool = debuggerOf(context);
    const point = parseBreakpoint(context, argument);
    const value = point.kind === 'expr' ? tool.watchedValue(point.name) : undefined;
    tool.breakpoints.push({ ...point, line: point.line || 1, number: ++tool.lastNumber, value });
    tool.update();
  },
});

function breakpointsNamed(context: Context, text: string): Breakpoint[] {
  const { breakpoints } = debuggerOf(context);
  if (text === '*') return breakpoints;
  if (/^\d/.test(text)) return breakpoints.filter(({ number }) => number === parseInt(text));
  const { kind, name, line } = parseBreakpoint(context, text);
  const found = breakpoints.filter(
    (each) => each.kind === kind && each.name === name && each.line === (line || each.line),
  );
  return found.sort((a, b) => a.line - b.line).slice(0, 1);
}

export const breakdel = defineCommand({
  name: 'breakd[el]',
  argument: upToBar,
  allowedIn,
  complete: 'breakpoint',
  run({ argument }, context) {
    const tool = debuggerOf(context);
    const doomed = breakpointsNamed(context, argument);
    if (doomed.length === 0 && argument !== '*') throw noSuchBreakpoint(argument);
    tool.breakpoints = tool.breakpoints.filter((point) => !doomed.includes(point));
    tool.update();
  },
});

export const breaklist = defineCommand({
  name: 'breakl[ist]',
  allowedIn,
  run(_invocation, context) {
    const { breakpoints } = debuggerOf(context);
    if (breakpoints.length === 0) context.messages.show('No breakpoints defined');
    for (const { number, kind, name, line } of breakpoints) {
      const place =
        kind === 'expr'
          ? name
          : `${kind === 'file' ? withTilde(context, name) : name}  line ${line}`;
      context.messages.show(`${String(number).padStart(3)}  ${kind} ${place}`);
    }
  },
});

function setProfiler(
  context: Pick<Context, 'script' | 'state' | 'vimVariables'>,
  profiler: Profiler | undefined,
): void {
  const { script, state, vimVariables } = context;
  const held = state.get(tools);
  if (held.profiler) script.setWatching(held.profiler, false);
  if (profiler) script.setWatching(profiler, true);
  held.profiler = profiler;
  vimVariables.set('profiling', profiler ? 1 : 0);
}

function writeProfile({ host }: Needs<'host'>, { path, profiles }: Profiler): boolean {
  return (
    attempt(() => (host.files.write(path, profileReport([...profiles.values()])), true)) ?? false
  );
}

export const profile = defineCommand({
  name: 'prof[ile]',
  bang: true,
  argument: upToBar,
  allowedIn,
  run({ argument, bang }, context) {
    const file = /^start[ \t]+([^]+)/.exec(argument)?.[1];
    if (file)
      return setProfiler(
        context,
        new Profiler(context, diskPath(context, expandEnvironment(context, file))),
      );
    const { profiler } = context.state.get(tools);
    if (!profiler) throw profileNotStarted();
    if (argument === 'pause' || argument === 'continue')
      return profiler.setPaused(argument === 'pause');
    if (argument !== 'dump' && argument !== 'stop') {
      return void profiler.wanted.push({
        ...parseBreakpoint(context, argument, false),
        spreads: bang,
      });
    }
    if (!writeProfile(context, profiler)) throw cannotOpenFile(profiler.path);
    if (argument === 'stop') setProfiler(context, undefined);
  },
});

export const profdel = defineCommand({
  name: 'profd[el]',
  argument: upToBar,
  allowedIn,
  run({ argument }, context) {
    if (argument === '') throw invalidArgumentText(argument);
    const { profiler } = context.state.get(tools);
    const named = argument === '*' ? undefined : parseBreakpoint(context, argument, false);
    const kept = profiler?.wanted.filter(
      ({ kind, name }) => named && (kind !== named.kind || name !== named.name),
    );
    if (!profiler || !kept || (named && kept.length === profiler.wanted.length))
      throw noSuchBreakpoint(argument);
    profiler.wanted = kept;
  },
});

export const writingOnExit = defineSetUp((context) => {
  context.state.get(exiting).storing.subscribe(() => {
    const { profiler } = context.state.get(tools);
    if (profiler) writeProfile(context, profiler);
  });
});
