name: MOP5
variables: 2
objectives:
  - (x1^2 + x2^2)/2 + sin(x1^2 + x2^2)
  - (3*x1 - 2*x2 + 4)^2/8 + (x1 - x2 + 1)^2/27 + 15
  - 1/(x1^2 + x2^2 + 1) - 1.1*exp(-(x1^2 + x2^2))
lower: -30
upper: 30
source: Viennet et al., 1996; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 1
