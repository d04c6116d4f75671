format: 1
title: Quiz
summary: Quick to grade, with half of its score for the program and half for an answer.
board: static2313

variables:
  own: {from: 1000, to: 9999}

scenarios:
  - {name: plain, for: 100ms, from: 20ms}
  - {name: veiled-run, for: 100ms, from: 20ms, hidden: true}

checks:
  - name: lit
    title: Segment a is dark
    lit: [1a]
  - name: sum
    title: The sum
    number: {question: What is the sum?, answer: 731942, within: 0.5}
