import { defineEngineState } from '../../foundations/basics';

/** Where `rand()` and `srand()` get a seed when script gives none. */
export const randomSeed = defineEngineState(() => ({
  next: (): number => Math.floor(Math.random() * 2 ** 32),
}));
