// The operators.
import * as change from './change';
import * as deleteYank from './deleteYank';
import * as increment from './increment';
import * as letterCase from './letterCase';
import * as lines from './lines';
import * as operatorFunction from './operatorFunction';
import * as put from './put';
import * as replace from './replace';

export const declarations: readonly object[] = [
  change,
  deleteYank,
  increment,
  letterCase,
  lines,
  operatorFunction,
  put,
  replace,
];
