try { File.ReadAllText("missing.txt"); }
catch (FileNotFoundException e) { Console.WriteLine($"{e.Message.StartsWith("Could not find file '")} {Path.GetFileName(e.FileName)}"); }
try { await File.ReadAllTextAsync("missing.txt"); } catch (IOException e) { Console.WriteLine(e.GetType().Name); }
try { await File.WriteAllTextAsync("no/such/folder.txt", ""); } catch (IOException e) { Console.WriteLine(e.GetType().Name); }
try { await File.ReadAllTextAsync("missing.txt", new CancellationToken(true)); } catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name); }
try { File.ReadAllText(""); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
