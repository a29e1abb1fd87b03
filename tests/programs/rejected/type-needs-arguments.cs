List names = new List<string>();
