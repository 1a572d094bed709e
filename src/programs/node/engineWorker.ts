// The engine's thread under VS Code. Only the running VS Code can make a code cache that it accepts.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { workerData } from 'node:worker_threads';
import type { runEditorEngine, WorkerData } from './editorEngine';
import { loadCached } from './warmUp/codeCache';

/** The bundle's hash, which the build fills in. V8 itself checks only the length. */
declare const ENGINE_HASH: string;

const data = workerData as WorkerData;
const folder = path.join(data.options.storageDirectory, 'codeCache');
const engine = loadCached<{ runEditorEngine: typeof runEditorEngine }>(
  path.join(__dirname, 'editorEngine.js'),
  path.join(folder, ENGINE_HASH),
  createRequire(__filename),
);

function replaceCache(): void {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  engine.saveCache();
}

engine.exports.runEditorEngine(__dirname, data, engine.wasCached ? undefined : replaceCache);
