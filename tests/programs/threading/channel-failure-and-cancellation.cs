using System.Threading.Channels;
var channel = Channel.CreateUnbounded<int>();
try { await channel.Reader.ReadAsync(new CancellationTokenSource(10).Token); } catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name); }
channel.Writer.TryWrite(1);
channel.Writer.Complete(new IOException("producer failed"));
try { await foreach (int n in channel.Reader.ReadAllAsync()) Console.WriteLine(n); } catch (IOException e) { Console.WriteLine(e.Message); }
try { await channel.Writer.WriteAsync(2); } catch (ChannelClosedException e) { Console.WriteLine(e.InnerException!.Message); }
try { channel.Writer.Complete(); } catch (InvalidOperationException e) { Console.WriteLine(e.GetType().Name); }
Console.WriteLine(channel.Reader.Completion.Status);
