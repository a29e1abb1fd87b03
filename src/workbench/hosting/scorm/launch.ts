/** The script of the page that a learning system launches. It stays open around the course, as one session. */
import type { Assignment } from '../../../course/course';
import { progressKey } from '../../../course/progress';
import {
  type CourseOutline,
  lessonsOf,
  readPlace,
  savePlace,
  standingsIn,
  whereToContinue,
} from '../../progress/outline';
import { pageStore } from '../../progress/page-store';
import { findApi } from './api';
import { ScormSession } from './session';

export interface LaunchData {
  readonly outline: CourseOutline;
  readonly assignments: readonly Assignment[];
  readonly homeUrl: string;
}

export function launch(): void {
  const frame = document.querySelector('iframe');
  const warning = document.querySelector<HTMLElement>('[role="alert"]');
  if (!frame || !warning) return;
  const { outline, assignments, homeUrl }: LaunchData = JSON.parse(frame.dataset.launch ?? '');
  const exercises = lessonsOf(outline).flatMap((lesson) => lesson.exercises.map(({ id }) => id));
  const api = findApi();
  const session =
    api &&
    ScormSession.start(api, { exercises, assignments }, (isTaken) => {
      warning.hidden = isTaken;
    });
  frame.addEventListener('load', () => sendLinksOut(frame));
  frame.src = (session && resume(session, outline, exercises)) ?? homeUrl;
}

/** Joins what the system and this browser know of the learner, and gives the URL to go on from. */
function resume(session: ScormSession, outline: CourseOutline, exercises: readonly string[]): string | undefined {
  const prefix = progressKey(outline.id, '');
  window.awaitLabLms = {
    learner: session.learner,
    solved: (key) => key.startsWith(prefix) && session.solve(key.slice(prefix.length)),
    visited: (place) => session.visit(place),
  };
  const standings = standingsIn(pageStore(), outline.id);
  for (const id of exercises) {
    if (standings(id) === 'solved') session.solved.add(id);
    else if (session.solved.has(id)) pageStore().update(prefix + id, (progress) => ({ ...progress, solved: true }));
  }
  const place = session.place ?? readPlace(outline.id);
  if (place) savePlace(outline.id, place);
  session.report();
  addEventListener('pagehide', () => session.finish());
  // A page that the Back button revives has finished its session.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  return whereToContinue(outline, place, standings)?.url;
}

/** Most sites refuse to be shown in a frame. */
function sendLinksOut({ contentDocument }: HTMLIFrameElement): void {
  for (const link of contentDocument?.links ?? []) if (link.origin !== location.origin) link.target = '_blank';
}
