\ Resource-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: c925ef06553f21c2
\ plantc framework: rtn
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 + makespan(hours)
Subject To
 resource_balance(unit.R1,0): + excess(unit.R1,0) = 1
 resource_balance(unit.R1,1): + excess(unit.R1,1) - excess(unit.R1,0) + start(A.1,R1,1) + start(B.1,R1,1)
   + start(F.1,R1,1) = 0
 resource_balance(unit.R1,2): + excess(unit.R1,2) - excess(unit.R1,1) + start(A.1,R1,2) + start(B.1,R1,2)
   + start(D.1,R1,2) + start(F.1,R1,2) = 0
 resource_balance(unit.R1,3): + excess(unit.R1,3) - excess(unit.R1,2) + start(A.1,R1,3) - start(A.1,R1,1)
   + start(B.1,R1,3) + start(D.1,R1,3) + start(E.1,R1,3) + start(F.1,R1,3) + start(G.1,R1,3) = 0
 resource_balance(unit.R1,4): + excess(unit.R1,4) - excess(unit.R1,3) + start(A.1,R1,4) - start(A.1,R1,2)
   + start(B.1,R1,4) - start(B.1,R1,1) + start(C.1,R1,4) + start(D.1,R1,4) - start(D.1,R1,2) + start(E.1,R1,4)
   + start(F.1,R1,4) - start(F.1,R1,1) + start(G.1,R1,4) - start(G.1,R1,3) = 0
 resource_balance(unit.R1,5): + excess(unit.R1,5) - excess(unit.R1,4) + start(A.1,R1,5) - start(A.1,R1,3)
   + start(B.1,R1,5) - start(B.1,R1,2) + start(C.1,R1,5) - start(C.1,R1,4) + start(D.1,R1,5) - start(D.1,R1,3)
   - start(F.1,R1,2) + start(G.1,R1,5) - start(G.1,R1,4) = 0
 resource_balance(unit.R1,6): + excess(unit.R1,6) - excess(unit.R1,5) + start(A.1,R1,6) - start(A.1,R1,4)
   + start(B.1,R1,6) - start(B.1,R1,3) + start(C.1,R1,6) - start(C.1,R1,5) + start(D.1,R1,6) - start(D.1,R1,4)
   - start(E.1,R1,3) - start(F.1,R1,3) + start(G.1,R1,6) - start(G.1,R1,5) = 0
 resource_balance(unit.R1,7): + excess(unit.R1,7) - excess(unit.R1,6) - start(A.1,R1,5) + start(B.1,R1,7)
   - start(B.1,R1,4) - start(C.1,R1,6) + start(D.1,R1,7) - start(D.1,R1,5) - start(E.1,R1,4) - start(F.1,R1,4)
   + start(G.1,R1,7) - start(G.1,R1,6) = 0
 resource_balance(unit.R1,8): + excess(unit.R1,8) - excess(unit.R1,7) - start(A.1,R1,6) - start(B.1,R1,5)
   - start(D.1,R1,6) - start(G.1,R1,7) = 0
 resource_balance(unit.R1,9): + excess(unit.R1,9) - excess(unit.R1,8) - start(B.1,R1,6) - start(D.1,R1,7)
   = 0
 resource_balance(unit.R1,10): + excess(unit.R1,10) - excess(unit.R1,9) - start(B.1,R1,7) = 0
 resource_balance(unit.R2,0): + excess(unit.R2,0) = 1
 resource_balance(unit.R2,1): + excess(unit.R2,1) - excess(unit.R2,0) + start(A.1,R2,1) + start(B.1,R2,1)
   + start(F.1,R2,1) = 0
 resource_balance(unit.R2,2): + excess(unit.R2,2) - excess(unit.R2,1) + start(A.1,R2,2) + start(B.1,R2,2)
   + start(D.1,R2,2) + start(F.1,R2,2) = 0
 resource_balance(unit.R2,3): + excess(unit.R2,3) - excess(unit.R2,2) + start(A.1,R2,3) + start(B.1,R2,3)
   + start(D.1,R2,3) + start(E.1,R2,3) + start(F.1,R2,3) + start(G.1,R2,3) = 0
 resource_balance(unit.R2,4): + excess(unit.R2,4) - excess(unit.R2,3) + start(A.1,R2,4) - start(A.1,R2,1)
   + start(B.1,R2,4) - start(B.1,R2,1) + start(C.1,R2,4) + start(D.1,R2,4) + start(E.1,R2,4) + start(G.1,R2,4)
   - start(G.1,R2,3) = 0
 resource_balance(unit.R2,5): + excess(unit.R2,5) - excess(unit.R2,4) + start(A.1,R2,5) - start(A.1,R2,2)
   + start(B.1,R2,5) - start(B.1,R2,2) + start(C.1,R2,5) - start(C.1,R2,4) + start(D.1,R2,5) - start(D.1,R2,2)
   + start(E.1,R2,5) - start(E.1,R2,3) - start(F.1,R2,1) + start(G.1,R2,5) - start(G.1,R2,4) = 0
 resource_balance(unit.R2,6): + excess(unit.R2,6) - excess(unit.R2,5) - start(A.1,R2,3) + start(B.1,R2,6)
   - start(B.1,R2,3) + start(C.1,R2,6) - start(C.1,R2,5) + start(D.1,R2,6) - start(D.1,R2,3) - start(E.1,R2,4)
   - start(F.1,R2,2) + start(G.1,R2,6) - start(G.1,R2,5) = 0
 resource_balance(unit.R2,7): + excess(unit.R2,7) - excess(unit.R2,6) - start(A.1,R2,4) + start(B.1,R2,7)
   - start(B.1,R2,4) - start(C.1,R2,6) - start(D.1,R2,4) - start(E.1,R2,5) - start(F.1,R2,3) + start(G.1,R2,7)
   - start(G.1,R2,6) = 0
 resource_balance(unit.R2,8): + excess(unit.R2,8) - excess(unit.R2,7) - start(A.1,R2,5) - start(B.1,R2,5)
   - start(D.1,R2,5) - start(G.1,R2,7) = 0
 resource_balance(unit.R2,9): + excess(unit.R2,9) - excess(unit.R2,8) - start(B.1,R2,6) - start(D.1,R2,6)
   = 0
 resource_balance(unit.R2,10): + excess(unit.R2,10) - excess(unit.R2,9) - start(B.1,R2,7) = 0
 resource_balance(unit.R3,0): + excess(unit.R3,0) = 1
 resource_balance(unit.R3,1): + excess(unit.R3,1) - excess(unit.R3,0) + start(A.1,R3,1) + start(B.1,R3,1)
   + start(F.1,R3,1) = 0
 resource_balance(unit.R3,2): + excess(unit.R3,2) - excess(unit.R3,1) + start(A.1,R3,2) + start(B.1,R3,2)
   + start(D.1,R3,2) + start(F.1,R3,2) = 0
 resource_balance(unit.R3,3): + excess(unit.R3,3) - excess(unit.R3,2) + start(A.1,R3,3) - start(A.1,R3,1)
   + start(B.1,R3,3) - start(B.1,R3,1) + start(D.1,R3,3) + start(E.1,R3,3) + start(F.1,R3,3) + start(G.1,R3,3)
   = 0
 resource_balance(unit.R3,4): + excess(unit.R3,4) - excess(unit.R3,3) + start(A.1,R3,4) - start(A.1,R3,2)
   + start(B.1,R3,4) - start(B.1,R3,2) + start(C.1,R3,4) + start(D.1,R3,4) - start(D.1,R3,2) + start(E.1,R3,4)
   + start(G.1,R3,4) - start(G.1,R3,3) = 0
 resource_balance(unit.R3,5): + excess(unit.R3,5) - excess(unit.R3,4) + start(A.1,R3,5) - start(A.1,R3,3)
   + start(B.1,R3,5) - start(B.1,R3,3) + start(C.1,R3,5) - start(C.1,R3,4) + start(D.1,R3,5) - start(D.1,R3,3)
   - start(F.1,R3,1) + start(G.1,R3,5) - start(G.1,R3,4) = 0
 resource_balance(unit.R3,6): + excess(unit.R3,6) - excess(unit.R3,5) + start(A.1,R3,6) - start(A.1,R3,4)
   + start(B.1,R3,6) - start(B.1,R3,4) + start(C.1,R3,6) - start(C.1,R3,5) + start(D.1,R3,6) - start(D.1,R3,4)
   - start(E.1,R3,3) - start(F.1,R3,2) + start(G.1,R3,6) - start(G.1,R3,5) = 0
 resource_balance(unit.R3,7): + excess(unit.R3,7) - excess(unit.R3,6) - start(A.1,R3,5) + start(B.1,R3,7)
   - start(B.1,R3,5) - start(C.1,R3,6) + start(D.1,R3,7) - start(D.1,R3,5) - start(E.1,R3,4) - start(F.1,R3,3)
   + start(G.1,R3,7) - start(G.1,R3,6) = 0
 resource_balance(unit.R3,8): + excess(unit.R3,8) - excess(unit.R3,7) - start(A.1,R3,6) + start(B.1,R3,8)
   - start(B.1,R3,6) - start(D.1,R3,6) - start(G.1,R3,7) = 0
 resource_balance(unit.R3,9): + excess(unit.R3,9) - excess(unit.R3,8) - start(B.1,R3,7) - start(D.1,R3,7)
   = 0
 resource_balance(unit.R3,10): + excess(unit.R3,10) - excess(unit.R3,9) - start(B.1,R3,8) = 0
 count(A.1): + start(A.1,R1,1) + start(A.1,R1,2) + start(A.1,R1,3) + start(A.1,R1,4) + start(A.1,R1,5)
   + start(A.1,R1,6) + start(A.1,R2,1) + start(A.1,R2,2) + start(A.1,R2,3) + start(A.1,R2,4) + start(A.1,R2,5)
   + start(A.1,R3,1) + start(A.1,R3,2) + start(A.1,R3,3) + start(A.1,R3,4) + start(A.1,R3,5) + start(A.1,R3,6)
   = 1
 count(B.1): + start(B.1,R1,1) + start(B.1,R1,2) + start(B.1,R1,3) + start(B.1,R1,4) + start(B.1,R1,5)
   + start(B.1,R1,6) + start(B.1,R1,7) + start(B.1,R2,1) + start(B.1,R2,2) + start(B.1,R2,3) + start(B.1,R2,4)
   + start(B.1,R2,5) + start(B.1,R2,6) + start(B.1,R2,7) + start(B.1,R3,1) + start(B.1,R3,2) + start(B.1,R3,3)
   + start(B.1,R3,4) + start(B.1,R3,5) + start(B.1,R3,6) + start(B.1,R3,7) + start(B.1,R3,8) = 1
 count(C.1): + start(C.1,R1,4) + start(C.1,R1,5) + start(C.1,R1,6) + start(C.1,R2,4) + start(C.1,R2,5)
   + start(C.1,R2,6) + start(C.1,R3,4) + start(C.1,R3,5) + start(C.1,R3,6) = 1
 count(D.1): + start(D.1,R1,2) + start(D.1,R1,3) + start(D.1,R1,4) + start(D.1,R1,5) + start(D.1,R1,6)
   + start(D.1,R1,7) + start(D.1,R2,2) + start(D.1,R2,3) + start(D.1,R2,4) + start(D.1,R2,5) + start(D.1,R2,6)
   + start(D.1,R3,2) + start(D.1,R3,3) + start(D.1,R3,4) + start(D.1,R3,5) + start(D.1,R3,6) + start(D.1,R3,7)
   = 1
 count(E.1): + start(E.1,R1,3) + start(E.1,R1,4) + start(E.1,R2,3) + start(E.1,R2,4) + start(E.1,R2,5)
   + start(E.1,R3,3) + start(E.1,R3,4) = 1
 count(F.1): + start(F.1,R1,1) + start(F.1,R1,2) + start(F.1,R1,3) + start(F.1,R1,4) + start(F.1,R2,1)
   + start(F.1,R2,2) + start(F.1,R2,3) + start(F.1,R3,1) + start(F.1,R3,2) + start(F.1,R3,3) = 1
 count(G.1): + start(G.1,R1,3) + start(G.1,R1,4) + start(G.1,R1,5) + start(G.1,R1,6) + start(G.1,R1,7)
   + start(G.1,R2,3) + start(G.1,R2,4) + start(G.1,R2,5) + start(G.1,R2,6) + start(G.1,R2,7) + start(G.1,R3,3)
   + start(G.1,R3,4) + start(G.1,R3,5) + start(G.1,R3,6) + start(G.1,R3,7) = 1
 batches_are(A.1,R1): + batches(A.1,R1) - start(A.1,R1,1) - start(A.1,R1,2) - start(A.1,R1,3) - start(A.1,R1,4)
   - start(A.1,R1,5) - start(A.1,R1,6) = 0
 batches_are(A.1,R2): + batches(A.1,R2) - start(A.1,R2,1) - start(A.1,R2,2) - start(A.1,R2,3) - start(A.1,R2,4)
   - start(A.1,R2,5) = 0
 batches_are(A.1,R3): + batches(A.1,R3) - start(A.1,R3,1) - start(A.1,R3,2) - start(A.1,R3,3) - start(A.1,R3,4)
   - start(A.1,R3,5) - start(A.1,R3,6) = 0
 batches_are(B.1,R1): + batches(B.1,R1) - start(B.1,R1,1) - start(B.1,R1,2) - start(B.1,R1,3) - start(B.1,R1,4)
   - start(B.1,R1,5) - start(B.1,R1,6) - start(B.1,R1,7) = 0
 batches_are(B.1,R2): + batches(B.1,R2) - start(B.1,R2,1) - start(B.1,R2,2) - start(B.1,R2,3) - start(B.1,R2,4)
   - start(B.1,R2,5) - start(B.1,R2,6) - start(B.1,R2,7) = 0
 batches_are(B.1,R3): + batches(B.1,R3) - start(B.1,R3,1) - start(B.1,R3,2) - start(B.1,R3,3) - start(B.1,R3,4)
   - start(B.1,R3,5) - start(B.1,R3,6) - start(B.1,R3,7) - start(B.1,R3,8) = 0
 batches_are(C.1,R1): + batches(C.1,R1) - start(C.1,R1,4) - start(C.1,R1,5) - start(C.1,R1,6) = 0
 batches_are(C.1,R2): + batches(C.1,R2) - start(C.1,R2,4) - start(C.1,R2,5) - start(C.1,R2,6) = 0
 batches_are(C.1,R3): + batches(C.1,R3) - start(C.1,R3,4) - start(C.1,R3,5) - start(C.1,R3,6) = 0
 batches_are(D.1,R1): + batches(D.1,R1) - start(D.1,R1,2) - start(D.1,R1,3) - start(D.1,R1,4) - start(D.1,R1,5)
   - start(D.1,R1,6) - start(D.1,R1,7) = 0
 batches_are(D.1,R2): + batches(D.1,R2) - start(D.1,R2,2) - start(D.1,R2,3) - start(D.1,R2,4) - start(D.1,R2,5)
   - start(D.1,R2,6) = 0
 batches_are(D.1,R3): + batches(D.1,R3) - start(D.1,R3,2) - start(D.1,R3,3) - start(D.1,R3,4) - start(D.1,R3,5)
   - start(D.1,R3,6) - start(D.1,R3,7) = 0
 batches_are(E.1,R1): + batches(E.1,R1) - start(E.1,R1,3) - start(E.1,R1,4) = 0
 batches_are(E.1,R2): + batches(E.1,R2) - start(E.1,R2,3) - start(E.1,R2,4) - start(E.1,R2,5) = 0
 batches_are(E.1,R3): + batches(E.1,R3) - start(E.1,R3,3) - start(E.1,R3,4) = 0
 batches_are(F.1,R1): + batches(F.1,R1) - start(F.1,R1,1) - start(F.1,R1,2) - start(F.1,R1,3) - start(F.1,R1,4)
   = 0
 batches_are(F.1,R2): + batches(F.1,R2) - start(F.1,R2,1) - start(F.1,R2,2) - start(F.1,R2,3) = 0
 batches_are(F.1,R3): + batches(F.1,R3) - start(F.1,R3,1) - start(F.1,R3,2) - start(F.1,R3,3) = 0
 batches_are(G.1,R1): + batches(G.1,R1) - start(G.1,R1,3) - start(G.1,R1,4) - start(G.1,R1,5) - start(G.1,R1,6)
   - start(G.1,R1,7) = 0
 batches_are(G.1,R2): + batches(G.1,R2) - start(G.1,R2,3) - start(G.1,R2,4) - start(G.1,R2,5) - start(G.1,R2,6)
   - start(G.1,R2,7) = 0
 batches_are(G.1,R3): + batches(G.1,R3) - start(G.1,R3,3) - start(G.1,R3,4) - start(G.1,R3,5) - start(G.1,R3,6)
   - start(G.1,R3,7) = 0
 batches_are(unit.R1): + batches(unit.R1) - batches(A.1,R1) - batches(B.1,R1) - batches(C.1,R1) - batches(D.1,R1)
   - batches(E.1,R1) - batches(F.1,R1) - batches(G.1,R1) = 0
 batches_are(unit.R2): + batches(unit.R2) - batches(A.1,R2) - batches(B.1,R2) - batches(C.1,R2) - batches(D.1,R2)
   - batches(E.1,R2) - batches(F.1,R2) - batches(G.1,R2) = 0
 batches_are(unit.R3): + batches(unit.R3) - batches(A.1,R3) - batches(B.1,R3) - batches(C.1,R3) - batches(D.1,R3)
   - batches(E.1,R3) - batches(F.1,R3) - batches(G.1,R3) = 0
 total_load(R1): + 2 batches(A.1,R1) + 3 batches(B.1,R1) + batches(C.1,R1) + 2 batches(D.1,R1) + 3 batches(E.1,R1)
   + 3 batches(F.1,R1) + batches(G.1,R1) <= 9
 total_load(R2): + 3 batches(A.1,R2) + 3 batches(B.1,R2) + batches(C.1,R2) + 3 batches(D.1,R2) + 2 batches(E.1,R2)
   + 4 batches(F.1,R2) + batches(G.1,R2) <= 9
 total_load(R3): + 2 batches(A.1,R3) + 2 batches(B.1,R3) + batches(C.1,R3) + 2 batches(D.1,R3) + 3 batches(E.1,R3)
   + 4 batches(F.1,R3) + batches(G.1,R3) <= 9
 last_end(A.1,R1,1): + makespan(hours) - 3 start(A.1,R1,1) >= 0
 last_end(A.1,R1,2): + makespan(hours) - 4 start(A.1,R1,2) >= 0
 last_end(A.1,R1,3): + makespan(hours) - 5 start(A.1,R1,3) >= 0
 last_end(A.1,R1,4): + makespan(hours) - 6 start(A.1,R1,4) >= 0
 last_end(A.1,R1,5): + makespan(hours) - 7 start(A.1,R1,5) >= 0
 last_end(A.1,R1,6): + makespan(hours) - 8 start(A.1,R1,6) >= 0
 last_end(A.1,R2,1): + makespan(hours) - 4 start(A.1,R2,1) >= 0
 last_end(A.1,R2,2): + makespan(hours) - 5 start(A.1,R2,2) >= 0
 last_end(A.1,R2,3): + makespan(hours) - 6 start(A.1,R2,3) >= 0
 last_end(A.1,R2,4): + makespan(hours) - 7 start(A.1,R2,4) >= 0
 last_end(A.1,R2,5): + makespan(hours) - 8 start(A.1,R2,5) >= 0
 last_end(A.1,R3,1): + makespan(hours) - 3 start(A.1,R3,1) >= 0
 last_end(A.1,R3,2): + makespan(hours) - 4 start(A.1,R3,2) >= 0
 last_end(A.1,R3,3): + makespan(hours) - 5 start(A.1,R3,3) >= 0
 last_end(A.1,R3,4): + makespan(hours) - 6 start(A.1,R3,4) >= 0
 last_end(A.1,R3,5): + makespan(hours) - 7 start(A.1,R3,5) >= 0
 last_end(A.1,R3,6): + makespan(hours) - 8 start(A.1,R3,6) >= 0
 last_end(B.1,R1,1): + makespan(hours) - 4 start(B.1,R1,1) >= 0
 last_end(B.1,R1,2): + makespan(hours) - 5 start(B.1,R1,2) >= 0
 last_end(B.1,R1,3): + makespan(hours) - 6 start(B.1,R1,3) >= 0
 last_end(B.1,R1,4): + makespan(hours) - 7 start(B.1,R1,4) >= 0
 last_end(B.1,R1,5): + makespan(hours) - 8 start(B.1,R1,5) >= 0
 last_end(B.1,R1,6): + makespan(hours) - 9 start(B.1,R1,6) >= 0
 last_end(B.1,R1,7): + makespan(hours) - 10 start(B.1,R1,7) >= 0
 last_end(B.1,R2,1): + makespan(hours) - 4 start(B.1,R2,1) >= 0
 last_end(B.1,R2,2): + makespan(hours) - 5 start(B.1,R2,2) >= 0
 last_end(B.1,R2,3): + makespan(hours) - 6 start(B.1,R2,3) >= 0
 last_end(B.1,R2,4): + makespan(hours) - 7 start(B.1,R2,4) >= 0
 last_end(B.1,R2,5): + makespan(hours) - 8 start(B.1,R2,5) >= 0
 last_end(B.1,R2,6): + makespan(hours) - 9 start(B.1,R2,6) >= 0
 last_end(B.1,R2,7): + makespan(hours) - 10 start(B.1,R2,7) >= 0
 last_end(B.1,R3,1): + makespan(hours) - 3 start(B.1,R3,1) >= 0
 last_end(B.1,R3,2): + makespan(hours) - 4 start(B.1,R3,2) >= 0
 last_end(B.1,R3,3): + makespan(hours) - 5 start(B.1,R3,3) >= 0
 last_end(B.1,R3,4): + makespan(hours) - 6 start(B.1,R3,4) >= 0
 last_end(B.1,R3,5): + makespan(hours) - 7 start(B.1,R3,5) >= 0
 last_end(B.1,R3,6): + makespan(hours) - 8 start(B.1,R3,6) >= 0
 last_end(B.1,R3,7): + makespan(hours) - 9 start(B.1,R3,7) >= 0
 last_end(B.1,R3,8): + makespan(hours) - 10 start(B.1,R3,8) >= 0
 last_end(C.1,R1,4): + makespan(hours) - 5 start(C.1,R1,4) >= 0
 last_end(C.1,R1,5): + makespan(hours) - 6 start(C.1,R1,5) >= 0
 last_end(C.1,R1,6): + makespan(hours) - 7 start(C.1,R1,6) >= 0
 last_end(C.1,R2,4): + makespan(hours) - 5 start(C.1,R2,4) >= 0
 last_end(C.1,R2,5): + makespan(hours) - 6 start(C.1,R2,5) >= 0
 last_end(C.1,R2,6): + makespan(hours) - 7 start(C.1,R2,6) >= 0
 last_end(C.1,R3,4): + makespan(hours) - 5 start(C.1,R3,4) >= 0
 last_end(C.1,R3,5): + makespan(hours) - 6 start(C.1,R3,5) >= 0
 last_end(C.1,R3,6): + makespan(hours) - 7 start(C.1,R3,6) >= 0
 last_end(D.1,R1,2): + makespan(hours) - 4 start(D.1,R1,2) >= 0
 last_end(D.1,R1,3): + makespan(hours) - 5 start(D.1,R1,3) >= 0
 last_end(D.1,R1,4): + makespan(hours) - 6 start(D.1,R1,4) >= 0
 last_end(D.1,R1,5): + makespan(hours) - 7 start(D.1,R1,5) >= 0
 last_end(D.1,R1,6): + makespan(hours) - 8 start(D.1,R1,6) >= 0
 last_end(D.1,R1,7): + makespan(hours) - 9 start(D.1,R1,7) >= 0
 last_end(D.1,R2,2): + makespan(hours) - 5 start(D.1,R2,2) >= 0
 last_end(D.1,R2,3): + makespan(hours) - 6 start(D.1,R2,3) >= 0
 last_end(D.1,R2,4): + makespan(hours) - 7 start(D.1,R2,4) >= 0
 last_end(D.1,R2,5): + makespan(hours) - 8 start(D.1,R2,5) >= 0
 last_end(D.1,R2,6): + makespan(hours) - 9 start(D.1,R2,6) >= 0
 last_end(D.1,R3,2): + makespan(hours) - 4 start(D.1,R3,2) >= 0
 last_end(D.1,R3,3): + makespan(hours) - 5 start(D.1,R3,3) >= 0
 last_end(D.1,R3,4): + makespan(hours) - 6 start(D.1,R3,4) >= 0
 last_end(D.1,R3,5): + makespan(hours) - 7 start(D.1,R3,5) >= 0
 last_end(D.1,R3,6): + makespan(hours) - 8 start(D.1,R3,6) >= 0
 last_end(D.1,R3,7): + makespan(hours) - 9 start(D.1,R3,7) >= 0
 last_end(E.1,R1,3): + makespan(hours) - 6 start(E.1,R1,3) >= 0
 last_end(E.1,R1,4): + makespan(hours) - 7 start(E.1,R1,4) >= 0
 last_end(E.1,R2,3): + makespan(hours) - 5 start(E.1,R2,3) >= 0
 last_end(E.1,R2,4): + makespan(hours) - 6 start(E.1,R2,4) >= 0
 last_end(E.1,R2,5): + makespan(hours) - 7 start(E.1,R2,5) >= 0
 last_end(E.1,R3,3): + makespan(hours) - 6 start(E.1,R3,3) >= 0
 last_end(E.1,R3,4): + makespan(hours) - 7 start(E.1,R3,4) >= 0
 last_end(F.1,R1,1): + makespan(hours) - 4 start(F.1,R1,1) >= 0
 last_end(F.1,R1,2): + makespan(hours) - 5 start(F.1,R1,2) >= 0
 last_end(F.1,R1,3): + makespan(hours) - 6 start(F.1,R1,3) >= 0
 last_end(F.1,R1,4): + makespan(hours) - 7 start(F.1,R1,4) >= 0
 last_end(F.1,R2,1): + makespan(hours) - 5 start(F.1,R2,1) >= 0
 last_end(F.1,R2,2): + makespan(hours) - 6 start(F.1,R2,2) >= 0
 last_end(F.1,R2,3): + makespan(hours) - 7 start(F.1,R2,3) >= 0
 last_end(F.1,R3,1): + makespan(hours) - 5 start(F.1,R3,1) >= 0
 last_end(F.1,R3,2): + makespan(hours) - 6 start(F.1,R3,2) >= 0
 last_end(F.1,R3,3): + makespan(hours) - 7 start(F.1,R3,3) >= 0
 last_end(G.1,R1,3): + makespan(hours) - 4 start(G.1,R1,3) >= 0
 last_end(G.1,R1,4): + makespan(hours) - 5 start(G.1,R1,4) >= 0
 last_end(G.1,R1,5): + makespan(hours) - 6 start(G.1,R1,5) >= 0
 last_end(G.1,R1,6): + makespan(hours) - 7 start(G.1,R1,6) >= 0
 last_end(G.1,R1,7): + makespan(hours) - 8 start(G.1,R1,7) >= 0
 last_end(G.1,R2,3): + makespan(hours) - 4 start(G.1,R2,3) >= 0
 last_end(G.1,R2,4): + makespan(hours) - 5 start(G.1,R2,4) >= 0
 last_end(G.1,R2,5): + makespan(hours) - 6 start(G.1,R2,5) >= 0
 last_end(G.1,R2,6): + makespan(hours) - 7 start(G.1,R2,6) >= 0
 last_end(G.1,R2,7): + makespan(hours) - 8 start(G.1,R2,7) >= 0
 last_end(G.1,R3,3): + makespan(hours) - 4 start(G.1,R3,3) >= 0
 last_end(G.1,R3,4): + makespan(hours) - 5 start(G.1,R3,4) >= 0
 last_end(G.1,R3,5): + makespan(hours) - 6 start(G.1,R3,5) >= 0
 last_end(G.1,R3,6): + makespan(hours) - 7 start(G.1,R3,6) >= 0
 last_end(G.1,R3,7): + makespan(hours) - 8 start(G.1,R3,7) >= 0
