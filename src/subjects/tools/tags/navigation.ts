// Jumping to tags, with the stack that leads back; see `:help tag-stack`.
import { bufferNotFound, isHelp } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import { openFoldsFor } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { compilePattern } from '../../../core/patterns';
import { rememberJump } from '../../../core/places';
import { defineEngineState } from '../../../foundations/basics';
import { type Bytes, clamp } from '../../../foundations/text';
import { checkMaySwitch, editFile } from '../../workspace/files';
import { inPreviewWindow, splitWindow } from '../../workspace/windows';
import { chooseTag } from './choosing';
import * as errors from './errors';
import { jumpToTag, tagFileExists } from './jump';
import { askTagfunc, inTagfunc, type RankedTag, searchTagFiles, tagFiles } from './lookup';
import { jumpFrom, type TagJump, tagStackOf } from './stack';

export interface TagRequest {
  readonly place: 'here' | 'split' | 'preview';
  /** A match's number from 0, a step from the present one, or asking: `always`, or if there are `several`. */
  readonly pick: number | { readonly by: number } | 'always' | 'several';
  readonly force?: boolean;
  /** It comes from a Normal command. */
  readonly isAtCursor?: boolean;
  readonly isQuiet?: boolean;
  /** The size of a new window. */
  readonly size?: number;
}

/** The last jump of the preview window, and the last that 'tagstack' kept off the stack. */
const offStack = defineEngineState<{ preview?: TagJump; last?: TagJump }>(() => ({}));

export function tagsFor(
  editor: Editor,
  { name, bufferNumber, userData }: TagJump,
  isAtCursor = false,
): RankedTag[] {
  const isPattern = name[0] === '/';
  const file = editor.buffers.get(bufferNumber)?.fullName;
  const query = {
    text: isPattern ? name.slice(1) : name,
    isPattern,
    flags: isAtCursor ? 'c' : '',
    file,
    userData,
  };
  const answer = askTagfunc(editor, query);
  const isFaulty =
    isPattern && !editor.messages.ignoringErrors(() => compilePattern(editor, query.text));
  if (isFaulty && !answer) throw errors.tagNotFound(query.text);
  const tags = answer ?? searchTagFiles(editor, query);
  if (tags.length === 0 && tagFiles(editor).length === 0 && !answer)
    editor.messages.report(errors.noTagsFile());
  if (tags.length === 0) throw errors.tagNotFound(name);
  return tags;
}

function pickIndex(
  editor: Needs<'messages' | 'prompts'>,
  tags: RankedTag[],
  { pick }: TagRequest,
  present: number | undefined,
): number | undefined {
  if (pick === 'always' || (pick === 'several' && tags.length > 1))
    return chooseTag(editor, tags, present);
  if (typeof pick !== 'object')
    return pick === 'several'
      ? 0
      : present === undefined || pick === Infinity
        ? Math.min(pick, tags.length - 1)
        : pick;
  return (present ?? 0) + pick.by;
}

function splitForTag(editor: Editor, size: number | undefined): void {
  const choice =
    editor.command.modifiers.tab === undefined ? editor.options.get(opt.switchbuf) : '';
  splitWindow(editor, {
    size,
    ...(choice.includes('vsplit') && { vertical: true }),
    ...(choice.includes('newtab') && { tab: editor.layout.tabNumber() }),
  });
}

