output: 6 of 6 were read on time
