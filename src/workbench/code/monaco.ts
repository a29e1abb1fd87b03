import type { Remark } from '../../language/results';
import { lessonLink } from '../results/lesson-links';
import type { EditorProps, Spot } from './editor-props';
import type { LineMarks } from './marks';
import { editor, MarkerSeverity, Range, Uri } from './monaco-editor';
import { bindKeys, jump } from './monaco-keys';
import { serveLanguage } from './monaco-language';
import { followPageTheme } from './monaco-theme';

/** All that the rest of the workbench knows of Monaco. */
export interface CodeEditor {
  setText(text: string): void;
  setRemarks(remarks: readonly Remark[]): void;
  setPickedLine(line: number | undefined): void;
  goTo(spot: Spot): void;
  setMarks(marks: LineMarks): void;
  dispose(): void;
}

self.MonacoEnvironment = {
  getWorker: () => new Worker(new URL('./monaco-worker.ts', import.meta.url), { type: 'module' }),
};
followPageTheme();

const markerSeverity: Record<Remark['severity'], MarkerSeverity> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  unsupported: MarkerSeverity.Info,
  advice: MarkerSeverity.Info,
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

/** A suggestion is taken only when the learner asks for it: see `bindKeys`. */
const unobtrusiveSuggestions: editor.IEditorOptions & editor.IGlobalEditorOptions = {
  acceptSuggestionOnCommitCharacter: false,
  acceptSuggestionOnEnter: 'off',
  quickSuggestions: { other: 'on', comments: 'off', strings: 'on' },
  // Someone who types fluently is not interrupted, and costs the worker nothing.
  quickSuggestionsDelay: 100,
  suggest: { showWords: false, matchOnWordStartOnly: true },
  suggestLineHeight: 24,
  wordBasedSuggestions: 'off',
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

export function createEditor(container: HTMLElement, props: () => EditorProps): CodeEditor {
  const style = getComputedStyle(container);
  const model = editor.createModel(props().text, 'csharp');
  const view = editor.create(container, {
    ...noAutomaticInsertion,
    ...unobtrusiveSuggestions,
    ...uncluttered,
    model,
    ariaLabel: props().label,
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
    if (!settingText) props().onChange(model.getValue());
  });
  bindKeys(view, () => props().onRun());
  serveLanguage(view, model, () => props().others);
  focusWithoutScrolling(view, container);
  view.onDidChangeCursorPosition(({ position, reason, source }) => {
    if (source === 'keyboard' || source === jump) revealCursor(view);
    if (reason === editor.CursorChangeReason.Explicit || source === jump) props().onCursor(position.lineNumber);
  });
  // A click where the cursor already is moves nothing, but still picks the line.
  view.onMouseUp(({ target }) => target.position && props().onCursor(target.position.lineNumber));

  const decorations = view.createDecorationsCollection();
  const picked = view.createDecorationsCollection();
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

    setRemarks: (remarks) => editor.setModelMarkers(model, 'await-lab', remarks.map(toMarker)),

    setPickedLine(line): void {
      const options = { isWholeLine: true, className: 'picked-line', marginClassName: 'picked-line picked-margin' };
      picked.set(line === undefined ? [] : [{ range: new Range(line, 1, line, 1), options }]);
      if (line !== undefined) view.revealLineInCenterIfOutsideViewport(line, editor.ScrollType.Immediate);
    },

    goTo({ line, column }): void {
      view.setPosition({ lineNumber: line, column }, jump);
      view.revealLine(line, editor.ScrollType.Immediate);
      view.focus();
      revealCursor(view);
    },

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
  const hidden = Math.max(0, headerHeight() - container.getBoundingClientRect().top);
  view.setPosition({ lineNumber: 1 + Math.ceil(hidden / view.getOption(editor.EditorOption.lineHeight)), column: 1 });
  view.render();
  view.focus();
}

/** Monaco writes a line number into the page as HTML. A label holds only digits and signs of our own. */
function gutterHtml(line: number, label: string | undefined): string {
  return label ? `<span class="mark">${label}</span>${line}` : `${line}`;
}

/** The page scrolls, not the editor, so the cursor has to be kept clear of the header and of the editor's foot. */
function revealCursor(view: editor.IStandaloneCodeEditor): void {
  const position = view.getPosition();
  const place = position && view.getScrolledVisiblePosition(position);
  if (!place) return;
  const top = view.getContainerDomNode().getBoundingClientRect().top + place.top;
  const below = top + 3 * place.height - innerHeight;
  if (below > 0 || top < headerHeight())
    scrollBy({ top: below > 0 ? below : top - headerHeight(), behavior: 'instant' });
}

function headerHeight(): number {
  return Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
}

function toMarker(remark: Remark): editor.IMarkerData {
  const link = remark.lesson ? lessonLink(remark.lesson) : undefined;
  const code = remark.severity === 'advice' ? undefined : remark.code;
  return {
    code: link ? { value: link.title, target: Uri.parse(new URL(link.url, location.href).href) } : code,
    severity: markerSeverity[remark.severity],
    message: `${remark.message}\n${remark.explanation}`,
    startLineNumber: remark.line,
    startColumn: remark.column,
    endLineNumber: remark.endLine,
    endColumn: remark.endColumn,
  };
}
