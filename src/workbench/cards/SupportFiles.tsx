import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { FileStages } from '../../course/course';
import type { Code } from '../code/code';
import { Listing } from '../code/Listing';
import { markLines } from '../code/marks';
import { strings } from '../strings';
import { picking } from './CodePane';
import type { Workspace } from './use-workspace';

interface Props {
  readonly files: readonly Code[];
  /** Present if the exercise is a stage of an application. */
  readonly stages?: FileStages;
  readonly workspace: Workspace;
}

/** The files that the learner can read but not change, each folded under its name. */
export function SupportFiles({ files, stages, workspace }: Props): JSX.Element {
  const rows = files.map((code) => (
    <SupportFile key={code.name} code={code} note={noteOn(code.name, stages)} workspace={workspace} />
  ));
  if (!stages || files.length === 0) return <>{rows}</>;
  return (
    <div class="application">
      <p class="eyebrow">{strings.otherFiles}</p>
      {rows}
    </div>
  );
}

/** A file that holds an earlier stage's answer says so while it is still folded. */
function noteOn(name: string, stages: FileStages | undefined): string {
  if (!stages) return strings.supportCode;
  const from = stages[name];
  if (!from) return strings.needsNoChange;
  return from.isMended ? strings.solutionOfStage(from.stage) : strings.toMendInStage(from.stage);
}

interface FileProps {
  readonly code: Code;
  readonly note: string;
  readonly workspace: Workspace;
}

function SupportFile({ code, note, workspace }: FileProps): JSX.Element {
  const { evidence, picked } = workspace;
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (picked?.file !== code.name || !details.current || details.current.open) return;
    // It opens above the view in which the line was picked, and that view must stay under the pointer.
    const below = details.current.closest('.work')?.nextElementSibling;
    const before = below?.getBoundingClientRect().top ?? 0;
    details.current.open = true;
    scrollBy({ top: (below?.getBoundingClientRect().top ?? 0) - before, behavior: 'instant' });
  }, [picked]);
  const marks = evidence ? markLines(code.name, evidence.diagnostics, evidence.findings) : undefined;
  return (
    <details class="support" ref={details}>
      <summary>
        <span class="file-name">{code.name}</span> {note}
        {marks && marks.size > 0 && (
          <span class="has-marks" role="img" aria-label={strings.hasMarks} title={strings.hasMarks} />
        )}
      </summary>
      <Listing code={code} label={strings.codeOf(code.name)} marks={marks} {...picking(workspace)} />
    </details>
  );
}
