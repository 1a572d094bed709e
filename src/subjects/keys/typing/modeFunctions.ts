// Functions that tell which mode is on, and what is under way.
import { modeName } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { arg, optional, types, type Value } from '../../../foundations/values';

const isNonZero = (value: Value | undefined): boolean =>
  value === true ||
  (typeof value === 'string' ? value !== '' : typeof value === 'number' && value !== 0);

export const mode = defineFunction({
  name: 'mode',
  params: [optional(arg.oneOf('bool'))],
  returns: types.string,
  run: ([isFull], context) => modeName(context).slice(0, isNonZero(isFull) ? undefined : 1),
});

export const visualmode = defineFunction({
  name: 'visualmode',
  params: [optional(arg.oneOf('bool'))],
  returns: types.string,
  run([clears], { layout }) {
    const { marks } = layout.currentBuffer;
    const kind = marks.reportedVisualKind;
    if (isNonZero(clears)) marks.reportedVisualKind = '';
    return kind;
  },
});

export const state = defineFunction({
  name: 'state',
  params: [optional(arg.string)],
  returns: types.string,
  partial: 'The flags `w`, `c` and `s` are never given',
  run([wanted], context) {
    const { input, autocommands, modes } = context;
    const { pendingMotion, completion } = context.mode;
    const flags = {
      m: input.hasQueued,
      o: pendingMotion !== undefined || modes.pendingKeys !== '',
      x: autocommands.running !== undefined,
      a: completion !== '',
      S: !input.isWaiting,
    };
    return Object.entries(flags)
      .flatMap(([flag, isOn]) => (isOn && (wanted?.includes(flag) ?? true) ? [flag] : []))
      .join('');
  },
});

export const recordingFunctions = ['reg_recording', 'reg_executing'].map((name) =>
  defineFunction({
    name,
    params: [],
    returns: types.string,
    run: (_, { input }) =>
      name === 'reg_executing' ? input.executingRegister : (input.recording?.name ?? ''),
  }),
);
