// The Host's half that Node supplies: files, processes and threads.
export { nodeFileSystem } from './fileSystem';
export { IoLink, type IoOrder, type IoReport } from './ioLink';
export { createCells, createMailbox, deliver, type MailboxEnd } from './mailbox';
export { ProcessClient } from './processes/processClient';
export { ProcessServer } from './processes/processServer';
export { runInline } from './processes/inline';
export { nodeTerminals } from './processes/terminals';
export { describeSystem, nodeClock } from './system';
export { rehearsalScripts, rehearse } from './warmUp/rehearsal';
