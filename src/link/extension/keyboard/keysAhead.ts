// Follows the keys that the keyboard types without waiting for the engine.
import {
  BACKSPACE,
  type ChangeCause,
  type CommandOutcome,
  type Selection,
  typingCommand,
} from '../../protocol';
import type { DocumentLink } from '../documentLink';
import { CommandAtCursor } from '../keys/commandAtCursor';
import type { Change, TextEditor, Workbench, WorkbenchEvent } from '../workbench/workbench';

interface Flight {
  readonly count: number;
  readonly command: CommandAtCursor;
  /** What it inserts when nothing special happens. */
  readonly text: string;
  /** VS Code reports a key's change first, and then its selections. */
  seen: 'nothing' | 'change' | 'all';
  land(): void;
}

/** Tells which key made which change, and keeps each key's outcome until the engine asks for it. */
export class KeysAhead {
  /** Oldest first. The window takes them in that order. */
  private readonly flights: Flight[] = [];
  /** By the sequence number of the key's event. */
  private readonly outcomes = new Map<number, Promise<CommandOutcome | undefined>>();
  /** The selections as the window last gave them. An editor's own may have yet to reach it. */
  private readonly reported = new WeakMap<TextEditor, readonly Selection[]>();

  constructor(
    private readonly workbench: Workbench,
    private readonly link: Pick<DocumentLink, 'commands' | 'cursors' | 'documents'>,
  ) {
    workbench.events.subscribe((event) => this.follow(event));
    link.documents.claimants.add((change) => this.claim(change));
  }

  /** With `isOvertaken`, the user has clicked or left the editor since they pressed the key. */
  add(
    { key, count, sequence }: { key: string; count: number; sequence: number },
    editor: TextEditor,
    isOvertaken: boolean,
  ): void {
    const command = new CommandAtCursor(
      typingCommand(key),
      editor,
      this.link.cursors.mayStillBeAt(editor),
      this.reported.get(editor),
    );
    if (isOvertaken) command.overtake();
    const landed = new Promise<CommandOutcome | undefined>((resolve) => {
      const land = (): void =>
        resolve(this.link.cursors.areMisplaced ? undefined : command.outcome);
      const text = key === BACKSPACE ? '' : key;
      this.flights.push({ count, command, text, seen: 'nothing', land });
    });
    this.link.cursors.whileTyped(landed, () => command.outcome && { editor, ...command.outcome });
    const outcome = landed.then(async (result) => {
      if (command.stray) await this.link.commands.takeBack(command.stray);
      return result;
    });
    this.outcomes.set(sequence, outcome);
  }

  /** The window has typed the keys up to this one. */
  typed(count = Infinity): void {
    const { flights } = this;
    while (flights.length > 0 && flights[0].count <= count) {
      const [first, next] = [flights.shift(), flights.at(0)];
      // The last key takes back what all have typed in the wrong place.
      if (first && next)
        [next.command.stray, first.command.stray] = [first.command.stray, undefined];
      first?.land();
    }
  }

  outcomeOf(sequence: number): Promise<CommandOutcome | undefined> | undefined {
    const outcome = this.outcomes.get(sequence);
    this.outcomes.delete(sequence);
    return outcome;
  }

  /** Waits until all have landed. Nobody will ask for their outcomes. */
  async abandon(): Promise<void> {
    const outcomes = [...this.outcomes.values()];
    this.outcomes.clear();
    await Promise.all(outcomes);
  }

  private claim(change: Change): ChangeCause | undefined {
    const { flights } = this;
    const [{ text }] = change.edits;
    // The next key's change may come before the word that this one has been typed.
    // No selections follow a key that leaves the cursor in its column, such as a `}` that dedents.
    const isOver = ([first, next]: Flight[]): boolean =>
      first.seen === 'all' ||
      (next.command.couldMake(change) &&
        (first.seen === 'change' || (text === next.text && text !== first.text)));
    while (flights.length > 1 && isOver(flights)) this.typed(flights[0].count);
    const cause = flights.at(0)?.command.claim(change);
    for (const { command } of flights.slice(1)) command.claim(change, cause ? 'made' : 'waiting');
    if (cause) flights[0].seen = 'change';
    return cause === 'asked' ? 'ahead' : cause;
  }

  private follow(event: WorkbenchEvent): void {
    const editor = event.type === 'selected' ? event.editor : this.workbench.activeEditor;
    if (editor && (event.type === 'selected' || !this.reported.has(editor)))
      this.reported.set(editor, editor.selections);
    for (const flight of this.flights) {
      flight.command.follow(event, this.workbench.activeEditor);
      if (event.type === 'selected' && flight.seen === 'change') flight.seen = 'all';
    }
  }
}
