// The ciphers for undo files. As in Vim, a file under one of the xchacha20 methods gets none.
import type { TextBuffer } from '../../../core/model';
import { defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';
import { type UndoCipher, undoCiphers } from '../../editing/undo';
import { type Method, METHODS, SIGNATURE } from './methods';

function cipherOf(
  buffer: TextBuffer,
  method: Method | undefined,
  storedHeader?: Bytes,
): UndoCipher | undefined {
  const password = buffer.options.get(opt.key);
  if (password === '' || !method || method.name.startsWith('xchacha')) return undefined;
  const header = storedHeader?.slice(0, method.headerSize) ?? method.newHeader();
  return {
    header: SIGNATURE + method.number + header,
    coversAll: method.name === 'blowfish2',
    apply: (data) => method.apply(data, password, header, storedHeader === undefined) ?? '',
  };
}

export const wiring = defineSetUp(({ state }) =>
  state.set(undoCiphers, {
    forWriting: (buffer) =>
      cipherOf(
        buffer,
        METHODS.find(({ name }) => name === buffer.options.get(opt.cryptmethod)),
      ),
    forReading(buffer, data) {
      const method = METHODS.find(({ number }) => data.startsWith(SIGNATURE + number));
      return method && cipherOf(buffer, method, data.slice((SIGNATURE + method.number).length));
    },
  }),
);
