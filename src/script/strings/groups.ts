import type { Match } from '../../foundations/regex';
import { List } from '../../foundations/values';

export const LAST_GROUP = 9;

/** The text of each group from `first` on, as script gets them. */
export function groupTexts(match: Match, first: number): List {
  const texts = new List();
  for (let group = first; group <= LAST_GROUP; group++) texts.items.push(match.group(group));
  return texts;
}
