import { trimWhite } from '../../base/ascii';
import type { Bytes } from '../../base/bytes';
import { noHelp, noHelpInLanguage } from '../../base/errors/tags';
import { setAlternateBuffer } from '../../editor/buffers/find';
import type { Editor } from '../../editor/editor';
import { jumpToTag } from '../tags/jump';
import { jumpFrom, tagStackOf } from '../tags/stack';
import { findHelpTags } from './subjects';
import { enterHelpWindow } from './window';

/** What `:help {subject}` does. */
export function showHelp(editor: Editor, typed: Bytes): void {
  const { layout, command } = editor;
  const [, given, language] = /^([^]*?)(?:@([a-z]{2}))?$/.exec(trimWhite(typed)) as RegExpExecArray;
  const subject = given || 'help.txt';
  const [tag] = findHelpTags(editor, subject, language);
  if (!tag) throw language ? noHelpInLanguage(language, subject) : noHelp(subject);
  const before = layout.currentWindow;
  const isFresh = enterHelpWindow(editor, false);
  const window = layout.currentWindow;
  const jump = jumpFrom(window, tag.name);
  if (isFresh) Object.assign(tagStackOf(window), { entries: [], index: 0 });
  jumpToTag(
    editor,
    tag,
    { isHelp: true, force: isFresh },
    () => isFresh || tagStackOf(window).push(jump),
  );
  if (isFresh && before.isValid && !command.modifiers.keepalt)
    setAlternateBuffer(before, layout.currentBuffer);
}
