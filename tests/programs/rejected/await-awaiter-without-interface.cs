await new Signal();
class Signal { public Signal GetAwaiter() => this; public bool IsCompleted => true; public void GetResult() { } }
