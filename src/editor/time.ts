import type { Editor } from './editor';

/** Seconds since 1970, as histories, marks and buffers are stamped with. */
export function nowInSeconds({ buffers }: Pick<Editor, 'buffers'>): number {
  return Math.floor(buffers.surroundings.now() / 1000);
}
