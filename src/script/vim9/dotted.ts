// `value.name` where only run time tells whether the value is a Dictionary, an object or a class.
import { dictRequired, trailingCharacters } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { Dict, entryAt, Funcref, kindName, type Type, type Value } from '../../foundations/values';
import { dotNotAllowed } from '../runtime';
import type { Use } from './classes/access';
import { hasMembers, readMember, refuseLock, writeMember } from './classes/members';
import { classOf, NULL_CLASS, TypeAlias } from './classes/model';
import { cannotIndexKind, incompleteType } from './errors/types';
import { usable } from './operations/conversions';
import { type Locking, lockItemOf, type Site, storeItem } from './operations/stores';
import type { Runtime } from './runtime';

export interface Dot extends Site {
  readonly name: Bytes;
  readonly use: Use;
  readonly typeArgs?: readonly Type[];
}

/** An alias of a class stands for the class. */
const unaliased = (value: Value): Value =>
  value instanceof TypeAlias ? (classOf(value.target) ?? value) : value;

export function readDotted(runtime: Runtime, base: Value, dot: Dot): Value {
  if (base instanceof Dict) {
    const value = base.get(dot.name) ?? entryAt(base, dot.name);
    return value instanceof Funcref ? runtime.script.functions.bind(value, base) : value;
  }
  const owner = unaliased(base);
  if (owner === NULL_CLASS && dot.level === 'script') throw incompleteType();
  if (hasMembers(owner)) return readMember(owner, dot.name, dot.use, dot.typeArgs);
  usable(owner);
  throw dot.level === 'def' ? dictRequired() : trailingCharacters(dot.text);
}

export function writeDotted(base: Value, value: Value, dot: Dot): void {
  if (base instanceof Dict) return storeItem(base, dot.name, value, dot);
  const owner = unaliased(base);
  if (hasMembers(owner)) return writeMember(owner, dot.name, value, dot.use);
  throw dot.level === 'def'
    ? cannotIndexKind(kindName(base))
    : dotNotAllowed(kindName(base), dot.text);
}

export function lockDotted(base: Value, locking: Locking, dot: Dot): void {
  const owner = unaliased(base);
  if (hasMembers(owner)) refuseLock(owner, dot.name, dot.text, dot.use);
  if (!(base instanceof Dict)) throw dotNotAllowed(kindName(base), dot.text);
  lockItemOf(base, dot.name, locking, dot);
}
