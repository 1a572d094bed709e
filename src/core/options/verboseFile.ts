// 'verbosefile', which gets a copy of every message.
import { cannotOpenFile, invalidArgument } from '../../foundations/errors';
import { defineSetUp } from '../modes';
import * as opt from '../optionTable';
import { attempt, diskPath } from '../system';
import { checkOption, onOptionSet } from './hooks';

export const verboseFile = defineSetUp((editor) => {
  checkOption(editor, opt.verbosefile, ({ value }) => {
    const canAppend = (): boolean => (
      editor.host.files.write(diskPath(editor, value), '', { append: true }),
      true
    );
    if (value === '' || attempt(canAppend)) return;
    editor.messages.report(cannotOpenFile(value));
    throw invalidArgument();
  });
  onOptionSet(editor, opt.verbosefile, ({ value }) => {
    const path = diskPath(editor, value);
    editor.messages.log =
      value === ''
        ? undefined
        : (text) => attempt(() => editor.host.files.write(path, text, { append: true }));
  });
});
