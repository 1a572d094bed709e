// The conversions of C's `strftime()` and `strptime()`, in the C locale.
import { asciiLower, asciiUpper, type Bytes } from '../../../foundations/text';
import { type Zone, zoneAt } from './zone';

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const DAY_MS = 86_400_000;

const SHORTHANDS: Readonly<Record<string, string | undefined>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  n: '\n',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  t: '\t',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

const spelledOut = (format: Bytes): Bytes =>
  format.replace(/%[EO]?(.)/g, (all, letter: string) => SHORTHANDS[letter] ?? all);

const dayOfYear = (date: Date): number =>
  Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY_MS);
const sinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;
/** An ISO week belongs to the year that its Thursday is in. */
const thursdayOf = (date: Date): Date =>
  new Date(date.getTime() + (3 - sinceMonday(date)) * DAY_MS);
const hour12 = (date: Date): number => date.getUTCHours() % 12 || 12;

/** The date holds the local time in its UTC fields. Each gives a value, its width and its padding. */
const NUMBERS: Readonly<
  Record<string, readonly [(date: Date) => number, number, string?] | undefined>
> = {
  C: [(date) => Math.floor(date.getUTCFullYear() / 100), 2],
  d: [(date) => date.getUTCDate(), 2],
  e: [(date) => date.getUTCDate(), 2, ' '],
  g: [(date) => thursdayOf(date).getUTCFullYear() % 100, 2],
  G: [(date) => thursdayOf(date).getUTCFullYear(), 1],
  H: [(date) => date.getUTCHours(), 2],
  I: [hour12, 2],
  j: [(date) => dayOfYear(date) + 1, 3],
  k: [(date) => date.getUTCHours(), 2, ' '],
  l: [hour12, 2, ' '],
  m: [(date) => date.getUTCMonth() + 1, 2],
  M: [(date) => date.getUTCMinutes(), 2],
  S: [(date) => date.getUTCSeconds(), 2],
  u: [(date) => sinceMonday(date) + 1, 1],
  U: [(date) => Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7), 2],
  V: [(date) => Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1, 2],
  w: [(date) => date.getUTCDay(), 1],
  W: [(date) => Math.floor((dayOfYear(date) + 7 - sinceMonday(date)) / 7), 2],
  y: [(date) => date.getUTCFullYear() % 100, 2],
  Y: [(date) => date.getUTCFullYear(), 1],
};

const WORDS: Readonly<Record<string, ((date: Date, zone: Zone) => Bytes) | undefined>> = {
  a: (date) => DAYS[date.getUTCDay()].slice(0, 3),
  A: (date) => DAYS[date.getUTCDay()],
  b: (date) => MONTHS[date.getUTCMonth()].slice(0, 3),
  B: (date) => MONTHS[date.getUTCMonth()],
  p: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  P: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
  s: (date, { offset }) => String(date.getTime() / 1000 - offset * 60),
  z: (_date, { offset }) =>
    (offset < 0 ? '-' : '+') +
    String(Math.floor(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60)).padStart(4, '0'),
  Z: (_date, zone) => zone.name,
  '%': () => '%',
};

const PADDINGS: Readonly<Record<string, string | undefined>> = { '-': '', _: ' ', 0: '0' };

export function formatTime(format: Bytes, seconds: number, zoneSetting: Bytes | undefined): Bytes {
  if (Math.abs(seconds) > 8e12) return '(Invalid)';
  const zone = zoneAt(zoneSetting, seconds * 1000);
  const date = new Date((seconds + zone.offset * 60) * 1000);
  return spelledOut(format).replace(
    /%([-_0^#]?)(\d{0,3})[EO]?(.)/g,
    (all, flag: string, width: string, letter: string) => {
      const [read, usualWidth = 0, padding = '0'] = NUMBERS[letter] ?? [];
      if (read)
        return String(read(date)).padStart(Number(width || usualWidth), PADDINGS[flag] ?? padding);
      const word = WORDS[letter]?.(date, zone).padStart(Number(width)) ?? all;
      return flag === '^' ? asciiUpper(word) : word;
    },
  );
}

const namesOf = (names: readonly string[]): string =>
  `(${names.join('|')}|${names.map((name) => name.slice(0, 3)).join('|')})`;

function patternFor(letter: string): string {
  if ('aA'.includes(letter)) return namesOf(DAYS);
  if ('bB'.includes(letter)) return namesOf(MONTHS);
  if ('pP'.includes(letter)) return '([ap]m)';
  if (letter === 'z') return '\\s*(Z|[-+]\\d\\d(?::?\\d\\d)?)';
  if (letter === 'Z') return '(\\S*)';
  if (letter === '%') return '(%)';
  return NUMBERS[letter] || letter === 's'
    ? `\\s*(\\d{1,${{ s: 12, Y: 4, G: 4, j: 3 }[letter] ?? 2}})`
    : '((?!))';
}

/** Seconds since 1970, or `undefined` if the text does not fit the format. */
export function parseTime(
  format: Bytes,
  text: Bytes,
  zoneSetting: Bytes | undefined,
): number | undefined {
  const letters: string[] = [];
  const source = spelledOut(format).replace(
    /%[EO]?(.)|(\s+)|\W/g,
    (all, letter?: string, space?: string) => {
      if (letter) letters.push(letter);
      return letter ? patternFor(letter) : space ? '\\s*' : `\\${all}`;
    },
  );
  const match = new RegExp(`^${source}`, 'i').exec(text);
  if (!match) return undefined;
  const found = (names: string): string | undefined =>
    match[letters.findLastIndex((letter) => names.includes(letter)) + 1 || -1];
  const number = (names: string): number | undefined =>
    found(names) === undefined ? undefined : Number(found(names));
  if (found('s')) return number('s');
  const short = number('y');
  const year = number('Y') ?? (short === undefined ? 1900 : short + (short < 69 ? 2000 : 1900));
  const named = MONTHS.findIndex((name) =>
    asciiLower(name).startsWith(asciiLower(found('bB') ?? '')),
  );
  const month = number('m') ?? named + 1;
  const hour =
    number('Hk') ?? ((number('Il') ?? 0) % 12) + (/^p/i.test(found('pP') ?? '') ? 12 : 0);
  const [day, minute, second] = [
    number('de') ?? number('j') ?? 0,
    number('M') ?? 0,
    number('S') ?? 0,
  ];
  if (
    month < 1 ||
    month > 12 ||
    (number('de') ?? 1) > 31 ||
    hour > 23 ||
    minute > 59 ||
    second > 61
  )
    return undefined;
  const local = Date.UTC(year, month - 1, day, hour, minute, second);
  const guess = local - zoneAt(zoneSetting, local).offset * 60_000;
  return local / 1000 - zoneAt(zoneSetting, guess).offset * 60;
}
