// "Vimbue: Run Ex Command".
import * as vscode from 'vscode';
import type { EngineCalls } from '../../protocol';
import type { EngineClient } from '../engineClient';

interface Choice extends vscode.QuickPickItem {
  readonly command?: string;
  /** Choosing it puts it in the box, for the rest to be typed. */
  readonly isUnfinished?: boolean;
  /** What Tab puts in the box. */
  readonly completion?: string;
  /** Completion found it, so Tab goes to it by itself. */
  readonly isMatch?: boolean;
}

const LONGEST_START = 16;

const separator = (label: string): Choice => ({ label, kind: vscode.QuickPickItemKind.Separator });

function choice(command: string, details: Partial<Choice> = {}): Choice {
  return {
    label: command.replaceAll('$(', '\\$('),
    command,
    completion: command,
    alwaysShow: true,
    ...details,
  };
}

/** VS Code matches each label with the typed text, which on long ones can freeze the window for seconds. */
function endOf(completed: string, typed: string): Partial<Choice> {
  const wordStart = typed.search(/[\w./~-]*$/);
  return wordStart > LONGEST_START ? { label: choice(`…${completed.slice(wordStart)}`).label } : {};
}

function standingChoices({ recent, own }: ReturnType<EngineCalls['listCommands']>): Choice[] {
  return [
    separator('recent'),
    ...recent.map((command) => choice(command)),
    separator('your commands'),
    ...own.map(({ name, definedAt, takesArguments }) =>
      choice(takesArguments ? `${name} ` : name, {
        description: definedAt,
        isUnfinished: takesArguments,
      }),
    ),
  ];
}

async function choicesFor(
  client: EngineClient,
  line: string,
  standing: Choice[],
): Promise<Choice[]> {
  if (line === '') return standing;
  const completions = (await client.call('complete', { line }))
    .filter((other) => other.line !== line)
    .map(({ line: other, isUnfinished }) => {
      const { description } = standing.find(({ command }) => command === other) ?? {};
      return choice(other, { ...endOf(other, line), isUnfinished, description, isMatch: true });
    });
  const listed = new Set([line, ...completions.map(({ command }) => command)]);
  const recent = standing.filter(
    ({ command }) => command?.startsWith(line) && !listed.has(command),
  );
  // What was typed comes first, so that Enter runs just that.
  return [choice(line, { completion: undefined }), ...recent, ...completions];
}

/** Each choice shows the line that it runs, so a command that is not for lines shows no range. */
async function onSelection(
  client: EngineClient,
  choices: Choice[],
  range: string,
): Promise<Choice[]> {
  const commands = choices.map(({ command = '' }) => command);
  const ranged = await client.call('putOnSelection', { commands });
  return choices.map((each, index) => {
    if (each.command === undefined) return each;
    // What goes back into the box keeps the range that the box had.
    const command = each.isUnfinished ? range + each.command : ranged[index];
    const completion = each.completion && range + each.completion;
    return { ...each, label: choice(ranged[index]).label, command, completion };
  });
}

const setAsking = (isAsking: boolean): unknown =>
  vscode.commands.executeCommand('setContext', 'vimbue.asksForCommand', isAsking);

class CommandBox {
  private readonly picker = vscode.window.createQuickPick<Choice>();
  private line = '';
  /** What has been put in the box. VS Code reports each back, late, as if it had been typed. */
  private echoes: string[] = [];
  /** The text that the list is for. While Tab goes through the list, that is the entry it has reached. */
  private listedFor: string | undefined = undefined;
  /** Tab has to wait for the list, and Enter for Tab. In a burst, only the last text gets a list. */
  private keys: Promise<unknown> = Promise.resolve();

  constructor(private readonly choicesAt: (line: string) => Promise<Choice[]>) {}

  ask(start: string): Promise<string | undefined> {
    const { picker } = this;
    picker.placeholder = 'An Ex command. Tab completes';
    picker.onDidChangeValue((value) => this.changed(value));
    void setAsking(true);
    picker.show();
    // A value that is there when the box opens is selected, and the first key would replace it.
    if (start) this.put(start);
    this.inOrder(() => this.refresh());
    return new Promise((resolve) => {
      picker.onDidAccept(() => this.inOrder(() => this.accept(resolve)));
      picker.onDidHide(() => {
        void setAsking(false);
        resolve(undefined);
        picker.dispose();
      });
    });
  }

  /** Tab, or with `by` -1, Shift+Tab. */
  complete(by: number): void {
    this.inOrder(async () => {
      const { picker } = this;
      const chosen = this.chosen;
      await this.refresh();
      const choices = picker.items.filter(({ isMatch }) => isMatch);
      const at = choices.findIndex(({ completion }) => completion === this.line);
      const following =
        at < 0 ? choices.at(by < 0 ? -1 : 0) : choices.at((at + by) % choices.length);
      const next =
        chosen?.completion !== undefined && chosen.completion !== this.line ? chosen : following;
      if (next?.completion === undefined) return;
      this.put(next.completion);
      // A single match is final, so the list goes on to what may follow it.
      if (choices.length === 1 || !next.isMatch) return this.refresh();
      this.listedFor = next.completion;
      picker.items = choices;
      picker.activeItems = [next];
    });
  }

  /** The list may lag behind fast typing. Then nothing in it counts as chosen. */
  private get chosen(): Choice | undefined {
    return this.listedFor === this.line ? this.picker.activeItems[0] : undefined;
  }

  private put(line: string): void {
    this.echoes.push(line);
    this.picker.value = this.line = line;
  }

  private changed(value: string): void {
    const echo = this.echoes.indexOf(value);
    this.echoes = echo < 0 ? [] : this.echoes.slice(echo + 1);
    if (echo >= 0) return;
    this.line = value;
    this.inOrder(() => this.refresh());
  }

  private inOrder(work: () => Promise<void>): void {
    this.keys = this.keys.then(work).catch(() => {});
  }

  private async refresh(): Promise<void> {
    const line = this.line;
    if (line === this.listedFor) return;
    const choices = await this.choicesAt(line);
    if (this.line !== line || line === this.listedFor) return;
    this.picker.items = choices;
    this.picker.activeItems = choices.filter(({ command }) => command !== undefined).slice(0, 1);
    this.listedFor = line;
  }

  private async accept(run: (command: Promise<string | undefined>) => void): Promise<void> {
    const { picker, chosen } = this;
    if (chosen?.isUnfinished && chosen.completion !== undefined) {
      this.put(chosen.completion);
      this.listedFor = undefined;
      return this.refresh();
    }
    const choices = chosen ? Promise.resolve([chosen]) : this.choicesAt(this.line);
    run(choices.then(([first]) => first.command));
    picker.hide();
  }
}

export class Palette {
  private box: CommandBox | undefined = undefined;

  constructor(private readonly client: EngineClient) {}

  /** Gives the command that the user chose or typed. As after `:`, a selection's range starts the line. */
  async askForCommand(): Promise<string | undefined> {
    const { client } = this;
    const listed = await client.call('listCommands');
    const { range } = listed;
    const standing = standingChoices(listed);
    this.box = new CommandBox(async (line) =>
      range && line.startsWith(range)
        ? onSelection(client, await choicesFor(client, line.slice(range.length), standing), range)
        : choicesFor(client, line, standing),
    );
    return this.box.ask(range);
  }

  complete(by: number): void {
    this.box?.complete(by);
  }
}
