import { useEffect, useState } from 'preact/hooks';
import { type Code, uncoloured } from './code';

/** Longer code stays uncoloured, since colouring takes the page's own thread. */
const maxColouredLength = 20_000;

/** The learner's text as a listing: the starter's own colouring if unchanged, else plain until Shiki has loaded. */
export function useHighlighted(starter: Code, text: string): Code {
  const [coloured, setColoured] = useState(starter);

  useEffect(() => {
    if (text === starter.text || text.length > maxColouredLength) return;
    import('./highlight')
      .then(({ highlight }) => setColoured(highlight(starter.name, text)))
      // The uncoloured listing serves.
      .catch(() => {});
  }, [starter, text]);

  return [starter, coloured].find((code) => code.text === text) ?? uncoloured(starter.name, text);
}
