// Simulated time, and lines on which messages keep their order but take a random while.

/**
 * The engine blocks on the thread that the extension's promises need, so they are run from inside its
 * wait. This does nothing inside a promise's own callback.
 */
const runPromises = () => process._tickCallback();

export class Timeline {
  now = 0;
  #tasks = [];

  constructor(random) {
    this.random = random;
  }

  get isEmpty() {
    return this.#tasks.length === 0;
  }

  get nextDue() {
    return this.#tasks[0]?.due ?? Infinity;
  }

  /** Gives the way to cancel. */
  after(delay, run) {
    return this.#at(this.now + delay, run);
  }

  /** Gives the way to send. Messages that are due together come before any promise's callback. */
  line(delay) {
    let last = { due: -1, messages: [] };
    return (message) => {
      const due = Math.max(last.due, Math.ceil(this.now + delay * (0.5 + this.random())));
      if (due === last.due && last.messages.length > 0) return void last.messages.push(message);
      const { messages } = (last = { due, messages: [message] });
      this.#at(due, () => messages.splice(0).forEach((deliver) => deliver()));
    };
  }

  step() {
    const { due, run } = this.#tasks.shift();
    this.now = due;
    run();
    runPromises();
  }

  #at(due, run) {
    const task = { due, run };
    this.#tasks.splice(this.#tasks.findLastIndex((other) => other.due <= due) + 1, 0, task);
    return () => void (this.#tasks = this.#tasks.filter((other) => other !== task));
  }
}
