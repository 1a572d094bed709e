import { globalArguments, statusOf } from '../../../core/buffers';
import {
  checkTrusted,
  type Editor,
  type Needs,
  nowInSeconds,
  reporting,
  starting,
} from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineCommand, defineSetUp } from '../../../core/modes';
import { onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { attempt, diskPath, exiting, expandEnvironment, pathSyntax } from '../../../core/system';
import { defineError, VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { List, toText } from '../../../foundations/values';
import { oneFile } from '../../../script/parser';
import { editFile, fileEvents } from '../files';
import { captureInto } from './capture';
import { Viminfo } from './contents';
import { formatViminfo } from './format';
import { parseViminfo } from './parse';
import { restoreBufferList, restoreBufferMarks, restoreFrom } from './restore';
import { parameters, viminfoSession } from './session';

const MOST_FAULTS = 10;
const FAULTS: Readonly<Record<number, string>> = {
  575: 'Illegal starting char',
  576: "Missing '>'",
  577: 'Illegal register name',
};

const tooManyFaults = defineError(136, () => 'viminfo: Too many errors, skipping rest of file');
const notWritable = defineError(137, (path: Bytes) => `Viminfo file is not writable: ${path}`);
const cannotWrite = defineError(138, (path: Bytes) => `Can't write viminfo file ${path}!`);
const cannotRead = defineError(195, () => 'Cannot open viminfo file for reading');

/** `undefined` under `-i NONE`. */
function viminfoPath(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  given?: Bytes,
): Bytes | undefined {
  const chosen = editor.options.get(opt.viminfofile);
  if (chosen === 'NONE') return undefined;
  const usual = pathSyntax(editor).isWindows ? '~/_viminfo' : '~/.viminfo';
  return diskPath(
    editor,
    given || expandEnvironment(editor, chosen || parameters(editor, 'n')[0] || usual),
  );
}

function load(editor: Needs<'host'>, path: Bytes): Viminfo | undefined {
  const data = attempt(() => editor.host.files.read(path));
  return data === undefined ? undefined : parseViminfo(data);
}

function reportFaults({ messages }: Needs<'messages'>, { faults }: Viminfo): void {
  for (const { code, line } of faults.slice(0, MOST_FAULTS)) {
    messages.report(new VimError(code, `viminfo: ${FAULTS[code]} in line: ${line}`));
  }
  if (faults.length >= MOST_FAULTS) messages.report(tooManyFaults());
}

function store(editor: Editor, path: Bytes, merges: boolean): void {
  const { files, system } = editor.host;
  if (files.stat(path) && !files.canAccess(path, 'write')) throw notWritable(path);
  const info = (merges ? load(editor, path) : undefined) ?? new Viminfo();
  // A file that makes no sense may be no viminfo file at all, so it is left alone.
  if (info.faults.length > 0) return reportFaults(editor, info);
  captureInto(editor, info);
  const real = attempt(() => files.realPath(path)) ?? path;
  const fresh = files.stat(real)?.type === 'cdev' ? real : `${real}.${system.processId}.tmp`;
  const isStored = attempt(() => {
    files.write(fresh, formatViminfo(info), { mode: 0o600 });
    if (fresh !== real) files.rename(fresh, real);
    return true;
  });
  if (!isStored) throw cannotWrite(path);
}

/** With 'viminfo' empty, the two commands still work. */
function withSomeSettings(editor: Needs<'options'>, work: () => void): void {
  const before = editor.options.get(opt.viminfo);
  editor.options.set(opt.viminfo, before || "'100");
  try {
    work();
  } finally {
    editor.options.set(opt.viminfo, before);
  }
}

export const commands = ['rv[iminfo]', 'wv[iminfo]'].map((name) =>
  defineCommand({
    name,
    bang: true,
    argument: oneFile,
    allowedIn: ['cmdwin', 'textlock'],
    complete: 'file',
    run({ argument, bang }, editor) {
      const path = viminfoPath(editor, argument);
      checkTrusted(editor);
      if (name[0] === 'w')
        return void (path && withSomeSettings(editor, () => store(editor, path, !bang)));
      const info = path && load(editor, path);
      if (!info) throw cannotRead();
      withSomeSettings(editor, () => restoreFrom(editor, info, bang));
      reportFaults(editor, info);
    },
  }),
);

export const oldfiles = defineCommand({
  name: 'ol[dfiles]',
  bang: true,
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  run(_, editor) {
    const { messages, vimVariables, prompts } = editor;
    const list = vimVariables.get('oldfiles');
    const files = list instanceof List ? list.items.map(toText) : [];
    if (files.length === 0) return messages.show('No old files');
    const shown = [...files.entries()].filter(([, file]) => !messages.isFiltered(file));
    for (const [index, file] of shown) messages.list(`${index + 1}: ${file}`);
    const { browse, filter } = editor.command.modifiers;
    const chosen =
      browse && files[filter && shown.length === 1 ? shown[0][0] : prompts.number() - 1];
    if (chosen) editFile(editor, { name: expandEnvironment(editor, chosen) });
  },
});

/** An encrypted file, or one for which alone 'swapfile' is off. */
function isSecret(editor: Needs<'options'>, buffer: TextBuffer): boolean {
  const { options } = buffer;
  if (statusOf(buffer).transformation === 'encryption' || options.get(opt.key) !== '') return true;
  const isOwnChoice = editor.options.get(opt.swapfile) && !options.get(opt.swapfile);
  return (
    isOwnChoice &&
    !options.get(opt.undofile) &&
    options.get(opt.buftype) === '' &&
    !!statusOf(buffer).stored
  );
}

export const wiring = defineSetUp((editor) => {
  const usualPath = (): Bytes | undefined =>
    editor.options.get(opt.viminfo) === '' ? undefined : viminfoPath(editor);
  const noteSecret = (buffer: TextBuffer): void => {
    const session = editor.state.get(viminfoSession);
    if (isSecret(editor, buffer))
      session.secretSince = Math.min(session.secretSince, nowInSeconds(editor));
  };
  editor.state.get(starting).configured.subscribe(() => {
    const path = usualPath();
    const info = path && load(editor, path);
    if (!info) return;
    restoreFrom(editor, info, false);
    if (editor.state.get(globalArguments).list.entries.length === 0)
      restoreBufferList(editor, info);
    reportFaults(editor, info);
  });
  editor.state.get(exiting).storing.subscribe(() => {
    const path = usualPath();
    if (path) reporting(editor, () => store(editor, path, true));
  });
  editor.state.get(fileEvents).read.subscribe(({ buffer, isReload }) => {
    if (!isReload) restoreBufferMarks(editor, buffer);
    noteSecret(buffer);
  });
  for (const option of [opt.swapfile, opt.undofile])
    onOptionSet(editor, option, ({ buffer }) => noteSecret(buffer));
  onOptionSet(editor, opt.key, ({ buffer }) => noteSecret(buffer));
});
