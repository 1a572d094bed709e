import * as vscode from 'vscode';
import type { Colour, Style } from '../../../foundations/host';
import type { Decoration } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { editorsOf, uriOf } from '../lookup';
import { toRange } from '../positions';
import { floatStyle } from './floatStyle';

/** By the style's JSON. */
type Drawing = Map<string, vscode.DecorationOptions[]>;

function toColour(colour: Colour | undefined): string | vscode.ThemeColor | undefined {
  return colour === undefined || colour.startsWith('#') ? colour : new vscode.ThemeColor(colour);
}

function gutterIcon(text: string, colour: Colour | undefined): vscode.Uri {
  const escaped = [...text].map((char) => `&#${char.codePointAt(0)};`).join('');
  const fill = colour && /^#[\da-f]{6}$/i.test(colour) ? colour : '#888888';
  const label = `<text y="12" font-family="monospace" font-size="12" fill="${fill}">${escaped}</text>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">${label}</svg>`;
  return vscode.Uri.parse(`data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`);
}

function textLook(style: Style): vscode.ThemableDecorationAttachmentRenderOptions {
  return {
    color: toColour(style.colour),
    backgroundColor: toColour(style.background),
    fontWeight: style.isBold ? 'bold' : undefined,
    fontStyle: style.isItalic ? 'italic' : undefined,
    textDecoration: style.decoration,
  };
}

function renderOptions(style: Style): vscode.DecorationRenderOptions {
  const rangeBehavior = vscode.DecorationRangeBehavior.ClosedClosed;
  if (style.gutterText) return { gutterIconPath: gutterIcon(style.gutterText, style.colour) };
  // VS Code measures a line that has letter spacing, so the cursor stays in its place.
  if (style.isHidden)
    return { letterSpacing: '0', textDecoration: 'none; font-size: 0', rangeBehavior };
  if (style.ruleColumn) {
    const place = `none; position: absolute; left: ${Number(style.ruleColumn) - 1}ch; pointer-events: none`;
    const backgroundColor = toColour(style.background);
    return {
      before: {
        contentText: '',
        width: '1ch',
        height: '100%',
        backgroundColor,
        textDecoration: place,
      },
    };
  }
  const frame = style.frame && { outline: '1px solid', outlineColor: toColour(style.frame) };
  return { ...textLook(style), ...frame, isWholeLine: style.isWholeLine, rangeBehavior };
}

function toOptions({ style, span, before, after, float }: Decoration): vscode.DecorationOptions {
  const range = toRange(span);
  if (before === undefined && after === undefined) return { range };
  const attach = (text?: string): vscode.ThemableDecorationAttachmentRenderOptions | undefined =>
    text === undefined
      ? undefined
      : {
          ...textLook(style),
          ...(float && { textDecoration: floatStyle(float) }),
          contentText: text.replaceAll(' ', '\u00a0').replaceAll('\n', ' '),
        };
  return { range, renderOptions: { before: attach(before), after: attach(after) } };
}

/** Draws the engine's layers: search matches, previews, signs and so on. */
export class Decorations implements vscode.Disposable {
  /** By layer and style. */
  private readonly types = new Map<string, vscode.TextEditorDecorationType>();
  /** By URI, then by layer. An editor that comes back into view is a new one, and is drawn anew. */
  private readonly drawings = new Map<string, Map<string, Drawing>>();
  private readonly listener = vscode.window.onDidChangeVisibleTextEditors((editors) => {
    for (const editor of editors) {
      const layers = this.drawings.get(uriOf(editor.document)) ?? [];
      for (const [layer, drawing] of layers) this.draw(editor, layer, drawing);
    }
  });

  constructor(client: EngineClient) {
    client.on('decorations', ({ uri, layer, decorations }) =>
      this.replace(uri, layer, decorations),
    );
    client.on('forget', ({ uri }) => this.drawings.delete(uri));
    client.starting.subscribe(() => this.clear());
  }

  clear(): void {
    for (const type of this.types.values()) type.dispose();
    this.types.clear();
    this.drawings.clear();
  }

  dispose(): void {
    this.clear();
    this.listener.dispose();
  }

  private replace(uri: string, layer: string, decorations: readonly Decoration[]): void {
    const layers = this.drawings.get(uri) ?? new Map<string, Drawing>();
    const drawn = [...(layers.get(layer) ?? [])].filter(([, options]) => options.length > 0);
    const drawing: Drawing = new Map(drawn.map(([style]) => [style, []]));
    for (const decoration of decorations) {
      const style = JSON.stringify(decoration.style);
      if (!drawing.has(style)) drawing.set(style, []);
      drawing.get(style)?.push(toOptions(decoration));
    }
    this.drawings.set(uri, layers.set(layer, drawing));
    for (const editor of editorsOf(uri)) this.draw(editor, layer, drawing);
  }

  private draw(editor: vscode.TextEditor, layer: string, drawing: Drawing): void {
    for (const [style, options] of drawing) {
      const key = layer + style;
      const type =
        this.types.get(key) ??
        vscode.window.createTextEditorDecorationType(renderOptions(JSON.parse(style)));
      this.types.set(key, type);
      editor.setDecorations(type, options);
    }
  }
}
