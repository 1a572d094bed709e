import { addBuffer, isHelp } from '../../../core/buffers';
import type { Needs } from '../../../core/editor';
import { type Command, defineCommand, defineNormalCommand } from '../../../core/modes';
import { wordAtCursor } from '../../../core/places';
import { noIdentifierUnderCursor } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { upToBar } from '../../../script/parser';
import { nameAtCursor } from '../../workspace/goToFile';
import { inPreviewWindow } from '../../workspace/windows';
import { ensureStack, Entry, listChanged } from '../quickfix';
import { helpTags } from './jump';
import {
  goDownStack,
  goToOtherMatch,
  goToTag,
  goUpStack,
  type TagRequest,
  tagsFor,
} from './navigation';
import { jumpFrom, tagStackOf } from './stack';

const PLACES = ['here', 'split', 'preview'] as const;
const NAMED = { bang: true, argument: upToBar, complete: 'tag' } as const;

export const tag = ['ta[g]', 'sta[g]', 'pt[ag]'].map((name, index) =>
  defineCommand({
    name,
    ...NAMED,
    range: 'other',
    allowsZero: true,
    run({ argument, bang: force, count = 1 }, editor) {
      const request = { place: PLACES[index], pick: Math.max(count - 1, 0), force };
      if (argument !== '') goToTag(editor, argument, request);
      else if (request.place === 'preview') goToOtherMatch(editor, { ...request, pick: { by: 0 } });
      else goUpStack(editor, count, request);
    },
  }),
);

function asking(names: string[], pick: 'always' | 'several'): Command[] {
  return names.map((name, index) =>
    defineCommand({
      name,
      ...NAMED,
      run({ argument, bang: force }, editor) {
        if (argument === '') goToOtherMatch(editor, { place: PLACES[index], pick, force });
        else goToTag(editor, argument, { place: PLACES[index], pick, force });
      },
    }),
  );
}

function stepping(spellings: string[], pick: (count: number) => TagRequest['pick']): Command[] {
  return spellings.map((names, isPreview) => {
    const [name, ...aliases] = names.split(' ');
    return defineCommand({
      name,
      aliases,
      range: 'other',
      allowsZero: true,
      bang: true,
      run: ({ bang: force, count = 1 }, editor) =>
        goToOtherMatch(editor, { place: isPreview ? 'preview' : 'here', pick: pick(count), force }),
    });
  });
}

export const matches = [
  ...asking(['ts[elect]', 'sts[elect]', 'pts[elect]'], 'always'),
  ...asking(['tj[ump]', 'stj[ump]', 'ptj[ump]'], 'several'),
  ...stepping(['tn[ext]', 'ptn[ext]'], (count) => ({ by: count })),
  ...stepping(['tp[revious] tN[ext]', 'ptp[revious] ptN[ext]'], (count) => ({ by: -count })),
  ...stepping(['tr[ewind] tf[irst]', 'ptr[ewind] ptf[irst]'], (count) => Math.max(count - 1, 0)),
  ...stepping(['tl[ast]', 'ptl[ast]'], () => Infinity),
];

export const pop = defineCommand({
  name: 'po[p]',
  aliases: ['pp[op]'],
  range: 'other',
  count: true,
  allowsZero: true,
  bang: true,
  run({ name, count = 1, bang }, editor) {
    if (name === 'pop') goDownStack(editor, count, bang);
    else inPreviewWindow(editor, () => goDownStack(editor, count, bang));
  },
});

export const ltag = defineCommand({
  name: 'lt[ag]',
  ...NAMED,
  run({ argument, bang: force }, editor) {
    const window = editor.layout.currentWindow;
    const name = argument || (tagStackOf(window).entries.at(-1)?.name ?? '');
    const entries = tagsFor(editor, jumpFrom(window, name)).map(({ name: text, file, command }) => {
      const [, start, body, end] = /^[/?](\^?)([^]*?)(\$?)[/?]$/.exec(command) ?? [];
      const place =
        body === undefined
          ? { line: parseInt(command) || 0 }
          : { pattern: `${start}\\V${body}${end && '\\$'}` };
      return Object.assign(new Entry(), place, {
        text,
        bufferNumber: addBuffer(editor, file).number,
      });
    });
    const stack = ensureStack(editor, true);
    Object.assign(stack.push(editor, `ltag ${name}`), { entries }).settle();
    listChanged(editor, stack);
    goToTag(editor, name, { place: 'here', pick: 0, force });
  },
});

export const tags = defineCommand({
  name: 'tags',
  allowedIn: ['cmdwin', 'textlock'],
  run(_, { layout, buffers, messages }) {
    const { entries, index } = tagStackOf(layout.currentWindow);
    messages.list('  # TO tag         FROM line  in file/text');
    for (const [at, { name, match, from }] of entries.entries()) {
      const buffer = buffers.get(from.bufferNumber);
      const text =
        buffer === layout.currentBuffer
          ? buffer.line(from.position.line).replace(/^[ \t]+/, '')
          : buffer?.shortName;
      const numbers = [at + 1, match + 1].map((number) => String(number).padStart(2)).join(' ');
      if (text !== undefined)
        messages.list(
          `${at === index ? '>' : ' '}${numbers} ${name.padEnd(15)} ${String(from.position.line).padStart(5)}  ${text}`,
        );
    }
    if (index === entries.length) messages.list('>');
  },
});

function nameUnderCursor(editor: Needs<'layout' | 'mode'>): Bytes {
  const name = editor.mode.visual
    ? nameAtCursor(editor).name
    : wordAtCursor(editor.layout.currentWindow, false)?.text;
  if (!name) throw noIdentifierUnderCursor();
  return name;
}

const KEYS: readonly (readonly [string, TagRequest['place'], 'always' | 'several' | 'counted'])[] =
  [
    ['<C-]>', 'here', 'counted'],
    ['g]', 'here', 'always'],
    ['g<C-]>', 'here', 'several'],
    ['<C-W>] <C-W><C-]>', 'split', 'counted'],
    ['<C-W>g]', 'split', 'always'],
    ['<C-W>g<C-]>', 'split', 'several'],
    ['<C-W>}', 'preview', 'counted'],
    ['<C-W>g} <C-W><C-G>}', 'preview', 'several'],
  ];

export const keys = KEYS.map(([spellings, place, how]) =>
  defineNormalCommand({
    keys: spellings.split(' '),
    inVisual: true,
    run({ count }, editor) {
      const name = nameUnderCursor(editor);
      editor.modes.toNormal();
      const pick = how !== 'counted' ? how : place === 'here' ? (count ?? 1) - 1 : 0;
      if (isHelp(editor.layout.currentBuffer) && place === 'here' && how === 'counted')
        editor.state.get(helpTags)(name);
      else
        goToTag(editor, name, {
          place,
          pick,
          isAtCursor: true,
          size: place === 'here' ? undefined : count,
        });
    },
  }),
);

export const popKey = defineNormalCommand({
  keys: ['<C-T>', '<C-RightMouse>', 'g<RightMouse>'],
  run: ({ count = 1 }, editor) => goDownStack(editor, count),
});
