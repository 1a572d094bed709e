import { inFolderOfFile, isChanged } from '../../../core/buffers';
import { checkTrusted } from '../../../core/editor';
import { defineCommand, defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { runShell } from '../../../core/system';
import { notAvailable } from '../../../foundations/errors';
import { restOfLine } from '../../../script/parser';
import { autowriteAll, checkTimestampsSoon, throughShell } from '../../workspace/files';
import { prepareShellCommand } from './bang';
import { filterLines, readCommandOutput, showShellResult, writeToCommand } from './filter';

/** Programs that wait for the user, and so need a terminal. */
const INTERACTIVE =
  /^(sudo|ssh|less|more|man|h?top|tig|lazygit|fzf|n?vim?|nano|(ba|z|fi)?sh$|python3?$|node$|git (add -[pi]|commit$|rebase -i))\b/;

export const bang = defineCommand({
  name: '!',
  range: 'lines',
  bang: true,
  argument: restOfLine,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'shellcmdline',
  run: ({ range, argument, bang: repeats }, editor) =>
    inFolderOfFile(editor, () => {
      const { messages, options, frontEnd } = editor;
      const command = prepareShellCommand(editor, (repeats ? '!' : '') + argument);
      if (range) return filterLines(editor, range, command);
      autowriteAll(editor);
      if (INTERACTIVE.test(command) && frontEnd.runInTerminal?.(command)) return;
      if (
        options.get(opt.warn) &&
        !editor.autocommands.running &&
        editor.buffers.all().some(isChanged)
      ) {
        messages.list('[No write since last change]');
      }
      showShellResult(editor, runShell(editor, command));
      editor.autocommands.fire('ShellCmdPost');
      checkTimestampsSoon(editor);
    }),
});

export const terminal = defineCommand({
  name: 'ter[minal]',
  aliases: ['sh[ell]'],
  range: 'lines',
  bang: true,
  argument: restOfLine,
  complete: 'shellcmdline',
  partial: "It opens VS Code's terminal, which is no buffer, and ignores `++` options",
  run({ argument, source }, editor) {
    checkTrusted(editor);
    const command = argument.replace(/^(\+\+\S+[ \t]*)*/, '');
    if (
      !editor.frontEnd.runInTerminal?.(command ? prepareShellCommand(editor, command) : undefined)
    )
      throw notAvailable(source);
  },
});

export const suspend = defineCommand({
  name: 'sus[pend]',
  aliases: ['st[op]'],
  bang: true,
  allowedIn: ['cmdwin', 'textlock'],
  partial: "It opens VS Code's terminal instead",
  run({ bang: force, source }, editor) {
    if (!force) autowriteAll(editor);
    if (!editor.frontEnd.runInTerminal?.(undefined)) throw notAvailable(source);
  },
});

export const readingAndWriting = defineSetUp((editor) =>
  editor.state.set(throughShell, {
    read: (...args) => readCommandOutput(editor, ...args),
    write: (...args) => writeToCommand(editor, ...args),
  }),
);
