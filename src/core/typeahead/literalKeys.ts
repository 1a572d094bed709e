// CTRL-V and `<Cmd>`: keys that stand for text.
import {
  type Bytes,
  encodeCodePoint,
  isDigit,
  isHexDigit,
  isSpecialKey,
  K,
  type Key,
  keyName,
} from '../../foundations/text';
import { cmdMappingNeedsCR, cmdMappingNested } from './errors';
import type { Input } from './input';

const NUMBER_FORMS: Readonly<Record<string, { radix: number; digits: number }>> = {
  x: { radix: 16, digits: 2 },
  X: { radix: 16, digits: 2 },
  o: { radix: 8, digits: 3 },
  O: { radix: 8, digits: 3 },
  u: { radix: 16, digits: 4 },
  U: { radix: 16, digits: 8 },
};

function isDigitIn(radix: number, key: Key): boolean {
  const code = key.charCodeAt(0);
  return radix === 16 ? isHexDigit(code) : isDigit(code) && code - 0x30 < radix;
}

/** Reads what follows CTRL-V: a key as it is, or a character by its number. A NUL is given as NL. */
export function readLiteralKey(input: Input): Key {
  let form = { radix: 10, digits: 3 };
  let digits = '';
  while (digits.length < form.digits) {
    const key = input.readArgument();
    if (isDigitIn(form.radix, key)) {
      digits += key;
    } else if (Object.hasOwn(NUMBER_FORMS, key) && digits === '') {
      form = NUMBER_FORMS[key];
    } else if (digits === '') {
      return key === K.Nul ? '\n' : key;
    } else {
      input.unread(key);
      break;
    }
  }
  const number = parseInt(digits, form.radix);
  const code = form.digits > 3 ? Math.min(number, 0x7fffffff) : Math.min(number, 255);
  return code === 0 ? '\n' : encodeCodePoint(code);
}

/** The text that CTRL-V and the keys after it stand for. A special key gives its name. */
export function readLiteralText(input: Input): Bytes {
  const key = readLiteralKey(input);
  return isSpecialKey(key) ? keyName(key) : key;
}

/** Reads the command that follows `<Cmd>`, up to its `<CR>`. */
export function readMappedCommand(input: Input): Bytes {
  let command = '';
  for (;;) {
    if (!input.hasQueued) throw cmdMappingNeedsCR();
    const key = input.readKey();
    if (key === K.CR || key === K.NL) return command;
    if (key === K.Cmd || key === K.ScriptCmd) throw cmdMappingNested();
    command += key === K.SNR ? '<SNR>' : key;
  }
}
