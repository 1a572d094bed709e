// What the commands that hand a line to the shell do to it first.
import type { Bytes } from '../../base/bytes';
import { noPreviousCommand } from '../../base/errors/files';
import { defineEngineState } from '../../base/state';
import * as opt from '../../options/all';
import type { Editor } from '../editor';
import { expandSpecials } from '../files/fileArgument';
import { checkTrusted } from '../locks';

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
  const quote = editor.options.get(opt.shellquote);
  return quote + command + quote;
}
