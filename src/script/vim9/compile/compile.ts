// The way in to the compiler, which checks a function's types and turns it into JavaScript.
import type { DefFunction } from '../defFunction';
import type { Runtime } from '../runtime';
import { compileExpression } from './expressions';
import { compileFunction } from './functions';
import { Program } from './program';
import { compileStatements } from './statements';
import { type Passes, Unit } from './unit';

const passes: Passes = { expression: compileExpression, statements: compileStatements };

export function compile(definition: DefFunction, runtime: Runtime): void {
  const program = new Program();
  const js = compileFunction(new Unit(runtime, definition, program, passes));
  try {
    definition.code = program.link(js);
  } catch (thrown) {
    // JavaScript has its own limit to how deep an expression can be.
    definition.status = 'failed';
    throw thrown;
  }
}
