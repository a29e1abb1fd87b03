import { realpathSync } from 'node:fs';
import { builtInCourse } from './built-in';
import type { Page } from './course';
import { CourseFolder } from './folder';
import { loadPage } from './load-page';
import { nearest } from './nearest';
import { courseSchema, referenceFolder } from './schemas';
import type { SettingPath, Settings } from './settings';

interface BuiltInChapter {
  readonly id: string;
  readonly title?: string;
  readonly lessons?: readonly string[];
}

/** Finds each page that course.yaml lists: in the course's own folder, or else in the built-in course. */
export class PageFinder {
  private readonly builtIn = new CourseFolder(builtInCourse());
  private readonly builtInChapters: readonly BuiltInChapter[];
  /** The folder of each built-in page, by its name. */
  private readonly borrowable = new Map<string, string>();
  /** An exercise's id leaves out the chapter, so a lesson's name has to be unique in the whole course. */
  private readonly taken = new Map([['home', 'the home page']]);

  constructor(
    private readonly folder: CourseFolder,
    private readonly settings: Settings,
  ) {
    const isBuiltIn = realpathSync(folder.root) === realpathSync(this.builtIn.root);
    const outline = isBuiltIn ? undefined : this.builtIn.readSettings('course.yaml', '')?.parse(courseSchema);
    this.builtInChapters = outline?.chapters ?? [];
    for (const { id, lessons = [] } of [
      ...this.builtInChapters,
      { id: referenceFolder, lessons: outline?.reference },
    ]) {
      for (const lesson of lessons) this.borrowable.set(lesson, `${id}/${lesson}`);
    }
  }

  builtInChapter(id: string): BuiltInChapter | undefined {
    return this.builtInChapters.find((chapter) => chapter.id === id);
  }

  builtInChapterIds(): string[] {
    return this.builtInChapters.map(({ id }) => id);
  }

  /** The page, or none after reporting why not. */
  load(chapter: string, id: string, setting: SettingPath): Page[] {
    const { folder, settings } = this;
    const slug = `${chapter}/${id}`;
    if (this.taken.has(id)) {
      const message = `The name "${id}" is already taken by ${this.taken.get(id)}.`;
      settings.report(setting, message, 'List each lesson once, under a name of its own.');
      return [];
    }
    this.taken.set(id, slug);
    const isOwn = folder.isFolder(slug);
    const at = isOwn ? slug : this.borrowable.get(id);
    if (at === undefined) {
      const repair = `${nearest(id, [...folder.list(chapter), ...this.borrowable.keys()])}Create ${slug}/index.mdx, or remove this lesson.`;
      settings.report(setting, `There is no folder ${slug}, and no built-in lesson has that name.`, repair);
      return [];
    }
    const page = loadPage(isOwn ? folder : this.builtIn, id, at);
    return page ? [{ ...page, slug, isBorrowed: !isOwn }] : [];
  }

  reportUnlisted(): void {
    const { folder } = this;
    for (const chapter of folder.list('')) {
      for (const lesson of folder.list(chapter)) {
        const path = `${chapter}/${lesson}/index.mdx`;
        if (this.taken.get(lesson) === `${chapter}/${lesson}` || !folder.isFile(path)) continue;
        const list = chapter === referenceFolder ? `"${chapter}"` : `the chapter "${chapter}"`;
        const repair = `List "${lesson}" under ${list} in course.yaml, or remove its folder.`;
        folder.report(path, 'This lesson is not part of the course.', repair);
      }
    }
  }
}
