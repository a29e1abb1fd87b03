import type { Library } from '../compiler/symbols/library-type';
import { createRealNames } from './real-names';

/** Every type that C# code can see. */
export function createLibrary(): Library {
  return {
    types: [],
    realNames: createRealNames(),
  };
}
