\ Aggregated families on event points
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: c302703c89414feb
\ plantc framework: families
\ plantc level: 0
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
\ Approximation: 8 event points
Minimize
 obj:
 + makespan(hours)
Subject To
 time_order(1): + time(1) - time(0) >= 0
 time_order(2): + time(2) - time(1) >= 0
 time_order(3): + time(3) - time(2) >= 0
 time_order(4): + time(4) - time(3) >= 0
 time_order(5): + time(5) - time(4) >= 0
 time_order(6): + time(6) - time(5) >= 0
 time_order(7): + time(7) - time(6) >= 0
 size_max(P17,Line,0): + size(P17,Line,0) - 50 start(P17,Line,0) <= 0
 size_max(P17,Line,1): + size(P17,Line,1) - 50 start(P17,Line,1) <= 0
 size_max(P17,Line,2): + size(P17,Line,2) - 50 start(P17,Line,2) <= 0
 size_max(P17,Line,3): + size(P17,Line,3) - 50 start(P17,Line,3) <= 0
 size_max(P17,Line,4): + size(P17,Line,4) - 50 start(P17,Line,4) <= 0
 size_max(P17,Line,5): + size(P17,Line,5) - 50 start(P17,Line,5) <= 0
 size_max(P17,Line,6): + size(P17,Line,6) - 50 start(P17,Line,6) <= 0
 finish_max(P17,Line,1): + finish_size(P17,Line,1) - 50 finish(P17,Line,1) <= 0
 finish_max(P17,Line,2): + finish_size(P17,Line,2) - 50 finish(P17,Line,2) <= 0
 finish_max(P17,Line,3): + finish_size(P17,Line,3) - 50 finish(P17,Line,3) <= 0
 finish_max(P17,Line,4): + finish_size(P17,Line,4) - 50 finish(P17,Line,4) <= 0
 finish_max(P17,Line,5): + finish_size(P17,Line,5) - 50 finish(P17,Line,5) <= 0
 finish_max(P17,Line,6): + finish_size(P17,Line,6) - 50 finish(P17,Line,6) <= 0
 finish_max(P17,Line,7): + finish_size(P17,Line,7) - 50 finish(P17,Line,7) <= 0
 through_max(P17,Line,1): + through_size(P17,Line,1) - 50 through(P17,Line,1) <= 0
 through_max(P17,Line,2): + through_size(P17,Line,2) - 50 through(P17,Line,2) <= 0
 through_max(P17,Line,3): + through_size(P17,Line,3) - 50 through(P17,Line,3) <= 0
 through_max(P17,Line,4): + through_size(P17,Line,4) - 50 through(P17,Line,4) <= 0
 through_max(P17,Line,5): + through_size(P17,Line,5) - 50 through(P17,Line,5) <= 0
 through_max(P17,Line,6): + through_size(P17,Line,6) - 50 through(P17,Line,6) <= 0
 carry(P17,Line,1): + start(P17,Line,0) - finish(P17,Line,1) - through(P17,Line,1) = 0
 carry(P17,Line,2): + start(P17,Line,1) + through(P17,Line,1) - finish(P17,Line,2) - through(P17,Line,2)
   = 0
 carry(P17,Line,3): + start(P17,Line,2) + through(P17,Line,2) - finish(P17,Line,3) - through(P17,Line,3)
   = 0
 carry(P17,Line,4): + start(P17,Line,3) + through(P17,Line,3) - finish(P17,Line,4) - through(P17,Line,4)
   = 0
 carry(P17,Line,5): + start(P17,Line,4) + through(P17,Line,4) - finish(P17,Line,5) - through(P17,Line,5)
   = 0
 carry(P17,Line,6): + start(P17,Line,5) + through(P17,Line,5) - finish(P17,Line,6) - through(P17,Line,6)
   = 0
 carry(P17,Line,7): + start(P17,Line,6) + through(P17,Line,6) - finish(P17,Line,7) = 0
 carry_size(P17,Line,1): + size(P17,Line,0) - finish_size(P17,Line,1) - through_size(P17,Line,1) = 0
 carry_size(P17,Line,2): + size(P17,Line,1) + through_size(P17,Line,1) - finish_size(P17,Line,2) - through_size(P17,Line,2)
   = 0
 carry_size(P17,Line,3): + size(P17,Line,2) + through_size(P17,Line,2) - finish_size(P17,Line,3) - through_size(P17,Line,3)
   = 0
 carry_size(P17,Line,4): + size(P17,Line,3) + through_size(P17,Line,3) - finish_size(P17,Line,4) - through_size(P17,Line,4)
   = 0
 carry_size(P17,Line,5): + size(P17,Line,4) + through_size(P17,Line,4) - finish_size(P17,Line,5) - through_size(P17,Line,5)
   = 0
 carry_size(P17,Line,6): + size(P17,Line,5) + through_size(P17,Line,5) - finish_size(P17,Line,6) - through_size(P17,Line,6)
   = 0
 carry_size(P17,Line,7): + size(P17,Line,6) + through_size(P17,Line,6) - finish_size(P17,Line,7) = 0
 size_max(P18,Line,0): + size(P18,Line,0) - 50 start(P18,Line,0) <= 0
 size_max(P18,Line,1): + size(P18,Line,1) - 50 start(P18,Line,1) <= 0
 size_max(P18,Line,2): + size(P18,Line,2) - 50 start(P18,Line,2) <= 0
 size_max(P18,Line,3): + size(P18,Line,3) - 50 start(P18,Line,3) <= 0
 size_max(P18,Line,4): + size(P18,Line,4) - 50 start(P18,Line,4) <= 0
 size_max(P18,Line,5): + size(P18,Line,5) - 50 start(P18,Line,5) <= 0
 size_max(P18,Line,6): + size(P18,Line,6) - 50 start(P18,Line,6) <= 0
 finish_max(P18,Line,1): + finish_size(P18,Line,1) - 50 finish(P18,Line,1) <= 0
 finish_max(P18,Line,2): + finish_size(P18,Line,2) - 50 finish(P18,Line,2) <= 0
 finish_max(P18,Line,3): + finish_size(P18,Line,3) - 50 finish(P18,Line,3) <= 0
 finish_max(P18,Line,4): + finish_size(P18,Line,4) - 50 finish(P18,Line,4) <= 0
 finish_max(P18,Line,5): + finish_size(P18,Line,5) - 50 finish(P18,Line,5) <= 0
 finish_max(P18,Line,6): + finish_size(P18,Line,6) - 50 finish(P18,Line,6) <= 0
 finish_max(P18,Line,7): + finish_size(P18,Line,7) - 50 finish(P18,Line,7) <= 0
 through_max(P18,Line,1): + through_size(P18,Line,1) - 50 through(P18,Line,1) <= 0
 through_max(P18,Line,2): + through_size(P18,Line,2) - 50 through(P18,Line,2) <= 0
 through_max(P18,Line,3): + through_size(P18,Line,3) - 50 through(P18,Line,3) <= 0
 through_max(P18,Line,4): + through_size(P18,Line,4) - 50 through(P18,Line,4) <= 0
 through_max(P18,Line,5): + through_size(P18,Line,5) - 50 through(P18,Line,5) <= 0
 through_max(P18,Line,6): + through_size(P18,Line,6) - 50 through(P18,Line,6) <= 0
 carry(P18,Line,1): + start(P18,Line,0) - finish(P18,Line,1) - through(P18,Line,1) = 0
 carry(P18,Line,2): + start(P18,Line,1) + through(P18,Line,1) - finish(P18,Line,2) - through(P18,Line,2)
   = 0
 carry(P18,Line,3): + start(P18,Line,2) + through(P18,Line,2) - finish(P18,Line,3) - through(P18,Line,3)
   = 0
 carry(P18,Line,4): + start(P18,Line,3) + through(P18,Line,3) - finish(P18,Line,4) - through(P18,Line,4)
   = 0
 carry(P18,Line,5): + start(P18,Line,4) + through(P18,Line,4) - finish(P18,Line,5) - through(P18,Line,5)
   = 0
 carry(P18,Line,6): + start(P18,Line,5) + through(P18,Line,5) - finish(P18,Line,6) - through(P18,Line,6)
   = 0
 carry(P18,Line,7): + start(P18,Line,6) + through(P18,Line,6) - finish(P18,Line,7) = 0
 carry_size(P18,Line,1): + size(P18,Line,0) - finish_size(P18,Line,1) - through_size(P18,Line,1) = 0
 carry_size(P18,Line,2): + size(P18,Line,1) + through_size(P18,Line,1) - finish_size(P18,Line,2) - through_size(P18,Line,2)
   = 0
 carry_size(P18,Line,3): + size(P18,Line,2) + through_size(P18,Line,2) - finish_size(P18,Line,3) - through_size(P18,Line,3)
   = 0
 carry_size(P18,Line,4): + size(P18,Line,3) + through_size(P18,Line,3) - finish_size(P18,Line,4) - through_size(P18,Line,4)
   = 0
 carry_size(P18,Line,5): + size(P18,Line,4) + through_size(P18,Line,4) - finish_size(P18,Line,5) - through_size(P18,Line,5)
   = 0
 carry_size(P18,Line,6): + size(P18,Line,5) + through_size(P18,Line,5) - finish_size(P18,Line,6) - through_size(P18,Line,6)
   = 0
 carry_size(P18,Line,7): + size(P18,Line,6) + through_size(P18,Line,6) - finish_size(P18,Line,7) = 0
 size_max(P19,Line,0): + size(P19,Line,0) - 50 start(P19,Line,0) <= 0
 size_max(P19,Line,1): + size(P19,Line,1) - 50 start(P19,Line,1) <= 0
 size_max(P19,Line,2): + size(P19,Line,2) - 50 start(P19,Line,2) <= 0
 size_max(P19,Line,3): + size(P19,Line,3) - 50 start(P19,Line,3) <= 0
 size_max(P19,Line,4): + size(P19,Line,4) - 50 start(P19,Line,4) <= 0
 size_max(P19,Line,5): + size(P19,Line,5) - 50 start(P19,Line,5) <= 0
 size_max(P19,Line,6): + size(P19,Line,6) - 50 start(P19,Line,6) <= 0
 finish_max(P19,Line,1): + finish_size(P19,Line,1) - 50 finish(P19,Line,1) <= 0
 finish_max(P19,Line,2): + finish_size(P19,Line,2) - 50 finish(P19,Line,2) <= 0
 finish_max(P19,Line,3): + finish_size(P19,Line,3) - 50 finish(P19,Line,3) <= 0
 finish_max(P19,Line,4): + finish_size(P19,Line,4) - 50 finish(P19,Line,4) <= 0
 finish_max(P19,Line,5): + finish_size(P19,Line,5) - 50 finish(P19,Line,5) <= 0
 finish_max(P19,Line,6): + finish_size(P19,Line,6) - 50 finish(P19,Line,6) <= 0
 finish_max(P19,Line,7): + finish_size(P19,Line,7) - 50 finish(P19,Line,7) <= 0
 through_max(P19,Line,1): + through_size(P19,Line,1) - 50 through(P19,Line,1) <= 0
 through_max(P19,Line,2): + through_size(P19,Line,2) - 50 through(P19,Line,2) <= 0
 through_max(P19,Line,3): + through_size(P19,Line,3) - 50 through(P19,Line,3) <= 0
 through_max(P19,Line,4): + through_size(P19,Line,4) - 50 through(P19,Line,4) <= 0
 through_max(P19,Line,5): + through_size(P19,Line,5) - 50 through(P19,Line,5) <= 0
 through_max(P19,Line,6): + through_size(P19,Line,6) - 50 through(P19,Line,6) <= 0
 carry(P19,Line,1): + start(P19,Line,0) - finish(P19,Line,1) - through(P19,Line,1) = 0
 carry(P19,Line,2): + start(P19,Line,1) + through(P19,Line,1) - finish(P19,Line,2) - through(P19,Line,2)
   = 0
 carry(P19,Line,3): + start(P19,Line,2) + through(P19,Line,2) - finish(P19,Line,3) - through(P19,Line,3)
   = 0
 carry(P19,Line,4): + start(P19,Line,3) + through(P19,Line,3) - finish(P19,Line,4) - through(P19,Line,4)
   = 0
 carry(P19,Line,5): + start(P19,Line,4) + through(P19,Line,4) - finish(P19,Line,5) - through(P19,Line,5)
   = 0
 carry(P19,Line,6): + start(P19,Line,5) + through(P19,Line,5) - finish(P19,Line,6) - through(P19,Line,6)
   = 0
 carry(P19,Line,7): + start(P19,Line,6) + through(P19,Line,6) - finish(P19,Line,7) = 0
 carry_size(P19,Line,1): + size(P19,Line,0) - finish_size(P19,Line,1) - through_size(P19,Line,1) = 0
 carry_size(P19,Line,2): + size(P19,Line,1) + through_size(P19,Line,1) - finish_size(P19,Line,2) - through_size(P19,Line,2)
   = 0
 carry_size(P19,Line,3): + size(P19,Line,2) + through_size(P19,Line,2) - finish_size(P19,Line,3) - through_size(P19,Line,3)
   = 0
 carry_size(P19,Line,4): + size(P19,Line,3) + through_size(P19,Line,3) - finish_size(P19,Line,4) - through_size(P19,Line,4)
   = 0
 carry_size(P19,Line,5): + size(P19,Line,4) + through_size(P19,Line,4) - finish_size(P19,Line,5) - through_size(P19,Line,5)
   = 0
 carry_size(P19,Line,6): + size(P19,Line,5) + through_size(P19,Line,5) - finish_size(P19,Line,6) - through_size(P19,Line,6)
   = 0
 carry_size(P19,Line,7): + size(P19,Line,6) + through_size(P19,Line,6) - finish_size(P19,Line,7) = 0
 size_max(P20,Line,0): + size(P20,Line,0) - 50 start(P20,Line,0) <= 0
 size_max(P20,Line,1): + size(P20,Line,1) - 50 start(P20,Line,1) <= 0
 size_max(P20,Line,2): + size(P20,Line,2) - 50 start(P20,Line,2) <= 0
 size_max(P20,Line,3): + size(P20,Line,3) - 50 start(P20,Line,3) <= 0
 size_max(P20,Line,4): + size(P20,Line,4) - 50 start(P20,Line,4) <= 0
 size_max(P20,Line,5): + size(P20,Line,5) - 50 start(P20,Line,5) <= 0
 size_max(P20,Line,6): + size(P20,Line,6) - 50 start(P20,Line,6) <= 0
 finish_max(P20,Line,1): + finish_size(P20,Line,1) - 50 finish(P20,Line,1) <= 0
 finish_max(P20,Line,2): + finish_size(P20,Line,2) - 50 finish(P20,Line,2) <= 0
 finish_max(P20,Line,3): + finish_size(P20,Line,3) - 50 finish(P20,Line,3) <= 0
 finish_max(P20,Line,4): + finish_size(P20,Line,4) - 50 finish(P20,Line,4) <= 0
 finish_max(P20,Line,5): + finish_size(P20,Line,5) - 50 finish(P20,Line,5) <= 0
 finish_max(P20,Line,6): + finish_size(P20,Line,6) - 50 finish(P20,Line,6) <= 0
 finish_max(P20,Line,7): + finish_size(P20,Line,7) - 50 finish(P20,Line,7) <= 0
 through_max(P20,Line,1): + through_size(P20,Line,1) - 50 through(P20,Line,1) <= 0
 through_max(P20,Line,2): + through_size(P20,Line,2) - 50 through(P20,Line,2) <= 0
 through_max(P20,Line,3): + through_size(P20,Line,3) - 50 through(P20,Line,3) <= 0
 through_max(P20,Line,4): + through_size(P20,Line,4) - 50 through(P20,Line,4) <= 0
 through_max(P20,Line,5): + through_size(P20,Line,5) - 50 through(P20,Line,5) <= 0
 through_max(P20,Line,6): + through_size(P20,Line,6) - 50 through(P20,Line,6) <= 0
 carry(P20,Line,1): + start(P20,Line,0) - finish(P20,Line,1) - through(P20,Line,1) = 0
 carry(P20,Line,2): + start(P20,Line,1) + through(P20,Line,1) - finish(P20,Line,2) - through(P20,Line,2)
   = 0
 carry(P20,Line,3): + start(P20,Line,2) + through(P20,Line,2) - finish(P20,Line,3) - through(P20,Line,3)
   = 0
 carry(P20,Line,4): + start(P20,Line,3) + through(P20,Line,3) - finish(P20,Line,4) - through(P20,Line,4)
   = 0
 carry(P20,Line,5): + start(P20,Line,4) + through(P20,Line,4) - finish(P20,Line,5) - through(P20,Line,5)
   = 0
 carry(P20,Line,6): + start(P20,Line,5) + through(P20,Line,5) - finish(P20,Line,6) - through(P20,Line,6)
   = 0
 carry(P20,Line,7): + start(P20,Line,6) + through(P20,Line,6) - finish(P20,Line,7) = 0
 carry_size(P20,Line,1): + size(P20,Line,0) - finish_size(P20,Line,1) - through_size(P20,Line,1) = 0
 carry_size(P20,Line,2): + size(P20,Line,1) + through_size(P20,Line,1) - finish_size(P20,Line,2) - through_size(P20,Line,2)
   = 0
 carry_size(P20,Line,3): + size(P20,Line,2) + through_size(P20,Line,2) - finish_size(P20,Line,3) - through_size(P20,Line,3)
   = 0
 carry_size(P20,Line,4): + size(P20,Line,3) + through_size(P20,Line,3) - finish_size(P20,Line,4) - through_size(P20,Line,4)
   = 0
 carry_size(P20,Line,5): + size(P20,Line,4) + through_size(P20,Line,4) - finish_size(P20,Line,5) - through_size(P20,Line,5)
   = 0
 carry_size(P20,Line,6): + size(P20,Line,5) + through_size(P20,Line,5) - finish_size(P20,Line,6) - through_size(P20,Line,6)
   = 0
 carry_size(P20,Line,7): + size(P20,Line,6) + through_size(P20,Line,6) - finish_size(P20,Line,7) = 0
 size_max(P31,Line,0): + size(P31,Line,0) - 50 start(P31,Line,0) <= 0
 size_max(P31,Line,1): + size(P31,Line,1) - 50 start(P31,Line,1) <= 0
 size_max(P31,Line,2): + size(P31,Line,2) - 50 start(P31,Line,2) <= 0
 size_max(P31,Line,3): + size(P31,Line,3) - 50 start(P31,Line,3) <= 0
 size_max(P31,Line,4): + size(P31,Line,4) - 50 start(P31,Line,4) <= 0
 size_max(P31,Line,5): + size(P31,Line,5) - 50 start(P31,Line,5) <= 0
 size_max(P31,Line,6): + size(P31,Line,6) - 50 start(P31,Line,6) <= 0
 finish_max(P31,Line,1): + finish_size(P31,Line,1) - 50 finish(P31,Line,1) <= 0
 finish_max(P31,Line,2): + finish_size(P31,Line,2) - 50 finish(P31,Line,2) <= 0
 finish_max(P31,Line,3): + finish_size(P31,Line,3) - 50 finish(P31,Line,3) <= 0
 finish_max(P31,Line,4): + finish_size(P31,Line,4) - 50 finish(P31,Line,4) <= 0
 finish_max(P31,Line,5): + finish_size(P31,Line,5) - 50 finish(P31,Line,5) <= 0
 finish_max(P31,Line,6): + finish_size(P31,Line,6) - 50 finish(P31,Line,6) <= 0
 finish_max(P31,Line,7): + finish_size(P31,Line,7) - 50 finish(P31,Line,7) <= 0
 through_max(P31,Line,1): + through_size(P31,Line,1) - 50 through(P31,Line,1) <= 0
 through_max(P31,Line,2): + through_size(P31,Line,2) - 50 through(P31,Line,2) <= 0
 through_max(P31,Line,3): + through_size(P31,Line,3) - 50 through(P31,Line,3) <= 0
 through_max(P31,Line,4): + through_size(P31,Line,4) - 50 through(P31,Line,4) <= 0
 through_max(P31,Line,5): + through_size(P31,Line,5) - 50 through(P31,Line,5) <= 0
 through_max(P31,Line,6): + through_size(P31,Line,6) - 50 through(P31,Line,6) <= 0
 carry(P31,Line,1): + start(P31,Line,0) - finish(P31,Line,1) - through(P31,Line,1) = 0
 carry(P31,Line,2): + start(P31,Line,1) + through(P31,Line,1) - finish(P31,Line,2) - through(P31,Line,2)
   = 0
 carry(P31,Line,3): + start(P31,Line,2) + through(P31,Line,2) - finish(P31,Line,3) - through(P31,Line,3)
   = 0
 carry(P31,Line,4): + start(P31,Line,3) + through(P31,Line,3) - finish(P31,Line,4) - through(P31,Line,4)
   = 0
 carry(P31,Line,5): + start(P31,Line,4) + through(P31,Line,4) - finish(P31,Line,5) - through(P31,Line,5)
   = 0
 carry(P31,Line,6): + start(P31,Line,5) + through(P31,Line,5) - finish(P31,Line,6) - through(P31,Line,6)
   = 0
 carry(P31,Line,7): + start(P31,Line,6) + through(P31,Line,6) - finish(P31,Line,7) = 0
 carry_size(P31,Line,1): + size(P31,Line,0) - finish_size(P31,Line,1) - through_size(P31,Line,1) = 0
 carry_size(P31,Line,2): + size(P31,Line,1) + through_size(P31,Line,1) - finish_size(P31,Line,2) - through_size(P31,Line,2)
   = 0
 carry_size(P31,Line,3): + size(P31,Line,2) + through_size(P31,Line,2) - finish_size(P31,Line,3) - through_size(P31,Line,3)
   = 0
 carry_size(P31,Line,4): + size(P31,Line,3) + through_size(P31,Line,3) - finish_size(P31,Line,4) - through_size(P31,Line,4)
   = 0
 carry_size(P31,Line,5): + size(P31,Line,4) + through_size(P31,Line,4) - finish_size(P31,Line,5) - through_size(P31,Line,5)
   = 0
 carry_size(P31,Line,6): + size(P31,Line,5) + through_size(P31,Line,5) - finish_size(P31,Line,6) - through_size(P31,Line,6)
   = 0
 carry_size(P31,Line,7): + size(P31,Line,6) + through_size(P31,Line,6) - finish_size(P31,Line,7) = 0
 size_max(P32,Line,0): + size(P32,Line,0) - 50 start(P32,Line,0) <= 0
 size_max(P32,Line,1): + size(P32,Line,1) - 50 start(P32,Line,1) <= 0
 size_max(P32,Line,2): + size(P32,Line,2) - 50 start(P32,Line,2) <= 0
 size_max(P32,Line,3): + size(P32,Line,3) - 50 start(P32,Line,3) <= 0
 size_max(P32,Line,4): + size(P32,Line,4) - 50 start(P32,Line,4) <= 0
 size_max(P32,Line,5): + size(P32,Line,5) - 50 start(P32,Line,5) <= 0
 size_max(P32,Line,6): + size(P32,Line,6) - 50 start(P32,Line,6) <= 0
 finish_max(P32,Line,1): + finish_size(P32,Line,1) - 50 finish(P32,Line,1) <= 0
 finish_max(P32,Line,2): + finish_size(P32,Line,2) - 50 finish(P32,Line,2) <= 0
 finish_max(P32,Line,3): + finish_size(P32,Line,3) - 50 finish(P32,Line,3) <= 0
 finish_max(P32,Line,4): + finish_size(P32,Line,4) - 50 finish(P32,Line,4) <= 0
 finish_max(P32,Line,5): + finish_size(P32,Line,5) - 50 finish(P32,Line,5) <= 0
 finish_max(P32,Line,6): + finish_size(P32,Line,6) - 50 finish(P32,Line,6) <= 0
 finish_max(P32,Line,7): + finish_size(P32,Line,7) - 50 finish(P32,Line,7) <= 0
 through_max(P32,Line,1): + through_size(P32,Line,1) - 50 through(P32,Line,1) <= 0
 through_max(P32,Line,2): + through_size(P32,Line,2) - 50 through(P32,Line,2) <= 0
 through_max(P32,Line,3): + through_size(P32,Line,3) - 50 through(P32,Line,3) <= 0
 through_max(P32,Line,4): + through_size(P32,Line,4) - 50 through(P32,Line,4) <= 0
 through_max(P32,Line,5): + through_size(P32,Line,5) - 50 through(P32,Line,5) <= 0
 through_max(P32,Line,6): + through_size(P32,Line,6) - 50 through(P32,Line,6) <= 0
 carry(P32,Line,1): + start(P32,Line,0) - finish(P32,Line,1) - through(P32,Line,1) = 0
 carry(P32,Line,2): + start(P32,Line,1) + through(P32,Line,1) - finish(P32,Line,2) - through(P32,Line,2)
   = 0
 carry(P32,Line,3): + start(P32,Line,2) + through(P32,Line,2) - finish(P32,Line,3) - through(P32,Line,3)
   = 0
 carry(P32,Line,4): + start(P32,Line,3) + through(P32,Line,3) - finish(P32,Line,4) - through(P32,Line,4)
   = 0
 carry(P32,Line,5): + start(P32,Line,4) + through(P32,Line,4) - finish(P32,Line,5) - through(P32,Line,5)
   = 0
 carry(P32,Line,6): + start(P32,Line,5) + through(P32,Line,5) - finish(P32,Line,6) - through(P32,Line,6)
   = 0
 carry(P32,Line,7): + start(P32,Line,6) + through(P32,Line,6) - finish(P32,Line,7) = 0
 carry_size(P32,Line,1): + size(P32,Line,0) - finish_size(P32,Line,1) - through_size(P32,Line,1) = 0
 carry_size(P32,Line,2): + size(P32,Line,1) + through_size(P32,Line,1) - finish_size(P32,Line,2) - through_size(P32,Line,2)
   = 0
 carry_size(P32,Line,3): + size(P32,Line,2) + through_size(P32,Line,2) - finish_size(P32,Line,3) - through_size(P32,Line,3)
   = 0
 carry_size(P32,Line,4): + size(P32,Line,3) + through_size(P32,Line,3) - finish_size(P32,Line,4) - through_size(P32,Line,4)
   = 0
 carry_size(P32,Line,5): + size(P32,Line,4) + through_size(P32,Line,4) - finish_size(P32,Line,5) - through_size(P32,Line,5)
   = 0
 carry_size(P32,Line,6): + size(P32,Line,5) + through_size(P32,Line,5) - finish_size(P32,Line,6) - through_size(P32,Line,6)
   = 0
 carry_size(P32,Line,7): + size(P32,Line,6) + through_size(P32,Line,6) - finish_size(P32,Line,7) = 0
 size_max(P33,Line,0): + size(P33,Line,0) - 50 start(P33,Line,0) <= 0
 size_max(P33,Line,1): + size(P33,Line,1) - 50 start(P33,Line,1) <= 0
 size_max(P33,Line,2): + size(P33,Line,2) - 50 start(P33,Line,2) <= 0
 size_max(P33,Line,3): + size(P33,Line,3) - 50 start(P33,Line,3) <= 0
 size_max(P33,Line,4): + size(P33,Line,4) - 50 start(P33,Line,4) <= 0
 size_max(P33,Line,5): + size(P33,Line,5) - 50 start(P33,Line,5) <= 0
 size_max(P33,Line,6): + size(P33,Line,6) - 50 start(P33,Line,6) <= 0
 finish_max(P33,Line,1): + finish_size(P33,Line,1) - 50 finish(P33,Line,1) <= 0
 finish_max(P33,Line,2): + finish_size(P33,Line,2) - 50 finish(P33,Line,2) <= 0
 finish_max(P33,Line,3): + finish_size(P33,Line,3) - 50 finish(P33,Line,3) <= 0
 finish_max(P33,Line,4): + finish_size(P33,Line,4) - 50 finish(P33,Line,4) <= 0
 finish_max(P33,Line,5): + finish_size(P33,Line,5) - 50 finish(P33,Line,5) <= 0
 finish_max(P33,Line,6): + finish_size(P33,Line,6) - 50 finish(P33,Line,6) <= 0
 finish_max(P33,Line,7): + finish_size(P33,Line,7) - 50 finish(P33,Line,7) <= 0
 through_max(P33,Line,1): + through_size(P33,Line,1) - 50 through(P33,Line,1) <= 0
 through_max(P33,Line,2): + through_size(P33,Line,2) - 50 through(P33,Line,2) <= 0
 through_max(P33,Line,3): + through_size(P33,Line,3) - 50 through(P33,Line,3) <= 0
 through_max(P33,Line,4): + through_size(P33,Line,4) - 50 through(P33,Line,4) <= 0
 through_max(P33,Line,5): + through_size(P33,Line,5) - 50 through(P33,Line,5) <= 0
 through_max(P33,Line,6): + through_size(P33,Line,6) - 50 through(P33,Line,6) <= 0
 carry(P33,Line,1): + start(P33,Line,0) - finish(P33,Line,1) - through(P33,Line,1) = 0
 carry(P33,Line,2): + start(P33,Line,1) + through(P33,Line,1) - finish(P33,Line,2) - through(P33,Line,2)
   = 0
 carry(P33,Line,3): + start(P33,Line,2) + through(P33,Line,2) - finish(P33,Line,3) - through(P33,Line,3)
   = 0
 carry(P33,Line,4): + start(P33,Line,3) + through(P33,Line,3) - finish(P33,Line,4) - through(P33,Line,4)
   = 0
 carry(P33,Line,5): + start(P33,Line,4) + through(P33,Line,4) - finish(P33,Line,5) - through(P33,Line,5)
   = 0
 carry(P33,Line,6): + start(P33,Line,5) + through(P33,Line,5) - finish(P33,Line,6) - through(P33,Line,6)
   = 0
 carry(P33,Line,7): + start(P33,Line,6) + through(P33,Line,6) - finish(P33,Line,7) = 0
 carry_size(P33,Line,1): + size(P33,Line,0) - finish_size(P33,Line,1) - through_size(P33,Line,1) = 0
 carry_size(P33,Line,2): + size(P33,Line,1) + through_size(P33,Line,1) - finish_size(P33,Line,2) - through_size(P33,Line,2)
   = 0
 carry_size(P33,Line,3): + size(P33,Line,2) + through_size(P33,Line,2) - finish_size(P33,Line,3) - through_size(P33,Line,3)
   = 0
 carry_size(P33,Line,4): + size(P33,Line,3) + through_size(P33,Line,3) - finish_size(P33,Line,4) - through_size(P33,Line,4)
   = 0
 carry_size(P33,Line,5): + size(P33,Line,4) + through_size(P33,Line,4) - finish_size(P33,Line,5) - through_size(P33,Line,5)
   = 0
 carry_size(P33,Line,6): + size(P33,Line,5) + through_size(P33,Line,5) - finish_size(P33,Line,6) - through_size(P33,Line,6)
   = 0
 carry_size(P33,Line,7): + size(P33,Line,6) + through_size(P33,Line,6) - finish_size(P33,Line,7) = 0
 size_max(P39,Line,0): + size(P39,Line,0) - 50 start(P39,Line,0) <= 0
 size_max(P39,Line,1): + size(P39,Line,1) - 50 start(P39,Line,1) <= 0
 size_max(P39,Line,2): + size(P39,Line,2) - 50 start(P39,Line,2) <= 0
 size_max(P39,Line,3): + size(P39,Line,3) - 50 start(P39,Line,3) <= 0
 size_max(P39,Line,4): + size(P39,Line,4) - 50 start(P39,Line,4) <= 0
 size_max(P39,Line,5): + size(P39,Line,5) - 50 start(P39,Line,5) <= 0
 size_max(P39,Line,6): + size(P39,Line,6) - 50 start(P39,Line,6) <= 0
 finish_max(P39,Line,1): + finish_size(P39,Line,1) - 50 finish(P39,Line,1) <= 0
 finish_max(P39,Line,2): + finish_size(P39,Line,2) - 50 finish(P39,Line,2) <= 0
 finish_max(P39,Line,3): + finish_size(P39,Line,3) - 50 finish(P39,Line,3) <= 0
 finish_max(P39,Line,4): + finish_size(P39,Line,4) - 50 finish(P39,Line,4) <= 0
 finish_max(P39,Line,5): + finish_size(P39,Line,5) - 50 finish(P39,Line,5) <= 0
 finish_max(P39,Line,6): + finish_size(P39,Line,6) - 50 finish(P39,Line,6) <= 0
 finish_max(P39,Line,7): + finish_size(P39,Line,7) - 50 finish(P39,Line,7) <= 0
 through_max(P39,Line,1): + through_size(P39,Line,1) - 50 through(P39,Line,1) <= 0
 through_max(P39,Line,2): + through_size(P39,Line,2) - 50 through(P39,Line,2) <= 0
 through_max(P39,Line,3): + through_size(P39,Line,3) - 50 through(P39,Line,3) <= 0
 through_max(P39,Line,4): + through_size(P39,Line,4) - 50 through(P39,Line,4) <= 0
 through_max(P39,Line,5): + through_size(P39,Line,5) - 50 through(P39,Line,5) <= 0
 through_max(P39,Line,6): + through_size(P39,Line,6) - 50 through(P39,Line,6) <= 0
 carry(P39,Line,1): + start(P39,Line,0) - finish(P39,Line,1) - through(P39,Line,1) = 0
 carry(P39,Line,2): + start(P39,Line,1) + through(P39,Line,1) - finish(P39,Line,2) - through(P39,Line,2)
   = 0
 carry(P39,Line,3): + start(P39,Line,2) + through(P39,Line,2) - finish(P39,Line,3) - through(P39,Line,3)
   = 0
 carry(P39,Line,4): + start(P39,Line,3) + through(P39,Line,3) - finish(P39,Line,4) - through(P39,Line,4)
   = 0
 carry(P39,Line,5): + start(P39,Line,4) + through(P39,Line,4) - finish(P39,Line,5) - through(P39,Line,5)
   = 0
 carry(P39,Line,6): + start(P39,Line,5) + through(P39,Line,5) - finish(P39,Line,6) - through(P39,Line,6)
   = 0
 carry(P39,Line,7): + start(P39,Line,6) + through(P39,Line,6) - finish(P39,Line,7) = 0
 carry_size(P39,Line,1): + size(P39,Line,0) - finish_size(P39,Line,1) - through_size(P39,Line,1) = 0
 carry_size(P39,Line,2): + size(P39,Line,1) + through_size(P39,Line,1) - finish_size(P39,Line,2) - through_size(P39,Line,2)
   = 0
 carry_size(P39,Line,3): + size(P39,Line,2) + through_size(P39,Line,2) - finish_size(P39,Line,3) - through_size(P39,Line,3)
   = 0
 carry_size(P39,Line,4): + size(P39,Line,3) + through_size(P39,Line,3) - finish_size(P39,Line,4) - through_size(P39,Line,4)
   = 0
 carry_size(P39,Line,5): + size(P39,Line,4) + through_size(P39,Line,4) - finish_size(P39,Line,5) - through_size(P39,Line,5)
   = 0
 carry_size(P39,Line,6): + size(P39,Line,5) + through_size(P39,Line,5) - finish_size(P39,Line,6) - through_size(P39,Line,6)
   = 0
 carry_size(P39,Line,7): + size(P39,Line,6) + through_size(P39,Line,6) - finish_size(P39,Line,7) = 0
 carry(maintenance.WashDown,1): + start(maintenance.WashDown,0) - finish(maintenance.WashDown,1) - through(maintenance.WashDown,1)
   = 0
 carry(maintenance.WashDown,2): + start(maintenance.WashDown,1) + through(maintenance.WashDown,1) - finish(maintenance.WashDown,2)
   - through(maintenance.WashDown,2) = 0
 carry(maintenance.WashDown,3): + start(maintenance.WashDown,2) + through(maintenance.WashDown,2) - finish(maintenance.WashDown,3)
   - through(maintenance.WashDown,3) = 0
 carry(maintenance.WashDown,4): + start(maintenance.WashDown,3) + through(maintenance.WashDown,3) - finish(maintenance.WashDown,4)
   - through(maintenance.WashDown,4) = 0
 carry(maintenance.WashDown,5): + start(maintenance.WashDown,4) + through(maintenance.WashDown,4) - finish(maintenance.WashDown,5)
   - through(maintenance.WashDown,5) = 0
 carry(maintenance.WashDown,6): + start(maintenance.WashDown,5) + through(maintenance.WashDown,5) - finish(maintenance.WashDown,6)
   - through(maintenance.WashDown,6) = 0
 carry(maintenance.WashDown,7): + start(maintenance.WashDown,6) + through(maintenance.WashDown,6) - finish(maintenance.WashDown,7)
   = 0
 carry(F16,Line,1): + start(F16,Line,0) - finish(F16,Line,1) - through(F16,Line,1) = 0
 carry(F16,Line,2): + start(F16,Line,1) + through(F16,Line,1) - finish(F16,Line,2) - through(F16,Line,2)
   = 0
 carry(F16,Line,3): + start(F16,Line,2) + through(F16,Line,2) - finish(F16,Line,3) - through(F16,Line,3)
   = 0
 carry(F16,Line,4): + start(F16,Line,3) + through(F16,Line,3) - finish(F16,Line,4) - through(F16,Line,4)
   = 0
 carry(F16,Line,5): + start(F16,Line,4) + through(F16,Line,4) - finish(F16,Line,5) - through(F16,Line,5)
   = 0
 carry(F16,Line,6): + start(F16,Line,5) + through(F16,Line,5) - finish(F16,Line,6) - through(F16,Line,6)
   = 0
 carry(F16,Line,7): + start(F16,Line,6) + through(F16,Line,6) - finish(F16,Line,7) = 0
 carry(F9,Line,1): + start(F9,Line,0) - finish(F9,Line,1) - through(F9,Line,1) = 0
 carry(F9,Line,2): + start(F9,Line,1) + through(F9,Line,1) - finish(F9,Line,2) - through(F9,Line,2) = 0
 carry(F9,Line,3): + start(F9,Line,2) + through(F9,Line,2) - finish(F9,Line,3) - through(F9,Line,3) = 0
 carry(F9,Line,4): + start(F9,Line,3) + through(F9,Line,3) - finish(F9,Line,4) - through(F9,Line,4) = 0
 carry(F9,Line,5): + start(F9,Line,4) + through(F9,Line,4) - finish(F9,Line,5) - through(F9,Line,5) = 0
 carry(F9,Line,6): + start(F9,Line,5) + through(F9,Line,5) - finish(F9,Line,6) - through(F9,Line,6) = 0
 carry(F9,Line,7): + start(F9,Line,6) + through(F9,Line,6) - finish(F9,Line,7) = 0
 starts_with(P31,Line,0): + start(P31,Line,0) - start(F16,Line,0) <= 0
 starts_with(P31,Line,1): + start(P31,Line,1) - start(F16,Line,1) <= 0
 starts_with(P31,Line,2): + start(P31,Line,2) - start(F16,Line,2) <= 0
 starts_with(P31,Line,3): + start(P31,Line,3) - start(F16,Line,3) <= 0
 starts_with(P31,Line,4): + start(P31,Line,4) - start(F16,Line,4) <= 0
 starts_with(P31,Line,5): + start(P31,Line,5) - start(F16,Line,5) <= 0
 starts_with(P31,Line,6): + start(P31,Line,6) - start(F16,Line,6) <= 0
 passes_with(P31,Line,1): + through(P31,Line,1) - through(F16,Line,1) <= 0
 passes_with(P31,Line,2): + through(P31,Line,2) - through(F16,Line,2) <= 0
 passes_with(P31,Line,3): + through(P31,Line,3) - through(F16,Line,3) <= 0
 passes_with(P31,Line,4): + through(P31,Line,4) - through(F16,Line,4) <= 0
 passes_with(P31,Line,5): + through(P31,Line,5) - through(F16,Line,5) <= 0
 passes_with(P31,Line,6): + through(P31,Line,6) - through(F16,Line,6) <= 0
 finishes_with(P31,Line,1): + finish(P31,Line,1) - finish(F16,Line,1) <= 0
 finishes_with(P31,Line,2): + finish(P31,Line,2) - finish(F16,Line,2) <= 0
 finishes_with(P31,Line,3): + finish(P31,Line,3) - finish(F16,Line,3) <= 0
 finishes_with(P31,Line,4): + finish(P31,Line,4) - finish(F16,Line,4) <= 0
 finishes_with(P31,Line,5): + finish(P31,Line,5) - finish(F16,Line,5) <= 0
 finishes_with(P31,Line,6): + finish(P31,Line,6) - finish(F16,Line,6) <= 0
 finishes_with(P31,Line,7): + finish(P31,Line,7) - finish(F16,Line,7) <= 0
 starts_with(P32,Line,0): + start(P32,Line,0) - start(F16,Line,0) <= 0
 starts_with(P32,Line,1): + start(P32,Line,1) - start(F16,Line,1) <= 0
 starts_with(P32,Line,2): + start(P32,Line,2) - start(F16,Line,2) <= 0
 starts_with(P32,Line,3): + start(P32,Line,3) - start(F16,Line,3) <= 0
 starts_with(P32,Line,4): + start(P32,Line,4) - start(F16,Line,4) <= 0
 starts_with(P32,Line,5): + start(P32,Line,5) - start(F16,Line,5) <= 0
 starts_with(P32,Line,6): + start(P32,Line,6) - start(F16,Line,6) <= 0
 passes_with(P32,Line,1): + through(P32,Line,1) - through(F16,Line,1) <= 0
 passes_with(P32,Line,2): + through(P32,Line,2) - through(F16,Line,2) <= 0
 passes_with(P32,Line,3): + through(P32,Line,3) - through(F16,Line,3) <= 0
 passes_with(P32,Line,4): + through(P32,Line,4) - through(F16,Line,4) <= 0
 passes_with(P32,Line,5): + through(P32,Line,5) - through(F16,Line,5) <= 0
 passes_with(P32,Line,6): + through(P32,Line,6) - through(F16,Line,6) <= 0
 finishes_with(P32,Line,1): + finish(P32,Line,1) - finish(F16,Line,1) <= 0
 finishes_with(P32,Line,2): + finish(P32,Line,2) - finish(F16,Line,2) <= 0
 finishes_with(P32,Line,3): + finish(P32,Line,3) - finish(F16,Line,3) <= 0
 finishes_with(P32,Line,4): + finish(P32,Line,4) - finish(F16,Line,4) <= 0
 finishes_with(P32,Line,5): + finish(P32,Line,5) - finish(F16,Line,5) <= 0
 finishes_with(P32,Line,6): + finish(P32,Line,6) - finish(F16,Line,6) <= 0
 finishes_with(P32,Line,7): + finish(P32,Line,7) - finish(F16,Line,7) <= 0
 starts_with(P33,Line,0): + start(P33,Line,0) - start(F16,Line,0) <= 0
 starts_with(P33,Line,1): + start(P33,Line,1) - start(F16,Line,1) <= 0
 starts_with(P33,Line,2): + start(P33,Line,2) - start(F16,Line,2) <= 0
 starts_with(P33,Line,3): + start(P33,Line,3) - start(F16,Line,3) <= 0
 starts_with(P33,Line,4): + start(P33,Line,4) - start(F16,Line,4) <= 0
 starts_with(P33,Line,5): + start(P33,Line,5) - start(F16,Line,5) <= 0
 starts_with(P33,Line,6): + start(P33,Line,6) - start(F16,Line,6) <= 0
 passes_with(P33,Line,1): + through(P33,Line,1) - through(F16,Line,1) <= 0
 passes_with(P33,Line,2): + through(P33,Line,2) - through(F16,Line,2) <= 0
 passes_with(P33,Line,3): + through(P33,Line,3) - through(F16,Line,3) <= 0
 passes_with(P33,Line,4): + through(P33,Line,4) - through(F16,Line,4) <= 0
 passes_with(P33,Line,5): + through(P33,Line,5) - through(F16,Line,5) <= 0
 passes_with(P33,Line,6): + through(P33,Line,6) - through(F16,Line,6) <= 0
 finishes_with(P33,Line,1): + finish(P33,Line,1) - finish(F16,Line,1) <= 0
 finishes_with(P33,Line,2): + finish(P33,Line,2) - finish(F16,Line,2) <= 0
 finishes_with(P33,Line,3): + finish(P33,Line,3) - finish(F16,Line,3) <= 0
 finishes_with(P33,Line,4): + finish(P33,Line,4) - finish(F16,Line,4) <= 0
 finishes_with(P33,Line,5): + finish(P33,Line,5) - finish(F16,Line,5) <= 0
 finishes_with(P33,Line,6): + finish(P33,Line,6) - finish(F16,Line,6) <= 0
 finishes_with(P33,Line,7): + finish(P33,Line,7) - finish(F16,Line,7) <= 0
 one_campaign(F16,Line): + start(F16,Line,0) + start(F16,Line,1) + start(F16,Line,2) + start(F16,Line,3)
   + start(F16,Line,4) + start(F16,Line,5) + start(F16,Line,6) <= 1
 has_tasks(F16,Line,0): + start(F16,Line,0) - start(P31,Line,0) - start(P32,Line,0) - start(P33,Line,0)
   <= 0
 has_tasks(F16,Line,1): + start(F16,Line,1) - start(P31,Line,1) - start(P32,Line,1) - start(P33,Line,1)
   <= 0
 has_tasks(F16,Line,2): + start(F16,Line,2) - start(P31,Line,2) - start(P32,Line,2) - start(P33,Line,2)
   <= 0
 has_tasks(F16,Line,3): + start(F16,Line,3) - start(P31,Line,3) - start(P32,Line,3) - start(P33,Line,3)
   <= 0
 has_tasks(F16,Line,4): + start(F16,Line,4) - start(P31,Line,4) - start(P32,Line,4) - start(P33,Line,4)
   <= 0
 has_tasks(F16,Line,5): + start(F16,Line,5) - start(P31,Line,5) - start(P32,Line,5) - start(P33,Line,5)
   <= 0
 has_tasks(F16,Line,6): + start(F16,Line,6) - start(P31,Line,6) - start(P32,Line,6) - start(P33,Line,6)
   <= 0
 starts_with(P18,Line,0): + start(P18,Line,0) - start(F9,Line,0) <= 0
 starts_with(P18,Line,1): + start(P18,Line,1) - start(F9,Line,1) <= 0
 starts_with(P18,Line,2): + start(P18,Line,2) - start(F9,Line,2) <= 0
 starts_with(P18,Line,3): + start(P18,Line,3) - start(F9,Line,3) <= 0
 starts_with(P18,Line,4): + start(P18,Line,4) - start(F9,Line,4) <= 0
 starts_with(P18,Line,5): + start(P18,Line,5) - start(F9,Line,5) <= 0
 starts_with(P18,Line,6): + start(P18,Line,6) - start(F9,Line,6) <= 0
 passes_with(P18,Line,1): + through(P18,Line,1) - through(F9,Line,1) <= 0
 passes_with(P18,Line,2): + through(P18,Line,2) - through(F9,Line,2) <= 0
 passes_with(P18,Line,3): + through(P18,Line,3) - through(F9,Line,3) <= 0
 passes_with(P18,Line,4): + through(P18,Line,4) - through(F9,Line,4) <= 0
 passes_with(P18,Line,5): + through(P18,Line,5) - through(F9,Line,5) <= 0
 passes_with(P18,Line,6): + through(P18,Line,6) - through(F9,Line,6) <= 0
 finishes_with(P18,Line,1): + finish(P18,Line,1) - finish(F9,Line,1) <= 0
 finishes_with(P18,Line,2): + finish(P18,Line,2) - finish(F9,Line,2) <= 0
 finishes_with(P18,Line,3): + finish(P18,Line,3) - finish(F9,Line,3) <= 0
 finishes_with(P18,Line,4): + finish(P18,Line,4) - finish(F9,Line,4) <= 0
 finishes_with(P18,Line,5): + finish(P18,Line,5) - finish(F9,Line,5) <= 0
 finishes_with(P18,Line,6): + finish(P18,Line,6) - finish(F9,Line,6) <= 0
 finishes_with(P18,Line,7): + finish(P18,Line,7) - finish(F9,Line,7) <= 0
 starts_with(P19,Line,0): + start(P19,Line,0) - start(F9,Line,0) <= 0
 starts_with(P19,Line,1): + start(P19,Line,1) - start(F9,Line,1) <= 0
 starts_with(P19,Line,2): + start(P19,Line,2) - start(F9,Line,2) <= 0
 starts_with(P19,Line,3): + start(P19,Line,3) - start(F9,Line,3) <= 0
 starts_with(P19,Line,4): + start(P19,Line,4) - start(F9,Line,4) <= 0
 starts_with(P19,Line,5): + start(P19,Line,5) - start(F9,Line,5) <= 0
 starts_with(P19,Line,6): + start(P19,Line,6) - start(F9,Line,6) <= 0
 passes_with(P19,Line,1): + through(P19,Line,1) - through(F9,Line,1) <= 0
 passes_with(P19,Line,2): + through(P19,Line,2) - through(F9,Line,2) <= 0
 passes_with(P19,Line,3): + through(P19,Line,3) - through(F9,Line,3) <= 0
 passes_with(P19,Line,4): + through(P19,Line,4) - through(F9,Line,4) <= 0
 passes_with(P19,Line,5): + through(P19,Line,5) - through(F9,Line,5) <= 0
 passes_with(P19,Line,6): + through(P19,Line,6) - through(F9,Line,6) <= 0
 finishes_with(P19,Line,1): + finish(P19,Line,1) - finish(F9,Line,1) <= 0
 finishes_with(P19,Line,2): + finish(P19,Line,2) - finish(F9,Line,2) <= 0
 finishes_with(P19,Line,3): + finish(P19,Line,3) - finish(F9,Line,3) <= 0
 finishes_with(P19,Line,4): + finish(P19,Line,4) - finish(F9,Line,4) <= 0
 finishes_with(P19,Line,5): + finish(P19,Line,5) - finish(F9,Line,5) <= 0
 finishes_with(P19,Line,6): + finish(P19,Line,6) - finish(F9,Line,6) <= 0
 finishes_with(P19,Line,7): + finish(P19,Line,7) - finish(F9,Line,7) <= 0
 starts_with(P20,Line,0): + start(P20,Line,0) - start(F9,Line,0) <= 0
 starts_with(P20,Line,1): + start(P20,Line,1) - start(F9,Line,1) <= 0
 starts_with(P20,Line,2): + start(P20,Line,2) - start(F9,Line,2) <= 0
 starts_with(P20,Line,3): + start(P20,Line,3) - start(F9,Line,3) <= 0
 starts_with(P20,Line,4): + start(P20,Line,4) - start(F9,Line,4) <= 0
 starts_with(P20,Line,5): + start(P20,Line,5) - start(F9,Line,5) <= 0
 starts_with(P20,Line,6): + start(P20,Line,6) - start(F9,Line,6) <= 0
 passes_with(P20,Line,1): + through(P20,Line,1) - through(F9,Line,1) <= 0
 passes_with(P20,Line,2): + through(P20,Line,2) - through(F9,Line,2) <= 0
 passes_with(P20,Line,3): + through(P20,Line,3) - through(F9,Line,3) <= 0
 passes_with(P20,Line,4): + through(P20,Line,4) - through(F9,Line,4) <= 0
 passes_with(P20,Line,5): + through(P20,Line,5) - through(F9,Line,5) <= 0
 passes_with(P20,Line,6): + through(P20,Line,6) - through(F9,Line,6) <= 0
 finishes_with(P20,Line,1): + finish(P20,Line,1) - finish(F9,Line,1) <= 0
 finishes_with(P20,Line,2): + finish(P20,Line,2) - finish(F9,Line,2) <= 0
 finishes_with(P20,Line,3): + finish(P20,Line,3) - finish(F9,Line,3) <= 0
 finishes_with(P20,Line,4): + finish(P20,Line,4) - finish(F9,Line,4) <= 0
 finishes_with(P20,Line,5): + finish(P20,Line,5) - finish(F9,Line,5) <= 0
 finishes_with(P20,Line,6): + finish(P20,Line,6) - finish(F9,Line,6) <= 0
 finishes_with(P20,Line,7): + finish(P20,Line,7) - finish(F9,Line,7) <= 0
 one_campaign(F9,Line): + start(F9,Line,0) + start(F9,Line,1) + start(F9,Line,2) + start(F9,Line,3) + start(F9,Line,4)
   + start(F9,Line,5) + start(F9,Line,6) <= 1
 has_tasks(F9,Line,0): + start(F9,Line,0) - start(P18,Line,0) - start(P19,Line,0) - start(P20,Line,0)
   <= 0
 has_tasks(F9,Line,1): + start(F9,Line,1) - start(P18,Line,1) - start(P19,Line,1) - start(P20,Line,1)
   <= 0
 has_tasks(F9,Line,2): + start(F9,Line,2) - start(P18,Line,2) - start(P19,Line,2) - start(P20,Line,2)
   <= 0
 has_tasks(F9,Line,3): + start(F9,Line,3) - start(P18,Line,3) - start(P19,Line,3) - start(P20,Line,3)
   <= 0
 has_tasks(F9,Line,4): + start(F9,Line,4) - start(P18,Line,4) - start(P19,Line,4) - start(P20,Line,4)
   <= 0
 has_tasks(F9,Line,5): + start(F9,Line,5) - start(P18,Line,5) - start(P19,Line,5) - start(P20,Line,5)
   <= 0
 has_tasks(F9,Line,6): + start(F9,Line,6) - start(P18,Line,6) - start(P19,Line,6) - start(P20,Line,6)
   <= 0
 unit(Line,0): + start(P17,Line,0) + start(P39,Line,0) + start(maintenance.WashDown,0) + start(F16,Line,0)
   + start(F9,Line,0) <= 1
 unit(Line,1): + start(P17,Line,1) + start(P39,Line,1) + start(maintenance.WashDown,1) + start(F16,Line,1)
   + start(F9,Line,1) + through(P17,Line,1) + through(P39,Line,1) + through(maintenance.WashDown,1)
   + through(F16,Line,1) + through(F9,Line,1) <= 1
 unit(Line,2): + start(P17,Line,2) + start(P39,Line,2) + start(maintenance.WashDown,2) + start(F16,Line,2)
   + start(F9,Line,2) + through(P17,Line,2) + through(P39,Line,2) + through(maintenance.WashDown,2)
   + through(F16,Line,2) + through(F9,Line,2) <= 1
 unit(Line,3): + start(P17,Line,3) + start(P39,Line,3) + start(maintenance.WashDown,3) + start(F16,Line,3)
   + start(F9,Line,3) + through(P17,Line,3) + through(P39,Line,3) + through(maintenance.WashDown,3)
   + through(F16,Line,3) + through(F9,Line,3) <= 1
 unit(Line,4): + start(P17,Line,4) + start(P39,Line,4) + start(maintenance.WashDown,4) + start(F16,Line,4)
   + start(F9,Line,4) + through(P17,Line,4) + through(P39,Line,4) + through(maintenance.WashDown,4)
   + through(F16,Line,4) + through(F9,Line,4) <= 1
 unit(Line,5): + start(P17,Line,5) + start(P39,Line,5) + start(maintenance.WashDown,5) + start(F16,Line,5)
   + start(F9,Line,5) + through(P17,Line,5) + through(P39,Line,5) + through(maintenance.WashDown,5)
   + through(F16,Line,5) + through(F9,Line,5) <= 1
 unit(Line,6): + start(P17,Line,6) + start(P39,Line,6) + start(maintenance.WashDown,6) + start(F16,Line,6)
   + start(F9,Line,6) + through(P17,Line,6) + through(P39,Line,6) + through(maintenance.WashDown,6)
   + through(F16,Line,6) + through(F9,Line,6) <= 1
 work_before(Line,1): - time(1) + 0.3936 finish_size(P17,Line,1) + 0.5249 finish_size(P39,Line,1) + 3 finish(maintenance.WashDown,1)
   - 0.25 finish(F16,Line,1) + 0.25 finish(P31,Line,1) + 0.377 finish_size(P31,Line,1) + 0.25 finish(P32,Line,1)
   + 0.3749 finish_size(P32,Line,1) + 0.25 finish(P33,Line,1) + 0.4006 finish_size(P33,Line,1) - 0.25 finish(F9,Line,1)
   + 0.25 finish(P18,Line,1) + 0.4261 finish_size(P18,Line,1) + 0.25 finish(P19,Line,1) + 0.4502 finish_size(P19,Line,1)
   + 0.25 finish(P20,Line,1) + 0.4437 finish_size(P20,Line,1) <= 0
 work_after(Line,0): - time(7) + time(0) + 0.3936 size(P17,Line,0) + 0.5249 size(P39,Line,0) + 3 start(maintenance.WashDown,0)
   - 0.25 start(F16,Line,0) + 0.25 start(P31,Line,0) + 0.377 size(P31,Line,0) + 0.25 start(P32,Line,0)
   + 0.3749 size(P32,Line,0) + 0.25 start(P33,Line,0) + 0.4006 size(P33,Line,0) - 0.25 start(F9,Line,0)
   + 0.25 start(P18,Line,0) + 0.4261 size(P18,Line,0) + 0.25 start(P19,Line,0) + 0.4502 size(P19,Line,0)
   + 0.25 start(P20,Line,0) + 0.4437 size(P20,Line,0) + 0.3936 size(P17,Line,1) + 0.5249 size(P39,Line,1)
   + 3 start(maintenance.WashDown,1) - 0.25 start(F16,Line,1) + 0.25 start(P31,Line,1) + 0.377 size(P31,Line,1)
   + 0.25 start(P32,Line,1) + 0.3749 size(P32,Line,1) + 0.25 start(P33,Line,1) + 0.4006 size(P33,Line,1)
   - 0.25 start(F9,Line,1) + 0.25 start(P18,Line,1) + 0.4261 size(P18,Line,1) + 0.25 start(P19,Line,1)
   + 0.4502 size(P19,Line,1) + 0.25 start(P20,Line,1) + 0.4437 size(P20,Line,1) + 0.3936 size(P17,Line,2)
   + 0.5249 size(P39,Line,2) + 3 start(maintenance.WashDown,2) - 0.25 start(F16,Line,2) + 0.25 start(P31,Line,2)
   + 0.377 size(P31,Line,2) + 0.25 start(P32,Line,2) + 0.3749 size(P32,Line,2) + 0.25 start(P33,Line,2)
   + 0.4006 size(P33,Line,2) - 0.25 start(F9,Line,2) + 0.25 start(P18,Line,2) + 0.4261 size(P18,Line,2)
   + 0.25 start(P19,Line,2) + 0.4502 size(P19,Line,2) + 0.25 start(P20,Line,2) + 0.4437 size(P20,Line,2)
   + 0.3936 size(P17,Line,3) + 0.5249 size(P39,Line,3) + 3 start(maintenance.WashDown,3) - 0.25 start(F16,Line,3)
   + 0.25 start(P31,Line,3) + 0.377 size(P31,Line,3) + 0.25 start(P32,Line,3) + 0.3749 size(P32,Line,3)
   + 0.25 start(P33,Line,3) + 0.4006 size(P33,Line,3) - 0.25 start(F9,Line,3) + 0.25 start(P18,Line,3)
   + 0.4261 size(P18,Line,3) + 0.25 start(P19,Line,3) + 0.4502 size(P19,Line,3) + 0.25 start(P20,Line,3)
   + 0.4437 size(P20,Line,3) + 0.3936 size(P17,Line,4) + 0.5249 size(P39,Line,4) + 3 start(maintenance.WashDown,4)
   - 0.25 start(F16,Line,4) + 0.25 start(P31,Line,4) + 0.377 size(P31,Line,4) + 0.25 start(P32,Line,4)
   + 0.3749 size(P32,Line,4) + 0.25 start(P33,Line,4) + 0.4006 size(P33,Line,4) - 0.25 start(F9,Line,4)
   + 0.25 start(P18,Line,4) + 0.4261 size(P18,Line,4) + 0.25 start(P19,Line,4) + 0.4502 size(P19,Line,4)
   + 0.25 start(P20,Line,4) + 0.4437 size(P20,Line,4) + 0.3936 size(P17,Line,5) + 0.5249 size(P39,Line,5)
   + 3 start(maintenance.WashDown,5) - 0.25 start(F16,Line,5) + 0.25 start(P31,Line,5) + 0.377 size(P31,Line,5)
   + 0.25 start(P32,Line,5) + 0.3749 size(P32,Line,5) + 0.25 start(P33,Line,5) + 0.4006 size(P33,Line,5)
   - 0.25 start(F9,Line,5) + 0.25 start(P18,Line,5) + 0.4261 size(P18,Line,5) + 0.25 start(P19,Line,5)
   + 0.4502 size(P19,Line,5) + 0.25 start(P20,Line,5) + 0.4437 size(P20,Line,5) + 0.3936 size(P17,Line,6)
   + 0.5249 size(P39,Line,6) + 3 start(maintenance.WashDown,6) - 0.25 start(F16,Line,6) + 0.25 start(P31,Line,6)
   + 0.377 size(P31,Line,6) + 0.25 start(P32,Line,6) + 0.3749 size(P32,Line,6) + 0.25 start(P33,Line,6)
   + 0.4006 size(P33,Line,6) - 0.25 start(F9,Line,6) + 0.25 start(P18,Line,6) + 0.4261 size(P18,Line,6)
   + 0.25 start(P19,Line,6) + 0.4502 size(P19,Line,6) + 0.25 start(P20,Line,6) + 0.4437 size(P20,Line,6)
   <= 0
 work_before(Line,2): - time(2) + 0.3936 finish_size(P17,Line,1) + 0.5249 finish_size(P39,Line,1) + 3 finish(maintenance.WashDown,1)
   - 0.25 finish(F16,Line,1) + 0.25 finish(P31,Line,1) + 0.377 finish_size(P31,Line,1) + 0.25 finish(P32,Line,1)
   + 0.3749 finish_size(P32,Line,1) + 0.25 finish(P33,Line,1) + 0.4006 finish_size(P33,Line,1) - 0.25 finish(F9,Line,1)
   + 0.25 finish(P18,Line,1) + 0.4261 finish_size(P18,Line,1) + 0.25 finish(P19,Line,1) + 0.4502 finish_size(P19,Line,1)
   + 0.25 finish(P20,Line,1) + 0.4437 finish_size(P20,Line,1) + 0.3936 finish_size(P17,Line,2) + 0.5249 finish_size(P39,Line,2)
   + 3 finish(maintenance.WashDown,2) - 0.25 finish(F16,Line,2) + 0.25 finish(P31,Line,2) + 0.377 finish_size(P31,Line,2)
   + 0.25 finish(P32,Line,2) + 0.3749 finish_size(P32,Line,2) + 0.25 finish(P33,Line,2) + 0.4006 finish_size(P33,Line,2)
   - 0.25 finish(F9,Line,2) + 0.25 finish(P18,Line,2) + 0.4261 finish_size(P18,Line,2) + 0.25 finish(P19,Line,2)
   + 0.4502 finish_size(P19,Line,2) + 0.25 finish(P20,Line,2) + 0.4437 finish_size(P20,Line,2) <= 0
 work_after(Line,1): - time(7) + time(1) + 0.3936 size(P17,Line,1) + 0.5249 size(P39,Line,1) + 3 start(maintenance.WashDown,1)
   - 0.25 start(F16,Line,1) + 0.25 start(P31,Line,1) + 0.377 size(P31,Line,1) + 0.25 start(P32,Line,1)
   + 0.3749 size(P32,Line,1) + 0.25 start(P33,Line,1) + 0.4006 size(P33,Line,1) - 0.25 start(F9,Line,1)
   + 0.25 start(P18,Line,1) + 0.4261 size(P18,Line,1) + 0.25 start(P19,Line,1) + 0.4502 size(P19,Line,1)
   + 0.25 start(P20,Line,1) + 0.4437 size(P20,Line,1) + 0.3936 size(P17,Line,2) + 0.5249 size(P39,Line,2)
   + 3 start(maintenance.WashDown,2) - 0.25 start(F16,Line,2) + 0.25 start(P31,Line,2) + 0.377 size(P31,Line,2)
   + 0.25 start(P32,Line,2) + 0.3749 size(P32,Line,2) + 0.25 start(P33,Line,2) + 0.4006 size(P33,Line,2)
   - 0.25 start(F9,Line,2) + 0.25 start(P18,Line,2) + 0.4261 size(P18,Line,2) + 0.25 start(P19,Line,2)
   + 0.4502 size(P19,Line,2) + 0.25 start(P20,Line,2) + 0.4437 size(P20,Line,2) + 0.3936 size(P17,Line,3)
   + 0.5249 size(P39,Line,3) + 3 start(maintenance.WashDown,3) - 0.25 start(F16,Line,3) + 0.25 start(P31,Line,3)
   + 0.377 size(P31,Line,3) + 0.25 start(P32,Line,3) + 0.3749 size(P32,Line,3) + 0.25 start(P33,Line,3)
   + 0.4006 size(P33,Line,3) - 0.25 start(F9,Line,3) + 0.25 start(P18,Line,3) + 0.4261 size(P18,Line,3)
   + 0.25 start(P19,Line,3) + 0.4502 size(P19,Line,3) + 0.25 start(P20,Line,3) + 0.4437 size(P20,Line,3)
   + 0.3936 size(P17,Line,4) + 0.5249 size(P39,Line,4) + 3 start(maintenance.WashDown,4) - 0.25 start(F16,Line,4)
   + 0.25 start(P31,Line,4) + 0.377 size(P31,Line,4) + 0.25 start(P32,Line,4) + 0.3749 size(P32,Line,4)
   + 0.25 start(P33,Line,4) + 0.4006 size(P33,Line,4) - 0.25 start(F9,Line,4) + 0.25 start(P18,Line,4)
   + 0.4261 size(P18,Line,4) + 0.25 start(P19,Line,4) + 0.4502 size(P19,Line,4) + 0.25 start(P20,Line,4)
   + 0.4437 size(P20,Line,4) + 0.3936 size(P17,Line,5) + 0.5249 size(P39,Line,5) + 3 start(maintenance.WashDown,5)
   - 0.25 start(F16,Line,5) + 0.25 start(P31,Line,5) + 0.377 size(P31,Line,5) + 0.25 start(P32,Line,5)
   + 0.3749 size(P32,Line,5) + 0.25 start(P33,Line,5) + 0.4006 size(P33,Line,5) - 0.25 start(F9,Line,5)
   + 0.25 start(P18,Line,5) + 0.4261 size(P18,Line,5) + 0.25 start(P19,Line,5) + 0.4502 size(P19,Line,5)
   + 0.25 start(P20,Line,5) + 0.4437 size(P20,Line,5) + 0.3936 size(P17,Line,6) + 0.5249 size(P39,Line,6)
   + 3 start(maintenance.WashDown,6) - 0.25 start(F16,Line,6) + 0.25 start(P31,Line,6) + 0.377 size(P31,Line,6)
   + 0.25 start(P32,Line,6) + 0.3749 size(P32,Line,6) + 0.25 start(P33,Line,6) + 0.4006 size(P33,Line,6)
   - 0.25 start(F9,Line,6) + 0.25 start(P18,Line,6) + 0.4261 size(P18,Line,6) + 0.25 start(P19,Line,6)
   + 0.4502 size(P19,Line,6) + 0.25 start(P20,Line,6) + 0.4437 size(P20,Line,6) <= 0
 work_before(Line,3): - time(3) + 0.3936 finish_size(P17,Line,1) + 0.5249 finish_size(P39,Line,1) + 3 finish(maintenance.WashDown,1)
   - 0.25 finish(F16,Line,1) + 0.25 finish(P31,Line,1) + 0.377 finish_size(P31,Line,1) + 0.25 finish(P32,Line,1)
   + 0.3749 finish_size(P32,Line,1) + 0.25 finish(P33,Line,1) + 0.4006 finish_size(P33,Line,1) - 0.25 finish(F9,Line,1)
   + 0.25 finish(P18,Line,1) + 0.4261 finish_size(P18,Line,1) + 0.25 finish(P19,Line,1) + 0.4502 finish_size(P19,Line,1)
   + 0.25 finish(P20,Line,1) + 0.4437 finish_size(P20,Line,1) + 0.3936 finish_size(P17,Line,2) + 0.5249 finish_size(P39,Line,2)
   + 3 finish(maintenance.WashDown,2) - 0.25 finish(F16,Line,2) + 0.25 finish(P31,Line,2) + 0.377 finish_size(P31,Line,2)
   + 0.25 finish(P32,Line,2) + 0.3749 finish_size(P32,Line,2) + 0.25 finish(P33,Line,2) + 0.4006 finish_size(P33,Line,2)
   - 0.25 finish(F9,Line,2) + 0.25 finish(P18,Line,2) + 0.4261 finish_size(P18,Line,2) + 0.25 finish(P19,Line,2)
   + 0.4502 finish_size(P19,Line,2) + 0.25 finish(P20,Line,2) + 0.4437 finish_size(P20,Line,2) + 0.3936 finish_size(P17,Line,3)
   + 0.5249 finish_size(P39,Line,3) + 3 finish(maintenance.WashDown,3) - 0.25 finish(F16,Line,3) + 0.25 finish(P31,Line,3)
   + 0.377 finish_size(P31,Line,3) + 0.25 finish(P32,Line,3) + 0.3749 finish_size(P32,Line,3) + 0.25 finish(P33,Line,3)
   + 0.4006 finish_size(P33,Line,3) - 0.25 finish(F9,Line,3) + 0.25 finish(P18,Line,3) + 0.4261 finish_size(P18,Line,3)
   + 0.25 finish(P19,Line,3) + 0.4502 finish_size(P19,Line,3) + 0.25 finish(P20,Line,3) + 0.4437 finish_size(P20,Line,3)
   <= 0
 work_after(Line,2): - time(7) + time(2) + 0.3936 size(P17,Line,2) + 0.5249 size(P39,Line,2) + 3 start(maintenance.WashDown,2)
   - 0.25 start(F16,Line,2) + 0.25 start(P31,Line,2) + 0.377 size(P31,Line,2) + 0.25 start(P32,Line,2)
   + 0.3749 size(P32,Line,2) + 0.25 start(P33,Line,2) + 0.4006 size(P33,Line,2) - 0.25 start(F9,Line,2)
   + 0.25 start(P18,Line,2) + 0.4261 size(P18,Line,2) + 0.25 start(P19,Line,2) + 0.4502 size(P19,Line,2)
   + 0.25 start(P20,Line,2) + 0.4437 size(P20,Line,2) + 0.3936 size(P17,Line,3) + 0.5249 size(P39,Line,3)
   + 3 start(maintenance.WashDown,3) - 0.25 start(F16,Line,3) + 0.25 start(P31,Line,3) + 0.377 size(P31,Line,3)
   + 0.25 start(P32,Line,3) + 0.3749 size(P32,Line,3) + 0.25 start(P33,Line,3) + 0.4006 size(P33,Line,3)
   - 0.25 start(F9,Line,3) + 0.25 start(P18,Line,3) + 0.4261 size(P18,Line,3) + 0.25 start(P19,Line,3)
   + 0.4502 size(P19,Line,3) + 0.25 start(P20,Line,3) + 0.4437 size(P20,Line,3) + 0.3936 size(P17,Line,4)
   + 0.5249 size(P39,Line,4) + 3 start(maintenance.WashDown,4) - 0.25 start(F16,Line,4) + 0.25 start(P31,Line,4)
   + 0.377 size(P31,Line,4) + 0.25 start(P32,Line,4) + 0.3749 size(P32,Line,4) + 0.25 start(P33,Line,4)
   + 0.4006 size(P33,Line,4) - 0.25 start(F9,Line,4) + 0.25 start(P18,Line,4) + 0.4261 size(P18,Line,4)
   + 0.25 start(P19,Line,4) + 0.4502 size(P19,Line,4) + 0.25 start(P20,Line,4) + 0.4437 size(P20,Line,4)
   + 0.3936 size(P17,Line,5) + 0.5249 size(P39,Line,5) + 3 start(maintenance.WashDown,5) - 0.25 start(F16,Line,5)
   + 0.25 start(P31,Line,5) + 0.377 size(P31,Line,5) + 0.25 start(P32,Line,5) + 0.3749 size(P32,Line,5)
   + 0.25 start(P33,Line,5) + 0.4006 size(P33,Line,5) - 0.25 start(F9,Line,5) + 0.25 start(P18,Line,5)
   + 0.4261 size(P18,Line,5) + 0.25 start(P19,Line,5) + 0.4502 size(P19,Line,5) + 0.25 start(P20,Line,5)
   + 0.4437 size(P20,Line,5) + 0.3936 size(P17,Line,6) + 0.5249 size(P39,Line,6) + 3 start(maintenance.WashDown,6)
   - 0.25 start(F16,Line,6) + 0.25 start(P31,Line,6) + 0.377 size(P31,Line,6) + 0.25 start(P32,Line,6)
   + 0.3749 size(P32,Line,6) + 0.25 start(P33,Line,6) + 0.4006 size(P33,Line,6) - 0.25 start(F9,Line,6)
   + 0.25 start(P18,Line,6) + 0.4261 size(P18,Line,6) + 0.25 start(P19,Line,6) + 0.4502 size(P19,Line,6)
   + 0.25 start(P20,Line,6) + 0.4437 size(P20,Line,6) <= 0
 work_before(Line,4): - time(4) + 0.3936 finish_size(P17,Line,1) + 0.5249 finish_size(P39,Line,1) + 3 finish(maintenance.WashDown,1)
   - 0.25 finish(F16,Line,1) + 0.25 finish(P31,Line,1) + 0.377 finish_size(P31,Line,1) + 0.25 finish(P32,Line,1)
   + 0.3749 finish_size(P32,Line,1) + 0.25 finish(P33,Line,1) + 0.4006 finish_size(P33,Line,1) - 0.25 finish(F9,Line,1)
   + 0.25 finish(P18,Line,1) + 0.4261 finish_size(P18,Line,1) + 0.25 finish(P19,Line,1) + 0.4502 finish_size(P19,Line,1)
   + 0.25 finish(P20,Line,1) + 0.4437 finish_size(P20,Line,1) + 0.3936 finish_size(P17,Line,2) + 0.5249 finish_size(P39,Line,2)
   + 3 finish(maintenance.WashDown,2) - 0.25 finish(F16,Line,2) + 0.25 finish(P31,Line,2) + 0.377 finish_size(P31,Line,2)
   + 0.25 finish(P32,Line,2) + 0.3749 finish_size(P32,Line,2) + 0.25 finish(P33,Line,2) + 0.4006 finish_size(P33,Line,2)
   - 0.25 finish(F9,Line,2) + 0.25 finish(P18,Line,2) + 0.4261 finish_size(P18,Line,2) + 0.25 finish(P19,Line,2)
   + 0.4502 finish_size(P19,Line,2) + 0.25 finish(P20,Line,2) + 0.4437 finish_size(P20,Line,2) + 0.3936 finish_size(P17,Line,3)
   + 0.5249 finish_size(P39,Line,3) + 3 finish(maintenance.WashDown,3) - 0.25 finish(F16,Line,3) + 0.25 finish(P31,Line,3)
   + 0.377 finish_size(P31,Line,3) + 0.25 finish(P32,Line,3) + 0.3749 finish_size(P32,Line,3) + 0.25 finish(P33,Line,3)
   + 0.4006 finish_size(P33,Line,3) - 0.25 finish(F9,Line,3) + 0.25 finish(P18,Line,3) + 0.4261 finish_size(P18,Line,3)
   + 0.25 finish(P19,Line,3) + 0.4502 finish_size(P19,Line,3) + 0.25 finish(P20,Line,3) + 0.4437 finish_size(P20,Line,3)
   + 0.3936 finish_size(P17,Line,4) + 0.5249 finish_size(P39,Line,4) + 3 finish(maintenance.WashDown,4)
   - 0.25 finish(F16,Line,4) + 0.25 finish(P31,Line,4) + 0.377 finish_size(P31,Line,4) + 0.25 finish(P32,Line,4)
   + 0.3749 finish_size(P32,Line,4) + 0.25 finish(P33,Line,4) + 0.4006 finish_size(P33,Line,4) - 0.25 finish(F9,Line,4)
   + 0.25 finish(P18,Line,4) + 0.4261 finish_size(P18,Line,4) + 0.25 finish(P19,Line,4) + 0.4502 finish_size(P19,Line,4)
   + 0.25 finish(P20,Line,4) + 0.4437 finish_size(P20,Line,4) <= 0
 work_after(Line,3): - time(7) + time(3) + 0.3936 size(P17,Line,3) + 0.5249 size(P39,Line,3) + 3 start(maintenance.WashDown,3)
   - 0.25 start(F16,Line,3) + 0.25 start(P31,Line,3) + 0.377 size(P31,Line,3) + 0.25 start(P32,Line,3)
   + 0.3749 size(P32,Line,3) + 0.25 start(P33,Line,3) + 0.4006 size(P33,Line,3) - 0.25 start(F9,Line,3)
   + 0.25 start(P18,Line,3) + 0.4261 size(P18,Line,3) + 0.25 start(P19,Line,3) + 0.4502 size(P19,Line,3)
   + 0.25 start(P20,Line,3) + 0.4437 size(P20,Line,3) + 0.3936 size(P17,Line,4) + 0.5249 size(P39,Line,4)
   + 3 start(maintenance.WashDown,4) - 0.25 start(F16,Line,4) + 0.25 start(P31,Line,4) + 0.377 size(P31,Line,4)
   + 0.25 start(P32,Line,4) + 0.3749 size(P32,Line,4) + 0.25 start(P33,Line,4) + 0.4006 size(P33,Line,4)
   - 0.25 start(F9,Line,4) + 0.25 start(P18,Line,4) + 0.4261 size(P18,Line,4) + 0.25 start(P19,Line,4)
   + 0.4502 size(P19,Line,4) + 0.25 start(P20,Line,4) + 0.4437 size(P20,Line,4) + 0.3936 size(P17,Line,5)
   + 0.5249 size(P39,Line,5) + 3 start(maintenance.WashDown,5) - 0.25 start(F16,Line,5) + 0.25 start(P31,Line,5)
   + 0.377 size(P31,Line,5) + 0.25 start(P32,Line,5) + 0.3749 size(P32,Line,5) + 0.25 start(P33,Line,5)
   + 0.4006 size(P33,Line,5) - 0.25 start(F9,Line,5) + 0.25 start(P18,Line,5) + 0.4261 size(P18,Line,5)
   + 0.25 start(P19,Line,5) + 0.4502 size(P19,Line,5) + 0.25 start(P20,Line,5) + 0.4437 size(P20,Line,5)
   + 0.3936 size(P17,Line,6) + 0.5249 size(P39,Line,6) + 3 start(maintenance.WashDown,6) - 0.25 start(F16,Line,6)
   + 0.25 start(P31,Line,6) + 0.377 size(P31,Line,6) + 0.25 start(P32,Line,6) + 0.3749 size(P32,Line,6)
   + 0.25 start(P33,Line,6) + 0.4006 size(P33,Line,6) - 0.25 start(F9,Line,6) + 0.25 start(P18,Line,6)
   + 0.4261 size(P18,Line,6) + 0.25 start(P19,Line,6) + 0.4502 size(P19,Line,6) + 0.25 start(P20,Line,6)
   + 0.4437 size(P20,Line,6) <= 0
 work_before(Line,5): - time(5) + 0.3936 finish_size(P17,Line,1) + 0.5249 finish_size(P39,Line,1) + 3 finish(maintenance.WashDown,1)
   - 0.25 finish(F16,Line,1) + 0.25 finish(P31,Line,1) + 0.377 finish_size(P31,Line,1) + 0.25 finish(P32,Line,1)
   + 0.3749 finish_size(P32,Line,1) + 0.25 finish(P33,Line,1) + 0.4006 finish_size(P33,Line,1) - 0.25 finish(F9,Line,1)
   + 0.25 finish(P18,Line,1) + 0.4261 finish_size(P18,Line,1) + 0.25 finish(P19,Line,1) + 0.4502 finish_size(P19,Line,1)
   + 0.25 finish(P20,Line,1) + 0.4437 finish_size(P20,Line,1) + 0.3936 finish_size(P17,Line,2) + 0.5249 finish_size(P39,Line,2)
   + 3 finish(maintenance.WashDown,2) - 0.25 finish(F16,Line,2) + 0.25 finish(P31,Line,2) + 0.377 finish_size(P31,Line,2)
   + 0.25 finish(P32,Line,2) + 0.3749 finish_size(P32,Line,2) + 0.25 finish(P33,Line,2) + 0.4006 finish_size(P33,Line,2)
   - 0.25 finish(F9,Line,2) + 0.25 finish(P18,Line,2) + 0.4261 finish_size(P18,Line,2) + 0.25 finish(P19,Line,2)
   + 0.4502 finish_size(P19,Line,2) + 0.25 finish(P20,Line,2) + 0.4437 finish_size(P20,Line,2) + 0.3936 finish_size(P17,Line,3)
   + 0.5249 finish_size(P39,Line,3) + 3 finish(maintenance.WashDown,3) - 0.25 finish(F16,Line,3) + 0.25 finish(P31,Line,3)
   + 0.377 finish_size(P31,Line,3) + 0.25 finish(P32,Line,3) + 0.3749 finish_size(P32,Line,3) + 0.25 finish(P33,Line,3)
   + 0.4006 finish_size(P33,Line,3) - 0.25 finish(F9,Line,3) + 0.25 finish(P18,Line,3) + 0.4261 finish_size(P18,Line,3)
   + 0.25 finish(P19,Line,3) + 0.4502 finish_size(P19,Line,3) + 0.25 finish(P20,Line,3) + 0.4437 finish_size(P20,Line,3)
   + 0.3936 finish_size(P17,Line,4) + 0.5249 finish_size(P39,Line,4) + 3 finish(maintenance.WashDown,4)
   - 0.25 finish(F16,Line,4) + 0.25 finish(P31,Line,4) + 0.377 finish_size(P31,Line,4) + 0.25 finish(P32,Line,4)
   + 0.3749 finish_size(P32,Line,4) + 0.25 finish(P33,Line,4) + 0.4006 finish_size(P33,Line,4) - 0.25 finish(F9,Line,4)
   + 0.25 finish(P18,Line,4) + 0.4261 finish_size(P18,Line,4) + 0.25 finish(P19,Line,4) + 0.4502 finish_size(P19,Line,4)
   + 0.25 finish(P20,Line,4) + 0.4437 finish_size(P20,Line,4) + 0.3936 finish_size(P17,Line,5) + 0.5249 finish_size(P39,Line,5)
   + 3 finish(maintenance.WashDown,5) - 0.25 finish(F16,Line,5) + 0.25 finish(P31,Line,5) + 0.377 finish_size(P31,Line,5)
   + 0.25 finish(P32,Line,5) + 0.3749 finish_size(P32,Line,5) + 0.25 finish(P33,Line,5) + 0.4006 finish_size(P33,Line,5)
   - 0.25 finish(F9,Line,5) + 0.25 finish(P18,Line,5) + 0.4261 finish_size(P18,Line,5) + 0.25 finish(P19,Line,5)
   + 0.4502 finish_size(P19,Line,5) + 0.25 finish(P20,Line,5) + 0.4437 finish_size(P20,Line,5) <= 0
 work_after(Line,4): - time(7) + time(4) + 0.3936 size(P17,Line,4) + 0.5249 size(P39,Line,4) + 3 start(maintenance.WashDown,4)
   - 0.25 start(F16,Line,4) + 0.25 start(P31,Line,4) + 0.377 size(P31,Line,4) + 0.25 start(P32,Line,4)
   + 0.3749 size(P32,Line,4) + 0.25 start(P33,Line,4) + 0.4006 size(P33,Line,4) - 0.25 start(F9,Line,4)
   + 0.25 start(P18,Line,4) + 0.4261 size(P18,Line,4) + 0.25 start(P19,Line,4) + 0.4502 size(P19,Line,4)
   + 0.25 start(P20,Line,4) + 0.4437 size(P20,Line,4) + 0.3936 size(P17,Line,5) + 0.5249 size(P39,Line,5)
   + 3 start(maintenance.WashDown,5) - 0.25 start(F16,Line,5) + 0.25 start(P31,Line,5) + 0.377 size(P31,Line,5)
   + 0.25 start(P32,Line,5) + 0.3749 size(P32,Line,5) + 0.25 start(P33,Line,5) + 0.4006 size(P33,Line,5)
   - 0.25 start(F9,Line,5) + 0.25 start(P18,Line,5) + 0.4261 size(P18,Line,5) + 0.25 start(P19,Line,5)
   + 0.4502 size(P19,Line,5) + 0.25 start(P20,Line,5) + 0.4437 size(P20,Line,5) + 0.3936 size(P17,Line,6)
   + 0.5249 size(P39,Line,6) + 3 start(maintenance.WashDown,6) - 0.25 start(F16,Line,6) + 0.25 start(P31,Line,6)
   + 0.377 size(P31,Line,6) + 0.25 start(P32,Line,6) + 0.3749 size(P32,Line,6) + 0.25 start(P33,Line,6)
   + 0.4006 size(P33,Line,6) - 0.25 start(F9,Line,6) + 0.25 start(P18,Line,6) + 0.4261 size(P18,Line,6)
   + 0.25 start(P19,Line,6) + 0.4502 size(P19,Line,6) + 0.25 start(P20,Line,6) + 0.4437 size(P20,Line,6)
   <= 0
 work_before(Line,6): - time(6) + 0.3936 finish_size(P17,Line,1) + 0.5249 finish_size(P39,Line,1) + 3 finish(maintenance.WashDown,1)
   - 0.25 finish(F16,Line,1) + 0.25 finish(P31,Line,1) + 0.377 finish_size(P31,Line,1) + 0.25 finish(P32,Line,1)
   + 0.3749 finish_size(P32,Line,1) + 0.25 finish(P33,Line,1) + 0.4006 finish_size(P33,Line,1) - 0.25 finish(F9,Line,1)
   + 0.25 finish(P18,Line,1) + 0.4261 finish_size(P18,Line,1) + 0.25 finish(P19,Line,1) + 0.4502 finish_size(P19,Line,1)
   + 0.25 finish(P20,Line,1) + 0.4437 finish_size(P20,Line,1) + 0.3936 finish_size(P17,Line,2) + 0.5249 finish_size(P39,Line,2)
   + 3 finish(maintenance.WashDown,2) - 0.25 finish(F16,Line,2) + 0.25 finish(P31,Line,2) + 0.377 finish_size(P31,Line,2)
   + 0.25 finish(P32,Line,2) + 0.3749 finish_size(P32,Line,2) + 0.25 finish(P33,Line,2) + 0.4006 finish_size(P33,Line,2)
   - 0.25 finish(F9,Line,2) + 0.25 finish(P18,Line,2) + 0.4261 finish_size(P18,Line,2) + 0.25 finish(P19,Line,2)
   + 0.4502 finish_size(P19,Line,2) + 0.25 finish(P20,Line,2) + 0.4437 finish_size(P20,Line,2) + 0.3936 finish_size(P17,Line,3)
   + 0.5249 finish_size(P39,Line,3) + 3 finish(maintenance.WashDown,3) - 0.25 finish(F16,Line,3) + 0.25 finish(P31,Line,3)
   + 0.377 finish_size(P31,Line,3) + 0.25 finish(P32,Line,3) + 0.3749 finish_size(P32,Line,3) + 0.25 finish(P33,Line,3)
   + 0.4006 finish_size(P33,Line,3) - 0.25 finish(F9,Line,3) + 0.25 finish(P18,Line,3) + 0.4261 finish_size(P18,Line,3)
   + 0.25 finish(P19,Line,3) + 0.4502 finish_size(P19,Line,3) + 0.25 finish(P20,Line,3) + 0.4437 finish_size(P20,Line,3)
   + 0.3936 finish_size(P17,Line,4) + 0.5249 finish_size(P39,Line,4) + 3 finish(maintenance.WashDown,4)
   - 0.25 finish(F16,Line,4) + 0.25 finish(P31,Line,4) + 0.377 finish_size(P31,Line,4) + 0.25 finish(P32,Line,4)
   + 0.3749 finish_size(P32,Line,4) + 0.25 finish(P33,Line,4) + 0.4006 finish_size(P33,Line,4) - 0.25 finish(F9,Line,4)
   + 0.25 finish(P18,Line,4) + 0.4261 finish_size(P18,Line,4) + 0.25 finish(P19,Line,4) + 0.4502 finish_size(P19,Line,4)
   + 0.25 finish(P20,Line,4) + 0.4437 finish_size(P20,Line,4) + 0.3936 finish_size(P17,Line,5) + 0.5249 finish_size(P39,Line,5)
   + 3 finish(maintenance.WashDown,5) - 0.25 finish(F16,Line,5) + 0.25 finish(P31,Line,5) + 0.377 finish_size(P31,Line,5)
   + 0.25 finish(P32,Line,5) + 0.3749 finish_size(P32,Line,5) + 0.25 finish(P33,Line,5) + 0.4006 finish_size(P33,Line,5)
   - 0.25 finish(F9,Line,5) + 0.25 finish(P18,Line,5) + 0.4261 finish_size(P18,Line,5) + 0.25 finish(P19,Line,5)
   + 0.4502 finish_size(P19,Line,5) + 0.25 finish(P20,Line,5) + 0.4437 finish_size(P20,Line,5) + 0.3936 finish_size(P17,Line,6)
   + 0.5249 finish_size(P39,Line,6) + 3 finish(maintenance.WashDown,6) - 0.25 finish(F16,Line,6) + 0.25 finish(P31,Line,6)
   + 0.377 finish_size(P31,Line,6) + 0.25 finish(P32,Line,6) + 0.3749 finish_size(P32,Line,6) + 0.25 finish(P33,Line,6)
   + 0.4006 finish_size(P33,Line,6) - 0.25 finish(F9,Line,6) + 0.25 finish(P18,Line,6) + 0.4261 finish_size(P18,Line,6)
   + 0.25 finish(P19,Line,6) + 0.4502 finish_size(P19,Line,6) + 0.25 finish(P20,Line,6) + 0.4437 finish_size(P20,Line,6)
   <= 0
 work_after(Line,5): - time(7) + time(5) + 0.3936 size(P17,Line,5) + 0.5249 size(P39,Line,5) + 3 start(maintenance.WashDown,5)
   - 0.25 start(F16,Line,5) + 0.25 start(P31,Line,5) + 0.377 size(P31,Line,5) + 0.25 start(P32,Line,5)
   + 0.3749 size(P32,Line,5) + 0.25 start(P33,Line,5) + 0.4006 size(P33,Line,5) - 0.25 start(F9,Line,5)
   + 0.25 start(P18,Line,5) + 0.4261 size(P18,Line,5) + 0.25 start(P19,Line,5) + 0.4502 size(P19,Line,5)
   + 0.25 start(P20,Line,5) + 0.4437 size(P20,Line,5) + 0.3936 size(P17,Line,6) + 0.5249 size(P39,Line,6)
   + 3 start(maintenance.WashDown,6) - 0.25 start(F16,Line,6) + 0.25 start(P31,Line,6) + 0.377 size(P31,Line,6)
   + 0.25 start(P32,Line,6) + 0.3749 size(P32,Line,6) + 0.25 start(P33,Line,6) + 0.4006 size(P33,Line,6)
   - 0.25 start(F9,Line,6) + 0.25 start(P18,Line,6) + 0.4261 size(P18,Line,6) + 0.25 start(P19,Line,6)
   + 0.4502 size(P19,Line,6) + 0.25 start(P20,Line,6) + 0.4437 size(P20,Line,6) <= 0
 work_before(Line,7): - time(7) + 0.3936 finish_size(P17,Line,1) + 0.5249 finish_size(P39,Line,1) + 3 finish(maintenance.WashDown,1)
   - 0.25 finish(F16,Line,1) + 0.25 finish(P31,Line,1) + 0.377 finish_size(P31,Line,1) + 0.25 finish(P32,Line,1)
   + 0.3749 finish_size(P32,Line,1) + 0.25 finish(P33,Line,1) + 0.4006 finish_size(P33,Line,1) - 0.25 finish(F9,Line,1)
   + 0.25 finish(P18,Line,1) + 0.4261 finish_size(P18,Line,1) + 0.25 finish(P19,Line,1) + 0.4502 finish_size(P19,Line,1)
   + 0.25 finish(P20,Line,1) + 0.4437 finish_size(P20,Line,1) + 0.3936 finish_size(P17,Line,2) + 0.5249 finish_size(P39,Line,2)
   + 3 finish(maintenance.WashDown,2) - 0.25 finish(F16,Line,2) + 0.25 finish(P31,Line,2) + 0.377 finish_size(P31,Line,2)
   + 0.25 finish(P32,Line,2) + 0.3749 finish_size(P32,Line,2) + 0.25 finish(P33,Line,2) + 0.4006 finish_size(P33,Line,2)
   - 0.25 finish(F9,Line,2) + 0.25 finish(P18,Line,2) + 0.4261 finish_size(P18,Line,2) + 0.25 finish(P19,Line,2)
   + 0.4502 finish_size(P19,Line,2) + 0.25 finish(P20,Line,2) + 0.4437 finish_size(P20,Line,2) + 0.3936 finish_size(P17,Line,3)
   + 0.5249 finish_size(P39,Line,3) + 3 finish(maintenance.WashDown,3) - 0.25 finish(F16,Line,3) + 0.25 finish(P31,Line,3)
   + 0.377 finish_size(P31,Line,3) + 0.25 finish(P32,Line,3) + 0.3749 finish_size(P32,Line,3) + 0.25 finish(P33,Line,3)
   + 0.4006 finish_size(P33,Line,3) - 0.25 finish(F9,Line,3) + 0.25 finish(P18,Line,3) + 0.4261 finish_size(P18,Line,3)
   + 0.25 finish(P19,Line,3) + 0.4502 finish_size(P19,Line,3) + 0.25 finish(P20,Line,3) + 0.4437 finish_size(P20,Line,3)
   + 0.3936 finish_size(P17,Line,4) + 0.5249 finish_size(P39,Line,4) + 3 finish(maintenance.WashDown,4)
   - 0.25 finish(F16,Line,4) + 0.25 finish(P31,Line,4) + 0.377 finish_size(P31,Line,4) + 0.25 finish(P32,Line,4)
   + 0.3749 finish_size(P32,Line,4) + 0.25 finish(P33,Line,4) + 0.4006 finish_size(P33,Line,4) - 0.25 finish(F9,Line,4)
   + 0.25 finish(P18,Line,4) + 0.4261 finish_size(P18,Line,4) + 0.25 finish(P19,Line,4) + 0.4502 finish_size(P19,Line,4)
   + 0.25 finish(P20,Line,4) + 0.4437 finish_size(P20,Line,4) + 0.3936 finish_size(P17,Line,5) + 0.5249 finish_size(P39,Line,5)
   + 3 finish(maintenance.WashDown,5) - 0.25 finish(F16,Line,5) + 0.25 finish(P31,Line,5) + 0.377 finish_size(P31,Line,5)
   + 0.25 finish(P32,Line,5) + 0.3749 finish_size(P32,Line,5) + 0.25 finish(P33,Line,5) + 0.4006 finish_size(P33,Line,5)
   - 0.25 finish(F9,Line,5) + 0.25 finish(P18,Line,5) + 0.4261 finish_size(P18,Line,5) + 0.25 finish(P19,Line,5)
   + 0.4502 finish_size(P19,Line,5) + 0.25 finish(P20,Line,5) + 0.4437 finish_size(P20,Line,5) + 0.3936 finish_size(P17,Line,6)
   + 0.5249 finish_size(P39,Line,6) + 3 finish(maintenance.WashDown,6) - 0.25 finish(F16,Line,6) + 0.25 finish(P31,Line,6)
   + 0.377 finish_size(P31,Line,6) + 0.25 finish(P32,Line,6) + 0.3749 finish_size(P32,Line,6) + 0.25 finish(P33,Line,6)
   + 0.4006 finish_size(P33,Line,6) - 0.25 finish(F9,Line,6) + 0.25 finish(P18,Line,6) + 0.4261 finish_size(P18,Line,6)
   + 0.25 finish(P19,Line,6) + 0.4502 finish_size(P19,Line,6) + 0.25 finish(P20,Line,6) + 0.4437 finish_size(P20,Line,6)
   + 0.3936 finish_size(P17,Line,7) + 0.5249 finish_size(P39,Line,7) + 3 finish(maintenance.WashDown,7)
   - 0.25 finish(F16,Line,7) + 0.25 finish(P31,Line,7) + 0.377 finish_size(P31,Line,7) + 0.25 finish(P32,Line,7)
   + 0.3749 finish_size(P32,Line,7) + 0.25 finish(P33,Line,7) + 0.4006 finish_size(P33,Line,7) - 0.25 finish(F9,Line,7)
   + 0.25 finish(P18,Line,7) + 0.4261 finish_size(P18,Line,7) + 0.25 finish(P19,Line,7) + 0.4502 finish_size(P19,Line,7)
   + 0.25 finish(P20,Line,7) + 0.4437 finish_size(P20,Line,7) <= 0
 work_after(Line,6): - time(7) + time(6) + 0.3936 size(P17,Line,6) + 0.5249 size(P39,Line,6) + 3 start(maintenance.WashDown,6)
   - 0.25 start(F16,Line,6) + 0.25 start(P31,Line,6) + 0.377 size(P31,Line,6) + 0.25 start(P32,Line,6)
   + 0.3749 size(P32,Line,6) + 0.25 start(P33,Line,6) + 0.4006 size(P33,Line,6) - 0.25 start(F9,Line,6)
   + 0.25 start(P18,Line,6) + 0.4261 size(P18,Line,6) + 0.25 start(P19,Line,6) + 0.4502 size(P19,Line,6)
   + 0.25 start(P20,Line,6) + 0.4437 size(P20,Line,6) <= 0
 done_at(P17,Line,0,1): + done(P17,Line,0) - 40 start(P17,Line,0) <= 0
 done_at(P17,Line,0,3): - time(0) - 0.3936 size(P17,Line,0) + done(P17,Line,0) + 40 start(P17,Line,0)
   <= 40
 done_at(P17,Line,0,4): + time(0) + 0.3936 size(P17,Line,0) - done(P17,Line,0) + 19.68 start(P17,Line,0)
   <= 19.68
 done_by(P17,Line,1,1): - time(1) + done(P17,Line,0) + 40 finish(P17,Line,1) <= 40
 done_at(P17,Line,1,1): - done(P17,Line,0) + done(P17,Line,1) - 40 start(P17,Line,1) <= 0
 done_at(P17,Line,1,2): + done(P17,Line,0) - done(P17,Line,1) - 40 start(P17,Line,1) <= 0
 done_at(P17,Line,1,3): - time(1) - 0.3936 size(P17,Line,1) + done(P17,Line,1) + 40 start(P17,Line,1)
   <= 40
 done_at(P17,Line,1,4): + time(1) + 0.3936 size(P17,Line,1) - done(P17,Line,1) + 59.68 start(P17,Line,1)
   <= 59.68
 done_by(P17,Line,2,1): - time(2) + done(P17,Line,1) + 40 finish(P17,Line,2) <= 40
 done_at(P17,Line,2,1): - done(P17,Line,1) + done(P17,Line,2) - 40 start(P17,Line,2) <= 0
 done_at(P17,Line,2,2): + done(P17,Line,1) - done(P17,Line,2) - 40 start(P17,Line,2) <= 0
 done_at(P17,Line,2,3): - time(2) - 0.3936 size(P17,Line,2) + done(P17,Line,2) + 40 start(P17,Line,2)
   <= 40
 done_at(P17,Line,2,4): + time(2) + 0.3936 size(P17,Line,2) - done(P17,Line,2) + 59.68 start(P17,Line,2)
   <= 59.68
 done_by(P17,Line,3,1): - time(3) + done(P17,Line,2) + 40 finish(P17,Line,3) <= 40
 done_at(P17,Line,3,1): - done(P17,Line,2) + done(P17,Line,3) - 40 start(P17,Line,3) <= 0
 done_at(P17,Line,3,2): + done(P17,Line,2) - done(P17,Line,3) - 40 start(P17,Line,3) <= 0
 done_at(P17,Line,3,3): - time(3) - 0.3936 size(P17,Line,3) + done(P17,Line,3) + 40 start(P17,Line,3)
   <= 40
 done_at(P17,Line,3,4): + time(3) + 0.3936 size(P17,Line,3) - done(P17,Line,3) + 59.68 start(P17,Line,3)
   <= 59.68
 done_by(P17,Line,4,1): - time(4) + done(P17,Line,3) + 40 finish(P17,Line,4) <= 40
 done_at(P17,Line,4,1): - done(P17,Line,3) + done(P17,Line,4) - 40 start(P17,Line,4) <= 0
 done_at(P17,Line,4,2): + done(P17,Line,3) - done(P17,Line,4) - 40 start(P17,Line,4) <= 0
 done_at(P17,Line,4,3): - time(4) - 0.3936 size(P17,Line,4) + done(P17,Line,4) + 40 start(P17,Line,4)
   <= 40
 done_at(P17,Line,4,4): + time(4) + 0.3936 size(P17,Line,4) - done(P17,Line,4) + 59.68 start(P17,Line,4)
   <= 59.68
 done_by(P17,Line,5,1): - time(5) + done(P17,Line,4) + 40 finish(P17,Line,5) <= 40
 done_at(P17,Line,5,1): - done(P17,Line,4) + done(P17,Line,5) - 40 start(P17,Line,5) <= 0
 done_at(P17,Line,5,2): + done(P17,Line,4) - done(P17,Line,5) - 40 start(P17,Line,5) <= 0
 done_at(P17,Line,5,3): - time(5) - 0.3936 size(P17,Line,5) + done(P17,Line,5) + 40 start(P17,Line,5)
   <= 40
 done_at(P17,Line,5,4): + time(5) + 0.3936 size(P17,Line,5) - done(P17,Line,5) + 59.68 start(P17,Line,5)
   <= 59.68
 done_by(P17,Line,6,1): - time(6) + done(P17,Line,5) + 40 finish(P17,Line,6) <= 40
 done_at(P17,Line,6,1): - done(P17,Line,5) + done(P17,Line,6) - 40 start(P17,Line,6) <= 0
 done_at(P17,Line,6,2): + done(P17,Line,5) - done(P17,Line,6) - 40 start(P17,Line,6) <= 0
 done_at(P17,Line,6,3): - time(6) - 0.3936 size(P17,Line,6) + done(P17,Line,6) + 40 start(P17,Line,6)
   <= 40
 done_at(P17,Line,6,4): + time(6) + 0.3936 size(P17,Line,6) - done(P17,Line,6) + 59.68 start(P17,Line,6)
   <= 59.68
 done_by(P17,Line,7,1): - time(7) + done(P17,Line,6) + 40 finish(P17,Line,7) <= 40
 done_at(P39,Line,0,1): + done(P39,Line,0) - 40 start(P39,Line,0) <= 0
 done_at(P39,Line,0,3): - time(0) - 0.5249 size(P39,Line,0) + done(P39,Line,0) + 40 start(P39,Line,0)
   <= 40
 done_at(P39,Line,0,4): + time(0) + 0.5249 size(P39,Line,0) - done(P39,Line,0) + 26.245 start(P39,Line,0)
   <= 26.245
 done_by(P39,Line,1,1): - time(1) + done(P39,Line,0) + 40 finish(P39,Line,1) <= 40
 done_at(P39,Line,1,1): - done(P39,Line,0) + done(P39,Line,1) - 40 start(P39,Line,1) <= 0
 done_at(P39,Line,1,2): + done(P39,Line,0) - done(P39,Line,1) - 40 start(P39,Line,1) <= 0
 done_at(P39,Line,1,3): - time(1) - 0.5249 size(P39,Line,1) + done(P39,Line,1) + 40 start(P39,Line,1)
   <= 40
 done_at(P39,Line,1,4): + time(1) + 0.5249 size(P39,Line,1) - done(P39,Line,1) + 66.245 start(P39,Line,1)
   <= 66.245
 done_by(P39,Line,2,1): - time(2) + done(P39,Line,1) + 40 finish(P39,Line,2) <= 40
 done_at(P39,Line,2,1): - done(P39,Line,1) + done(P39,Line,2) - 40 start(P39,Line,2) <= 0
 done_at(P39,Line,2,2): + done(P39,Line,1) - done(P39,Line,2) - 40 start(P39,Line,2) <= 0
 done_at(P39,Line,2,3): - time(2) - 0.5249 size(P39,Line,2) + done(P39,Line,2) + 40 start(P39,Line,2)
   <= 40
 done_at(P39,Line,2,4): + time(2) + 0.5249 size(P39,Line,2) - done(P39,Line,2) + 66.245 start(P39,Line,2)
   <= 66.245
 done_by(P39,Line,3,1): - time(3) + done(P39,Line,2) + 40 finish(P39,Line,3) <= 40
 done_at(P39,Line,3,1): - done(P39,Line,2) + done(P39,Line,3) - 40 start(P39,Line,3) <= 0
 done_at(P39,Line,3,2): + done(P39,Line,2) - done(P39,Line,3) - 40 start(P39,Line,3) <= 0
 done_at(P39,Line,3,3): - time(3) - 0.5249 size(P39,Line,3) + done(P39,Line,3) + 40 start(P39,Line,3)
   <= 40
 done_at(P39,Line,3,4): + time(3) + 0.5249 size(P39,Line,3) - done(P39,Line,3) + 66.245 start(P39,Line,3)
   <= 66.245
 done_by(P39,Line,4,1): - time(4) + done(P39,Line,3) + 40 finish(P39,Line,4) <= 40
 done_at(P39,Line,4,1): - done(P39,Line,3) + done(P39,Line,4) - 40 start(P39,Line,4) <= 0
 done_at(P39,Line,4,2): + done(P39,Line,3) - done(P39,Line,4) - 40 start(P39,Line,4) <= 0
 done_at(P39,Line,4,3): - time(4) - 0.5249 size(P39,Line,4) + done(P39,Line,4) + 40 start(P39,Line,4)
   <= 40
 done_at(P39,Line,4,4): + time(4) + 0.5249 size(P39,Line,4) - done(P39,Line,4) + 66.245 start(P39,Line,4)
   <= 66.245
 done_by(P39,Line,5,1): - time(5) + done(P39,Line,4) + 40 finish(P39,Line,5) <= 40
 done_at(P39,Line,5,1): - done(P39,Line,4) + done(P39,Line,5) - 40 start(P39,Line,5) <= 0
 done_at(P39,Line,5,2): + done(P39,Line,4) - done(P39,Line,5) - 40 start(P39,Line,5) <= 0
 done_at(P39,Line,5,3): - time(5) - 0.5249 size(P39,Line,5) + done(P39,Line,5) + 40 start(P39,Line,5)
   <= 40
 done_at(P39,Line,5,4): + time(5) + 0.5249 size(P39,Line,5) - done(P39,Line,5) + 66.245 start(P39,Line,5)
   <= 66.245
 done_by(P39,Line,6,1): - time(6) + done(P39,Line,5) + 40 finish(P39,Line,6) <= 40
 done_at(P39,Line,6,1): - done(P39,Line,5) + done(P39,Line,6) - 40 start(P39,Line,6) <= 0
 done_at(P39,Line,6,2): + done(P39,Line,5) - done(P39,Line,6) - 40 start(P39,Line,6) <= 0
 done_at(P39,Line,6,3): - time(6) - 0.5249 size(P39,Line,6) + done(P39,Line,6) + 40 start(P39,Line,6)
   <= 40
 done_at(P39,Line,6,4): + time(6) + 0.5249 size(P39,Line,6) - done(P39,Line,6) + 66.245 start(P39,Line,6)
   <= 66.245
 done_by(P39,Line,7,1): - time(7) + done(P39,Line,6) + 40 finish(P39,Line,7) <= 40
 done_at(maintenance.WashDown,0,1): + done(maintenance.WashDown,0) - 40 start(maintenance.WashDown,0)
   <= 0
 done_at(maintenance.WashDown,0,3): - time(0) + 37 start(maintenance.WashDown,0) + done(maintenance.WashDown,0)
   <= 40
 done_at(maintenance.WashDown,0,4): + time(0) + 6 start(maintenance.WashDown,0) - done(maintenance.WashDown,0)
   <= 3
 done_by(maintenance.WashDown,1,1): - time(1) + done(maintenance.WashDown,0) + 40 finish(maintenance.WashDown,1)
   <= 40
 done_at(maintenance.WashDown,1,1): - done(maintenance.WashDown,0) + done(maintenance.WashDown,1) - 40 start(maintenance.WashDown,1)
   <= 0
 done_at(maintenance.WashDown,1,2): + done(maintenance.WashDown,0) - done(maintenance.WashDown,1) - 40 start(maintenance.WashDown,1)
   <= 0
 done_at(maintenance.WashDown,1,3): - time(1) + 37 start(maintenance.WashDown,1) + done(maintenance.WashDown,1)
   <= 40
 done_at(maintenance.WashDown,1,4): + time(1) + 46 start(maintenance.WashDown,1) - done(maintenance.WashDown,1)
   <= 43
 done_by(maintenance.WashDown,2,1): - time(2) + done(maintenance.WashDown,1) + 40 finish(maintenance.WashDown,2)
   <= 40
 done_at(maintenance.WashDown,2,1): - done(maintenance.WashDown,1) + done(maintenance.WashDown,2) - 40 start(maintenance.WashDown,2)
   <= 0
 done_at(maintenance.WashDown,2,2): + done(maintenance.WashDown,1) - done(maintenance.WashDown,2) - 40 start(maintenance.WashDown,2)
   <= 0
 done_at(maintenance.WashDown,2,3): - time(2) + 37 start(maintenance.WashDown,2) + done(maintenance.WashDown,2)
   <= 40
 done_at(maintenance.WashDown,2,4): + time(2) + 46 start(maintenance.WashDown,2) - done(maintenance.WashDown,2)
   <= 43
 done_by(maintenance.WashDown,3,1): - time(3) + done(maintenance.WashDown,2) + 40 finish(maintenance.WashDown,3)
   <= 40
 done_at(maintenance.WashDown,3,1): - done(maintenance.WashDown,2) + done(maintenance.WashDown,3) - 40 start(maintenance.WashDown,3)
   <= 0
 done_at(maintenance.WashDown,3,2): + done(maintenance.WashDown,2) - done(maintenance.WashDown,3) - 40 start(maintenance.WashDown,3)
   <= 0
 done_at(maintenance.WashDown,3,3): - time(3) + 37 start(maintenance.WashDown,3) + done(maintenance.WashDown,3)
   <= 40
 done_at(maintenance.WashDown,3,4): + time(3) + 46 start(maintenance.WashDown,3) - done(maintenance.WashDown,3)
   <= 43
 done_by(maintenance.WashDown,4,1): - time(4) + done(maintenance.WashDown,3) + 40 finish(maintenance.WashDown,4)
   <= 40
 done_at(maintenance.WashDown,4,1): - done(maintenance.WashDown,3) + done(maintenance.WashDown,4) - 40 start(maintenance.WashDown,4)
   <= 0
 done_at(maintenance.WashDown,4,2): + done(maintenance.WashDown,3) - done(maintenance.WashDown,4) - 40 start(maintenance.WashDown,4)
   <= 0
 done_at(maintenance.WashDown,4,3): - time(4) + 37 start(maintenance.WashDown,4) + done(maintenance.WashDown,4)
   <= 40
 done_at(maintenance.WashDown,4,4): + time(4) + 46 start(maintenance.WashDown,4) - done(maintenance.WashDown,4)
   <= 43
 done_by(maintenance.WashDown,5,1): - time(5) + done(maintenance.WashDown,4) + 40 finish(maintenance.WashDown,5)
   <= 40
 done_at(maintenance.WashDown,5,1): - done(maintenance.WashDown,4) + done(maintenance.WashDown,5) - 40 start(maintenance.WashDown,5)
   <= 0
 done_at(maintenance.WashDown,5,2): + done(maintenance.WashDown,4) - done(maintenance.WashDown,5) - 40 start(maintenance.WashDown,5)
   <= 0
 done_at(maintenance.WashDown,5,3): - time(5) + 37 start(maintenance.WashDown,5) + done(maintenance.WashDown,5)
   <= 40
 done_at(maintenance.WashDown,5,4): + time(5) + 46 start(maintenance.WashDown,5) - done(maintenance.WashDown,5)
   <= 43
 done_by(maintenance.WashDown,6,1): - time(6) + done(maintenance.WashDown,5) + 40 finish(maintenance.WashDown,6)
   <= 40
 done_at(maintenance.WashDown,6,1): - done(maintenance.WashDown,5) + done(maintenance.WashDown,6) - 40 start(maintenance.WashDown,6)
   <= 0
 done_at(maintenance.WashDown,6,2): + done(maintenance.WashDown,5) - done(maintenance.WashDown,6) - 40 start(maintenance.WashDown,6)
   <= 0
 done_at(maintenance.WashDown,6,3): - time(6) + 37 start(maintenance.WashDown,6) + done(maintenance.WashDown,6)
   <= 40
 done_at(maintenance.WashDown,6,4): + time(6) + 46 start(maintenance.WashDown,6) - done(maintenance.WashDown,6)
   <= 43
 done_by(maintenance.WashDown,7,1): - time(7) + done(maintenance.WashDown,6) + 40 finish(maintenance.WashDown,7)
   <= 40
 done_at(F16,Line,0,1): + done(F16,Line,0) - 40 start(F16,Line,0) <= 0
 done_at(F16,Line,0,3): - time(0) - 0.25 start(P31,Line,0) - 0.377 size(P31,Line,0) - 0.25 start(P32,Line,0)
   - 0.3749 size(P32,Line,0) - 0.25 start(P33,Line,0) - 0.4006 size(P33,Line,0) + 40.5 start(F16,Line,0)
   + done(F16,Line,0) <= 40.25
 done_at(F16,Line,0,4): + time(0) + 0.25 start(P31,Line,0) + 0.377 size(P31,Line,0) + 0.25 start(P32,Line,0)
   + 0.3749 size(P32,Line,0) + 0.25 start(P33,Line,0) + 0.4006 size(P33,Line,0) + 58.125 start(F16,Line,0)
   - done(F16,Line,0) <= 58.375
 done_by(F16,Line,1,1): - time(1) + done(F16,Line,0) + 40 finish(F16,Line,1) <= 40
 done_at(F16,Line,1,1): - done(F16,Line,0) + done(F16,Line,1) - 40 start(F16,Line,1) <= 0
 done_at(F16,Line,1,2): + done(F16,Line,0) - done(F16,Line,1) - 40 start(F16,Line,1) <= 0
 done_at(F16,Line,1,3): - time(1) - 0.25 start(P31,Line,1) - 0.377 size(P31,Line,1) - 0.25 start(P32,Line,1)
   - 0.3749 size(P32,Line,1) - 0.25 start(P33,Line,1) - 0.4006 size(P33,Line,1) + 40.5 start(F16,Line,1)
   + done(F16,Line,1) <= 40.25
 done_at(F16,Line,1,4): + time(1) + 0.25 start(P31,Line,1) + 0.377 size(P31,Line,1) + 0.25 start(P32,Line,1)
   + 0.3749 size(P32,Line,1) + 0.25 start(P33,Line,1) + 0.4006 size(P33,Line,1) + 98.125 start(F16,Line,1)
   - done(F16,Line,1) <= 98.375
 done_by(F16,Line,2,1): - time(2) + done(F16,Line,1) + 40 finish(F16,Line,2) <= 40
 done_at(F16,Line,2,1): - done(F16,Line,1) + done(F16,Line,2) - 40 start(F16,Line,2) <= 0
 done_at(F16,Line,2,2): + done(F16,Line,1) - done(F16,Line,2) - 40 start(F16,Line,2) <= 0
 done_at(F16,Line,2,3): - time(2) - 0.25 start(P31,Line,2) - 0.377 size(P31,Line,2) - 0.25 start(P32,Line,2)
   - 0.3749 size(P32,Line,2) - 0.25 start(P33,Line,2) - 0.4006 size(P33,Line,2) + 40.5 start(F16,Line,2)
   + done(F16,Line,2) <= 40.25
 done_at(F16,Line,2,4): + time(2) + 0.25 start(P31,Line,2) + 0.377 size(P31,Line,2) + 0.25 start(P32,Line,2)
   + 0.3749 size(P32,Line,2) + 0.25 start(P33,Line,2) + 0.4006 size(P33,Line,2) + 98.125 start(F16,Line,2)
   - done(F16,Line,2) <= 98.375
 done_by(F16,Line,3,1): - time(3) + done(F16,Line,2) + 40 finish(F16,Line,3) <= 40
 done_at(F16,Line,3,1): - done(F16,Line,2) + done(F16,Line,3) - 40 start(F16,Line,3) <= 0
 done_at(F16,Line,3,2): + done(F16,Line,2) - done(F16,Line,3) - 40 start(F16,Line,3) <= 0
 done_at(F16,Line,3,3): - time(3) - 0.25 start(P31,Line,3) - 0.377 size(P31,Line,3) - 0.25 start(P32,Line,3)
   - 0.3749 size(P32,Line,3) - 0.25 start(P33,Line,3) - 0.4006 size(P33,Line,3) + 40.5 start(F16,Line,3)
   + done(F16,Line,3) <= 40.25
 done_at(F16,Line,3,4): + time(3) + 0.25 start(P31,Line,3) + 0.377 size(P31,Line,3) + 0.25 start(P32,Line,3)
   + 0.3749 size(P32,Line,3) + 0.25 start(P33,Line,3) + 0.4006 size(P33,Line,3) + 98.125 start(F16,Line,3)
   - done(F16,Line,3) <= 98.375
 done_by(F16,Line,4,1): - time(4) + done(F16,Line,3) + 40 finish(F16,Line,4) <= 40
 done_at(F16,Line,4,1): - done(F16,Line,3) + done(F16,Line,4) - 40 start(F16,Line,4) <= 0
 done_at(F16,Line,4,2): + done(F16,Line,3) - done(F16,Line,4) - 40 start(F16,Line,4) <= 0
 done_at(F16,Line,4,3): - time(4) - 0.25 start(P31,Line,4) - 0.377 size(P31,Line,4) - 0.25 start(P32,Line,4)
   - 0.3749 size(P32,Line,4) - 0.25 start(P33,Line,4) - 0.4006 size(P33,Line,4) + 40.5 start(F16,Line,4)
   + done(F16,Line,4) <= 40.25
 done_at(F16,Line,4,4): + time(4) + 0.25 start(P31,Line,4) + 0.377 size(P31,Line,4) + 0.25 start(P32,Line,4)
   + 0.3749 size(P32,Line,4) + 0.25 start(P33,Line,4) + 0.4006 size(P33,Line,4) + 98.125 start(F16,Line,4)
   - done(F16,Line,4) <= 98.375
 done_by(F16,Line,5,1): - time(5) + done(F16,Line,4) + 40 finish(F16,Line,5) <= 40
 done_at(F16,Line,5,1): - done(F16,Line,4) + done(F16,Line,5) - 40 start(F16,Line,5) <= 0
 done_at(F16,Line,5,2): + done(F16,Line,4) - done(F16,Line,5) - 40 start(F16,Line,5) <= 0
 done_at(F16,Line,5,3): - time(5) - 0.25 start(P31,Line,5) - 0.377 size(P31,Line,5) - 0.25 start(P32,Line,5)
   - 0.3749 size(P32,Line,5) - 0.25 start(P33,Line,5) - 0.4006 size(P33,Line,5) + 40.5 start(F16,Line,5)
   + done(F16,Line,5) <= 40.25
 done_at(F16,Line,5,4): + time(5) + 0.25 start(P31,Line,5) + 0.377 size(P31,Line,5) + 0.25 start(P32,Line,5)
   + 0.3749 size(P32,Line,5) + 0.25 start(P33,Line,5) + 0.4006 size(P33,Line,5) + 98.125 start(F16,Line,5)
   - done(F16,Line,5) <= 98.375
 done_by(F16,Line,6,1): - time(6) + done(F16,Line,5) + 40 finish(F16,Line,6) <= 40
 done_at(F16,Line,6,1): - done(F16,Line,5) + done(F16,Line,6) - 40 start(F16,Line,6) <= 0
 done_at(F16,Line,6,2): + done(F16,Line,5) - done(F16,Line,6) - 40 start(F16,Line,6) <= 0
 done_at(F16,Line,6,3): - time(6) - 0.25 start(P31,Line,6) - 0.377 size(P31,Line,6) - 0.25 start(P32,Line,6)
   - 0.3749 size(P32,Line,6) - 0.25 start(P33,Line,6) - 0.4006 size(P33,Line,6) + 40.5 start(F16,Line,6)
   + done(F16,Line,6) <= 40.25
 done_at(F16,Line,6,4): + time(6) + 0.25 start(P31,Line,6) + 0.377 size(P31,Line,6) + 0.25 start(P32,Line,6)
   + 0.3749 size(P32,Line,6) + 0.25 start(P33,Line,6) + 0.4006 size(P33,Line,6) + 98.125 start(F16,Line,6)
   - done(F16,Line,6) <= 98.375
 done_by(F16,Line,7,1): - time(7) + done(F16,Line,6) + 40 finish(F16,Line,7) <= 40
 done_at(F9,Line,0,1): + done(F9,Line,0) - 40 start(F9,Line,0) <= 0
 done_at(F9,Line,0,3): - time(0) - 0.25 start(P18,Line,0) - 0.4261 size(P18,Line,0) - 0.25 start(P19,Line,0)
   - 0.4502 size(P19,Line,0) - 0.25 start(P20,Line,0) - 0.4437 size(P20,Line,0) + 40.5 start(F9,Line,0)
   + done(F9,Line,0) <= 40.25
 done_at(F9,Line,0,4): + time(0) + 0.25 start(P18,Line,0) + 0.4261 size(P18,Line,0) + 0.25 start(P19,Line,0)
   + 0.4502 size(P19,Line,0) + 0.25 start(P20,Line,0) + 0.4437 size(P20,Line,0) + 66.5 start(F9,Line,0)
   - done(F9,Line,0) <= 66.75
 done_by(F9,Line,1,1): - time(1) + done(F9,Line,0) + 40 finish(F9,Line,1) <= 40
 done_at(F9,Line,1,1): - done(F9,Line,0) + done(F9,Line,1) - 40 start(F9,Line,1) <= 0
 done_at(F9,Line,1,2): + done(F9,Line,0) - done(F9,Line,1) - 40 start(F9,Line,1) <= 0
 done_at(F9,Line,1,3): - time(1) - 0.25 start(P18,Line,1) - 0.4261 size(P18,Line,1) - 0.25 start(P19,Line,1)
   - 0.4502 size(P19,Line,1) - 0.25 start(P20,Line,1) - 0.4437 size(P20,Line,1) + 40.5 start(F9,Line,1)
   + done(F9,Line,1) <= 40.25
 done_at(F9,Line,1,4): + time(1) + 0.25 start(P18,Line,1) + 0.4261 size(P18,Line,1) + 0.25 start(P19,Line,1)
   + 0.4502 size(P19,Line,1) + 0.25 start(P20,Line,1) + 0.4437 size(P20,Line,1) + 106.5 start(F9,Line,1)
   - done(F9,Line,1) <= 106.75
 done_by(F9,Line,2,1): - time(2) + done(F9,Line,1) + 40 finish(F9,Line,2) <= 40
 done_at(F9,Line,2,1): - done(F9,Line,1) + done(F9,Line,2) - 40 start(F9,Line,2) <= 0
 done_at(F9,Line,2,2): + done(F9,Line,1) - done(F9,Line,2) - 40 start(F9,Line,2) <= 0
 done_at(F9,Line,2,3): - time(2) - 0.25 start(P18,Line,2) - 0.4261 size(P18,Line,2) - 0.25 start(P19,Line,2)
   - 0.4502 size(P19,Line,2) - 0.25 start(P20,Line,2) - 0.4437 size(P20,Line,2) + 40.5 start(F9,Line,2)
   + done(F9,Line,2) <= 40.25
 done_at(F9,Line,2,4): + time(2) + 0.25 start(P18,Line,2) + 0.4261 size(P18,Line,2) + 0.25 start(P19,Line,2)
   + 0.4502 size(P19,Line,2) + 0.25 start(P20,Line,2) + 0.4437 size(P20,Line,2) + 106.5 start(F9,Line,2)
   - done(F9,Line,2) <= 106.75
 done_by(F9,Line,3,1): - time(3) + done(F9,Line,2) + 40 finish(F9,Line,3) <= 40
 done_at(F9,Line,3,1): - done(F9,Line,2) + done(F9,Line,3) - 40 start(F9,Line,3) <= 0
 done_at(F9,Line,3,2): + done(F9,Line,2) - done(F9,Line,3) - 40 start(F9,Line,3) <= 0
 done_at(F9,Line,3,3): - time(3) - 0.25 start(P18,Line,3) - 0.4261 size(P18,Line,3) - 0.25 start(P19,Line,3)
   - 0.4502 size(P19,Line,3) - 0.25 start(P20,Line,3) - 0.4437 size(P20,Line,3) + 40.5 start(F9,Line,3)
   + done(F9,Line,3) <= 40.25
 done_at(F9,Line,3,4): + time(3) + 0.25 start(P18,Line,3) + 0.4261 size(P18,Line,3) + 0.25 start(P19,Line,3)
   + 0.4502 size(P19,Line,3) + 0.25 start(P20,Line,3) + 0.4437 size(P20,Line,3) + 106.5 start(F9,Line,3)
   - done(F9,Line,3) <= 106.75
 done_by(F9,Line,4,1): - time(4) + done(F9,Line,3) + 40 finish(F9,Line,4) <= 40
 done_at(F9,Line,4,1): - done(F9,Line,3) + done(F9,Line,4) - 40 start(F9,Line,4) <= 0
 done_at(F9,Line,4,2): + done(F9,Line,3) - done(F9,Line,4) - 40 start(F9,Line,4) <= 0
 done_at(F9,Line,4,3): - time(4) - 0.25 start(P18,Line,4) - 0.4261 size(P18,Line,4) - 0.25 start(P19,Line,4)
   - 0.4502 size(P19,Line,4) - 0.25 start(P20,Line,4) - 0.4437 size(P20,Line,4) + 40.5 start(F9,Line,4)
   + done(F9,Line,4) <= 40.25
 done_at(F9,Line,4,4): + time(4) + 0.25 start(P18,Line,4) + 0.4261 size(P18,Line,4) + 0.25 start(P19,Line,4)
   + 0.4502 size(P19,Line,4) + 0.25 start(P20,Line,4) + 0.4437 size(P20,Line,4) + 106.5 start(F9,Line,4)
   - done(F9,Line,4) <= 106.75
 done_by(F9,Line,5,1): - time(5) + done(F9,Line,4) + 40 finish(F9,Line,5) <= 40
 done_at(F9,Line,5,1): - done(F9,Line,4) + done(F9,Line,5) - 40 start(F9,Line,5) <= 0
 done_at(F9,Line,5,2): + done(F9,Line,4) - done(F9,Line,5) - 40 start(F9,Line,5) <= 0
 done_at(F9,Line,5,3): - time(5) - 0.25 start(P18,Line,5) - 0.4261 size(P18,Line,5) - 0.25 start(P19,Line,5)
   - 0.4502 size(P19,Line,5) - 0.25 start(P20,Line,5) - 0.4437 size(P20,Line,5) + 40.5 start(F9,Line,5)
   + done(F9,Line,5) <= 40.25
 done_at(F9,Line,5,4): + time(5) + 0.25 start(P18,Line,5) + 0.4261 size(P18,Line,5) + 0.25 start(P19,Line,5)
   + 0.4502 size(P19,Line,5) + 0.25 start(P20,Line,5) + 0.4437 size(P20,Line,5) + 106.5 start(F9,Line,5)
   - done(F9,Line,5) <= 106.75
 done_by(F9,Line,6,1): - time(6) + done(F9,Line,5) + 40 finish(F9,Line,6) <= 40
 done_at(F9,Line,6,1): - done(F9,Line,5) + done(F9,Line,6) - 40 start(F9,Line,6) <= 0
 done_at(F9,Line,6,2): + done(F9,Line,5) - done(F9,Line,6) - 40 start(F9,Line,6) <= 0
 done_at(F9,Line,6,3): - time(6) - 0.25 start(P18,Line,6) - 0.4261 size(P18,Line,6) - 0.25 start(P19,Line,6)
   - 0.4502 size(P19,Line,6) - 0.25 start(P20,Line,6) - 0.4437 size(P20,Line,6) + 40.5 start(F9,Line,6)
   + done(F9,Line,6) <= 40.25
 done_at(F9,Line,6,4): + time(6) + 0.25 start(P18,Line,6) + 0.4261 size(P18,Line,6) + 0.25 start(P19,Line,6)
   + 0.4502 size(P19,Line,6) + 0.25 start(P20,Line,6) + 0.4437 size(P20,Line,6) + 106.5 start(F9,Line,6)
   - done(F9,Line,6) <= 106.75
 done_by(F9,Line,7,1): - time(7) + done(F9,Line,6) + 40 finish(F9,Line,7) <= 40
 balance(Ps17,0): + stock(Ps17,0) = 0
 balance(Ps17,1): + stock(Ps17,1) - stock(Ps17,0) - finish_size(P17,Line,1) = 0
 balance(Ps17,2): + stock(Ps17,2) - stock(Ps17,1) - finish_size(P17,Line,2) = 0
 balance(Ps17,3): + stock(Ps17,3) - stock(Ps17,2) - finish_size(P17,Line,3) = 0
 balance(Ps17,4): + stock(Ps17,4) - stock(Ps17,3) - finish_size(P17,Line,4) = 0
 balance(Ps17,5): + stock(Ps17,5) - stock(Ps17,4) - finish_size(P17,Line,5) = 0
 balance(Ps17,6): + stock(Ps17,6) - stock(Ps17,5) - finish_size(P17,Line,6) = 0
 balance(Ps17,7): + stock(Ps17,7) - stock(Ps17,6) - finish_size(P17,Line,7) = -13.34
 balance(Ps18,0): + stock(Ps18,0) = 0
 balance(Ps18,1): + stock(Ps18,1) - stock(Ps18,0) - finish_size(P18,Line,1) = 0
 balance(Ps18,2): + stock(Ps18,2) - stock(Ps18,1) - finish_size(P18,Line,2) = 0
 balance(Ps18,3): + stock(Ps18,3) - stock(Ps18,2) - finish_size(P18,Line,3) = 0
 balance(Ps18,4): + stock(Ps18,4) - stock(Ps18,3) - finish_size(P18,Line,4) = 0
 balance(Ps18,5): + stock(Ps18,5) - stock(Ps18,4) - finish_size(P18,Line,5) = 0
 balance(Ps18,6): + stock(Ps18,6) - stock(Ps18,5) - finish_size(P18,Line,6) = 0
 balance(Ps18,7): + stock(Ps18,7) - stock(Ps18,6) - finish_size(P18,Line,7) = -3.52
 balance(Ps19,0): + stock(Ps19,0) = 0
 balance(Ps19,1): + stock(Ps19,1) - stock(Ps19,0) - finish_size(P19,Line,1) = 0
 balance(Ps19,2): + stock(Ps19,2) - stock(Ps19,1) - finish_size(P19,Line,2) = 0
 balance(Ps19,3): + stock(Ps19,3) - stock(Ps19,2) - finish_size(P19,Line,3) = 0
 balance(Ps19,4): + stock(Ps19,4) - stock(Ps19,3) - finish_size(P19,Line,4) = 0
 balance(Ps19,5): + stock(Ps19,5) - stock(Ps19,4) - finish_size(P19,Line,5) = 0
 balance(Ps19,6): + stock(Ps19,6) - stock(Ps19,5) - finish_size(P19,Line,6) = 0
 balance(Ps19,7): + stock(Ps19,7) - stock(Ps19,6) - finish_size(P19,Line,7) = -2.78
 balance(Ps20,0): + stock(Ps20,0) = 0
 balance(Ps20,1): + stock(Ps20,1) - stock(Ps20,0) - finish_size(P20,Line,1) = 0
 balance(Ps20,2): + stock(Ps20,2) - stock(Ps20,1) - finish_size(P20,Line,2) = 0
 balance(Ps20,3): + stock(Ps20,3) - stock(Ps20,2) - finish_size(P20,Line,3) = 0
 balance(Ps20,4): + stock(Ps20,4) - stock(Ps20,3) - finish_size(P20,Line,4) = 0
 balance(Ps20,5): + stock(Ps20,5) - stock(Ps20,4) - finish_size(P20,Line,5) = 0
 balance(Ps20,6): + stock(Ps20,6) - stock(Ps20,5) - finish_size(P20,Line,6) = 0
 balance(Ps20,7): + stock(Ps20,7) - stock(Ps20,6) - finish_size(P20,Line,7) = -2.82
 balance(Ps31,0): + stock(Ps31,0) = 0
 balance(Ps31,1): + stock(Ps31,1) - stock(Ps31,0) - finish_size(P31,Line,1) = 0
 balance(Ps31,2): + stock(Ps31,2) - stock(Ps31,1) - finish_size(P31,Line,2) = 0
 balance(Ps31,3): + stock(Ps31,3) - stock(Ps31,2) - finish_size(P31,Line,3) = 0
 balance(Ps31,4): + stock(Ps31,4) - stock(Ps31,3) - finish_size(P31,Line,4) = 0
 balance(Ps31,5): + stock(Ps31,5) - stock(Ps31,4) - finish_size(P31,Line,5) = 0
 balance(Ps31,6): + stock(Ps31,6) - stock(Ps31,5) - finish_size(P31,Line,6) = 0
 balance(Ps31,7): + stock(Ps31,7) - stock(Ps31,6) - finish_size(P31,Line,7) = -7.29
 balance(Ps32,0): + stock(Ps32,0) = 0
 balance(Ps32,1): + stock(Ps32,1) - stock(Ps32,0) - finish_size(P32,Line,1) = 0
 balance(Ps32,2): + stock(Ps32,2) - stock(Ps32,1) - finish_size(P32,Line,2) = 0
 balance(Ps32,3): + stock(Ps32,3) - stock(Ps32,2) - finish_size(P32,Line,3) = 0
 balance(Ps32,4): + stock(Ps32,4) - stock(Ps32,3) - finish_size(P32,Line,4) = 0
 balance(Ps32,5): + stock(Ps32,5) - stock(Ps32,4) - finish_size(P32,Line,5) = 0
 balance(Ps32,6): + stock(Ps32,6) - stock(Ps32,5) - finish_size(P32,Line,6) = 0
 balance(Ps32,7): + stock(Ps32,7) - stock(Ps32,6) - finish_size(P32,Line,7) = -7.33
 balance(Ps33,0): + stock(Ps33,0) = 0
 balance(Ps33,1): + stock(Ps33,1) - stock(Ps33,0) - finish_size(P33,Line,1) = 0
 balance(Ps33,2): + stock(Ps33,2) - stock(Ps33,1) - finish_size(P33,Line,2) = 0
 balance(Ps33,3): + stock(Ps33,3) - stock(Ps33,2) - finish_size(P33,Line,3) = 0
 balance(Ps33,4): + stock(Ps33,4) - stock(Ps33,3) - finish_size(P33,Line,4) = 0
 balance(Ps33,5): + stock(Ps33,5) - stock(Ps33,4) - finish_size(P33,Line,5) = 0
 balance(Ps33,6): + stock(Ps33,6) - stock(Ps33,5) - finish_size(P33,Line,6) = 0
 balance(Ps33,7): + stock(Ps33,7) - stock(Ps33,6) - finish_size(P33,Line,7) = -4.37
 balance(Ps39,0): + stock(Ps39,0) = 0
 balance(Ps39,1): + stock(Ps39,1) - stock(Ps39,0) - finish_size(P39,Line,1) = 0
 balance(Ps39,2): + stock(Ps39,2) - stock(Ps39,1) - finish_size(P39,Line,2) = 0
 balance(Ps39,3): + stock(Ps39,3) - stock(Ps39,2) - finish_size(P39,Line,3) = 0
 balance(Ps39,4): + stock(Ps39,4) - stock(Ps39,3) - finish_size(P39,Line,4) = 0
 balance(Ps39,5): + stock(Ps39,5) - stock(Ps39,4) - finish_size(P39,Line,5) = 0
 balance(Ps39,6): + stock(Ps39,6) - stock(Ps39,5) - finish_size(P39,Line,6) = 0
 balance(Ps39,7): + stock(Ps39,7) - stock(Ps39,6) - finish_size(P39,Line,7) = -28.58
 count_max(P17): + start(P17,Line,0) + start(P17,Line,1) + start(P17,Line,2) + start(P17,Line,3) + start(P17,Line,4)
   + start(P17,Line,5) + start(P17,Line,6) <= 1
 count_max(P18): + start(P18,Line,0) + start(P18,Line,1) + start(P18,Line,2) + start(P18,Line,3) + start(P18,Line,4)
   + start(P18,Line,5) + start(P18,Line,6) <= 1
 count_max(P19): + start(P19,Line,0) + start(P19,Line,1) + start(P19,Line,2) + start(P19,Line,3) + start(P19,Line,4)
   + start(P19,Line,5) + start(P19,Line,6) <= 1
 count_max(P20): + start(P20,Line,0) + start(P20,Line,1) + start(P20,Line,2) + start(P20,Line,3) + start(P20,Line,4)
   + start(P20,Line,5) + start(P20,Line,6) <= 1
 count_max(P31): + start(P31,Line,0) + start(P31,Line,1) + start(P31,Line,2) + start(P31,Line,3) + start(P31,Line,4)
   + start(P31,Line,5) + start(P31,Line,6) <= 1
 count_max(P32): + start(P32,Line,0) + start(P32,Line,1) + start(P32,Line,2) + start(P32,Line,3) + start(P32,Line,4)
   + start(P32,Line,5) + start(P32,Line,6) <= 1
 count_max(P33): + start(P33,Line,0) + start(P33,Line,1) + start(P33,Line,2) + start(P33,Line,3) + start(P33,Line,4)
   + start(P33,Line,5) + start(P33,Line,6) <= 1
 count_max(P39): + start(P39,Line,0) + start(P39,Line,1) + start(P39,Line,2) + start(P39,Line,3) + start(P39,Line,4)
   + start(P39,Line,5) + start(P39,Line,6) <= 1
 state_flow(P39,Line,0): + state(P39,Line,0) + change(P39,P17,Line,0) + change(P39,P18,Line,0) + change(P39,P31,Line,0)
   + change(P39,P39,Line,0) + reset(P39,Line,0) = 0
 state_flow(P39,Line,1): + state(P39,Line,1) - state(P39,Line,0) + change(P39,P17,Line,1) + change(P39,P18,Line,1)
   + change(P39,P31,Line,1) + change(P39,P39,Line,1) - start(P39,Line,0) + reset(P39,Line,1) = 0
 state_flow(P39,Line,2): + state(P39,Line,2) - state(P39,Line,1) + change(P39,P17,Line,2) + change(P39,P18,Line,2)
   + change(P39,P31,Line,2) + change(P39,P39,Line,2) - start(P39,Line,1) + reset(P39,Line,2) = 0
 state_flow(P39,Line,3): + state(P39,Line,3) - state(P39,Line,2) + change(P39,P17,Line,3) + change(P39,P18,Line,3)
   + change(P39,P31,Line,3) + change(P39,P39,Line,3) - start(P39,Line,2) + reset(P39,Line,3) = 0
 state_flow(P39,Line,4): + state(P39,Line,4) - state(P39,Line,3) + change(P39,P17,Line,4) + change(P39,P18,Line,4)
   + change(P39,P31,Line,4) + change(P39,P39,Line,4) - start(P39,Line,3) + reset(P39,Line,4) = 0
 state_flow(P39,Line,5): + state(P39,Line,5) - state(P39,Line,4) + change(P39,P17,Line,5) + change(P39,P18,Line,5)
   + change(P39,P31,Line,5) + change(P39,P39,Line,5) - start(P39,Line,4) + reset(P39,Line,5) = 0
 state_flow(P39,Line,6): + state(P39,Line,6) - state(P39,Line,5) + change(P39,P17,Line,6) + change(P39,P18,Line,6)
   + change(P39,P31,Line,6) + change(P39,P39,Line,6) - start(P39,Line,5) + reset(P39,Line,6) = 0
 state_flow(P31,Line,0): + state(P31,Line,0) + change(P31,P17,Line,0) + change(P31,P18,Line,0) + change(P31,P31,Line,0)
   + change(P31,P39,Line,0) + reset(P31,Line,0) = 0
 state_flow(P31,Line,1): + state(P31,Line,1) - state(P31,Line,0) + change(P31,P17,Line,1) + change(P31,P18,Line,1)
   + change(P31,P31,Line,1) + change(P31,P39,Line,1) - start(F16,Line,0) + reset(P31,Line,1) = 0
 state_flow(P31,Line,2): + state(P31,Line,2) - state(P31,Line,1) + change(P31,P17,Line,2) + change(P31,P18,Line,2)
   + change(P31,P31,Line,2) + change(P31,P39,Line,2) - start(F16,Line,1) + reset(P31,Line,2) = 0
 state_flow(P31,Line,3): + state(P31,Line,3) - state(P31,Line,2) + change(P31,P17,Line,3) + change(P31,P18,Line,3)
   + change(P31,P31,Line,3) + change(P31,P39,Line,3) - start(F16,Line,2) + reset(P31,Line,3) = 0
 state_flow(P31,Line,4): + state(P31,Line,4) - state(P31,Line,3) + change(P31,P17,Line,4) + change(P31,P18,Line,4)
   + change(P31,P31,Line,4) + change(P31,P39,Line,4) - start(F16,Line,3) + reset(P31,Line,4) = 0
 state_flow(P31,Line,5): + state(P31,Line,5) - state(P31,Line,4) + change(P31,P17,Line,5) + change(P31,P18,Line,5)
   + change(P31,P31,Line,5) + change(P31,P39,Line,5) - start(F16,Line,4) + reset(P31,Line,5) = 0
 state_flow(P31,Line,6): + state(P31,Line,6) - state(P31,Line,5) + change(P31,P17,Line,6) + change(P31,P18,Line,6)
   + change(P31,P31,Line,6) + change(P31,P39,Line,6) - start(F16,Line,5) + reset(P31,Line,6) = 0
 state_flow(P18,Line,0): + state(P18,Line,0) + change(P18,P17,Line,0) + change(P18,P18,Line,0) + change(P18,P31,Line,0)
   + change(P18,P39,Line,0) + reset(P18,Line,0) = 0
 state_flow(P18,Line,1): + state(P18,Line,1) - state(P18,Line,0) + change(P18,P17,Line,1) + change(P18,P18,Line,1)
   + change(P18,P31,Line,1) + change(P18,P39,Line,1) - start(F9,Line,0) + reset(P18,Line,1) = 0
 state_flow(P18,Line,2): + state(P18,Line,2) - state(P18,Line,1) + change(P18,P17,Line,2) + change(P18,P18,Line,2)
   + change(P18,P31,Line,2) + change(P18,P39,Line,2) - start(F9,Line,1) + reset(P18,Line,2) = 0
 state_flow(P18,Line,3): + state(P18,Line,3) - state(P18,Line,2) + change(P18,P17,Line,3) + change(P18,P18,Line,3)
   + change(P18,P31,Line,3) + change(P18,P39,Line,3) - start(F9,Line,2) + reset(P18,Line,3) = 0
 state_flow(P18,Line,4): + state(P18,Line,4) - state(P18,Line,3) + change(P18,P17,Line,4) + change(P18,P18,Line,4)
   + change(P18,P31,Line,4) + change(P18,P39,Line,4) - start(F9,Line,3) + reset(P18,Line,4) = 0
 state_flow(P18,Line,5): + state(P18,Line,5) - state(P18,Line,4) + change(P18,P17,Line,5) + change(P18,P18,Line,5)
   + change(P18,P31,Line,5) + change(P18,P39,Line,5) - start(F9,Line,4) + reset(P18,Line,5) = 0
 state_flow(P18,Line,6): + state(P18,Line,6) - state(P18,Line,5) + change(P18,P17,Line,6) + change(P18,P18,Line,6)
   + change(P18,P31,Line,6) + change(P18,P39,Line,6) - start(F9,Line,5) + reset(P18,Line,6) = 0
 state_flow(P17,Line,0): + state(P17,Line,0) + change(P17,P17,Line,0) + change(P17,P18,Line,0) + change(P17,P31,Line,0)
   + change(P17,P39,Line,0) + reset(P17,Line,0) = 0
 state_flow(P17,Line,1): + state(P17,Line,1) - state(P17,Line,0) + change(P17,P17,Line,1) + change(P17,P18,Line,1)
   + change(P17,P31,Line,1) + change(P17,P39,Line,1) - start(P17,Line,0) + reset(P17,Line,1) = 0
 state_flow(P17,Line,2): + state(P17,Line,2) - state(P17,Line,1) + change(P17,P17,Line,2) + change(P17,P18,Line,2)
   + change(P17,P31,Line,2) + change(P17,P39,Line,2) - start(P17,Line,1) + reset(P17,Line,2) = 0
 state_flow(P17,Line,3): + state(P17,Line,3) - state(P17,Line,2) + change(P17,P17,Line,3) + change(P17,P18,Line,3)
   + change(P17,P31,Line,3) + change(P17,P39,Line,3) - start(P17,Line,2) + reset(P17,Line,3) = 0
 state_flow(P17,Line,4): + state(P17,Line,4) - state(P17,Line,3) + change(P17,P17,Line,4) + change(P17,P18,Line,4)
   + change(P17,P31,Line,4) + change(P17,P39,Line,4) - start(P17,Line,3) + reset(P17,Line,4) = 0
 state_flow(P17,Line,5): + state(P17,Line,5) - state(P17,Line,4) + change(P17,P17,Line,5) + change(P17,P18,Line,5)
   + change(P17,P31,Line,5) + change(P17,P39,Line,5) - start(P17,Line,4) + reset(P17,Line,5) = 0
 state_flow(P17,Line,6): + state(P17,Line,6) - state(P17,Line,5) + change(P17,P17,Line,6) + change(P17,P18,Line,6)
   + change(P17,P31,Line,6) + change(P17,P39,Line,6) - start(P17,Line,5) + reset(P17,Line,6) = 0
 state_flow(no.product,Line,0): + state(no.product,Line,0) + change(no.product,P17,Line,0) + change(no.product,P18,Line,0)
   + change(no.product,P31,Line,0) + change(no.product,P39,Line,0) = 1
 state_flow(no.product,Line,1): + state(no.product,Line,1) - state(no.product,Line,0) + change(no.product,P17,Line,1)
   + change(no.product,P18,Line,1) + change(no.product,P31,Line,1) + change(no.product,P39,Line,1) - reset(P39,Line,0)
   - reset(P31,Line,0) - reset(P18,Line,0) - reset(P17,Line,0) = 0
 state_flow(no.product,Line,2): + state(no.product,Line,2) - state(no.product,Line,1) + change(no.product,P17,Line,2)
   + change(no.product,P18,Line,2) + change(no.product,P31,Line,2) + change(no.product,P39,Line,2) - reset(P39,Line,1)
   - reset(P31,Line,1) - reset(P18,Line,1) - reset(P17,Line,1) = 0
 state_flow(no.product,Line,3): + state(no.product,Line,3) - state(no.product,Line,2) + change(no.product,P17,Line,3)
   + change(no.product,P18,Line,3) + change(no.product,P31,Line,3) + change(no.product,P39,Line,3) - reset(P39,Line,2)
   - reset(P31,Line,2) - reset(P18,Line,2) - reset(P17,Line,2) = 0
 state_flow(no.product,Line,4): + state(no.product,Line,4) - state(no.product,Line,3) + change(no.product,P17,Line,4)
   + change(no.product,P18,Line,4) + change(no.product,P31,Line,4) + change(no.product,P39,Line,4) - reset(P39,Line,3)
   - reset(P31,Line,3) - reset(P18,Line,3) - reset(P17,Line,3) = 0
 state_flow(no.product,Line,5): + state(no.product,Line,5) - state(no.product,Line,4) + change(no.product,P17,Line,5)
   + change(no.product,P18,Line,5) + change(no.product,P31,Line,5) + change(no.product,P39,Line,5) - reset(P39,Line,4)
   - reset(P31,Line,4) - reset(P18,Line,4) - reset(P17,Line,4) = 0
 state_flow(no.product,Line,6): + state(no.product,Line,6) - state(no.product,Line,5) + change(no.product,P17,Line,6)
   + change(no.product,P18,Line,6) + change(no.product,P31,Line,6) + change(no.product,P39,Line,6) - reset(P39,Line,5)
   - reset(P31,Line,5) - reset(P18,Line,5) - reset(P17,Line,5) = 0
 resets(Line,0): + reset(P39,Line,0) + reset(P31,Line,0) + reset(P18,Line,0) + reset(P17,Line,0) - start(maintenance.WashDown,0)
   <= 0
 resets(Line,1): + reset(P39,Line,1) + reset(P31,Line,1) + reset(P18,Line,1) + reset(P17,Line,1) - start(maintenance.WashDown,1)
   <= 0
 resets(Line,2): + reset(P39,Line,2) + reset(P31,Line,2) + reset(P18,Line,2) + reset(P17,Line,2) - start(maintenance.WashDown,2)
   <= 0
 resets(Line,3): + reset(P39,Line,3) + reset(P31,Line,3) + reset(P18,Line,3) + reset(P17,Line,3) - start(maintenance.WashDown,3)
   <= 0
 resets(Line,4): + reset(P39,Line,4) + reset(P31,Line,4) + reset(P18,Line,4) + reset(P17,Line,4) - start(maintenance.WashDown,4)
   <= 0
 resets(Line,5): + reset(P39,Line,5) + reset(P31,Line,5) + reset(P18,Line,5) + reset(P17,Line,5) - start(maintenance.WashDown,5)
   <= 0
 resets(Line,6): + reset(P39,Line,6) + reset(P31,Line,6) + reset(P18,Line,6) + reset(P17,Line,6) - start(maintenance.WashDown,6)
   <= 0
 ready_flow(P17,Line,0): + start(P17,Line,0) - change(no.product,P17,Line,0) - change(P17,P17,Line,0)
   - change(P18,P17,Line,0) - change(P31,P17,Line,0) - change(P39,P17,Line,0) = 0
 ready_flow(P17,Line,1): + start(P17,Line,1) - change(no.product,P17,Line,1) - change(P17,P17,Line,1)
   - change(P18,P17,Line,1) - change(P31,P17,Line,1) - change(P39,P17,Line,1) = 0
 ready_flow(P17,Line,2): + start(P17,Line,2) - change(no.product,P17,Line,2) - change(P17,P17,Line,2)
   - change(P18,P17,Line,2) - change(P31,P17,Line,2) - change(P39,P17,Line,2) = 0
 ready_flow(P17,Line,3): + start(P17,Line,3) - change(no.product,P17,Line,3) - change(P17,P17,Line,3)
   - change(P18,P17,Line,3) - change(P31,P17,Line,3) - change(P39,P17,Line,3) = 0
 ready_flow(P17,Line,4): + start(P17,Line,4) - change(no.product,P17,Line,4) - change(P17,P17,Line,4)
   - change(P18,P17,Line,4) - change(P31,P17,Line,4) - change(P39,P17,Line,4) = 0
 ready_flow(P17,Line,5): + start(P17,Line,5) - change(no.product,P17,Line,5) - change(P17,P17,Line,5)
   - change(P18,P17,Line,5) - change(P31,P17,Line,5) - change(P39,P17,Line,5) = 0
 ready_flow(P17,Line,6): + start(P17,Line,6) - change(no.product,P17,Line,6) - change(P17,P17,Line,6)
   - change(P18,P17,Line,6) - change(P31,P17,Line,6) - change(P39,P17,Line,6) = 0
 ready_flow(P18,Line,0): + start(F9,Line,0) - change(no.product,P18,Line,0) - change(P17,P18,Line,0)
   - change(P18,P18,Line,0) - change(P31,P18,Line,0) - change(P39,P18,Line,0) = 0
 ready_flow(P18,Line,1): + start(F9,Line,1) - change(no.product,P18,Line,1) - change(P17,P18,Line,1)
   - change(P18,P18,Line,1) - change(P31,P18,Line,1) - change(P39,P18,Line,1) = 0
 ready_flow(P18,Line,2): + start(F9,Line,2) - change(no.product,P18,Line,2) - change(P17,P18,Line,2)
   - change(P18,P18,Line,2) - change(P31,P18,Line,2) - change(P39,P18,Line,2) = 0
 ready_flow(P18,Line,3): + start(F9,Line,3) - change(no.product,P18,Line,3) - change(P17,P18,Line,3)
   - change(P18,P18,Line,3) - change(P31,P18,Line,3) - change(P39,P18,Line,3) = 0
 ready_flow(P18,Line,4): + start(F9,Line,4) - change(no.product,P18,Line,4) - change(P17,P18,Line,4)
   - change(P18,P18,Line,4) - change(P31,P18,Line,4) - change(P39,P18,Line,4) = 0
 ready_flow(P18,Line,5): + start(F9,Line,5) - change(no.product,P18,Line,5) - change(P17,P18,Line,5)
   - change(P18,P18,Line,5) - change(P31,P18,Line,5) - change(P39,P18,Line,5) = 0
 ready_flow(P18,Line,6): + start(F9,Line,6) - change(no.product,P18,Line,6) - change(P17,P18,Line,6)
   - change(P18,P18,Line,6) - change(P31,P18,Line,6) - change(P39,P18,Line,6) = 0
 ready_flow(P31,Line,0): + start(F16,Line,0) - change(no.product,P31,Line,0) - change(P17,P31,Line,0)
   - change(P18,P31,Line,0) - change(P31,P31,Line,0) - change(P39,P31,Line,0) = 0
 ready_flow(P31,Line,1): + start(F16,Line,1) - change(no.product,P31,Line,1) - change(P17,P31,Line,1)
   - change(P18,P31,Line,1) - change(P31,P31,Line,1) - change(P39,P31,Line,1) = 0
 ready_flow(P31,Line,2): + start(F16,Line,2) - change(no.product,P31,Line,2) - change(P17,P31,Line,2)
   - change(P18,P31,Line,2) - change(P31,P31,Line,2) - change(P39,P31,Line,2) = 0
 ready_flow(P31,Line,3): + start(F16,Line,3) - change(no.product,P31,Line,3) - change(P17,P31,Line,3)
   - change(P18,P31,Line,3) - change(P31,P31,Line,3) - change(P39,P31,Line,3) = 0
 ready_flow(P31,Line,4): + start(F16,Line,4) - change(no.product,P31,Line,4) - change(P17,P31,Line,4)
   - change(P18,P31,Line,4) - change(P31,P31,Line,4) - change(P39,P31,Line,4) = 0
 ready_flow(P31,Line,5): + start(F16,Line,5) - change(no.product,P31,Line,5) - change(P17,P31,Line,5)
   - change(P18,P31,Line,5) - change(P31,P31,Line,5) - change(P39,P31,Line,5) = 0
 ready_flow(P31,Line,6): + start(F16,Line,6) - change(no.product,P31,Line,6) - change(P17,P31,Line,6)
   - change(P18,P31,Line,6) - change(P31,P31,Line,6) - change(P39,P31,Line,6) = 0
 ready_flow(P39,Line,0): + start(P39,Line,0) - change(no.product,P39,Line,0) - change(P17,P39,Line,0)
   - change(P18,P39,Line,0) - change(P31,P39,Line,0) - change(P39,P39,Line,0) = 0
 ready_flow(P39,Line,1): + start(P39,Line,1) - change(no.product,P39,Line,1) - change(P17,P39,Line,1)
   - change(P18,P39,Line,1) - change(P31,P39,Line,1) - change(P39,P39,Line,1) = 0
 ready_flow(P39,Line,2): + start(P39,Line,2) - change(no.product,P39,Line,2) - change(P17,P39,Line,2)
   - change(P18,P39,Line,2) - change(P31,P39,Line,2) - change(P39,P39,Line,2) = 0
 ready_flow(P39,Line,3): + start(P39,Line,3) - change(no.product,P39,Line,3) - change(P17,P39,Line,3)
   - change(P18,P39,Line,3) - change(P31,P39,Line,3) - change(P39,P39,Line,3) = 0
 ready_flow(P39,Line,4): + start(P39,Line,4) - change(no.product,P39,Line,4) - change(P17,P39,Line,4)
   - change(P18,P39,Line,4) - change(P31,P39,Line,4) - change(P39,P39,Line,4) = 0
 ready_flow(P39,Line,5): + start(P39,Line,5) - change(no.product,P39,Line,5) - change(P17,P39,Line,5)
   - change(P18,P39,Line,5) - change(P31,P39,Line,5) - change(P39,P39,Line,5) = 0
 ready_flow(P39,Line,6): + start(P39,Line,6) - change(no.product,P39,Line,6) - change(P17,P39,Line,6)
   - change(P18,P39,Line,6) - change(P31,P39,Line,6) - change(P39,P39,Line,6) = 0
 clock(Line,0): + time(1) - time(0) + remaining(Line,1) - 0.3936 size(P17,Line,0) - 0.5249 size(P39,Line,0)
   - 3 start(maintenance.WashDown,0) + 0.25 start(F16,Line,0) - 0.25 start(P31,Line,0) - 0.377 size(P31,Line,0)
   - 0.25 start(P32,Line,0) - 0.3749 size(P32,Line,0) - 0.25 start(P33,Line,0) - 0.4006 size(P33,Line,0)
   + 0.25 start(F9,Line,0) - 0.25 start(P18,Line,0) - 0.4261 size(P18,Line,0) - 0.25 start(P19,Line,0)
   - 0.4502 size(P19,Line,0) - 0.25 start(P20,Line,0) - 0.4437 size(P20,Line,0) - slack(Line,0) = 0
 clock(Line,1): + time(2) - time(1) + remaining(Line,2) - remaining(Line,1) - 0.3936 size(P17,Line,1)
   - 0.5249 size(P39,Line,1) - 3 start(maintenance.WashDown,1) + 0.25 start(F16,Line,1) - 0.25 start(P31,Line,1)
   - 0.377 size(P31,Line,1) - 0.25 start(P32,Line,1) - 0.3749 size(P32,Line,1) - 0.25 start(P33,Line,1)
   - 0.4006 size(P33,Line,1) + 0.25 start(F9,Line,1) - 0.25 start(P18,Line,1) - 0.4261 size(P18,Line,1)
   - 0.25 start(P19,Line,1) - 0.4502 size(P19,Line,1) - 0.25 start(P20,Line,1) - 0.4437 size(P20,Line,1)
   - slack(Line,1) = 0
 unfinished(Line,1): + remaining(Line,1) - 0.3936 through_size(P17,Line,1) - 0.5249 through_size(P39,Line,1)
   - 3 through(maintenance.WashDown,1) + 0.25 through(F16,Line,1) - 0.25 through(P31,Line,1) - 0.377 through_size(P31,Line,1)
   - 0.25 through(P32,Line,1) - 0.3749 through_size(P32,Line,1) - 0.25 through(P33,Line,1) - 0.4006 through_size(P33,Line,1)
   + 0.25 through(F9,Line,1) - 0.25 through(P18,Line,1) - 0.4261 through_size(P18,Line,1) - 0.25 through(P19,Line,1)
   - 0.4502 through_size(P19,Line,1) - 0.25 through(P20,Line,1) - 0.4437 through_size(P20,Line,1) <= 0
 clock(Line,2): + time(3) - time(2) + remaining(Line,3) - remaining(Line,2) - 0.3936 size(P17,Line,2)
   - 0.5249 size(P39,Line,2) - 3 start(maintenance.WashDown,2) + 0.25 start(F16,Line,2) - 0.25 start(P31,Line,2)
   - 0.377 size(P31,Line,2) - 0.25 start(P32,Line,2) - 0.3749 size(P32,Line,2) - 0.25 start(P33,Line,2)
   - 0.4006 size(P33,Line,2) + 0.25 start(F9,Line,2) - 0.25 start(P18,Line,2) - 0.4261 size(P18,Line,2)
   - 0.25 start(P19,Line,2) - 0.4502 size(P19,Line,2) - 0.25 start(P20,Line,2) - 0.4437 size(P20,Line,2)
   - slack(Line,2) = 0
 unfinished(Line,2): + remaining(Line,2) - 0.3936 through_size(P17,Line,2) - 0.5249 through_size(P39,Line,2)
   - 3 through(maintenance.WashDown,2) + 0.25 through(F16,Line,2) - 0.25 through(P31,Line,2) - 0.377 through_size(P31,Line,2)
   - 0.25 through(P32,Line,2) - 0.3749 through_size(P32,Line,2) - 0.25 through(P33,Line,2) - 0.4006 through_size(P33,Line,2)
   + 0.25 through(F9,Line,2) - 0.25 through(P18,Line,2) - 0.4261 through_size(P18,Line,2) - 0.25 through(P19,Line,2)
   - 0.4502 through_size(P19,Line,2) - 0.25 through(P20,Line,2) - 0.4437 through_size(P20,Line,2) <= 0
 clock(Line,3): + time(4) - time(3) + remaining(Line,4) - remaining(Line,3) - 0.3936 size(P17,Line,3)
   - 0.5249 size(P39,Line,3) - 3 start(maintenance.WashDown,3) + 0.25 start(F16,Line,3) - 0.25 start(P31,Line,3)
   - 0.377 size(P31,Line,3) - 0.25 start(P32,Line,3) - 0.3749 size(P32,Line,3) - 0.25 start(P33,Line,3)
   - 0.4006 size(P33,Line,3) + 0.25 start(F9,Line,3) - 0.25 start(P18,Line,3) - 0.4261 size(P18,Line,3)
   - 0.25 start(P19,Line,3) - 0.4502 size(P19,Line,3) - 0.25 start(P20,Line,3) - 0.4437 size(P20,Line,3)
   - slack(Line,3) = 0
 unfinished(Line,3): + remaining(Line,3) - 0.3936 through_size(P17,Line,3) - 0.5249 through_size(P39,Line,3)
   - 3 through(maintenance.WashDown,3) + 0.25 through(F16,Line,3) - 0.25 through(P31,Line,3) - 0.377 through_size(P31,Line,3)
   - 0.25 through(P32,Line,3) - 0.3749 through_size(P32,Line,3) - 0.25 through(P33,Line,3) - 0.4006 through_size(P33,Line,3)
   + 0.25 through(F9,Line,3) - 0.25 through(P18,Line,3) - 0.4261 through_size(P18,Line,3) - 0.25 through(P19,Line,3)
   - 0.4502 through_size(P19,Line,3) - 0.25 through(P20,Line,3) - 0.4437 through_size(P20,Line,3) <= 0
 clock(Line,4): + time(5) - time(4) + remaining(Line,5) - remaining(Line,4) - 0.3936 size(P17,Line,4)
   - 0.5249 size(P39,Line,4) - 3 start(maintenance.WashDown,4) + 0.25 start(F16,Line,4) - 0.25 start(P31,Line,4)
   - 0.377 size(P31,Line,4) - 0.25 start(P32,Line,4) - 0.3749 size(P32,Line,4) - 0.25 start(P33,Line,4)
   - 0.4006 size(P33,Line,4) + 0.25 start(F9,Line,4) - 0.25 start(P18,Line,4) - 0.4261 size(P18,Line,4)
   - 0.25 start(P19,Line,4) - 0.4502 size(P19,Line,4) - 0.25 start(P20,Line,4) - 0.4437 size(P20,Line,4)
   - slack(Line,4) = 0
 unfinished(Line,4): + remaining(Line,4) - 0.3936 through_size(P17,Line,4) - 0.5249 through_size(P39,Line,4)
   - 3 through(maintenance.WashDown,4) + 0.25 through(F16,Line,4) - 0.25 through(P31,Line,4) - 0.377 through_size(P31,Line,4)
   - 0.25 through(P32,Line,4) - 0.3749 through_size(P32,Line,4) - 0.25 through(P33,Line,4) - 0.4006 through_size(P33,Line,4)
   + 0.25 through(F9,Line,4) - 0.25 through(P18,Line,4) - 0.4261 through_size(P18,Line,4) - 0.25 through(P19,Line,4)
   - 0.4502 through_size(P19,Line,4) - 0.25 through(P20,Line,4) - 0.4437 through_size(P20,Line,4) <= 0
 clock(Line,5): + time(6) - time(5) + remaining(Line,6) - remaining(Line,5) - 0.3936 size(P17,Line,5)
   - 0.5249 size(P39,Line,5) - 3 start(maintenance.WashDown,5) + 0.25 start(F16,Line,5) - 0.25 start(P31,Line,5)
   - 0.377 size(P31,Line,5) - 0.25 start(P32,Line,5) - 0.3749 size(P32,Line,5) - 0.25 start(P33,Line,5)
   - 0.4006 size(P33,Line,5) + 0.25 start(F9,Line,5) - 0.25 start(P18,Line,5) - 0.4261 size(P18,Line,5)
   - 0.25 start(P19,Line,5) - 0.4502 size(P19,Line,5) - 0.25 start(P20,Line,5) - 0.4437 size(P20,Line,5)
   - slack(Line,5) = 0
 unfinished(Line,5): + remaining(Line,5) - 0.3936 through_size(P17,Line,5) - 0.5249 through_size(P39,Line,5)
   - 3 through(maintenance.WashDown,5) + 0.25 through(F16,Line,5) - 0.25 through(P31,Line,5) - 0.377 through_size(P31,Line,5)
   - 0.25 through(P32,Line,5) - 0.3749 through_size(P32,Line,5) - 0.25 through(P33,Line,5) - 0.4006 through_size(P33,Line,5)
   + 0.25 through(F9,Line,5) - 0.25 through(P18,Line,5) - 0.4261 through_size(P18,Line,5) - 0.25 through(P19,Line,5)
   - 0.4502 through_size(P19,Line,5) - 0.25 through(P20,Line,5) - 0.4437 through_size(P20,Line,5) <= 0
 clock(Line,6): + time(7) - time(6) - remaining(Line,6) - 0.3936 size(P17,Line,6) - 0.5249 size(P39,Line,6)
   - 3 start(maintenance.WashDown,6) + 0.25 start(F16,Line,6) - 0.25 start(P31,Line,6) - 0.377 size(P31,Line,6)
   - 0.25 start(P32,Line,6) - 0.3749 size(P32,Line,6) - 0.25 start(P33,Line,6) - 0.4006 size(P33,Line,6)
   + 0.25 start(F9,Line,6) - 0.25 start(P18,Line,6) - 0.4261 size(P18,Line,6) - 0.25 start(P19,Line,6)
   - 0.4502 size(P19,Line,6) - 0.25 start(P20,Line,6) - 0.4437 size(P20,Line,6) - slack(Line,6) = 0
 unfinished(Line,6): + remaining(Line,6) - 0.3936 through_size(P17,Line,6) - 0.5249 through_size(P39,Line,6)
   - 3 through(maintenance.WashDown,6) + 0.25 through(F16,Line,6) - 0.25 through(P31,Line,6) - 0.377 through_size(P31,Line,6)
   - 0.25 through(P32,Line,6) - 0.3749 through_size(P32,Line,6) - 0.25 through(P33,Line,6) - 0.4006 through_size(P33,Line,6)
   + 0.25 through(F9,Line,6) - 0.25 through(P18,Line,6) - 0.4261 through_size(P18,Line,6) - 0.25 through(P19,Line,6)
   - 0.4502 through_size(P19,Line,6) - 0.25 through(P20,Line,6) - 0.4437 through_size(P20,Line,6) <= 0
 idle_time(Line,0): + change(P17,P18,Line,0) + change(P17,P31,Line,0) + change(P17,P39,Line,0) + change(P18,P17,Line,0)
   + change(P18,P31,Line,0) + change(P18,P39,Line,0) + change(P31,P17,Line,0) + change(P31,P18,Line,0)
   + 0.25 change(P31,P39,Line,0) + change(P39,P17,Line,0) + change(P39,P18,Line,0) + 0.25 change(P39,P31,Line,0)
   <= 0
 idle_time(Line,1): + change(P17,P18,Line,1) + change(P17,P31,Line,1) + change(P17,P39,Line,1) + change(P18,P17,Line,1)
   + change(P18,P31,Line,1) + change(P18,P39,Line,1) + change(P31,P17,Line,1) + change(P31,P18,Line,1)
   + 0.25 change(P31,P39,Line,1) + change(P39,P17,Line,1) + change(P39,P18,Line,1) + 0.25 change(P39,P31,Line,1)
   + idle(Line,1) - slack(Line,0) <= 0
 not_blocked(Line,1): + change(P17,P18,Line,1) + change(P17,P31,Line,1) + change(P17,P39,Line,1) + change(P18,P17,Line,1)
   + change(P18,P31,Line,1) + change(P18,P39,Line,1) + change(P31,P17,Line,1) + change(P31,P18,Line,1)
   + 0.25 change(P31,P39,Line,1) + change(P39,P17,Line,1) + change(P39,P18,Line,1) + 0.25 change(P39,P31,Line,1)
   + idle(Line,1) + start(maintenance.WashDown,0) <= 1
 idle_ends(Line,1,1): + idle(Line,1) + start(P17,Line,1) + start(P39,Line,1) + start(maintenance.WashDown,1)
   + start(F16,Line,1) + start(F9,Line,1) <= 1
 idle_time(Line,2): + change(P17,P18,Line,2) + change(P17,P31,Line,2) + change(P17,P39,Line,2) + change(P18,P17,Line,2)
   + change(P18,P31,Line,2) + change(P18,P39,Line,2) + change(P31,P17,Line,2) + change(P31,P18,Line,2)
   + 0.25 change(P31,P39,Line,2) + change(P39,P17,Line,2) + change(P39,P18,Line,2) + 0.25 change(P39,P31,Line,2)
   + idle(Line,2) - idle(Line,1) - slack(Line,1) <= 0
 not_blocked(Line,2): + change(P17,P18,Line,2) + change(P17,P31,Line,2) + change(P17,P39,Line,2) + change(P18,P17,Line,2)
   + change(P18,P31,Line,2) + change(P18,P39,Line,2) + change(P31,P17,Line,2) + change(P31,P18,Line,2)
   + 0.25 change(P31,P39,Line,2) + change(P39,P17,Line,2) + change(P39,P18,Line,2) + 0.25 change(P39,P31,Line,2)
   + idle(Line,2) + start(maintenance.WashDown,1) + through(maintenance.WashDown,1) <= 1
 idle_ends(Line,2,1): + idle(Line,2) + start(P17,Line,2) + start(P39,Line,2) + start(maintenance.WashDown,2)
   + start(F16,Line,2) + start(F9,Line,2) <= 1
 idle_time(Line,3): + change(P17,P18,Line,3) + change(P17,P31,Line,3) + change(P17,P39,Line,3) + change(P18,P17,Line,3)
   + change(P18,P31,Line,3) + change(P18,P39,Line,3) + change(P31,P17,Line,3) + change(P31,P18,Line,3)
   + 0.25 change(P31,P39,Line,3) + change(P39,P17,Line,3) + change(P39,P18,Line,3) + 0.25 change(P39,P31,Line,3)
   + idle(Line,3) - idle(Line,2) - slack(Line,2) <= 0
 not_blocked(Line,3): + change(P17,P18,Line,3) + change(P17,P31,Line,3) + change(P17,P39,Line,3) + change(P18,P17,Line,3)
   + change(P18,P31,Line,3) + change(P18,P39,Line,3) + change(P31,P17,Line,3) + change(P31,P18,Line,3)
   + 0.25 change(P31,P39,Line,3) + change(P39,P17,Line,3) + change(P39,P18,Line,3) + 0.25 change(P39,P31,Line,3)
   + idle(Line,3) + start(maintenance.WashDown,2) + through(maintenance.WashDown,2) <= 1
 idle_ends(Line,3,1): + idle(Line,3) + start(P17,Line,3) + start(P39,Line,3) + start(maintenance.WashDown,3)
   + start(F16,Line,3) + start(F9,Line,3) <= 1
 idle_time(Line,4): + change(P17,P18,Line,4) + change(P17,P31,Line,4) + change(P17,P39,Line,4) + change(P18,P17,Line,4)
   + change(P18,P31,Line,4) + change(P18,P39,Line,4) + change(P31,P17,Line,4) + change(P31,P18,Line,4)
   + 0.25 change(P31,P39,Line,4) + change(P39,P17,Line,4) + change(P39,P18,Line,4) + 0.25 change(P39,P31,Line,4)
   + idle(Line,4) - idle(Line,3) - slack(Line,3) <= 0
 not_blocked(Line,4): + change(P17,P18,Line,4) + change(P17,P31,Line,4) + change(P17,P39,Line,4) + change(P18,P17,Line,4)
   + change(P18,P31,Line,4) + change(P18,P39,Line,4) + change(P31,P17,Line,4) + change(P31,P18,Line,4)
   + 0.25 change(P31,P39,Line,4) + change(P39,P17,Line,4) + change(P39,P18,Line,4) + 0.25 change(P39,P31,Line,4)
   + idle(Line,4) + start(maintenance.WashDown,3) + through(maintenance.WashDown,3) <= 1
 idle_ends(Line,4,1): + idle(Line,4) + start(P17,Line,4) + start(P39,Line,4) + start(maintenance.WashDown,4)
   + start(F16,Line,4) + start(F9,Line,4) <= 1
 idle_time(Line,5): + change(P17,P18,Line,5) + change(P17,P31,Line,5) + change(P17,P39,Line,5) + change(P18,P17,Line,5)
   + change(P18,P31,Line,5) + change(P18,P39,Line,5) + change(P31,P17,Line,5) + change(P31,P18,Line,5)
   + 0.25 change(P31,P39,Line,5) + change(P39,P17,Line,5) + change(P39,P18,Line,5) + 0.25 change(P39,P31,Line,5)
   + idle(Line,5) - idle(Line,4) - slack(Line,4) <= 0
 not_blocked(Line,5): + change(P17,P18,Line,5) + change(P17,P31,Line,5) + change(P17,P39,Line,5) + change(P18,P17,Line,5)
   + change(P18,P31,Line,5) + change(P18,P39,Line,5) + change(P31,P17,Line,5) + change(P31,P18,Line,5)
   + 0.25 change(P31,P39,Line,5) + change(P39,P17,Line,5) + change(P39,P18,Line,5) + 0.25 change(P39,P31,Line,5)
   + idle(Line,5) + start(maintenance.WashDown,4) + through(maintenance.WashDown,4) <= 1
 idle_ends(Line,5,1): + idle(Line,5) + start(P17,Line,5) + start(P39,Line,5) + start(maintenance.WashDown,5)
   + start(F16,Line,5) + start(F9,Line,5) <= 1
 idle_time(Line,6): + change(P17,P18,Line,6) + change(P17,P31,Line,6) + change(P17,P39,Line,6) + change(P18,P17,Line,6)
   + change(P18,P31,Line,6) + change(P18,P39,Line,6) + change(P31,P17,Line,6) + change(P31,P18,Line,6)
   + 0.25 change(P31,P39,Line,6) + change(P39,P17,Line,6) + change(P39,P18,Line,6) + 0.25 change(P39,P31,Line,6)
   - idle(Line,5) - slack(Line,5) <= 0
 not_blocked(Line,6): + change(P17,P18,Line,6) + change(P17,P31,Line,6) + change(P17,P39,Line,6) + change(P18,P17,Line,6)
   + change(P18,P31,Line,6) + change(P18,P39,Line,6) + change(P31,P17,Line,6) + change(P31,P18,Line,6)
   + 0.25 change(P31,P39,Line,6) + change(P39,P17,Line,6) + change(P39,P18,Line,6) + 0.25 change(P39,P31,Line,6)
   + start(maintenance.WashDown,5) + through(maintenance.WashDown,5) <= 1
 once(WashDown): + start(maintenance.WashDown,0) + start(maintenance.WashDown,1) + start(maintenance.WashDown,2)
   + start(maintenance.WashDown,3) + start(maintenance.WashDown,4) + start(maintenance.WashDown,5) + start(maintenance.WashDown,6)
   = 1
 starts_by(WashDown,1,1): + time(1) + 10 start(maintenance.WashDown,1) <= 40
 starts_by(WashDown,2,1): + time(2) + 10 start(maintenance.WashDown,2) <= 40
 starts_by(WashDown,3,1): + time(3) + 10 start(maintenance.WashDown,3) <= 40
 starts_by(WashDown,4,1): + time(4) + 10 start(maintenance.WashDown,4) <= 40
 starts_by(WashDown,5,1): + time(5) + 10 start(maintenance.WashDown,5) <= 40
 starts_by(WashDown,6,1): + time(6) + 10 start(maintenance.WashDown,6) <= 40
 ends_from(WashDown,1,1): - time(1) + 3 finish(maintenance.WashDown,1) <= 0
 ends_from(WashDown,2,1): - time(2) + 3 finish(maintenance.WashDown,2) <= 0
 ends_from(WashDown,3,1): - time(3) + 3 finish(maintenance.WashDown,3) <= 0
 ends_from(WashDown,4,1): - time(4) + 3 finish(maintenance.WashDown,4) <= 0
 ends_from(WashDown,5,1): - time(5) + 3 finish(maintenance.WashDown,5) <= 0
 ends_from(WashDown,6,1): - time(6) + 3 finish(maintenance.WashDown,6) <= 0
 ends_from(WashDown,7,1): - time(7) + 3 finish(maintenance.WashDown,7) <= 0
 run_inside(F16,Line,0): + start(F16,Line,0) - run_open(F16,Line,0) <= 0
 run_outside(F16,Line,0): + start(P17,Line,0) + start(P39,Line,0) + start(F9,Line,0) + start(maintenance.WashDown,0)
   + run_open(F16,Line,0) <= 1
 run_opens(F16,Line,0): + run_open(F16,Line,0) - run_opening(F16,Line,0) <= 0
 run_inside(F16,Line,1): + start(F16,Line,1) - run_open(F16,Line,1) <= 0
 run_outside(F16,Line,1): + start(P17,Line,1) + start(P39,Line,1) + start(F9,Line,1) + start(maintenance.WashDown,1)
   + run_open(F16,Line,1) <= 1
 run_opens(F16,Line,1): + run_open(F16,Line,1) - run_open(F16,Line,0) - run_opening(F16,Line,1) <= 0
 run_inside(F16,Line,2): + start(F16,Line,2) - run_open(F16,Line,2) <= 0
 run_outside(F16,Line,2): + start(P17,Line,2) + start(P39,Line,2) + start(F9,Line,2) + start(maintenance.WashDown,2)
   + run_open(F16,Line,2) <= 1
 run_opens(F16,Line,2): + run_open(F16,Line,2) - run_open(F16,Line,1) - run_opening(F16,Line,2) <= 0
 run_inside(F16,Line,3): + start(F16,Line,3) - run_open(F16,Line,3) <= 0
 run_outside(F16,Line,3): + start(P17,Line,3) + start(P39,Line,3) + start(F9,Line,3) + start(maintenance.WashDown,3)
   + run_open(F16,Line,3) <= 1
 run_opens(F16,Line,3): + run_open(F16,Line,3) - run_open(F16,Line,2) - run_opening(F16,Line,3) <= 0
 run_inside(F16,Line,4): + start(F16,Line,4) - run_open(F16,Line,4) <= 0
 run_outside(F16,Line,4): + start(P17,Line,4) + start(P39,Line,4) + start(F9,Line,4) + start(maintenance.WashDown,4)
   + run_open(F16,Line,4) <= 1
 run_opens(F16,Line,4): + run_open(F16,Line,4) - run_open(F16,Line,3) - run_opening(F16,Line,4) <= 0
 run_inside(F16,Line,5): + start(F16,Line,5) - run_open(F16,Line,5) <= 0
 run_outside(F16,Line,5): + start(P17,Line,5) + start(P39,Line,5) + start(F9,Line,5) + start(maintenance.WashDown,5)
   + run_open(F16,Line,5) <= 1
 run_opens(F16,Line,5): + run_open(F16,Line,5) - run_open(F16,Line,4) - run_opening(F16,Line,5) <= 0
 run_inside(F16,Line,6): + start(F16,Line,6) - run_open(F16,Line,6) <= 0
 run_outside(F16,Line,6): + start(P17,Line,6) + start(P39,Line,6) + start(F9,Line,6) + start(maintenance.WashDown,6)
   + run_open(F16,Line,6) <= 1
 run_opens(F16,Line,6): + run_open(F16,Line,6) - run_open(F16,Line,5) - run_opening(F16,Line,6) <= 0
 one_run(F16,Line): + run_opening(F16,Line,0) + run_opening(F16,Line,1) + run_opening(F16,Line,2) + run_opening(F16,Line,3)
   + run_opening(F16,Line,4) + run_opening(F16,Line,5) + run_opening(F16,Line,6) <= 1
 run_inside(F23,Line,0): + start(P39,Line,0) - run_open(F23,Line,0) <= 0
 run_outside(F23,Line,0): + start(P17,Line,0) + start(F16,Line,0) + start(F9,Line,0) + start(maintenance.WashDown,0)
   + run_open(F23,Line,0) <= 1
 run_opens(F23,Line,0): + run_open(F23,Line,0) - run_opening(F23,Line,0) <= 0
 run_inside(F23,Line,1): + start(P39,Line,1) - run_open(F23,Line,1) <= 0
 run_outside(F23,Line,1): + start(P17,Line,1) + start(F16,Line,1) + start(F9,Line,1) + start(maintenance.WashDown,1)
   + run_open(F23,Line,1) <= 1
 run_opens(F23,Line,1): + run_open(F23,Line,1) - run_open(F23,Line,0) - run_opening(F23,Line,1) <= 0
 run_inside(F23,Line,2): + start(P39,Line,2) - run_open(F23,Line,2) <= 0
 run_outside(F23,Line,2): + start(P17,Line,2) + start(F16,Line,2) + start(F9,Line,2) + start(maintenance.WashDown,2)
   + run_open(F23,Line,2) <= 1
 run_opens(F23,Line,2): + run_open(F23,Line,2) - run_open(F23,Line,1) - run_opening(F23,Line,2) <= 0
 run_inside(F23,Line,3): + start(P39,Line,3) - run_open(F23,Line,3) <= 0
 run_outside(F23,Line,3): + start(P17,Line,3) + start(F16,Line,3) + start(F9,Line,3) + start(maintenance.WashDown,3)
   + run_open(F23,Line,3) <= 1
 run_opens(F23,Line,3): + run_open(F23,Line,3) - run_open(F23,Line,2) - run_opening(F23,Line,3) <= 0
 run_inside(F23,Line,4): + start(P39,Line,4) - run_open(F23,Line,4) <= 0
 run_outside(F23,Line,4): + start(P17,Line,4) + start(F16,Line,4) + start(F9,Line,4) + start(maintenance.WashDown,4)
   + run_open(F23,Line,4) <= 1
 run_opens(F23,Line,4): + run_open(F23,Line,4) - run_open(F23,Line,3) - run_opening(F23,Line,4) <= 0
 run_inside(F23,Line,5): + start(P39,Line,5) - run_open(F23,Line,5) <= 0
 run_outside(F23,Line,5): + start(P17,Line,5) + start(F16,Line,5) + start(F9,Line,5) + start(maintenance.WashDown,5)
   + run_open(F23,Line,5) <= 1
 run_opens(F23,Line,5): + run_open(F23,Line,5) - run_open(F23,Line,4) - run_opening(F23,Line,5) <= 0
 run_inside(F23,Line,6): + start(P39,Line,6) - run_open(F23,Line,6) <= 0
 run_outside(F23,Line,6): + start(P17,Line,6) + start(F16,Line,6) + start(F9,Line,6) + start(maintenance.WashDown,6)
   + run_open(F23,Line,6) <= 1
 run_opens(F23,Line,6): + run_open(F23,Line,6) - run_open(F23,Line,5) - run_opening(F23,Line,6) <= 0
 one_run(F23,Line): + run_opening(F23,Line,0) + run_opening(F23,Line,1) + run_opening(F23,Line,2) + run_opening(F23,Line,3)
   + run_opening(F23,Line,4) + run_opening(F23,Line,5) + run_opening(F23,Line,6) <= 1
 run_inside(F8,Line,0): + start(P17,Line,0) - run_open(F8,Line,0) <= 0
 run_outside(F8,Line,0): + start(P39,Line,0) + start(F16,Line,0) + start(F9,Line,0) + start(maintenance.WashDown,0)
   + run_open(F8,Line,0) <= 1
 run_opens(F8,Line,0): + run_open(F8,Line,0) - run_opening(F8,Line,0) <= 0
 run_inside(F8,Line,1): + start(P17,Line,1) - run_open(F8,Line,1) <= 0
 run_outside(F8,Line,1): + start(P39,Line,1) + start(F16,Line,1) + start(F9,Line,1) + start(maintenance.WashDown,1)
   + run_open(F8,Line,1) <= 1
 run_opens(F8,Line,1): + run_open(F8,Line,1) - run_open(F8,Line,0) - run_opening(F8,Line,1) <= 0
 run_inside(F8,Line,2): + start(P17,Line,2) - run_open(F8,Line,2) <= 0
 run_outside(F8,Line,2): + start(P39,Line,2) + start(F16,Line,2) + start(F9,Line,2) + start(maintenance.WashDown,2)
   + run_open(F8,Line,2) <= 1
 run_opens(F8,Line,2): + run_open(F8,Line,2) - run_open(F8,Line,1) - run_opening(F8,Line,2) <= 0
 run_inside(F8,Line,3): + start(P17,Line,3) - run_open(F8,Line,3) <= 0
 run_outside(F8,Line,3): + start(P39,Line,3) + start(F16,Line,3) + start(F9,Line,3) + start(maintenance.WashDown,3)
   + run_open(F8,Line,3) <= 1
 run_opens(F8,Line,3): + run_open(F8,Line,3) - run_open(F8,Line,2) - run_opening(F8,Line,3) <= 0
 run_inside(F8,Line,4): + start(P17,Line,4) - run_open(F8,Line,4) <= 0
 run_outside(F8,Line,4): + start(P39,Line,4) + start(F16,Line,4) + start(F9,Line,4) + start(maintenance.WashDown,4)
   + run_open(F8,Line,4) <= 1
 run_opens(F8,Line,4): + run_open(F8,Line,4) - run_open(F8,Line,3) - run_opening(F8,Line,4) <= 0
 run_inside(F8,Line,5): + start(P17,Line,5) - run_open(F8,Line,5) <= 0
 run_outside(F8,Line,5): + start(P39,Line,5) + start(F16,Line,5) + start(F9,Line,5) + start(maintenance.WashDown,5)
   + run_open(F8,Line,5) <= 1
 run_opens(F8,Line,5): + run_open(F8,Line,5) - run_open(F8,Line,4) - run_opening(F8,Line,5) <= 0
 run_inside(F8,Line,6): + start(P17,Line,6) - run_open(F8,Line,6) <= 0
 run_outside(F8,Line,6): + start(P39,Line,6) + start(F16,Line,6) + start(F9,Line,6) + start(maintenance.WashDown,6)
   + run_open(F8,Line,6) <= 1
 run_opens(F8,Line,6): + run_open(F8,Line,6) - run_open(F8,Line,5) - run_opening(F8,Line,6) <= 0
 one_run(F8,Line): + run_opening(F8,Line,0) + run_opening(F8,Line,1) + run_opening(F8,Line,2) + run_opening(F8,Line,3)
   + run_opening(F8,Line,4) + run_opening(F8,Line,5) + run_opening(F8,Line,6) <= 1
 run_inside(F9,Line,0): + start(F9,Line,0) - run_open(F9,Line,0) <= 0
 run_outside(F9,Line,0): + start(P17,Line,0) + start(P39,Line,0) + start(F16,Line,0) + start(maintenance.WashDown,0)
   + run_open(F9,Line,0) <= 1
 run_opens(F9,Line,0): + run_open(F9,Line,0) - run_opening(F9,Line,0) <= 0
 run_inside(F9,Line,1): + start(F9,Line,1) - run_open(F9,Line,1) <= 0
 run_outside(F9,Line,1): + start(P17,Line,1) + start(P39,Line,1) + start(F16,Line,1) + start(maintenance.WashDown,1)
   + run_open(F9,Line,1) <= 1
 run_opens(F9,Line,1): + run_open(F9,Line,1) - run_open(F9,Line,0) - run_opening(F9,Line,1) <= 0
 run_inside(F9,Line,2): + start(F9,Line,2) - run_open(F9,Line,2) <= 0
 run_outside(F9,Line,2): + start(P17,Line,2) + start(P39,Line,2) + start(F16,Line,2) + start(maintenance.WashDown,2)
   + run_open(F9,Line,2) <= 1
 run_opens(F9,Line,2): + run_open(F9,Line,2) - run_open(F9,Line,1) - run_opening(F9,Line,2) <= 0
 run_inside(F9,Line,3): + start(F9,Line,3) - run_open(F9,Line,3) <= 0
 run_outside(F9,Line,3): + start(P17,Line,3) + start(P39,Line,3) + start(F16,Line,3) + start(maintenance.WashDown,3)
   + run_open(F9,Line,3) <= 1
 run_opens(F9,Line,3): + run_open(F9,Line,3) - run_open(F9,Line,2) - run_opening(F9,Line,3) <= 0
 run_inside(F9,Line,4): + start(F9,Line,4) - run_open(F9,Line,4) <= 0
 run_outside(F9,Line,4): + start(P17,Line,4) + start(P39,Line,4) + start(F16,Line,4) + start(maintenance.WashDown,4)
   + run_open(F9,Line,4) <= 1
 run_opens(F9,Line,4): + run_open(F9,Line,4) - run_open(F9,Line,3) - run_opening(F9,Line,4) <= 0
 run_inside(F9,Line,5): + start(F9,Line,5) - run_open(F9,Line,5) <= 0
 run_outside(F9,Line,5): + start(P17,Line,5) + start(P39,Line,5) + start(F16,Line,5) + start(maintenance.WashDown,5)
   + run_open(F9,Line,5) <= 1
 run_opens(F9,Line,5): + run_open(F9,Line,5) - run_open(F9,Line,4) - run_opening(F9,Line,5) <= 0
 run_inside(F9,Line,6): + start(F9,Line,6) - run_open(F9,Line,6) <= 0
 run_outside(F9,Line,6): + start(P17,Line,6) + start(P39,Line,6) + start(F16,Line,6) + start(maintenance.WashDown,6)
   + run_open(F9,Line,6) <= 1
 run_opens(F9,Line,6): + run_open(F9,Line,6) - run_open(F9,Line,5) - run_opening(F9,Line,6) <= 0
 one_run(F9,Line): + run_opening(F9,Line,0) + run_opening(F9,Line,1) + run_opening(F9,Line,2) + run_opening(F9,Line,3)
   + run_opening(F9,Line,4) + run_opening(F9,Line,5) + run_opening(F9,Line,6) <= 1
 busy_order(0): + busy(1) - busy(0) <= 0
 last_end(0,1): + time(1) - makespan(hours) + 40 busy(0) <= 40
 busy_order(1): + busy(2) - busy(1) <= 0
 last_end(1,1): + time(2) - makespan(hours) + 40 busy(1) <= 40
 busy_order(2): + busy(3) - busy(2) <= 0
 last_end(2,1): + time(3) - makespan(hours) + 40 busy(2) <= 40
 busy_order(3): + busy(4) - busy(3) <= 0
 last_end(3,1): + time(4) - makespan(hours) + 40 busy(3) <= 40
 busy_order(4): + busy(5) - busy(4) <= 0
 last_end(4,1): + time(5) - makespan(hours) + 40 busy(4) <= 40
 busy_order(5): + busy(6) - busy(5) <= 0
 last_end(5,1): + time(6) - makespan(hours) + 40 busy(5) <= 40
 busy_order(6): - busy(6) <= 0
 last_end(6,1): + time(7) - makespan(hours) + 40 busy(6) <= 40
 unit_busy(Line,0): + start(P17,Line,0) + start(P39,Line,0) + start(F16,Line,0) + start(F9,Line,0) - busy(0)
   <= 0
 unit_busy(Line,1): + start(P17,Line,1) + start(P39,Line,1) + start(F16,Line,1) + start(F9,Line,1) + through(P17,Line,1)
   + through(P39,Line,1) + through(F16,Line,1) + through(F9,Line,1) - busy(1) <= 0
 unit_busy(Line,2): + start(P17,Line,2) + start(P39,Line,2) + start(F16,Line,2) + start(F9,Line,2) + through(P17,Line,2)
   + through(P39,Line,2) + through(F16,Line,2) + through(F9,Line,2) - busy(2) <= 0
 unit_busy(Line,3): + start(P17,Line,3) + start(P39,Line,3) + start(F16,Line,3) + start(F9,Line,3) + through(P17,Line,3)
   + through(P39,Line,3) + through(F16,Line,3) + through(F9,Line,3) - busy(3) <= 0
 unit_busy(Line,4): + start(P17,Line,4) + start(P39,Line,4) + start(F16,Line,4) + start(F9,Line,4) + through(P17,Line,4)
   + through(P39,Line,4) + through(F16,Line,4) + through(F9,Line,4) - busy(4) <= 0
 unit_busy(Line,5): + start(P17,Line,5) + start(P39,Line,5) + start(F16,Line,5) + start(F9,Line,5) + through(P17,Line,5)
   + through(P39,Line,5) + through(F16,Line,5) + through(F9,Line,5) - busy(5) <= 0
 unit_busy(Line,6): + start(P17,Line,6) + start(P39,Line,6) + start(F16,Line,6) + start(F9,Line,6) + through(P17,Line,6)
   + through(P39,Line,6) + through(F16,Line,6) + through(F9,Line,6) - busy(6) <= 0
 stops(Line,0): + 3 finish(maintenance.WashDown,1) + 3 busy(0) - stopped(Line,0) <= 3
 stops(Line,1): + 3 finish(maintenance.WashDown,2) + 3 busy(1) - stopped(Line,1) <= 3
 stops(Line,2): + 3 finish(maintenance.WashDown,3) + 3 busy(2) - stopped(Line,2) <= 3
 stops(Line,3): + 3 finish(maintenance.WashDown,4) + 3 busy(3) - stopped(Line,3) <= 3
 stops(Line,4): + 3 finish(maintenance.WashDown,5) + 3 busy(4) - stopped(Line,4) <= 3
 stops(Line,5): + 3 finish(maintenance.WashDown,6) + 3 busy(5) - stopped(Line,5) <= 3
 stops(Line,6): + 3 finish(maintenance.WashDown,7) + 3 busy(6) - stopped(Line,6) <= 3
 load(Line): + 0.3936 size(P17,Line,0) + 0.3936 size(P17,Line,1) + 0.3936 size(P17,Line,2) + 0.3936 size(P17,Line,3)
   + 0.3936 size(P17,Line,4) + 0.3936 size(P17,Line,5) + 0.3936 size(P17,Line,6) + 0.5249 size(P39,Line,0)
   + 0.5249 size(P39,Line,1) + 0.5249 size(P39,Line,2) + 0.5249 size(P39,Line,3) + 0.5249 size(P39,Line,4)
   + 0.5249 size(P39,Line,5) + 0.5249 size(P39,Line,6) - 0.25 start(F16,Line,0) - 0.25 start(F16,Line,1)
   - 0.25 start(F16,Line,2) - 0.25 start(F16,Line,3) - 0.25 start(F16,Line,4) - 0.25 start(F16,Line,5)
   - 0.25 start(F16,Line,6) + 0.25 start(P31,Line,0) + 0.25 start(P31,Line,1) + 0.25 start(P31,Line,2)
   + 0.25 start(P31,Line,3) + 0.25 start(P31,Line,4) + 0.25 start(P31,Line,5) + 0.25 start(P31,Line,6)
   + 0.377 size(P31,Line,0) + 0.377 size(P31,Line,1) + 0.377 size(P31,Line,2) + 0.377 size(P31,Line,3)
   + 0.377 size(P31,Line,4) + 0.377 size(P31,Line,5) + 0.377 size(P31,Line,6) + 0.25 start(P32,Line,0)
   + 0.25 start(P32,Line,1) + 0.25 start(P32,Line,2) + 0.25 start(P32,Line,3) + 0.25 start(P32,Line,4)
   + 0.25 start(P32,Line,5) + 0.25 start(P32,Line,6) + 0.3749 size(P32,Line,0) + 0.3749 size(P32,Line,1)
   + 0.3749 size(P32,Line,2) + 0.3749 size(P32,Line,3) + 0.3749 size(P32,Line,4) + 0.3749 size(P32,Line,5)
   + 0.3749 size(P32,Line,6) + 0.25 start(P33,Line,0) + 0.25 start(P33,Line,1) + 0.25 start(P33,Line,2)
   + 0.25 start(P33,Line,3) + 0.25 start(P33,Line,4) + 0.25 start(P33,Line,5) + 0.25 start(P33,Line,6)
   + 0.4006 size(P33,Line,0) + 0.4006 size(P33,Line,1) + 0.4006 size(P33,Line,2) + 0.4006 size(P33,Line,3)
   + 0.4006 size(P33,Line,4) + 0.4006 size(P33,Line,5) + 0.4006 size(P33,Line,6) - 0.25 start(F9,Line,0)
   - 0.25 start(F9,Line,1) - 0.25 start(F9,Line,2) - 0.25 start(F9,Line,3) - 0.25 start(F9,Line,4) - 0.25 start(F9,Line,5)
   - 0.25 start(F9,Line,6) + 0.25 start(P18,Line,0) + 0.25 start(P18,Line,1) + 0.25 start(P18,Line,2)
   + 0.25 start(P18,Line,3) + 0.25 start(P18,Line,4) + 0.25 start(P18,Line,5) + 0.25 start(P18,Line,6)
   + 0.4261 size(P18,Line,0) + 0.4261 size(P18,Line,1) + 0.4261 size(P18,Line,2) + 0.4261 size(P18,Line,3)
   + 0.4261 size(P18,Line,4) + 0.4261 size(P18,Line,5) + 0.4261 size(P18,Line,6) + 0.25 start(P19,Line,0)
   + 0.25 start(P19,Line,1) + 0.25 start(P19,Line,2) + 0.25 start(P19,Line,3) + 0.25 start(P19,Line,4)
   + 0.25 start(P19,Line,5) + 0.25 start(P19,Line,6) + 0.4502 size(P19,Line,0) + 0.4502 size(P19,Line,1)
   + 0.4502 size(P19,Line,2) + 0.4502 size(P19,Line,3) + 0.4502 size(P19,Line,4) + 0.4502 size(P19,Line,5)
   + 0.4502 size(P19,Line,6) + 0.25 start(P20,Line,0) + 0.25 start(P20,Line,1) + 0.25 start(P20,Line,2)
   + 0.25 start(P20,Line,3) + 0.25 start(P20,Line,4) + 0.25 start(P20,Line,5) + 0.25 start(P20,Line,6)
   + 0.4437 size(P20,Line,0) + 0.4437 size(P20,Line,1) + 0.4437 size(P20,Line,2) + 0.4437 size(P20,Line,3)
   + 0.4437 size(P20,Line,4) + 0.4437 size(P20,Line,5) + 0.4437 size(P20,Line,6) + change(P17,P18,Line,0)
   + change(P17,P18,Line,1) + change(P17,P18,Line,2) + change(P17,P18,Line,3) + change(P17,P18,Line,4)
   + change(P17,P18,Line,5) + change(P17,P18,Line,6) + change(P17,P31,Line,0) + change(P17,P31,Line,1)
   + change(P17,P31,Line,2) + change(P17,P31,Line,3) + change(P17,P31,Line,4) + change(P17,P31,Line,5)
   + change(P17,P31,Line,6) + change(P17,P39,Line,0) + change(P17,P39,Line,1) + change(P17,P39,Line,2)
   + change(P17,P39,Line,3) + change(P17,P39,Line,4) + change(P17,P39,Line,5) + change(P17,P39,Line,6)
   + change(P18,P17,Line,0) + change(P18,P17,Line,1) + change(P18,P17,Line,2) + change(P18,P17,Line,3)
   + change(P18,P17,Line,4) + change(P18,P17,Line,5) + change(P18,P17,Line,6) + change(P18,P31,Line,0)
   + change(P18,P31,Line,1) + change(P18,P31,Line,2) + change(P18,P31,Line,3) + change(P18,P31,Line,4)
   + change(P18,P31,Line,5) + change(P18,P31,Line,6) + change(P18,P39,Line,0) + change(P18,P39,Line,1)
   + change(P18,P39,Line,2) + change(P18,P39,Line,3) + change(P18,P39,Line,4) + change(P18,P39,Line,5)
   + change(P18,P39,Line,6) + change(P31,P17,Line,0) + change(P31,P17,Line,1) + change(P31,P17,Line,2)
   + change(P31,P17,Line,3) + change(P31,P17,Line,4) + change(P31,P17,Line,5) + change(P31,P17,Line,6)
   + change(P31,P18,Line,0) + change(P31,P18,Line,1) + change(P31,P18,Line,2) + change(P31,P18,Line,3)
   + change(P31,P18,Line,4) + change(P31,P18,Line,5) + change(P31,P18,Line,6) + 0.25 change(P31,P39,Line,0)
   + 0.25 change(P31,P39,Line,1) + 0.25 change(P31,P39,Line,2) + 0.25 change(P31,P39,Line,3) + 0.25 change(P31,P39,Line,4)
   + 0.25 change(P31,P39,Line,5) + 0.25 change(P31,P39,Line,6) + change(P39,P17,Line,0) + change(P39,P17,Line,1)
   + change(P39,P17,Line,2) + change(P39,P17,Line,3) + change(P39,P17,Line,4) + change(P39,P17,Line,5)
   + change(P39,P17,Line,6) + change(P39,P18,Line,0) + change(P39,P18,Line,1) + change(P39,P18,Line,2)
   + change(P39,P18,Line,3) + change(P39,P18,Line,4) + change(P39,P18,Line,5) + change(P39,P18,Line,6)
   + 0.25 change(P39,P31,Line,0) + 0.25 change(P39,P31,Line,1) + 0.25 change(P39,P31,Line,2) + 0.25 change(P39,P31,Line,3)
   + 0.25 change(P39,P31,Line,4) + 0.25 change(P39,P31,Line,5) + 0.25 change(P39,P31,Line,6) + stopped(Line,0)
   + stopped(Line,1) + stopped(Line,2) + stopped(Line,3) + stopped(Line,4) + stopped(Line,5) + stopped(Line,6)
   - makespan(hours) <= 0
