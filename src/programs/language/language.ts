// Answers an editor's questions about Vim script. Nothing in a script is run.
import type {
  Destination,
  LanguageAnswers,
  Question,
  ScriptDocument,
  Spot,
} from '../../link/protocol';
import type { Builtins } from '../../script/runtime';
import { explain } from './explanations';
import { Inquiry } from './inquiry';
import { Library, type ReadFile } from './library';
import { stretch } from './scriptFile';
import { suggest } from './suggestions';
import { Vocabulary } from './vocabulary';

function definition(inquiry: Inquiry): Destination | undefined {
  const found = inquiry.find();
  if (!found) return undefined;
  const imported = inquiry.scriptOf(found);
  if (imported) return { path: imported.path, range: stretch(0, 0, 0) };
  return {
    path: found.file === inquiry.file ? undefined : found.file.path,
    range: found.file.nameRange(found.item),
  };
}

const ANSWERS: { [Key in Question]: (inquiry: Inquiry) => LanguageAnswers[Key] } = {
  problems: ({ file }) => file.problems(),
  outline: ({ file }) => file.outline(),
  suggestions: (inquiry) => ({ range: inquiry.range, items: suggest(inquiry) }),
  explanation: explain,
  definition,
};

export class Language {
  private readonly vocabulary: Vocabulary;
  private readonly library: Library;

  constructor(builtins: Builtins, read: ReadFile) {
    this.vocabulary = new Vocabulary(builtins);
    this.library = new Library(this.vocabulary, read);
  }

  answer<Key extends Question>(
    question: Key,
    document: ScriptDocument,
    at: Spot = { line: 0, character: 0 },
  ): LanguageAnswers[Key] {
    const inquire = (text: string): Inquiry =>
      new Inquiry(this.vocabulary, this.library, { ...document, text }, at);
    const inquiry = inquire(document.text);
    const closed = question === 'suggestions' ? inquiry.file.closedAfter(at.line) : undefined;
    return ANSWERS[question](closed === undefined ? inquiry : inquire(closed));
  }
}
