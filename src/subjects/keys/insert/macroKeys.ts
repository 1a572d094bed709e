// A macro holds what the front end made of each key, in keys that the user can put, edit and yank back.
import { MapMode, tablesInForce } from '../../../core/typeahead';
import { type Bytes, countChars, ctrl, K, splitChars } from '../../../foundations/text';
import type { InsertSession } from './session';
import type { Splice } from './spliceKeys';

const ESCAPES: Readonly<Record<string, Bytes>> = { '\n': 'n', '\t': 't' };

const escaped = (text: Bytes): Bytes =>
  text.replace(/["\\\n\t]/g, (char) => `\\${ESCAPES[char] ?? char}`);

/** No mapping applies to what CTRL-R inserts. */
const byExpression = (expression: Bytes): Bytes => `${ctrl('r')}=${expression}${K.CR}`;

const closingKeys = (closers: Bytes): Bytes =>
  closers && byExpression(`"${escaped(closers)}${'\\<C-G>U\\<Left>'.repeat(countChars(closers))}"`);

function typingKeys({ context }: InsertSession, splice: Splice): Bytes {
  const { erasedBefore, erasedAfter, textBefore } = splice;
  const isMapped =
    textBefore.length > 1 &&
    tablesInForce(context, 'mappings')
      .flatMap((table) => table.all())
      .some(({ lhs, modes }) => modes & MapMode.insert && textBefore.includes(lhs));
  if (erasedBefore + erasedAfter === 0 && !isMapped) return textBefore;
  const erasing = '\\<BS>'.repeat(erasedBefore) + '\\<Del>'.repeat(erasedAfter);
  return byExpression(`"${erasing}${escaped(textBefore)}"`);
}

/** Typed, line breaks and tabs would be subject to Vim's own indenting. */
function exactKeys({
  erasedBefore,
  erasedAfter,
  textBefore,
  textAfter,
  isIndented,
}: Splice): Bytes {
  const texts = [textBefore, textAfter].map((text) => `"${escaped(text)}"`);
  const args = [erasedBefore, erasedAfter, ...texts, Number(isIndented ?? false)];
  return byExpression(`vscode#edit(${args.join(', ')})`);
}

/**
 * `made` is the edit, or the keys that make it. It takes the place of the key `typed`, which has been
 * recorded already, and `then` follows it.
 */
export function recordInMacro(
  session: InsertSession,
  made: Splice | Bytes,
  typed: Bytes = '',
  then: Bytes = '',
): void {
  const { recording } = session.context.input;
  if (!recording) return;
  let keys = recording.keys.slice(0, recording.keys.length - typed.length);
  const { tail } = recording;
  let closers = '';
  const isExact = typeof made !== 'string' && /[\n\t]/.test(made.textBefore + made.textAfter);
  if (tail?.end === keys.length && !isExact)
    [keys, closers] = [keys.slice(0, tail.start), tail.closers];
  if (typeof made === 'string') keys += made;
  else if (isExact) keys += exactKeys(made);
  else {
    const waiting = splitChars(closers);
    const erasedAfter = Math.max(0, made.erasedAfter - waiting.length);
    keys += typingKeys(session, { ...made, erasedAfter });
    closers = made.textAfter + waiting.slice(made.erasedAfter).join('');
  }
  keys += then;
  recording.keys = keys + closingKeys(closers);
  recording.tail = { start: keys.length, end: recording.keys.length, closers };
}