Bounds
 time(0) = 0
 0 <= time(1) <= 40
 0 <= time(2) <= 40
 0 <= time(3) <= 40
 0 <= time(4) <= 40
 0 <= time(5) <= 40
 0 <= time(6) <= 40
 0 <= time(7) <= 40
 0 <= size(P17,Line,0) <= 50
 0 <= size(P17,Line,1) <= 50
 0 <= size(P17,Line,2) <= 50
 0 <= size(P17,Line,3) <= 50
 0 <= size(P17,Line,4) <= 50
 0 <= size(P17,Line,5) <= 50
 0 <= size(P17,Line,6) <= 50
 0 <= finish_size(P17,Line,1) <= 50
 0 <= finish_size(P17,Line,2) <= 50
 0 <= finish_size(P17,Line,3) <= 50
 0 <= finish_size(P17,Line,4) <= 50
 0 <= finish_size(P17,Line,5) <= 50
 0 <= finish_size(P17,Line,6) <= 50
 0 <= finish_size(P17,Line,7) <= 50
 0 <= through(P17,Line,1) <= 1
 0 <= through(P17,Line,2) <= 1
 0 <= through(P17,Line,3) <= 1
 0 <= through(P17,Line,4) <= 1
 0 <= through(P17,Line,5) <= 1
 0 <= through(P17,Line,6) <= 1
 0 <= through_size(P17,Line,1) <= 50
 0 <= through_size(P17,Line,2) <= 50
 0 <= through_size(P17,Line,3) <= 50
 0 <= through_size(P17,Line,4) <= 50
 0 <= through_size(P17,Line,5) <= 50
 0 <= through_size(P17,Line,6) <= 50
 0 <= size(P18,Line,0) <= 50
 0 <= size(P18,Line,1) <= 50
 0 <= size(P18,Line,2) <= 50
 0 <= size(P18,Line,3) <= 50
 0 <= size(P18,Line,4) <= 50
 0 <= size(P18,Line,5) <= 50
 0 <= size(P18,Line,6) <= 50
 0 <= finish_size(P18,Line,1) <= 50
 0 <= finish_size(P18,Line,2) <= 50
 0 <= finish_size(P18,Line,3) <= 50
 0 <= finish_size(P18,Line,4) <= 50
 0 <= finish_size(P18,Line,5) <= 50
 0 <= finish_size(P18,Line,6) <= 50
 0 <= finish_size(P18,Line,7) <= 50
 0 <= through(P18,Line,1) <= 1
 0 <= through(P18,Line,2) <= 1
 0 <= through(P18,Line,3) <= 1
 0 <= through(P18,Line,4) <= 1
 0 <= through(P18,Line,5) <= 1
 0 <= through(P18,Line,6) <= 1
 0 <= through_size(P18,Line,1) <= 50
 0 <= through_size(P18,Line,2) <= 50
 0 <= through_size(P18,Line,3) <= 50
 0 <= through_size(P18,Line,4) <= 50
 0 <= through_size(P18,Line,5) <= 50
 0 <= through_size(P18,Line,6) <= 50
 0 <= size(P19,Line,0) <= 50
 0 <= size(P19,Line,1) <= 50
 0 <= size(P19,Line,2) <= 50
 0 <= size(P19,Line,3) <= 50
 0 <= size(P19,Line,4) <= 50
 0 <= size(P19,Line,5) <= 50
 0 <= size(P19,Line,6) <= 50
 0 <= finish_size(P19,Line,1) <= 50
 0 <= finish_size(P19,Line,2) <= 50
 0 <= finish_size(P19,Line,3) <= 50
 0 <= finish_size(P19,Line,4) <= 50
 0 <= finish_size(P19,Line,5) <= 50
 0 <= finish_size(P19,Line,6) <= 50
 0 <= finish_size(P19,Line,7) <= 50
 0 <= through(P19,Line,1) <= 1
 0 <= through(P19,Line,2) <= 1
 0 <= through(P19,Line,3) <= 1
 0 <= through(P19,Line,4) <= 1
 0 <= through(P19,Line,5) <= 1
 0 <= through(P19,Line,6) <= 1
 0 <= through_size(P19,Line,1) <= 50
 0 <= through_size(P19,Line,2) <= 50
 0 <= through_size(P19,Line,3) <= 50
 0 <= through_size(P19,Line,4) <= 50
 0 <= through_size(P19,Line,5) <= 50
 0 <= through_size(P19,Line,6) <= 50
 0 <= size(P20,Line,0) <= 50
 0 <= size(P20,Line,1) <= 50
 0 <= size(P20,Line,2) <= 50
 0 <= size(P20,Line,3) <= 50
 0 <= size(P20,Line,4) <= 50
 0 <= size(P20,Line,5) <= 50
 0 <= size(P20,Line,6) <= 50
 0 <= finish_size(P20,Line,1) <= 50
 0 <= finish_size(P20,Line,2) <= 50
 0 <= finish_size(P20,Line,3) <= 50
 0 <= finish_size(P20,Line,4) <= 50
 0 <= finish_size(P20,Line,5) <= 50
 0 <= finish_size(P20,Line,6) <= 50
 0 <= finish_size(P20,Line,7) <= 50
 0 <= through(P20,Line,1) <= 1
 0 <= through(P20,Line,2) <= 1
 0 <= through(P20,Line,3) <= 1
 0 <= through(P20,Line,4) <= 1
 0 <= through(P20,Line,5) <= 1
 0 <= through(P20,Line,6) <= 1
 0 <= through_size(P20,Line,1) <= 50
 0 <= through_size(P20,Line,2) <= 50
 0 <= through_size(P20,Line,3) <= 50
 0 <= through_size(P20,Line,4) <= 50
 0 <= through_size(P20,Line,5) <= 50
 0 <= through_size(P20,Line,6) <= 50
 0 <= size(P31,Line,0) <= 50
 0 <= size(P31,Line,1) <= 50
 0 <= size(P31,Line,2) <= 50
 0 <= size(P31,Line,3) <= 50
 0 <= size(P31,Line,4) <= 50
 0 <= size(P31,Line,5) <= 50
 0 <= size(P31,Line,6) <= 50
 0 <= finish_size(P31,Line,1) <= 50
 0 <= finish_size(P31,Line,2) <= 50
 0 <= finish_size(P31,Line,3) <= 50
 0 <= finish_size(P31,Line,4) <= 50
 0 <= finish_size(P31,Line,5) <= 50
 0 <= finish_size(P31,Line,6) <= 50
 0 <= finish_size(P31,Line,7) <= 50
 0 <= through(P31,Line,1) <= 1
 0 <= through(P31,Line,2) <= 1
 0 <= through(P31,Line,3) <= 1
 0 <= through(P31,Line,4) <= 1
 0 <= through(P31,Line,5) <= 1
 0 <= through(P31,Line,6) <= 1
 0 <= through_size(P31,Line,1) <= 50
 0 <= through_size(P31,Line,2) <= 50
 0 <= through_size(P31,Line,3) <= 50
 0 <= through_size(P31,Line,4) <= 50
 0 <= through_size(P31,Line,5) <= 50
 0 <= through_size(P31,Line,6) <= 50
 0 <= size(P32,Line,0) <= 50
 0 <= size(P32,Line,1) <= 50
 0 <= size(P32,Line,2) <= 50
 0 <= size(P32,Line,3) <= 50
 0 <= size(P32,Line,4) <= 50
 0 <= size(P32,Line,5) <= 50
 0 <= size(P32,Line,6) <= 50
 0 <= finish_size(P32,Line,1) <= 50
 0 <= finish_size(P32,Line,2) <= 50
 0 <= finish_size(P32,Line,3) <= 50
 0 <= finish_size(P32,Line,4) <= 50
 0 <= finish_size(P32,Line,5) <= 50
 0 <= finish_size(P32,Line,6) <= 50
 0 <= finish_size(P32,Line,7) <= 50
 0 <= through(P32,Line,1) <= 1
 0 <= through(P32,Line,2) <= 1
 0 <= through(P32,Line,3) <= 1
 0 <= through(P32,Line,4) <= 1
 0 <= through(P32,Line,5) <= 1
 0 <= through(P32,Line,6) <= 1
 0 <= through_size(P32,Line,1) <= 50
 0 <= through_size(P32,Line,2) <= 50
 0 <= through_size(P32,Line,3) <= 50
 0 <= through_size(P32,Line,4) <= 50
 0 <= through_size(P32,Line,5) <= 50
 0 <= through_size(P32,Line,6) <= 50
 0 <= size(P33,Line,0) <= 50
 0 <= size(P33,Line,1) <= 50
 0 <= size(P33,Line,2) <= 50
 0 <= size(P33,Line,3) <= 50
 0 <= size(P33,Line,4) <= 50
 0 <= size(P33,Line,5) <= 50
 0 <= size(P33,Line,6) <= 50
 0 <= finish_size(P33,Line,1) <= 50
 0 <= finish_size(P33,Line,2) <= 50
 0 <= finish_size(P33,Line,3) <= 50
 0 <= finish_size(P33,Line,4) <= 50
 0 <= finish_size(P33,Line,5) <= 50
 0 <= finish_size(P33,Line,6) <= 50
 0 <= finish_size(P33,Line,7) <= 50
 0 <= through(P33,Line,1) <= 1
 0 <= through(P33,Line,2) <= 1
 0 <= through(P33,Line,3) <= 1
 0 <= through(P33,Line,4) <= 1
 0 <= through(P33,Line,5) <= 1
 0 <= through(P33,Line,6) <= 1
 0 <= through_size(P33,Line,1) <= 50
 0 <= through_size(P33,Line,2) <= 50
 0 <= through_size(P33,Line,3) <= 50
 0 <= through_size(P33,Line,4) <= 50
 0 <= through_size(P33,Line,5) <= 50
 0 <= through_size(P33,Line,6) <= 50
 0 <= size(P39,Line,0) <= 50
 0 <= size(P39,Line,1) <= 50
 0 <= size(P39,Line,2) <= 50
 0 <= size(P39,Line,3) <= 50
 0 <= size(P39,Line,4) <= 50
 0 <= size(P39,Line,5) <= 50
 0 <= size(P39,Line,6) <= 50
 0 <= finish_size(P39,Line,1) <= 50
 0 <= finish_size(P39,Line,2) <= 50
 0 <= finish_size(P39,Line,3) <= 50
 0 <= finish_size(P39,Line,4) <= 50
 0 <= finish_size(P39,Line,5) <= 50
 0 <= finish_size(P39,Line,6) <= 50
 0 <= finish_size(P39,Line,7) <= 50
 0 <= through(P39,Line,1) <= 1
 0 <= through(P39,Line,2) <= 1
 0 <= through(P39,Line,3) <= 1
 0 <= through(P39,Line,4) <= 1
 0 <= through(P39,Line,5) <= 1
 0 <= through(P39,Line,6) <= 1
 0 <= through_size(P39,Line,1) <= 50
 0 <= through_size(P39,Line,2) <= 50
 0 <= through_size(P39,Line,3) <= 50
 0 <= through_size(P39,Line,4) <= 50
 0 <= through_size(P39,Line,5) <= 50
 0 <= through_size(P39,Line,6) <= 50
 0 <= through(maintenance.WashDown,1) <= 1
 0 <= through(maintenance.WashDown,2) <= 1
 0 <= through(maintenance.WashDown,3) <= 1
 0 <= through(maintenance.WashDown,4) <= 1
 0 <= through(maintenance.WashDown,5) <= 1
 0 <= through(maintenance.WashDown,6) <= 1
 0 <= through(F16,Line,1) <= 1
 0 <= through(F16,Line,2) <= 1
 0 <= through(F16,Line,3) <= 1
 0 <= through(F16,Line,4) <= 1
 0 <= through(F16,Line,5) <= 1
 0 <= through(F16,Line,6) <= 1
 0 <= through(F9,Line,1) <= 1
 0 <= through(F9,Line,2) <= 1
 0 <= through(F9,Line,3) <= 1
 0 <= through(F9,Line,4) <= 1
 0 <= through(F9,Line,5) <= 1
 0 <= through(F9,Line,6) <= 1
 0 <= done(P17,Line,0) <= 40
 0 <= done(P17,Line,1) <= 40
 0 <= done(P17,Line,2) <= 40
 0 <= done(P17,Line,3) <= 40
 0 <= done(P17,Line,4) <= 40
 0 <= done(P17,Line,5) <= 40
 0 <= done(P17,Line,6) <= 40
 0 <= done(P39,Line,0) <= 40
 0 <= done(P39,Line,1) <= 40
 0 <= done(P39,Line,2) <= 40
 0 <= done(P39,Line,3) <= 40
 0 <= done(P39,Line,4) <= 40
 0 <= done(P39,Line,5) <= 40
 0 <= done(P39,Line,6) <= 40
 0 <= done(maintenance.WashDown,0) <= 40
 0 <= done(maintenance.WashDown,1) <= 40
 0 <= done(maintenance.WashDown,2) <= 40
 0 <= done(maintenance.WashDown,3) <= 40
 0 <= done(maintenance.WashDown,4) <= 40
 0 <= done(maintenance.WashDown,5) <= 40
 0 <= done(maintenance.WashDown,6) <= 40
 0 <= done(F16,Line,0) <= 40
 0 <= done(F16,Line,1) <= 40
 0 <= done(F16,Line,2) <= 40
 0 <= done(F16,Line,3) <= 40
 0 <= done(F16,Line,4) <= 40
 0 <= done(F16,Line,5) <= 40
 0 <= done(F16,Line,6) <= 40
 0 <= done(F9,Line,0) <= 40
 0 <= done(F9,Line,1) <= 40
 0 <= done(F9,Line,2) <= 40
 0 <= done(F9,Line,3) <= 40
 0 <= done(F9,Line,4) <= 40
 0 <= done(F9,Line,5) <= 40
 0 <= done(F9,Line,6) <= 40
 0 <= change(no.product,P17,Line,0) <= 1
 0 <= change(no.product,P17,Line,1) <= 1
 0 <= change(no.product,P17,Line,2) <= 1
 0 <= change(no.product,P17,Line,3) <= 1
 0 <= change(no.product,P17,Line,4) <= 1
 0 <= change(no.product,P17,Line,5) <= 1
 0 <= change(no.product,P17,Line,6) <= 1
 0 <= change(no.product,P18,Line,0) <= 1
 0 <= change(no.product,P18,Line,1) <= 1
 0 <= change(no.product,P18,Line,2) <= 1
 0 <= change(no.product,P18,Line,3) <= 1
 0 <= change(no.product,P18,Line,4) <= 1
 0 <= change(no.product,P18,Line,5) <= 1
 0 <= change(no.product,P18,Line,6) <= 1
 0 <= change(no.product,P31,Line,0) <= 1
 0 <= change(no.product,P31,Line,1) <= 1
 0 <= change(no.product,P31,Line,2) <= 1
 0 <= change(no.product,P31,Line,3) <= 1
 0 <= change(no.product,P31,Line,4) <= 1
 0 <= change(no.product,P31,Line,5) <= 1
 0 <= change(no.product,P31,Line,6) <= 1
 0 <= change(no.product,P39,Line,0) <= 1
 0 <= change(no.product,P39,Line,1) <= 1
 0 <= change(no.product,P39,Line,2) <= 1
 0 <= change(no.product,P39,Line,3) <= 1
 0 <= change(no.product,P39,Line,4) <= 1
 0 <= change(no.product,P39,Line,5) <= 1
 0 <= change(no.product,P39,Line,6) <= 1
 0 <= change(P17,P17,Line,0) <= 1
 0 <= change(P17,P17,Line,1) <= 1
 0 <= change(P17,P17,Line,2) <= 1
 0 <= change(P17,P17,Line,3) <= 1
 0 <= change(P17,P17,Line,4) <= 1
 0 <= change(P17,P17,Line,5) <= 1
 0 <= change(P17,P17,Line,6) <= 1
 0 <= change(P17,P18,Line,0) <= 1
 0 <= change(P17,P18,Line,1) <= 1
 0 <= change(P17,P18,Line,2) <= 1
 0 <= change(P17,P18,Line,3) <= 1
 0 <= change(P17,P18,Line,4) <= 1
 0 <= change(P17,P18,Line,5) <= 1
 0 <= change(P17,P18,Line,6) <= 1
 0 <= change(P17,P31,Line,0) <= 1
 0 <= change(P17,P31,Line,1) <= 1
 0 <= change(P17,P31,Line,2) <= 1
 0 <= change(P17,P31,Line,3) <= 1
 0 <= change(P17,P31,Line,4) <= 1
 0 <= change(P17,P31,Line,5) <= 1
 0 <= change(P17,P31,Line,6) <= 1
 0 <= change(P17,P39,Line,0) <= 1
 0 <= change(P17,P39,Line,1) <= 1
 0 <= change(P17,P39,Line,2) <= 1
 0 <= change(P17,P39,Line,3) <= 1
 0 <= change(P17,P39,Line,4) <= 1
 0 <= change(P17,P39,Line,5) <= 1
 0 <= change(P17,P39,Line,6) <= 1
 0 <= change(P18,P17,Line,0) <= 1
 0 <= change(P18,P17,Line,1) <= 1
 0 <= change(P18,P17,Line,2) <= 1
 0 <= change(P18,P17,Line,3) <= 1
 0 <= change(P18,P17,Line,4) <= 1
 0 <= change(P18,P17,Line,5) <= 1
 0 <= change(P18,P17,Line,6) <= 1
 0 <= change(P18,P18,Line,0) <= 1
 0 <= change(P18,P18,Line,1) <= 1
 0 <= change(P18,P18,Line,2) <= 1
 0 <= change(P18,P18,Line,3) <= 1
 0 <= change(P18,P18,Line,4) <= 1
 0 <= change(P18,P18,Line,5) <= 1
 0 <= change(P18,P18,Line,6) <= 1
 0 <= change(P18,P31,Line,0) <= 1
 0 <= change(P18,P31,Line,1) <= 1
 0 <= change(P18,P31,Line,2) <= 1
 0 <= change(P18,P31,Line,3) <= 1
 0 <= change(P18,P31,Line,4) <= 1
 0 <= change(P18,P31,Line,5) <= 1
 0 <= change(P18,P31,Line,6) <= 1
 0 <= change(P18,P39,Line,0) <= 1
 0 <= change(P18,P39,Line,1) <= 1
 0 <= change(P18,P39,Line,2) <= 1
 0 <= change(P18,P39,Line,3) <= 1
 0 <= change(P18,P39,Line,4) <= 1
 0 <= change(P18,P39,Line,5) <= 1
 0 <= change(P18,P39,Line,6) <= 1
 0 <= change(P31,P17,Line,0) <= 1
 0 <= change(P31,P17,Line,1) <= 1
 0 <= change(P31,P17,Line,2) <= 1
 0 <= change(P31,P17,Line,3) <= 1
 0 <= change(P31,P17,Line,4) <= 1
 0 <= change(P31,P17,Line,5) <= 1
 0 <= change(P31,P17,Line,6) <= 1
 0 <= change(P31,P18,Line,0) <= 1
 0 <= change(P31,P18,Line,1) <= 1
 0 <= change(P31,P18,Line,2) <= 1
 0 <= change(P31,P18,Line,3) <= 1
 0 <= change(P31,P18,Line,4) <= 1
 0 <= change(P31,P18,Line,5) <= 1
 0 <= change(P31,P18,Line,6) <= 1
 0 <= change(P31,P31,Line,0) <= 1
 0 <= change(P31,P31,Line,1) <= 1
 0 <= change(P31,P31,Line,2) <= 1
 0 <= change(P31,P31,Line,3) <= 1
 0 <= change(P31,P31,Line,4) <= 1
 0 <= change(P31,P31,Line,5) <= 1
 0 <= change(P31,P31,Line,6) <= 1
 0 <= change(P31,P39,Line,0) <= 1
 0 <= change(P31,P39,Line,1) <= 1
 0 <= change(P31,P39,Line,2) <= 1
 0 <= change(P31,P39,Line,3) <= 1
 0 <= change(P31,P39,Line,4) <= 1
 0 <= change(P31,P39,Line,5) <= 1
 0 <= change(P31,P39,Line,6) <= 1
 0 <= change(P39,P17,Line,0) <= 1
 0 <= change(P39,P17,Line,1) <= 1
 0 <= change(P39,P17,Line,2) <= 1
 0 <= change(P39,P17,Line,3) <= 1
 0 <= change(P39,P17,Line,4) <= 1
 0 <= change(P39,P17,Line,5) <= 1
 0 <= change(P39,P17,Line,6) <= 1
 0 <= change(P39,P18,Line,0) <= 1
 0 <= change(P39,P18,Line,1) <= 1
 0 <= change(P39,P18,Line,2) <= 1
 0 <= change(P39,P18,Line,3) <= 1
 0 <= change(P39,P18,Line,4) <= 1
 0 <= change(P39,P18,Line,5) <= 1
 0 <= change(P39,P18,Line,6) <= 1
 0 <= change(P39,P31,Line,0) <= 1
 0 <= change(P39,P31,Line,1) <= 1
 0 <= change(P39,P31,Line,2) <= 1
 0 <= change(P39,P31,Line,3) <= 1
 0 <= change(P39,P31,Line,4) <= 1
 0 <= change(P39,P31,Line,5) <= 1
 0 <= change(P39,P31,Line,6) <= 1
 0 <= change(P39,P39,Line,0) <= 1
 0 <= change(P39,P39,Line,1) <= 1
 0 <= change(P39,P39,Line,2) <= 1
 0 <= change(P39,P39,Line,3) <= 1
 0 <= change(P39,P39,Line,4) <= 1
 0 <= change(P39,P39,Line,5) <= 1
 0 <= change(P39,P39,Line,6) <= 1
 0 <= reset(P39,Line,0) <= 1
 0 <= reset(P39,Line,1) <= 1
 0 <= reset(P39,Line,2) <= 1
 0 <= reset(P39,Line,3) <= 1
 0 <= reset(P39,Line,4) <= 1
 0 <= reset(P39,Line,5) <= 1
 0 <= reset(P39,Line,6) <= 1
 0 <= state(P39,Line,0) <= 1
 0 <= state(P39,Line,1) <= 1
 0 <= state(P39,Line,2) <= 1
 0 <= state(P39,Line,3) <= 1
 0 <= state(P39,Line,4) <= 1
 0 <= state(P39,Line,5) <= 1
 0 <= state(P39,Line,6) <= 1
 0 <= reset(P31,Line,0) <= 1
 0 <= reset(P31,Line,1) <= 1
 0 <= reset(P31,Line,2) <= 1
 0 <= reset(P31,Line,3) <= 1
 0 <= reset(P31,Line,4) <= 1
 0 <= reset(P31,Line,5) <= 1
 0 <= reset(P31,Line,6) <= 1
 0 <= state(P31,Line,0) <= 1
 0 <= state(P31,Line,1) <= 1
 0 <= state(P31,Line,2) <= 1
 0 <= state(P31,Line,3) <= 1
 0 <= state(P31,Line,4) <= 1
 0 <= state(P31,Line,5) <= 1
 0 <= state(P31,Line,6) <= 1
 0 <= reset(P18,Line,0) <= 1
 0 <= reset(P18,Line,1) <= 1
 0 <= reset(P18,Line,2) <= 1
 0 <= reset(P18,Line,3) <= 1
 0 <= reset(P18,Line,4) <= 1
 0 <= reset(P18,Line,5) <= 1
 0 <= reset(P18,Line,6) <= 1
 0 <= state(P18,Line,0) <= 1
 0 <= state(P18,Line,1) <= 1
 0 <= state(P18,Line,2) <= 1
 0 <= state(P18,Line,3) <= 1
 0 <= state(P18,Line,4) <= 1
 0 <= state(P18,Line,5) <= 1
 0 <= state(P18,Line,6) <= 1
 0 <= reset(P17,Line,0) <= 1
 0 <= reset(P17,Line,1) <= 1
 0 <= reset(P17,Line,2) <= 1
 0 <= reset(P17,Line,3) <= 1
 0 <= reset(P17,Line,4) <= 1
 0 <= reset(P17,Line,5) <= 1
 0 <= reset(P17,Line,6) <= 1
 0 <= state(P17,Line,0) <= 1
 0 <= state(P17,Line,1) <= 1
 0 <= state(P17,Line,2) <= 1
 0 <= state(P17,Line,3) <= 1
 0 <= state(P17,Line,4) <= 1
 0 <= state(P17,Line,5) <= 1
 0 <= state(P17,Line,6) <= 1
 0 <= state(no.product,Line,0) <= 1
 0 <= state(no.product,Line,1) <= 1
 0 <= state(no.product,Line,2) <= 1
 0 <= state(no.product,Line,3) <= 1
 0 <= state(no.product,Line,4) <= 1
 0 <= state(no.product,Line,5) <= 1
 0 <= state(no.product,Line,6) <= 1
 0 <= remaining(Line,1) <= 40
 0 <= remaining(Line,2) <= 40
 0 <= remaining(Line,3) <= 40
 0 <= remaining(Line,4) <= 40
 0 <= remaining(Line,5) <= 40
 0 <= remaining(Line,6) <= 40
 0 <= slack(Line,0) <= 40
 0 <= slack(Line,1) <= 40
 0 <= slack(Line,2) <= 40
 0 <= slack(Line,3) <= 40
 0 <= slack(Line,4) <= 40
 0 <= slack(Line,5) <= 40
 0 <= slack(Line,6) <= 40
 0 <= idle(Line,1) <= 1
 0 <= idle(Line,2) <= 1
 0 <= idle(Line,3) <= 1
 0 <= idle(Line,4) <= 1
 0 <= idle(Line,5) <= 1
 0 <= run_open(F16,Line,0) <= 1
 0 <= run_open(F16,Line,1) <= 1
 0 <= run_open(F16,Line,2) <= 1
 0 <= run_open(F16,Line,3) <= 1
 0 <= run_open(F16,Line,4) <= 1
 0 <= run_open(F16,Line,5) <= 1
 0 <= run_open(F16,Line,6) <= 1
 0 <= run_opening(F16,Line,0) <= 1
 0 <= run_opening(F16,Line,1) <= 1
 0 <= run_opening(F16,Line,2) <= 1
 0 <= run_opening(F16,Line,3) <= 1
 0 <= run_opening(F16,Line,4) <= 1
 0 <= run_opening(F16,Line,5) <= 1
 0 <= run_opening(F16,Line,6) <= 1
 0 <= run_open(F23,Line,0) <= 1
 0 <= run_open(F23,Line,1) <= 1
 0 <= run_open(F23,Line,2) <= 1
 0 <= run_open(F23,Line,3) <= 1
 0 <= run_open(F23,Line,4) <= 1
 0 <= run_open(F23,Line,5) <= 1
 0 <= run_open(F23,Line,6) <= 1
 0 <= run_opening(F23,Line,0) <= 1
 0 <= run_opening(F23,Line,1) <= 1
 0 <= run_opening(F23,Line,2) <= 1
 0 <= run_opening(F23,Line,3) <= 1
 0 <= run_opening(F23,Line,4) <= 1
 0 <= run_opening(F23,Line,5) <= 1
 0 <= run_opening(F23,Line,6) <= 1
 0 <= run_open(F8,Line,0) <= 1
 0 <= run_open(F8,Line,1) <= 1
 0 <= run_open(F8,Line,2) <= 1
 0 <= run_open(F8,Line,3) <= 1
 0 <= run_open(F8,Line,4) <= 1
 0 <= run_open(F8,Line,5) <= 1
 0 <= run_open(F8,Line,6) <= 1
 0 <= run_opening(F8,Line,0) <= 1
 0 <= run_opening(F8,Line,1) <= 1
 0 <= run_opening(F8,Line,2) <= 1
 0 <= run_opening(F8,Line,3) <= 1
 0 <= run_opening(F8,Line,4) <= 1
 0 <= run_opening(F8,Line,5) <= 1
 0 <= run_opening(F8,Line,6) <= 1
 0 <= run_open(F9,Line,0) <= 1
 0 <= run_open(F9,Line,1) <= 1
 0 <= run_open(F9,Line,2) <= 1
 0 <= run_open(F9,Line,3) <= 1
 0 <= run_open(F9,Line,4) <= 1
 0 <= run_open(F9,Line,5) <= 1
 0 <= run_open(F9,Line,6) <= 1
 0 <= run_opening(F9,Line,0) <= 1
 0 <= run_opening(F9,Line,1) <= 1
 0 <= run_opening(F9,Line,2) <= 1
 0 <= run_opening(F9,Line,3) <= 1
 0 <= run_opening(F9,Line,4) <= 1
 0 <= run_opening(F9,Line,5) <= 1
 0 <= run_opening(F9,Line,6) <= 1
 0 <= makespan(hours) <= 40
