// Options, autocommands, files, buffers and windows.
import * as optionSet from '../../features/options/set';
import * as fileContents from '../../features/files/contents';
import * as fileWiring from '../../features/files/wiring';
import * as windowQuit from '../../features/windows/quit';

export const workspaceFeatures: readonly object[] = [
  optionSet,
  fileContents,
  fileWiring,
  windowQuit,
];
