// What `:let`, `:const` and `:for` do to their targets.
import { isRegister, registerText, setRegisterText } from '../../core/editor';
import { assignOption } from '../../core/options';
import { findOption, unknownOptionName } from '../../core/optionTable';
import {
  cannotLock,
  dictNotSet,
  invalidRegister,
  listRequired,
  noSuchKey,
  notInSandbox,
  tupleRequired,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  ARITHMETIC,
  type ArithmeticOperator,
  assignBlobRange,
  assignByte,
  assignListRange,
  Blob,
  checkItem,
  checkLock,
  combine,
  Dict,
  Funcref,
  isContainer,
  List,
  sliceNeedsList,
  toText,
  Tuple,
  type Value,
  wrongVariableType,
} from '../../foundations/values';
import type {
  Assignment,
  Expression,
  OptionName,
  PlaceSyntax,
  Target,
  Unpacking,
  Variable,
} from '../parser';
import {
  type Assignments,
  blobNotSet,
  cannotModifyExisting,
  fewerTargetsThanItems,
  fewerTargetsThanTupleItems,
  type Frame,
  type Legacy,
  listOrTupleRequired,
  moreTargetsThanItems,
  moreTargetsThanTupleItems,
  type Place,
  type Script,
  storeEntry,
} from '../runtime';
import { lockConstant } from './constants';
import { placeAt } from './places';

type Operator = ArithmeticOperator | undefined;

const UNLOCKABLE = {
  option: 'an option',
  environment: 'an environment variable',
  register: 'a register',
};

/** The values for the targets of `[a, b; rest]`. */
export function unpack({ targets, hasRest }: Unpacking, value: Value): readonly Value[] {
  if (!(value instanceof List || value instanceof Tuple)) throw listOrTupleRequired();
  const { items } = value;
  const isList = value instanceof List;
  if (value.isNull) throw isList ? listRequired() : tupleRequired();
  const count = hasRest ? targets.length - 1 : targets.length;
  if (items.length < count) throw isList ? moreTargetsThanItems() : moreTargetsThanTupleItems();
  if (hasRest) return [...items.slice(0, count), new (isList ? List : Tuple)(items.slice(count))];
  if (items.length > count) throw isList ? fewerTargetsThanItems() : fewerTargetsThanTupleItems();
  return items.slice();
}

export class Assigner implements Assignments {
  constructor(
    private readonly script: Script,
    private readonly legacy: Legacy,
  ) {}

  run({ target, operator, value: node, isConst }: Assignment, frame: Frame): void {
    const value = this.legacy.expressions.evaluate(node, frame);
    if (!isConst) return this.assign(target, value, operator, frame);
    if (target.kind !== 'unpack') return this.declareConstant(target, value, node, operator, frame);
    unpack(target, value).forEach((item, index) =>
      this.declareConstant(target.targets[index], item, undefined, operator, frame),
    );
  }

  assign(target: Target | Unpacking, value: Value, operator: Operator, frame: Frame): void {
    switch (target.kind) {
      case 'place':
        return this.toPlace(
          this.legacy.places.resolve(target, frame),
          value,
          operator,
          target.text,
          frame,
        );
      case 'unpack':
        return unpack(target, value).forEach((item, index) =>
          this.assign(target.targets[index], item, operator, frame),
        );
      case 'option':
        return this.toOption(target, value, operator);
      default:
        return this.toText(target.kind, target.name, value, operator);
    }
  }

  toVariable(variable: Variable, value: Value, operator: Operator, frame: Frame): void {
    const { variables } = this.script;
    if (!operator) return variables.write(variable, value, frame);
    const old = variables.read(variable, frame);
    if (isContainer(old))
      checkLock(variables.holder(variable, frame)?.itemLocks?.get(variable.key), variable.name);
    variables.write(variable, combine(operator, old, value, variable.name), frame);
  }

