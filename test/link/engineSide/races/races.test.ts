// RACE_RUNS and RACE_SEED choose other runs than the usual ones. RACE_TRACE=1 shows a failure's messages.
import { Race } from './race';

const RUNS = Number(process.env.RACE_RUNS ?? 2000);
const FIRST_SEED = Number(process.env.RACE_SEED ?? 1);

function failureOf(seed) {
  const race = new Race(seed, !!process.env.RACE_TRACE);
  try {
    race.run();
    return undefined;
  } catch (error) {
    if (race.world.trace) console.log(race.world.trace.join('\n'), error);
    return `${seed}: ${String(error.message ?? JSON.stringify(error)).split('\n')[0]}`;
  }
}

describe('the link with VS Code', () => {
  // Not an async function: a race runs the promises' callbacks itself, which one of them cannot do.
  it(`keeps its rules in ${RUNS} races`, () => {
    const failures = [];
    for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS && failures.length < 25; seed++)
      failures.push(...[failureOf(seed) ?? []].flat());
    if (failures.length > 0) throw new Error(`These seeds fail:\n${failures.join('\n')}`);
  }).timeout(0);
});
