// The listing of `:tselect`.
import type { Needs } from '../../../core/editor';
import type { Bytes } from '../../../foundations/text';
import { RANK_NAMES, type RankedTag } from './lookup';

const INDENT = ' '.repeat(15);

/** The text that a tag's command looks for. */
function soughtText(command: Bytes): Bytes {
  const [, delimiter, text] = /^([/?])\^?[ \t]*([^]*?)\$?\1$/.exec(command) ?? [];
  return text === undefined
    ? command
    : text.replaceAll(`\\${delimiter}`, delimiter).replaceAll('\\\\', '\\');
}

/** Lists the matches, and gives the index of the one that the user picks. */
export function chooseTag(
  editor: Needs<'messages' | 'prompts'>,
  tags: readonly RankedTag[],
  current: number | undefined,
): number | undefined {
  const { messages, prompts } = editor;
  const width = Math.max(tags[0].name.length + 2, 18);
  messages.list(`  # pri kind ${'tag'.padEnd(width)}file`);
  for (const [index, { rank, name, file, command, fields }] of tags.entries()) {
    const start = `${index === current ? '>' : ' '}${String(index + 1).padStart(2)} ${RANK_NAMES[rank % 8]} ${fields.get('kind') ?? ''}`;
    messages.list(`${start.padEnd(13)}${`${name} `.padEnd(width)}${file}`);
    const others = [...fields].filter(
      ([key, value]) => key !== 'kind' && (key !== 'file' || value !== ''),
    );
    if (others.length > 0)
      messages.list(INDENT + others.map(([key, value]) => `${key}:${value} `).join(''));
    messages.list(INDENT + soughtText(command));
  }
  const number = prompts.number();
  return tags[number - 1] ? number - 1 : undefined;
}
