// What runs around the vimrc: VSCodeVim's settings where there is none, and `vimbue.init`.
import type { Context } from '../../../core/modes';
import { pathSyntax } from '../../../core/system';
import { type Bytes, toBytes, toUtf16 } from '../../../foundations/text';
import { findPackages } from '../../../subjects/scripting/sourcing';
import type { SessionOptions, SetUp } from '../../protocol';
import type { Channel } from '../channel';
import { translate } from '../vscodevim/translate';
import type { Note, Translation } from '../vscodevim/translation';
import { findGuestFile, guestNotes, isGuestFile, prepareForGuest } from './guests';

const NO_HELP = 149;

const UNREAD: Note = {
  what: 'vim.* settings',
  why: 'With a vimrc, only a copy in it counts. "Vimbue: Write VSCodeVim Settings to vimrc" makes or renews that',
};

export class Configuration {
  /** The keys that script has given to Vim (true) or to VS Code, in Vim's notation. Replaced, never changed. */
  handledKeys: ReadonlyMap<string, boolean> = new Map();
  private hasVimrc = true;

  constructor(
    private readonly context: Context,
    private readonly channel: Channel,
    private readonly options: SessionOptions,
  ) {
    const stop = context.messages.reported.subscribe(({ error, isSilent }) => {
      if (error.code !== NO_HELP || isSilent || this.runtime !== context.host.system.ownRuntime)
        return;
      channel.tell('lacksHelp', undefined);
      stop();
    });
  }

  /** Runs the user's configuration. `sourceVimrc` falls back on `defaults.vim`. */
  load(hasVimrc: boolean, sourceVimrc: () => void): void {
    const { context, options } = this;
    this.hasVimrc = hasVimrc;
    const sourceOwn = (name: Bytes): void =>
      context.evaluator.source(pathSyntax(context).join(context.host.system.ownRuntime, name));
    sourceOwn('vscode.vim');
    if (options.skipVimrc) return sourceVimrc();
    if (this.hasGuest) prepareForGuest(context, toBytes(options.settings.vimrc));
    sourceVimrc();
    // Whoever downloads Vim's files keeps the `gc` and `%` that ours gave them.
    if (!hasVimrc || this.hasGuest || this.hasDownloadedRuntime) sourceOwn('plugin/vimbue.vim');
    if (!hasVimrc) this.run('vim.* settings', this.translation().lines);
    this.runInit();
    this.channel.tell('setUp', this.describe());
  }

  get hasDownloadedRuntime(): boolean {
    return this.runtime === toBytes(this.options.downloadedRuntime ?? '');
  }

  runInit(): void {
    this.run('vimbue.init', this.options.settings.init);
  }

  describe(): SetUp {
    const { context, hasVimrc, hasSettings } = this;
    const { lines, notes, wantedPlugins } = this.translation();
    const comments = notes.map(({ what, why }) => `" ${what}: ${why}`.replace(/\p{Cc}/gu, ' '));
    return {
      hasVimrc,
      hasSettings,
      script: [...lines, ...comments],
      wantedPlugins,
      guestFile: hasVimrc ? undefined : findGuestFile(context),
      userDirectory: toUtf16(context.environment.get('MYVIMDIR') ?? ''),
    };
  }

  /** What was not carried over from another editor. `commands` are those that VS Code has. */
  notes(commands: readonly string[]): Note[] {
    const isGuestLoaded = this.hasGuest && !this.options.skipVimrc;
    if (this.hasVimrc)
      return [
        ...(this.hasSettings ? [UNREAD] : []),
        ...(isGuestLoaded ? guestNotes(this.context) : []),
      ];
    const translation = this.translation();
    const missing = translation.commands
      .filter(({ id }) => !commands.includes(id))
      .map(({ id, what }) => ({ what, why: `No extension here has the command ${id}` }));
    return [...translation.notes, ...missing];
  }

  private get runtime(): Bytes | undefined {
    return this.context.environment.get('VIMRUNTIME');
  }

  private get hasGuest(): boolean {
    return isGuestFile(this.options.settings.vimrc);
  }

  private get hasSettings(): boolean {
    return (
      this.options.settings.vimrc !== 'NONE' &&
      Object.keys(this.options.settings.vscodevim).length > 0
    );
  }

  private translation(): Translation {
    const isInstalled = (folder: string): boolean =>
      findPackages(this.context, 'start', folder).length > 0;
    return translate(this.options.settings.vscodevim, isInstalled);
  }

  /** Runs lines as a script of that name, which errors and "Last set from" then give. */
  private run(name: Bytes, lines: readonly string[]): void {
    const { scripts, sources } = this.context.script;
    if (lines.length > 0)
      sources.lines(
        scripts.obtain(name),
        lines.flatMap((line) => toBytes(line).split('\n')),
      );
  }
}
