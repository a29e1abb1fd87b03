import { posix } from 'node:path';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Page } from '../../course/course';
import { CourseError } from '../../course/problem';
import { isPicture, pictureFile, pictureUrl } from '../pictures';
import { addressesOf } from './links-under-base';

const external = /^([a-z][a-z0-9+.-]*:|\/\/)/i;

/** A remark plugin that points a page's pictures, named from its own folder or the course's, to their place in the site. */
export function linkPictures({ source, isBorrowed = false }: Page): (tree: Root) => void {
  const urlOf = (target: string, line = 1): string => {
    if (external.test(target) || !isPicture(target)) return target;
    const path = posix.resolve('/', posix.dirname(source.path), target.replaceAll('%20', ' '));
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
