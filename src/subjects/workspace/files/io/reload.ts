import { dropText, withBuffer } from '../../../../core/buffers';
import type { Editor, Needs } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import { applyModelines } from '../../../../core/options';
import * as opt from '../../../../core/optionTable';
import { fileEvents } from './fileEvents';
import { readIntoBuffer } from './loading';

/** Empties a buffer for `load` to fill, so that one undo brings the old text back; see 'undoreload'. */
export function keepingUndo(
  editor: Needs<'buffers' | 'options' | 'state'>,
  buffer: TextBuffer,
  load: () => void,
): void {
  const limit = editor.options.get(opt.undoreload);
  if (limit >= 0 && buffer.lineCount >= limit) {
    dropText(editor, buffer);
    buffer.isLoaded = true;
    return load();
  }
  const { undo } = buffer;
  undo.sync();
  undo.record(1, buffer.lines(), 1);
  const entry = undo.isOpen ? undo.current?.entries.at(-1) : undefined;
  buffer.load([]);
  const stop = buffer.changed.subscribe(({ cause, added }) => {
    if (cause === 'load' && entry) entry.count = added.length;
  });
  const stopEarly = editor.state.get(fileEvents).read.subscribe(stop);
  try {
    load();
  } finally {
    stop();
    stopEarly();
    undo.sync();
    if (!buffer.isModified) undo.markUnmodified();
  }
}

/** Reads a buffer's file again after it changed on the disk. Unless `redetects`, its format is kept. */
export function reloadBuffer(editor: Editor, buffer: TextBuffer, redetects = true): void {
  const { layout, autocommands } = editor;
  const views = layout.windowsShowing(buffer).map((window) => [window, window.cursor] as const);
  const { options } = buffer;
  const kept = {
    format: options.get(opt.fileformat),
    encoding: options.get(opt.fileencoding) || undefined,
  };
  const isPlain = redetects || editor.frontEnd.detectsFormat?.(buffer);
  const request = { isReload: true, format: isPlain ? undefined : kept };
  autocommands.deferral.complete(() => {
    withBuffer(editor, buffer, () => {
      keepingUndo(editor, buffer, () => readIntoBuffer(editor, request));
      autocommands.deferral.hold(() => applyModelines(editor));
    });
    for (const [window, cursor] of views) if (window.buffer === buffer) window.moveTo(cursor);
  });
}
