import type { Editor } from './editor';
import { fixedTime } from './testOverrides';

/** Seconds since 1970, as histories, marks and buffers are stamped with. */
export function nowInSeconds({ state, host }: Pick<Editor, 'state' | 'host'>): number {
  return state.get(fixedTime).seconds ?? Math.floor(host.clock.now() / 1000);
}
