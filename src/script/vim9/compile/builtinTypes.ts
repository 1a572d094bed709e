// Checks the arguments of a builtin function when compiling, against what its declaration accepts.
import {
  type Accepted,
  argumentMismatch,
  type FuncType,
  isOpen,
  itemTypeOf,
  matchType,
  needsStringOrFunction,
  type Type,
  typeMismatch,
  typeName,
  types,
} from '../../../foundations/values';
import { type FunctionDeclaration, invalidArgumentCount } from '../../runtime';
import { acceptedBy, kindOfAccepted, paramAt, refusalFor, TAKES_TYPES } from '../builtinArguments';
import * as errors from '../errors/types';
import { inArgument, notAType, requireType, requireValue } from './checks';
import type { Term, Unit } from './unit';

type Declaration = FunctionDeclaration<never>;

const ACCEPTED_TYPES: Partial<Record<Accepted, Type>> = {
  string: types.string,
  number: types.number,
  float: types.float,
  bool: types.bool,
  blob: types.blob,
  list: types.list(types.any),
  'list<string>': types.list(types.string),
  'list<number>': types.list(types.number),
  tuple: types.tuple,
  dict: types.dict(types.any),
  func: types.func,
  job: types.job,
  channel: types.channel,
};

/** These have the error that they would give at run time, and not E1013. */
const REFUSES_EARLY = /^(?:items|count|foreach|call|function|funcref)$/;
/** Where an error names another type than `typeToName` would. */
const WANTS_NUMBER = /^(?:cursor|setcursorcharpos|getchar|getcharstr)$/;
const MAPS = /^(?:map|mapnew|filter|foreach)$/;

/** Of all that a parameter accepts, the one that an error names. */
function typeToName(accepts: readonly Accepted[], actual: Type): Type {
  const ofSameKind = accepts.find((accepted) => kindOfAccepted(accepted) === actual.kind);
  if (ofSameKind) return ACCEPTED_TYPES[ofSameKind] ?? types.any;
  const has = (kind: string): boolean =>
    accepts.some((accepted) => kindOfAccepted(accepted) === kind);
  if (has('list') && (has('dict') || ((has('blob') || has('tuple')) && !has('number'))))
    return types.list(types.any);
  if (has('float')) return types.number;
  if (has('channel')) return types.channel;
  return has('string') ? types.string : (ACCEPTED_TYPES[accepts[0]] ?? types.any);
}

function fits(accepted: Accepted, { type, constant }: Term): boolean {
  if (accepted === 'bool' && type.kind === 'number')
    return constant === undefined || constant === 0 || constant === 1;
  const expected = ACCEPTED_TYPES[accepted];
  return expected ? matchType(expected, type) !== 'no' : accepted === type.kind;
}

/** What the type of the first argument asks of the one at `index`. */
function dependentType(
  { name }: Declaration,
  accepts: readonly Accepted[],
  first: Term,
  arg: Term,
): Type | undefined {
  const isBound = name === 'insert' || name === 'index' || (!first.isLoose && name !== 'extendnew');
  const { type } = first;
  if (accepts.includes('likeFirst'))
    return 'item' in type &&
      !isBound &&
      (name === 'extend' || arg.type.kind === type.kind || isOpen(arg.type))
      ? types[type.kind](types.any)
      : type;
  if (!accepts.includes('itemOfFirst')) return undefined;
  return type.kind === 'blob' || (type.kind === 'list' && isBound) ? itemTypeOf(type) : types.any;
}

function callbackType(name: string, first: Term): FuncType | undefined {
  const own = itemTypeOf(first.type);
  if (name === 'sort' || name === 'uniq')
    return { kind: 'func', params: [own, own], required: 0, returns: types.number };
  const item = first.isLoose && 'item' in first.type ? types.any : own;
  if (!/^(?:map|filter|foreach|indexof)$/.test(name)) return undefined;
  const key =
    first.type.kind === 'dict' ? types.string : isOpen(first.type) ? types.any : types.number;
  const keepsType = name === 'map' && (!first.isLoose || !('item' in first.type));
  const returns =
    name === 'filter' || name === 'indexof'
      ? types.bool
      : keepsType
        ? item
        : name === 'foreach'
          ? types.unknown
          : types.any;
  return { kind: 'func', params: [key, item], required: 0, returns };
}

