import { PSEUDO_SCRIPTS } from '../../core/editor';
import { Signal, StateStore } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import { Dict } from '../../foundations/values';

/** A file that has been sourced, or that has been named and is yet to be. */
export class ScriptRecord {
  isVim9 = false;
  /** See `:scriptversion`. */
  version = 1;
  /** Tells this run of the script from the others. It is 0 until it is first sourced. */
  run = 0;
  /** `s:`. Vim9 script may put a Dictionary of its own here. */
  variables = new Dict();
  /** The name by which it was last sourced, which may lead through links. */
  sourcedAs: Bytes | undefined = undefined;
  /** While it is sourced from a buffer: whether what Vim9 script declared in it stays, as without `++clear`. */
  keepsItems: boolean | undefined = undefined;
  readonly state = new StateStore();

  /** An id of 0 or less stands for a place that is no script. */
  constructor(
    readonly id: number,
    readonly path: Bytes,
  ) {}
}

export class Scripts {
  readonly none = new ScriptRecord(0, '');
  /** Fires before a script runs, with `isVim9` and `run` still as they were the time before. */
  readonly sourcing = new Signal<ScriptRecord>();
  readonly sourced = new Signal<ScriptRecord>();
  /** In the order of their ids. */
  readonly all: ScriptRecord[] = [];
  private readonly byPath = new Map<Bytes, ScriptRecord>();
  private readonly pseudo = new Map<number, ScriptRecord>(
    Object.entries(PSEUDO_SCRIPTS).map(([name, id]) => [id, new ScriptRecord(id, name)]),
  );

  get(id: number): ScriptRecord {
    return (id > 0 ? this.all[id - 1] : this.pseudo.get(id)) ?? this.none;
  }

  find(path: Bytes): ScriptRecord | undefined {
    return this.byPath.get(path);
  }

  /** `path` is absolute, with its links resolved. */
  obtain(path: Bytes): ScriptRecord {
    let record = this.byPath.get(path);
    if (!record) {
      this.byPath.set(path, (record = new ScriptRecord(this.all.length + 1, path)));
      this.all.push(record);
    }
    return record;
  }
}
