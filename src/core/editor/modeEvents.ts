import { Dict } from '../../foundations/values';
import type { Needs } from './editor';
import { modeName } from './modeState';

/** Fires `ModeChanged` if the mode is not the one that it last told of. */
export function announceMode(editor: Needs<'autocommands' | 'layout' | 'mode'>): void {
  if (!editor.autocommands.table.hasKeyEvents) return;
  const { mode } = editor;
  const before = mode.announced;
  const now = modeName(editor);
  if (before === now) return;
  mode.announced = now;
  if (!editor.autocommands.has('ModeChanged')) return;
  const data = Dict.of({ new_mode: now, old_mode: before });
  editor.autocommands.fire('ModeChanged', { match: `${before}:${now}`, data });
}
