// `:version`, `has()` and their kin.
import * as commands from './commands';
import * as functions from './functions';
import * as has from './has';
import * as oddities from './oddities';
import * as translation from './translation';
import * as version from './version';

export const declarations: readonly object[] = [
  commands,
  functions,
  has,
  oddities,
  translation,
  version,
];
