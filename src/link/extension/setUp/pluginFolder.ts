// The plugins that Vimbue has cloned, in a package folder that Vim reads too.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';

/** Nobody could answer git's questions, so it must fail and not ask. */
function git(args: readonly string[], cwd: string, signal: AbortSignal): Promise<void> {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: '0' };
  return new Promise((resolve, reject) =>
    execFile('git', args, { cwd, env, signal }, (error, _, errors) => {
      if (!error) return resolve();
      const reason = /^(?:fatal|error): (.*)/m.exec(errors)?.[1] ?? error.message;
      reject(new Error(error.code === 'ENOENT' ? 'git is not installed' : reason));
    }),
  );
}

/** `owner/name` is on GitHub. Gives nothing for what is neither that, an address nor a full path. */
export function parseSource(text: string): { address: string; name: string } | undefined {
  const source = text.trim().replace(/[/\\]+$/, '');
  const isShort = /^\w[\w-]*\/[\w.-]+$/.test(source);
  const isAddress = /^((https?|ssh|git|file):\/\/|\w[\w.-]*@[\w.-]+:)/.test(source);
  const name = /[/\\:](\w[\w.+-]*?)(\.git)?$/.exec(source)?.[1];
  if (!name || !(isShort || isAddress || path.isAbsolute(source))) return undefined;
  return { address: isShort ? `https://github.com/${source}` : source, name };
}

export class PluginFolder {
  private readonly start: string;

  /** `userDirectory` is `~/.vim`, or what stands for it. */
  constructor(userDirectory: string) {
    this.start = path.join(userDirectory, 'pack', 'vimbue', 'start');
  }

  pathOf(name: string): string {
    return path.join(this.start, name);
  }

  async list(): Promise<string[]> {
    const names = existsSync(this.start) ? await fs.readdir(this.start) : [];
    return names.filter((name) => existsSync(path.join(this.start, name, '.git')));
  }

  /** Gives the plugin's name. A clone that fails or is cancelled leaves nothing. */
  async add(source: string, signal: AbortSignal): Promise<string> {
    const { address, name } = parseSource(source) ?? {};
    if (!address || !name) throw new Error(`"${source}" names no repository`);
    if (existsSync(this.pathOf(name))) throw new Error(`${name} is there already`);
    await fs.mkdir(this.start, { recursive: true });
    const partial = await fs.mkdtemp(path.join(this.start, '..', 'partial-'));
    try {
      // Vim cannot source a script with CRLF line ends everywhere.
      const options = ['--depth=1', '--recurse-submodules', '--config=core.autocrlf=false'];
      await git(['clone', ...options, '--', address, name], partial, signal);
      await fs.rename(path.join(partial, name), this.pathOf(name));
    } finally {
      await fs.rm(partial, { recursive: true, force: true, maxRetries: 5 });
    }
    return name;
  }

  update(name: string, signal: AbortSignal): Promise<void> {
    return git(['pull', '--ff-only', '--recurse-submodules'], this.pathOf(name), signal);
  }

  remove(name: string): Promise<void> {
    return fs.rm(this.pathOf(name), { recursive: true });
  }
}
