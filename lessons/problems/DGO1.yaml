name: DGO1
variables: 1
objectives:
  - sin(x1)
  - sin(x1 + 0.7)
lower: -10
upper: 13
source: Dumitrescu, Grosan and Oltean, 2000; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 2
