import type { ProcessRequest } from '../../foundations/host';
import { asciiLower, type Bytes } from '../../foundations/text';
import { checkTrusted, type Editor, type Needs } from '../editor';
import * as opt from '../optionTable';
import { fromConsole } from './codePage';
import { childEnvironment } from './environment';
import { emptyShell } from './errors';
import { currentDirectory } from './paths';
import { pathSyntax } from './pathSyntax';
import { cmdRequest, windowsLaunch, withBackslashes } from './programs';

type Machine = Needs<'environment' | 'host' | 'options' | 'state'>;

export interface ShellResult {
  readonly status: number;
  readonly output: Bytes;
  readonly errors: Bytes;
}

export interface ShellOptions {
  readonly input?: Bytes;
  /** The error output is part of `output`, in its order, if 'shellredir' says so. */
  readonly mergesErrors?: boolean;
  /** The caller knows the output's encoding, so the code page of Windows' console does not apply. */
  readonly isRaw?: boolean;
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

/** On Windows, double quotes in 'shellquote' only keep the command one argument, which it is anyway. */
export function withShellQuote(editor: Needs<'host' | 'options'>, command: Bytes): Bytes {
  const quote = editor.options.get(opt.shellquote);
  const isNeedless = quote === '"' && pathSyntax(editor).isWindows && shellFamily(editor) !== 'cmd';
  return isNeedless ? command : quote + command + quote;
}

/** Vim hands the whole line to another cmd.exe, which takes off the carets of 'shellxescape'. */
function inCmd(
  editor: Machine,
  command: Bytes,
  mergesErrors: boolean,
): Omit<ProcessRequest, 'environment'> {
  const { options } = editor;
  const shell = options.get(opt.shell).replace(/^("[^"]*"|\S*)/, withBackslashes);
  const line = `${shell} ${options.get(opt.shellcmdflag)} ${quoteCommand(editor, command)}`;
  return cmdRequest(editor, mergesErrors ? `${line} 2>&1` : line);
}

function withErrorsMerged(family: ShellFamily, command: Bytes): Bytes {
  if (family === 'posix') return `exec 2>&1; ${command}`;
  if (family === 'fish') return `begin; ${command}\nend 2>&1`;
  // PowerShell would recode what passes through a redirection, and lose the exit status.
  return family === 'csh' ? `(${command}) |& cat` : command;
}

/** How 'shell' is started for `command`. */
export function shellRequest(
  editor: Machine,
  command: Bytes,
  mergesErrors = false,
): ProcessRequest {
  const { options } = editor;
  const { isWindows } = pathSyntax(editor);
  const family = shellFamily(editor);
  const shell = [options.get(opt.shell), options.get(opt.shellcmdflag)];
  const words = shell.flatMap((text) => splitWords(text, isWindows));
  const line = mergesErrors ? withErrorsMerged(family, command) : command;
  const environment = childEnvironment(editor);
  const place = { directory: currentDirectory(editor), environment };
  if (!isWindows) return { ...place, argv: [...words, quoteCommand(editor, line)] };
  // See `:help $NoDefaultCurrentDirectoryInExePath`.
  environment.set('NoDefaultCurrentDirectoryInExePath', '1');
  if (family === 'cmd') return { ...place, ...inCmd(editor, command, mergesErrors) };
  return { ...place, ...windowsLaunch(editor, [...words, line]) };
}

/** PowerShell hands its input on to a program, but a cmdlet such as `sort` reads only from a pipe. */
function withInputPiped(command: Bytes): Bytes {
  const [, name] = /^\s*([\w-]+)(\s|$)/.exec(command) ?? [];
  if (!name) return command;
  const lines = String.raw`[Console]::In.ReadToEnd() -replace '\r?\n\z' -split '\r?\n'`;
  const isCmdlet = `(Get-Command '${name}' -ErrorAction Ignore).CommandType -match 'Alias|Cmdlet|Function'`;
  return `if (${isCmdlet}) { ${lines} | ${command}\n} else { ${command}\n}`;
}

/** Runs a command in 'shell', in the current directory, and sets `v:shell_error`. */
export function runShell(editor: Editor, command: Bytes, options: ShellOptions = {}): ShellResult {
  checkTrusted(editor);
  if (editor.options.get(opt.shell) === '') throw emptyShell();
  if (editor.options.get(opt.verbose) > 3)
    editor.messages.show(`Calling shell to execute: "${command}"`);
  const { input } = options;
  const merges = !!options.mergesErrors && editor.options.get(opt.shellredir).includes('&');
  const isPowerShell = shellFamily(editor) === 'powershell';
  editor.frontEnd.redraw?.();
  const line = isPowerShell && input !== undefined ? withInputPiped(command) : command;
  const request = shellRequest(editor, line, merges);
  const { status, ...said } =
    options.runner?.(request) ?? editor.host.processes.run(request, input);
  editor.vimVariables.set('shell_error', status);
  editor.host.interrupt.check();
  const texts =
    merges && isPowerShell ? [said.output + said.errors, ''] : [said.output, said.errors];
  // What a filter gives back is in the encoding of what it was given.
  const isRaw = options.isRaw || input !== undefined;
  const [output, errors] = isRaw ? texts : texts.map((text) => fromConsole(editor, text));
  return { status, output, errors };
}
