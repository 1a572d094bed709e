// Diagnostics and references as quickfix lists.
import type { Needs } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import { toBytes, trimWhite } from '../../../foundations/text';
import { Dict, List } from '../../../foundations/values';
import type { Finding } from '../../protocol';
import { toPoint } from '../keys/selections';
import { linkOf } from '../link';

function showList(
  { evaluator, messages }: Needs<'evaluator' | 'messages'>,
  title: string,
  findings: readonly Finding[],
): void {
  const items = findings.map(({ path, at, line, message, type }) =>
    Dict.of({
      filename: toBytes(path),
      lnum: at.line + 1,
      col: toBytes(line.slice(0, at.character)).length + 1,
      text: trimWhite(toBytes(message ?? line)),
      type,
    }),
  );
  evaluator.call('setqflist', [new List(), ' ', Dict.of({ title, items: new List(items) })]);
  evaluator.execute('cwindow');
  if (items.length === 0) messages.show(`${title}: none`);
}

export const diagnostics = defineCommand({
  name: 'VSCodeDiagnostics',
  bang: true,
  run({ bang }, context) {
    const link = linkOf(context);
    link.flush();
    const uri = bang
      ? (link.documents.mirrorOf(context.layout.currentBuffer)?.uri ?? '')
      : undefined;
    showList(context, 'Diagnostics', link.channel.request('readDiagnostics', { uri }));
  },
});

export const references = defineCommand({
  name: 'VSCodeReferences',
  run(_, context) {
    const link = linkOf(context);
    link.flush();
    const { buffer, cursor } = context.layout.currentWindow;
    const uri = link.documents.mirrorOf(buffer)?.uri;
    showList(
      context,
      'References',
      uri ? link.channel.request('readReferences', { uri, at: toPoint(buffer, cursor) }) : [],
    );
  },
});
