// `:help sign-functions-details`, and how signs follow the text and are drawn.
import { bufferDetails, requireBuffer } from '../../../core/buffers';
import { displayOf, type Stroke } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import { type LineShift, shiftedLine, type TextBuffer, type Window } from '../../../core/model';
import { defineFunction, defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { lineArgument } from '../../../core/places';
import { VimError } from '../../../foundations/basics';
import { dictRequired, invalidArgument } from '../../../foundations/errors';
import { type Bytes, type LineRange, toUtf16 } from '../../../foundations/text';
import {
  arg,
  Dict,
  List,
  numberIn,
  optional,
  strict,
  toText,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import { styleOf } from '../syntax';
import {
  ATTRIBUTE_KEYS,
  defineSign,
  jumpToSign,
  nameOf,
  placedSigns,
  placeSign,
  type SignFilter,
  signName,
  signsIn,
  signTypes,
  typeNamed,
  unplaceSigns,
} from './store';

const NO_OPTIONS = new Dict();
const options = optional(strict(arg.dict));
const numberOrList = ([first]: readonly Type[]): Type =>
  first?.kind === 'list' ? types.list(types.number) : types.number;

/** An item that fails gives -1, and the others are still done. */
function each(list: List, { messages }: Needs<'messages'>, work: (item: Value) => number): List {
  return new List(
    list.items.map((item) => {
      try {
        return work(item);
      } catch (error) {
        if (!(error instanceof VimError)) throw error;
        messages.report(error);
        return -1;
      }
    }),
  );
}

function asDict(item: Value): Dict {
  if (item instanceof Dict) return item;
  throw dictRequired();
}

function define(context: Needs<'state'>, name: Bytes, dict: Dict): number {
  if (name === '') return -1;
  const given = ATTRIBUTE_KEYS.filter((key) => dict.has(key)).map((key) => [
    key,
    toText(dict.get(key) as Value),
  ]);
  defineSign(context, name, Object.fromEntries(given));
  return 0;
}

export const signDefine = defineFunction({
  name: 'sign_define',
  params: [arg.oneOf('string', 'list'), options],
  returns: types.any,
  onError: -1,
  run([named, dict], context) {
    if (!(named instanceof List) || dict) return define(context, toText(named), dict ?? NO_OPTIONS);
    return each(named, context, (item) =>
      define(context, toText(asDict(item).get('name') ?? ''), asDict(item)),
    );
  },
});

export const signUndefine = defineFunction({
  name: 'sign_undefine',
  params: [optional(arg.oneOf('string', 'list<string>'))],
  returns: numberOrList,
  onError: -1,
  run([named], context) {
    const remove = (name: Value): number =>
      Number(signTypes(context).delete(typeNamed(context, toText(name)).name)) - 1;
    if (named === undefined) return signTypes(context).clear();
    return named instanceof List ? each(named, context, remove) : remove(named);
  },
});

export const signGetdefined = defineFunction({
  name: 'sign_getdefined',
  params: [optional(arg.string)],
  returns: types.list(types.dict(types.any)),
  run([wanted], context) {
    const found = [...signTypes(context).values()].filter(
      ({ name }) => name === signName(wanted ?? name),
    );
    return new List(
      found.map(({ name, attributes }) =>
        Dict.of({
          name,
          ...attributes,
          priority: attributes.priority && Number(attributes.priority),
        }),
      ),
    );
  },
});

function place(
  context: Editor,
  id: number,
  group: Bytes,
  name: Bytes,
  which: Value,
  dict: Dict,
): number {
  if (id < 0) throw invalidArgument();
  const buffer = requireBuffer(context, which);
  const given = dict.get('lnum');
  const line = given === undefined ? undefined : lineArgument(context, given);
  if (line !== undefined && line <= 0) throw invalidArgument();
  return placeSign(context, buffer, {
    id,
    group,
    name,
    line,
    priority: numberIn(dict, 'priority'),
  });
}

export const signPlace = defineFunction({
  name: 'sign_place',
  params: [arg.number, arg.string, arg.string, arg.buffer, options],
  returns: types.number,
  onError: -1,
  run: ([id, group, name, which, dict = NO_OPTIONS], context) =>
    place(context, id, group, name, which, dict),
});

export const signPlacelist = defineFunction({
  name: 'sign_placelist',
  params: [strict(arg.list)],
  returns: types.list(types.number),
  run: ([list], context) =>
    each(list, context, (item) => {
      const dict = asDict(item);
      const [name, which] = [dict.get('name'), dict.get('buffer')];
      if (name === undefined || which === undefined) return -1;
      return place(
        context,
        numberIn(dict, 'id') ?? 0,
        toText(dict.get('group') ?? ''),
        toText(name),
        which,
        dict,
      );
    }),
});

function unplace(context: Editor, group: Bytes, dict: Dict): number {
  const which = dict.get('buffer');
  const id = numberIn(dict, 'id');
  if (id !== undefined && id <= 0) throw invalidArgument();
  const count = unplaceSigns(
    context,
    which === undefined ? undefined : requireBuffer(context, which),
    { id, group },
  );
  return id !== undefined && count === 0 ? -1 : 0;
}

export const signUnplace = defineFunction({
  name: 'sign_unplace',
  params: [strict(arg.string), options],
  returns: types.number,
  onError: -1,
  run: ([group, dict = NO_OPTIONS], context) => unplace(context, group, dict),
});

export const signUnplacelist = defineFunction({
  name: 'sign_unplacelist',
  params: [strict(arg.list)],
  returns: types.list(types.number),
  run: ([list], context) =>
    each(list, context, (item) =>
      unplace(context, toText(asDict(item).get('group') ?? ''), asDict(item)),
    ),
});

function describeSigns(context: Needs<'state'>, buffer: TextBuffer, filter: SignFilter): List {
  return new List(
    signsIn(buffer, filter).map((sign) =>
      Dict.of({
        id: sign.id,
        group: sign.group,
        lnum: sign.line,
        name: nameOf(context, sign),
        priority: sign.priority,
      }),
    ),
  );
}

export const signGetplaced = defineFunction({
  name: 'sign_getplaced',
  params: [optional(arg.buffer), options],
  returns: types.list(types.dict(types.any)),
  run([which, dict = NO_OPTIONS], context) {
    const buffers =
      which === undefined
        ? context.buffers.all().filter(({ state }) => state.peek(placedSigns)?.length)
        : [requireBuffer(context, which)];
    const line = dict.has('lnum') ? lineArgument(context, dict.get('lnum') as Value) : undefined;
    const filter = { line, id: numberIn(dict, 'id'), group: toText(dict.get('group') ?? '') };
    return new List(
      buffers.map((buffer) =>
        Dict.of({ bufnr: buffer.number, signs: describeSigns(context, buffer, filter) }),
      ),
    );
  },
});

export const signJump = defineFunction({
  name: 'sign_jump',
  params: [arg.number, arg.string, arg.buffer],
  returns: types.number,
  onError: -1,
  run([id, group, which], context) {
    if (id <= 0) throw invalidArgument();
    return jumpToSign(context, requireBuffer(context, which), id, group);
  },
});

/** A sign on a deleted line stays at that line's number, so that undo finds it near its text. */
function followText(buffer: TextBuffer, shift: LineShift): void {
  for (const sign of buffer.state.peek(placedSigns) ?? []) {
    const line = shiftedLine(sign.line, shift) ?? sign.line;
    if (line <= buffer.lineCount) sign.line = line;
  }
}

function paint(
  context: Needs<'state'>,
  { buffer, options: local }: Window,
  { first, last }: LineRange,
): Stroke[] {
  if (!buffer.state.peek(placedSigns)?.length) return [];
  const signs = signsIn(buffer, { group: '*' }).filter(
    ({ line }) => line >= first && line <= Math.min(last, buffer.lineCount),
  );
  const hasColumn = local.get(opt.signcolumn) !== 'no';
  return signs.flatMap(({ line, type: { attributes } }, index) => {
    if (signs[index - 1]?.line === line) return [];
    const { text, texthl, linehl, numhl } = attributes;
    const at = { start: { line, col: 0 }, end: { line, col: 0 } };
    const mark =
      text && hasColumn
        ? [
            {
              ...at,
              style: {
                colour: styleOf(context, texthl ?? numhl ?? '').colour,
                gutterText: toUtf16(text),
              },
            },
          ]
        : [];
    return [
      ...mark,
      ...(linehl ? [{ ...at, style: { ...styleOf(context, linehl), isWholeLine: true } }] : []),
    ];
  });
}

export const wiring = defineSetUp((context) => {
  const { buffers, state } = context;
  buffers.surroundings.shifted.subscribe(({ buffer, shift }) => followText(buffer, shift));
  buffers.deleted.subscribe((buffer) => buffer.state.delete(placedSigns));
  displayOf(context).painters.push({
    layer: 'signs',
    paint: (window, lines) => paint(context, window, lines),
  });
  state.get(bufferDetails).subscribe(({ buffer, info }) => {
    if (buffer.state.peek(placedSigns)?.length)
      info.set('signs', describeSigns(context, buffer, { group: '*' }));
  });
});
