// The cursor, jumps and marks, and how they follow edits.
export * from './cursor';
export * from './jumps';
export { moveMarks, moveMarksInLine, noteChange, trackMarks } from './markTracking';
export * from './marks';
export * from './positions';
export { findParagraph, findSection, startsParagraph } from './prose/paragraphs';
export { findSentence } from './prose/sentences';
export { Walker } from './prose/walker';
export { wordAtCursor } from './wordAtCursor';
