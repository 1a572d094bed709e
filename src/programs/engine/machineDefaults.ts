// The environment variables and option defaults that depend on the machine.
import type { Editor, Needs } from '../../core/editor';
import { setDefault, wasSet } from '../../core/options';
import * as opt from '../../core/optionTable';
import type { Option } from '../../core/optionTable';
import { homeDirectory, pathSyntax, shellFamily } from '../../core/system';
import type { Bytes } from '../../foundations/text';
import { findRuntime, userDirectory } from './locations';
import type { StartOptions } from './startOptions';

const commaList = (items: readonly Bytes[]): Bytes =>
  items.map((item) => item.replaceAll(',', '\\,')).join(',');

function setPaths(editor: Editor, start: StartOptions): void {
  const { environment } = editor;
  const syntax = pathSyntax(editor);
  const home = homeDirectory(editor);
  environment.set('HOME', home);
  const runtime = start.runtime || environment.get('VIMRUNTIME') || findRuntime(editor);
  environment.set('VIMRUNTIME', runtime);
  const vim = environment.get('VIM') || syntax.head(runtime);
  environment.set('VIM', vim);
  const user = userDirectory(editor);
  const outer = [...(start.isClean ? [] : [user]), syntax.join(vim, 'vimfiles')];
  const path = commaList([
    ...outer,
    runtime,
    ...outer.toReversed().map((each) => syntax.join(each, 'after')),
  ]);
  if (!start.isClean) environment.set('MYVIMDIR', syntax.withEndSeparator(user));
  setDefault(editor, opt.runtimepath, path);
  setDefault(editor, opt.packpath, path);
  setDefault(editor, opt.helpfile, syntax.join(runtime, 'doc/help.txt'));
  setDefault(editor, opt.viewdir, syntax.join(user, 'view'));
  const temporary = ['TMPDIR', 'TEMP', 'TMP'].flatMap((name) => environment.get(name) || []);
  const skipped = [
    ...(syntax.isWindows ? [] : [editor.host.system.platform === 'mac' ? '/private/tmp' : '/tmp']),
    ...temporary,
  ];
  setDefault(
    editor,
    opt.backupskip,
    commaList([...new Set(skipped.map((each) => syntax.join(each, '*')))]),
  );
  const spare = syntax.isWindows ? temporary : [`${home}/tmp`];
  setDefault(
    editor,
    opt.backupdir,
    commaList(['.', ...spare, ...(syntax.isWindows ? [] : [`${home}/`])]),
  );
  setDefault(
    editor,
    opt.directory,
    commaList(['.', ...spare, ...(syntax.isWindows ? [] : ['/var/tmp', '/tmp'])]),
  );
  const cdPath = environment.get('CDPATH');
  if (cdPath)
    setDefault(editor, opt.cdpath, `,${commaList(cdPath.split(syntax.isWindows ? ';' : ':'))}`);
}

export function setMachineDefaults(editor: Editor, start: StartOptions): void {
  const { environment, host } = editor;
  const { isWindows } = pathSyntax(editor);
  setPaths(editor, start);
  const shell =
    environment.get('SHELL') || (isWindows ? environment.get('COMSPEC') || 'cmd.exe' : 'sh');
  setDefault(
    editor,
    opt.shell,
    !shell.includes(' ') ? shell : isWindows ? `"${shell}"` : shell.replaceAll(' ', '\\ '),
  );
  setDefault(editor, opt.fileignorecase, host.system.platform !== 'linux');
  for (const option of [opt.term, opt.ttytype])
    setDefault(editor, option, environment.get('TERM') || 'xterm');
  // Another user's files are not to steer an editor that runs as root.
  if (host.system.userName === 'root') setDefault(editor, opt.modeline, false);
  if (isWindows) {
    setDefault(editor, opt.fileformats, 'dos,unix');
    setDefault(editor, opt.fileformat, 'dos');
    setDefault(editor, opt.isfname, '@,48-57,/,\\,.,-,_,+,,,#,$,%,{,},[,],:,@-@,!,~,=');
    setDefault(editor, opt.grepprg, 'findstr /n');
  }
  setShellDefaults(editor);
  // Until the vimrc has been read, `system()` leaves out what a command says on standard error.
  if (!isWindows) setDefault(editor, opt.shellredir, '>');
}

/** The options that follow 'shell', unless the vimrc set them. */
export function setShellDefaults(editor: Needs<'host' | 'layout' | 'options' | 'state'>): void {
  const { isWindows } = pathSyntax(editor);
  const [both, quote] = ['>%s 2>&1', isWindows ? '"' : ''];
  const toFile = '2>&1 | Out-File -Encoding default';
  const likeSh = ['-c', isWindows ? both : '2>&1| tee', both, quote];
  const isCore = /pwsh[^\\/]*$/i.test(editor.options.get(opt.shell));
  const values: Record<string, readonly Bytes[]> = {
    posix: likeSh,
    fish: likeSh,
    csh: ['-c', '|& tee', '>&', quote],
    cmd: ['/c', both, both, '(', '"&|<>()@^'],
    powershell: isCore ? ['-c', both, both, quote] : ['-Command', toFile, toFile, quote],
  };
  const options: Option<Bytes>[] = [
    opt.shellcmdflag,
    opt.shellpipe,
    opt.shellredir,
    opt.shellxquote,
    opt.shellxescape,
  ];
  for (const [index, option] of options.entries()) {
    if (!wasSet(editor, option))
      setDefault(editor, option, values[shellFamily(editor)][index] ?? '');
  }
}
