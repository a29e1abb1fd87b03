import type { Root } from 'mdast';
import type { MdxjsEsm } from 'mdast-util-mdxjs-esm';
import { componentNames } from '../../course/course';

/** A remark plugin that lets an MDX page use the course's components without importing them. */
export function importComponents(): (tree: Root, file: { readonly extname?: string }) => void {
  return (tree, file) => {
    if (file.extname === '.mdx') tree.children.unshift(...componentNames.map(importOf));
  };
}

function importOf(name: string): MdxjsEsm {
  return {
    type: 'mdxjsEsm',
    value: '',
    data: {
      estree: {
        type: 'Program',
        sourceType: 'module',
        body: [
          {
            type: 'ImportDeclaration',
            specifiers: [{ type: 'ImportDefaultSpecifier', local: { type: 'Identifier', name } }],
            source: { type: 'Literal', value: `/src/site/components/${name}.astro` },
            attributes: [],
          },
        ],
      },
    },
  };
}
