// Why an option is accepted and stored, and does nothing here.
export const SCREEN = 'VS Code draws the screen and reads the keyboard and the mouse';
export const PRINTING = 'There is no :hardcopy';
export const SWAP = 'Hot exit takes the place of swap files';
export const INPUT_METHOD = "The system's input method works instead";
export const INTERFACE = 'There is no interface to cscope or to other languages';
export const UTF8 = 'Text is always held as UTF-8';
export const PIPES = 'The output of programs is read from a pipe';
export const ABSENT = 'Only a GUI, or another platform, has it';
export const UNWRITTEN = 'What it controls is not implemented';
export const NEEDLESS = 'Searching works in another way here, which has no need of it';

/** For `partial`: the option counts, but shows nothing. */
export const ONLY_MEASURED =
  'It counts for the sizes and columns that commands and script go by, but does not change what VS Code draws';
