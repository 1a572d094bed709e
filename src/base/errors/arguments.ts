// Errors for an argument of a builtin function that has the wrong type.
import type { Bytes } from '../bytes';
import { defineError, type VimError } from '../error';

const requiredFor = (code: number, what: string): ((position: number) => VimError) =>
  defineError(code, (position: number) => `${what} required for argument ${position}`);

const mustBe = (code: number, what: string): ((name: Bytes) => VimError) =>
  defineError(code, (name: Bytes) => `Argument of ${name} must be a ${what}`);

export const needsString = requiredFor(1174, 'String');
export const needsNonEmptyString = requiredFor(1175, 'Non-empty string');
export const needsDict = requiredFor(1206, 'Dictionary');
export const needsNumber = requiredFor(1210, 'Number');
export const needsList = requiredFor(1211, 'List');
export const needsBool = requiredFor(1212, 'Bool');
export const needsChannelOrJob = requiredFor(1217, 'Channel or Job');
export const needsJob = requiredFor(1218, 'Job');
export const needsFloatOrNumber = requiredFor(1219, 'Float or Number');
export const needsStringOrNumber = requiredFor(1220, 'String or Number');
export const needsStringOrBlob = requiredFor(1221, 'String or Blob');
export const needsStringOrList = requiredFor(1222, 'String or List');
export const needsStringOrDict = requiredFor(1223, 'String or Dictionary');
export const needsStringNumberOrList = requiredFor(1224, 'String, Number or List');
export const needsStringOrCollection = requiredFor(1225, 'String, List, Tuple or Dictionary');
export const needsListOrBlob = requiredFor(1226, 'List or Blob');
export const needsListOrDict = requiredFor(1227, 'List or Dictionary');
export const needsListDictOrBlob = requiredFor(1228, 'List, Dictionary or Blob');
export const needsBoolOrNumber = requiredFor(1235, 'Bool or Number');
export const needsBlob = requiredFor(1238, 'Blob');
export const needsIterable = requiredFor(1251, 'List, Tuple, Dictionary, Blob or String');
export const needsStringListOrBlob = requiredFor(1252, 'String, List or Blob');
export const needsSequence = requiredFor(1253, 'String, List, Tuple or Blob');
export const needsStringOrFunction = requiredFor(1256, 'String or function');
export const needsNonNullDict = requiredFor(1297, 'Non-NULL Dictionary');
export const needsNonNullList = requiredFor(1298, 'Non-NULL List');
export const needsRepeatable = requiredFor(1301, 'String, Number, List, Tuple or Blob');
export const needsListTupleOrBlob = requiredFor(1528, 'List or Tuple or Blob');
export const needsListOrTuple = requiredFor(1529, 'List or Tuple');
export const needsListTupleOrDict = requiredFor(1530, 'List or Tuple or Dictionary');
export const needsTuple = requiredFor(1534, 'Tuple');

export const mustBeList = mustBe(686, 'List');
export const mustBeListStringOrDict = mustBe(706, 'List, String or Dictionary');
export const mustBeListOrDict = mustBe(712, 'List or Dictionary');
export const mustBeListDictOrBlob = mustBe(896, 'List, Dictionary or Blob');
export const mustBeListOrBlob = mustBe(899, 'List or Blob');
export const mustBeIterable = mustBe(1250, 'List, String, Dictionary or Blob');
export const mustBeIterableOrTuple = mustBe(1525, 'List, Tuple, String, Dictionary or Blob');
export const mustBeContainer = mustBe(1531, 'List, Tuple, Dictionary or Blob');
