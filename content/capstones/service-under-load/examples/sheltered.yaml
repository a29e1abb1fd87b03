output: |
  Behind a bottleneck: 0 clashes
  With it removed: 2 clashes
