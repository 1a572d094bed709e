// The `null_` values, and the value of a variable that is declared without one.
import type { Bytes } from '../../../foundations/text';
import {
  asNull,
  Blob,
  declareType,
  Dict,
  Float,
  List,
  NULL_CHANNEL,
  NULL_FUNCTION,
  NULL_JOB,
  NULL_PARTIAL,
  NULL_STRING,
  Tuple,
  type Type,
  type Value,
} from '../../../foundations/values';
import { NULL_CLASS, NULL_OBJECT } from '../classes/model';

/** A null container is made anew each time, because a variable binds it to its type. */
export const NULLS: ReadonlyMap<Bytes, () => Value> = new Map<Bytes, () => Value>([
  ['null_blob', () => asNull(new Blob())],
  ['null_channel', () => NULL_CHANNEL],
  ['null_class', () => NULL_CLASS],
  ['null_dict', () => asNull(new Dict())],
  ['null_function', () => NULL_FUNCTION],
  ['null_job', () => NULL_JOB],
  ['null_list', () => asNull(new List())],
  ['null_object', () => NULL_OBJECT],
  ['null_partial', () => NULL_PARTIAL],
  ['null_string', () => NULL_STRING],
  ['null_tuple', () => asNull(new Tuple())],
]);

const DEFAULTS: Partial<Record<Type['kind'], () => Value>> = {
  bool: () => false,
  float: () => new Float(0),
  string: () => NULL_STRING,
  blob: () => new Blob(),
  list: () => new List(),
  tuple: () => new Tuple(),
  dict: () => new Dict(),
  func: () => NULL_FUNCTION,
  job: () => NULL_JOB,
  channel: () => NULL_CHANNEL,
  object: () => NULL_OBJECT,
  special: () => null,
};

export function defaultValue(type: Type): Value {
  const make = DEFAULTS[type.kind];
  return make ? declareType(make(), type) : 0;
}
