import { canonicalEncoding } from '../../../../foundations/encodings';
import { invalidArgument } from '../../../../foundations/errors';
import { asciiLower, type Bytes } from '../../../../foundations/text';

/** What `++opt` asks of one read or write. */
export interface FileFormatWish {
  format?: Bytes;
  encoding?: Bytes;
  binary?: boolean;
  /** `keep`, `drop`, or the character that replaces a bad byte. */
  bad?: Bytes;
  /** `++edit`: `:read` sets the options as `:edit` would. */
  setsOptions?: boolean;
  /** As it was typed, for `v:cmdarg`. */
  text?: Bytes;
}

export function parsePlusOptions(words: readonly Bytes[]): FileFormatWish {
  const wish: FileFormatWish = {};
  for (const word of words) {
    const [, name, value] = /^([a-z]*)(?:=([^]*))?$/.exec(word) ?? [];
    if (/^(no)?bin(ary)?$/.test(word)) wish.binary = word[0] === 'b';
    else if (word === 'edit') wish.setsOptions = true;
    else if (!value) throw invalidArgument();
    else if (/^(ff|fileformat)$/.test(name) && /^(unix|dos|mac)$/.test(value)) wish.format = value;
    else if (/^enc(oding)?$/.test(name)) wish.encoding = asciiLower(value);
    else if (name === 'bad' && value.length === 1) wish.bad = value;
    else if (name === 'bad' && /^(keep|drop)$/i.test(value)) wish.bad = asciiLower(value);
    else throw invalidArgument();
  }
  wish.text = [
    wish.binary === undefined ? '' : ` ++${wish.binary ? '' : 'no'}bin`,
    wish.setsOptions ? ' ++edit' : '',
    wish.format ? ` ++ff=${wish.format}` : '',
    wish.encoding ? ` ++enc=${wish.encoding}` : '',
    wish.bad ? ` ++bad=${wish.bad}` : '',
  ].join('');
  wish.encoding &&= canonicalEncoding(wish.encoding);
  return wish;
}
