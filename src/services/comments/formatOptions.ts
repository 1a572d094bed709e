import type { TextBuffer } from '../../model/buffer';
import * as opt from '../../options/all';

/** Whether a flag of 'formatoptions' is in force; 'paste' turns them all off. */
export function hasFormatOption({ options }: TextBuffer, flag: string): boolean {
  return options.get(opt.formatoptions).includes(flag) && !options.get(opt.paste);
}
