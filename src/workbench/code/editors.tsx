import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { LineMarks } from './marks';
import type { CodeEditor, createEditor, EditorOptions } from './monaco';

interface EditorProps extends EditorOptions {
  readonly marks: LineMarks;
}

interface MonacoEditorProps extends EditorProps {
  readonly create: typeof createEditor;
  /** Null keeps the markers as they are, so that they do not flicker while the learner types. */
  readonly diagnostics: readonly Diagnostic[] | null;
}

export function MonacoEditor(props: MonacoEditorProps): JSX.Element {
  const { create, text, label, diagnostics, marks } = props;
  const container = useRef<HTMLDivElement>(null);
  const editor = useRef<CodeEditor | null>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    if (!container.current) return undefined;
    editor.current = create(container.current, {
      text,
      label,
      onChange: (changed) => latest.current.onChange(changed),
      onRun: () => latest.current.onRun(),
    });
    return () => editor.current?.dispose();
  }, []);

  // Layout effects, because a later effect could write back text that the learner has already typed past.
  useLayoutEffect(() => editor.current?.setText(text), [text]);
  useLayoutEffect(() => editor.current?.setMarks(marks), [[...marks].join(';')]);
  useLayoutEffect(() => {
    if (diagnostics) editor.current?.setDiagnostics(diagnostics);
  }, [diagnostics]);

  return <div class="editor" ref={container} />;
}

/** For touch screens, which Monaco does not support, and for when it cannot be loaded. */
export function PlainEditor({ text, label, marks, onChange, onRun }: EditorProps): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current?.focus({ preventScroll: true }), []);

  const lineNumbers = text.split('\n').map((_, index) => index + 1);
  return (
    <div class="editor plain-editor">
      <div class="gutter" aria-hidden="true">
        {lineNumbers.map((line) => (
          <span key={line} class="line" data-mark={marks.get(line)} />
        ))}
      </div>
      <textarea
        ref={field}
        aria-label={label}
        value={text}
        wrap="off"
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        spellcheck={false}
        onInput={(event) => onChange(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) onRun();
        }}
      />
    </div>
  );
}
