// getreg(), setreg() and their kin, and `:registers`.
import { printable } from '../../../core/display';
import {
  contentText,
  isAppending,
  isComputedRegister,
  isRegister,
  type Needs,
  readRegister,
  registerType,
  setRegisterText,
  writeRegister,
} from '../../../core/editor';
import type { RegisterContent } from '../../../core/model';
import { defineCommand, defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { invalidValueFor, tooManyArguments } from '../../../foundations/errors';
import { asciiLower, type Bytes, splitChars, textCells } from '../../../foundations/text';
import {
  arg,
  Dict,
  isTrue,
  List,
  optional,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { literalUpToBar } from '../../../script/parser';
import { registerNameTooLong, registerTakesOneLine } from './errors';
import { contentOf, type Shape, shapeIn } from './shapes';

function nameOf(
  { vimVariables, evaluator }: Needs<'evaluator' | 'vimVariables'>,
  given: Bytes | undefined,
): Bytes {
  if (given !== undefined && given.length > 1 && evaluator.origin.isVim9)
    throw registerNameTooLong(given);
  const name = (given ?? toText(vimVariables.get('register') ?? ''))[0] ?? '"';
  return name === '@' ? '"' : name;
}

/** The expression register as its source, without evaluating it. */
function storedContent(
  editor: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  name: Bytes,
): RegisterContent | undefined {
  if (name !== '=') return readRegister(editor, name);
  const { expression } = editor.registers;
  return expression === undefined ? undefined : { kind: 'charwise', lines: [expression] };
}

export const getreg = defineFunction({
  name: 'getreg',
  params: [optional(arg.string), optional(arg.bool), optional(arg.bool)],
  returns: (args) => (args.length > 2 ? types.any : types.string),
  onError: '',
  run([given, wantsSource, wantsList], context) {
    const name = nameOf(context, given);
    const content = (wantsSource ? storedContent : readRegister)(context, name);
    if (wantsList && name === '=' && content) return new List([contentText(content)]);
    if (wantsList) return new List([...(content?.lines ?? [])]);
    return content ? contentText(content) : '';
  },
});

export const getregtype = defineFunction({
  name: 'getregtype',
  params: [optional(arg.string)],
  returns: types.string,
  run([given], context) {
    const name = nameOf(context, given);
    return isComputedRegister(name) ? 'v' : registerType(readRegister(context, name));
  },
});

export const getreginfo = defineFunction({
  name: 'getreginfo',
  params: [optional(arg.string)],
  returns: types.dict(types.any),
  run([given], context) {
    const name = nameOf(context, given);
    const content = isRegister(name) ? storedContent(context, name) : undefined;
    if (!content) return new Dict();
    const { unnamed } = context.registers;
    const place = name === '"' ? { points_to: unnamed ?? '"' } : { isunnamed: name === unnamed };
    return Dict.of({
      regcontents: new List([...content.lines]),
      regtype: registerType(content),
      ...place,
    });
  },
});

function store(
  editor: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  name: Bytes,
  value: Value,
  shape: Shape,
  appends: boolean,
): void {
  if (!'/=#'.includes(name)) {
    const content = contentOf(value, shape);
    // The items of a List are lines of their own, also behind text that ends in no line break.
    const opensLine =
      appends && value instanceof List && readRegister(editor, name)?.kind === 'charwise';
    const added = content && opensLine ? { ...content, lines: ['', ...content.lines] } : content;
    return writeRegister(editor, name, added, appends);
  }
  const lines = value instanceof List ? value.items : [value];
  if (lines.length > 1 && name !== '#') throw registerTakesOneLine();
  setRegisterText(editor, name, toText(lines[0] ?? ''), appends);
}

export const setreg = defineFunction({
  name: 'setreg',
  params: [arg.string, arg.any, optional(arg.string)],
  returns: types.numberBool,
  methodArgument: 2,
  onError: 1,
  run([given, value, flags], context) {
    let name = nameOf(context, given);
    const info = value instanceof Dict ? value : undefined;
    if (info?.size === 0) return store(context, name, new List(), {}, false);
    const type = info?.get('regtype');
    if (type !== undefined && !/^([cvlV]|[b\x16]\d*)$/.test(toText(type)))
      throw invalidValueFor('value');
    const pointsTo = name === '"' ? toText(info?.get('points_to') ?? '')[0] : undefined;
    const becomesUnnamed =
      pointsTo !== undefined ||
      /[u"]/.test(flags ?? '') ||
      (name !== '"' && isTrue(info?.get('isunnamed') ?? 0));
    if (flags !== undefined && type !== undefined) throw tooManyArguments('setreg');
    name = pointsTo ?? name;
    const text = info ? info.get('regcontents') : value;
    const appends = isAppending(name) || /a/i.test(flags ?? '');
    if (text !== undefined)
      store(context, name, text, shapeIn(flags ?? toText(type ?? '')), appends);
    if (becomesUnnamed && !isComputedRegister(name))
      context.registers.unnamed = name === '"' ? '0' : asciiLower(name);
  },
});

function shownText(editor: Needs<'options'>, content: RegisterContent): Bytes {
  let room = editor.options.get(opt.columns) - 11;
  let shown = '';
  for (const char of splitChars(contentText(content).slice(0, room * 8))) {
    const piece = printable(editor, char === '\n' ? '^J' : char);
    if ((room -= textCells(piece)) < 0) break;
    shown += piece;
  }
  return shown;
}

export const listRegisters = defineCommand({
  name: 'reg[isters]',
  aliases: ['di[splay]'],
  argument: literalUpToBar,
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  run({ argument }, context) {
    const { messages, registers } = context;
    messages.list('Type Name Content');
    for (const name of '"0123456789abcdefghijklmnopqrstuvwxyz-*+.:%#/=') {
      if ((argument !== '' && !argument.includes(name)) || (name === '"' && !registers.unnamed))
        continue;
      const isSystems = '*+'.includes(name) && !registers.clipboardProvider;
      const content = isSystems ? registers.get(name) : storedContent(context, name);
      if (!content || content.lines.every((line) => messages.isFiltered(line))) continue;
      messages.list(`  ${content.kind[0]}  "${name}   ${shownText(context, content)}`);
    }
  },
});
