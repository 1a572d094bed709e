import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'mocha';
import { folderWith } from './support/machine.mjs';

const setUp = new URL('../scripts/setUp.mjs', import.meta.url);
const SCRIPT = `console.log((await import('${setUp}')).findOwnCode() ?? 'none')`;
const found = (env) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT], { env }).toString().trim();

describe('the `code` that `npm start` installs into', () => {
  it("is the desktop's", () => {
    const PATH = folderWith({ code: '' });
    assert.equal(found({ PATH }), path.join(PATH, 'code'));
  });

  it('is not that of a WSL terminal', () => {
    assert.equal(found({ PATH: folderWith({ code: '' }), WSL_DISTRO_NAME: 'Debian' }), 'none');
  });

  it('is not that of a remote window, nor a link to it', () => {
    const folder = folderWith({ 'bin/remote-cli/code': '' });
    fs.symlinkSync('bin/remote-cli/code', path.join(folder, 'code'));
    for (const PATH of [path.join(folder, 'bin/remote-cli'), folder])
      assert.equal(found({ PATH }), 'none');
  });
});
