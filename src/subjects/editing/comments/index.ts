// Comment leaders, from 'comments' and 'formatoptions'.
export * from './continuation';
export { hasFormatOption } from './formatOptions';
export * from './leader';
