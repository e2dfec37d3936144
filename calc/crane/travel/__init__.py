"""The travel mechanism: two geared brake motors, each on the axle of one driven wheel."""

VOCABULARY = "travel"
