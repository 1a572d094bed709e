import { Worker } from 'node:worker_threads';
import type {
  LanguageAnswers,
  LanguageReply,
  Question,
  ScriptDocument,
  Spot,
} from '../host/language';

const PATIENCE_MS = 20_000;

/** Starts its worker when it is first asked, and again if that ends or hangs. */
export class LanguageClient {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (answer: unknown) => void>();
  private lastId = 0;

  constructor(private readonly script: string) {}

  /** Gives `undefined` if the worker fails. */
  ask<Key extends Question>(
    question: Key,
    document: ScriptDocument,
    at: Spot,
  ): Promise<LanguageAnswers[Key] | undefined> {
    const id = ++this.lastId;
    (this.worker ??= this.start()).postMessage({ id, question, document, at });
    const timer = setTimeout(() => this.dispose(), PATIENCE_MS);
    return new Promise((resolve) => {
      this.waiting.set(id, (answer) => {
        clearTimeout(timer);
        this.waiting.delete(id);
        resolve(answer as LanguageAnswers[Key]);
      });
    });
  }

  dispose(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    for (const settle of this.waiting.values()) settle(undefined);
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.on('message', ({ id, answer, failure }: LanguageReply) => {
      if (failure) console.error(failure);
      this.waiting.get(id)?.(answer);
    });
    worker.on('error', (error) => {
      console.error(error);
      if (this.worker === worker) this.dispose();
    });
    return worker;
  }
}
