output: |
  Tasks  Await        Sleep
      1  under 0.3 s  under 0.3 s
     20  under 0.3 s  0.3 to 1 s
    100  under 0.3 s  1 to 5 s
   1000  under 0.3 s  over 5 s
findings: [pool-starvation]
