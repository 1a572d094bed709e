import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const digraphWithEscape = defineError(104, () => 'Escape not allowed in digraph');
export const digraphNeedsTwoCharacters = defineError(
  1214,
  (chars: Bytes) => `Digraph must be just two characters: ${chars}`,
);
export const digraphNeedsOneCharacter = defineError(
  1215,
  (text: Bytes) => `Digraph must be one character: ${text}`,
);
export const digraphListExpected = defineError(
  1216,
  () => 'digraph_setlist() argument must be a list of lists with two items',
);
