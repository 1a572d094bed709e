// The race test's random user, in a real VS Code, with and without a slow link. SEED and ACTIONS choose
// another run; ACTIONS is for each of the two. DELAYS lists other round trips in ms, with commas between.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import { RealUse } from '../../support/editor/realUse.mjs';
import { describeInEditor, editor, useVimrc } from '../../support/editor/vimbue.mjs';
import { RandomUser, seeded } from '../../support/randomUser.mjs';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const DELAYS = (process.env.DELAYS ?? '0,100').split(',').map(Number);
const USUAL_ACTIONS = { 0: 1000, 100: 500 };
/** Then the user starts on fresh files, with the next seed, so a failure is quick to repeat. */
const ACTIONS_PER_SEED = 250;

async function play(seed, delay) {
  const names = ['a', 'b'].map((name) => `${name}${seed}-${delay}.txt`);
  const user = new RandomUser(seeded(seed), names);
  const use = new RealUse(user, delay);
  const taken = [];
  const actions = function* () {
    while (taken.length < ACTIONS_PER_SEED) yield* user.act();
    yield* user.rest();
  };
  try {
    await use.start();
    for (const action of actions()) {
      taken.push(action.key ?? ` ${JSON.stringify(action)} `);
      await use.take(action);
    }
  } catch (error) {
    const context = `SEED=${seed} DELAYS=${delay}, after ${taken.slice(-60).join('')}`;
    throw new Error(`${error.message}\n${context}`, { cause: error });
  } finally {
    await use.stop();
  }
  await editor.closeAll();
  return taken.length;
}

describeInEditor('random use', () => {
  before(() => useVimrc());

  for (const delay of DELAYS) {
    const wanted = Number(process.env.ACTIONS ?? USUAL_ACTIONS[delay] ?? ACTIONS_PER_SEED);
    it(`keeps the rules through ${wanted} actions, with ${delay} ms of delay`, async function () {
      this.timeout(120_000 + wanted * 1000);
      const failures = [];
      const noteFailure = async ({ message }) => {
        failures.push(message);
        await editor.press('<Esc><Esc>');
        await editor.closeAll();
        return ACTIONS_PER_SEED;
      };
      for (let [seed, count] = [FIRST_SEED, 0]; count < wanted && failures.length < 10; seed++)
        count += await play(seed, delay).catch(noteFailure);
      assert.equal(failures.length, 0, failures.join('\n\n'));
    });
  }
});
