// `readdir()` and `readdirex()`.
import type { Needs } from '../../../../core/editor';
import { defineFunction } from '../../../../core/modes';
import { attempt, diskPath, pathSyntax } from '../../../../core/system';
import { defineError } from '../../../../foundations/basics';
import { cannotOpenFile } from '../../../../foundations/errors';
import type { FileInfo } from '../../../../foundations/host';
import { type Bytes, foldedCase } from '../../../../foundations/text';
import {
  arg,
  Dict,
  List,
  needsNonNullDict,
  optional,
  strict,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../../foundations/values';

const sortKeyRequired = defineError(857, () => 'Dictionary key "sort" required');

export function permissionText(info: FileInfo | undefined): Bytes {
  return info
    ? [...'rwxrwxrwx'].map((flag, index) => (info.mode & (0o400 >> index) ? flag : '-')).join('')
    : '';
}

function describe(editor: Needs<'host'>, directory: Bytes, name: Bytes): Dict {
  const { files, system } = editor.host;
  const path = pathSyntax(editor).join(directory, name);
  const own = files.statLink(path);
  const info = files.stat(path) ?? own;
  const owner = info?.isOurs ? system.userName : '';
  return Dict.of({
    name,
    size: info?.type === 'dir' ? 0 : (info?.size ?? -1),
    time: Math.floor((info?.modifiedMs ?? -1000) / 1000),
    type: own?.type === 'link' && info?.type === 'dir' ? 'linkd' : (own?.type ?? ''),
    perm: permissionText(info),
    user: owner,
    group: owner,
  });
}

function sorted(names: Bytes[], options: Dict | undefined): Bytes[] {
  if (options?.isNull) throw needsNonNullDict(3);
  if (options && !options.has('sort')) throw sortKeyRequired();
  const manner = toText(options?.get('sort') ?? 'case');
  if (manner !== 'icase') return manner === 'none' ? names : names.sort();
  return names.sort((a, b) => (foldedCase(a) < foldedCase(b) ? -1 : 1));
}

/** 1 keeps the entry, 0 skips it, and -1 ends the listing. */
function verdict(
  { evaluator, vimVariables }: Needs<'evaluator' | 'vimVariables'>,
  test: Value | undefined,
  entry: Value,
): number {
  if (test === undefined || typeof test === 'number') return test ?? 1;
  const before = vimVariables.get('val');
  vimVariables.set('val', entry);
  try {
    return toNumber(
      typeof test === 'string'
        ? evaluator.evaluate(test)
        : evaluator.call(evaluator.callback(test), [entry]),
    );
  } finally {
    if (before === undefined) vimVariables.delete('val');
    else vimVariables.set('val', before);
  }
}

export const listings = ['readdir', 'readdirex'].map((name) =>
  defineFunction({
    name,
    params: [arg.string, optional(arg.any), optional(strict(arg.dict))],
    returns: types.list(name === 'readdir' ? types.string : types.dict(types.any)),
    partial: "The names are sorted even with `sort: 'none'`",
    run([directory, test, options], editor) {
      const path = diskPath(editor, directory);
      const names = directory === '' ? undefined : attempt(() => editor.host.files.list(path));
      if (!names) throw cannotOpenFile(directory);
      const entries: Value[] = [];
      for (const each of sorted(names, options)) {
        const entry = name === 'readdir' ? each : describe(editor, path, each);
        const answer = verdict(editor, test, entry);
        if (answer < 0) break;
        if (answer > 0) entries.push(entry);
      }
      return new List(entries);
    },
  }),
);
