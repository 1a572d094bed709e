// Byte strings, UTF-8, character classes and widths, positions and key codes.
export * from './ascii';
export { orderByBytes } from './byteOrder';
export * from './bytes';
export * from './case';
export { CharClasses, isValidCharList } from './charClasses';
export { hexOf, sha256Of } from './digest';
export * from './keyNotation';
export * from './keys';
export * from './position';
export { sharedEnd, sharedStart } from './sharedEnds';
export { WordClass } from './unicodeClass';
export * from './utf8';
export * from './width';
export { TERMINAL_KEYS } from './terminalKeys';
export { LineIndex } from './lineIndex';
