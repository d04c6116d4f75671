format: 1
title: Multiplexed glass on its own board
summary: Drive two digits and a symbol through three commons, on a board that the lesson describes.
board: board.yaml
probe: 1b

scenarios:
  - {name: steady, for: 3s, from: 500ms, stretch: 500ms}
  - {name: other-parts, hidden: true, for: 2s, from: 500ms, stretch: 500ms, parts: {resistors: 1%, pullUp: 20k}}

checks:
  - {name: reading, title: Reads 42, display: "42", weight: 2}
  - {name: symbol, title: The drop is lit too, lit: [1b, 1c, 1f, 1g, 2a, 2b, 2d, 2e, 2g, drop]}
  - {name: contrast, title: Lit segments are fully dark, contrast: {onAbove: v90}, needs: [reading]}
  - {name: ghosting, title: No ghosting, ghosting: {offBelow: v10}, needs: [reading]}
  - {name: dc, title: DC within 50 mV, dc: {within: 50mV}, needs: [reading], weight: 2}
  - {name: frame-rate, title: 30 to 200 frames a second, frameRate: {from: 30Hz, to: 200Hz}, needs: [reading]}

hints:
  - Only one common is an output at a time. The others must be inputs with their `PORTD` bits at 0.
  - Give each common two steps. In the second, the common is high and every line is turned over.

# Each folder of wrong/, and the check that must catch it.
wrong:
  one-polarity: dc
  pull-ups-left-on: dc
