import { defineError } from '../../../foundations/basics';

export const listOrNumberRequired = defineError(290, () => 'List or number required');
export const matchIdReserved = defineError(
  798,
  (id: number) => `ID is reserved for ":match": ${id}`,
);
export const invalidNewMatchId = defineError(
  799,
  (id: number) => `Invalid ID: ${id} (must be greater than or equal to 1)`,
);
export const matchIdTaken = defineError(801, (id: number) => `ID already taken: ${id}`);
export const invalidMatchId = defineError(
  802,
  (id: number) => `Invalid ID: ${id} (must be greater than or equal to 1)`,
);
export const matchIdNotFound = defineError(803, (id: number) => `ID not found: ${id}`);
