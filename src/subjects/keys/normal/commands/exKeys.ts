// Keys that stand for Ex commands.
import type { Needs } from '../../../../core/editor';
import { countAsRange, defineNormalCommand, endVisual } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { wordAtCursor } from '../../../../core/places';
import { escapeName, shellEscape } from '../../../../core/system';
import { noIdentifierUnderCursor } from '../../../../foundations/errors';
import { type Bytes, K } from '../../../../foundations/text';
import { regionLine, selectedRegion } from '../../../editing/regions';

export const repeatSubstitute = defineNormalCommand({
  keys: ['&', 'g&'],
  run: ({ keys, count }, { evaluator }) =>
    void evaluator.execute(keys === '&' ? `${countAsRange(count)}s` : '%s//~/&'),
});

export const exMode = defineNormalCommand({
  keys: ['Q', 'gQ'],
  run: ({ keys }, { commandLine }) => commandLine.runExMode(keys === 'gQ'),
});

export const sleep = defineNormalCommand({
  keys: ['gs'],
  inVisual: true,
  run: ({ count = 1 }, { events }) => events.sleep(count * 1000),
});

/** There is no screen to draw again, and no shell to suspend to. */
export const screenKeys = defineNormalCommand({
  keys: ['<C-L>', '<C-Z>', '<FocusGained>', '<FocusLost>', '<PasteEnd>'],
  inVisual: true,
  run: ({ keys }, context) => (keys === '\x1a' ? endVisual(context) : undefined),
});

export const paste = defineNormalCommand({
  keys: ['<PasteStart>'],
  inVisual: true,
  run({ keys }, context) {
    const { input, layout } = context;
    let text = '';
    for (
      let key = input.readArgument();
      key !== K.PasteEnd && (input.hasQueued || input.unattendedDepth === 0);
      key = input.readArgument()
    )
      text += key;
    const command = context.mode.visual ? '"-c' : layout.currentWindow.cursor.col > 0 ? 'a' : 'i';
    input.stuffFirst(command + keys + text + K.PasteEnd + K.Esc);
  },
});

/** The Visual text, which must be in one line, or else the word at the cursor. */
function wordToLookUp(
  context: Needs<'autocommands' | 'layout' | 'mode' | 'options'>,
): Bytes | undefined {
  const { visual } = context.mode;
  const window = context.layout.currentWindow;
  if (visual) {
    const region = selectedRegion(context, visual.kind, visual.anchor, window.cursor);
    if (region.start.line !== region.end.line) return undefined;
    endVisual(context);
    window.moveTo(region.start);
    return regionLine(window, region, region.start.line) || undefined;
  }
  const word = wordAtCursor(window, false);
  if (!word) throw noIdentifierUnderCursor();
  return word.text;
}

export const lookUpKeyword = defineNormalCommand({
  keys: ['K'],
  inVisual: true,
  run({ count }, context) {
    const program = context.layout.currentBuffer.options.get(opt.keywordprg) || ':help';
    const word = wordToLookUp(context);
    if (word === undefined) return false;
    const isHelp = /^:he(lp?)?$/.test(program);
    if (isHelp && /^[ \t]*$/.test(word)) throw noIdentifierUnderCursor();
    if (isHelp) return void context.evaluator.execute(`help! ${word}`);
    if (program[0] === ':')
      return void context.evaluator.execute(
        `${program} ${count === undefined ? '' : `${count} `}${escapeName(context, word)}`,
      );
    const argument = word.replace(/^-+/, '');
    if (argument === '') throw noIdentifierUnderCursor();
    const isMan = program === 'man' || program === 'man -s';
    const command = isMan ? (count === undefined ? 'man' : `${program} ${count}`) : program;
    context.evaluator.execute(
      `${isMan ? '' : countAsRange(count)}! ${command} ${shellEscape(context, argument, true)}`,
    );
  },
});
