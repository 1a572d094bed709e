// Reading, writing and naming files.
import * as contents from './contents';
import * as directories from './names/directories';
import * as functions from './names/functions';
import * as listing from './names/listing';
import * as optionEffects from './optionEffects';
import * as setUp from './setUp';
import * as swapFiles from './swapFiles';
import * as system from './system';
import * as writing from './writing';

export * from './abandon';
export { editFile, type EditRequest, runPlusCommand } from './edit';
export { cipher, type Ciphered, type Decrypting } from './io/cipher';
export { decodeFile } from './io/decodeFile';
export { encodeFile } from './io/encodeFile';
export { fileEvents } from './io/fileEvents';
export { failedFilters, filterGuard } from './io/filterGuard';
export { loadState } from './io/loadState';
export {
  confirmLosingNewerFile,
  hasNewerFile,
  isConfirming,
  isWriteProtected,
} from './io/overwrite';
export { type FileFormatWish, parsePlusOptions } from './io/plusOptions';
export { insertRead } from './io/read';
export { reloadBuffer } from './io/reload';
export { whileUnlocked } from './io/storeFile';
export { throughShell } from './io/throughShell';
export { checkTimestamp, checkTimestamps, checkTimestampsSoon } from './io/timestamps';
export { afterSave, beforeSave, markSaved } from './io/write';
export { writeAll, writeChecked } from './io/writeCommand';
export { touring } from './io/writeQueue';
export { loadBuffer, loadCurrentBuffer } from './load';
export * from './names/fileArgument';
export { askFindfunc, fileOnPath } from './names/findCommand';
export { nthMatch, searchPath } from './names/searchPath';
export { expandSpecial, specialNames } from './names/specialNames';
export * from './switch';
export { requestOf, TARGET, WHOLE_FILE } from './writeArguments';

export const declarations: readonly object[] = [
  contents,
  directories,
  functions,
  listing,
  optionEffects,
  setUp,
  swapFiles,
  system,
  writing,
];
export { bufferIsFixed } from './errors';
