// Paths, wildcards, temporary files and calls of the shell.
export { childEnvironment, newEnvironment } from './environment';
export { noMatch } from './errors';
export { exiting, exitVim } from './exit';
export * from './filePattern';
export * from './glob';
export { modifyName } from './nameModifiers';
export { isUrl, pathSyntax } from './pathSyntax';
export * from './paths';
export { cmdRequest, programPath, windowsLaunch } from './programs';
export { findInRuntime } from './runtimePath';
export * from './shell';
export { removeTree, temporaryName } from './temporary';
