import type { Group, Needs } from '../../../core/editor';
import type { Bytes } from '../../../foundations/text';
import { cannotDeleteCurrentGroup, noSuchGroup } from './errors';

export function requireGroup(
  { autocommands: { table } }: Needs<'autocommands'>,
  name: Bytes,
): Group {
  const group = name === '' ? table.defaultGroup : table.groups.get(name);
  if (!group) throw noSuchGroup(name);
  return group;
}

/** Its commands stay, and go on running. */
export function deleteGroup(editor: Needs<'autocommands' | 'messages'>, name: Bytes): void {
  const { table } = editor.autocommands;
  const group = requireGroup(editor, name);
  if (group === table.currentGroup) throw cannotDeleteCurrentGroup();
  if (table.events().some((event) => table.of(event).some((each) => each.group === group))) {
    editor.messages.warn('W19: Deleting augroup that is still in use');
  }
  group.isDeleted = true;
  table.groups.delete(name);
}
