// Sourcing files.
import { NO_MODIFIERS } from '../../core/editor';
import * as opt from '../../core/optionTable';
import { attempt, diskPath, findInRuntime, fullPath, isDirectory } from '../../core/system';
import { cannotOpenFile } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { ScriptLines } from '../parser';
import type { Legacy } from './dialects/legacyDialect';
import type { ScriptRecord } from './scripts';
import { scriptLines } from './scriptText';
import { Frame } from './stack/frame';
import { trace, Verbosity } from './stack/tracing';
import type { Autoloader, ScriptState } from './state';

const autoloadFile = (name: Bytes): Bytes =>
  `autoload/${name.slice(0, name.lastIndexOf('#')).replaceAll('#', '/')}.vim`;

interface Runner extends ScriptState {
  readonly legacy: Legacy;
  guarded(work: () => void): void;
}

export class Sources implements Autoloader {
  /** May rewrite a file that is in another editor's dialect, line for line. */
  adapt = (_path: Bytes, lines: Bytes[]): Bytes[] => lines;
  private runCount = 0;
  private readonly autoloaded = new Set<Bytes>();

  constructor(private readonly script: Runner) {}

  /** The record of a file, which need not have been sourced. */
  recordFor(path: Bytes): ScriptRecord {
    const { context, scripts } = this.script;
    const real = attempt(() => context.host.files.realPath(diskPath(context, path)));
    return scripts.obtain(real ?? fullPath(context, path));
  }

  /** Throws E484. Gives `undefined` if a `SourceCmd` autocommand did the work. */
  file(path: Bytes): ScriptRecord | undefined {
    const { context } = this.script;
    const { autocommands, host } = context;
    const match = fullPath(context, path);
    const details = { match, file: match };
    if (autocommands.fire('SourceCmd', details))
      return void autocommands.fire('SourcePost', details);
    autocommands.fire('SourcePre', details);
    const text = isDirectory(context, path)
      ? undefined
      : attempt(() => host.files.read(diskPath(context, path)));
    if (text === undefined) throw cannotOpenFile(path);
    const record = this.recordFor(path);
    record.sourcedAs = match.replaceAll('\\', '/');
    trace(context, Verbosity.sourcing, () => `${this.verbosePrefix()}sourcing "${path}"`);
    this.lines(record, this.adapt(match, scriptLines(text, host.system.platform === 'windows')));
    trace(context, Verbosity.sourcing, () => `finished sourcing ${path}`);
    const caller = this.script.stack.trace().at(-1)?.[0];
    if (caller) trace(context, Verbosity.sourcing, () => `continuing in ${caller.name}`);
    autocommands.fire('SourcePost', details);
    return record;
  }

  /** Runs lines as the whole of a script. `skipped` is how many lines of its text come before them. */
  lines(record: ScriptRecord, lines: readonly Bytes[], skipped = 0): void {
    const { script } = this;
    const { options, command, messages } = script.context;
    script.scripts.sourcing.emit(record);
    record.run = ++this.runCount;
    record.version = 1;
    record.isVim9 = false;
    const all = skipped > 0 ? [...new Array<Bytes>(skipped).fill(''), ...lines] : lines;
    const frame = new Frame('script', record.path, record, false);
    frame.reader = new ScriptLines(all, () => !options.get(opt.cpoptions).includes('C'));
    const { hasFailed } = messages;
    const run = (): void => script.stack.within(frame, () => script.legacy.runScript(frame));
    try {
      script.guarded(() => command.withModifiers(NO_MODIFIERS, run));
    } finally {
      script.scripts.sourced.emit(record);
    }
    messages.hasFailed = hasFailed;
  }

  autoload(name: Bytes, { again = false } = {}): boolean {
    if (name.lastIndexOf('#') <= 0) return false;
    const file = autoloadFile(name);
    if (this.autoloaded.has(file) && !again) return false;
    this.autoloaded.add(file);
    const { context } = this.script;
    const packages = `pack/*/start/*/${file}`;
    const path =
      findInRuntime(context, file)[0] ??
      findInRuntime(context, packages, { path: context.options.get(opt.packpath) })[0];
    if (path === undefined) return false;
    const record = this.recordFor(path);
    if (record.run > 0) return false;
    this.file(path);
    return true;
  }

  loadImported(name: Bytes): void {
    const id = Number(/^<SNR>(\d+)_/.exec(name)?.[1]);
    const file = name.includes('#') ? `/${autoloadFile(name)}` : undefined;
    if (!id && !file) return;
    const isMeant = (record: ScriptRecord): boolean =>
      file ? record.path.replaceAll('\\', '/').endsWith(file) : record.id === id;
    const waiting = this.script.scripts.all.find((record) => record.run === 0 && isMeant(record));
    if (waiting) this.file(waiting.path);
  }

  private verbosePrefix(): Bytes {
    const line = this.script.stack.keyword('slnum');
    return line === undefined ? '' : `line ${line}: `;
  }
}
