// The functions that tell the time, and `:sleep`.
import type { Needs } from '../../../core/editor';
import { type Context, defineCommand, defineFunction } from '../../../core/modes';
import { invalidArgument, invalidArgumentText } from '../../../foundations/errors';
import {
  arg,
  Float,
  List,
  optional,
  toNumber,
  types,
  type Value,
} from '../../../foundations/values';
import { upToBar } from '../../../script/parser';
import { formatTime, parseTime } from './calendar';

const MICROSECONDS = 1e6;

const now = ({ host }: Needs<'host'>): number => Math.floor(host.clock.now() / 1000);

export const localtime = defineFunction({
  name: 'localtime',
  params: [],
  returns: types.number,
  run: (_args, context) => now(context),
});

export const strftime = defineFunction({
  name: 'strftime',
  params: [arg.string, optional(arg.number)],
  returns: types.string,
  run: ([format, seconds], context) =>
    formatTime(format, seconds ?? now(context), context.environment.get('TZ')),
});

export const strptime = defineFunction({
  name: 'strptime',
  params: [arg.string, arg.string],
  returns: types.number,
  run: ([format, text], { environment }) => parseTime(format, text, environment.get('TZ')) ?? 0,
});

/** In microseconds. `undefined` for what `reltime()` cannot have given. */
function durationOf(value: Value, { script }: Pick<Context, 'script'>): number | undefined {
  if (value instanceof List && value.items.length === 2) {
    return toNumber(value.items[0]) * MICROSECONDS + toNumber(value.items[1]);
  }
  if (script.stack.top.isVim9) throw invalidArgument();
  return undefined;
}

const moment = arg.oneOf('list<number>');

export const reltime = defineFunction({
  name: 'reltime',
  params: [optional(moment), optional(moment)],
  returns: types.list(types.any),
  run([start, end], context) {
    const from = start === undefined ? 0 : durationOf(start, context);
    const to =
      end === undefined ? Math.round(context.host.clock.elapsed() * 1e3) : durationOf(end, context);
    if (from === undefined || to === undefined) return new List();
    const seconds = Math.floor((to - from) / MICROSECONDS);
    return new List([seconds, to - from - seconds * MICROSECONDS]);
  },
});

export const reltimefloat = defineFunction({
  name: 'reltimefloat',
  params: [moment],
  returns: types.float,
  run: ([time], context) => new Float((durationOf(time, context) ?? 0) / MICROSECONDS),
});

export const reltimestr = defineFunction({
  name: 'reltimestr',
  params: [moment],
  returns: types.string,
  run([time], context) {
    const duration = durationOf(time, context);
    return duration === undefined ? '' : (duration / MICROSECONDS).toFixed(6).padStart(10);
  },
});

export const sleep = defineCommand({
  name: 'sl[eep]',
  range: 'other',
  bang: true,
  count: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  run({ count = 1, argument }, { events }) {
    if (argument !== '' && argument[0] !== 'm') throw invalidArgumentText(argument);
    events.sleep(argument === '' ? count * 1000 : count);
  },
});
