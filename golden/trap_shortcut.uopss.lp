\ Unit-Operation-Port-State Superstructure
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 91fd0b74b8161b21
\ plantc framework: uopss
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 + makespan(hours)
Subject To
 running_is(A,Line,0): + running(A,Line,0) - start(A,Line,0) = 0
 running_is(A,Line,1): + running(A,Line,1) - start(A,Line,1) = 0
 running_is(A,Line,2): + running(A,Line,2) - start(A,Line,2) = 0
 running_is(A,Line,3): + running(A,Line,3) - start(A,Line,3) = 0
 running_is(A,Line,4): + running(A,Line,4) - start(A,Line,4) = 0
 running_is(A,Line,5): + running(A,Line,5) - start(A,Line,5) = 0
 running_is(A,Line,6): + running(A,Line,6) - start(A,Line,6) = 0
 running_is(A,Line,7): + running(A,Line,7) - start(A,Line,7) = 0
 running_is(A,Line,8): + running(A,Line,8) - start(A,Line,8) = 0
 running_is(A,Line,9): + running(A,Line,9) - start(A,Line,9) = 0
 running_is(A,Line,10): + running(A,Line,10) - start(A,Line,10) = 0
 running_is(A,Line,11): + running(A,Line,11) - start(A,Line,11) = 0
 shut_down_is(A,Line,1): + shut_down(A,Line,1) - start(A,Line,0) = 0
 shut_down_is(A,Line,2): + shut_down(A,Line,2) - start(A,Line,1) = 0
 shut_down_is(A,Line,3): + shut_down(A,Line,3) - start(A,Line,2) = 0
 shut_down_is(A,Line,4): + shut_down(A,Line,4) - start(A,Line,3) = 0
 shut_down_is(A,Line,5): + shut_down(A,Line,5) - start(A,Line,4) = 0
 shut_down_is(A,Line,6): + shut_down(A,Line,6) - start(A,Line,5) = 0
 shut_down_is(A,Line,7): + shut_down(A,Line,7) - start(A,Line,6) = 0
 shut_down_is(A,Line,8): + shut_down(A,Line,8) - start(A,Line,7) = 0
 shut_down_is(A,Line,9): + shut_down(A,Line,9) - start(A,Line,8) = 0
 shut_down_is(A,Line,10): + shut_down(A,Line,10) - start(A,Line,9) = 0
 shut_down_is(A,Line,11): + shut_down(A,Line,11) - start(A,Line,10) = 0
 shut_down_is(A,Line,12): + shut_down(A,Line,12) - start(A,Line,11) = 0
 switching(A,Line,0): + running(A,Line,0) - start(A,Line,0) = 0
 staying(A,Line,0): + running(A,Line,0) - start(A,Line,0) = 0
 switching(A,Line,1): + running(A,Line,1) - running(A,Line,0) - start(A,Line,1) + shut_down(A,Line,1)
   = 0
 staying(A,Line,1): + running(A,Line,1) + running(A,Line,0) - start(A,Line,1) - shut_down(A,Line,1) = 0
 switching(A,Line,2): + running(A,Line,2) - running(A,Line,1) - start(A,Line,2) + shut_down(A,Line,2)
   = 0
 staying(A,Line,2): + running(A,Line,2) + running(A,Line,1) - start(A,Line,2) - shut_down(A,Line,2) = 0
 switching(A,Line,3): + running(A,Line,3) - running(A,Line,2) - start(A,Line,3) + shut_down(A,Line,3)
   = 0
 staying(A,Line,3): + running(A,Line,3) + running(A,Line,2) - start(A,Line,3) - shut_down(A,Line,3) = 0
 switching(A,Line,4): + running(A,Line,4) - running(A,Line,3) - start(A,Line,4) + shut_down(A,Line,4)
   = 0
 staying(A,Line,4): + running(A,Line,4) + running(A,Line,3) - start(A,Line,4) - shut_down(A,Line,4) = 0
 switching(A,Line,5): + running(A,Line,5) - running(A,Line,4) - start(A,Line,5) + shut_down(A,Line,5)
   = 0
 staying(A,Line,5): + running(A,Line,5) + running(A,Line,4) - start(A,Line,5) - shut_down(A,Line,5) = 0
 switching(A,Line,6): + running(A,Line,6) - running(A,Line,5) - start(A,Line,6) + shut_down(A,Line,6)
   = 0
 staying(A,Line,6): + running(A,Line,6) + running(A,Line,5) - start(A,Line,6) - shut_down(A,Line,6) = 0
 switching(A,Line,7): + running(A,Line,7) - running(A,Line,6) - start(A,Line,7) + shut_down(A,Line,7)
   = 0
 staying(A,Line,7): + running(A,Line,7) + running(A,Line,6) - start(A,Line,7) - shut_down(A,Line,7) = 0
 switching(A,Line,8): + running(A,Line,8) - running(A,Line,7) - start(A,Line,8) + shut_down(A,Line,8)
   = 0
 staying(A,Line,8): + running(A,Line,8) + running(A,Line,7) - start(A,Line,8) - shut_down(A,Line,8) = 0
 switching(A,Line,9): + running(A,Line,9) - running(A,Line,8) - start(A,Line,9) + shut_down(A,Line,9)
   = 0
 staying(A,Line,9): + running(A,Line,9) + running(A,Line,8) - start(A,Line,9) - shut_down(A,Line,9) = 0
 switching(A,Line,10): + running(A,Line,10) - running(A,Line,9) - start(A,Line,10) + shut_down(A,Line,10)
   = 0
 staying(A,Line,10): + running(A,Line,10) + running(A,Line,9) - start(A,Line,10) - shut_down(A,Line,10)
   = 0
 switching(A,Line,11): + running(A,Line,11) - running(A,Line,10) - start(A,Line,11) + shut_down(A,Line,11)
   = 0
 staying(A,Line,11): + running(A,Line,11) + running(A,Line,10) - start(A,Line,11) - shut_down(A,Line,11)
   = 0
 switching(A,Line,12): - running(A,Line,11) + shut_down(A,Line,12) = 0
 staying(A,Line,12): + running(A,Line,11) - shut_down(A,Line,12) = 0
 running_is(B,Line,0): + running(B,Line,0) - start(B,Line,0) = 0
 running_is(B,Line,1): + running(B,Line,1) - start(B,Line,0) - start(B,Line,1) = 0
 running_is(B,Line,2): + running(B,Line,2) - start(B,Line,1) - start(B,Line,2) = 0
 running_is(B,Line,3): + running(B,Line,3) - start(B,Line,2) - start(B,Line,3) = 0
 running_is(B,Line,4): + running(B,Line,4) - start(B,Line,3) - start(B,Line,4) = 0
 running_is(B,Line,5): + running(B,Line,5) - start(B,Line,4) - start(B,Line,5) = 0
 running_is(B,Line,6): + running(B,Line,6) - start(B,Line,5) - start(B,Line,6) = 0
 running_is(B,Line,7): + running(B,Line,7) - start(B,Line,6) - start(B,Line,7) = 0
 running_is(B,Line,8): + running(B,Line,8) - start(B,Line,7) - start(B,Line,8) = 0
 running_is(B,Line,9): + running(B,Line,9) - start(B,Line,8) - start(B,Line,9) = 0
 running_is(B,Line,10): + running(B,Line,10) - start(B,Line,9) - start(B,Line,10) = 0
 running_is(B,Line,11): + running(B,Line,11) - start(B,Line,10) = 0
 shut_down_is(B,Line,2): + shut_down(B,Line,2) - start(B,Line,0) = 0
 shut_down_is(B,Line,3): + shut_down(B,Line,3) - start(B,Line,1) = 0
 shut_down_is(B,Line,4): + shut_down(B,Line,4) - start(B,Line,2) = 0
 shut_down_is(B,Line,5): + shut_down(B,Line,5) - start(B,Line,3) = 0
 shut_down_is(B,Line,6): + shut_down(B,Line,6) - start(B,Line,4) = 0
 shut_down_is(B,Line,7): + shut_down(B,Line,7) - start(B,Line,5) = 0
 shut_down_is(B,Line,8): + shut_down(B,Line,8) - start(B,Line,6) = 0
 shut_down_is(B,Line,9): + shut_down(B,Line,9) - start(B,Line,7) = 0
 shut_down_is(B,Line,10): + shut_down(B,Line,10) - start(B,Line,8) = 0
 shut_down_is(B,Line,11): + shut_down(B,Line,11) - start(B,Line,9) = 0
 shut_down_is(B,Line,12): + shut_down(B,Line,12) - start(B,Line,10) = 0
 running_on_is(B,Line,1): + running_on(B,Line,1) - start(B,Line,0) = 0
 start_or_on(B,Line,1): + start(B,Line,1) + running_on(B,Line,1) <= 1
 stop_or_on(B,Line,1): + running_on(B,Line,1) <= 1
 running_on_is(B,Line,2): + running_on(B,Line,2) - start(B,Line,1) = 0
 start_or_on(B,Line,2): + start(B,Line,2) + running_on(B,Line,2) <= 1
 stop_or_on(B,Line,2): + shut_down(B,Line,2) + running_on(B,Line,2) <= 1
 running_on_is(B,Line,3): + running_on(B,Line,3) - start(B,Line,2) = 0
 start_or_on(B,Line,3): + start(B,Line,3) + running_on(B,Line,3) <= 1
 stop_or_on(B,Line,3): + shut_down(B,Line,3) + running_on(B,Line,3) <= 1
 running_on_is(B,Line,4): + running_on(B,Line,4) - start(B,Line,3) = 0
 start_or_on(B,Line,4): + start(B,Line,4) + running_on(B,Line,4) <= 1
 stop_or_on(B,Line,4): + shut_down(B,Line,4) + running_on(B,Line,4) <= 1
 running_on_is(B,Line,5): + running_on(B,Line,5) - start(B,Line,4) = 0
 start_or_on(B,Line,5): + start(B,Line,5) + running_on(B,Line,5) <= 1
 stop_or_on(B,Line,5): + shut_down(B,Line,5) + running_on(B,Line,5) <= 1
 running_on_is(B,Line,6): + running_on(B,Line,6) - start(B,Line,5) = 0
 start_or_on(B,Line,6): + start(B,Line,6) + running_on(B,Line,6) <= 1
 stop_or_on(B,Line,6): + shut_down(B,Line,6) + running_on(B,Line,6) <= 1
 running_on_is(B,Line,7): + running_on(B,Line,7) - start(B,Line,6) = 0
 start_or_on(B,Line,7): + start(B,Line,7) + running_on(B,Line,7) <= 1
 stop_or_on(B,Line,7): + shut_down(B,Line,7) + running_on(B,Line,7) <= 1
 running_on_is(B,Line,8): + running_on(B,Line,8) - start(B,Line,7) = 0
 start_or_on(B,Line,8): + start(B,Line,8) + running_on(B,Line,8) <= 1
 stop_or_on(B,Line,8): + shut_down(B,Line,8) + running_on(B,Line,8) <= 1
 running_on_is(B,Line,9): + running_on(B,Line,9) - start(B,Line,8) = 0
 start_or_on(B,Line,9): + start(B,Line,9) + running_on(B,Line,9) <= 1
 stop_or_on(B,Line,9): + shut_down(B,Line,9) + running_on(B,Line,9) <= 1
 running_on_is(B,Line,10): + running_on(B,Line,10) - start(B,Line,9) = 0
 start_or_on(B,Line,10): + start(B,Line,10) + running_on(B,Line,10) <= 1
 stop_or_on(B,Line,10): + shut_down(B,Line,10) + running_on(B,Line,10) <= 1
 running_on_is(B,Line,11): + running_on(B,Line,11) - start(B,Line,10) = 0
 start_or_on(B,Line,11): + running_on(B,Line,11) <= 1
 stop_or_on(B,Line,11): + shut_down(B,Line,11) + running_on(B,Line,11) <= 1
 switching(B,Line,0): + running(B,Line,0) - start(B,Line,0) = 0
 staying(B,Line,0): + running(B,Line,0) - start(B,Line,0) = 0
 switching(B,Line,1): + running(B,Line,1) - running(B,Line,0) - start(B,Line,1) = 0
 staying(B,Line,1): + running(B,Line,1) + running(B,Line,0) - start(B,Line,1) - 2 running_on(B,Line,1)
   = 0
 switching(B,Line,2): + running(B,Line,2) - running(B,Line,1) - start(B,Line,2) + shut_down(B,Line,2)
   = 0
 staying(B,Line,2): + running(B,Line,2) + running(B,Line,1) - start(B,Line,2) - shut_down(B,Line,2) - 2 running_on(B,Line,2)
   = 0
 switching(B,Line,3): + running(B,Line,3) - running(B,Line,2) - start(B,Line,3) + shut_down(B,Line,3)
   = 0
 staying(B,Line,3): + running(B,Line,3) + running(B,Line,2) - start(B,Line,3) - shut_down(B,Line,3) - 2 running_on(B,Line,3)
   = 0
 switching(B,Line,4): + running(B,Line,4) - running(B,Line,3) - start(B,Line,4) + shut_down(B,Line,4)
   = 0
 staying(B,Line,4): + running(B,Line,4) + running(B,Line,3) - start(B,Line,4) - shut_down(B,Line,4) - 2 running_on(B,Line,4)
   = 0
 switching(B,Line,5): + running(B,Line,5) - running(B,Line,4) - start(B,Line,5) + shut_down(B,Line,5)
   = 0
 staying(B,Line,5): + running(B,Line,5) + running(B,Line,4) - start(B,Line,5) - shut_down(B,Line,5) - 2 running_on(B,Line,5)
   = 0
 switching(B,Line,6): + running(B,Line,6) - running(B,Line,5) - start(B,Line,6) + shut_down(B,Line,6)
   = 0
 staying(B,Line,6): + running(B,Line,6) + running(B,Line,5) - start(B,Line,6) - shut_down(B,Line,6) - 2 running_on(B,Line,6)
   = 0
 switching(B,Line,7): + running(B,Line,7) - running(B,Line,6) - start(B,Line,7) + shut_down(B,Line,7)
   = 0
 staying(B,Line,7): + running(B,Line,7) + running(B,Line,6) - start(B,Line,7) - shut_down(B,Line,7) - 2 running_on(B,Line,7)
   = 0
 switching(B,Line,8): + running(B,Line,8) - running(B,Line,7) - start(B,Line,8) + shut_down(B,Line,8)
   = 0
 staying(B,Line,8): + running(B,Line,8) + running(B,Line,7) - start(B,Line,8) - shut_down(B,Line,8) - 2 running_on(B,Line,8)
   = 0
 switching(B,Line,9): + running(B,Line,9) - running(B,Line,8) - start(B,Line,9) + shut_down(B,Line,9)
   = 0
 staying(B,Line,9): + running(B,Line,9) + running(B,Line,8) - start(B,Line,9) - shut_down(B,Line,9) - 2 running_on(B,Line,9)
   = 0
 switching(B,Line,10): + running(B,Line,10) - running(B,Line,9) - start(B,Line,10) + shut_down(B,Line,10)
   = 0
 staying(B,Line,10): + running(B,Line,10) + running(B,Line,9) - start(B,Line,10) - shut_down(B,Line,10)
   - 2 running_on(B,Line,10) = 0
 switching(B,Line,11): + running(B,Line,11) - running(B,Line,10) + shut_down(B,Line,11) = 0
 staying(B,Line,11): + running(B,Line,11) + running(B,Line,10) - shut_down(B,Line,11) - 2 running_on(B,Line,11)
   = 0
 switching(B,Line,12): - running(B,Line,11) + shut_down(B,Line,12) = 0
 staying(B,Line,12): + running(B,Line,11) - shut_down(B,Line,12) = 0
 running_is(C,Line,0): + running(C,Line,0) - start(C,Line,0) = 0
 running_is(C,Line,1): + running(C,Line,1) - start(C,Line,1) = 0
 running_is(C,Line,2): + running(C,Line,2) - start(C,Line,2) = 0
 running_is(C,Line,3): + running(C,Line,3) - start(C,Line,3) = 0
 running_is(C,Line,4): + running(C,Line,4) - start(C,Line,4) = 0
 running_is(C,Line,5): + running(C,Line,5) - start(C,Line,5) = 0
 running_is(C,Line,6): + running(C,Line,6) - start(C,Line,6) = 0
 running_is(C,Line,7): + running(C,Line,7) - start(C,Line,7) = 0
 running_is(C,Line,8): + running(C,Line,8) - start(C,Line,8) = 0
 running_is(C,Line,9): + running(C,Line,9) - start(C,Line,9) = 0
 running_is(C,Line,10): + running(C,Line,10) - start(C,Line,10) = 0
 running_is(C,Line,11): + running(C,Line,11) - start(C,Line,11) = 0
 shut_down_is(C,Line,1): + shut_down(C,Line,1) - start(C,Line,0) = 0
 shut_down_is(C,Line,2): + shut_down(C,Line,2) - start(C,Line,1) = 0
 shut_down_is(C,Line,3): + shut_down(C,Line,3) - start(C,Line,2) = 0
 shut_down_is(C,Line,4): + shut_down(C,Line,4) - start(C,Line,3) = 0
 shut_down_is(C,Line,5): + shut_down(C,Line,5) - start(C,Line,4) = 0
 shut_down_is(C,Line,6): + shut_down(C,Line,6) - start(C,Line,5) = 0
 shut_down_is(C,Line,7): + shut_down(C,Line,7) - start(C,Line,6) = 0
 shut_down_is(C,Line,8): + shut_down(C,Line,8) - start(C,Line,7) = 0
 shut_down_is(C,Line,9): + shut_down(C,Line,9) - start(C,Line,8) = 0
 shut_down_is(C,Line,10): + shut_down(C,Line,10) - start(C,Line,9) = 0
 shut_down_is(C,Line,11): + shut_down(C,Line,11) - start(C,Line,10) = 0
 shut_down_is(C,Line,12): + shut_down(C,Line,12) - start(C,Line,11) = 0
 switching(C,Line,0): + running(C,Line,0) - start(C,Line,0) = 0
 staying(C,Line,0): + running(C,Line,0) - start(C,Line,0) = 0
 switching(C,Line,1): + running(C,Line,1) - running(C,Line,0) - start(C,Line,1) + shut_down(C,Line,1)
   = 0
 staying(C,Line,1): + running(C,Line,1) + running(C,Line,0) - start(C,Line,1) - shut_down(C,Line,1) = 0
 switching(C,Line,2): + running(C,Line,2) - running(C,Line,1) - start(C,Line,2) + shut_down(C,Line,2)
   = 0
 staying(C,Line,2): + running(C,Line,2) + running(C,Line,1) - start(C,Line,2) - shut_down(C,Line,2) = 0
 switching(C,Line,3): + running(C,Line,3) - running(C,Line,2) - start(C,Line,3) + shut_down(C,Line,3)
   = 0
 staying(C,Line,3): + running(C,Line,3) + running(C,Line,2) - start(C,Line,3) - shut_down(C,Line,3) = 0
 switching(C,Line,4): + running(C,Line,4) - running(C,Line,3) - start(C,Line,4) + shut_down(C,Line,4)
   = 0
 staying(C,Line,4): + running(C,Line,4) + running(C,Line,3) - start(C,Line,4) - shut_down(C,Line,4) = 0
 switching(C,Line,5): + running(C,Line,5) - running(C,Line,4) - start(C,Line,5) + shut_down(C,Line,5)
   = 0
 staying(C,Line,5): + running(C,Line,5) + running(C,Line,4) - start(C,Line,5) - shut_down(C,Line,5) = 0
 switching(C,Line,6): + running(C,Line,6) - running(C,Line,5) - start(C,Line,6) + shut_down(C,Line,6)
   = 0
 staying(C,Line,6): + running(C,Line,6) + running(C,Line,5) - start(C,Line,6) - shut_down(C,Line,6) = 0
 switching(C,Line,7): + running(C,Line,7) - running(C,Line,6) - start(C,Line,7) + shut_down(C,Line,7)
   = 0
 staying(C,Line,7): + running(C,Line,7) + running(C,Line,6) - start(C,Line,7) - shut_down(C,Line,7) = 0
 switching(C,Line,8): + running(C,Line,8) - running(C,Line,7) - start(C,Line,8) + shut_down(C,Line,8)
   = 0
 staying(C,Line,8): + running(C,Line,8) + running(C,Line,7) - start(C,Line,8) - shut_down(C,Line,8) = 0
 switching(C,Line,9): + running(C,Line,9) - running(C,Line,8) - start(C,Line,9) + shut_down(C,Line,9)
   = 0
 staying(C,Line,9): + running(C,Line,9) + running(C,Line,8) - start(C,Line,9) - shut_down(C,Line,9) = 0
 switching(C,Line,10): + running(C,Line,10) - running(C,Line,9) - start(C,Line,10) + shut_down(C,Line,10)
   = 0
 staying(C,Line,10): + running(C,Line,10) + running(C,Line,9) - start(C,Line,10) - shut_down(C,Line,10)
   = 0
 switching(C,Line,11): + running(C,Line,11) - running(C,Line,10) - start(C,Line,11) + shut_down(C,Line,11)
   = 0
 staying(C,Line,11): + running(C,Line,11) + running(C,Line,10) - start(C,Line,11) - shut_down(C,Line,11)
   = 0
 switching(C,Line,12): - running(C,Line,11) + shut_down(C,Line,12) = 0
 staying(C,Line,12): + running(C,Line,11) - shut_down(C,Line,12) = 0
 running_is(A,C,Line,0): + running(A,C,Line,0) - changeover(A,C,Line,0) = 0
 running_is(A,C,Line,1): + running(A,C,Line,1) - changeover(A,C,Line,0) - changeover(A,C,Line,1) = 0
 running_is(A,C,Line,2): + running(A,C,Line,2) - changeover(A,C,Line,0) - changeover(A,C,Line,1) - changeover(A,C,Line,2)
   = 0
 running_is(A,C,Line,3): + running(A,C,Line,3) - changeover(A,C,Line,0) - changeover(A,C,Line,1) - changeover(A,C,Line,2)
   - changeover(A,C,Line,3) = 0
 running_is(A,C,Line,4): + running(A,C,Line,4) - changeover(A,C,Line,0) - changeover(A,C,Line,1) - changeover(A,C,Line,2)
   - changeover(A,C,Line,3) - changeover(A,C,Line,4) = 0
 running_is(A,C,Line,5): + running(A,C,Line,5) - changeover(A,C,Line,1) - changeover(A,C,Line,2) - changeover(A,C,Line,3)
   - changeover(A,C,Line,4) - changeover(A,C,Line,5) = 0
 running_is(A,C,Line,6): + running(A,C,Line,6) - changeover(A,C,Line,2) - changeover(A,C,Line,3) - changeover(A,C,Line,4)
   - changeover(A,C,Line,5) - changeover(A,C,Line,6) = 0
 running_is(A,C,Line,7): + running(A,C,Line,7) - changeover(A,C,Line,3) - changeover(A,C,Line,4) - changeover(A,C,Line,5)
   - changeover(A,C,Line,6) - changeover(A,C,Line,7) = 0
 running_is(A,C,Line,8): + running(A,C,Line,8) - changeover(A,C,Line,4) - changeover(A,C,Line,5) - changeover(A,C,Line,6)
   - changeover(A,C,Line,7) = 0
 running_is(A,C,Line,9): + running(A,C,Line,9) - changeover(A,C,Line,5) - changeover(A,C,Line,6) - changeover(A,C,Line,7)
   = 0
 running_is(A,C,Line,10): + running(A,C,Line,10) - changeover(A,C,Line,6) - changeover(A,C,Line,7) = 0
 running_is(A,C,Line,11): + running(A,C,Line,11) - changeover(A,C,Line,7) = 0
 shut_down_is(A,C,Line,5): + shut_down(A,C,Line,5) - changeover(A,C,Line,0) = 0
 shut_down_is(A,C,Line,6): + shut_down(A,C,Line,6) - changeover(A,C,Line,1) = 0
 shut_down_is(A,C,Line,7): + shut_down(A,C,Line,7) - changeover(A,C,Line,2) = 0
 shut_down_is(A,C,Line,8): + shut_down(A,C,Line,8) - changeover(A,C,Line,3) = 0
 shut_down_is(A,C,Line,9): + shut_down(A,C,Line,9) - changeover(A,C,Line,4) = 0
 shut_down_is(A,C,Line,10): + shut_down(A,C,Line,10) - changeover(A,C,Line,5) = 0
 shut_down_is(A,C,Line,11): + shut_down(A,C,Line,11) - changeover(A,C,Line,6) = 0
 shut_down_is(A,C,Line,12): + shut_down(A,C,Line,12) - changeover(A,C,Line,7) = 0
 running_on_is(A,C,Line,1): + running_on(A,C,Line,1) - changeover(A,C,Line,0) = 0
 start_or_on(A,C,Line,1): + changeover(A,C,Line,1) + running_on(A,C,Line,1) <= 1
 stop_or_on(A,C,Line,1): + running_on(A,C,Line,1) <= 1
 running_on_is(A,C,Line,2): + running_on(A,C,Line,2) - changeover(A,C,Line,0) - changeover(A,C,Line,1)
   = 0
 start_or_on(A,C,Line,2): + changeover(A,C,Line,2) + running_on(A,C,Line,2) <= 1
 stop_or_on(A,C,Line,2): + running_on(A,C,Line,2) <= 1
 running_on_is(A,C,Line,3): + running_on(A,C,Line,3) - changeover(A,C,Line,0) - changeover(A,C,Line,1)
   - changeover(A,C,Line,2) = 0
 start_or_on(A,C,Line,3): + changeover(A,C,Line,3) + running_on(A,C,Line,3) <= 1
 stop_or_on(A,C,Line,3): + running_on(A,C,Line,3) <= 1
 running_on_is(A,C,Line,4): + running_on(A,C,Line,4) - changeover(A,C,Line,0) - changeover(A,C,Line,1)
   - changeover(A,C,Line,2) - changeover(A,C,Line,3) = 0
 start_or_on(A,C,Line,4): + changeover(A,C,Line,4) + running_on(A,C,Line,4) <= 1
 stop_or_on(A,C,Line,4): + running_on(A,C,Line,4) <= 1
 running_on_is(A,C,Line,5): + running_on(A,C,Line,5) - changeover(A,C,Line,1) - changeover(A,C,Line,2)
   - changeover(A,C,Line,3) - changeover(A,C,Line,4) = 0
 start_or_on(A,C,Line,5): + changeover(A,C,Line,5) + running_on(A,C,Line,5) <= 1
 stop_or_on(A,C,Line,5): + shut_down(A,C,Line,5) + running_on(A,C,Line,5) <= 1
 running_on_is(A,C,Line,6): + running_on(A,C,Line,6) - changeover(A,C,Line,2) - changeover(A,C,Line,3)
   - changeover(A,C,Line,4) - changeover(A,C,Line,5) = 0
 start_or_on(A,C,Line,6): + changeover(A,C,Line,6) + running_on(A,C,Line,6) <= 1
 stop_or_on(A,C,Line,6): + shut_down(A,C,Line,6) + running_on(A,C,Line,6) <= 1
 running_on_is(A,C,Line,7): + running_on(A,C,Line,7) - changeover(A,C,Line,3) - changeover(A,C,Line,4)
   - changeover(A,C,Line,5) - changeover(A,C,Line,6) = 0
 start_or_on(A,C,Line,7): + changeover(A,C,Line,7) + running_on(A,C,Line,7) <= 1
 stop_or_on(A,C,Line,7): + shut_down(A,C,Line,7) + running_on(A,C,Line,7) <= 1
 running_on_is(A,C,Line,8): + running_on(A,C,Line,8) - changeover(A,C,Line,4) - changeover(A,C,Line,5)
   - changeover(A,C,Line,6) - changeover(A,C,Line,7) = 0
 start_or_on(A,C,Line,8): + running_on(A,C,Line,8) <= 1
 stop_or_on(A,C,Line,8): + shut_down(A,C,Line,8) + running_on(A,C,Line,8) <= 1
 running_on_is(A,C,Line,9): + running_on(A,C,Line,9) - changeover(A,C,Line,5) - changeover(A,C,Line,6)
   - changeover(A,C,Line,7) = 0
 start_or_on(A,C,Line,9): + running_on(A,C,Line,9) <= 1
 stop_or_on(A,C,Line,9): + shut_down(A,C,Line,9) + running_on(A,C,Line,9) <= 1
 running_on_is(A,C,Line,10): + running_on(A,C,Line,10) - changeover(A,C,Line,6) - changeover(A,C,Line,7)
   = 0
 start_or_on(A,C,Line,10): + running_on(A,C,Line,10) <= 1
 stop_or_on(A,C,Line,10): + shut_down(A,C,Line,10) + running_on(A,C,Line,10) <= 1
 running_on_is(A,C,Line,11): + running_on(A,C,Line,11) - changeover(A,C,Line,7) = 0
 start_or_on(A,C,Line,11): + running_on(A,C,Line,11) <= 1
 stop_or_on(A,C,Line,11): + shut_down(A,C,Line,11) + running_on(A,C,Line,11) <= 1
 switching(A,C,Line,0): + running(A,C,Line,0) - changeover(A,C,Line,0) = 0
 staying(A,C,Line,0): + running(A,C,Line,0) - changeover(A,C,Line,0) = 0
 switching(A,C,Line,1): + running(A,C,Line,1) - running(A,C,Line,0) - changeover(A,C,Line,1) = 0
 staying(A,C,Line,1): + running(A,C,Line,1) + running(A,C,Line,0) - changeover(A,C,Line,1) - 2 running_on(A,C,Line,1)
   = 0
 switching(A,C,Line,2): + running(A,C,Line,2) - running(A,C,Line,1) - changeover(A,C,Line,2) = 0
 staying(A,C,Line,2): + running(A,C,Line,2) + running(A,C,Line,1) - changeover(A,C,Line,2) - 2 running_on(A,C,Line,2)
   = 0
 switching(A,C,Line,3): + running(A,C,Line,3) - running(A,C,Line,2) - changeover(A,C,Line,3) = 0
 staying(A,C,Line,3): + running(A,C,Line,3) + running(A,C,Line,2) - changeover(A,C,Line,3) - 2 running_on(A,C,Line,3)
   = 0
 switching(A,C,Line,4): + running(A,C,Line,4) - running(A,C,Line,3) - changeover(A,C,Line,4) = 0
 staying(A,C,Line,4): + running(A,C,Line,4) + running(A,C,Line,3) - changeover(A,C,Line,4) - 2 running_on(A,C,Line,4)
   = 0
 switching(A,C,Line,5): + running(A,C,Line,5) - running(A,C,Line,4) - changeover(A,C,Line,5) + shut_down(A,C,Line,5)
   = 0
 staying(A,C,Line,5): + running(A,C,Line,5) + running(A,C,Line,4) - changeover(A,C,Line,5) - shut_down(A,C,Line,5)
   - 2 running_on(A,C,Line,5) = 0
 switching(A,C,Line,6): + running(A,C,Line,6) - running(A,C,Line,5) - changeover(A,C,Line,6) + shut_down(A,C,Line,6)
   = 0
 staying(A,C,Line,6): + running(A,C,Line,6) + running(A,C,Line,5) - changeover(A,C,Line,6) - shut_down(A,C,Line,6)
   - 2 running_on(A,C,Line,6) = 0
 switching(A,C,Line,7): + running(A,C,Line,7) - running(A,C,Line,6) - changeover(A,C,Line,7) + shut_down(A,C,Line,7)
   = 0
 staying(A,C,Line,7): + running(A,C,Line,7) + running(A,C,Line,6) - changeover(A,C,Line,7) - shut_down(A,C,Line,7)
   - 2 running_on(A,C,Line,7) = 0
 switching(A,C,Line,8): + running(A,C,Line,8) - running(A,C,Line,7) + shut_down(A,C,Line,8) = 0
 staying(A,C,Line,8): + running(A,C,Line,8) + running(A,C,Line,7) - shut_down(A,C,Line,8) - 2 running_on(A,C,Line,8)
   = 0
 switching(A,C,Line,9): + running(A,C,Line,9) - running(A,C,Line,8) + shut_down(A,C,Line,9) = 0
 staying(A,C,Line,9): + running(A,C,Line,9) + running(A,C,Line,8) - shut_down(A,C,Line,9) - 2 running_on(A,C,Line,9)
   = 0
 switching(A,C,Line,10): + running(A,C,Line,10) - running(A,C,Line,9) + shut_down(A,C,Line,10) = 0
 staying(A,C,Line,10): + running(A,C,Line,10) + running(A,C,Line,9) - shut_down(A,C,Line,10) - 2 running_on(A,C,Line,10)
   = 0
 switching(A,C,Line,11): + running(A,C,Line,11) - running(A,C,Line,10) + shut_down(A,C,Line,11) = 0
 staying(A,C,Line,11): + running(A,C,Line,11) + running(A,C,Line,10) - shut_down(A,C,Line,11) - 2 running_on(A,C,Line,11)
   = 0
 switching(A,C,Line,12): - running(A,C,Line,11) + shut_down(A,C,Line,12) = 0
 staying(A,C,Line,12): + running(A,C,Line,11) - shut_down(A,C,Line,12) = 0
 single_use(Line,0): + running(A,Line,0) + running(B,Line,0) + running(C,Line,0) + running(A,C,Line,0)
   <= 1
 single_use(Line,1): + running(A,Line,1) + running(B,Line,1) + running(C,Line,1) + running(A,C,Line,1)
   <= 1
 single_use(Line,2): + running(A,Line,2) + running(B,Line,2) + running(C,Line,2) + running(A,C,Line,2)
   <= 1
 single_use(Line,3): + running(A,Line,3) + running(B,Line,3) + running(C,Line,3) + running(A,C,Line,3)
   <= 1
 single_use(Line,4): + running(A,Line,4) + running(B,Line,4) + running(C,Line,4) + running(A,C,Line,4)
   <= 1
 single_use(Line,5): + running(A,Line,5) + running(B,Line,5) + running(C,Line,5) + running(A,C,Line,5)
   <= 1
 single_use(Line,6): + running(A,Line,6) + running(B,Line,6) + running(C,Line,6) + running(A,C,Line,6)
   <= 1
 single_use(Line,7): + running(A,Line,7) + running(B,Line,7) + running(C,Line,7) + running(A,C,Line,7)
   <= 1
 single_use(Line,8): + running(A,Line,8) + running(B,Line,8) + running(C,Line,8) + running(A,C,Line,8)
   <= 1
 single_use(Line,9): + running(A,Line,9) + running(B,Line,9) + running(C,Line,9) + running(A,C,Line,9)
   <= 1
 single_use(Line,10): + running(A,Line,10) + running(B,Line,10) + running(C,Line,10) + running(A,C,Line,10)
   <= 1
 single_use(Line,11): + running(A,Line,11) + running(B,Line,11) + running(C,Line,11) + running(A,C,Line,11)
   <= 1
 yield(a,out.A.Line,1): + port(a,out.A.Line,1) - start(A,Line,0) = 0
 yield(a,out.A.Line,2): + port(a,out.A.Line,2) - start(A,Line,1) = 0
 yield(a,out.A.Line,3): + port(a,out.A.Line,3) - start(A,Line,2) = 0
 yield(a,out.A.Line,4): + port(a,out.A.Line,4) - start(A,Line,3) = 0
 yield(a,out.A.Line,5): + port(a,out.A.Line,5) - start(A,Line,4) = 0
 yield(a,out.A.Line,6): + port(a,out.A.Line,6) - start(A,Line,5) = 0
 yield(a,out.A.Line,7): + port(a,out.A.Line,7) - start(A,Line,6) = 0
 yield(a,out.A.Line,8): + port(a,out.A.Line,8) - start(A,Line,7) = 0
 yield(a,out.A.Line,9): + port(a,out.A.Line,9) - start(A,Line,8) = 0
 yield(a,out.A.Line,10): + port(a,out.A.Line,10) - start(A,Line,9) = 0
 yield(a,out.A.Line,11): + port(a,out.A.Line,11) - start(A,Line,10) = 0
 yield(a,out.A.Line,12): + port(a,out.A.Line,12) - start(A,Line,11) = 0
 port_balance(a,out.A.Line,1): + flow(a,out.A.Line,tank,1) - port(a,out.A.Line,1) = 0
 port_balance(a,out.A.Line,2): + flow(a,out.A.Line,tank,2) - port(a,out.A.Line,2) = 0
 port_balance(a,out.A.Line,3): + flow(a,out.A.Line,tank,3) - port(a,out.A.Line,3) = 0
 port_balance(a,out.A.Line,4): + flow(a,out.A.Line,tank,4) - port(a,out.A.Line,4) = 0
 port_balance(a,out.A.Line,5): + flow(a,out.A.Line,tank,5) - port(a,out.A.Line,5) = 0
 port_balance(a,out.A.Line,6): + flow(a,out.A.Line,tank,6) - port(a,out.A.Line,6) = 0
 port_balance(a,out.A.Line,7): + flow(a,out.A.Line,tank,7) - port(a,out.A.Line,7) = 0
 port_balance(a,out.A.Line,8): + flow(a,out.A.Line,tank,8) - port(a,out.A.Line,8) = 0
 port_balance(a,out.A.Line,9): + flow(a,out.A.Line,tank,9) - port(a,out.A.Line,9) = 0
 port_balance(a,out.A.Line,10): + flow(a,out.A.Line,tank,10) - port(a,out.A.Line,10) = 0
 port_balance(a,out.A.Line,11): + flow(a,out.A.Line,tank,11) - port(a,out.A.Line,11) = 0
 port_balance(a,out.A.Line,12): + flow(a,out.A.Line,tank,12) - port(a,out.A.Line,12) = 0
 tank_balance(a,tank,0): + holdup(a,tank,0) = 0
 tank_balance(a,tank,1): + holdup(a,tank,1) - holdup(a,tank,0) - flow(a,out.A.Line,tank,1) = 0
 tank_balance(a,tank,2): + holdup(a,tank,2) - holdup(a,tank,1) - flow(a,out.A.Line,tank,2) = 0
 tank_balance(a,tank,3): + holdup(a,tank,3) - holdup(a,tank,2) - flow(a,out.A.Line,tank,3) = 0
 tank_balance(a,tank,4): + holdup(a,tank,4) - holdup(a,tank,3) - flow(a,out.A.Line,tank,4) = 0
 tank_balance(a,tank,5): + holdup(a,tank,5) - holdup(a,tank,4) - flow(a,out.A.Line,tank,5) = 0
 tank_balance(a,tank,6): + holdup(a,tank,6) - holdup(a,tank,5) - flow(a,out.A.Line,tank,6) = 0
 tank_balance(a,tank,7): + holdup(a,tank,7) - holdup(a,tank,6) - flow(a,out.A.Line,tank,7) = 0
 tank_balance(a,tank,8): + holdup(a,tank,8) - holdup(a,tank,7) - flow(a,out.A.Line,tank,8) = 0
 tank_balance(a,tank,9): + holdup(a,tank,9) - holdup(a,tank,8) - flow(a,out.A.Line,tank,9) = 0
 tank_balance(a,tank,10): + holdup(a,tank,10) - holdup(a,tank,9) - flow(a,out.A.Line,tank,10) = 0
 tank_balance(a,tank,11): + holdup(a,tank,11) - holdup(a,tank,10) - flow(a,out.A.Line,tank,11) = 0
 tank_balance(a,tank,12): + holdup(a,tank,12) - holdup(a,tank,11) - flow(a,out.A.Line,tank,12) = -1
 yield(b,out.B.Line,2): + port(b,out.B.Line,2) - start(B,Line,0) = 0
 yield(b,out.B.Line,3): + port(b,out.B.Line,3) - start(B,Line,1) = 0
 yield(b,out.B.Line,4): + port(b,out.B.Line,4) - start(B,Line,2) = 0
 yield(b,out.B.Line,5): + port(b,out.B.Line,5) - start(B,Line,3) = 0
 yield(b,out.B.Line,6): + port(b,out.B.Line,6) - start(B,Line,4) = 0
 yield(b,out.B.Line,7): + port(b,out.B.Line,7) - start(B,Line,5) = 0
 yield(b,out.B.Line,8): + port(b,out.B.Line,8) - start(B,Line,6) = 0
 yield(b,out.B.Line,9): + port(b,out.B.Line,9) - start(B,Line,7) = 0
 yield(b,out.B.Line,10): + port(b,out.B.Line,10) - start(B,Line,8) = 0
 yield(b,out.B.Line,11): + port(b,out.B.Line,11) - start(B,Line,9) = 0
 yield(b,out.B.Line,12): + port(b,out.B.Line,12) - start(B,Line,10) = 0
 port_balance(b,out.B.Line,2): + flow(b,out.B.Line,tank,2) - port(b,out.B.Line,2) = 0
 port_balance(b,out.B.Line,3): + flow(b,out.B.Line,tank,3) - port(b,out.B.Line,3) = 0
 port_balance(b,out.B.Line,4): + flow(b,out.B.Line,tank,4) - port(b,out.B.Line,4) = 0
 port_balance(b,out.B.Line,5): + flow(b,out.B.Line,tank,5) - port(b,out.B.Line,5) = 0
 port_balance(b,out.B.Line,6): + flow(b,out.B.Line,tank,6) - port(b,out.B.Line,6) = 0
 port_balance(b,out.B.Line,7): + flow(b,out.B.Line,tank,7) - port(b,out.B.Line,7) = 0
 port_balance(b,out.B.Line,8): + flow(b,out.B.Line,tank,8) - port(b,out.B.Line,8) = 0
 port_balance(b,out.B.Line,9): + flow(b,out.B.Line,tank,9) - port(b,out.B.Line,9) = 0
 port_balance(b,out.B.Line,10): + flow(b,out.B.Line,tank,10) - port(b,out.B.Line,10) = 0
 port_balance(b,out.B.Line,11): + flow(b,out.B.Line,tank,11) - port(b,out.B.Line,11) = 0
 port_balance(b,out.B.Line,12): + flow(b,out.B.Line,tank,12) - port(b,out.B.Line,12) = 0
 tank_balance(b,tank,0): + holdup(b,tank,0) = 0
 tank_balance(b,tank,1): + holdup(b,tank,1) - holdup(b,tank,0) = 0
 tank_balance(b,tank,2): + holdup(b,tank,2) - holdup(b,tank,1) - flow(b,out.B.Line,tank,2) = 0
 tank_balance(b,tank,3): + holdup(b,tank,3) - holdup(b,tank,2) - flow(b,out.B.Line,tank,3) = 0
 tank_balance(b,tank,4): + holdup(b,tank,4) - holdup(b,tank,3) - flow(b,out.B.Line,tank,4) = 0
 tank_balance(b,tank,5): + holdup(b,tank,5) - holdup(b,tank,4) - flow(b,out.B.Line,tank,5) = 0
 tank_balance(b,tank,6): + holdup(b,tank,6) - holdup(b,tank,5) - flow(b,out.B.Line,tank,6) = 0
 tank_balance(b,tank,7): + holdup(b,tank,7) - holdup(b,tank,6) - flow(b,out.B.Line,tank,7) = 0
 tank_balance(b,tank,8): + holdup(b,tank,8) - holdup(b,tank,7) - flow(b,out.B.Line,tank,8) = 0
 tank_balance(b,tank,9): + holdup(b,tank,9) - holdup(b,tank,8) - flow(b,out.B.Line,tank,9) = 0
 tank_balance(b,tank,10): + holdup(b,tank,10) - holdup(b,tank,9) - flow(b,out.B.Line,tank,10) = 0
 tank_balance(b,tank,11): + holdup(b,tank,11) - holdup(b,tank,10) - flow(b,out.B.Line,tank,11) = 0
 tank_balance(b,tank,12): + holdup(b,tank,12) - holdup(b,tank,11) - flow(b,out.B.Line,tank,12) = 0
 yield(c,out.C.Line,1): + port(c,out.C.Line,1) - start(C,Line,0) = 0
 yield(c,out.C.Line,2): + port(c,out.C.Line,2) - start(C,Line,1) = 0
 yield(c,out.C.Line,3): + port(c,out.C.Line,3) - start(C,Line,2) = 0
 yield(c,out.C.Line,4): + port(c,out.C.Line,4) - start(C,Line,3) = 0
 yield(c,out.C.Line,5): + port(c,out.C.Line,5) - start(C,Line,4) = 0
 yield(c,out.C.Line,6): + port(c,out.C.Line,6) - start(C,Line,5) = 0
 yield(c,out.C.Line,7): + port(c,out.C.Line,7) - start(C,Line,6) = 0
 yield(c,out.C.Line,8): + port(c,out.C.Line,8) - start(C,Line,7) = 0
 yield(c,out.C.Line,9): + port(c,out.C.Line,9) - start(C,Line,8) = 0
 yield(c,out.C.Line,10): + port(c,out.C.Line,10) - start(C,Line,9) = 0
 yield(c,out.C.Line,11): + port(c,out.C.Line,11) - start(C,Line,10) = 0
 yield(c,out.C.Line,12): + port(c,out.C.Line,12) - start(C,Line,11) = 0
 port_balance(c,out.C.Line,1): + flow(c,out.C.Line,tank,1) - port(c,out.C.Line,1) = 0
 port_balance(c,out.C.Line,2): + flow(c,out.C.Line,tank,2) - port(c,out.C.Line,2) = 0
 port_balance(c,out.C.Line,3): + flow(c,out.C.Line,tank,3) - port(c,out.C.Line,3) = 0
 port_balance(c,out.C.Line,4): + flow(c,out.C.Line,tank,4) - port(c,out.C.Line,4) = 0
 port_balance(c,out.C.Line,5): + flow(c,out.C.Line,tank,5) - port(c,out.C.Line,5) = 0
 port_balance(c,out.C.Line,6): + flow(c,out.C.Line,tank,6) - port(c,out.C.Line,6) = 0
 port_balance(c,out.C.Line,7): + flow(c,out.C.Line,tank,7) - port(c,out.C.Line,7) = 0
 port_balance(c,out.C.Line,8): + flow(c,out.C.Line,tank,8) - port(c,out.C.Line,8) = 0
 port_balance(c,out.C.Line,9): + flow(c,out.C.Line,tank,9) - port(c,out.C.Line,9) = 0
 port_balance(c,out.C.Line,10): + flow(c,out.C.Line,tank,10) - port(c,out.C.Line,10) = 0
 port_balance(c,out.C.Line,11): + flow(c,out.C.Line,tank,11) - port(c,out.C.Line,11) = 0
 port_balance(c,out.C.Line,12): + flow(c,out.C.Line,tank,12) - port(c,out.C.Line,12) = 0
 tank_balance(c,tank,0): + holdup(c,tank,0) = 0
 tank_balance(c,tank,1): + holdup(c,tank,1) - holdup(c,tank,0) - flow(c,out.C.Line,tank,1) = 0
 tank_balance(c,tank,2): + holdup(c,tank,2) - holdup(c,tank,1) - flow(c,out.C.Line,tank,2) = 0
 tank_balance(c,tank,3): + holdup(c,tank,3) - holdup(c,tank,2) - flow(c,out.C.Line,tank,3) = 0
 tank_balance(c,tank,4): + holdup(c,tank,4) - holdup(c,tank,3) - flow(c,out.C.Line,tank,4) = 0
 tank_balance(c,tank,5): + holdup(c,tank,5) - holdup(c,tank,4) - flow(c,out.C.Line,tank,5) = 0
 tank_balance(c,tank,6): + holdup(c,tank,6) - holdup(c,tank,5) - flow(c,out.C.Line,tank,6) = 0
 tank_balance(c,tank,7): + holdup(c,tank,7) - holdup(c,tank,6) - flow(c,out.C.Line,tank,7) = 0
 tank_balance(c,tank,8): + holdup(c,tank,8) - holdup(c,tank,7) - flow(c,out.C.Line,tank,8) = 0
 tank_balance(c,tank,9): + holdup(c,tank,9) - holdup(c,tank,8) - flow(c,out.C.Line,tank,9) = 0
 tank_balance(c,tank,10): + holdup(c,tank,10) - holdup(c,tank,9) - flow(c,out.C.Line,tank,10) = 0
 tank_balance(c,tank,11): + holdup(c,tank,11) - holdup(c,tank,10) - flow(c,out.C.Line,tank,11) = 0
 tank_balance(c,tank,12): + holdup(c,tank,12) - holdup(c,tank,11) - flow(c,out.C.Line,tank,12) = -1
 state_flow(state.Line.fresh,0): + state(state.Line.fresh,0) + switch(fresh,ready.A,Line,0) + switch(fresh,ready.B,Line,0)
   + switch(fresh,ready.C,Line,0) = 1
 state_flow(state.Line.fresh,1): + state(state.Line.fresh,1) - state(state.Line.fresh,0) + switch(fresh,ready.A,Line,1)
   + switch(fresh,ready.B,Line,1) + switch(fresh,ready.C,Line,1) = 0
 state_flow(state.Line.fresh,2): + state(state.Line.fresh,2) - state(state.Line.fresh,1) + switch(fresh,ready.A,Line,2)
   + switch(fresh,ready.B,Line,2) + switch(fresh,ready.C,Line,2) = 0
 state_flow(state.Line.fresh,3): + state(state.Line.fresh,3) - state(state.Line.fresh,2) + switch(fresh,ready.A,Line,3)
   + switch(fresh,ready.B,Line,3) + switch(fresh,ready.C,Line,3) = 0
 state_flow(state.Line.fresh,4): + state(state.Line.fresh,4) - state(state.Line.fresh,3) + switch(fresh,ready.A,Line,4)
   + switch(fresh,ready.B,Line,4) + switch(fresh,ready.C,Line,4) = 0
 state_flow(state.Line.fresh,5): + state(state.Line.fresh,5) - state(state.Line.fresh,4) + switch(fresh,ready.A,Line,5)
   + switch(fresh,ready.B,Line,5) + switch(fresh,ready.C,Line,5) = 0
 state_flow(state.Line.fresh,6): + state(state.Line.fresh,6) - state(state.Line.fresh,5) + switch(fresh,ready.A,Line,6)
   + switch(fresh,ready.B,Line,6) + switch(fresh,ready.C,Line,6) = 0
 state_flow(state.Line.fresh,7): + state(state.Line.fresh,7) - state(state.Line.fresh,6) + switch(fresh,ready.A,Line,7)
   + switch(fresh,ready.B,Line,7) + switch(fresh,ready.C,Line,7) = 0
 state_flow(state.Line.fresh,8): + state(state.Line.fresh,8) - state(state.Line.fresh,7) + switch(fresh,ready.A,Line,8)
   + switch(fresh,ready.B,Line,8) + switch(fresh,ready.C,Line,8) = 0
 state_flow(state.Line.fresh,9): + state(state.Line.fresh,9) - state(state.Line.fresh,8) + switch(fresh,ready.A,Line,9)
   + switch(fresh,ready.B,Line,9) + switch(fresh,ready.C,Line,9) = 0
 state_flow(state.Line.fresh,10): + state(state.Line.fresh,10) - state(state.Line.fresh,9) + switch(fresh,ready.A,Line,10)
   + switch(fresh,ready.B,Line,10) + switch(fresh,ready.C,Line,10) = 0
 state_flow(state.Line.fresh,11): + state(state.Line.fresh,11) - state(state.Line.fresh,10) + switch(fresh,ready.A,Line,11)
   + switch(fresh,ready.B,Line,11) + switch(fresh,ready.C,Line,11) = 0
 state_flow(state.Line.fresh,12): + state(state.Line.fresh,12) - state(state.Line.fresh,11) = 0
 state_flow(state.Line.ran.A,0): + state(state.Line.ran.A,0) + switch(ran.A,ready.A,Line,0) + switch(ran.A,ready.B,Line,0)
   + changeover(A,C,Line,0) = 0
 state_flow(state.Line.ran.A,1): + state(state.Line.ran.A,1) - state(state.Line.ran.A,0) - start(A,Line,0)
   + switch(ran.A,ready.A,Line,1) + switch(ran.A,ready.B,Line,1) + changeover(A,C,Line,1) = 0
 state_flow(state.Line.ran.A,2): + state(state.Line.ran.A,2) - state(state.Line.ran.A,1) - start(A,Line,1)
   + switch(ran.A,ready.A,Line,2) + switch(ran.A,ready.B,Line,2) + changeover(A,C,Line,2) = 0
 state_flow(state.Line.ran.A,3): + state(state.Line.ran.A,3) - state(state.Line.ran.A,2) - start(A,Line,2)
   + switch(ran.A,ready.A,Line,3) + switch(ran.A,ready.B,Line,3) + changeover(A,C,Line,3) = 0
 state_flow(state.Line.ran.A,4): + state(state.Line.ran.A,4) - state(state.Line.ran.A,3) - start(A,Line,3)
   + switch(ran.A,ready.A,Line,4) + switch(ran.A,ready.B,Line,4) + changeover(A,C,Line,4) = 0
 state_flow(state.Line.ran.A,5): + state(state.Line.ran.A,5) - state(state.Line.ran.A,4) - start(A,Line,4)
   + switch(ran.A,ready.A,Line,5) + switch(ran.A,ready.B,Line,5) + changeover(A,C,Line,5) = 0
 state_flow(state.Line.ran.A,6): + state(state.Line.ran.A,6) - state(state.Line.ran.A,5) - start(A,Line,5)
   + switch(ran.A,ready.A,Line,6) + switch(ran.A,ready.B,Line,6) + changeover(A,C,Line,6) = 0
 state_flow(state.Line.ran.A,7): + state(state.Line.ran.A,7) - state(state.Line.ran.A,6) - start(A,Line,6)
   + switch(ran.A,ready.A,Line,7) + switch(ran.A,ready.B,Line,7) + changeover(A,C,Line,7) = 0
 state_flow(state.Line.ran.A,8): + state(state.Line.ran.A,8) - state(state.Line.ran.A,7) - start(A,Line,7)
   + switch(ran.A,ready.A,Line,8) + switch(ran.A,ready.B,Line,8) = 0
 state_flow(state.Line.ran.A,9): + state(state.Line.ran.A,9) - state(state.Line.ran.A,8) - start(A,Line,8)
   + switch(ran.A,ready.A,Line,9) + switch(ran.A,ready.B,Line,9) = 0
 state_flow(state.Line.ran.A,10): + state(state.Line.ran.A,10) - state(state.Line.ran.A,9) - start(A,Line,9)
   + switch(ran.A,ready.A,Line,10) + switch(ran.A,ready.B,Line,10) = 0
 state_flow(state.Line.ran.A,11): + state(state.Line.ran.A,11) - state(state.Line.ran.A,10) - start(A,Line,10)
   + switch(ran.A,ready.A,Line,11) + switch(ran.A,ready.B,Line,11) = 0
 state_flow(state.Line.ran.A,12): + state(state.Line.ran.A,12) - state(state.Line.ran.A,11) - start(A,Line,11)
   = 0
 state_flow(state.Line.ran.B,0): + state(state.Line.ran.B,0) + switch(ran.B,ready.B,Line,0) + switch(ran.B,ready.C,Line,0)
   = 0
 state_flow(state.Line.ran.B,1): + state(state.Line.ran.B,1) - state(state.Line.ran.B,0) + switch(ran.B,ready.B,Line,1)
   + switch(ran.B,ready.C,Line,1) = 0
 state_flow(state.Line.ran.B,2): + state(state.Line.ran.B,2) - state(state.Line.ran.B,1) - start(B,Line,0)
   + switch(ran.B,ready.B,Line,2) + switch(ran.B,ready.C,Line,2) = 0
 state_flow(state.Line.ran.B,3): + state(state.Line.ran.B,3) - state(state.Line.ran.B,2) - start(B,Line,1)
   + switch(ran.B,ready.B,Line,3) + switch(ran.B,ready.C,Line,3) = 0
 state_flow(state.Line.ran.B,4): + state(state.Line.ran.B,4) - state(state.Line.ran.B,3) - start(B,Line,2)
   + switch(ran.B,ready.B,Line,4) + switch(ran.B,ready.C,Line,4) = 0
 state_flow(state.Line.ran.B,5): + state(state.Line.ran.B,5) - state(state.Line.ran.B,4) - start(B,Line,3)
   + switch(ran.B,ready.B,Line,5) + switch(ran.B,ready.C,Line,5) = 0
 state_flow(state.Line.ran.B,6): + state(state.Line.ran.B,6) - state(state.Line.ran.B,5) - start(B,Line,4)
   + switch(ran.B,ready.B,Line,6) + switch(ran.B,ready.C,Line,6) = 0
 state_flow(state.Line.ran.B,7): + state(state.Line.ran.B,7) - state(state.Line.ran.B,6) - start(B,Line,5)
   + switch(ran.B,ready.B,Line,7) + switch(ran.B,ready.C,Line,7) = 0
 state_flow(state.Line.ran.B,8): + state(state.Line.ran.B,8) - state(state.Line.ran.B,7) - start(B,Line,6)
   + switch(ran.B,ready.B,Line,8) + switch(ran.B,ready.C,Line,8) = 0
 state_flow(state.Line.ran.B,9): + state(state.Line.ran.B,9) - state(state.Line.ran.B,8) - start(B,Line,7)
   + switch(ran.B,ready.B,Line,9) + switch(ran.B,ready.C,Line,9) = 0
 state_flow(state.Line.ran.B,10): + state(state.Line.ran.B,10) - state(state.Line.ran.B,9) - start(B,Line,8)
   + switch(ran.B,ready.B,Line,10) + switch(ran.B,ready.C,Line,10) = 0
 state_flow(state.Line.ran.B,11): + state(state.Line.ran.B,11) - state(state.Line.ran.B,10) - start(B,Line,9)
   + switch(ran.B,ready.B,Line,11) + switch(ran.B,ready.C,Line,11) = 0
 state_flow(state.Line.ran.B,12): + state(state.Line.ran.B,12) - state(state.Line.ran.B,11) - start(B,Line,10)
   = 0
 state_flow(state.Line.ran.C,0): + state(state.Line.ran.C,0) + switch(ran.C,ready.B,Line,0) + switch(ran.C,ready.C,Line,0)
   = 0
 state_flow(state.Line.ran.C,1): + state(state.Line.ran.C,1) - state(state.Line.ran.C,0) - start(C,Line,0)
   + switch(ran.C,ready.B,Line,1) + switch(ran.C,ready.C,Line,1) = 0
 state_flow(state.Line.ran.C,2): + state(state.Line.ran.C,2) - state(state.Line.ran.C,1) - start(C,Line,1)
   + switch(ran.C,ready.B,Line,2) + switch(ran.C,ready.C,Line,2) = 0
 state_flow(state.Line.ran.C,3): + state(state.Line.ran.C,3) - state(state.Line.ran.C,2) - start(C,Line,2)
   + switch(ran.C,ready.B,Line,3) + switch(ran.C,ready.C,Line,3) = 0
 state_flow(state.Line.ran.C,4): + state(state.Line.ran.C,4) - state(state.Line.ran.C,3) - start(C,Line,3)
   + switch(ran.C,ready.B,Line,4) + switch(ran.C,ready.C,Line,4) = 0
 state_flow(state.Line.ran.C,5): + state(state.Line.ran.C,5) - state(state.Line.ran.C,4) - start(C,Line,4)
   + switch(ran.C,ready.B,Line,5) + switch(ran.C,ready.C,Line,5) = 0
 state_flow(state.Line.ran.C,6): + state(state.Line.ran.C,6) - state(state.Line.ran.C,5) - start(C,Line,5)
   + switch(ran.C,ready.B,Line,6) + switch(ran.C,ready.C,Line,6) = 0
 state_flow(state.Line.ran.C,7): + state(state.Line.ran.C,7) - state(state.Line.ran.C,6) - start(C,Line,6)
   + switch(ran.C,ready.B,Line,7) + switch(ran.C,ready.C,Line,7) = 0
 state_flow(state.Line.ran.C,8): + state(state.Line.ran.C,8) - state(state.Line.ran.C,7) - start(C,Line,7)
   + switch(ran.C,ready.B,Line,8) + switch(ran.C,ready.C,Line,8) = 0
 state_flow(state.Line.ran.C,9): + state(state.Line.ran.C,9) - state(state.Line.ran.C,8) - start(C,Line,8)
   + switch(ran.C,ready.B,Line,9) + switch(ran.C,ready.C,Line,9) = 0
 state_flow(state.Line.ran.C,10): + state(state.Line.ran.C,10) - state(state.Line.ran.C,9) - start(C,Line,9)
   + switch(ran.C,ready.B,Line,10) + switch(ran.C,ready.C,Line,10) = 0
 state_flow(state.Line.ran.C,11): + state(state.Line.ran.C,11) - state(state.Line.ran.C,10) - start(C,Line,10)
   + switch(ran.C,ready.B,Line,11) + switch(ran.C,ready.C,Line,11) = 0
 state_flow(state.Line.ran.C,12): + state(state.Line.ran.C,12) - state(state.Line.ran.C,11) - start(C,Line,11)
   = 0
 state_flow(state.Line.ready.A,0): + start(A,Line,0) - switch(fresh,ready.A,Line,0) - switch(ran.A,ready.A,Line,0)
   = 0
 state_flow(state.Line.ready.A,1): + start(A,Line,1) - switch(fresh,ready.A,Line,1) - switch(ran.A,ready.A,Line,1)
   = 0
 state_flow(state.Line.ready.A,2): + start(A,Line,2) - switch(fresh,ready.A,Line,2) - switch(ran.A,ready.A,Line,2)
   = 0
 state_flow(state.Line.ready.A,3): + start(A,Line,3) - switch(fresh,ready.A,Line,3) - switch(ran.A,ready.A,Line,3)
   = 0
 state_flow(state.Line.ready.A,4): + start(A,Line,4) - switch(fresh,ready.A,Line,4) - switch(ran.A,ready.A,Line,4)
   = 0
 state_flow(state.Line.ready.A,5): + start(A,Line,5) - switch(fresh,ready.A,Line,5) - switch(ran.A,ready.A,Line,5)
   = 0
 state_flow(state.Line.ready.A,6): + start(A,Line,6) - switch(fresh,ready.A,Line,6) - switch(ran.A,ready.A,Line,6)
   = 0
 state_flow(state.Line.ready.A,7): + start(A,Line,7) - switch(fresh,ready.A,Line,7) - switch(ran.A,ready.A,Line,7)
   = 0
 state_flow(state.Line.ready.A,8): + start(A,Line,8) - switch(fresh,ready.A,Line,8) - switch(ran.A,ready.A,Line,8)
   = 0
 state_flow(state.Line.ready.A,9): + start(A,Line,9) - switch(fresh,ready.A,Line,9) - switch(ran.A,ready.A,Line,9)
   = 0
 state_flow(state.Line.ready.A,10): + start(A,Line,10) - switch(fresh,ready.A,Line,10) - switch(ran.A,ready.A,Line,10)
   = 0
 state_flow(state.Line.ready.A,11): + start(A,Line,11) - switch(fresh,ready.A,Line,11) - switch(ran.A,ready.A,Line,11)
   = 0
 state_flow(state.Line.ready.B,0): + start(B,Line,0) - switch(fresh,ready.B,Line,0) - switch(ran.A,ready.B,Line,0)
   - switch(ran.B,ready.B,Line,0) - switch(ran.C,ready.B,Line,0) = 0
 state_flow(state.Line.ready.B,1): + start(B,Line,1) - switch(fresh,ready.B,Line,1) - switch(ran.A,ready.B,Line,1)
   - switch(ran.B,ready.B,Line,1) - switch(ran.C,ready.B,Line,1) = 0
 state_flow(state.Line.ready.B,2): + start(B,Line,2) - switch(fresh,ready.B,Line,2) - switch(ran.A,ready.B,Line,2)
   - switch(ran.B,ready.B,Line,2) - switch(ran.C,ready.B,Line,2) = 0
 state_flow(state.Line.ready.B,3): + start(B,Line,3) - switch(fresh,ready.B,Line,3) - switch(ran.A,ready.B,Line,3)
   - switch(ran.B,ready.B,Line,3) - switch(ran.C,ready.B,Line,3) = 0
 state_flow(state.Line.ready.B,4): + start(B,Line,4) - switch(fresh,ready.B,Line,4) - switch(ran.A,ready.B,Line,4)
   - switch(ran.B,ready.B,Line,4) - switch(ran.C,ready.B,Line,4) = 0
 state_flow(state.Line.ready.B,5): + start(B,Line,5) - switch(fresh,ready.B,Line,5) - switch(ran.A,ready.B,Line,5)
   - switch(ran.B,ready.B,Line,5) - switch(ran.C,ready.B,Line,5) = 0
 state_flow(state.Line.ready.B,6): + start(B,Line,6) - switch(fresh,ready.B,Line,6) - switch(ran.A,ready.B,Line,6)
   - switch(ran.B,ready.B,Line,6) - switch(ran.C,ready.B,Line,6) = 0
 state_flow(state.Line.ready.B,7): + start(B,Line,7) - switch(fresh,ready.B,Line,7) - switch(ran.A,ready.B,Line,7)
   - switch(ran.B,ready.B,Line,7) - switch(ran.C,ready.B,Line,7) = 0
 state_flow(state.Line.ready.B,8): + start(B,Line,8) - switch(fresh,ready.B,Line,8) - switch(ran.A,ready.B,Line,8)
   - switch(ran.B,ready.B,Line,8) - switch(ran.C,ready.B,Line,8) = 0
 state_flow(state.Line.ready.B,9): + start(B,Line,9) - switch(fresh,ready.B,Line,9) - switch(ran.A,ready.B,Line,9)
   - switch(ran.B,ready.B,Line,9) - switch(ran.C,ready.B,Line,9) = 0
 state_flow(state.Line.ready.B,10): + start(B,Line,10) - switch(fresh,ready.B,Line,10) - switch(ran.A,ready.B,Line,10)
   - switch(ran.B,ready.B,Line,10) - switch(ran.C,ready.B,Line,10) = 0
 state_flow(state.Line.ready.B,11): - switch(fresh,ready.B,Line,11) - switch(ran.A,ready.B,Line,11) - switch(ran.B,ready.B,Line,11)
   - switch(ran.C,ready.B,Line,11) = 0
 state_flow(state.Line.ready.C,0): + start(C,Line,0) - switch(fresh,ready.C,Line,0) - switch(ran.B,ready.C,Line,0)
   - switch(ran.C,ready.C,Line,0) = 0
 state_flow(state.Line.ready.C,1): + start(C,Line,1) - switch(fresh,ready.C,Line,1) - switch(ran.B,ready.C,Line,1)
   - switch(ran.C,ready.C,Line,1) = 0
 state_flow(state.Line.ready.C,2): + start(C,Line,2) - switch(fresh,ready.C,Line,2) - switch(ran.B,ready.C,Line,2)
   - switch(ran.C,ready.C,Line,2) = 0
 state_flow(state.Line.ready.C,3): + start(C,Line,3) - switch(fresh,ready.C,Line,3) - switch(ran.B,ready.C,Line,3)
   - switch(ran.C,ready.C,Line,3) = 0
 state_flow(state.Line.ready.C,4): + start(C,Line,4) - switch(fresh,ready.C,Line,4) - switch(ran.B,ready.C,Line,4)
   - switch(ran.C,ready.C,Line,4) = 0
 state_flow(state.Line.ready.C,5): + start(C,Line,5) - switch(fresh,ready.C,Line,5) - changeover(A,C,Line,0)
   - switch(ran.B,ready.C,Line,5) - switch(ran.C,ready.C,Line,5) = 0
 state_flow(state.Line.ready.C,6): + start(C,Line,6) - switch(fresh,ready.C,Line,6) - changeover(A,C,Line,1)
   - switch(ran.B,ready.C,Line,6) - switch(ran.C,ready.C,Line,6) = 0
 state_flow(state.Line.ready.C,7): + start(C,Line,7) - switch(fresh,ready.C,Line,7) - changeover(A,C,Line,2)
   - switch(ran.B,ready.C,Line,7) - switch(ran.C,ready.C,Line,7) = 0
 state_flow(state.Line.ready.C,8): + start(C,Line,8) - switch(fresh,ready.C,Line,8) - changeover(A,C,Line,3)
   - switch(ran.B,ready.C,Line,8) - switch(ran.C,ready.C,Line,8) = 0
 state_flow(state.Line.ready.C,9): + start(C,Line,9) - switch(fresh,ready.C,Line,9) - changeover(A,C,Line,4)
   - switch(ran.B,ready.C,Line,9) - switch(ran.C,ready.C,Line,9) = 0
 state_flow(state.Line.ready.C,10): + start(C,Line,10) - switch(fresh,ready.C,Line,10) - changeover(A,C,Line,5)
   - switch(ran.B,ready.C,Line,10) - switch(ran.C,ready.C,Line,10) = 0
 state_flow(state.Line.ready.C,11): + start(C,Line,11) - switch(fresh,ready.C,Line,11) - changeover(A,C,Line,6)
   - switch(ran.B,ready.C,Line,11) - switch(ran.C,ready.C,Line,11) = 0
 state_flow(state.Line.ready.C,12): - changeover(A,C,Line,7) = 0
 batches_are(A,Line): + batches(A,Line) - start(A,Line,0) - start(A,Line,1) - start(A,Line,2) - start(A,Line,3)
   - start(A,Line,4) - start(A,Line,5) - start(A,Line,6) - start(A,Line,7) - start(A,Line,8) - start(A,Line,9)
   - start(A,Line,10) - start(A,Line,11) = 0
 batches_are(B,Line): + batches(B,Line) - start(B,Line,0) - start(B,Line,1) - start(B,Line,2) - start(B,Line,3)
   - start(B,Line,4) - start(B,Line,5) - start(B,Line,6) - start(B,Line,7) - start(B,Line,8) - start(B,Line,9)
   - start(B,Line,10) = 0
 batches_are(C,Line): + batches(C,Line) - start(C,Line,0) - start(C,Line,1) - start(C,Line,2) - start(C,Line,3)
   - start(C,Line,4) - start(C,Line,5) - start(C,Line,6) - start(C,Line,7) - start(C,Line,8) - start(C,Line,9)
   - start(C,Line,10) - start(C,Line,11) = 0
 batches_are(unit.Line): + batches(unit.Line) - batches(A,Line) - batches(B,Line) - batches(C,Line) = 0
 total_least(a): + batches(A,Line) >= 1
 total_least(b): + batches(B,Line) >= 0
 total_least(c): + batches(C,Line) >= 1
 total_load(Line): + batches(A,Line) + 2 batches(B,Line) + batches(C,Line) <= 12
 last_end(A,Line,0): + makespan(hours) - start(A,Line,0) >= 0
 last_end(A,Line,1): + makespan(hours) - 2 start(A,Line,1) >= 0
 last_end(A,Line,2): + makespan(hours) - 3 start(A,Line,2) >= 0
 last_end(A,Line,3): + makespan(hours) - 4 start(A,Line,3) >= 0
 last_end(A,Line,4): + makespan(hours) - 5 start(A,Line,4) >= 0
 last_end(A,Line,5): + makespan(hours) - 6 start(A,Line,5) >= 0
 last_end(A,Line,6): + makespan(hours) - 7 start(A,Line,6) >= 0
 last_end(A,Line,7): + makespan(hours) - 8 start(A,Line,7) >= 0
 last_end(A,Line,8): + makespan(hours) - 9 start(A,Line,8) >= 0
 last_end(A,Line,9): + makespan(hours) - 10 start(A,Line,9) >= 0
 last_end(A,Line,10): + makespan(hours) - 11 start(A,Line,10) >= 0
 last_end(A,Line,11): + makespan(hours) - 12 start(A,Line,11) >= 0
 last_end(B,Line,0): + makespan(hours) - 2 start(B,Line,0) >= 0
 last_end(B,Line,1): + makespan(hours) - 3 start(B,Line,1) >= 0
 last_end(B,Line,2): + makespan(hours) - 4 start(B,Line,2) >= 0
 last_end(B,Line,3): + makespan(hours) - 5 start(B,Line,3) >= 0
 last_end(B,Line,4): + makespan(hours) - 6 start(B,Line,4) >= 0
 last_end(B,Line,5): + makespan(hours) - 7 start(B,Line,5) >= 0
 last_end(B,Line,6): + makespan(hours) - 8 start(B,Line,6) >= 0
 last_end(B,Line,7): + makespan(hours) - 9 start(B,Line,7) >= 0
 last_end(B,Line,8): + makespan(hours) - 10 start(B,Line,8) >= 0
 last_end(B,Line,9): + makespan(hours) - 11 start(B,Line,9) >= 0
 last_end(B,Line,10): + makespan(hours) - 12 start(B,Line,10) >= 0
 last_end(C,Line,0): + makespan(hours) - start(C,Line,0) >= 0
 last_end(C,Line,1): + makespan(hours) - 2 start(C,Line,1) >= 0
 last_end(C,Line,2): + makespan(hours) - 3 start(C,Line,2) >= 0
 last_end(C,Line,3): + makespan(hours) - 4 start(C,Line,3) >= 0
 last_end(C,Line,4): + makespan(hours) - 5 start(C,Line,4) >= 0
 last_end(C,Line,5): + makespan(hours) - 6 start(C,Line,5) >= 0
 last_end(C,Line,6): + makespan(hours) - 7 start(C,Line,6) >= 0
 last_end(C,Line,7): + makespan(hours) - 8 start(C,Line,7) >= 0
 last_end(C,Line,8): + makespan(hours) - 9 start(C,Line,8) >= 0
 last_end(C,Line,9): + makespan(hours) - 10 start(C,Line,9) >= 0
 last_end(C,Line,10): + makespan(hours) - 11 start(C,Line,10) >= 0
 last_end(C,Line,11): + makespan(hours) - 12 start(C,Line,11) >= 0
