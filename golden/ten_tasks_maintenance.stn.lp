\ State-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 2118a7f0c091acef
\ plantc framework: stn
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Maximize
 obj:
 + 1000 stock(P1,12)
 + 1000 stock(P2,12)
 + 1000 stock(P3,12)
Subject To
 size_max(T1,U1,0): + size(T1,U1,0) - 5 start(T1,U1,0) <= 0
 size_max(T1,U1,1): + size(T1,U1,1) - 5 start(T1,U1,1) <= 0
 size_max(T1,U1,2): + size(T1,U1,2) - 5 start(T1,U1,2) <= 0
 size_max(T1,U1,3): + size(T1,U1,3) - 5 start(T1,U1,3) <= 0
 size_max(T1,U1,4): + size(T1,U1,4) - 5 start(T1,U1,4) <= 0
 size_max(T1,U1,5): + size(T1,U1,5) - 5 start(T1,U1,5) <= 0
 size_max(T1,U1,6): + size(T1,U1,6) - 5 start(T1,U1,6) <= 0
 size_max(T1,U1,7): + size(T1,U1,7) - 5 start(T1,U1,7) <= 0
 size_max(T1,U1,8): + size(T1,U1,8) - 5 start(T1,U1,8) <= 0
 size_max(T1,U1,9): + size(T1,U1,9) - 5 start(T1,U1,9) <= 0
 size_max(T1,U1,10): + size(T1,U1,10) - 5 start(T1,U1,10) <= 0
 size_max(T10,U6,0): + size(T10,U6,0) - 4 start(T10,U6,0) <= 0
 size_max(T10,U6,1): + size(T10,U6,1) - 4 start(T10,U6,1) <= 0
 size_max(T10,U6,2): + size(T10,U6,2) - 4 start(T10,U6,2) <= 0
 size_max(T10,U6,3): + size(T10,U6,3) - 4 start(T10,U6,3) <= 0
 size_max(T10,U6,4): + size(T10,U6,4) - 4 start(T10,U6,4) <= 0
 size_max(T10,U6,5): + size(T10,U6,5) - 4 start(T10,U6,5) <= 0
 size_max(T10,U6,6): + size(T10,U6,6) - 4 start(T10,U6,6) <= 0
 size_max(T10,U6,7): + size(T10,U6,7) - 4 start(T10,U6,7) <= 0
 size_max(T10,U6,8): + size(T10,U6,8) - 4 start(T10,U6,8) <= 0
 size_max(T10,U6,9): + size(T10,U6,9) - 4 start(T10,U6,9) <= 0
 wait_max(T2,U2,1): + wait_size(T2,U2,1) - 8 wait(T2,U2,1) <= 0
 wait_max(T2,U2,2): + wait_size(T2,U2,2) - 8 wait(T2,U2,2) <= 0
 wait_max(T2,U2,3): + wait_size(T2,U2,3) - 8 wait(T2,U2,3) <= 0
 wait_max(T2,U2,4): + wait_size(T2,U2,4) - 8 wait(T2,U2,4) <= 0
 wait_max(T2,U2,5): + wait_size(T2,U2,5) - 8 wait(T2,U2,5) <= 0
 wait_max(T2,U2,6): + wait_size(T2,U2,6) - 8 wait(T2,U2,6) <= 0
 wait_max(T2,U2,7): + wait_size(T2,U2,7) - 8 wait(T2,U2,7) <= 0
 wait_max(T2,U2,8): + wait_size(T2,U2,8) - 8 wait(T2,U2,8) <= 0
 wait_max(T2,U2,9): + wait_size(T2,U2,9) - 8 wait(T2,U2,9) <= 0
 wait_max(T2,U2,10): + wait_size(T2,U2,10) - 8 wait(T2,U2,10) <= 0
 wait_max(T2,U2,11): + wait_size(T2,U2,11) - 8 wait(T2,U2,11) <= 0
 release_max(T2,U2,1): + release_size(T2,U2,1) - 8 release(T2,U2,1) <= 0
 release_max(T2,U2,2): + release_size(T2,U2,2) - 8 release(T2,U2,2) <= 0
 release_max(T2,U2,3): + release_size(T2,U2,3) - 8 release(T2,U2,3) <= 0
 release_max(T2,U2,4): + release_size(T2,U2,4) - 8 release(T2,U2,4) <= 0
 release_max(T2,U2,5): + release_size(T2,U2,5) - 8 release(T2,U2,5) <= 0
 release_max(T2,U2,6): + release_size(T2,U2,6) - 8 release(T2,U2,6) <= 0
 release_max(T2,U2,7): + release_size(T2,U2,7) - 8 release(T2,U2,7) <= 0
 release_max(T2,U2,8): + release_size(T2,U2,8) - 8 release(T2,U2,8) <= 0
 release_max(T2,U2,9): + release_size(T2,U2,9) - 8 release(T2,U2,9) <= 0
 release_max(T2,U2,10): + release_size(T2,U2,10) - 8 release(T2,U2,10) <= 0
 release_max(T2,U2,11): + release_size(T2,U2,11) - 8 release(T2,U2,11) <= 0
 release_max(T2,U2,12): + release_size(T2,U2,12) - 8 release(T2,U2,12) <= 0
 size_max(T2,U2,0): + size(T2,U2,0) - 8 start(T2,U2,0) <= 0
 size_max(T2,U2,1): + size(T2,U2,1) - 8 start(T2,U2,1) <= 0
 size_max(T2,U2,2): + size(T2,U2,2) - 8 start(T2,U2,2) <= 0
 size_max(T2,U2,3): + size(T2,U2,3) - 8 start(T2,U2,3) <= 0
 size_max(T2,U2,4): + size(T2,U2,4) - 8 start(T2,U2,4) <= 0
 size_max(T2,U2,5): + size(T2,U2,5) - 8 start(T2,U2,5) <= 0
 size_max(T2,U2,6): + size(T2,U2,6) - 8 start(T2,U2,6) <= 0
 size_max(T2,U2,7): + size(T2,U2,7) - 8 start(T2,U2,7) <= 0
 size_max(T2,U2,8): + size(T2,U2,8) - 8 start(T2,U2,8) <= 0
 size_max(T2,U2,9): + size(T2,U2,9) - 8 start(T2,U2,9) <= 0
 size_max(T2,U2,10): + size(T2,U2,10) - 8 start(T2,U2,10) <= 0
 size_max(T2,U2,11): + size(T2,U2,11) - 8 start(T2,U2,11) <= 0
 size_max(T3,U3,0): + size(T3,U3,0) - 6 start(T3,U3,0) <= 0
 size_max(T3,U3,1): + size(T3,U3,1) - 6 start(T3,U3,1) <= 0
 size_max(T3,U3,2): + size(T3,U3,2) - 6 start(T3,U3,2) <= 0
 size_max(T3,U3,3): + size(T3,U3,3) - 6 start(T3,U3,3) <= 0
 size_max(T3,U3,4): + size(T3,U3,4) - 6 start(T3,U3,4) <= 0
 size_max(T3,U3,5): + size(T3,U3,5) - 6 start(T3,U3,5) <= 0
 size_max(T3,U3,6): + size(T3,U3,6) - 6 start(T3,U3,6) <= 0
 size_max(T3,U3,7): + size(T3,U3,7) - 6 start(T3,U3,7) <= 0
 size_max(T3,U3,8): + size(T3,U3,8) - 6 start(T3,U3,8) <= 0
 size_max(T3,U3,9): + size(T3,U3,9) - 6 start(T3,U3,9) <= 0
 size_max(T3,U3,10): + size(T3,U3,10) - 6 start(T3,U3,10) <= 0
 size_max(T3,U3,11): + size(T3,U3,11) - 6 start(T3,U3,11) <= 0
 size_max(T4,U1,0): + size(T4,U1,0) - 5 start(T4,U1,0) <= 0
 size_max(T4,U1,1): + size(T4,U1,1) - 5 start(T4,U1,1) <= 0
 size_max(T4,U1,2): + size(T4,U1,2) - 5 start(T4,U1,2) <= 0
 size_max(T4,U1,3): + size(T4,U1,3) - 5 start(T4,U1,3) <= 0
 size_max(T4,U1,4): + size(T4,U1,4) - 5 start(T4,U1,4) <= 0
 size_max(T4,U1,5): + size(T4,U1,5) - 5 start(T4,U1,5) <= 0
 size_max(T4,U1,6): + size(T4,U1,6) - 5 start(T4,U1,6) <= 0
 size_max(T4,U1,7): + size(T4,U1,7) - 5 start(T4,U1,7) <= 0
 size_max(T4,U1,8): + size(T4,U1,8) - 5 start(T4,U1,8) <= 0
 size_max(T4,U1,9): + size(T4,U1,9) - 5 start(T4,U1,9) <= 0
 size_max(T4,U1,10): + size(T4,U1,10) - 5 start(T4,U1,10) <= 0
 size_max(T5,U4,0): + size(T5,U4,0) - 8 start(T5,U4,0) <= 0
 size_max(T5,U4,1): + size(T5,U4,1) - 8 start(T5,U4,1) <= 0
 size_max(T5,U4,2): + size(T5,U4,2) - 8 start(T5,U4,2) <= 0
 size_max(T5,U4,3): + size(T5,U4,3) - 8 start(T5,U4,3) <= 0
 size_max(T5,U4,4): + size(T5,U4,4) - 8 start(T5,U4,4) <= 0
 size_max(T5,U4,5): + size(T5,U4,5) - 8 start(T5,U4,5) <= 0
 size_max(T5,U4,6): + size(T5,U4,6) - 8 start(T5,U4,6) <= 0
 size_max(T5,U4,7): + size(T5,U4,7) - 8 start(T5,U4,7) <= 0
 size_max(T5,U4,8): + size(T5,U4,8) - 8 start(T5,U4,8) <= 0
 size_max(T5,U4,9): + size(T5,U4,9) - 8 start(T5,U4,9) <= 0
 size_max(T5,U4,10): + size(T5,U4,10) - 8 start(T5,U4,10) <= 0
 size_max(T6,U4,0): + size(T6,U4,0) - 8 start(T6,U4,0) <= 0
 size_max(T6,U4,1): + size(T6,U4,1) - 8 start(T6,U4,1) <= 0
 size_max(T6,U4,2): + size(T6,U4,2) - 8 start(T6,U4,2) <= 0
 size_max(T6,U4,3): + size(T6,U4,3) - 8 start(T6,U4,3) <= 0
 size_max(T6,U4,4): + size(T6,U4,4) - 8 start(T6,U4,4) <= 0
 size_max(T6,U4,5): + size(T6,U4,5) - 8 start(T6,U4,5) <= 0
 size_max(T6,U4,6): + size(T6,U4,6) - 8 start(T6,U4,6) <= 0
 size_max(T6,U4,7): + size(T6,U4,7) - 8 start(T6,U4,7) <= 0
 size_max(T6,U4,8): + size(T6,U4,8) - 8 start(T6,U4,8) <= 0
 size_max(T6,U4,9): + size(T6,U4,9) - 8 start(T6,U4,9) <= 0
 size_max(T6,U4,10): + size(T6,U4,10) - 8 start(T6,U4,10) <= 0
 size_max(T7,U5,0): + size(T7,U5,0) - 3 start(T7,U5,0) <= 0
 size_max(T7,U5,1): + size(T7,U5,1) - 3 start(T7,U5,1) <= 0
 size_max(T7,U5,2): + size(T7,U5,2) - 3 start(T7,U5,2) <= 0
 size_max(T7,U5,3): + size(T7,U5,3) - 3 start(T7,U5,3) <= 0
 size_max(T7,U5,4): + size(T7,U5,4) - 3 start(T7,U5,4) <= 0
 size_max(T7,U5,5): + size(T7,U5,5) - 3 start(T7,U5,5) <= 0
 size_max(T7,U5,6): + size(T7,U5,6) - 3 start(T7,U5,6) <= 0
 size_max(T7,U5,7): + size(T7,U5,7) - 3 start(T7,U5,7) <= 0
 size_max(T7,U5,8): + size(T7,U5,8) - 3 start(T7,U5,8) <= 0
 size_max(T8,U6,0): + size(T8,U6,0) - 4 start(T8,U6,0) <= 0
 size_max(T8,U6,1): + size(T8,U6,1) - 4 start(T8,U6,1) <= 0
 size_max(T8,U6,2): + size(T8,U6,2) - 4 start(T8,U6,2) <= 0
 size_max(T8,U6,3): + size(T8,U6,3) - 4 start(T8,U6,3) <= 0
 size_max(T8,U6,4): + size(T8,U6,4) - 4 start(T8,U6,4) <= 0
 size_max(T8,U6,5): + size(T8,U6,5) - 4 start(T8,U6,5) <= 0
 size_max(T8,U6,6): + size(T8,U6,6) - 4 start(T8,U6,6) <= 0
 size_max(T8,U6,7): + size(T8,U6,7) - 4 start(T8,U6,7) <= 0
 size_max(T8,U6,8): + size(T8,U6,8) - 4 start(T8,U6,8) <= 0
 size_max(T8,U6,9): + size(T8,U6,9) - 4 start(T8,U6,9) <= 0
 size_max(T8,U6,10): + size(T8,U6,10) - 4 start(T8,U6,10) <= 0
 wait_max(T9,U5,2): + wait_size(T9,U5,2) - 3 wait(T9,U5,2) <= 0
 wait_max(T9,U5,3): + wait_size(T9,U5,3) - 3 wait(T9,U5,3) <= 0
 wait_max(T9,U5,4): + wait_size(T9,U5,4) - 3 wait(T9,U5,4) <= 0
 wait_max(T9,U5,5): + wait_size(T9,U5,5) - 3 wait(T9,U5,5) <= 0
 wait_max(T9,U5,6): + wait_size(T9,U5,6) - 3 wait(T9,U5,6) <= 0
 wait_max(T9,U5,7): + wait_size(T9,U5,7) - 3 wait(T9,U5,7) <= 0
 wait_max(T9,U5,8): + wait_size(T9,U5,8) - 3 wait(T9,U5,8) <= 0
 wait_max(T9,U5,9): + wait_size(T9,U5,9) - 3 wait(T9,U5,9) <= 0
 wait_max(T9,U5,10): + wait_size(T9,U5,10) - 3 wait(T9,U5,10) <= 0
 wait_max(T9,U5,11): + wait_size(T9,U5,11) - 3 wait(T9,U5,11) <= 0
 release_max(T9,U5,2): + release_size(T9,U5,2) - 3 release(T9,U5,2) <= 0
 release_max(T9,U5,3): + release_size(T9,U5,3) - 3 release(T9,U5,3) <= 0
 release_max(T9,U5,4): + release_size(T9,U5,4) - 3 release(T9,U5,4) <= 0
 release_max(T9,U5,5): + release_size(T9,U5,5) - 3 release(T9,U5,5) <= 0
 release_max(T9,U5,6): + release_size(T9,U5,6) - 3 release(T9,U5,6) <= 0
 release_max(T9,U5,7): + release_size(T9,U5,7) - 3 release(T9,U5,7) <= 0
 release_max(T9,U5,8): + release_size(T9,U5,8) - 3 release(T9,U5,8) <= 0
 release_max(T9,U5,9): + release_size(T9,U5,9) - 3 release(T9,U5,9) <= 0
 release_max(T9,U5,10): + release_size(T9,U5,10) - 3 release(T9,U5,10) <= 0
 release_max(T9,U5,11): + release_size(T9,U5,11) - 3 release(T9,U5,11) <= 0
 release_max(T9,U5,12): + release_size(T9,U5,12) - 3 release(T9,U5,12) <= 0
 size_max(T9,U5,0): + size(T9,U5,0) - 3 start(T9,U5,0) <= 0
 size_max(T9,U5,1): + size(T9,U5,1) - 3 start(T9,U5,1) <= 0
 size_max(T9,U5,2): + size(T9,U5,2) - 3 start(T9,U5,2) <= 0
 size_max(T9,U5,3): + size(T9,U5,3) - 3 start(T9,U5,3) <= 0
 size_max(T9,U5,4): + size(T9,U5,4) - 3 start(T9,U5,4) <= 0
 size_max(T9,U5,5): + size(T9,U5,5) - 3 start(T9,U5,5) <= 0
 size_max(T9,U5,6): + size(T9,U5,6) - 3 start(T9,U5,6) <= 0
 size_max(T9,U5,7): + size(T9,U5,7) - 3 start(T9,U5,7) <= 0
 size_max(T9,U5,8): + size(T9,U5,8) - 3 start(T9,U5,8) <= 0
 size_max(T9,U5,9): + size(T9,U5,9) - 3 start(T9,U5,9) <= 0
 size_max(T9,U5,10): + size(T9,U5,10) - 3 start(T9,U5,10) <= 0
 unit(U1,0): + start(T1,U1,0) + start(T4,U1,0) <= 1
 unit(U1,1): + start(T1,U1,1) + start(T1,U1,0) + start(T4,U1,1) + start(T4,U1,0) <= 1
 unit(U1,2): + start(T1,U1,2) + start(T1,U1,1) + start(T4,U1,2) + start(T4,U1,1) <= 1
 unit(U1,3): + start(T1,U1,3) + start(T1,U1,2) + start(T4,U1,3) + start(T4,U1,2) <= 1
 unit(U1,4): + start(T1,U1,4) + start(T1,U1,3) + start(T4,U1,4) + start(T4,U1,3) <= 1
 unit(U1,5): + start(T1,U1,5) + start(T1,U1,4) + start(T4,U1,5) + start(T4,U1,4) <= 1
 unit(U1,6): + start(T1,U1,6) + start(T1,U1,5) + start(T4,U1,6) + start(T4,U1,5) <= 1
 unit(U1,7): + start(T1,U1,7) + start(T1,U1,6) + start(T4,U1,7) + start(T4,U1,6) <= 1
 unit(U1,8): + start(T1,U1,8) + start(T1,U1,7) + start(T4,U1,8) + start(T4,U1,7) <= 1
 unit(U1,9): + start(T1,U1,9) + start(T1,U1,8) + start(T4,U1,9) + start(T4,U1,8) <= 1
 unit(U1,10): + start(T1,U1,10) + start(T1,U1,9) + start(T4,U1,10) + start(T4,U1,9) <= 1
 unit(U1,11): + start(T1,U1,10) + start(T4,U1,10) <= 1
 unit(U2,0): + start(T2,U2,0) <= 1
 unit(U2,1): + wait(T2,U2,1) + start(T2,U2,1) <= 1
 unit(U2,2): + wait(T2,U2,2) + start(T2,U2,2) <= 1
 unit(U2,3): + wait(T2,U2,3) + start(T2,U2,3) <= 1
 unit(U2,4): + wait(T2,U2,4) + start(T2,U2,4) <= 1
 unit(U2,5): + wait(T2,U2,5) + start(T2,U2,5) + maintenance(CU2,5) <= 1
 unit(U2,6): + wait(T2,U2,6) + start(T2,U2,6) + maintenance(CU2,5) <= 1
 unit(U2,7): + wait(T2,U2,7) + start(T2,U2,7) <= 1
 unit(U2,8): + wait(T2,U2,8) + start(T2,U2,8) <= 1
 unit(U2,9): + wait(T2,U2,9) + start(T2,U2,9) <= 1
 unit(U2,10): + wait(T2,U2,10) + start(T2,U2,10) <= 1
 unit(U2,11): + wait(T2,U2,11) + start(T2,U2,11) <= 1
 unit(U3,0): + start(T3,U3,0) <= 1
 unit(U3,1): + start(T3,U3,1) <= 1
 unit(U3,2): + start(T3,U3,2) <= 1
 unit(U3,3): + start(T3,U3,3) <= 1
 unit(U3,4): + start(T3,U3,4) <= 1
 unit(U3,5): + start(T3,U3,5) <= 1
 unit(U3,6): + start(T3,U3,6) + maintenance(CU3,6) <= 1
 unit(U3,7): + start(T3,U3,7) + maintenance(CU3,6) <= 1
 unit(U3,8): + start(T3,U3,8) <= 1
 unit(U3,9): + start(T3,U3,9) <= 1
 unit(U3,10): + start(T3,U3,10) <= 1
 unit(U3,11): + start(T3,U3,11) <= 1
 unit(U4,0): + start(T5,U4,0) + start(T6,U4,0) <= 1
 unit(U4,1): + start(T5,U4,1) + start(T5,U4,0) + start(T6,U4,1) + start(T6,U4,0) <= 1
 unit(U4,2): + start(T5,U4,2) + start(T5,U4,1) + start(T6,U4,2) + start(T6,U4,1) <= 1
 unit(U4,3): + start(T5,U4,3) + start(T5,U4,2) + start(T6,U4,3) + start(T6,U4,2) <= 1
 unit(U4,4): + start(T5,U4,4) + start(T5,U4,3) + start(T6,U4,4) + start(T6,U4,3) <= 1
 unit(U4,5): + start(T5,U4,5) + start(T5,U4,4) + start(T6,U4,5) + start(T6,U4,4) <= 1
 unit(U4,6): + start(T5,U4,6) + start(T5,U4,5) + start(T6,U4,6) + start(T6,U4,5) <= 1
 unit(U4,7): + start(T5,U4,7) + start(T5,U4,6) + start(T6,U4,7) + start(T6,U4,6) <= 1
 unit(U4,8): + start(T5,U4,8) + start(T5,U4,7) + start(T6,U4,8) + start(T6,U4,7) <= 1
 unit(U4,9): + start(T5,U4,9) + start(T5,U4,8) + start(T6,U4,9) + start(T6,U4,8) <= 1
 unit(U4,10): + start(T5,U4,10) + start(T5,U4,9) + start(T6,U4,10) + start(T6,U4,9) <= 1
 unit(U4,11): + start(T5,U4,10) + start(T6,U4,10) <= 1
 unit(U5,0): + start(T7,U5,0) + start(T9,U5,0) <= 1
 unit(U5,1): + start(T7,U5,1) + start(T7,U5,0) + start(T9,U5,1) + start(T9,U5,0) <= 1
 unit(U5,2): + start(T7,U5,2) + start(T7,U5,1) + start(T7,U5,0) + wait(T9,U5,2) + start(T9,U5,2) + start(T9,U5,1)
   <= 1
 unit(U5,3): + start(T7,U5,3) + start(T7,U5,2) + start(T7,U5,1) + start(T7,U5,0) + wait(T9,U5,3) + start(T9,U5,3)
   + start(T9,U5,2) <= 1
 unit(U5,4): + start(T7,U5,4) + start(T7,U5,3) + start(T7,U5,2) + start(T7,U5,1) + wait(T9,U5,4) + start(T9,U5,4)
   + start(T9,U5,3) <= 1
 unit(U5,5): + start(T7,U5,5) + start(T7,U5,4) + start(T7,U5,3) + start(T7,U5,2) + wait(T9,U5,5) + start(T9,U5,5)
   + start(T9,U5,4) <= 1
 unit(U5,6): + start(T7,U5,6) + start(T7,U5,5) + start(T7,U5,4) + start(T7,U5,3) + wait(T9,U5,6) + start(T9,U5,6)
   + start(T9,U5,5) <= 1
 unit(U5,7): + start(T7,U5,7) + start(T7,U5,6) + start(T7,U5,5) + start(T7,U5,4) + wait(T9,U5,7) + start(T9,U5,7)
   + start(T9,U5,6) <= 1
 unit(U5,8): + start(T7,U5,8) + start(T7,U5,7) + start(T7,U5,6) + start(T7,U5,5) + wait(T9,U5,8) + start(T9,U5,8)
   + start(T9,U5,7) <= 1
 unit(U5,9): + start(T7,U5,8) + start(T7,U5,7) + start(T7,U5,6) + wait(T9,U5,9) + start(T9,U5,9) + start(T9,U5,8)
   <= 1
 unit(U5,10): + start(T7,U5,8) + start(T7,U5,7) + wait(T9,U5,10) + start(T9,U5,10) + start(T9,U5,9) <= 1
 unit(U5,11): + start(T7,U5,8) + wait(T9,U5,11) + start(T9,U5,10) <= 1
 unit(U6,0): + start(T10,U6,0) + start(T8,U6,0) <= 1
 unit(U6,1): + start(T10,U6,1) + start(T10,U6,0) + start(T8,U6,1) + start(T8,U6,0) <= 1
 unit(U6,2): + start(T10,U6,2) + start(T10,U6,1) + start(T10,U6,0) + start(T8,U6,2) + start(T8,U6,1)
   <= 1
 unit(U6,3): + start(T10,U6,3) + start(T10,U6,2) + start(T10,U6,1) + start(T8,U6,3) + start(T8,U6,2)
   <= 1
 unit(U6,4): + start(T10,U6,4) + start(T10,U6,3) + start(T10,U6,2) + start(T8,U6,4) + start(T8,U6,3)
   <= 1
 unit(U6,5): + start(T10,U6,5) + start(T10,U6,4) + start(T10,U6,3) + start(T8,U6,5) + start(T8,U6,4)
   <= 1
 unit(U6,6): + start(T10,U6,6) + start(T10,U6,5) + start(T10,U6,4) + start(T8,U6,6) + start(T8,U6,5)
   <= 1
 unit(U6,7): + start(T10,U6,7) + start(T10,U6,6) + start(T10,U6,5) + start(T8,U6,7) + start(T8,U6,6)
   <= 1
 unit(U6,8): + start(T10,U6,8) + start(T10,U6,7) + start(T10,U6,6) + start(T8,U6,8) + start(T8,U6,7)
   <= 1
 unit(U6,9): + start(T10,U6,9) + start(T10,U6,8) + start(T10,U6,7) + start(T8,U6,9) + start(T8,U6,8)
   <= 1
 unit(U6,10): + start(T10,U6,9) + start(T10,U6,8) + start(T8,U6,10) + start(T8,U6,9) <= 1
 unit(U6,11): + start(T10,U6,9) + start(T8,U6,10) <= 1
 balance(F1,0): + stock(F1,0) + size(T1,U1,0) = 100
 balance(F1,1): + stock(F1,1) - stock(F1,0) + size(T1,U1,1) = 0
 balance(F1,2): + stock(F1,2) - stock(F1,1) + size(T1,U1,2) = 0
 balance(F1,3): + stock(F1,3) - stock(F1,2) + size(T1,U1,3) = 0
 balance(F1,4): + stock(F1,4) - stock(F1,3) + size(T1,U1,4) = 0
 balance(F1,5): + stock(F1,5) - stock(F1,4) + size(T1,U1,5) = 0
 balance(F1,6): + stock(F1,6) - stock(F1,5) + size(T1,U1,6) = 0
 balance(F1,7): + stock(F1,7) - stock(F1,6) + size(T1,U1,7) = 0
 balance(F1,8): + stock(F1,8) - stock(F1,7) + size(T1,U1,8) = 0
 balance(F1,9): + stock(F1,9) - stock(F1,8) + size(T1,U1,9) = 0
 balance(F1,10): + stock(F1,10) - stock(F1,9) + size(T1,U1,10) = 0
 balance(F1,11): + stock(F1,11) - stock(F1,10) = 0
 balance(F1,12): + stock(F1,12) - stock(F1,11) = 0
 balance(F2,0): + stock(F2,0) + 0.95 size(T7,U5,0) = 100
 balance(F2,1): + stock(F2,1) - stock(F2,0) + 0.95 size(T7,U5,1) = 0
 balance(F2,2): + stock(F2,2) - stock(F2,1) + 0.95 size(T7,U5,2) = 0
 balance(F2,3): + stock(F2,3) - stock(F2,2) + 0.95 size(T7,U5,3) = 0
 balance(F2,4): + stock(F2,4) - stock(F2,3) + 0.95 size(T7,U5,4) = 0
 balance(F2,5): + stock(F2,5) - stock(F2,4) + 0.95 size(T7,U5,5) = 0
 balance(F2,6): + stock(F2,6) - stock(F2,5) + 0.95 size(T7,U5,6) = 0
 balance(F2,7): + stock(F2,7) - stock(F2,6) + 0.95 size(T7,U5,7) = 0
 balance(F2,8): + stock(F2,8) - stock(F2,7) + 0.95 size(T7,U5,8) = 0
 balance(F2,9): + stock(F2,9) - stock(F2,8) = 0
 balance(F2,10): + stock(F2,10) - stock(F2,9) = 0
 balance(F2,11): + stock(F2,11) - stock(F2,10) = 0
 balance(F2,12): + stock(F2,12) - stock(F2,11) = 0
 balance(INT1,0): + stock(INT1,0) + size(T4,U1,0) + 0.5 size(T9,U5,0) = 0
 balance(INT1,1): + stock(INT1,1) - stock(INT1,0) - size(T3,U3,0) + size(T4,U1,1) + 0.5 size(T9,U5,1)
   = 0
 balance(INT1,2): + stock(INT1,2) - stock(INT1,1) - size(T3,U3,1) + size(T4,U1,2) + 0.5 size(T9,U5,2)
   = 0
 balance(INT1,3): + stock(INT1,3) - stock(INT1,2) - size(T3,U3,2) + size(T4,U1,3) + 0.5 size(T9,U5,3)
   = 0
 balance(INT1,4): + stock(INT1,4) - stock(INT1,3) - size(T3,U3,3) + size(T4,U1,4) + 0.5 size(T9,U5,4)
   = 0
 balance(INT1,5): + stock(INT1,5) - stock(INT1,4) - size(T3,U3,4) + size(T4,U1,5) + 0.5 size(T9,U5,5)
   = 0
 balance(INT1,6): + stock(INT1,6) - stock(INT1,5) - size(T3,U3,5) + size(T4,U1,6) + 0.5 size(T9,U5,6)
   = 0
 balance(INT1,7): + stock(INT1,7) - stock(INT1,6) - size(T3,U3,6) + size(T4,U1,7) + 0.5 size(T9,U5,7)
   = 0
 balance(INT1,8): + stock(INT1,8) - stock(INT1,7) - size(T3,U3,7) + size(T4,U1,8) + 0.5 size(T9,U5,8)
   = 0
 balance(INT1,9): + stock(INT1,9) - stock(INT1,8) - size(T3,U3,8) + size(T4,U1,9) + 0.5 size(T9,U5,9)
   = 0
 balance(INT1,10): + stock(INT1,10) - stock(INT1,9) - size(T3,U3,9) + size(T4,U1,10) + 0.5 size(T9,U5,10)
   = 0
 balance(INT1,11): + stock(INT1,11) - stock(INT1,10) - size(T3,U3,10) = 0
 balance(INT1,12): + stock(INT1,12) - stock(INT1,11) - size(T3,U3,11) = 0
 balance(INT2,0): + stock(INT2,0) + 0.5 size(T9,U5,0) = 0
 balance(INT2,1): + stock(INT2,1) - stock(INT2,0) + 0.5 size(T9,U5,1) = 0
 balance(INT2,2): + stock(INT2,2) - stock(INT2,1) - 0.9 size(T8,U6,0) + 0.5 size(T9,U5,2) = 0
 balance(INT2,3): + stock(INT2,3) - stock(INT2,2) - 0.9 size(T8,U6,1) + 0.5 size(T9,U5,3) = 0
 balance(INT2,4): + stock(INT2,4) - stock(INT2,3) - 0.9 size(T8,U6,2) + 0.5 size(T9,U5,4) = 0
 balance(INT2,5): + stock(INT2,5) - stock(INT2,4) - 0.9 size(T8,U6,3) + 0.5 size(T9,U5,5) = 0
 balance(INT2,6): + stock(INT2,6) - stock(INT2,5) - 0.9 size(T8,U6,4) + 0.5 size(T9,U5,6) = 0
 balance(INT2,7): + stock(INT2,7) - stock(INT2,6) - 0.9 size(T8,U6,5) + 0.5 size(T9,U5,7) = 0
 balance(INT2,8): + stock(INT2,8) - stock(INT2,7) - 0.9 size(T8,U6,6) + 0.5 size(T9,U5,8) = 0
 balance(INT2,9): + stock(INT2,9) - stock(INT2,8) - 0.9 size(T8,U6,7) + 0.5 size(T9,U5,9) = 0
 balance(INT2,10): + stock(INT2,10) - stock(INT2,9) - 0.9 size(T8,U6,8) + 0.5 size(T9,U5,10) = 0
 balance(INT2,11): + stock(INT2,11) - stock(INT2,10) - 0.9 size(T8,U6,9) = 0
 balance(INT2,12): + stock(INT2,12) - stock(INT2,11) - 0.9 size(T8,U6,10) = 0
 balance(P1,0): + stock(P1,0) = 0
 balance(P1,1): + stock(P1,1) - stock(P1,0) = 0
 balance(P1,2): + stock(P1,2) - stock(P1,1) - size(T5,U4,0) = 0
 balance(P1,3): + stock(P1,3) - stock(P1,2) - size(T5,U4,1) = 0
 balance(P1,4): + stock(P1,4) - stock(P1,3) - size(T5,U4,2) = 0
 balance(P1,5): + stock(P1,5) - stock(P1,4) - size(T5,U4,3) = 0
 balance(P1,6): + stock(P1,6) - stock(P1,5) - size(T5,U4,4) = 0
 balance(P1,7): + stock(P1,7) - stock(P1,6) - size(T5,U4,5) = 0
 balance(P1,8): + stock(P1,8) - stock(P1,7) - size(T5,U4,6) = 0
 balance(P1,9): + stock(P1,9) - stock(P1,8) - size(T5,U4,7) = 0
 balance(P1,10): + stock(P1,10) - stock(P1,9) - size(T5,U4,8) = 0
 balance(P1,11): + stock(P1,11) - stock(P1,10) - size(T5,U4,9) = 0
 balance(P1,12): + stock(P1,12) - stock(P1,11) - size(T5,U4,10) = 0
 balance(P2,0): + stock(P2,0) = 0
 balance(P2,1): + stock(P2,1) - stock(P2,0) = 0
 balance(P2,2): + stock(P2,2) - stock(P2,1) - 0.98 size(T6,U4,0) = 0
 balance(P2,3): + stock(P2,3) - stock(P2,2) - 0.98 size(T6,U4,1) = 0
 balance(P2,4): + stock(P2,4) - stock(P2,3) - 0.98 size(T6,U4,2) = 0
 balance(P2,5): + stock(P2,5) - stock(P2,4) - 0.98 size(T6,U4,3) = 0
 balance(P2,6): + stock(P2,6) - stock(P2,5) - 0.98 size(T6,U4,4) = 0
 balance(P2,7): + stock(P2,7) - stock(P2,6) - 0.98 size(T6,U4,5) = 0
 balance(P2,8): + stock(P2,8) - stock(P2,7) - 0.98 size(T6,U4,6) = 0
 balance(P2,9): + stock(P2,9) - stock(P2,8) - 0.98 size(T6,U4,7) = 0
 balance(P2,10): + stock(P2,10) - stock(P2,9) - 0.98 size(T6,U4,8) = 0
 balance(P2,11): + stock(P2,11) - stock(P2,10) - 0.98 size(T6,U4,9) = 0
 balance(P2,12): + stock(P2,12) - stock(P2,11) - 0.98 size(T6,U4,10) = 0
 balance(P3,0): + stock(P3,0) = 0
 balance(P3,1): + stock(P3,1) - stock(P3,0) = 0
 balance(P3,2): + stock(P3,2) - stock(P3,1) = 0
 balance(P3,3): + stock(P3,3) - stock(P3,2) - size(T10,U6,0) = 0
 balance(P3,4): + stock(P3,4) - stock(P3,3) - size(T10,U6,1) = 0
 balance(P3,5): + stock(P3,5) - stock(P3,4) - size(T10,U6,2) = 0
 balance(P3,6): + stock(P3,6) - stock(P3,5) - size(T10,U6,3) = 0
 balance(P3,7): + stock(P3,7) - stock(P3,6) - size(T10,U6,4) = 0
 balance(P3,8): + stock(P3,8) - stock(P3,7) - size(T10,U6,5) = 0
 balance(P3,9): + stock(P3,9) - stock(P3,8) - size(T10,U6,6) = 0
 balance(P3,10): + stock(P3,10) - stock(P3,9) - size(T10,U6,7) = 0
 balance(P3,11): + stock(P3,11) - stock(P3,10) - size(T10,U6,8) = 0
 balance(P3,12): + stock(P3,12) - stock(P3,11) - size(T10,U6,9) = 0
 balance(S1,0): + size(T2,U2,0) = 0
 balance(S1,1): + size(T2,U2,1) = 0
 balance(S1,2): - size(T1,U1,0) + size(T2,U2,2) = 0
 balance(S1,3): - size(T1,U1,1) + size(T2,U2,3) = 0
 balance(S1,4): - size(T1,U1,2) + size(T2,U2,4) = 0
 balance(S1,5): - size(T1,U1,3) + size(T2,U2,5) = 0
 balance(S1,6): - size(T1,U1,4) + size(T2,U2,6) = 0
 balance(S1,7): - size(T1,U1,5) + size(T2,U2,7) = 0
 balance(S1,8): - size(T1,U1,6) + size(T2,U2,8) = 0
 balance(S1,9): - size(T1,U1,7) + size(T2,U2,9) = 0
 balance(S1,10): - size(T1,U1,8) + size(T2,U2,10) = 0
 balance(S1,11): - size(T1,U1,9) + size(T2,U2,11) = 0
 balance(S1,12): - size(T1,U1,10) = 0
 balance(S2,0): + size(T3,U3,0) = 0
 balance(S2,1): - release_size(T2,U2,1) + size(T3,U3,1) = 0
 balance(S2,2): - release_size(T2,U2,2) + size(T3,U3,2) = 0
 balance(S2,3): - release_size(T2,U2,3) + size(T3,U3,3) = 0
 balance(S2,4): - release_size(T2,U2,4) + size(T3,U3,4) = 0
 balance(S2,5): - release_size(T2,U2,5) + size(T3,U3,5) = 0
 balance(S2,6): - release_size(T2,U2,6) + size(T3,U3,6) = 0
 balance(S2,7): - release_size(T2,U2,7) + size(T3,U3,7) = 0
 balance(S2,8): - release_size(T2,U2,8) + size(T3,U3,8) = 0
 balance(S2,9): - release_size(T2,U2,9) + size(T3,U3,9) = 0
 balance(S2,10): - release_size(T2,U2,10) + size(T3,U3,10) = 0
 balance(S2,11): - release_size(T2,U2,11) + size(T3,U3,11) = 0
 balance(S2,12): - release_size(T2,U2,12) = 0
 balance(S3,0): + stock(S3,0) + size(T5,U4,0) + size(T6,U4,0) = 0
 balance(S3,1): + stock(S3,1) - stock(S3,0) + size(T5,U4,1) + size(T6,U4,1) = 0
 balance(S3,2): + stock(S3,2) - stock(S3,1) - size(T4,U1,0) + size(T5,U4,2) + size(T6,U4,2) = 0
 balance(S3,3): + stock(S3,3) - stock(S3,2) - size(T4,U1,1) + size(T5,U4,3) + size(T6,U4,3) = 0
 balance(S3,4): + stock(S3,4) - stock(S3,3) - size(T4,U1,2) + size(T5,U4,4) + size(T6,U4,4) = 0
 balance(S3,5): + stock(S3,5) - stock(S3,4) - size(T4,U1,3) + size(T5,U4,5) + size(T6,U4,5) = 0
 balance(S3,6): + stock(S3,6) - stock(S3,5) - size(T4,U1,4) + size(T5,U4,6) + size(T6,U4,6) = 0
 balance(S3,7): + stock(S3,7) - stock(S3,6) - size(T4,U1,5) + size(T5,U4,7) + size(T6,U4,7) = 0
 balance(S3,8): + stock(S3,8) - stock(S3,7) - size(T4,U1,6) + size(T5,U4,8) + size(T6,U4,8) = 0
 balance(S3,9): + stock(S3,9) - stock(S3,8) - size(T4,U1,7) + size(T5,U4,9) + size(T6,U4,9) = 0
 balance(S3,10): + stock(S3,10) - stock(S3,9) - size(T4,U1,8) + size(T5,U4,10) + size(T6,U4,10) = 0
 balance(S3,11): + stock(S3,11) - stock(S3,10) - size(T4,U1,9) = 0
 balance(S3,12): + stock(S3,12) - stock(S3,11) - size(T4,U1,10) = 0
 balance(S4,0): + stock(S4,0) + 0.05 size(T7,U5,0) = 10
 balance(S4,1): + stock(S4,1) - stock(S4,0) + 0.05 size(T7,U5,1) = 0
 balance(S4,2): + stock(S4,2) - stock(S4,1) + 0.05 size(T7,U5,2) - 0.1 size(T8,U6,0) = 0
 balance(S4,3): + stock(S4,3) - stock(S4,2) + 0.05 size(T7,U5,3) - 0.1 size(T8,U6,1) = 0
 balance(S4,4): + stock(S4,4) - stock(S4,3) + 0.05 size(T7,U5,4) - 0.1 size(T8,U6,2) = 0
 balance(S4,5): + stock(S4,5) - stock(S4,4) + 0.05 size(T7,U5,5) - 0.1 size(T8,U6,3) = 0
 balance(S4,6): + stock(S4,6) - stock(S4,5) + 0.05 size(T7,U5,6) - 0.1 size(T8,U6,4) = 0
 balance(S4,7): + stock(S4,7) - stock(S4,6) + 0.05 size(T7,U5,7) - 0.1 size(T8,U6,5) = 0
 balance(S4,8): + stock(S4,8) - stock(S4,7) + 0.05 size(T7,U5,8) - 0.1 size(T8,U6,6) = 0
 balance(S4,9): + stock(S4,9) - stock(S4,8) - 0.1 size(T8,U6,7) = 0
 balance(S4,10): + stock(S4,10) - stock(S4,9) - 0.1 size(T8,U6,8) = 0
 balance(S4,11): + stock(S4,11) - stock(S4,10) - 0.1 size(T8,U6,9) = 0
 balance(S4,12): + stock(S4,12) - stock(S4,11) - 0.1 size(T8,U6,10) = 0
 balance(S5,0): + size(T8,U6,0) = 0
 balance(S5,1): + size(T8,U6,1) = 0
 balance(S5,2): + size(T8,U6,2) = 0
 balance(S5,3): + size(T8,U6,3) = 0
 balance(S5,4): - size(T7,U5,0) + size(T8,U6,4) = 0
 balance(S5,5): - size(T7,U5,1) + size(T8,U6,5) = 0
 balance(S5,6): - size(T7,U5,2) + size(T8,U6,6) = 0
 balance(S5,7): - size(T7,U5,3) + size(T8,U6,7) = 0
 balance(S5,8): - size(T7,U5,4) + size(T8,U6,8) = 0
 balance(S5,9): - size(T7,U5,5) + size(T8,U6,9) = 0
 balance(S5,10): - size(T7,U5,6) + size(T8,U6,10) = 0
 balance(S5,11): - size(T7,U5,7) = 0
 balance(S5,12): - size(T7,U5,8) = 0
 balance(S6,0): + size(T10,U6,0) = 0
 balance(S6,1): + size(T10,U6,1) = 0
 balance(S6,2): + size(T10,U6,2) - release_size(T9,U5,2) = 0
 balance(S6,3): + size(T10,U6,3) - release_size(T9,U5,3) = 0
 balance(S6,4): + size(T10,U6,4) - release_size(T9,U5,4) = 0
 balance(S6,5): + size(T10,U6,5) - release_size(T9,U5,5) = 0
 balance(S6,6): + size(T10,U6,6) - release_size(T9,U5,6) = 0
 balance(S6,7): + size(T10,U6,7) - release_size(T9,U5,7) = 0
 balance(S6,8): + size(T10,U6,8) - release_size(T9,U5,8) = 0
 balance(S6,9): + size(T10,U6,9) - release_size(T9,U5,9) = 0
 balance(S6,10): - release_size(T9,U5,10) = 0
 balance(S6,11): - release_size(T9,U5,11) = 0
 balance(S6,12): - release_size(T9,U5,12) = 0
 balance(WS,0): + stock(WS,0) = 0
 balance(WS,1): + stock(WS,1) - stock(WS,0) = 0
 balance(WS,2): + stock(WS,2) - stock(WS,1) - 0.02 size(T6,U4,0) = 0
 balance(WS,3): + stock(WS,3) - stock(WS,2) - 0.02 size(T6,U4,1) = 0
 balance(WS,4): + stock(WS,4) - stock(WS,3) - 0.02 size(T6,U4,2) = 0
 balance(WS,5): + stock(WS,5) - stock(WS,4) - 0.02 size(T6,U4,3) = 0
 balance(WS,6): + stock(WS,6) - stock(WS,5) - 0.02 size(T6,U4,4) = 0
 balance(WS,7): + stock(WS,7) - stock(WS,6) - 0.02 size(T6,U4,5) = 0
 balance(WS,8): + stock(WS,8) - stock(WS,7) - 0.02 size(T6,U4,6) = 0
 balance(WS,9): + stock(WS,9) - stock(WS,8) - 0.02 size(T6,U4,7) = 0
 balance(WS,10): + stock(WS,10) - stock(WS,9) - 0.02 size(T6,U4,8) = 0
 balance(WS,11): + stock(WS,11) - stock(WS,10) - 0.02 size(T6,U4,9) = 0
 balance(WS,12): + stock(WS,12) - stock(WS,11) - 0.02 size(T6,U4,10) = 0
 balance(finished.T2.U2,1): + wait(T2,U2,1) + release(T2,U2,1) - start(T2,U2,0) = 0
 balance(finished.T2.U2,2): + wait(T2,U2,2) - wait(T2,U2,1) + release(T2,U2,2) - start(T2,U2,1) = 0
 balance(finished.T2.U2,3): + wait(T2,U2,3) - wait(T2,U2,2) + release(T2,U2,3) - start(T2,U2,2) = 0
 balance(finished.T2.U2,4): + wait(T2,U2,4) - wait(T2,U2,3) + release(T2,U2,4) - start(T2,U2,3) = 0
 balance(finished.T2.U2,5): + wait(T2,U2,5) - wait(T2,U2,4) + release(T2,U2,5) - start(T2,U2,4) = 0
 balance(finished.T2.U2,6): + wait(T2,U2,6) - wait(T2,U2,5) + release(T2,U2,6) - start(T2,U2,5) = 0
 balance(finished.T2.U2,7): + wait(T2,U2,7) - wait(T2,U2,6) + release(T2,U2,7) - start(T2,U2,6) = 0
 balance(finished.T2.U2,8): + wait(T2,U2,8) - wait(T2,U2,7) + release(T2,U2,8) - start(T2,U2,7) = 0
 balance(finished.T2.U2,9): + wait(T2,U2,9) - wait(T2,U2,8) + release(T2,U2,9) - start(T2,U2,8) = 0
 balance(finished.T2.U2,10): + wait(T2,U2,10) - wait(T2,U2,9) + release(T2,U2,10) - start(T2,U2,9) = 0
 balance(finished.T2.U2,11): + wait(T2,U2,11) - wait(T2,U2,10) + release(T2,U2,11) - start(T2,U2,10)
   = 0
 balance(finished.T2.U2,12): - wait(T2,U2,11) + release(T2,U2,12) - start(T2,U2,11) = 0
 balance(content.T2.U2,1): + wait_size(T2,U2,1) + release_size(T2,U2,1) - size(T2,U2,0) = 0
 balance(content.T2.U2,2): + wait_size(T2,U2,2) - wait_size(T2,U2,1) + release_size(T2,U2,2) - size(T2,U2,1)
   = 0
 balance(content.T2.U2,3): + wait_size(T2,U2,3) - wait_size(T2,U2,2) + release_size(T2,U2,3) - size(T2,U2,2)
   = 0
 balance(content.T2.U2,4): + wait_size(T2,U2,4) - wait_size(T2,U2,3) + release_size(T2,U2,4) - size(T2,U2,3)
   = 0
 balance(content.T2.U2,5): + wait_size(T2,U2,5) - wait_size(T2,U2,4) + release_size(T2,U2,5) - size(T2,U2,4)
   = 0
 balance(content.T2.U2,6): + wait_size(T2,U2,6) - wait_size(T2,U2,5) + release_size(T2,U2,6) - size(T2,U2,5)
   = 0
 balance(content.T2.U2,7): + wait_size(T2,U2,7) - wait_size(T2,U2,6) + release_size(T2,U2,7) - size(T2,U2,6)
   = 0
 balance(content.T2.U2,8): + wait_size(T2,U2,8) - wait_size(T2,U2,7) + release_size(T2,U2,8) - size(T2,U2,7)
   = 0
 balance(content.T2.U2,9): + wait_size(T2,U2,9) - wait_size(T2,U2,8) + release_size(T2,U2,9) - size(T2,U2,8)
   = 0
 balance(content.T2.U2,10): + wait_size(T2,U2,10) - wait_size(T2,U2,9) + release_size(T2,U2,10) - size(T2,U2,9)
   = 0
 balance(content.T2.U2,11): + wait_size(T2,U2,11) - wait_size(T2,U2,10) + release_size(T2,U2,11) - size(T2,U2,10)
   = 0
 balance(content.T2.U2,12): - wait_size(T2,U2,11) + release_size(T2,U2,12) - size(T2,U2,11) = 0
 balance(finished.T9.U5,2): + wait(T9,U5,2) + release(T9,U5,2) - start(T9,U5,0) = 0
 balance(finished.T9.U5,3): + wait(T9,U5,3) - wait(T9,U5,2) + release(T9,U5,3) - start(T9,U5,1) = 0
 balance(finished.T9.U5,4): + wait(T9,U5,4) - wait(T9,U5,3) + release(T9,U5,4) - start(T9,U5,2) = 0
 balance(finished.T9.U5,5): + wait(T9,U5,5) - wait(T9,U5,4) + release(T9,U5,5) - start(T9,U5,3) = 0
 balance(finished.T9.U5,6): + wait(T9,U5,6) - wait(T9,U5,5) + release(T9,U5,6) - start(T9,U5,4) = 0
 balance(finished.T9.U5,7): + wait(T9,U5,7) - wait(T9,U5,6) + release(T9,U5,7) - start(T9,U5,5) = 0
 balance(finished.T9.U5,8): + wait(T9,U5,8) - wait(T9,U5,7) + release(T9,U5,8) - start(T9,U5,6) = 0
 balance(finished.T9.U5,9): + wait(T9,U5,9) - wait(T9,U5,8) + release(T9,U5,9) - start(T9,U5,7) = 0
 balance(finished.T9.U5,10): + wait(T9,U5,10) - wait(T9,U5,9) + release(T9,U5,10) - start(T9,U5,8) = 0
 balance(finished.T9.U5,11): + wait(T9,U5,11) - wait(T9,U5,10) + release(T9,U5,11) - start(T9,U5,9) = 0
 balance(finished.T9.U5,12): - wait(T9,U5,11) + release(T9,U5,12) - start(T9,U5,10) = 0
 balance(content.T9.U5,2): + wait_size(T9,U5,2) + release_size(T9,U5,2) - size(T9,U5,0) = 0
 balance(content.T9.U5,3): + wait_size(T9,U5,3) - wait_size(T9,U5,2) + release_size(T9,U5,3) - size(T9,U5,1)
   = 0
 balance(content.T9.U5,4): + wait_size(T9,U5,4) - wait_size(T9,U5,3) + release_size(T9,U5,4) - size(T9,U5,2)
   = 0
 balance(content.T9.U5,5): + wait_size(T9,U5,5) - wait_size(T9,U5,4) + release_size(T9,U5,5) - size(T9,U5,3)
   = 0
 balance(content.T9.U5,6): + wait_size(T9,U5,6) - wait_size(T9,U5,5) + release_size(T9,U5,6) - size(T9,U5,4)
   = 0
 balance(content.T9.U5,7): + wait_size(T9,U5,7) - wait_size(T9,U5,6) + release_size(T9,U5,7) - size(T9,U5,5)
   = 0
 balance(content.T9.U5,8): + wait_size(T9,U5,8) - wait_size(T9,U5,7) + release_size(T9,U5,8) - size(T9,U5,6)
   = 0
 balance(content.T9.U5,9): + wait_size(T9,U5,9) - wait_size(T9,U5,8) + release_size(T9,U5,9) - size(T9,U5,7)
   = 0
 balance(content.T9.U5,10): + wait_size(T9,U5,10) - wait_size(T9,U5,9) + release_size(T9,U5,10) - size(T9,U5,8)
   = 0
 balance(content.T9.U5,11): + wait_size(T9,U5,11) - wait_size(T9,U5,10) + release_size(T9,U5,11) - size(T9,U5,9)
   = 0
 balance(content.T9.U5,12): - wait_size(T9,U5,11) + release_size(T9,U5,12) - size(T9,U5,10) = 0
 resource(CW,0): + 3 start(T10,U6,0) + 3 size(T10,U6,0) + 4 start(T2,U2,0) + 2 size(T2,U2,0) + 5 start(T7,U5,0)
   + 4 size(T7,U5,0) + 5 start(T9,U5,0) + 3 size(T9,U5,0) <= 25
 resource(CW,1): + 3 start(T10,U6,1) + 3 size(T10,U6,1) + 3 start(T10,U6,0) + 3 size(T10,U6,0) + 4 start(T2,U2,1)
   + 2 size(T2,U2,1) + 5 start(T7,U5,1) + 4 size(T7,U5,1) + 5 start(T7,U5,0) + 4 size(T7,U5,0) + 5 start(T9,U5,1)
   + 3 size(T9,U5,1) + 5 start(T9,U5,0) + 3 size(T9,U5,0) <= 25
 resource(CW,2): + 3 start(T10,U6,2) + 3 size(T10,U6,2) + 3 start(T10,U6,1) + 3 size(T10,U6,1) + 3 start(T10,U6,0)
   + 3 size(T10,U6,0) + 4 start(T2,U2,2) + 2 size(T2,U2,2) + 5 start(T7,U5,2) + 4 size(T7,U5,2) + 5 start(T7,U5,1)
   + 4 size(T7,U5,1) + 5 start(T7,U5,0) + 4 size(T7,U5,0) + 5 start(T9,U5,2) + 3 size(T9,U5,2) + 5 start(T9,U5,1)
   + 3 size(T9,U5,1) <= 25
 resource(CW,3): + 3 start(T10,U6,3) + 3 size(T10,U6,3) + 3 start(T10,U6,2) + 3 size(T10,U6,2) + 3 start(T10,U6,1)
   + 3 size(T10,U6,1) + 4 start(T2,U2,3) + 2 size(T2,U2,3) + 5 start(T7,U5,3) + 4 size(T7,U5,3) + 5 start(T7,U5,2)
   + 4 size(T7,U5,2) + 5 start(T7,U5,1) + 4 size(T7,U5,1) + 5 start(T7,U5,0) + 4 size(T7,U5,0) + 5 start(T9,U5,3)
   + 3 size(T9,U5,3) + 5 start(T9,U5,2) + 3 size(T9,U5,2) <= 25
 resource(CW,4): + 3 start(T10,U6,4) + 3 size(T10,U6,4) + 3 start(T10,U6,3) + 3 size(T10,U6,3) + 3 start(T10,U6,2)
   + 3 size(T10,U6,2) + 4 start(T2,U2,4) + 2 size(T2,U2,4) + 5 start(T7,U5,4) + 4 size(T7,U5,4) + 5 start(T7,U5,3)
   + 4 size(T7,U5,3) + 5 start(T7,U5,2) + 4 size(T7,U5,2) + 5 start(T7,U5,1) + 4 size(T7,U5,1) + 5 start(T9,U5,4)
   + 3 size(T9,U5,4) + 5 start(T9,U5,3) + 3 size(T9,U5,3) <= 25
 resource(CW,5): + 3 start(T10,U6,5) + 3 size(T10,U6,5) + 3 start(T10,U6,4) + 3 size(T10,U6,4) + 3 start(T10,U6,3)
   + 3 size(T10,U6,3) + 4 start(T2,U2,5) + 2 size(T2,U2,5) + 5 start(T7,U5,5) + 4 size(T7,U5,5) + 5 start(T7,U5,4)
   + 4 size(T7,U5,4) + 5 start(T7,U5,3) + 4 size(T7,U5,3) + 5 start(T7,U5,2) + 4 size(T7,U5,2) + 5 start(T9,U5,5)
   + 3 size(T9,U5,5) + 5 start(T9,U5,4) + 3 size(T9,U5,4) <= 25
 resource(CW,6): + 3 start(T10,U6,6) + 3 size(T10,U6,6) + 3 start(T10,U6,5) + 3 size(T10,U6,5) + 3 start(T10,U6,4)
   + 3 size(T10,U6,4) + 4 start(T2,U2,6) + 2 size(T2,U2,6) + 5 start(T7,U5,6) + 4 size(T7,U5,6) + 5 start(T7,U5,5)
   + 4 size(T7,U5,5) + 5 start(T7,U5,4) + 4 size(T7,U5,4) + 5 start(T7,U5,3) + 4 size(T7,U5,3) + 5 start(T9,U5,6)
   + 3 size(T9,U5,6) + 5 start(T9,U5,5) + 3 size(T9,U5,5) <= 25
 resource(CW,7): + 3 start(T10,U6,7) + 3 size(T10,U6,7) + 3 start(T10,U6,6) + 3 size(T10,U6,6) + 3 start(T10,U6,5)
   + 3 size(T10,U6,5) + 4 start(T2,U2,7) + 2 size(T2,U2,7) + 5 start(T7,U5,7) + 4 size(T7,U5,7) + 5 start(T7,U5,6)
   + 4 size(T7,U5,6) + 5 start(T7,U5,5) + 4 size(T7,U5,5) + 5 start(T7,U5,4) + 4 size(T7,U5,4) + 5 start(T9,U5,7)
   + 3 size(T9,U5,7) + 5 start(T9,U5,6) + 3 size(T9,U5,6) <= 25
 resource(CW,8): + 3 start(T10,U6,8) + 3 size(T10,U6,8) + 3 start(T10,U6,7) + 3 size(T10,U6,7) + 3 start(T10,U6,6)
   + 3 size(T10,U6,6) + 4 start(T2,U2,8) + 2 size(T2,U2,8) + 5 start(T7,U5,8) + 4 size(T7,U5,8) + 5 start(T7,U5,7)
   + 4 size(T7,U5,7) + 5 start(T7,U5,6) + 4 size(T7,U5,6) + 5 start(T7,U5,5) + 4 size(T7,U5,5) + 5 start(T9,U5,8)
   + 3 size(T9,U5,8) + 5 start(T9,U5,7) + 3 size(T9,U5,7) <= 25
 resource(CW,9): + 3 start(T10,U6,9) + 3 size(T10,U6,9) + 3 start(T10,U6,8) + 3 size(T10,U6,8) + 3 start(T10,U6,7)
   + 3 size(T10,U6,7) + 4 start(T2,U2,9) + 2 size(T2,U2,9) + 5 start(T7,U5,8) + 4 size(T7,U5,8) + 5 start(T7,U5,7)
   + 4 size(T7,U5,7) + 5 start(T7,U5,6) + 4 size(T7,U5,6) + 5 start(T9,U5,9) + 3 size(T9,U5,9) + 5 start(T9,U5,8)
   + 3 size(T9,U5,8) <= 25
 resource(CW,10): + 3 start(T10,U6,9) + 3 size(T10,U6,9) + 3 start(T10,U6,8) + 3 size(T10,U6,8) + 4 start(T2,U2,10)
   + 2 size(T2,U2,10) + 5 start(T7,U5,8) + 4 size(T7,U5,8) + 5 start(T7,U5,7) + 4 size(T7,U5,7) + 5 start(T9,U5,10)
   + 3 size(T9,U5,10) + 5 start(T9,U5,9) + 3 size(T9,U5,9) <= 25
 resource(CW,11): + 3 start(T10,U6,9) + 3 size(T10,U6,9) + 4 start(T2,U2,11) + 2 size(T2,U2,11) + 5 start(T7,U5,8)
   + 4 size(T7,U5,8) + 5 start(T9,U5,10) + 3 size(T9,U5,10) <= 25
 resource(HPS,0): + 3 start(T4,U1,0) + 2 size(T4,U1,0) + 4 start(T6,U4,0) + 3 size(T6,U4,0) <= 20
 resource(HPS,1): + 3 start(T4,U1,1) + 2 size(T4,U1,1) + 3 start(T4,U1,0) + 2 size(T4,U1,0) + 4 start(T6,U4,1)
   + 3 size(T6,U4,1) + 4 start(T6,U4,0) + 3 size(T6,U4,0) <= 20
 resource(HPS,2): + 3 start(T4,U1,2) + 2 size(T4,U1,2) + 3 start(T4,U1,1) + 2 size(T4,U1,1) + 4 start(T6,U4,2)
   + 3 size(T6,U4,2) + 4 start(T6,U4,1) + 3 size(T6,U4,1) <= 20
 resource(HPS,3): + 3 start(T4,U1,3) + 2 size(T4,U1,3) + 3 start(T4,U1,2) + 2 size(T4,U1,2) + 4 start(T6,U4,3)
   + 3 size(T6,U4,3) + 4 start(T6,U4,2) + 3 size(T6,U4,2) <= 20
 resource(HPS,4): + 3 start(T4,U1,4) + 2 size(T4,U1,4) + 3 start(T4,U1,3) + 2 size(T4,U1,3) + 4 start(T6,U4,4)
   + 3 size(T6,U4,4) + 4 start(T6,U4,3) + 3 size(T6,U4,3) <= 20
 resource(HPS,5): + 3 start(T4,U1,5) + 2 size(T4,U1,5) + 3 start(T4,U1,4) + 2 size(T4,U1,4) + 4 start(T6,U4,5)
   + 3 size(T6,U4,5) + 4 start(T6,U4,4) + 3 size(T6,U4,4) <= 20
 resource(HPS,6): + 3 start(T4,U1,6) + 2 size(T4,U1,6) + 3 start(T4,U1,5) + 2 size(T4,U1,5) + 4 start(T6,U4,6)
   + 3 size(T6,U4,6) + 4 start(T6,U4,5) + 3 size(T6,U4,5) <= 20
 resource(HPS,7): + 3 start(T4,U1,7) + 2 size(T4,U1,7) + 3 start(T4,U1,6) + 2 size(T4,U1,6) + 4 start(T6,U4,7)
   + 3 size(T6,U4,7) + 4 start(T6,U4,6) + 3 size(T6,U4,6) <= 20
 resource(HPS,8): + 3 start(T4,U1,8) + 2 size(T4,U1,8) + 3 start(T4,U1,7) + 2 size(T4,U1,7) + 4 start(T6,U4,8)
   + 3 size(T6,U4,8) + 4 start(T6,U4,7) + 3 size(T6,U4,7) <= 20
 resource(HPS,9): + 3 start(T4,U1,9) + 2 size(T4,U1,9) + 3 start(T4,U1,8) + 2 size(T4,U1,8) + 4 start(T6,U4,9)
   + 3 size(T6,U4,9) + 4 start(T6,U4,8) + 3 size(T6,U4,8) <= 20
 resource(HPS,10): + 3 start(T4,U1,10) + 2 size(T4,U1,10) + 3 start(T4,U1,9) + 2 size(T4,U1,9) + 4 start(T6,U4,10)
   + 3 size(T6,U4,10) + 4 start(T6,U4,9) + 3 size(T6,U4,9) <= 20
 resource(HPS,11): + 3 start(T4,U1,10) + 2 size(T4,U1,10) + 4 start(T6,U4,10) + 3 size(T6,U4,10) <= 20
 resource(LPS,0): + 3 start(T1,U1,0) + 2 size(T1,U1,0) + 4 start(T3,U3,0) + 3 size(T3,U3,0) + 8 start(T5,U4,0)
   + 4 size(T5,U4,0) + 5 start(T8,U6,0) + 3 size(T8,U6,0) <= 40
 resource(LPS,1): + 3 start(T1,U1,1) + 2 size(T1,U1,1) + 3 start(T1,U1,0) + 2 size(T1,U1,0) + 4 start(T3,U3,1)
   + 3 size(T3,U3,1) + 8 start(T5,U4,1) + 4 size(T5,U4,1) + 8 start(T5,U4,0) + 4 size(T5,U4,0) + 5 start(T8,U6,1)
   + 3 size(T8,U6,1) + 5 start(T8,U6,0) + 3 size(T8,U6,0) <= 40
 resource(LPS,2): + 3 start(T1,U1,2) + 2 size(T1,U1,2) + 3 start(T1,U1,1) + 2 size(T1,U1,1) + 4 start(T3,U3,2)
   + 3 size(T3,U3,2) + 8 start(T5,U4,2) + 4 size(T5,U4,2) + 8 start(T5,U4,1) + 4 size(T5,U4,1) + 5 start(T8,U6,2)
   + 3 size(T8,U6,2) + 5 start(T8,U6,1) + 3 size(T8,U6,1) <= 40
 resource(LPS,3): + 3 start(T1,U1,3) + 2 size(T1,U1,3) + 3 start(T1,U1,2) + 2 size(T1,U1,2) + 4 start(T3,U3,3)
   + 3 size(T3,U3,3) + 8 start(T5,U4,3) + 4 size(T5,U4,3) + 8 start(T5,U4,2) + 4 size(T5,U4,2) + 5 start(T8,U6,3)
   + 3 size(T8,U6,3) + 5 start(T8,U6,2) + 3 size(T8,U6,2) <= 40
 resource(LPS,4): + 3 start(T1,U1,4) + 2 size(T1,U1,4) + 3 start(T1,U1,3) + 2 size(T1,U1,3) + 4 start(T3,U3,4)
   + 3 size(T3,U3,4) + 8 start(T5,U4,4) + 4 size(T5,U4,4) + 8 start(T5,U4,3) + 4 size(T5,U4,3) + 5 start(T8,U6,4)
   + 3 size(T8,U6,4) + 5 start(T8,U6,3) + 3 size(T8,U6,3) <= 40
 resource(LPS,5): + 3 start(T1,U1,5) + 2 size(T1,U1,5) + 3 start(T1,U1,4) + 2 size(T1,U1,4) + 4 start(T3,U3,5)
   + 3 size(T3,U3,5) + 8 start(T5,U4,5) + 4 size(T5,U4,5) + 8 start(T5,U4,4) + 4 size(T5,U4,4) + 5 start(T8,U6,5)
   + 3 size(T8,U6,5) + 5 start(T8,U6,4) + 3 size(T8,U6,4) <= 40
 resource(LPS,6): + 3 start(T1,U1,6) + 2 size(T1,U1,6) + 3 start(T1,U1,5) + 2 size(T1,U1,5) + 4 start(T3,U3,6)
   + 3 size(T3,U3,6) + 8 start(T5,U4,6) + 4 size(T5,U4,6) + 8 start(T5,U4,5) + 4 size(T5,U4,5) + 5 start(T8,U6,6)
   + 3 size(T8,U6,6) + 5 start(T8,U6,5) + 3 size(T8,U6,5) <= 40
 resource(LPS,7): + 3 start(T1,U1,7) + 2 size(T1,U1,7) + 3 start(T1,U1,6) + 2 size(T1,U1,6) + 4 start(T3,U3,7)
   + 3 size(T3,U3,7) + 8 start(T5,U4,7) + 4 size(T5,U4,7) + 8 start(T5,U4,6) + 4 size(T5,U4,6) + 5 start(T8,U6,7)
   + 3 size(T8,U6,7) + 5 start(T8,U6,6) + 3 size(T8,U6,6) <= 40
 resource(LPS,8): + 3 start(T1,U1,8) + 2 size(T1,U1,8) + 3 start(T1,U1,7) + 2 size(T1,U1,7) + 4 start(T3,U3,8)
   + 3 size(T3,U3,8) + 8 start(T5,U4,8) + 4 size(T5,U4,8) + 8 start(T5,U4,7) + 4 size(T5,U4,7) + 5 start(T8,U6,8)
   + 3 size(T8,U6,8) + 5 start(T8,U6,7) + 3 size(T8,U6,7) <= 40
 resource(LPS,9): + 3 start(T1,U1,9) + 2 size(T1,U1,9) + 3 start(T1,U1,8) + 2 size(T1,U1,8) + 4 start(T3,U3,9)
   + 3 size(T3,U3,9) + 8 start(T5,U4,9) + 4 size(T5,U4,9) + 8 start(T5,U4,8) + 4 size(T5,U4,8) + 5 start(T8,U6,9)
   + 3 size(T8,U6,9) + 5 start(T8,U6,8) + 3 size(T8,U6,8) <= 40
 resource(LPS,10): + 3 start(T1,U1,10) + 2 size(T1,U1,10) + 3 start(T1,U1,9) + 2 size(T1,U1,9) + 4 start(T3,U3,10)
   + 3 size(T3,U3,10) + 8 start(T5,U4,10) + 4 size(T5,U4,10) + 8 start(T5,U4,9) + 4 size(T5,U4,9) + 5 start(T8,U6,10)
   + 3 size(T8,U6,10) + 5 start(T8,U6,9) + 3 size(T8,U6,9) <= 40
 resource(LPS,11): + 3 start(T1,U1,10) + 2 size(T1,U1,10) + 4 start(T3,U3,11) + 3 size(T3,U3,11) + 8 start(T5,U4,10)
   + 4 size(T5,U4,10) + 5 start(T8,U6,10) + 3 size(T8,U6,10) <= 40
 once(CU2): + maintenance(CU2,5) = 1
 once(CU3): + maintenance(CU3,6) = 1
 batches_are(T1,U1): + batches(T1,U1) - start(T1,U1,0) - start(T1,U1,1) - start(T1,U1,2) - start(T1,U1,3)
   - start(T1,U1,4) = 0
 batches_are(T10,U6): + batches(T10,U6) - start(T10,U6,2) - start(T10,U6,3) - start(T10,U6,4) - start(T10,U6,5)
   - start(T10,U6,6) - start(T10,U6,7) - start(T10,U6,8) - start(T10,U6,9) = 0
 batches_are(T2,U2): + batches(T2,U2) - start(T2,U2,0) - start(T2,U2,1) - start(T2,U2,2) - start(T2,U2,3)
   - start(T2,U2,4) - start(T2,U2,5) - start(T2,U2,6) = 0
 batches_are(T3,U3): + batches(T3,U3) - start(T3,U3,1) - start(T3,U3,2) - start(T3,U3,3) - start(T3,U3,4)
   - start(T3,U3,5) - start(T3,U3,6) - start(T3,U3,7) = 0
 batches_are(T4,U1): + batches(T4,U1) - start(T4,U1,2) - start(T4,U1,3) - start(T4,U1,4) - start(T4,U1,5)
   - start(T4,U1,6) - start(T4,U1,7) - start(T4,U1,8) = 0
 batches_are(T5,U4): + batches(T5,U4) - start(T5,U4,4) - start(T5,U4,5) - start(T5,U4,6) - start(T5,U4,7)
   - start(T5,U4,8) - start(T5,U4,9) - start(T5,U4,10) = 0
 batches_are(T6,U4): + batches(T6,U4) - start(T6,U4,4) - start(T6,U4,5) - start(T6,U4,6) - start(T6,U4,7)
   - start(T6,U4,8) - start(T6,U4,9) - start(T6,U4,10) = 0
 batches_are(T7,U5): + batches(T7,U5) - start(T7,U5,0) - start(T7,U5,1) = 0
 batches_are(T8,U6): + batches(T8,U6) - start(T8,U6,4) - start(T8,U6,5) = 0
 batches_are(T9,U5): + batches(T9,U5) - start(T9,U5,0) - start(T9,U5,1) - start(T9,U5,2) - start(T9,U5,3)
   - start(T9,U5,4) - start(T9,U5,5) - start(T9,U5,6) - start(T9,U5,7) = 0
 batches_are(unit.U1): + batches(unit.U1) - batches(T1,U1) - batches(T4,U1) = 0
 batches_are(unit.U4): + batches(unit.U4) - batches(T5,U4) - batches(T6,U4) = 0
 batches_are(unit.U5): + batches(unit.U5) - batches(T7,U5) - batches(T9,U5) = 0
 batches_are(unit.U6): + batches(unit.U6) - batches(T10,U6) - batches(T8,U6) = 0
 batches_are(all): + batches(all) - batches(T1,U1) - batches(T10,U6) - batches(T2,U2) - batches(T3,U3)
   - batches(T4,U1) - batches(T5,U4) - batches(T6,U4) - batches(T7,U5) - batches(T8,U6) - batches(T9,U5)
   = 0
 total_size_is(T1,U1): + total_size(T1,U1) - size(T1,U1,0) - size(T1,U1,1) - size(T1,U1,2) - size(T1,U1,3)
   - size(T1,U1,4) = 0
 total_max(T1,U1): + total_size(T1,U1) - 5 batches(T1,U1) <= 0
 total_size_is(T10,U6): + total_size(T10,U6) - size(T10,U6,2) - size(T10,U6,3) - size(T10,U6,4) - size(T10,U6,5)
   - size(T10,U6,6) - size(T10,U6,7) - size(T10,U6,8) - size(T10,U6,9) = 0
 total_max(T10,U6): + total_size(T10,U6) - 4 batches(T10,U6) <= 0
 total_size_is(T2,U2): + total_size(T2,U2) - size(T2,U2,0) - size(T2,U2,1) - size(T2,U2,2) - size(T2,U2,3)
   - size(T2,U2,4) - size(T2,U2,5) - size(T2,U2,6) = 0
 total_max(T2,U2): + total_size(T2,U2) - 8 batches(T2,U2) <= 0
 total_size_is(T3,U3): + total_size(T3,U3) - size(T3,U3,1) - size(T3,U3,2) - size(T3,U3,3) - size(T3,U3,4)
   - size(T3,U3,5) - size(T3,U3,6) - size(T3,U3,7) = 0
 total_max(T3,U3): + total_size(T3,U3) - 6 batches(T3,U3) <= 0
 total_size_is(T4,U1): + total_size(T4,U1) - size(T4,U1,2) - size(T4,U1,3) - size(T4,U1,4) - size(T4,U1,5)
   - size(T4,U1,6) - size(T4,U1,7) - size(T4,U1,8) = 0
 total_max(T4,U1): + total_size(T4,U1) - 5 batches(T4,U1) <= 0
 total_size_is(T5,U4): + total_size(T5,U4) - size(T5,U4,4) - size(T5,U4,5) - size(T5,U4,6) - size(T5,U4,7)
   - size(T5,U4,8) - size(T5,U4,9) - size(T5,U4,10) = 0
 total_max(T5,U4): + total_size(T5,U4) - 8 batches(T5,U4) <= 0
 total_size_is(T6,U4): + total_size(T6,U4) - size(T6,U4,4) - size(T6,U4,5) - size(T6,U4,6) - size(T6,U4,7)
   - size(T6,U4,8) - size(T6,U4,9) - size(T6,U4,10) = 0
 total_max(T6,U4): + total_size(T6,U4) - 8 batches(T6,U4) <= 0
 total_size_is(T7,U5): + total_size(T7,U5) - size(T7,U5,0) - size(T7,U5,1) = 0
 total_max(T7,U5): + total_size(T7,U5) - 3 batches(T7,U5) <= 0
 total_size_is(T8,U6): + total_size(T8,U6) - size(T8,U6,4) - size(T8,U6,5) = 0
 total_max(T8,U6): + total_size(T8,U6) - 4 batches(T8,U6) <= 0
 total_size_is(T9,U5): + total_size(T9,U5) - size(T9,U5,0) - size(T9,U5,1) - size(T9,U5,2) - size(T9,U5,3)
   - size(T9,U5,4) - size(T9,U5,5) - size(T9,U5,6) - size(T9,U5,7) = 0
 total_max(T9,U5): + total_size(T9,U5) - 3 batches(T9,U5) <= 0
 total_least(F1): - total_size(T1,U1) >= -100
 total_least(F2): - 0.95 total_size(T7,U5) >= -100
 total_least(INT1): + total_size(T3,U3) - total_size(T4,U1) - 0.5 total_size(T9,U5) >= 0
 total_least(INT2): + 0.9 total_size(T8,U6) - 0.5 total_size(T9,U5) >= 0
 total_least(P1): + total_size(T5,U4) >= 0
 total_least(P2): + 0.98 total_size(T6,U4) >= 0
 total_least(P3): + total_size(T10,U6) >= 0
 total_least(S1): + total_size(T1,U1) - total_size(T2,U2) >= 0
 total_most(S1): + total_size(T1,U1) - total_size(T2,U2) - size(T2,U2,7) - size(T2,U2,8) - size(T2,U2,9)
   - size(T2,U2,10) - size(T2,U2,11) <= 0
 total_least(S2): + total_size(T2,U2) - total_size(T3,U3) >= 0
 total_most(S2): + total_size(T2,U2) - total_size(T3,U3) - size(T3,U3,8) - size(T3,U3,9) - size(T3,U3,10)
   - size(T3,U3,11) <= 0
 total_least(S3): + total_size(T4,U1) - total_size(T5,U4) - total_size(T6,U4) >= 0
 total_most(S3): + total_size(T4,U1) - total_size(T5,U4) - total_size(T6,U4) <= 15
 total_least(S4): - 0.05 total_size(T7,U5) + 0.1 total_size(T8,U6) >= -10
 total_most(S4): - 0.05 total_size(T7,U5) + 0.1 total_size(T8,U6) - 0.05 size(T7,U5,2) - 0.05 size(T7,U5,3)
   - 0.05 size(T7,U5,4) - 0.05 size(T7,U5,5) - 0.05 size(T7,U5,6) - 0.05 size(T7,U5,7) - 0.05 size(T7,U5,8)
   <= 30
 total_least(S5): + total_size(T7,U5) - total_size(T8,U6) >= 0
 total_most(S5): + total_size(T7,U5) - total_size(T8,U6) - size(T8,U6,6) - size(T8,U6,7) - size(T8,U6,8)
   - size(T8,U6,9) - size(T8,U6,10) <= 0
 total_least(S6): - total_size(T10,U6) + total_size(T9,U5) >= 0
 total_most(S6): - total_size(T10,U6) + total_size(T9,U5) <= 0
 total_least(WS): + 0.02 total_size(T6,U4) >= 0
 total_load(U1): + 2 batches(T1,U1) + 2 batches(T4,U1) <= 10
 total_load(U4): + 2 batches(T5,U4) + 2 batches(T6,U4) <= 8
 total_load(U5): + 4 batches(T7,U5) + 2 batches(T9,U5) <= 9
 total_load(U6): + 3 batches(T10,U6) + 2 batches(T8,U6) <= 10
