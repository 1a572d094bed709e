// Options that VS Code has a counterpart of. What the user set wins; otherwise VS Code's value does.
import { withBuffer } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { shiftWidth, type TextBuffer, type Window } from '../../../core/model';
import { setOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import type { Option, OptionStore } from '../../../core/optionTable';
import { toBytes } from '../../../foundations/text';
import type { EditorOptions, VisibleEditor } from '../../protocol';
import type { Mirror } from '../text/mirror';
import { isTool } from './homes';
import { filetypeFor, languageFor } from './languages';

const wasSet = (store: OptionStore, ...options: Option[]): boolean =>
  options.some((option) => store.provenance(option) !== undefined);

/** Help files are laid out for their own tab stops, which no command set. */
const hasOwnTabs = ({ options }: TextBuffer): boolean =>
  wasSet(options, opt.tabstop) || options.get(opt.buftype) === 'help';

/** Where Vim's own defaults would fight the editor. The vimrc comes later, and may say otherwise. */
export const EDITOR_DEFAULTS = {
  autoindent: true,
  autoread: true,
  fixendofline: false,
  hidden: true,
  // Without `S`, a search tells which match of how many it found.
  shortmess: 'filnxtToO',
  // Nearer a real editor's proportions than 80 by 24, for the sizes that plugins give their windows.
  lines: 45,
  columns: 160,
};

/** Takes the editor's indentation and wrapping, for the options that the user left alone. */
export function followEditor(window: Window, shown: VisibleEditor): void {
  const { options } = window.buffer;
  if (!hasOwnTabs(window.buffer)) options.set(opt.tabstop, shown.tabSize);
  if (!wasSet(options, opt.expandtab)) options.set(opt.expandtab, shown.insertSpaces);
  if (!wasSet(options, opt.shiftwidth)) options.set(opt.shiftwidth, shown.indentSize);
  if (!wasSet(window.options, opt.wrap)) window.options.set(opt.wrap, shown.wraps);
}

function lineNumbersOf({ options }: Window): EditorOptions['lineNumbers'] {
  if (!wasSet(options, opt.number, opt.relativenumber)) return undefined;
  if (options.get(opt.relativenumber)) return 'relative';
  // `:set norelativenumber` alone says nothing against VS Code's plain numbers.
  return options.get(opt.number) || !wasSet(options, opt.number) ? 'on' : 'off';
}

export function editorOptionsOf(window: Window, mirror: Mirror): EditorOptions {
  const { buffer } = window;
  const { options } = buffer;
  // Detection may have taken a help page for plain text.
  const filetype = options.get(opt.buftype) === 'help' ? 'help' : options.get(opt.filetype);
  // VS Code's language for diffs would bring a minimap into a narrow panel.
  const isDiffPanel = isTool(buffer) && options.get(opt.syntax) === 'diff';
  const isOverruled =
    filetype !== '' && !isDiffPanel && (mirror.isPlain || mirror.hasChosenFiletype);
  return {
    uri: mirror.uri,
    tabSize: hasOwnTabs(buffer) ? options.get(opt.tabstop) : undefined,
    indentSize: wasSet(options, opt.shiftwidth) ? shiftWidth(buffer) : undefined,
    insertSpaces: wasSet(options, opt.expandtab) ? options.get(opt.expandtab) : undefined,
    lineNumbers: lineNumbersOf(window),
    wraps: wasSet(window.options, opt.wrap) ? window.options.get(opt.wrap) : undefined,
    usesCrLf:
      mirror.kind !== 'scratch' && wasSet(options, opt.fileformat)
        ? options.get(opt.fileformat) === 'dos'
        : undefined,
    languageId: isOverruled ? languageFor(filetype) : undefined,
    isTool: mirror.kind === 'scratch' && mirror.isPlain && isTool(buffer),
  };
}

export function setFiletypeFrom(editor: Editor, buffer: TextBuffer, languageId: string): void {
  const filetype = toBytes(filetypeFor(languageId));
  if (filetype === buffer.options.get(opt.filetype)) return;
  withBuffer(editor, buffer, () => setOption(editor, opt.filetype, filetype, 'local'));
}
