int result;
try { result = await Task.FromResult(1); } catch (Exception) { }
Console.WriteLine(result);
