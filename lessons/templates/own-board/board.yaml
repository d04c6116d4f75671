description: Two digits and two symbols at 1/3 duty and 1/2 bias.
mcu: atmega48
clock: 8MHz
vcc: 3V
resistors:
  # A common that the chip lets go of rests at half the supply.
  - {pins: [PD0, PD1, PD2], toVcc: 47k, toGnd: 47k, adjustable: bias}
glass:
  v10: 1.4V
  v90: 1.95V
  capacitance: 100pF
  digits: ["1", "2"]
  artwork: glass.svg
  segments: # [common, segment line]
    1a: [PD0, PC0]
    1b: [PD1, PC0]
    1c: [PD2, PC0]
    1d: [PD0, PC1]
    1e: [PD1, PC1]
    1f: [PD2, PC1]
    1g: [PD0, PC2]
    1dp: [PD1, PC2]
    drop: [PD2, PC2]
    2a: [PD0, PC3]
    2b: [PD1, PC3]
    2c: [PD2, PC3]
    2d: [PD0, PC4]
    2e: [PD1, PC4]
    2f: [PD2, PC4]
    2g: [PD0, PC5]
    2dp: [PD1, PC5]
    sun: [PD2, PC5]
