\ Unit-Operation-Port-State Superstructure
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 40c351e3d8be1ff7
\ plantc framework: uopss
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 + 220 batches(Run2,Reactor2)
 + 200 batches(all)
Subject To
 running_is(Run1,Reactor1,0): + running(Run1,Reactor1,0) - start(Run1,Reactor1,0) = 0
 running_is(Run1,Reactor1,1): + running(Run1,Reactor1,1) - start(Run1,Reactor1,0) - start(Run1,Reactor1,1)
   = 0
 running_is(Run1,Reactor1,2): + running(Run1,Reactor1,2) - start(Run1,Reactor1,1) - start(Run1,Reactor1,2)
   = 0
 running_is(Run1,Reactor1,3): + running(Run1,Reactor1,3) - start(Run1,Reactor1,2) - start(Run1,Reactor1,3)
   = 0
 running_is(Run1,Reactor1,4): + running(Run1,Reactor1,4) - start(Run1,Reactor1,3) - start(Run1,Reactor1,4)
   = 0
 running_is(Run1,Reactor1,5): + running(Run1,Reactor1,5) - start(Run1,Reactor1,4) - start(Run1,Reactor1,5)
   = 0
 running_is(Run1,Reactor1,6): + running(Run1,Reactor1,6) - start(Run1,Reactor1,5) - start(Run1,Reactor1,6)
   = 0
 running_is(Run1,Reactor1,7): + running(Run1,Reactor1,7) - start(Run1,Reactor1,6) - start(Run1,Reactor1,7)
   = 0
 running_is(Run1,Reactor1,8): + running(Run1,Reactor1,8) - start(Run1,Reactor1,7) - start(Run1,Reactor1,8)
   = 0
 running_is(Run1,Reactor1,9): + running(Run1,Reactor1,9) - start(Run1,Reactor1,8) = 0
 shut_down_is(Run1,Reactor1,2): + shut_down(Run1,Reactor1,2) - start(Run1,Reactor1,0) = 0
 shut_down_is(Run1,Reactor1,3): + shut_down(Run1,Reactor1,3) - start(Run1,Reactor1,1) = 0
 shut_down_is(Run1,Reactor1,4): + shut_down(Run1,Reactor1,4) - start(Run1,Reactor1,2) = 0
 shut_down_is(Run1,Reactor1,5): + shut_down(Run1,Reactor1,5) - start(Run1,Reactor1,3) = 0
 shut_down_is(Run1,Reactor1,6): + shut_down(Run1,Reactor1,6) - start(Run1,Reactor1,4) = 0
 shut_down_is(Run1,Reactor1,7): + shut_down(Run1,Reactor1,7) - start(Run1,Reactor1,5) = 0
 shut_down_is(Run1,Reactor1,8): + shut_down(Run1,Reactor1,8) - start(Run1,Reactor1,6) = 0
 shut_down_is(Run1,Reactor1,9): + shut_down(Run1,Reactor1,9) - start(Run1,Reactor1,7) = 0
 shut_down_is(Run1,Reactor1,10): + shut_down(Run1,Reactor1,10) - start(Run1,Reactor1,8) = 0
 running_on_is(Run1,Reactor1,1): + running_on(Run1,Reactor1,1) - start(Run1,Reactor1,0) = 0
 start_or_on(Run1,Reactor1,1): + start(Run1,Reactor1,1) + running_on(Run1,Reactor1,1) <= 1
 stop_or_on(Run1,Reactor1,1): + running_on(Run1,Reactor1,1) <= 1
 running_on_is(Run1,Reactor1,2): + running_on(Run1,Reactor1,2) - start(Run1,Reactor1,1) = 0
 start_or_on(Run1,Reactor1,2): + start(Run1,Reactor1,2) + running_on(Run1,Reactor1,2) <= 1
 stop_or_on(Run1,Reactor1,2): + shut_down(Run1,Reactor1,2) + running_on(Run1,Reactor1,2) <= 1
 running_on_is(Run1,Reactor1,3): + running_on(Run1,Reactor1,3) - start(Run1,Reactor1,2) = 0
 start_or_on(Run1,Reactor1,3): + start(Run1,Reactor1,3) + running_on(Run1,Reactor1,3) <= 1
 stop_or_on(Run1,Reactor1,3): + shut_down(Run1,Reactor1,3) + running_on(Run1,Reactor1,3) <= 1
 running_on_is(Run1,Reactor1,4): + running_on(Run1,Reactor1,4) - start(Run1,Reactor1,3) = 0
 start_or_on(Run1,Reactor1,4): + start(Run1,Reactor1,4) + running_on(Run1,Reactor1,4) <= 1
 stop_or_on(Run1,Reactor1,4): + shut_down(Run1,Reactor1,4) + running_on(Run1,Reactor1,4) <= 1
 running_on_is(Run1,Reactor1,5): + running_on(Run1,Reactor1,5) - start(Run1,Reactor1,4) = 0
 start_or_on(Run1,Reactor1,5): + start(Run1,Reactor1,5) + running_on(Run1,Reactor1,5) <= 1
 stop_or_on(Run1,Reactor1,5): + shut_down(Run1,Reactor1,5) + running_on(Run1,Reactor1,5) <= 1
 running_on_is(Run1,Reactor1,6): + running_on(Run1,Reactor1,6) - start(Run1,Reactor1,5) = 0
 start_or_on(Run1,Reactor1,6): + start(Run1,Reactor1,6) + running_on(Run1,Reactor1,6) <= 1
 stop_or_on(Run1,Reactor1,6): + shut_down(Run1,Reactor1,6) + running_on(Run1,Reactor1,6) <= 1
 running_on_is(Run1,Reactor1,7): + running_on(Run1,Reactor1,7) - start(Run1,Reactor1,6) = 0
 start_or_on(Run1,Reactor1,7): + start(Run1,Reactor1,7) + running_on(Run1,Reactor1,7) <= 1
 stop_or_on(Run1,Reactor1,7): + shut_down(Run1,Reactor1,7) + running_on(Run1,Reactor1,7) <= 1
 running_on_is(Run1,Reactor1,8): + running_on(Run1,Reactor1,8) - start(Run1,Reactor1,7) = 0
 start_or_on(Run1,Reactor1,8): + start(Run1,Reactor1,8) + running_on(Run1,Reactor1,8) <= 1
 stop_or_on(Run1,Reactor1,8): + shut_down(Run1,Reactor1,8) + running_on(Run1,Reactor1,8) <= 1
 running_on_is(Run1,Reactor1,9): + running_on(Run1,Reactor1,9) - start(Run1,Reactor1,8) = 0
 start_or_on(Run1,Reactor1,9): + running_on(Run1,Reactor1,9) <= 1
 stop_or_on(Run1,Reactor1,9): + shut_down(Run1,Reactor1,9) + running_on(Run1,Reactor1,9) <= 1
 switching(Run1,Reactor1,0): + running(Run1,Reactor1,0) - start(Run1,Reactor1,0) = 0
 staying(Run1,Reactor1,0): + running(Run1,Reactor1,0) - start(Run1,Reactor1,0) = 0
 switching(Run1,Reactor1,1): + running(Run1,Reactor1,1) - running(Run1,Reactor1,0) - start(Run1,Reactor1,1)
   = 0
 staying(Run1,Reactor1,1): + running(Run1,Reactor1,1) + running(Run1,Reactor1,0) - start(Run1,Reactor1,1)
   - 2 running_on(Run1,Reactor1,1) = 0
 switching(Run1,Reactor1,2): + running(Run1,Reactor1,2) - running(Run1,Reactor1,1) - start(Run1,Reactor1,2)
   + shut_down(Run1,Reactor1,2) = 0
 staying(Run1,Reactor1,2): + running(Run1,Reactor1,2) + running(Run1,Reactor1,1) - start(Run1,Reactor1,2)
   - shut_down(Run1,Reactor1,2) - 2 running_on(Run1,Reactor1,2) = 0
 switching(Run1,Reactor1,3): + running(Run1,Reactor1,3) - running(Run1,Reactor1,2) - start(Run1,Reactor1,3)
   + shut_down(Run1,Reactor1,3) = 0
 staying(Run1,Reactor1,3): + running(Run1,Reactor1,3) + running(Run1,Reactor1,2) - start(Run1,Reactor1,3)
   - shut_down(Run1,Reactor1,3) - 2 running_on(Run1,Reactor1,3) = 0
 switching(Run1,Reactor1,4): + running(Run1,Reactor1,4) - running(Run1,Reactor1,3) - start(Run1,Reactor1,4)
   + shut_down(Run1,Reactor1,4) = 0
 staying(Run1,Reactor1,4): + running(Run1,Reactor1,4) + running(Run1,Reactor1,3) - start(Run1,Reactor1,4)
   - shut_down(Run1,Reactor1,4) - 2 running_on(Run1,Reactor1,4) = 0
 switching(Run1,Reactor1,5): + running(Run1,Reactor1,5) - running(Run1,Reactor1,4) - start(Run1,Reactor1,5)
   + shut_down(Run1,Reactor1,5) = 0
 staying(Run1,Reactor1,5): + running(Run1,Reactor1,5) + running(Run1,Reactor1,4) - start(Run1,Reactor1,5)
   - shut_down(Run1,Reactor1,5) - 2 running_on(Run1,Reactor1,5) = 0
 switching(Run1,Reactor1,6): + running(Run1,Reactor1,6) - running(Run1,Reactor1,5) - start(Run1,Reactor1,6)
   + shut_down(Run1,Reactor1,6) = 0
 staying(Run1,Reactor1,6): + running(Run1,Reactor1,6) + running(Run1,Reactor1,5) - start(Run1,Reactor1,6)
   - shut_down(Run1,Reactor1,6) - 2 running_on(Run1,Reactor1,6) = 0
 switching(Run1,Reactor1,7): + running(Run1,Reactor1,7) - running(Run1,Reactor1,6) - start(Run1,Reactor1,7)
   + shut_down(Run1,Reactor1,7) = 0
 staying(Run1,Reactor1,7): + running(Run1,Reactor1,7) + running(Run1,Reactor1,6) - start(Run1,Reactor1,7)
   - shut_down(Run1,Reactor1,7) - 2 running_on(Run1,Reactor1,7) = 0
 switching(Run1,Reactor1,8): + running(Run1,Reactor1,8) - running(Run1,Reactor1,7) - start(Run1,Reactor1,8)
   + shut_down(Run1,Reactor1,8) = 0
 staying(Run1,Reactor1,8): + running(Run1,Reactor1,8) + running(Run1,Reactor1,7) - start(Run1,Reactor1,8)
   - shut_down(Run1,Reactor1,8) - 2 running_on(Run1,Reactor1,8) = 0
 switching(Run1,Reactor1,9): + running(Run1,Reactor1,9) - running(Run1,Reactor1,8) + shut_down(Run1,Reactor1,9)
   = 0
 staying(Run1,Reactor1,9): + running(Run1,Reactor1,9) + running(Run1,Reactor1,8) - shut_down(Run1,Reactor1,9)
   - 2 running_on(Run1,Reactor1,9) = 0
 switching(Run1,Reactor1,10): - running(Run1,Reactor1,9) + shut_down(Run1,Reactor1,10) = 0
 staying(Run1,Reactor1,10): + running(Run1,Reactor1,9) - shut_down(Run1,Reactor1,10) = 0
 running_is(Run2,Reactor2,0): + running(Run2,Reactor2,0) - start(Run2,Reactor2,0) = 0
 running_is(Run2,Reactor2,1): + running(Run2,Reactor2,1) - start(Run2,Reactor2,0) - start(Run2,Reactor2,1)
   = 0
 running_is(Run2,Reactor2,2): + running(Run2,Reactor2,2) - start(Run2,Reactor2,0) - start(Run2,Reactor2,1)
   - start(Run2,Reactor2,2) = 0
 running_is(Run2,Reactor2,3): + running(Run2,Reactor2,3) - start(Run2,Reactor2,1) - start(Run2,Reactor2,2)
   - start(Run2,Reactor2,3) = 0
 running_is(Run2,Reactor2,4): + running(Run2,Reactor2,4) - start(Run2,Reactor2,2) - start(Run2,Reactor2,3)
   - start(Run2,Reactor2,4) = 0
 running_is(Run2,Reactor2,5): + running(Run2,Reactor2,5) - start(Run2,Reactor2,3) - start(Run2,Reactor2,4)
   - start(Run2,Reactor2,5) = 0
 running_is(Run2,Reactor2,6): + running(Run2,Reactor2,6) - start(Run2,Reactor2,4) - start(Run2,Reactor2,5)
   - start(Run2,Reactor2,6) = 0
 running_is(Run2,Reactor2,7): + running(Run2,Reactor2,7) - start(Run2,Reactor2,5) - start(Run2,Reactor2,6)
   - start(Run2,Reactor2,7) = 0
 running_is(Run2,Reactor2,8): + running(Run2,Reactor2,8) - start(Run2,Reactor2,6) - start(Run2,Reactor2,7)
   = 0
 running_is(Run2,Reactor2,9): + running(Run2,Reactor2,9) - start(Run2,Reactor2,7) = 0
 shut_down_is(Run2,Reactor2,3): + shut_down(Run2,Reactor2,3) - start(Run2,Reactor2,0) = 0
 shut_down_is(Run2,Reactor2,4): + shut_down(Run2,Reactor2,4) - start(Run2,Reactor2,1) = 0
 shut_down_is(Run2,Reactor2,5): + shut_down(Run2,Reactor2,5) - start(Run2,Reactor2,2) = 0
 shut_down_is(Run2,Reactor2,6): + shut_down(Run2,Reactor2,6) - start(Run2,Reactor2,3) = 0
 shut_down_is(Run2,Reactor2,7): + shut_down(Run2,Reactor2,7) - start(Run2,Reactor2,4) = 0
 shut_down_is(Run2,Reactor2,8): + shut_down(Run2,Reactor2,8) - start(Run2,Reactor2,5) = 0
 shut_down_is(Run2,Reactor2,9): + shut_down(Run2,Reactor2,9) - start(Run2,Reactor2,6) = 0
 shut_down_is(Run2,Reactor2,10): + shut_down(Run2,Reactor2,10) - start(Run2,Reactor2,7) = 0
 running_on_is(Run2,Reactor2,1): + running_on(Run2,Reactor2,1) - start(Run2,Reactor2,0) = 0
 start_or_on(Run2,Reactor2,1): + start(Run2,Reactor2,1) + running_on(Run2,Reactor2,1) <= 1
 stop_or_on(Run2,Reactor2,1): + running_on(Run2,Reactor2,1) <= 1
 running_on_is(Run2,Reactor2,2): + running_on(Run2,Reactor2,2) - start(Run2,Reactor2,0) - start(Run2,Reactor2,1)
   = 0
 start_or_on(Run2,Reactor2,2): + start(Run2,Reactor2,2) + running_on(Run2,Reactor2,2) <= 1
 stop_or_on(Run2,Reactor2,2): + running_on(Run2,Reactor2,2) <= 1
 running_on_is(Run2,Reactor2,3): + running_on(Run2,Reactor2,3) - start(Run2,Reactor2,1) - start(Run2,Reactor2,2)
   = 0
 start_or_on(Run2,Reactor2,3): + start(Run2,Reactor2,3) + running_on(Run2,Reactor2,3) <= 1
 stop_or_on(Run2,Reactor2,3): + shut_down(Run2,Reactor2,3) + running_on(Run2,Reactor2,3) <= 1
 running_on_is(Run2,Reactor2,4): + running_on(Run2,Reactor2,4) - start(Run2,Reactor2,2) - start(Run2,Reactor2,3)
   = 0
 start_or_on(Run2,Reactor2,4): + start(Run2,Reactor2,4) + running_on(Run2,Reactor2,4) <= 1
 stop_or_on(Run2,Reactor2,4): + shut_down(Run2,Reactor2,4) + running_on(Run2,Reactor2,4) <= 1
 running_on_is(Run2,Reactor2,5): + running_on(Run2,Reactor2,5) - start(Run2,Reactor2,3) - start(Run2,Reactor2,4)
   = 0
 start_or_on(Run2,Reactor2,5): + start(Run2,Reactor2,5) + running_on(Run2,Reactor2,5) <= 1
 stop_or_on(Run2,Reactor2,5): + shut_down(Run2,Reactor2,5) + running_on(Run2,Reactor2,5) <= 1
 running_on_is(Run2,Reactor2,6): + running_on(Run2,Reactor2,6) - start(Run2,Reactor2,4) - start(Run2,Reactor2,5)
   = 0
 start_or_on(Run2,Reactor2,6): + start(Run2,Reactor2,6) + running_on(Run2,Reactor2,6) <= 1
 stop_or_on(Run2,Reactor2,6): + shut_down(Run2,Reactor2,6) + running_on(Run2,Reactor2,6) <= 1
 running_on_is(Run2,Reactor2,7): + running_on(Run2,Reactor2,7) - start(Run2,Reactor2,5) - start(Run2,Reactor2,6)
   = 0
 start_or_on(Run2,Reactor2,7): + start(Run2,Reactor2,7) + running_on(Run2,Reactor2,7) <= 1
 stop_or_on(Run2,Reactor2,7): + shut_down(Run2,Reactor2,7) + running_on(Run2,Reactor2,7) <= 1
 running_on_is(Run2,Reactor2,8): + running_on(Run2,Reactor2,8) - start(Run2,Reactor2,6) - start(Run2,Reactor2,7)
   = 0
 start_or_on(Run2,Reactor2,8): + running_on(Run2,Reactor2,8) <= 1
 stop_or_on(Run2,Reactor2,8): + shut_down(Run2,Reactor2,8) + running_on(Run2,Reactor2,8) <= 1
 running_on_is(Run2,Reactor2,9): + running_on(Run2,Reactor2,9) - start(Run2,Reactor2,7) = 0
 start_or_on(Run2,Reactor2,9): + running_on(Run2,Reactor2,9) <= 1
 stop_or_on(Run2,Reactor2,9): + shut_down(Run2,Reactor2,9) + running_on(Run2,Reactor2,9) <= 1
 switching(Run2,Reactor2,0): + running(Run2,Reactor2,0) - start(Run2,Reactor2,0) = 0
 staying(Run2,Reactor2,0): + running(Run2,Reactor2,0) - start(Run2,Reactor2,0) = 0
 switching(Run2,Reactor2,1): + running(Run2,Reactor2,1) - running(Run2,Reactor2,0) - start(Run2,Reactor2,1)
   = 0
 staying(Run2,Reactor2,1): + running(Run2,Reactor2,1) + running(Run2,Reactor2,0) - start(Run2,Reactor2,1)
   - 2 running_on(Run2,Reactor2,1) = 0
 switching(Run2,Reactor2,2): + running(Run2,Reactor2,2) - running(Run2,Reactor2,1) - start(Run2,Reactor2,2)
   = 0
 staying(Run2,Reactor2,2): + running(Run2,Reactor2,2) + running(Run2,Reactor2,1) - start(Run2,Reactor2,2)
   - 2 running_on(Run2,Reactor2,2) = 0
 switching(Run2,Reactor2,3): + running(Run2,Reactor2,3) - running(Run2,Reactor2,2) - start(Run2,Reactor2,3)
   + shut_down(Run2,Reactor2,3) = 0
 staying(Run2,Reactor2,3): + running(Run2,Reactor2,3) + running(Run2,Reactor2,2) - start(Run2,Reactor2,3)
   - shut_down(Run2,Reactor2,3) - 2 running_on(Run2,Reactor2,3) = 0
 switching(Run2,Reactor2,4): + running(Run2,Reactor2,4) - running(Run2,Reactor2,3) - start(Run2,Reactor2,4)
   + shut_down(Run2,Reactor2,4) = 0
 staying(Run2,Reactor2,4): + running(Run2,Reactor2,4) + running(Run2,Reactor2,3) - start(Run2,Reactor2,4)
   - shut_down(Run2,Reactor2,4) - 2 running_on(Run2,Reactor2,4) = 0
 switching(Run2,Reactor2,5): + running(Run2,Reactor2,5) - running(Run2,Reactor2,4) - start(Run2,Reactor2,5)
   + shut_down(Run2,Reactor2,5) = 0
 staying(Run2,Reactor2,5): + running(Run2,Reactor2,5) + running(Run2,Reactor2,4) - start(Run2,Reactor2,5)
   - shut_down(Run2,Reactor2,5) - 2 running_on(Run2,Reactor2,5) = 0
 switching(Run2,Reactor2,6): + running(Run2,Reactor2,6) - running(Run2,Reactor2,5) - start(Run2,Reactor2,6)
   + shut_down(Run2,Reactor2,6) = 0
 staying(Run2,Reactor2,6): + running(Run2,Reactor2,6) + running(Run2,Reactor2,5) - start(Run2,Reactor2,6)
   - shut_down(Run2,Reactor2,6) - 2 running_on(Run2,Reactor2,6) = 0
 switching(Run2,Reactor2,7): + running(Run2,Reactor2,7) - running(Run2,Reactor2,6) - start(Run2,Reactor2,7)
   + shut_down(Run2,Reactor2,7) = 0
 staying(Run2,Reactor2,7): + running(Run2,Reactor2,7) + running(Run2,Reactor2,6) - start(Run2,Reactor2,7)
   - shut_down(Run2,Reactor2,7) - 2 running_on(Run2,Reactor2,7) = 0
 switching(Run2,Reactor2,8): + running(Run2,Reactor2,8) - running(Run2,Reactor2,7) + shut_down(Run2,Reactor2,8)
   = 0
 staying(Run2,Reactor2,8): + running(Run2,Reactor2,8) + running(Run2,Reactor2,7) - shut_down(Run2,Reactor2,8)
   - 2 running_on(Run2,Reactor2,8) = 0
 switching(Run2,Reactor2,9): + running(Run2,Reactor2,9) - running(Run2,Reactor2,8) + shut_down(Run2,Reactor2,9)
   = 0
 staying(Run2,Reactor2,9): + running(Run2,Reactor2,9) + running(Run2,Reactor2,8) - shut_down(Run2,Reactor2,9)
   - 2 running_on(Run2,Reactor2,9) = 0
 switching(Run2,Reactor2,10): - running(Run2,Reactor2,9) + shut_down(Run2,Reactor2,10) = 0
 staying(Run2,Reactor2,10): + running(Run2,Reactor2,9) - shut_down(Run2,Reactor2,10) = 0
 single_use(Reactor1,0): + running(Run1,Reactor1,0) <= 1
 single_use(Reactor1,1): + running(Run1,Reactor1,1) <= 1
 single_use(Reactor1,2): + running(Run1,Reactor1,2) <= 1
 single_use(Reactor1,3): + running(Run1,Reactor1,3) <= 1
 single_use(Reactor1,4): + running(Run1,Reactor1,4) <= 1
 single_use(Reactor1,5): + running(Run1,Reactor1,5) <= 1
 single_use(Reactor1,6): + running(Run1,Reactor1,6) <= 1
 single_use(Reactor1,7): + running(Run1,Reactor1,7) <= 1
 single_use(Reactor1,8): + running(Run1,Reactor1,8) <= 1
 single_use(Reactor1,9): + running(Run1,Reactor1,9) <= 1
 single_use(Reactor2,0): + running(Run2,Reactor2,0) <= 1
 single_use(Reactor2,1): + running(Run2,Reactor2,1) <= 1
 single_use(Reactor2,2): + running(Run2,Reactor2,2) <= 1
 single_use(Reactor2,3): + running(Run2,Reactor2,3) <= 1
 single_use(Reactor2,4): + running(Run2,Reactor2,4) <= 1
 single_use(Reactor2,5): + running(Run2,Reactor2,5) <= 1
 single_use(Reactor2,6): + running(Run2,Reactor2,6) <= 1
 single_use(Reactor2,7): + running(Run2,Reactor2,7) <= 1
 single_use(Reactor2,8): + running(Run2,Reactor2,8) <= 1
 single_use(Reactor2,9): + running(Run2,Reactor2,9) <= 1
 yield(Feed,in.Run1.Reactor1,1): + port(Feed,in.Run1.Reactor1,1) - 3.5 start(Run1,Reactor1,0) = 0
 yield(Feed,in.Run1.Reactor1,2): + port(Feed,in.Run1.Reactor1,2) - 3.5 start(Run1,Reactor1,1) - 3.5 start(Run1,Reactor1,0)
   = 0
 yield(Feed,in.Run1.Reactor1,3): + port(Feed,in.Run1.Reactor1,3) - 3.5 start(Run1,Reactor1,2) - 3.5 start(Run1,Reactor1,1)
   = 0
 yield(Feed,in.Run1.Reactor1,4): + port(Feed,in.Run1.Reactor1,4) - 3.5 start(Run1,Reactor1,3) - 3.5 start(Run1,Reactor1,2)
   = 0
 yield(Feed,in.Run1.Reactor1,5): + port(Feed,in.Run1.Reactor1,5) - 3.5 start(Run1,Reactor1,4) - 3.5 start(Run1,Reactor1,3)
   = 0
 yield(Feed,in.Run1.Reactor1,6): + port(Feed,in.Run1.Reactor1,6) - 3.5 start(Run1,Reactor1,5) - 3.5 start(Run1,Reactor1,4)
   = 0
 yield(Feed,in.Run1.Reactor1,7): + port(Feed,in.Run1.Reactor1,7) - 3.5 start(Run1,Reactor1,6) - 3.5 start(Run1,Reactor1,5)
   = 0
 yield(Feed,in.Run1.Reactor1,8): + port(Feed,in.Run1.Reactor1,8) - 3.5 start(Run1,Reactor1,7) - 3.5 start(Run1,Reactor1,6)
   = 0
 yield(Feed,in.Run1.Reactor1,9): + port(Feed,in.Run1.Reactor1,9) - 3.5 start(Run1,Reactor1,8) - 3.5 start(Run1,Reactor1,7)
   = 0
 yield(Feed,in.Run1.Reactor1,10): + port(Feed,in.Run1.Reactor1,10) - 3.5 start(Run1,Reactor1,8) = 0
 yield(Feed,in.Run2.Reactor2,1): + port(Feed,in.Run2.Reactor2,1) - 2 start(Run2,Reactor2,0) = 0
 yield(Feed,in.Run2.Reactor2,2): + port(Feed,in.Run2.Reactor2,2) - 2 start(Run2,Reactor2,1) - 2 start(Run2,Reactor2,0)
   = 0
 yield(Feed,in.Run2.Reactor2,3): + port(Feed,in.Run2.Reactor2,3) - 2 start(Run2,Reactor2,2) - 2 start(Run2,Reactor2,1)
   - 2 start(Run2,Reactor2,0) = 0
 yield(Feed,in.Run2.Reactor2,4): + port(Feed,in.Run2.Reactor2,4) - 2 start(Run2,Reactor2,3) - 2 start(Run2,Reactor2,2)
   - 2 start(Run2,Reactor2,1) = 0
 yield(Feed,in.Run2.Reactor2,5): + port(Feed,in.Run2.Reactor2,5) - 2 start(Run2,Reactor2,4) - 2 start(Run2,Reactor2,3)
   - 2 start(Run2,Reactor2,2) = 0
 yield(Feed,in.Run2.Reactor2,6): + port(Feed,in.Run2.Reactor2,6) - 2 start(Run2,Reactor2,5) - 2 start(Run2,Reactor2,4)
   - 2 start(Run2,Reactor2,3) = 0
 yield(Feed,in.Run2.Reactor2,7): + port(Feed,in.Run2.Reactor2,7) - 2 start(Run2,Reactor2,6) - 2 start(Run2,Reactor2,5)
   - 2 start(Run2,Reactor2,4) = 0
 yield(Feed,in.Run2.Reactor2,8): + port(Feed,in.Run2.Reactor2,8) - 2 start(Run2,Reactor2,7) - 2 start(Run2,Reactor2,6)
   - 2 start(Run2,Reactor2,5) = 0
 yield(Feed,in.Run2.Reactor2,9): + port(Feed,in.Run2.Reactor2,9) - 2 start(Run2,Reactor2,7) - 2 start(Run2,Reactor2,6)
   = 0
 yield(Feed,in.Run2.Reactor2,10): + port(Feed,in.Run2.Reactor2,10) - 2 start(Run2,Reactor2,7) = 0
 port_balance(Feed,in.Run1.Reactor1,1): + flow(Feed,tank,in.Run1.Reactor1,1) - port(Feed,in.Run1.Reactor1,1)
   = 0
 port_balance(Feed,in.Run1.Reactor1,2): + flow(Feed,tank,in.Run1.Reactor1,2) - port(Feed,in.Run1.Reactor1,2)
   = 0
 port_balance(Feed,in.Run1.Reactor1,3): + flow(Feed,tank,in.Run1.Reactor1,3) - port(Feed,in.Run1.Reactor1,3)
   = 0
 port_balance(Feed,in.Run1.Reactor1,4): + flow(Feed,tank,in.Run1.Reactor1,4) - port(Feed,in.Run1.Reactor1,4)
   = 0
 port_balance(Feed,in.Run1.Reactor1,5): + flow(Feed,tank,in.Run1.Reactor1,5) - port(Feed,in.Run1.Reactor1,5)
   = 0
 port_balance(Feed,in.Run1.Reactor1,6): + flow(Feed,tank,in.Run1.Reactor1,6) - port(Feed,in.Run1.Reactor1,6)
   = 0
 port_balance(Feed,in.Run1.Reactor1,7): + flow(Feed,tank,in.Run1.Reactor1,7) - port(Feed,in.Run1.Reactor1,7)
   = 0
 port_balance(Feed,in.Run1.Reactor1,8): + flow(Feed,tank,in.Run1.Reactor1,8) - port(Feed,in.Run1.Reactor1,8)
   = 0
 port_balance(Feed,in.Run1.Reactor1,9): + flow(Feed,tank,in.Run1.Reactor1,9) - port(Feed,in.Run1.Reactor1,9)
   = 0
 port_balance(Feed,in.Run1.Reactor1,10): + flow(Feed,tank,in.Run1.Reactor1,10) - port(Feed,in.Run1.Reactor1,10)
   = 0
 port_balance(Feed,in.Run2.Reactor2,1): + flow(Feed,tank,in.Run2.Reactor2,1) - port(Feed,in.Run2.Reactor2,1)
   = 0
 port_balance(Feed,in.Run2.Reactor2,2): + flow(Feed,tank,in.Run2.Reactor2,2) - port(Feed,in.Run2.Reactor2,2)
   = 0
 port_balance(Feed,in.Run2.Reactor2,3): + flow(Feed,tank,in.Run2.Reactor2,3) - port(Feed,in.Run2.Reactor2,3)
   = 0
 port_balance(Feed,in.Run2.Reactor2,4): + flow(Feed,tank,in.Run2.Reactor2,4) - port(Feed,in.Run2.Reactor2,4)
   = 0
 port_balance(Feed,in.Run2.Reactor2,5): + flow(Feed,tank,in.Run2.Reactor2,5) - port(Feed,in.Run2.Reactor2,5)
   = 0
 port_balance(Feed,in.Run2.Reactor2,6): + flow(Feed,tank,in.Run2.Reactor2,6) - port(Feed,in.Run2.Reactor2,6)
   = 0
 port_balance(Feed,in.Run2.Reactor2,7): + flow(Feed,tank,in.Run2.Reactor2,7) - port(Feed,in.Run2.Reactor2,7)
   = 0
 port_balance(Feed,in.Run2.Reactor2,8): + flow(Feed,tank,in.Run2.Reactor2,8) - port(Feed,in.Run2.Reactor2,8)
   = 0
 port_balance(Feed,in.Run2.Reactor2,9): + flow(Feed,tank,in.Run2.Reactor2,9) - port(Feed,in.Run2.Reactor2,9)
   = 0
 port_balance(Feed,in.Run2.Reactor2,10): + flow(Feed,tank,in.Run2.Reactor2,10) - port(Feed,in.Run2.Reactor2,10)
   = 0
 tank_balance(Feed,tank,0): + holdup(Feed,tank,0) = 10
 tank_balance(Feed,tank,1): + holdup(Feed,tank,1) - holdup(Feed,tank,0) + flow(Feed,tank,in.Run1.Reactor1,1)
   + flow(Feed,tank,in.Run2.Reactor2,1) = 5
 tank_balance(Feed,tank,2): + holdup(Feed,tank,2) - holdup(Feed,tank,1) + flow(Feed,tank,in.Run1.Reactor1,2)
   + flow(Feed,tank,in.Run2.Reactor2,2) = 5
 tank_balance(Feed,tank,3): + holdup(Feed,tank,3) - holdup(Feed,tank,2) + flow(Feed,tank,in.Run1.Reactor1,3)
   + flow(Feed,tank,in.Run2.Reactor2,3) = 2
 tank_balance(Feed,tank,4): + holdup(Feed,tank,4) - holdup(Feed,tank,3) + flow(Feed,tank,in.Run1.Reactor1,4)
   + flow(Feed,tank,in.Run2.Reactor2,4) = 6
 tank_balance(Feed,tank,5): + holdup(Feed,tank,5) - holdup(Feed,tank,4) + flow(Feed,tank,in.Run1.Reactor1,5)
   + flow(Feed,tank,in.Run2.Reactor2,5) = 3
 tank_balance(Feed,tank,6): + holdup(Feed,tank,6) - holdup(Feed,tank,5) + flow(Feed,tank,in.Run1.Reactor1,6)
   + flow(Feed,tank,in.Run2.Reactor2,6) = 5
 tank_balance(Feed,tank,7): + holdup(Feed,tank,7) - holdup(Feed,tank,6) + flow(Feed,tank,in.Run1.Reactor1,7)
   + flow(Feed,tank,in.Run2.Reactor2,7) = 4
 tank_balance(Feed,tank,8): + holdup(Feed,tank,8) - holdup(Feed,tank,7) + flow(Feed,tank,in.Run1.Reactor1,8)
   + flow(Feed,tank,in.Run2.Reactor2,8) = 3
 tank_balance(Feed,tank,9): + holdup(Feed,tank,9) - holdup(Feed,tank,8) + flow(Feed,tank,in.Run1.Reactor1,9)
   + flow(Feed,tank,in.Run2.Reactor2,9) = 1
 tank_balance(Feed,tank,10): + holdup(Feed,tank,10) - holdup(Feed,tank,9) + flow(Feed,tank,in.Run1.Reactor1,10)
   + flow(Feed,tank,in.Run2.Reactor2,10) = 0
 yield(Product,out.Run1.Reactor1,2): + port(Product,out.Run1.Reactor1,2) - 7 start(Run1,Reactor1,0) = 0
 yield(Product,out.Run1.Reactor1,3): + port(Product,out.Run1.Reactor1,3) - 7 start(Run1,Reactor1,1) = 0
 yield(Product,out.Run1.Reactor1,4): + port(Product,out.Run1.Reactor1,4) - 7 start(Run1,Reactor1,2) = 0
 yield(Product,out.Run1.Reactor1,5): + port(Product,out.Run1.Reactor1,5) - 7 start(Run1,Reactor1,3) = 0
 yield(Product,out.Run1.Reactor1,6): + port(Product,out.Run1.Reactor1,6) - 7 start(Run1,Reactor1,4) = 0
 yield(Product,out.Run1.Reactor1,7): + port(Product,out.Run1.Reactor1,7) - 7 start(Run1,Reactor1,5) = 0
 yield(Product,out.Run1.Reactor1,8): + port(Product,out.Run1.Reactor1,8) - 7 start(Run1,Reactor1,6) = 0
 yield(Product,out.Run1.Reactor1,9): + port(Product,out.Run1.Reactor1,9) - 7 start(Run1,Reactor1,7) = 0
 yield(Product,out.Run1.Reactor1,10): + port(Product,out.Run1.Reactor1,10) - 7 start(Run1,Reactor1,8)
   = 0
 yield(Product,out.Run2.Reactor2,3): + port(Product,out.Run2.Reactor2,3) - 6 start(Run2,Reactor2,0) = 0
 yield(Product,out.Run2.Reactor2,4): + port(Product,out.Run2.Reactor2,4) - 6 start(Run2,Reactor2,1) = 0
 yield(Product,out.Run2.Reactor2,5): + port(Product,out.Run2.Reactor2,5) - 6 start(Run2,Reactor2,2) = 0
 yield(Product,out.Run2.Reactor2,6): + port(Product,out.Run2.Reactor2,6) - 6 start(Run2,Reactor2,3) = 0
 yield(Product,out.Run2.Reactor2,7): + port(Product,out.Run2.Reactor2,7) - 6 start(Run2,Reactor2,4) = 0
 yield(Product,out.Run2.Reactor2,8): + port(Product,out.Run2.Reactor2,8) - 6 start(Run2,Reactor2,5) = 0
 yield(Product,out.Run2.Reactor2,9): + port(Product,out.Run2.Reactor2,9) - 6 start(Run2,Reactor2,6) = 0
 yield(Product,out.Run2.Reactor2,10): + port(Product,out.Run2.Reactor2,10) - 6 start(Run2,Reactor2,7)
   = 0
 port_balance(Product,out.Run1.Reactor1,2): + flow(Product,out.Run1.Reactor1,tank,2) - port(Product,out.Run1.Reactor1,2)
   = 0
 port_balance(Product,out.Run1.Reactor1,3): + flow(Product,out.Run1.Reactor1,tank,3) - port(Product,out.Run1.Reactor1,3)
   = 0
 port_balance(Product,out.Run1.Reactor1,4): + flow(Product,out.Run1.Reactor1,tank,4) - port(Product,out.Run1.Reactor1,4)
   = 0
 port_balance(Product,out.Run1.Reactor1,5): + flow(Product,out.Run1.Reactor1,tank,5) - port(Product,out.Run1.Reactor1,5)
   = 0
 port_balance(Product,out.Run1.Reactor1,6): + flow(Product,out.Run1.Reactor1,tank,6) - port(Product,out.Run1.Reactor1,6)
   = 0
 port_balance(Product,out.Run1.Reactor1,7): + flow(Product,out.Run1.Reactor1,tank,7) - port(Product,out.Run1.Reactor1,7)
   = 0
 port_balance(Product,out.Run1.Reactor1,8): + flow(Product,out.Run1.Reactor1,tank,8) - port(Product,out.Run1.Reactor1,8)
   = 0
 port_balance(Product,out.Run1.Reactor1,9): + flow(Product,out.Run1.Reactor1,tank,9) - port(Product,out.Run1.Reactor1,9)
   = 0
 port_balance(Product,out.Run1.Reactor1,10): + flow(Product,out.Run1.Reactor1,tank,10) - port(Product,out.Run1.Reactor1,10)
   = 0
 port_balance(Product,out.Run2.Reactor2,3): + flow(Product,out.Run2.Reactor2,tank,3) - port(Product,out.Run2.Reactor2,3)
   = 0
 port_balance(Product,out.Run2.Reactor2,4): + flow(Product,out.Run2.Reactor2,tank,4) - port(Product,out.Run2.Reactor2,4)
   = 0
 port_balance(Product,out.Run2.Reactor2,5): + flow(Product,out.Run2.Reactor2,tank,5) - port(Product,out.Run2.Reactor2,5)
   = 0
 port_balance(Product,out.Run2.Reactor2,6): + flow(Product,out.Run2.Reactor2,tank,6) - port(Product,out.Run2.Reactor2,6)
   = 0
 port_balance(Product,out.Run2.Reactor2,7): + flow(Product,out.Run2.Reactor2,tank,7) - port(Product,out.Run2.Reactor2,7)
   = 0
 port_balance(Product,out.Run2.Reactor2,8): + flow(Product,out.Run2.Reactor2,tank,8) - port(Product,out.Run2.Reactor2,8)
   = 0
 port_balance(Product,out.Run2.Reactor2,9): + flow(Product,out.Run2.Reactor2,tank,9) - port(Product,out.Run2.Reactor2,9)
   = 0
 port_balance(Product,out.Run2.Reactor2,10): + flow(Product,out.Run2.Reactor2,tank,10) - port(Product,out.Run2.Reactor2,10)
   = 0
 tank_balance(Product,tank,0): + holdup(Product,tank,0) = 12
 tank_balance(Product,tank,1): + holdup(Product,tank,1) - holdup(Product,tank,0) = -2
 tank_balance(Product,tank,2): + holdup(Product,tank,2) - holdup(Product,tank,1) - flow(Product,out.Run1.Reactor1,tank,2)
   = -1
 tank_balance(Product,tank,3): + holdup(Product,tank,3) - holdup(Product,tank,2) - flow(Product,out.Run1.Reactor1,tank,3)
   - flow(Product,out.Run2.Reactor2,tank,3) = -5
 tank_balance(Product,tank,4): + holdup(Product,tank,4) - holdup(Product,tank,3) - flow(Product,out.Run1.Reactor1,tank,4)
   - flow(Product,out.Run2.Reactor2,tank,4) = -6
 tank_balance(Product,tank,5): + holdup(Product,tank,5) - holdup(Product,tank,4) - flow(Product,out.Run1.Reactor1,tank,5)
   - flow(Product,out.Run2.Reactor2,tank,5) = -7
 tank_balance(Product,tank,6): + holdup(Product,tank,6) - holdup(Product,tank,5) - flow(Product,out.Run1.Reactor1,tank,6)
   - flow(Product,out.Run2.Reactor2,tank,6) = -2
 tank_balance(Product,tank,7): + holdup(Product,tank,7) - holdup(Product,tank,6) - flow(Product,out.Run1.Reactor1,tank,7)
   - flow(Product,out.Run2.Reactor2,tank,7) = -2
 tank_balance(Product,tank,8): + holdup(Product,tank,8) - holdup(Product,tank,7) - flow(Product,out.Run1.Reactor1,tank,8)
   - flow(Product,out.Run2.Reactor2,tank,8) = -6
 tank_balance(Product,tank,9): + holdup(Product,tank,9) - holdup(Product,tank,8) - flow(Product,out.Run1.Reactor1,tank,9)
   - flow(Product,out.Run2.Reactor2,tank,9) = -4
 tank_balance(Product,tank,10): + holdup(Product,tank,10) - holdup(Product,tank,9) - flow(Product,out.Run1.Reactor1,tank,10)
   - flow(Product,out.Run2.Reactor2,tank,10) = 0
 batches_are(Run1,Reactor1): + batches(Run1,Reactor1) - start(Run1,Reactor1,0) - start(Run1,Reactor1,1)
   - start(Run1,Reactor1,2) - start(Run1,Reactor1,3) - start(Run1,Reactor1,4) - start(Run1,Reactor1,5)
   - start(Run1,Reactor1,6) - start(Run1,Reactor1,7) - start(Run1,Reactor1,8) = 0
 batches_are(Run2,Reactor2): + batches(Run2,Reactor2) - start(Run2,Reactor2,0) - start(Run2,Reactor2,1)
   - start(Run2,Reactor2,2) - start(Run2,Reactor2,3) - start(Run2,Reactor2,4) - start(Run2,Reactor2,5)
   - start(Run2,Reactor2,6) - start(Run2,Reactor2,7) = 0
 batches_are(all): + batches(all) - batches(Run1,Reactor1) - batches(Run2,Reactor2) = 0
 total_least(Feed): - 7 batches(Run1,Reactor1) - 6 batches(Run2,Reactor2) >= -44
 total_most(Feed): - 7 batches(Run1,Reactor1) - 6 batches(Run2,Reactor2) <= -24
 total_least(Product): + 7 batches(Run1,Reactor1) + 6 batches(Run2,Reactor2) >= 23
 total_most(Product): + 7 batches(Run1,Reactor1) + 6 batches(Run2,Reactor2) <= 45.5
