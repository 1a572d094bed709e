// The Ex commands that edit and print lines.
import * as aligning from './aligning';
import * as inserting from './inserting';
import * as moving from './moving';
import * as printing from './printing';
import * as registerCommands from './registerCommands';
import * as retab from './retab';
import * as sorting from './sorting';

export { lineNumberLabel, printIfAsked, printLine } from './printLines';

export const declarations: readonly object[] = [
  aligning,
  inserting,
  moving,
  printing,
  registerCommands,
  retab,
  sorting,
];
