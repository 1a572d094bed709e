import {
  type Autocommand,
  type Autocommands,
  AutocommandTable,
  concernsWindow,
  Deferral,
  type Editor,
  type EventDetails,
  type EventName,
  findEvent,
  listedName,
  type MatchedName,
  matchesWord,
  type RunningEvent,
} from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { fullPath, pathSyntax } from '../../../core/system';
import { asciiLower, type Bytes } from '../../../foundations/text';
import { Dict, type Value } from '../../../foundations/values';
import { nestingTooDeep } from './errors';

const MAX_NESTING = 10;
const MAY_OPEN_BLOCK = /(?:^|\|)[ \t:]*(?:if|try|for|wh)/;

/** Reads a value of 'eventignore', in which `-Name` takes an event out of `all`. */
function ignores(list: Bytes, event: EventName): boolean {
  if (list === '') return false;
  let isIgnored = false;
  for (const item of list.split(',')) {
    if (asciiLower(item) === 'all') isIgnored = true;
    else if (findEvent(item.replace(/^-/, '')) !== event) continue;
    else if (item[0] === '-') return false;
    else isIgnored = true;
  }
  return isIgnored;
}

export class AutocommandRunner implements Autocommands {
  readonly table = new AutocommandTable();
  readonly deferral = new Deferral();
  running: RunningEvent | undefined = undefined;
  didFiletype = false;
  readonly keepers: (() => () => void)[] = [];
  private depth = 0;
  private blockDepth = 0;
  private heldBack: readonly EventName[] = [];

  constructor(private readonly editor: Editor) {}

  has(event: EventName): boolean {
    return this.table.has(event);
  }

  get isBlocked(): boolean {
    return this.blockDepth > 0;
  }

  blocked<T>(work: () => T): T {
    this.blockDepth++;
    try {
      return work();
    } finally {
      this.blockDepth--;
    }
  }

  without<T>(events: readonly EventName[], work: () => T): T {
    const before = this.heldBack;
    this.heldBack = [...before, ...events];
    try {
      return work();
    } finally {
      this.heldBack = before;
    }
  }

  matches(event: EventName, details: EventDetails = {}): boolean {
    return this.has(event) && this.select(event, details, this.nameFor(event, details)).length > 0;
  }

  fire(event: EventName, details: EventDetails = {}): boolean {
    if (event === 'FileType' && this.running) this.didFiletype = true;
    if (!this.table.has(event) || !this.mayFire(event, details)) return false;
    if (this.depth >= MAX_NESTING) {
      this.deferral.hold(() => this.editor.messages.report(nestingTooDeep()));
      return false;
    }
    const name = this.nameFor(event, details);
    const commands = this.select(event, details, name);
    if (commands.length === 0) return false;
    const buffer = details.buffer ?? this.editor.layout.currentBuffer;
    const file = details.file ?? (name.full === '' ? undefined : name.full);
    const running = { event, match: name.full, file, buffer, allowsNesting: false };
    this.deferral.hold(() => this.run(commands, running, details));
    return true;
  }

  private mayFire(event: EventName, details: EventDetails): boolean {
    const { options, layout, command } = this.editor;
    if (this.blockDepth > 0 || command.modifiers.noautocmd || this.deferral.isAborting)
      return false;
    if (this.running && !this.running.allowsNesting && !details.force) return false;
    if (this.heldBack.includes(event) || ignores(options.get(opt.eventignore), event)) return false;
    const { buffer = layout.currentBuffer } = details;
    const windows =
      buffer === layout.currentBuffer ? [layout.currentWindow] : layout.windowsShowing(buffer);
    const isIgnored =
      windows.length > 0 &&
      windows.every((window) => ignores(window.options.get(opt.eventignorewin), event));
    return !isIgnored || !concernsWindow(event);
  }

