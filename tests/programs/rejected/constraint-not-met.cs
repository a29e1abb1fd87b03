T Copy<T>(T value) where T : class => value;
T Make<T>() where T : new() => new T();
void Close<T>(T value) where T : IDisposable => value.Dispose();
Copy(1);
Make<string>();
Close("text");
