// One key in Insert mode, with what goes on around it: abbreviations, re-indenting, the front end.
import { keyName } from '../../base/keyNotation';
import {
  ctrl,
  isSpecialKey,
  K,
  type Key,
  keypadCharacter,
  Modifier,
  MODIFIER,
} from '../../base/keys';
import { splitChars } from '../../base/utf8';
import { isBlank } from '../../model/indent';
import {
  indenterFor,
  indentsByKeys,
  reindentWhileTyping,
} from '../../services/indenting/indenters';
import { type Cause, type Moment, triggersIndent } from '../../services/indenting/triggers';
import { endsCommandWindow } from '../exCommands';
import { startsSelection } from '../normal/selectKeys';
import {
  abbreviates,
  characterToInsert,
  insertLiterally,
  mayEndAbbreviation,
  typeCharacter,
} from './characters';
import { actionFor } from './controlKeys';
import { CURSOR_KEYS, moveWith } from './cursorKeys';
import { offerKey } from './outside';
import type { InsertSession } from './session';
import { typeLineBreak } from './whiteSpace';

const ENDS_ABBREVIATION = new Set([K.Esc, K.CR, K.NL, K.Tab, ctrl('o'), ctrl(']')]);

/** Re-indents the line if `cause` is one of 'indentkeys'. */
export function reindentFor(
  session: InsertSession,
  cause: Cause,
  moment: Moment,
  wasInIndent: boolean,
): boolean {
  const { context, window } = session;
  if (
    !(session.mayReindent || moment === 'instead') ||
    !triggersIndent(window, cause, moment, wasInIndent)
  )
    return false;
  session.beginChange();
  reindentWhileTyping(context, session.typing, indenterFor(context, true));
  return true;
}

function typeText(session: InsertSession, key: Key): void {
  if (isSpecialKey(key))
    return insertLiterally(
      session,
      key.startsWith(MODIFIER) &&
        !isSpecialKey(key.slice(3)) &&
        key.charCodeAt(2) === Modifier.shift
        ? key.slice(3)
        : keyName(key),
    );
  const text = characterToInsert(session, key);
  if (text === key) return typeCharacter(session, key);
  for (const char of splitChars(text)) {
    if (char === K.CR || char === K.NL) typeLineBreak(session);
    else insertLiterally(session, char);
  }
}

export function handleKey(session: InsertSession, given: Key): 'offered' | void {
  const { context } = session;
  const key = given.length > 1 ? (keypadCharacter(given) ?? given) : given;
  const { joinsNextMove } = session;
  session.joinsNextMove = false;
  if (key.length > 1 && startsSelection(context, key)) {
    context.input.stuffFirst(key);
    session.ending = 'oneCommandInPlace';
    return;
  }
  if (endsCommandWindow(context, key)) return void (session.ending = 'escape');
  const aim = CURSOR_KEYS.get(key);
  if (aim) return moveWith(session, aim, key, joinsNextMove);
  const action = actionFor(key);
  if (
    (action ? ENDS_ABBREVIATION.has(key) : mayEndAbbreviation(session, key)) &&
    abbreviates(session, key)
  )
    return;
  if (offerKey(session, key)) return 'offered';
  const mayIndent = indentsByKeys(session.buffer);
  const wasInIndent = mayIndent && isBlank(session.head);
  if (mayIndent && reindentFor(session, key, 'instead', wasInIndent)) return session.record(key);
  if (mayIndent) reindentFor(session, key, 'before', wasInIndent);
  (action ?? typeText)(session, key);
  if (mayIndent && !session.ending) reindentFor(session, key, 'after', wasInIndent);
}