function visit(
  editor: Editor,
  jump: TagJump,
  request: TagRequest,
  isNew: boolean,
  arrived: () => void,
): void {
  const { layout, messages } = editor;
  const { place, force, pick, size } = request;
  if (inTagfunc.isHeld(editor)) throw errors.tagStackInUse();
  if (place === 'here') checkMaySwitch(editor, force);
  const tags = tagsFor(editor, jump, request.isAtCursor);
  const wanted = pickIndex(editor, tags, request, isNew ? undefined : jump.match);
  if (wanted === undefined) return;
  let index = clamp(wanted, 0, tags.length - 1);
  const step = typeof pick === 'object' && pick.by < 0 ? -1 : 1;
  for (
    ;
    typeof pick !== 'string' && !tagFileExists(editor, tags[index]) && tags[index + step];
    index += step
  ) {
    messages.show(`File "${tags[index].file}" does not exist`);
  }
  jump.match = index;
  jump.userData = tags[index].fields.get('user_data');
  if (wanted < 0) messages.report(errors.beforeFirstTag());
  if (wanted >= tags.length)
    messages.report(tags.length === 1 ? errors.onlyOneTag() : errors.beyondLastTag());
  // The stack takes the tag even so, and `:tprevious` can try the others.
  if (isNew && !tagFileExists(editor, tags[index])) arrived();
  const manner = {
    force,
    isHelp: isHelp(layout.currentBuffer),
    split: place === 'split' ? () => splitForTag(editor, size) : undefined,
  };
  const go = (): void => void jumpToTag(editor, tags[index], manner, arrived);
  if (place === 'preview') inPreviewWindow(editor, go, size);
  else go();
  if (tags.length > 1 && typeof pick !== 'string' && !request.isQuiet && wanted === index)
    messages.show(`tag ${index + 1} of ${tags.length}`);
}

export function goToTag(editor: Editor, name: Bytes, request: TagRequest): void {
  const { layout, options } = editor;
  const jump = jumpFrom(layout.currentWindow, name);
  const remembered = editor.state.get(offStack);
  visit(editor, jump, request, true, () => {
    if (request.place === 'preview') remembered.preview = jump;
    else if (options.get(opt.tagstack)) tagStackOf(layout.currentWindow).push(jump);
    remembered.last = options.get(opt.tagstack) ? undefined : jump;
  });
}

/** Another match of the tag that was jumped to last. */
export function goToOtherMatch(editor: Editor, request: TagRequest): void {
  const { entries, index } = tagStackOf(editor.layout.currentWindow);
  const { preview, last } = editor.state.get(offStack);
  const jump = request.place === 'preview' ? preview : (last ?? entries[Math.max(index - 1, 0)]);
  if (!jump) throw errors.tagStackEmpty();
  visit(editor, jump, request, false, () => {});
}

/** `:tag` without a name: up the stack again. */
export function goUpStack(editor: Editor, count: number, request: TagRequest): void {
  const window = editor.layout.currentWindow;
  const stack = tagStackOf(window);
  if (stack.entries.length === 0) throw errors.tagStackEmpty();
  const wanted = stack.index + count - 1;
  if (wanted < 0) throw errors.atBottomOfTagStack();
  if (wanted >= stack.entries.length) editor.messages.report(errors.atTopOfTagStack());
  const index = Math.min(wanted, stack.entries.length - 1);
  const jump = stack.entries[index];
  const { from } = jumpFrom(window, jump.name);
  visit(editor, jump, { ...request, pick: jump.match, isQuiet: true }, false, () => {
    if (wanted === index) jump.from = from;
    stack.index = index + 1;
  });
}

/** `:pop` and CTRL-T. */
export function goDownStack(editor: Editor, count: number, force = false): void {
  const { layout, buffers, messages } = editor;
  const stack = tagStackOf(layout.currentWindow);
  if (inTagfunc.isHeld(editor)) throw errors.tagStackInUse();
  checkMaySwitch(editor, force);
  if (stack.entries.length === 0) throw errors.tagStackEmpty();
  if (stack.index === 0) throw errors.atBottomOfTagStack();
  if (count > stack.index) messages.report(errors.atBottomOfTagStack());
  const index = Math.max(stack.index - count, 0);
  if (index >= stack.entries.length) throw errors.atTopOfTagStack();
  const { bufferNumber, position } = stack.entries[index].from;
  const buffer = buffers.get(bufferNumber);
  if (!buffer) throw bufferNotFound(bufferNumber);
  if (buffer === layout.currentBuffer) rememberJump(editor);
  else if (!editFile(editor, { buffer, force, autowrites: true, isUnlisted: isHelp(buffer) }))
    return;
  stack.index = index;
  layout.currentWindow.moveTo(position);
  openFoldsFor(layout.currentWindow, 'tag');
}
