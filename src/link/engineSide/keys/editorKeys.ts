// Keys that mean one thing to VS Code and another to Vim. The mode, and the user's mappings, decide.
import * as opt from '../../../core/optionTable';
import { MapMode } from '../../../core/typeahead';
import type { Selection, UserEvent } from '../../protocol';
import { travel } from '../documents/oneHistory';
import { saveCurrent } from '../documents/saving';
import type { EditorLink } from '../link';
import { keyOf } from './keyClaims';
import { passOver } from './mappedTab';
import { currentSelections } from './selections';

type KeyEvent = Extract<UserEvent, { type: 'key' }>;

/** Vim handles these alike in every mode, so they need not wait for the keys before them. */
const PLAIN = /^<(BS|Del|Left|Right|Up|Down|Home|End|PageUp|PageDown|Insert|Tab|Esc)>$/;

const PASTE = 'editor.action.clipboardPasteAction';
const CUT = 'editor.action.clipboardCutAction';
const COPY = 'editor.action.clipboardCopyAction';

/** A setting of VS Code's may give Tab another command, such as Emmet's. */
export const isPlainKey = ({ key, widget, native = 'tab' }: KeyEvent): boolean =>
  widget === undefined && PLAIN.test(key) && (key !== '<Tab>' || native === 'tab');

function mapModeOf({ context }: EditorLink): number {
  const { prompt, insert, visual } = context.mode;
  if (prompt !== undefined) return MapMode.commandLine;
  if (visual) return visual.isSelect ? MapMode.select : MapMode.visual;
  return insert ? MapMode.insert : MapMode.normal;
}

const withLineBreak = ({ anchor, active }: Selection): Selection => ({
  anchor: { line: Math.min(anchor.line, active.line), character: 0 },
  active: { line: Math.max(anchor.line, active.line) + 1, character: 0 },
});

function copy(link: EditorLink): void {
  link.flush();
  const { context } = link;
  const { visual } = context.mode;
  const area = visual && currentSelections(context);
  link.channel.tell('copySelection', visual?.kind === 'V' ? area?.map(withLineBreak) : area);
}

/** What VS Code's side does with a key. Nothing means that the key is Vim's. */
function editorAction(link: EditorLink, { key, native }: KeyEvent): (() => void) | undefined {
  const { context } = link;
  const mode = mapModeOf(link);
  const isMidCommand = context.modes.pendingKeys !== '' || context.mode.completion === 'x';
  if (link.claims.isMapped(keyOf(key), mode)) return undefined;
  // CTRL-V has a meaning of Vim's in all modes but Insert. The other keys that paste have none.
  const pastes = native === PASTE && key !== '<C-v>';
  if (mode === MapMode.commandLine)
    return pastes ? () => context.input.append(keyOf('<C-r><C-r>+'), { remap: 'none' }) : undefined;
  if (isMidCommand) return undefined;
  if (key === '<C-s>' || key === '<D-s>') return () => saveCurrent(link);
  if (key === '<C-z>' || key === '<D-z>') return () => travel(context, 'undo');
  if (key === '<D-Z>') return () => travel(context, 'redo');
  if (native === COPY)
    return context.mode.visual || link.cursors.hasNativeSelection ? () => copy(link) : undefined;
  // What a command of the engine's selects becomes a Visual area.
  if (native?.includes('smartSelect') && mode !== MapMode.insert)
    return () => void link.runCommand(native);
  // What the mouse selects in Insert mode is a Visual area, but the user is still typing.
  const isTyping = context.mode.resumeInsert && link.cursors.hasMouseArea;
  const isNative = isTyping
    ? native === PASTE || native === CUT
    : mode === MapMode.insert && native !== CUT;
  if (!native || !(isNative || pastes) || !context.layout.currentBuffer.options.get(opt.modifiable))
    return undefined;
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
  // A snippet's last jump may leave the cursor where it is.
  if (widget === 'jumpToNextSnippetPlaceholder' && link.context.mode.insert)
    return () => void link.typeNatively(widget);
  if (widget && event.key === '<Tab>' && link.claims.isMapped(key, mapModeOf(link))) {
    passOver(link, widget);
    return void input.type(key);
  }
  // Any other widget that does nothing has gone by now, and then the key is an ordinary one.
  if (widget && link.context.mode.insert)
    return () =>
      void (link.typeNatively(widget) || interpretKey(link, { ...event, widget: undefined })?.());
  const action = input.hasQueued ? undefined : editorAction(link, event);
  if (!action) input.type(key);
  return action;
}
