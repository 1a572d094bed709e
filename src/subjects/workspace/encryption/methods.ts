// The layout of an encrypted file: a signature, a header and the text.
import type { Bytes } from '../../../foundations/text';
import { applyBlowfish } from './blowfish';
import { openText, RANDOM_SIZE, randomBytes, sealText, usualCosts } from './xchacha';
import { applyZip } from './zip';

export const SIGNATURE = 'VimCrypt~';

export interface Method {
  readonly name: Bytes;
  /** What follows `SIGNATURE`. */
  readonly number: Bytes;
  readonly headerSize: number;
  newHeader(): Bytes;
  /** Gives `undefined` if the method can tell that it failed. */
  apply(data: Bytes, password: Bytes, header: Bytes, encrypts: boolean): Bytes | undefined;
}

/** The second version also stores the costs of deriving the key. */
function xchacha(name: Bytes, number: Bytes, costs: () => Bytes): Method {
  return {
    name,
    number,
    headerSize: RANDOM_SIZE + costs().length,
    newHeader: () => randomBytes(RANDOM_SIZE) + costs(),
    apply: (data, password, header, encrypts) =>
      (encrypts ? sealText : openText)(data, password, header),
  };
}

function blowfish(name: Bytes, number: Bytes, feedback: number): Method {
  return {
    name,
    number,
    headerSize: 16,
    newHeader: () => randomBytes(16),
    apply: (data, password, header, encrypts) =>
      applyBlowfish(data, {
        password,
        salt: header.slice(0, 8),
        seed: header.slice(8),
        feedback,
        encrypts,
      }),
  };
}

export const METHODS: readonly Method[] = [
  {
    name: 'zip',
    number: '01!',
    headerSize: 0,
    newHeader: () => '',
    apply: (data, password, _, encrypts) => applyZip(data, password, encrypts),
  },
  blowfish('blowfish', '02!', 64),
  blowfish('blowfish2', '03!', 8),
  xchacha('xchacha20', '04!', () => ''),
  xchacha('xchacha20v2', '05!', usualCosts),
];
