import type { Message } from '../../core/editor';
import { attempt, diskPath, exiting } from '../../core/system';
import { Exit, InterruptFlag } from '../../foundations/basics';
import type { Host } from '../../foundations/host';
import { type Bytes, toBytes } from '../../foundations/text';
import { vimTests } from '../../subjects/tools/vimTests';
import { Engine, startUp } from '../engine';
import { rehearsalScripts, rehearse } from '../node';
import { type CommandLine, parseArguments, UsageError } from './arguments';
import { createTerminalHost, type Surroundings } from './terminalHost';
import { USAGE, VERSION } from './usage';

/** The build runs this, so that the code cache holds what everyday work needs. Gives the errors. */
export function warmUp(folder: string): unknown[] {
  const errors = rehearsalScripts(folder).map((script) => rehearse(script, new InterruptFlag()));
  return errors.filter((error) => error !== '');
}

function printMessages(engine: Engine, line: CommandLine): void {
  let isLineOpen = false;
  engine.messages.shown.subscribe(({ kind, text, source, heading = [], continues }: Message) => {
    if (line.isBatch && source !== 'print' && !line.settings.verbose) return;
    const lines = [...heading, text].join('\n');
    const start = isLineOpen && !continues ? '\n' : '';
    isLineOpen = source === 'echo';
    engine.host.print(start + lines + (isLineOpen ? '' : '\n'), kind === 'error' ? 'err' : 'out');
  });
}

function readAllInput(host: Host): Bytes {
  let text = '';
  for (let event; (event = host.wait(Infinity, true))?.type !== 'endOfInput';) {
    if (event?.type === 'keys') text += event.keys;
  }
  return text;
}

function stepTimer(engine: Engine, name: Bytes): (step: Bytes) => void {
  const { files, clock } = engine.host;
  const path = diskPath(engine, name);
  const zero = clock.elapsed() - process.uptime() * 1000;
  const shown = (time: number): string => time.toFixed(3).padStart(7, '0');
  let last = zero;
  return (step) => {
    const now = clock.elapsed();
    attempt(() =>
      files.write(path, `${shown(now - zero)}  ${shown(now - last)}: ${step}\n`, { append: true }),
    );
    last = now;
  };
}

function runEngine(host: Host, line: CommandLine): never {
  const engine = new Engine(host, vimTests);
  printMessages(engine, line);
  if (line.exMode)
    engine.state.get(exiting).extraStatus = () => Math.min(engine.messages.failureCount, 1);
  const input = line.readsInput ? readAllInput(host) : undefined;
  const onStep = line.timesFile === undefined ? undefined : stepTimer(engine, line.timesFile);
  const mode = line.exMode && (line.exMode === 'ex' ? 'plain' : 'improved');
  Object.assign(engine.commandLine, { isBatch: !!line.isBatch, exMode: mode });
  startUp(engine, { ...line, input, onStep });
  onStep?.('--- VIM STARTED ---');
  if (engine.commandLine.isInExMode) engine.commandLine.runExMode(mode === 'improved');
  return engine.modes.run();
}

/** Runs Vim's command line to its end, and gives the exit status. `root` is the package's folder. */
export function run(
  root: string,
  args: readonly string[],
  surroundings: Surroundings = {},
): number {
  const host = createTerminalHost(root, surroundings);
  try {
    const line = { ...parseArguments(args.map(toBytes)), programPath: toBytes(process.argv[1]) };
    if (!line.shows) runEngine(host, line);
    host.print(line.shows === 'help' ? USAGE : VERSION, 'out');
    return 0;
  } catch (error) {
    if (error instanceof Exit) return error.status;
    if (!(error instanceof UsageError)) throw error;
    host.print(`${error.message}\nMore info with: "vimbue --help"\n`, 'err');
    return 1;
  } finally {
    host.close();
  }
}
