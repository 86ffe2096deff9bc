name: MOP7
variables: 2
objectives:
  - (x1 - 2)^2/2 + (x2 + 1)^2/13 + 3
  - (x1 + x2 - 3)^2/36 + (x2 - x1 + 2)^2/8 - 17
  - (x1 + 2*x2 - 1)^2/175 + (2*x2 - x1)^2/17 - 13
lower: -400
upper: 400
source: Viennet et al., 1996; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 6
