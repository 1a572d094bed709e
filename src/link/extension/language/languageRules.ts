// VS Code has no API that gives a language's rules, so they are read from the extensions that declare them.
import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';
import type { EnterRule, LanguageRules, RulePattern } from '../../protocol';

type WrittenPattern = string | RulePattern;

interface Configuration {
  comments?: { lineComment?: string | { comment: string }; blockComment?: [string, string] };
  brackets?: [string, string][];
  onEnterRules?: {
    beforeText: WrittenPattern;
    afterText?: WrittenPattern;
    previousLineText?: WrittenPattern;
    action: { indent: EnterRule['indent'] };
  }[];
  indentationRules?: Partial<
    Record<`${'increaseIndent' | 'decreaseIndent' | 'indentNextLine'}Pattern`, WrittenPattern>
  >;
  folding?: { offSide?: boolean };
}

const patternOf = <Written extends WrittenPattern | undefined>(
  written: Written,
): Exclude<Written, string> | RulePattern =>
  typeof written === 'string' ? { pattern: written } : (written as Exclude<Written, string>);

async function configurationsOf(languageId: string): Promise<Configuration[]> {
  const files = vscode.extensions.all.flatMap(({ extensionUri, packageJSON }) => {
    const languages: { id: string; configuration?: string }[] =
      packageJSON.contributes?.languages ?? [];
    return languages.flatMap(({ id, configuration }) =>
      id === languageId && configuration ? vscode.Uri.joinPath(extensionUri, configuration) : [],
    );
  });
  const texts = await Promise.allSettled(files.map((file) => vscode.workspace.fs.readFile(file)));
  return texts.flatMap((text) =>
    text.status === 'fulfilled' ? parse(new TextDecoder().decode(text.value)) : [],
  );
}

export async function readLanguageRules(languageId: string): Promise<LanguageRules | undefined> {
  const all = await configurationsOf(languageId);
  if (all.length === 0) return undefined;
  const {
    comments = {},
    brackets = [],
    onEnterRules = [],
    indentationRules: indents,
    folding,
  }: Configuration = Object.assign({}, ...all);
  return {
    lineComment:
      typeof comments.lineComment === 'object'
        ? comments.lineComment?.comment
        : comments.lineComment,
    blockComment: comments.blockComment,
    brackets,
    onEnter: onEnterRules.map((rule) => ({
      beforeText: patternOf(rule.beforeText),
      afterText: patternOf(rule.afterText),
      previousLineText: patternOf(rule.previousLineText),
      indent: rule.action.indent,
    })),
    indentation: indents && {
      increase: patternOf(indents.increaseIndentPattern),
      decrease: patternOf(indents.decreaseIndentPattern),
      nextLine: patternOf(indents.indentNextLinePattern),
    },
    isOffSide: folding?.offSide,
  };
}