Bounds
 0 <= batches(unit.R1) <= 7
 0 <= batches(unit.R2) <= 7
 0 <= batches(unit.R3) <= 7
Generals
 batches(unit.R1)
 batches(unit.R2)
 batches(unit.R3)
Binaries
 start(A.1,R1,1)
 start(A.1,R1,2)
 start(A.1,R1,3)
 start(A.1,R1,4)
 start(A.1,R1,5)
 start(A.1,R1,6)
 start(A.1,R2,1)
 start(A.1,R2,2)
 start(A.1,R2,3)
 start(A.1,R2,4)
 start(A.1,R2,5)
 start(A.1,R3,1)
 start(A.1,R3,2)
 start(A.1,R3,3)
 start(A.1,R3,4)
 start(A.1,R3,5)
 start(A.1,R3,6)
 start(B.1,R1,1)
 start(B.1,R1,2)
 start(B.1,R1,3)
 start(B.1,R1,4)
 start(B.1,R1,5)
 start(B.1,R1,6)
 start(B.1,R1,7)
 start(B.1,R2,1)
 start(B.1,R2,2)
 start(B.1,R2,3)
 start(B.1,R2,4)
 start(B.1,R2,5)
 start(B.1,R2,6)
 start(B.1,R2,7)
 start(B.1,R3,1)
 start(B.1,R3,2)
 start(B.1,R3,3)
 start(B.1,R3,4)
 start(B.1,R3,5)
 start(B.1,R3,6)
 start(B.1,R3,7)
 start(B.1,R3,8)
 start(C.1,R1,4)
 start(C.1,R1,5)
 start(C.1,R1,6)
 start(C.1,R2,4)
 start(C.1,R2,5)
 start(C.1,R2,6)
 start(C.1,R3,4)
 start(C.1,R3,5)
 start(C.1,R3,6)
 start(D.1,R1,2)
 start(D.1,R1,3)
 start(D.1,R1,4)
 start(D.1,R1,5)
 start(D.1,R1,6)
 start(D.1,R1,7)
 start(D.1,R2,2)
 start(D.1,R2,3)
 start(D.1,R2,4)
 start(D.1,R2,5)
 start(D.1,R2,6)
 start(D.1,R3,2)
 start(D.1,R3,3)
 start(D.1,R3,4)
 start(D.1,R3,5)
 start(D.1,R3,6)
 start(D.1,R3,7)
 start(E.1,R1,3)
 start(E.1,R1,4)
 start(E.1,R2,3)
 start(E.1,R2,4)
 start(E.1,R2,5)
 start(E.1,R3,3)
 start(E.1,R3,4)
 start(F.1,R1,1)
 start(F.1,R1,2)
 start(F.1,R1,3)
 start(F.1,R1,4)
 start(F.1,R2,1)
 start(F.1,R2,2)
 start(F.1,R2,3)
 start(F.1,R3,1)
 start(F.1,R3,2)
 start(F.1,R3,3)
 start(G.1,R1,3)
 start(G.1,R1,4)
 start(G.1,R1,5)
 start(G.1,R1,6)
 start(G.1,R1,7)
 start(G.1,R2,3)
 start(G.1,R2,4)
 start(G.1,R2,5)
 start(G.1,R2,6)
 start(G.1,R2,7)
 start(G.1,R3,3)
 start(G.1,R3,4)
 start(G.1,R3,5)
 start(G.1,R3,6)
 start(G.1,R3,7)
 batches(A.1,R1)
 batches(A.1,R2)
 batches(A.1,R3)
 batches(B.1,R1)
 batches(B.1,R2)
 batches(B.1,R3)
 batches(C.1,R1)
 batches(C.1,R2)
 batches(C.1,R3)
 batches(D.1,R1)
 batches(D.1,R2)
 batches(D.1,R3)
 batches(E.1,R1)
 batches(E.1,R2)
 batches(E.1,R3)
 batches(F.1,R1)
 batches(F.1,R2)
 batches(F.1,R3)
 batches(G.1,R1)
 batches(G.1,R2)
 batches(G.1,R3)
End
