output: |
  No longer waiting
  A label comes out
