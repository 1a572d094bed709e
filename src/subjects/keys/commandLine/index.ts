// The command line, with its completion and its window.
import * as asking from './asking';
import * as completion from './completion';
import * as histories from './histories';
import * as lineFunctions from './lineFunctions';
import * as open from './open';

export { CommandLineReader } from './commandLine';
export { completedLines } from './completion';
export { lastWordStart, oneOfWords, ownLocators, type Spot } from './completion/spot';
export { isCancelKey } from './dialogs';
export { isSubstitute, linesOfCommand, patternInLine } from './patternInLine';

export const declarations: readonly object[] = [asking, completion, histories, lineFunctions, open];
