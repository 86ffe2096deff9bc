name: FF1
variables: 2
objectives:
  - 1 - exp(-((x1 - 1)^2 + (x2 + 1)^2))
  - 1 - exp(-((x1 + 1)^2 + (x2 - 1)^2))
lower: -1
upper: 1
source: Fonseca and Fleming, 1995; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 14
