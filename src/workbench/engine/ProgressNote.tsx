import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { strings } from '../strings';
import type { WorkProgress } from './protocol';

/** Work that ends sooner shows nothing, so that the page does not flicker. */
const quietMs = 250;

/** How far the engine has got. It belongs outside a live region, where every count would be read aloud. */
export function ProgressNote({ progress }: { readonly progress: WorkProgress | undefined }): JSX.Element | null {
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(true), quietMs);
    return () => clearTimeout(timer);
  }, []);
  const text = isLong && progress && describe(progress);
  return text ? <span class="work-progress">{text}</span> : null;
}

function describe(progress: WorkProgress): string {
  switch (progress.kind) {
    case 'download':
      return progress.parts.length > 0 ? strings.downloadingParts(progress.parts) : strings.downloading;
    case 'goal':
      return `${strings.atGoal(progress.goal, progress.goals)} ${strings.schedulesTried(progress.schedules)}`;
    case 'search':
      return strings.schedulesTried(progress.schedules);
    case 'work':
      return '';
  }
}
