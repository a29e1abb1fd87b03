using System;
using System.Threading.Tasks;

await Task.Run(() => throw new InvalidOperationException("no stock"));
