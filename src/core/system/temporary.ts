import { defineEngineState, defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import { attempt, isDirectory } from './paths';
import { pathSyntax } from './pathSyntax';

const noTemporaryName = defineError(483, () => "Can't get temp file name");

const temporary = defineEngineState<{ directory?: Bytes; count: number }>(() => ({ count: 0 }));

function makeDirectory(editor: Needs<'environment' | 'host'>): Bytes {
  const { environment, host } = editor;
  const syntax = pathSyntax(editor);
  const names = syntax.isWindows ? ['TMP', 'TEMP'] : ['TMPDIR'];
  const places = [...names.map((name) => environment.get(name)), '/tmp', host.system.homeDirectory];
  for (const place of places) {
    if (!place || !syntax.isAbsolute(place)) continue;
    const made = attempt(() => host.files.makeTemporaryDirectory(syntax.join(place, 'v')));
    if (made) return made;
  }
  throw noTemporaryName();
}

/** A name that is not in use, in a private directory that goes when the engine exits. */
export function temporaryName(editor: Needs<'environment' | 'host' | 'state'>): Bytes {
  const state = editor.state.get(temporary);
  if (!state.directory || !isDirectory(editor, state.directory)) {
    state.directory = makeDirectory(editor);
  }
  const syntax = pathSyntax(editor);
  return syntax.native(syntax.join(state.directory, String(state.count++)));
}

/** Removes a file, or a directory with all that is in it. Links are not followed. */
export function removeTree(editor: Needs<'host'>, path: Bytes): boolean {
  const { files } = editor.host;
  const removed = attempt(() => {
    if (files.statLink(path)?.type !== 'dir') files.remove(path);
    else {
      for (const name of files.list(path)) removeTree(editor, pathSyntax(editor).join(path, name));
      files.removeDirectory(path);
    }
    return true;
  });
  return removed ?? false;
}

export function removeTemporaryFiles(editor: Needs<'host' | 'state'>): void {
  const directory = editor.state.peek(temporary)?.directory;
  if (directory) removeTree(editor, directory);
}