Bounds
 0 <= switch(fresh,ready.A,Line,0) <= 1
 0 <= switch(fresh,ready.A,Line,1) <= 1
 0 <= switch(fresh,ready.A,Line,2) <= 1
 0 <= switch(fresh,ready.A,Line,3) <= 1
 0 <= switch(fresh,ready.A,Line,4) <= 1
 0 <= switch(fresh,ready.A,Line,5) <= 1
 0 <= switch(fresh,ready.A,Line,6) <= 1
 0 <= switch(fresh,ready.A,Line,7) <= 1
 0 <= switch(fresh,ready.A,Line,8) <= 1
 0 <= switch(fresh,ready.A,Line,9) <= 1
 0 <= switch(fresh,ready.A,Line,10) <= 1
 0 <= switch(fresh,ready.A,Line,11) <= 1
 0 <= switch(fresh,ready.B,Line,0) <= 1
 0 <= switch(fresh,ready.B,Line,1) <= 1
 0 <= switch(fresh,ready.B,Line,2) <= 1
 0 <= switch(fresh,ready.B,Line,3) <= 1
 0 <= switch(fresh,ready.B,Line,4) <= 1
 0 <= switch(fresh,ready.B,Line,5) <= 1
 0 <= switch(fresh,ready.B,Line,6) <= 1
 0 <= switch(fresh,ready.B,Line,7) <= 1
 0 <= switch(fresh,ready.B,Line,8) <= 1
 0 <= switch(fresh,ready.B,Line,9) <= 1
 0 <= switch(fresh,ready.B,Line,10) <= 1
 0 <= switch(fresh,ready.B,Line,11) <= 1
 0 <= switch(fresh,ready.C,Line,0) <= 1
 0 <= switch(fresh,ready.C,Line,1) <= 1
 0 <= switch(fresh,ready.C,Line,2) <= 1
 0 <= switch(fresh,ready.C,Line,3) <= 1
 0 <= switch(fresh,ready.C,Line,4) <= 1
 0 <= switch(fresh,ready.C,Line,5) <= 1
 0 <= switch(fresh,ready.C,Line,6) <= 1
 0 <= switch(fresh,ready.C,Line,7) <= 1
 0 <= switch(fresh,ready.C,Line,8) <= 1
 0 <= switch(fresh,ready.C,Line,9) <= 1
 0 <= switch(fresh,ready.C,Line,10) <= 1
 0 <= switch(fresh,ready.C,Line,11) <= 1
 0 <= switch(ran.A,ready.A,Line,0) <= 1
 0 <= switch(ran.A,ready.A,Line,1) <= 1
 0 <= switch(ran.A,ready.A,Line,2) <= 1
 0 <= switch(ran.A,ready.A,Line,3) <= 1
 0 <= switch(ran.A,ready.A,Line,4) <= 1
 0 <= switch(ran.A,ready.A,Line,5) <= 1
 0 <= switch(ran.A,ready.A,Line,6) <= 1
 0 <= switch(ran.A,ready.A,Line,7) <= 1
 0 <= switch(ran.A,ready.A,Line,8) <= 1
 0 <= switch(ran.A,ready.A,Line,9) <= 1
 0 <= switch(ran.A,ready.A,Line,10) <= 1
 0 <= switch(ran.A,ready.A,Line,11) <= 1
 0 <= switch(ran.A,ready.B,Line,0) <= 1
 0 <= switch(ran.A,ready.B,Line,1) <= 1
 0 <= switch(ran.A,ready.B,Line,2) <= 1
 0 <= switch(ran.A,ready.B,Line,3) <= 1
 0 <= switch(ran.A,ready.B,Line,4) <= 1
 0 <= switch(ran.A,ready.B,Line,5) <= 1
 0 <= switch(ran.A,ready.B,Line,6) <= 1
 0 <= switch(ran.A,ready.B,Line,7) <= 1
 0 <= switch(ran.A,ready.B,Line,8) <= 1
 0 <= switch(ran.A,ready.B,Line,9) <= 1
 0 <= switch(ran.A,ready.B,Line,10) <= 1
 0 <= switch(ran.A,ready.B,Line,11) <= 1
 0 <= switch(ran.B,ready.B,Line,0) <= 1
 0 <= switch(ran.B,ready.B,Line,1) <= 1
 0 <= switch(ran.B,ready.B,Line,2) <= 1
 0 <= switch(ran.B,ready.B,Line,3) <= 1
 0 <= switch(ran.B,ready.B,Line,4) <= 1
 0 <= switch(ran.B,ready.B,Line,5) <= 1
 0 <= switch(ran.B,ready.B,Line,6) <= 1
 0 <= switch(ran.B,ready.B,Line,7) <= 1
 0 <= switch(ran.B,ready.B,Line,8) <= 1
 0 <= switch(ran.B,ready.B,Line,9) <= 1
 0 <= switch(ran.B,ready.B,Line,10) <= 1
 0 <= switch(ran.B,ready.B,Line,11) <= 1
 0 <= switch(ran.B,ready.C,Line,0) <= 1
 0 <= switch(ran.B,ready.C,Line,1) <= 1
 0 <= switch(ran.B,ready.C,Line,2) <= 1
 0 <= switch(ran.B,ready.C,Line,3) <= 1
 0 <= switch(ran.B,ready.C,Line,4) <= 1
 0 <= switch(ran.B,ready.C,Line,5) <= 1
 0 <= switch(ran.B,ready.C,Line,6) <= 1
 0 <= switch(ran.B,ready.C,Line,7) <= 1
 0 <= switch(ran.B,ready.C,Line,8) <= 1
 0 <= switch(ran.B,ready.C,Line,9) <= 1
 0 <= switch(ran.B,ready.C,Line,10) <= 1
 0 <= switch(ran.B,ready.C,Line,11) <= 1
 0 <= switch(ran.C,ready.B,Line,0) <= 1
 0 <= switch(ran.C,ready.B,Line,1) <= 1
 0 <= switch(ran.C,ready.B,Line,2) <= 1
 0 <= switch(ran.C,ready.B,Line,3) <= 1
 0 <= switch(ran.C,ready.B,Line,4) <= 1
 0 <= switch(ran.C,ready.B,Line,5) <= 1
 0 <= switch(ran.C,ready.B,Line,6) <= 1
 0 <= switch(ran.C,ready.B,Line,7) <= 1
 0 <= switch(ran.C,ready.B,Line,8) <= 1
 0 <= switch(ran.C,ready.B,Line,9) <= 1
 0 <= switch(ran.C,ready.B,Line,10) <= 1
 0 <= switch(ran.C,ready.B,Line,11) <= 1
 0 <= switch(ran.C,ready.C,Line,0) <= 1
 0 <= switch(ran.C,ready.C,Line,1) <= 1
 0 <= switch(ran.C,ready.C,Line,2) <= 1
 0 <= switch(ran.C,ready.C,Line,3) <= 1
 0 <= switch(ran.C,ready.C,Line,4) <= 1
 0 <= switch(ran.C,ready.C,Line,5) <= 1
 0 <= switch(ran.C,ready.C,Line,6) <= 1
 0 <= switch(ran.C,ready.C,Line,7) <= 1
 0 <= switch(ran.C,ready.C,Line,8) <= 1
 0 <= switch(ran.C,ready.C,Line,9) <= 1
 0 <= switch(ran.C,ready.C,Line,10) <= 1
 0 <= switch(ran.C,ready.C,Line,11) <= 1
 0 <= state(state.Line.fresh,0) <= 1
 0 <= state(state.Line.fresh,1) <= 1
 0 <= state(state.Line.fresh,2) <= 1
 0 <= state(state.Line.fresh,3) <= 1
 0 <= state(state.Line.fresh,4) <= 1
 0 <= state(state.Line.fresh,5) <= 1
 0 <= state(state.Line.fresh,6) <= 1
 0 <= state(state.Line.fresh,7) <= 1
 0 <= state(state.Line.fresh,8) <= 1
 0 <= state(state.Line.fresh,9) <= 1
 0 <= state(state.Line.fresh,10) <= 1
 0 <= state(state.Line.fresh,11) <= 1
 0 <= state(state.Line.fresh,12) <= 1
 0 <= state(state.Line.ran.A,0) <= 1
 0 <= state(state.Line.ran.A,1) <= 1
 0 <= state(state.Line.ran.A,2) <= 1
 0 <= state(state.Line.ran.A,3) <= 1
 0 <= state(state.Line.ran.A,4) <= 1
 0 <= state(state.Line.ran.A,5) <= 1
 0 <= state(state.Line.ran.A,6) <= 1
 0 <= state(state.Line.ran.A,7) <= 1
 0 <= state(state.Line.ran.A,8) <= 1
 0 <= state(state.Line.ran.A,9) <= 1
 0 <= state(state.Line.ran.A,10) <= 1
 0 <= state(state.Line.ran.A,11) <= 1
 0 <= state(state.Line.ran.A,12) <= 1
 0 <= state(state.Line.ran.B,0) <= 1
 0 <= state(state.Line.ran.B,1) <= 1
 0 <= state(state.Line.ran.B,2) <= 1
 0 <= state(state.Line.ran.B,3) <= 1
 0 <= state(state.Line.ran.B,4) <= 1
 0 <= state(state.Line.ran.B,5) <= 1
 0 <= state(state.Line.ran.B,6) <= 1
 0 <= state(state.Line.ran.B,7) <= 1
 0 <= state(state.Line.ran.B,8) <= 1
 0 <= state(state.Line.ran.B,9) <= 1
 0 <= state(state.Line.ran.B,10) <= 1
 0 <= state(state.Line.ran.B,11) <= 1
 0 <= state(state.Line.ran.B,12) <= 1
 0 <= state(state.Line.ran.C,0) <= 1
 0 <= state(state.Line.ran.C,1) <= 1
 0 <= state(state.Line.ran.C,2) <= 1
 0 <= state(state.Line.ran.C,3) <= 1
 0 <= state(state.Line.ran.C,4) <= 1
 0 <= state(state.Line.ran.C,5) <= 1
 0 <= state(state.Line.ran.C,6) <= 1
 0 <= state(state.Line.ran.C,7) <= 1
 0 <= state(state.Line.ran.C,8) <= 1
 0 <= state(state.Line.ran.C,9) <= 1
 0 <= state(state.Line.ran.C,10) <= 1
 0 <= state(state.Line.ran.C,11) <= 1
 0 <= state(state.Line.ran.C,12) <= 1
 0 <= batches(A,Line) <= 12
 0 <= batches(B,Line) <= 6
 0 <= batches(C,Line) <= 12
 0 <= batches(unit.Line) <= 30
