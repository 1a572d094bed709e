// `:help job-options` and `:help channel-open-options`
import type { Editor } from '../../../core/editor';
import { dictRequired, invalidArgumentText, invalidValueFor } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { Dict, type Funcref, toNumber, toText, type Value } from '../../../foundations/values';

export type Mode = 'nl' | 'raw' | 'json' | 'js' | 'lsp' | 'dap' | 'blob';
export type Io = 'null' | 'pipe' | 'file' | 'buffer' | 'out';

const CHOICES: Readonly<Record<string, readonly string[] | undefined>> = {
  mode: ['nl', 'raw', 'json', 'js', 'lsp', 'dap', 'blob'],
  io: ['null', 'pipe', 'file', 'buffer', 'out'],
  drop: ['never', 'auto'],
  part: ['out', 'err'],
};

const names = (text: string): readonly string[] => text.split(/\s+/);

export const TIMEOUT_OPTIONS = names('timeout out_timeout err_timeout');
export const CHANNEL_OPTIONS = [
  ...TIMEOUT_OPTIONS,
  ...names('mode in_mode out_mode err_mode noblock callback out_cb err_cb close_cb drop'),
];
export const JOB_OPTIONS = [
  ...CHANNEL_OPTIONS,
  ...names(`exit_cb stoponexit in_io out_io err_io in_name out_name err_name in_buf out_buf err_buf in_top
    in_bot out_modifiable err_modifiable out_msg err_msg env cwd pty block_write`),
];

/** The options of one call, checked against those that it takes. */
export class Options {
  private readonly dict: Dict;

  constructor(
    private readonly editor: Editor,
    given: Value | undefined,
    allowed: readonly string[],
  ) {
    if (given !== undefined && !(given instanceof Dict)) throw dictRequired();
    this.dict = given ?? new Dict();
    for (const [key, value] of this.dict.entries()) {
      if (!allowed.includes(key)) throw invalidArgumentText(key);
      if (CHOICES[key.replace(/^(?:in|out|err)_/, '')]?.includes(toText(value)) === false) {
        throw key === 'drop' || key === 'part'
          ? invalidValueFor(key, toText(value))
          : invalidArgumentText(toText(value));
      }
      if (key === 'env' && !(value instanceof Dict)) throw invalidValueFor(key);
    }
  }

  value(key: string): Value | undefined {
    return this.dict.get(key);
  }

  text<T extends Bytes = Bytes>(key: string): T | undefined {
    const value = this.dict.get(key);
    return value === undefined ? undefined : (toText(value) as T);
  }

  number(key: string): number | undefined {
    const value = this.dict.get(key);
    return value === undefined ? undefined : toNumber(value);
  }

  /** An empty name removes a callback, and gives a null Funcref. */
  callback(key: string): Funcref | undefined {
    const value = this.dict.get(key);
    return value === undefined ? undefined : this.editor.evaluator.callback(value);
  }
}
