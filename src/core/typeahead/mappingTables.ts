import { defineState, type StateStore } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import { MappingTable } from './mapping';

const mappings = defineState<MappingTable, 'engine' | 'buffer'>(() => new MappingTable(true));
const abbreviations = defineState<MappingTable, 'engine' | 'buffer'>(() => new MappingTable(false));

/** The editor for the global table, or a buffer for its own. */
export interface TableOwner {
  readonly state: StateStore<'engine' | 'buffer'>;
}

export type TableKind = 'mappings' | 'abbreviations';

export function tableOf(owner: TableOwner, kind: TableKind): MappingTable {
  return owner.state.get(kind === 'mappings' ? mappings : abbreviations);
}

/** The current buffer's table, which wins, and the global one. */
export function tablesInForce(
  editor: Needs<'layout' | 'state'>,
  kind: TableKind,
): [MappingTable, MappingTable] {
  return [tableOf(editor.layout.currentBuffer, kind), tableOf(editor, kind)];
}

export function hasMappings(
  editor: Needs<'layout' | 'state'>,
  kind: TableKind = 'mappings',
): boolean {
  const key = kind === 'mappings' ? mappings : abbreviations;
  const global = editor.state.peek(key);
  const local = editor.layout.currentWindow.buffer.state.peek(key);
  return (global !== undefined && !global.isEmpty) || (local !== undefined && !local.isEmpty);
}

/** False if no mapping, in whichever mode, can start with this key. */
export function mayStartMapping(
  editor: Needs<'layout' | 'options' | 'state'>,
  key: Bytes,
): boolean {
  const global = editor.state.peek(mappings);
  const local = editor.layout.currentWindow.buffer.state.peek(mappings);
  if (global?.hasBeginning(key) || local?.hasBeginning(key)) return true;
  return editor.options.get(opt.langmap) !== '' && hasMappings(editor);
}

/** False if no abbreviation ends in this byte. */
export function mayCompleteAbbreviation(editor: Needs<'layout' | 'state'>, byte: Bytes): boolean {
  const local = editor.layout.currentWindow.buffer.state.peek(abbreviations);
  return !!(editor.state.peek(abbreviations)?.hasEnding(byte) || local?.hasEnding(byte));
}

/** For a buffer that is deleted. */
export function clearLocalMappings(buffer: TableOwner): void {
  buffer.state.delete(mappings);
  buffer.state.delete(abbreviations);
}
