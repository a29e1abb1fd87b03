using (var names = new List<string>()) { }
