// The closers that the front end puts after the cursor, and Vim's own keys that erase their openers.
import type { Bytes } from '../../../foundations/text';
import { recordInMacro } from './macroKeys';
import type { InsertSession } from './session';

const [OPENERS, CLOSERS] = ['([{"\'`', ')]}"\'`'];

/** The closers that the text still lacks, the innermost first. */
function lackedBy(text: Bytes): Bytes {
  let lacked = '';
  for (const char of text) {
    if (lacked.startsWith(char)) lacked = lacked.slice(1);
    else if (OPENERS.includes(char)) lacked = CLOSERS[OPENERS.indexOf(char)] + lacked;
  }
  return lacked;
}

/** As with the front end's Backspace, a closer that it has added goes with its opener. */
export function eraseClosersOf(session: InsertSession, erased: Bytes): void {
  const { ahead, line, window, context } = session;
  const { cursor } = window;
  let count = 0;
  for (const closer of lackedBy(erased))
    if (ahead[count] === closer && line[cursor.col + count] === closer) count++;
  if (count === 0) return;
  session.splice(cursor.col, cursor.col + count, '');
  session.ahead = ahead.slice(count);
  const splice = { erasedBefore: 0, erasedAfter: count, textBefore: '', textAfter: '' };
  if (context.input.last.isPhysical) recordInMacro(session, splice);
}
