// `:help abbreviations`
import {
  type Bytes,
  countChars,
  ctrl,
  isWhite,
  type Key,
  previousChar,
} from '../../foundations/text';
import { charClassesOf } from '../display';
import * as opt from '../optionTable';
import { expansionOf } from './expansion';
import type { Input } from './input';
import { hasMappings, mayCompleteAbbreviation, tablesInForce } from './mappingTables';

/** Where the word that could be an abbreviation starts, in text that ends at the cursor. */
function wordStart(input: Input, text: Bytes): number {
  const classes = charClassesOf(input.editor.layout.currentBuffer);
  let start = previousChar(text, text.length);
  const endsInKeyword = classes.isKeywordAt(text, start);
  const isKeywordRun = classes.isKeywordAt(text, previousChar(text, start));
  while (start > 0) {
    const before = previousChar(text, start);
    if (isWhite(text.charCodeAt(before))) break;
    if (endsInKeyword && classes.isKeywordAt(text, before) !== isKeywordRun) break;
    start = before;
  }
  return start;
}

/** Whether the key that was read last may end an abbreviation. */
export function mayAbbreviate(input: Input, key: Key): boolean {
  const { editor, last } = input;
  if (last.isAbbreviated || editor.options.get(opt.paste)) return false;
  if (last.remap !== 'all' && last.remap !== 'abbreviations' && key !== ctrl(']')) return false;
  return hasMappings(editor, 'abbreviations');
}

/**
 * `key` was typed after `text`, the part of the line that may hold an abbreviation. If it ends in
 * one, keys that erase it, type what it stands for and then type `key` again are queued.
 */
export function expandAbbreviation(input: Input, mode: number, text: Bytes, key: Key): boolean {
  if (text === '' || !mayAbbreviate(input, key)) return false;
  if (!mayCompleteAbbreviation(input.editor, text[text.length - 1])) return false;
  const word = text.slice(wordStart(input, text));
  const found = tablesInForce(input.editor, 'abbreviations')
    .flatMap((table) => table.named(word))
    .find((abbreviation) => abbreviation.modes & mode);
  if (!found) return false;
  const { isSilent, remap } = found;
  // The key is still the user's own, so that it may open or close a pair.
  const { isPhysical } = input.last;
  if (key !== ctrl(']'))
    input.prepend(key, { remap: 'none', isSilent, isAbbreviated: true, isPhysical });
  input.prepend(expansionOf(input, found, key), { remap, isSilent, isAbbreviated: true });
  input.prepend('\b'.repeat(countChars(word)), { remap: 'none', isSilent });
  return true;
}
