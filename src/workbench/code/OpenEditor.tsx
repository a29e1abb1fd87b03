import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Workspace } from '../cards/use-workspace';
import { strings } from '../strings';
import './editor.css';
import type { EditorProps, Spot } from './editor-props';
import type { LineMarks } from './marks';
import type { CodeEditor, createEditor } from './monaco';
import { PlainEditor } from './PlainEditor';
import { Remarks } from './Remarks';
import { useRemarks } from './use-remarks';

interface Props {
  readonly workspace: Workspace;
  readonly marks: LineMarks;
  readonly createMonaco?: typeof createEditor;
}

export function OpenEditor({ workspace, marks, createMonaco }: Props): JSX.Element {
  const { starter, text, picked } = workspace;
  const { remarks, areFresh } = useRemarks(workspace);
  const [cursorLine, setCursorLine] = useState(0);
  const [goTo, setGoTo] = useState<Spot | null>(null);
  const isRunCurrent = workspace.evidence?.text === text;
  const props: EditorProps = {
    text,
    label: strings.codeOf(starter.name),
    others: workspace.files.slice(1),
    remarks: areFresh ? remarks : null,
    marks,
    pickedLine: isRunCurrent && picked?.file === starter.name ? picked.line : undefined,
    goTo,
    onChange: workspace.setText,
    onRun: workspace.run,
    onCursor(line): void {
      setCursorLine(line);
      if (isRunCurrent && (picked?.line !== line || picked.file !== starter.name))
        workspace.pick({ file: starter.name, line });
    },
  };
  return (
    <>
      {createMonaco ? <MonacoEditor {...props} create={createMonaco} /> : <PlainEditor {...props} />}
      <Remarks
        remarks={remarks}
        cursorLine={cursorLine}
        idle={createMonaco ? strings.editor.keys : ''}
        onGoTo={setGoTo}
      />
    </>
  );
}

function MonacoEditor(props: EditorProps & { readonly create: typeof createEditor }): JSX.Element {
  const { create, text, remarks, marks, pickedLine, goTo } = props;
  const container = useRef<HTMLDivElement>(null);
  const editor = useRef<CodeEditor | null>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    if (container.current) editor.current = create(container.current, () => latest.current);
    return () => editor.current?.dispose();
  }, []);

  // Layout effects, because a later effect could write back text that the learner has already typed past.
  useLayoutEffect(() => editor.current?.setText(text), [text]);
  useLayoutEffect(() => editor.current?.setMarks(marks), [[...marks].join(';')]);
  useLayoutEffect(() => editor.current?.setPickedLine(pickedLine), [pickedLine]);
  // Monaco moves the old underlines along with the text, so they stay until there are new ones and do not flicker.
  useLayoutEffect(() => {
    if (remarks) editor.current?.setRemarks(remarks);
  }, [remarks]);
  useLayoutEffect(() => {
    if (goTo) editor.current?.goTo(goTo);
  }, [goTo]);

  return <div class="editor" ref={container} />;
}
