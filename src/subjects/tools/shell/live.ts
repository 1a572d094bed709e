// `:!` and `:make`, whose output the user watches and whose program may read the keyboard.
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  attempt,
  pathSyntax,
  removeTree,
  runShell,
  type ShellResult,
  temporaryName,
} from '../../../core/system';
import type { ProcessRequest } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { consoleScreen } from '../terminal';
import { showShellResult } from './filter';
import { LiveRun } from './liveRun';

/** The end of the shell hangs up its terminal, which a program that it started must outlive. */
const PLAINLY = `trap '' HUP; exec "$@"`;
/** The output goes through a pipe, as in Vim, so that a compiler adds no colours. `$0` names the copy. */
const WITH_COPY = `trap '' HUP; { "$@"; echo $? >"$0.status"; } | tee "$0"; read s <"$0.status"; exit $s`;

/** Gives nothing where there is no screen to be live on. */
function runLive(
  context: Context,
  command: Bytes,
  request: ProcessRequest,
  [wrapper, name]: readonly [Bytes, Bytes],
): ShellResult | undefined {
  const { show } = context.state.get(consoleScreen);
  // A background command could not write to a terminal that has closed.
  if (!show || /&[ \t]*$/.test(command) || !context.host.terminals.isAvailable()) return undefined;
  const run = new LiveRun(context, (console) => show(console, `:!${command}`));
  const before = pathSyntax(context).isWindows ? [] : ['/bin/sh', '-c', wrapper, name];
  const status = run.run({ ...request, argv: [...before, ...request.argv] });
  const result = { status, output: run.text, errors: '' };
  // The interrupt is about to end the command, but the user still wants to see how far it got.
  if (context.host.interrupt.isRaised) showShellResult(context, { ...result, status: 0 });
  return result;
}

/** What `:!` does. */
export function runForUser(context: Context, command: Bytes): void {
  const runner = (request: ProcessRequest): ShellResult | undefined =>
    runLive(context, command, request, [PLAINLY, 'sh']);
  showShellResult(context, runShell(context, command, { runner }));
}

/** What `:make` does: the output shows if 'shellpipe' has `tee`, and is given in any case. */
export function runAndKeepOutput(context: Context, command: Bytes): Bytes {
  const isShown = context.options.get(opt.shellpipe).includes('tee');
  let seen: Bytes | undefined;
  const runner = (request: ProcessRequest): ShellResult | undefined => {
    if (!isShown || pathSyntax(context).isWindows) return undefined;
    const file = temporaryName(context);
    try {
      const result = runLive(context, command, request, [WITH_COPY, file]);
      seen = result?.output;
      return result && { ...result, output: attempt(() => context.host.files.read(file)) ?? '' };
    } finally {
      for (const each of [file, `${file}.status`]) removeTree(context, each);
    }
  };
  const isRaw = context.layout.currentBuffer.options.get(opt.makeencoding) !== '';
  const { output, errors } = runShell(context, command, { mergesErrors: true, isRaw, runner });
  if (isShown) showShellResult(context, { output: seen ?? output, errors, status: 0 });
  return output + errors;
}
