name: MLF1
variables: 1
objectives:
  - (1 + x1/20)*sin(x1)
  - (1 + x1/20)*cos(x1)
lower: -10
upper: 13
source: Molyneaux, Favrat and Leyland, 2001; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 1
