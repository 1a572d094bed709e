// From a type as written to the type that it means, and the value that a type starts out with.
import type { Bytes } from '../../foundations/text';
import { type Type, typeName, types, type Value } from '../../foundations/values';
import {
  restMustBeList,
  type TypeSyntax,
  unknownType,
  variadicTupleNeedsList,
} from '../vim9Parser';
import { type Scope, TypeAlias, VimClass } from './classes/model';
import { classNotFound } from './errors/classes';
import { itemNotExported } from './errors/names';
import { invalidDeclaredType } from './errors/types';
import { ScriptVariable } from './scriptItems';

const SIMPLE: ReadonlyMap<Bytes, Type> = new Map(
  (['any', 'void', 'bool', 'number', 'float', 'string', 'blob', 'job', 'channel'] as const).map(
    (name) => [name, types[name]],
  ),
);

/** The value of a variable of the script, or of one that `module.name` imports. */
export function findScriptValue(name: Bytes, { items, block }: Scope): Value | undefined {
  const [first, second] = name.split('.');
  if (second === undefined) return items.findDeclared(first, block)?.read();
  const module = items.imports.get(first);
  const found = module?.peek(second);
  if (!found && module?.items.findDeclared(second, module.items.top)) throw itemNotExported(second);
  return found instanceof ScriptVariable ? found.read() : undefined;
}

function resolveName(name: Bytes, text: Bytes, scope: Scope): Type {
  const known = name === text ? (SIMPLE.get(name) ?? scope.typeVariables?.get(name)) : undefined;
  if (known) return known;
  const value = name === text ? findScriptValue(name, scope) : undefined;
  if (value instanceof VimClass && !value.isNull) return value.objectType;
  if (value instanceof TypeAlias) return value.target;
  throw unknownType(text);
}

/** The type of the items in the `...list<type>` of a function or a tuple. */
export function resolveRest(syntax: TypeSyntax, scope: Scope, notAList = restMustBeList): Type {
  const type = resolveValueType(syntax, scope);
  if (type.kind !== 'list') throw notAList(typeName(type));
  return type.item;
}

export function resolveType(syntax: TypeSyntax, scope: Scope): Type {
  const inner = (part: TypeSyntax): Type => resolveValueType(part, scope);
  switch (syntax.kind) {
    case 'named':
      return resolveName(syntax.name, syntax.text, scope);
    case 'list':
    case 'dict':
      return types[syntax.kind](inner(syntax.item));
    case 'object': {
      const type = inner(syntax.item);
      if (type.kind !== 'object' && type.kind !== 'any') throw classNotFound(`<${typeName(type)}>`);
      return type.kind === 'any' ? types.object : type;
    }
    case 'tuple': {
      const items = syntax.items.map(inner);
      const rest = syntax.rest && resolveRest(syntax.rest, scope, variadicTupleNeedsList);
      return !rest && items.length === 1 && items[0] === types.any
        ? types.tuple
        : { kind: 'tuple', items, rest };
    }
    case 'func': {
      if (!syntax.params && !syntax.returns) return types.func;
      const returns = syntax.returns ? resolveType(syntax.returns, scope) : types.void;
      const rest = syntax.rest && resolveRest(syntax.rest, scope);
      return {
        kind: 'func',
        params: syntax.params?.map(inner),
        required: syntax.required,
        rest,
        returns,
      };
    }
  }
}

/** For a variable, an argument or an item, which cannot be void. */
export function resolveValueType(syntax: TypeSyntax, scope: Scope): Type {
  const type = resolveType(syntax, scope);
  if (type.kind === 'void') throw invalidDeclaredType('void');
  return type;
}
