// A loopback port that passes everything on to another, late, as a distant server's network does.
import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export class SlowLink {
  #server;
  #stalled;

  static async open(target, roundTrip) {
    const link = new SlowLink(target, roundTrip);
    await once(link.#server.listen(0, '127.0.0.1').unref(), 'listening');
    return link;
  }

  constructor(target, roundTrip) {
    /** In ms. It may change at any time. */
    this.roundTrip = roundTrip;
    this.#server = net.createServer((near) => {
      const far = net.connect(target, '127.0.0.1');
      this.#relay(near, far);
      this.#relay(far, near);
    });
  }

  get port() {
    return this.#server.address().port;
  }

  /** Nothing passes until the result is called. */
  stall() {
    let goOn;
    this.#stalled = new Promise((resolve) => (goOn = resolve));
    return goOn;
  }

  close() {
    this.#server.close();
  }

  #relay(from, to) {
    let passed = Promise.resolve();
    const later = (pass) => {
      const due = Promise.all([this.#stalled, this.roundTrip > 0 && sleep(this.roundTrip / 2)]);
      passed = passed.then(() => due).then(pass);
    };
    from.setNoDelay().on('error', () => {});
    from.on('data', (data) => later(() => to.write(data)));
    from.on('close', () => later(() => to.end()));
  }
}
