format: 1
quote: 0.8
warmUp: 0s
memory: 512
instances: [../instance.json, ../skewed/instance.json]
solvers: [bnb]
