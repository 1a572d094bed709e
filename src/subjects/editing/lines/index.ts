// The functions that read, change and watch lines.
import * as bufferLines from './bufferLines';
import * as listeners from './listeners';
import * as measures from './measures';

export const declarations: readonly object[] = [bufferLines, listeners, measures];