Bounds
 0 <= stock(S3,0) <= 15
 0 <= stock(S3,1) <= 15
 0 <= stock(S3,2) <= 15
 0 <= stock(S3,3) <= 15
 0 <= stock(S3,4) <= 15
 0 <= stock(S3,5) <= 15
 0 <= stock(S3,6) <= 15
 0 <= stock(S3,7) <= 15
 0 <= stock(S3,8) <= 15
 0 <= stock(S3,9) <= 15
 0 <= stock(S3,10) <= 15
 0 <= stock(S3,11) <= 15
 0 <= stock(S3,12) <= 15
 0 <= stock(S4,0) <= 40
 0 <= stock(S4,1) <= 40
 0 <= stock(S4,2) <= 40
 0 <= stock(S4,3) <= 40
 0 <= stock(S4,4) <= 40
 0 <= stock(S4,5) <= 40
 0 <= stock(S4,6) <= 40
 0 <= stock(S4,7) <= 40
 0 <= stock(S4,8) <= 40
 0 <= stock(S4,9) <= 40
 0 <= stock(S4,10) <= 40
 0 <= stock(S4,11) <= 40
 0 <= stock(S4,12) <= 40
 0 <= batches(T1,U1) <= 3
 0 <= batches(T10,U6) <= 3
 0 <= batches(T2,U2) <= 7
 0 <= batches(T3,U3) <= 7
 0 <= batches(T4,U1) <= 4
 0 <= batches(T5,U4) <= 4
 0 <= batches(T6,U4) <= 4
 0 <= batches(T9,U5) <= 4
 0 <= batches(unit.U1) <= 7
 0 <= batches(unit.U4) <= 8
 0 <= batches(unit.U5) <= 5
 0 <= batches(unit.U6) <= 4
 0 <= batches(all) <= 38
