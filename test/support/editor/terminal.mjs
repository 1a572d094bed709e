// Reading VS Code's terminals through its page.
import { editor } from './vimbue.mjs';
import { eventually, until } from './waiting.mjs';

/** Drawn on the GPU, a terminal's text is not in the page. */
export const READABLE = { 'terminal.integrated.gpuAcceleration': 'off' };

const focusIsIn = (selector) =>
  editor.page.evaluate((each) => !!document.activeElement?.closest(each), selector);

export const terminalText = () => editor.shown('.terminal-wrapper.active .xterm-rows');
export const terminalShows = (pattern) => eventually(terminalText, pattern);
export const inTerminal = () => until('the focus in a terminal', () => focusIsIn('.xterm'));
export const inText = () =>
  until('the focus in the text', () => focusIsIn('.editor-instance .monaco-editor'));
/** VS Code goes on listing a terminal whose tab was closed in the background. */
export const terminalCount = () =>
  editor.api(
    (vscode) =>
      vscode.window.terminals.filter((each) => !each.creationOptions.pty?.hasClosed).length,
  );
