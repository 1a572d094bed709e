// The Host's half that Node supplies: files, processes and threads.
export { nodeFileSystem } from './fileSystem';
export { IoLink, type IoOrder, type IoReport } from './ioLink';
export { createCells, createMailbox, deliver, type MailboxEnd } from './mailbox';
export { ProcessClient } from './processClient';
export { ProcessServer, spawnArguments } from './processServer';
export { describeSystem, nodeClock } from './system';
