// Vim's patterns: parsing and matching.
export * from './match';
export { Pattern } from './pattern';
export { hasUppercase, readDelimited, skipPattern } from './syntax';
export * from './template';
export { contains, type PlaceUnit } from './tree';
export type { CollectionEscapes } from './syntax';
