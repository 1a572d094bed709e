// Vim script as a language: errors, completion and navigation.
export { Language } from './language';