Generals
 batches(T1,U1)
 batches(T10,U6)
 batches(T2,U2)
 batches(T3,U3)
 batches(T4,U1)
 batches(T5,U4)
 batches(T6,U4)
 batches(T9,U5)
 batches(unit.U1)
 batches(unit.U4)
 batches(unit.U5)
 batches(unit.U6)
 batches(all)
Binaries
 start(T1,U1,0)
 start(T1,U1,1)
 start(T1,U1,2)
 start(T1,U1,3)
 start(T1,U1,4)
 start(T1,U1,5)
 start(T1,U1,6)
 start(T1,U1,7)
 start(T1,U1,8)
 start(T1,U1,9)
 start(T1,U1,10)
 start(T10,U6,0)
 start(T10,U6,1)
 start(T10,U6,2)
 start(T10,U6,3)
 start(T10,U6,4)
 start(T10,U6,5)
 start(T10,U6,6)
 start(T10,U6,7)
 start(T10,U6,8)
 start(T10,U6,9)
 wait(T2,U2,1)
 wait(T2,U2,2)
 wait(T2,U2,3)
 wait(T2,U2,4)
 wait(T2,U2,5)
 wait(T2,U2,6)
 wait(T2,U2,7)
 wait(T2,U2,8)
 wait(T2,U2,9)
 wait(T2,U2,10)
 wait(T2,U2,11)
 release(T2,U2,1)
 release(T2,U2,2)
 release(T2,U2,3)
 release(T2,U2,4)
 release(T2,U2,5)
 release(T2,U2,6)
 release(T2,U2,7)
 release(T2,U2,8)
 release(T2,U2,9)
 release(T2,U2,10)
 release(T2,U2,11)
 release(T2,U2,12)
 start(T2,U2,0)
 start(T2,U2,1)
 start(T2,U2,2)
 start(T2,U2,3)
 start(T2,U2,4)
 start(T2,U2,5)
 start(T2,U2,6)
 start(T2,U2,7)
 start(T2,U2,8)
 start(T2,U2,9)
 start(T2,U2,10)
 start(T2,U2,11)
 start(T3,U3,0)
 start(T3,U3,1)
 start(T3,U3,2)
 start(T3,U3,3)
 start(T3,U3,4)
 start(T3,U3,5)
 start(T3,U3,6)
 start(T3,U3,7)
 start(T3,U3,8)
 start(T3,U3,9)
 start(T3,U3,10)
 start(T3,U3,11)
 start(T4,U1,0)
 start(T4,U1,1)
 start(T4,U1,2)
 start(T4,U1,3)
 start(T4,U1,4)
 start(T4,U1,5)
 start(T4,U1,6)
 start(T4,U1,7)
 start(T4,U1,8)
 start(T4,U1,9)
 start(T4,U1,10)
 start(T5,U4,0)
 start(T5,U4,1)
 start(T5,U4,2)
 start(T5,U4,3)
 start(T5,U4,4)
 start(T5,U4,5)
 start(T5,U4,6)
 start(T5,U4,7)
 start(T5,U4,8)
 start(T5,U4,9)
 start(T5,U4,10)
 start(T6,U4,0)
 start(T6,U4,1)
 start(T6,U4,2)
 start(T6,U4,3)
 start(T6,U4,4)
 start(T6,U4,5)
 start(T6,U4,6)
 start(T6,U4,7)
 start(T6,U4,8)
 start(T6,U4,9)
 start(T6,U4,10)
 start(T7,U5,0)
 start(T7,U5,1)
 start(T7,U5,2)
 start(T7,U5,3)
 start(T7,U5,4)
 start(T7,U5,5)
 start(T7,U5,6)
 start(T7,U5,7)
 start(T7,U5,8)
 start(T8,U6,0)
 start(T8,U6,1)
 start(T8,U6,2)
 start(T8,U6,3)
 start(T8,U6,4)
 start(T8,U6,5)
 start(T8,U6,6)
 start(T8,U6,7)
 start(T8,U6,8)
 start(T8,U6,9)
 start(T8,U6,10)
 wait(T9,U5,2)
 wait(T9,U5,3)
 wait(T9,U5,4)
 wait(T9,U5,5)
 wait(T9,U5,6)
 wait(T9,U5,7)
 wait(T9,U5,8)
 wait(T9,U5,9)
 wait(T9,U5,10)
 wait(T9,U5,11)
 release(T9,U5,2)
 release(T9,U5,3)
 release(T9,U5,4)
 release(T9,U5,5)
 release(T9,U5,6)
 release(T9,U5,7)
 release(T9,U5,8)
 release(T9,U5,9)
 release(T9,U5,10)
 release(T9,U5,11)
 release(T9,U5,12)
 start(T9,U5,0)
 start(T9,U5,1)
 start(T9,U5,2)
 start(T9,U5,3)
 start(T9,U5,4)
 start(T9,U5,5)
 start(T9,U5,6)
 start(T9,U5,7)
 start(T9,U5,8)
 start(T9,U5,9)
 start(T9,U5,10)
 maintenance(CU2,5)
 maintenance(CU3,6)
 batches(T7,U5)
 batches(T8,U6)
End
