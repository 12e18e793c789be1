# Timefold's local search, then bnb as a Timefold phase. Without the option, the phases are the built-in ones.
solver: timefold-bnb
timeLimit: 1m
options:
  solverConfig: ../timefold/solverConfig.xml
