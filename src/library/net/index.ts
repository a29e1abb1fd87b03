import type { NativeType } from '../declare';
import { contentTypes } from './content';
import { handlerTypes } from './handlers';
import { headerTypes } from './headers';
import { httpClientType } from './http-client';
import { messageTypes } from './messages';
import { statusCodeType } from './status-codes';
import { uriTypes } from './uri';
import { webTextTypes } from './web-text';

export const netTypes: readonly NativeType[] = [
  ...webTextTypes,
  ...uriTypes,
  statusCodeType,
  ...headerTypes,
  ...contentTypes,
  ...messageTypes,
  ...handlerTypes,
  httpClientType,
];
