import type { Needs } from './editor';

/** Seconds since 1970, as histories, marks and buffers are stamped with. */
export function nowInSeconds({ buffers }: Needs<'buffers'>): number {
  return Math.floor(buffers.surroundings.now() / 1000);
}
