import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, it } from 'mocha';
import { digestOf, downloadRuntime } from '../../../../src/link/extension/setUp/runtimeArchive';
import { archiveOf, serve } from '../../../support/archives.mjs';

const KEPT = { 'filetype.vim': 'a', 'doc/help.txt': randomBytes(50_000).toString('hex') };
const ENTRIES = {
  ...Object.fromEntries(Object.entries(KEPT).map(([name, text]) => [`vim/runtime/${name}`, text])),
  'vim/src/main.c': 'c',
  'vim/runtime/syntax/testdir/a.dump': 'd',
  'vim/runtime/link': { type: 'SymbolicLink', linkpath: '../../..' },
};
const WHOLE = archiveOf(ENTRIES);
const HALF = WHOLE.subarray(0, WHOLE.length / 2);

describe("downloading Vim's runtime files", () => {
  let folder;
  beforeEach(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-download-'))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));
  const written = () => fs.readdirSync(folder, { recursive: true }).sort();

  async function download(answer, more = {}) {
    const { address, close } = await serve(answer);
    const digest = digestOf(
      new Map(Object.entries(KEPT).map(([name, text]) => [name, Buffer.from(text)])),
    );
    const target = path.join(folder, 'runtime');
    const { signal } = new AbortController();
    await downloadRuntime({ address, digest, target, signal, onProgress() {}, ...more }).finally(
      close,
    );
  }

  it('keeps the runtime folder alone, in the place of an earlier one', async () => {
    fs.mkdirSync(path.join(folder, 'runtime/old'), { recursive: true });
    await download((response) => response.end(WHOLE));
    const names = ['', '/doc', '/doc/help.txt', '/filetype.vim'];
    assert.deepEqual(
      written(),
      names.map((name) => path.normalize(`runtime${name}`)),
    );
    assert.equal(
      fs.readFileSync(path.join(folder, 'runtime/doc/help.txt'), 'utf8'),
      KEPT['doc/help.txt'],
    );
  });

  const withEntry = (name, value) => (response) =>
    response.end(archiveOf({ ...ENTRIES, [name]: value }));
  for (const [title, answer, reason] of [
    [
      'a connection that is cut',
      (response) => response.write(HALF, () => response.destroy()),
      /terminated/,
    ],
    ['half an archive', (response) => response.end(HALF), /unexpected end|Truncated/],
    ['an empty answer', (response) => response.end(), /Unrecognized archive/],
    ["a portal's page", (response) => response.end('<html>'.repeat(200)), /checksum|Unrecognized/],
    ['a missing page', (response) => response.writeHead(404).end(), /404/],
    ['a changed file', withEntry('vim/runtime/filetype.vim', 'b'), /not those of Vim/],
    ['one more file', withEntry('vim/runtime/plugin/a.vim', ''), /not those of Vim/],
    ['a path that leads outside', withEntry('vim/runtime/../../a', 'a'), /leads outside/],
    ['a file too large to hold', withEntry('vim/runtime/a', { size: 2e9 }), /too large/],
  ]) {
    it(`writes nothing after ${title}`, async () => {
      await assert.rejects(download(answer), reason);
      assert.deepEqual(written(), []);
    });
  }

  it('can be cancelled while the server is silent', async () => {
    const controller = new AbortController();
    const more = { signal: controller.signal, onProgress: () => controller.abort() };
    await assert.rejects(
      download((response) => response.write(HALF), more),
      /abort/,
    );
    assert.deepEqual(written(), []);
  });
});
