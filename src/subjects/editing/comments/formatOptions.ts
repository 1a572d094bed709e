import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';

/** Whether a flag of 'formatoptions' is in force; 'paste' turns them all off. */
export function hasFormatOption({ options }: TextBuffer, flag: string): boolean {
  return options.get(opt.formatoptions).includes(flag) && !options.get(opt.paste);
}
