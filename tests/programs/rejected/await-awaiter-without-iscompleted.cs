await new Signal();
class Signal { public Signal GetAwaiter() => this; public void GetResult() { } }
