// What the commands that hand a line to the shell do to it first.
import { checkTrusted, type Editor } from '../../../core/editor';
import { withShellQuote } from '../../../core/system';
import { defineEngineState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { expandSpecials } from '../../workspace/files';
import { noPreviousCommand } from './errors';

const previous = defineEngineState<{ command?: Bytes }>(() => ({}));

/** Expands `%` and its kin, and puts the previous command in the place of each `!`. */
export function prepareShellCommand(editor: Editor, typed: Bytes): Bytes {
  checkTrusted(editor);
  const state = editor.state.get(previous);
  const command = expandSpecials(editor, typed.replace(/^[ \t]+/, ''), 'shell').replace(
    /\\?!/g,
    (found) => {
      if (found !== '!') return '!';
      if (state.command === undefined) throw noPreviousCommand();
      return state.command;
    },
  );
  if (command !== '') state.command = command;
  return withShellQuote(editor, command);
}
