format: 1
id: test-course
title: Test course
description: A small course that the browser tests can rely on while the real lessons change.
chapters:
  - id: basics
    title: Basics
    lessons: [reading, practice]
