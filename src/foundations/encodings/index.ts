// Character encodings, by their names in Vim.
export { canonicalEncoding, ENCODING_NAMES } from './encodingNames';
export * from './encodings';
