import type { Bytes } from '../text';
import { Opaque } from './value';

/** A job or a channel that is not there. */
class NullHandle extends Opaque {
  readonly isNull = true;

  constructor(
    readonly kind: 'job' | 'channel',
    private readonly text: Bytes,
  ) {
    super();
  }

  describe(): Bytes {
    return this.text;
  }
}

export const NULL_JOB = new NullHandle('job', 'no process');
export const NULL_CHANNEL = new NullHandle('channel', 'channel fail');
