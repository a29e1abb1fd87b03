/** Connects Monaco's suggestions, hovers and signature help to the language service in the worker. */

import type { Remote } from 'comlink';
import type { SourceFile } from '../../compiler/source';
import type { Description, Suggestion, SuggestionKind } from '../../language/results';
import { callEngine } from '../engine/client';
import type { Engine } from '../engine/worker';
import { strings } from '../strings';
import {
  type CancellationToken,
  type editor,
  type IMarkdownString,
  languages,
  type Position,
  Range,
} from './monaco-editor';
import { usingInsertion } from './using-insertion';

/** For each editor's text, the files that it is compiled with. */
const companions = new WeakMap<editor.ITextModel, () => readonly SourceFile[]>();

interface SuggestController extends editor.IEditorContribution {
  readonly widget?: { readonly value?: { _setDetailsVisible?(isVisible: boolean): void } };
}

export function serveLanguage(
  view: editor.ICodeEditor,
  model: editor.ITextModel,
  others: () => readonly SourceFile[],
): void {
  companions.set(model, others);
  // Monaco has no option to show a suggestion's documentation from the start. A browser test notices if this stops working.
  view
    .getContribution<SuggestController>('editor.contrib.suggestController')
    ?.widget?.value?._setDetailsVisible?.(true);
}

type Question<T> = (engine: Remote<Engine>, files: SourceFile[], offset: number) => Promise<T>;

/** Null if the engine fails, or if the question has been overtaken by the time that it is the worker's turn. */
function ask<T>(
  model: editor.ITextModel,
  position: Position,
  token: CancellationToken,
  question: Question<T>,
): Promise<T | null> {
  const files = [{ name: 'Edited.cs', text: model.getValue() }, ...(companions.get(model)?.() ?? [])];
  const offset = model.getOffsetAt(position);
  return callEngine(async (engine) => (token.isCancellationRequested ? null : question(engine, files, offset))).catch(
    () => null,
  );
}

const { CompletionItemKind: Icon } = languages;
const icons: Record<SuggestionKind, languages.CompletionItemKind> = {
  keyword: Icon.Keyword,
  namespace: Icon.Module,
  class: Icon.Class,
  struct: Icon.Struct,
  interface: Icon.Interface,
  enum: Icon.Enum,
  delegate: Icon.Class,
  typeParameter: Icon.TypeParameter,
  variable: Icon.Variable,
  constant: Icon.Constant,
  field: Icon.Field,
  property: Icon.Property,
  event: Icon.Event,
  method: Icon.Method,
};

languages.registerCompletionItemProvider('csharp', {
  triggerCharacters: ['.'],

  async provideCompletionItems(model, position, _context, token) {
    const text = model.getValue();
    const typed = model.getOffsetAt(position);
    const found = await ask(model, position, token, (engine, files, offset) => engine.completionAt(files, offset));
    if (!found) return null;
    const range = Range.fromPositions(position.delta(0, found.start - typed), position);
    return { suggestions: found.suggestions.map((suggestion, rank) => toItem(suggestion, rank, range, text)) };
  },
});

function toItem(suggestion: Suggestion, rank: number, range: Range, text: string): languages.CompletionItem {
  const { name, kind, detail, signature, doc, needsUsing } = suggestion;
  const using = needsUsing ? usingInsertion(text, needsUsing) : undefined;
  return {
    label: { label: name, description: needsUsing ? `using ${needsUsing}` : detail },
    kind: icons[kind],
    detail: signature,
    documentation: needsUsing ? `${doc} ${strings.editor.addsUsing(needsUsing)}` : doc,
    insertText: name,
    sortText: String(rank).padStart(5, '0'),
    range,
    additionalTextEdits: using && [{ range: new Range(using.line, 1, using.line, 1), text: using.text }],
  };
}

languages.registerHoverProvider('csharp', {
  async provideHover(model, position, token) {
    const found = await ask(model, position, token, (engine, files, offset) => engine.hoverAt(files, offset));
    if (!found || model.isDisposed()) return null;
    const range = Range.fromPositions(model.getPositionAt(found.start), model.getPositionAt(found.end));
    return { range, contents: toMarkdown(found) };
  },
});

/** A doc can be the learner's own comment, so nothing in it may act as Markdown. A signature is one line, and cannot end its fence. */
function toMarkdown({ signature, doc }: Description): IMarkdownString[] {
  const escaped = doc.replace(/[!-/:-@[-`{-~]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return [{ value: `~~~csharp\n${signature}\n~~~` }, ...(doc ? [{ value: escaped }] : [])];
}

languages.registerSignatureHelpProvider('csharp', {
  signatureHelpTriggerCharacters: ['(', ','],

  async provideSignatureHelp(model, position, token) {
    const found = await ask(model, position, token, (engine, files, offset) => engine.signatureHelpAt(files, offset));
    if (!found) return null;
    const signatures = found.signatures.map(({ signature, doc, parameters, activeParameter }) => ({
      label: signature,
      documentation: doc,
      parameters: parameters.map(([start, end]): languages.ParameterInformation => ({ label: [start, end] })),
      activeParameter: activeParameter < 0 ? parameters.length : activeParameter,
    }));
    return { value: { signatures, activeSignature: found.active, activeParameter: 0 }, dispose: (): void => {} };
  },
});
