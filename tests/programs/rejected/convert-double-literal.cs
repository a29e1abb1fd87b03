float ratio = 0.5;
decimal price = 9.99;
