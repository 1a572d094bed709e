// Windows' own programs write in the console's code page, and most others in UTF-8.
import { defineEngineState } from '../../foundations/basics';
import { decode, isKnownEncoding, isValidUtf8 } from '../../foundations/encodings';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import { childEnvironment } from './environment';
import { pathSyntax } from './pathSyntax';
import { systemDirectory } from './programs';

type Machine = Needs<'environment' | 'host' | 'state'>;

const codePage = defineEngineState<{ name?: Bytes }>(() => ({}));

function askCodePage(editor: Machine): Bytes {
  const directory = systemDirectory(editor);
  const argv = [`${directory}\\chcp.com`];
  const { output } = editor.host.processes.run({
    argv,
    directory,
    environment: childEnvironment(editor),
  });
  return `cp${/\d{3,}/.exec(output)?.[0] ?? ''}`;
}

/** Converts each line of a command's output that is not UTF-8. Binary output stays as it is. */
export function fromConsole(editor: Machine, output: Bytes): Bytes {
  if (!pathSyntax(editor).isWindows || output.includes('\0') || isValidUtf8(output)) return output;
  const name = (editor.state.get(codePage).name ??= askCodePage(editor));
  if (!isKnownEncoding(name)) return output;
  return output.replace(/[^\n]+/g, (line) => (isValidUtf8(line) ? line : decode(line, name).text));
}
