// `:p`, `:h` and their kin; see `:help filename-modifiers`.
import type { Bytes } from '../../foundations/text';
import { toText } from '../../foundations/values';
import type { Editor, Needs } from '../editor';
import {
  attempt,
  currentDirectory,
  diskPath,
  expandEnvironment,
  fullPath,
  isDirectory,
  relativeTo,
  withTilde,
} from './paths';
import { pathSyntax } from './pathSyntax';
import { shellEscape } from './shell';

export interface ModifiedName {
  readonly name: Bytes;
  /** The offset just past the modifiers. */
  readonly end: number;
}

function absolute(editor: Needs<'environment' | 'host' | 'state'>, name: Bytes): Bytes {
  const syntax = pathSyntax(editor);
  const given = name[0] === '~' ? expandEnvironment(editor, name) : name;
  // Links among the directories of a relative name are followed.
  const directory = syntax.isWindows || syntax.isAbsolute(given) ? '' : syntax.head(given);
  const real = directory && attempt(() => editor.host.files.realPath(diskPath(editor, directory)));
  return fullPath(editor, real ? syntax.join(real, syntax.tail(given)) : given);
}

/** Without `:p`, a name that is full already stays as it is spelled. */
function untidyAbsolute(editor: Needs<'environment' | 'host' | 'state'>, name: Bytes): Bytes {
  const syntax = pathSyntax(editor);
  const given = name[0] === '~' ? expandEnvironment(editor, name) : name;
  if (!syntax.isWindows && syntax.isAbsolute(given)) return given;
  return syntax.withoutEndSeparator(absolute(editor, name));
}

class Modification {
  private isFull = false;

  constructor(
    private readonly editor: Editor,
    public name: Bytes,
    private readonly text: Bytes,
    public at: number,
  ) {}

  /**
   * Vim takes modifiers in a fixed order, so `:t:h` stops after `:t`. The order restarts after each
   * `:s`.
   */
  run(): void {
    do {
      this.applyDirectories();
      this.applyParts();
    } while (this.substitute());
    if (this.take('S')) this.name = shellEscape(this.editor, this.name);
  }

  private take(letters: string): string | undefined {
    const letter = this.text[this.at + 1];
    if (this.text[this.at] !== ':' || !letter || !letters.includes(letter)) return undefined;
    this.at += 2;
    return letter;
  }

  private applyDirectories(): void {
    const { editor } = this;
    this.isFull = this.take('p') !== undefined;
    if (this.isFull) {
      const path = absolute(editor, this.name);
      this.name = isDirectory(editor, path) ? pathSyntax(editor).withEndSeparator(path) : path;
    }
    for (let letter; (letter = this.take('.~8'));) {
      if (letter === '8') continue;
      const path = this.isFull ? this.name : untidyAbsolute(editor, this.name);
      this.isFull = false;
      const shorter =
        letter === '.'
          ? relativeTo(editor, path, currentDirectory(editor))
          : withTilde(editor, path);
      if (shorter !== undefined && shorter !== path) this.name = shorter;
    }
  }

  private applyParts(): void {
    const syntax = pathSyntax(this.editor);
    while (this.take('h')) this.name = syntax.head(this.name) || '.';
    this.take('8');
    if (this.take('t')) this.name = syntax.tail(this.name);
    const whole = this.name;
    const tail = syntax.tailStart(whole);
    let [start, end] = [0, whole.length];
    for (let letter; (letter = this.take('er'));) {
      const from = letter === 'e' && start > tail ? start - 2 : end - 1;
      const dot = from < 0 ? -1 : whole.lastIndexOf('.', from);
      if (letter === 'r') end = dot > Math.max(start, tail) ? dot : end;
      else if (dot > tail) start = dot + 1;
      else if (start <= tail) end = start;
    }
    this.name = whole.slice(start, end);
  }

  private substitute(): boolean {
    const match = /^:(g?)s([^])([^]*?)\2([^]*?)\2/.exec(this.text.slice(this.at));
    if (!match) return false;
    const [all, flags, , pattern, replacement] = match;
    const args = [this.name, pattern, replacement, flags];
    this.name = toText(this.editor.evaluator.call('substitute', args));
    this.at += all.length;
    return true;
  }
}

/** Applies the modifiers that stand in `text` from `at` on. */
export function modifyName(editor: Editor, name: Bytes, text: Bytes, at = 0): ModifiedName {
  const modification = new Modification(editor, name, text, at);
  modification.run();
  return { name: modification.name, end: modification.at };
}
