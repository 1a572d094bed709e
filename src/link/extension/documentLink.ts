// The part of the extension that keeps documents, windows and cursors in step with the engine.
import { Signal } from '../../foundations/basics';
import { CleanState } from './documents/cleanState';
import { DocumentSync } from './documents/documents';
import { DocumentStates } from './documents/documentState';
import { Saving } from './documents/saving';
import type { ScratchFiles } from './documents/scratchFiles';
import type { EngineClient } from './engineClient';
import { CursorSync } from './keys/cursors';
import { EditorCommands } from './keys/editorCommands';
import { serveArranging } from './windows/arrange';
import { serveMeasuring } from './windows/measuring';
import { ScreenSync } from './windows/screen';
import type { Workbench, WorkbenchEvent } from './workbench/workbench';

export interface DocumentLink {
  /** The workbench's events, before the link has acted on them. */
  readonly earliest: Signal<WorkbenchEvent>;
  readonly commands: EditorCommands;
  readonly cursors: CursorSync;
  readonly screen: ScreenSync;
  readonly documents: DocumentSync;
  readonly scratch: ScratchFiles;
}

export function linkDocuments(workbench: Workbench, client: EngineClient): DocumentLink {
  const earliest = new Signal<WorkbenchEvent>();
  workbench.events.subscribe((event) => earliest.emit(event));
  const states = new DocumentStates();
  const cursors = new CursorSync(workbench, client);
  const screen = new ScreenSync(workbench, client, cursors);
  const saving = new Saving(workbench, client, states);
  const documents = new DocumentSync(workbench, client, states, saving.scratch, cursors);
  new CleanState(workbench, documents, saving).serve(client, screen);
  const commands = new EditorCommands(workbench, documents, cursors);
  commands.serve(client, screen);
  serveMeasuring(workbench, client, cursors);
  serveArranging(workbench, client, screen, cursors);
  return { earliest, commands, cursors, screen, documents, scratch: saving.scratch };
}
