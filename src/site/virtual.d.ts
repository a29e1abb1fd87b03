/// <reference types="astro/client" />
/// <reference types="@astrojs/starlight/locals" />

declare module 'virtual:await-lab/course' {
  const course: import('../course/course').Course;
  export default course;
  /** Each page's slug, by the path of its MDX from the project's root. */
  export const pageFiles: Readonly<Record<string, string>>;
  export const logoUrl: string | undefined;
}
