import type { NativeType } from '../declare';
import { hostContextTypes } from './contexts';
import { controlTypes } from './controls';
import { dispatcherTypes } from './dispatcher';

export const hostsTypes: readonly NativeType[] = [...hostContextTypes, ...dispatcherTypes, ...controlTypes];
