// 'verbosefile', which gets a copy of every message.
import { attempt, diskPath } from '../../editor/files/paths';
import { onOptionSet } from '../../editor/options/hooks';
import * as opt from '../../options/all';
import { defineSetUp } from '../declare';

export const verboseFile = defineSetUp((editor) => {
  onOptionSet(editor, opt.verbosefile, ({ value }) => {
    const path = diskPath(editor, value);
    editor.messages.log =
      value === ''
        ? undefined
        : (text) => attempt(() => editor.host.files.write(path, text, { append: true }));
  });
});
