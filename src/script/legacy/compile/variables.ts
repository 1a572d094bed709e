// Code that reads and writes variables. Anything unusual is left to `Variables`.
import type { Variable } from '../../parser';
import type { Code, Emitter } from './emitter';

function localSlot({ layout }: Emitter, { scope, key }: Variable): Code | undefined {
  const isLocal = scope === 'l' || (!scope && !key.includes('#'));
  return layout && isLocal && key !== '' ? `v[${layout.slotFor(key)}]` : undefined;
}

/** Gives `undefined` when it runs if there is no such variable. */
export function peekVariable(emitter: Emitter, variable: Variable): Code {
  const { layout } = emitter;
  const { scope, key } = variable;
  const slot = localSlot(emitter, variable);
  const name = (): Code => emitter.constant(key);
  if (slot && !layout?.mayHaveOuter) return slot;
  if (slot) return `(${slot} !== undefined ? ${slot} : l.outer?.find(${name()}))`;
  if (scope === 'a' && layout && key !== '') {
    const index = layout.params.get(key);
    return index === undefined ? `l.argument(${name()})` : `a[${index}]`;
  }
  if (key !== '' && (scope === 'g' || !scope)) return `globals.get(${name()})`;
  if (key !== '' && scope === 's') return `f.script.variables.get(${name()})`;
  if (scope === 'v' && key === 'val') return 'vims.val';
  if (scope === 'v' && /^(?:key|true|false|null|t_\w+)$/.test(key)) return `vims.get(${name()})`;
  return `variables.peek(${emitter.constant(variable)}, f)`;
}

export function readVariable(emitter: Emitter, variable: Variable): Code {
  const value = emitter.temporary();
  const otherwise = `variables.read(${emitter.constant(variable)}, f)`;
  return `((${value} = ${peekVariable(emitter, variable)}) !== undefined ? ${value} : ${otherwise})`;
}

/** A statement. `value` is a temporary. */
export function writeVariable(emitter: Emitter, variable: Variable, value: Code): Code {
  const general = `variables.write(${emitter.constant(variable)}, ${value}, f);`;
  const slot = localSlot(emitter, variable);
  if (!slot || !/^[a-zA-Z_]\w*$/.test(variable.key) || variable.key === 'self') return general;
  const isOwn = emitter.layout?.mayHaveOuter ? ` && ${slot} !== undefined` : '';
  const isData = `(typeof ${value} !== 'object' || !(${value} instanceof Funcref))`;
  return `if (l.view === undefined && ${isData}${isOwn}) ${slot} = ${value}; else ${general}`;
}
