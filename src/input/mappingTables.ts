import { defineState, type StateStore } from '../base/state';
import type { Editor } from '../editor/editor';
import { MappingTable } from './mapping';

const mappings = defineState(() => new MappingTable(true));
const abbreviations = defineState(() => new MappingTable(false));

export type TableKind = 'mappings' | 'abbreviations';

/** `owner` is the editor for the global table, or a buffer for its own. */
export function tableOf(owner: { readonly state: StateStore }, kind: TableKind): MappingTable {
  return owner.state.get(kind === 'mappings' ? mappings : abbreviations);
}

/** The current buffer's table, which wins, and the global one. */
export function tablesInForce(editor: Editor, kind: TableKind): [MappingTable, MappingTable] {
  return [tableOf(editor.layout.currentBuffer, kind), tableOf(editor, kind)];
}

export function hasMappings(editor: Editor, kind: TableKind = 'mappings'): boolean {
  return !tableOf(editor, kind).isEmpty || !tableOf(editor.layout.currentBuffer, kind).isEmpty;
}

/** For a buffer that is deleted. */
export function clearLocalMappings(buffer: { readonly state: StateStore }): void {
  buffer.state.delete(mappings);
  buffer.state.delete(abbreviations);
}