Binaries
 start(P17,Line,0)
 start(P17,Line,1)
 start(P17,Line,2)
 start(P17,Line,3)
 start(P17,Line,4)
 start(P17,Line,5)
 start(P17,Line,6)
 finish(P17,Line,1)
 finish(P17,Line,2)
 finish(P17,Line,3)
 finish(P17,Line,4)
 finish(P17,Line,5)
 finish(P17,Line,6)
 finish(P17,Line,7)
 start(P18,Line,0)
 start(P18,Line,1)
 start(P18,Line,2)
 start(P18,Line,3)
 start(P18,Line,4)
 start(P18,Line,5)
 start(P18,Line,6)
 finish(P18,Line,1)
 finish(P18,Line,2)
 finish(P18,Line,3)
 finish(P18,Line,4)
 finish(P18,Line,5)
 finish(P18,Line,6)
 finish(P18,Line,7)
 start(P19,Line,0)
 start(P19,Line,1)
 start(P19,Line,2)
 start(P19,Line,3)
 start(P19,Line,4)
 start(P19,Line,5)
 start(P19,Line,6)
 finish(P19,Line,1)
 finish(P19,Line,2)
 finish(P19,Line,3)
 finish(P19,Line,4)
 finish(P19,Line,5)
 finish(P19,Line,6)
 finish(P19,Line,7)
 start(P20,Line,0)
 start(P20,Line,1)
 start(P20,Line,2)
 start(P20,Line,3)
 start(P20,Line,4)
 start(P20,Line,5)
 start(P20,Line,6)
 finish(P20,Line,1)
 finish(P20,Line,2)
 finish(P20,Line,3)
 finish(P20,Line,4)
 finish(P20,Line,5)
 finish(P20,Line,6)
 finish(P20,Line,7)
 start(P31,Line,0)
 start(P31,Line,1)
 start(P31,Line,2)
 start(P31,Line,3)
 start(P31,Line,4)
 start(P31,Line,5)
 start(P31,Line,6)
 finish(P31,Line,1)
 finish(P31,Line,2)
 finish(P31,Line,3)
 finish(P31,Line,4)
 finish(P31,Line,5)
 finish(P31,Line,6)
 finish(P31,Line,7)
 start(P32,Line,0)
 start(P32,Line,1)
 start(P32,Line,2)
 start(P32,Line,3)
 start(P32,Line,4)
 start(P32,Line,5)
 start(P32,Line,6)
 finish(P32,Line,1)
 finish(P32,Line,2)
 finish(P32,Line,3)
 finish(P32,Line,4)
 finish(P32,Line,5)
 finish(P32,Line,6)
 finish(P32,Line,7)
 start(P33,Line,0)
 start(P33,Line,1)
 start(P33,Line,2)
 start(P33,Line,3)
 start(P33,Line,4)
 start(P33,Line,5)
 start(P33,Line,6)
 finish(P33,Line,1)
 finish(P33,Line,2)
 finish(P33,Line,3)
 finish(P33,Line,4)
 finish(P33,Line,5)
 finish(P33,Line,6)
 finish(P33,Line,7)
 start(P39,Line,0)
 start(P39,Line,1)
 start(P39,Line,2)
 start(P39,Line,3)
 start(P39,Line,4)
 start(P39,Line,5)
 start(P39,Line,6)
 finish(P39,Line,1)
 finish(P39,Line,2)
 finish(P39,Line,3)
 finish(P39,Line,4)
 finish(P39,Line,5)
 finish(P39,Line,6)
 finish(P39,Line,7)
 start(maintenance.WashDown,0)
 start(maintenance.WashDown,1)
 start(maintenance.WashDown,2)
 start(maintenance.WashDown,3)
 start(maintenance.WashDown,4)
 start(maintenance.WashDown,5)
 start(maintenance.WashDown,6)
 finish(maintenance.WashDown,1)
 finish(maintenance.WashDown,2)
 finish(maintenance.WashDown,3)
 finish(maintenance.WashDown,4)
 finish(maintenance.WashDown,5)
 finish(maintenance.WashDown,6)
 finish(maintenance.WashDown,7)
 start(F16,Line,0)
 start(F16,Line,1)
 start(F16,Line,2)
 start(F16,Line,3)
 start(F16,Line,4)
 start(F16,Line,5)
 start(F16,Line,6)
 finish(F16,Line,1)
 finish(F16,Line,2)
 finish(F16,Line,3)
 finish(F16,Line,4)
 finish(F16,Line,5)
 finish(F16,Line,6)
 finish(F16,Line,7)
 start(F9,Line,0)
 start(F9,Line,1)
 start(F9,Line,2)
 start(F9,Line,3)
 start(F9,Line,4)
 start(F9,Line,5)
 start(F9,Line,6)
 finish(F9,Line,1)
 finish(F9,Line,2)
 finish(F9,Line,3)
 finish(F9,Line,4)
 finish(F9,Line,5)
 finish(F9,Line,6)
 finish(F9,Line,7)
 busy(0)
 busy(1)
 busy(2)
 busy(3)
 busy(4)
 busy(5)
 busy(6)
End
