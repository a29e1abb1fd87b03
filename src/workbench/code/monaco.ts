import { editor, KeyCode, KeyMod, MarkerSeverity, Range } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/csharp/register';
import type { Diagnostic, Severity } from '../../compiler/diagnostics/diagnostic';
import type { LineMarks } from './marks';
import { followPageTheme } from './monaco-theme';

export interface EditorOptions {
  readonly text: string;
  readonly label: string;
  onChange(text: string): void;
  onRun(): void;
}

/** All that the rest of the workbench knows of Monaco. */
export interface CodeEditor {
  setText(text: string): void;
  setDiagnostics(diagnostics: readonly Diagnostic[]): void;
  setMarks(marks: LineMarks): void;
  dispose(): void;
}

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
followPageTheme();

const markerSeverity: Record<Severity, MarkerSeverity> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  unsupported: MarkerSeverity.Info,
};

/** The editor grows with its text up to this height, in pixels, and then scrolls. */
const maxHeight = 2400;

/** What is typed or pasted is what ends up in the editor. */
const noAutomaticInsertion: editor.IEditorOptions = {
  autoClosingBrackets: 'never',
  autoClosingComments: 'never',
  autoClosingQuotes: 'never',
  autoIndent: 'none',
  autoSurround: 'never',
};

const uncluttered: editor.IEditorOptions = {
  folding: false,
  guides: { indentation: false },
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderFinalNewline: 'on',
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    useShadows: false,
    verticalScrollbarSize: 8,
    horizontalScrollbarSize: 8,
  },
};

export function createEditor(container: HTMLElement, options: EditorOptions): CodeEditor {
  const style = getComputedStyle(container);
  const model = editor.createModel(options.text, 'csharp');
  const view = editor.create(container, {
    ...noAutomaticInsertion,
    ...uncluttered,
    model,
    ariaLabel: options.label,
    automaticLayout: true,
    // A real textarea, which assistive tools and browser extensions know better than EditContext.
    editContext: false,
    detectIndentation: false,
    fixedOverflowWidgets: true,
    fontFamily: style.fontFamily,
    fontSize: Number.parseFloat(style.fontSize),
    lineHeight: Number.parseFloat(style.lineHeight),
    // These match the listing that the editor replaces, so that the code does not move.
    lineNumbersMinChars: 5,
    lineDecorationsWidth: 16,
    padding: { top: 12, bottom: 12 },
  });

  const fitHeight = (): void => {
    container.style.height = `${Math.min(view.getContentHeight(), maxHeight)}px`;
    view.layout();
  };
  view.onDidContentSizeChange(fitHeight);
  fitHeight();

  let settingText = false;
  model.onDidChangeContent(() => {
    if (!settingText) options.onChange(model.getValue());
  });
  bindKeys(view, options.onRun);
  focusWithoutScrolling(view, container);

  const decorations = view.createDecorationsCollection();
  return {
    setText(text): void {
      if (text === model.getValue()) return;
      // As an edit, so that Ctrl+Z undoes it.
      settingText = true;
      model.pushStackElement();
      model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
      settingText = false;
    },

    setDiagnostics: (diagnostics) => editor.setModelMarkers(model, 'await-lab', diagnostics.map(toMarker)),

    setMarks(marks): void {
      decorations.set(
        [...marks.keys()].map((line) => ({
          range: new Range(line, 1, line, 1),
          options: { isWholeLine: true, className: 'marked-line', lineNumberClassName: 'marked-number' },
        })),
      );
      view.updateOptions({ lineNumbers: marks.size === 0 ? 'on' : (line) => gutterHtml(line, marks.get(line)) });
    },

    dispose(): void {
      view.dispose();
      model.dispose();
    },
  };
}

/** Focus scrolls the page to the cursor, so the cursor starts on a line that is already in the window. */
function focusWithoutScrolling(view: editor.IStandaloneCodeEditor, container: HTMLElement): void {
  const headerHeight = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  const hidden = Math.max(0, headerHeight - container.getBoundingClientRect().top);
  view.setPosition({ lineNumber: 1 + Math.ceil(hidden / view.getOption(editor.EditorOption.lineHeight)), column: 1 });
  view.render();
  view.focus();
}

/** Monaco writes a line number into the page as HTML. A label holds only digits and signs of our own. */
function gutterHtml(line: number, label: string | undefined): string {
  return label ? `<span class="mark">${label}</span>${line}` : `${line}`;
}

function toMarker(diagnostic: Diagnostic): editor.IMarkerData {
  return {
    code: diagnostic.code,
    severity: markerSeverity[diagnostic.severity],
    message: `${diagnostic.message}\n${diagnostic.explanation}`,
    startLineNumber: diagnostic.line,
    startColumn: diagnostic.column,
    endLineNumber: diagnostic.endLine,
    endColumn: diagnostic.endColumn,
  };
}

function bindKeys(view: editor.IStandaloneCodeEditor, onRun: () => void): void {
  // Tab indents only while the learner is typing. On arrival, and after Escape, it moves on through the page.
  const setTabMovesFocus = (tabFocusMode: boolean): void => view.updateOptions({ tabFocusMode });
  setTabMovesFocus(true);
  view.onDidBlurEditorText(() => setTabMovesFocus(true));
  view.onDidChangeModelContent(() => setTabMovesFocus(!view.hasTextFocus()));

  view.onKeyDown((event) => {
    if (event.equals(KeyCode.Escape)) setTabMovesFocus(true);
    const action = event.equals(KeyMod.CtrlCmd | KeyCode.Enter)
      ? onRun
      : event.equals(KeyCode.Enter) && (() => breakLineKeepingIndent(view));
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  });
}

/** Monaco's own `autoIndent` would also indent each line of a program that arrives as one piece of input. */
function breakLineKeepingIndent(view: editor.IStandaloneCodeEditor): void {
  const start = view.getSelection()?.getStartPosition();
  const before = start
    ? view
        .getModel()
        ?.getLineContent(start.lineNumber)
        .slice(0, start.column - 1)
    : undefined;
  view.trigger('keyboard', 'type', { text: `\n${before?.match(/^\s*/)?.[0] ?? ''}` });
}
