// The `v:` variables. The engine sets them freely, through `editor.vimVariables`; script keeps to these rules.
import { cannotDeleteVariable, illegalVariableName } from '../../foundations/errors';
import { type Bytes, MAX_COL } from '../../foundations/text';
import {
  cannotChangeReadOnly,
  Dict,
  kindOf,
  List,
  MAX_INTEGER,
  MIN_INTEGER,
  NONE,
  toInteger,
  toText,
  type Value,
} from '../../foundations/values';
import * as errors from './errors';
import type { CommandState } from './modifiers';

/** What `type()` gives. Each is also `v:t_` and its name. */
export const TYPE_NUMBERS = {
  number: 0,
  string: 1,
  func: 2,
  list: 3,
  dict: 4,
  float: 5,
  bool: 6,
  none: 7,
  job: 8,
  channel: 9,
  blob: 10,
  class: 12,
  object: 13,
  typealias: 14,
  enum: 15,
  enumvalue: 16,
  tuple: 17,
} as const;

type Field = 'count' | 'count1' | 'prevcount' | 'register' | 'key' | 'val';

const FIELDS: ReadonlySet<string> = new Set<Field>([
  'count',
  'count1',
  'prevcount',
  'register',
  'key',
  'val',
]);
const isField = (key: Bytes): key is Field => FIELDS.has(key);

/** Those that change with each Normal-mode command or each item are fields, which are far quicker to set. */
export class VimVariables extends Dict {
  count: Value = 0;
  count1: Value = 1;
  prevcount: Value = 0;
  register: Value = '"';
  /** These two exist only inside `map()` and its kin, and are not listed. */
  key: Value | undefined = undefined;
  val: Value | undefined = undefined;

  override get(key: Bytes): Value | undefined {
    return isField(key) ? this[key] : super.get(key);
  }

  override has(key: Bytes): boolean {
    return this.get(key) !== undefined;
  }

  override set(key: Bytes, value: Value): void {
    if (isField(key)) this[key] = value;
    if (key !== 'key' && key !== 'val') super.set(key, value);
  }

  override delete(key: Bytes): boolean {
    if (key !== 'key' && key !== 'val') return super.delete(key);
    const had = this.has(key);
    if (key === 'key') this.key = undefined;
    else this.val = undefined;
    return had;
  }
}

const each = (names: string, value: Value): Record<string, Value> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));

function writableVariables(): Record<string, Value> {
  return {
    ...each('char errmsg fcs_choice scrollstart statusmsg swapchoice this_session warningmsg', ''),
    ...each('mouse_col mouse_lnum mouse_win mouse_winid testing', 0),
    ...each('hlsearch searchforward', 1),
    ...NOT_IN_SANDBOX,
    completed_item: new Dict(),
    errors: new List(),
    oldfiles: new List(),
  };
}

const NOT_IN_SANDBOX = { folddashes: '', ...each('foldend foldlevel foldstart lnum', 0) };

const EMPTY_TEXTS = `beval_text charconvert_from charconvert_to cmdarg exception fcs_reason fname
  fname_diff fname_in fname_new fname_out insertmode operator option_command option_new option_old
  option_oldglobal option_oldlocal option_type progpath servername swapcommand swapname termblinkresp
  termda1 termosc termrbgresp termresponse termrfgresp termstyleresp termu7resp throwpoint
  wayland_display`;

const ZEROS = `beval_bufnr beval_col beval_lnum beval_winid beval_winnr cmdbang count dying prevcount
  profiling python3_version shell_error vim_did_enter vim_did_init windowid`;

function readOnlyVariables(locale: Bytes): Record<string, Value> {
  const event = new Dict();
  event.lock = 'fixed';
  return {
    ...each(EMPTY_TEXTS, ''),
    ...each(ZEROS, 0),
    ...each('collate ctype lang lc_time', locale),
    ...each('sizeoflong sizeofpointer', 8),
    ...Object.fromEntries(Object.entries(TYPE_NUMBERS).map(([name, type]) => [`t_${name}`, type])),
    argv: new List(),
    clipmethod: 'none',
    clipproviders: new Dict(),
    colornames: new Dict(),
    count1: 1,
    echospace: 68,
    event,
    exiting: null,
    false: false,
    maxcol: MAX_COL,
    none: NONE,
    null: null,
    numbermax: MAX_INTEGER,
    numbermin: MIN_INTEGER,
    numbersize: 64,
    progname: 'vimbue',
    register: '"',
    sizeofint: 4,
    stacktrace: new List(),
    true: true,
    version: 902,
    versionlong: 9020193,
  };
}

/** Fills `v:`, and gives it its rules. */
export function defineVimVariables(editor: {
  vimVariables: VimVariables;
  command: CommandState;
  environment: Map<Bytes, Bytes>;
}): void {
  const { vimVariables, command, environment } = editor;
  const writable = writableVariables();
  const locale = environment.get('LC_ALL') || environment.get('LANG') || 'C';
  for (const [key, value] of Object.entries({ ...writable, ...readOnlyVariables(locale) })) {
    vimVariables.set(key, value);
  }
  vimVariables.rules = {
    admit(key, value, name) {
      const old = vimVariables.get(key);
      if (old === undefined) throw illegalVariableName(name);
      if (!Object.hasOwn(writable, key)) throw cannotChangeReadOnly(name);
      if (command.sandboxDepth > 0 && key in NOT_IN_SANDBOX) throw errors.cannotSetInSandbox(name);
      if (typeof old === 'string') return toText(value);
      if (typeof old === 'number') return toInteger(value);
      if (kindOf(old) !== kindOf(value)) throw errors.wrongTypeForVimVariable(key);
      return value;
    },
    release(key, name) {
      const isByKey = name.includes('[') && !Object.hasOwn(writable, key);
      throw isByKey ? cannotChangeReadOnly(name) : cannotDeleteVariable(name);
    },
  };
}

/** Runs `work` with some `v:` variables set, and puts them back. */
export function withVimVariables<T>(
  { vimVariables }: { vimVariables: VimVariables },
  values: Readonly<Record<string, Value>>,
  work: () => T,
): T {
  const keys = Object.keys(values);
  const before = keys.map((key) => vimVariables.get(key));
  for (const key of keys) vimVariables.set(key, values[key]);
  try {
    return work();
  } finally {
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      const value = before[at];
      if (value === undefined) vimVariables.delete(key);
      else vimVariables.set(key, value);
    }
  }
}
