import type { ProcessRequest } from '../../foundations/host';
import { asciiLower, type Bytes } from '../../foundations/text';
import { checkTrusted, type Editor, type Needs } from '../editor';
import * as opt from '../optionTable';
import { childEnvironment } from './environment';
import { emptyShell } from './errors';
import { currentDirectory } from './paths';
import { pathSyntax } from './pathSyntax';

export interface ShellResult {
  readonly status: number;
  readonly output: Bytes;
  readonly errors: Bytes;
}

export interface ShellOptions {
  readonly input?: Bytes;
  /** The error output is part of `output`, in its order, if 'shellredir' says so. */
  readonly mergesErrors?: boolean;
  /** Runs the shell in another way than on pipes, unless it gives nothing. */
  readonly runner?: (request: ProcessRequest) => ShellResult | undefined;
}

export type ShellFamily = 'posix' | 'csh' | 'fish' | 'cmd' | 'powershell';

/** Splits at spaces that are not in double quotes, nor on Unix behind a backslash. */
function splitWords(text: Bytes, isWindows: boolean): Bytes[] {
  const words = text.match(isWindows ? /(?:"[^"]*"|[^ \t"])+/g : /(?:"[^"]*"|\\.|[^ \t"])+/g) ?? [];
  return words.map((word) => word.replace(isWindows ? /"()/g : /"|\\(.)/g, '$1'));
}

export function shellFamily(editor: Needs<'host' | 'options'>): ShellFamily {
  const syntax = pathSyntax(editor);
  const [program = ''] = splitWords(editor.options.get(opt.shell), syntax.isWindows);
  const name = asciiLower(syntax.tail(program));
  if (/powershell|pwsh/.test(name)) return 'powershell';
  if (name.includes('csh')) return 'csh';
  if (name.includes('fish')) return 'fish';
  return syntax.isWindows && !name.includes('sh') ? 'cmd' : 'posix';
}

/** What `shellescape()` gives. `isForBang` also guards what `:!` would expand. */
export function shellEscape(
  editor: Needs<'host' | 'options'>,
  text: Bytes,
  isForBang = false,
): Bytes {
  const family = shellFamily(editor);
  let inner = family === 'fish' ? text.replaceAll('\\', '\\\\') : text;
  if (family === 'cmd') inner = inner.replaceAll('"', '""');
  else inner = inner.replaceAll("'", family === 'powershell' ? "''" : "'\\''");
  if (family === 'csh') inner = inner.replace(/[!\n]/g, '\\$&');
  if (isForBang) {
    const special = /[!\n%#]|<(cword|cWORD|cexpr|[acs]file|abuf|amatch|sf?lnum|stack|script|SID)>/g;
    inner = inner.replace(special, '\\$&');
  }
  return family === 'cmd' ? `"${inner}"` : `'${inner}'`;
}

function quoteCommand(editor: Needs<'options'>, command: Bytes): Bytes {
  const quote = editor.options.get(opt.shellxquote);
  if (quote === '"(') return `"(${command})"`;
  if (quote !== '(') return quote + command + quote;
  const special = editor.options.get(opt.shellxescape);
  return `(${[...command].map((char) => (special.includes(char) ? `^${char}` : char)).join('')})`;
}

/** How 'shell' is started for `command`. */
export function shellRequest(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  command: Bytes,
): ProcessRequest {
  const { options } = editor;
  const { isWindows } = pathSyntax(editor);
  const shell = [options.get(opt.shell), options.get(opt.shellcmdflag)];
  const argv = shell.flatMap((text) => splitWords(text, isWindows));
  // cmd.exe reads its command line by rules of its own, so that must reach it untouched.
  const isVerbatim = shellFamily(editor) === 'cmd';
  argv.push(isVerbatim || !isWindows ? quoteCommand(editor, command) : command);
  return {
    argv,
    directory: currentDirectory(editor),
    environment: childEnvironment(editor),
    isVerbatim,
  };
}

function withErrorsMerged(editor: Needs<'host' | 'options'>, command: Bytes): Bytes {
  const family = shellFamily(editor);
  if (!editor.options.get(opt.shellredir).includes('&')) return command;
  if (family === 'posix') return `exec 2>&1; ${command}`;
  if (family === 'fish') return `begin; ${command}\nend 2>&1`;
  if (family === 'csh') return `(${command}) |& cat`;
  return family === 'cmd' ? `${command} 2>&1` : `& { ${command} } 2>&1`;
}

/** Runs a command in 'shell', in the current directory, and sets `v:shell_error`. */
export function runShell(editor: Editor, command: Bytes, options: ShellOptions = {}): ShellResult {
  checkTrusted(editor);
  if (editor.options.get(opt.shell) === '') throw emptyShell();
  if (editor.options.get(opt.verbose) > 3)
    editor.messages.show(`Calling shell to execute: "${command}"`);
  const line = options.mergesErrors ? withErrorsMerged(editor, command) : command;
  editor.frontEnd.redraw?.();
  const request = shellRequest(editor, line);
  const result = options.runner?.(request) ?? editor.host.processes.run(request, options.input);
  editor.vimVariables.set('shell_error', result.status);
  editor.host.interrupt.check();
  return result;
}
