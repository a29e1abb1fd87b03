import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../controls/Button';
import { strings } from '../strings';
import type { Code } from './code';
import { Listing } from './Listing';

/** An exercise's solution: set against the learner's code, or by itself. */
export function Solution({ mine, solution }: { readonly mine: string; readonly solution: Code }): JSX.Element {
  const [compares, setCompares] = useState(true);
  const [loaded, setLoaded] = useState<typeof import('./Diff') | 'failed'>();
  useEffect(() => {
    import('./Diff').then(setLoaded, () => setLoaded('failed'));
  }, []);

  return (
    <>
      <div class="file-bar">
        {strings.solutionHeading}
        {loaded !== 'failed' && (
          <span class="file-actions choice">
            <Button look="quiet" aria-pressed={compares} onClick={() => setCompares(true)}>
              {strings.editor.compared}
            </Button>
            <Button look="quiet" aria-pressed={!compares} onClick={() => setCompares(false)}>
              {strings.editor.alone}
            </Button>
          </span>
        )}
      </div>
      {compares && typeof loaded === 'object' ? (
        <loaded.Diff mine={mine} solution={solution} />
      ) : (
        <Listing code={solution} label={strings.solutionHeading} />
      )}
    </>
  );
}
