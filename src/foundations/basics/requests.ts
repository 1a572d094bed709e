// Requests and their answers, for every link between two threads or processes.

/** An `Api` is an interface whose methods each take one argument, or none. */
export interface Request<Api> {
  readonly id: number;
  readonly method: keyof Api;
  readonly request: unknown;
}

export interface Answer {
  readonly type: 'answer';
  readonly id: number;
  readonly value?: unknown;
  readonly error?: string;
}

type ResultOf<Method> = Method extends (...args: never) => infer Result ? Result : never;

/** The asking end of a link. It pairs each answer with its request, in whatever order they come. */
export class Requester<Api> {
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private lastId = 0;

  /** `failure` makes what is thrown when the other end answers with an error. */
  constructor(
    private readonly send: (request: Request<Api>) => void,
    private readonly failure: (error: string) => unknown = (error) => new Error(error),
  ) {}

  async ask<Method extends keyof Api>(
    method: Method,
    request: unknown,
  ): Promise<ResultOf<Api[Method]>> {
    const answer = await new Promise<Answer>((resolve) => this.open(method, request, resolve));
    return this.valueOf(answer);
  }

  /**
   * Calls `wait` until it has passed the answer to `receive`. To give up, as on CTRL-C, `wait`
   * throws; the answer is then dropped when it comes.
   */
  askBlocking<Method extends keyof Api>(
    method: Method,
    request: unknown,
    wait: () => void,
  ): ResultOf<Api[Method]> {
    return this.askAllBlocking(method, [request], wait)[0];
  }

  /** The same for several requests, which the other end may work on at once. */
  askAllBlocking<Method extends keyof Api>(
    method: Method,
    requests: readonly unknown[],
    wait: () => void,
  ): ResultOf<Api[Method]>[] {
    const answers: Answer[] = [];
    let missing = requests.length;
    const ids = requests.map((request, index) =>
      this.open(method, request, (answer) => {
        answers[index] = answer;
        missing--;
      }),
    );
    try {
      while (missing > 0) wait();
    } finally {
      for (const id of ids) this.waiting.delete(id);
    }
    return answers.map((answer) => this.valueOf(answer));
  }

  receive(answer: Answer): void {
    const settle = this.waiting.get(answer.id);
    this.waiting.delete(answer.id);
    settle?.(answer);
  }

  /** For when the other end is gone. */
  failAll(error: string): void {
    for (const id of [...this.waiting.keys()]) this.receive({ type: 'answer', id, error });
  }

  private open(method: keyof Api, request: unknown, settle: (answer: Answer) => void): number {
    const id = ++this.lastId;
    this.waiting.set(id, settle);
    this.send({ id, method, request });
    return id;
  }

  private valueOf<Value>({ value, error }: Answer): Value {
    if (error !== undefined) throw this.failure(error);
    return value as Value;
  }
}

/** The answer to request `id`: what `work` gives, or what it throws, as `describe` words it. */
export async function answerWith(
  id: number,
  work: () => unknown,
  describe = (error: Error): string => error.message,
): Promise<Answer> {
  try {
    return { type: 'answer', id, value: await work() };
  } catch (error) {
    return { type: 'answer', id, error: error instanceof Error ? describe(error) : String(error) };
  }
}
