import { isHelp, setAlternateBuffer } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { defaultOf } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { expandEnvironment, fileInfo } from '../../../core/system';
import { type Bytes, trimWhite } from '../../../foundations/text';
import { enterHelpWindow } from '../../workspace/windows';
import { jumpFrom, jumpToTag, tagStackOf } from '../tags';
import { noHelp, noHelpInLanguage } from './errors';
import { findHelpTags } from './subjects';

/** The name that the user gave 'helpfile', if there is no such file. */
function missingHelpFile(editor: Editor): Bytes | undefined {
  const name = editor.options.get(opt.helpfile);
  const isOwn = name !== defaultOf(editor, opt.helpfile);
  return isOwn && !fileInfo(editor, expandEnvironment(editor, name)) ? name : undefined;
}

/** What `:help {subject}` does. */
export function showHelp(editor: Editor, typed: Bytes): void {
  const { layout, command } = editor;
  const [, given, language] = /^([^]*?)(?:@([a-z]{2}))?$/.exec(trimWhite(typed)) as RegExpExecArray;
  const subject = given || 'help.txt';
  const [tag] = findHelpTags(editor, subject, language);
  if (!tag) throw language ? noHelpInLanguage(language, subject) : noHelp(subject);
  const missing = missingHelpFile(editor);
  if (missing !== undefined && !layout.currentTab.windows.some(({ buffer }) => isHelp(buffer)))
    return editor.messages.show(`Sorry, help file "${missing}" not found`);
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
