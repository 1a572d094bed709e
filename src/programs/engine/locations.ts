// Where Vim's files and the user's are on this machine.
import type { Needs } from '../../core/editor';
import { attempt, homeDirectory, isDirectory, isReadableFile, pathSyntax } from '../../core/system';
import type { Bytes } from '../../foundations/text';

const UNIX_HOMES = [
  '/opt/homebrew/share/vim',
  '/usr/local/share/vim',
  '/opt/local/share/vim',
  '/home/linuxbrew/.linuxbrew/share/vim',
  '/usr/share/vim',
  '/Applications/MacVim.app/Contents/Resources/vim',
];

/** Older files use script that works here too, but lack most of what users expect. */
const OLDEST_VERSION = 80;

function programsOnPath(editor: Needs<'environment' | 'host'>): Bytes[] {
  const syntax = pathSyntax(editor);
  const path = editor.environment.get('PATH') ?? '';
  const program = syntax.isWindows ? 'vim.exe' : 'vim';
  const directories = path
    .split(syntax.isWindows ? ';' : ':')
    .filter((each) => syntax.isAbsolute(each));
  return directories.flatMap(
    (each) => attempt(() => editor.host.files.realPath(syntax.join(each, program))) ?? [],
  );
}

/** The folders that may hold `vim92` and the like: those of the Vims on `$PATH` first. */
function vimHomes(editor: Needs<'environment' | 'host'>): Bytes[] {
  const { environment } = editor;
  const syntax = pathSyntax(editor);
  const prefixes = programsOnPath(editor).map((program) => syntax.head(syntax.head(program)));
  const homes = [
    environment.get('VIM'),
    ...prefixes.map((prefix) => syntax.join(prefix, 'share/vim')),
  ];
  if (!syntax.isWindows) return [...homes, ...UNIX_HOMES].filter((home) => home !== undefined);
  const roots = ['ProgramFiles', 'ProgramFiles(x86)'].flatMap(
    (name) => environment.get(name) ?? [],
  );
  const usual = roots.flatMap((root) =>
    ['Vim', 'Git/usr/share/vim'].map((name) => syntax.join(root, name)),
  );
  return [...homes, ...prefixes, ...usual].filter((home) => home !== undefined);
}

/** The runtime folder of an installed Vim, or else our own. */
export function findRuntime(editor: Needs<'environment' | 'host' | 'state'>): Bytes {
  const syntax = pathSyntax(editor);
  for (const home of vimHomes(editor)) {
    const names = attempt(() => editor.host.files.list(home)) ?? [];
    const versions = names.filter(
      (name) => Number(/^vim(\d\d)$/.exec(name)?.[1]) >= OLDEST_VERSION,
    );
    for (const name of [...versions.sort().reverse(), 'runtime']) {
      const folder = syntax.join(home, name);
      if (isReadableFile(editor, syntax.join(folder, 'filetype.vim'))) return folder;
    }
  }
  return editor.host.system.ownRuntime;
}

function xdgDirectory(editor: Needs<'environment' | 'host'>): Bytes {
  const syntax = pathSyntax(editor);
  const base =
    editor.environment.get('XDG_CONFIG_HOME') || syntax.join(homeDirectory(editor), '.config');
  return syntax.join(base, 'vim');
}

/** The first that exists is the user's vimrc. */
export function vimrcCandidates(editor: Needs<'environment' | 'host'>): Bytes[] {
  const syntax = pathSyntax(editor);
  const inHome = (name: Bytes): Bytes => syntax.join(homeDirectory(editor), name);
  if (!syntax.isWindows) {
    return [
      inHome('.vimrc'),
      inHome('.vim/vimrc'),
      syntax.join(xdgDirectory(editor), 'vimrc'),
      inHome('_vimrc'),
    ];
  }
  const shared = syntax.join(editor.environment.get('VIM') ?? '', '_vimrc');
  return [...['_vimrc', '.vimrc', 'vimfiles/vimrc', '.vim/vimrc'].map(inHome), shared];
}

/** The folder that comes first in 'runtimepath'. */
export function userDirectory(editor: Needs<'environment' | 'host' | 'state'>): Bytes {
  const syntax = pathSyntax(editor);
  const vimrc = vimrcCandidates(editor).find((path) => isReadableFile(editor, path));
  if (vimrc && syntax.tail(vimrc) === 'vimrc') return syntax.head(vimrc);
  const [unix, windows] = ['.vim', 'vimfiles'].map((name) =>
    syntax.join(homeDirectory(editor), name),
  );
  if (!syntax.isWindows) return unix;
  // The Vim of Git for Windows goes by the names of Unix.
  const isGits = (vimrc && syntax.tail(vimrc) === '.vimrc') || !isDirectory(editor, windows);
  return isGits && isDirectory(editor, unix) ? unix : windows;
}
