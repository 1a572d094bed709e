// Adding words to the user's list, which is a text file that Vim reads too.
import type { Editor } from '../../../core/editor';
import { type Command, defineCommand, defineNormalCommand } from '../../../core/modes';
import { attempt, fileInfo, pathSyntax, withTilde } from '../../../core/system';
import { decode } from '../../../foundations/encodings';
import { cannotOpenFile, optionNotSet } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { manyFiles, required, upToBar } from '../../../script/parser';
import { expandNames } from '../../workspace/files';
import { FLAGS, passingWords, type Verdict, wordFiles } from './dictionaries';
import * as errors from './errors';
import { takeWord } from './selectedWord';

/** Without a verdict, the word is taken out again. Without `entry`, no file is touched. */
function judgeWord(
  context: Editor,
  word: Bytes,
  verdict: Verdict | undefined,
  entry: number | undefined,
): void {
  if (/[\0-\x1f]/.test(word) || decode(word, 'utf-8').badLine !== undefined)
    throw errors.illegalWord();
  if (entry === undefined) {
    const passing = context.state.get(passingWords);
    return void (verdict ? passing.set(word, verdict) : passing.delete(word));
  }
  const { files } = context.host;
  const paths = wordFiles(context, context.layout.currentBuffer);
  const path = paths[entry - 1];
  if (path === undefined)
    throw paths.length === 0 ? optionNotSet('spellfile') : errors.spellfileTooShort(entry);
  const lines = (attempt(() => files.read(path)) ?? '').split('\n').filter(Boolean);
  // Vim comments a word out in place, over its first letter.
  const kept = lines.map((line) =>
    line.split('/')[0] === word && verdict !== 'good' ? `#${line.slice(1)}` : line,
  );
  const folder = pathSyntax(context).head(path);
  for (const each of [pathSyntax(context).head(folder), folder])
    attempt(() => files.makeDirectory(each));
  const text = [...kept, ...(verdict ? [word + FLAGS[verdict]] : [])]
    .map((line) => `${line}\n`)
    .join('');
  if (!attempt(() => (files.write(path, text), true))) throw cannotOpenFile(path);
  context.messages.show(
    `Word '${word}' ${verdict ? 'added to' : 'removed from'} ${withTilde(context, path)}`,
  );
}

export const judgeWordAtCursor = defineNormalCommand({
  keys: ['zg', 'zG', 'zw', 'zW', 'zug', 'zuG', 'zuw', 'zuW'],
  inVisual: true,
  run({ keys, count = 1 }, context) {
    const found = takeWord(context);
    const verdict = keys[1] === 'u' ? undefined : /g/i.test(keys) ? 'good' : 'bad';
    if (found) judgeWord(context, found.word, verdict, /[GW]/.test(keys) ? undefined : count);
    return found !== undefined;
  },
});

const judging = (name: string, verdict?: Verdict): Command =>
  defineCommand({
    name,
    range: 'other',
    bang: true,
    argument: required(upToBar),
    run: ({ argument, bang, count = 1 }, context) =>
      judgeWord(context, argument, verdict, bang ? undefined : count),
  });

export const commands = [
  judging('spe[llgood]', 'good'),
  judging('spellw[rong]', 'bad'),
  judging('spellra[re]', 'rare'),
  judging('spellu[ndo]'),
];

export const mkspell = defineCommand({
  name: 'mksp[ell]',
  bang: true,
  argument: required(manyFiles),
  complete: 'file',
  partial:
    'Word lists and Hunspell dictionaries are read as they are, so no `.spl` file is written',
  run({ argument }, editor) {
    const names = expandNames(editor, argument.replace(/^-ascii[ \t]*/, ''));
    const sources =
      names.length > 1 ? names.slice(1) : names.map((name) => name.replace(/\.spl$/, ''));
    const missing = sources.find(
      (name) => !fileInfo(editor, name) && !fileInfo(editor, `${name}.dic`),
    );
    if (missing !== undefined) throw cannotOpenFile(missing);
  },
});
