// on wpf
var status = new System.Windows.Controls.TextBlock();
int reports = 0;
IProgress<int> progress = new Progress<int>(percent => { reports++; status.Text = $"{percent}"; });
await Task.Run(() => { for (int i = 0; i < 3; i++) { Thread.Sleep(300); progress.Report(i); } });
