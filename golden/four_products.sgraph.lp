\ S-graph superstructure
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 515340a468b8c41a
\ plantc framework: sgraph
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 + makespan(ticks)
Subject To
 one_unit(A.1): + assign(A.1,E1) + assign(A.1,E2) = 1
 one_unit(A.3): + assign(A.3,E2) + assign(A.3,E5) = 1
 one_unit(B.2): + assign(B.2,E3) + assign(B.2,E4) = 1
 one_unit(B.3): + assign(B.3,E1) + assign(B.3,E2) + assign(B.3,E3) = 1
 one_unit(C.1): + assign(C.1,E2) + assign(C.1,E3) = 1
 one_unit(C.2): + assign(C.2,E4) + assign(C.2,E5) = 1
 one_unit(D.2): + assign(D.2,E1) + assign(D.2,E3) = 1
 one_unit(D.3): + assign(D.3,E4) + assign(D.3,E5) = 1
 stage_order(A.1): + 6 assign(A.1,E1) + 8 assign(A.1,E2) + start(A.1) - start(A.2) <= 0
 stage_order(A.2): + start(A.2) - start(A.3) <= -9
 in_time(A.3): + start(A.3) <= 43
 stage_order(B.1): + start(B.1) - start(B.2) <= -10
 stage_order(B.2): + 15 assign(B.2,E3) + 12 assign(B.2,E4) + start(B.2) - start(B.3) <= 0
 in_time(B.3): + 10 assign(B.3,E1) + 17 assign(B.3,E2) + 13 assign(B.3,E3) + start(B.3) <= 50
 stage_order(C.1): + 6 assign(C.1,E2) + 10 assign(C.1,E3) + start(C.1) - start(C.2) <= 0
 in_time(C.2): + 12 assign(C.2,E4) + 16 assign(C.2,E5) + start(C.2) <= 50
 stage_order(D.1): + start(D.1) - start(D.2) <= -8
 stage_order(D.2): + 9 assign(D.2,E1) + 8 assign(D.2,E3) + start(D.2) - start(D.3) <= 0
 in_time(D.3): + 18 assign(D.3,E4) + 16 assign(D.3,E5) + start(D.3) <= 50
 one_first(E1): + first(A.1,E1) + first(B.3,E1) + first(D.2,E1) <= 1
 enter(A.1,E1): + first(A.1,E1) + next(D.2,A.1,E1) - assign(A.1,E1) = 0
 leave(A.1,E1): + next(A.1,B.3,E1) + next(A.1,D.2,E1) - assign(A.1,E1) <= 0
 enter(B.3,E1): + first(B.3,E1) + next(A.1,B.3,E1) + next(D.2,B.3,E1) - assign(B.3,E1) = 0
 enter(D.2,E1): + first(D.2,E1) + next(A.1,D.2,E1) - assign(D.2,E1) = 0
 leave(D.2,E1): + next(D.2,A.1,E1) + next(D.2,B.3,E1) - assign(D.2,E1) <= 0
 follow(A.1,B.3,E1,1): + start(A.2) - start(B.3) + 12 next(A.1,B.3,E1) <= 12
 follow(A.1,B.3,E1,2): + rank(A.2) - rank(B.3) + 7 next(A.1,B.3,E1) <= 6
 one_way(A.1,D.2,E1): + next(A.1,D.2,E1) + next(D.2,A.1,E1) - assign(A.1,E1) <= 0
 follow(A.1,D.2,E1,1): + start(A.2) - start(D.2) + 26 next(A.1,D.2,E1) <= 26
 follow(A.1,D.2,E1,2): + rank(A.2) - rank(D.2) + 7 next(A.1,D.2,E1) <= 6
 follow(A.1,D.2,E1,3): - start(A.1) + start(D.3) + 34 next(D.2,A.1,E1) <= 34
 follow(B.3,D.2,E1,1): - start(B.3) + start(D.3) + 12 next(D.2,B.3,E1) <= 12
 follow(B.3,D.2,E1,2): - rank(B.3) + rank(D.3) + 7 next(D.2,B.3,E1) <= 6
 one_first(E2): + first(A.1,E2) + first(A.3,E2) + first(B.3,E2) + first(C.1,E2) <= 1
 enter(A.1,E2): + first(A.1,E2) + next(C.1,A.1,E2) - assign(A.1,E2) = 0
 leave(A.1,E2): + next(A.1,A.3,E2) + next(A.1,B.3,E2) + next(A.1,C.1,E2) - assign(A.1,E2) <= 0
 enter(A.3,E2): + first(A.3,E2) + next(A.1,A.3,E2) + next(B.3,A.3,E2) + next(C.1,A.3,E2) - assign(A.3,E2)
   = 0
 leave(A.3,E2): + next(A.3,B.3,E2) + next(A.3,C.1,E2) - assign(A.3,E2) <= 0
 enter(B.3,E2): + first(B.3,E2) + next(A.1,B.3,E2) + next(A.3,B.3,E2) + next(C.1,B.3,E2) - assign(B.3,E2)
   = 0
 leave(B.3,E2): + next(B.3,A.3,E2) + next(B.3,C.1,E2) - assign(B.3,E2) <= 0
 enter(C.1,E2): + first(C.1,E2) + next(A.1,C.1,E2) + next(A.3,C.1,E2) + next(B.3,C.1,E2) - assign(C.1,E2)
   = 0
 leave(C.1,E2): + next(C.1,A.1,E2) + next(C.1,A.3,E2) + next(C.1,B.3,E2) - assign(C.1,E2) <= 0
 follow(A.1,B.3,E2,1): + start(A.2) - start(B.3) + 12 next(A.1,B.3,E2) <= 12
 follow(A.1,B.3,E2,2): + rank(A.2) - rank(B.3) + 7 next(A.1,B.3,E2) <= 6
 one_way(A.1,C.1,E2): + next(A.1,C.1,E2) + next(C.1,A.1,E2) - assign(A.1,E2) <= 0
 follow(A.1,C.1,E2,1): + start(A.2) - start(C.1) + 34 next(A.1,C.1,E2) <= 34
 follow(A.1,C.1,E2,2): - start(A.1) + start(C.2) + 38 next(C.1,A.1,E2) <= 38
 one_way(A.3,B.3,E2): + next(A.3,B.3,E2) + next(B.3,A.3,E2) - assign(A.3,E2) <= 0
 follow(A.3,B.3,E2,1): + start(A.3) - start(B.3) + 28 next(A.3,B.3,E2) <= 21
 follow(A.3,B.3,E2,2): - start(A.3) + start(B.3) + 42 next(B.3,A.3,E2) <= 25
 one_way(A.3,C.1,E2): + next(A.3,C.1,E2) + next(C.1,A.3,E2) - assign(A.3,E2) <= 0
 follow(A.3,C.1,E2,1): + start(A.3) - start(C.1) + 50 next(A.3,C.1,E2) <= 43
 follow(A.3,C.1,E2,2): - start(A.3) + start(C.2) + 23 next(C.1,A.3,E2) <= 23
 follow(A.3,C.1,E2,3): + rank(C.2) - rank(A.3) + 7 next(C.1,A.3,E2) <= 6
 one_way(B.3,C.1,E2): + next(B.3,C.1,E2) + next(C.1,B.3,E2) - assign(B.3,E2) <= 0
 follow(B.3,C.1,E2,1): + start(B.3) - start(C.1) + 57 next(B.3,C.1,E2) <= 40
 follow(B.3,C.1,E2,2): - start(B.3) + start(C.2) + 16 next(C.1,B.3,E2) <= 16
 follow(B.3,C.1,E2,3): - rank(B.3) + rank(C.2) + 7 next(C.1,B.3,E2) <= 6
 one_first(E3): + first(A.2,E3) + first(B.2,E3) + first(B.3,E3) + first(C.1,E3) + first(D.1,E3) + first(D.2,E3)
   <= 1
 enter(A.2,E3): + first(A.2,E3) + next(B.2,A.2,E3) + next(B.3,A.2,E3) + next(C.1,A.2,E3) + next(D.1,A.2,E3)
   + next(D.2,A.2,E3) = 1
 leave(A.2,E3): + next(A.2,B.2,E3) + next(A.2,B.3,E3) + next(A.2,C.1,E3) + next(A.2,D.1,E3) + next(A.2,D.2,E3)
   <= 1
 enter(B.2,E3): + first(B.2,E3) + next(A.2,B.2,E3) + next(C.1,B.2,E3) + next(D.1,B.2,E3) + next(D.2,B.2,E3)
   - assign(B.2,E3) = 0
 leave(B.2,E3): + next(B.2,A.2,E3) + next(B.2,B.3,E3) + next(B.2,C.1,E3) + next(B.2,D.2,E3) - assign(B.2,E3)
   <= 0
 enter(B.3,E3): + first(B.3,E3) + next(A.2,B.3,E3) + next(B.2,B.3,E3) + next(C.1,B.3,E3) + next(D.1,B.3,E3)
   + next(D.2,B.3,E3) - assign(B.3,E3) = 0
 leave(B.3,E3): + next(B.3,A.2,E3) + next(B.3,C.1,E3) - assign(B.3,E3) <= 0
 enter(C.1,E3): + first(C.1,E3) + next(A.2,C.1,E3) + next(B.2,C.1,E3) + next(B.3,C.1,E3) + next(D.1,C.1,E3)
   + next(D.2,C.1,E3) - assign(C.1,E3) = 0
 leave(C.1,E3): + next(C.1,A.2,E3) + next(C.1,B.2,E3) + next(C.1,B.3,E3) + next(C.1,D.1,E3) + next(C.1,D.2,E3)
   - assign(C.1,E3) <= 0
 enter(D.1,E3): + first(D.1,E3) + next(A.2,D.1,E3) + next(C.1,D.1,E3) = 1
 leave(D.1,E3): + next(D.1,A.2,E3) + next(D.1,B.2,E3) + next(D.1,B.3,E3) + next(D.1,C.1,E3) + next(D.1,D.2,E3)
   <= 1
 enter(D.2,E3): + first(D.2,E3) + next(A.2,D.2,E3) + next(B.2,D.2,E3) + next(C.1,D.2,E3) + next(D.1,D.2,E3)
   - assign(D.2,E3) = 0
 leave(D.2,E3): + next(D.2,A.2,E3) + next(D.2,B.2,E3) + next(D.2,B.3,E3) + next(D.2,C.1,E3) - assign(D.2,E3)
   <= 0
 one_way(A.2,B.2,E3): + next(A.2,B.2,E3) + next(B.2,A.2,E3) <= 1
 follow(A.2,B.2,E3,1): + start(A.3) - start(B.2) + 33 next(A.2,B.2,E3) <= 33
 follow(A.2,B.2,E3,2): + rank(A.3) - rank(B.2) + 7 next(A.2,B.2,E3) <= 6
 follow(A.2,B.2,E3,3): - start(A.2) + start(B.3) + 34 next(B.2,A.2,E3) <= 34
 follow(A.2,B.2,E3,4): - rank(A.2) + rank(B.3) + 7 next(B.2,A.2,E3) <= 6
 one_way(A.2,B.3,E3): + next(A.2,B.3,E3) + next(B.3,A.2,E3) <= 1
 follow(A.2,B.3,E3,1): + start(A.3) - start(B.3) + 21 next(A.2,B.3,E3) <= 21
 follow(A.2,B.3,E3,2): - rank(B.3) + rank(A.3) + 7 next(A.2,B.3,E3) <= 6
 follow(A.2,B.3,E3,3): - start(A.2) + start(B.3) + 47 next(B.3,A.2,E3) <= 34
 one_way(A.2,C.1,E3): + next(A.2,C.1,E3) + next(C.1,A.2,E3) <= 1
 follow(A.2,C.1,E3,1): + start(A.3) - start(C.1) + 43 next(A.2,C.1,E3) <= 43
 follow(A.2,C.1,E3,2): - start(A.2) + start(C.2) + 32 next(C.1,A.2,E3) <= 32
 follow(A.2,C.1,E3,3): - rank(A.2) + rank(C.2) + 7 next(C.1,A.2,E3) <= 6
 one_way(A.2,D.1,E3): + next(A.2,D.1,E3) + next(D.1,A.2,E3) <= 1
 follow(A.2,D.1,E3,1): + start(A.3) - start(D.1) + 43 next(A.2,D.1,E3) <= 43
 follow(A.2,D.1,E3,2): - start(A.2) + start(D.2) + 20 next(D.1,A.2,E3) <= 20
 follow(A.2,D.1,E3,3): - rank(A.2) + rank(D.2) + 7 next(D.1,A.2,E3) <= 6
 one_way(A.2,D.2,E3): + next(A.2,D.2,E3) + next(D.2,A.2,E3) <= 1
 follow(A.2,D.2,E3,1): + start(A.3) - start(D.2) + 35 next(A.2,D.2,E3) <= 35
 follow(A.2,D.2,E3,2): - rank(D.2) + rank(A.3) + 7 next(A.2,D.2,E3) <= 6
 follow(A.2,D.2,E3,3): - start(A.2) + start(D.3) + 28 next(D.2,A.2,E3) <= 28
 follow(A.2,D.2,E3,4): - rank(A.2) + rank(D.3) + 7 next(D.2,A.2,E3) <= 6
 one_way(B.2,C.1,E3): + next(B.2,C.1,E3) + next(C.1,B.2,E3) - assign(B.2,E3) <= 0
 follow(B.2,C.1,E3,1): + start(B.3) - start(C.1) + 40 next(B.2,C.1,E3) <= 40
 follow(B.2,C.1,E3,2): - start(B.2) + start(C.2) + 28 next(C.1,B.2,E3) <= 28
 follow(B.2,C.1,E3,3): + rank(C.2) - rank(B.2) + 7 next(C.1,B.2,E3) <= 6
 follow(B.2,D.1,E3,1): - start(B.2) + start(D.2) + 16 next(D.1,B.2,E3) <= 16
 follow(B.2,D.1,E3,2): + rank(D.2) - rank(B.2) + 7 next(D.1,B.2,E3) <= 6
 one_way(B.2,D.2,E3): + next(B.2,D.2,E3) + next(D.2,B.2,E3) - assign(B.2,E3) <= 0
 follow(B.2,D.2,E3,1): + start(B.3) - start(D.2) + 32 next(B.2,D.2,E3) <= 32
 follow(B.2,D.2,E3,2): + rank(B.3) - rank(D.2) + 7 next(B.2,D.2,E3) <= 6
 follow(B.2,D.2,E3,3): - start(B.2) + start(D.3) + 24 next(D.2,B.2,E3) <= 24
 follow(B.2,D.2,E3,4): + rank(D.3) - rank(B.2) + 7 next(D.2,B.2,E3) <= 6
 one_way(B.3,C.1,E3): + next(B.3,C.1,E3) + next(C.1,B.3,E3) - assign(B.3,E3) <= 0
 follow(B.3,C.1,E3,1): + start(B.3) - start(C.1) + 53 next(B.3,C.1,E3) <= 40
 follow(B.3,C.1,E3,2): - start(B.3) + start(C.2) + 16 next(C.1,B.3,E3) <= 16
 follow(B.3,C.1,E3,3): - rank(B.3) + rank(C.2) + 7 next(C.1,B.3,E3) <= 6
 follow(B.3,D.1,E3,1): - start(B.3) + start(D.2) + 4 next(D.1,B.3,E3) <= 4
 follow(B.3,D.1,E3,2): - rank(B.3) + rank(D.2) + 7 next(D.1,B.3,E3) <= 6
 follow(B.3,D.2,E3,1): - start(B.3) + start(D.3) + 12 next(D.2,B.3,E3) <= 12
 follow(B.3,D.2,E3,2): - rank(B.3) + rank(D.3) + 7 next(D.2,B.3,E3) <= 6
 one_way(C.1,D.1,E3): + next(C.1,D.1,E3) + next(D.1,C.1,E3) - assign(C.1,E3) <= 0
 follow(C.1,D.1,E3,1): + start(C.2) - start(D.1) + 38 next(C.1,D.1,E3) <= 38
 follow(C.1,D.1,E3,2): - start(C.1) + start(D.2) + 26 next(D.1,C.1,E3) <= 26
 one_way(C.1,D.2,E3): + next(C.1,D.2,E3) + next(D.2,C.1,E3) - assign(C.1,E3) <= 0
 follow(C.1,D.2,E3,1): + start(C.2) - start(D.2) + 30 next(C.1,D.2,E3) <= 30
 follow(C.1,D.2,E3,2): - rank(D.2) + rank(C.2) + 7 next(C.1,D.2,E3) <= 6
 follow(C.1,D.2,E3,3): - start(C.1) + start(D.3) + 34 next(D.2,C.1,E3) <= 34
 one_first(E4): + first(B.1,E4) + first(B.2,E4) + first(C.2,E4) + first(D.3,E4) <= 1
 enter(B.1,E4): + first(B.1,E4) + next(C.2,B.1,E4) = 1
 leave(B.1,E4): + next(B.1,B.2,E4) + next(B.1,C.2,E4) + next(B.1,D.3,E4) <= 1
 enter(B.2,E4): + first(B.2,E4) + next(B.1,B.2,E4) + next(C.2,B.2,E4) - assign(B.2,E4) = 0
 leave(B.2,E4): + next(B.2,C.2,E4) + next(B.2,D.3,E4) - assign(B.2,E4) <= 0
 enter(C.2,E4): + first(C.2,E4) + next(B.1,C.2,E4) + next(B.2,C.2,E4) + next(D.3,C.2,E4) - assign(C.2,E4)
   = 0
 leave(C.2,E4): + next(C.2,B.1,E4) + next(C.2,B.2,E4) + next(C.2,D.3,E4) - assign(C.2,E4) <= 0
 enter(D.3,E4): + first(D.3,E4) + next(B.1,D.3,E4) + next(B.2,D.3,E4) + next(C.2,D.3,E4) - assign(D.3,E4)
   = 0
 leave(D.3,E4): + next(D.3,C.2,E4) - assign(D.3,E4) <= 0
 one_way(B.1,C.2,E4): + next(B.1,C.2,E4) + next(C.2,B.1,E4) <= 1
 follow(B.1,C.2,E4,1): + start(B.2) - start(C.2) + 22 next(B.1,C.2,E4) <= 22
 follow(B.1,C.2,E4,2): - rank(C.2) + rank(B.2) + 7 next(B.1,C.2,E4) <= 6
 follow(B.1,C.2,E4,3): - start(B.1) + start(C.2) + 50 next(C.2,B.1,E4) <= 38
 follow(B.1,D.3,E4,1): + start(B.2) - start(D.3) + 12 next(B.1,D.3,E4) <= 12
 follow(B.1,D.3,E4,2): - rank(D.3) + rank(B.2) + 7 next(B.1,D.3,E4) <= 6
 one_way(B.2,C.2,E4): + next(B.2,C.2,E4) + next(C.2,B.2,E4) - assign(B.2,E4) <= 0
 follow(B.2,C.2,E4,1): + start(B.3) - start(C.2) + 34 next(B.2,C.2,E4) <= 34
 follow(B.2,C.2,E4,2): + rank(B.3) - rank(C.2) + 7 next(B.2,C.2,E4) <= 6
 follow(B.2,C.2,E4,3): - start(B.2) + start(C.2) + 40 next(C.2,B.2,E4) <= 28
 follow(B.2,D.3,E4,1): + start(B.3) - start(D.3) + 24 next(B.2,D.3,E4) <= 24
 follow(B.2,D.3,E4,2): + rank(B.3) - rank(D.3) + 7 next(B.2,D.3,E4) <= 6
 one_way(C.2,D.3,E4): + next(C.2,D.3,E4) + next(D.3,C.2,E4) - assign(C.2,E4) <= 0
 follow(C.2,D.3,E4,1): + start(C.2) - start(D.3) + 34 next(C.2,D.3,E4) <= 22
 follow(C.2,D.3,E4,2): - start(C.2) + start(D.3) + 46 next(D.3,C.2,E4) <= 28
 one_first(E5): + first(A.3,E5) + first(C.2,E5) + first(D.3,E5) <= 1
 enter(A.3,E5): + first(A.3,E5) + next(C.2,A.3,E5) + next(D.3,A.3,E5) - assign(A.3,E5) = 0
 leave(A.3,E5): + next(A.3,C.2,E5) + next(A.3,D.3,E5) - assign(A.3,E5) <= 0
 enter(C.2,E5): + first(C.2,E5) + next(A.3,C.2,E5) + next(D.3,C.2,E5) - assign(C.2,E5) = 0
 leave(C.2,E5): + next(C.2,A.3,E5) + next(C.2,D.3,E5) - assign(C.2,E5) <= 0
 enter(D.3,E5): + first(D.3,E5) + next(A.3,D.3,E5) + next(C.2,D.3,E5) - assign(D.3,E5) = 0
 leave(D.3,E5): + next(D.3,A.3,E5) + next(D.3,C.2,E5) - assign(D.3,E5) <= 0
 one_way(A.3,C.2,E5): + next(A.3,C.2,E5) + next(C.2,A.3,E5) - assign(A.3,E5) <= 0
 follow(A.3,C.2,E5,1): + start(A.3) - start(C.2) + 44 next(A.3,C.2,E5) <= 37
 follow(A.3,C.2,E5,2): - start(A.3) + start(C.2) + 39 next(C.2,A.3,E5) <= 23
 one_way(A.3,D.3,E5): + next(A.3,D.3,E5) + next(D.3,A.3,E5) - assign(A.3,E5) <= 0
 follow(A.3,D.3,E5,1): + start(A.3) - start(D.3) + 34 next(A.3,D.3,E5) <= 27
 follow(A.3,D.3,E5,2): - start(A.3) + start(D.3) + 35 next(D.3,A.3,E5) <= 19
 one_way(C.2,D.3,E5): + next(C.2,D.3,E5) + next(D.3,C.2,E5) - assign(C.2,E5) <= 0
 follow(C.2,D.3,E5,1): + start(C.2) - start(D.3) + 38 next(C.2,D.3,E5) <= 22
 follow(C.2,D.3,E5,2): - start(C.2) + start(D.3) + 44 next(D.3,C.2,E5) <= 28
 window_load(E3,1): + 15 assign(B.2,E3) + 10 assign(C.1,E3) + 8 assign(D.2,E3) <= 32
 window_load(E3,2): + 15 assign(B.2,E3) + 10 assign(C.1,E3) + 8 assign(D.2,E3) <= 26
 window_load(E3,3): + 15 assign(B.2,E3) + 13 assign(B.3,E3) + 10 assign(C.1,E3) + 8 assign(D.2,E3) <= 33
 window_load(E3,4): + 15 assign(B.2,E3) + 13 assign(B.3,E3) + 8 assign(D.2,E3) <= 35
 window_load(E4,1): + 12 assign(B.2,E4) + 12 assign(C.2,E4) + 18 assign(D.3,E4) <= 40
 last_end(A.3): + makespan(ticks) - start(A.3) >= 7
 last_end(B.3): + makespan(ticks) - 10 assign(B.3,E1) - 17 assign(B.3,E2) - 13 assign(B.3,E3) - start(B.3)
   >= 0
 last_end(C.2): + makespan(ticks) - 12 assign(C.2,E4) - 16 assign(C.2,E5) - start(C.2) >= 0
 last_end(D.3): + makespan(ticks) - 18 assign(D.3,E4) - 16 assign(D.3,E5) - start(D.3) >= 0
 load(E1): + makespan(ticks) - 6 assign(A.1,E1) - 10 assign(B.3,E1) - 9 assign(D.2,E1) >= 0
 load(E2): + makespan(ticks) - 8 assign(A.1,E2) - 7 assign(A.3,E2) - 17 assign(B.3,E2) - 6 assign(C.1,E2)
   >= 0
 load(E3): + makespan(ticks) - 15 assign(B.2,E3) - 13 assign(B.3,E3) - 10 assign(C.1,E3) - 8 assign(D.2,E3)
   >= 17
 load(E4): + makespan(ticks) - 12 assign(B.2,E4) - 12 assign(C.2,E4) - 18 assign(D.3,E4) >= 10
 load(E5): + makespan(ticks) - 7 assign(A.3,E5) - 16 assign(C.2,E5) - 16 assign(D.3,E5) >= 6
