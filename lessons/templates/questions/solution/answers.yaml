rms: 3.54
rate: ${hz}
why: It drags ions to one side
