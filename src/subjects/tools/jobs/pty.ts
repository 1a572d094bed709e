// A job on a pseudo-terminal, some of whose streams may go elsewhere.
import type { Editor } from '../../../core/editor';
import { pathSyntax, temporaryName } from '../../../core/system';
import type { ProcessRequest, TerminalSize } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import type { Channel } from './job';

const quoted = (text: Bytes): Bytes => `'${text.replaceAll("'", "'\\''")}'`;

function redirections(editor: Editor, channel: Channel, input: Bytes | undefined): Bytes[] {
  const outputs = [channel.out, channel.err].flatMap(({ io, path }, index) => {
    if (io === 'out') return '2>&1';
    return io === 'null' || path ? `${index + 1}>>${quoted(path ?? '/dev/null')}` : [];
  });
  if (input === undefined) return outputs;
  const file = temporaryName(editor);
  editor.host.files.write(file, input);
  return [`<${quoted(file)}`, ...outputs];
}

/** `input` is what is left to be typed: on Windows, a job can read only its console. */
export function onPty(
  editor: Editor,
  request: ProcessRequest,
  terminal: TerminalSize,
  channel: Channel,
  input: Bytes | undefined,
): { request: ProcessRequest; input?: Bytes } {
  if (pathSyntax(editor).isWindows)
    return { request: { ...request, terminal }, input: input?.replaceAll('\n', '\r') };
  const moved = redirections(editor, channel, input);
  const wrapper = moved.length > 0 ? ['/bin/sh', '-c', `exec "$@" ${moved.join(' ')}`, 'sh'] : [];
  return { request: { ...request, argv: [...wrapper, ...request.argv], terminal } };
}
