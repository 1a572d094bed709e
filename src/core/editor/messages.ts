import { ALREADY_REPORTED, errorsOf, Signal, VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import * as opt from '../optionTable';
import type { OptionStore } from '../optionTable';
import type { CommandState } from './modifiers';
import type { VimVariables } from './vimVariables';

export interface Message {
  readonly kind: 'info' | 'warning' | 'error';
  readonly text: Bytes;
  /** What made it. Only a `message` is kept in the history. Silent Ex mode shows only a `print`. */
  readonly source: 'message' | 'echo' | 'listing' | 'print';
  /** It goes on from the one before, on the same line, as after `:echon`. */
  readonly continues?: boolean;
  /** The group chosen with `:echohl`. */
  readonly highlight?: Bytes;
  /** For an error in a script: "Error detected while processing ...", and "line    3:". */
  readonly heading?: readonly Bytes[];
}

/** What messages need to know of the script that is running. */
export interface ErrorContext {
  /** Throws the error as an exception, if a `:try` is active. */
  raise(error: VimError): void;
  /** The call stack and the line in its last part. `undefined` outside any script. */
  location(): ErrorLocation | undefined;
}

export interface ErrorLocation {
  readonly stack: Bytes;
  /** The last part of the stack: the name of a function or of a file. */
  readonly name: Bytes;
  readonly line: number;
  /** The file, and the line in it, where the failing command is written. */
  readonly place: { readonly path: Bytes; readonly line: number } | undefined;
}

const USUAL_HISTORY_SIZE = 500;

interface Owners {
  readonly vimVariables: VimVariables;
  readonly command: CommandState;
  readonly options: OptionStore;
}

export class Messages {
  /** What the user should see. The front ends subscribe. */
  readonly shown = new Signal<Message>();
  /** Fires for each error that does not become an exception. One not silent ends a mapping. */
  readonly reported = new Signal<{
    error: VimError;
    isSilent: boolean;
    location?: ErrorLocation;
  }>();
  /** Fires where CTRL-C strikes a script, whether or not that is caught. */
  readonly interrupted = new Signal<ErrorLocation | undefined>();
  /** Fires for `:redraw`, which also takes messages off the screen. */
  readonly redrawing = new Signal();
  history: Message[] = [];
  /** Above 0 under `:silent`. */
  silence = 0;
  /** Above 0 under `:silent!`. */
  errorSilence = 0;
  /** An error was shown, so script skips what is left. Script resets this. */
  hasFailed = false;
  /** Counts every error, the silent ones too. */
  errorCount = 0;
  /** Counts the errors that were shown. */
  failureCount = 0;
  /** The group chosen with `:echohl`. */
  highlight: Bytes | undefined = undefined;
  /** Where `:redir` sends a copy of the output. */
  redirection: ((text: Bytes) => void) | undefined = undefined;
  /** Where 'verbosefile' sends another. */
  log: ((text: Bytes) => void) | undefined = undefined;
  /** Asked about each error. One for which it gives true is dropped, as if it had not happened. */
  dropsError: ((error: VimError) => boolean) | undefined = undefined;
  errorContext: ErrorContext | undefined = undefined;
  private captured: { text: Bytes; hidesErrors: boolean } | undefined = undefined;
  private ignoredDepth = 0;
  private lastLocation: ErrorLocation | undefined = undefined;

  constructor(private readonly editor: Owners) {}

  get errorsAreSilenced(): boolean {
    return this.errorSilence > 0;
  }

  get isCapturing(): boolean {
    return this.captured !== undefined;
  }

  /** Does `:filter` hide the entry of a listing that this text stands for? */
  isFiltered(text: Bytes): boolean {
    return this.editor.command.modifiers.filter?.(text) === false;
  }

  /** A message on a line of its own, kept in the history. */
  show(text: Bytes, highlight?: Bytes): void {
    if (this.isFiltered(text)) return;
    this.editor.vimVariables.set('statusmsg', text);
    this.output({ kind: 'info', source: 'message', text, highlight });
  }

  /** A line of a listing such as `:ls`, which the history does not keep. */
  list(text: Bytes): void {
    this.output({ kind: 'info', source: 'listing', text });
  }

  /** A line from `:print` or `:set`, which even silent Ex mode shows. */
  print(text: Bytes): void {
    this.output({ kind: 'info', source: 'print', text });
  }

  /** What `:echo` does, or with `continues`, `:echon`. */
  echo(text: Bytes, continues = false): void {
    this.output({ kind: 'info', source: 'echo', text, continues, highlight: this.highlight });
  }

  warn(text: Bytes): void {
    if (this.silence > 0) return;
    this.editor.vimVariables.set('warningmsg', text);
    this.output({ kind: 'warning', source: 'message', text });
  }

  /**
   * Reports an error, for code that goes on after one. Other code just throws. Inside `:try` this
   * does not return, because the error becomes an exception.
   */
  report(error: VimError): void {
    if (this.ignoredDepth > 0 || error === ALREADY_REPORTED) return;
    if (this.dropsError?.(error)) return;
    this.errorCount++;
    if (this.errorSilence === 0) this.errorContext?.raise(error);
    for (const each of errorsOf(error)) this.showError(each);
  }

  /** Shows an error as it is, even inside `:try`. */
  showError(error: VimError, location = this.errorContext?.location()): void {
    const text = error.message;
    const isSilent = this.errorSilence > 0;
    this.editor.vimVariables.set('errmsg', text);
    this.reported.emit({ error, isSilent, location });
    if (isSilent && (this.captured?.hidesErrors ?? !this.redirection)) return;
    const heading = this.headingFor(location);
    const message: Message = { kind: 'error', source: 'message', text, heading };
    if (isSilent) return this.copy(message);
    this.hasFailed = true;
    this.failureCount++;
    this.lastLocation = location;
    this.silence = 0; // What follows an error is shown, up to the end of the silent command.
    this.output(message);
  }

  /** Runs `work` as `:silent` does, or with `errors` as `:silent!` does. */
  silently<T>(work: () => T, { errors = false } = {}): T {
    const { silence, errorSilence } = this;
    this.silence++;
    if (errors) this.errorSilence++;
    try {
      return work();
    } finally {
      this.silence = silence;
      this.errorSilence = errorSilence;
    }
  }

  /** Runs `work` with its errors dropped, not even in `v:errmsg`. Gives `undefined` if it throws one. */
  ignoringErrors<T>(work: () => T): T | undefined {
    this.ignoredDepth++;
    try {
      return work();
    } catch (error) {
      if (error instanceof VimError) return undefined;
      throw error;
    } finally {
      this.ignoredDepth--;
    }
  }

  /** Gives the output of `work`, as `execute()` does. Each line starts with "\n". */
  capture(work: () => void, { hidesErrors = false } = {}): Bytes {
    const outer = this.captured;
    const captured = (this.captured = { text: '', hidesErrors });
    try {
      work();
    } finally {
      this.captured = outer;
    }
    return captured.text;
  }

  trimHistory(): void {
    const setting = /history:(\d+)/.exec(this.editor.options.get(opt.messagesopt));
    const size = setting ? Number(setting[1]) : USUAL_HISTORY_SIZE;
    if (this.history.length > size) this.history.splice(0, this.history.length - size);
  }

  /** The next error says again where it comes from. */
  forgetLocation(): void {
    this.lastLocation = undefined;
  }

  private headingFor(location: ErrorLocation | undefined): Bytes[] {
    if (!location) return [];
    const isNewStack = location.stack !== this.lastLocation?.stack;
    const isNewLine = isNewStack || location.line !== this.lastLocation?.line;
    return [
      ...(isNewStack ? [`Error detected while processing ${location.stack}:`] : []),
      ...(isNewLine && location.line > 0 ? [`line ${String(location.line).padStart(4)}:`] : []),
    ];
  }

  private output(message: Message): void {
    this.copy(message);
    if (this.silence > 0) return;
    if (message.source === 'message') this.remember(message);
    this.shown.emit(message);
  }

  private copy({ text, heading, continues }: Message): void {
    if (!this.captured && !this.redirection && !this.log) return;
    const written = continues ? text : ['', ...(heading ?? []), text].join('\n');
    this.log?.(written);
    if (this.captured) this.captured.text += written;
    else this.redirection?.(written);
  }

  private remember(message: Message): void {
    for (const text of message.heading ?? []) this.history.push({ ...message, text, heading: [] });
    this.history.push({ ...message, text: message.text.replace(/^\n+|\n+$/g, ''), heading: [] });
    this.trimHistory();
  }
}
