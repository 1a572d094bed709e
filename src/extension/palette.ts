// "Vimbue: Run Ex Command".
import * as vscode from 'vscode';
import type { EngineClient } from './engineClient';

interface Choice extends vscode.QuickPickItem {
  readonly command?: string;
  /** Choosing it puts it in the box, for the rest to be typed. */
  readonly isUnfinished?: boolean;
}

const separator = (label: string): Choice => ({ label, kind: vscode.QuickPickItemKind.Separator });

function choice(command: string, details: Partial<Choice> = {}): Choice {
  return { label: command.replaceAll('$(', '\\$('), command, alwaysShow: true, ...details };
}

async function standingChoices(client: EngineClient): Promise<Choice[]> {
  const { recent, own } = await client.call('listCommands');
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

/** Gives the command that the user chose or typed. */
export function askForCommand(
  client: EngineClient,
  hasSelection: boolean,
): Promise<string | undefined> {
  const picker = vscode.window.createQuickPick<Choice>();
  picker.placeholder = hasSelection ? 'An Ex command, for the selected lines' : 'An Ex command';
  const standing = standingChoices(client);
  let listedFor = '';
  const refresh = async (line: string): Promise<void> => {
    const choices = await choicesFor(client, line, await standing);
    if (picker.value !== line) return;
    picker.items = choices;
    listedFor = line;
  };
  picker.onDidChangeValue((line) => void refresh(line).catch(() => {}));
  void refresh('').catch(() => {});
  picker.show();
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
      resolve(chosen?.command ?? picker.value);
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
  });
}
