import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'mocha';
import { InterruptFlag } from '../../../src/foundations/basics';
import { loadCached } from '../../../src/programs/node/warmUp/codeCache';
import { IdleWork } from '../../../src/programs/node/warmUp/idleWork';
import { rehearse } from '../../../src/programs/node/warmUp/rehearsal';

/** Slices of 50 ms each, on a clock that only waits and slices move. A key comes at each of `keyTimes`. */
function idleWorld(keyTimes) {
  const world = { time: 0, started: [] };
  const slice = () => {
    world.started.push(world.time);
    world.time += 50;
  };
  const clock = { now: () => world.time, elapsed: () => world.time };
  const nextEvent = (timeoutMs) => {
    const isKey = keyTimes[0] <= world.time + timeoutMs;
    world.time = isKey ? Math.max(world.time, keyTimes.shift()) : world.time + timeoutMs;
    return isKey ? { type: 'keys', keys: 'x' } : undefined;
  };
  const fault = () => assert.fail('the disk is full');
  const idle = new IdleWork([slice, fault, slice, slice], new InterruptFlag(), clock, nextEvent);
  return { world, idle };
}

describe('warming up', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-warm-'));
  const written = (name, text) => {
    fs.writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  };
  after(() => fs.rmSync(folder, { recursive: true }));

  it('waits for a pause, and for another after each key', () => {
    const { world, idle } = idleWorld([2000, 4560, 60_000]);
    for (let keys = 0; keys < 3; keys++) assert.equal(idle.wait(Infinity, true).keys, 'x');
    assert.deepEqual(world.started, [4500, 7075, 7140]);
  });

  it('does nothing while a command waits, or a timer is due', () => {
    const { world, idle } = idleWorld([]);
    idle.wait(10_000, false);
    idle.wait(100, true);
    assert.deepEqual(world, { time: 10_100, started: [] });
  });

  it('gives up a rehearsal at once for news', () => {
    const news = new InterruptFlag();
    news.raise();
    rehearse(written('endless.vim', 'while 1\nendwhile\n'), news);
    assert.equal(news.isRaised, false);
  });

  it('lets a rehearsal write nothing', () => {
    const script = written('writing.vim', "call writefile(['x'], 'made')\n");
    assert.match(rehearse(script, new InterruptFlag()), /^E482/);
    assert.equal(fs.existsSync(path.join(folder, 'made')), false);
  });

  it('passes over a cache that V8 refuses, and takes the one that replaces it', () => {
    const bundle = written('bundle.js', '(function (module) { module.exports = 7; })');
    const load = () => loadCached(bundle, path.join(folder, 'cache'), () => {});
    written('cache', 'of another version');
    const first = load();
    first.saveCache();
    assert.deepEqual([first.exports, load().exports, load().wasCached], [7, 7, true]);
  });
});
