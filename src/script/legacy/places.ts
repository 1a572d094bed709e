// What the target of `:let`, `:unlet` or `:lockvar` stands for, and removing and locking it.
import { cannotDeleteVariable, invalidArgumentText, noSuchKey } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  Blob,
  cannotChangeReadOnly,
  cannotModifyTuple,
  cannotSliceDict,
  cannotSliceTuple,
  checkLock,
  Dict,
  isContainer,
  itemIndex,
  kindName,
  List,
  lockItem,
  lockValue,
  noSuchByte,
  Opaque,
  spliceList,
  targetRange,
  toIndex,
  toText,
  type Value,
  valueAt,
} from '../../foundations/values';
import type { PlaceSyntax, Subscript, Target, Variable } from '../parser';
import {
  dotNotAllowed,
  type Frame,
  indexNotAllowed,
  type Legacy,
  noSuchVariable,
  type Place,
  type Places,
  removeEntry,
  type Script,
} from '../runtime';
import * as valueErrors from './errors';

function checkSubscript(holder: Value, { kind }: Subscript, text: Bytes): void {
  if (kind === 'member') {
    const hasMembers = holder instanceof Dict || (holder instanceof Opaque && holder.getMember);
    if (!hasMembers) throw dotNotAllowed(kindName(holder), text);
  } else if (!isContainer(holder)) {
    throw indexNotAllowed(kindName(holder), text);
  }
}

/** Goes through one of a target's subscripts that is not the last. */
export function stepInto(
  holder: Value,
  key: Value,
  { subscripts, text }: PlaceSyntax,
  index: number,
): Value {
  if (!(holder instanceof Dict)) checkSubscript(holder, subscripts[index], text);
  return holder instanceof Opaque
    ? (holder.getMember?.(key as Bytes) as Value)
    : valueAt(holder, key);
}

/** `holder[index]` or `holder.index` as a target. */
export function placeAt(holder: Value, index: Value, { subscripts, text }: PlaceSyntax): Place {
  checkSubscript(holder, subscripts[subscripts.length - 1], text);
  if (holder instanceof Opaque) return { kind: 'member', owner: holder, key: index as Bytes };
  if (holder instanceof Dict) return { kind: 'entry', dict: holder, key: toText(index) };
  if (holder instanceof List) {
    const at = toIndex(index);
    return {
      kind: 'item',
      list: holder,
      index: itemIndex(holder, at < -holder.items.length ? 0 : at),
    };
  }
  if (holder instanceof Blob) return { kind: 'byte', blob: holder, index: toIndex(index) };
  valueAt(holder, index);
  throw cannotModifyTuple();
}

export class PlaceResolver implements Places {
  constructor(
    private readonly script: Script,
    private readonly legacy: Legacy,
  ) {}

  resolve(syntax: PlaceSyntax, frame: Frame): Place {
    const { expressions } = this.legacy;
    const { subscripts } = syntax;
    const variable = expressions.variable(syntax.name, frame);
    if (subscripts.length === 0) return variable;
    let holder = this.script.variables.read(variable, frame);
    for (let index = 0; ; index++) {
      const subscript = subscripts[index];
      const isLast = index === subscripts.length - 1;
      checkSubscript(holder, subscript, syntax.text);
      if (subscript.kind === 'slice') {
        if (!isLast) throw valueErrors.sliceMustComeLast();
        return this.slice(holder, subscript, frame);
      }
      const key =
        subscript.kind === 'index' ? expressions.evaluate(subscript.index, frame) : subscript.key;
      if (isLast) return placeAt(holder, key, syntax);
      holder = stepInto(holder, key, syntax, index);
    }
  }

