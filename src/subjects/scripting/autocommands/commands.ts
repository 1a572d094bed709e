import { withBuffer } from '../../../core/buffers';
import { printable } from '../../../core/display';
import {
  type Autocommand,
  duplicateArgument,
  type Editor,
  EVENTS,
  listedName,
  type Needs,
} from '../../../core/editor';
import { defineCommand, defineSetUp } from '../../../core/modes';
import { applyModelines } from '../../../core/options';
import { expandEnvironment } from '../../../core/system';
import { defineError } from '../../../foundations/basics';
import { argumentRequired, missingBrace } from '../../../foundations/errors';
import { asciiLower, type Bytes, trimWhiteEnd } from '../../../foundations/text';
import { upToBar } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { expandSpecial } from '../../workspace/files';
import { addAutocommands, normalPatterns, removeAutocommands } from './define';
import * as errors from './errors';
import { deleteGroup } from './groups';
import { parseSelection, scanAutocommand, type Selection } from './syntax';

const PATTERN_WIDTH = 14;
const EVERYWHERE = ['cmdwin', 'textlock'] as const;

const oldNested = defineError(1078, () => 'Invalid command "nested", did you mean "++nested"?');

function list(editor: Editor, { group, events = [...EVENTS] }: Selection, patterns: Bytes): void {
  const { messages, autocommands, evaluator } = editor;
  const texts = normalPatterns(editor, patterns);
  messages.list('--- Autocommands ---');
  for (const event of events) {
    let last: Autocommand | undefined;
    for (const each of autocommands.table.of(event)) {
      const { text } = each.pattern;
      if ((group && each.group !== group) || (patterns !== '' && !texts.includes(text))) continue;
      const name = each.group.isDeleted ? '--Deleted--' : each.group.name;
      if (last?.group !== each.group) messages.list((name && `${name}  `) + listedName(event));
      let lead = last?.group === each.group && last.pattern.text === text ? '' : `    ${text}`;
      if (lead.length >= PATTERN_WIDTH) lead = (messages.list(lead), '');
      messages.list(lead.padEnd(PATTERN_WIDTH) + printable(editor, each.command));
      evaluator.listOrigin(each.origin);
      last = each;
    }
  }
}

function takeFlags(
  editor: Needs<'evaluator'>,
  text: Bytes,
): { command: Bytes; once: boolean; nested: boolean } {
  const flags = { once: false, nested: false };
  let command = text;
  for (let match; (match = /^(\+\+once|\+\+nested|nested)[ \t]+/.exec(command));) {
    const name = match[1] === '++once' ? 'once' : 'nested';
    if (match[1] === 'nested' && editor.evaluator.origin.isVim9) throw oldNested();
    if (flags[name]) throw duplicateArgument(match[1]);
    flags[name] = true;
    command = command.slice(match[0].length);
  }
  return { ...flags, command };
}

const opensBlock = (text: Bytes): boolean => /(^|[ \t])\{[ \t]*(#.*)?$/.test(text);
const closesBlock = (line: Bytes): boolean => /^[ \t]*\}/.test(line);

function readBlock(first: Bytes, nextLine: Invocation['nextLine']): Bytes {
  const lines = [first];
  do {
    const line = nextLine();
    if (line === undefined) throw missingBrace();
    lines.push(line);
  } while (!closesBlock(lines[lines.length - 1]));
  return lines.join('\n');
}

function expandSourceFile(editor: Editor, command: Bytes): Bytes {
  const at = command.indexOf('<sfile>');
  const found = at < 0 ? undefined : expandSpecial(editor, command, at);
  return found
    ? command.slice(0, at) + found.text + expandSourceFile(editor, command.slice(found.end))
    : command;
}

export const autocmd = defineCommand({
  name: 'au[tocmd]',
  bang: true,
  argument: { ends: scanAutocommand, isLiteral: true },
  bodyEnd: (argument) =>
    /^(\S+[ \t]+){2,5}\{[ \t]*$/.test(argument) && !/[ \t](call|let|echo|=)[ \t]/.test(argument)
      ? closesBlock
      : undefined,
  allowedIn: EVERYWHERE,
  complete: 'event',
  run({ argument, bang, nextLine }, editor) {
    const { table } = editor.autocommands;
    const selection = parseSelection(table, argument);
    const [, typed, rest] = /^((?:\\[ \t]|[^ \t])*)[ \t]*([^]*)$/.exec(
      selection.rest,
    ) as RegExpExecArray;
    const patterns = typed.replace(/[^,]+/g, (part) => expandEnvironment(editor, part));
    const { command: text, once, nested } = takeFlags(editor, rest);
    if (!bang && text === '') return list(editor, selection, patterns);
    if (text !== '' && !selection.events) throw errors.cannotDefineAllEvents();
    const { group = table.currentGroup, events = table.events() } = selection;
    const isBlock = text[0] === '{' && opensBlock(text);
    const origin = isBlock ? { ...editor.evaluator.origin, isVim9: true } : undefined;
    const command = isBlock ? readBlock(text, nextLine) : expandSourceFile(editor, text);
    if (bang) removeAutocommands(editor, group, events, patterns);
    if (command !== '')
      addAutocommands(editor, { group, events, patterns, command, once, nested, origin });
  },
});

export const augroup = defineCommand({
  name: 'aug[roup]',
  bang: true,
  argument: upToBar,
  allowedIn: EVERYWHERE,
  complete: 'augroup',
  run({ argument: name, bang }, editor) {
    const { table } = editor.autocommands;
    if (bang && name === '') throw argumentRequired();
    if (bang) deleteGroup(editor, name);
    else if (name !== '') table.currentGroup = table.group(asciiLower(name) === 'end' ? '' : name);
    else editor.messages.list([...table.groups.keys()].map((each) => `${each}  `).join(''));
  },
});

/** Gives whether any command ran. */
function fireByHand(editor: Editor, argument: Bytes): boolean {
  const { autocommands } = editor;
  const text = argument.replace(/^<nomodeline>[ \t]*/, '');
  const { group, events, rest } = parseSelection(autocommands.table, text);
  if (!events && text.includes('*')) throw errors.cannotExecuteAllEvents();
  const details = { group, match: trimWhiteEnd(rest) || undefined, force: true };
  const hasRun = (events ?? []).filter((event) => autocommands.fire(event, details)).length > 0;
  if (hasRun && text === argument) applyModelines(editor);
  return hasRun;
}

export const doautocmd = defineCommand({
  name: 'do[autocmd]',
  argument: upToBar,
  allowedIn: EVERYWHERE,
  complete: 'event',
  run({ argument }, editor) {
    if (!fireByHand(editor, argument))
      editor.messages.show(
        `No matching autocommands: ${argument.replace(/^<nomodeline>[ \t]*/, '')}`,
      );
  },
});

export const doautoall = defineCommand({
  name: 'doautoa[ll]',
  argument: upToBar,
  allowedIn: EVERYWHERE,
  complete: 'event',
  run({ argument }, editor) {
    for (const buffer of editor.buffers.all()) {
      if (!buffer.isLoaded || buffer === editor.layout.currentBuffer) continue;
      withBuffer(editor, buffer, () => fireByHand(editor, argument));
    }
    fireByHand(editor, argument);
  },
});

export const bufferLocalCleanUp = defineSetUp(({ buffers, autocommands: { table } }) => {
  buffers.wipedOut.subscribe(({ number }) =>
    table.remove(table.events(), (each) => each.bufferNumber === number),
  );
});