Bounds
 0 <= holdup(Feed,tank,0) <= 20
 0 <= holdup(Feed,tank,1) <= 20
 0 <= holdup(Feed,tank,2) <= 20
 0 <= holdup(Feed,tank,3) <= 20
 0 <= holdup(Feed,tank,4) <= 20
 0 <= holdup(Feed,tank,5) <= 20
 0 <= holdup(Feed,tank,6) <= 20
 0 <= holdup(Feed,tank,7) <= 20
 0 <= holdup(Feed,tank,8) <= 20
 0 <= holdup(Feed,tank,9) <= 20
 0 <= holdup(Feed,tank,10) <= 20
 0 <= holdup(Product,tank,0) <= 22.5
 0 <= holdup(Product,tank,1) <= 22.5
 0 <= holdup(Product,tank,2) <= 22.5
 0 <= holdup(Product,tank,3) <= 22.5
 0 <= holdup(Product,tank,4) <= 22.5
 0 <= holdup(Product,tank,5) <= 22.5
 0 <= holdup(Product,tank,6) <= 22.5
 0 <= holdup(Product,tank,7) <= 22.5
 0 <= holdup(Product,tank,8) <= 22.5
 0 <= holdup(Product,tank,9) <= 22.5
 0 <= holdup(Product,tank,10) <= 22.5
 0 <= batches(Run1,Reactor1) <= 5
 0 <= batches(Run2,Reactor2) <= 3
 0 <= batches(all) <= 8
