import type { StateStore } from '../../foundations/basics';
import type { Host } from '../../foundations/host';
import type { Bytes } from '../../foundations/text';
import type { Dict } from '../../foundations/values';
import type { BufferList, Layout, Registers } from '../model';
import type { OptionStore } from '../optionTable';
import type { Evaluator } from './evaluator';
import type { EventLoop } from './eventLoop';
import type { Autocommands } from './events/firing';
import type { FrontEnd } from './frontEnd';
import type { Messages } from './messages';
import { ModeState } from './modeState';
import type { CommandState } from './modifiers';
import type { Prompts } from './prompts';
import { VimVariables } from './vimVariables';

/** The owners of the editor's state. A subject keeps state of its own in `state`. */
export interface Editor {
  readonly host: Host;
  readonly frontEnd: FrontEnd;
  readonly events: EventLoop;
  /** The global values. */
  readonly options: OptionStore;
  readonly buffers: BufferList;
  readonly layout: Layout;
  readonly registers: Registers;
  readonly messages: Messages;
  readonly autocommands: Autocommands;
  readonly command: CommandState;
  readonly mode: ModeState;
  readonly evaluator: Evaluator;
  readonly prompts: Prompts;
  readonly globalVariables: Dict;
  /** The `v:` variables, without their prefix. */
  readonly vimVariables: VimVariables;
  readonly environment: Map<Bytes, Bytes>;
  readonly state: StateStore<'engine'>;
}

/** The parts of the editor that a function asks for. Whoever has the whole can pass that. */
export type Needs<Part extends keyof Editor> = Pick<Editor, Part>;
