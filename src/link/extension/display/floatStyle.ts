// Extensions get no floating windows, so a box is a decoration that CSS lifts out of its line.
import type { Float } from '../../../foundations/host';

/** Only numbers go in, so no text of a user's can become a style. */
export function floatStyle({ row, column, width, chosenRow, level = 0, isPatch }: Float): string {
  const bar = 'var(--vscode-editor-selectionBackground)';
  const chosen = [
    `background-image: linear-gradient(${bar}, ${bar})`,
    'background-repeat: no-repeat',
    'background-size: 100% 1lh',
    `background-position: 0 ${Number(chosenRow)}lh`,
  ];
  const box = [
    // A decoration's text is one line, which breaks where each row has filled the width.
    `white-space: normal; width: ${Number(width) + 0.5}ch`,
    'outline: 1px solid var(--vscode-editorSuggestWidget-border)',
  ];
  return [
    `none; position: absolute; z-index: ${10 + Number(level)}; pointer-events: none`,
    `top: ${Number(row)}lh`,
    column === undefined ? 'margin-left: -1ch' : `left: ${Number(column)}ch`,
    ...(isPatch ? [] : box),
    ...(chosenRow === undefined ? [] : chosen),
  ].join('; ');
}
