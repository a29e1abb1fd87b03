// on wpf
// deadlock bridging/nested-message-loops
var frame = new System.Windows.Threading.DispatcherFrame();
System.Windows.Threading.Dispatcher.PushFrame(frame); // <-
