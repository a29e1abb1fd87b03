import type { z } from 'zod';
import { loadAssignments } from './assignments';
import { type Chapter, type Course, lessonsOf, type Page, type Route } from './course';
import { CourseFolder } from './folder';
import { loadPage } from './load-page';
import { nearest } from './nearest';
import { PageFinder } from './page-finder';
import { loadPrivateChecks } from './private-checks';
import { CourseError, type Problem } from './problem';
import { courseSchema, referenceFolder } from './schemas';
import type { Settings } from './settings';
import { loadWithheld } from './withheld';

export interface CourseReading {
  /** The parts that could be read; undefined if course.yaml or the home page could not. */
  readonly course: Course | undefined;
  readonly problems: readonly Problem[];
}

type Outline = z.output<typeof courseSchema>;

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
  const finder = new PageFinder(folder, settings);
  const chapters = loadChapters(outline, finder, settings);
  const reference = outline.reference.flatMap((id, index) => finder.load(referenceFolder, id, ['reference', index]));
  const lessons = lessonsOf({ chapters });
  const logo = checkLogo(outline, folder, settings);
  const isWhole = problems.length === 0;
  finder.reportUnlisted();
  const { id, title, description } = outline;
  // While a lesson cannot be read, each mention of it would be reported as well.
  const parts = {
    routes: isWhole ? loadRoutes(outline, lessons, settings) : [],
    assignments: isWhole ? loadAssignments(outline.assignments, lessons, settings) : [],
    withheld: isWhole ? loadWithheld(outline, lessons, settings) : [],
    privateChecks: isWhole ? loadPrivateChecks(folder, lessons) : {},
  };
  return { course: home && { id, title, description, logo, home, chapters, reference, ...parts }, problems };
}

function loadChapters({ chapters }: Outline, finder: PageFinder, settings: Settings): Chapter[] {
  return chapters.map(({ id, ...given }, index) => {
    const setting = ['chapters', index];
    if (chapters.findIndex((other) => other.id === id) < index) {
      settings.report([...setting, 'id'], `The chapter "${id}" is listed twice.`, 'Merge the two.');
    }
    const builtIn = given.title && given.lessons ? undefined : finder.builtInChapter(id);
    const [title, lessons] = [given.title ?? builtIn?.title, given.lessons ?? builtIn?.lessons];
    if (!title || !lessons) {
      const missing = title ? 'lessons' : 'title';
      const repair = `Add it. Only a built-in chapter (${finder.builtInChapterIds().join(', ')}) can leave it out.`;
      settings.report(setting, `The setting "${missing}" of item ${index + 1} of "chapters" is missing.`, repair);
    }
    const pages = (lessons ?? []).flatMap((lesson, place) => finder.load(id, lesson, [...setting, 'lessons', place]));
    return { id, title: title ?? id, lessons: pages };
  });
}

function loadRoutes({ routes }: Outline, lessons: readonly Page[], settings: Settings): Route[] {
  const ids = lessons.map(({ id }) => id);
  for (const [index, route] of routes.entries()) {
    for (const [place, lesson] of route.lessons.entries()) {
      if (ids.includes(lesson)) continue;
      const repair = `${nearest(lesson, ids)}A route lists lessons that stand under "chapters".`;
      settings.report(['routes', index, 'lessons', place], `The course has no lesson "${lesson}".`, repair);
    }
  }
  return routes;
}

function checkLogo({ logo }: Outline, folder: CourseFolder, settings: Settings): string | undefined {
  if (logo === undefined || folder.isFile(logo)) return logo;
  settings.report(['logo'], `There is no file ${logo}.`, 'Put the picture beside course.yaml, or remove this setting.');
  return undefined;
}
