// One debugging session, in the words of the Debug Adapter Protocol.
import path from 'node:path';
import {
  ContinuedEvent,
  DebugSession,
  InitializedEvent,
  OutputEvent,
  Source,
  StoppedEvent,
  TerminatedEvent,
  Thread,
} from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { DebugResumption } from '../../protocol';
import type { EngineDebugger } from './engineDebugger';

const THREAD = 1;
const ERRORS = 'errors';

export class ScriptDebugSession extends DebugSession {
  private readonly subscriptions: (() => void)[];
  /** What to source once the breakpoints are set. */
  private program: string | undefined = undefined;

  constructor(private readonly engine: EngineDebugger) {
    super();
    this.subscriptions = [
      engine.stopped.subscribe(({ reason, text }) =>
        this.sendEvent(new StoppedEvent(reason, THREAD, reason === 'exception' ? text : undefined)),
      ),
      engine.resumed.subscribe(() => this.sendEvent(new ContinuedEvent(THREAD))),
      engine.output.subscribe(({ text, isError }) =>
        this.sendEvent(new OutputEvent(`${text}\n`, isError ? 'stderr' : 'stdout')),
      ),
      engine.lost.subscribe(() => this.sendEvent(new TerminatedEvent())),
    ];
  }

  protected override initializeRequest(response: Dap.InitializeResponse): void {
    this.reply(response, () => ({
      supportsConfigurationDoneRequest: true,
      supportsConditionalBreakpoints: true,
      supportsEvaluateForHovers: true,
      exceptionBreakpointFilters: [{ filter: ERRORS, label: 'Errors', default: true }],
    }));
  }

  protected override launchRequest(
    response: Dap.LaunchResponse,
    args: Dap.LaunchRequestArguments & { program?: string },
  ): void {
    this.program = args.program;
    this.reply(response, async () => {
      await this.engine.ask('attach', { stopsOnErrors: false });
      this.sendEvent(new InitializedEvent());
    });
  }

  protected override configurationDoneRequest(response: Dap.ConfigurationDoneResponse): void {
    this.sendResponse(response);
    // The script's own errors are shown as usual, so a failure here means only that the engine is gone.
    if (this.program) this.engine.ask('source', { path: this.program }).catch(() => {});
  }

  protected override disconnectRequest(response: Dap.DisconnectResponse): void {
    for (const stop of this.subscriptions) stop();
    this.engine.ask('attach', undefined).catch(() => {});
    this.resume(response, 'cont');
  }

  protected override setBreakPointsRequest(
    response: Dap.SetBreakpointsResponse,
    { source, breakpoints = [] }: Dap.SetBreakpointsArguments,
  ): void {
    this.reply(response, async () => {
      const lines = await this.engine.ask('setBreakpoints', {
        path: source.path ?? '',
        points: breakpoints,
      });
      return { breakpoints: lines.map((line) => ({ verified: true, line })) };
    });
  }

  protected override setExceptionBreakPointsRequest(
    response: Dap.SetExceptionBreakpointsResponse,
    { filters }: Dap.SetExceptionBreakpointsArguments,
  ): void {
    this.reply(response, () =>
      this.engine.ask('attach', { stopsOnErrors: filters.includes(ERRORS) }),
    );
  }

  protected override threadsRequest(response: Dap.ThreadsResponse): void {
    this.reply(response, () => ({ threads: [new Thread(THREAD, 'Vim script')] }));
  }

  protected override stackTraceRequest(response: Dap.StackTraceResponse): void {
    this.reply(response, async () => ({
      stackFrames: (await this.engine.ask('stack')).map(({ name, path: file, line }, id) => ({
        id,
        name,
        line,
        column: 1,
        source: new Source(path.basename(file), file),
      })),
    }));
  }

  protected override scopesRequest(
    response: Dap.ScopesResponse,
    { frameId }: Dap.ScopesArguments,
  ): void {
    this.reply(response, async () => {
      const scopes = await this.engine.ask('scopes', { frame: frameId });
      return {
        scopes: scopes.map(({ name, variablesReference }) => ({
          name,
          variablesReference,
          expensive: false,
        })),
      };
    });
  }

  protected override variablesRequest(
    response: Dap.VariablesResponse,
    { variablesReference: reference }: Dap.VariablesArguments,
  ): void {
    this.reply(response, async () => ({
      variables: await this.engine.ask('variables', { reference }),
    }));
  }

  protected override evaluateRequest(
    response: Dap.EvaluateResponse,
    { expression: text, frameId: frame, context }: Dap.EvaluateArguments,
  ): void {
    this.reply(response, async () => {
      const { value, type, variablesReference } = await this.engine.ask('evaluate', {
        text,
        frame,
        mayBeCommand: context === 'repl',
      });
      return { result: value, type, variablesReference };
    });
  }

  protected override pauseRequest(response: Dap.PauseResponse): void {
    this.reply(response, () => this.engine.ask('pause'));
  }

  protected override continueRequest(response: Dap.ContinueResponse): void {
    this.resume(response, 'cont');
  }

  protected override nextRequest(response: Dap.NextResponse): void {
    this.resume(response, 'next');
  }

  protected override stepInRequest(response: Dap.StepInResponse): void {
    this.resume(response, 'step');
  }

  protected override stepOutRequest(response: Dap.StepOutResponse): void {
    this.resume(response, 'finish');
  }

  private resume(response: Dap.Response, how: DebugResumption): void {
    this.sendResponse(response);
    this.engine.resume(how);
  }

  private reply<Response extends Dap.Response>(
    response: Response,
    work: () => Response['body'] | void | Promise<Response['body'] | void>,
  ): void {
    void Promise.resolve(work()).then(
      (body) => this.sendResponse({ ...response, body }),
      ({ message }: Error) => this.sendResponse({ ...response, success: false, message }),
    );
  }
}
