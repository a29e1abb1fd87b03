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

  const isHome = currentPage(locals) === course.home;
  if (isHome) route.hasSidebar = false;
  const title = route.head.find(({ tag }) => tag === 'title');
  if (!title) return;
  // Starlight would say the course's title twice, and writes a title into the page as HTML.
  const text = isHome && course.home.title === course.title ? course.title : (title.content ?? '');
  title.content = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
});
