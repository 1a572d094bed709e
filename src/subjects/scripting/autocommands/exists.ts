import { findEvent, type Needs } from '../../../core/editor';
import type { Bytes } from '../../../foundations/text';
import { normalPatterns } from './define';

/** What `exists()` says of the text after a `#`. */
export function autocommandExists(editor: Needs<'autocommands' | 'layout'>, text: Bytes): boolean {
  if (text[0] === '#') return findEvent(text.slice(1)) !== undefined;
  const { table } = editor.autocommands;
  const parts = text.split('#');
  const group = table.groups.get(parts[0]);
  if (group && parts.length === 1) return true;
  const [name, ...rest] = group ? parts.slice(1) : parts;
  const event = findEvent(name);
  const typed = rest.join('#');
  const pattern = /^<buffer>$/i.test(typed) ? normalPatterns(editor, '<buffer>')[0] : typed;
  return (
    event !== undefined &&
    table
      .of(event)
      .some(
        (each) =>
          (!group || each.group === group) && (rest.length === 0 || each.pattern.text === pattern),
      )
  );
}
