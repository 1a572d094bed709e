// The scripts that have been sourced.
import { type Context, defineCommand, defineFunction } from '../../../core/modes';
import { compilePattern } from '../../../core/patterns';
import { withTilde } from '../../../core/system';
import { invalidArgument, invalidValueFor, stringAsNumber } from '../../../foundations/errors';
import {
  arg,
  Dict,
  List,
  optional,
  shallowCopy,
  strict,
  toNumber,
  toText,
  types,
} from '../../../foundations/values';
import { oneFile } from '../../../script/parser';
import type { ScriptRecord } from '../../../script/runtime';
import { editFile } from '../../workspace/files';

const VIM9_VERSION = 999999;

export const scriptnames = defineCommand({
  name: 'scr[iptnames]',
  range: 'other',
  bang: true,
  count: true,
  argument: oneFile,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'scriptnames',
  run({ count, argument, bang }, context) {
    const { script, messages } = context;
    if (count !== undefined || argument !== '') {
      const name = count === undefined ? argument : script.scripts.all[count - 1]?.path;
      if (name === undefined) throw invalidArgument();
      return void editFile(context, { name, force: bang });
    }
    for (const { id, path, run } of script.scripts.all) {
      const line = `${String(id).padStart(3)}${run === 0 ? ' A' : ''}: ${withTilde(context, path)}`;
      if (!messages.isFiltered(line)) messages.list(line);
    }
  },
});

function infoOn(record: ScriptRecord, isFull: boolean, { script }: Pick<Context, 'script'>): Dict {
  const functions = (): string[] =>
    script.functions
      .all()
      .filter(({ origin }) => origin.scriptId === record.id)
      .map(({ name }) => name);
  return Dict.of({
    name: record.path,
    sid: record.id,
    sourced: 0,
    version: record.isVim9 ? VIM9_VERSION : record.version,
    autoload: record.run === 0,
    variables: isFull ? shallowCopy(record.variables) : undefined,
    functions: isFull ? new List(functions()) : undefined,
  });
}

export const getscriptinfo = defineFunction({
  name: 'getscriptinfo',
  params: [optional(strict(arg.dict))],
  returns: types.list(types.dict(types.any)),
  run([options], context) {
    const [given, name] = [options?.get('sid'), options?.get('name')];
    if (typeof given === 'string' && context.script.stack.top.isVim9) throw stringAsNumber(given);
    const id = given === undefined ? undefined : toNumber(given);
    if (id !== undefined && id <= 0) throw invalidValueFor('sid', String(id));
    const pattern =
      id === undefined && name !== undefined
        ? compilePattern(context, toText(name), false)
        : undefined;
    const found = context.script.scripts.all.filter(
      (record) => record.id === (id ?? record.id) && pattern?.test(record.path) !== false,
    );
    return new List(found.map((record) => infoOn(record, id !== undefined, context)));
  },
});
