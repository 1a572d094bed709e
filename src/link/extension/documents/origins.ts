import type { Origin } from '../../protocol';
import { schemeOf } from '../workbench/queries';
import type { TextDocument, Workbench } from '../workbench/workbench';

const PREFIX = 'origin ';

/**
 * Remembers which file, as of when, each unsaved text comes from. Like the text itself under hot exit,
 * that outlasts the engine and the window.
 */
export class Origins {
  constructor(private readonly workbench: Workbench) {
    workbench.events.subscribe((event) => {
      if (event.type !== 'state' && event.type !== 'saved') return;
      if (schemeOf(event.document.uri) !== 'file') return;
      // The user may have typed on while the save was under way.
      if (event.type === 'saved') this.set(event.document.uri, undefined);
      void this.follow(event.document);
    });
  }

  get(uri: string): Origin | undefined {
    return this.workbench.storage.get(PREFIX + uri);
  }

  set(uri: string, origin: Origin | undefined): void {
    if (origin || this.get(uri)) void this.workbench.storage.update(PREFIX + uri, origin);
  }

  /** Whether someone else has written the file since the document got its unsaved changes. */
  async hasNewerFile(document: TextDocument): Promise<boolean> {
    const { uri } = document;
    const now = schemeOf(uri) === 'file' ? await this.workbench.files.modifiedMs(uri) : undefined;
    const known = this.get(uri)?.modifiedMs;
    return document.isDirty && now !== undefined && known !== undefined && now !== known;
  }

  private async follow(document: TextDocument): Promise<void> {
    const { uri } = document;
    const { files, uris } = this.workbench;
    if (!document.isDirty) return this.set(uri, undefined);
    if (this.get(uri)) return;
    const origin = { path: uris.parse(uri).fsPath, modifiedMs: await files.modifiedMs(uri) };
    if (document.isDirty) this.set(uri, origin);
  }
}
