// Why a name of Vim's has no declaration here, and why an event never fires.

type Reasons = readonly (readonly [names: RegExp, why: string])[];

const MISSING: Reasons = [
  [/^(test_|autocmd_test|instanceof_)/, "It reaches into Vim's own internals."],
];

export const reasonForMissing = (name: string): string =>
  MISSING.find(([names]) => names.test(name))?.[1] ?? 'Not written yet.';

export const SILENT_EVENTS: Reasons = [
  [
    /^(GUI|Term(Changed|Response)|MenuPopup|Vim(Suspend|Resume))/,
    'There is no terminal or GUI of its own.',
  ],
  [/^(RemoteReply|SigUSR1)/, 'No other program can reach the engine.'],
];
