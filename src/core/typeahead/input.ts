import { Signal } from '../../foundations/basics';
import {
  type Bytes,
  ctrl,
  K,
  type Key,
  keyLength,
  MOUSE_MOVE,
  simplified,
} from '../../foundations/text';
import type { Editor, ScriptOrigin } from '../editor';
import * as opt from '../optionTable';
import { exitVim } from '../system';
import { isAction } from './arrivals';
import { recursiveMapping } from './errors';
import { announcedKey, expansionOf } from './expansion';
import { KeyQueues, STUFFED } from './keyQueues';
import { MapMode, type Mapping } from './mapping';
import { matchesTwin, matchMapping } from './mappingMatch';
import { hasMappings, mayStartMapping } from './mappingTables';
import type { KeyTraits, Typeahead } from './typeahead';

const CTRL_C = ctrl('c');

export interface Recording {
  readonly name: Bytes;
  keys: Bytes;
  /** Where to cut the keys, so that the `q` that stops the recording is not in the register. */
  lengthBeforeLastKey: number;
  /** These of the keys only put in closing brackets, which the next keys may yet type over. */
  tail?: { start: number; end: number; closers: Bytes };
}

/** Gives the modes their keys, after mapping, and waits for the user when there are none. */
export class Input extends KeyQueues {
  /** Typed keys as they are used up, before mapping. */
  readonly consumed = new Signal<{ keys: Bytes; traits: KeyTraits }>();
  /** Fires when a key is wanted and none is there. */
  readonly idle = new Signal<number>();
  readonly beeped = new Signal();
  /** A mapping for Visual and Select mode is about to be used in Select mode. Gives keys to add. */
  onSelectMapping: (() => Bytes) | undefined = undefined;
  /** Offered each key that is not stuffed, as a popup's filter is. Giving true uses the key up. */
  keyFilter: ((key: Key, modes: number) => boolean) | undefined = undefined;
  /** Work that only updates the display, such as 'incsearch', is done even while more keys wait. */
  showsEveryKey = false;
  /** While this is set, no mappings apply. */
  unmapsKeys = false;
  /** The keys are those of `:normal`, which `keyFilter` does not see. */
  isUnderNormal = false;
  beepCount = 0;
  /** Where the mapping that was used last was defined, for `<ScriptCmd>`. */
  lastMappingOrigin: ScriptOrigin | undefined = undefined;
  /** Above 0 during `:normal`: when the keys run out, the command is cancelled. */
  unattendedDepth = 0;
  /** The register that `q` is recording into, and the keys so far. */
  recording: Recording | undefined = undefined;
  /** Nothing is running: the engine waits for the user's next key. */
  isWaiting = false;
  /** An `<expr>` mapping is being evaluated. */
  isExpandingExpression = false;
  /** Output shows where Vim would have its hit-enter prompt, so an Enter that comes next is no command. */
  isAfterOutput = false;
  private hasEnded = false;

  /** What the user has typed since the last key was read, which a mapping may have replaced. */
  private typedForKey: Bytes = '';

  constructor(readonly editor: Editor) {
    super();
    editor.events.received.subscribe((event) => {
      if (event.type === 'keys') this.type(event.keys);
      else if (event.type === 'endOfInput') this.hasEnded = true;
    });
    editor.messages.reported.subscribe(({ isSilent }) => {
      if (isSilent) return;
      this.flush();
      if (editor.options.get(opt.errorbells)) this.beep();
    });
  }

  /** Another key would come at once, so what only the user would see can wait. */
  get isBusy(): boolean {
    const hasMore = this.unattendedDepth > 0 || this.hasQueued || this.hasArrivals;
    return hasMore && !this.showsEveryKey;
  }

  /** Gives back the key that was read last, to be mapped again in another mode. */
  retype(key: Key): void {
    const { recording, last } = this;
    if (recording && last.isTyped) recording.keys = recording.keys.slice(0, -key.length);
    this.prepend(key, last);
  }

  beep(): void {
    if (this.editor.messages.errorsAreSilenced) return;
    this.beepCount++;
    this.beeped.emit();
  }

  /** A command failed: beeps, and ends the running macro or mapping, except under `:silent!`. */
  fail(): void {
    if (!this.editor.messages.errorsAreSilenced) this.flush();
    this.beep();
  }

  /**
   * Waits for a key, and applies the mappings of `modes` (see `MapMode`). After a host action it gives
   * `K.Ignore`, so that the caller can look at the window again.
   */
  readKey(modes: number = MapMode.none): Key {
    const queue = this.unwatchedQueue();
    const run = queue?.front;
    if (!run) return this.awaitKey(modes);
    const key = run.keys[run.at];
    if (
      key === '\0' ||
      key > '\x7f' ||
      (run.traits.remap === 'all' && modes !== MapMode.none && mayStartMapping(this.editor, key))
    )
      return this.awaitKey(modes);
    this.last = run.traits;
    queue.advance(run, 1);
    return key;
  }