  remove(target: Target, isOptional: boolean, frame: Frame): void {
    const { variables, context } = this.script;
    if (target.kind === 'environment') return void context.environment.delete(target.name);
    if (target.kind !== 'place') throw invalidArgumentText(target.name);
    const isMissing = (): boolean =>
      variables.peek(this.legacy.expressions.variable(target.name, frame), frame) === undefined;
    if (isOptional && target.subscripts.length > 0 && isMissing()) return;
    const place = this.resolve(target, frame);
    const { text } = target;
    if (place.kind === 'variable') {
      const holder = variables.holder(place, frame);
      if (holder?.has(place.key)) removeEntry(holder, place.key, place.name);
      else if (!isOptional) throw noSuchVariable(place.name);
    } else if (place.kind === 'entry') {
      if (place.dict.has(place.key)) removeEntry(place.dict, place.key, text);
      else if (!isOptional) throw noSuchKey(place.key);
    } else if (place.kind === 'item' || place.kind === 'items') {
      const [start, end] = boundsOf(place);
      checkLock(place.list.lock, text);
      spliceList(place.list, start, end - start);
    } else if (place.kind === 'byte' || place.kind === 'bytes') removeBytes(place, text);
    else throw cannotDeleteVariable(text);
  }

  lock(target: Target, isLocked: boolean, depth: number, frame: Frame): void {
    if (target.kind !== 'place') throw valueErrors.cannotLockVariable(`$${target.name}`);
    const place = this.resolve(target, frame);
    if (place.kind === 'variable') this.lockVariable(place, isLocked, depth, frame);
    else if (place.kind === 'member') place.owner.setLock?.(isLocked, depth, place.key);
    else if (place.kind === 'entry') {
      if (!place.dict.has(place.key)) throw noSuchKey(place.key);
      if (place.dict.itemLocks?.get(place.key) === 'readOnly')
        throw cannotChangeReadOnly(target.text);
      if (depth !== 0) lockItem(place.dict, place.key, isLocked, depth);
    } else if ((place.kind === 'item' || place.kind === 'items') && depth !== 0) {
      const [start, end] = boundsOf(place);
      for (let at = start; at < end; at++) lockItem(place.list, at, isLocked, depth);
    }
  }

  lockVariable(variable: Variable, isLocked: boolean, depth: number, frame: Frame): void {
    const { key, name, scope } = variable;
    const holder = this.script.variables.holder(variable, frame);
    if (key === '' && holder && scope !== 'v' && scope !== 'a')
      return lockValue(holder, isLocked, depth);
    if (key === '') throw valueErrors.cannotLockVariable(name);
    if (!holder?.has(key)) return;
    const isFixed = scope === 'v' || holder.itemLocks?.get(key) === 'readOnly';
    const value = holder.get(key);
    if (isFixed && !(value instanceof List || value instanceof Dict))
      throw valueErrors.cannotLockVariable(name);
    lockItem(holder, key, isLocked, depth);
  }

  private slice(holder: Value, subscript: Subscript & { kind: 'slice' }, frame: Frame): Place {
    const { expressions } = this.legacy;
    if (holder instanceof Dict) throw cannotSliceDict();
    const [first, last] = [subscript.first, subscript.last].map(
      (bound) => bound && toIndex(expressions.evaluate(bound, frame)),
    );
    if (holder instanceof Blob) return { kind: 'bytes', blob: holder, first, last };
    if (!(holder instanceof List)) throw cannotSliceTuple();
    return { kind: 'items', list: holder, range: targetRange(holder, first, last) };
  }
}

function boundsOf(place: Place & { kind: 'item' | 'items' }): [start: number, end: number] {
  if (place.kind === 'item') return [place.index, place.index + 1];
  const { length } = place.list.items;
  return [place.range[0], Math.min((place.range[1] ?? length) + 1, length)];
}

function removeBytes(place: Place & { kind: 'byte' | 'bytes' }, text: Bytes): void {
  const { blob } = place;
  const { length } = blob.bytes;
  const first = place.kind === 'byte' ? place.index : (place.first ?? 0);
  const last = place.kind === 'byte' ? first : (place.last ?? length - 1);
  if (first < 0 || first >= length) throw noSuchByte(first);
  if (last < first || last >= length) throw noSuchByte(last);
  checkLock(blob.lock, text);
  blob.bytes = blob.bytes.filter((_, index) => index < first || index > last);
}
