// The functions that set up a prompt buffer.
import { findBuffer, promptOf, promptState } from '../../../core/buffers';
import { defineFunction, defineSetUp } from '../../../core/modes';
import { arg, types } from '../../../foundations/values';

const CALLBACKS = { prompt_setcallback: 'onEnter', prompt_setinterrupt: 'onInterrupt' } as const;

export const callbackSetters = Object.entries(CALLBACKS).map(([name, event]) =>
  defineFunction({
    name,
    params: [arg.buffer, arg.any],
    returns: types.void,
    isUnsafe: true,
    run([which, named], context) {
      const prompt = findBuffer(context, which)?.state.get(promptState);
      if (!prompt) return;
      const callback = context.script.callback(named);
      prompt[event] = callback.isNull ? undefined : callback;
    },
  }),
);

export const promptSetprompt = defineFunction({
  name: 'prompt_setprompt',
  params: [arg.buffer, arg.string],
  returns: types.void,
  isUnsafe: true,
  run([which, text], context) {
    const prompt = findBuffer(context, which)?.state.get(promptState);
    if (prompt) prompt.text = text;
  },
});

export const promptGetprompt = defineFunction({
  name: 'prompt_getprompt',
  params: [arg.buffer],
  returns: types.string,
  onError: '',
  run([which], context) {
    const buffer = findBuffer(context, which);
    return (buffer && promptOf(buffer)?.text) ?? '';
  },
});

/** Insert mode ends on leaving a prompt buffer's window, and starts again on coming back. */
export const wiring = defineSetUp((context) =>
  context.layout.leaving.subscribe(({ window, forBuffer }) => {
    const [left, entered] = [promptOf(window.buffer), promptOf(forBuffer)];
    if (left === entered) return;
    const mode = context.mode;
    if (left) {
      left.resumesInsert = (mode.insert ?? mode.resumeInsert) !== undefined;
      mode.resumeInsert = undefined;
      context.modes.insert.leaveFromOutside('stop');
    }
    if (entered?.resumesInsert && !mode.insert) mode.resumeInsert = 'i';
  }),
);
