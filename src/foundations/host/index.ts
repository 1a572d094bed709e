// All that the engine asks of the machine and of the front end.
export { ALLOCATOR_SETTING } from './allocator';
export { FileError, type FileInfo, type FileSystem } from './files';
export * from './host';
export * from './processes';
export type { Colour, Float, Style } from './styles';
