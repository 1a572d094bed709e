import type { Bytes } from '../../base/bytes';
import type { Context } from '../declare';

/** For the `D` and `R` flags: calls `delete()` when the running function ends. */
export function deleteOnReturn(_context: Context, _path: Bytes, _flags: Bytes): void {}
