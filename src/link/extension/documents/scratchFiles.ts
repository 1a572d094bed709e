import * as vscode from 'vscode';
import { SCRATCH_SCHEME } from '../../protocol';
import type { Origins } from './origins';

interface ScratchFile {
  content: Uint8Array;
  modified: number;
  /** Saving it means `:write`. The others are saved, to memory, as soon as they change. */
  isWritable: boolean;
}

/** Holds, in memory, the text of buffers that are not plainly a file's: scratch, filtered, encrypted. */
export class ScratchFiles implements vscode.FileSystemProvider {
  private readonly files = new Map<string, ScratchFile>();
  private readonly changes = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  /** Tells this run's documents from those that an earlier engine left on the screen. */
  private generation = Date.now().toString(36);
  readonly onDidChangeFile = this.changes.event;

  /** `beforeWrite` may refuse a save by throwing. */
  constructor(
    private readonly origins: Origins,
    private readonly beforeWrite: (uri: vscode.Uri) => Promise<void>,
  ) {}

  startOver(): void {
    this.generation = Date.now().toString(36);
  }

  create(name: string, id: number, text: string, isWritable: boolean): vscode.Uri {
    const path = `/${name
      .replaceAll('\\', '/')
      .replace(/^\/+|\/+$/g, '')
      .replace(/\/+/g, '/')}`;
    const query = `${this.generation}-${id}-${this.files.size}`;
    const uri = vscode.Uri.from({ scheme: SCRATCH_SCHEME, path, query });
    this.files.set(uri.toString(), {
      content: Buffer.from(text),
      modified: Date.now(),
      isWritable,
    });
    return uri;
  }

  savesItself(uri: vscode.Uri): boolean {
    return this.files.get(uri.toString())?.isWritable === false;
  }

  /** Keeps the entry, so that its URI is never used again. */
  forget(uri: string): void {
    const file = this.files.get(uri);
    if (file) Object.assign(file, { content: new Uint8Array(0), isWritable: false });
  }

  // A tab restored from an earlier window reads as empty, so that hot exit can put its text back.
  stat(uri: vscode.Uri): vscode.FileStat {
    const file = this.files.get(uri.toString());
    const type = uri.query ? vscode.FileType.File : vscode.FileType.Directory;
    return { type, ctime: 0, mtime: file?.modified ?? 0, size: file?.content.length ?? 0 };
  }

  readFile(uri: vscode.Uri): Uint8Array {
    return this.files.get(uri.toString())?.content ?? new Uint8Array(0);
  }

  async writeFile(uri: vscode.Uri, content: Uint8Array): Promise<void> {
    // An earlier window made it.
    if (!this.files.has(uri.toString()) && this.origins.get(uri.toString()))
      this.files.set(uri.toString(), { content: new Uint8Array(0), modified: 0, isWritable: true });
    const file = this.files.get(uri.toString());
    if (!file) throw vscode.FileSystemError.NoPermissions('Its buffer is gone. Use Save As.');
    if (file.isWritable) await this.beforeWrite(uri);
    Object.assign(file, { content, modified: Date.now() });
  }

  watch(): vscode.Disposable {
    return new vscode.Disposable(() => {});
  }

  readDirectory(): [string, vscode.FileType][] {
    return [];
  }

  createDirectory(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  delete(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  rename(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }
}
