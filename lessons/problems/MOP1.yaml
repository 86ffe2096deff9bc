name: MOP1
variables: 1
objectives:
  - x1^2
  - (x1 - 2)^2
lower: -100000
upper: 100000
source: Schaffer, 1985; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 4
