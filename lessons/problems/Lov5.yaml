name: Lov5
variables: 3
objectives:
  - -(x1 + sqrt(2*pi/0.35)*exp(-(x1^2 + (x2 - 0.15)^2 + 1.01*x3^2 + 0.06*x1*(x2 - 0.15) - 0.022*x1*x3 - 0.14*(x2 - 0.15)*x3)/0.35^2) + sqrt(2*pi/3)*exp(-(x1^2 + (x2 + 1.1)^2 + 1.01*(x3/2)^2 + 0.06*x1*(x2 + 1.1) - 0.022*x1*(x3/2) - 0.14*(x2 + 1.1)*(x3/2))/3^2))/sqrt(2)
  - (x1 - (sqrt(2*pi/0.35)*exp(-(x1^2 + (x2 - 0.15)^2 + 1.01*x3^2 + 0.06*x1*(x2 - 0.15) - 0.022*x1*x3 - 0.14*(x2 - 0.15)*x3)/0.35^2) + sqrt(2*pi/3)*exp(-(x1^2 + (x2 + 1.1)^2 + 1.01*(x3/2)^2 + 0.06*x1*(x2 + 1.1) - 0.022*x1*(x3/2) - 0.14*(x2 + 1.1)*(x3/2))/3^2)))/sqrt(2)
lower: -2
upper: 2
source: Lovison, 2011; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Published as a maximisation; negated here.
paperIterations: 2
