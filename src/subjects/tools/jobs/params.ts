import { invalidArgumentText } from '../../../foundations/errors';
import { arg, Opaque, optional, param, toText, type Value } from '../../../foundations/values';
import { invalidJob } from './errors';
import { Channel, Job } from './job';

export const isNullHandle = (value: Value, kind: 'job' | 'channel'): boolean =>
  value instanceof Opaque && value.kind === kind && value.isNull;

export const jobParam = param<Job>(['job'], (value) => {
  if (value instanceof Job) return value;
  throw isNullHandle(value, 'job') ? invalidJob() : invalidArgumentText(toText(value));
});

/** A channel, or a job for its channel. */
export const handleParam = param<Channel>(['channel', 'job'], (value) => {
  if (value instanceof Job) return value.channel ?? new Channel();
  if (value instanceof Channel) return value;
  if (isNullHandle(value, 'job') || isNullHandle(value, 'channel')) return new Channel();
  throw invalidArgumentText(toText(value));
});

export const optionsParam = optional(arg.oneOf('dict'));
