var adults = new[] { 10, 20 }.Where(async age => await Task.FromResult(age > 18));
