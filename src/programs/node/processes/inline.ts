import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { ProcessRequest, ProcessResult } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { spawnArguments } from './child';

/** Blocks this thread. The output goes to files, since a background child would hold a pipe open. */
export function runInline(request: ProcessRequest, input?: Bytes): ProcessResult {
  const [program, args, options] = spawnArguments(request);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-'));
  const files = ['out', 'err'].map((name) => path.join(folder, name));
  // On Windows, the programs of Git's bash cannot write to a file that is open only for appending.
  const outputs = files.map((file) => fs.openSync(file, process.platform === 'win32' ? 'w' : 'a'));
  try {
    const { status } = spawnSync(program, args, {
      ...options,
      input: input === undefined ? undefined : Buffer.from(input, 'latin1'),
      stdio: [input === undefined ? 'ignore' : 'pipe', ...outputs],
    });
    const [output, errors] = files.map((file) => fs.readFileSync(file, 'latin1'));
    return { status: status ?? -1, output, errors };
  } finally {
    for (const fd of outputs) fs.closeSync(fd);
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
