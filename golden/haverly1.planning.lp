\ Production planning with travelling-salesman changeovers
\ plantc format: 2
\ plantc version: 0.1.0
\ plantc plant: d5505cc4632f07c7
\ plantc framework: planning
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
\ Bilinear: it has 6 quadratic rows. SCIP and Gurobi solve it; `--relax` gives a MILP
Maximize
 obj:
 - 6 flow(A,P,1)
 - 16 flow(B,P,1)
 - 10 flow(C,X,1)
 - 10 flow(C,Y,1)
 + 9 extra(X,1)
 + 15 extra(Y,1)
Subject To
 level_is(P,1): + level(P,1) - flow(A,P,1) - flow(B,P,1) = 0
 mixes(P,A,1): + content(P,A,1) - flow(A,P,1) = 0
 mixes(P,B,1): + content(P,B,1) - flow(B,P,1) = 0
 flow_parts(P,X,1): + carried(P,X,A,1) + carried(P,X,B,1) - flow(P,X,1) = 0
 flow_share(P,X,1): + drawn(P,X,1) - flow(P,X,1) = 0
 flow_parts(P,Y,1): + carried(P,Y,A,1) + carried(P,Y,B,1) - flow(P,Y,1) = 0
 flow_share(P,Y,1): + drawn(P,Y,1) - flow(P,Y,1) = 0
 shares(P,1): + share(P,X,1) + share(P,Y,1) = 1
 sends(P,1): + flow(P,X,1) + flow(P,Y,1) - level(P,1) = 0
 sends_part(P,A,1): + carried(P,X,A,1) + carried(P,Y,A,1) - content(P,A,1) = 0
 sends_part(P,B,1): + carried(P,X,B,1) + carried(P,Y,B,1) - content(P,B,1) = 0
 quality_max(X,sulfur,1): - 0.5 flow(C,X,1) - 2.5 flow(P,X,1) + 3 carried(P,X,A,1) + carried(P,X,B,1)
   <= 0
 quality_max(Y,sulfur,1): + 0.5 flow(C,Y,1) - 1.5 flow(P,Y,1) + 3 carried(P,Y,A,1) + carried(P,Y,B,1)
   <= 0
 balance(X,1): + flow(C,X,1) + flow(P,X,1) - extra(X,1) - stock(X,1) = 0
 balance(Y,1): + flow(C,Y,1) + flow(P,Y,1) - extra(Y,1) - stock(Y,1) = 0
 carries(P,X,A,1): - carried(P,X,A,1) + [ content(P,A,1) * share(P,X,1) ] = 0
 carries(P,X,B,1): - carried(P,X,B,1) + [ content(P,B,1) * share(P,X,1) ] = 0
 draws_share(P,X,1): - drawn(P,X,1) + [ level(P,1) * share(P,X,1) ] = 0
 carries(P,Y,A,1): - carried(P,Y,A,1) + [ content(P,A,1) * share(P,Y,1) ] = 0
 carries(P,Y,B,1): - carried(P,Y,B,1) + [ content(P,B,1) * share(P,Y,1) ] = 0
 draws_share(P,Y,1): - drawn(P,Y,1) + [ level(P,1) * share(P,Y,1) ] = 0
Bounds
 0 <= flow(A,P,1) <= 300
 0 <= flow(B,P,1) <= 300
 0 <= flow(C,X,1) <= 100
 0 <= flow(C,Y,1) <= 200
 0 <= flow(P,X,1) <= 100
 0 <= flow(P,Y,1) <= 200
 0 <= level(P,1) <= 600
 0 <= content(P,A,1) <= 300
 0 <= content(P,B,1) <= 300
 0 <= share(P,X,1) <= 1
 0 <= carried(P,X,A,1) <= 300
 0 <= carried(P,X,B,1) <= 300
 0 <= drawn(P,X,1) <= 600
 0 <= share(P,Y,1) <= 1
 0 <= carried(P,Y,A,1) <= 300
 0 <= carried(P,Y,B,1) <= 300
 0 <= drawn(P,Y,1) <= 600
 0 <= extra(X,1) <= 100
 stock(X,1) = 0
 0 <= extra(Y,1) <= 200
 stock(Y,1) = 0
End