  private nameFor(event: EventName, { match, buffer }: EventDetails): MatchedName {
    const { editor } = this;
    const owner = buffer ?? editor.layout.currentBuffer;
    let [short, full] = [owner.shortName, owner.fullName ?? ''];
    if (match) [short, full] = [match, matchesWord(event) ? match : fullPath(editor, match)];
    else if (match === '') short = full = '';
    else if (event === 'FileType') short = full = owner.options.get(opt.filetype);
    else if (event === 'Syntax') short = full = owner.options.get(opt.syntax);
    // On Windows, `n:i` would be a file on drive N.
    return { full, short, tail: event === 'ModeChanged' ? full : pathSyntax(editor).tail(full) };
  }

  private select(event: EventName, details: EventDetails, name: MatchedName): Autocommand[] {
    const { number } = details.buffer ?? this.editor.layout.currentBuffer;
    return this.table
      .candidates(event, name.tail, number)
      .filter(({ group, bufferNumber, pattern }) => {
        if (details.group && group !== details.group) return false;
        return bufferNumber === undefined ? pattern.matches(name) : bufferNumber === number;
      });
  }

  /** Sets `v:` variables, and gives the way to put back what they held. */
  private lendVariables({ data, variables }: EventDetails): () => void {
    const { vimVariables } = this.editor;
    const lent = Object.entries<Value>({ ...variables, ...(data && { event: data }) });
    const before = lent.map(([name]) => vimVariables.get(name));
    if (data) {
      data.lock = 'fixed';
      data.itemLocks = new Map(data.keys().map((key) => [key, 'readOnly']));
    }
    for (const [name, value] of lent) vimVariables.set(name, value);
    return () => {
      for (const [index, [name]] of lent.entries()) {
        vimVariables.set(name, before[index] ?? (name === 'event' ? new Dict() : ''));
      }
    };
  }

  private run(commands: Autocommand[], running: RunningEvent, details: EventDetails): void {
    const outer = this.running;
    const restorers = [this.lendVariables(details)];
    if (!outer) restorers.push(...this.keepers.map((keep) => keep()));
    if (running.event === 'FileType') this.didFiletype = true;
    this.running = running;
    this.depth++;
    try {
      const next = this.queue(commands, running);
      for (let autocommand; (autocommand = next());) this.execute(autocommand, next);
    } finally {
      this.depth--;
      this.running = outer;
      if (!outer) this.didFiletype = false;
      for (const restore of restorers) restore();
    }
  }

  /** Gives the way to take each command when its turn comes. */
  private queue(commands: Autocommand[], running: RunningEvent): () => Autocommand | undefined {
    let index = 0;
    let pattern: unknown;
    const { addedCount } = this.table;
    // A command that was added meanwhile runs too, if it joined a pattern whose turn had not come.
    const takeInLatecomers = (first: number): void => {
      if (this.table.addedCount === addedCount) return;
      const isAlike = (other: Autocommand): boolean => other.pattern === commands[first].pattern;
      const added = this.table
        .of(running.event)
        .filter((each) => isAlike(each) && !commands.includes(each));
      commands.splice(commands.findLastIndex(isAlike) + 1, 0, ...added);
    };
    return () => {
      while (index < commands.length) {
        const autocommand = commands[index++];
        // The commands under one pattern all run, even if the first removes it.
        if (autocommand.isRemoved && (autocommand.once || autocommand.pattern !== pattern))
          continue;
        if (autocommand.pattern !== pattern) takeInLatecomers(index - 1);
        pattern = autocommand.pattern;
        if (autocommand.once) this.table.remove([running.event], (other) => other === autocommand);
        running.allowsNesting = autocommand.nested;
        return autocommand;
      }
      return undefined;
    };
  }

  /** An `:if` or a loop that one command leaves open goes on in those that follow. */
  private execute(
    { event, pattern, command, origin }: Autocommand,
    next: () => Autocommand | undefined,
  ): void {
    const { evaluator, messages, options } = this.editor;
    const label = `${listedName(event)} Autocommands for "${pattern.text}"`;
    if (options.get(opt.verbose) >= 8) messages.show(`Executing ${label}`);
    if (options.get(opt.verbose) >= 9) messages.show(`autocommand ${command}`);
    const nextLine = MAY_OPEN_BLOCK.test(command) ? () => next()?.command : undefined;
    evaluator.run(command, { origin, label, nextLine });
  }
}
