// Evaluating and executing text, Funcrefs, `exists()` and redirection.
import * as environment from './environment';
import * as evaluation from './evaluation';
import * as existence from './existence';
import * as funcrefs from './funcrefs';
import * as output from './output';

export const declarations: readonly object[] = [
  environment,
  evaluation,
  existence,
  funcrefs,
  output,
];
