// What `search()` and `searchpair()` share: the flags, the timeout and the skip expression.
import type { Needs } from '../../../core/editor';
import { invalidArgumentText } from '../../../foundations/errors';
import type { Match } from '../../../foundations/regex';
import type { Bytes, Position } from '../../../foundations/text';
import { Funcref, isTrue, toText, type Value } from '../../../foundations/values';
import { strictBool } from '../../../script/vim9';
import type { FindOptions } from './find';

const LAST_GROUP = 9;

/** The first group that took part in a match; 0 if none did. */
export function firstGroup(match: Match): number {
  for (let group = 1; group <= LAST_GROUP; group++) if (match.hasGroup(group)) return group;
  return 0;
}

/** A timeout of 0 or less is none. */
export function timeLimit({ host }: Needs<'host'>, timeoutMs: number): (() => boolean) | undefined {
  if (timeoutMs <= 0) return undefined;
  const deadline = host.clock.elapsed() + timeoutMs;
  return () => host.clock.elapsed() > deadline;
}

const MOST_KNOWN = 100;
/** A script passes the same few flags again and again. */
const knownFlags = new Map<Bytes, FindOptions>();

function readFlags(flags: Bytes): FindOptions {
  const unknown = flags.search(/[^bcemnprswWz]/);
  if (unknown >= 0) throw invalidArgumentText(flags.slice(unknown));
  const has = (flag: Bytes): boolean => flags.includes(flag);
  if (has('n') && has('s')) throw invalidArgumentText(flags);
  const wraps = has('w') || has('W') ? flags.lastIndexOf('w') > flags.lastIndexOf('W') : undefined;
  const options = {
    backward: has('b'),
    acceptsStart: has('c'),
    toEnd: has('e'),
    fromColumn: has('z'),
    wraps,
  };
  if (knownFlags.size < MOST_KNOWN) knownFlags.set(flags, options);
  return options;
}

/** `refused` are the flags that only the other function takes. */
export function findOptions(
  editor: Needs<'host'>,
  flags: Bytes,
  refused: RegExp,
  stopLine: number,
  timeoutMs: number,
): FindOptions {
  const { backward, acceptsStart, toEnd, fromColumn, wraps } =
    knownFlags.get(flags) ?? readFlags(flags);
  if (refused.test(flags)) throw invalidArgumentText(flags);
  const isOutOfTime = timeLimit(editor, timeoutMs);
  return {
    backward,
    acceptsStart,
    toEnd,
    fromColumn,
    wraps,
    stopLine,
    isOutOfTime,
    ignoresOverlap: false,
  };
}

export type SkipTest = (position: Position) => boolean;

/** Evaluates `skip` with the cursor at a match. An empty one is none. */
export function skipTest(
  { evaluator, layout }: Needs<'evaluator' | 'layout'>,
  skip: Value | undefined,
): SkipTest | undefined {
  if (skip === undefined || (!(skip instanceof Funcref) && toText(skip) === '')) return undefined;
  return (position) => {
    const window = layout.currentWindow;
    const { cursor } = window;
    window.cursor = position;
    try {
      return (evaluator.origin.isVim9 ? strictBool : isTrue)(
        skip instanceof Funcref ? evaluator.call(skip, []) : evaluator.prepare(toText(skip))(),
      );
    } finally {
      window.cursor = cursor;
    }
  };
}
