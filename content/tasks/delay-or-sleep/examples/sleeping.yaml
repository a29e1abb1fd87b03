output: 4 of 6 were read on time
