import { addBuffer, bufferForFile, isBlank, isChanged, statusOf } from '../../../core/buffers';
import type { DocumentText, Editor, StoredFile } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { shortPath } from '../../../core/system';
import { type Bytes, toBytes } from '../../../foundations/text';
import { reloadBuffer } from '../../../subjects/workspace/files';
import { CELL_SCHEME, type Origin, type Resource, SCRATCH_SCHEME } from '../../protocol';
import type { Channel } from '../channel';
import type { Documents } from '../documents/documents';
import { chooseEncoding, isGuess } from '../documents/fileEncoding';
import { kindFor } from '../documents/homes';
import { asBufferLines } from '../text/bufferText';
import { editorEncoding, isFromOtherEncoding, vimEncoding } from '../text/encodings';
import type { Mirror } from '../text/mirror';
import { linesFromWire } from '../text/wire';

const NO_TEXT: DocumentText = {
  ...vimEncoding('utf8'),
  lines: [],
  fileFormat: 'unix',
  endsInNewline: true,
  isModified: false,
};

/** Knows which buffer each of VS Code's tabs is, loaded or not. */
export class Tabs {
  /** In the order that VS Code shows them. */
  open: readonly Resource[] = [];
  /** The terminal buffer of each view. It may have several, and a document too. */
  readonly views = new Map<string, TextBuffer>();
  private readonly buffers = new Map<string, TextBuffer>();
  private readonly resources = new WeakMap<TextBuffer, Resource>();
  private readonly created = new Set<string>();
  /** Buffers, not yet read, of the documents that an earlier engine left under our own scheme. */
  private readonly leftOver = new WeakMap<TextBuffer, { uri: string; origin: Origin }>();
  /** Buffers that stand for no text: an empty group, or a tab such as Settings. */
  private readonly blanks = new WeakSet<TextBuffer>();

  constructor(
    private readonly editor: Editor,
    private readonly channel: Channel,
    private readonly documents: Documents,
  ) {
    this.blanks.add(editor.layout.currentBuffer);
    documents.attached.subscribe(({ buffer, uri }) => {
      this.blanks.delete(buffer);
      if (this.resources.get(buffer)?.uri !== uri)
        this.bind(buffer, { uri, name: undefined, kind: 'text' });
    });
    channel.received.subscribe(
      (message) => message.type === 'created' && this.created.add(message.uri),
    );
    editor.buffers.deleted.subscribe((buffer) => this.close(buffer));
    editor.buffers.renamed.subscribe((buffer) => documents.mirrorOf(buffer) || this.unbind(buffer));
  }

  resourceOf(buffer: TextBuffer): Resource | undefined {
    const uri = buffer.terminal && [...this.views].find(([, shown]) => shown === buffer)?.[0];
    return (
      this.resources.get(buffer) ?? (uri ? { uri, name: undefined, kind: 'media' } : undefined)
    );
  }

  bufferAt(uri: string): TextBuffer | undefined {
    return this.buffers.get(uri) ?? this.views.get(uri);
  }

  /** True once, for an empty file that the user has just made. */
  isNewFile(buffer: TextBuffer): boolean {
    const wasCreated = this.created.delete(this.resources.get(buffer)?.uri ?? '');
    return wasCreated && this.editor.host.files.stat(buffer.fullName ?? '')?.size === 0;
  }

  isBlank(buffer: TextBuffer): boolean {
    return this.blanks.has(buffer) && this.isPristine(buffer);
  }

  /** Empty, unnamed and ordinary: what Vim shows when there is nothing to show. */
  isPristine(buffer: TextBuffer): boolean {
    const isUnnamed = buffer.fullName === undefined && buffer.options.get(opt.buftype) === '';
    return isUnnamed && isBlank(buffer) && !isChanged(buffer) && !this.documents.mirrorOf(buffer);
  }

  markBlank(buffer: TextBuffer): void {
    this.blanks.add(buffer);
  }

  /** With `reusesCurrent`, a blank current buffer becomes it, as in `:edit`. */
  bufferFor(resource: Resource, reusesCurrent = false): TextBuffer {
    const known = this.bufferAt(resource.uri);
    if (known) return known;
    const { editor } = this;
    const origin = this.originOf(resource);
    const name = this.nameFor(origin?.path ?? resource.name);
    const existing = name === undefined ? undefined : bufferForFile(editor, name);
    const isListed = resource.kind !== 'quiet' && !resource.uri.startsWith(`${CELL_SCHEME}:`);
    const wish = {
      isListed,
      reusesCurrent: reusesCurrent && this.isBlank(editor.layout.currentBuffer),
    };
    const add = (): TextBuffer => addBuffer(editor, name, wish);
    const buffer = isListed ? add() : editor.autocommands.blocked(add);
    const other = existing && this.documents.mirrorOf(existing);
    // VS Code has saved the untitled document of a new file, which it empties then.
    if (other?.kind === 'untitled' && isBlank(buffer)) {
      this.documents.detach(other, true);
      this.bind(buffer, resource);
      reloadBuffer(editor, buffer, true);
      return buffer;
    }
    // The file's own tab gives way to the document that shows its filtered text, or the other way round.
    if (other) this.documents.closing.set(resource.uri, undefined);
    else this.bind(buffer, resource);
    if (origin) this.leftOver.set(buffer, { uri: resource.uri, origin });
    return buffer;
  }

