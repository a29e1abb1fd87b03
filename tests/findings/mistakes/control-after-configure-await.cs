// on wpf
// cross-thread-access contexts/configure-await
// unhandled-exception contexts/synchronization-context
var status = new System.Windows.Controls.TextBlock();
await Task.Delay(10).ConfigureAwait(false); // <-
await Task.Delay(10);
status.Text = "Done"; // <-
