// What VS Code's debugger asks of the engine. Frames count from the innermost, and lines from 1.

export interface DebugVariable {
  readonly name: string;
  readonly value: string;
  readonly type?: string;
  /** For `variables`, until script goes on. 0 if it has no parts. */
  readonly variablesReference: number;
}

export interface DebugOrders {
  /** Without settings, the debugger lets go of script. */
  attach(settings: { stopsOnErrors: boolean } | undefined): void;
  /** Gives the line at which each will stop. */
  setBreakpoints(request: {
    path: string;
    points: readonly { line: number; condition?: string }[];
  }): number[];
  source(request: { path: string }): void;
  /** Stops at the next line of script that runs. */
  pause(): void;
  stack(): { name: string; path: string; line: number }[];
  scopes(request: { frame: number }): DebugVariable[];
  variables(request: { reference: number }): DebugVariable[];
  /** With `mayBeCommand`, a text that is no expression runs as an Ex command. */
  evaluate(request: { text: string; frame?: number; mayBeCommand: boolean }): DebugVariable;
}

export type DebugOrder = {
  [Name in keyof DebugOrders]: { name: Name; request: Parameters<DebugOrders[Name]>[0] };
}[keyof DebugOrders];

export interface DebugAnswer {
  readonly value?: unknown;
  readonly error?: string;
}

/** While script is stopped the engine does the asking: it says why, and then answers each order. */
export type DebugTurn = { stop: { reason: string; text: string } } | { answer: DebugAnswer };

export type DebugResumption = 'cont' | 'next' | 'step' | 'finish';
