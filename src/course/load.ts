import type { Chapter, Course, Page } from './course';
import { CourseFolder } from './folder';
import { loadPage } from './load-page';
import { CourseError, type Problem } from './problem';
import { courseSchema } from './schemas';

export interface CourseReading {
  /** The parts that could be read; undefined if course.yaml or the home page could not. */
  readonly course: Course | undefined;
  readonly problems: readonly Problem[];
}

/** Loads a course folder, or throws a `CourseError` that lists every mistake in it. */
export function loadCourse(root: string): Course {
  const { course, problems } = readCourse(root);
  if (!course || problems.length > 0) throw new CourseError(root, problems);
  return course;
}

/** Reads as much of a course as it can, so that one mistake does not hide the others. */
export function readCourse(root: string): CourseReading {
  const folder = new CourseFolder(root);
  const { problems } = folder;
  const settings = folder.readSettings('course.yaml', "the course's format, id, title and chapters");
  const outline = settings?.parse(courseSchema);
  if (!settings || !outline) return { course: undefined, problems };

  const home = loadPage(folder, 'home', '');
  // An exercise's id leaves out the chapter, so a lesson's name has to be unique in the whole course.
  const taken = new Map([['home', 'the home page']]);
  const chapters = outline.chapters.map(({ id, title, lessons }, chapterIndex): Chapter => {
    if (outline.chapters.findIndex((other) => other.id === id) < chapterIndex) {
      settings.report(['chapters', chapterIndex, 'id'], `The chapter "${id}" is listed twice.`, 'Merge the two.');
    }
    const pages = lessons.flatMap((lesson, lessonIndex): Page | Page[] => {
      const setting = ['chapters', chapterIndex, 'lessons', lessonIndex];
      const slug = `${id}/${lesson}`;
      if (taken.has(lesson)) {
        const message = `The name "${lesson}" is already taken by ${taken.get(lesson)}.`;
        settings.report(setting, message, 'List each lesson once, under a name of its own.');
        return [];
      }
      taken.set(lesson, slug);
      if (folder.isFolder(slug)) return loadPage(folder, lesson, slug) ?? [];
      settings.report(setting, `There is no folder ${slug}.`, `Create ${slug}/index.mdx, or remove this lesson.`);
      return [];
    });
    return { id, title, lessons: pages };
  });
  reportUnlisted(folder, new Set(outline.chapters.flatMap(({ id, lessons }) => lessons.map((at) => `${id}/${at}`))));
  const { id, title, description } = outline;
  return { course: home && { id, title, description, home, chapters }, problems };
}

function reportUnlisted(folder: CourseFolder, listed: ReadonlySet<string>): void {
  for (const chapter of folder.list('')) {
    for (const lesson of folder.list(chapter)) {
      const path = `${chapter}/${lesson}/index.mdx`;
      if (listed.has(`${chapter}/${lesson}`) || !folder.isFile(path)) continue;
      const repair = `List "${lesson}" under the chapter "${chapter}" in course.yaml, or remove its folder.`;
      folder.report(path, 'This lesson is not part of the course.', repair);
    }
  }
}
