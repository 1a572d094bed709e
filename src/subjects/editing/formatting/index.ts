// Wrapping text and opening lines.
export { autoFormat } from './autoFormat';
export { lineStartFor, openLine, type OpenManner } from './openLine';
export { formatByExpression, formatLines, ridingThrough } from './paragraphs';
export * from './wrap';
