// `:defcompile` and `:disassemble`.
import { type Context, defineCommand } from '../../core/modes';
import { followedBy } from '../../foundations/basics';
import { invalidArgumentText, trailingCharacters } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { type Callable, Funcref } from '../../foundations/values';
import { required, upToBar } from '../parser';
import { VimClass, VimObject } from './classes/model';
import { Closure, DefFunction } from './defFunction';
import { runtimeOf } from './dialect';
import { objectVariableNotFound } from './errors/classes';
import { cannotFindFunction, notCompiled } from './errors/names';
import { functionNamed } from './lookup';
import { findScriptValue } from './resolveType';

const allowedIn = ['cmdwin', 'textlock'] as const;

const methodsOf = (of: VimClass): DefFunction[] =>
  [...of.classMethods.values(), ...of.methods.values()].filter(
    (method): method is DefFunction => method instanceof DefFunction && method.scope.class === of,
  );

function requireFunction(context: Pick<Context, 'script'>, name: Bytes): Callable {
  const runtime = runtimeOf(context);
  if (/^\w+[ \t]/.test(name)) throw trailingCharacters(name.replace(/^\w+[ \t]+/, ''));
  const [, owner, member] = /^(\w+)\.(\w+)/.exec(name) ?? [];
  const object = owner && context.script.variables.get(owner);
  if (
    object instanceof VimObject &&
    !object.of.methods.has(member) &&
    !object.of.variables.has(member)
  )
    throw followedBy(objectVariableNotFound(member, object.of.name), invalidArgumentText(name));
  if (!/^(?:<\w+>)?[\w:#.]*\w(?:<.*>)?$/.test(name)) throw invalidArgumentText(name);
  const held = context.script.variables.get(name);
  const found =
    held instanceof Funcref
      ? context.script.functions.targetOf(held)
      : functionNamed(runtime, name);
  if (!found) throw cannotFindFunction(name);
  return found instanceof Closure ? found.definition : found;
}

function definitionsOfScript(context: Pick<Context, 'script'>): DefFunction[] {
  const { items } = runtimeOf(context);
  const functions = context.script.functions
    .all()
    .filter(({ origin }) => origin.scriptId === items.record.id);
  const classes = [...(items.top.variables?.values() ?? [])]
    .map((variable) => variable.read())
    .filter((value) => value instanceof VimClass);
  return [
    ...functions.filter((found) => found instanceof DefFunction),
    ...classes.flatMap(methodsOf),
  ];
}

function definitionsNamed(context: Pick<Context, 'script'>, name: Bytes): Callable[] {
  const value = name.includes('.')
    ? undefined
    : findScriptValue(name, runtimeOf(context).items.scope);
  return value instanceof VimClass ? methodsOf(value) : [requireFunction(context, name)];
}

export const defcompile = defineCommand({
  name: 'defc[ompile]',
  bang: true,
  argument: upToBar,
  allowedIn,
  run({ argument }, context) {
    const name = argument.replace(/^(?:debug|profile)[ \t]+/, '');
    for (const found of name === ''
      ? definitionsOfScript(context)
      : definitionsNamed(context, name)) {
      if (!(found instanceof DefFunction) || found.isAbstract) continue;
      if (found.status === 'ready' && name !== '')
        context.messages.show(
          `Function ${found.stackName.replace(/^<SNR>\d+_(?=\w+\.)/, '')} does not need compiling`,
        );
      if (found.status === 'waiting') found.compiled(notCompiled);
    }
  },
});

/** There are no instructions to show, so it shows the JavaScript. */
export const disassemble = defineCommand({
  name: 'disa[ssemble]',
  bang: true,
  argument: required(upToBar),
  allowedIn,
  complete: 'function',
  partial: "It lists the JavaScript that the function became, not Vim's instructions",
  run({ argument }, context) {
    const name = argument.replace(/^(?:debug|profile)[ \t]+/, '');
    const found = requireFunction(context, name);
    if (!(found instanceof DefFunction)) throw notCompiled(name);
    context.messages.list(found.name);
    for (const line of found.compiled(notCompiled).output.split('\n'))
      context.messages.list(`  ${line}`);
  },
});
