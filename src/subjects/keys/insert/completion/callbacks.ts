// Candidates from 'completefunc' and its kin; see `:help complete-functions`.
import type { Editor, Needs } from '../../../../core/editor';
import { optionCallback } from '../../../../core/options';
import type { Option } from '../../../../core/optionTable';
import { defineEngineState } from '../../../../foundations/basics';
import { optionNotSet } from '../../../../foundations/errors';
import { type Bytes, samePosition } from '../../../../foundations/text';
import { Dict, type Funcref, List, toNumber, type Value } from '../../../../foundations/values';
import { completionDeletedText } from '../errors';
import { type Candidate, candidateOf } from './candidates';

/** Where `complete_add()` puts its items while a function is being asked. */
export const addedCandidates = defineEngineState<{
  list?: Candidate[];
  /** When `complete_check()` tells the function to give up. */
  deadline?: number;
  /** It did so because of a key, so the function has more to give. */
  wasInterrupted?: boolean;
}>(() => ({}));

export function requireCallback(
  editor: Needs<'layout' | 'options'>,
  option: Option<Bytes>,
): Funcref {
  const callback = optionCallback(editor, option);
  if (!callback) throw optionNotSet(option.name);
  return callback;
}

function callLocked(
  editor: Needs<'command' | 'evaluator' | 'layout'>,
  callback: Funcref,
  args: Value[],
): Value {
  const window = editor.layout.currentWindow;
  const { cursor } = window;
  const { length } = window.buffer.line(cursor.line);
  editor.command.textLockDepth++;
  try {
    const result = editor.evaluator.call(callback, args);
    if (window.buffer.line(cursor.line).length < Math.min(length, cursor.col))
      throw completionDeletedText();
    return result;
  } finally {
    editor.command.textLockDepth--;
    if (!samePosition(window.cursor, cursor)) window.cursor = cursor;
  }
}

/** The column at which the function wants to start, unless it declines: for now, or for good. */
export function askStart(
  editor: Needs<'command' | 'evaluator' | 'layout'>,
  callback: Funcref,
): number | 'later' | 'never' {
  const { col } = editor.layout.currentWindow.cursor;
  const start = toNumber(callLocked(editor, callback, [1, '']));
  if (start === -2 || start === -3) return start === -2 ? 'later' : 'never';
  return start < 0 ? col : Math.min(start, col);
}

export interface Answer {
  readonly candidates: Candidate[];
  readonly refreshes?: boolean;
}

export function askCandidates(
  editor: Editor,
  callback: Funcref,
  typed: Bytes,
  timeoutMs = Infinity,
): Answer {
  const added = editor.state.get(addedCandidates);
  const list: Candidate[] = (added.list = []);
  added.deadline = editor.host.clock.elapsed() + timeoutMs;
  added.wasInterrupted = false;
  try {
    const result = callLocked(editor, callback, [0, typed]);
    const words = result instanceof Dict ? result.get('words') : result;
    const given =
      words instanceof List ? words.items.flatMap((item) => candidateOf(item) ?? []) : [];
    return {
      candidates: [...list, ...given],
      refreshes:
        added.wasInterrupted || (result instanceof Dict && result.get('refresh') === 'always'),
    };
  } finally {
    added.list = added.deadline = undefined;
  }
}
