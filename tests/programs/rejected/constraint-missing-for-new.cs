T Make<T>() => new T();
Make<int>();
