import type { Bytes } from '../base/bytes';
import type { StartOptions } from '../engine/startup';

export function parseArguments(args: readonly Bytes[]): StartOptions {
  const [earlyCommands, commands, files]: Bytes[][] = [[], [], []];
  let vimrc: Bytes | undefined;
  for (let at = 0; at < args.length; at++) {
    const arg = args[at];
    if (arg === '-u') vimrc = args[++at];
    else if (arg === '-i') at++;
    else if (arg === '--cmd') earlyCommands.push(args[++at]);
    else if (arg === '-c') commands.push(args[++at]);
    else if (arg === '-S') commands.push(`source ${args[++at]}`);
    else if (!arg.startsWith('-')) files.push(arg);
  }
  return { vimrc, earlyCommands, commands, files };
}
