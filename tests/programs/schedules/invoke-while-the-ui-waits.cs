// expect: {"host":"wpf","outcomes":["deadlock"]}
using System.Windows.Controls;

var status = new TextBlock();
Task.Run(() => status.Dispatcher.Invoke(() => { status.Text = "done"; })).Wait();
