// The `>` prompt of `:help debug-scripts`.
import type { Context } from '../../../core/modes';
import type { Bytes } from '../../../foundations/text';
import { describeTrace } from '../../../script/runtime';
import type { Resumption, Stop } from './debugger';

const spelled = (notations: string): string[][] =>
  notations.split(' ').map((notation) => notation.slice(0, -1).split('['));

const RESUMING = spelled('c[ont] n[ext] s[tep] f[inish] q[uit] i[nterrupt]');
const INSPECTING = spelled('fr[ame] ba[cktrace] bt[] w[here] u[p] d[own]');

const commandFor = (word: Bytes, among: readonly string[][]): string | undefined =>
  among
    .find(([start, rest]) => word.startsWith(start) && (start + rest).startsWith(word))
    ?.join('');

export class Prompt {
  /** Commands are read from mappings and scripts too, not only from the user. */
  isGreedy = false;
  hasGreeted = false;
  private lastResumption: Resumption | undefined = undefined;
  /** How many frames up from the top `up` has gone. */
  private level = 0;

  constructor(
    private readonly context: Pick<Context, 'input' | 'messages' | 'prompts' | 'script'>,
  ) {}

  ask({ text }: Stop): Resumption {
    const { messages, script, prompts, input } = this.context;
    this.level = 0;
    if (!this.hasGreeted) messages.show('Entering Debug mode.  Type "cont" to continue.');
    const stack = describeTrace(script.stack.trace());
    if (stack !== '') messages.show(stack);
    messages.show(text);
    if (!this.isGreedy) input.save();
    let how: Resumption | undefined;
    try {
      while (!how) how = this.obey(prompts.line('>', { type: '>' }) ?? 'cont');
    } finally {
      if (!this.isGreedy) input.restore();
    }
    this.hasGreeted = how !== 'cont' && how !== 'quit';
    this.lastResumption = how === 'interrupt' ? 'step' : how;
    return how;
  }

  /** Gives nothing if script stays stopped. */
  private obey(line: Bytes): Resumption | undefined {
    const [, word, argument] = /^[ \t]*([a-z]*)[ \t]*([^]*)$/.exec(line) as RegExpExecArray;
    if (word + argument === '') return this.lastResumption;
    const resumption = argument === '' ? commandFor(word, RESUMING) : undefined;
    if (resumption) return resumption as Resumption;
    const command = commandFor(word, INSPECTING);
    if (command && (argument === '' || command === 'frame')) this.inspect(command, argument);
    else this.execute(line);
    return undefined;
  }

  private inspect(command: string, argument: Bytes): void {
    const { messages, script } = this.context;
    const parts = describeTrace(script.stack.trace()).split('..');
    if (command === 'up' || command === 'down' || argument !== '') {
      const step = command === 'frame' ? Number(argument) || 0 : command === 'up' ? 1 : -1;
      const wanted = /^\d/.test(argument) ? step : this.level + step;
      this.level = Math.min(Math.max(wanted, 0), parts.length - 1);
      if (wanted !== this.level)
        messages.show(wanted < 0 ? 'frame is zero' : `frame at highest level: ${this.level}`);
      return;
    }
    parts.forEach((part, index) => {
      const level = parts.length - 1 - index;
      messages.show(`${level === this.level ? '->' : '  '}${level} ${part}`);
    });
  }

  /** An Ex command sees the variables of the frame that was chosen. */
  private execute(line: Bytes): void {
    const { script } = this.context;
    const chosen = script.stack.trace().at(-1 - this.level)?.[0] ?? script.stack.top;
    script.isolated(() => script.inFrameOf(chosen, () => script.execute(line)));
  }
}
