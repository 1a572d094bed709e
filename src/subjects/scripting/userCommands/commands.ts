// `:command` and the commands that remove what it defines.
import type { LineSupplier } from '../../../core/editor';
import { type Context, defineCommand, defineSetUp } from '../../../core/modes';
import { missingBrace, trailingCharacters } from '../../../foundations/errors';
import { type Bytes, isAsciiUpper } from '../../../foundations/text';
import { required, upToBar } from '../../../script/parser';
import {
  bufferCommands,
  findUserCommand,
  globalCommands,
  type Invocation,
  type UserCommand,
  type UserCommandAttributes,
} from '../../../script/runtime';
import { applyAttribute, grammarOf } from './attributes';
import * as errors from './errors';
import { listCommands } from './listing';
import { expandReplacement, withKeysResolved } from './replacement';

const allowedIn = ['cmdwin', 'textlock'] as const;
const DEFINITION = /^((?:-[^ \t]*[ \t]*)*)([a-zA-Z][a-zA-Z\d]*)?([ \t]*)([^]*)$/;
const endsBlock = (line: Bytes): boolean => /^[ \t]*\}/.test(line);

function readBlock(nextLine: LineSupplier): Bytes {
  const lines = ['{'];
  while (lines.length === 1 || !endsBlock(lines[lines.length - 1])) {
    const line = nextLine();
    if (line === undefined) throw missingBrace();
    lines.push(line);
  }
  return lines.join('\n');
}

function runUserCommand(
  command: UserCommand,
  invocation: Invocation,
  context: Pick<Context, 'command' | 'layout' | 'script'>,
): void {
  const { script } = context;
  const text = expandReplacement(command, invocation, context);
  const origin = command.attributes.keepscript ? undefined : command.origin;
  script.run(text, { origin, nextLine: invocation.nextLine });
}

function define(
  name: Bytes,
  attributes: UserCommandAttributes,
  text: Bytes,
  { bang, nextLine, argument }: Invocation,
  context: Context,
): void {
  const { script, layout } = context;
  if (!isAsciiUpper(name.charCodeAt(0))) throw errors.commandNeedsCapital();
  if (name === 'X' || 'Next'.startsWith(name)) throw errors.reservedCommandName();
  // Legacy script only lets this pass because old plugins do it.
  if (attributes.complete && attributes.nargs === '0') {
    if (script.origin.isVim9) throw errors.completionWithoutArguments();
    context.messages.warn(errors.completionWithoutArguments().message);
  }
  const isBlock = /^\{[ \t]*(?:#.*)?$/.test(text);
  const replacement = withKeysResolved(isBlock ? readBlock(nextLine) : text, context);
  const commands = attributes.buffer
    ? bufferCommands(layout.currentBuffer)
    : globalCommands(context);
  const { id, run: scriptRun } = script.stack.top.script;
  const old = commands.get(name);
  const isReload = old?.origin.scriptId === id && old.scriptRun !== scriptRun;
  if (old && !bang && !isReload)
    throw errors.commandExists(argument.slice(argument.indexOf(`${name} `)));
  const origin = replacement.startsWith('{\n') ? { ...script.origin, isVim9: true } : script.origin;
  const command: UserCommand = {
    ...grammarOf(name, attributes),
    attributes,
    replacement,
    origin,
    scriptRun,
  };
  commands.set(name, Object.assign(command, { run: runUserCommand.bind(undefined, command) }));
  script.commands.version++;
}

export const command = defineCommand({
  name: 'com[mand]',
  bang: true,
  argument: {
    ends: (line, start) =>
      /^[a-zA-Z\d]*[ \t]*\|/.test(line.slice(start)) ? line.indexOf('|', start) : line.length,
    isLiteral: true,
  },
  bodyEnd: (argument) => (/[ \t]\{[ \t]*$/.test(argument) ? endsBlock : undefined),
  allowedIn,
  run(invocation, context) {
    const [, options, name = '', space, text] = DEFINITION.exec(
      invocation.argument,
    ) as RegExpExecArray;
    const attributes: UserCommandAttributes = { nargs: '0' };
    for (const option of options.match(/[^ \t]+/g) ?? [])
      applyAttribute(option.slice(1), attributes);
    if (text !== '' && space === '' && text[0] !== '"') throw errors.invalidCommandName();
    const comment = context.script.origin.isVim9 ? '#' : '"';
    if (options === '' && (text === '' || text[0] === comment)) listCommands(context, name);
    else define(name, attributes, text, invocation, context);
  },
});

export const delcommand = defineCommand({
  name: 'delc[ommand]',
  argument: required(upToBar),
  allowedIn,
  complete: 'command',
  run({ argument }, context) {
    const [, local, name, extra] = /^(-buffer[ \t]+)?([^ \t]*)([^]*)$/.exec(
      argument,
    ) as RegExpExecArray;
    if (extra !== '') throw trailingCharacters(extra);
    context.script.commands.version++;
    if (bufferCommands(context.layout.currentBuffer).delete(name)) return;
    if (local) throw errors.noSuchBufferCommand(name);
    if (!globalCommands(context).delete(name)) throw errors.noSuchUserCommand(name);
  },
});

export const comclear = defineCommand({
  name: 'comc[lear]',
  allowedIn,
  run(_invocation, context) {
    context.script.commands.version++;
    globalCommands(context).clear();
    bufferCommands(context.layout.currentBuffer).clear();
  },
});

export const lookup = defineSetUp((context) => {
  context.script.commands.table.findUserCommand = (typed) => findUserCommand(context, typed);
  context.buffers.deleted.subscribe((buffer) => bufferCommands(buffer).clear());
});
