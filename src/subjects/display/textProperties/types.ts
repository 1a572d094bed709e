// The types of text properties; see `:help text-prop-intro`.
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { noSuchPropertyType } from './errors';

export interface PropertyType {
  readonly name: Bytes;
  /** The number of the buffer that it is for, or 0. */
  readonly bufferNumber: number;
  highlight?: Bytes;
  priority: number;
  combines: boolean;
  overrides: boolean;
  includesStart: boolean;
  includesEnd: boolean;
  isDeleted?: boolean;
}

export const propertyTypes = defineState<Map<Bytes, PropertyType>, 'engine' | 'buffer'>(
  () => new Map(),
);

/** The buffer's own types hide the global ones. */
export function propertyType(
  editor: Needs<'state'>,
  buffer: TextBuffer,
  name: Bytes,
): PropertyType {
  const type =
    buffer.state.peek(propertyTypes)?.get(name) ?? editor.state.get(propertyTypes).get(name);
  if (!type) throw noSuchPropertyType(name);
  return type;
}
