// 'keymap' and `:loadkeymap`; see `:help mbyte-keymap`.
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineCommand, defineSetUp } from '../../../core/modes';
import { onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { findInRuntime } from '../../../core/system';
import { keysOfNotation, MapMode, tableOf } from '../../../core/typeahead';
import { defineBufferState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { fileEvents } from '../../workspace/files';
import { emptyKeymapEntry, keymapNotFound, loadkeymapOutsideFile } from './errors';

/** The keymap that it has, and the keys that this has mapped. */
const loaded = defineBufferState(() => ({ name: '', keys: new Set<Bytes>() }));

function unload(buffer: TextBuffer): void {
  const { keys } = buffer.state.get(loaded);
  tableOf(buffer, 'mappings').remove(MapMode.language, ({ lhs }) => keys.has(lhs));
  keys.clear();
}

function addEntry(
  editor: Needs<'evaluator' | 'globalVariables' | 'layout' | 'options'>,
  from: Bytes,
  to: Bytes,
): void {
  const buffer = editor.layout.currentBuffer;
  const [lhs, rhs] = [from, to].map((side) =>
    keysOfNotation(editor, side.replace(/\\([^<])/g, '$1'), { isSpecial: true }),
  );
  buffer.state.get(loaded).keys.add(lhs);
  tableOf(buffer, 'mappings').add({
    lhs,
    rhs,
    source: to,
    modes: MapMode.language,
    remap: 'none',
    isExpression: false,
    isSilent: false,
    isNowait: false,
    origin: { ...editor.evaluator.origin },
  });
}

export const loadkeymap = defineCommand({
  name: 'loadk[eymap]',
  allowedIn: ['cmdwin', 'textlock'],
  run({ nextLine }, editor) {
    if (editor.evaluator.origin.scriptId <= 0) throw loadkeymapOutsideFile();
    let line = nextLine();
    if (line === undefined) throw loadkeymapOutsideFile();
    unload(editor.layout.currentBuffer);
    for (; line !== undefined; line = nextLine()) {
      const [from, to] = line.match(/[^ \t]+/g) ?? [];
      if (from === undefined || from[0] === '"') continue;
      if (to === undefined) editor.messages.report(emptyKeymapEntry());
      else addEntry(editor, from, to);
    }
  },
});

/** Gives the current buffer the keymap that its option names. Gives false if there is none such. */
function load(editor: Editor): boolean {
  const buffer = editor.layout.currentBuffer;
  const name = buffer.options.get(opt.keymap);
  if (name === '') {
    unload(buffer);
    buffer.variables.delete('keymap_name');
  } else {
    const [file] = [`${name}_utf-8`, name].flatMap((stem) =>
      findInRuntime(editor, `keymap/${stem}.vim`),
    );
    if (file === undefined) return false;
    editor.evaluator.source(file);
  }
  buffer.state.get(loaded).name = name;
  return true;
}

export const keymaps = defineSetUp((editor) => {
  const { layout, buffers } = editor;
  onOptionSet(editor, opt.keymap, ({ buffer, value, previous, reach }) => {
    if (reach === 'global') return;
    const stores = reach === 'both' ? [buffer.options, editor.options] : [buffer.options];
    if (!load(editor)) {
      for (const store of stores) store.set(opt.keymap, previous);
      throw keymapNotFound();
    }
    for (const store of stores) {
      store.set(opt.iminsert, Number(value !== ''));
      if (store.get(opt.imsearch) !== -1) store.set(opt.imsearch, value === '' ? -1 : 1);
    }
  });
  // A new buffer inherits the option, and gets the mappings when it is first shown.
  const catchUp = (buffer: TextBuffer): void => {
    const isBehind = buffer.options.get(opt.keymap) !== (buffer.state.peek(loaded)?.name ?? '');
    if (isBehind && buffer === layout.currentBuffer) load(editor);
  };
  layout.bufferShown.subscribe(({ window }) => catchUp(window.buffer));
  editor.state.get(fileEvents).opening.subscribe(catchUp);
  buffers.deleted.subscribe((buffer) => buffer.state.delete(loaded));
});
