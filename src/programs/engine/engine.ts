import {
  type Autocommands,
  CommandState,
  type Evaluator,
  EventLoop,
  type FrontEnd,
  Messages,
  ModeState,
  type Prompts,
  VimVariables,
} from '../../core/editor';
import { BufferList, Layout, Registers } from '../../core/model';
import type { CommandLine, Context, Modes } from '../../core/modes';
import { OptionStore } from '../../core/optionTable';
import { Input } from '../../core/typeahead';
import { Signal, StateStore } from '../../foundations/basics';
import type { Host } from '../../foundations/host';
import type { Bytes } from '../../foundations/text';
import { Dict } from '../../foundations/values';
import { LegacyInterpreter } from '../../script/legacy';
import { Script } from '../../script/runtime';
import { UndoTree } from '../../subjects/editing/undo';
import { CommandLineReader } from '../../subjects/keys/commandLine';
import { MainLoop } from '../../subjects/keys/mainLoop';
import { AutocommandRunner } from '../../subjects/scripting/autocommands';
import { newEnvironment } from '../../core/system';
import { collectDeclarations } from './declarations';

/** Wires the owners of state together. A constructor may use only the owners made before it. */
export class Engine implements Context {
  readonly state = new StateStore<'engine'>();
  /** To V8, such an object has one shape whatever hooks it holds, so a rehearsal's code fits it. */
  readonly frontEnd = Object.create(null) as FrontEnd;
  readonly options = new OptionStore();
  readonly globalVariables = new Dict();
  readonly vimVariables = new VimVariables();
  readonly mode = new ModeState();
  readonly command = new CommandState();
  readonly registers: Registers = new Registers(() => this.buffers.surroundings.now());
  readonly environment: Map<Bytes, Bytes>;
  readonly events: EventLoop;
  readonly buffers: BufferList;
  readonly layout: Layout;
  readonly messages: Messages;
  readonly autocommands: Autocommands;
  readonly script: Script;
  readonly evaluator: Evaluator;
  readonly input: Input;
  readonly modes: Modes;
  readonly commandLine: CommandLine;
  readonly prompts: Prompts;

  /** `extraModules` hold declarations that only this program has. */
  constructor(
    readonly host: Host,
    extraModules: readonly object[] = [],
  ) {
    const declarations = collectDeclarations(extraModules);
    this.environment = newEnvironment(this, host.system.environment);
    this.events = new EventLoop(host);
    this.buffers = new BufferList(this.options, {
      willChange: new Signal(),
      willShift: new Signal(),
      changed: new Signal(),
      shifted: new Signal(),
      recorderFor: (buffer) => new UndoTree(buffer),
      cursor: () => this.layout.currentWindow.cursor,
      now: () => host.clock.now(),
    });
    this.layout = new Layout(this.buffers.create(), this.options);
    this.messages = new Messages(this);
    this.autocommands = new AutocommandRunner(this);
    this.evaluator = this.script = new Script(
      this,
      declarations,
      (script) => new LegacyInterpreter(script),
    );
    this.input = new Input(this);
    this.modes = new MainLoop(this, declarations.modes);
    this.prompts = this.commandLine = new CommandLineReader(this);
    for (const setUp of declarations.setUps) setUp.run(this);
  }
}
