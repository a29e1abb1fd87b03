import { closingIndent, lineBreakAfter } from './indentation';
import { editor, KeyCode, KeyMod, Position, Range } from './monaco-editor';

// With a signature showing, the arrows still move the cursor. Alt with an arrow goes through the overloads.
editor.addKeybindingRules([
  { keybinding: KeyCode.UpArrow, command: '-showPrevParameterHint' },
  { keybinding: KeyCode.DownArrow, command: '-showNextParameterHint' },
]);

/** The source of a cursor move that the learner asked for, though not with an arrow key or a click. */
export const jump = 'await-lab-jump';

const listKeys: readonly KeyCode[] = [KeyCode.UpArrow, KeyCode.DownArrow, KeyCode.PageUp, KeyCode.PageDown];

function showsSuggestions(view: editor.ICodeEditor): boolean {
  return view.getContainerDomNode().querySelector('.suggest-widget.visible:not(.message)') !== null;
}

export function bindKeys(view: editor.IStandaloneCodeEditor, onRun: () => void): void {
  // Tab indents only while the learner is typing. On arrival, and after Escape, it moves on through the page.
  const setTabMovesFocus = (tabFocusMode: boolean): void => view.updateOptions({ tabFocusMode });
  setTabMovesFocus(true);
  view.onDidBlurEditorText(() => setTabMovesFocus(true));

  // Suggestions open by themselves, so Enter takes one only after the learner has turned to the list.
  let isChoosing = false;
  view.onDidChangeModelContent(() => {
    isChoosing = false;
    setTabMovesFocus(!view.hasTextFocus());
  });

  view.onKeyDown((event) => {
    const take = (action: () => void): void => {
      event.preventDefault();
      event.stopPropagation();
      action();
    };
    const command = (id: string, payload?: object): void => view.trigger('keyboard', id, payload);
    if (event.equals(KeyCode.Escape)) setTabMovesFocus(true);
    if (listKeys.includes(event.keyCode)) isChoosing = showsSuggestions(view);
    if (event.keyCode === KeyCode.Space && event.ctrlKey) isChoosing = true;

    if (event.equals(KeyMod.CtrlCmd | KeyCode.Enter)) {
      command('hideSuggestWidget');
      command('closeParameterHints');
      take(onRun);
    } else if (event.equals(KeyCode.Enter)) {
      if (isChoosing && showsSuggestions(view)) return take(() => command('acceptSelectedSuggestion'));
      command('hideSuggestWidget');
      // Monaco's own `autoIndent` would also indent each line of a program that arrives as one piece of input.
      take(() => command('type', { text: lineBreakAfter(lineBeforeCursor(view)) }));
    } else if (event.keyCode === KeyCode.F8) {
      take(() => showNextRemark(view, event.shiftKey));
    } else if (event.browserEvent.key === '}') {
      alignClosingBrace(view);
    }
  });
}

/** As a hover, because Monaco's own panel for this cuts off an explanation that is longer than a line. */
function showNextRemark(view: editor.ICodeEditor, backwards: boolean): void {
  const cursor = view.getPosition();
  const places = editor
    .getModelMarkers({ resource: view.getModel()?.uri })
    .map((marker) => Range.getStartPosition(marker))
    .sort((a, b) => Position.compare(a, b) * (backwards ? -1 : 1));
  const next =
    places.find((place) => cursor && (backwards ? place.isBefore(cursor) : cursor.isBefore(place))) ?? places.at(0);
  if (!next) return;
  view.setPosition(next, jump);
  view.revealPosition(next, editor.ScrollType.Immediate);
  view.trigger('keyboard', 'editor.action.showHover', { focus: 'noAutoFocus' });
}

function lineBeforeCursor(view: editor.ICodeEditor): string {
  const start = view.getSelection()?.getStartPosition();
  return (
    (start &&
      view
        .getModel()
        ?.getLineContent(start.lineNumber)
        .slice(0, start.column - 1)) ??
    ''
  );
}

function alignClosingBrace(view: editor.ICodeEditor): void {
  const start = view.getSelection()?.getStartPosition();
  if (!start || !/^[ \t]+$/.test(lineBeforeCursor(view))) return;
  const { lineNumber, column } = start;
  const text = closingIndent(view.getModel()?.getValueInRange(new Range(1, 1, lineNumber, column)) ?? '');
  if (text !== undefined) view.executeEdits('indent', [{ range: new Range(lineNumber, 1, lineNumber, column), text }]);
}
