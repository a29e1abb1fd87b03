import { cardStrings } from './cards';
import { editorStrings } from './editor';
import { playgroundStrings } from './playground';
import { progressStrings } from './progress';
import { stepperStrings } from './stepper';
import { timelineStrings } from './timeline';
import { viewsStrings } from './views';

/**
 * The interface's words, but for those of class.ts, hand-in.ts and hosting.ts, which load separately.
 * What the engine says, and the lessons, are not here.
 */
export const strings = {
  ...cardStrings,
  editor: editorStrings,
  playground: playgroundStrings,
  progress: progressStrings,
  picture: timelineStrings,
  stepper: stepperStrings,
  views: viewsStrings,
};
