// The words of 'spelllang', from Hunspell dictionaries, and the user's own from 'spellfile'.
import nspell from 'nspell';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import { onOptionSet, type OptionChange } from '../../../core/options';
import {
  attempt,
  diskPath,
  expandEnvironment,
  fileInfo,
  findInRuntime,
  pathSyntax,
} from '../../../core/system';
import { defineEngineState } from '../../../foundations/basics';
import { canonicalEncoding, decode } from '../../../foundations/encodings';
import { asciiUpper, type Bytes, lowerCase, toBytes, toUtf16 } from '../../../foundations/text';

export type Verdict = 'good' | 'bad' | 'rare';
/** `local` is right in another region. */
export type Judgement = Verdict | 'local';

/** What follows a word in a word list. */
export const FLAGS = { good: '', bad: '/!', rare: '/?' };

const SYSTEM_FOLDERS = ['/usr/share/hunspell', '/usr/share/myspell', '/Library/Spelling'];

const loaded = defineEngineState(() => ({
  languages: new Map<Bytes, nspell | undefined>(),
  /** By path, with the time and size that the file had. */
  lists: new Map<Bytes, { stamp: string; words: Map<Bytes, Verdict> }>(),
}));

/** What `zG` and `zW` added, which lasts until Vim ends. */
export const passingWords = defineEngineState(() => new Map<Bytes, Verdict>());

/** The path of a dictionary without its `.aff` or `.dic`. */
function locate(editor: Editor, language: Bytes): Bytes | undefined {
  const [tongue, region = tongue] = language.split(/[_-]/);
  const names = [language, `${tongue}_${asciiUpper(region)}`];
  const own = pathSyntax(editor).join(
    pathSyntax(editor).head(editor.host.system.ownRuntime),
    'dist',
  );
  const candidates = [
    ...names.flatMap((name) => findInRuntime(editor, `spell/${name}.dic`)),
    ...names.flatMap((name) => SYSTEM_FOLDERS.map((folder) => `${folder}/${name}.dic`)),
    `${own}/${tongue}_${asciiUpper(region) === 'US' || region === tongue ? 'US' : 'GB'}.dic`,
  ];
  return candidates.find((path) => fileInfo(editor, path))?.slice(0, -'.dic'.length);
}

function load(editor: Editor, language: Bytes): nspell | undefined {
  let stem = locate(editor, language);
  if (!stem && editor.autocommands.fire('SpellFileMissing', { match: language }))
    stem = locate(editor, language);
  const [affixes, words] = ['aff', 'dic'].map(
    (suffix) => stem && attempt(() => editor.host.files.read(`${stem}.${suffix}`)),
  );
  if (!affixes || !words)
    return void editor.messages.warn(
      `Warning: Cannot find the Hunspell dictionary "spell/${language}.dic"`,
    );
  const named = /^SET[ \t]+(\S+)/m.exec(affixes)?.[1] ?? 'latin1';
  const encoding = canonicalEncoding(named.replace(/^microsoft-/i, ''));
  const text = (data: Bytes): string => toUtf16(decode(data, encoding).text);
  return nspell(text(affixes), text(words));
}

/** A language without a region accepts the words of all its regions; see `:help spell-load`. */
const regionsOf = (language: Bytes): Bytes[] => (language === 'en' ? ['en', 'en_gb'] : [language]);

function dictionaryOf(editor: Editor, language: Bytes): nspell | undefined {
  const { languages } = editor.state.get(loaded);
  if (!languages.has(language)) languages.set(language, load(editor, language));
  return languages.get(language);
}

/** Says at once what is wrong with 'spelllang'. It reads no dictionary, which waits for the first word. */
export const warnings = defineSetUp((editor) => {
  const check = ({ window, buffer }: OptionChange): void => {
    if (!window.options.get(opt.spell)) return;
    for (const language of splitCommas(buffer.options.get(opt.spelllang))) {
      const region = /^en_(?!us|gb|au|nz|ca)(\w\w)$/i.exec(language)?.[1];
      if (region && locate(editor, language)?.endsWith('en_GB'))
        editor.messages.warn(`Warning: region ${region} not supported`);
    }
  };
  onOptionSet(editor, opt.spell, check);
  onOptionSet(editor, opt.spelllang, check);
});

