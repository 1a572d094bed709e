import { defineEngineState, Signal } from '../../foundations/basics';

export const starting = defineEngineState(() => ({
  /** `has('vim_starting')` */
  isUnderWay: false,
  /** The vimrc and the plugins have run, and no file is loaded yet. */
  configured: new Signal(),
}));

/** For `has()`: a subject whose feature depends on the machine adds the test for it here. */
export const featureChecks = defineEngineState(() => new Map<string, () => boolean>());
