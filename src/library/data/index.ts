import type { NativeType } from '../declare';
import { dbContextTypes } from './db-context';
import { optionTypes } from './options';
import { queryingTypes } from './queries';

export const dataTypes: readonly NativeType[] = [...dbContextTypes, ...queryingTypes, ...optionTypes];
