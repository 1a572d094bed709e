import { inFolderOfFile, isChanged } from '../../../core/buffers';
import { checkTrusted } from '../../../core/editor';
import { defineCommand, defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { notAvailable } from '../../../foundations/errors';
import { restOfLine } from '../../../script/parser';
import { autowriteAll, checkTimestampsSoon, throughShell } from '../../workspace/files';
import { prepareShellCommand } from './bang';
import { filterLines, readCommandOutput, writeToCommand } from './filter';
import { runForUser } from './live';

export const bang = defineCommand({
  name: '!',
  range: 'lines',
  bang: true,
  argument: restOfLine,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'shellcmdline',
  run: ({ range, argument, bang: repeats }, editor) =>
    inFolderOfFile(editor, () => {
      const { messages, options } = editor;
      const command = prepareShellCommand(editor, (repeats ? '!' : '') + argument);
      if (range) return filterLines(editor, range, command);
      autowriteAll(editor);
      if (
        options.get(opt.warn) &&
        !editor.autocommands.running &&
        editor.buffers.all().some((buffer) => isChanged(buffer) && !buffer.terminal)
      ) {
        messages.list('[No write since last change]');
      }
      runForUser(editor, command);
      editor.autocommands.fire('ShellCmdPost');
      checkTimestampsSoon(editor);
    }),
});

export const shells = ['sh[ell]', 'sus[pend]', 'st[op]'].map((name) =>
  defineCommand({
    name,
    bang: true,
    allowedIn: ['cmdwin', 'textlock'],
    partial: "It opens VS Code's own terminal instead",
    run({ bang: force, source }, editor) {
      checkTrusted(editor);
      if (name !== 'sh[ell]' && !force) autowriteAll(editor);
      if (!editor.frontEnd.openShell?.()) throw notAvailable(source);
    },
  }),
);

export const readingAndWriting = defineSetUp((editor) =>
  editor.state.set(throughShell, {
    read: (...args) => readCommandOutput(editor, ...args),
    write: (...args) => writeToCommand(editor, ...args),
  }),
);
