// The functions that read and change the command line while it is being edited.
import { commandWindow } from '../../../core/editor';
import { type BuiltinFunction, defineFunction, type EditedLine } from '../../../core/modes';
import { mustBePositive } from '../../../foundations/errors';
import { textCells } from '../../../foundations/text';
import { arg, optional, strict, types, type Value } from '../../../foundations/values';

/** `idle` is the result while no line is being edited. */
function getter<T extends Value>(
  name: string,
  idle: T,
  read: (line: EditedLine) => T,
): BuiltinFunction {
  return defineFunction({
    name,
    params: [],
    returns: typeof idle === 'string' ? types.string : types.number,
    run: (_, { commandLine: { active } }) => (active ? read(active) : idle),
  });
}

export const getters = [
  getter<string>('getcmdline', '', (line) => (line.options.isSecret ? '' : line.text)),
  getter<string>('getcmdtype', '', (line) => line.type),
  getter<string>('getcmdprompt', '', (line) => line.options.prompt ?? ''),
  getter<number>('getcmdpos', 0, (line) => line.cursor + 1),
  getter<number>('getcmdscreenpos', 0, (line) => textCells(line.prompt + line.before) + 1),
];

export const getcmdwintype = defineFunction({
  name: 'getcmdwintype',
  params: [],
  returns: types.string,
  run: (_, { state }) => state.get(commandWindow).open?.type ?? '',
});

export const setcmdpos = defineFunction({
  name: 'setcmdpos',
  params: [arg.number],
  returns: types.numberBool,
  run([position], { commandLine: { active } }) {
    if (position < 1) return 0;
    if (active) active.wantedCursor = position - 1;
    return active ? 0 : 1;
  },
});

export const setcmdline = defineFunction({
  name: 'setcmdline',
  params: [strict(arg.string), optional(strict(arg.number))],
  returns: types.numberBool,
  run([text, position = Infinity], { commandLine: { active }, autocommands }) {
    if (position < 1) throw mustBePositive();
    if (!active) return 1;
    active.set(text, position - 1);
    active.wantedCursor = active.cursor;
    active.announcedText = text;
    autocommands.fire('CmdlineChanged', { match: active.type });
    return 0;
  },
});
