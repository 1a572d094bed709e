import { checkTrusted, type Needs } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import { searchMemory } from '../../../core/patterns';
import { attempt, diskPath, fileInfo, fullPath, pathSyntax, withTilde } from '../../../core/system';
import { cannotOpenNamed, existsAddBang, noFileName } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { oneFile } from '../../../script/parser';
import { writeSession } from './session';
import { globalSettings, mappingCommands } from './settings';
import { ScriptWriter, writeView } from './view';

const FILE = { bang: true, argument: oneFile, complete: 'file' } as const;
const SUSPEND_OFFSETS =
  'let s:so_save = &g:so | let s:siso_save = &g:siso | setg so=0 siso=0 | setl so=-1 siso=-1';
const RESUME_OFFSETS = 'let &g:so = s:so_save | let &g:siso = s:siso_save';
const MODELINE = '" vim: set ft=vim :';

function save(
  editor: Needs<'command' | 'host' | 'state'>,
  name: Bytes,
  lines: Bytes[],
  force: boolean,
): void {
  checkTrusted(editor);
  if (!force && fileInfo(editor, name)) throw existsAddBang(name);
  const text = [...lines, MODELINE, ''].join('\n');
  if (!attempt(() => editor.host.files.write(diskPath(editor, name), text) ?? true))
    throw cannotOpenNamed(name);
}

function compatibility({ options }: Needs<'options'>): Bytes {
  return options.get(opt.compatible) ? 'if !&cp | set cp | endif' : 'if &cp | set nocp | endif';
}

export const mkvimrc = (
  [
    ['mkv[imrc]', '.vimrc'],
    ['mk[exrc]', '.exrc'],
  ] as const
).map(([name, usual]) =>
  defineCommand({
    name,
    ...FILE,
    allowedIn: ['cmdwin', 'textlock'],
    run({ argument, bang }, editor) {
      const lines = [
        compatibility(editor),
        ...mappingCommands(editor, false),
        ...globalSettings(editor),
      ];
      save(editor, argument || usual, usual === '.vimrc' ? ['version 6.0', ...lines] : lines, bang);
    },
  }),
);

export const mksession = defineCommand({
  name: 'mks[ession]',
  ...FILE,
  run({ argument, bang }, editor) {
    const name = argument || 'Session.vim';
    const script = new ScriptWriter(
      editor,
      splitCommas(editor.options.get(opt.sessionoptions)),
      true,
    );
    script.add('let SessionLoad = 1', compatibility(editor));
    const skipped = script.wants('skiprtp') ? [opt.runtimepath, opt.packpath] : [];
    if (script.wants('options'))
      script.add(...mappingCommands(editor, false), ...globalSettings(editor, skipped));
    script.add(SUSPEND_OFFSETS);
    writeSession(script, fullPath(editor, name));
    script.add(RESUME_OFFSETS, ...(searchMemory(editor).isHighlightOff ? ['nohlsearch'] : []));
    script.add('doautoall SessionLoadPost', 'unlet SessionLoad');
    save(editor, name, script.lines, bang);
    editor.vimVariables.set('this_session', fullPath(editor, name));
    editor.autocommands.fire('SessionWritePost');
  },
});

/** Where the view with this number is kept for the current file. */
function viewPath(
  editor: Needs<'environment' | 'host' | 'layout' | 'options'>,
  number: Bytes,
): Bytes {
  const { fullName } = editor.layout.currentBuffer;
  if (!fullName) throw noFileName();
  const syntax = pathSyntax(editor);
  const flat = withTilde(editor, fullName).replace(
    syntax.isWindows ? /[=\\/:]/g : /[=/]/g,
    (char) => ({ '=': '==', ':': '=-' })[char] ?? '=+',
  );
  return syntax
    .join(editor.options.get(opt.viewdir), `${flat}=${number}.vim`)
    .replace(/=\.vim$/, '=');
}

export const mkview = defineCommand({
  name: 'mkvie[w]',
  ...FILE,
  run({ argument, bang }, editor) {
    const isNumbered = /^\d?$/.test(argument);
    const name = isNumbered ? viewPath(editor, argument) : argument;
    const script = new ScriptWriter(
      editor,
      splitCommas(editor.options.get(opt.viewoptions)),
      false,
    );
    script.add(SUSPEND_OFFSETS);
    writeView(script, editor.layout.currentWindow, !isNumbered);
    script.add(RESUME_OFFSETS, 'doautoall SessionLoadPost');
    if (isNumbered) editor.evaluator.call('mkdir', [editor.options.get(opt.viewdir), 'p']);
    save(editor, name, script.lines, bang || isNumbered);
  },
});

export const loadview = defineCommand({
  name: 'lo[adview]',
  argument: oneFile,
  run({ argument }, editor) {
    const path = viewPath(editor, argument.slice(0, 1));
    if (fileInfo(editor, path)) editor.evaluator.source(path);
  },
});
