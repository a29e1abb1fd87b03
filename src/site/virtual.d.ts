/// <reference types="astro/client" />
/// <reference types="@astrojs/starlight/locals" />

declare module 'virtual:await-lab/course' {
  const course: import('../course/course').Course;
  export default course;
}