Generals
 batches(Run1,Reactor1)
 batches(Run2,Reactor2)
 batches(all)
Binaries
 start(Run1,Reactor1,0)
 start(Run1,Reactor1,1)
 start(Run1,Reactor1,2)
 start(Run1,Reactor1,3)
 start(Run1,Reactor1,4)
 start(Run1,Reactor1,5)
 start(Run1,Reactor1,6)
 start(Run1,Reactor1,7)
 start(Run1,Reactor1,8)
 start(Run2,Reactor2,0)
 start(Run2,Reactor2,1)
 start(Run2,Reactor2,2)
 start(Run2,Reactor2,3)
 start(Run2,Reactor2,4)
 start(Run2,Reactor2,5)
 start(Run2,Reactor2,6)
 start(Run2,Reactor2,7)
 running(Run1,Reactor1,0)
 running(Run1,Reactor1,1)
 running(Run1,Reactor1,2)
 running(Run1,Reactor1,3)
 running(Run1,Reactor1,4)
 running(Run1,Reactor1,5)
 running(Run1,Reactor1,6)
 running(Run1,Reactor1,7)
 running(Run1,Reactor1,8)
 running(Run1,Reactor1,9)
 running_on(Run1,Reactor1,1)
 running_on(Run1,Reactor1,2)
 running_on(Run1,Reactor1,3)
 running_on(Run1,Reactor1,4)
 running_on(Run1,Reactor1,5)
 running_on(Run1,Reactor1,6)
 running_on(Run1,Reactor1,7)
 running_on(Run1,Reactor1,8)
 running_on(Run1,Reactor1,9)
 shut_down(Run1,Reactor1,2)
 shut_down(Run1,Reactor1,3)
 shut_down(Run1,Reactor1,4)
 shut_down(Run1,Reactor1,5)
 shut_down(Run1,Reactor1,6)
 shut_down(Run1,Reactor1,7)
 shut_down(Run1,Reactor1,8)
 shut_down(Run1,Reactor1,9)
 shut_down(Run1,Reactor1,10)
 running(Run2,Reactor2,0)
 running(Run2,Reactor2,1)
 running(Run2,Reactor2,2)
 running(Run2,Reactor2,3)
 running(Run2,Reactor2,4)
 running(Run2,Reactor2,5)
 running(Run2,Reactor2,6)
 running(Run2,Reactor2,7)
 running(Run2,Reactor2,8)
 running(Run2,Reactor2,9)
 running_on(Run2,Reactor2,1)
 running_on(Run2,Reactor2,2)
 running_on(Run2,Reactor2,3)
 running_on(Run2,Reactor2,4)
 running_on(Run2,Reactor2,5)
 running_on(Run2,Reactor2,6)
 running_on(Run2,Reactor2,7)
 running_on(Run2,Reactor2,8)
 running_on(Run2,Reactor2,9)
 shut_down(Run2,Reactor2,3)
 shut_down(Run2,Reactor2,4)
 shut_down(Run2,Reactor2,5)
 shut_down(Run2,Reactor2,6)
 shut_down(Run2,Reactor2,7)
 shut_down(Run2,Reactor2,8)
 shut_down(Run2,Reactor2,9)
 shut_down(Run2,Reactor2,10)
End
