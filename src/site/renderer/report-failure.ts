import type { MiddlewareHandler } from 'astro';
import { CourseError } from '../../course/problem';
import type { Failure } from './protocol';

export const failureStatus = 422;

/** Astro would log what a page throws, and answer with a page that does not name it. */
export const onRequest: MiddlewareHandler = async (_context, next) => {
  try {
    return await next();
  } catch (error) {
    const { message = String(error), hint = '' } = error as { message?: string; hint?: string };
    const failure: Failure = {
      cause: `${message}\n${hint}`.trim(),
      problems: error instanceof CourseError ? error.problems : undefined,
    };
    return Response.json(failure, { status: failureStatus });
  }
};
