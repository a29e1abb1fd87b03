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
  return lessons.find((lesson) => slug.endsWith(`/${lesson.id}`) && lesson.url !== location.pathname);
}
