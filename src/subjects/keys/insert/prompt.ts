// Insert mode in a prompt buffer.
import { promptOf } from '../../../core/buffers';
import { runCallback } from '../../../core/editor';
import { ctrl, K, type Key } from '../../../foundations/text';
import type { InsertSession } from './session';

/** Makes sure that the last line starts with the prompt, and that the cursor is behind it. */
export function showPrompt(session: InsertSession): void {
  const { buffer, window, typing } = session;
  const text = promptOf(buffer)?.text;
  if (text === undefined) return;
  const last = buffer.line(buffer.lineCount);
  if (last === '' && text !== '') buffer.setLine(buffer.lineCount, text);
  else if (!last.startsWith(text)) buffer.insertLines(buffer.lineCount, [text]);
  const start = { line: buffer.lineCount, col: text.length };
  const { line, col } = window.cursor;
  const end = buffer.line(start.line).length;
  const isAppending = line < start.line && col >= session.line.length;
  window.cursor = { ...start, col: isAppending ? end : Math.min(Math.max(col, start.col), end) };
  session.origin = typing.start = start;
}

/** Gives whether the key has a meaning of its own here. */
export function handlePromptKey(session: InsertSession, key: Key): boolean {
  const { buffer, window, context } = session;
  const prompt = promptOf(buffer);
  if (!prompt) return false;
  if (key === K.CR || key === K.NL) {
    const typed = buffer.line(buffer.lineCount).slice(prompt.text.length);
    buffer.insertLines(buffer.lineCount, ['']);
    window.cursor = { line: buffer.lineCount, col: 0 };
    if (prompt.onEnter) runCallback(context, prompt.onEnter, [typed]);
    if (!promptOf(session.buffer)) session.ending ??= 'escape';
  } else if (key === ctrl('c') && prompt.onInterrupt) {
    runCallback(context, prompt.onInterrupt, []);
  } else if (key === ctrl('w')) {
    context.input.stuffFirst(key);
    session.ending = 'oneCommandInPlace';
  } else {
    return false;
  }
  return true;
}
