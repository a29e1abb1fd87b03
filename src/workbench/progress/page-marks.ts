/** Brings stored progress into the static parts of a page. Their room is reserved in the HTML, so nothing moves. */
import { strings } from '../strings';
import {
  type CourseOutline,
  readPlace,
  type Standings,
  savePlace,
  standingsIn,
  tally,
  whereToContinue,
} from './outline';
import { pageStore } from './page-store';

export function showProgress(): void {
  const { course, lesson } = document.querySelector<HTMLElement>('meta[name="await-lab-page"]')?.dataset ?? {};
  if (course === undefined) return;
  const standings = standingsIn(pageStore(), course);
  const draw = (): void => {
    markSidebar(standings);
    offerToContinue(standings);
  };
  draw();
  pageStore().subscribe(draw);
  if (lesson !== undefined) rememberPlace(course, lesson);
}

function markSidebar(standings: Standings): void {
  for (const link of document.querySelectorAll<HTMLElement>('a[data-exercises]')) {
    const { standing, solved, count } = tally(link.dataset.exercises?.split(' ') ?? [], standings);
    link.dataset.standing = standing;
    link.style.setProperty('--solved', String(solved / count));
    link.querySelector('.sr-only')?.remove();
    link.title = standing === 'untouched' ? '' : strings.progress.solvedOf(solved, count);
    if (!link.title) continue;
    link.append(Object.assign(document.createElement('span'), { className: 'sr-only', textContent: link.title }));
  }
}

function offerToContinue(standings: Standings): void {
  const block = document.querySelector<HTMLElement>('[data-outline]');
  const [link, caption] = [block?.querySelector('a'), block?.querySelector('p')];
  if (!block || !link || !caption) return;
  const course: CourseOutline = JSON.parse(block.dataset.outline ?? '');
  const next = whereToContinue(course, readPlace(course.id), standings);
  if (!next) return;
  link.href = next.url;
  link.textContent = strings.progress.continue;
  caption.textContent = next.title;
}

function rememberPlace(course: string, lesson: string): void {
  const arrive = (): void => {
    if (readPlace(course)?.lesson !== lesson) savePlace(course, { lesson });
  };
  arrive();
  addEventListener('pageshow', arrive);
  for (const type of ['focusin', 'click']) {
    addEventListener(type, ({ target }) => {
      const card = target instanceof Element ? target.closest<HTMLElement>('[data-exercise]') : null;
      if (card) savePlace(course, { lesson, exercise: card.dataset.exercise });
      else arrive();
    });
  }
}
