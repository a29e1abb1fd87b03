// on wpf
// cross-thread-access contexts/synchronization-context
// unobserved-exception failure/fire-and-forget
var status = new System.Windows.Controls.TextBlock();
_ = Task.Delay(10).ContinueWith(_ => status.Text = "Done"); // <-
await Task.Delay(100);
