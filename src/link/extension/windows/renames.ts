import { isWithin } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { allTabs } from '../workbench/queries';
import type { Rename, Workbench } from '../workbench/workbench';
import { describe } from './reading';

/**
 * VS Code renames a file by opening a new tab and closing the old one, before or after it says that it
 * is done. The engine must hear of a rename, and of neither of those.
 */
export class Renames {
  private announced: readonly Rename[] = [];
  private done: readonly Rename[] = [];

  constructor(
    private readonly workbench: Workbench,
    private readonly client: EngineClient,
  ) {
    workbench.events.subscribe((event) => {
      if (event.type === 'willRename') {
        this.announced = event.files.filter(({ from, to }) => this.shows(from) && !this.shows(to));
      } else if (event.type === 'renamed') {
        this.announced = [];
        this.done = [...this.done, ...event.files];
      }
    });
  }

  /** Whether a new tab has come, of which the engine cannot be told yet. */
  get areHalfWay(): boolean {
    return (
      this.done.some(({ from, to }) => this.shows(to) && this.shows(from)) ||
      this.announced.some(({ to }) => this.shows(to))
    );
  }

  /** Tells the engine of those whose old tabs have gone, and gives up on any that are half-way. */
  report(): void {
    const { workbench, client, done } = this;
    this.announced = this.announced.filter(({ to }) => !this.shows(to));
    this.done = done.filter(({ from }) => this.shows(from));
    for (const { from, to } of done.filter((rename) => !this.done.includes(rename)))
      client.send({ type: 'renamed', from, to: describe(workbench, to, 'text') });
    this.done = this.done.filter(({ to }) => !this.shows(to));
  }

  private shows(place: string): boolean {
    return allTabs(this.workbench).some(({ uri }) => uri !== undefined && isWithin(uri, place));
  }
}
