import * as vscode from 'vscode';
import { bindableKeys } from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { Supervisor } from '../supervisor';
import { type CompositionStep, StaleInput } from './staleInput';

/** The steps of an input method. Each has a `default:` twin, and must keep its place among the keys. */
const COMPOSITION = [
  'compositionStart',
  'compositionType',
  'replacePreviousChar',
  'compositionEnd',
];
const INSERT_WIDGETS = [
  'hideSuggestWidget',
  'closeParameterHints',
  'editor.action.inlineSuggest.hide',
];

interface KeyArguments {
  readonly key: string;
  /** What VS Code would have run, for Insert mode. */
  readonly native?: string;
  /** What a visible widget would do with the key. It comes before Insert-mode mappings. */
  readonly widget?: string;
  /** What runs at once beside the key, such as closing the Find widget. */
  readonly also?: string;
  /** The same, but it moves the focus, so it runs only in Normal mode with no key waiting. */
  readonly leave?: string;
}

const run = vscode.commands.executeCommand;
const isOnSelection = (): boolean => vscode.window.activeTextEditor?.selection.isEmpty === false;
const isInserting = (mode: string): boolean => /^[iR]/.test(mode);

/** Takes the keyboard, and sends each key to the engine in the order typed. */
export class Keyboard implements vscode.Disposable {
  private overrides: vscode.Disposable | undefined = undefined;
  private mode = 'n';
  private input = new StaleInput();
  private readonly contexts = new Map<string, unknown>();
  private readonly commands = vscode.Disposable.from(
    vscode.commands.registerCommand('vimbue.key', (args: KeyArguments) => this.press(args)),
    vscode.commands.registerCommand('vimbue.sendKeys', (args) => this.sendKeys(args)),
  );

  constructor(
    private readonly client: EngineClient,
    private readonly supervisor: Supervisor,
  ) {
    client.on('claimedKeys', (names) => {
      for (const { name, context } of bindableKeys())
        this.setContext(context, names.includes(name));
    });
    client.on('status', ({ mode, pending, holdsText }) => {
      this.follow(mode, pending);
      this.setContext('vimbue.holdsText', holdsText);
    });
  }

  /** Gives false if another extension has taken typing already. */
  take(): boolean {
    const { registerCommand } = vscode.commands;
    try {
      this.overrides ??= vscode.Disposable.from(
        registerCommand('type', ({ text }: { text: string }) =>
          this.type(this.input.typed(text, isOnSelection())),
        ),
        ...COMPOSITION.map((id) => registerCommand(id, (args) => this.compose(id, args))),
      );
      // VS Code holds the first `type` until all extension hosts are up, so a bound key such as
      // Backspace would overtake it.
      void run('runCommands', { commands: [{ command: 'type', args: { text: '' } }] });
      return true;
    } catch {
      return false;
    }
  }

  release(): void {
    this.overrides?.dispose();
    this.overrides = undefined;
    this.input = new StaleInput();
  }

  dispose(): void {
    this.release();
    this.commands.dispose();
  }

  /** There is no active editor when the file is too large for extensions to see. */
  private get isListening(): boolean {
    return this.client.isRunning && vscode.window.activeTextEditor !== undefined;
  }

  private type(text: string): unknown {
    if (text === '') return undefined;
    return this.isListening || this.client.hasWork
      ? this.client.send({ type: 'text', text })
      : run('default:type', { text });
  }

  private compose(reported: string, step?: CompositionStep): unknown {
    const { command, args } = this.input.step(reported, step);
    if (command === 'type') return this.type(args?.text ?? '');
    if (!this.isListening) return run(`default:${command}`, args);
    return this.client.send({ type: 'composition', command: `default:${command}`, args });
  }

  private press({ key, native, widget, also, leave }: KeyArguments): unknown {
    if (also) void run(also);
    if (leave && this.mode === 'n' && !this.client.hasWork) void run(leave);
    if (!this.client.isRunning || (!this.isListening && native && !this.client.hasWork)) {
      return native && run(native);
    }
    this.client.send({ type: 'key', key, native, widget });
    return key === '<C-c>' ? this.supervisor.interrupt() : undefined;
  }

  private sendKeys(args: string | { keys: string; remap?: boolean }): void {
    const { keys, remap = true } = typeof args === 'string' ? { keys: args } : args;
    this.client.send({ type: 'sendKeys', keys, remap });
  }

  private follow(mode: string, pending: string): void {
    if (isInserting(this.mode) && !isInserting(mode)) {
      for (const command of [...INSERT_WIDGETS, 'leaveSnippet']) void run(command);
    }
    this.mode = mode;
    this.setContext('vimbue.mode', mode);
    // In the middle of a command, every Ctrl key is Vim's: CTRL-W CTRL-L, CTRL-X CTRL-P.
    this.setContext('vimbue.pending', pending !== '' || /^(c|[iR][cx])/.test(mode));
  }

  private setContext(name: string, value: unknown): void {
    if ((this.contexts.get(name) ?? false) !== value) void run('setContext', name, value);
    this.contexts.set(name, value);
  }
}
