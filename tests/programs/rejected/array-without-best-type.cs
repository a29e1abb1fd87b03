var mixed = new[] { 1, "two" };
