// on wpf
// deadlock bridging/task-completion-source
var closed = new TaskCompletionSource(); // <-
Show();
async void Show() => await closed.Task; // <-
