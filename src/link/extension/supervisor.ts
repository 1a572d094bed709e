import * as vscode from 'vscode';
import { Signal } from '../../foundations/basics';
import type { Activity } from '../protocol';
import type { EngineClient } from './engineClient';
import { sessionOptions } from './settings';

/**
 * CTRL-C interrupts only an engine that has been silent for this long. Sooner, it is an ordinary
 * key in the queue.
 */
const BURST_MS = 200;
const PROGRESS_AFTER_MS = 1500;
const INTERRUPT_PATIENCE_MS = 4000;
const STARTUP_PATIENCE_MS = 15_000;
/** More crashes than this in a minute turn Vimbue off. */
const MOST_CRASHES = 3;

/** Starts the engine, shows progress while it is busy, and restarts it if it hangs or crashes. */
export class Supervisor {
  /** The engine keeps crashing, and is not started again. */
  readonly gaveUp = new Signal();
  private activity: Activity = { mode: 'n' };
  private isReady = false;
  private skipsVimrc = false;
  private crashes: number[] = [];
  private startTimer: NodeJS.Timeout | undefined = undefined;
  private busyTimer: NodeJS.Timeout | undefined = undefined;
  private endProgress: (() => void) | undefined = undefined;
  private interruptAskedAt: number | undefined = undefined;
  private interruptSentAt: number | undefined = undefined;

  constructor(
    private readonly client: EngineClient,
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {
    client.activity.subscribe(() => this.watch());
    client.crashed.subscribe((reason) => this.recover(reason, this.isReady, this.activity));
    client.on('status', ({ mode }) => (this.activity = { ...this.activity, mode }));
    client.on('commandLine', (line) => {
      this.activity = { ...this.activity, commandLine: line && line.before + line.after };
    });
    client.on('ready', () => (this.isReady = true));
    client.on('startHung', ({ where }) => this.recover(`It did not get past ${where}.`, false));
    client.on('fault', ({ stack }) => log.error(stack));
  }

  start(skipVimrc = false, resumes?: Activity): void {
    this.isReady = false;
    this.skipsVimrc = skipVimrc;
    this.client.start({ ...sessionOptions(this.context, skipVimrc), resumes });
    void vscode.commands.executeCommand('setContext', 'vimbue.active', true);
    clearTimeout(this.startTimer);
    this.startTimer = setTimeout(() => this.isReady || this.interrupt(), STARTUP_PATIENCE_MS);
  }

  stop(): void {
    clearTimeout(this.startTimer);
    this.crashes = [];
    this.client.stop();
    void vscode.commands.executeCommand('setContext', 'vimbue.active', false);
  }

  /** What CTRL-C does beside being a key. */
  interrupt(): void {
    this.interruptAskedAt ??= Date.now();
    this.watch();
    this.check();
  }

  private watch(): void {
    // An engine that waits for VS Code is not busy, but CTRL-C ends that wait too.
    const isToBeStopped = this.client.hasWork && this.interruptAskedAt !== undefined;
    if (this.client.busySince !== undefined || isToBeStopped) {
      this.busyTimer ??= setInterval(() => this.check(), BURST_MS / 2);
      return;
    }
    clearInterval(this.busyTimer);
    this.endProgress?.();
    this.busyTimer = this.endProgress = this.interruptSentAt = undefined;
    if (!this.client.hasWork) this.interruptAskedAt = undefined;
  }

  private check(): void {
    const now = Date.now();
    const silence = now - (this.client.busySince ?? now);
    const waited = now - (this.interruptAskedAt ?? now);
    if (this.interruptSentAt !== undefined) {
      const isDeaf = Math.min(silence, now - this.interruptSentAt) > INTERRUPT_PATIENCE_MS;
      if (isDeaf) this.recover('It did not stop on CTRL-C.');
    } else if (
      this.interruptAskedAt !== undefined &&
      (silence > BURST_MS || waited > 5 * BURST_MS)
    ) {
      this.interruptAskedAt = undefined;
      this.interruptSentAt = now;
      this.client.interrupt();
    } else if (silence > PROGRESS_AFTER_MS && !this.endProgress) {
      this.showProgress();
    }
  }

  private showProgress(): void {
    const done = new Promise<void>((resolve) => (this.endProgress = resolve));
    const title = `Vimbue is ${this.isReady ? 'running a command' : 'loading your vimrc'}`;
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    void vscode.window.withProgress(options, (progress, cancellation) => {
      progress.report({ message: 'CTRL-C stops it.' });
      cancellation.onCancellationRequested(() => this.interrupt());
      return done;
    });
  }

  private recover(reason: string, wasReady = this.isReady, activity?: Activity): void {
    this.log.error(reason);
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < 60_000), now];
    const why = /heap|out of memory/i.test(reason)
      ? 'It ran out of memory.'
      : reason.split('\n')[0];
    if (this.crashes.length > MOST_CRASHES) {
      this.gaveUp.emit();
      void vscode.window.showErrorMessage(`Vimbue keeps stopping, and is now off. ${why}`);
      return;
    }
    this.start(this.skipsVimrc || !wasReady, activity);
    const what = wasReady ? 'restarted from your open documents' : 'started without your vimrc';
    void vscode.window.showWarningMessage(`Vimbue ${what}. ${why}`);
  }
}
