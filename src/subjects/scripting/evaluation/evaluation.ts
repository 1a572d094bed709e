// The functions that run script.
import { callbackDepth } from '../../../core/editor';
import { type Context, defineFunction, defineSetUp } from '../../../core/modes';
import { followedBy, VimError } from '../../../foundations/basics';
import {
  invalidExpression,
  notInSandbox,
  textLocked,
  trailingCharacters,
} from '../../../foundations/errors';
import { type Bytes, skipWhite } from '../../../foundations/text';
import {
  arg,
  describe,
  Funcref,
  kindName,
  List,
  Opaque,
  optional,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { invalidValueAsString } from '../../../script/parser';
import { traceAsList } from '../../../script/runtime';
import { usable } from '../../../script/vim9';

export const string = defineFunction({
  name: 'string',
  params: [arg.any],
  returns: types.string,
  run([value], { script }) {
    if (value instanceof Funcref) script.functions.pin(value);
    return describe(value, script.stack.top.isVim9);
  },
});

export const evaluate = defineFunction({
  name: 'eval',
  params: [arg.string],
  returns: types.any,
  run([text], { script, messages }) {
    try {
      const frame = script.stack.top;
      if (frame.isVim9) return usable(script.evaluate(text));
      const root = script.legacy.parseExpression(text, frame.version);
      const value = script.legacy.expressions.root(root, frame);
      if (root.rest !== '') messages.report(trailingCharacters(root.rest));
      return value;
    } catch (error) {
      if (!(error instanceof VimError) || script.origin.isVim9) throw error;
      throw followedBy(error, invalidExpression(text.slice(skipWhite(text))));
    }
  },
});

function commandLines(commands: Value): Bytes | Bytes[] {
  if (commands instanceof Opaque) throw invalidValueAsString(kindName(commands));
  return commands instanceof List ? commands.items.map(toText) : toText(commands);
}

/** What `execute()` does, which `win_execute()` does too. */
function capture(
  { messages, script }: Pick<Context, 'messages' | 'script'>,
  commands: Bytes | Bytes[],
  silent: Bytes,
): Bytes {
  const frame = script.stack.top;
  const { resumesAfterError } = frame;
  const run = (): void => void script.execute(commands);
  const errors = silent === 'silent!';
  const work = silent.startsWith('silent') ? () => messages.silently(run, { errors }) : run;
  frame.resumesAfterError = false;
  try {
    return messages.capture(work, { hidesErrors: errors });
  } finally {
    frame.resumesAfterError = resumesAfterError;
  }
}

export const execute = defineFunction({
  name: 'execute',
  params: [arg.oneOf('string', 'list<string>'), optional(arg.string)],
  returns: types.string,
  isUnsafe: true,
  run: ([commands, silent = 'silent'], context) => capture(context, commandLines(commands), silent),
});

export const getstacktrace = defineFunction({
  name: 'getstacktrace',
  params: [],
  returns: types.list(types.dict(types.any)),
  run: (_args, { script }) => traceAsList(script.stack.trace()),
});

export const interrupt = defineFunction({
  name: 'interrupt',
  params: [],
  returns: types.void,
  run(_args, { host }) {
    host.interrupt.raise();
    host.interrupt.check();
  },
});

/** The sandbox and a text lock refuse every change of text, whichever command or function asks. */
export const changeGuard = defineSetUp(({ buffers, command }) => {
  buffers.surroundings.willChange.subscribe(() => {
    if (command.sandboxDepth > 0) throw notInSandbox();
    if (command.textLockDepth > 0) throw textLocked();
  });
});

export const eventhandler = defineFunction({
  name: 'eventhandler',
  params: [],
  returns: types.numberBool,
  run: (_args, { state }) => Number(state.get(callbackDepth).depth > 0),
});
