// Finding mistakes and mending them.
import { displayOf, type Stroke } from '../../../core/display';
import { completionSources, type Editor } from '../../../core/editor';
import {
  defineCommand,
  defineFunction,
  defineMotion,
  defineNormalCommand,
  defineSetUp,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { defineEngineState } from '../../../foundations/basics';
import type { Bytes, Position } from '../../../foundations/text';
import { arg, List, optional, types } from '../../../foundations/values';
import { allWords, judgeFor } from './dictionaries';
import * as errors from './errors';
import { type Judge, type Mistake, mistakesIn, mistakesInLine, wordsOf } from './mistakes';
import { takeWord } from './selectedWord';
import { capitalised, mostSuggestions, suggestionsFor, wordsStartingWith } from './suggestions';

const USUAL_SUGGESTIONS = 25;

const lastReplacement = defineEngineState<{ from?: Bytes; to?: Bytes }>(() => ({}));

function requireJudge(context: Editor, needsOption = true): Judge {
  const window = context.layout.currentWindow;
  const judge =
    !needsOption || window.options.get(opt.spell) ? judgeFor(context, window.buffer) : undefined;
  if (!judge) throw errors.spellingIsOff();
  return judge;
}

function nextMistake(
  context: Editor,
  from: Position,
  step: 1 | -1,
  only: Mistake['kind'] | undefined,
): Position | undefined {
  const judge = requireJudge(context);
  const window = context.layout.currentWindow;
  const { lineCount } = window.buffer;
  for (let passed = 0; passed <= lineCount; passed++) {
    context.host.interrupt.check();
    const beyond = from.line + passed * step;
    if ((beyond < 1 || beyond > lineCount) && !context.options.get(opt.wrapscan)) return undefined;
    const line = ((beyond - 1 + lineCount) % lineCount) + 1;
    const isAhead = ({ col, kind }: Mistake): boolean =>
      (passed > 0 || (col - from.col) * step > 0) && (!only || kind === only);
    const found = mistakesInLine(context, judge, window, line)
      .filter(isAhead)
      .at(step > 0 ? 0 : -1);
    if (found) return { line, col: found.col };
  }
  return undefined;
}

export const toMistake = defineMotion({
  keys: [']s', '[s', ']S', '[S', ']r', '[r'],
  kind: 'exclusive',
  isJump: true,
  opensFolds: 'search',
  target({ keys, count, window }, context) {
    let place: Position | undefined = window.cursor;
    for (let left = count; left > 0 && place; left--)
      place = nextMistake(
        context,
        place,
        keys[0] === ']' ? 1 : -1,
        ({ S: 'bad', r: 'rare' } as const)[keys[1] as 'S'],
      );
    return place;
  },
});

export const suggest = defineNormalCommand({
  keys: ['z='],
  inVisual: true,
  run({ count }, context) {
    const { layout, messages, prompts } = context;
    const window = layout.currentWindow;
    const { buffer, cursor } = window;
    const text = buffer.line(cursor.line);
    const judge = requireJudge(context, false);
    const found = takeWord(context);
    if (!found) return false;
    const { col, word } = found;
    const needsCapital = mistakesInLine(context, judge, window, cursor.line).some(
      (mistake) => mistake.col === col && mistake.kind === 'caps',
    );
    const offered = needsCapital
      ? [capitalised(word)]
      : suggestionsFor(context, judge, word).slice(0, mostSuggestions(context));
    if (offered.length === 0) return messages.show('Sorry, no suggestions');
    if ((count ?? 0) > offered.length)
      return messages.show(`Sorry, only ${offered.length} suggestions`);
    if (count === undefined) {
      messages.list(`Change "${word}" to:`);
      for (const [index, each] of offered.entries())
        messages.list(`${String(index + 1).padStart(2)} "${each}"`);
    }
    const chosen = offered[(count ?? prompts.number()) - 1];
    if (chosen === undefined || buffer.line(cursor.line) !== text) return;
    context.state.set(lastReplacement, { from: word, to: chosen });
    buffer.setLine(cursor.line, text.slice(0, col) + chosen + text.slice(col + word.length), col);
    layout.currentWindow.moveTo({ line: cursor.line, col });
  },
});

export const spellrepall = defineCommand({
  name: 'spellr[epall]',
  changesText: true,
  run(_, context) {
    const { from, to } = context.state.get(lastReplacement);
    if (from === undefined || to === undefined) throw errors.nothingToRepeat();
    const buffer = context.layout.currentBuffer;
    const tick = buffer.changedTick;
    for (const [index, text] of buffer.lines().entries()) {
      const places = wordsOf(text).filter(({ word }) => word === from);
      const mended = places.reduceRight(
        (line, { col }) => line.slice(0, col) + to + line.slice(col + from.length),
        text,
      );
      if (mended !== text) buffer.setLine(index + 1, mended);
    }
    if (buffer.changedTick === tick) throw errors.wordNotFound(from);
  },
});

export const spelldump = defineCommand({
  name: 'spelld[ump]',
  bang: true,
  partial: 'It lists the words without regions or counts',
  run(_, context) {
    requireJudge(context);
    const words = allWords(context, context.layout.currentBuffer);
    context.evaluator.execute('new');
    context.layout.currentBuffer.load(words);
  },
});

export const spellbadword = defineFunction({
  name: 'spellbadword',
  params: [optional(arg.string)],
  returns: types.list(types.string),
  run([sentence], context) {
    const judge = requireJudge(context, false);
    const window = context.layout.currentWindow;
    const { line, col } = window.cursor;
    const mistakes =
      sentence === undefined
        ? mistakesInLine(context, judge, window, line)
        : mistakesIn(context, judge, sentence, undefined);
    const found = mistakes.find(
      (each) => sentence !== undefined || each.col + each.word.length > col,
    );
    if (found && sentence === undefined) window.moveTo({ line, col: found.col });
    return new List([found?.word ?? '', found?.kind ?? '']);
  },
});

export const spellsuggest = defineFunction({
  name: 'spellsuggest',
  params: [arg.string, optional(arg.number), optional(arg.bool)],
  returns: types.list(types.string),
  partial: "The suggestions are Hunspell's, and differ from Vim's",
  run([word, most = USUAL_SUGGESTIONS, needsCapital], context) {
    const offered = suggestionsFor(context, requireJudge(context, false), word).slice(
      0,
      Math.max(most, 0),
    );
    return new List(needsCapital ? offered.map(capitalised) : offered);
  },
});

export const completion = defineSetUp((context) => {
  context.state.get(completionSources).set('spelling', {
    isFinal: true,
    names({ typed }) {
      const { options, buffer } = context.layout.currentWindow;
      const judge = options.get(opt.spell) ? judgeFor(context, buffer) : undefined;
      return judge ? wordsStartingWith(context, judge, typed) : [];
    },
  });
});

export const drawMistakes = defineSetUp((context) => {
  displayOf(context).painters.push({
    layer: 'spelling',
    paint(window, { first, last }) {
      const judge = window.options.get(opt.spell) ? judgeFor(context, window.buffer) : undefined;
      const strokes: Stroke[] = [];
      for (let line = first; judge && line <= last; line++) {
        for (const { col, word } of mistakesInLine(context, judge, window, line)) {
          strokes.push({
            style: { decoration: 'underline wavy' },
            start: { line, col },
            end: { line, col: col + word.length },
          });
        }
      }
      return strokes;
    },
  });
});
