// Encrypted files; see `:help encryption`.
import { statusOf } from '../../../core/buffers';
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineCommand, defineSetUp } from '../../../core/modes';
import { onOptionSet, setOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { historyOf } from '../../../core/patterns';
import { defineError } from '../../../foundations/basics';
import { decode } from '../../../foundations/encodings';
import type { Bytes } from '../../../foundations/text';
import { cipher, type Ciphered, type Decrypting } from '../files';
import { type Method, METHODS, SIGNATURE } from './methods';

const WEAK_WARNING = "Warning: Using a weak encryption method; see :help 'cm'";

const unknownMethod = defineError(821, () => 'File is encrypted with unknown method');
const decryptionFailed = defineError(1200, () => 'Decryption failed!');

const noteOf = ({ name }: Method): Bytes => (name === 'zip' ? '[crypted]' : `[${name}]`);
const isWeak = (name: Bytes): boolean => name === 'zip' || name === 'blowfish';

/** Only xchacha20v2 can tell a wrong key. The others then give noise. */
const isNoise = (text: Bytes): boolean =>
  decode(text, 'utf-8').badLine !== undefined && /[\0-\x08\x0e-\x1a]/.test(text);

function decrypt(
  editor: Needs<'messages' | 'prompts'>,
  { buffer, name, data, isOwn }: Decrypting,
): Ciphered | undefined {
  const { options } = buffer;
  if (!data.startsWith(SIGNATURE)) {
    if (isOwn) options.set(opt.key, '');
    return undefined;
  }
  // Whatever goes wrong from here on, the buffer must not be written over the file unasked.
  const protect = (): undefined => void (isOwn && options.set(opt.readonly, true));
  if (isOwn) statusOf(buffer).transformation = 'encryption';
  const method = METHODS.find(({ number }) => data.startsWith(number, SIGNATURE.length));
  if (!method) return (editor.messages.report(unknownMethod()), protect());
  if (isOwn) options.set(opt.cryptmethod, method.name);
  if (options.get(opt.key) === '') editor.messages.show(`Need encryption key for "${name}"`);
  const password =
    options.get(opt.key) || editor.prompts.line('Enter encryption key: ', { isSecret: true });
  const start = SIGNATURE.length + method.number.length + method.headerSize;
  if (!password || data.length < start) return protect();
  const text = method.apply(
    data.slice(start),
    password,
    data.slice(start - method.headerSize, start),
    false,
  );
  if (text === undefined || isNoise(text)) protect();
  if (text === undefined) throw decryptionFailed();
  if (isOwn) options.set(opt.key, password);
  return { data: text, note: noteOf(method) };
}

function encrypt(buffer: TextBuffer, text: Bytes): Ciphered | undefined {
  const password = buffer.options.get(opt.key);
  const method = METHODS.find(({ name }) => name === buffer.options.get(opt.cryptmethod));
  if (password === '' || !method) return undefined;
  const header = method.newHeader();
  return {
    data: SIGNATURE + method.number + header + method.apply(text, password, header, true),
    note: noteOf(method),
  };
}

export const wiring = defineSetUp((editor) => {
  Object.assign(editor.state.get(cipher), {
    decrypt: (file: Decrypting) => decrypt(editor, file),
    encrypt,
  });
  onOptionSet(editor, opt.key, ({ buffer, value, previous }) => {
    const history = historyOf(editor, 'cmd');
    history.entries = history.entries.filter(({ text }) => !/\bkey[=:]\S/.test(text));
    if (value !== '') statusOf(buffer).transformation = 'encryption';
    if (value !== previous) buffer.isModified = true;
  });
});

export const askForKey = defineCommand({
  name: 'X',
  run(_, editor) {
    const { prompts, messages, layout } = editor;
    if (isWeak(layout.currentBuffer.options.get(opt.cryptmethod))) messages.show(WEAK_WARNING);
    const first = prompts.line('Enter encryption key: ', { isSecret: true });
    const second =
      first === undefined ? undefined : prompts.line('Enter same key again: ', { isSecret: true });
    if (second === undefined) return;
    if (first === second) setOption(editor, opt.key, second, 'local');
    else messages.show("Keys don't match!");
  },
});
