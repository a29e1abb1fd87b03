import type { NativeType } from '../declare';
import { uiBaseTypes } from './base-types';
import { hostContextTypes } from './contexts';
import { formsControlTypes } from './forms/control';
import { formsControlsTypes } from './forms/controls';
import { formTypes } from './forms/form';
import { gameSeam } from './seams/game';
import { serverSeam } from './seams/server';
import { uiSeam } from './seams/ui';
import { simulateTypes } from './simulate';
import { unityObjectTypes } from './unity/objects';
import { unityScriptTypes } from './unity/scripts';
import { controllerTypes } from './web/controllers';
import { httpContextTypes } from './web/http-context';
import { widgetTypes } from './widget';
import { controlTypes } from './wpf/controls';
import { dispatcherTypes } from './wpf/dispatcher';
import { elementTypes } from './wpf/elements';
import { windowTypes } from './wpf/windows';

/** Written wholly in C#, on top of the seams, so that the oracle can compile them for real .NET too. */
export const portableHostTypes: readonly NativeType[] = [
  ...widgetTypes,
  ...simulateTypes,
  ...dispatcherTypes,
  ...elementTypes,
  ...controlTypes,
  ...windowTypes,
  ...formsControlTypes,
  ...formsControlsTypes,
  ...formTypes,
  ...unityObjectTypes,
  ...unityScriptTypes,
  ...httpContextTypes,
  ...controllerTypes,
];

export const hostsTypes: readonly NativeType[] = [
  ...uiBaseTypes,
  ...hostContextTypes,
  uiSeam,
  gameSeam,
  serverSeam,
  ...portableHostTypes,
];
