import { it } from 'mocha';
import {
  describeInEditor,
  editor,
  open,
  shows,
  type,
  useVimrc,
} from '../../../../support/editor/vimbue.mjs';

/** As on the desktop, the command is done before the text comes. */
function pasteLate({ commands }) {
  const paste = () => commands.executeCommand('paste', { text: 'text' });
  globalThis.latePaste = commands.registerCommand('editor.action.clipboardPasteAction', () => {
    void commands.executeCommand('noop').then(() => setTimeout(paste, 50));
  });
}

describeInEditor('a paste that comes after its command has answered', () => {
  it('stays ahead of the next keys, and is repeated by .', async () => {
    await useVimrc();
    await open('late.txt', 'a\nb\n');
    await editor.api(pasteLate);
    try {
      await type('ggA <S-Insert>!<Esc>j.');
      await shows('a text!\nb text!\n');
    } finally {
      await editor.api(() => globalThis.latePaste.dispose());
    }
  });
});
