// Vim9 script as trees.
export { isConstructorName } from './classes';
export { Cursor } from './cursor';
export { seesHeader } from './definitions';
export {
  alreadyDeclared,
  duplicateTypeVariable,
  duplicateVariable,
  functionNameCase,
  invalidCommand,
  missingNameAfterDot,
  noWhiteAfter,
  reservedName,
  restMustBeList,
  unknownType,
  variadicTupleNeedsList,
} from './errors';
export { withDetail } from './exCommands';
export { FunctionEnd } from './functionBody';
export { isReservedName, scopeOf } from './names';
export { parseBody, parseExpression, parseScript } from './parser';
export type { ParseContext } from './state';
export * from './tree';
export { parseTypeArguments } from './types';
