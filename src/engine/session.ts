import { notAvailable } from '../base/errors/common';
import type { Host } from '../host/host';
import type { SessionOptions } from '../host/protocol';

export type SessionHost = Omit<Host, 'clipboard' | 'print'>;

export function runSession(_host: SessionHost, _options: SessionOptions): void {
  throw notAvailable();
}
