// Between the protocol's plain records and VS Code's classes.
import * as vscode from 'vscode';
import type { Point, Selection, Span } from '../protocol';

export const toPoint = ({ line, character }: vscode.Position): Point => ({ line, character });

export function toRange({ start, end }: Span): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function fromSelections(selections: readonly vscode.Selection[]): Selection[] {
  return selections.map(({ anchor, active }) => ({
    anchor: toPoint(anchor),
    active: toPoint(active),
  }));
}

export function toSelections(selections: readonly Selection[]): vscode.Selection[] {
  return selections.map(
    ({ anchor, active }) =>
      new vscode.Selection(anchor.line, anchor.character, active.line, active.character),
  );
}
