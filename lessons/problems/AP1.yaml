name: AP1
variables: 2
objectives:
  - ((x1 - 1)^4 + 2*(x2 - 2)^4)/4
  - exp((x1 + x2)/2) + x1^2 + x2^2
  - (exp(-x1) + 2*exp(-x2))/6
lower: -10
upper: 10
source: Ansary and Panda, 2015; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Published forms differ; this one has the objectives of GIR1.
paperIterations: 2
