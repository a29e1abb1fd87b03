import type { NativeType } from '../declare';
import { labType } from './lab';
import { factsSeam, testRunnerTypes } from './test-runner';
import { xunitTypes } from './xunit';

export const testingTypes: readonly NativeType[] = [...xunitTypes, labType, factsSeam, ...testRunnerTypes];
