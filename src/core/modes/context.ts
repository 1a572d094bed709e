import type { ScriptContext } from '../../script/runtime';
import type { Input } from '../typeahead';
import type { CommandLine, Modes } from './modeControl';

/** What every command and function receives. Each names the parts that it uses. */
export interface Context extends ScriptContext {
  readonly input: Input;
  readonly modes: Modes;
  readonly commandLine: CommandLine;
}
