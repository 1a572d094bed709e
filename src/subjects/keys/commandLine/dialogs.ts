// Questions that a key or a number answers.
import type { Context } from '../../../core/modes';
import { type Bytes, charAt, ctrl, K, type Key, lowerCase } from '../../../foundations/text';
import { ERASING_KEYS } from './editingKeys';

const LARGEST_ANSWER = 0x7fffffff;

export const isCancelKey = (key: Key): boolean => key === K.Esc || key === ctrl('c');

interface Choice {
  readonly hotKey: Key;
  readonly label: Bytes;
}

function choiceFrom(written: Bytes, isDefault: boolean): Choice {
  const marker = [...written.matchAll(/&&|&(?=[^])/g)].find(([found]) => found === '&')?.index;
  const [before, after] =
    marker === undefined ? ['', written] : [written.slice(0, marker), written.slice(marker + 1)];
  const key = charAt(after, 0);
  const label = before + (isDefault ? `[${key}]` : `(${key})`) + after.slice(key.length);
  return { hotKey: lowerCase(key), label: label.replaceAll('&&', '&') };
}

/** `confirm()` */
export function askChoice(
  context: Pick<Context, 'commandLine' | 'input'>,
  message: Bytes,
  written: Bytes,
  defaultChoice: number,
): number {
  const { commandLine, input } = context;
  const choices = written
    .split('\n')
    .map((choice, index) => choiceFrom(choice, index + 1 === defaultChoice));
  const prompt = `${message}\n${choices.map(({ label }) => label).join(', ')}: `;
  return commandLine.asking(prompt, 'r?', () => {
    for (;;) {
      const key = input.readArgument();
      if (key === K.CR || key === K.NL) return defaultChoice;
      if (isCancelKey(key)) return 0;
      const index = choices.findIndex(({ hotKey }) => hotKey === lowerCase(key));
      if (index >= 0) return index + 1;
    }
  });
}

export const NUMBER_PROMPT = 'Type number and <Enter> (q or empty cancels): ';

/** For `inputlist()` and other numbered lists. Gives 0 if cancelled. */
export function askNumber(context: Pick<Context, 'commandLine' | 'input'>): number {
  return context.commandLine.asking(NUMBER_PROMPT, 'c', (line) => {
    for (;;) {
      const key = context.input.readArgument();
      if (key === K.CR || key === K.NL) return Number(line.text);
      if (isCancelKey(key) || key === 'q') return 0;
      if (key === ':' && line.text === '') {
        context.input.stuff(':');
        return 0;
      }
      if (ERASING_KEYS.includes(key)) line.set(line.text.slice(0, -1));
      else if (/^\d$/.test(key)) line.set(line.text + key);
      if (Number(line.text) > LARGEST_ANSWER) return 0;
    }
  });
}
