import { SCRATCH_SCHEME } from '../../protocol';
import type { Uris } from '../workbench/workbench';
import type { Origins } from './origins';

interface ScratchFile {
  content: Uint8Array;
  modified: number;
  /** Saving it means `:write`. The others are saved, to memory, as soon as they change. */
  isWritable: boolean;
}

const emptyFile = (): ScratchFile => ({
  content: new Uint8Array(0),
  modified: 0,
  isWritable: true,
});

/** Holds, in memory, the text of buffers that are not plainly a file's: scratch, filtered, encrypted. */
export class ScratchFiles {
  private readonly files = new Map<string, ScratchFile>();
  /** Tells this run's documents from those that an earlier engine left on the screen. */
  private generation = Date.now().toString(36);

  /** `beforeWrite` may give a reason to refuse the save. */
  constructor(
    private readonly uris: Uris,
    private readonly origins: Origins,
    private readonly beforeWrite: (uri: string) => Promise<string | undefined>,
  ) {}

  startOver(): void {
    this.generation = Date.now().toString(36);
  }

  create(name: string, id: number, text: string, isWritable: boolean): string {
    const path = `/${name
      .replaceAll('\\', '/')
      .replace(/^\/+|\/+$/g, '')
      .replace(/\/+/g, '/')}`;
    const query = `${this.generation}-${id}-${this.files.size}`;
    const uri = this.uris.make({ scheme: SCRATCH_SCHEME, path, query });
    this.files.set(uri, { content: Buffer.from(text), modified: Date.now(), isWritable });
    return uri;
  }

  savesItself(uri: string): boolean {
    return this.files.get(uri)?.isWritable === false;
  }

  /** Keeps the entry, so that its URI is never used again. */
  forget(uri: string): void {
    const file = this.files.get(uri);
    if (file) Object.assign(file, { content: new Uint8Array(0), isWritable: false });
  }

  /** A tab restored from an earlier window reads as empty, so that hot exit can put its text back. */
  read(uri: string): Readonly<ScratchFile> {
    return this.files.get(uri) ?? emptyFile();
  }

  /** One that an earlier window made is known only by its origin. */
  takesSave(uri: string): boolean {
    return this.files.has(uri) || this.origins.get(uri) !== undefined;
  }

  /** Gives the reason if it was refused. */
  async write(uri: string, content: Uint8Array): Promise<string | undefined> {
    const file = this.files.get(uri) ?? emptyFile();
    this.files.set(uri, file);
    const refusal = file.isWritable ? await this.beforeWrite(uri) : undefined;
    if (!refusal) Object.assign(file, { content, modified: Date.now() });
    return refusal;
  }
}
