name: SP1
variables: 2
objectives:
  - (x1 - 1)^2 + (x1 - x2)^2
  - (x2 - 3)^2 + (x1 - x2)^2
lower: -100
upper: 100
source: Sefrioui and Périaux, 2000; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 6
