import { posix } from 'node:path';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Page } from '../../course/course';
import { isExternal, isPicture, pathOfTarget } from '../../course/link-targets';
import { CourseError } from '../../course/problem';
import { pictureFile, pictureUrl } from '../pictures';
import { addressesOf } from './links-under-base';

/** A remark plugin that points a page's pictures, named from its own folder or the course's, to their place in the site. */
export function linkPictures({ source, isBorrowed = false }: Page): (tree: Root) => void {
  const urlOf = (target: string, line = 1): string => {
    if (isExternal(target) || !isPicture(target)) return target;
    const path = posix.resolve('/', posix.dirname(source.path), pathOfTarget(target));
    if (pictureFile(isBorrowed, path)) return pictureUrl(isBorrowed, path);
    const repair = 'Put it beside the page, and write its name in the same letter case.';
    throw new CourseError('', [{ path: source.path, line, message: `There is no picture ${target}.`, repair }]);
  };
  return (tree) => {
    visit(tree, (node) => {
      const line = node.position?.start.line;
      if ('url' in node) node.url = urlOf(node.url, line);
      for (const attribute of addressesOf(node)) attribute.value = urlOf(attribute.value, line);
    });
  };
}
