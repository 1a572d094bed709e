import * as vscode from 'vscode';
import { bytesToArray } from '../../../foundations/text';
import type { TerminalNews } from '../../protocol';

/** How an arrangement reaches `Terminals`. It takes the URI, the group and whether to focus. */
export const SHOW_TERMINAL = '_vimbue.showTerminal';

export interface ViewListener {
  news(news: TerminalNews): void;
  input(data: string): void;
}

/** One of VS Code's terminals, with the engine in the place of a process. */
export class View implements vscode.Pseudoterminal {
  private readonly written = new vscode.EventEmitter<string>();
  readonly onDidWrite = this.written.event;
  readonly terminal: vscode.Terminal;
  isOpen = false;
  hasClosed = false;
  private readonly decoder = new TextDecoder();

  constructor(
    /** Nothing once the engine is done with it. */
    public uri: string | undefined,
    name: string,
    location: vscode.ExtensionTerminalOptions['location'],
    private readonly listener: ViewListener,
  ) {
    // A tab tells only its label, so that must be unlike any other terminal's.
    let label = name.replace(/\s+/g, ' ').trim();
    while (terminalNamed(label)) label += '\u200b';
    this.terminal = vscode.window.createTerminal({
      name: label,
      pty: this,
      location,
      isTransient: true,
    });
  }

  get tab(): vscode.Tab | undefined {
    return vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .find((tab) => viewIn(tab) === this);
  }

  write(bytes: string): void {
    this.written.fire(this.decoder.decode(bytesToArray(bytes), { stream: true }));
  }

  open(size: vscode.TerminalDimensions = { rows: 24, columns: 80 }): void {
    this.isOpen = true;
    this.tell({ what: 'opened', rows: size.rows, columns: size.columns });
  }

  setDimensions({ rows, columns }: vscode.TerminalDimensions): void {
    if (this.isOpen) this.tell({ what: 'resized', rows, columns });
  }

  handleInput(data: string): void {
    this.listener.input(data);
  }

  close(): void {
    [this.isOpen, this.hasClosed] = [false, true];
    this.tell({ what: 'closed' });
  }

  private tell(news: TerminalNews): void {
    if (this.uri !== undefined) this.listener.news(news);
  }
}

export function viewOf(terminal: vscode.Terminal | undefined): View | undefined {
  const { pty } = (terminal?.creationOptions ?? {}) as Partial<vscode.ExtensionTerminalOptions>;
  return pty instanceof View ? pty : undefined;
}

/** VS Code goes on listing a terminal whose tab was closed in the background. */
function terminalNamed(label: string): vscode.Terminal | undefined {
  return vscode.window.terminals.find((each) => each.name === label && !viewOf(each)?.hasClosed);
}

export function viewIn({ input, label }: vscode.Tab): View | undefined {
  if (!(input instanceof vscode.TabInputTerminal)) return undefined;
  return viewOf(terminalNamed(label));
}
