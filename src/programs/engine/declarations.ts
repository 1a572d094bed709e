import type { BuiltinFunction, Command, ModeDeclaration, SetUp } from '../../core/modes';
import * as subjects from './subjects';

type Declaration = Command | BuiltinFunction | SetUp | ModeDeclaration;

export interface Declarations {
  readonly commands: Command[];
  readonly functions: BuiltinFunction[];
  readonly setUps: SetUp[];
  readonly modes: ModeDeclaration[];
}

const MODE_KINDS: readonly string[] = ['normalCommand', 'motion', 'operator', 'textObject'];

/** Sorts what the subjects declare by kind. An export may also be an array of declarations. */
export function collectDeclarations(extraModules: readonly object[] = []): Declarations {
  const modules = [...Object.values(subjects).flat(), ...extraModules];
  const all: Declarations = { commands: [], functions: [], setUps: [], modes: [] };
  for (const exported of modules.flatMap((module) => Object.values(module).flat())) {
    const declaration = exported as Declaration;
    if (declaration.kind === 'command') all.commands.push(declaration);
    else if (declaration.kind === 'function') all.functions.push(declaration);
    else if (declaration.kind === 'setUp') all.setUps.push(declaration);
    else if (MODE_KINDS.includes(declaration.kind)) all.modes.push(declaration);
  }
  return all;
}
