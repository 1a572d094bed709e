import type { Context } from './context';

/** Asks for the expression of `"=`. An empty line keeps the last one. Gives false if cancelled. */
export function readExpression({ commandLine, registers }: Context): boolean {
  const expression = commandLine.read('=');
  if (expression) registers.expression = expression;
  return expression !== undefined;
}
