// Which keys re-indent a line; see `:help indentkeys-format`.
import { charClassesOf } from '../../../core/display';
import type { TextBuffer, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import {
  type Bytes,
  ctrl,
  foldedCase,
  type Key,
  parseKeys,
  previousChar,
  skipWhite,
} from '../../../foundations/text';

/** The line is indented `instead` of inserting the key, `before` that, or `after`. */
export type Moment = 'instead' | 'before' | 'after';

/** Beside keys: a line was opened below or above, or a word was completed. */
export type Cause = Key | 'openBelow' | 'openAbove' | 'completion';

interface Trigger {
  readonly moment: Moment;
  readonly isFirstInLine: boolean;
  readonly key?: Cause;
  readonly word?: Bytes;
  readonly ignoresCase?: boolean;
  readonly isLabel?: boolean;
}

const ITEM = /([!*]?)(0?)(\^[?-_]|<[^>]*>+|=~?[^,]+|[^])[, ]*/g;
const SPELLED_OUT = /^<[<>!*oOe0:]>$/;

function parseTrigger([, when, zero, what]: RegExpMatchArray): Trigger {
  const moment = when === '!' ? 'instead' : when === '*' ? 'before' : 'after';
  const trigger = { moment, isFirstInLine: zero !== '' } as const;
  if (what === 'o' || what === 'O')
    return { ...trigger, key: what === 'o' ? 'openBelow' : 'openAbove' };
  if (what === 'e') return { ...trigger, isFirstInLine: true, word: 'else' };
  if (what === ':') return { ...trigger, key: ':', isLabel: true };
  if (what.length === 1) return { ...trigger, key: what };
  if (what[0] === '^') return { ...trigger, key: ctrl(what[1]) };
  if (what[0] === '<')
    return { ...trigger, key: SPELLED_OUT.test(what) ? what[1] : parseKeys(what) };
  return { ...trigger, word: what.replace(/^=~?/, ''), ignoresCase: what[1] === '~' };
}

const parsed = new Map<Bytes, readonly Trigger[]>();

function triggersOf({ options }: TextBuffer): readonly Trigger[] {
  const setting = options.get(options.get(opt.indentexpr) === '' ? opt.cinkeys : opt.indentkeys);
  let triggers = parsed.get(setting);
  if (!triggers) parsed.set(setting, (triggers = [...setting.matchAll(ITEM)].map(parseTrigger)));
  return triggers;
}

/** The keys and words that may re-indent the line as they are typed. */
export const indentingEndings = (buffer: TextBuffer): Bytes[] =>
  triggersOf(buffer).flatMap(({ key, word }) => word ?? (key?.length === 1 ? key : []));

/** A `case`, a label or a scope declaration; also when a second colon shows that it was none. */
function endsLabel(head: Bytes, text: Bytes): boolean {
  const isLabel = /^[ \t]*(case\b.*|\w+[ \t]*(slots[ \t]*)?):(?!:)/;
  return (
    isLabel.test(text.replace(/\/\*.*?\*\//g, ' ')) ||
    (head.endsWith('::') && isLabel.test(head.slice(0, -1)))
  );
}

function endsWithWord(buffer: TextBuffer, head: Bytes, trigger: Trigger, cause: Cause): boolean {
  const fold = (text: Bytes): Bytes => (trigger.ignoresCase ? foldedCase(text) : text);
  const word = fold(trigger.word ?? '');
  let start = head.length - word.length;
  if (cause === 'completion') {
    const classes = charClassesOf(buffer);
    for (start = head.length; start > 0 && classes.isKeywordAt(head, previousChar(head, start));)
      start = previousChar(head, start);
  } else if (!word.endsWith(fold(cause))) {
    return false;
  }
  return (
    start >= 0 &&
    fold(head).startsWith(word, start) &&
    (!trigger.isFirstInLine || skipWhite(head) === start)
  );
}

/** `wasInIndent`: only white space stood before the cursor when the key was typed. */
export function triggersIndent(
  { buffer, cursor }: Window,
  cause: Cause,
  moment: Moment,
  wasInIndent: boolean,
): boolean {
  const text = buffer.line(cursor.line);
  const head = text.slice(0, cursor.col);
  return triggersOf(buffer).some((trigger) => {
    if (trigger.moment !== moment && !(moment === 'after' && trigger.moment === 'instead'))
      return false;
    if (trigger.word) return endsWithWord(buffer, head, trigger, cause);
    if (trigger.key !== cause || (trigger.isFirstInLine && !wasInIndent)) return false;
    return !trigger.isLabel || endsLabel(head, text);
  });
}
