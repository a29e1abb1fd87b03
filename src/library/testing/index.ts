import type { NativeType } from '../declare';
import { labType } from './lab';
import { xunitTypes } from './xunit';

export const testingTypes: readonly NativeType[] = [...xunitTypes, labType];
