import type { BuiltinFunction, Command, SetUp } from '../features/declare';
import type { ModeDeclaration } from '../modes/declarations';
import { editingFeatures } from './features/editing';
import { frontEndFeatures } from './features/frontEnd';
import { scriptFeatures } from './features/script';
import { textFeatures } from './features/text';
import { toolsFeatures } from './features/tools';
import { vim9Features } from './features/vim9';
import { workspaceFeatures } from './features/workspace';

type Declaration = Command | BuiltinFunction | SetUp | ModeDeclaration;

export interface Declarations {
  readonly commands: Command[];
  readonly functions: BuiltinFunction[];
  readonly setUps: SetUp[];
  readonly modes: ModeDeclaration[];
}

const MODE_KINDS: readonly string[] = ['normalCommand', 'motion', 'operator', 'textObject'];

/** Sorts what the features export by kind. An export may also be an array of declarations. */
export function collectDeclarations(extraModules: readonly object[] = []): Declarations {
  const modules = [
    ...scriptFeatures,
    ...vim9Features,
    ...workspaceFeatures,
    ...textFeatures,
    ...editingFeatures,
    ...toolsFeatures,
    ...frontEndFeatures,
    ...extraModules,
  ];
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
