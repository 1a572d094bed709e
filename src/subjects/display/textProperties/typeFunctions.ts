// The `prop_type_` functions.
import { requireBuffer } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { type Context, defineFunction } from '../../../core/modes';
import { invalidArgumentText } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  Dict,
  List,
  numberIn,
  optional,
  param,
  toText,
  types,
} from '../../../foundations/values';
import { groupsOf } from '../syntax';
import * as errors from './errors';
import { type PropertyType, propertyTypes } from './types';

const FLAGS = {
  combine: 'combines',
  override: 'overrides',
  start_incl: 'includesStart',
  end_incl: 'includesEnd',
} as const;

const typeName = param<Bytes>(['string'], (value) => {
  if (value === '') throw invalidArgumentText('""');
  return toText(value);
});

function bufferIn(context: Editor, props: Dict | undefined): TextBuffer | undefined {
  const which = props?.get('bufnr');
  return which === undefined || which === 0 ? undefined : requireBuffer(context, which);
}

const tableFor = (context: Context, props: Dict | undefined): Map<Bytes, PropertyType> =>
  (bufferIn(context, props) ?? context).state.get(propertyTypes);

function configure(context: Needs<'state'>, type: PropertyType, props: Dict): PropertyType {
  const group = props.get('highlight');
  if (group !== undefined) {
    type.highlight = groupsOf(context).find(toText(group))?.name;
    if (!type.highlight) throw errors.unknownHighlightGroup(toText(group));
  }
  type.priority = numberIn(props, 'priority') ?? type.priority;
  for (const [key, field] of Object.entries(FLAGS))
    type[field] = Boolean(numberIn(props, key) ?? type[field]);
  return type;
}

export const propTypeAdd = defineFunction({
  name: 'prop_type_add',
  params: [typeName, arg.dict],
  returns: types.void,
  run([name, props], context) {
    const table = tableFor(context, props);
    if (table.has(name)) throw errors.propertyTypeExists(name);
    const bufferNumber = bufferIn(context, props)?.number ?? 0;
    const usual = {
      priority: 0,
      combines: true,
      overrides: false,
      includesStart: false,
      includesEnd: false,
    };
    const type = { name, bufferNumber, ...usual };
    table.set(name, type);
    configure(context, type, props);
  },
});

export const propTypeChange = defineFunction({
  name: 'prop_type_change',
  params: [typeName, arg.dict],
  returns: types.void,
  run([name, props], context) {
    const type = tableFor(context, props).get(name);
    if (!type) throw errors.noSuchPropertyType(name);
    configure(context, type, props);
  },
});

export const propTypeDelete = defineFunction({
  name: 'prop_type_delete',
  params: [typeName, optional(arg.dict)],
  returns: types.void,
  run([name, props], context) {
    const table = tableFor(context, props);
    Object.assign(table.get(name) ?? {}, { isDeleted: true });
    table.delete(name);
  },
});

export const propTypeGet = defineFunction({
  name: 'prop_type_get',
  params: [typeName, optional(arg.oneOf('dict'))],
  returns: types.dict(types.any),
  run([name, props], context) {
    const type = tableFor(
      context,
      props === undefined ? undefined : arg.dict.convert(props, 2),
    ).get(name);
    if (!type) return new Dict();
    return Dict.of({
      highlight: type.highlight,
      priority: type.priority,
      combine: Number(type.combines),
      start_incl: Number(type.includesStart),
      end_incl: Number(type.includesEnd),
      bufnr: type.bufferNumber || undefined,
    });
  },
});

export const propTypeList = defineFunction({
  name: 'prop_type_list',
  params: [optional(arg.dict)],
  returns: types.list(types.string),
  run: ([props], context) => new List([...tableFor(context, props).keys()]),
});
