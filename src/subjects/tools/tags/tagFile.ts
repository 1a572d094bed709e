// The files that ctags and etags write; see `:help tags-file-format`.
import type { Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { attempt, diskPath, expandEnvironment, isUrl, pathSyntax } from '../../../core/system';
import { canonicalEncoding, decode, isKnownEncoding } from '../../../foundations/encodings';
import { skipPattern } from '../../../foundations/regex';
import { type Bytes, splitCodePoints } from '../../../foundations/text';
import { tagsFormatError } from './errors';

const DEEPEST_INCLUDE = 10;

export interface Tag {
  readonly name: Bytes;
  /** Relative to the current directory, or absolute. */
  readonly file: Bytes;
  /** The Ex command that finds it in the file. */
  readonly command: Bytes;
  /** Such as `kind`, `class`, and `file` for a static tag. */
  readonly fields: ReadonlyMap<Bytes, Bytes>;
}

/** Says which names are wanted. */
export interface NameTest {
  (name: Bytes): boolean;
  /** Finds the lines worth parsing at once, where that is possible. */
  readonly lines?: RegExp;
}

/** Where the address ends: at `;"`, which may also stand inside a pattern. */
function commandEnd(text: Bytes): number {
  let at = 0;
  while (/[\d/?]/.test(text[at] ?? '')) {
    at = /\d/.test(text[at])
      ? at + (/^\d+/.exec(text.slice(at))?.[0].length ?? 0)
      : skipPattern(text, at + 1, text[at], false) + 1;
    if (text[at] !== ';' || text[at + 1] === '"') break;
    at++;
  }
  const end = text.slice(at).search(/\|?;"/);
  return end < 0 ? text.length : at + end;
}

function fieldsIn(text: Bytes): Map<Bytes, Bytes> {
  const fields = new Map<Bytes, Bytes>();
  for (const field of text.split('\t').slice(1).filter(Boolean)) {
    const colon = field.indexOf(':');
    const key = colon < 0 ? 'kind' : field.slice(0, colon);
    if (!fields.has(key) && (colon >= 0 || splitCodePoints(field).length === 1))
      fields.set(key, field.slice(colon + 1));
  }
  return fields;
}

function resolveFile(
  editor: Needs<'environment' | 'host' | 'options'>,
  tagsPath: Bytes,
  name: Bytes,
): Bytes {
  const syntax = pathSyntax(editor);
  const file = expandEnvironment(editor, name);
  const isBeside =
    editor.options.get(opt.tagrelative) || /[\\/]doc[\\/]tags[^\\/]*$/.test(tagsPath);
  if (!isBeside || syntax.isAbsolute(file) || isUrl(file) || syntax.head(tagsPath) === '')
    return file;
  return syntax.simplify(syntax.join(syntax.head(tagsPath), file));
}

function emacsTags(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  path: Bytes,
  text: Bytes,
  isWanted: NameTest,
  depth: number,
): Tag[] {
  return text
    .split(/^\f\r?\n/m)
    .slice(1)
    .flatMap((section) => {
      const [header, ...lines] = section.split(/\r?\n/);
      const file = resolveFile(editor, path, header.replace(/,[^,]*$/, ''));
      if (header.endsWith(',include'))
        return depth < DEEPEST_INCLUDE ? readTags(editor, file, isWanted, depth + 1) : [];
      // A line that a NUL or the end of the file cuts short is passed over.
      const whole = lines.filter(
        (line, index) =>
          line !== '' &&
          !line.includes('\0') &&
          (index < lines.length - 1 || line.includes('\x7f')),
      );
      return whole.flatMap((line) => {
        const [, source, given, number] =
          /^([^\x7f]*)\x7f(?:([^\x01]*)\x01)?(\d+,\d*)/.exec(line) ?? [];
        const name = given ?? /([\w$-]+)[^\w$-]*$/.exec(source ?? '')?.[1];
        if (name === undefined) throw tagsFormatError(path);
        return isWanted(name) ? [{ name, file, command: number, fields: new Map() }] : [];
      });
    });
}

export function readTags(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  path: Bytes,
  isWanted: NameTest,
  depth = 0,
): Tag[] {
  const data = attempt(() => editor.host.files.read(diskPath(editor, path))) ?? '';
  const encoding = canonicalEncoding(
    /^!_TAG_FILE_ENCODING\t([^\t\r\n]+)/m.exec(data.slice(0, 4096))?.[1] ?? '',
  );
  const text = encoding !== '' && isKnownEncoding(encoding) ? decode(data, encoding).text : data;
  if (text[0] === '\f') return emacsTags(editor, path, text, isWanted, depth);
  return (text.match(isWanted.lines ?? /^.+/gm) ?? []).flatMap((line) => {
    const [name, file] = line.split('\t', 2);
    if (name.startsWith('!_TAG_') || (file !== undefined && !isWanted(name))) return [];
    const rest = line.slice(name.length + (file?.length ?? 0) + 2);
    if (file === undefined || line.length < name.length + file.length + 2)
      throw tagsFormatError(path);
    const end = commandEnd(rest);
    return [
      {
        name,
        file: resolveFile(editor, path, file),
        command: rest.slice(0, end),
        fields: fieldsIn(rest.slice(end)),
      },
    ];
  });
}
