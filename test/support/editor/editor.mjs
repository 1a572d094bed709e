// Drives a real VS Code by its keyboard, and reads it through its page and its extension API.
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { parseKeys } from './keys.mjs';
import { launch } from './launch.mjs';
import { until } from './waiting.mjs';

export const BASE_SETTINGS = {
  'files.autoSave': 'off',
  'files.hotExit': 'onExitAndWindowClose',
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'explorer.autoReveal': false,
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'editor.minimap.enabled': false,
};

export function writeTree(root, files) {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode: text.toString().startsWith('#!') ? 0o755 : 0o644 });
  }
}

export class Editor {
  #pending = new Map();
  #nextId = 0;
  #helper;
  #listener;
  #stop;

  /**
   * `vsix`, a file or a list, is installed first. Without `isTrusted`, the workspace opens in
   * Restricted Mode. With `roundTrip`, the window reaches a server through `link`, a `SlowLink`.
   */
  static async start({
    vsix,
    settings = {},
    home = {},
    work = {},
    workspace,
    extensions = {},
    isTrusted = true,
    roundTrip,
  }) {
    const editor = new Editor();
    try {
      await editor.#start(
        { vsix, roundTrip, workspace },
        settings,
        { home, work, extensions },
        isTrusted,
      );
    } catch (error) {
      await editor.stop();
      throw error;
    }
    return editor;
  }

  async #start(setUp, settings, files, isTrusted) {
    this.root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-editor-')));
    for (const name of ['home', 'work', 'data', 'extensions']) {
      fs.mkdirSync((this[name] = path.join(this.root, name)));
    }
    // VS Code takes its environment from a login shell, and /etc/profile may reset PATH.
    writeTree(this.home, {
      '.profile': 'export PATH="$HOME/bin:$EDITOR_DRIVER_PATH"\n',
      ...files.home,
    });
    writeTree(this.work, files.work);
    writeTree(this.extensions, files.extensions);
    writeTree(this.data, {
      'User/settings.json': JSON.stringify({ ...BASE_SETTINGS, ...settings }),
    });
    const helper = path.join(this.extensions, 'vimbue.test-helper-1.0.0');
    fs.cpSync(new URL('helper', import.meta.url), helper, { recursive: true });
    const socket = path.join(
      process.platform === 'win32' ? '\\\\?\\pipe' : '',
      this.root,
      'helper',
    );
    this.#listener = net.createServer((connection) => this.#accept(connection)).listen(socket);
    const env = {
      HOME: this.home,
      SHELL: '/bin/sh',
      LANG: 'C.UTF-8',
      EXTENSIONS_GALLERY: '{}',
      EDITOR_DRIVER_SOCKET: socket,
      EDITOR_DRIVER_PATH: process.env.PATH,
    };
    const args = [
      '--disable-telemetry',
      '--user-data-dir',
      this.data,
      '--extensions-dir',
      this.extensions,
    ];
    if (isTrusted) args.push('--disable-workspace-trust');
    const launched = await launch({ args, env, work: this.work, ...setUp });
    ({ page: this.page, link: this.link, stop: this.#stop } = launched);
    await until('the extension host', () => this.#helper, 120_000);
  }

  #accept(connection) {
    this.#helper = connection.on('error', () => {});
    const lines = readline.createInterface(connection).on('error', () => {});
    lines.on('line', (line) => {
      const reply = JSON.parse(line);
      this.#pending.get(reply.id)?.(reply);
    });
  }

  async stop() {
    await this.#stop?.();
    this.#helper?.destroy();
    this.#listener?.close();
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  /** The command, unlike the browser's button, lets VS Code store its cursors first. */
  async reloadWindow({ byCommand = false } = {}) {
    if (byCommand) void this.command('workbench.action.reloadWindow').catch(() => {});
    this.#helper = undefined;
    if (!byCommand) await this.page.reload({ waitUntil: 'commit' });
    await until('the extension host', () => this.#helper, 120_000);
  }

  /** Runs `work(vscode, arg)` in the extension host. */
  api(work, arg, patienceMs = 30_000) {
    const id = this.#nextId++;
    return new Promise((resolve, reject) => {
      const finish = ({ value, error }) => {
        clearTimeout(timer);
        this.#pending.delete(id);
        if (error) reject(new Error(error));
        else resolve(value);
      };
      const timer = setTimeout(finish, patienceMs, { error: `No answer to ${work}` });
      this.#pending.set(id, finish);
      this.#helper.write(`${JSON.stringify({ id, source: `(${work})`, arg })}\n`);
    });
  }

  command(id, ...args) {
    return this.api((vscode, all) => vscode.commands.executeCommand(...all), [id, ...args]);
  }

  /** Opens a file of the workspace, as the Explorer would, after writing `text` to it if given. */
  async open(name, text) {
    if (text !== undefined) writeTree(this.work, { [name]: text });
    await this.api(
      async (vscode, file) =>
        void (await vscode.window.showTextDocument(vscode.Uri.file(file), { preview: false })),
      path.resolve(this.work, name),
    );
  }

  closeAll() {
    return this.api(async (vscode) => {
      const run = vscode.commands.executeCommand;
      for (
        let left = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).length;
        left > 0;
        left--
      ) {
        await run('workbench.action.revertAndCloseActiveEditor');
      }
      for (const what of ['closeAllGroups', 'closePanel', 'closeQuickOpen'])
        await run(`workbench.action.${what}`);
      await run('notifications.clearAll');
    });
  }

  /** Presses the keys as fast as the browser takes them. */
  async press(keys) {
    for (const { press, text } of parseKeys(keys)) {
      await (press ? this.page.keyboard.press(press) : this.page.keyboard.type(text));
    }
  }

  /** The rendered text of everything that matches `selector`. */
  async shown(selector) {
    return (await this.page.locator(selector).allInnerTexts()).join('\n').replaceAll('\u00a0', ' ');
  }
}
