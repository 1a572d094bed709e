// Motions by words, sentences, paragraphs and sections.
import type { Needs } from '../../../core/editor';
import { firstNonBlank } from '../../../core/model';
import { defineMotion, type MotionKind, type MotionRequest, type Move } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  findParagraph,
  findSection,
  findSentence,
  isVirtual,
  virtualEditHas,
} from '../../../core/places';
import {
  isBefore,
  K,
  MODIFIER,
  Modifier,
  type Position,
  previousChar,
} from '../../../foundations/text';
import { bySymbols } from './symbols';
import { WordWalker } from './words';

const CTRL_BACKSPACE = MODIFIER + String.fromCharCode(Modifier.ctrl) + K.BS;

const isBig = (keys: string): boolean =>
  /^g?[WBE]$/.test(keys) || keys === K.CtrlRight || keys === K.CtrlLeft || keys === CTRL_BACKSPACE;

/** A motion that ends past the last character comes back onto it, and includes it. */
function onText(
  { window, visual }: MotionRequest,
  context: Needs<'layout' | 'mode' | 'options'>,
  to: Position,
  kind: MotionKind,
): Move {
  const text = window.buffer.line(to.line);
  const mayStay =
    (visual && context.options.get(opt.selection) !== 'old') ||
    isVirtual(context) ||
    virtualEditHas(window, 'onemore');
  if (to.col === 0 || to.col < text.length || mayStay) return { to, kind };
  return { to: { line: to.line, col: previousChar(text, text.length) }, kind: 'inclusive' };
}

function forward(
  request: MotionRequest,
  context: Needs<'layout' | 'mode' | 'options'>,
  kind: MotionKind,
  step: (walker: WordWalker, done: number) => boolean,
): Move {
  const { window, keys, count, operator } = request;
  const walker = new WordWalker(window, window.cursor, isBig(keys));
  let done = 0;
  // Once `w` has run into the end of the buffer, the rest of its count is no failure.
  const isSpent = (): boolean =>
    kind === 'exclusive' &&
    done > 0 &&
    walker.col > 0 &&
    walker.isAtLineEnd &&
    walker.line === window.buffer.lineCount;
  while (done < count && step(walker, done)) {
    done++;
    if (isSpent()) done = count;
  }
  const to = walker.position;
  const move = isBefore(window.cursor, to) ? onText(request, context, to, kind) : { to, kind };
  return done < count && !operator ? { to: move.to, fails: true } : move;
}

export const nextWord = defineMotion({
  keys: ['w', 'W', '<S-Right>', '<C-Right>'],
  kind: 'exclusive',
  selectsTarget: true,
  opensFolds: 'hor',
  target(request, context) {
    const { window, operator, count } = request;
    const char = window.buffer.line(window.cursor.line)[window.cursor.col];
    const flags = context.options.get(opt.cpoptions);
    if (operator === 'c' && char !== undefined) {
      const isOnBlank = char === ' ' || char === '\t';
      if (isOnBlank && count === 1 && flags.includes('w'))
        return { to: window.cursor, kind: 'inclusive' };
      // `:help cw`
      if (!isOnBlank && flags.includes('z')) {
        return forward(request, context, 'inclusive', (walker, done) =>
          walker.toNextEnd({ mayStay: done === 0 }),
        );
      }
    }
    return forward(request, context, 'exclusive', (walker, done) =>
      walker.toNextStart(operator !== undefined && done === count - 1),
    );
  },
});

export const nextWordEnd = defineMotion({
  keys: ['e', 'E'],
  kind: 'inclusive',
  selectsTarget: true,
  opensFolds: 'hor',
  target(request, context) {
    const { window, visual } = request;
    const isPastWord =
      visual?.isPastTarget && visual.kind === 'v' && isBefore(visual.anchor, window.cursor);
    return forward(request, context, 'inclusive', (walker, done) => {
      if (isPastWord && done === 0 && walker.col > 0) walker.previous();
      return walker.toNextEnd();
    });
  },
});

function backward(
  { window, keys, count }: MotionRequest,
  step: (walker: WordWalker) => boolean,
): Move {
  const walker = new WordWalker(window, window.cursor, isBig(keys));
  for (let done = 0; done < count; done++) {
    if (!step(walker)) return { to: walker.position, fails: true };
    if (walker.hasHitStart) break;
  }
  return { to: walker.position };
}

export const previousWord = defineMotion({
  keys: ['b', 'B', '<S-Left>', '<C-Left>', '<S-BS>', '<C-BS>'],
  kind: 'exclusive',
  opensFolds: 'hor',
  target: (request) => backward(request, (walker) => walker.toPreviousStart()),
});

export const previousWordEnd = defineMotion({
  keys: ['ge', 'gE'],
  kind: 'inclusive',
  target: (request) => backward(request, (walker) => walker.toPreviousEnd()),
});

export const sentence = defineMotion({
  keys: ['(', ')'],
  kind: 'exclusive',
  isJump: true,
  isBig: true,
  opensFolds: 'block',
  target(request, context) {
    const { window, keys, count } = request;
    window.wantedColumn = undefined;
    const to = findSentence(window.buffer, window.cursor, keys === ')' ? 1 : -1, count);
    return to && onText(request, context, to, 'exclusive');
  },
});

export const paragraph = defineMotion({
  keys: ['{', '}'],
  kind: 'exclusive',
  isJump: true,
  isBig: true,
  opensFolds: 'block',
  target({ window, keys, count }) {
    window.wantedColumn = undefined;
    const found = findParagraph(window, window.cursor, keys === '}' ? 1 : -1, count);
    return found && { to: found.position, kind: found.isInclusive ? 'inclusive' : 'exclusive' };
  },
});

function sectionByBraces({
  window,
  keys,
  count,
  operator,
}: MotionRequest): Position | Move | undefined {
  window.wantedColumn = undefined;
  const brace = keys[0] === keys[1] ? '{' : '}';
  const found = findSection(
    window,
    keys[0] === ']' ? 1 : -1,
    count,
    brace,
    operator !== undefined && keys === ']]',
  );
  if (!found || !operator) return found && firstNonBlank(window.buffer, found.position.line);
  return { to: found.position, kind: found.isInclusive ? 'inclusive' : 'exclusive' };
}

export const section = defineMotion({
  keys: ['[[', ']]', '[]', ']['],
  kind: 'exclusive',
  isJump: true,
  opensFolds: 'block',
  target: (request, editor) => bySymbols(editor, request, () => sectionByBraces(request)),
});
