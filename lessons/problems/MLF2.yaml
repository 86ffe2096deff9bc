name: MLF2
variables: 2
objectives:
  - ((x1^2 + x2 - 11)^2 + (x1 + x2^2 - 7)^2)/200 - 5
  - ((4*x1^2 + 2*x2 - 11)^2 + (2*x1 + 4*x2^2 - 7)^2)/200 - 5
lower: -100
upper: 100
source: Molyneaux, Favrat and Leyland, 2001; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Published as a maximisation; negated here.
paperIterations: 5