  /**
   * A fast path for macros and `.`: takes a run of keys that match `plain`, a sticky RegExp, if
   * none can be mapped.
   */
  readPlainText(plain: RegExp): Bytes {
    const queue = this.unwatchedQueue();
    const run = queue?.front;
    if (!run) return '';
    plain.lastIndex = run.at;
    if (!plain.test(run.keys)) return '';
    const text = run.keys.slice(run.at, plain.lastIndex);
    const { editor } = this;
    if (
      run.traits.remap === 'all' &&
      hasMappings(editor) &&
      [...text].some((key) => mayStartMapping(editor, key))
    )
      return '';
    this.last = run.traits;
    queue.advance(run, text.length);
    return text;
  }

  /** The queue that is read next, if its keys are replayed ones that nothing records or listens to. */
  private unwatchedQueue(): Typeahead | undefined {
    const { stuffed, typeahead } = this.queues;
    const queue = stuffed.front === undefined ? typeahead : stuffed;
    const isWatched =
      this.recording ?? this.tape ?? this.keyFilter ?? this.editor.autocommands.table.hasKeyEvents;
    return isWatched || this.isAfterOutput || queue.front?.traits.isTyped ? undefined : queue;
  }

  private awaitKey(modes: number): Key {
    if (this.recording) this.recording.lengthBeforeLastKey = this.recording.keys.length;
    for (;;) {
      if (this.prepareKey(modes, true)) {
        const key = this.takeKey();
        const typed = this.typedForKey;
        this.typedForKey = '';
        if (this.wasStuffed || this.isUnderNormal || !this.keyFilter?.(key, modes))
          return announcedKey(this.editor, this.last.isTyped ?? false, key, typed);
        if (!this.hasQueued) return K.Ignore;
        continue;
      }
      if (this.unattendedDepth > 0) return this.cancellingKey(modes);
      if (this.runAction()) return K.Ignore;
      this.idle.emit(modes);
      this.isWaiting = true;
      if (!this.hasQueued) this.waitForArrival(Infinity);
      this.isWaiting = false;
      if (this.hasEnded && !this.hasArrivals && !this.hasQueued) exitVim(this.editor, 1);
    }
  }

  /** The same, for the middle of a command: `K.Ignore` is passed over. */
  readArgument(modes: number = MapMode.none): Key {
    for (;;) {
      const key = this.readKey(modes);
      if (key !== K.Ignore && key !== MOUSE_MOVE) return key;
    }
  }

  /** The key that `readKey` would give at once, if any. */
  peekKey(modes: number = MapMode.none): Key | undefined {
    if (!this.prepareKey(modes, false)) return undefined;
    const { stuffed, typeahead } = this.queues;
    return (stuffed.isEmpty ? typeahead : stuffed).peekKey();
  }

  /**
   * Takes the waiting keys that `accepts` wants, up to where a mapping may start. They are either all
   * `physical`, the user's own, or none is.
   */
  readRun(modes: number, accepts: (key: Key) => boolean, physical = false): Bytes {
    const { editor } = this;
    const { stuffed, typeahead } = this.queues;
    const mayMap = hasMappings(editor);
    let run = '';
    while (!editor.autocommands.has('KeyInputPre')) {
      const queue = stuffed.isEmpty ? typeahead : stuffed;
      if (physical && queue.isEmpty) this.admitKeys();
      if (!queue.front || !queue.front.traits.isPhysical === physical) break;
      if (!accepts(queue.peekKey())) break;
      const match =
        mayMap && queue === typeahead ? matchMapping(editor, typeahead, modes) : undefined;
      if (match?.mapping || match?.mayGrow) break;
      const key = this.takeKey();
      if (this.wasStuffed || this.isUnderNormal || !this.keyFilter?.(key, modes)) run += key;
      const { front } = queue;
      if (front?.traits !== this.last || this.keyFilter || this.tape) continue;
      // Printable keys that start no mapping need none of those checks, and are taken together.
      const { keys, at } = front;
      const isMapped = mayMap && queue === typeahead && front.traits.remap === 'all';
      let end = at;
      let isRefused = false;
      while (end < keys.length && keys[end] >= ' ' && keys[end] <= '~') {
        if ((isMapped && mayStartMapping(editor, keys[end])) || (isRefused = !accepts(keys[end])))
          break;
        end++;
      }
      run += keys.slice(at, end);
      if (queue === stuffed) stuffed.drop(end - at);
      else this.consume(end - at);
      if (isRefused) break;
    }
    return run;
  }

  /** Gives false if nothing came in time. Timers run meanwhile, and may feed keys. */
  waitForArrival(timeoutMs: number): boolean {
    const { front } = this.queues.typeahead;
    const hasNews = (): boolean =>
      this.hasArrivals || this.hasEnded || this.queues.typeahead.front !== front;
    return this.editor.events.waitUntil(hasNews, { timeoutMs, wantsKeys: true });
  }

  private cancellingKey(modes: number): Key {
    this.last = STUFFED;
    if (this.editor.mode.insert && this.editor.options.get(opt.insertmode)) return ctrl('l');
    return modes & MapMode.commandLine || this.editor.mode.prompt?.[0] === 'c' ? CTRL_C : K.Esc;
  }

