import type { Bytes } from '../base/bytes';
import type { StateStore } from '../base/state';
import type { Host } from '../host/host';
import type { BufferList } from '../model/bufferList';
import type { Layout } from '../model/layout';
import type { Registers } from '../model/registers';
import type { OptionStore } from '../options/store';
import type { Dict } from '../value/value';
import type { Autocommands } from './autocommands/firing';
import type { Evaluator } from './evaluator';
import type { EventLoop } from './eventLoop';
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
