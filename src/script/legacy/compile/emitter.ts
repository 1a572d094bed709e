import type { Bytes } from '../../../foundations/text';
import type { Layout } from '../../runtime';

/** JavaScript source. No text of the user's is ever a part of it: that goes through `constant`. */
export type Code = string;

/**
 * What the pieces of one compiled unit share. In its code, `f` is the frame, `l` its locals, `v` their
 * slots, `a` the arguments, `m` the messages, and `c` tells whose arguments are being evaluated.
 */
export class Emitter {
  readonly constants: unknown[] = [];
  /** For each value of `c`, the functions whose arguments are open, outermost first. */
  readonly openCalls: (readonly Bytes[])[] = [[]];
  /** Variables that keep their value from run to run. */
  readonly caches: Code[] = [];
  /** Has anything been emitted, since this was last cleared, that can run other script? */
  makesCalls = false;
  private openCall = 0;
  private temporaries = 0;
  private mostTemporaries = 0;
  private names = 0;
  private readonly known = new Map<unknown, Code>();

  /** `layout` is that of the function that the code runs in, if any. */
  constructor(readonly layout: Layout | undefined) {}

  constant(value: unknown): Code {
    if (typeof value === 'number' && Number.isSafeInteger(value)) return `(${value})`;
    let name = this.known.get(value);
    if (!name) this.known.set(value, (name = `k${this.constants.push(value) - 1}`));
    return name;
  }

  /** A variable that is free again when the next statement starts. */
  temporary(): Code {
    this.mostTemporaries = Math.max(this.mostTemporaries, ++this.temporaries);
    return `t${this.temporaries}`;
  }

  startStatement(): void {
    this.temporaries = 0;
    this.makesCalls = false;
  }

  uniqueName(prefix: string): Code {
    return `${prefix}${++this.names}`;
  }

  cache(): Code {
    return this.caches[this.caches.push(this.uniqueName('cache')) - 1];
  }

  /** Code that puts the arguments of a call in `into`, and notes meanwhile whose they are. */
  arguments(name: Bytes, into: Code, emit: () => Code[]): Code {
    const outer = this.openCall;
    const own = (this.openCall = this.openCalls.push([...this.openCalls[outer], name]) - 1);
    const args = emit();
    this.openCall = outer;
    this.makesCalls = true;
    return `c = ${own}, ${into} = [${args.join(', ')}], c = ${outer}`;
  }

  declarations(): Code {
    const temporaries = Array.from({ length: this.mostTemporaries }, (_, index) => `t${index + 1}`);
    const locals = this.layout ? 'const l = f.locals, v = l.slots, a = l.args;' : '';
    return `${locals} let ${['c = 0', ...temporaries].join(', ')};`;
  }
}
