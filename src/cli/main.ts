import { toBytes } from '../base/bytes';
import { Exit } from '../base/error';
import { Engine } from '../engine/engine';
import { startUp } from '../engine/startup';
import { parseArguments } from './arguments';
import { createTerminalHost, type Surroundings } from './terminalHost';

/** Runs Vim's command line to its end, and gives the exit status. `root` is the package's folder. */
export function run(
  root: string,
  args: readonly string[],
  surroundings: Surroundings = {},
): number {
  const host = createTerminalHost(root, surroundings);
  try {
    const options = parseArguments(args.map(toBytes));
    const engine = new Engine(host);
    engine.messages.shown.subscribe(({ kind, text }) => {
      host.print(`${text}\n`, kind === 'error' ? 'err' : 'out');
    });
    startUp(engine, options);
    return engine.modes.run();
  } catch (error) {
    if (error instanceof Exit) return error.status;
    throw error;
  } finally {
    host.close();
  }
}
