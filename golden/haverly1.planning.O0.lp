\ Production planning with travelling-salesman changeovers
\ plantc format: 2
\ plantc version: 0.1.0
\ plantc plant: d5505cc4632f07c7
\ plantc framework: planning
\ plantc level: 0
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
\ Bilinear: it has 3 quadratic rows. SCIP and Gurobi solve it; `--relax` gives a MILP
Maximize
 obj:
 - 6 flow(A,P,1)
 - 16 flow(B,P,1)
 - 10 flow(C,X,1)
 - 10 flow(C,Y,1)
 + 0 quality(P,sulfur,1)
 + 9 extra(X,1)
 + 15 extra(Y,1)
Subject To
 level_is(P,1): + level(P,1) - flow(A,P,1) - flow(B,P,1) = 0
 mixes(P,sulfur,1): + content(P,sulfur,1) - 3 flow(A,P,1) - flow(B,P,1) = 0
 sends(P,1): + flow(P,X,1) + flow(P,Y,1) - level(P,1) = 0
 sends_part(P,sulfur,1): + carried(P,X,sulfur,1) + carried(P,Y,sulfur,1) - content(P,sulfur,1) = 0
 quality_max(X,sulfur,1): - 0.5 flow(C,X,1) - 2.5 flow(P,X,1) + carried(P,X,sulfur,1) <= 0
 quality_max(Y,sulfur,1): + 0.5 flow(C,Y,1) - 1.5 flow(P,Y,1) + carried(P,Y,sulfur,1) <= 0
 balance(X,1): + flow(C,X,1) + flow(P,X,1) - extra(X,1) - stock(X,1) = 0
 balance(Y,1): + flow(C,Y,1) + flow(P,Y,1) - extra(Y,1) - stock(Y,1) = 0
 content_is(P,sulfur,1): - content(P,sulfur,1) + [ level(P,1) * quality(P,sulfur,1) ] = 0
 carries(P,X,sulfur,1): - carried(P,X,sulfur,1) + [ flow(P,X,1) * quality(P,sulfur,1) ] = 0
 carries(P,Y,sulfur,1): - carried(P,Y,sulfur,1) + [ flow(P,Y,1) * quality(P,sulfur,1) ] = 0
Bounds
 0 <= flow(A,P,1) <= 300
 0 <= flow(B,P,1) <= 300
 0 <= flow(C,X,1) <= 100
 0 <= flow(C,Y,1) <= 200
 0 <= flow(P,X,1) <= 100
 0 <= flow(P,Y,1) <= 200
 0 <= level(P,1) <= 600
 1 <= quality(P,sulfur,1) <= 3
 0 <= content(P,sulfur,1) <= 1800
 0 <= carried(P,X,sulfur,1) <= 300
 0 <= carried(P,Y,sulfur,1) <= 600
 0 <= extra(X,1) <= 100
 stock(X,1) = 0
 0 <= extra(Y,1) <= 200
 stock(Y,1) = 0
End
