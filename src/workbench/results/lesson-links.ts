export interface LessonLink {
  readonly id: string;
  readonly title: string;
  readonly url: string;
}

/** The name of the `<meta>` in which each page lists the course's lessons. */
export const lessonIndexId = 'await-lab-lessons';

/** The built-in lesson `chapter/lesson`, in whichever chapter it is here, unless the course has none or the reader is already there. */
export function lessonLink(slug: string): LessonLink | undefined {
  const index = document.querySelector<HTMLMetaElement>(`meta[name="${lessonIndexId}"]`);
  const lessons: readonly LessonLink[] = JSON.parse(index?.content ?? '[]');
  const here = document.querySelector<HTMLElement>('meta[name="await-lab-page"]')?.dataset.lesson;
  return lessons.find(({ id }) => slug.endsWith(`/${id}`) && id !== here);
}
