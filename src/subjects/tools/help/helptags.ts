import { checkTrusted, type Editor, type Needs } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import {
  attempt,
  diskPath,
  escapeWildcards,
  findInRuntime,
  glob,
  isDirectory,
  isSameFile,
  pathSyntax,
} from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import { required, upToBar } from '../../../script/parser';
import { expandFileArgument } from '../../workspace/files';
import * as errors from './errors';

/** The names between stars, outside the examples. */
function tagsIn(text: Bytes): Bytes[] {
  let isExample = false;
  return text.split(/\r?\n/).flatMap((line) => {
    if (isExample && /^([ \t]|$)/.test(line)) return [];
    isExample = /(^| )>[a-z\d]*$/.test(line);
    return [...line.matchAll(/(?<=^|[ \t])\*([^ \t|*]+)\*(?=[ \t]|$)/g)].map((match) => match[1]);
  });
}

function writeTagsFile(
  editor: Needs<'host' | 'messages' | 'state'>,
  directory: Bytes,
  files: Bytes[],
  name: Bytes,
  listsItself: boolean,
): void {
  const { messages, host } = editor;
  const syntax = pathSyntax(editor);
  const texts = files.map(
    (file) => attempt(() => host.files.read(diskPath(editor, syntax.join(directory, file)))) ?? '',
  );
  const entries = files.flatMap((file, index) =>
    tagsIn(texts[index]).map((tag) => `${tag}\t${file.replaceAll('\\', '/')}`),
  );
  if (listsItself) entries.push(`help-tags\t${name}`);
  const pairs = entries.sort().map((entry) => entry.split('\t'));
  const lines = pairs.map(
    ([tag, file]) =>
      `${tag}\t${file}\t${file === name ? '1' : `/*${tag.replace(/[\\/]/g, '\\$&')}*`}\n`,
  );
  if (texts.some((text) => /^[^\n]*[\x80-\xff]/.test(text)))
    lines.unshift('!_TAG_FILE_ENCODING\tutf-8\t//\n');
  const path = syntax.join(directory, name);
  if (!attempt(() => host.files.write(diskPath(editor, path), lines.join('')) ?? true))
    throw errors.cannotWriteTags(path);
  for (const [index, [tag, file]] of pairs.entries()) {
    if (tag === pairs[index - 1]?.[0])
      messages.report(errors.duplicateHelpTag(tag, syntax.join(directory, file)));
  }
}

function makeTags(editor: Editor, directory: Bytes, listsItself: boolean): void {
  const prefix = pathSyntax(editor).withEndSeparator(directory);
  const files = glob(editor, `${escapeWildcards(editor, prefix)}**`, {
    only: 'files',
    keepsAll: true,
  }).map((path) => path.slice(prefix.length));
  if (files.length === 0) throw errors.noHelpFiles(`${prefix}**`);
  const languageOf = (file: Bytes): Bytes | undefined =>
    /\.([a-z]{2})x$|\.txt$/i
      .exec(file)?.[0]
      .replace(/^\.txt$/i, '')
      .replace(/^\.(..)x$/, '-$1');
  const isVimsOwn = isSameFile(editor, directory, `${editor.environment.get('VIMRUNTIME')}/doc`);
  for (const suffix of new Set(files.map(languageOf))) {
    if (suffix !== undefined)
      writeTagsFile(
        editor,
        directory,
        files.filter((file) => languageOf(file) === suffix),
        `tags${suffix}`,
        listsItself || isVimsOwn,
      );
  }
}

export const helptags = defineCommand({
  name: 'helpt[ags]',
  argument: required(upToBar),
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'dir',
  run({ argument }, editor) {
    checkTrusted(editor);
    const typed = argument.replace(/^\+\+t[ \t]+/, '');
    const directories =
      typed === 'ALL'
        ? findInRuntime(editor, 'doc', { all: true, only: 'directories' })
        : [expandFileArgument(editor, typed, 'one')];
    for (const directory of directories) {
      if (!isDirectory(editor, directory)) throw errors.notADirectory(typed);
      // Among all of them, one that belongs to the system is no fault.
      if (typed !== 'ALL' || editor.host.files.canAccess(diskPath(editor, directory), 'write'))
        makeTags(editor, directory, typed !== argument);
    }
  },
});
