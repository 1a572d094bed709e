// Finding a program, and starting one without a shell.
import type { ProcessRequest } from '../../foundations/host';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import { currentDirectory, diskPath, fullPath } from './paths';
import { pathSyntax } from './pathSyntax';

type Machine = Needs<'environment' | 'host' | 'state'>;
type Launch = Pick<ProcessRequest, 'argv' | 'isVerbatim'>;

/** On Unix an empty entry is the current directory. On Windows it is only a stray `;`. */
const searched = (path: Bytes, isWindows: boolean): Bytes[] =>
  isWindows ? path.replaceAll('"', '').split(';').filter(Boolean) : path.split(':');

/** cmd.exe takes a slash for the start of a switch. */
export const withBackslashes = (name: Bytes): Bytes => name.replaceAll('/', '\\');

function isProgram(editor: Machine, name: Bytes): boolean {
  const { files } = editor.host;
  const path = diskPath(editor, name);
  // A program from Microsoft's Store is a link that cannot be followed.
  const info =
    files.stat(path) ?? (pathSyntax(editor).isWindows ? files.statLink(path) : undefined);
  return (info?.type === 'file' || info?.type === 'link') && files.canAccess(path, 'execute');
}

export function programPath(editor: Machine, name: Bytes): Bytes | undefined {
  const { environment } = editor;
  const syntax = pathSyntax(editor);
  const path = environment.get('PATH') ?? '';
  const directories = syntax.hasSeparator(name) ? [''] : searched(path, syntax.isWindows);
  const extensions = syntax.isWindows
    ? (environment.get('PATHEXT') ?? '.COM;.EXE;.BAT;.CMD').split(';')
    : [];
  if (!syntax.isWindows || syntax.tail(name).includes('.')) extensions.unshift('');
  const candidates = directories.flatMap((directory) =>
    extensions.map((end) => syntax.join(directory, name + end)),
  );
  const found = candidates.find((each) => isProgram(editor, each));
  return found && fullPath(editor, found);
}

export const systemDirectory = ({ environment }: Needs<'environment'>): Bytes =>
  `${environment.get('SystemRoot') || 'C:\\Windows'}\\System32`;

/** Given a bare name, Node would look in the current directory, where a stranger's program may lie. */
const inSystem = (editor: Needs<'environment'>, name: Bytes): Bytes =>
  /[\\/:]/.test(name) ? name : `${systemDirectory(editor)}\\${name}`;

/** cmd.exe is given `line` whole: with `/s` it takes off the outer quotes, and no others. */
function throughCmd(editor: Needs<'environment'>, line: Bytes): Launch {
  const cmd = editor.environment.get('COMSPEC') || inSystem(editor, 'cmd.exe');
  return { argv: [cmd, '/e:on', '/v:off', '/d', '/s', '/c', `"${line}"`], isVerbatim: true };
}

/** Started in `\\server\share`, cmd.exe would work in `C:\Windows`. `pushd` lends the share a drive. */
export function cmdRequest(editor: Machine, line: Bytes): Omit<ProcessRequest, 'environment'> {
  const directory = withBackslashes(currentDirectory(editor));
  if (!directory.startsWith('\\\\')) return { ...throughCmd(editor, line), directory };
  const there = `pushd "${directory}" && ${line} & popd & call exit %^errorlevel%`;
  return { ...throughCmd(editor, there), directory: systemDirectory(editor) };
}

/** Quotes do not keep cmd.exe from expanding `%name%`, but an empty expansion after each `%` does. */
const batchArgument = (text: Bytes): Bytes =>
  `"${text
    .replace(/(\\*)("|$)/g, '$1$1$2$2')
    .replace(/[\r\n]/g, ' ')
    .replaceAll('%', '%%cd:~,%')}"`;

/** A Windows program splits its command line itself, so a String reaches it as it was written. */
export function windowsLaunch(editor: Machine, command: Bytes | readonly Bytes[]): Launch {
  const isLine = typeof command === 'string';
  const [, name, rest] = isLine
    ? /^\s*("[^"]*"|\S*)\s*([^]*)/.exec(command)!
    : ['', command[0], ''];
  const bare = name.replaceAll('"', '');
  const program = withBackslashes(programPath(editor, bare) ?? inSystem(editor, bare));
  const args = isLine ? (rest ? [rest] : []) : command.slice(1);
  // Only cmd.exe can run a batch file, such as the `.cmd` files that npm installs.
  if (!/\.(bat|cmd)$/i.test(program)) return { argv: [program, ...args], isVerbatim: isLine };
  return throughCmd(
    editor,
    [batchArgument(program), ...(isLine ? args : args.map(batchArgument))].join(' '),
  );
}
