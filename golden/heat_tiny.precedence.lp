\ General precedence
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 75354d649a5d7774
\ plantc framework: precedence
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
\ Ranks: the model has the first rank alone; for the next, write `minimize makespan` and hold this one with `require utility <= BEST`
Minimize
 obj:
 - 2 heat(P1.1.1,1,P2.1.1,1)
 - 2 heat(P1.1.1,1,P2.1.1,2)
 - 2 heat(P1.1.1,2,P2.1.1,1)
 + 360 constant(objective)
Subject To
 in_time(P1.1): + start(P1.1) <= 1.1666666666666667
 in_time(P2.1): + start(P2.1) <= 1.1666666666666667
 cut_order(P1.1.1,1): + cut(P1.1.1,1) - start(P1.1) >= 0.5
 cut_order(P1.1.1,2): + start(P1.1) - cut(P1.1.1,1) >= -1.1666666666666667
 cut_order(P2.1.1,1): + cut(P2.1.1,1) - start(P2.1) >= 0
 cut_order(P2.1.1,2): + start(P2.1) - cut(P2.1.1,1) >= -0.3333333333333333
 heat_limit(P1.1.1,1,P2.1.1,1): + heat(P1.1.1,1,P2.1.1,1) - 120 match(P1.1.1,1,P2.1.1,1) <= 0
 matched(P1.1.1,1,P2.1.1,1,1): + start(P1.1) - start(P2.1) + 1.6666666666666667 match(P1.1.1,1,P2.1.1,1)
   <= 1.1666666666666667
 matched(P1.1.1,1,P2.1.1,1,2): - start(P1.1) + start(P2.1) + 0.6666666666666667 match(P1.1.1,1,P2.1.1,1)
   <= 1.1666666666666667
 matched(P1.1.1,1,P2.1.1,1,3): + cut(P1.1.1,1) - cut(P2.1.1,1) + 2.3333333333333335 match(P1.1.1,1,P2.1.1,1)
   <= 2.3333333333333335
 matched(P1.1.1,1,P2.1.1,1,4): - cut(P1.1.1,1) + cut(P2.1.1,1) + match(P1.1.1,1,P2.1.1,1) <= 1
 matched(P1.1.1,1,P2.1.1,1,5): - temperature(P1.1.1,1) + temperature(P2.1.1,1) + 60 match(P1.1.1,1,P2.1.1,1)
   <= 50
 heat_limit(P1.1.1,1,P2.1.1,2): + heat(P1.1.1,1,P2.1.1,2) - 80 match(P1.1.1,1,P2.1.1,2) <= 0
 matched(P1.1.1,1,P2.1.1,2,1): + start(P1.1) - cut(P2.1.1,1) + 1.6666666666666667 match(P1.1.1,1,P2.1.1,2)
   <= 1.1666666666666667
 matched(P1.1.1,1,P2.1.1,2,2): - start(P1.1) + cut(P2.1.1,1) + match(P1.1.1,1,P2.1.1,2) <= 1.5
 matched(P1.1.1,1,P2.1.1,2,3): - start(P2.1) + cut(P1.1.1,1) + 2 match(P1.1.1,1,P2.1.1,2) <= 2.3333333333333335
 matched(P1.1.1,1,P2.1.1,2,4): + start(P2.1) - cut(P1.1.1,1) + match(P1.1.1,1,P2.1.1,2) <= 0.6666666666666667
 matched(P1.1.1,1,P2.1.1,2,5): - temperature(P1.1.1,1) + 60 match(P1.1.1,1,P2.1.1,2) <= -50
 heat_limit(P1.1.1,2,P2.1.1,1): + heat(P1.1.1,2,P2.1.1,1) - 40 match(P1.1.1,2,P2.1.1,1) <= 0
 matched(P1.1.1,2,P2.1.1,1,1): - start(P2.1) + cut(P1.1.1,1) + 2.3333333333333335 match(P1.1.1,2,P2.1.1,1)
   <= 2.3333333333333335
 matched(P1.1.1,2,P2.1.1,1,2): + start(P2.1) - cut(P1.1.1,1) + 0.6666666666666667 match(P1.1.1,2,P2.1.1,1)
   <= 0.6666666666666667
 matched(P1.1.1,2,P2.1.1,1,3): + start(P1.1) - cut(P2.1.1,1) + 2.3333333333333335 match(P1.1.1,2,P2.1.1,1)
   <= 1.1666666666666667
 matched(P1.1.1,2,P2.1.1,1,4): - start(P1.1) + cut(P2.1.1,1) + 0.33333333333333326 match(P1.1.1,2,P2.1.1,1)
   <= 1.5
 matched(P1.1.1,2,P2.1.1,1,5): + temperature(P2.1.1,1) + 60 match(P1.1.1,2,P2.1.1,1) <= 100
 one_match(P1.1.1,P2.1.1,1): + match(P1.1.1,1,P2.1.1,1) + match(P1.1.1,1,P2.1.1,2) + match(P1.1.1,2,P2.1.1,1)
   <= 1
 stage_heat(P1.1.1,1): - 2 temperature(P1.1.1,1) - heat(P1.1.1,1,P2.1.1,1) - heat(P1.1.1,1,P2.1.1,2)
   >= -300
 stage_heat(P1.1.1,2): + 2 temperature(P1.1.1,1) - heat(P1.1.1,2,P2.1.1,1) >= 100
 stage_heat(P2.1.1,1): + 2 temperature(P2.1.1,1) - heat(P1.1.1,1,P2.1.1,1) - heat(P1.1.1,2,P2.1.1,1)
   >= 40
 stage_heat(P2.1.1,2): - 2 temperature(P2.1.1,1) - heat(P1.1.1,1,P2.1.1,2) >= -200
Bounds
 0 <= start(P1.1) <= 1.1666666666666667
 0 <= start(P2.1) <= 1.1666666666666667
 0.5 <= cut(P1.1.1,1) <= 2.3333333333333335
 50 <= temperature(P1.1.1,1) <= 150
 0 <= cut(P2.1.1,1) <= 1.5
 20 <= temperature(P2.1.1,1) <= 100
 0 <= heat(P1.1.1,1,P2.1.1,1) <= 120
 0 <= heat(P1.1.1,1,P2.1.1,2) <= 80
 0 <= heat(P1.1.1,2,P2.1.1,1) <= 40
 constant(objective) = 1
Binaries
 match(P1.1.1,1,P2.1.1,1)
 match(P1.1.1,1,P2.1.1,2)
 match(P1.1.1,2,P2.1.1,1)
End
