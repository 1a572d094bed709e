// Expressions in a compiled function.
import {
  Blob,
  commonType,
  isOpen,
  List,
  matchType,
  Tuple,
  type Type,
  types,
} from '../../../foundations/values';
import { duplicateKey } from '../../parser';
import type { Expression, ExpressionOf, Invalid } from '../../vim9Parser';
import { cannotConvertToString } from '../errors/types';
import { concatenate } from '../operations/arithmetic';
import { cast, interpolated } from '../operations/conversions';
import { dictOf } from '../operations/subscripts';
import { sigilPlace } from '../places';
import { resolveType } from '../resolveType';
import { compileCall } from './calls';
import { asText, constantTerm, notAType, requireType } from './checks';
import { compileLambda } from './functions';
import { compileIndex, compileSlice, resolveMember } from './members';
import { asTerm, resolveName } from './names';
import {
  binary,
  compileComparison,
  compileLogical,
  compileTernary,
  compileUnary,
} from './operators';
import { arrayOf, type Term, type Unit } from './unit';

export function compileExpression(unit: Unit, node: Expression): Term {
  switch (node.kind) {
    case 'literal':
      return constantTerm(unit, node.value);
    case 'name':
      unit.at(node.line);
      return asTerm(unit, resolveName(unit, node));
    case 'member':
      return asTerm(unit, resolveMember(unit, node));
    case 'call':
      return compileCall(unit, node);
    case 'binary': {
      const [left, right] = [unit.expression(node.left), unit.expression(node.right)];
      unit.at(node.line);
      return binary(unit, node.operator, left, right);
    }
    case 'compare':
      return compileComparison(unit, node);
    case 'logical':
      return compileLogical(unit, node);
    case 'ternary':
      return compileTernary(unit, node);
    case 'unary':
      return compileUnary(unit, node);
    case 'index':
      return compileIndex(unit, node);
    case 'slice':
      return compileSlice(unit, node);
    case 'lambda':
      return compileLambda(unit, node);
    case 'invalid':
      return fail(unit, node);
    default:
      return compileOperand(unit, node);
  }
}

function compileOperand(unit: Unit, node: Expression): Term {
  switch (node.kind) {
    case 'blob':
      return {
        js: `new ${unit.constant(Blob)}(${unit.constant(node.bytes)}.slice())`,
        type: types.blob,
      };
    case 'list': {
      const items = node.items.map((item) => notAType(unit.expression(item)));
      return container(
        'list',
        `new ${unit.constant(List)}(${arrayOf(items.map(({ js }) => js))})`,
        items,
      );
    }
    case 'tuple': {
      const items = node.items.map((item) => notAType(unit.expression(item)));
      const type: Type =
        items.length > 0
          ? { kind: 'tuple', items: items.map((item) => item.type) }
          : types.emptyTuple;
      return {
        js: `new ${unit.constant(Tuple)}(${arrayOf(items.map(({ js }) => js))})`,
        type,
        isLoose: true,
      };
    }
    case 'dict':
      return compileDict(unit, node);
    case 'interpolation':
      return compileInterpolation(unit, node.items);
    case 'cast': {
      const type = resolveType(node.type, unit.scope);
      const operand = unit.expression(node.operand);
      if (isOpen(operand.type))
        return { js: unit.apply(cast, operand.js, unit.constant(type)), type };
      const isDowncast = type.kind === 'object' && matchType(operand.type, type) === 'yes';
      const term = requireType(unit, isDowncast ? { ...operand, type: types.any } : operand, type);
      return { js: term.js, type: type.kind === 'any' ? term.type : type };
    }
    default: {
      const { kind, name, line } = node as ExpressionOf<'option'>;
      unit.at(line);
      const place = sigilPlace(unit.runtime, { kind, name });
      return { js: unit.send(place, 'read'), type: place.type };
    }
  }
}

export function fail(unit: Unit, { before, line, error }: Invalid): never {
  for (const part of before) unit.expression(part);
  unit.at(line);
  throw error;
}

function container(kind: 'list' | 'dict', js: string, items: readonly Term[]): Term {
  const item = items.map(({ type }) => type).reduce(commonType, types.unknown);
  const isMixed =
    items.some((term) => term.isMixed) ||
    (item === types.any && items.every((term) => term.constant !== undefined));
  return { js, type: types[kind](item), isLoose: true, isMixed };
}

function compileDict(unit: Unit, { entries }: ExpressionOf<'dict'>): Term {
  const seen = new Set<unknown>();
  const terms = entries.map(([written, value]) => {
    const key = asText(unit, unit.expression(written));
    unit.at(written.line);
    if (typeof key.constant === 'string' && seen.has(key.constant))
      throw duplicateKey(key.constant);
    seen.add(key.constant);
    return [key, notAType(unit.expression(value))];
  });
  const values = terms.map(([, value]) => value);
  return container('dict', unit.apply(dictOf, arrayOf(terms.flat().map(({ js }) => js))), values);
}

function compileInterpolation(unit: Unit, items: readonly Expression[]): Term {
  const parts = items.map((item) => {
    const term = unit.expression(item);
    const isContainer = /^(?:list|dict|tuple|any|unknown)$/.test(term.type.kind);
    if (term.type.kind === 'void') throw cannotConvertToString('void');
    return isContainer ? unit.apply(interpolated, term.js, "'def'") : asText(unit, term).js;
  });
  const js = parts.reduce((text, part) => unit.apply(concatenate, text, part), unit.constant(''));
  return { js, type: types.string };
}
