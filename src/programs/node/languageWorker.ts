// The thread that answers questions about Vim script, so that a busy engine never holds them up.
import fs from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { answerWith, type Request } from '../../foundations/basics';
import type { LanguageCalls, LanguageRequest } from '../../link/protocol';
import { collectDeclarations } from '../engine';
import { Language } from '../language';

const LARGEST_FILE = 8 << 20;

/** A script may name any path, also a pipe or a device. */
function readFile(path: string): string | undefined {
  try {
    const stats = fs.statSync(path);
    return stats.isFile() && stats.size <= LARGEST_FILE ? fs.readFileSync(path, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}

const language = new Language(collectDeclarations(), readFile);

parentPort?.on('message', async ({ id, method, request }: Request<LanguageCalls>) => {
  const { document, at } = request as LanguageRequest;
  const work = (): unknown => language.answer(method, document, at);
  // An exception here is a fault in Vimbue, so the log needs its stack.
  parentPort?.postMessage(await answerWith(id, work, (error) => error.stack ?? error.message));
});
