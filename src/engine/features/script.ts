// Script: statements, and functions on values.
import * as debugging from '../../features/debugging/commands';
import * as channelFunctions from '../../features/jobs/channelFunctions';
import * as jobFunctions from '../../features/jobs/jobFunctions';
import * as sockets from '../../features/jobs/sockets';
import * as promptFunctions from '../../features/jobs/promptFunctions';
import * as listeners from '../../features/listeners/listeners';
import * as popupFilters from '../../features/popups/filters';
import * as popupFunctions from '../../features/popups/functions';
import * as assertions from '../../features/script/assertions';
import * as environment from '../../features/script/environment';
import * as evaluation from '../../features/script/evaluation';
import * as existence from '../../features/script/existence';
import * as funcrefs from '../../features/script/funcrefs';
import * as has from '../../features/script/has';
import * as output from '../../features/script/output';
import * as scriptList from '../../features/script/scriptList';
import * as sourcing from '../../features/script/sourcing';
import * as testing from '../../features/script/testing';
import * as translation from '../../features/script/translation';
import * as version from '../../features/script/version';
import * as signCompletion from '../../features/signs/completion';
import * as signCommand from '../../features/signs/command';
import * as signFunctions from '../../features/signs/functions';
import * as propertyDrawing from '../../features/textProperties/drawing';
import * as properties from '../../features/textProperties/properties';
import * as propertyTypes from '../../features/textProperties/types';
import * as clock from '../../features/time/clock';
import * as timers from '../../features/time/timers';
import * as userCommands from '../../features/userCommands/commands';
import * as building from '../../features/values/building';
import * as changing from '../../features/values/changing';
import * as json from '../../features/values/json';
import * as mapping from '../../features/values/mapping';
import * as numbers from '../../features/values/numbers';
import * as printf from '../../features/values/printf';
import * as reading from '../../features/values/reading';
import * as sorting from '../../features/values/sorting';

export const scriptFeatures: readonly object[] = [
  debugging,
  channelFunctions,
  jobFunctions,
  sockets,
  promptFunctions,
  listeners,
  popupFilters,
  popupFunctions,
  assertions,
  environment,
  evaluation,
  existence,
  funcrefs,
  has,
  output,
  scriptList,
  sourcing,
  testing,
  translation,
  version,
  signCommand,
  signCompletion,
  signFunctions,
  propertyDrawing,
  properties,
  propertyTypes,
  clock,
  timers,
  userCommands,
  building,
  changing,
  json,
  mapping,
  numbers,
  printf,
  reading,
  sorting,
];
