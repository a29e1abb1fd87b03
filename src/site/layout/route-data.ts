import course from 'virtual:await-lab/course';
import { defineRouteMiddleware } from '@astrojs/starlight/route-data';
import { lessonsOf } from '../../workbench/progress/outline';
import { currentPage } from '../pages';
import { outline } from './outline';

export const onRequest = defineRouteMiddleware(({ locals }) => {
  const route = locals.starlightRoute;
  for (const link of route.sidebar.flatMap((entry) => (entry.type === 'group' ? entry.entries : []))) {
    if (link.type !== 'link') continue;
    const exercises = lessonsOf(outline).find(({ url }) => url === link.href)?.exercises ?? [];
    if (exercises.length > 0) link.attrs = { ...link.attrs, 'data-exercises': exercises.map(({ id }) => id).join(' ') };
  }

  if (currentPage(locals) !== course.home) return;
  route.hasSidebar = false;
  const title = route.head.find(({ tag }) => tag === 'title');
  // Starlight would say the course's title twice.
  if (title && course.home.title === course.title) title.content = course.title;
});
