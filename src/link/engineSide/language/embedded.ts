// Which language a line is in, where a document holds several. VS Code's tokens know, but no API gives them.
import { indentOf, isBlank, type TextBuffer } from '../../../core/model';
import type { Bytes } from '../../../foundations/text';

const MARKUP = /^(html|vue|svelte|astro|php|handlebars|razor|twig|erb|django-html)$/;
const WITH_JSX = /^(javascript|javascriptreact|typescriptreact)$/;
/** How many lines up to look, so that a huge file costs no more than a small one. */
const REACH = 3000;

function inMarkup(buffer: TextBuffer, line: number): Bytes | undefined {
  if (/^\s*<\/(script|style)\b/i.test(buffer.line(line))) return undefined;
  for (let above = line - 1; above >= Math.max(1, line - REACH); above--) {
    const [, slash, tag] =
      [...buffer.line(above).matchAll(/<(\/?)(script|style)\b/gi)].at(-1) ?? [];
    if (tag) return slash ? undefined : /^sc/i.test(tag) ? '// %s' : '/* %s */';
  }
  return undefined;
}

/** A line is a child of an element if the line that it is indented under ends that element's opening tag. */
function inJsx(buffer: TextBuffer, line: number): Bytes | undefined {
  const indent = indentOf(buffer, line);
  for (let above = line - 1; above >= Math.max(1, line - REACH); above--) {
    const text = buffer.line(above);
    if (isBlank(text) || indentOf(buffer, above) >= indent) continue;
    return /(^\s*|(^|[\s(])<([\w.][^]*[^/=]|\w)?)>\s*$/.test(text) ? '{/* %s */}' : undefined;
  }
  return undefined;
}

/** The 'commentstring' for a line that is not in the document's own language. */
export function embeddedComment(
  buffer: TextBuffer,
  line: number,
  languageId: string,
): Bytes | undefined {
  if (MARKUP.test(languageId)) return inMarkup(buffer, line);
  return WITH_JSX.test(languageId) ? inJsx(buffer, line) : undefined;
}
