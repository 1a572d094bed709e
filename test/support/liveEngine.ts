// An engine whose keys arrive as a user's do, for what feedkeys() cannot show.
import { Exit } from '../../src/foundations/basics/error';
import { parseKeys } from '../../src/foundations/text/keyNotation';
import { createTerminalHost } from '../../src/programs/cli/terminalHost';
import { Engine } from '../../src/programs/engine/engine';

type Step = string | number | ((engine: Engine) => void);

/** A string is typed, a number is a pause in milliseconds, and a function runs as a host action. */
export function play(lines: string[], steps: Step[], prepare?: (engine: Engine) => void): Engine {
  const waiting = [...steps];
  let now = 0;
  const host = {
    ...createTerminalHost(process.cwd(), { print: () => {}, input: '' }),
    clock: { now: () => now, elapsed: () => now },
    wait(timeoutMs: number, wantsKeys: boolean) {
      const [step] = waiting;
      if (timeoutMs === 0 || !wantsKeys) return void (now += timeoutMs);
      if (step === undefined) throw new Exit(0);
      if (typeof step === 'number' && step > timeoutMs) waiting[0] = step - timeoutMs;
      else waiting.shift();
      if (typeof step === 'string') return { type: 'keys', keys: parseKeys(step) } as const;
      if (typeof step === 'number') now += Math.min(step, timeoutMs);
      else engine.input.enqueueAction(() => step(engine));
      return undefined;
    },
  };
  const engine: Engine = new Engine(host);
  engine.layout.currentBuffer.load(lines);
  engine.layout.currentBuffer.isLoaded = true;
  prepare?.(engine);
  try {
    engine.modes.run();
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
  return engine;
}

export const textOf = (engine: Engine): string[] => engine.layout.currentBuffer.lines();
