// Signals, state, interrupts, requests and the type of errors.
export { defineError, Exit, VimError } from './error';
export { ALREADY_REPORTED, errorsOf, followedBy } from './errorSequence';
export { Interrupted, InterruptFlag } from './interrupt';
export * from './requests';
export { Signal } from './signal';
export * from './state';
export { TextCache } from './textCache';
