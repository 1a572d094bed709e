import { isHelp } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineCommand, defineNormalCommand, defineSetUp } from '../../../core/modes';
import { onOptionSet, setOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import {
  attempt,
  expandEnvironment,
  findInRuntime,
  fullPath,
  pathSyntax,
} from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import { fileEvents } from '../../workspace/files';
import { closeWindow, resizeWindow } from '../../workspace/windows';
import { helpTags } from '../tags';
import { dontPanic } from './errors';
import { showHelp } from './show';

/** A bar ends the command only if something other than a bar follows it. */
function scanSubject(line: Bytes, start: number): number {
  const end = line.slice(start).search(/[\n\r]|\|(?=[^|])/);
  return end < 0 ? line.length : start + end;
}

export const help = defineCommand({
  name: 'h[elp]',
  bang: true,
  argument: { ends: scanSubject, isLiteral: true },
  complete: 'help',
  run({ argument, bang }, editor) {
    if (bang && argument === '' && !isHelp(editor.layout.currentBuffer)) throw dontPanic();
    showHelp(editor, argument);
  },
});

export const usage = Object.entries({
  'exu[sage]': 'ex-cmd-index',
  'viu[sage]': 'normal-index',
}).map(([name, subject]) => defineCommand({ name, run: (_, editor) => showHelp(editor, subject) }));

export const helpKey = defineNormalCommand({
  keys: ['<F1>', '<Help>'],
  run: (_, editor) => showHelp(editor, ''),
});

export const helpclose = defineCommand({
  name: 'helpc[lose]',
  run(_, editor) {
    const window = editor.layout.currentTab.windows.find(({ buffer }) => isHelp(buffer));
    if (window) closeWindow(editor, window);
  },
});

/** Under "LOCAL ADDITIONS", the main help file lists the first line of each plugin's. */
function listLocalHelp(editor: Editor, buffer: TextBuffer): void {
  const syntax = pathSyntax(editor);
  const lines = buffer.lines();
  const at = lines.findIndex((line) => line.includes('*local-additions*'));
  const ending = (buffer.fullName ?? '').slice(-3);
  const inLanguage = (end: Bytes): Bytes[] =>
    findInRuntime(editor, `doc/*.${end}`, { all: true }).map((path) => fullPath(editor, path));
  const translated = ending === 'txt' ? [] : inLanguage(ending);
  const english = inLanguage('txt').filter(
    (path) => !translated.includes(path.slice(0, -3) + ending),
  );
  const own = syntax.head(
    fullPath(editor, expandEnvironment(editor, editor.options.get(opt.helpfile))),
  );
  const titles = [...english, ...translated]
    .filter(
      (path) =>
        syntax.head(path) !== own &&
        (ending !== 'txt' || syntax.head(path) !== syntax.head(buffer.fullName ?? '')),
    )
    .flatMap((path) => {
      const [title] = (attempt(() => editor.host.files.read(path)) ?? '').split(/\r?\n/, 1);
      return /^\*[^*]+\*/.test(title) ? [title.replace(/^\*([^*]+)\*/, '|$1|')] : [];
    });
  if (at >= 0) buffer.load(lines.toSpliced(at + 1, 0, ...titles));
}

export const wiring = defineSetUp((editor) => {
  onOptionSet(editor, opt.helpheight, ({ window, value }) => {
    if (isHelp(window.buffer) && window.height < value) resizeWindow(editor, window, 'col', value);
  });
  editor.state.get(fileEvents).read.subscribe(({ buffer }) => {
    if (!isHelp(buffer)) return;
    if (/^help\.(txt|..x)$/.test(pathSyntax(editor).tail(buffer.fullName ?? '')))
      listLocalHelp(editor, buffer);
    setOption(editor, opt.filetype, 'help', 'local');
  });
});

export const followingTags = defineSetUp((editor) =>
  editor.state.set(helpTags, (subject) => showHelp(editor, subject)),
);
