import type { Editor } from '../../core/editor';
import { type Answer, Requester, Signal } from '../../foundations/basics';
import { toBytes } from '../../foundations/text';
import type { EditorMessage, EditorRequests, EngineMessage, Notice, Notices } from '../protocol';
import { editorFailed } from './errors';

/** The engine's end of the link with the extension. */
export class Channel {
  /** Listeners only queue: a message may come in the middle of any command. */
  readonly received = new Signal<Exclude<EditorMessage, Answer>>();
  /** A request is about to be sent. */
  readonly asking = new Signal<keyof EditorRequests>();
  /** A message has come while this request waits for its answer. */
  readonly waiting = new Signal<keyof EditorRequests>();
  private readonly requests = new Requester<EditorRequests>(
    (request) => this.send({ type: 'request', ...request }),
    (error) => editorFailed(toBytes(error)),
  );
  private readonly lastTold = new Map<string, string>();

  constructor(private readonly editor: Pick<Editor, 'host' | 'events'>) {
    editor.events.received.subscribe((event) => {
      if (event.type === 'editor') this.receive(event.message as EditorMessage);
    });
  }

  /** Blocks for the answer. No timer or job runs meanwhile, and CTRL-C ends the wait. */
  request<Method extends keyof EditorRequests>(
    method: Method,
    ...[request]: Parameters<EditorRequests[Method]>
  ): ReturnType<EditorRequests[Method]> {
    return this.requestAll(method, [request])[0];
  }

  /** The same for several, which VS Code works on at once. */
  requestAll<Method extends keyof EditorRequests>(
    method: Method,
    requests: readonly Parameters<EditorRequests[Method]>[0][],
  ): ReturnType<EditorRequests[Method]>[] {
    const { host, events } = this.editor;
    this.asking.emit(method);
    const wait = (): void => {
      const event = events.next((each) => each.type === 'editor', Infinity);
      if (event) this.receive(event.message as EditorMessage);
      // An edit runs no other extension's code, and without its answer the mirror would be lost.
      else if (method !== 'applyEdits') host.interrupt.check();
      this.waiting.emit(method);
    };
    return this.requests.askAllBlocking(method, requests, wait) as ReturnType<
      EditorRequests[Method]
    >[];
  }

  tell<Kind extends keyof Notices>(kind: Kind, content: Notices[Kind]): void {
    this.send({ type: 'notice', kind, content } as Notice);
  }

  /** Says nothing if this is what was last said under `topic`. */
  update<Kind extends keyof Notices>(
    kind: Kind,
    content: Notices[Kind],
    topic: string = kind,
  ): void {
    const json = JSON.stringify(content ?? null);
    if (this.lastTold.get(topic) === json) return;
    this.lastTold.set(topic, json);
    this.tell(kind, content);
  }

  /** Drops what `update` remembers of a document. */
  forget(uri: string): void {
    for (const topic of this.lastTold.keys()) if (topic.endsWith(uri)) this.lastTold.delete(topic);
    this.tell('forget', { uri });
  }

  send(message: EngineMessage): void {
    this.editor.host.tellEditor?.(message);
  }

  private receive(message: EditorMessage): void {
    if (message.type === 'answer') this.requests.receive(message);
    else this.received.emit(message);
  }
}
