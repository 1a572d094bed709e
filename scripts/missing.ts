// Why a name of Vim's has no declaration here, and why an event never fires.

type Reasons = readonly (readonly [names: RegExp, why: string])[];

const MISSING: Reasons = [
  [/^(py|lua|perl|ruby|tcl|mz)/, 'It needs the interpreter of another language.'],
  [/^term_|^terminal/, "The terminal is VS Code's, which script cannot read."],
  [
    /^(remote_|server|cscope_|libcall|sound_|windowsversion|debugbreak)/,
    'It talks to a program or library that only Vim links with.',
  ],
  [/^screen(attr|char|chars|string)$/, 'Nothing is drawn on a grid of cells.'],
  [
    /^(balloon_|browse|foreground|getwinpos|getfontname|getimstatus|getmouse|getcellpixels|echoraw)/,
    'It needs a terminal or a GUI of its own.',
  ],
  [/^(test_|autocmd_test|instanceof_)/, "It reaches into Vim's own internals."],
];

export const reasonForMissing = (name: string): string =>
  MISSING.find(([names]) => names.test(name))?.[1] ?? 'Not written yet.';

export const SILENT_EVENTS: Reasons = [
  [
    /^(GUI|Term(Changed|Response)|MenuPopup|Vim(Suspend|Resume))/,
    'There is no terminal or GUI of its own.',
  ],
  [/^(Terminal|TextChangedT)/, "The terminal is VS Code's, and is no buffer."],
  [/^(RemoteReply|SigUSR1)/, 'No other program can reach the engine.'],
];