/** Each dictionary is loaded when it is first asked, so `en` loads British words only for a word that is not American. */
export function* languagesOf(editor: Editor, buffer: TextBuffer): Generator<nspell> {
  for (const language of splitCommas(buffer.options.get(opt.spelllang)).flatMap(regionsOf)) {
    if (!/^[a-z]{2,3}([_-][a-z]+)?$/i.test(language) || language === 'cjk') continue;
    const dictionary = dictionaryOf(editor, language);
    if (dictionary) yield dictionary;
  }
}

/** The files that `zg` adds to: those of 'spellfile', or Vim's usual one. */
export function wordFiles(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  buffer: TextBuffer,
): Bytes[] {
  const named = splitCommas(buffer.options.get(opt.spellfile));
  const [folder] = splitCommas(editor.options.get(opt.runtimepath));
  const [tongue] = buffer.options.get(opt.spelllang).split(/[_,]/);
  const names =
    named.length > 0 ? named : folder && tongue ? [`${folder}/spell/${tongue}.utf-8.add`] : [];
  return names.map((name) => diskPath(editor, expandEnvironment(editor, name)));
}

function wordsIn(editor: Needs<'host' | 'state'>, path: Bytes): Map<Bytes, Verdict> {
  const { lists } = editor.state.get(loaded);
  const info = editor.host.files.stat(path);
  const stamp = `${info?.modifiedMs} ${info?.size}`;
  const known = lists.get(path);
  if (known?.stamp === stamp) return known.words;
  const words = new Map<Bytes, Verdict>();
  for (const line of (attempt(() => editor.host.files.read(path)) ?? '').split(/\r?\n/)) {
    const [word, flags = ''] = line.split('/');
    if (word !== '' && word[0] !== '#')
      words.set(word, flags.includes('!') ? 'bad' : flags.includes('?') ? 'rare' : 'good');
  }
  lists.set(path, { stamp, words });
  return words;
}

/** For a `.spl` file in 'spelllang', the word list beside it that `:mkspell` was given. */
const compiledLists = (editor: Needs<'host' | 'state'>, buffer: TextBuffer): Bytes[] =>
  splitCommas(buffer.options.get(opt.spelllang))
    .filter((name) => name.endsWith('.spl'))
    .map((name) => diskPath(editor, name.slice(0, -'.spl'.length)))
    .filter((path) => fileInfo(editor, path));

export const ownWords = (
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  buffer: TextBuffer,
): Map<Bytes, Verdict>[] => [
  editor.state.get(passingWords),
  ...[...wordFiles(editor, buffer), ...compiledLists(editor, buffer)].map((path) =>
    wordsIn(editor, path),
  ),
];

/** Gives the test for one word, or nothing if no dictionary could be found. */
export function judgeFor(
  editor: Editor,
  buffer: TextBuffer,
): ((word: Bytes) => Judgement) | undefined {
  if (languagesOf(editor, buffer).next().done && compiledLists(editor, buffer).length === 0)
    return undefined;
  const lists = ownWords(editor, buffer);
  return (word) => {
    const own = lists.map((list) => list.get(word) ?? list.get(lowerCase(word))).find(Boolean);
    if (own) return own;
    for (const language of languagesOf(editor, buffer))
      if (language.correct(toUtf16(word))) return 'good';
    const isEnglish = /(?:^|,)en_/.test(buffer.options.get(opt.spelllang));
    const others = isEnglish ? regionsOf('en') : [];
    return others.some((each) => dictionaryOf(editor, each)?.correct(toUtf16(word)))
      ? 'local'
      : 'bad';
  };
}

export function allWords(editor: Editor, buffer: TextBuffer): Bytes[] {
  // nspell has no method for this, but keeps each form of each word as a key.
  const listed = [...languagesOf(editor, buffer)].flatMap((language) =>
    Object.keys((language as unknown as { data: object }).data).map(toBytes),
  );
  const own = ownWords(editor, buffer).flatMap((list) =>
    [...list].map(([word, verdict]) => word + FLAGS[verdict]),
  );
  return [...new Set([...listed, ...own])].sort();
}
