kind: code
title: Count both
file: Counter.cs
hosts: [console, wpf]
expects: a class Counter with a method Add
allow: [ui-freeze]
task: Make `Add` safe on two threads.
