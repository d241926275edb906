Optimal - objective value 120.00000000
      0 heat(P1.1.1,1,P2.1.1,1)                   120                      -2
      1 heat(P1.1.1,1,P2.1.1,2)                     0                       0
      2 heat(P1.1.1,2,P2.1.1,1)                     0                       0
      3 constant(objective)                         1                     360
      4 start(P1.1)                                 0                       0
      5 start(P2.1)                               0.5                       0
      6 cut(P1.1.1,1)                      0.83333333                       0
      7 cut(P2.1.1,1)                      0.83333333                       0
      8 match(P1.1.1,1,P2.1.1,1)                    1                       0
      9 temperature(P1.1.1,1)                      90                       0
     10 temperature(P2.1.1,1)                      80                       0
     11 match(P1.1.1,1,P2.1.1,2)                    0                    -160
     12 match(P1.1.1,2,P2.1.1,1)                    0                     -80
