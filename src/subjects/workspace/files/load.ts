import {
  markUnchanged,
  rememberFormat,
  statusOf,
  takeBufferOptions,
  withBuffer,
} from '../../../core/buffers';
import { type Editor, nowInSeconds } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { applyModelines } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { type LoadRequest, readIntoBuffer } from './io/loading';
import { loadState } from './io/loadState';
import { takeWishes } from './io/read';

/** Reads the current buffer's file, and fires what comes with that, up to `BufWinEnter`. */
export function loadCurrentBuffer(editor: Editor, request: LoadRequest = {}): void {
  const { autocommands, layout } = editor;
  const buffer = layout.currentBuffer;
  const status = statusOf(buffer);
  if (!status.hasBeenLoaded && buffer.fullName && editor.state.get(loadState).opensReadonly) {
    buffer.options.set(opt.readonly, true);
  }
  buffer.isLoaded = status.hasBeenLoaded = true;
  if (buffer.fullName !== undefined || request.input !== undefined) {
    readIntoBuffer(editor, request);
  } else {
    takeWishes(buffer, request.format ?? {});
    markUnchanged(buffer);
    buffer.changedTick++;
  }
  rememberFormat(buffer);
  status.lastUsed = nowInSeconds(editor);
  autocommands.fire('BufEnter');
  if (!buffer.isValid || !buffer.isLoaded || autocommands.deferral.isAborting) return;
  withBuffer(editor, buffer, () => {
    autocommands.deferral.hold(() => applyModelines(editor));
    autocommands.fire('BufWinEnter');
  });
}

/** What `bufload()` does. */
export function loadBuffer(editor: Editor, buffer: TextBuffer): void {
  if (buffer.isLoaded) return;
  takeBufferOptions(editor, buffer);
  editor.autocommands.deferral.complete(() =>
    withBuffer(editor, buffer, () => loadCurrentBuffer(editor)),
  );
}
