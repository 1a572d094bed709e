// A terminal cannot float over the text, so its popup is a window at the bottom for as long as it lives.
import type { Editor } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import { toText } from '../../../foundations/values';
import { showBuffer } from '../../workspace/files';
import {
  closeWindow,
  enterWindow,
  isLastWindow,
  openedFrom,
  splitWindow,
} from '../../workspace/windows';

export class TerminalWindow {
  readonly window: Window;
  private readonly windowsBefore: readonly Window[];
  private sizesBefore: string;

  constructor(
    private readonly editor: Editor,
    buffer: TextBuffer,
  ) {
    const { layout, autocommands, evaluator } = editor;
    const origin = layout.currentWindow;
    this.windowsBefore = [...layout.currentTab.windows];
    this.sizesBefore = toText(evaluator.call('winrestcmd', []));
    this.window = autocommands.blocked(() => {
      const window = splitWindow(editor, { split: 'botright', vertical: false, tab: undefined });
      editor.messages.silently(() => showBuffer(editor, buffer));
      enterWindow(editor, origin);
      return window;
    });
    this.window.isPopup = true;
    this.window.state.set(openedFrom, { window: origin });
  }

  close(): void {
    const { editor, window } = this;
    if (window.isValid && !isLastWindow(editor)) closeWindow(editor, window);
    this.restoreSizes();
  }

  /** Not if windows have come or gone since. */
  restoreSizes(): void {
    const { windows } = this.editor.layout.currentTab;
    const isAsBefore =
      windows.length === this.windowsBefore.length &&
      windows.every((window, index) => window === this.windowsBefore[index]);
    if (isAsBefore && windows.length > 1) this.editor.evaluator.execute(this.sizesBefore);
    this.sizesBefore = '';
  }
}
