/** What the URL's fragment asks the playground to show. */
import { strings } from '../strings';
import { type Draft, newDraftId } from './drafts';
import { LinkError, readLink } from './link';
import { newProgram, type Offered, type Program, settingsOf } from './program';

export type Origin = 'new' | 'draft' | 'example' | 'link';

export interface Opened {
  /** Where changes are saved. Only a draft has an id that is in use, so nothing else that is opened can overwrite one. */
  readonly id: string;
  readonly origin: Origin;
  readonly program: Program;
}

export interface Refused {
  readonly cause: string;
}

/** With no fragment, it is the latest draft, or else the first example. */
export function openAddress(
  fragment: string,
  examples: readonly Offered[],
  drafts: readonly Draft[],
): Opened | Refused {
  const words = strings.playground;
  const [, kind, id] = /^(example|draft)=(.*)$/s.exec(fragment) ?? [];
  if (fragment === '') return openUsual(examples, drafts);
  if (fragment === 'new') return fresh('new', newProgram);
  if (kind === 'example') {
    const example = examples.find((candidate) => candidate.id === id);
    return example ? fresh('example', example) : { cause: words.noSuchExample(id.slice(0, 80)) };
  }
  if (kind === 'draft') {
    const draft = drafts.find((candidate) => candidate.id === id);
    return draft ? openDraft(draft) : { cause: words.noSuchDraft };
  }
  try {
    return fresh('link', readLink(fragment));
  } catch (error) {
    if (error instanceof LinkError) return { cause: words.linkFault(error.fault) };
    throw error;
  }
}

export function openUsual(examples: readonly Offered[], drafts: readonly Draft[]): Opened {
  return drafts.length > 0 ? openDraft(drafts[0]) : fresh('example', examples[0]);
}

function openDraft({ id, program }: Draft): Opened {
  return { id, origin: 'draft', program };
}

function fresh(origin: Origin, { name, code, settings, schedule }: Program): Opened {
  return { id: newDraftId(), origin, program: { name, code, settings: settingsOf(settings), schedule } };
}
