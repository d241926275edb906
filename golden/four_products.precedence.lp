\ General precedence
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 515340a468b8c41a
\ plantc framework: precedence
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
 order(A.1,B.3,E1,1): + start(A.2) - start(B.3) + 12 assign(A.1,E1) + 12 assign(B.3,E1) <= 24
 order(A.1,B.3,E1,2): + rank(A.2) - rank(B.3) + 7 assign(A.1,E1) + 7 assign(B.3,E1) <= 13
 order(A.1,D.2,E1,1): + start(A.2) - start(D.2) + 26 before(A.1,D.2) + 26 assign(A.1,E1) + 26 assign(D.2,E1)
   <= 78
 order(A.1,D.2,E1,2): + rank(A.2) - rank(D.2) + 7 before(A.1,D.2) + 7 assign(A.1,E1) + 7 assign(D.2,E1)
   <= 20
 order(A.1,D.2,E1,3): - start(A.1) + start(D.3) - 34 before(A.1,D.2) + 34 assign(A.1,E1) + 34 assign(D.2,E1)
   <= 68
 order(B.3,D.2,E1,1): - start(B.3) + start(D.3) + 12 assign(B.3,E1) + 12 assign(D.2,E1) <= 24
 order(B.3,D.2,E1,2): - rank(B.3) + rank(D.3) + 7 assign(B.3,E1) + 7 assign(D.2,E1) <= 13
 order(A.1,B.3,E2,1): + start(A.2) - start(B.3) + 12 assign(A.1,E2) + 12 assign(B.3,E2) <= 24
 order(A.1,B.3,E2,2): + rank(A.2) - rank(B.3) + 7 assign(A.1,E2) + 7 assign(B.3,E2) <= 13
 order(A.1,C.1,E2,1): + start(A.2) - start(C.1) + 34 before(A.1,C.1) + 34 assign(A.1,E2) + 34 assign(C.1,E2)
   <= 102
 order(A.1,C.1,E2,2): - start(A.1) + start(C.2) - 38 before(A.1,C.1) + 38 assign(A.1,E2) + 38 assign(C.1,E2)
   <= 76
 order(A.3,B.3,E2,1): + start(A.3) - start(B.3) + 28 before(A.3,B.3) + 28 assign(A.3,E2) + 28 assign(B.3,E2)
   <= 77
 order(A.3,B.3,E2,2): - start(A.3) + start(B.3) - 42 before(A.3,B.3) + 42 assign(A.3,E2) + 42 assign(B.3,E2)
   <= 67
 order(A.3,C.1,E2,1): + start(A.3) - start(C.1) + 50 before(A.3,C.1) + 50 assign(A.3,E2) + 50 assign(C.1,E2)
   <= 143
 order(A.3,C.1,E2,2): - start(A.3) + start(C.2) - 23 before(A.3,C.1) + 23 assign(A.3,E2) + 23 assign(C.1,E2)
   <= 46
 order(A.3,C.1,E2,3): + rank(C.2) - rank(A.3) - 7 before(A.3,C.1) + 7 assign(A.3,E2) + 7 assign(C.1,E2)
   <= 13
 order(B.3,C.1,E2,1): + start(B.3) - start(C.1) + 57 before(B.3,C.1) + 57 assign(B.3,E2) + 57 assign(C.1,E2)
   <= 154
 order(B.3,C.1,E2,2): - start(B.3) + start(C.2) - 16 before(B.3,C.1) + 16 assign(B.3,E2) + 16 assign(C.1,E2)
   <= 32
 order(B.3,C.1,E2,3): - rank(B.3) + rank(C.2) - 7 before(B.3,C.1) + 7 assign(B.3,E2) + 7 assign(C.1,E2)
   <= 13
 order(A.2,B.2,E3,1): + start(A.3) - start(B.2) + 33 before(A.2,B.2) + 33 assign(B.2,E3) <= 66
 order(A.2,B.2,E3,2): + rank(A.3) - rank(B.2) + 7 before(A.2,B.2) + 7 assign(B.2,E3) <= 13
 order(A.2,B.2,E3,3): - start(A.2) + start(B.3) - 34 before(A.2,B.2) + 34 assign(B.2,E3) <= 34
 order(A.2,B.2,E3,4): - rank(A.2) + rank(B.3) - 7 before(A.2,B.2) + 7 assign(B.2,E3) <= 6
 order(A.2,B.3,E3,1): + start(A.3) - start(B.3) + 21 before(A.2,B.3) + 21 assign(B.3,E3) <= 42
 order(A.2,B.3,E3,2): - rank(B.3) + rank(A.3) + 7 before(A.2,B.3) + 7 assign(B.3,E3) <= 13
 order(A.2,B.3,E3,3): - start(A.2) + start(B.3) - 47 before(A.2,B.3) + 47 assign(B.3,E3) <= 34
 order(A.2,C.1,E3,1): + start(A.3) - start(C.1) + 43 before(A.2,C.1) + 43 assign(C.1,E3) <= 86
 order(A.2,C.1,E3,2): - start(A.2) + start(C.2) - 32 before(A.2,C.1) + 32 assign(C.1,E3) <= 32
 order(A.2,C.1,E3,3): - rank(A.2) + rank(C.2) - 7 before(A.2,C.1) + 7 assign(C.1,E3) <= 6
 order(A.2,D.1,E3,1): + start(A.3) - start(D.1) + 43 before(A.2,D.1) <= 43
 order(A.2,D.1,E3,2): - start(A.2) + start(D.2) - 20 before(A.2,D.1) <= 0
 order(A.2,D.1,E3,3): - rank(A.2) + rank(D.2) - 7 before(A.2,D.1) <= -1
 order(A.2,D.2,E3,1): + start(A.3) - start(D.2) + 35 before(A.2,D.2) + 35 assign(D.2,E3) <= 70
 order(A.2,D.2,E3,2): - rank(D.2) + rank(A.3) + 7 before(A.2,D.2) + 7 assign(D.2,E3) <= 13
 order(A.2,D.2,E3,3): - start(A.2) + start(D.3) - 28 before(A.2,D.2) + 28 assign(D.2,E3) <= 28
 order(A.2,D.2,E3,4): - rank(A.2) + rank(D.3) - 7 before(A.2,D.2) + 7 assign(D.2,E3) <= 6
 order(B.2,C.1,E3,1): + start(B.3) - start(C.1) + 40 before(B.2,C.1) + 40 assign(B.2,E3) + 40 assign(C.1,E3)
   <= 120
 order(B.2,C.1,E3,2): - start(B.2) + start(C.2) - 28 before(B.2,C.1) + 28 assign(B.2,E3) + 28 assign(C.1,E3)
   <= 56
 order(B.2,C.1,E3,3): + rank(C.2) - rank(B.2) - 7 before(B.2,C.1) + 7 assign(B.2,E3) + 7 assign(C.1,E3)
   <= 13
 order(B.2,D.1,E3,1): - start(B.2) + start(D.2) + 16 assign(B.2,E3) <= 16
 order(B.2,D.1,E3,2): + rank(D.2) - rank(B.2) + 7 assign(B.2,E3) <= 6
 order(B.2,D.2,E3,1): + start(B.3) - start(D.2) + 32 before(B.2,D.2) + 32 assign(B.2,E3) + 32 assign(D.2,E3)
   <= 96
 order(B.2,D.2,E3,2): + rank(B.3) - rank(D.2) + 7 before(B.2,D.2) + 7 assign(B.2,E3) + 7 assign(D.2,E3)
   <= 20
 order(B.2,D.2,E3,3): - start(B.2) + start(D.3) - 24 before(B.2,D.2) + 24 assign(B.2,E3) + 24 assign(D.2,E3)
   <= 48
 order(B.2,D.2,E3,4): + rank(D.3) - rank(B.2) - 7 before(B.2,D.2) + 7 assign(B.2,E3) + 7 assign(D.2,E3)
   <= 13
 order(B.3,C.1,E3,1): + start(B.3) - start(C.1) + 53 before(B.3,C.1) + 53 assign(B.3,E3) + 53 assign(C.1,E3)
   <= 146
 order(B.3,C.1,E3,2): - start(B.3) + start(C.2) - 16 before(B.3,C.1) + 16 assign(B.3,E3) + 16 assign(C.1,E3)
   <= 32
 order(B.3,C.1,E3,3): - rank(B.3) + rank(C.2) - 7 before(B.3,C.1) + 7 assign(B.3,E3) + 7 assign(C.1,E3)
   <= 13
 order(B.3,D.1,E3,1): - start(B.3) + start(D.2) + 4 assign(B.3,E3) <= 4
 order(B.3,D.1,E3,2): - rank(B.3) + rank(D.2) + 7 assign(B.3,E3) <= 6
 order(B.3,D.2,E3,1): - start(B.3) + start(D.3) + 12 assign(B.3,E3) + 12 assign(D.2,E3) <= 24
 order(B.3,D.2,E3,2): - rank(B.3) + rank(D.3) + 7 assign(B.3,E3) + 7 assign(D.2,E3) <= 13
 order(C.1,D.1,E3,1): + start(C.2) - start(D.1) + 38 before(C.1,D.1) + 38 assign(C.1,E3) <= 76
 order(C.1,D.1,E3,2): - start(C.1) + start(D.2) - 26 before(C.1,D.1) + 26 assign(C.1,E3) <= 26
 order(C.1,D.2,E3,1): + start(C.2) - start(D.2) + 30 before(C.1,D.2) + 30 assign(C.1,E3) + 30 assign(D.2,E3)
   <= 90
 order(C.1,D.2,E3,2): - rank(D.2) + rank(C.2) + 7 before(C.1,D.2) + 7 assign(C.1,E3) + 7 assign(D.2,E3)
   <= 20
 order(C.1,D.2,E3,3): - start(C.1) + start(D.3) - 34 before(C.1,D.2) + 34 assign(C.1,E3) + 34 assign(D.2,E3)
   <= 68
 order(B.1,C.2,E4,1): + start(B.2) - start(C.2) + 22 before(B.1,C.2) + 22 assign(C.2,E4) <= 44
 order(B.1,C.2,E4,2): - rank(C.2) + rank(B.2) + 7 before(B.1,C.2) + 7 assign(C.2,E4) <= 13
 order(B.1,C.2,E4,3): - start(B.1) + start(C.2) - 50 before(B.1,C.2) + 50 assign(C.2,E4) <= 38
 order(B.1,D.3,E4,1): + start(B.2) - start(D.3) + 12 assign(D.3,E4) <= 12
 order(B.1,D.3,E4,2): - rank(D.3) + rank(B.2) + 7 assign(D.3,E4) <= 6
 order(B.2,C.2,E4,1): + start(B.3) - start(C.2) + 34 before(B.2,C.2) + 34 assign(B.2,E4) + 34 assign(C.2,E4)
   <= 102
 order(B.2,C.2,E4,2): + rank(B.3) - rank(C.2) + 7 before(B.2,C.2) + 7 assign(B.2,E4) + 7 assign(C.2,E4)
   <= 20
 order(B.2,C.2,E4,3): - start(B.2) + start(C.2) - 40 before(B.2,C.2) + 40 assign(B.2,E4) + 40 assign(C.2,E4)
   <= 68
 order(B.2,D.3,E4,1): + start(B.3) - start(D.3) + 24 assign(B.2,E4) + 24 assign(D.3,E4) <= 48
 order(B.2,D.3,E4,2): + rank(B.3) - rank(D.3) + 7 assign(B.2,E4) + 7 assign(D.3,E4) <= 13
 order(C.2,D.3,E4,1): + start(C.2) - start(D.3) + 34 before(C.2,D.3) + 34 assign(C.2,E4) + 34 assign(D.3,E4)
   <= 90
 order(C.2,D.3,E4,2): - start(C.2) + start(D.3) - 46 before(C.2,D.3) + 46 assign(C.2,E4) + 46 assign(D.3,E4)
   <= 74
 order(A.3,C.2,E5,1): + start(A.3) - start(C.2) + 44 before(A.3,C.2) + 44 assign(A.3,E5) + 44 assign(C.2,E5)
   <= 125
 order(A.3,C.2,E5,2): - start(A.3) + start(C.2) - 39 before(A.3,C.2) + 39 assign(A.3,E5) + 39 assign(C.2,E5)
   <= 62
 order(A.3,D.3,E5,1): + start(A.3) - start(D.3) + 34 before(A.3,D.3) + 34 assign(A.3,E5) + 34 assign(D.3,E5)
   <= 95
 order(A.3,D.3,E5,2): - start(A.3) + start(D.3) - 35 before(A.3,D.3) + 35 assign(A.3,E5) + 35 assign(D.3,E5)
   <= 54
 order(C.2,D.3,E5,1): + start(C.2) - start(D.3) + 38 before(C.2,D.3) + 38 assign(C.2,E5) + 38 assign(D.3,E5)
   <= 98
 order(C.2,D.3,E5,2): - start(C.2) + start(D.3) - 44 before(C.2,D.3) + 44 assign(C.2,E5) + 44 assign(D.3,E5)
   <= 72
 queue(A.2): + start(A.2) + 8 before(A.2,D.1) >= 8
 queue(D.1): + start(D.1) - 9 before(A.2,D.1) >= 0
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
 before(A.1,D.2)
 before(A.1,C.1)
 before(A.3,B.3)
 before(A.3,C.1)
 before(B.3,C.1)
 before(A.2,B.2)
 before(A.2,B.3)
 before(A.2,C.1)
 before(A.2,D.1)
 before(A.2,D.2)
 before(B.2,C.1)
 before(B.2,D.2)
 before(C.1,D.1)
 before(C.1,D.2)
 before(B.1,C.2)
 before(B.2,C.2)
 before(C.2,D.3)
 before(A.3,C.2)
 before(A.3,D.3)
End
