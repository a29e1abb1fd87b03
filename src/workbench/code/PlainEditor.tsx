import type { JSX, TargetedInputEvent } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Remark } from '../../language/results';
import { strings } from '../strings';
import type { EditorProps } from './editor-props';
import { closingIndent, lineBreakAfter } from './indentation';
import { quickColours } from './quick-colours';
import { type Stretch, Stretches } from './Stretches';

/**
 * For touch screens, which Monaco does not support, and for when it cannot be loaded. The browser's own text area does
 * the editing, with its letters transparent over a coloured copy.
 */
export function PlainEditor(props: EditorProps): JSX.Element {
  const { text, label, remarks, marks, pickedLine, goTo } = props;
  const field = useRef<HTMLTextAreaElement>(null);
  const [tappedLine, setTappedLine] = useState(0);
  const colours = useMemo(() => quickColours(text), [text]);
  const lines = text.split('\n');

  useLayoutEffect(() => {
    field.current?.setSelectionRange(0, 0);
    field.current?.focus({ preventScroll: true });
  }, []);

  useLayoutEffect(() => {
    if (!goTo || !field.current) return;
    const offset = lines.slice(0, goTo.line - 1).reduce((sum, line) => sum + line.length + 1, goTo.column - 1);
    field.current.setSelectionRange(offset, offset);
    props.onCursor(goTo.line);
    field.current.focus({ preventScroll: true });
    field.current
      .closest('.editor')
      ?.querySelectorAll('.gutter .line')
      [goTo.line - 1]?.scrollIntoView({ block: 'center' });
  }, [goTo]);

  function onCursor(area: HTMLTextAreaElement): void {
    const line = area.value.slice(0, area.selectionStart).split('\n').length;
    setTappedLine(line);
    props.onCursor(line);
  }

  const remarkOn = (line: number): Remark | undefined => remarks?.find((remark) => remark.line === line);
  const tapped = remarkOn(tappedLine);
  return (
    <div class="editor plain-editor">
      <div class="gutter" aria-hidden="true">
        {lines.map((_, index) => {
          const severity = marks.has(index + 1) ? undefined : remarkOn(index + 1)?.severity;
          const sign = marks.get(index + 1) ?? (severity && (severity === 'advice' ? 'i' : '!'));
          return <span key={index} class="line" data-mark={sign} data-severity={severity} />;
        })}
      </div>
      <div class="sheet">
        <div class="layers">
          <pre aria-hidden="true">
            {colours.map((tokens, index) => (
              <span
                key={index}
                class={`row ${index + 1 === pickedLine ? 'picked-line' : marks.has(index + 1) ? 'marked-line' : ''}`}
              >
                <Stretches tokens={tokens} stretches={underlines(remarks ?? [], index + 1, lines[index].length)} />
              </span>
            ))}
          </pre>
          <textarea
            ref={field}
            aria-label={label}
            value={text}
            wrap="off"
            autocapitalize="off"
            autocomplete="off"
            autocorrect="off"
            spellcheck={false}
            onBeforeInput={indent}
            onInput={({ currentTarget }) => {
              setTappedLine(0);
              props.onChange(currentTarget.value);
            }}
            // The box is sized by the coloured copy, one frame after a keystroke may have scrolled the text inside it.
            onScroll={({ currentTarget }) => currentTarget.scrollTo(0, 0)}
            onClick={({ currentTarget }) => onCursor(currentTarget)}
            onBlur={() => setTappedLine(0)}
            onKeyUp={({ key, currentTarget }) => key.startsWith('Arrow') && onCursor(currentTarget)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
              event.preventDefault();
              props.onRun();
            }}
          />
        </div>
      </div>
      {tapped && (
        <p class="bubble" data-severity={tapped.severity} style={{ '--below': tappedLine }} aria-hidden="true">
          <strong>{strings.editor.heading(tapped)}</strong> {tapped.message}
        </p>
      )}
    </div>
  );
}

function underlines(remarks: readonly Remark[], line: number, length: number): Stretch[] {
  return remarks
    .filter((remark) => remark.line === line)
    .map(({ severity, column, endLine, endColumn }) => {
      // Something missing has no width, so the character before it takes the line.
      const start = Math.max(0, Math.min(column - 1, length - 1));
      return {
        start,
        end: endLine > line ? length : Math.max(start + 1, endColumn - 1),
        look: `underline-${severity}`,
      };
    });
}

/** On `beforeinput`, since a phone's keyboard sends no usable key events. */
function indent(event: TargetedInputEvent<HTMLTextAreaElement>): void {
  const area = event.currentTarget;
  const above = area.value.slice(0, area.selectionStart);
  const before = above.slice(above.lastIndexOf('\n') + 1);
  const closing = event.data === '}' && /^[ \t]+$/.test(before) ? closingIndent(above) : undefined;
  const typed =
    event.inputType === 'insertLineBreak' ? lineBreakAfter(before) : closing === undefined ? '\n' : `${closing}}`;
  if (typed === '\n' || !event.cancelable) return;
  event.preventDefault();
  if (closing !== undefined) area.selectionStart -= before.length;
  // The one way to change a text area that its own Undo can take back.
  if (document.execCommand('insertText', false, typed)) return;
  area.setRangeText(typed, area.selectionStart, area.selectionEnd, 'end');
  area.dispatchEvent(new Event('input'));
}
