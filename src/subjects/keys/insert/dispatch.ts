// One key in Insert mode, with what goes on around it: abbreviations, re-indenting, the front end.
import { keyClaims } from '../../../core/editor';
import { isBlank } from '../../../core/model';
import { endsCommandWindow, startsSelection } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { mayAbbreviate } from '../../../core/typeahead';
import {
  ctrl,
  isSpecialKey,
  K,
  type Key,
  keyName,
  keypadCharacter,
  Modifier,
  MODIFIER,
  splitChars,
} from '../../../foundations/text';
import { indentsByKeys } from '../../editing/indenting';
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
import { handlePromptKey } from './prompt';
import { reindentFor } from './reindent';
import type { InsertSession } from './session';
import { typeLineBreak } from './whiteSpace';

const ENDS_ABBREVIATION = new Set([K.Esc, K.CR, K.NL, K.Tab, ctrl('o'), ctrl(']')]);

export const endsAbbreviation = (session: InsertSession, key: Key): boolean =>
  actionFor(key) && key !== ctrl('l')
    ? ENDS_ABBREVIATION.has(key)
    : mayEndAbbreviation(session, key);

function typeText(session: InsertSession, key: Key): 'offered' | void {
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
  if (text === key) return offerKey(session, key) ? 'offered' : typeCharacter(session, key);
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
  if (handlePromptKey(session, key)) return;
  const isInList = key === K.CR && session.buffer.options.get(opt.buftype) === 'quickfix';
  if (isInList && context.state.get(keyClaims).get(key)?.()) return session.breakChange(undefined);
  const aim = CURSOR_KEYS.get(key);
  if (aim) return moveWith(session, aim, key, joinsNextMove);
  const action = actionFor(key);
  if (
    mayAbbreviate(context.input, key) &&
    endsAbbreviation(session, key) &&
    abbreviates(session, key)
  )
    return;
  const mayIndent = indentsByKeys(session.buffer);
  const wasInIndent = mayIndent && isBlank(session.head);
  if (mayIndent && reindentFor(session, key, 'instead', wasInIndent)) return session.record(key);
  if (mayIndent) reindentFor(session, key, 'before', wasInIndent);
  const isOffered = action !== undefined && offerKey(session, key);
  const outcome = isOffered ? 'offered' : (action ?? typeText)(session, key);
  const cause = isOffered && key === K.CR ? 'openBelow' : key;
  if (mayIndent && !session.ending) reindentFor(session, cause, 'after', wasInIndent);
  return outcome;
}
