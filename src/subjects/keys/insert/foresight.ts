// For a front end that types without asking first: what `isClaimed` is going to say of the next keys.
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { displayWidth } from '../../../core/screen';
import { type Bytes, K } from '../../../foundations/text';
import { hasFormatOption } from '../../editing/comments';
import { indentingEndings, indentsByKeys, indentsSmartly } from '../../editing/indenting';
import { erasesFreely } from './erase';
import { InsertLoop } from './insertMode';
import { claimsEveryKey, wrappingWidth } from './outside';
import { softTabStops } from './whiteSpace';

export interface ForeseenClaims {
  /** Keys, and words whose last letter does more than go into the text. */
  readonly endings: readonly Bytes[];
  /** How many cells the line may grow before it is broken. */
  readonly room: number | undefined;
}

/** Nothing if any key may be claimed. Mappings and abbreviations are not counted. */
export function foreseenClaims(context: Context): ForeseenClaims | undefined {
  const { insert } = context.modes;
  const session = insert instanceof InsertLoop ? insert.session : undefined;
  if (!session || claimsEveryKey(session) || context.autocommands.has('InsertCharPre'))
    return undefined;
  const { buffer, typing } = session;
  const { options } = buffer;
  if ([opt.digraph, opt.revins, opt.autocomplete].some((option) => options.get(option)))
    return undefined;
  const claimsLineBreak =
    indentsByKeys(buffer) ||
    indentsSmartly(buffer) ||
    hasFormatOption(buffer, 'r') ||
    options.get(opt.lisp) ||
    options.get(opt.buftype) !== '';
  const endings = [
    ...(claimsLineBreak ? [K.CR] : []),
    ...(softTabStops(buffer) !== undefined || !erasesFreely(session) ? [K.BS] : []),
    ...(typing.commentCloser ? [typing.commentCloser] : []),
    ...(session.hasWrapped ? session.ahead.slice(0, 1) : ''),
    ...(typing.smart ? '{}#' : ''),
    ...(indentsByKeys(buffer) ? indentingEndings(buffer) : []),
  ];
  const width = wrappingWidth(session);
  // Four bytes fill a cell at least, so this much of a long line is enough.
  const room =
    width > 0 ? width - displayWidth(buffer, session.head.slice(0, 4 * width)) : undefined;
  return { endings, room };
}
