// Environment variables, whose names Windows matches without regard to case.
import { asciiUpper, type Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import { pathSyntax } from './pathSyntax';

class Environment extends Map<Bytes, Bytes> {
  /** `~` keeps its meaning when `$HOME` is removed. */
  removedHome: Bytes | undefined = undefined;

  override delete(name: Bytes): boolean {
    if (name === 'HOME') this.removedHome = this.get(name) ?? this.removedHome;
    return super.delete(name);
  }
}

/** A name keeps the spelling that it first had, such as `Path`. */
class CaseBlindMap extends Environment {
  private spelling(name: Bytes): Bytes {
    const wanted = asciiUpper(name);
    return [...this.keys()].find((key) => asciiUpper(key) === wanted) ?? name;
  }

  override get(name: Bytes): Bytes | undefined {
    return super.get(this.spelling(name));
  }

  override has(name: Bytes): boolean {
    return super.has(this.spelling(name));
  }

  override set(name: Bytes, value: Bytes): this {
    return super.set(this.spelling(name), value);
  }

  override delete(name: Bytes): boolean {
    return super.delete(this.spelling(name));
  }
}

export function newEnvironment(
  editor: Needs<'host'>,
  variables: Iterable<readonly [Bytes, Bytes]>,
): Map<Bytes, Bytes> {
  return pathSyntax(editor).isWindows ? new CaseBlindMap(variables) : new Environment(variables);
}

/** The home folder, when `$HOME` is not set. See `:help $HOME-windows`. */
export function usualHome({ environment, host }: Needs<'environment' | 'host'>): Bytes {
  const drive = pathSyntax({ host }).isWindows && environment.get('HOMEDRIVE');
  return drive ? drive + (environment.get('HOMEPATH') || '\\') : host.system.homeDirectory;
}

/** `$HOME`, or what it was before it was removed. */
export const latestHome = ({ environment }: Needs<'environment'>): Bytes | undefined =>
  environment.get('HOME') ??
  (environment instanceof Environment ? environment.removedHome : undefined);

/** What a process that the editor starts is given. */
export function childEnvironment(editor: Needs<'environment' | 'host'>): Map<Bytes, Bytes> {
  const { environment, host } = editor;
  const variables = newEnvironment(editor, environment);
  const wasGiven = (name: Bytes): boolean => host.system.environment.has(name);
  // Programs such as git would look for their files in another place than they do elsewhere.
  if (
    pathSyntax(editor).isWindows &&
    !wasGiven('HOME') &&
    variables.get('HOME') === usualHome(editor)
  )
    variables.delete('HOME');
  // Our own runtime is of no use to a Vim that a command starts, such as git's editor.
  if (environment.get('VIMRUNTIME') !== host.system.ownRuntime) return variables;
  variables.delete('VIMRUNTIME');
  if (!wasGiven('VIM')) variables.delete('VIM');
  return variables;
}
