// The `assert_` functions. A failure is added to `v:errors`, and gives 1.
import type { ErrorLocation, Needs } from '../../../core/editor';
import { type Context, defineFunction } from '../../../core/modes';
import { compilePattern } from '../../../core/patterns';
import { attempt, diskPath } from '../../../core/system';
import type { VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  describe,
  Dict,
  display,
  Float,
  formatFloat,
  isEqual,
  isInteger,
  List,
  needsFloatOrNumber,
  needsStringOrList,
  optional,
  strict,
  toFloat,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import * as errors from './errors';

const ESCAPES: Readonly<Record<string, Bytes>> = {
  '\b': 'b',
  '\x1b': 'e',
  '\f': 'f',
  '\n': 'n',
  '\t': 't',
  '\r': 'r',
  '\\': '\\',
};
const returns = types.numberBool;
const message = optional(arg.any);

/** Control characters are spelled out, and a long run of one character is counted. */
function readable(text: Bytes): Bytes {
  const escape = (part: Bytes): Bytes =>
    part.replace(
      /[\0-\x1f\x7f\\]/g,
      (char) => `\\${ESCAPES[char] ?? `x${char.charCodeAt(0).toString(16).padStart(2, '0')}`}`,
    );
  return text.replace(/([\0-\xbf]|[\xc0-\xff][\x80-\xbf]*)\1*/g, (run, char: Bytes) =>
    run.length / char.length > 20
      ? `\\[${escape(char)} occurs ${run.length / char.length} times]`
      : escape(run),
  );
}

const shown = ({ script }: Pick<Context, 'script'>, value: Value): Bytes =>
  readable(describe(value, script.stack.top.isVim9));

function fail(
  { script, vimVariables }: Pick<Context, 'script' | 'vimVariables'>,
  text: Bytes,
  note?: Value,
): number {
  const { stack, line } = script.exceptions.location() ?? {};
  const where = stack === undefined ? '' : `${stack}${line ? ` line ${line}` : ''}: `;
  const prefix = note === undefined || note === '' ? '' : `${display(note)}: `;
  const list = vimVariables.get('errors');
  if (list instanceof List && !list.isNull) list.items.push(where + prefix + text);
  else vimVariables.set('errors', new List([where + prefix + text]));
  return 1;
}

/** Of two Dictionaries, only the entries that differ are shown. */
function difference(context: Pick<Context, 'script'>, expected: Value, actual: Value): Bytes {
  if (!(expected instanceof Dict && actual instanceof Dict))
    return `Expected ${shown(context, expected)} but got ${shown(context, actual)}`;
  const equal = expected
    .keys()
    .filter(
      (key) => actual.has(key) && isEqual(expected.get(key) as Value, actual.get(key) as Value),
    );
  const [left, right] = [expected, actual].map((dict) => {
    const rest = new Dict();
    for (const [key, value] of dict.entries()) if (!equal.includes(key)) rest.set(key, value);
    return shown(context, rest);
  });
  const omitted =
    equal.length > 0 ? ` - ${equal.length} equal item${equal.length > 1 ? 's' : ''} omitted` : '';
  return `Expected ${left} but got ${right}${omitted}`;
}

export const equality = [true, false].map((wantsEqual) =>
  defineFunction({
    name: wantsEqual ? 'assert_equal' : 'assert_notequal',
    params: [arg.any, arg.any, message],
    returns,
    methodArgument: 2,
    run([expected, actual, note], context) {
      if (isEqual(expected, actual, false, context.script.stack.top.isVim9) === wantsEqual)
        return 0;
      return fail(
        context,
        wantsEqual
          ? difference(context, expected, actual)
          : `Expected not equal to ${shown(context, expected)}`,
        note,
      );
    },
  }),
);

export const matching = [true, false].map((wantsMatch) =>
  defineFunction({
    name: wantsMatch ? 'assert_match' : 'assert_notmatch',
    params: [arg.string, arg.string, optional(arg.oneOf('string'))],
    returns,
    methodArgument: 2,
    run([pattern, text, note], context) {
      if (compilePattern(context, pattern, false).test(text) === wantsMatch) return 0;
      return fail(
        context,
        `Pattern ${shown(context, pattern)} does${wantsMatch ? ' not' : ''} match ${shown(context, text)}`,
        note,
      );
    },
  }),
);

export const truth = [true, false].map((wanted) =>
  defineFunction({
    name: `assert_${wanted}`,
    params: [arg.any, message],
    returns,
    run([value, note], context) {
      if (value === wanted || (isInteger(value) && (value !== 0) === wanted)) return 0;
      return fail(
        context,
        `Expected ${wanted ? 'True' : 'False'} but got ${shown(context, value)}`,
        note,
      );
    },
  }),
);

const bound = arg.oneOf('float', 'number');

export const assertInrange = defineFunction({
  name: 'assert_inrange',
  params: [bound, bound, bound, optional(strict(arg.string))],
  returns,
  methodArgument: 3,
  run([lower, upper, actual, note], context) {
    const all = [lower, upper, actual];
    const wrong = all.findIndex((value) => !isInteger(value) && !(value instanceof Float));
    if (wrong >= 0) throw needsFloatOrNumber(wrong + 1);
    const [low, high, value] = all.map(toFloat);
    if (value >= low && value <= high) return 0;
    const show = all.some((each) => each instanceof Float) ? formatFloat : String;
    return fail(
      context,
      `Expected range ${show(low)} - ${show(high)}, but got ${shown(context, actual)}`,
      note,
    );
  },
});

export const assertReport = defineFunction({
  name: 'assert_report',
  params: [arg.string],
  returns,
  run: ([text], context) => fail(context, text),
});

export const assertException = defineFunction({
  name: 'assert_exception',
  params: [arg.string, optional(arg.oneOf('string'))],
  returns,
  methodArgument: false,
  run([part, note], context) {
    const exception = toText(context.vimVariables.get('exception') ?? '');
    if (exception === '') return fail(context, 'v:exception is not set');
    return exception.includes(part) ? 0 : fail(context, difference(context, part, exception), note);
  },
});

export const beeping = [true, false].map((wantsBeep) =>
  defineFunction({
    name: wantsBeep ? 'assert_beeps' : 'assert_nobeep',
    params: [arg.string],
    returns,
    run([command], context) {
      const { input, script } = context;
      const { beepCount } = input;
      script.isolated(() => script.execute(command));
      if (input.beepCount > beepCount === wantsBeep) return 0;
      return fail(context, `command did${wantsBeep ? ' not' : ''} beep: ${command}`);
    },
  }),
);

function fileDifference(
  context: Needs<'host' | 'state'>,
  names: readonly Bytes[],
): Bytes | undefined {
  const texts = names.map((name) =>
    attempt(() => context.host.files.read(diskPath(context, name))),
  );
  const [first, second] = texts;
  if (first === undefined || second === undefined)
    return `E485: Can't read file ${names[texts.indexOf(undefined)]}`;
  if (first === second) return undefined;
  if (second.startsWith(first)) return 'first file is shorter';
  if (first.startsWith(second)) return 'second file is shorter';
  let at = 0;
  while (first[at] === second[at]) at++;
  const start = Math.max(
    first.lastIndexOf('\n', at - 1) + 1,
    at >= 198 ? at - ((at - 198) % 100) - 98 : 0,
  );
  const line = first.slice(0, at).split('\n').length;
  return `difference at byte ${at}, line ${line} after "${first.slice(start, at + 1)}" vs "${second.slice(start, at + 1)}"`;
}

export const assertEqualfile = defineFunction({
  name: 'assert_equalfile',
  params: [arg.string, arg.string, optional(arg.oneOf('string'))],
  returns,
  run([first, second, note], context) {
    const text = fileDifference(context, [first, second]);
    return text === undefined ? 0 : fail(context, text, note);
  },
});

interface Failure {
  readonly error: VimError;
  readonly location?: ErrorLocation;
}

/** The errors that a command gives. They do not count against whoever asked. */
function failuresOf(
  command: Bytes,
  { script, messages, vimVariables }: Pick<Context, 'messages' | 'script' | 'vimVariables'>,
): Failure[] {
  const failures: Failure[] = [];
  const { failureCount, silence } = messages;
  const stop = messages.reported.subscribe((failure) => failures.push(failure));
  try {
    script.isolated(() => script.execute(command));
  } finally {
    stop();
    Object.assign(messages, { failureCount, silence });
    vimVariables.set('errmsg', '');
  }
  return failures;
}

function wrongError(
  expected: Value,
  failures: readonly Failure[],
  context: Context,
): Bytes | undefined {
  const texts = [failures[0], failures[failures.length - 1]].map(({ error }) => error.message);
  if (typeof expected === 'string')
    return texts[0].includes(expected) ? undefined : difference(context, expected, texts[0]);
  if (!(expected instanceof List) || expected.items.length < 1 || expected.items.length > 2)
    throw errors.invalidFailsArgument();
  const patterns = expected.items.map(toText);
  const index = patterns.findIndex(
    (pattern, at) => !compilePattern(context, pattern, false).test(texts[at]),
  );
  return index < 0 ? undefined : difference(context, patterns[index], texts[index]);
}

function wrongPlace(
  line: Value,
  name: Value | undefined,
  { location }: Failure,
  context: Context,
): Bytes | undefined {
  if (typeof line !== 'number') throw errors.failsLineNotNumber();
  if (line >= 0 && line !== (location?.line ?? 0))
    return difference(context, line, location?.line ?? 0);
  if (name === undefined) return undefined;
  if (typeof name !== 'string') throw errors.failsContextNotString();
  const actual = location?.name ?? '';
  return compilePattern(context, name, false).test(actual)
    ? undefined
    : difference(context, name, actual);
}

export const assertFails = defineFunction({
  name: 'assert_fails',
  params: [
    strict(arg.stringOrNumber),
    optional(arg.oneOf('string', 'list')),
    message,
    optional(arg.oneOf('number')),
    optional(arg.oneOf('string')),
  ],
  returns,
  run([command, expected, note, line, name], context) {
    if (expected !== undefined && typeof expected !== 'string' && !(expected instanceof List))
      throw needsStringOrList(2);
    const failures = failuresOf(command, context);
    const subject = note === undefined ? command : display(note);
    if (failures.length === 0) return fail(context, `command did not fail: ${subject}`);
    if (expected === undefined) return 0;
    const wrong =
      wrongError(expected, failures, context) ??
      (line === undefined ? undefined : wrongPlace(line, name, failures[0], context));
    return wrong === undefined ? 0 : fail(context, `${wrong}: ${subject}`, note);
  },
});
