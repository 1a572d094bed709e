import { definePlug } from '../../../../foundations/basics';
import type { Bytes, LineRange } from '../../../../foundations/text';
import type { FileFormatWish } from './plusOptions';

/** `:read !cmd` and `:write !cmd`. */
export interface ThroughShell {
  read(after: number, command: Bytes, format: FileFormatWish): void;
  write(lines: LineRange, command: Bytes): void;
}

export const throughShell = definePlug<ThroughShell>('the shell');