  takeLeftOver(buffer: TextBuffer): { uri: string; origin: Origin } | undefined {
    const found = this.leftOver.get(buffer);
    this.leftOver.delete(buffer);
    return found;
  }

  /** The document that shows a buffer. It is opened if need be. */
  uriFor(buffer: TextBuffer): string | undefined {
    if (this.isBlank(buffer)) return undefined;
    const resource = this.resources.get(buffer);
    if (resource && !this.documents.mirrorOf(buffer)) {
      if (resource.kind === 'media' && kindFor(buffer) !== 'scratch') return resource.uri;
    }
    const uri = this.documents.provide(buffer)?.uri;
    if (resource && uri !== resource.uri && !this.documents.closing.has(resource.uri)) {
      this.documents.closing.set(resource.uri, undefined);
    }
    return uri;
  }

  /** The text of a buffer that is being read, if it has a tab. */
  load(buffer: TextBuffer, reload: boolean, file?: StoredFile): DocumentText | undefined {
    const resource = this.resources.get(buffer);
    if (!resource || this.leftOver.has(buffer)) return undefined;
    const { uri } = resource;
    // `:edit!` drops a document's unsaved changes only if the buffer has shown them. A first read
    // keeps them.
    const known = this.documents.mirrorOf(buffer);
    const fromDisk =
      (reload && known !== undefined) || this.documents.closing.get(uri) !== undefined;
    const shown = known ?? this.mirror(buffer, resource);
    if (!shown) return NO_TEXT;
    if (shown.kind === 'scratch' || (fromDisk && shown.kind === 'untitled')) return undefined;
    const isFileText = file && shown.kind === 'file' && (fromDisk || !shown.isDirty);
    const mirror = isFileText ? this.holding(shown, file, !fromDisk) : shown;
    if (!mirror) {
      statusOf(buffer).transformation = 'encoding';
      return undefined;
    }
    const stored = fromDisk ? this.channel.request('readFromDisk', { uri }) : undefined;
    if (stored !== undefined) mirror.phase = 'reread';
    const text = asBufferLines(
      stored === undefined ? mirror.documentText() : linesFromWire(stored),
    );
    const isModified = stored === undefined && mirror.isDirty && text.lines.length > 0;
    const fileFormat = mirror.usesCrLf ? 'dos' : 'unix';
    const { encoding, hasBom } =
      file &&
      (editorEncoding(file) === mirror.encoding ||
        (isModified && isFromOtherEncoding(mirror.encoding, text.lines, file.data)))
        ? file
        : vimEncoding(mirror.encoding);
    return { ...text, encoding, hasBom, fileFormat, isModified };
  }

  /** Vim reads nothing into a buffer that has no name, so an untitled document's text comes in here. */
  loadUnnamed(buffer: TextBuffer): void {
    const text = this.load(buffer, false);
    if (!text) return;
    buffer.isLoaded = true;
    buffer.load(text.lines);
    buffer.options.set(opt.endofline, text.endsInNewline);
    buffer.isModified = text.isModified;
  }

  bind(buffer: TextBuffer, resource: Resource): void {
    this.unbind(buffer);
    this.resources.set(buffer, resource);
    this.buffers.set(resource.uri, buffer);
  }

  unbind(buffer: TextBuffer): void {
    const resource = this.resources.get(buffer);
    this.resources.delete(buffer);
    if (resource) this.buffers.delete(resource.uri);
  }

  /** The document in an encoding that loses nothing of the file, if there is one. */
  private holding(mirror: Mirror, file: StoredFile, isFirstRead: boolean): Mirror | undefined {
    const encoding = chooseEncoding(file, mirror.encoding, isFirstRead || isGuess(file));
    if (encoding === mirror.encoding) return mirror;
    return encoding === undefined ? undefined : this.documents.reopen(mirror, encoding);
  }

  private close(buffer: TextBuffer): void {
    const uri = this.resources.get(buffer)?.uri;
    this.unbind(buffer);
    if (uri && !this.documents.closing.has(uri)) this.documents.closing.set(uri, undefined);
  }

  /** None if the file has a buffer already, whose text must not be replaced. */
  private originOf({ uri }: Resource): Origin | undefined {
    if (!uri.startsWith(`${SCRATCH_SCHEME}:`)) return undefined;
    const origin = this.channel.request('readOrigin', { uri });
    return origin && !bufferForFile(this.editor, toBytes(origin.path))?.isLoaded
      ? origin
      : undefined;
  }

  private nameFor(name: string | undefined): Bytes | undefined {
    return name === undefined ? undefined : shortPath(this.editor, toBytes(name));
  }

  private mirror(buffer: TextBuffer, resource: Resource): Mirror | undefined {
    const { uri } = resource;
    const snapshot =
      resource.kind === 'media' ? undefined : this.channel.request('openDocument', { uri });
    if (snapshot)
      return this.documents.attach(
        buffer,
        uri.startsWith('untitled:') ? 'untitled' : 'file',
        snapshot,
      );
    // It is binary, or too large for extensions to see. VS Code deals with it alone.
    this.bind(buffer, { ...resource, kind: 'media' });
    return undefined;
  }
}
