import course from 'virtual:await-lab/course';
import type { StarlightConfig } from '@astrojs/starlight/types';
import { pagesOf } from '../../course/course';
import { strings } from '../../workbench/strings';

const mostOpenPages = 20;

/** Starlight's settings, completed with the course's own. */
export function withCourse(settings: StarlightConfig): StarlightConfig {
  const reference = course.reference.length > 0 ? [{ title: strings.reference, lessons: course.reference }] : [];
  return {
    ...settings,
    title: { en: course.title },
    description: course.description,
    sidebar: [...course.chapters, ...reference].map(({ title, lessons }) => ({
      label: title,
      translations: {},
      // Starlight opens the chapter of the page that is being read.
      collapsed: pagesOf(course).length > mostOpenPages,
      items: lessons.map(({ title, slug }) => ({ label: title, link: `/${slug}/`, translations: {}, attrs: {} })),
    })),
  };
}
