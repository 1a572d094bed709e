// "Vimbue: Run Ex Command".
import * as vscode from 'vscode';
import type { EngineCalls } from '../../protocol';
import type { EngineClient } from '../engineClient';

interface Choice extends vscode.QuickPickItem {
  readonly command?: string;
  /** Choosing it puts it in the box, for the rest to be typed. */
  readonly isUnfinished?: boolean;
}

const separator = (label: string): Choice => ({ label, kind: vscode.QuickPickItemKind.Separator });

function choice(command: string, details: Partial<Choice> = {}): Choice {
  return { label: command.replaceAll('$(', '\\$('), command, alwaysShow: true, ...details };
}

function standingChoices({ recent, own }: ReturnType<EngineCalls['listCommands']>): Choice[] {
  return [
    separator('recent'),
    ...recent.map((command) => choice(command)),
    separator('your commands'),
    ...own.map(({ name, definedAt, takesArguments }) =>
      choice(name, { description: definedAt, isUnfinished: takesArguments }),
    ),
  ];
}

async function choicesFor(
  client: EngineClient,
  line: string,
  standing: Choice[],
): Promise<Choice[]> {
  if (line === '') return standing;
  const known = standing.filter(({ command }) => command?.startsWith(line) && command !== line);
  const completions = (await client.call('complete', { line }))
    .filter((other) => other !== line && !known.some(({ command }) => command === other))
    .map((other) => choice(other, { isUnfinished: true }));
  // What was typed comes first, so that Enter runs just that.
  return [choice(line), ...known, ...completions];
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
    return { ...each, label: choice(ranged[index]).label, command };
  });
}

/** Gives the command that the user chose or typed. As after `:`, a selection's range starts the line. */
export async function askForCommand(client: EngineClient): Promise<string | undefined> {
  const listed = await client.call('listCommands');
  const { range } = listed;
  const standing = standingChoices(listed);
  const choicesAt = async (line: string): Promise<Choice[]> =>
    range && line.startsWith(range)
      ? onSelection(client, await choicesFor(client, line.slice(range.length), standing), range)
      : choicesFor(client, line, standing);
  const picker = vscode.window.createQuickPick<Choice>();
  picker.placeholder = 'An Ex command';
  let listedFor = '';
  const refresh = async (line: string): Promise<void> => {
    const choices = await choicesAt(line);
    if (picker.value !== line) return;
    picker.items = choices;
    listedFor = line;
  };
  picker.onDidChangeValue((line) => void refresh(line).catch(() => {}));
  picker.show();
  // A value that is there when the box opens is selected, and the first key would replace it.
  if (range) picker.value = range;
  void refresh(range).catch(() => {});
  return new Promise((resolve) => {
    picker.onDidAccept(() => {
      // The list may lag behind fast typing. Then Enter takes the typed text, not the selected
      // item.
      const chosen = listedFor === picker.value ? picker.selectedItems[0] : undefined;
      if (chosen?.isUnfinished) {
        picker.value = /[/=]$/.test(chosen.command ?? '')
          ? `${chosen.command}`
          : `${chosen.command} `;
        return;
      }
      resolve(chosen?.command ?? choicesAt(picker.value).then(([typed]) => typed.command));
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
  });
}
