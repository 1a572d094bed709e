// An init.vim or an .ideavimrc in the place of a vimrc.
import type { Context } from '../../../core/modes';
import { expandEnvironment, fullPath, isReadableFile, pathSyntax } from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import { toText } from '../../../foundations/values';
import { toPlain } from '../plainData';
import type { Note } from '../vscodevim/translation';
import { adaptGuestScript } from './guestScript';

const USUAL_PLACES = [
  '$XDG_CONFIG_HOME/nvim/init.vim',
  '~/.config/nvim/init.vim',
  '~/AppData/Local/nvim/init.vim',
  '~/.ideavimrc',
  '~/_ideavimrc',
  '$XDG_CONFIG_HOME/ideavim/ideavimrc',
  '~/.config/ideavim/ideavimrc',
];

/** Those of Neovim's defaults that an init.vim counts on, and what vscode-neovim adds. */
const AS_NEOVIM = [
  'let g:vscode = 1',
  'set hlsearch',
  'nnoremap Y y$',
  'packadd codekeys',
  "let &runtimepath = escape(vimbue#guest#stdpath('config'), ',') .. ',' .. &runtimepath",
  "let &runtimepath ..= ',' .. escape(vimbue#guest#stdpath('config'), ',') .. '/after'",
];

export function findGuestFile(context: Context): Bytes | undefined {
  return USUAL_PLACES.find((place) => {
    const path = expandEnvironment(context, place);
    return pathSyntax(context).isAbsolute(path) && isReadableFile(context, path);
  });
}

export const isGuestFile = (name: Bytes): boolean =>
  /(^|[/\\])(init\.vim|[._]?ideavimrc)$/.test(name);

/** Call it before the file is sourced. */
export function prepareForGuest(context: Context, name: Bytes): void {
  const { evaluator, script } = context;
  const file = fullPath(context, expandEnvironment(context, name));
  const isNeovims = name.endsWith('init.vim');
  evaluator.execute(['runtime defaults.vim', 'packadd guest', ...(isNeovims ? AS_NEOVIM : [])]);
  const folder = fullPath(context, toText(evaluator.call('vimbue#guest#stdpath', ['config'])));
  const isUsers = (path: Bytes): boolean =>
    path.startsWith(pathSyntax(context).withEndSeparator(folder)) &&
    !/(^|[/\\])(autoload|plugged|pack)[/\\]/.test(path.slice(folder.length));
  script.sources.adapt = (path, lines) =>
    path === file || (isNeovims && isUsers(path)) ? adaptGuestScript(lines) : lines;
}

export function guestNotes({ evaluator }: Context): Note[] {
  const rows = toPlain(evaluator.call('vimbue#guest#skipped', [])) as [string, string][];
  return rows.map(([what, why]) => ({ what, why }));
}
