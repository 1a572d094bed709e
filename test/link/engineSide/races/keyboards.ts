// The real keyboard: in the workspace's extension host, or as Vimbue Local in a host beside the window.
import { EarlyEditor } from '../../../../src/link/extension/keyboard/earlyEdits';
import { Keyboard } from '../../../../src/link/extension/keyboard/keyboard';
import { KeyRelay } from '../../../../src/link/extension/keyboard/relay';
import { ExtensionHost } from './extensionHost';

export class Keyboards {
  #localHost = undefined;

  /** With `localDelay`, there is a host beside the window, that far from it. */
  constructor({ timeline, window, host, client, link, toHost }, toWindow, localDelay) {
    const relay = new KeyRelay(host, client, link, () => {});
    Object.assign(this, { keyboard: relay.keyboard, toKeyboard: toHost });
    if (localDelay === undefined) return;
    const [toLocal, fromLocal] = [timeline.line(localDelay), timeline.line(localDelay)];
    const toRelay = (message) => fromLocal(() => toHost(message));
    this.#localHost = new ExtensionHost(window, fromLocal, toLocal);
    const keyboard = new Keyboard(this.#localHost, (stroke) =>
      toRelay(() => relay.hear(stroke, 'far')),
    );
    const ask = (work) =>
      new Promise((resolve) => {
        const answer = (result) => toRelay(() => resolve(result));
        toWindow(() => toLocal(() => void Promise.resolve(work()).then(answer)));
      });
    const editor = new EarlyEditor(this.#localHost);
    relay.useFar({
      lend: (loan) => ask(() => keyboard.lend(loan)),
      edit: (edit) => ask(() => editor.apply(edit)),
      ping: () => ask(() => {}),
    });
    Object.assign(this, { keyboard, toKeyboard: toLocal });
  }

  /** What the window tells every extension host. */
  tell(method, ...args) {
    const host = this.#localHost;
    if (host && method !== 'willSave') this.toKeyboard(() => host[method](...args));
  }

  press({ type, text, ...key }) {
    this.toKeyboard(() => (type === 'text' ? this.keyboard.type(text) : this.keyboard.press(key)));
  }
}
