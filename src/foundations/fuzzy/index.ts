// Fuzzy matching.
export { type FuzzyMatch, fuzzyMatcher } from './score';
