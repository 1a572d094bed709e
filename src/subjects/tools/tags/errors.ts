import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const tagStackEmpty = defineError(73, () => 'Tag stack empty');
export const beforeFirstTag = defineError(425, () => 'Cannot go before first matching tag');
export const tagNotFound = defineError(426, (name: Bytes) => `Tag not found: ${name}`);
export const onlyOneTag = defineError(427, () => 'There is only one matching tag');
export const beyondLastTag = defineError(428, () => 'Cannot go beyond last matching tag');
export const tagFileMissing = defineError(429, (name: Bytes) => `File "${name}" does not exist`);
export const tagsFormatError = defineError(
  431,
  (name: Bytes) => `Format error in tags file "${name}"`,
);
export const noTagsFile = defineError(433, () => 'No tags file');
export const tagPatternNotFound = defineError(434, () => "Can't find tag pattern");
export const atBottomOfTagStack = defineError(555, () => 'At bottom of tag stack');
export const atTopOfTagStack = defineError(556, () => 'At top of tag stack');
export const invalidStackAction = defineError(
  962,
  (action: Bytes) => `Invalid action: '${action}'`,
);
export const tagStackInUse = defineError(986, () => 'Cannot modify the tag stack within tagfunc');
export const invalidTagfuncResult = defineError(987, () => 'Invalid return value from tagfunc');
export const tagWindowClosed = defineError(
  1299,
  () => 'Window unexpectedly closed while searching for tags',
);
export const matchOnCurrentLine = defineError(387, () => 'Match is on current line');
export const noDefinition = defineError(388, () => "Couldn't find definition");
export const noIncludedMatch = defineError(389, () => "Couldn't find pattern");
