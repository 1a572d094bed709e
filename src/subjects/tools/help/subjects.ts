// Finding the help tags for what the user typed; see `:help {subject}`.
import type { Editor, Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { asciiUpper, type Bytes } from '../../../foundations/text';
import { helpTagFiles, languageRank, readTags, type Tag, tagsLanguage } from '../tags';

export interface HelpTag extends Tag {
  readonly language: Bytes;
}

/** Tags cannot hold these characters, so they spell them out. */
const spelledOut = (text: Bytes): Bytes => text.replaceAll('"', 'quote').replaceAll('|', 'bar');

/** Control characters, `^V` and `ctrl-v` all become `CTRL-V`, with an underscore between keys. */
function withControlKeys(text: Bytes): Bytes {
  return text
    .replace(/[\x01-\x1f]/g, (char) => `CTRL-${String.fromCharCode(char.charCodeAt(0) + 0x40)}`)
    .replace(/\^([A-Za-z?@[\\\]^])/g, (_, key: Bytes) => `CTRL-${asciiUpper(key)}`)
    .replace(/(?<=[^_[\]g<-])(?=ctrl-.)/gi, '_')
    .replace(/(ctrl-[^_])(?=[^_-])/gi, '$1_');
}

function tidied(subject: Bytes): Bytes {
  const bare = /^`(.+)`[,.]?$/.exec(subject)?.[1] ?? subject;
  // What follows an option's quotes or a function's parenthesis is no part of its tag.
  const cut = /(?<=^\(?)'[^']+'|^\{[^}]+\}/.exec(bare)?.[0] ?? bare.replace(/(?<=\w)\(.+/, '(');
  return withControlKeys(spelledOut(/^\\(.|[%_z@].+)$/.test(cut) ? `/${cut}` : cut));
}

/** Lower is better: a short tag, matched at its start or a word's, in the right case. */
function score(name: Bytes, offset: number, isWrongCase: boolean): number {
  const isMidWord = offset > 0 && /^[a-z\d]{2}/i.test(name.slice(offset - 1));
  const place = isMidWord ? offset + 10000 : offset > 2 ? offset * 200 : offset;
  const letters = name.replace(/[^a-z\d]/gi, '').length;
  return (
    100 * letters + name.length + place + (isWrongCase ? 5000 : 0) + (/^\+./.test(name) ? 100 : 0)
  );
}

/** Best first. With `language`, only that one counts. */
export function findHelpTags(editor: Editor, subject: Bytes, language?: Bytes): HelpTag[] {
  const text = tidied(subject);
  const exact = [subject, text, text.replaceAll('*', 'star')];
  const source = text
    .replace(/[\\^$.+()[\]{}|/]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const [loose, strict] = [new RegExp(source, 'i'), new RegExp(source)];

  const scored = helpTagFiles(editor).flatMap((path) => {
    const own = tagsLanguage(path);
    if (language !== undefined && own !== language) return [];
    const preference = languageRank(editor, own);
    return readTags(editor, path, (name) => exact.includes(name) || loose.test(name)).map((tag) => {
      const { name } = tag;
      const value = exact.includes(name)
        ? -100
        : score(name, name.search(loose), !strict.test(name));
      return { tag: { ...tag, language: own }, value: value + preference };
    });
  });
  return scored
    .sort((a, b) => a.value - b.value || (a.tag.name < b.tag.name ? -1 : 1))
    .map(({ tag }) => tag);
}

/** For completion. A tag that exists in several languages names its own, unless that is the favourite. */
export function helpTagNames(editor: Needs<'options'>, tags: readonly HelpTag[]): Bytes[] {
  const translated = new Set(
    tags.filter(({ language }) => language !== 'en').map(({ name }) => name),
  );
  const favourite = editor.options.get(opt.helplang).slice(0, 2);
  return tags.map(({ name, language }) =>
    language === favourite || !translated.has(name) ? name : `${name}@${language}`,
  );
}
