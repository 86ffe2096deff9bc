name: Toi8
variables: 3
objectives:
  - (2*x1 - 1)^2
  - 2*(2*x1 - x2)^2
  - 3*(2*x2 - x3)^2
lower: -100
upper: 100
source: Toint, 1983; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Yahaya et al. give the box for two of the three variables; it is used here for all three.
paperIterations: 3
