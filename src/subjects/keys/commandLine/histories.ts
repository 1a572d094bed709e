// `:history`, and the functions on histories.
import type { Needs } from '../../../core/editor';
import { type Context, defineCommand, defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  addToHistory,
  compilePattern,
  HISTORY_NAMES,
  historyForType,
  type HistoryName,
  historyOf,
} from '../../../core/patterns';
import { trailingCharacters, valueTooLarge } from '../../../foundations/errors';
import { asciiLower, type Bytes, MAX_COL } from '../../../foundations/text';
import { arg, optional, toText, types } from '../../../foundations/values';
import { upToBar } from '../../../script/parser';

/** `:help hist-names`. No name is the history of the line being edited. */
function historyNamed(
  { commandLine }: Pick<Context, 'commandLine'>,
  name: Bytes,
): HistoryName | undefined {
  if (name === '') return historyForType(commandLine.active?.type ?? commandLine.lastType);
  if (/^[:=@>?/]$/.test(name)) return historyForType(name);
  return HISTORY_NAMES.find((full) => full.startsWith(asciiLower(name)));
}

export const histadd = defineFunction({
  name: 'histadd',
  params: [arg.string, arg.string],
  returns: types.numberBool,
  methodArgument: 2,
  isUnsafe: true,
  run([name, text], context) {
    const history = historyNamed(context, name);
    if (!history || text === '') return 0;
    addToHistory(context, history, text);
    return 1;
  },
});

export const histdel = defineFunction({
  name: 'histdel',
  params: [arg.string, optional(arg.oneOf('string', 'number'))],
  returns: types.numberBool,
  run([name, which], context) {
    const known = historyNamed(context, name);
    if (!known || which === '' || context.options.get(opt.history) === 0) return 0;
    const history = historyOf(context, known);
    const { entries } = history;
    if (which === undefined) {
      history.clear();
      return 1;
    }
    if (typeof which === 'number') {
      history.remove(history.find(which));
    } else {
      const pattern = compilePattern(context, toText(which), false);
      history.entries = entries.filter(({ text }) => !pattern.test(text));
    }
    return Number(history.entries.length < entries.length);
  },
});

export const histget = defineFunction({
  name: 'histget',
  params: [arg.string, optional(arg.number)],
  returns: types.string,
  run([name, number = -1], context) {
    const known = historyNamed(context, name);
    return (known && historyOf(context, known).find(number)?.text) ?? '';
  },
});

export const histnr = defineFunction({
  name: 'histnr',
  params: [arg.string],
  returns: types.number,
  onError: -1,
  run([name], context) {
    const known = historyNamed(context, name);
    return (known && historyOf(context, known).find(-1)?.number) ?? -1;
  },
});

function listHistory(
  editor: Needs<'messages' | 'options' | 'state'>,
  name: HistoryName,
  from: number,
  to: number,
): void {
  const history = historyOf(editor, name);
  const absolute = (number: number): number =>
    number < 0 ? (history.find(number)?.number ?? 0) : number;
  editor.messages.list(`      #  ${name} history`);
  for (const entry of history.entries) {
    const { number, text } = entry;
    if (number < absolute(from) || number > absolute(to) || editor.messages.isFiltered(text))
      continue;
    editor.messages.list(
      `${entry === history.find(-1) ? '>' : ' '}${String(number).padStart(6)}  ${text}`,
    );
  }
}

const ARGUMENT = /^([a-zA-Z:=@>/?]*)[ \t]*(-?\d+)?[ \t]*(?:(,)[ \t]*(-?\d+)?)?[ \t]*(.*)/;

export const historyCommand = defineCommand({
  name: 'his[tory]',
  argument: upToBar,
  complete: 'history',
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument }, context) {
    if (context.options.get(opt.history) === 0)
      return context.messages.show("'history' option is zero");
    const [, name, first, comma, last, trailing] = ARGUMENT.exec(argument) as RegExpExecArray;
    const known = name === '' && first !== undefined ? 'cmd' : historyNamed(context, name);
    if (!known && !'all'.startsWith(asciiLower(name))) throw trailingCharacters(argument);
    if (trailing !== '') throw trailingCharacters(trailing);
    const tooLarge = [first, last].find((number) => Number(number) > MAX_COL);
    if (tooLarge) throw valueTooLarge(tooLarge);
    const to = Number(last ?? (comma ? -1 : (first ?? -1)));
    for (const each of known ? [known] : HISTORY_NAMES)
      listHistory(context, each, Number(first ?? 1), to);
  },
});
