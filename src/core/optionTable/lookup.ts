import * as declared from './all';
import type { Option } from './option';

/** In the order of their names. */
export const ALL_OPTIONS: readonly Option[] = (Object.values(declared).flat() as Option[]).sort(
  (a, b) => (a.name < b.name ? -1 : 1),
);

export const BUFFER_OPTIONS = ALL_OPTIONS.filter(({ scope }) => scope === 'buffer');
export const WINDOW_OPTIONS = ALL_OPTIONS.filter(({ scope }) => scope === 'window');

const BY_NAME = new Map<string, Option>();
for (const option of ALL_OPTIONS) {
  BY_NAME.set(option.name, option);
  if (option.short) BY_NAME.set(option.short, option);
}

/** By its full or short name. `exists('+name')` also wants it not to be `isAbsent`. */
export function findOption(name: string): Option | undefined {
  return BY_NAME.get(name);
}
