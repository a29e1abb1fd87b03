// Starlight needs this file. The pages are no collection: `src/site/routes/CoursePage.astro` renders each from the course.
export const collections = {};
