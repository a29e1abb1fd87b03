import course from 'virtual:await-lab/course';
import type { CourseOutline } from '../../workbench/progress/outline';
import { urlOf } from '../pages';

export const outline: CourseOutline = {
  id: course.id,
  chapters: course.chapters.map((chapter) => ({
    title: chapter.title,
    lessons: chapter.lessons.map((lesson) => ({
      id: lesson.id,
      title: lesson.title,
      url: urlOf(lesson),
      exercises: lesson.exercises.map(({ id, name, title }) => ({
        id,
        title,
        url: `${urlOf(lesson)}#exercise-${name}`,
      })),
    })),
  })),
};
