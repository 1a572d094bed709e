// `.`, `q`, `@`, `:@` and `:normal`.
import {
  isRegister,
  type Needs,
  readRegister,
  requireRegister,
  writeRegister,
} from '../../../../core/editor';
import type { RegisterContent } from '../../../../core/model';
import {
  type Context,
  defineCommand,
  defineNormalCommand,
  literalKeys,
  readExpression,
  selectShape,
} from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { checkCursor } from '../../../../core/places';
import type { Recording } from '../../../../core/typeahead';
import { invalidRegister, noPreviousCommandLine } from '../../../../foundations/errors';
import type { Bytes } from '../../../../foundations/text';
import { required, restOfLine, upToBar } from '../../../../script/parser';
import { repeatedText } from '../../../editing/regions';
import { noPreviousRegister, notAllowedHere } from '../errors';

export const repeatChange = defineNormalCommand({
  keys: ['.'],
  atEachCursor: true,
  run({ count, register }, context) {
    const { repeater, insert } = context.modes;
    // In the middle of an insert, the change before it is meant.
    const change =
      context.mode.resumeInsert && !insert.hadMoved ? repeater.previous : repeater.last;
    if (!change) return false;
    const { command, typed } = change;
    let name = register ?? command.register;
    if (register === undefined && name && /[1-8]/.test(name)) name = String(Number(name) + 1);
    const prefix = name === undefined ? '' : `"${name}${name === '=' ? '\r' : ''}`;
    if (command.shape) selectShape(context, (repeater.pendingShape = command.shape));
    const times = command.shape ? command.count : (count ?? command.count);
    context.input.stuffFirst(prefix + (times ?? '') + command.keys + typed);
  },
});

function stopRecording(context: Context, { name, keys, lengthBeforeLastKey }: Recording): void {
  const { registers, input } = context;
  const { unnamed } = registers;
  input.recording = undefined;
  const isAfterCtrlO =
    context.mode.resumeInsert !== undefined && keys[lengthBeforeLastKey - 1] === '\x0f';
  const recorded = keys.slice(0, lengthBeforeLastKey - Number(isAfterCtrlO));
  const old = /[A-Z]/.test(name) ? readRegister(context, name) : undefined;
  const lines = old ? [...old.lines.slice(0, -1), (old.lines.at(-1) ?? '') + recorded] : [recorded];
  writeRegister(context, name, { kind: old?.kind ?? 'charwise', lines }, false);
  registers.unnamed = unnamed;
}

export const record = defineNormalCommand({
  keys: ['q'],
  inVisual: true,
  run(_, context) {
    const { input, modes, commandLine } = context;
    if (input.recording)
      return input.executingRegister === '' ? stopRecording(context, input.recording) : undefined;
    const name = modes.normal.reader.readName();
    if (name === '\x1b') return;
    if (':/?'.includes(name)) {
      commandLine.openWindow(name);
    } else if (input.executingRegister === '') {
      if (!/^[a-zA-Z0-9"]$/.test(name)) return false;
      input.recording = { name, keys: '', lengthBeforeLastKey: 0 };
    }
  },
});

function registerToRun(
  context: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  given: Bytes,
): [Bytes, RegisterContent | undefined] {
  const name = given === '@' ? context.registers.lastExecuted : given;
  if (name === undefined) throw noPreviousRegister();
  if (!isRegister(name) || name === '%' || name === '#') throw invalidRegister(name);
  context.registers.lastExecuted = name;
  if (name === ':' && context.registers.lastCommandLine === undefined)
    throw noPreviousCommandLine();
  return [name, requireRegister(context, name)];
}

export const runRegister = defineNormalCommand({
  keys: ['@'],
  argument: 'name',
  inVisual: true,
  run({ argument, count = 1 }, context) {
    const { input } = context;
    if (argument === '=' && !readExpression(context)) return;
    const [name, content] = registerToRun(context, argument);
    if (!content) return false;
    let keys = content.lines.join('\n') + (content.kind === 'linewise' ? '\n' : '');
    // In Visual mode, `:` supplies the range itself.
    if (name === ':')
      keys = `:${literalKeys(context.mode.visual ? keys.replace(/^'<,'>/, '') : keys)}\n`;
    // After CTRL-O, Insert mode is back once all of the register has run.
    const mode = context.mode;
    if (mode.resumeInsert)
      input.prepend({ i: 'i', r: 'R', v: 'gR' }[mode.resumeInsert], { remap: 'none' });
    mode.resumeInsert = undefined;
    input.prepend(repeatedText(keys, count), { remap: name === ':' ? 'none' : 'all' });
    if (name !== ':' && name !== '=' && name !== '.') input.executingRegister = name;
  },
});

export const runRegisterAsCommands = ['@', '*'].map((command) =>
  defineCommand({
    name: command,
    range: 'lines',
    argument: upToBar,
    allowedIn: ['cmdwin', 'textlock'],
    run({ argument, lines }, context) {
      const window = context.layout.currentWindow;
      window.cursor = { ...window.cursor, line: lines.last };
      checkCursor(context);
      const isLast = argument === '' || (argument === '*' && command === '*');
      const [, content] = registerToRun(context, isLast ? '@' : argument[0]);
      if (!content) return context.input.fail();
      const text = content.lines
        .join('\n')
        .replace(/\n[ \t]*"\\ .*/g, '')
        .replace(/\n[ \t]*\\/g, '');
      const isFinished =
        content.kind === 'linewise' || context.options.get(opt.cpoptions).includes('e');
      if (isFinished) context.evaluator.execute(text.split(/[\n\r]/));
      else context.input.prepend(`:${text}`, { remap: 'none' });
    },
  }),
);

export const normal = defineCommand({
  name: 'norm[al]',
  keepsLineInFold: true,
  range: 'lines',
  bang: true,
  argument: required({ ...restOfLine, keepsCtrlV: true }),
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  run({ range, bang, argument }, context) {
    const { layout, modes, input } = context;
    if (input.isExpandingExpression) throw notAllowedHere();
    const remap = !bang;
    if (!range) return modes.runKeys(argument, { remap });
    for (let line = range.first; line <= range.last; line++) {
      const window = layout.currentWindow; // The keys may have switched windows.
      window.cursor = { line: Math.min(line, window.buffer.lineCount), col: 0 };
      modes.runKeys(argument, { remap, hasMore: line < range.last });
    }
  },
});
