import course from 'virtual:await-lab/course';
import { defineRouteMiddleware } from '@astrojs/starlight/route-data';
import { currentPage } from '../pages';

export const onRequest = defineRouteMiddleware(({ locals }) => {
  if (currentPage(locals) !== course.home) return;
  const route = locals.starlightRoute;
  route.hasSidebar = false;
  const title = route.head.find(({ tag }) => tag === 'title');
  // Starlight would say the course's title twice.
  if (title && course.home.title === course.title) title.content = course.title;
});
