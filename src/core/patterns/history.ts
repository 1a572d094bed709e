// The five histories of `:help cmdline-history`.
import { defineEngineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import { type Needs, nowInSeconds } from '../editor';
import * as opt from '../optionTable';

export const HISTORY_NAMES = ['cmd', 'search', 'expr', 'input', 'debug'] as const;
export type HistoryName = (typeof HISTORY_NAMES)[number];

export interface HistoryEntry {
  readonly number: number;
  readonly text: Bytes;
  /** For a search: the `/` or `?` that it was typed after, or '' if it is a bare pattern. */
  readonly separator: Bytes;
  /** Seconds since 1970. */
  readonly time: number;
}

export class History {
  /** The oldest is first. */
  entries: HistoryEntry[] = [];
  lastNumber = 0;

  /** An equal entry moves to the end. */
  add(text: Bytes, separator: Bytes, time: number, size: number): void {
    const index = this.entries.findLastIndex(
      (entry) => entry.text === text && entry.separator === separator,
    );
    if (index >= 0 && index === this.entries.length - 1) this.entries.pop();
    else if (index >= 0) this.entries.splice(index, 1);
    this.entries.push({ number: ++this.lastNumber, text, separator, time });
    this.limitTo(size);
  }

  limitTo(size: number): void {
    if (this.entries.length > size) this.entries.splice(0, this.entries.length - size);
  }

  /** A negative number counts back from the newest entry. */
  find(number: number): HistoryEntry | undefined {
    if (number < 0) return this.entries.at(number);
    return this.entries.find((entry) => entry.number === number);
  }

  remove(entry: HistoryEntry | undefined): void {
    this.entries = this.entries.filter((other) => other !== entry);
  }

  clear(): void {
    this.entries = [];
    this.lastNumber = 0;
  }
}

const histories = defineEngineState(
  () => new Map(HISTORY_NAMES.map((name) => [name, new History()])),
);

export function historyOf(editor: Needs<'options' | 'state'>, name: HistoryName): History {
  const history = editor.state.get(histories).get(name) as History;
  history.limitTo(editor.options.get(opt.history));
  return history;
}

export function addToHistory(
  editor: Needs<'buffers' | 'command' | 'options' | 'state'>,
  name: HistoryName,
  text: Bytes,
  separator = '',
): void {
  const size = editor.options.get(opt.history);
  if (size === 0 || (name === 'search' && editor.command.modifiers.keeppatterns)) return;
  const time = nowInSeconds(editor);
  historyOf(editor, name).add(text, name === 'search' ? separator : '', time, size);
}

/** The history that a command line of this type uses. */
export function historyForType(type: Bytes): HistoryName {
  if (type === ':') return 'cmd';
  if (type === '=') return 'expr';
  if (type === '@') return 'input';
  return type === '>' ? 'debug' : 'search';
}

/** A command without the value that it gives to 'key', which is a secret. */
export function withoutKey(command: Bytes): Bytes {
  if (!/\bse(?:t(?:l[a-z]*|g[a-z]*)?)?!? /.test(command)) return command;
  return command.replace(/(?<=\skey[-+^]?[=:])(?:\\.|\S)+/g, '');
}