Generals
 batches(A,Line)
 batches(B,Line)
 batches(C,Line)
 batches(unit.Line)
Binaries
 start(A,Line,0)
 start(A,Line,1)
 start(A,Line,2)
 start(A,Line,3)
 start(A,Line,4)
 start(A,Line,5)
 start(A,Line,6)
 start(A,Line,7)
 start(A,Line,8)
 start(A,Line,9)
 start(A,Line,10)
 start(A,Line,11)
 start(B,Line,0)
 start(B,Line,1)
 start(B,Line,2)
 start(B,Line,3)
 start(B,Line,4)
 start(B,Line,5)
 start(B,Line,6)
 start(B,Line,7)
 start(B,Line,8)
 start(B,Line,9)
 start(B,Line,10)
 start(C,Line,0)
 start(C,Line,1)
 start(C,Line,2)
 start(C,Line,3)
 start(C,Line,4)
 start(C,Line,5)
 start(C,Line,6)
 start(C,Line,7)
 start(C,Line,8)
 start(C,Line,9)
 start(C,Line,10)
 start(C,Line,11)
 changeover(A,C,Line,0)
 changeover(A,C,Line,1)
 changeover(A,C,Line,2)
 changeover(A,C,Line,3)
 changeover(A,C,Line,4)
 changeover(A,C,Line,5)
 changeover(A,C,Line,6)
 changeover(A,C,Line,7)
 running(A,Line,0)
 running(A,Line,1)
 running(A,Line,2)
 running(A,Line,3)
 running(A,Line,4)
 running(A,Line,5)
 running(A,Line,6)
 running(A,Line,7)
 running(A,Line,8)
 running(A,Line,9)
 running(A,Line,10)
 running(A,Line,11)
 shut_down(A,Line,1)
 shut_down(A,Line,2)
 shut_down(A,Line,3)
 shut_down(A,Line,4)
 shut_down(A,Line,5)
 shut_down(A,Line,6)
 shut_down(A,Line,7)
 shut_down(A,Line,8)
 shut_down(A,Line,9)
 shut_down(A,Line,10)
 shut_down(A,Line,11)
 shut_down(A,Line,12)
 running(B,Line,0)
 running(B,Line,1)
 running(B,Line,2)
 running(B,Line,3)
 running(B,Line,4)
 running(B,Line,5)
 running(B,Line,6)
 running(B,Line,7)
 running(B,Line,8)
 running(B,Line,9)
 running(B,Line,10)
 running(B,Line,11)
 running_on(B,Line,1)
 running_on(B,Line,2)
 running_on(B,Line,3)
 running_on(B,Line,4)
 running_on(B,Line,5)
 running_on(B,Line,6)
 running_on(B,Line,7)
 running_on(B,Line,8)
 running_on(B,Line,9)
 running_on(B,Line,10)
 running_on(B,Line,11)
 shut_down(B,Line,2)
 shut_down(B,Line,3)
 shut_down(B,Line,4)
 shut_down(B,Line,5)
 shut_down(B,Line,6)
 shut_down(B,Line,7)
 shut_down(B,Line,8)
 shut_down(B,Line,9)
 shut_down(B,Line,10)
 shut_down(B,Line,11)
 shut_down(B,Line,12)
 running(C,Line,0)
 running(C,Line,1)
 running(C,Line,2)
 running(C,Line,3)
 running(C,Line,4)
 running(C,Line,5)
 running(C,Line,6)
 running(C,Line,7)
 running(C,Line,8)
 running(C,Line,9)
 running(C,Line,10)
 running(C,Line,11)
 shut_down(C,Line,1)
 shut_down(C,Line,2)
 shut_down(C,Line,3)
 shut_down(C,Line,4)
 shut_down(C,Line,5)
 shut_down(C,Line,6)
 shut_down(C,Line,7)
 shut_down(C,Line,8)
 shut_down(C,Line,9)
 shut_down(C,Line,10)
 shut_down(C,Line,11)
 shut_down(C,Line,12)
 running(A,C,Line,0)
 running(A,C,Line,1)
 running(A,C,Line,2)
 running(A,C,Line,3)
 running(A,C,Line,4)
 running(A,C,Line,5)
 running(A,C,Line,6)
 running(A,C,Line,7)
 running(A,C,Line,8)
 running(A,C,Line,9)
 running(A,C,Line,10)
 running(A,C,Line,11)
 running_on(A,C,Line,1)
 running_on(A,C,Line,2)
 running_on(A,C,Line,3)
 running_on(A,C,Line,4)
 running_on(A,C,Line,5)
 running_on(A,C,Line,6)
 running_on(A,C,Line,7)
 running_on(A,C,Line,8)
 running_on(A,C,Line,9)
 running_on(A,C,Line,10)
 running_on(A,C,Line,11)
 shut_down(A,C,Line,5)
 shut_down(A,C,Line,6)
 shut_down(A,C,Line,7)
 shut_down(A,C,Line,8)
 shut_down(A,C,Line,9)
 shut_down(A,C,Line,10)
 shut_down(A,C,Line,11)
 shut_down(A,C,Line,12)
End
