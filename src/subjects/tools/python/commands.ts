// `:python3`, `py3eval()` and their kin; see `:help if_pyth`.
import { featureChecks } from '../../../core/editor';
import { defineCommand, defineFunction, defineSetUp } from '../../../core/modes';
import { attempt, diskPath } from '../../../core/system';
import { followedBy, VimError } from '../../../foundations/basics';
import { cannotOpenFile } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { arg, optional, types } from '../../../foundations/values';
import {
  oneFile,
  parseHeredocHeader,
  readHeredoc,
  required,
  restOfLine,
} from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { evaluationFailed, PythonError, pythonFailed } from './errors';
import { readLines, writeLines } from './lines';
import { findPython, pythonOf } from './session';
import { entriesOf, type Wire } from './wire';

const allowedIn = ['cmdwin', 'textlock'] as const;

function codeOf({ argument, nextLine }: Invocation): Bytes {
  if (!argument.startsWith('<<')) return argument;
  const header = parseHeredocHeader(argument.slice(2), { isForeign: true });
  const unindented = (): Bytes | undefined => {
    const line = nextLine();
    return header.trims && line?.replace(/^[ \t]+/, '') === header.marker ? header.marker : line;
  };
  return readHeredoc(header, '', unindented).join('\n');
}

export const python3 = defineCommand({
  name: 'py3',
  aliases: ['python3', 'pyx', 'pythonx'],
  range: 'lines',
  argument: required(restOfLine),
  allowedIn,
  run(invocation, context) {
    const code = codeOf(invocation);
    const { first, last } = invocation.lines;
    pythonOf(context).process.perform('run', code, '<string>', first, last);
  },
});

export const py3file = defineCommand({
  name: 'py3f[ile]',
  aliases: ['pyxf[ile]'],
  range: 'lines',
  argument: required(oneFile),
  allowedIn,
  complete: 'file',
  run({ argument, lines }, context) {
    const path = diskPath(context, argument);
    const text = attempt(() => context.host.files.read(path));
    if (text === undefined) throw cannotOpenFile(argument);
    // As bytes, so that Python heeds the file's own byte order mark and `coding:` line.
    pythonOf(context).process.perform(
      'run',
      { kind: 'bytes', text },
      path,
      lines.first,
      lines.last,
    );
  },
});

export const py3do = defineCommand({
  name: 'py3d[o]',
  aliases: ['pyxd[o]'],
  range: 'lines',
  defaultsToAll: true,
  argument: required(restOfLine),
  allowedIn,
  run({ argument, lines }, context) {
    const { process } = pythonOf(context);
    const buffer = context.layout.currentBuffer;
    const isStillThere = (line: number): boolean =>
      context.layout.currentBuffer === buffer && line <= buffer.lineCount;
    process.perform('defineForLines', argument);
    for (let line = lines.first; line <= lines.last && isStillThere(line); line++) {
      const text = process.perform('callForLine', readLines(buffer, line - 1, line)[0], line);
      try {
        if (text !== null && isStillThere(line))
          writeLines(context, buffer, line - 1, line, [text]);
      } catch (thrown) {
        throw thrown instanceof PythonError
          ? pythonFailed([`${thrown.kind}: ${thrown.text}`])
          : thrown;
      }
    }
  },
});

export const evaluators = ['py3eval', 'pyxeval'].map((name) =>
  defineFunction({
    name,
    params: [arg.string, optional(arg.dict)],
    returns: types.any,
    onError: 0,
    isUnsafe: true,
    run([expression, locals], context) {
      const { process, values } = pythonOf(context);
      const names = locals
        ?.entries()
        .map(([key, value]): [Bytes, Wire] => [key, values.toWire(value)]);
      try {
        return values.fromWire(
          process.perform('evaluate', expression, names ? entriesOf(names) : null),
        );
      } catch (thrown) {
        if (thrown instanceof PythonError) throw evaluationFailed();
        throw thrown instanceof VimError ? followedBy(thrown, evaluationFailed()) : thrown;
      }
    },
  }),
);

export const features = defineSetUp((editor) => {
  for (const name of ['python3', 'pythonx', 'python3_compiled'])
    editor.state.get(featureChecks).set(name, () => findPython(editor) !== undefined);
});
