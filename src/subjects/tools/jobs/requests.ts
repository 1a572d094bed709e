// What a job may ask of Vim; see `:help channel-commands`.
import type { Needs } from '../../../core/editor';
import type { Bytes } from '../../../foundations/text';
import { List, type Value } from '../../../foundations/values';
import * as errors from './errors';
import { frame } from './framing';
import type { Mode } from './options';

export function runRequest(
  editor: Needs<'evaluator' | 'messages'>,
  items: readonly Value[],
  mode: Mode,
  answer: (text: Bytes) => void,
): void {
  const { evaluator, messages } = editor;
  const [command, text, ...more] = items;
  const quietly = <T>(work: () => T): T | undefined =>
    evaluator.isolated(() => messages.ignoringErrors(work));
  evaluator.isolated(() => {
    if (typeof text !== 'string') throw errors.requestNeedsString();
    if (command === 'ex') return void quietly(() => evaluator.execute(text));
    if (command === 'normal') return void quietly(() => evaluator.execute(`normal ${text}`));
    if (command === 'redraw') return messages.redrawing.emit();
    if (command !== 'expr' && command !== 'call') throw errors.unknownRequest(String(command));
    const [args, id] = command === 'call' ? more : [new List(), more[0]];
    if (id !== undefined && typeof id !== 'number') throw errors.requestIdNotNumber();
    if (!(args instanceof List)) throw errors.requestArgumentsNotList();
    const result = quietly(() =>
      command === 'call' ? evaluator.call(text, args.items) : evaluator.evaluate(text),
    );
    if (id === undefined) return;
    const encoded =
      result === undefined ? undefined : quietly(() => frame(new List([id, result]), mode));
    answer(encoded ?? frame(new List([id, 'ERROR']), mode));
  });
}
