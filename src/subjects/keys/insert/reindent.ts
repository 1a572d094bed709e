import {
  type Cause,
  indenterFor,
  type Moment,
  reindentWhileTyping,
  triggersIndent,
} from '../../editing/indenting';
import type { InsertSession } from './session';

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
