// `:help timer`
import { type Alarm, type Editor, type Needs, runCallback } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { defineEngineState } from '../../../foundations/basics';
import { invalidCallback, numberExpected } from '../../../foundations/errors';
import {
  arg,
  Dict,
  type Funcref,
  List,
  optional,
  strict,
  toNumber,
  types,
} from '../../../foundations/values';

/** A repeating timer that has failed this often is stopped. */
const MOST_FAILURES = 3;

interface Timer {
  readonly id: number;
  readonly delay: number;
  readonly callback: Funcref;
  /** How many more times it fires. -1 is for ever. */
  repeats: number;
  failures: number;
  isPaused: boolean;
  due: number;
  /** Missing while it is paused or firing. */
  alarm?: Alarm;
  isFiring?: boolean;
}

const timers = defineEngineState(() => ({ lastId: 0, byId: new Map<number, Timer>() }));

function arm(context: Editor, timer: Timer): void {
  const { events, host } = context;
  if (timer.alarm) events.cancel(timer.alarm);
  const isIdle = timer.isPaused || timer.isFiring;
  timer.alarm = isIdle
    ? undefined
    : events.schedule(timer.due - host.clock.elapsed(), () => fire(context, timer));
}

function stop({ state, events }: Needs<'events' | 'state'>, timer: Timer | undefined): void {
  if (timer?.alarm) events.cancel(timer.alarm);
  if (timer) state.get(timers).byId.delete(timer.id);
}

function fire(context: Editor, timer: Timer): void {
  const { state, host } = context;
  timer.alarm = undefined;
  timer.isFiring = true;
  if (timer.repeats > 0) timer.repeats--;
  if (!runCallback(context, timer.callback, [timer.id])) timer.failures++;
  timer.isFiring = false;
  if (timer.repeats === 0 || timer.failures >= MOST_FAILURES) stop(context, timer);
  timer.due = host.clock.elapsed() + timer.delay;
  if (state.get(timers).byId.has(timer.id)) arm(context, timer);
}

export const timerStart = defineFunction({
  name: 'timer_start',
  params: [arg.number, arg.callback, optional(strict(arg.dict))],
  returns: types.number,
  onError: -1,
  isUnsafe: true,
  run([delay, named, options], context) {
    const { state, script, host } = context;
    const callback = script.callback(named);
    if (callback.isNull && script.stack.top.isVim9) throw invalidCallback();
    const all = state.get(timers);
    const repeats = Math.max(toNumber(options?.get('repeat') ?? 1), -1) || 1;
    const due = host.clock.elapsed() + delay;
    const timer = { id: ++all.lastId, delay, callback, repeats, failures: 0, isPaused: false, due };
    all.byId.set(timer.id, timer);
    arm(context, timer);
    return timer.id;
  },
});

export const timerStop = defineFunction({
  name: 'timer_stop',
  params: [strict(arg.number)],
  returns: types.void,
  run: ([id], context) => stop(context, context.state.get(timers).byId.get(id)),
});

export const timerStopall = defineFunction({
  name: 'timer_stopall',
  params: [],
  returns: types.void,
  run(_args, context) {
    for (const timer of context.state.get(timers).byId.values()) stop(context, timer);
  },
});

export const timerPause = defineFunction({
  name: 'timer_pause',
  params: [arg.oneOf('number'), arg.bool],
  returns: types.void,
  run([id, isPaused], context) {
    if (typeof id !== 'number') throw numberExpected();
    const timer = context.state.get(timers).byId.get(id);
    if (timer) arm(context, Object.assign(timer, { isPaused }));
  },
});

export const timerInfo = defineFunction({
  name: 'timer_info',
  params: [optional(strict(arg.number))],
  returns: types.list(types.dict(types.any)),
  run([wanted], { state, host }) {
    const found = [...state.get(timers).byId.values()].filter(({ id }) => id === (wanted ?? id));
    return new List(
      found.reverse().map(({ id, delay, due, repeats, isPaused, callback }) =>
        Dict.of({
          id,
          time: delay,
          remaining: Math.trunc(due - host.clock.elapsed()) + 0,
          repeat: repeats,
          paused: Number(isPaused),
          callback,
        }),
      ),
    );
  },
});
