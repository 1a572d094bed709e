// `exists()`, `islocked()` and `fullcommand()`: asking about names.
import { type Context, defineFunction } from '../../../core/modes';
import { isAbsentOn, findOption } from '../../../core/optionTable';
import { VimError } from '../../../foundations/basics';
import { invalidArgumentText, noSuchKey, trailingCharacters } from '../../../foundations/errors';
import { type Bytes, skipWhite } from '../../../foundations/text';
import {
  arg,
  Funcref,
  isContainer,
  optional,
  Tuple,
  types,
  type Value,
} from '../../../foundations/values';
import {
  ExpressionParser,
  parsePlace,
  parseRange,
  parseSteps,
  type PlaceSyntax,
  skipColons,
  variableNamed,
} from '../../../script/parser';
import { autocommandExists } from '../autocommands';
import { rangeNotAllowed } from './errors';

const SCOPED_NAME = /^[gbwt]:\w+$/;

/** The value of a variable with its subscripts, if all of `text` names one that exists. */
function valueNamed(
  text: Bytes,
  { script, messages }: Pick<Context, 'messages' | 'script'>,
): Value | undefined {
  const frame = script.stack.top;
  // Most questions are about a plain variable, which needs no parser.
  if (SCOPED_NAME.test(text)) return script.variables.peek(variableNamed(text), frame);
  const { expressions } = script.legacy;
  const parser = new ExpressionParser(text, 0, frame.isVim9 ? 4 : frame.version);
  return messages.ignoringErrors(() => {
    const place = parsePlace(parser);
    const base = place && script.variables.peek(expressions.variable(place.name, frame), frame);
    if (!place || base === undefined) return undefined;
    const whole = parseSteps(parser, place.name, place.subscripts);
    if (parser.at < text.length) return undefined;
    return expressions.follow(base, whole.kind === 'chain' ? whole.steps : [], frame);
  });
}

function functionExists(text: Bytes, context: Pick<Context, 'messages' | 'script'>): boolean {
  const { functions, legacy, stack } = context.script;
  const name = text.replace(/[ \t]*(?:\([^}]*)?$/, '');
  const held = /[.[]/.test(name) ? valueNamed(name, context) : undefined;
  if (held instanceof Funcref)
    return Boolean(held.target ?? functions.user(held.name) ?? functions.builtin(held.name));
  try {
    const place = name.includes('{') ? parsePlace(new ExpressionParser(name, 0, 1)) : undefined;
    const written = place ? legacy.expressions.variable(place.name, stack.top).name : name;
    const funcref = legacy.calls.funcrefNamed(written);
    const resolved = functions.resolveName(funcref?.name ?? written);
    const builtin = functions.declarations.get(resolved);
    // In Vim9 script a global function has to be named with `g:`.
    if (!builtin && !funcref && stack.top.isVim9 && /^\w+$/.test(written) && resolved === written)
      return false;
    return builtin ? !builtin.unavailable : Boolean(funcref?.target ?? functions.user(resolved));
  } catch (error) {
    if (error instanceof VimError) return false;
    throw error;
  }
}

/** 2 for a full name, 1 for the start of one, 3 for the start of several. */
function commandExists(text: Bytes, { script }: Pick<Context, 'script'>): number {
  const { entry, end, isAmbiguous } = script.commands.table.read(text, 0);
  if (isAmbiguous) return 3;
  if (text === 'ke') return 0;
  if (/^[23]mat(?:ch?)?$/.test(text)) return text.endsWith('match') ? 2 : 1;
  if (!entry || skipWhite(text, end) < text.length) return 0;
  return entry.name === text.slice(0, end) ? 2 : 1;
}

function optionExists({ host }: Context, text: Bytes, mustWork: boolean): boolean {
  const option = findOption(text.replace(/^[gl]:|[ \t]+$/g, ''));
  return option !== undefined && !(mustWork && isAbsentOn(host.system.platform, option));
}

function existence(text: Bytes, context: Context): number | boolean {
  const { script, environment } = context;
  const rest = text.slice(1);
  switch (text[0]) {
    case '$':
      return environment.has(rest) || script.legacy.expressions.environment(rest) !== '';
    case '&':
    case '+':
      return optionExists(context, rest, text[0] === '+');
    case '*':
      return functionExists(rest, context);
    case '?':
      return script.functions.declarations.has(rest);
    case ':':
      return commandExists(rest, context);
    case '#':
      return autocommandExists(context, rest);
    default:
      return (
        (script.stack.top.isVim9 ? script.vim9?.exists?.(text) : undefined) ??
        valueNamed(text, context) !== undefined
      );
  }
}

export const exists = defineFunction({
  name: 'exists',
  params: [arg.string],
  returns: types.numberBool,
  run: ([text], context) => Number(existence(text, context)),
});

function isLocked(syntax: PlaceSyntax, { script }: Pick<Context, 'script'>): number {
  const frame = script.stack.top;
  const { name: base, subscripts } = syntax;
  const owner =
    subscripts.length > 0 &&
    script.legacy.expressions.evaluate(
      { kind: 'chain', base, steps: subscripts.slice(0, -1), defersJoin: false },
      frame,
    );
  if (owner instanceof Tuple) {
    const item = script.legacy.expressions.follow(owner, subscripts.slice(-1), frame);
    return Number(isContainer(item) && item.lock === 'locked');
  }
  const place = script.legacy.places.resolve(syntax, frame);
  if (place.kind === 'items' || place.kind === 'bytes') throw rangeNotAllowed();
  if (place.kind === 'byte' || place.kind === 'member') return 0;
  const holder =
    place.kind === 'variable'
      ? script.variables.holder(place, frame)
      : place.kind === 'entry'
        ? place.dict
        : undefined;
  const [value, lock] =
    place.kind === 'item'
      ? [place.list.items[place.index], place.list.itemLocks?.[place.index]]
      : [holder?.get(place.key), holder?.itemLocks?.get(place.key)];
  if (value === undefined && place.kind === 'entry') throw noSuchKey(place.key);
  if (value === undefined) return -1;
  return Number(
    lock === 'locked' || lock === 'name' || (isContainer(value) && value.lock === 'locked'),
  );
}

export const islocked = defineFunction({
  name: 'islocked',
  params: [arg.string],
  returns: types.numberBool,
  onError: -1,
  run([text], context) {
    const { script } = context;
    if (text === '' && script.stack.top.isVim9) return -1;
    const own = script.stack.top.isVim9 ? script.vim9?.isLocked?.(text) : undefined;
    if (own !== undefined) return Number(own);
    const parser = new ExpressionParser(text, 0, 1);
    const place = parsePlace(parser);
    if (!place) throw invalidArgumentText(text);
    if (parser.at < text.length) throw trailingCharacters(parser.rest);
    return isLocked(place, context);
  },
});

/** Vim9 script has no `:k`, and wants the ends of blocks in full. */
const NOT_IN_VIM9 = /^(?:k|en(?:di?)?)$/;

export const fullcommand = defineFunction({
  name: 'fullcommand',
  params: [arg.string, optional(arg.bool)],
  returns: types.string,
  run([text, isVim9], { script }) {
    const { end } = parseRange(text, skipColons(text, 0));
    const isNew = isVim9 ?? script.stack.top.isVim9;
    const { entry, end: nameEnd } = script.commands.table.read(text, end, isNew);
    const isGone = isNew && NOT_IN_VIM9.test(text.slice(end, nameEnd));
    return isGone ? '' : (entry?.name ?? '');
  },
});
