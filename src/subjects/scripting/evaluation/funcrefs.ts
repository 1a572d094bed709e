// Making and calling Funcrefs.
import { type Context, defineFunction } from '../../../core/modes';
import {
  functionNameRequired,
  invalidArgumentText,
  tooManyArguments,
} from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  Dict,
  Funcref,
  List,
  needsDict,
  noteTarget,
  optional,
  strict,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { MAX_ARGUMENTS, SNR_KEY } from '../../../script/parser';
import { isBuiltinName } from '../../../script/runtime';
import * as errors from './errors';

/** A Funcref for a name. That of an autoload function need not be defined yet. */
function funcrefNamed(written: Bytes, { script }: Pick<Context, 'script'>): Funcref {
  const { functions } = script;
  const name = written.replace(SNR_KEY, '<SNR>').replace(/[ \t]+$/, '');
  if (written.endsWith(')')) throw invalidArgumentText(written);
  if (name === '' && written === '') throw functionNameRequired();
  const isPlain =
    /^(?:<\w+>|[a-zA-Z_]:?)[\w#]*$/.test(name) ||
    script.stack.top.script.isVim9 ||
    name.includes('.');
  if (!isPlain && !functions.user(name))
    throw /^[^a-zA-Z_{<]/.test(name) ? functionNameRequired() : invalidArgumentText(written);
  const resolved = functions.resolveName(name);
  const found = isBuiltinName(resolved) ? functions.builtin(resolved) : functions.user(resolved);
  if (!found && !resolved.includes('#')) throw errors.noSuchFunction(written);
  if (/^(?:<lambda>|\d)/.test(resolved)) return new Funcref(resolved, found);
  const funcref = new Funcref(
    name.startsWith('g:') && script.stack.top.script.isVim9 ? name : resolved,
  );
  if (found) noteTarget(funcref, found);
  return funcref;
}

function partial(base: Funcref, second: Value | undefined, third: Value | undefined): Funcref {
  const [args, self] =
    third === undefined && second instanceof Dict ? [undefined, second] : [second, third];
  if (self !== undefined && !(self instanceof Dict)) throw needsDict(3);
  if (args !== undefined && !(args instanceof List)) throw errors.functionArgumentsInvalid();
  if (args && args.items.length > MAX_ARGUMENTS) throw tooManyArguments(base.name);
  const dict = self?.isNull ? undefined : self;
  if (!args?.items.length && !dict) return base;
  const bound = [...base.args, ...(args?.items ?? [])];
  return new Funcref(base.name, base.target, bound, dict ?? base.self, !dict && base.isAutoBound);
}

export const makers = (['function', 'funcref'] as const).map((name) =>
  defineFunction({
    name,
    params: [arg.callback, optional(arg.oneOf('list', 'dict')), optional(arg.oneOf('dict'))],
    returns: types.func,
    run([named, second, third], context) {
      const { functions } = context.script;
      let base = named instanceof Funcref ? named : funcrefNamed(toText(named), context);
      if (base.isNull) throw invalidArgumentText('NULL');
      if (name === 'funcref' && !base.target) {
        const target = functions.user(functions.resolveName(base.name));
        if (!target) throw errors.noSuchFunction(base.name);
        base = new Funcref(target.name, target, base.args, base.self, base.isAutoBound);
      }
      const made = partial(base, second, third);
      const target = made === base || made.target ? undefined : functions.user(made.name);
      if (target) noteTarget(made, target);
      return made;
    },
  }),
);

export const call = defineFunction({
  name: 'call',
  params: [arg.callback, strict(arg.list), optional(strict(arg.dict))],
  returns: types.any,
  run([callee, args, self], { script }) {
    const named = callee instanceof Funcref ? callee : toText(callee);
    if (args.isNull || named === '' || (named instanceof Funcref && named.isNull)) return 0;
    const bound = named instanceof Funcref ? named.args.length : 0;
    if (args.items.length + bound > MAX_ARGUMENTS) throw errors.tooManyCallArguments();
    return script.call(named, args.items.slice(), self);
  },
});
