import { defineType, type NativeType } from '../declare';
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

/** Project templates import these whether or not they are used. A namespace exists once it has a type. */
const emptyNamespaces = [
  ...['Data', 'Documents', 'Media.Imaging', 'Navigation', 'Shapes'].map((name) => `System.Windows.${name}`),
  ...['System.Web.UI.WebControls', 'UnityEngine.UI'],
].map((namespace) => defineType(namespace, 'internal static class Nothing', ''));

/** Written wholly in C#, on top of the seams, so that the oracle can compile them for real .NET too. */
export const portableHostTypes: readonly NativeType[] = [
  ...emptyNamespaces,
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
