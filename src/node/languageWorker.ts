// The thread that answers questions about Vim script, so that a busy engine never holds them up.
import fs from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { collectDeclarations } from '../engine/declarations';
import type { LanguageReply, LanguageRequest } from '../host/language';
import { Language } from '../language/language';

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

function replyTo({ id, question, document, at }: LanguageRequest): LanguageReply {
  try {
    return { id, answer: language.answer(question, document, at) };
  } catch (error) {
    return { id, failure: (error as Error).stack };
  }
}

parentPort?.on('message', (request: LanguageRequest) => parentPort?.postMessage(replyTo(request)));
