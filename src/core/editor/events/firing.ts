// How any subject fires an event.
import type { Bytes } from '../../../foundations/text';
import { Dict, type Value } from '../../../foundations/values';
import type { TextBuffer } from '../../model';
import type { Deferral } from './deferral';
import type { EventName } from './events';
import type { AutocommandTable, Group } from './table';

export interface Autocommands {
  readonly table: AutocommandTable;
  readonly deferral: Deferral;
  running: RunningEvent | undefined;
  /** What `did_filetype()` gives. */
  didFiletype: boolean;
  /**
   * What autocommands must leave as it was, such as the last search pattern. Each saves its part
   * before the outermost event runs a command, and gives the way to put it back.
   */
  readonly keepers: (() => () => void)[];
  /** Cheap, so that callers can skip preparing an event that nobody wants. */
  has(event: EventName): boolean;
  readonly isBlocked: boolean;
  /** No event fires during `work`. */
  blocked<T>(work: () => T): T;
  /** These events do not fire during `work`. */
  without<T>(events: readonly EventName[], work: () => T): T;
  /** Whether a command is defined that matches, whether or not it may run now. */
  matches(event: EventName, details?: EventDetails): boolean;
  /** Gives whether any command ran. Script may change anything meanwhile, and may throw. */
  fire(event: EventName, details?: EventDetails): boolean;
}

export interface EventDetails {
  /** `<abuf>`. The default is the current buffer. */
  readonly buffer?: TextBuffer;
  /** What patterns are matched against. The default is the buffer's name. */
  readonly match?: Bytes;
  /** `<afile>`, where it differs from `match`. */
  readonly file?: Bytes;
  /** `v:event` */
  readonly data?: Dict;
  /** More `v:` variables to hold meanwhile, such as `cmdarg`. */
  readonly variables?: Readonly<Record<string, Value>>;
  /** Fires even from an autocommand that is not `++nested`. */
  readonly force?: boolean;
  readonly group?: Group;
}

/** The event whose commands are running. */
export interface RunningEvent {
  readonly event: EventName;
  /** `<amatch>` */
  readonly match: Bytes;
  /** `<afile>` */
  readonly file: Bytes | undefined;
  /** `<abuf>` */
  readonly buffer: TextBuffer;
  allowsNesting: boolean;
}
