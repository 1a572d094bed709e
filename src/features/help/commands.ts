import type { Bytes } from '../../base/bytes';
import { dontPanic } from '../../base/errors/tags';
import { isHelp } from '../../editor/buffers/status';
import type { Editor } from '../../editor/editor';
import { attempt, expandEnvironment, fullPath } from '../../editor/files/paths';
import { pathSyntax } from '../../editor/files/pathSyntax';
import { findInRuntime } from '../../editor/files/runtimePath';
import { fileEvents } from '../../editor/io/fileEvents';
import { onOptionSet } from '../../editor/options/hooks';
import { setOption } from '../../editor/options/write';
import { closeWindow } from '../../editor/windows/close';
import { resizeWindow } from '../../editor/windows/sizes';
import type { TextBuffer } from '../../model/buffer';
import { defineNormalCommand } from '../../modes/declarations';
import * as opt from '../../options/all';
import { showHelp } from '../../services/help/show';
import { helpTags } from '../../services/tags/jump';
import { defineCommand, defineSetUp } from '../declare';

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
