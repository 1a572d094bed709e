// Options, autocommands, files, buffers and windows.
import * as fileOptionEffects from '../../features/files/optionEffects';
import * as ignoring from '../../features/autocommands/ignoring';
import * as optionBehave from '../../features/options/behave';
import * as optionEffects from '../../features/options/effects';
import * as verboseFile from '../../features/options/verboseFile';
import * as optionOverriding from '../../features/options/overriding';
import * as optionSet from '../../features/options/set';
import * as autocommandCommands from '../../features/autocommands/commands';
import * as autocommandFunctions from '../../features/autocommands/functions';
import * as fileContents from '../../features/files/contents';
import * as fileDirectories from '../../features/files/directories';
import * as fileEditing from '../../features/files/editing';
import * as fileListing from '../../features/files/listing';
import * as fileNames from '../../features/files/names';
import * as fileSwapFiles from '../../features/files/swapFiles';
import * as fileSystem from '../../features/files/system';
import * as fileUnderCursor from '../../features/files/underCursor';
import * as fileWiring from '../../features/files/wiring';
import * as fileWriting from '../../features/files/writing';
import * as bufferFunctions from '../../features/buffers/functions';
import * as bufferMembership from '../../features/buffers/membership';
import * as bufferNavigation from '../../features/buffers/navigation';
import * as bufferVariables from '../../features/buffers/variables';
import * as bufferWiring from '../../features/buffers/wiring';
import * as windowActions from '../../features/windows/actions';
import * as windowBinding from '../../features/windows/binding';
import * as windowCommands from '../../features/windows/commands';
import * as windowInquiries from '../../features/windows/inquiries';
import * as windowKeys from '../../features/windows/keys';
import * as windowQuit from '../../features/windows/quit';
import * as windowRepeating from '../../features/windows/repeating';
import * as windowSizeOptions from '../../features/windows/sizeOptions';
import * as windowTabs from '../../features/windows/tabs';
import * as windowViewEvents from '../../features/windows/viewEvents';
import * as argumentCommands from '../../features/arguments/commands';
import * as argumentFunctions from '../../features/arguments/functions';
import * as argumentSpreading from '../../features/arguments/spreading';
import * as shellCommands from '../../features/shell/commands';
import * as shellFunctions from '../../features/shell/functions';
import * as runtimeLoading from '../../features/runtime/loading';
import * as sessionCommands from '../../features/sessions/commands';
import * as viminfoCommands from '../../features/viminfo/commands';
import * as encryptionFiles from '../../features/encryption/files';
import * as quickfixGetList from '../../features/quickfix/getList';
import * as quickfixMoving from '../../features/quickfix/moving';
import * as quickfixReading from '../../features/quickfix/reading';
import * as quickfixSetList from '../../features/quickfix/setList';
import * as quickfixShowing from '../../features/quickfix/showing';
import * as quickfixVimgrep from '../../features/quickfix/vimgrep';
import * as tagCommands from '../../features/tags/commands';
import * as tagFunctions from '../../features/tags/functions';
import * as tagIncludeSearch from '../../features/tags/includeSearch';
import * as helpCommands from '../../features/help/commands';
import * as helpHelptags from '../../features/help/helptags';

export const workspaceFeatures: readonly object[] = [
  optionBehave,
  fileOptionEffects,
  ignoring,
  optionEffects,
  verboseFile,
  optionOverriding,
  optionSet,
  autocommandCommands,
  autocommandFunctions,
  fileContents,
  fileDirectories,
  fileEditing,
  fileListing,
  fileNames,
  fileSwapFiles,
  fileSystem,
  fileUnderCursor,
  fileWiring,
  fileWriting,
  bufferFunctions,
  bufferMembership,
  bufferNavigation,
  bufferVariables,
  bufferWiring,
  windowActions,
  windowBinding,
  windowCommands,
  windowInquiries,
  windowKeys,
  windowQuit,
  windowRepeating,
  windowSizeOptions,
  windowTabs,
  windowViewEvents,
  argumentCommands,
  argumentFunctions,
  argumentSpreading,
  shellCommands,
  shellFunctions,
  runtimeLoading,
  sessionCommands,
  viminfoCommands,
  encryptionFiles,
  quickfixGetList,
  quickfixMoving,
  quickfixReading,
  quickfixSetList,
  quickfixShowing,
  quickfixVimgrep,
  tagCommands,
  tagFunctions,
  tagIncludeSearch,
  helpCommands,
  helpHelptags,
];