Bounds
 0 <= start(A.1) <= 28
 6 <= start(A.2) <= 34
 15 <= start(A.3) <= 43
 0 <= start(B.1) <= 18
 10 <= start(B.2) <= 28
 22 <= start(B.3) <= 40
 0 <= start(C.1) <= 32
 6 <= start(C.2) <= 38
 0 <= start(D.1) <= 18
 8 <= start(D.2) <= 26
 16 <= start(D.3) <= 34
 0 <= rank(A.2) <= 6
 0 <= rank(B.3) <= 6
 0 <= rank(D.2) <= 6
 0 <= rank(D.3) <= 6
 0 <= rank(C.2) <= 6
 0 <= rank(A.3) <= 6
 0 <= rank(B.2) <= 6
 0 <= makespan(ticks) <= 80
Generals
 makespan(ticks)
Binaries
 assign(A.1,E1)
 assign(A.1,E2)
 assign(A.3,E2)
 assign(A.3,E5)
 assign(B.2,E3)
 assign(B.2,E4)
 assign(B.3,E1)
 assign(B.3,E2)
 assign(B.3,E3)
 assign(C.1,E2)
 assign(C.1,E3)
 assign(C.2,E4)
 assign(C.2,E5)
 assign(D.2,E1)
 assign(D.2,E3)
 assign(D.3,E4)
 assign(D.3,E5)
 first(A.1,E1)
 next(D.2,A.1,E1)
 first(B.3,E1)
 next(A.1,B.3,E1)
 next(D.2,B.3,E1)
 first(D.2,E1)
 next(A.1,D.2,E1)
 first(A.1,E2)
 next(C.1,A.1,E2)
 first(A.3,E2)
 next(A.1,A.3,E2)
 next(B.3,A.3,E2)
 next(C.1,A.3,E2)
 first(B.3,E2)
 next(A.1,B.3,E2)
 next(A.3,B.3,E2)
 next(C.1,B.3,E2)
 first(C.1,E2)
 next(A.1,C.1,E2)
 next(A.3,C.1,E2)
 next(B.3,C.1,E2)
 first(A.2,E3)
 next(B.2,A.2,E3)
 next(B.3,A.2,E3)
 next(C.1,A.2,E3)
 next(D.1,A.2,E3)
 next(D.2,A.2,E3)
 first(B.2,E3)
 next(A.2,B.2,E3)
 next(C.1,B.2,E3)
 next(D.1,B.2,E3)
 next(D.2,B.2,E3)
 first(B.3,E3)
 next(A.2,B.3,E3)
 next(B.2,B.3,E3)
 next(C.1,B.3,E3)
 next(D.1,B.3,E3)
 next(D.2,B.3,E3)
 first(C.1,E3)
 next(A.2,C.1,E3)
 next(B.2,C.1,E3)
 next(B.3,C.1,E3)
 next(D.1,C.1,E3)
 next(D.2,C.1,E3)
 first(D.1,E3)
 next(A.2,D.1,E3)
 next(C.1,D.1,E3)
 first(D.2,E3)
 next(A.2,D.2,E3)
 next(B.2,D.2,E3)
 next(C.1,D.2,E3)
 next(D.1,D.2,E3)
 first(B.1,E4)
 next(C.2,B.1,E4)
 first(B.2,E4)
 next(B.1,B.2,E4)
 next(C.2,B.2,E4)
 first(C.2,E4)
 next(B.1,C.2,E4)
 next(B.2,C.2,E4)
 next(D.3,C.2,E4)
 first(D.3,E4)
 next(B.1,D.3,E4)
 next(B.2,D.3,E4)
 next(C.2,D.3,E4)
 first(A.3,E5)
 next(C.2,A.3,E5)
 next(D.3,A.3,E5)
 first(C.2,E5)
 next(A.3,C.2,E5)
 next(D.3,C.2,E5)
 first(D.3,E5)
 next(A.3,D.3,E5)
 next(C.2,D.3,E5)
End
