name: Toi4
variables: 4
objectives:
  - x1^2 + x2^2 + 1
  - ((x1 - x2)^2 + (x3 - x4)^2)/2 + 1
lower: -2
upper: 5
source: Toint, 1983; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 4
