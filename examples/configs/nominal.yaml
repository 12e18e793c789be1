# Plans on the means alone, to show what ignoring uncertainty costs.
solver: nominal
timeLimit: 10s
