// Calls of builtin functions in a compiled function.
import { flattenInVim9 } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { isSameType, type Type, types, type Value } from '../../../foundations/values';
import type { Builtin } from '../../runtime';
import { parseExpression } from '../../vim9Parser';
import { checkBuiltinArguments } from '../builtinArguments';
import { classOf } from '../classes/model';
import { existsCompiledNeedsLiteral } from '../errors/names';
import { checkBuiltinTypes, isSkip } from './builtinTypes';
import { SHORTCUTS } from './shortcuts';
import { arrayOf, type Term, type Unit } from './unit';

/** A call whose operands can be evaluated apart from it, as `:defer` needs. */
export interface Plan extends Omit<Term, 'js'> {
  readonly operands: string[];
  emit(operands: string[]): string;
}

/** What `has()` says of these may change while Vim runs. */
const CHANGING_FEATURES =
  /^(?:vim_starting|gui_running|ttyin|ttyout|syntax_items|clipboard_working|unnamedplus)$/i;

function foldedResult(unit: Unit, builtin: Builtin, args: readonly Term[]): Value | undefined {
  const text = args.length === 1 ? args[0].constant : undefined;
  if (builtin.name === 'exists_compiled') {
    if (typeof text !== 'string') throw existsCompiledNeedsLiteral();
    const { script } = unit.runtime;
    return unit.findLocal(text)
      ? 1
      : script.inDialect(true, () => script.functions.builtin('exists')?.run([text]));
  }
  if (typeof text !== 'string') return undefined;
  if (builtin.name === 'has' && !CHANGING_FEATURES.test(text)) return builtin.run([text]);
  return builtin.name === 'len' || builtin.name === 'strlen' ? text.length : undefined;
}

/** The expression in a literal argument that may name local variables. */
function embeddedText(unit: Unit, { name }: Builtin, args: readonly Term[]): Bytes | undefined {
  if (name === 'islocked' && unit.findLocal('this')) return 'this';
  const text = args[name === 'substitute' ? 2 : 4]?.constant;
  if (typeof text !== 'string') return undefined;
  if (name === 'substitute') return text.startsWith('\\=') ? text.slice(2) : undefined;
  return isSkip(name, 4) && text !== '' ? text : undefined;
}

function compileEmbedded(unit: Unit, text: Bytes): string {
  const context = unit.runtime.parseContext(
    unit.scope,
    (name) => unit.findLocal(name) !== undefined,
  );
  const { js } = unit.onOneLine(() => unit.expression(parseExpression(text, context, true)));
  return `[[${unit.constant(text)}, () => ${js}]]`;
}

function resultType({ name, declaration: { returns } }: Builtin, args: readonly Term[]): Type {
  const [first] = args;
  const isMixed = name === 'extend' && !isSameType(first.type, args[1].type);
  const isRetyped =
    isMixed || name === 'mapnew' || (/^(?:map|extend|add|insert)$/.test(name) && first.isLoose);
  if (isRetyped && 'item' in first.type) return types[first.type.kind](types.any);
  return typeof returns === 'function' ? returns(args.map(({ type }) => type)) : returns;
}

/** These give back their first argument, with the type that it was declared to have. */
const GIVES_FIRST = /^(?:add|insert|extend|filter|map|sort|reverse|uniq|foreach)$/;

export function planBuiltinCall(
  unit: Unit,
  builtin: Builtin,
  given: readonly Term[],
  base: Term | undefined,
): Plan {
  const args = base ? given.toSpliced(builtin.methodPosition(given.length), 0, base) : given;
  const { name, declaration } = builtin;
  const constant = foldedResult(unit, builtin, args);
  if (constant !== undefined)
    return { operands: [], emit: () => unit.constant(constant), type: types.number, constant };
  if (name === 'flatten') throw flattenInVim9();
  builtin.checkCount(args.length);
  const { operands, isCertain } = checkBuiltinTypes(unit, declaration, args);
  const result = {
    type: resultType(builtin, args),
    // The items of a Tuple keep their types in its copy.
    isLoose:
      GIVES_FIRST.test(name) || (name === 'copy' && args[0].type.kind === 'tuple')
        ? args[0].isLoose
        : true,
  };
  const shortcut =
    name === 'add' && args[0].isLoose ? undefined : SHORTCUTS.get(`${name} ${args[0]?.type.kind}`);
  if (shortcut && (isCertain || name === 'add')) {
    return {
      operands,
      emit: (all) =>
        unit.apply(shortcut, unit.constant(builtin), unit.constant(args[0].type), ...all),
      ...result,
    };
  }
  const text = embeddedText(unit, builtin, args);
  const embedded = text === undefined ? undefined : compileEmbedded(unit, text);
  const emit = (all: string[]): string => {
    const checked = isCertain
      ? arrayOf(all)
      : unit.apply(checkBuiltinArguments, unit.constant(declaration), arrayOf(all));
    const call = unit.ask('callBuiltin', unit.constant(builtin), checked);
    if (name === 'empty' && classOf(args[0].type)?.methods.has(name)) return `!!${call}`;
    return embedded ? unit.ask('withExpressions', embedded, `() => ${call}`) : call;
  };
  return { operands, emit, ...result };
}
