// CTRL-R, CTRL-A and CTRL-@.
import { isClipboard, isRegister, requireRegister } from '../../../core/editor';
import type { RegisterContent } from '../../../core/model';
import { type Context, literalKeys, readExpression } from '../../../core/modes';
import { byteOfChar } from '../../../core/places';
import { langmapped } from '../../../core/typeahead';
import { noInsertedText } from '../../../foundations/errors';
import { type Bytes, countChars, ctrl, K, type Key } from '../../../foundations/text';
import { contentToPut, putContent } from '../../editing/regions';
import type { InsertSession } from './session';

const MANNERS = [ctrl('r'), ctrl('o'), ctrl('p')];

/** The keys that type a register's text. Without `isLiteral`, control characters in it are commands. */
function keysForText(text: Bytes, isLiteral: boolean): Bytes {
  return isLiteral ? text.replace(/[\x00-\x08\x0b-\x1f\x7f]/g, '\x16$&') : text;
}

/**
 * The keys of the last insert, `count` times. A final `0` and a leading CTRL-D must not form
 * `i_0_CTRL-D`.
 */
export function lastInsertKeys({ modes }: Pick<Context, 'modes'>, count = 1): Bytes {
  const keys = modes.insert.lastKeys;
  if (keys === undefined) throw noInsertedText();
  return (keys[0] === ctrl('d') ? keys.replace(/(?<!\x16)[0^]$/, literalKeys) : keys).repeat(count);
}

export const typeLastInserted = (context: Pick<Context, 'input' | 'modes'>): void =>
  context.input.stuffFirst(lastInsertKeys(context));

/** CTRL-R CTRL-O and CTRL-R CTRL-P put the text, so nothing indents it. */
function putRegister(session: InsertSession, name: Key, manner: Key): void {
  const content = contentToPut(session.context, name);
  session.context.modes.insert.completion?.finish('discard');
  session.beginChange();
  session.record(ctrl('r') + manner + name);
  const { col } = session.window.cursor;
  if (session.kind !== 'i' && name === '-') {
    const rest = session.line.slice(col);
    session.splice(col, col + byteOfChar(rest, countChars(content.lines[0])), '');
  }
  putContent(session.context, content, {
    before: true,
    cursor: 'behind',
    fixesIndent: manner === ctrl('p'),
  });
}

/** An expression that changes the text itself starts a new undo step, unless it starts completion. */
function evaluateRegister({ context, buffer }: InsertSession): RegisterContent | undefined {
  let hasSynced = false;
  const stopWatching = buffer.surroundings.willChange.subscribe(() => {
    if (hasSynced || context.modes.insert.completion?.menu) return;
    hasSynced = true;
    buffer.undo.sync();
  });
  try {
    return requireRegister(context, '=');
  } finally {
    stopWatching();
  }
}

export function insertRegister(session: InsertSession): void {
  const { context } = session;
  const { input } = context;
  const readName = (): Key => langmapped(context, input.readArgument(), input.wasTyped);
  let name = readName();
  const manner = MANNERS.includes(name) ? name : '';
  if (manner) name = readName();
  if (name === K.Esc || !isRegister(name)) return input.beep();
  if (name === '=' && !readExpression(context)) return;
  if (manner === ctrl('o') || manner === ctrl('p')) return putRegister(session, name, manner);
  if (name === '.') return typeLastInserted(context);
  const content = name === '=' ? evaluateRegister(session) : requireRegister(context, name);
  if (!content) return name === '=' ? undefined : input.beep();
  // A small delete is put afresh when the change is repeated, so that `ciw"CTRL-R -"` works on each word.
  if (name === '-' && content.kind === 'charwise') return putRegister(session, name, '');
  const text = content.lines.join('\n') + (content.kind === 'linewise' ? '\n' : '');
  input.stuffFirst(keysForText(text, manner !== '' || isClipboard(name)));
}