  private runAction(): boolean {
    const [next] = this.arrivals;
    if (!next || !isAction(next)) return false;
    this.arrivals.shift();
    // The action sees no keys that wait, but those that it feeds stay: `feedkeys()` in CursorHold.
    const { typeahead } = this.queues;
    this.isolated(() => {
      next.run();
      typeahead.appendAll(this.queues.typeahead);
    });
    return true;
  }

  /** Moves the next keys that the user typed to the typeahead. */
  private admitKeys(): boolean {
    const [next] = this.arrivals;
    if (!next || isAction(next) || this.unattendedDepth > 0) return false;
    this.arrivals.shift();
    this.append(next.keys, next.traits);
    return true;
  }

  /** Expands mappings until a key is ready at the front. Gives false if there is none. */
  private prepareKey(modes: number, mayWait: boolean): boolean {
    let hasTimedOut = false;
    for (let depth = 0; this.queues.stuffed.isEmpty;) {
      const { typeahead } = this.queues;
      if (!typeahead.hasUntyped) this.executingRegister = '';
      if (typeahead.isEmpty && !this.admitKeys()) return false;
      if (this.isAfterOutput && this.passOutput(modes)) continue;
      if (
        modes === MapMode.none ||
        this.unmapsKeys ||
        !hasMappings(this.editor) ||
        this.isPasting(modes)
      )
        break;
      const { mapping, length, mayGrow } = matchMapping(this.editor, typeahead, modes);
      if (mayGrow && !hasTimedOut) {
        if (this.admitKeys()) continue;
        if (!mayWait && this.unattendedDepth === 0) return false;
        hasTimedOut = !this.awaitRestOfMapping();
      } else if (!mapping) {
        if (!typeahead.simplifyFront()) break;
      } else if (++depth >= this.editor.options.get(opt.maxmapdepth)) {
        this.flush();
        this.editor.messages.report(recursiveMapping());
        depth = 0;
      } else {
        this.expand(mapping, length, modes);
      }
    }
    return true;
  }

  /** Gives whether that used the key up. */
  private passOutput(modes: number): boolean {
    if (this.unattendedDepth > 0) return false;
    this.isAfterOutput = false;
    const isAnswer = (modes & MapMode.normal) !== 0 && this.queues.typeahead.peekKey() === K.CR;
    if (isAnswer) this.consume(K.CR.length);
    return isAnswer;
  }

  private isPasting(modes: number): boolean {
    return (
      (modes & (MapMode.insert | MapMode.commandLine)) !== 0 && this.editor.options.get(opt.paste)
    );
  }

  private awaitRestOfMapping(): boolean {
    if (this.unattendedDepth > 0) return false;
    const [next] = this.arrivals;
    if (next) return isAction(next) && next.mayOvertake && this.runAction();
    const { options } = this.editor;
    const timeoutMs = options.get(opt.timeout) ? options.get(opt.timeoutlen) : Infinity;
    return !this.hasEnded && this.waitForArrival(timeoutMs);
  }

  private expand(mapping: Mapping, length: number, modes: number): void {
    const wasSilent = this.queues.typeahead.front?.traits.isSilent;
    this.consume(length);
    if (modes & MapMode.select && mapping.modes & MapMode.visual && this.onSelectMapping) {
      this.prepend(this.onSelectMapping(), STUFFED);
    }
    const rhs = expansionOf(this, mapping);
    const remap = this.editor.options.get(opt.remap) ? mapping.remap : 'none';
    const traits = { remap, isSilent: mapping.isSilent || wasSilent };
    this.lastMappingOrigin = mapping.origin;
    // With `:map ab abcd`, Vim does not map the `a` again; see `:help recursive_mapping`.
    const isSelf =
      rhs.startsWith(mapping.lhs) ||
      (mapping.plainLhs !== undefined &&
        rhs.startsWith(mapping.plainLhs) &&
        matchesTwin(this.editor, mapping));
    const held = remap === 'all' && isSelf ? keyLength(rhs, 0) : 0;
    this.prepend(rhs.slice(held), traits);
    this.prepend(rhs.slice(0, held), { ...traits, remap: 'abbreviations' });
  }

  private consume(length: number): void {
    const { typeahead } = this.queues;
    const traits = typeahead.front?.traits ?? STUFFED;
    const keys = typeahead.drop(length);
    if (keys === '') return;
    if (this.recording) this.recording.keys += keys;
    if (traits.isTyped && this.editor.autocommands.table.hasKeyEvents) this.typedForKey += keys;
    this.consumed.emit({ keys, traits });
  }

  private takeKey(): Key {
    const { stuffed, typeahead } = this.queues;
    const queue = stuffed.isEmpty ? typeahead : stuffed;
    const key = queue.peekKey();
    this.last = queue.front?.traits ?? STUFFED;
    if (queue === stuffed) stuffed.drop(key.length);
    else this.consume(key.length);
    if (queue === this.tape?.queues.typeahead) this.tape.keys += key;
    if (key.length === 1) return key === '\0' ? K.Nul : key;
    if (key === K.Special) return '\x80';
    return simplified(key);
  }
}
