import { displayOf, type ListedProblem } from '../../../core/display';
import type { Message } from '../../../core/editor';
import type { Context } from '../../../core/modes';
import { type Bytes, ctrl, K, toUtf16 } from '../../../foundations/text';
import { interrupted } from '../../../script/runtime';
import { awaitsKey } from '../../../subjects/keys/typing';
import type { ShownMessage } from '../../protocol';
import type { Channel } from '../channel';

/** Script may print without end; only the latest lines are worth sending. */
const MOST_LINES = 20_000;
const PROBLEM_SOURCE = 'vim';

/** In Vim, a passing message such as "written" gives way to the next without a prompt. */
const isLasting = ({ source, kind }: Message): boolean => source !== 'message' || kind === 'error';

function needsPane(messages: readonly Message[]): boolean {
  const lines = messages.filter(isLasting).flatMap(({ text }) => text.split('\n'));
  return lines.filter(Boolean).length > 1;
}

/** Sends messages to the status bar, long output to its pane, and errors in scripts to Problems. */
export class MessageLink {
  /** The errors in each script since it was last sourced. */
  readonly scriptErrors = new Map<Bytes, ListedProblem[]>();
  private unsent: Message[] = [];
  /** What the running command has shown. A prompt in the middle of it must not wipe a list above. */
  private sinceLastKey: Message[] = [];
  /** What the status bar shows: an error or a warning, or the end of what is in the pane. */
  private status: 'trouble' | 'output' | 'other' = 'other';
  /** `read`: the user has typed on since it came. */
  private output: 'none' | 'new' | 'read' = 'none';
  private hasNewErrors = false;

  constructor(
    private readonly context: Context,
    private readonly channel: Channel,
  ) {
    const { messages, input, script } = context;
    messages.shown.subscribe((message) => this.add(message));
    messages.reported.subscribe(({ error, isSilent, location }) => {
      const place = location?.place;
      // CTRL-C is no fault of the line that it stops.
      if (isSilent || !place || error.message === interrupted().message) return;
      const known = this.scriptErrors.get(place.path) ?? [];
      const text = error.message;
      if (known.some((other) => other.position.line === place.line && other.text === text)) return;
      const problem = { path: place.path, position: { line: place.line, col: 0 }, text };
      this.scriptErrors.set(place.path, [...known, { ...problem, severity: 'error' }]);
      this.hasNewErrors = true;
    });
    script.scripts.sourcing.subscribe(({ path }) => {
      if (this.scriptErrors.delete(path)) this.hasNewErrors = true;
    });
    input.consumed.subscribe(({ keys, traits }) => {
      // The keys of `:normal` are part of the command that runs them.
      if (input.unattendedDepth > 0) return;
      this.sinceLastKey = [];
      if (!traits.isTyped || keys === K.Esc) return;
      // CTRL-W may be on its way to the pane.
      const isWindowKey = (context.modes.pendingKeys + keys).includes(ctrl('w'));
      if (this.output === 'new' && !isWindowKey) this.output = 'read';
      // An error that the user has typed past unseen is still shown, unless another command follows.
      if (context.commandLine.active?.type === ':') this.startCommand();
      else this.clearStatus('trouble');
    });
    displayOf(context).problemsChanged.subscribe(({ source, problems }) =>
      this.tellProblems(source, problems),
    );
  }

  /** What earlier commands showed is no longer news. */
  startCommand(): void {
    this.unsent = [];
    this.sinceLastKey = [];
    this.clearStatus('trouble');
  }

  /** Escape puts away the pane, if it was ours that opened it. */
  dismiss(): void {
    if (this.output !== 'none') this.channel.tell('dismissOutput', undefined);
    this.output = 'none';
    this.clearStatus('output');
  }

  dismissIfRead(): void {
    if (this.output !== 'read') return;
    if (this.context.layout.currentBuffer.fullName?.startsWith('output:')) this.output = 'new';
    else this.dismiss();
  }

  showInPane(lines: readonly Bytes[]): void {
    this.output = 'new';
    const isChoice = this.context.commandLine.active !== undefined || awaitsKey(this.context);
    this.channel.tell('output', { lines: lines.map(toUtf16), isChoice });
  }

  send(): void {
    this.sendUnsent();
    // At rest the command is over, and what a timer or a job prints later stands alone.
    const { input, commandLine } = this.context;
    if (!input.isWaiting || commandLine.active) return;
    this.sinceLastKey = [];
    // As in Vim, it stays in sight while the next `:` command is typed.
    this.dismissIfRead();
  }

  private clearStatus(kind: MessageLink['status']): void {
    if (this.status !== kind) return;
    this.channel.tell('message', undefined);
    this.status = 'other';
  }

  private sendUnsent(): void {
    if (this.hasNewErrors)
      this.tellProblems(PROBLEM_SOURCE, [...this.scriptErrors.values()].flat());
    this.hasNewErrors = false;
    if (this.unsent.length === 0) return;
    const shown = ({ kind, text, highlight }: Message): ShownMessage => ({
      kind: highlight === 'ErrorMsg' ? 'error' : highlight === 'WarningMsg' ? 'warning' : kind,
      text: toUtf16(text),
    });
    // An error or a warning is not to be lost behind the "written" that follows it.
    const grave = this.sinceLastKey.findLast(({ kind }) => kind !== 'info');
    const message = shown(grave ?? this.unsent[this.unsent.length - 1]);
    this.channel.tell('message', message);
    this.status = message.kind === 'info' ? 'other' : 'trouble';
    this.unsent = [];
    if (!needsPane(this.sinceLastKey)) return;
    if (this.status === 'other') this.status = 'output';
    this.showInPane(this.sinceLastKey.flatMap(({ heading = [], text }) => [...heading, text]));
  }

  private add(message: Message): void {
    for (const list of [this.unsent, this.sinceLastKey]) {
      // `:echon` does not go on from an error or a "written", whose colour it would take.
      const open = message.continues && list.at(-1)?.source !== 'message' ? list.pop() : undefined;
      // A line is drawn in one colour, which is that of its end.
      list.push(open ? { ...message, text: open.text + message.text } : message);
      if (list.length > 2 * MOST_LINES) list.splice(0, MOST_LINES);
    }
    const { input } = this.context;
    const addsLine = isLasting(message) && (!message.continues || message.text.includes('\n'));
    if (addsLine && !input.isAfterOutput) input.isAfterOutput = needsPane(this.sinceLastKey);
  }

  private tellProblems(source: string, problems: readonly ListedProblem[]): void {
    const listed = problems.map(({ path, position, severity, text }) => ({
      path: toUtf16(path),
      line: Math.max(position.line - 1, 0),
      character: Math.max(position.col, 0),
      severity,
      text: toUtf16(text),
    }));
    this.channel.tell('problems', { source, problems: listed });
  }
}
