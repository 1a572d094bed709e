// All that the engine asks of the machine and of the front end.
export { FileError, type FileInfo, type FileSystem } from './files';
export * from './host';
export * from './processes';
export type { Colour, Float, Style } from './styles';
export type * from './terminals';
