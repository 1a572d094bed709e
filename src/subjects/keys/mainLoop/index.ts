// The loop that reads commands, and the events between them.
export { MainLoop } from './mainLoop';
