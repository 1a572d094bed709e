import type { Editor } from '../../../core/editor';
import { type Command, type Context, defineCommand } from '../../../core/modes';
import { ALREADY_REPORTED, VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import type { CommandGrammar } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { checkMaySwitch } from '../../workspace/files';
import { listChanged } from './changes';
import { windowWasClosed } from './errors';
import { jumpToEntry } from './jump';
import { allStacks, ensureStack, type QuickfixList } from './lists';

/** A command for the quickfix list, and the same for the location list. Spaces part a name from its aliases. */
export function twins(
  names: readonly [quickfix: string, location: string],
  grammar: Omit<CommandGrammar, 'name'>,
  run: (invocation: Invocation, context: Context, isLocation: boolean) => void,
): Command[] {
  return names.map((spellings, index) => {
    const [name, ...aliases] = spellings.split(' ');
    return defineCommand({
      name,
      aliases,
      ...grammar,
      run: (invocation, context) => run(invocation, context, index === 1),
    });
  });
}

export interface Filling {
  /** The command's full name, which `QuickFixCmdPre` matches. */
  readonly name: Bytes;
  readonly isLocation: boolean;
  readonly adds: boolean;
  /** Whether to go to the first entry, and if so with force. */
  readonly jump?: { readonly force: boolean };
  /** Gathers what is to be added. Gives the list's title, and the step that adds it. */
  gather(): { readonly title: Bytes; fill(list: QuickfixList): void };
}

/** The steps that every command shares that fills a list. Gives the list. */
export function fillList(
  editor: Editor,
  { name, isLocation, adds, jump, gather }: Filling,
): QuickfixList {
  const { autocommands, layout } = editor;
  const event = { match: name, file: layout.currentBuffer.shortName, force: true };
  const gatherOrAnnounce: Filling['gather'] = () => {
    try {
      return gather();
    } catch (error) {
      // The commands that read a file fire the second event even if there is none.
      if (!(error instanceof VimError) || !name.endsWith('file')) throw error;
      editor.messages.report(error);
      autocommands.fire('QuickFixCmdPost', event);
      throw ALREADY_REPORTED;
    }
  };
  autocommands.fire('QuickFixCmdPre', event);
  const stack = ensureStack(editor, isLocation);
  const { title, fill } = gatherOrAnnounce();
  const list = (adds && stack.current) || stack.push(editor, title);
  const kept = list.entries.length;
  const hadValid = list.hasValid;
  try {
    fill(list);
  } catch (error) {
    if (kept === 0 && !adds)
      [stack.lists, stack.position] = [stack.lists.slice(0, -1), Math.max(stack.position - 1, 0)];
    throw error;
  } finally {
    if (!hadValid) list.index = 0;
    list.settle();
  }
  listChanged(editor, stack, kept);
  autocommands.fire('QuickFixCmdPost', event);
  if (!jump || !stack.lists.includes(list) || list.entries.length === 0) return list;
  if (!allStacks(editor).includes(stack)) {
    if (list.hasValid) throw windowWasClosed();
    return list;
  }
  stack.position = stack.lists.indexOf(list);
  checkMaySwitch(editor, jump.force);
  jumpToEntry(editor, stack, list.index, jump);
  return list;
}

export const titleOf = ({ source }: Invocation): Bytes => `:${source}`;
