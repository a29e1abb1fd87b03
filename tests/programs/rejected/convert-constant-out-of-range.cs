byte level = 300;
