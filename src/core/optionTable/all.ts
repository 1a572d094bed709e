// Every option, under its full name: `import * as opt from '../options/all'`.
export * from './declarations/commandLine';
export * from './declarations/display';
export * from './declarations/editing';
export * from './declarations/files';
export * from './declarations/folding';
export * from './declarations/general';
export * from './declarations/highlighting';
export * from './declarations/indenting';
export * from './declarations/keyboard';
export * from './declarations/messages';
export * from './declarations/searching';
export * from './declarations/terminal';
export * from './declarations/tools';
export * from './declarations/windows';
export * from './declarations/absent';
export * from './declarations/terminalCodes';
