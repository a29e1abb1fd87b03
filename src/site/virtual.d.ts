/// <reference types="astro/client" />
/// <reference types="@astrojs/starlight/locals" />

declare namespace App {
  interface Locals {
    page?: import('../course/course').Page;
  }
}

declare module 'virtual:await-lab/course' {
  const course: import('../course/course').Course;
  export default course;
  export const folder: string;
}

declare module 'starlight-markdown/*' {
  interface Options {
    absolutePathToLang(): string | undefined;
    useTranslations(): App.Locals['t'];
  }
  type Plugin = () => (tree: unknown) => void;
  export default function rehypeAutolinkHeadings(options: Options): Plugin;
  export function remarkAsides(options: Options): Plugin;
  export const remarkDirectivesRestoration: Plugin;
}
