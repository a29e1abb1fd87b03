// deadlock long-running/pipelines
using System.Threading.Channels;
var orders = Channel.CreateBounded<int>(2);
for (int order = 0; order < 3; order++) await orders.Writer.WriteAsync(order); // <-
