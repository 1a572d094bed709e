// 'omnifunc' and 'completefunc', for VS Code's suggestion list.
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import { optionCallback } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import type { Option } from '../../../core/optionTable';
import { toUtf16 } from '../../../foundations/text';
import { Dict, List, toNumber, toText, type Value } from '../../../foundations/values';
import type { Suggestion } from '../../protocol';
import { isUsersChoice } from '../documents/provenance';
import { characterAt } from '../text/columns';

const MOST_SUGGESTIONS = 500;

/** The functions that Vim's own ftplugins set are no match for a language server, so they wait for CTRL-X. */
export function completionOptions(
  context: Pick<Context, 'environment' | 'host' | 'options' | 'script'>,
  { options }: TextBuffer,
): Option<string>[] {
  return [opt.omnifunc, opt.completefunc].filter(
    (option) => options.get(option) !== '' && isUsersChoice(context, options, option),
  );
}

function toSuggestion(item: Value, character: number): Suggestion {
  const field = (key: string): string =>
    toUtf16(toText((item instanceof Dict && item.get(key)) || ''));
  const word = item instanceof Dict ? field('word') : toUtf16(toText(item));
  return {
    word,
    character,
    label: field('abbr') || word,
    detail: field('menu'),
    documentation: field('info'),
  };
}

function ask(
  context: Needs<'evaluator' | 'layout' | 'options'>,
  option: Option<string>,
): Suggestion[] {
  const window = context.layout.currentWindow;
  const { cursor, buffer } = window;
  const callback = optionCallback(context, option);
  const call = (args: Value[]): Value => {
    try {
      return callback ? context.evaluator.call(callback, args) : -2;
    } finally {
      window.cursor = cursor;
    }
  };
  const found = toNumber(call([1, '']));
  if (found < -1) return [];
  const start = found < 0 ? cursor.col : Math.min(found, cursor.col);
  const text = buffer.line(cursor.line);
  const result = call([0, text.slice(start, cursor.col)]);
  const words = result instanceof Dict ? result.get('words') : result;
  const items = words instanceof List ? words.items.slice(0, MOST_SUGGESTIONS) : [];
  return items.map((item) => toSuggestion(item, characterAt(text, start)));
}

export function suggestionsAtCursor(context: Context): Suggestion[] {
  const options = completionOptions(context, context.layout.currentBuffer);
  return context.command.textLocked(() => options.flatMap((option) => ask(context, option)));
}
