export interface LessonLink {
  /** `chapter/lesson`. */
  readonly slug: string;
  readonly title: string;
  readonly url: string;
}

/** The name of the `<meta>` in which each page lists the course's lessons. */
export const lessonIndexId = 'await-lab-lessons';

/** The lesson with this slug, unless the course has none or the reader is already there. */
export function lessonLink(slug: string): LessonLink | undefined {
  const index = document.querySelector<HTMLMetaElement>(`meta[name="${lessonIndexId}"]`);
  const lessons: readonly LessonLink[] = JSON.parse(index?.content ?? '[]');
  return lessons.find((lesson) => lesson.slug === slug && lesson.url !== location.pathname);
}
