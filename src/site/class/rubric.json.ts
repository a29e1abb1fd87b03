import course from 'virtual:await-lab/course';
import { rubricOf } from '../../course/gradebook/rubric';

/** What the class page grades by. The site's copy of the course has no private checks. */
export function GET(): Response {
  return Response.json(rubricOf(course));
}
