import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

const PATIENCE_MS = Number(process.env.EDITOR_PATIENCE_MS ?? 20_000);

async function poll(probe, isDone, patienceMs) {
  let value = await probe();
  for (
    const end = Date.now() + patienceMs;
    !isDone(value) && Date.now() < end;
    value = await probe()
  ) {
    await sleep(40);
  }
  return value;
}

export async function until(what, probe, patienceMs = PATIENCE_MS) {
  const value = await poll(probe, Boolean, patienceMs);
  assert.ok(value, `Gave up waiting for ${what}`);
  return value;
}

/** Passes once `probe` gives `want`, or a string that matches it. */
export async function eventually(probe, want) {
  if (!(want instanceof RegExp)) {
    return assert.deepEqual(
      await poll(probe, (got) => isDeepStrictEqual(got, want), PATIENCE_MS),
      want,
    );
  }
  assert.match(await poll(probe, (got) => want.test(got), PATIENCE_MS), want);
}
