// The cases were recorded on Unix. This says which of them hold on Windows too.
const isWindows = process.platform === 'win32';

const STARTS_A_PROGRAM =
  /system(list)?\(|(job|term)_start\(|"bin\/|"python\/|py3|\bl?(make|grep) |prg|\b[ef]p=|(?<![\w#=|&(] ?)!\w|\b(r|read|w|write|silent|\d+) ?![a-z]|"![!a-z]/;

/** What Vim too does otherwise on Windows, and the cases that show it. */
const DIFFERENCES = {
  'a full name starts with a drive, and loses its `..` unseen':
    /^fileNames\/modifier-:[p~.]|^plugin\/shortening-a-full-name|^functions\/simplify-pathshorten/,
  'cmd.exe has other quotes':
    /^fileNames\/(modifier-:S|escaping)$|^functions\/fnamemodify$|^editing\/glob-with-braces$|\/brace-sequence$/,
  'a backslash in a wildcard is a separator': /\/glob2regpat$/,
  'there are no modes of files, and no `~user`':
    /^fileNames\/readdir-and-file-facts$|^storage\/writing-keeps-links|^plugin\/home-of-a-named-user$/,
  "'shellslash' exists": /^options\/exists-for-working-and-hidden-options$/,
  'a script may have CR LF': /^legacy\/source-crlf-file-fails$/,
  '`:cd` alone shows the directory': /^files\/cd-changes-how-buffer-names-read$/,
};

export const appliesHere = (spec) =>
  !isWindows ||
  !(
    STARTS_A_PROGRAM.test(JSON.stringify({ ...spec, want: undefined, text: undefined })) ||
    Object.values(DIFFERENCES).some((ids) => ids.test(spec.id))
  );

/** Messages name the format of a file where it is not the system's. */
export const comparable = (outcome) =>
  isWindows
    ? JSON.parse(JSON.stringify(outcome).replace(/(?<=") \[(unix|dos)\](?= )|\[(unix|dos)\]/g, ''))
    : outcome;
