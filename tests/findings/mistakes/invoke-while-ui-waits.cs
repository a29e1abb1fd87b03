// on wpf
// deadlock contexts/result-deadlock
var status = new System.Windows.Controls.TextBlock();
var work = Task.Run(() => status.Dispatcher.Invoke(() => status.Text = "Done")); // <-
work.Wait(); // <-
