// Every option's declaration, and the stores of their values. Import it as `opt` to read one.
export * from './all';
export { hasItem, splitCommas } from './commaList';
export { numberRequiredForOption, unknownOptionName } from './errors';
export * from './lookup';
export { SWAP } from './noEffect';
export {
  isBufferOption,
  isGlobalLocal,
  isWindowOption,
  type Option,
  type OptionValue,
  isAbsentOn,
} from './option';
export { derivedFromOptions, OptionStore, type Provenance } from './store';
