import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { courseOfKey } from '../../course/progress';
import { Button } from '../controls/Button';
import { strings } from '../strings';
import type { LiveProgress } from './use-progress';

/** What has befallen a card's stored work. */
export function StorageNote({ saved }: { readonly saved: LiveProgress }): JSX.Element | null {
  const { problem, isOvertaken, key } = saved;
  const [exporter, setExporter] = useState<typeof import('./download')>();
  // Fetched at the first sign of trouble, so that the way out still works if the connection drops later.
  useEffect(() => {
    if (problem) import('./download').then(setExporter, () => {});
  }, [problem]);

  if (!problem && !isOvertaken) return null;
  return (
    <div class="note caution storage-note">
      <p role="alert">{problem ? strings.progress.storage[problem] : strings.progress.overtaken}</p>
      {problem && (
        <Button disabled={!exporter} onClick={() => exporter?.downloadProgress(courseOfKey(key))}>
          {strings.progress.export}
        </Button>
      )}
    </div>
  );
}
