// The time zone that `$TZ` names, or else the system's.
import type { Bytes } from '../../../foundations/text';

export interface Zone {
  /** Minutes east of Greenwich. */
  readonly offset: number;
  readonly name: Bytes;
}

/** As in `EST+5`. Rules for summer time after it are not followed. */
const POSIX_ZONE = /^([a-zA-Z]{3,})([-+]?)(\d+)(?::(\d+))?/;

function namedZone(timeZone: string | undefined, ms: number): Zone {
  const part = (timeZoneName: 'short' | 'longOffset'): string =>
    new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName }).formatToParts(ms).at(-1)?.value ??
    '';
  const [, sign, hours, minutes] = /([-+])(\d+):(\d+)/.exec(part('longOffset')) ?? ['', '+', 0, 0];
  return {
    offset: (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)),
    name: part('short'),
  };
}

export function zoneAt(setting: Bytes | undefined, ms: number): Zone {
  if (setting === 'UTC' || setting === '') return { offset: 0, name: 'UTC' };
  try {
    // Intl is slow to start, and only a zone's name needs it.
    if (setting === undefined) {
      return {
        offset: -new Date(ms).getTimezoneOffset(),
        get name() {
          return namedZone(undefined, ms).name;
        },
      };
    }
    if (!/^(?:GMT|UTC)[-+]/.test(setting)) return namedZone(setting.replace(/^:/, ''), ms);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const [, name = 'UTC', sign, hours = 0, minutes = 0] = POSIX_ZONE.exec(setting ?? '') ?? [];
  return { offset: (sign === '-' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) + 0, name };
}
