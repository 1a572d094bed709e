import { defineFunction } from '../../../core/modes';

export const defineTestFunction: typeof defineFunction = (declaration) =>
  defineFunction({ partial: 'Only `bin/vimbue` has it, and the editor does not', ...declaration });
