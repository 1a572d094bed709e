import { defineEngineState, Signal } from '../../foundations/basics';

export const starting = defineEngineState(() => ({
  /** `has('vim_starting')` */
  isUnderWay: false,
  /** The vimrc and the plugins have run, and no file is loaded yet. */
  configured: new Signal(),
}));
