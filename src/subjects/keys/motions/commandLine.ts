// `:` and `<Cmd>`, which after an operator are motions too.
import {
  countAsRange,
  defineMotion,
  defineNormalCommand,
  endVisual,
  literalKeys,
  runMappedCommand,
  runTypedCommand,
} from '../../../core/modes';
import { type Bytes, K } from '../../../foundations/text';
import { inOrder } from '../../editing/regions';

export const exMotion = defineMotion({
  keys: [':', '<Cmd>', '<ScriptCmd>'],
  kind: 'exclusive',
  target({ keys, count, hasCount, window }, context) {
    const from = window.cursor;
    const { input, modes } = context;
    const origin = input.wasStuffed ? modes.repeater.scriptOrigin : input.lastMappingOrigin;
    const typed =
      keys === ':'
        ? runTypedCommand(context, countAsRange(hasCount ? count : undefined))
        : runMappedCommand(context, keys);
    const to = context.layout.currentWindow.cursor;
    if (!typed?.hasSucceeded || window !== context.layout.currentWindow)
      return { to, fails: 'quietly' };
    if (from.line > window.buffer.lineCount || from.col > window.buffer.line(from.line).length)
      return undefined;
    if (keys === K.ScriptCmd) context.modes.repeater.scriptOrigin = origin;
    const repeated: Bytes = keys === ':' ? `\x15${literalKeys(typed.line)}` : typed.line;
    return { to, typed: `${repeated}\n` };
  },
});

export const exCommand = defineNormalCommand({
  keys: [':'],
  inVisual: true,
  run({ count }, context) {
    const { visual } = context.mode;
    if (!visual) return void runTypedCommand(context, countAsRange(count));
    const window = context.layout.currentWindow;
    const [start] = inOrder(
      visual.kind === 'V' ? { line: visual.anchor.line, col: 0 } : visual.anchor,
      window.cursor,
    );
    context.modes.normal.operators.rememberShape(visual);
    endVisual(context);
    window.moveTo(start);
    runTypedCommand(context, "'<,'>");
  },
});

export const mappedCommand = defineNormalCommand({
  keys: ['<Cmd>', '<ScriptCmd>'],
  inVisual: true,
  run: ({ keys }, context) => void runMappedCommand(context, keys),
});
