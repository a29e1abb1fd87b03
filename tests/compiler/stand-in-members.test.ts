import { expect, test } from 'vitest';
import { diagnose } from '../engine';

const codesIn = (usings, base, statement) =>
  diagnose([{ name: 'a.cs', text: `using ${usings}; class Mine : ${base} { void Go() { ${statement} } }` }]).map(
    ({ code }) => code,
  );

test.each([
  ['System.Windows', 'Window', 'Reprot = 1;', 'CS0103'],
  ['System.Windows', 'Window', 'LoadTotl();', 'CS0103'],
  ['System.Windows', 'Window', 'this.Titel = "";', 'CS1061'],
  ['System.Windows', 'Window', 'this.Shwo();', 'CS1061'],
  ['System.Windows', 'Window', 'Clipboard.Clear();', 'AL0001'],
  ['System.Windows', 'Window', 'DragMove();', 'AL0001'],
  ['System.Windows', 'Window', 'this.SnapsToDevicePixels = true;', 'AL0001'],
  ['System.Windows.Forms', 'Form', 'totl = 1;', 'CS0103'],
  ['System.Windows.Forms', 'Form', 'CenterToScreen();', 'AL0001'],
  ['UnityEngine', 'MonoBehaviour', 'useGUILayout = false;', 'AL0001'],
])('with %s, in a %s, `%s` gives %s', (usings, base, statement, code) => {
  expect(codesIn(usings, base, statement)).toEqual([code]);
});
