// Cells, columns and scrolling on Vim's imagined screen.
export * from './columns';
export { gutterWidth, textAreaWidth, wrappedAreaWidth } from './gutter';
export * from './ruler';
export * from './scrolling';
export * from './viewport';
