import { Worker } from 'node:worker_threads';
import { type Answer, Requester } from '../../../foundations/basics';
import type {
  LanguageAnswers,
  LanguageCalls,
  Question,
  ScriptDocument,
  Spot,
} from '../../protocol';

const PATIENCE_MS = 20_000;

/** Starts its worker when it is first asked, and again if that ends or hangs. */
export class LanguageClient {
  private worker: Worker | undefined;
  private readonly questions = new Requester<LanguageCalls>((request) =>
    (this.worker ??= this.start()).postMessage(request),
  );

  constructor(private readonly script: string) {}

  /** Gives `undefined` if the worker fails. */
  async ask<Key extends Question>(
    question: Key,
    document: ScriptDocument,
    at: Spot,
  ): Promise<LanguageAnswers[Key] | undefined> {
    const timer = setTimeout(() => this.dispose(), PATIENCE_MS);
    try {
      return (await this.questions.ask(question, { document, at })) as LanguageAnswers[Key];
    } catch (error) {
      console.error(error);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  dispose(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.questions.failAll('The language worker stopped');
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.on('message', (answer: Answer) => this.questions.receive(answer));
    worker.on('error', (error) => {
      console.error(error);
      if (this.worker === worker) this.dispose();
    });
    return worker;
  }
}
