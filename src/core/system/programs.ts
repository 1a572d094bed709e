// Finding a program, and starting one without a shell.
import type { ProcessRequest } from '../../foundations/host';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import { diskPath, fileInfo, fullPath } from './paths';
import { pathSyntax } from './pathSyntax';

type Machine = Needs<'environment' | 'host' | 'state'>;
type Launch = Pick<ProcessRequest, 'argv' | 'isVerbatim'>;

export function programPath(editor: Machine, name: Bytes): Bytes | undefined {
  const { environment, host } = editor;
  const syntax = pathSyntax(editor);
  const path = environment.get('PATH') ?? '';
  const directories = syntax.hasSeparator(name) ? [''] : path.split(syntax.isWindows ? ';' : ':');
  const extensions = syntax.isWindows
    ? (environment.get('PATHEXT') ?? '.COM;.EXE;.BAT;.CMD').split(';')
    : [];
  if (!syntax.isWindows || syntax.tail(name).includes('.')) extensions.unshift('');
  const candidates = directories.flatMap((directory) =>
    extensions.map((end) => syntax.join(directory, name + end)),
  );
  const found = candidates.find(
    (each) =>
      fileInfo(editor, each)?.type === 'file' &&
      host.files.canAccess(diskPath(editor, each), 'execute'),
  );
  return found && fullPath(editor, found);
}

/** cmd.exe is given `line` whole: with `/s` it takes off the outer quotes, and no others. */
export function throughCmd({ environment }: Needs<'environment'>, line: Bytes): Launch {
  const cmd = environment.get('COMSPEC') || 'cmd.exe';
  return { argv: [cmd, '/e:on', '/v:off', '/d', '/s', '/c', `"${line}"`], isVerbatim: true };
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
  const program = programPath(editor, bare) ?? bare;
  const args = isLine ? (rest ? [rest] : []) : command.slice(1);
  // Only cmd.exe can run a batch file, such as the `.cmd` files that npm installs.
  if (!/\.(bat|cmd)$/i.test(program)) return { argv: [program, ...args], isVerbatim: isLine };
  return throughCmd(
    editor,
    [batchArgument(program), ...(isLine ? args : args.map(batchArgument))].join(' '),
  );
}
