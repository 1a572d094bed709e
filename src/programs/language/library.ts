// The files around a script: those that it imports, autoload scripts, and help.
import type { ScriptDocument } from '../../link/protocol';
import { ScriptFile } from './scriptFile';
import type { Vocabulary } from './vocabulary';

/** Gives `undefined` for a file that cannot be read. */
export type ReadFile = (path: string) => string | undefined;

const KEPT_FILES = 20;
const LONGEST_HELP = 30;

const folderOf = (path: string): string => path.replace(/[/\\][^/\\]*$/, '');

export class Library {
  private readonly recent = new Map<string | undefined, ScriptFile>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly read: ReadFile,
  ) {}

  open(path: string | undefined, text: string): ScriptFile {
    const known = this.recent.get(path);
    const file =
      known?.text === text ? known : new ScriptFile(path, text, this.vocabulary.commands);
    this.recent.delete(path);
    this.recent.set(path, file);
    if (this.recent.size > KEPT_FILES) this.recent.delete(this.recent.keys().next().value);
    return file;
  }

  /** A script by a path that is absolute, starts with a dot, or is inside a plugin or a root. */
  find(name: string, from: string | undefined, { roots }: ScriptDocument): ScriptFile | undefined {
    const ancestors: string[] = [];
    for (let path = from; path !== undefined && folderOf(path) !== path; path = folderOf(path))
      ancestors.push(folderOf(path));
    const folders = name[0] === '.' ? ancestors.slice(0, 1) : [...ancestors, ...roots];
    for (const path of /^(?:[/\\]|\w:)/.test(name)
      ? [name]
      : folders.map((folder) => `${folder}/${name}`)) {
      const text = this.read(path);
      if (text !== undefined) return this.open(path, text);
    }
    return undefined;
  }

  /** The passage that a help tag starts, up to the next tag. */
  help(tag: string, { roots }: ScriptDocument): string | undefined {
    for (const root of roots) {
      const tags = `\n${this.read(`${root}/doc/tags`) ?? ''}`;
      const at = tags.indexOf(`\n${tag}\t`);
      const name = at < 0 ? undefined : tags.slice(at, tags.indexOf('\t/', at)).split('\t')[1];
      const lines = (name && this.read(`${root}/doc/${name}`))?.split(/\r?\n/) ?? [];
      const first = lines.findIndex((line) => line.includes(`*${tag}*`));
      if (first >= 0) return passage(lines.slice(first, first + LONGEST_HELP));
    }
    return undefined;
  }
}

const HELP_TAGS = /[ \t]*(?<!\S)\*[^ \t*]+\*(?!\S)/g;

function passage(lines: readonly string[]): string {
  const plain = lines.map((line) => line.replace(HELP_TAGS, ''));
  const start = plain.findIndex((line) => line !== '');
  const startsNext = (line: string, index: number): boolean =>
    index > start + 1 &&
    (/^[=-]{20}/.test(line) || line.replace(/\*E\d+\*/g, '').search(HELP_TAGS) >= 0);
  const end = lines.findIndex(startsNext);
  return plain
    .slice(start, end < 0 ? undefined : end)
    .join('\n')
    .replace(/\n+$/, '');
}
