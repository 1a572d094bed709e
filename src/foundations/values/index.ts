// Script's values and types.
export * from './arithmetic';
export * from './argumentErrors';
export * from './change';
export * from './coerce';
export * from './compare';
export { deepCopy, shallowCopy } from './copy';
export * from './describe';
export {
  argumentMismatch,
  cannotChangeReadOnly,
  cannotIndexFuncref,
  cannotIndexSpecial,
  cannotModifyTuple,
  cannotSliceDict,
  cannotSliceTuple,
  invalidBlobOperation,
  listTooLong,
  listTooShort,
  noSuchByte,
  noSuchTupleItem,
  shiftNeedsNumbers,
  sliceNeedsList,
  typeMismatch,
  variableMismatch,
  wrongVariableType,
} from './errors';
export * from './integer';
export { JsonReader } from './jsonDecode';
export { encodeJson } from './jsonEncode';
export * from './lock';
export { NULL_CHANNEL, NULL_JOB } from './nullHandles';
export * from './params';
export { SlotOrder } from './slotOrder';
export { strict } from './strictParams';
export * from './subscript';
export * from './type';
export * from './typeCheck';
export * from './typeMatch';
export * from './value';