function checkCallback(expected: FuncType, actual: FuncType, name: string): void {
  const { params, rest } = actual;
  if (
    params &&
    name !== 'sort' &&
    name !== 'uniq' &&
    !rest &&
    (params.length < 2 || (actual.required ?? 0) > 2)
  )
    throw invalidArgumentCount();
  const isLenient =
    isOpen(actual.returns) ||
    (expected.returns.kind === 'bool' && actual.returns.kind === 'number');
  const wanted = isLenient ? { ...expected, returns: types.any } : expected;
  if (matchType(wanted, actual) === 'no')
    throw argumentMismatch(2, typeName(wanted), typeName(actual));
}

export const isSkip = (name: string, index: number): boolean =>
  index === 4 && /^search(?:pair)?(?:pos)?$/.test(name);

function refuse(
  declaration: Declaration,
  accepts: readonly Accepted[],
  { type }: Term,
  index: number,
): never {
  const { name } = declaration;
  if (name === 'instanceof' && index > 0) throw errors.needsClass(index + 1);
  if (index === 1 && (MAPS.test(name) || /^(?:sort|uniq|indexof)$/.test(name)))
    throw needsStringOrFunction(2);
  const refusal =
    index === 0 && REFUSES_EARLY.test(name) ? refusalFor(name, accepts, type.kind) : undefined;
  if (refusal) throw refusal(1);
  let expected = accepts[0] === 'object' ? 'object<any>' : typeName(typeToName(accepts, type));
  if (index === 0 && WANTS_NUMBER.test(name)) expected = 'number';
  if (isSkip(name, index)) expected = 'func(...): any';
  throw argumentMismatch(index + 1, expected, typeName(type));
}

function checkArgument(
  unit: Unit,
  declaration: Declaration,
  args: readonly Term[],
  index: number,
): Term {
  const { name } = declaration;
  const [first, arg] = [args[0], args[index]];
  if (!TAKES_TYPES.test(name)) notAType(arg);
  const accepts = acceptedBy(declaration, index, first.type.kind);
  if (name === 'timer_start' && index === 1) return arg;
  if (accepts.length === 0)
    return name === 'type' && arg.type.kind === 'void' ? requireValue(arg) : arg;
  const dependent = dependentType(declaration, accepts, first, arg);
  if (dependent)
    return requireType(unit, arg, dependent, name === 'add' ? typeMismatch : inArgument(index + 1));
  const only = accepts.length === 1 ? ACCEPTED_TYPES[accepts[0]] : undefined;
  if (only)
    return requireType(
      unit,
      arg,
      only,
      name === 'add' && index === 1 ? typeMismatch : inArgument(index + 1),
    );
  const changesTuple = index === 0 && arg.type.kind === 'tuple' && /^(?:map|filter)$/.test(name);
  if (changesTuple) throw argumentMismatch(1, 'list<any>', typeName(arg.type));
  if (!isOpen(arg.type) && !accepts.some((accepted) => fits(accepted, arg)))
    refuse(declaration, accepts, arg, index);
  const callback = index === 1 && arg.type.kind === 'func' ? callbackType(name, first) : undefined;
  if (callback) checkCallback(callback, arg.type as FuncType, name);
  return arg;
}

/** Unless the result `isCertain`, the arguments need another look at run time. */
export function checkBuiltinTypes(
  unit: Unit,
  declaration: Declaration,
  args: readonly Term[],
): { operands: string[]; isCertain: boolean } {
  const checked = args.map(({ isConst, type }, index) => {
    if (isConst && paramAt(declaration, index)?.isModified)
      throw errors.modifiesConstant(index + 1, typeName(type));
    return checkArgument(unit, declaration, args, index);
  });
  const isCertain = checked.every(
    ({ type }, index) => !isOpen(type) || paramAt(declaration, index)?.accepts.length === 0,
  );
  return { operands: checked.map(({ js }) => js), isCertain };
}
