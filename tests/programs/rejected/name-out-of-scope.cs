try { var reply = await Task.FromResult("r"); } catch (Exception) { }
Console.WriteLine(reply);
