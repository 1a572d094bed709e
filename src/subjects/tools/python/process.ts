// The user's Python, as a child process that runs runtime/python/bridge.py.
//
// Each message is one line of JSON, and the two sides take turns. We send a job, such as `run`. Python
// sends any number of `request` and `print`, and then the job's outcome. A request can start a job in
// turn, as `vim.command('python3 …')` does.
import type { Editor } from '../../../core/editor';
import { currentDirectory, pathSyntax } from '../../../core/system';
import { Interrupted } from '../../../foundations/basics';
import { isFromProcess } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { pythonEnded, pythonFailed, pythonTriedToExit } from './errors';
import type { Wire } from './wire';

export type Answer = ['done', Wire] | ['failed', kind: string, text: Bytes];
export type Answerer = (operation: string, args: Wire[], released: number[]) => Answer;

type Message =
  | ['request', operation: string, args: { items: Wire[] }, released: number[]]
  | ['print', stream: 'out' | 'err', line: Bytes]
  | ['done', Wire]
  | ['failed', traceback: Bytes]
  | ['interrupted' | 'exited'];

/** Python that has not stopped this long after CTRL-C, as in a native call, is killed. */
const PATIENCE_MS = 1000;

export class PythonProcess {
  hasEnded = false;
  private unread: Bytes = '';
  /** The end of what Python wrote to its own error stream, which says why it ended. */
  private lastErrors: Bytes = '';
  private killsAt = Infinity;

  private constructor(
    private readonly editor: Editor,
    private readonly id: number,
    private readonly answer: Answerer,
  ) {}

  static start(editor: Editor, program: Bytes, answer: Answerer): PythonProcess | undefined {
    const { host, environment } = editor;
    const directory = pathSyntax(editor).join(host.system.ownRuntime, 'python');
    const argv = [program, pathSyntax(editor).join(directory, 'bridge.py')];
    // It starts outside the workspace, so that a relative entry of $PYTHONPATH cannot lead there.
    const started = host.processes.start({ argv, directory, environment });
    return started && new PythonProcess(editor, started.id, answer);
  }

  /** Blocks until the job is done, and meanwhile serves Python alone: no timer or job calls back. */
  perform(job: string, ...args: Wire[]): Wire {
    const errorLines: Bytes[] = [];
    this.send([job, ...args]);
    for (;;) {
      const message = this.receive();
      if (message[0] === 'request') this.serve(message[1], message[2].items, message[3]);
      else if (message[0] !== 'print') return this.conclude(message, errorLines);
      else if (message[1] === 'err') errorLines.push(message[2]);
      else this.editor.messages.show(message[2]);
    }
  }

  end(): void {
    if (!this.hasEnded) this.editor.host.processes.kill(this.id, 'SIGKILL');
    this.hasEnded = true;
  }

  private serve(...request: Parameters<Answerer>): void {
    try {
      this.send(this.answer(...request));
    } catch (thrown) {
      // `:quit`, or a fault of ours, leaves Python waiting for an answer that will never come.
      this.end();
      throw thrown;
    }
  }

  private conclude(outcome: Message, errorLines: Bytes[]): Wire {
    this.killsAt = Infinity;
    if (outcome[0] === 'interrupted') throw new Interrupted();
    if (outcome[0] === 'exited') throw pythonTriedToExit();
    if (outcome[0] === 'failed') errorLines.push(...outcome[1].split('\n').filter(Boolean));
    // A `:catch` gets the line that names the exception.
    if (outcome[0] !== 'done')
      throw pythonFailed(errorLines.slice(this.editor.evaluator.isInsideTry ? -1 : 0));
    if (errorLines.length > 0) this.editor.messages.report(pythonFailed(errorLines));
    return outcome[1];
  }

  private send(message: Wire[]): void {
    const line = JSON.stringify([currentDirectory(this.editor), ...message]);
    this.editor.host.processes.send(this.id, `${line}\n`);
  }

  private receive(): Message {
    let end = this.unread.indexOf('\n');
    while (end < 0) {
      const data = this.read();
      if (data.includes('\n')) end = this.unread.length + data.indexOf('\n');
      this.unread += data;
    }
    const line = this.unread.slice(0, end);
    this.unread = this.unread.slice(end + 1);
    return JSON.parse(line) as Message;
  }

  /** Waits for one event, and gives what Python sent with it. */
  private read(): Bytes {
    const { host, events } = this.editor;
    if (this.hasEnded) throw pythonEnded(this.lastErrors.split('\n').findLast(Boolean) ?? '');
    if (host.interrupt.isRaised) {
      host.interrupt.clear();
      host.processes.kill(this.id, 'SIGINT');
      this.killsAt = Math.min(this.killsAt, host.clock.elapsed() + PATIENCE_MS);
    }
    const left = this.killsAt - host.clock.elapsed();
    if (left <= 0) {
      this.end();
      throw new Interrupted();
    }
    const event = events.next(isFromProcess(this.id), left);
    if (!event) return '';
    if (event.type === 'processOutput') {
      host.processes.acknowledge(event);
      if (event.stream === 'out') return event.data;
      this.lastErrors = (this.lastErrors + event.data).slice(-1000);
    } else if (event.type === 'processExit') this.hasEnded = true;
    return '';
  }
}
