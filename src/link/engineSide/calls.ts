// What the extension asks of the engine.
import type { Context } from '../../core/modes';
import { addToHistory, historyOf } from '../../core/patterns';
import { exitVim, homeDirectory, pathSyntax } from '../../core/system';
import { defineEngineState, Exit, VimError } from '../../foundations/basics';
import { type Bytes, toBytes, toUtf16 } from '../../foundations/text';
import { parseHead } from '../../script/parser';
import { userCommands } from '../../script/runtime';
import { completedLines } from '../../subjects/keys/commandLine';
import { beforeSave } from '../../subjects/workspace/files';
import type { EngineCalls, UserEvent } from '../protocol';
import { DebugLink } from './debugging/debugLink';
import { isRuntimes } from './documents/provenance';
import { keepingCursor, saveAsAsked } from './documents/saving';
import { putOnSelection, VISUAL_RANGE } from './keys/selectionRange';
import { suggestionsAtCursor } from './keys/suggestions';
import type { EditorLink } from './link';
import { toPlain } from './plainData';
import { placeOf, vimrcReport } from './report';

const debugging = defineEngineState<{ link?: DebugLink }>(() => ({}));
const RECENT_COMMANDS = 15;
const MOST_COMPLETIONS = 200;

/** Gives what the command printed. Its first error is shown as usual, and then thrown for the caller. */
function execute({ context, messages: shown }: EditorLink, command: Bytes): string {
  shown.startCommand();
  const { messages, evaluator, modes } = context;
  if (context.mode.visual) modes.toNormal();
  const printed: Bytes[] = [];
  let failure: Bytes | undefined;
  const stop = messages.shown.subscribe(({ kind, text, continues }) => {
    if (kind === 'error') failure ??= text;
    else printed.push(continues ? (printed.pop() ?? '') + text : text);
  });
  context.layout.currentBuffer.undo.sync();
  try {
    evaluator.isolated(() => evaluator.execute(command));
  } finally {
    stop();
  }
  if (failure !== undefined) throw new VimError(0, failure);
  return toUtf16(printed.join('\n'));
}

function complete(context: Context, typed: Bytes): ReturnType<EngineCalls['complete']> {
  const lines = context.messages.ignoringErrors(() => completedLines(context, typed)) ?? [];
  return lines.slice(0, MOST_COMPLETIONS).map((line) => {
    const { entry, argumentStart } = parseHead(line, 0, context.script.commands.table);
    const lacksArgument =
      argumentStart >= line.length && entry?.grammar.argument?.isRequired === true;
    return {
      line: toUtf16(lacksArgument ? `${line} ` : line),
      isUnfinished: lacksArgument || /[/\\=(]$/.test(line),
    };
  });
}

/** Where the vimrc is, or is to be made. From then on it is `$MYVIMRC`, as it would be after a restart. */
function vimrcPath({ context, settings }: EditorLink): Bytes {
  const usual = context.host.system.platform === 'windows' ? '_vimrc' : '.vimrc';
  const chosen = /^(NONE)?$/.test(settings.vimrc) ? undefined : toBytes(settings.vimrc);
  const path =
    context.environment.get('MYVIMRC') ??
    chosen ??
    pathSyntax(context).join(homeDirectory(context), usual);
  context.environment.set('MYVIMRC', path);
  return path;
}

function callsOf(link: EditorLink): EngineCalls {
  const { context, documents } = link;
  return {
    execute({ command, isTyped }) {
      if (isTyped)
        addToHistory(context, 'cmd', (context.registers.lastCommandLine = toBytes(command)));
      return execute(link, toBytes(command));
    },
    evaluate: ({ expression }) => toPlain(context.evaluator.evaluate(toBytes(expression))),
    complete: ({ line }) => complete(context, toBytes(line)),
    completeText({ uri, at }) {
      const { buffer, cursor } = context.layout.currentWindow;
      const isHere = documents.mirrorAt(uri)?.buffer === buffer && at.line === cursor.line - 1;
      return isHere ? suggestionsAtCursor(context) : [];
    },
    putOnSelection: ({ commands }) =>
      commands.map((command) => toUtf16(putOnSelection(context, toBytes(command)))),
    listCommands: () => ({
      range: context.mode.visual ? VISUAL_RANGE : '',
      recent: historyOf(context, 'cmd')
        .entries.slice(-RECENT_COMMANDS)
        .reverse()
        .map(({ text }) => toUtf16(text)),
      own: userCommands(context)
        .filter(({ origin }) => !isRuntimes(context, origin))
        .map(({ name, argument, origin }) => ({
          name,
          takesArguments: argument?.isRequired === true,
          definedAt: toUtf16(placeOf(context, origin)),
        })),
    }),
    debug: (order) =>
      (context.state.get(debugging).link ??= new DebugLink(context, link.channel, () =>
        link.redraw(),
      )).obey(order),
    showMessages: () => link.messages.showInPane(context.messages.history.map(({ text }) => text)),
    checkVimrc: ({ commands }) => vimrcReport(link, commands),
    describeSetUp: () => link.configuration.describe(),
    findVimrc: () => toUtf16(vimrcPath(link)),
    reloadVimrc() {
      link.messages.startCommand();
      context.evaluator.source(vimrcPath(link));
      link.configuration.runInit();
    },
    willSave({ uri, deadline }) {
      const buffer = documents.mirrorAt(uri)?.buffer;
      if (buffer?.fullName && context.host.clock.now() < deadline)
        keepingCursor(link, () => beforeSave(context, buffer));
    },
    writeScratch({ uri }) {
      const buffer = documents.mirrorAt(uri)?.buffer;
      return buffer !== undefined && saveAsAsked(link, buffer);
    },
    sendToTerminal: ({ uri, data }) => link.terminals.send(uri, toBytes(data)),
    shutDown: () => exitVim(context),
  };
}

export function answerCall(
  link: EditorLink,
  { id, method, request }: Extract<UserEvent, { type: 'call' }>,
): void {
  let value: unknown;
  let error: string | undefined;
  try {
    value = callsOf(link)[method](request as never);
  } catch (thrown) {
    if (!(thrown instanceof Exit))
      error = thrown instanceof VimError ? toUtf16(thrown.message) : 'It did not finish';
    if (!(thrown instanceof VimError) || !['execute', 'evaluate'].includes(method)) throw thrown;
  } finally {
    // The caller may rely on the documents as soon as it has its answer.
    if (method !== 'shutDown') link.redraw();
    link.channel.send({ type: 'answer', id, value, error });
  }
}
