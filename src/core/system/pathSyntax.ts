import { asciiUpper, type Bytes } from '../../foundations/text';
import type { Needs } from '../editor';

const URL = /^[a-zA-Z]([a-zA-Z\d+.-]*[a-zA-Z\d])?:(\/\/|\\\\)/;

const WINDOWS_ROOT = /^(?:[\\/]{2}[^\\/]+[\\/][^\\/]+[\\/]?|(?:[a-zA-Z]:)?[\\/]*)/;

export const isUrl = (name: Bytes): boolean => URL.test(name) && !/^.:/.test(name);

/** How one platform writes file names. Nothing here looks at the disk. */
class PathSyntax {
  private readonly root: RegExp;
  private readonly separators: RegExp;

  constructor(
    readonly isWindows: boolean,
    readonly separator: '/' | '\\',
  ) {
    this.root = isWindows ? WINDOWS_ROOT : /^\/*/;
    this.separators = isWindows ? /[\\/]+/ : /\/+/;
  }

  isSeparator(char: string | undefined): boolean {
    return char === '/' || (this.isWindows && char === '\\');
  }

  /** The leading slashes, and on Windows the drive or `\\server\share`. */
  rootOf(name: Bytes): Bytes {
    return this.root.exec(name)?.[0] ?? '';
  }

  isAbsolute(name: Bytes): boolean {
    return this.isWindows ? /^([a-zA-Z]:[\\/]|[\\/]{2})/.test(name) : name[0] === '/';
  }

  hasSeparator(name: Bytes): boolean {
    return this.separators.test(name);
  }

  /** Whether it starts with `./` or `../`. */
  isExplicitlyRelative(name: Bytes): boolean {
    const dots = /^\.\.?/.exec(name)?.[0].length;
    return dots !== undefined && (name.length === dots || this.isSeparator(name[dots]));
  }

  split(name: Bytes): Bytes[] {
    return name.split(this.separators);
  }

  tailStart(name: Bytes): number {
    const afterSlash = name.lastIndexOf('/') + 1;
    if (!this.isWindows) return afterSlash;
    return Math.max(afterSlash, name.lastIndexOf('\\') + 1, this.rootOf(name).length);
  }

  tail(name: Bytes): Bytes {
    return name.slice(this.tailStart(name));
  }

  /** Empty for a name without a directory. */
  head(name: Bytes): Bytes {
    return this.withoutEndSeparator(name.slice(0, this.tailStart(name)));
  }

  withoutEndSeparator(name: Bytes): Bytes {
    const rootLength = this.rootOf(name).length;
    let end = name.length;
    while (end > rootLength && this.isSeparator(name[end - 1])) end--;
    return name.slice(0, end);
  }

  withEndSeparator(name: Bytes): Bytes {
    return name === '' || this.isSeparator(name.at(-1)) ? name : name + this.separator;
  }

  join(directory: Bytes, name: Bytes): Bytes {
    return this.withEndSeparator(directory) + this.native(name);
  }

  /** With our separator, and the drive in capitals. VS Code gives it a small letter, Windows a capital. */
  native(name: Bytes): Bytes {
    if (!this.isWindows || isUrl(name)) return name;
    return name.replace(/[\\/]/g, this.separator).replace(/^[a-z]:(?=[\\/])/, asciiUpper);
  }

  /** Removes `.`, `..` and doubled separators. `canClimb` may forbid leaving a directory by `..`. */
  simplify(name: Bytes, canClimb: (directory: Bytes) => boolean = () => true): Bytes {
    const fullRoot = this.rootOf(name);
    const root = /^[\\/]{3,}$/.test(fullRoot) ? fullRoot[0] : fullRoot;
    const parts = this.split(name.slice(fullRoot.length));
    // A name that is written with slashes alone keeps them.
    const separator = name.includes('\\') ? this.separator : '/';
    let startsHere = root === '' && parts[0] === '.';
    const kept: Bytes[] = [];
    let isStuck = false;
    for (const part of parts) {
      startsHere ||= root === '' && part === '.' && kept.length === 0;
      if (part === '' || part === '.') continue;
      if (part !== '..') kept.push(part);
      else if (kept.length === 0 && root !== '') continue;
      else if (kept.length === 0 || kept.at(-1) === '..' || isStuck) kept.push(part);
      else if (canClimb(root + kept.join(separator))) kept.pop();
      else isStuck = kept.push(part) > 0;
    }
    if ((startsHere && kept[0] !== '..') || (root === '' && kept.length === 0 && name !== '')) {
      kept.unshift('.');
    }
    const ending = kept.length > 0 && this.isSeparator(name.at(-1)) ? separator : '';
    return root + kept.join(separator) + ending;
  }
}

const UNIX = new PathSyntax(false, '/');
const WINDOWS = new PathSyntax(true, '\\');
const SHELL_SLASH = new PathSyntax(true, '/');

export function pathSyntax({ host }: Needs<'host'>): PathSyntax {
  if (host.system.platform !== 'windows') return UNIX;
  return host.system.prefersSlashes ? SHELL_SLASH : WINDOWS;
}
