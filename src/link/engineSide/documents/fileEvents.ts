// Vim's events for what VS Code did to a file by itself.
import {
  isChanged,
  noteTimestamp,
  renameBuffer,
  statusOf,
  withBuffer,
} from '../../../core/buffers';
import * as opt from '../../../core/optionTable';
import { shortPath } from '../../../core/system';
import { toBytes } from '../../../foundations/text';
import {
  afterSave,
  hasNewerFile,
  markSaved,
  reloadBuffer,
} from '../../../subjects/workspace/files';
import type { Resource, UserEvent } from '../../protocol';
import type { EditorLink } from '../link';
import { holdsFile } from '../text/encodings';
import { encodingOf, isGuess, readStored } from './fileEncoding';
import { noteAutomaticSave } from './oneHistory';
import { setFiletypeFrom } from './options';

export function fileSaved(
  { context, documents }: EditorLink,
  { uri, version, firesEvents, isDelayed }: Extract<UserEvent, { type: 'saved' }>,
): void {
  const mirror = documents.mirrorAt(uri);
  if (mirror?.kind !== 'file') return;
  if (isDelayed) noteAutomaticSave(mirror);
  // The user may have typed on while the save was under way.
  const isNewer =
    mirror.isDirty ||
    (mirror.version > version && isChanged(mirror.buffer)) ||
    mirror.unsent().length > 0;
  // The user took VS Code's offer to overwrite, which is `:write!`.
  if (((statusOf(mirror.buffer).stored?.mode ?? 0o222) & 0o222) === 0)
    mirror.buffer.options.set(opt.readonly, false);
  try {
    (firesEvents ? afterSave : markSaved)(context, mirror.buffer);
  } finally {
    if (isNewer) mirror.buffer.isModified = true;
  }
}

export function fileReloaded({ context, documents }: EditorLink, uri: string): void {
  const mirror = documents.mirrorAt(uri);
  if (!mirror || isChanged(mirror.buffer)) return;
  const { buffer, encoding } = mirror;
  // VS Code reads a changed file in the encoding that it had before.
  const isInDoubt = (): boolean =>
    isGuess(encodingOf(buffer)) || !holdsFile(encoding, readStored(context, buffer));
  if (hasNewerFile(context, buffer) && isInDoubt()) reloadBuffer(context, buffer);
  else noteTimestamp(context, buffer);
  context.autocommands.fire('FileChangedShellPost', { buffer });
}

/** A folder's move renames every file in it. */
export function fileRenamed(
  { context, documents, tabs, channel }: EditorLink,
  from: string,
  to: Resource,
): void {
  for (const { uri } of tabs.open.filter(
    (tab) => tab.uri === from || tab.uri.startsWith(`${from}/`),
  )) {
    const buffer = tabs.bufferAt(uri);
    if (!buffer || to.name === undefined) continue;
    const below = uri.slice(from.length);
    const renamed = { ...to, uri: to.uri + below, name: to.name + decodeURIComponent(below) };
    const mirror = documents.mirrorOf(buffer);
    if (mirror) documents.detach(mirror, false);
    withBuffer(context, buffer, () =>
      renameBuffer(context, shortPath(context, toBytes(renamed.name))),
    );
    statusOf(buffer).isNotEdited = false;
    tabs.bind(buffer, renamed);
    const snapshot = mirror && channel.request('openDocument', { uri: renamed.uri });
    if (!snapshot) continue;
    documents.attach(buffer, 'file', snapshot);
    // On a rename VS Code first reverts the old document, which looks like a save. The text is
    // still unsaved.
    buffer.isModified ||= snapshot.isDirty;
  }
}

export function languageChanged(
  { context, documents }: EditorLink,
  uri: string,
  languageId: string,
): void {
  const mirror = documents.mirrorAt(uri);
  if (!mirror) return;
  mirror.languageId = languageId;
  setFiletypeFrom(context, mirror.buffer, languageId);
  mirror.hasChosenFiletype = false;
}
