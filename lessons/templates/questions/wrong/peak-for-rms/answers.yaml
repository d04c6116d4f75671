rms: 5
