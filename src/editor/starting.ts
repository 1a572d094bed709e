import { Signal } from '../base/signal';
import { defineState } from '../base/state';

export const starting = defineState(() => ({
  /** `has('vim_starting')` */
  isUnderWay: false,
  /** The vimrc and the plugins have run, and no file is loaded yet. */
  configured: new Signal(),
}));
