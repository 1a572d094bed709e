import { inFolderOfFile, isChanged } from '../../../core/buffers';
import { checkTrusted, type Editor } from '../../../core/editor';
import { defineCommand, defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { cmdRequest, pathSyntax, shellRequest } from '../../../core/system';
import { notAvailable } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { restOfLine } from '../../../script/parser';
import { autowriteAll, checkTimestampsSoon, throughShell } from '../../workspace/files';
import { prepareShellCommand } from './bang';
import { filterLines, readCommandOutput, writeToCommand } from './filter';
import { runForUser } from './live';

/** `:!start` on Windows: nothing waits for the program. The empty title keeps a quoted name from being one. */
function startApart(editor: Editor, command: Bytes): void {
  const launch = cmdRequest(editor, command.replace(/start/i, 'start ""'));
  editor.host.processes.start({ ...shellRequest(editor, ''), ...launch, hasNoInput: true });
}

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
      if (pathSyntax(editor).isWindows && /^start\s/i.test(argument)) startApart(editor, command);
      else runForUser(editor, command);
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
