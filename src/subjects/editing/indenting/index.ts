// 'cindent', 'lisp', 'smartindent' and 'indentexpr'.
import * as functions from './functions';

export * from './indenters';
export * from './smartIndent';
export { type Cause, indentingEndings, type Moment, triggersIndent } from './triggers';

export const declarations: readonly object[] = [functions];
