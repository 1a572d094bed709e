import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Storage } from './workbench';

/**
 * Keeps each value in a file of `folder`. VS Code writes its own `memento` only now and then, so after a
 * crash or a reload of the page that is older than the unsaved text which it should describe. It still has
 * what earlier releases stored, and takes what the disk refuses.
 */
export function diskStorage(folder: string, memento: Storage): Storage {
  const fileFor = (key: string): string =>
    path.join(folder, createHash('sha256').update(key).digest('hex'));
  return {
    get<T>(key: string): T | undefined {
      try {
        return JSON.parse(fs.readFileSync(fileFor(key), 'utf8')) as T;
      } catch {
        return memento.get(key);
      }
    },
    update(key, value) {
      try {
        fs.mkdirSync(folder, { recursive: true });
        if (value === undefined) fs.rmSync(fileFor(key), { force: true });
        else fs.writeFileSync(fileFor(key), JSON.stringify(value));
      } catch {
        return memento.update(key, value);
      }
      return memento.get(key) && memento.update(key, undefined);
    },
  };
}
