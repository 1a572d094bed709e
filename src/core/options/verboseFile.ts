// 'verbosefile', which gets a copy of every message.
import { defineSetUp } from '../modes';
import * as opt from '../optionTable';
import { attempt, diskPath } from '../system';
import { onOptionSet } from './hooks';

export const verboseFile = defineSetUp((editor) => {
  onOptionSet(editor, opt.verbosefile, ({ value }) => {
    const path = diskPath(editor, value);
    editor.messages.log =
      value === ''
        ? undefined
        : (text) => attempt(() => editor.host.files.write(path, text, { append: true }));
  });
});
