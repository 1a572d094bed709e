// Keys that mean one thing to VS Code and another to Vim. The mode, and the user's mappings, decide.
import * as opt from '../../../core/optionTable';
import { MapMode } from '../../../core/typeahead';
import { undoOrRedo } from '../../../subjects/editing/undo';
import type { UserEvent } from '../../protocol';
import { saveCurrent } from '../documents/saving';
import type { EditorLink } from '../link';
import { keyOf } from './keyClaims';
import { currentSelections } from './selections';

type KeyEvent = Extract<UserEvent, { type: 'key' }>;

/** Vim handles these alike in every mode, so they need not wait for the keys before them. */
const PLAIN = /^<(BS|Del|Left|Right|Up|Down|Home|End|PageUp|PageDown|Insert|Tab|Esc)>$/;

/** A setting of VS Code's may give Tab another command, such as Emmet's. */
export const isPlainKey = ({ key, widget, native = 'tab' }: KeyEvent): boolean =>
  widget === undefined && PLAIN.test(key) && (key !== '<Tab>' || native === 'tab');

function mapModeOf({ context }: EditorLink): number {
  const { prompt, insert, visual } = context.mode;
  if (prompt !== undefined) return MapMode.commandLine;
  if (visual) return visual.isSelect ? MapMode.select : MapMode.visual;
  return insert ? MapMode.insert : MapMode.normal;
}

function travel({ context }: EditorLink, direction: 'undo' | 'redo'): void {
  const { insert, visual } = context.mode;
  if (visual) context.modes.toNormal();
  if (insert) context.modes.insert.movedFromOutside();
  context.layout.currentBuffer.undo.sync();
  const { line, col } = context.layout.currentBuffer.undo.current?.cursor ?? {};
  undoOrRedo(context, direction, 1);
  if (insert && direction === 'undo' && line !== undefined)
    context.layout.currentWindow.moveTo({ line, col: col ?? 0 }, true);
}

function copy(link: EditorLink): void {
  link.flush();
  const { context } = link;
  link.channel.tell('copySelection', context.mode.visual && currentSelections(context));
}

/** What VS Code's side does with a key. Nothing means that the key is Vim's. */
function editorAction(link: EditorLink, { key, native }: KeyEvent): (() => void) | undefined {
  const { context } = link;
  const mode = mapModeOf(link);
  const isMidCommand = context.modes.pendingKeys !== '' || context.mode.completion === 'x';
  if (isMidCommand || link.claims.isMapped(keyOf(key), mode)) return undefined;
  if (mode === MapMode.commandLine) {
    return key === '<D-v>' ? () => context.input.type('\x12+') : undefined;
  }
  if (key === '<C-s>' || key === '<D-s>') return () => saveCurrent(link);
  if (key === '<C-z>' || key === '<D-z>') return () => travel(link, 'undo');
  if (key === '<D-Z>') return () => travel(link, 'redo');
  if (key === '<C-c>')
    return context.mode.visual || link.cursors.hasNativeSelection ? () => copy(link) : undefined;
  // What a command of the engine's selects becomes a Visual area.
  if (native?.includes('smartSelect') && mode !== MapMode.insert)
    return () => void link.runCommand(native);
  const isNative = native && (mode === MapMode.insert || key === '<D-v>');
  if (!isNative || !context.layout.currentBuffer.options.get(opt.modifiable)) return undefined;
  return () => void link.typeNatively(native);
}

/** Call it when the engine waits for a key. Gives the work to do, unless the key has just been typed. */
export function interpretKey(link: EditorLink, event: KeyEvent): (() => void) | undefined {
  const { input } = link.context;
  const key = keyOf(event.key);
  const { widget } = event;
  // Keys that wait to become a mapping are typed first, unless this one continues them.
  const isPrefix = input.hasQueued && link.context.modes.pendingKeys === '';
  if (isPrefix && !link.claims.isMapped(input.waitingKeys + key, mapModeOf(link)))
    return () => interpretKey(link, event)?.();
  // The widget may have gone by now, and then the key is an ordinary one.
  if (widget && link.context.mode.insert)
    return () =>
      void (link.typeNatively(widget) || interpretKey(link, { ...event, widget: undefined })?.());
  const action = input.hasQueued ? undefined : editorAction(link, event);
  if (!action) input.type(key);
  return action;
}
