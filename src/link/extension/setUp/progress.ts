import * as vscode from 'vscode';

/** Shows progress with a way to cancel, and the reason if `work` fails. Gives whether it finished. */
export async function withProgress(
  title: string,
  work: (signal: AbortSignal, report: (message: string) => void) => Promise<unknown>,
): Promise<boolean> {
  const controller = new AbortController();
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  try {
    await vscode.window.withProgress(options, (progress, cancellation) => {
      cancellation.onCancellationRequested(() => controller.abort());
      return work(controller.signal, (message) => progress.report({ message }));
    });
    return true;
  } catch (error) {
    const { message, cause } = error as Error;
    const detail = cause instanceof Error ? ` (${cause.message})` : '';
    // A notification would make a link of `[text](command:…)` in what a server said.
    const reason = `${message}${detail}`.replaceAll('](', '] (');
    if (!controller.signal.aborted)
      void vscode.window.showErrorMessage(`${title} failed: ${reason}`);
    return false;
  }
}
