// What this editor knows of its viminfo file, and what 'viminfo' asks for.
import type { Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import { expandEnvironment } from '../../../core/system';
import { defineEngineState } from '../../../foundations/basics';
import { type Bytes, foldedCase } from '../../../foundations/text';
import type { StoredFile, StoredPlace } from './contents';

export const viminfoSession = defineEngineState(() => ({
  files: new Map<Bytes, StoredFile>(),
  jumps: [] as StoredPlace[],

  /** Since when a file that is kept off the disk has been open. No text from then on is stored. */
  secretSince: Infinity,
}));

/** What follows each occurrence of a flag in 'viminfo'. */
export function parameters(editor: Needs<'options'>, flag: string): Bytes[] {
  const items = splitCommas(editor.options.get(opt.viminfo));
  return items.filter((item) => item[0] === flag).map((item) => item.slice(1));
}

export function limit(editor: Needs<'options'>, flag: string): number | undefined {
  const [text] = parameters(editor, flag);
  return text ? Number(text) : undefined;
}

/** Whether the `r` flag keeps a file out. */
export function isRemovable(
  editor: Needs<'environment' | 'host' | 'options'>,
  file: Bytes,
): boolean {
  const path = foldedCase(expandEnvironment(editor, file));
  return parameters(editor, 'r').some((prefix) =>
    path.startsWith(foldedCase(expandEnvironment(editor, prefix))),
  );
}
