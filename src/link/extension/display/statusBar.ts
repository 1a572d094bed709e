import * as vscode from 'vscode';
import {
  CARET,
  COMMAND_ROOM,
  type CommandLineView,
  type ShownMessage,
  type Status,
} from '../../protocol';
import type { EngineClient } from '../engineClient';

const CANDIDATES_SHOWN = 6;

/** The colours that package.json contributes, by the mode's label. */
const MODE_COLOURS: readonly (readonly [RegExp, string])[] = [
  [/INSERT/, 'insert'],
  [/REPLACE/, 'replace'],
  [/VISUAL|SELECT/, 'visual'],
  [/COMMAND/, 'command'],
];

/** `$(name)` would become an icon, and control characters would not show. */
function literal(text: string): string {
  const caret = (char: string): string => `^${String.fromCharCode(char.charCodeAt(0) ^ 0x40)}`;
  return text.replace(/[\x00-\x1f\x7f]/g, caret).replaceAll('$(', '\\$(');
}

function describeCandidates({ candidates, selected }: CommandLineView): string {
  const first = Math.max(0, selected - CANDIDATES_SHOWN + 2);
  const shown = candidates
    .slice(first, first + CANDIDATES_SHOWN)
    .map((word, index) => (first + index === selected ? `[${word}]` : word));
  const isCut = first + CANDIDATES_SHOWN < candidates.length;
  return `${first > 0 ? '< ' : ''}${shown.join('  ')}${isCut ? ' >' : ''}`;
}

/** The mode, the command line, messages and pending keys. The status bar never takes the focus. */
export class StatusBar implements vscode.Disposable {
  private readonly mode = this.item('mode', 'Vim Mode', 1e9);
  private readonly place = this.item('place', 'Vim Tab Page and List Entry', 1e9 - 0.5);
  private readonly line = this.item('line', 'Vim Command Line and Messages', 1e9 - 1);
  private readonly menu = this.item('menu', 'Vim Completions', 1e9 - 2);
  private readonly statusline = this.item('statusline', 'Vim Status Line', 1e9 - 3);
  private readonly pending = this.item('pending', 'Vim Pending Keys', 1e9, 'Right');
  private message: ShownMessage | undefined = undefined;
  private commandLine: CommandLineView | undefined = undefined;
  private label = '';
  private readonly listener = vscode.debug.onDidChangeActiveDebugSession(() =>
    this.colour(this.label),
  );

  constructor(client: EngineClient) {
    this.line.command = 'vimbue.showMessages';
    client.on('status', (status) => this.showStatus(status));
    client.on('commandLine', (view) => {
      if (view) this.message = undefined;
      this.commandLine = view;
      this.showLine();
    });
    client.on('message', (message) => {
      this.message = message;
      this.showLine();
    });
  }

  clear(): void {
    for (const item of this.items()) this.set(item, '');
  }

  dispose(): void {
    this.listener.dispose();
    for (const item of this.items()) item.dispose();
  }

  private items(): vscode.StatusBarItem[] {
    return [this.mode, this.place, this.line, this.menu, this.statusline, this.pending];
  }

  private item(
    id: string,
    name: string,
    priority: number,
    side: 'Left' | 'Right' = 'Left',
  ): vscode.StatusBarItem {
    const item = vscode.window.createStatusBarItem(id, vscode.StatusBarAlignment[side], priority);
    item.name = name;
    return item;
  }

  private set(item: vscode.StatusBarItem, text: string): void {
    const shown = literal(text);
    if (item.text === shown) return;
    item.text = shown;
    if (shown) item.show();
    else item.hide();
  }

  private showStatus({ label, pending, place, recording, statusline }: Status): void {
    if (label !== this.label && /INSERT|REPLACE|VISUAL/.test(label)) {
      this.message = undefined;
      this.showLine();
    }
    if (label !== this.label) this.colour(label);
    this.label = label;
    this.set(this.place, place);
    this.set(this.mode, recording ? `${label} recording @${recording}` : label);
    this.set(this.pending, pending);
    this.set(this.statusline, statusline);
  }

  /** While debugging, the bar has a strong colour of its own, on which ours cannot be read. */
  private colour(label: string): void {
    const name = MODE_COLOURS.find(([pattern]) => pattern.test(label))?.[1] ?? 'normal';
    const isDebugging = vscode.debug.activeDebugSession !== undefined;
    this.mode.color = isDebugging ? undefined : new vscode.ThemeColor(`vimbue.${name}Mode`);
  }

  private showLine(): void {
    const view = this.commandLine;
    const kind = view ? 'info' : (this.message?.kind ?? 'info');
    const colour =
      kind === 'info' ? undefined : new vscode.ThemeColor(`statusBarItem.${kind}Background`);
    if (colour?.id !== this.line.backgroundColor?.id) this.line.backgroundColor = colour;
    this.set(this.menu, view ? describeCandidates(view) : '');
    if (!view) {
      this.line.tooltip = this.message?.text;
      return this.set(
        this.line,
        this.message?.text.split('\n').at(-1)?.replace(/ {4,}/g, '    ') ?? '',
      );
    }
    const before =
      view.before.length > COMMAND_ROOM ? `…${view.before.slice(-COMMAND_ROOM)}` : view.before;
    this.set(this.line, before + CARET + view.after);
  }
}
