// macOS's `defaults` is played by a script, which keeps each preference in a file.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, it } from 'mocha';
import { offerKeyRepeat } from '../../../../../src/link/extension/setUp/keyRepeat';
import { folderWith } from '../../../../support/sandbox';

const DEFAULTS = `#!/bin/sh
cd "$(dirname "$0")"
case "$1 $2 $3 $4 $5" in
  "read /Applications/Fork.app/Contents/Info CFBundleIdentifier  ") echo com.fork ;;
  "read "*" ApplePressAndHoldEnabled  ") cat "./$2" ;;
  "write "*" ApplePressAndHoldEnabled -bool false") echo 0 >"./$2" ;;
  *) exit 1 ;;
esac
`;
const { PATH } = process.env;

function mac(preferences: Record<string, string>) {
  const folder = folderWith({ defaults: DEFAULTS, ...preferences });
  fs.chmodSync(path.join(folder, 'defaults'), 0o755);
  process.env.PATH = `${folder}:${PATH}`;
  const stored = new Map<string, unknown>();
  const memory = {
    get: (key: string) => stored.get(key),
    update: async (key: string, value: unknown) => void stored.set(key, value),
  };
  const app = { appName: 'Fork', appRoot: '/Applications/Fork.app/Contents/Resources/app' };
  const start = async (accepts: boolean) => {
    const shown: string[] = [];
    await offerKeyRepeat(app, memory, async (message, action) => {
      shown.push(message);
      return accepts ? action : undefined;
    });
    return shown;
  };
  return { start, isSet: () => fs.existsSync(path.join(folder, 'com.fork')) };
}

describe('the offer to repeat held keys on macOS', () => {
  afterEach(() => void (process.env.PATH = PATH));

  it('sets the preference of the running editor', async () => {
    const { start, isSet } = mac({});
    assert.match((await start(true))[1], /^Keys repeat once you have quit Fork/);
    assert.ok(isSet());
  });

  it('is made once, and changes nothing unless it is taken', async () => {
    const { start, isSet } = mac({});
    assert.deepEqual([(await start(false)).length, await start(true), isSet()], [1, [], false]);
  });

  it("is not made where keys repeat, by the editor's preference or else the general one", async () => {
    assert.deepEqual(await mac({ 'com.fork': '0\n' }).start(true), []);
    assert.deepEqual(await mac({ '-g': '0\n' }).start(true), []);
    assert.equal((await mac({ '-g': '0\n', 'com.fork': '1\n' }).start(false)).length, 1);
  });
});
