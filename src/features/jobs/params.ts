import { invalidJob } from '../../base/errors/channels';
import { invalidArgumentText } from '../../base/errors/common';
import { toText } from '../../value/coerce';
import { arg, optional, param } from '../../value/params';
import { Channel, Job } from './job';

export const jobParam = param<Job>(['job'], (value) => {
  if (!(value instanceof Job)) throw invalidArgumentText(toText(value));
  if (value.isNull) throw invalidJob();
  return value;
});

/** A channel, or a job for its channel. */
export const handleParam = param<Channel>(['channel', 'job'], (value) => {
  if (value instanceof Job) return value.channel ?? new Channel();
  if (value instanceof Channel) return value;
  throw invalidArgumentText(toText(value));
});

export const optionsParam = optional(arg.oneOf('dict'));
