import * as vscode from 'vscode';
import { typeNothing } from './registration';

/** Other Vim extensions. One in another extension host shows only by its commands. */
const RIVALS = [
  { id: 'vscodevim.vim', name: 'VSCodeVim', command: 'extension.vim_escape' },
  { id: 'asvetliakov.vscode-neovim', name: 'VSCode Neovim', command: 'vscode-neovim.escape' },
  { id: 'auiworks.amvim', name: 'amVim', command: 'amVim.escape' },
];

/** Warns of a rival. `known` names what to blame if there is none. */
export async function warnOfRivals(known?: string): Promise<void> {
  await typeNothing();
  const commands = await vscode.commands.getCommands(true);
  const rival = RIVALS.find(
    ({ id, command }) => vscode.extensions.getExtension(id) ?? commands.includes(command),
  );
  const own = rival && vscode.extensions.getExtension(rival.id)?.packageJSON.displayName;
  const name = own ?? rival?.name ?? known;
  if (name)
    void vscode.window.showWarningMessage(
      `${name} also takes the keyboard. Disable it to use Vimbue.`,
    );
}
