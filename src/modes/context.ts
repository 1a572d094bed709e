import type { Input } from '../input/input';
import type { ScriptContext } from '../script/script';
import type { CommandLine } from './commandLine/commandLine';
import type { Modes } from './modes';

/** What every command and function receives. Each names the parts that it uses. */
export interface Context extends ScriptContext {
  readonly input: Input;
  readonly modes: Modes;
  readonly commandLine: CommandLine;
}
