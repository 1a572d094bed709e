// A document under our own scheme outlasts the engine. With its origin, the next one can still write it.
import { isScratch, statusOf } from '../../../core/buffers';
import type { TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { toUtf16 } from '../../../foundations/text';
import type { Origin } from '../../protocol';
import type { Channel } from '../channel';
import type { Tabs } from '../windows/tabs';
import type { Documents } from './documents';

interface LinkParts {
  readonly context: Context;
  readonly channel: Channel;
  readonly documents: Documents;
  readonly tabs: Tabs;
}

function originOf(buffer: TextBuffer): Origin | undefined {
  const { fullName, options } = buffer;
  if (isScratch(buffer)) {
    const buftype = options.get(opt.buftype);
    // A listing that cannot be changed holds no text of the user's.
    if (!/^no(file|write)$/.test(buftype) || !options.get(opt.modifiable)) return undefined;
    return {
      path: toUtf16(fullName ?? `Scratch ${buffer.number}`),
      modifiedMs: undefined,
      buftype,
    };
  }
  if (fullName === undefined) return undefined;
  return {
    path: toUtf16(fullName),
    modifiedMs: statusOf(buffer).stored?.modifiedMs,
    form: {
      fileencoding: options.get(opt.fileencoding),
      fileformat: options.get(opt.fileformat),
      bomb: options.get(opt.bomb),
      binary: options.get(opt.binary),
      isEncrypted: options.get(opt.key) !== '',
    },
  };
}

export function tellOrigins({ documents, channel }: LinkParts): void {
  for (const { kind, uri, buffer } of documents.mirrors()) {
    if (kind === 'scratch')
      channel.update('origin', { uri, origin: originOf(buffer) }, `origin ${uri}`);
  }
}

function takeForm({ context }: LinkParts, buffer: TextBuffer, { form, modifiedMs }: Origin): void {
  const [{ options }, status] = [buffer, statusOf(buffer)];
  status.transformation ??= 'encoding';
  // Someone may have written the file since the text was read from it.
  if (status.stored) status.stored = { ...status.stored, modifiedMs: modifiedMs ?? 0 };
  if (!form) return;
  options.set(opt.fileencoding, form.fileencoding);
  options.set(opt.fileformat, form.fileformat);
  options.set(opt.bomb, form.bomb);
  options.set(opt.binary, form.binary);
  if (!form.isEncrypted || options.get(opt.key) !== '') return;
  options.set(opt.readonly, true);
  context.messages.warn('This text was to be encrypted. Give the key with :X, and then use :w!');
}

/** The buffer has read its file, with all its autocommands, and now takes its tab's unsaved text. */
export function resumeDocument(link: LinkParts, buffer: TextBuffer): void {
  const { tabs, documents, channel } = link;
  const { uri, origin } = tabs.takeLeftOver(buffer) ?? {};
  const snapshot = uri && channel.request('openDocument', { uri });
  if (!snapshot || !origin) return;
  // An autocommand that redrew has given it another document.
  const other = documents.mirrorOf(buffer);
  if (other) documents.detach(other, true);
  const mirror = documents.attach(buffer, 'scratch', snapshot);
  if (origin.buftype) buffer.options.set(opt.buftype, origin.buftype);
  else if (snapshot.isDirty) takeForm(link, buffer, origin);
  else return;
  documents.adoptText(mirror);
}
