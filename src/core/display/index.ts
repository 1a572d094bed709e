// What subjects draw over the text.
export { cellWidths, charClassesOf, widthRules } from './charClasses';
export { inColumns } from './columns';
export * from './display';
export { floatingBox } from './floats';
export { printable } from './printable';
