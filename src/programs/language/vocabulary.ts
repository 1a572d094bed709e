// The names that Vim script has built in, from the declarations that the engine runs by.
import { CommandState, defineVimVariables, VimVariables } from '../../core/editor';
import type { Bytes } from '../../foundations/text';
import { type Param, typeName } from '../../foundations/values';
import {
  type CommandGrammar,
  CommandTable,
  MODIFIER_GRAMMARS,
  STATEMENT_GRAMMARS,
} from '../../script/parser';
import type { Builtins, FunctionDeclaration } from '../../script/runtime';

const BAR_BEFORE_CLOSER = /\|[ \t]*(?:en(?:d\w*)?|el(?:se\w*)?|catch|finally)(?!\S)/g;

/** Nothing tells whether a user command has `-bar`, so a bar ends it only before the end of a block. */
const USER_COMMAND: CommandGrammar = {
  name: 'User',
  range: 'other',
  bang: true,
  argument: {
    isLiteral: true,
    ends(line, start) {
      BAR_BEFORE_CLOSER.lastIndex = start;
      return BAR_BEFORE_CLOSER.exec(line)?.index ?? line.length;
    },
  },
};

export class Vocabulary {
  readonly commands: CommandTable<CommandGrammar & { readonly noEffect?: string }>;
  readonly functions = new Map<Bytes, FunctionDeclaration<never>>();
  readonly vimVariables = new VimVariables();

  constructor({ commands, functions }: Builtins) {
    this.commands = new CommandTable([...STATEMENT_GRAMMARS, ...MODIFIER_GRAMMARS, ...commands]);
    this.commands.findUserCommand = (name) => ({
      entry: { name, grammar: USER_COMMAND },
      length: name.length,
    });
    for (const declaration of functions) this.functions.set(declaration.name, declaration);
    defineVimVariables({
      vimVariables: this.vimVariables,
      command: new CommandState(),
      environment: new Map(),
    });
  }
}

function describeParam({ accepts, arity }: Param<unknown>): string {
  const kinds = accepts.filter((kind) => !kind.endsWith('First')).join(' | ') || 'any';
  return arity === 'rest' ? `...${kinds}` : arity === 'optional' ? `[${kinds}]` : kinds;
}

/** As in `strpart(string, number, [number], [bool]): string`. */
export function signatureOf({ name, params, returns }: FunctionDeclaration<never>): string {
  const result = typeof returns === 'function' ? 'any' : typeName(returns);
  return `${name}(${params.map(describeParam).join(', ')})${result === 'void' ? '' : `: ${result}`}`;
}
