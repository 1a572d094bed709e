// What the keyboard and the relay say to each other. Between two extensions it travels as the
// arguments of commands, which keep their order, also with the window's events.
import type { Ahead, Lease } from '../../protocol';

/** The two extensions work together only if they agree on this. It goes up when these types change. */
export const STROKES_VERSION = 1;

/** The commands by which the workspace's extension and the one beside the window reach each other. */
export const HEAR = 'vimbue.hear';
export const LOCAL_STARTED = 'vimbue.localStarted';
export const LOCAL_TAKE = 'vimbueLocal.take';
export const LOCAL_RELEASE = 'vimbueLocal.release';
export const LOCAL_LEND = 'vimbueLocal.lend';
export const LOCAL_EDIT = 'vimbueLocal.edit';
export const LOCAL_PING = 'vimbueLocal.ping';

export interface KeyArguments {
  readonly key: string;
  /** What VS Code would have run, for Insert mode. */
  readonly native?: string;
  /** What a visible widget would do with the key. It comes before Insert-mode mappings. */
  readonly widget?: string;
  /** What runs at once beside the key, such as closing the Find widget. */
  readonly also?: string;
  /** The same, but it moves the focus, so it runs only in Normal mode with no key waiting. */
  readonly leave?: string;
}

export type Input =
  | { type: 'text'; text: string }
  | ({ type: 'key' } & KeyArguments)
  | { type: 'sendKeys'; keys: string; remap: boolean }
  | { type: 'composition'; command: string; args: unknown };

export type Stroke =
  /** `count` numbers the keyboard's inputs. With `ahead`, the keyboard acts on this one next. */
  | { type: 'input'; input: Input; count: number; ahead?: Ahead }
  /** The window has typed that input. */
  | { type: 'typed'; count: number }
  /** The keyboard has seen a click or a change of editor, and has passed on all keys before it. */
  | { type: 'moved' };

/** `lease` holds only for a keyboard that has had exactly `count` inputs. No lease ends any. */
export interface Loan {
  readonly lease?: Lease;
  readonly count: number;
}
