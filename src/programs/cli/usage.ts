export const VERSION = `VIM - Vi IMproved 9.2 (as implemented by Vimbue)
Included patches: 1-193
`;

export const USAGE = `Usage: vimbue [arguments] [file ..]

   -u <vimrc>        Use <vimrc> instead of the user's; NONE, NORC or DEFAULTS for none
   -N, -C            Start in 'nocompatible', or in 'compatible'
   -i <viminfo>      Use <viminfo>; NONE for none
   --clean           Use Vim's defaults, and nothing of the user's
   --noplugin        Load no plugins
   --cmd <command>   Run <command> before the vimrc
   -c <command>      Run <command> after the first file is loaded; also +<command>
   -S <script>       Source <script> after the first file is loaded
   -s <keys>         Type the keys in the file <keys>
   -e, -E            Start in Ex mode; with -s, silently
   -R, -m, -M, -b    Read-only, no writing, no changes, binary
   -o[N], -O[N], -p[N]  Open N windows or tab pages; the default is one for each file
   -t <tag>, -q <file>  Start at a tag, or at the first error in <file>
   -V[N][file]       Set 'verbose' and 'verbosefile'
   -                 Read the text from the standard input
   --startuptime <file>  Append the time of each step of start-up to <file>
   --version, --help
`;
