// What VS Code's key bindings and widgets must know of Vim's mode.
import { bindableKeys, type KeyMode } from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { Workbench } from '../workbench/workbench';
import type { KeyArguments } from './strokes';

const INSERT_WIDGETS = [
  'hideSuggestWidget',
  'closeParameterHints',
  'editor.action.inlineSuggest.hide',
  'leaveSnippet',
];

const isInserting = (mode: string): boolean => /^[iR]/.test(mode);

function keyMode(mode: string, pending: string): KeyMode {
  if (isInserting(mode)) return 'i';
  if (/^[cr]/.test(mode)) return 'c';
  if (/^[sS\x13]/.test(mode)) return 's';
  return /[fFtTr]$/.test(pending) ? 'l' : 'n';
}

export class ModeKeys {
  private mode = 'n';
  private readonly contexts = new Map<string, unknown>();

  constructor(
    private readonly workbench: Workbench,
    private readonly client: EngineClient,
  ) {
    client.on('claimedKeys', (claims) => {
      for (const { name, context } of bindableKeys())
        this.setContext(context, claims[name] ?? false);
    });
    client.on('status', ({ mode, pending }) => this.follow(mode, pending));
  }

  /** Call it before the key goes to the engine. */
  closeWidgets({ also, leave }: KeyArguments): void {
    if (also) void this.workbench.run(also);
    if (leave && this.mode === 'n' && !this.client.hasWork) void this.workbench.run(leave);
  }

  private follow(mode: string, pending: string): void {
    if (isInserting(this.mode) && !isInserting(mode))
      for (const command of INSERT_WIDGETS) void this.workbench.run(command);
    this.mode = mode;
    this.setContext('vimbue.mode', mode);
    this.setContext('vimbue.keyMode', keyMode(mode, pending));
    // In the middle of a command, every Ctrl key is Vim's: CTRL-W CTRL-L, CTRL-X CTRL-P.
    this.setContext('vimbue.pending', pending !== '' || /^(c|[iR][cx])/.test(mode));
  }

  private setContext(name: string, value: unknown): void {
    if ((this.contexts.get(name) ?? false) !== value)
      void this.workbench.run('setContext', name, value);
    this.contexts.set(name, value);
  }
}