  /** `holder[key]`, which is where the subscripts of `target` have led. */
  inside(
    holder: Value,
    key: Value,
    value: Value,
    operator: Operator,
    target: PlaceSyntax,
    frame: Frame,
  ): void {
    const isEntry = holder instanceof Dict && typeof key === 'string' && !holder.isNull;
    const old = isEntry && operator && !holder.itemLocks ? holder.get(key) : undefined;
    if (isEntry && operator && old !== undefined)
      storeEntry(
        holder,
        key,
        combine(operator, old, value, target.text),
        holder.rules ? key : target.text,
      );
    else if (isEntry && !operator) storeEntry(holder, key, value, holder.rules ? key : target.text);
    else this.toPlace(placeAt(holder, key, target), value, operator, target.text, frame);
  }

  toPlace(place: Place, value: Value, operator: Operator, text: Bytes, frame: Frame): void {
    const combined = (old: Value): Value =>
      operator ? combine(operator, old, value, text) : value;
    switch (place.kind) {
      case 'variable':
        return this.toVariable(place, value, operator, frame);
      case 'entry': {
        const { dict, key } = place;
        if (dict.isNull) throw dictNotSet();
        if (operator && !dict.has(key)) throw noSuchKey(key);
        if (operator) checkLock(dict.itemLocks?.get(key), text);
        return storeEntry(dict, key, combined(dict.get(key) as Value), dict.rules ? key : text);
      }
      case 'item': {
        const { list, index } = place;
        checkLock(list.itemLocks?.[index], text);
        list.items[index] = checkItem(list, combined(list.items[index]));
        return;
      }
      case 'items':
        if (!(value instanceof List)) throw sliceNeedsList();
        return assignListRange(place.list, place.range, value.items.slice(), operator, text);
      case 'member':
        return place.owner.setMember?.(
          place.key,
          operator ? combined(place.owner.getMember?.(place.key) as Value) : value,
        );
      default:
        if (operator) throw wrongVariableType(operator);
        if (place.blob.isNull) throw blobNotSet();
        checkLock(place.blob.lock, text);
        if (place.kind === 'byte') return assignByte(place.blob, place.index, value);
        if (!(value instanceof Blob)) throw sliceNeedsList();
        return assignBlobRange(place.blob, place.first, place.last, value);
    }
  }

  private toOption(target: OptionName, value: Value, operator: Operator): void {
    const { context, functions } = this.script;
    const { name, scope } = target;
    if (!findOption(name) && !name.startsWith('t_')) throw unknownOptionName(name);
    let result = findOption(name) ? value : toText(value);
    if (operator) {
      const old = this.legacy.expressions.option(target);
      if ((operator === '.') !== (typeof old === 'string')) throw wrongVariableType(operator);
      result = ARITHMETIC[operator](old, value);
    }
    if (result instanceof Funcref) functions.pin(result);
    assignOption(context, name, result, scope);
  }

  private toText(
    kind: 'environment' | 'register',
    name: Bytes,
    value: Value,
    operator: Operator,
  ): void {
    const { context } = this.script;
    if (operator && operator !== '.') throw wrongVariableType(operator);
    const text = toText(value);
    if (kind === 'environment') {
      if (context.command.sandboxDepth > 0) throw notInSandbox();
      const old = operator ? this.legacy.expressions.environment(name) : '';
      return void context.environment.set(name, old + text);
    }
    const register = name === '@' ? '"' : name;
    if (!isRegister(register)) throw invalidRegister(name);
    setRegisterText(context, register, (operator ? registerText(context, register) : '') + text);
  }

  private declareConstant(
    target: Target,
    value: Value,
    node: Expression | undefined,
    operator: Operator,
    frame: Frame,
  ): void {
    const { variables } = this.script;
    if (target.kind !== 'place') throw cannotLock(UNLOCKABLE[target.kind]);
    const place = this.legacy.places.resolve(target, frame);
    if (place.kind !== 'variable')
      throw cannotLock(place.kind === 'items' ? 'a range' : 'a list or dict');
    if (operator || variables.peek(place, frame) !== undefined) throw cannotModifyExisting();
    variables.write(place, value, frame);
    ((variables.holder(place, frame) as Dict).itemLocks ??= new Map()).set(place.key, 'locked');
    if (node) lockConstant(node, value);
  }
}
