import type { Bytes } from '../base/bytes';
import { Signal } from '../base/signal';
import { StateStore } from '../base/state';
import type { Autocommands } from '../editor/autocommands/firing';
import { AutocommandRunner } from '../editor/autocommands/runner';
import type { Evaluator } from '../editor/evaluator';
import { EventLoop } from '../editor/eventLoop';
import type { FrontEnd } from '../editor/frontEnd';
import { Messages } from '../editor/messages';
import { ModeState } from '../editor/modeState';
import { CommandState } from '../editor/modifiers';
import type { Prompts } from '../editor/prompts';
import { UndoTree } from '../editor/undo/tree';
import { VimVariables } from '../editor/vimVariables';
import type { Host } from '../host/host';
import { Input } from '../input/input';
import { BufferList } from '../model/bufferList';
import { Layout } from '../model/layout';
import { Registers } from '../model/registers';
import { CommandLineReader } from '../modes/commandLine/commandLine';
import type { Context } from '../modes/context';
import { MainLoop } from '../modes/mainLoop';
import type { CommandLine, Modes } from '../modes/modeControl';
import { OptionStore } from '../options/store';
import { LegacyInterpreter } from '../script/legacy/legacy';
import { Script } from '../script/script';
import { Dict } from '../value/value';
import { collectDeclarations } from './declarations';

/** Wires the owners of state together. A constructor may use only the owners made before it. */
export class Engine implements Context {
  readonly state = new StateStore<'engine'>();
  readonly frontEnd: FrontEnd = {};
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
    this.environment = new Map(host.system.environment);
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
