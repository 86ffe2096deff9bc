name: DGO2
variables: 1
objectives:
  - x1^2
  - 9 - sqrt(81 - x1^2)
lower: -9
upper: 9
source: Dumitrescu, Grosan and Oltean, 2000; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Yahaya et al. print the box -10 to 13, which leaves the domain of the square root, so it is -9 to 9 here.
paperIterations: 3
