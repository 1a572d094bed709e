// Vim's runtime files, out of an archive of its repository. Nothing is written until all are checked.
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Parser, type ReadEntry } from 'tar';

export const VIM_RELEASE = 'v9.2.0193';
export const RUNTIME_ADDRESS = `https://github.com/vim/vim/archive/refs/tags/${VIM_RELEASE}.tar.gz`;
/** `digestOf` that release's files. A host may compress an archive anew, so its bytes are not pinned. */
export const RUNTIME_DIGEST = 'bf1afb329e28479b4967c2684fc6840c69732508969f355d8cd775e58797b432';

/** Three times what the release has, unpacked. */
const MOST_BYTES = 250_000_000;
/** Three times what its runtime has, which is held in memory. */
const MOST_KEPT_BYTES = 100_000_000;

export interface Download {
  readonly address: string;
  readonly digest: string;
  /** The folder that is to be `$VIMRUNTIME`. */
  readonly target: string;
  readonly signal: AbortSignal;
  onProgress(bytes: number): void;
}

const sha256 = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex');

/** The SHA-256 of what `sha256sum` prints for the files, sorted by path. */
export function digestOf(files: ReadonlyMap<string, Uint8Array>): string {
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  return sha256(sorted.map(([name, data]) => `${sha256(data)}  ${name}\n`).join(''));
}

/** Where an entry goes in the runtime folder, if it is kept. */
function placeOf({ path: name, type }: ReadEntry): string | undefined {
  const [, ...parts] = name.split('/');
  if (type !== 'File' || parts.includes('testdir')) return undefined;
  if (parts.join('/') === 'LICENSE') return 'LICENSE';
  return parts[0] === 'runtime' ? parts.slice(1).join('/') : undefined;
}

async function readArchive(
  body: AsyncIterable<Uint8Array>,
  onProgress: Download['onProgress'],
): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  const parser = new Parser({ strict: true });
  let [received, unpacked, kept] = [0, 0, 0];
  let failure: Error | undefined;
  const ended = new Promise((resolve) => parser.on('end', resolve).on('error', resolve));
  parser.on('error', (error: Error) => (failure ??= error));
  parser.on('entry', (entry: ReadEntry) => {
    const place = placeOf(entry);
    unpacked += entry.size;
    kept += place ? entry.size : 0;
    if (/^[/\\]|(^|[/\\])\.\.([/\\]|$)/.test(entry.path))
      parser.abort(new Error(`The archive has a path that leads outside: ${entry.path}`));
    else if (unpacked > MOST_BYTES || kept > MOST_KEPT_BYTES)
      parser.abort(new Error('The archive is too large'));
    const chunks: Buffer[] = [];
    if (place && !failure)
      entry
        .on('data', (chunk) => chunks.push(chunk))
        .on('end', () => files.set(place, Buffer.concat(chunks)));
    entry.resume();
  });
  for await (const chunk of body) {
    onProgress((received += chunk.length));
    if (received > MOST_BYTES) throw new Error('The archive is too large');
    parser.write(Buffer.from(chunk));
    if (failure) throw failure;
  }
  parser.end();
  await ended;
  if (failure) throw failure;
  return files;
}

async function writeWhole(files: Map<string, Buffer>, { target, signal }: Download): Promise<void> {
  await fs.mkdir(path.dirname(target), { recursive: true });
  const partial = await fs.mkdtemp(`${target}.partial-`);
  try {
    for (const [name, data] of files) {
      const file = path.join(partial, name);
      await fs.mkdir(path.dirname(file), { recursive: true });
      await fs.writeFile(file, data, { signal });
    }
    await fs.rm(target, { recursive: true, force: true });
    await fs.rename(partial, target);
  } finally {
    await fs.rm(partial, { recursive: true, force: true });
  }
}

export async function downloadRuntime(download: Download): Promise<void> {
  const { address, digest, signal, onProgress } = download;
  const response = await fetch(address, { signal });
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}`);
  const files = await readArchive(response.body, onProgress);
  if (digestOf(files) !== digest) throw new Error(`The files are not those of Vim ${VIM_RELEASE}`);
  await writeWhole(files, download);
}
