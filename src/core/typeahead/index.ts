// Where keys come from: typeahead, mappings, abbreviations and digraphs.
export { expandAbbreviation, mayAbbreviate } from './abbreviations';
export * from './digraphs';
export { Input, type Recording } from './input';
export { parseLangmap } from './langmap';
export { readLiteralKey, readLiteralText, readMappedCommand } from './literalKeys';
export * from './mapping';
export { langmapped, LONGEST_LHS } from './mappingMatch';
export * from './mappingTables';
export * from './notation';
export { STUFFED } from './keyQueues';
export type { KeyTraits } from './typeahead';
