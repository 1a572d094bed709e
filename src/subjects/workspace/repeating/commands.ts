// `:windo`, `:tabdo`, `:bufdo` and `:argdo`.
import {
  argumentIndex,
  argumentListOf,
  isEditing,
  isListed,
  onlyOneFile,
  withBuffer,
} from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { TextBuffer } from '../../../core/model';
import { defineCommand } from '../../../core/modes';
import { optionHooks } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { rememberJump } from '../../../core/places';
import type { LineRange } from '../../../foundations/text';
import { type AddressKind, required, restOfLine } from '../../../script/parser';
import { editArgument } from '../arguments';
import { mayAbandon, touring } from '../files';
import { enterTab, enterWindow, goToBuffer, leaveFixedWindow } from '../windows';

/** Goes to each place in turn, and yields when it is there. */
type Tour = (editor: Editor, range: LineRange, force: boolean) => Generator<void>;

const windows: Tour = function* (editor, { first, last }) {
  for (const window of editor.layout.currentTab.windows.slice(first - 1, last)) {
    if (!window.isValid) return;
    enterWindow(editor, window);
    yield;
  }
};

const tabs: Tour = function* (editor, { first, last }) {
  for (const tab of editor.layout.tabs.slice(first - 1, last)) {
    if (!editor.layout.tabs.includes(tab)) return;
    enterTab(editor, tab);
    yield;
  }
};

const buffers: Tour = function* (editor, { first, last }, force) {
  for (const buffer of editor.buffers.all()) {
    if (buffer.number < first || buffer.number > last || !buffer.isValid || !isListed(buffer))
      continue;
    if (!goToBuffer(editor, buffer, force)) return;
    yield;
  }
};

const files: Tour = function* (editor, { first, last }, force) {
  if (argumentListOf(editor).entries.length === 0) throw onlyOneFile();
  for (
    let index = Math.max(first - 1, 0);
    index < Math.min(last, argumentListOf(editor).entries.length);
    index++
  ) {
    const window = editor.layout.currentWindow;
    const isThere =
      argumentIndex(window) === index && isEditing(window, argumentListOf(editor).entries[index]);
    if (!isThere && !editArgument(editor, index, { force })) return;
    yield;
  }
};

/** Syntax is loaded only afterwards, for the buffers that are still loaded then. */
function withoutSyntax(editor: Editor, work: () => void): void {
  const { autocommands } = editor;
  const waiting = new Set<TextBuffer>();
  const stop = editor.state.get(optionHooks).changed.subscribe(({ option, buffer }) => {
    if (option === opt.syntax) waiting.add(buffer);
  });
  try {
    autocommands.without(['Syntax'], work);
  } finally {
    stop();
  }
  for (const buffer of waiting) {
    if (!buffer.isLoaded) continue;
    withBuffer(editor, buffer, () => autocommands.fire('Syntax', { force: true }));
  }
}

const TOURS: readonly (readonly [string, AddressKind, Tour])[] = [
  ['wind[o]', 'windows', windows],
  ['tabd[o]', 'tabs', tabs],
  ['bufd[o]', 'buffers', buffers],
  ['argdo', 'arguments', files],
];

export const commands = TOURS.map(([name, range, tour]) =>
  defineCommand({
    name,
    range,
    defaultsToAll: true,
    bang: tour === buffers || tour === files,
    argument: required(restOfLine),
    complete: 'command',
    run({ lines, argument, bang: force, nextLine }, editor) {
      const run = (): void => {
        rememberJump(editor);
        const places = tour(editor, lines, force);
        touring(editor, argument, () => {
          while (!places.next().done) editor.evaluator.run(argument, { nextLine });
        });
      };
      if (tour !== windows) leaveFixedWindow(editor);
      if (tour === windows || tour === tabs) return run();
      if (mayAbandon(editor, editor.layout.currentBuffer, { force, autowrites: true }))
        withoutSyntax(editor, run);
    },
  }),
);
