// expect: {"host":"wpf","outcomes":["completed","crashed"],"prints":["7"],"findings":["cross-thread-access","unhandled-exception"]}
// It works only if the task has finished by the time it is awaited.
using System.Windows.Controls;

var total = new TextBlock();
int value = await Task.Run(() => 7).ConfigureAwait(false);
total.Text = value.ToString();
Console.WriteLine(total.Text);
