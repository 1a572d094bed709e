import {
  argumentIndex,
  argumentListOf,
  argumentName,
  globalArguments,
  windowArguments,
} from '../../../core/buffers';
import { inColumns } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import { type Command, defineCommand, defineSetUp } from '../../../core/modes';
import { escapeName } from '../../../core/system';
import { invalidArgument, trailingCharacters } from '../../../foundations/errors';
import {
  type ArgumentSyntax,
  type CommandGrammar,
  manyFiles,
  oneFile,
  required,
} from '../../../script/parser';
import { addressSpaces, type Invocation } from '../../../script/runtime';
import {
  checkMaySwitch,
  type EditRequest,
  mayAbandon,
  parsePlusOptions,
  specialNames,
  writeChecked,
} from '../files';
import {
  checkArgumentsUnlocked,
  insertArguments,
  removeArguments,
  removeMatching,
  removeRange,
  replaceArguments,
} from './changes';
import { editArgument } from './navigate';

const NO_FILES: ArgumentSyntax = { ends: 'bar', plusCommand: true, plusOptions: true };
const FILES: ArgumentSyntax = { ...NO_FILES, ...manyFiles };

const currentIndex = ({ layout }: Needs<'layout'>): number => argumentIndex(layout.currentWindow);
const lengthOf = (editor: Needs<'layout' | 'state'>): number =>
  argumentListOf(editor).entries.length;

function requestOf({ bang, plusCommand, plusOptions }: Invocation): EditRequest {
  return { force: bang, command: plusCommand, format: parsePlusOptions(plusOptions) };
}

function editNewList(editor: Editor, invocation: Invocation, splits: boolean): void {
  const { argument, bang: force } = invocation;
  if (!splits) checkMaySwitch(editor, force);
  if (!splits && !mayAbandon(editor, editor.layout.currentBuffer, { force, autowrites: true }))
    return;
  replaceArguments(editor, argument);
  editArgument(editor, 0, requestOf(invocation), splits);
}

type Target = (editor: Editor, count: number | undefined) => number;

const next: Target = (editor, count = 1) => currentIndex(editor) + count;
const previous: Target = (editor, count = 1) =>
  Math.min(currentIndex(editor) - count, lengthOf(editor) - 1);

function twins(names: string[], target: Target, grammar: Partial<CommandGrammar>): Command[] {
  return names.map((spellings, splits) => {
    const [name, ...aliases] = spellings.split(' ');
    return defineCommand({
      name,
      aliases,
      bang: true,
      argument: NO_FILES,
      ...grammar,
      run(invocation, editor) {
        const { argument, count } = invocation;
        const isBlocked =
          target === next &&
          !splits &&
          !mayAbandon(editor, editor.layout.currentBuffer, {
            force: invocation.bang,
            autowrites: true,
          });
        if (isBlocked) return;
        if (argument === '')
          editArgument(editor, target(editor, count), requestOf(invocation), splits > 0);
        else if (target === next) editNewList(editor, invocation, splits > 0);
        else throw trailingCharacters(argument);
      },
    });
  });
}

export const moves = [
  ...twins(['n[ext]', 'sn[ext]'], next, { range: 'other', argument: FILES, complete: 'file' }),
  ...twins(['prev[ious] N[ext]', 'spr[evious] sN[ext]'], previous, { range: 'other', count: true }),
  ...twins(['rew[ind] fir[st]', 'sre[wind] sfir[st]'], () => 0, {}),
  ...twins(['la[st]', 'sla[st]'], (editor) => lengthOf(editor) - 1, {}),
  ...twins(
    ['argu[ment]', 'sa[rgument]'],
    (editor, count) => (count === undefined ? currentIndex(editor) : count - 1),
    { range: 'arguments', count: true },
  ),
];

export const writeAndMove = (
  [
    ['wn[ext]', [], next],
    ['wp[revious]', ['wN[ext]'], previous],
  ] as const
).map(([name, aliases, target]) =>
  defineCommand({
    name,
    aliases,
    range: 'other',
    bang: true,
    argument: { ...oneFile, plusOptions: true },
    complete: 'file',
    run({ argument, bang: force, count, plusOptions }, editor) {
      const index = target(editor, count);
      if (writeChecked(editor, { name: argument, force, format: parsePlusOptions(plusOptions) }))
        editArgument(editor, index, { force });
    },
  }),
);

function showArguments(editor: Needs<'layout' | 'messages' | 'options' | 'state'>): void {
  const names = argumentListOf(editor).entries.map((entry, index) =>
    index === currentIndex(editor) ? `[${argumentName(entry)}]` : argumentName(entry),
  );
  for (const line of inColumns(editor, names)) editor.messages.list(line);
}

export const args = defineCommand({
  name: 'ar[gs]',
  aliases: ['argg[lobal]', 'argl[ocal]'],
  bang: true,
  argument: FILES,
  complete: 'file',
  run(invocation, editor) {
    const { name, argument } = invocation;
    const global = editor.state.get(globalArguments);
    if (name !== 'args') {
      checkArgumentsUnlocked(editor);
      const list =
        name === 'arglocal'
          ? { id: ++global.lastId, entries: [...global.list.entries] }
          : undefined;
      editor.layout.currentWindow.state.get(windowArguments).list = list;
    }
    if (argument !== '') editNewList(editor, invocation, false);
    else if (name === 'args') showArguments(editor);
  },
});

export const argadd = defineCommand({
  name: 'arga[dd]',
  range: 'arguments',
  allowsZero: true,
  bang: true,
  argument: manyFiles,
  complete: 'file',
  run({ argument, count }, editor) {
    const text = argument || escapeName(editor, editor.layout.currentBuffer.shortName ?? '');
    if (text !== '') insertArguments(editor, text, count ?? currentIndex(editor) + 1);
  },
});

export const argedit = defineCommand({
  name: 'arge[dit]',
  range: 'arguments',
  allowsZero: true,
  bang: true,
  argument: required(FILES),
  complete: 'file',
  run(invocation, editor) {
    const { argument, count = currentIndex(editor) + 1 } = invocation;
    const { fullName, isEmpty } = editor.layout.currentBuffer;
    const index = insertArguments(editor, argument, count, true);
    if (index === count || (isEmpty && !fullName))
      editArgument(editor, index, requestOf(invocation));
  },
});

export const argdelete = defineCommand({
  name: 'argd[elete]',
  range: 'arguments',
  bang: true,
  argument: manyFiles,
  complete: 'arglist',
  run({ argument, range }, editor) {
    if (range && argument !== '') throw invalidArgument();
    if (argument === '') removeRange(editor, range);
    else removeMatching(editor, argument);
  },
});

export const argdedupe = defineCommand({
  name: 'argded[upe]',
  run(_, editor) {
    const { entries } = argumentListOf(editor);
    const place = editor.layout.currentWindow.state.get(windowArguments);
    const firstOf = (index: number): number =>
      entries.findIndex(({ buffer }) => buffer === entries[index].buffer);
    if (place.index < entries.length) place.index = firstOf(place.index);
    removeArguments(editor, (_entry, index) => firstOf(index) < index);
  },
});

export const wiring = defineSetUp((editor) => {
  const allNames = (): string =>
    argumentListOf(editor)
      .entries.map((entry) => argumentName(entry).replace(/[ \\`]/g, '\\$&'))
      .join(' ');
  editor.state.get(specialNames).set('##', allNames);
  editor.state.get(addressSpaces).set('arguments', () => ({
    current: Math.min(currentIndex(editor) + 1, lengthOf(editor)),
    last: lengthOf(editor),
  }));
});
