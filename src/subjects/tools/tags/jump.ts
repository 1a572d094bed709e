// Going to one tag.
import { bufferForFile } from '../../../core/buffers';
import { type Editor, type Needs, secureMode } from '../../../core/editor';
import { openFoldsFor } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { compilePattern, searchMemory } from '../../../core/patterns';
import { rememberJump, withoutJumps } from '../../../core/places';
import { cursorToTop } from '../../../core/screen';
import { fileInfo } from '../../../core/system';
import { definePlug } from '../../../foundations/basics';
import { readDelimited } from '../../../foundations/regex';
import type { Bytes } from '../../../foundations/text';
import { findMatch } from '../../editing/search';
import { editFile } from '../../workspace/files';
import { enterWindowShowing, prepareHelpBuffer } from '../../workspace/windows';
import { tagFileMissing, tagPatternNotFound } from './errors';
import type { Tag } from './tagFile';

export interface TagManner {
  readonly force?: boolean;
  readonly isHelp?: boolean;
  /** Opens the window for it, unless 'switchbuf' finds one. */
  readonly split?: () => void;
}

function search(editor: Editor, tag: Tag, source: Bytes, backward: boolean): void {
  const window = editor.layout.currentWindow;
  const { buffer } = window;
  const start = { line: Math.min(Number(tag.fields.get('line')) || 1, buffer.lineCount), col: 0 };
  // The file may have changed since the tags were made, so in the end the name alone is tried.
  const attempts = [
    [source, false],
    [source, true],
    [`^${tag.name}\\s\\*(`, true],
    [`^\\[#a-zA-Z_]\\.\\*\\<${tag.name}\\s\\*(`, true],
  ] as const;
  for (const [index, [text, ignoreCase]] of attempts.entries()) {
    const found = findMatch(buffer, compilePattern(editor, text, ignoreCase, false), start, {
      backward,
      acceptsStart: !backward,
      wraps: true,
    });
    if (!found) continue;
    window.moveTo(found.position);
    if (index > 1) editor.messages.show("E435: Couldn't find tag, just guessing!");
    if (editor.options.get(opt.cpoptions).includes('t'))
      searchMemory(editor).remember('search', { source: text, magic: false, smartCase: false });
    return;
  }
  throw tagPatternNotFound();
}

/** A tags file may come from anywhere, so its commands run in the sandbox. */
function runAddress(editor: Editor, command: Bytes): void {
  const { options, evaluator, layout } = editor;
  const [magic, memory] = [options.get(opt.magic), searchMemory(editor).snapshot()];
  layout.currentWindow.moveTo({ line: 1, col: 0 });
  options.set(opt.magic, false);
  try {
    const origin = { ...evaluator.origin, isVim9: false };
    secureMode.during(editor, () =>
      editor.command.sandboxed(() => evaluator.execute(command, origin)),
    );
  } finally {
    options.set(opt.magic, magic);
    searchMemory(editor).restore(memory);
  }
}

export function tagFileExists(
  editor: Needs<'autocommands' | 'host' | 'state'>,
  { file }: Tag,
): boolean {
  return !!fileInfo(editor, file) || editor.autocommands.matches('BufReadCmd', { match: file });
}

/** Gives false if the user chose to stay. `arrived` is told once the file is open. */
export function jumpToTag(
  editor: Editor,
  tag: Tag,
  { force, isHelp, split }: TagManner,
  arrived?: () => void,
): boolean {
  const { file: name, command } = tag;
  if (!tagFileExists(editor, tag)) throw tagFileMissing(name);
  const buffer = bufferForFile(editor, name);
  if (split && !(buffer && enterWindowShowing(editor, buffer))) split();
  const prepare = isHelp ? () => prepareHelpBuffer(editor) : undefined;
  editor.vimVariables.set('swapcommand', `:ta ${tag.name}\r`);
  try {
    if (buffer === editor.layout.currentBuffer && buffer.isLoaded) rememberJump(editor);
    else if (
      !editFile(editor, {
        name,
        force,
        autowrites: true,
        keepsCurrent: true,
        prepare,
        isUnlisted: isHelp,
      })
    )
      return false;
  } finally {
    editor.vimVariables.set('swapcommand', '');
  }
  arrived?.();
  // An Emacs tag has a byte offset behind its line number.
  const delimited = /^[/?]/.test(command)
    ? readDelimited(command, 1, command[0], false)
    : undefined;
  if (delimited && delimited.end >= command.length - 1)
    search(editor, tag, delimited.pattern, command[0] === '?');
  else withoutJumps(editor, () => runAddress(editor, command.replace(/^(\d+),\d*$/, '$1')));
  if (isHelp) cursorToTop(editor.layout.currentWindow);
  openFoldsFor(editor.layout.currentWindow, 'tag');
  return true;
}

/** Follows a tag of a help file, which is looked up as a subject of `:help`. */
export const helpTags = definePlug<(subject: Bytes) => void>('help tags');
