// Which characters a text has, since that decides whether a JavaScript RegExp may match it.
import type { Bytes } from '../text';

export const enum Repertoire {
  ascii,
  latin1,
  /** Any but combining marks. */
  unmarked,
  any,
}

const NON_ASCII = /[\x80-\xff]/;
const BEYOND_LATIN1 = /[\xc0\xc1\xc4-\xff]|[\xc2\xc3](?![\x80-\xbf])|(?<![\xc2\xc3])[\x80-\xbf]/;
const MAY_BE_MARK = /[\xcc-\xff]/;

// A text is often matched again and again: further on, or by other patterns.
let latestText: Bytes = '';
let latest = Repertoire.ascii;

export function repertoireOf(text: Bytes): Repertoire {
  const isKnown = text === latestText;
  latestText = text;
  if (isKnown) return latest;
  if (!NON_ASCII.test(text)) return (latest = Repertoire.ascii);
  if (!BEYOND_LATIN1.test(text)) return (latest = Repertoire.latin1);
  return (latest = MAY_BE_MARK.test(text) ? Repertoire.any : Repertoire.unmarked);
}
