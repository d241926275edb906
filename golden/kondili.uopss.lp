\ Unit-Operation-Port-State Superstructure
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: ac40a77016420baa
\ plantc framework: uopss
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Maximize
 obj:
 - holdup(HotA,tank,10)
 - holdup(ImpureE,tank,10)
 - holdup(IntAB,tank,10)
 - holdup(IntBC,tank,10)
 + 10 holdup(Product1,tank,10)
 + 10 holdup(Product2,tank,10)
Subject To
 size_max(Heating,Heater,0): + size(Heating,Heater,0) - 100 start(Heating,Heater,0) <= 0
 size_max(Heating,Heater,1): + size(Heating,Heater,1) - 100 start(Heating,Heater,1) <= 0
 size_max(Heating,Heater,2): + size(Heating,Heater,2) - 100 start(Heating,Heater,2) <= 0
 size_max(Heating,Heater,3): + size(Heating,Heater,3) - 100 start(Heating,Heater,3) <= 0
 size_max(Heating,Heater,4): + size(Heating,Heater,4) - 100 start(Heating,Heater,4) <= 0
 size_max(Heating,Heater,5): + size(Heating,Heater,5) - 100 start(Heating,Heater,5) <= 0
 size_max(Heating,Heater,6): + size(Heating,Heater,6) - 100 start(Heating,Heater,6) <= 0
 size_max(Heating,Heater,7): + size(Heating,Heater,7) - 100 start(Heating,Heater,7) <= 0
 size_max(Heating,Heater,8): + size(Heating,Heater,8) - 100 start(Heating,Heater,8) <= 0
 size_max(Heating,Heater,9): + size(Heating,Heater,9) - 100 start(Heating,Heater,9) <= 0
 size_max(Reaction1,Reactor1,0): + size(Reaction1,Reactor1,0) - 80 start(Reaction1,Reactor1,0) <= 0
 size_max(Reaction1,Reactor1,1): + size(Reaction1,Reactor1,1) - 80 start(Reaction1,Reactor1,1) <= 0
 size_max(Reaction1,Reactor1,2): + size(Reaction1,Reactor1,2) - 80 start(Reaction1,Reactor1,2) <= 0
 size_max(Reaction1,Reactor1,3): + size(Reaction1,Reactor1,3) - 80 start(Reaction1,Reactor1,3) <= 0
 size_max(Reaction1,Reactor1,4): + size(Reaction1,Reactor1,4) - 80 start(Reaction1,Reactor1,4) <= 0
 size_max(Reaction1,Reactor1,5): + size(Reaction1,Reactor1,5) - 80 start(Reaction1,Reactor1,5) <= 0
 size_max(Reaction1,Reactor1,6): + size(Reaction1,Reactor1,6) - 80 start(Reaction1,Reactor1,6) <= 0
 size_max(Reaction1,Reactor1,7): + size(Reaction1,Reactor1,7) - 80 start(Reaction1,Reactor1,7) <= 0
 size_max(Reaction1,Reactor1,8): + size(Reaction1,Reactor1,8) - 80 start(Reaction1,Reactor1,8) <= 0
 size_max(Reaction1,Reactor2,0): + size(Reaction1,Reactor2,0) - 50 start(Reaction1,Reactor2,0) <= 0
 size_max(Reaction1,Reactor2,1): + size(Reaction1,Reactor2,1) - 50 start(Reaction1,Reactor2,1) <= 0
 size_max(Reaction1,Reactor2,2): + size(Reaction1,Reactor2,2) - 50 start(Reaction1,Reactor2,2) <= 0
 size_max(Reaction1,Reactor2,3): + size(Reaction1,Reactor2,3) - 50 start(Reaction1,Reactor2,3) <= 0
 size_max(Reaction1,Reactor2,4): + size(Reaction1,Reactor2,4) - 50 start(Reaction1,Reactor2,4) <= 0
 size_max(Reaction1,Reactor2,5): + size(Reaction1,Reactor2,5) - 50 start(Reaction1,Reactor2,5) <= 0
 size_max(Reaction1,Reactor2,6): + size(Reaction1,Reactor2,6) - 50 start(Reaction1,Reactor2,6) <= 0
 size_max(Reaction1,Reactor2,7): + size(Reaction1,Reactor2,7) - 50 start(Reaction1,Reactor2,7) <= 0
 size_max(Reaction1,Reactor2,8): + size(Reaction1,Reactor2,8) - 50 start(Reaction1,Reactor2,8) <= 0
 size_max(Reaction2,Reactor1,0): + size(Reaction2,Reactor1,0) - 80 start(Reaction2,Reactor1,0) <= 0
 size_max(Reaction2,Reactor1,1): + size(Reaction2,Reactor1,1) - 80 start(Reaction2,Reactor1,1) <= 0
 size_max(Reaction2,Reactor1,2): + size(Reaction2,Reactor1,2) - 80 start(Reaction2,Reactor1,2) <= 0
 size_max(Reaction2,Reactor1,3): + size(Reaction2,Reactor1,3) - 80 start(Reaction2,Reactor1,3) <= 0
 size_max(Reaction2,Reactor1,4): + size(Reaction2,Reactor1,4) - 80 start(Reaction2,Reactor1,4) <= 0
 size_max(Reaction2,Reactor1,5): + size(Reaction2,Reactor1,5) - 80 start(Reaction2,Reactor1,5) <= 0
 size_max(Reaction2,Reactor1,6): + size(Reaction2,Reactor1,6) - 80 start(Reaction2,Reactor1,6) <= 0
 size_max(Reaction2,Reactor1,7): + size(Reaction2,Reactor1,7) - 80 start(Reaction2,Reactor1,7) <= 0
 size_max(Reaction2,Reactor1,8): + size(Reaction2,Reactor1,8) - 80 start(Reaction2,Reactor1,8) <= 0
 size_max(Reaction2,Reactor2,0): + size(Reaction2,Reactor2,0) - 50 start(Reaction2,Reactor2,0) <= 0
 size_max(Reaction2,Reactor2,1): + size(Reaction2,Reactor2,1) - 50 start(Reaction2,Reactor2,1) <= 0
 size_max(Reaction2,Reactor2,2): + size(Reaction2,Reactor2,2) - 50 start(Reaction2,Reactor2,2) <= 0
 size_max(Reaction2,Reactor2,3): + size(Reaction2,Reactor2,3) - 50 start(Reaction2,Reactor2,3) <= 0
 size_max(Reaction2,Reactor2,4): + size(Reaction2,Reactor2,4) - 50 start(Reaction2,Reactor2,4) <= 0
 size_max(Reaction2,Reactor2,5): + size(Reaction2,Reactor2,5) - 50 start(Reaction2,Reactor2,5) <= 0
 size_max(Reaction2,Reactor2,6): + size(Reaction2,Reactor2,6) - 50 start(Reaction2,Reactor2,6) <= 0
 size_max(Reaction2,Reactor2,7): + size(Reaction2,Reactor2,7) - 50 start(Reaction2,Reactor2,7) <= 0
 size_max(Reaction2,Reactor2,8): + size(Reaction2,Reactor2,8) - 50 start(Reaction2,Reactor2,8) <= 0
 size_max(Reaction3,Reactor1,0): + size(Reaction3,Reactor1,0) - 80 start(Reaction3,Reactor1,0) <= 0
 size_max(Reaction3,Reactor1,1): + size(Reaction3,Reactor1,1) - 80 start(Reaction3,Reactor1,1) <= 0
 size_max(Reaction3,Reactor1,2): + size(Reaction3,Reactor1,2) - 80 start(Reaction3,Reactor1,2) <= 0
 size_max(Reaction3,Reactor1,3): + size(Reaction3,Reactor1,3) - 80 start(Reaction3,Reactor1,3) <= 0
 size_max(Reaction3,Reactor1,4): + size(Reaction3,Reactor1,4) - 80 start(Reaction3,Reactor1,4) <= 0
 size_max(Reaction3,Reactor1,5): + size(Reaction3,Reactor1,5) - 80 start(Reaction3,Reactor1,5) <= 0
 size_max(Reaction3,Reactor1,6): + size(Reaction3,Reactor1,6) - 80 start(Reaction3,Reactor1,6) <= 0
 size_max(Reaction3,Reactor1,7): + size(Reaction3,Reactor1,7) - 80 start(Reaction3,Reactor1,7) <= 0
 size_max(Reaction3,Reactor1,8): + size(Reaction3,Reactor1,8) - 80 start(Reaction3,Reactor1,8) <= 0
 size_max(Reaction3,Reactor1,9): + size(Reaction3,Reactor1,9) - 80 start(Reaction3,Reactor1,9) <= 0
 size_max(Reaction3,Reactor2,0): + size(Reaction3,Reactor2,0) - 50 start(Reaction3,Reactor2,0) <= 0
 size_max(Reaction3,Reactor2,1): + size(Reaction3,Reactor2,1) - 50 start(Reaction3,Reactor2,1) <= 0
 size_max(Reaction3,Reactor2,2): + size(Reaction3,Reactor2,2) - 50 start(Reaction3,Reactor2,2) <= 0
 size_max(Reaction3,Reactor2,3): + size(Reaction3,Reactor2,3) - 50 start(Reaction3,Reactor2,3) <= 0
 size_max(Reaction3,Reactor2,4): + size(Reaction3,Reactor2,4) - 50 start(Reaction3,Reactor2,4) <= 0
 size_max(Reaction3,Reactor2,5): + size(Reaction3,Reactor2,5) - 50 start(Reaction3,Reactor2,5) <= 0
 size_max(Reaction3,Reactor2,6): + size(Reaction3,Reactor2,6) - 50 start(Reaction3,Reactor2,6) <= 0
 size_max(Reaction3,Reactor2,7): + size(Reaction3,Reactor2,7) - 50 start(Reaction3,Reactor2,7) <= 0
 size_max(Reaction3,Reactor2,8): + size(Reaction3,Reactor2,8) - 50 start(Reaction3,Reactor2,8) <= 0
 size_max(Reaction3,Reactor2,9): + size(Reaction3,Reactor2,9) - 50 start(Reaction3,Reactor2,9) <= 0
 size_max(Separation,Still,0): + size(Separation,Still,0) - 200 start(Separation,Still,0) <= 0
 size_max(Separation,Still,1): + size(Separation,Still,1) - 200 start(Separation,Still,1) <= 0
 size_max(Separation,Still,2): + size(Separation,Still,2) - 200 start(Separation,Still,2) <= 0
 size_max(Separation,Still,3): + size(Separation,Still,3) - 200 start(Separation,Still,3) <= 0
 size_max(Separation,Still,4): + size(Separation,Still,4) - 200 start(Separation,Still,4) <= 0
 size_max(Separation,Still,5): + size(Separation,Still,5) - 200 start(Separation,Still,5) <= 0
 size_max(Separation,Still,6): + size(Separation,Still,6) - 200 start(Separation,Still,6) <= 0
 size_max(Separation,Still,7): + size(Separation,Still,7) - 200 start(Separation,Still,7) <= 0
 size_max(Separation,Still,8): + size(Separation,Still,8) - 200 start(Separation,Still,8) <= 0
 running_is(Heating,Heater,0): + running(Heating,Heater,0) - start(Heating,Heater,0) = 0
 running_is(Heating,Heater,1): + running(Heating,Heater,1) - start(Heating,Heater,1) = 0
 running_is(Heating,Heater,2): + running(Heating,Heater,2) - start(Heating,Heater,2) = 0
 running_is(Heating,Heater,3): + running(Heating,Heater,3) - start(Heating,Heater,3) = 0
 running_is(Heating,Heater,4): + running(Heating,Heater,4) - start(Heating,Heater,4) = 0
 running_is(Heating,Heater,5): + running(Heating,Heater,5) - start(Heating,Heater,5) = 0
 running_is(Heating,Heater,6): + running(Heating,Heater,6) - start(Heating,Heater,6) = 0
 running_is(Heating,Heater,7): + running(Heating,Heater,7) - start(Heating,Heater,7) = 0
 running_is(Heating,Heater,8): + running(Heating,Heater,8) - start(Heating,Heater,8) = 0
 running_is(Heating,Heater,9): + running(Heating,Heater,9) - start(Heating,Heater,9) = 0
 shut_down_is(Heating,Heater,1): + shut_down(Heating,Heater,1) - start(Heating,Heater,0) = 0
 shut_down_is(Heating,Heater,2): + shut_down(Heating,Heater,2) - start(Heating,Heater,1) = 0
 shut_down_is(Heating,Heater,3): + shut_down(Heating,Heater,3) - start(Heating,Heater,2) = 0
 shut_down_is(Heating,Heater,4): + shut_down(Heating,Heater,4) - start(Heating,Heater,3) = 0
 shut_down_is(Heating,Heater,5): + shut_down(Heating,Heater,5) - start(Heating,Heater,4) = 0
 shut_down_is(Heating,Heater,6): + shut_down(Heating,Heater,6) - start(Heating,Heater,5) = 0
 shut_down_is(Heating,Heater,7): + shut_down(Heating,Heater,7) - start(Heating,Heater,6) = 0
 shut_down_is(Heating,Heater,8): + shut_down(Heating,Heater,8) - start(Heating,Heater,7) = 0
 shut_down_is(Heating,Heater,9): + shut_down(Heating,Heater,9) - start(Heating,Heater,8) = 0
 shut_down_is(Heating,Heater,10): + shut_down(Heating,Heater,10) - start(Heating,Heater,9) = 0
 switching(Heating,Heater,0): + running(Heating,Heater,0) - start(Heating,Heater,0) = 0
 staying(Heating,Heater,0): + running(Heating,Heater,0) - start(Heating,Heater,0) = 0
 switching(Heating,Heater,1): + running(Heating,Heater,1) - running(Heating,Heater,0) - start(Heating,Heater,1)
   + shut_down(Heating,Heater,1) = 0
 staying(Heating,Heater,1): + running(Heating,Heater,1) + running(Heating,Heater,0) - start(Heating,Heater,1)
   - shut_down(Heating,Heater,1) = 0
 switching(Heating,Heater,2): + running(Heating,Heater,2) - running(Heating,Heater,1) - start(Heating,Heater,2)
   + shut_down(Heating,Heater,2) = 0
 staying(Heating,Heater,2): + running(Heating,Heater,2) + running(Heating,Heater,1) - start(Heating,Heater,2)
   - shut_down(Heating,Heater,2) = 0
 switching(Heating,Heater,3): + running(Heating,Heater,3) - running(Heating,Heater,2) - start(Heating,Heater,3)
   + shut_down(Heating,Heater,3) = 0
 staying(Heating,Heater,3): + running(Heating,Heater,3) + running(Heating,Heater,2) - start(Heating,Heater,3)
   - shut_down(Heating,Heater,3) = 0
 switching(Heating,Heater,4): + running(Heating,Heater,4) - running(Heating,Heater,3) - start(Heating,Heater,4)
   + shut_down(Heating,Heater,4) = 0
 staying(Heating,Heater,4): + running(Heating,Heater,4) + running(Heating,Heater,3) - start(Heating,Heater,4)
   - shut_down(Heating,Heater,4) = 0
 switching(Heating,Heater,5): + running(Heating,Heater,5) - running(Heating,Heater,4) - start(Heating,Heater,5)
   + shut_down(Heating,Heater,5) = 0
 staying(Heating,Heater,5): + running(Heating,Heater,5) + running(Heating,Heater,4) - start(Heating,Heater,5)
   - shut_down(Heating,Heater,5) = 0
 switching(Heating,Heater,6): + running(Heating,Heater,6) - running(Heating,Heater,5) - start(Heating,Heater,6)
   + shut_down(Heating,Heater,6) = 0
 staying(Heating,Heater,6): + running(Heating,Heater,6) + running(Heating,Heater,5) - start(Heating,Heater,6)
   - shut_down(Heating,Heater,6) = 0
 switching(Heating,Heater,7): + running(Heating,Heater,7) - running(Heating,Heater,6) - start(Heating,Heater,7)
   + shut_down(Heating,Heater,7) = 0
 staying(Heating,Heater,7): + running(Heating,Heater,7) + running(Heating,Heater,6) - start(Heating,Heater,7)
   - shut_down(Heating,Heater,7) = 0
 switching(Heating,Heater,8): + running(Heating,Heater,8) - running(Heating,Heater,7) - start(Heating,Heater,8)
   + shut_down(Heating,Heater,8) = 0
 staying(Heating,Heater,8): + running(Heating,Heater,8) + running(Heating,Heater,7) - start(Heating,Heater,8)
   - shut_down(Heating,Heater,8) = 0
 switching(Heating,Heater,9): + running(Heating,Heater,9) - running(Heating,Heater,8) - start(Heating,Heater,9)
   + shut_down(Heating,Heater,9) = 0
 staying(Heating,Heater,9): + running(Heating,Heater,9) + running(Heating,Heater,8) - start(Heating,Heater,9)
   - shut_down(Heating,Heater,9) = 0
 switching(Heating,Heater,10): - running(Heating,Heater,9) + shut_down(Heating,Heater,10) = 0
 staying(Heating,Heater,10): + running(Heating,Heater,9) - shut_down(Heating,Heater,10) = 0
 running_is(Reaction1,Reactor1,0): + running(Reaction1,Reactor1,0) - start(Reaction1,Reactor1,0) = 0
 running_is(Reaction1,Reactor1,1): + running(Reaction1,Reactor1,1) - start(Reaction1,Reactor1,0) - start(Reaction1,Reactor1,1)
   = 0
 running_is(Reaction1,Reactor1,2): + running(Reaction1,Reactor1,2) - start(Reaction1,Reactor1,1) - start(Reaction1,Reactor1,2)
   = 0
 running_is(Reaction1,Reactor1,3): + running(Reaction1,Reactor1,3) - start(Reaction1,Reactor1,2) - start(Reaction1,Reactor1,3)
   = 0
 running_is(Reaction1,Reactor1,4): + running(Reaction1,Reactor1,4) - start(Reaction1,Reactor1,3) - start(Reaction1,Reactor1,4)
   = 0
 running_is(Reaction1,Reactor1,5): + running(Reaction1,Reactor1,5) - start(Reaction1,Reactor1,4) - start(Reaction1,Reactor1,5)
   = 0
 running_is(Reaction1,Reactor1,6): + running(Reaction1,Reactor1,6) - start(Reaction1,Reactor1,5) - start(Reaction1,Reactor1,6)
   = 0
 running_is(Reaction1,Reactor1,7): + running(Reaction1,Reactor1,7) - start(Reaction1,Reactor1,6) - start(Reaction1,Reactor1,7)
   = 0
 running_is(Reaction1,Reactor1,8): + running(Reaction1,Reactor1,8) - start(Reaction1,Reactor1,7) - start(Reaction1,Reactor1,8)
   = 0
 running_is(Reaction1,Reactor1,9): + running(Reaction1,Reactor1,9) - start(Reaction1,Reactor1,8) = 0
 shut_down_is(Reaction1,Reactor1,2): + shut_down(Reaction1,Reactor1,2) - start(Reaction1,Reactor1,0)
   = 0
 shut_down_is(Reaction1,Reactor1,3): + shut_down(Reaction1,Reactor1,3) - start(Reaction1,Reactor1,1)
   = 0
 shut_down_is(Reaction1,Reactor1,4): + shut_down(Reaction1,Reactor1,4) - start(Reaction1,Reactor1,2)
   = 0
 shut_down_is(Reaction1,Reactor1,5): + shut_down(Reaction1,Reactor1,5) - start(Reaction1,Reactor1,3)
   = 0
 shut_down_is(Reaction1,Reactor1,6): + shut_down(Reaction1,Reactor1,6) - start(Reaction1,Reactor1,4)
   = 0
 shut_down_is(Reaction1,Reactor1,7): + shut_down(Reaction1,Reactor1,7) - start(Reaction1,Reactor1,5)
   = 0
 shut_down_is(Reaction1,Reactor1,8): + shut_down(Reaction1,Reactor1,8) - start(Reaction1,Reactor1,6)
   = 0
 shut_down_is(Reaction1,Reactor1,9): + shut_down(Reaction1,Reactor1,9) - start(Reaction1,Reactor1,7)
   = 0
 shut_down_is(Reaction1,Reactor1,10): + shut_down(Reaction1,Reactor1,10) - start(Reaction1,Reactor1,8)
   = 0
 running_on_is(Reaction1,Reactor1,1): + running_on(Reaction1,Reactor1,1) - start(Reaction1,Reactor1,0)
   = 0
 start_or_on(Reaction1,Reactor1,1): + start(Reaction1,Reactor1,1) + running_on(Reaction1,Reactor1,1)
   <= 1
 stop_or_on(Reaction1,Reactor1,1): + running_on(Reaction1,Reactor1,1) <= 1
 running_on_is(Reaction1,Reactor1,2): + running_on(Reaction1,Reactor1,2) - start(Reaction1,Reactor1,1)
   = 0
 start_or_on(Reaction1,Reactor1,2): + start(Reaction1,Reactor1,2) + running_on(Reaction1,Reactor1,2)
   <= 1
 stop_or_on(Reaction1,Reactor1,2): + shut_down(Reaction1,Reactor1,2) + running_on(Reaction1,Reactor1,2)
   <= 1
 running_on_is(Reaction1,Reactor1,3): + running_on(Reaction1,Reactor1,3) - start(Reaction1,Reactor1,2)
   = 0
 start_or_on(Reaction1,Reactor1,3): + start(Reaction1,Reactor1,3) + running_on(Reaction1,Reactor1,3)
   <= 1
 stop_or_on(Reaction1,Reactor1,3): + shut_down(Reaction1,Reactor1,3) + running_on(Reaction1,Reactor1,3)
   <= 1
 running_on_is(Reaction1,Reactor1,4): + running_on(Reaction1,Reactor1,4) - start(Reaction1,Reactor1,3)
   = 0
 start_or_on(Reaction1,Reactor1,4): + start(Reaction1,Reactor1,4) + running_on(Reaction1,Reactor1,4)
   <= 1
 stop_or_on(Reaction1,Reactor1,4): + shut_down(Reaction1,Reactor1,4) + running_on(Reaction1,Reactor1,4)
   <= 1
 running_on_is(Reaction1,Reactor1,5): + running_on(Reaction1,Reactor1,5) - start(Reaction1,Reactor1,4)
   = 0
 start_or_on(Reaction1,Reactor1,5): + start(Reaction1,Reactor1,5) + running_on(Reaction1,Reactor1,5)
   <= 1
 stop_or_on(Reaction1,Reactor1,5): + shut_down(Reaction1,Reactor1,5) + running_on(Reaction1,Reactor1,5)
   <= 1
 running_on_is(Reaction1,Reactor1,6): + running_on(Reaction1,Reactor1,6) - start(Reaction1,Reactor1,5)
   = 0
 start_or_on(Reaction1,Reactor1,6): + start(Reaction1,Reactor1,6) + running_on(Reaction1,Reactor1,6)
   <= 1
 stop_or_on(Reaction1,Reactor1,6): + shut_down(Reaction1,Reactor1,6) + running_on(Reaction1,Reactor1,6)
   <= 1
 running_on_is(Reaction1,Reactor1,7): + running_on(Reaction1,Reactor1,7) - start(Reaction1,Reactor1,6)
   = 0
 start_or_on(Reaction1,Reactor1,7): + start(Reaction1,Reactor1,7) + running_on(Reaction1,Reactor1,7)
   <= 1
 stop_or_on(Reaction1,Reactor1,7): + shut_down(Reaction1,Reactor1,7) + running_on(Reaction1,Reactor1,7)
   <= 1
 running_on_is(Reaction1,Reactor1,8): + running_on(Reaction1,Reactor1,8) - start(Reaction1,Reactor1,7)
   = 0
 start_or_on(Reaction1,Reactor1,8): + start(Reaction1,Reactor1,8) + running_on(Reaction1,Reactor1,8)
   <= 1
 stop_or_on(Reaction1,Reactor1,8): + shut_down(Reaction1,Reactor1,8) + running_on(Reaction1,Reactor1,8)
   <= 1
 running_on_is(Reaction1,Reactor1,9): + running_on(Reaction1,Reactor1,9) - start(Reaction1,Reactor1,8)
   = 0
 start_or_on(Reaction1,Reactor1,9): + running_on(Reaction1,Reactor1,9) <= 1
 stop_or_on(Reaction1,Reactor1,9): + shut_down(Reaction1,Reactor1,9) + running_on(Reaction1,Reactor1,9)
   <= 1
 switching(Reaction1,Reactor1,0): + running(Reaction1,Reactor1,0) - start(Reaction1,Reactor1,0) = 0
 staying(Reaction1,Reactor1,0): + running(Reaction1,Reactor1,0) - start(Reaction1,Reactor1,0) = 0
 switching(Reaction1,Reactor1,1): + running(Reaction1,Reactor1,1) - running(Reaction1,Reactor1,0) - start(Reaction1,Reactor1,1)
   = 0
 staying(Reaction1,Reactor1,1): + running(Reaction1,Reactor1,1) + running(Reaction1,Reactor1,0) - start(Reaction1,Reactor1,1)
   - 2 running_on(Reaction1,Reactor1,1) = 0
 switching(Reaction1,Reactor1,2): + running(Reaction1,Reactor1,2) - running(Reaction1,Reactor1,1) - start(Reaction1,Reactor1,2)
   + shut_down(Reaction1,Reactor1,2) = 0
 staying(Reaction1,Reactor1,2): + running(Reaction1,Reactor1,2) + running(Reaction1,Reactor1,1) - start(Reaction1,Reactor1,2)
   - shut_down(Reaction1,Reactor1,2) - 2 running_on(Reaction1,Reactor1,2) = 0
 switching(Reaction1,Reactor1,3): + running(Reaction1,Reactor1,3) - running(Reaction1,Reactor1,2) - start(Reaction1,Reactor1,3)
   + shut_down(Reaction1,Reactor1,3) = 0
 staying(Reaction1,Reactor1,3): + running(Reaction1,Reactor1,3) + running(Reaction1,Reactor1,2) - start(Reaction1,Reactor1,3)
   - shut_down(Reaction1,Reactor1,3) - 2 running_on(Reaction1,Reactor1,3) = 0
 switching(Reaction1,Reactor1,4): + running(Reaction1,Reactor1,4) - running(Reaction1,Reactor1,3) - start(Reaction1,Reactor1,4)
   + shut_down(Reaction1,Reactor1,4) = 0
 staying(Reaction1,Reactor1,4): + running(Reaction1,Reactor1,4) + running(Reaction1,Reactor1,3) - start(Reaction1,Reactor1,4)
   - shut_down(Reaction1,Reactor1,4) - 2 running_on(Reaction1,Reactor1,4) = 0
 switching(Reaction1,Reactor1,5): + running(Reaction1,Reactor1,5) - running(Reaction1,Reactor1,4) - start(Reaction1,Reactor1,5)
   + shut_down(Reaction1,Reactor1,5) = 0
 staying(Reaction1,Reactor1,5): + running(Reaction1,Reactor1,5) + running(Reaction1,Reactor1,4) - start(Reaction1,Reactor1,5)
   - shut_down(Reaction1,Reactor1,5) - 2 running_on(Reaction1,Reactor1,5) = 0
 switching(Reaction1,Reactor1,6): + running(Reaction1,Reactor1,6) - running(Reaction1,Reactor1,5) - start(Reaction1,Reactor1,6)
   + shut_down(Reaction1,Reactor1,6) = 0
 staying(Reaction1,Reactor1,6): + running(Reaction1,Reactor1,6) + running(Reaction1,Reactor1,5) - start(Reaction1,Reactor1,6)
   - shut_down(Reaction1,Reactor1,6) - 2 running_on(Reaction1,Reactor1,6) = 0
 switching(Reaction1,Reactor1,7): + running(Reaction1,Reactor1,7) - running(Reaction1,Reactor1,6) - start(Reaction1,Reactor1,7)
   + shut_down(Reaction1,Reactor1,7) = 0
 staying(Reaction1,Reactor1,7): + running(Reaction1,Reactor1,7) + running(Reaction1,Reactor1,6) - start(Reaction1,Reactor1,7)
   - shut_down(Reaction1,Reactor1,7) - 2 running_on(Reaction1,Reactor1,7) = 0
 switching(Reaction1,Reactor1,8): + running(Reaction1,Reactor1,8) - running(Reaction1,Reactor1,7) - start(Reaction1,Reactor1,8)
   + shut_down(Reaction1,Reactor1,8) = 0
 staying(Reaction1,Reactor1,8): + running(Reaction1,Reactor1,8) + running(Reaction1,Reactor1,7) - start(Reaction1,Reactor1,8)
   - shut_down(Reaction1,Reactor1,8) - 2 running_on(Reaction1,Reactor1,8) = 0
 switching(Reaction1,Reactor1,9): + running(Reaction1,Reactor1,9) - running(Reaction1,Reactor1,8) + shut_down(Reaction1,Reactor1,9)
   = 0
 staying(Reaction1,Reactor1,9): + running(Reaction1,Reactor1,9) + running(Reaction1,Reactor1,8) - shut_down(Reaction1,Reactor1,9)
   - 2 running_on(Reaction1,Reactor1,9) = 0
 switching(Reaction1,Reactor1,10): - running(Reaction1,Reactor1,9) + shut_down(Reaction1,Reactor1,10)
   = 0
 staying(Reaction1,Reactor1,10): + running(Reaction1,Reactor1,9) - shut_down(Reaction1,Reactor1,10) = 0
 running_is(Reaction1,Reactor2,0): + running(Reaction1,Reactor2,0) - start(Reaction1,Reactor2,0) = 0
 running_is(Reaction1,Reactor2,1): + running(Reaction1,Reactor2,1) - start(Reaction1,Reactor2,0) - start(Reaction1,Reactor2,1)
   = 0
 running_is(Reaction1,Reactor2,2): + running(Reaction1,Reactor2,2) - start(Reaction1,Reactor2,1) - start(Reaction1,Reactor2,2)
   = 0
 running_is(Reaction1,Reactor2,3): + running(Reaction1,Reactor2,3) - start(Reaction1,Reactor2,2) - start(Reaction1,Reactor2,3)
   = 0
 running_is(Reaction1,Reactor2,4): + running(Reaction1,Reactor2,4) - start(Reaction1,Reactor2,3) - start(Reaction1,Reactor2,4)
   = 0
 running_is(Reaction1,Reactor2,5): + running(Reaction1,Reactor2,5) - start(Reaction1,Reactor2,4) - start(Reaction1,Reactor2,5)
   = 0
 running_is(Reaction1,Reactor2,6): + running(Reaction1,Reactor2,6) - start(Reaction1,Reactor2,5) - start(Reaction1,Reactor2,6)
   = 0
 running_is(Reaction1,Reactor2,7): + running(Reaction1,Reactor2,7) - start(Reaction1,Reactor2,6) - start(Reaction1,Reactor2,7)
   = 0
 running_is(Reaction1,Reactor2,8): + running(Reaction1,Reactor2,8) - start(Reaction1,Reactor2,7) - start(Reaction1,Reactor2,8)
   = 0
 running_is(Reaction1,Reactor2,9): + running(Reaction1,Reactor2,9) - start(Reaction1,Reactor2,8) = 0
 shut_down_is(Reaction1,Reactor2,2): + shut_down(Reaction1,Reactor2,2) - start(Reaction1,Reactor2,0)
   = 0
 shut_down_is(Reaction1,Reactor2,3): + shut_down(Reaction1,Reactor2,3) - start(Reaction1,Reactor2,1)
   = 0
 shut_down_is(Reaction1,Reactor2,4): + shut_down(Reaction1,Reactor2,4) - start(Reaction1,Reactor2,2)
   = 0
 shut_down_is(Reaction1,Reactor2,5): + shut_down(Reaction1,Reactor2,5) - start(Reaction1,Reactor2,3)
   = 0
 shut_down_is(Reaction1,Reactor2,6): + shut_down(Reaction1,Reactor2,6) - start(Reaction1,Reactor2,4)
   = 0
 shut_down_is(Reaction1,Reactor2,7): + shut_down(Reaction1,Reactor2,7) - start(Reaction1,Reactor2,5)
   = 0
 shut_down_is(Reaction1,Reactor2,8): + shut_down(Reaction1,Reactor2,8) - start(Reaction1,Reactor2,6)
   = 0
 shut_down_is(Reaction1,Reactor2,9): + shut_down(Reaction1,Reactor2,9) - start(Reaction1,Reactor2,7)
   = 0
 shut_down_is(Reaction1,Reactor2,10): + shut_down(Reaction1,Reactor2,10) - start(Reaction1,Reactor2,8)
   = 0
 running_on_is(Reaction1,Reactor2,1): + running_on(Reaction1,Reactor2,1) - start(Reaction1,Reactor2,0)
   = 0
 start_or_on(Reaction1,Reactor2,1): + start(Reaction1,Reactor2,1) + running_on(Reaction1,Reactor2,1)
   <= 1
 stop_or_on(Reaction1,Reactor2,1): + running_on(Reaction1,Reactor2,1) <= 1
 running_on_is(Reaction1,Reactor2,2): + running_on(Reaction1,Reactor2,2) - start(Reaction1,Reactor2,1)
   = 0
 start_or_on(Reaction1,Reactor2,2): + start(Reaction1,Reactor2,2) + running_on(Reaction1,Reactor2,2)
   <= 1
 stop_or_on(Reaction1,Reactor2,2): + shut_down(Reaction1,Reactor2,2) + running_on(Reaction1,Reactor2,2)
   <= 1
 running_on_is(Reaction1,Reactor2,3): + running_on(Reaction1,Reactor2,3) - start(Reaction1,Reactor2,2)
   = 0
 start_or_on(Reaction1,Reactor2,3): + start(Reaction1,Reactor2,3) + running_on(Reaction1,Reactor2,3)
   <= 1
 stop_or_on(Reaction1,Reactor2,3): + shut_down(Reaction1,Reactor2,3) + running_on(Reaction1,Reactor2,3)
   <= 1
 running_on_is(Reaction1,Reactor2,4): + running_on(Reaction1,Reactor2,4) - start(Reaction1,Reactor2,3)
   = 0
 start_or_on(Reaction1,Reactor2,4): + start(Reaction1,Reactor2,4) + running_on(Reaction1,Reactor2,4)
   <= 1
 stop_or_on(Reaction1,Reactor2,4): + shut_down(Reaction1,Reactor2,4) + running_on(Reaction1,Reactor2,4)
   <= 1
 running_on_is(Reaction1,Reactor2,5): + running_on(Reaction1,Reactor2,5) - start(Reaction1,Reactor2,4)
   = 0
 start_or_on(Reaction1,Reactor2,5): + start(Reaction1,Reactor2,5) + running_on(Reaction1,Reactor2,5)
   <= 1
 stop_or_on(Reaction1,Reactor2,5): + shut_down(Reaction1,Reactor2,5) + running_on(Reaction1,Reactor2,5)
   <= 1
 running_on_is(Reaction1,Reactor2,6): + running_on(Reaction1,Reactor2,6) - start(Reaction1,Reactor2,5)
   = 0
 start_or_on(Reaction1,Reactor2,6): + start(Reaction1,Reactor2,6) + running_on(Reaction1,Reactor2,6)
   <= 1
 stop_or_on(Reaction1,Reactor2,6): + shut_down(Reaction1,Reactor2,6) + running_on(Reaction1,Reactor2,6)
   <= 1
 running_on_is(Reaction1,Reactor2,7): + running_on(Reaction1,Reactor2,7) - start(Reaction1,Reactor2,6)
   = 0
 start_or_on(Reaction1,Reactor2,7): + start(Reaction1,Reactor2,7) + running_on(Reaction1,Reactor2,7)
   <= 1
 stop_or_on(Reaction1,Reactor2,7): + shut_down(Reaction1,Reactor2,7) + running_on(Reaction1,Reactor2,7)
   <= 1
 running_on_is(Reaction1,Reactor2,8): + running_on(Reaction1,Reactor2,8) - start(Reaction1,Reactor2,7)
   = 0
 start_or_on(Reaction1,Reactor2,8): + start(Reaction1,Reactor2,8) + running_on(Reaction1,Reactor2,8)
   <= 1
 stop_or_on(Reaction1,Reactor2,8): + shut_down(Reaction1,Reactor2,8) + running_on(Reaction1,Reactor2,8)
   <= 1
 running_on_is(Reaction1,Reactor2,9): + running_on(Reaction1,Reactor2,9) - start(Reaction1,Reactor2,8)
   = 0
 start_or_on(Reaction1,Reactor2,9): + running_on(Reaction1,Reactor2,9) <= 1
 stop_or_on(Reaction1,Reactor2,9): + shut_down(Reaction1,Reactor2,9) + running_on(Reaction1,Reactor2,9)
   <= 1
 switching(Reaction1,Reactor2,0): + running(Reaction1,Reactor2,0) - start(Reaction1,Reactor2,0) = 0
 staying(Reaction1,Reactor2,0): + running(Reaction1,Reactor2,0) - start(Reaction1,Reactor2,0) = 0
 switching(Reaction1,Reactor2,1): + running(Reaction1,Reactor2,1) - running(Reaction1,Reactor2,0) - start(Reaction1,Reactor2,1)
   = 0
 staying(Reaction1,Reactor2,1): + running(Reaction1,Reactor2,1) + running(Reaction1,Reactor2,0) - start(Reaction1,Reactor2,1)
   - 2 running_on(Reaction1,Reactor2,1) = 0
 switching(Reaction1,Reactor2,2): + running(Reaction1,Reactor2,2) - running(Reaction1,Reactor2,1) - start(Reaction1,Reactor2,2)
   + shut_down(Reaction1,Reactor2,2) = 0
 staying(Reaction1,Reactor2,2): + running(Reaction1,Reactor2,2) + running(Reaction1,Reactor2,1) - start(Reaction1,Reactor2,2)
   - shut_down(Reaction1,Reactor2,2) - 2 running_on(Reaction1,Reactor2,2) = 0
 switching(Reaction1,Reactor2,3): + running(Reaction1,Reactor2,3) - running(Reaction1,Reactor2,2) - start(Reaction1,Reactor2,3)
   + shut_down(Reaction1,Reactor2,3) = 0
 staying(Reaction1,Reactor2,3): + running(Reaction1,Reactor2,3) + running(Reaction1,Reactor2,2) - start(Reaction1,Reactor2,3)
   - shut_down(Reaction1,Reactor2,3) - 2 running_on(Reaction1,Reactor2,3) = 0
 switching(Reaction1,Reactor2,4): + running(Reaction1,Reactor2,4) - running(Reaction1,Reactor2,3) - start(Reaction1,Reactor2,4)
   + shut_down(Reaction1,Reactor2,4) = 0
 staying(Reaction1,Reactor2,4): + running(Reaction1,Reactor2,4) + running(Reaction1,Reactor2,3) - start(Reaction1,Reactor2,4)
   - shut_down(Reaction1,Reactor2,4) - 2 running_on(Reaction1,Reactor2,4) = 0
 switching(Reaction1,Reactor2,5): + running(Reaction1,Reactor2,5) - running(Reaction1,Reactor2,4) - start(Reaction1,Reactor2,5)
   + shut_down(Reaction1,Reactor2,5) = 0
 staying(Reaction1,Reactor2,5): + running(Reaction1,Reactor2,5) + running(Reaction1,Reactor2,4) - start(Reaction1,Reactor2,5)
   - shut_down(Reaction1,Reactor2,5) - 2 running_on(Reaction1,Reactor2,5) = 0
 switching(Reaction1,Reactor2,6): + running(Reaction1,Reactor2,6) - running(Reaction1,Reactor2,5) - start(Reaction1,Reactor2,6)
   + shut_down(Reaction1,Reactor2,6) = 0
 staying(Reaction1,Reactor2,6): + running(Reaction1,Reactor2,6) + running(Reaction1,Reactor2,5) - start(Reaction1,Reactor2,6)
   - shut_down(Reaction1,Reactor2,6) - 2 running_on(Reaction1,Reactor2,6) = 0
 switching(Reaction1,Reactor2,7): + running(Reaction1,Reactor2,7) - running(Reaction1,Reactor2,6) - start(Reaction1,Reactor2,7)
   + shut_down(Reaction1,Reactor2,7) = 0
 staying(Reaction1,Reactor2,7): + running(Reaction1,Reactor2,7) + running(Reaction1,Reactor2,6) - start(Reaction1,Reactor2,7)
   - shut_down(Reaction1,Reactor2,7) - 2 running_on(Reaction1,Reactor2,7) = 0
 switching(Reaction1,Reactor2,8): + running(Reaction1,Reactor2,8) - running(Reaction1,Reactor2,7) - start(Reaction1,Reactor2,8)
   + shut_down(Reaction1,Reactor2,8) = 0
 staying(Reaction1,Reactor2,8): + running(Reaction1,Reactor2,8) + running(Reaction1,Reactor2,7) - start(Reaction1,Reactor2,8)
   - shut_down(Reaction1,Reactor2,8) - 2 running_on(Reaction1,Reactor2,8) = 0
 switching(Reaction1,Reactor2,9): + running(Reaction1,Reactor2,9) - running(Reaction1,Reactor2,8) + shut_down(Reaction1,Reactor2,9)
   = 0
 staying(Reaction1,Reactor2,9): + running(Reaction1,Reactor2,9) + running(Reaction1,Reactor2,8) - shut_down(Reaction1,Reactor2,9)
   - 2 running_on(Reaction1,Reactor2,9) = 0
 switching(Reaction1,Reactor2,10): - running(Reaction1,Reactor2,9) + shut_down(Reaction1,Reactor2,10)
   = 0
 staying(Reaction1,Reactor2,10): + running(Reaction1,Reactor2,9) - shut_down(Reaction1,Reactor2,10) = 0
 running_is(Reaction2,Reactor1,0): + running(Reaction2,Reactor1,0) - start(Reaction2,Reactor1,0) = 0
 running_is(Reaction2,Reactor1,1): + running(Reaction2,Reactor1,1) - start(Reaction2,Reactor1,0) - start(Reaction2,Reactor1,1)
   = 0
 running_is(Reaction2,Reactor1,2): + running(Reaction2,Reactor1,2) - start(Reaction2,Reactor1,1) - start(Reaction2,Reactor1,2)
   = 0
 running_is(Reaction2,Reactor1,3): + running(Reaction2,Reactor1,3) - start(Reaction2,Reactor1,2) - start(Reaction2,Reactor1,3)
   = 0
 running_is(Reaction2,Reactor1,4): + running(Reaction2,Reactor1,4) - start(Reaction2,Reactor1,3) - start(Reaction2,Reactor1,4)
   = 0
 running_is(Reaction2,Reactor1,5): + running(Reaction2,Reactor1,5) - start(Reaction2,Reactor1,4) - start(Reaction2,Reactor1,5)
   = 0
 running_is(Reaction2,Reactor1,6): + running(Reaction2,Reactor1,6) - start(Reaction2,Reactor1,5) - start(Reaction2,Reactor1,6)
   = 0
 running_is(Reaction2,Reactor1,7): + running(Reaction2,Reactor1,7) - start(Reaction2,Reactor1,6) - start(Reaction2,Reactor1,7)
   = 0
 running_is(Reaction2,Reactor1,8): + running(Reaction2,Reactor1,8) - start(Reaction2,Reactor1,7) - start(Reaction2,Reactor1,8)
   = 0
 running_is(Reaction2,Reactor1,9): + running(Reaction2,Reactor1,9) - start(Reaction2,Reactor1,8) = 0
 shut_down_is(Reaction2,Reactor1,2): + shut_down(Reaction2,Reactor1,2) - start(Reaction2,Reactor1,0)
   = 0
 shut_down_is(Reaction2,Reactor1,3): + shut_down(Reaction2,Reactor1,3) - start(Reaction2,Reactor1,1)
   = 0
 shut_down_is(Reaction2,Reactor1,4): + shut_down(Reaction2,Reactor1,4) - start(Reaction2,Reactor1,2)
   = 0
 shut_down_is(Reaction2,Reactor1,5): + shut_down(Reaction2,Reactor1,5) - start(Reaction2,Reactor1,3)
   = 0
 shut_down_is(Reaction2,Reactor1,6): + shut_down(Reaction2,Reactor1,6) - start(Reaction2,Reactor1,4)
   = 0
 shut_down_is(Reaction2,Reactor1,7): + shut_down(Reaction2,Reactor1,7) - start(Reaction2,Reactor1,5)
   = 0
 shut_down_is(Reaction2,Reactor1,8): + shut_down(Reaction2,Reactor1,8) - start(Reaction2,Reactor1,6)
   = 0
 shut_down_is(Reaction2,Reactor1,9): + shut_down(Reaction2,Reactor1,9) - start(Reaction2,Reactor1,7)
   = 0
 shut_down_is(Reaction2,Reactor1,10): + shut_down(Reaction2,Reactor1,10) - start(Reaction2,Reactor1,8)
   = 0
 running_on_is(Reaction2,Reactor1,1): + running_on(Reaction2,Reactor1,1) - start(Reaction2,Reactor1,0)
   = 0
 start_or_on(Reaction2,Reactor1,1): + start(Reaction2,Reactor1,1) + running_on(Reaction2,Reactor1,1)
   <= 1
 stop_or_on(Reaction2,Reactor1,1): + running_on(Reaction2,Reactor1,1) <= 1
 running_on_is(Reaction2,Reactor1,2): + running_on(Reaction2,Reactor1,2) - start(Reaction2,Reactor1,1)
   = 0
 start_or_on(Reaction2,Reactor1,2): + start(Reaction2,Reactor1,2) + running_on(Reaction2,Reactor1,2)
   <= 1
 stop_or_on(Reaction2,Reactor1,2): + shut_down(Reaction2,Reactor1,2) + running_on(Reaction2,Reactor1,2)
   <= 1
 running_on_is(Reaction2,Reactor1,3): + running_on(Reaction2,Reactor1,3) - start(Reaction2,Reactor1,2)
   = 0
 start_or_on(Reaction2,Reactor1,3): + start(Reaction2,Reactor1,3) + running_on(Reaction2,Reactor1,3)
   <= 1
 stop_or_on(Reaction2,Reactor1,3): + shut_down(Reaction2,Reactor1,3) + running_on(Reaction2,Reactor1,3)
   <= 1
 running_on_is(Reaction2,Reactor1,4): + running_on(Reaction2,Reactor1,4) - start(Reaction2,Reactor1,3)
   = 0
 start_or_on(Reaction2,Reactor1,4): + start(Reaction2,Reactor1,4) + running_on(Reaction2,Reactor1,4)
   <= 1
 stop_or_on(Reaction2,Reactor1,4): + shut_down(Reaction2,Reactor1,4) + running_on(Reaction2,Reactor1,4)
   <= 1
 running_on_is(Reaction2,Reactor1,5): + running_on(Reaction2,Reactor1,5) - start(Reaction2,Reactor1,4)
   = 0
 start_or_on(Reaction2,Reactor1,5): + start(Reaction2,Reactor1,5) + running_on(Reaction2,Reactor1,5)
   <= 1
 stop_or_on(Reaction2,Reactor1,5): + shut_down(Reaction2,Reactor1,5) + running_on(Reaction2,Reactor1,5)
   <= 1
 running_on_is(Reaction2,Reactor1,6): + running_on(Reaction2,Reactor1,6) - start(Reaction2,Reactor1,5)
   = 0
 start_or_on(Reaction2,Reactor1,6): + start(Reaction2,Reactor1,6) + running_on(Reaction2,Reactor1,6)
   <= 1
 stop_or_on(Reaction2,Reactor1,6): + shut_down(Reaction2,Reactor1,6) + running_on(Reaction2,Reactor1,6)
   <= 1
 running_on_is(Reaction2,Reactor1,7): + running_on(Reaction2,Reactor1,7) - start(Reaction2,Reactor1,6)
   = 0
 start_or_on(Reaction2,Reactor1,7): + start(Reaction2,Reactor1,7) + running_on(Reaction2,Reactor1,7)
   <= 1
 stop_or_on(Reaction2,Reactor1,7): + shut_down(Reaction2,Reactor1,7) + running_on(Reaction2,Reactor1,7)
   <= 1
 running_on_is(Reaction2,Reactor1,8): + running_on(Reaction2,Reactor1,8) - start(Reaction2,Reactor1,7)
   = 0
 start_or_on(Reaction2,Reactor1,8): + start(Reaction2,Reactor1,8) + running_on(Reaction2,Reactor1,8)
   <= 1
 stop_or_on(Reaction2,Reactor1,8): + shut_down(Reaction2,Reactor1,8) + running_on(Reaction2,Reactor1,8)
   <= 1
 running_on_is(Reaction2,Reactor1,9): + running_on(Reaction2,Reactor1,9) - start(Reaction2,Reactor1,8)
   = 0
 start_or_on(Reaction2,Reactor1,9): + running_on(Reaction2,Reactor1,9) <= 1
 stop_or_on(Reaction2,Reactor1,9): + shut_down(Reaction2,Reactor1,9) + running_on(Reaction2,Reactor1,9)
   <= 1
 switching(Reaction2,Reactor1,0): + running(Reaction2,Reactor1,0) - start(Reaction2,Reactor1,0) = 0
 staying(Reaction2,Reactor1,0): + running(Reaction2,Reactor1,0) - start(Reaction2,Reactor1,0) = 0
 switching(Reaction2,Reactor1,1): + running(Reaction2,Reactor1,1) - running(Reaction2,Reactor1,0) - start(Reaction2,Reactor1,1)
   = 0
 staying(Reaction2,Reactor1,1): + running(Reaction2,Reactor1,1) + running(Reaction2,Reactor1,0) - start(Reaction2,Reactor1,1)
   - 2 running_on(Reaction2,Reactor1,1) = 0
 switching(Reaction2,Reactor1,2): + running(Reaction2,Reactor1,2) - running(Reaction2,Reactor1,1) - start(Reaction2,Reactor1,2)
   + shut_down(Reaction2,Reactor1,2) = 0
 staying(Reaction2,Reactor1,2): + running(Reaction2,Reactor1,2) + running(Reaction2,Reactor1,1) - start(Reaction2,Reactor1,2)
   - shut_down(Reaction2,Reactor1,2) - 2 running_on(Reaction2,Reactor1,2) = 0
 switching(Reaction2,Reactor1,3): + running(Reaction2,Reactor1,3) - running(Reaction2,Reactor1,2) - start(Reaction2,Reactor1,3)
   + shut_down(Reaction2,Reactor1,3) = 0
 staying(Reaction2,Reactor1,3): + running(Reaction2,Reactor1,3) + running(Reaction2,Reactor1,2) - start(Reaction2,Reactor1,3)
   - shut_down(Reaction2,Reactor1,3) - 2 running_on(Reaction2,Reactor1,3) = 0
 switching(Reaction2,Reactor1,4): + running(Reaction2,Reactor1,4) - running(Reaction2,Reactor1,3) - start(Reaction2,Reactor1,4)
   + shut_down(Reaction2,Reactor1,4) = 0
 staying(Reaction2,Reactor1,4): + running(Reaction2,Reactor1,4) + running(Reaction2,Reactor1,3) - start(Reaction2,Reactor1,4)
   - shut_down(Reaction2,Reactor1,4) - 2 running_on(Reaction2,Reactor1,4) = 0
 switching(Reaction2,Reactor1,5): + running(Reaction2,Reactor1,5) - running(Reaction2,Reactor1,4) - start(Reaction2,Reactor1,5)
   + shut_down(Reaction2,Reactor1,5) = 0
 staying(Reaction2,Reactor1,5): + running(Reaction2,Reactor1,5) + running(Reaction2,Reactor1,4) - start(Reaction2,Reactor1,5)
   - shut_down(Reaction2,Reactor1,5) - 2 running_on(Reaction2,Reactor1,5) = 0
 switching(Reaction2,Reactor1,6): + running(Reaction2,Reactor1,6) - running(Reaction2,Reactor1,5) - start(Reaction2,Reactor1,6)
   + shut_down(Reaction2,Reactor1,6) = 0
 staying(Reaction2,Reactor1,6): + running(Reaction2,Reactor1,6) + running(Reaction2,Reactor1,5) - start(Reaction2,Reactor1,6)
   - shut_down(Reaction2,Reactor1,6) - 2 running_on(Reaction2,Reactor1,6) = 0
 switching(Reaction2,Reactor1,7): + running(Reaction2,Reactor1,7) - running(Reaction2,Reactor1,6) - start(Reaction2,Reactor1,7)
   + shut_down(Reaction2,Reactor1,7) = 0
 staying(Reaction2,Reactor1,7): + running(Reaction2,Reactor1,7) + running(Reaction2,Reactor1,6) - start(Reaction2,Reactor1,7)
   - shut_down(Reaction2,Reactor1,7) - 2 running_on(Reaction2,Reactor1,7) = 0
 switching(Reaction2,Reactor1,8): + running(Reaction2,Reactor1,8) - running(Reaction2,Reactor1,7) - start(Reaction2,Reactor1,8)
   + shut_down(Reaction2,Reactor1,8) = 0
 staying(Reaction2,Reactor1,8): + running(Reaction2,Reactor1,8) + running(Reaction2,Reactor1,7) - start(Reaction2,Reactor1,8)
   - shut_down(Reaction2,Reactor1,8) - 2 running_on(Reaction2,Reactor1,8) = 0
 switching(Reaction2,Reactor1,9): + running(Reaction2,Reactor1,9) - running(Reaction2,Reactor1,8) + shut_down(Reaction2,Reactor1,9)
   = 0
 staying(Reaction2,Reactor1,9): + running(Reaction2,Reactor1,9) + running(Reaction2,Reactor1,8) - shut_down(Reaction2,Reactor1,9)
   - 2 running_on(Reaction2,Reactor1,9) = 0
 switching(Reaction2,Reactor1,10): - running(Reaction2,Reactor1,9) + shut_down(Reaction2,Reactor1,10)
   = 0
 staying(Reaction2,Reactor1,10): + running(Reaction2,Reactor1,9) - shut_down(Reaction2,Reactor1,10) = 0
 running_is(Reaction2,Reactor2,0): + running(Reaction2,Reactor2,0) - start(Reaction2,Reactor2,0) = 0
 running_is(Reaction2,Reactor2,1): + running(Reaction2,Reactor2,1) - start(Reaction2,Reactor2,0) - start(Reaction2,Reactor2,1)
   = 0
 running_is(Reaction2,Reactor2,2): + running(Reaction2,Reactor2,2) - start(Reaction2,Reactor2,1) - start(Reaction2,Reactor2,2)
   = 0
 running_is(Reaction2,Reactor2,3): + running(Reaction2,Reactor2,3) - start(Reaction2,Reactor2,2) - start(Reaction2,Reactor2,3)
   = 0
 running_is(Reaction2,Reactor2,4): + running(Reaction2,Reactor2,4) - start(Reaction2,Reactor2,3) - start(Reaction2,Reactor2,4)
   = 0
 running_is(Reaction2,Reactor2,5): + running(Reaction2,Reactor2,5) - start(Reaction2,Reactor2,4) - start(Reaction2,Reactor2,5)
   = 0
 running_is(Reaction2,Reactor2,6): + running(Reaction2,Reactor2,6) - start(Reaction2,Reactor2,5) - start(Reaction2,Reactor2,6)
   = 0
 running_is(Reaction2,Reactor2,7): + running(Reaction2,Reactor2,7) - start(Reaction2,Reactor2,6) - start(Reaction2,Reactor2,7)
   = 0
 running_is(Reaction2,Reactor2,8): + running(Reaction2,Reactor2,8) - start(Reaction2,Reactor2,7) - start(Reaction2,Reactor2,8)
   = 0
 running_is(Reaction2,Reactor2,9): + running(Reaction2,Reactor2,9) - start(Reaction2,Reactor2,8) = 0
 shut_down_is(Reaction2,Reactor2,2): + shut_down(Reaction2,Reactor2,2) - start(Reaction2,Reactor2,0)
   = 0
 shut_down_is(Reaction2,Reactor2,3): + shut_down(Reaction2,Reactor2,3) - start(Reaction2,Reactor2,1)
   = 0
 shut_down_is(Reaction2,Reactor2,4): + shut_down(Reaction2,Reactor2,4) - start(Reaction2,Reactor2,2)
   = 0
 shut_down_is(Reaction2,Reactor2,5): + shut_down(Reaction2,Reactor2,5) - start(Reaction2,Reactor2,3)
   = 0
 shut_down_is(Reaction2,Reactor2,6): + shut_down(Reaction2,Reactor2,6) - start(Reaction2,Reactor2,4)
   = 0
 shut_down_is(Reaction2,Reactor2,7): + shut_down(Reaction2,Reactor2,7) - start(Reaction2,Reactor2,5)
   = 0
 shut_down_is(Reaction2,Reactor2,8): + shut_down(Reaction2,Reactor2,8) - start(Reaction2,Reactor2,6)
   = 0
 shut_down_is(Reaction2,Reactor2,9): + shut_down(Reaction2,Reactor2,9) - start(Reaction2,Reactor2,7)
   = 0
 shut_down_is(Reaction2,Reactor2,10): + shut_down(Reaction2,Reactor2,10) - start(Reaction2,Reactor2,8)
   = 0
 running_on_is(Reaction2,Reactor2,1): + running_on(Reaction2,Reactor2,1) - start(Reaction2,Reactor2,0)
   = 0
 start_or_on(Reaction2,Reactor2,1): + start(Reaction2,Reactor2,1) + running_on(Reaction2,Reactor2,1)
   <= 1
 stop_or_on(Reaction2,Reactor2,1): + running_on(Reaction2,Reactor2,1) <= 1
 running_on_is(Reaction2,Reactor2,2): + running_on(Reaction2,Reactor2,2) - start(Reaction2,Reactor2,1)
   = 0
 start_or_on(Reaction2,Reactor2,2): + start(Reaction2,Reactor2,2) + running_on(Reaction2,Reactor2,2)
   <= 1
 stop_or_on(Reaction2,Reactor2,2): + shut_down(Reaction2,Reactor2,2) + running_on(Reaction2,Reactor2,2)
   <= 1
 running_on_is(Reaction2,Reactor2,3): + running_on(Reaction2,Reactor2,3) - start(Reaction2,Reactor2,2)
   = 0
 start_or_on(Reaction2,Reactor2,3): + start(Reaction2,Reactor2,3) + running_on(Reaction2,Reactor2,3)
   <= 1
 stop_or_on(Reaction2,Reactor2,3): + shut_down(Reaction2,Reactor2,3) + running_on(Reaction2,Reactor2,3)
   <= 1
 running_on_is(Reaction2,Reactor2,4): + running_on(Reaction2,Reactor2,4) - start(Reaction2,Reactor2,3)
   = 0
 start_or_on(Reaction2,Reactor2,4): + start(Reaction2,Reactor2,4) + running_on(Reaction2,Reactor2,4)
   <= 1
 stop_or_on(Reaction2,Reactor2,4): + shut_down(Reaction2,Reactor2,4) + running_on(Reaction2,Reactor2,4)
   <= 1
 running_on_is(Reaction2,Reactor2,5): + running_on(Reaction2,Reactor2,5) - start(Reaction2,Reactor2,4)
   = 0
 start_or_on(Reaction2,Reactor2,5): + start(Reaction2,Reactor2,5) + running_on(Reaction2,Reactor2,5)
   <= 1
 stop_or_on(Reaction2,Reactor2,5): + shut_down(Reaction2,Reactor2,5) + running_on(Reaction2,Reactor2,5)
   <= 1
 running_on_is(Reaction2,Reactor2,6): + running_on(Reaction2,Reactor2,6) - start(Reaction2,Reactor2,5)
   = 0
 start_or_on(Reaction2,Reactor2,6): + start(Reaction2,Reactor2,6) + running_on(Reaction2,Reactor2,6)
   <= 1
 stop_or_on(Reaction2,Reactor2,6): + shut_down(Reaction2,Reactor2,6) + running_on(Reaction2,Reactor2,6)
   <= 1
 running_on_is(Reaction2,Reactor2,7): + running_on(Reaction2,Reactor2,7) - start(Reaction2,Reactor2,6)
   = 0
 start_or_on(Reaction2,Reactor2,7): + start(Reaction2,Reactor2,7) + running_on(Reaction2,Reactor2,7)
   <= 1
 stop_or_on(Reaction2,Reactor2,7): + shut_down(Reaction2,Reactor2,7) + running_on(Reaction2,Reactor2,7)
   <= 1
 running_on_is(Reaction2,Reactor2,8): + running_on(Reaction2,Reactor2,8) - start(Reaction2,Reactor2,7)
   = 0
 start_or_on(Reaction2,Reactor2,8): + start(Reaction2,Reactor2,8) + running_on(Reaction2,Reactor2,8)
   <= 1
 stop_or_on(Reaction2,Reactor2,8): + shut_down(Reaction2,Reactor2,8) + running_on(Reaction2,Reactor2,8)
   <= 1
 running_on_is(Reaction2,Reactor2,9): + running_on(Reaction2,Reactor2,9) - start(Reaction2,Reactor2,8)
   = 0
 start_or_on(Reaction2,Reactor2,9): + running_on(Reaction2,Reactor2,9) <= 1
 stop_or_on(Reaction2,Reactor2,9): + shut_down(Reaction2,Reactor2,9) + running_on(Reaction2,Reactor2,9)
   <= 1
 switching(Reaction2,Reactor2,0): + running(Reaction2,Reactor2,0) - start(Reaction2,Reactor2,0) = 0
 staying(Reaction2,Reactor2,0): + running(Reaction2,Reactor2,0) - start(Reaction2,Reactor2,0) = 0
 switching(Reaction2,Reactor2,1): + running(Reaction2,Reactor2,1) - running(Reaction2,Reactor2,0) - start(Reaction2,Reactor2,1)
   = 0
 staying(Reaction2,Reactor2,1): + running(Reaction2,Reactor2,1) + running(Reaction2,Reactor2,0) - start(Reaction2,Reactor2,1)
   - 2 running_on(Reaction2,Reactor2,1) = 0
 switching(Reaction2,Reactor2,2): + running(Reaction2,Reactor2,2) - running(Reaction2,Reactor2,1) - start(Reaction2,Reactor2,2)
   + shut_down(Reaction2,Reactor2,2) = 0
 staying(Reaction2,Reactor2,2): + running(Reaction2,Reactor2,2) + running(Reaction2,Reactor2,1) - start(Reaction2,Reactor2,2)
   - shut_down(Reaction2,Reactor2,2) - 2 running_on(Reaction2,Reactor2,2) = 0
 switching(Reaction2,Reactor2,3): + running(Reaction2,Reactor2,3) - running(Reaction2,Reactor2,2) - start(Reaction2,Reactor2,3)
   + shut_down(Reaction2,Reactor2,3) = 0
 staying(Reaction2,Reactor2,3): + running(Reaction2,Reactor2,3) + running(Reaction2,Reactor2,2) - start(Reaction2,Reactor2,3)
   - shut_down(Reaction2,Reactor2,3) - 2 running_on(Reaction2,Reactor2,3) = 0
 switching(Reaction2,Reactor2,4): + running(Reaction2,Reactor2,4) - running(Reaction2,Reactor2,3) - start(Reaction2,Reactor2,4)
   + shut_down(Reaction2,Reactor2,4) = 0
 staying(Reaction2,Reactor2,4): + running(Reaction2,Reactor2,4) + running(Reaction2,Reactor2,3) - start(Reaction2,Reactor2,4)
   - shut_down(Reaction2,Reactor2,4) - 2 running_on(Reaction2,Reactor2,4) = 0
 switching(Reaction2,Reactor2,5): + running(Reaction2,Reactor2,5) - running(Reaction2,Reactor2,4) - start(Reaction2,Reactor2,5)
   + shut_down(Reaction2,Reactor2,5) = 0
 staying(Reaction2,Reactor2,5): + running(Reaction2,Reactor2,5) + running(Reaction2,Reactor2,4) - start(Reaction2,Reactor2,5)
   - shut_down(Reaction2,Reactor2,5) - 2 running_on(Reaction2,Reactor2,5) = 0
 switching(Reaction2,Reactor2,6): + running(Reaction2,Reactor2,6) - running(Reaction2,Reactor2,5) - start(Reaction2,Reactor2,6)
   + shut_down(Reaction2,Reactor2,6) = 0
 staying(Reaction2,Reactor2,6): + running(Reaction2,Reactor2,6) + running(Reaction2,Reactor2,5) - start(Reaction2,Reactor2,6)
   - shut_down(Reaction2,Reactor2,6) - 2 running_on(Reaction2,Reactor2,6) = 0
 switching(Reaction2,Reactor2,7): + running(Reaction2,Reactor2,7) - running(Reaction2,Reactor2,6) - start(Reaction2,Reactor2,7)
   + shut_down(Reaction2,Reactor2,7) = 0
 staying(Reaction2,Reactor2,7): + running(Reaction2,Reactor2,7) + running(Reaction2,Reactor2,6) - start(Reaction2,Reactor2,7)
   - shut_down(Reaction2,Reactor2,7) - 2 running_on(Reaction2,Reactor2,7) = 0
 switching(Reaction2,Reactor2,8): + running(Reaction2,Reactor2,8) - running(Reaction2,Reactor2,7) - start(Reaction2,Reactor2,8)
   + shut_down(Reaction2,Reactor2,8) = 0
 staying(Reaction2,Reactor2,8): + running(Reaction2,Reactor2,8) + running(Reaction2,Reactor2,7) - start(Reaction2,Reactor2,8)
   - shut_down(Reaction2,Reactor2,8) - 2 running_on(Reaction2,Reactor2,8) = 0
 switching(Reaction2,Reactor2,9): + running(Reaction2,Reactor2,9) - running(Reaction2,Reactor2,8) + shut_down(Reaction2,Reactor2,9)
   = 0
 staying(Reaction2,Reactor2,9): + running(Reaction2,Reactor2,9) + running(Reaction2,Reactor2,8) - shut_down(Reaction2,Reactor2,9)
   - 2 running_on(Reaction2,Reactor2,9) = 0
 switching(Reaction2,Reactor2,10): - running(Reaction2,Reactor2,9) + shut_down(Reaction2,Reactor2,10)
   = 0
 staying(Reaction2,Reactor2,10): + running(Reaction2,Reactor2,9) - shut_down(Reaction2,Reactor2,10) = 0
 running_is(Reaction3,Reactor1,0): + running(Reaction3,Reactor1,0) - start(Reaction3,Reactor1,0) = 0
 running_is(Reaction3,Reactor1,1): + running(Reaction3,Reactor1,1) - start(Reaction3,Reactor1,1) = 0
 running_is(Reaction3,Reactor1,2): + running(Reaction3,Reactor1,2) - start(Reaction3,Reactor1,2) = 0
 running_is(Reaction3,Reactor1,3): + running(Reaction3,Reactor1,3) - start(Reaction3,Reactor1,3) = 0
 running_is(Reaction3,Reactor1,4): + running(Reaction3,Reactor1,4) - start(Reaction3,Reactor1,4) = 0
 running_is(Reaction3,Reactor1,5): + running(Reaction3,Reactor1,5) - start(Reaction3,Reactor1,5) = 0
 running_is(Reaction3,Reactor1,6): + running(Reaction3,Reactor1,6) - start(Reaction3,Reactor1,6) = 0
 running_is(Reaction3,Reactor1,7): + running(Reaction3,Reactor1,7) - start(Reaction3,Reactor1,7) = 0
 running_is(Reaction3,Reactor1,8): + running(Reaction3,Reactor1,8) - start(Reaction3,Reactor1,8) = 0
 running_is(Reaction3,Reactor1,9): + running(Reaction3,Reactor1,9) - start(Reaction3,Reactor1,9) = 0
 shut_down_is(Reaction3,Reactor1,1): + shut_down(Reaction3,Reactor1,1) - start(Reaction3,Reactor1,0)
   = 0
 shut_down_is(Reaction3,Reactor1,2): + shut_down(Reaction3,Reactor1,2) - start(Reaction3,Reactor1,1)
   = 0
 shut_down_is(Reaction3,Reactor1,3): + shut_down(Reaction3,Reactor1,3) - start(Reaction3,Reactor1,2)
   = 0
 shut_down_is(Reaction3,Reactor1,4): + shut_down(Reaction3,Reactor1,4) - start(Reaction3,Reactor1,3)
   = 0
 shut_down_is(Reaction3,Reactor1,5): + shut_down(Reaction3,Reactor1,5) - start(Reaction3,Reactor1,4)
   = 0
 shut_down_is(Reaction3,Reactor1,6): + shut_down(Reaction3,Reactor1,6) - start(Reaction3,Reactor1,5)
   = 0
 shut_down_is(Reaction3,Reactor1,7): + shut_down(Reaction3,Reactor1,7) - start(Reaction3,Reactor1,6)
   = 0
 shut_down_is(Reaction3,Reactor1,8): + shut_down(Reaction3,Reactor1,8) - start(Reaction3,Reactor1,7)
   = 0
 shut_down_is(Reaction3,Reactor1,9): + shut_down(Reaction3,Reactor1,9) - start(Reaction3,Reactor1,8)
   = 0
 shut_down_is(Reaction3,Reactor1,10): + shut_down(Reaction3,Reactor1,10) - start(Reaction3,Reactor1,9)
   = 0
 switching(Reaction3,Reactor1,0): + running(Reaction3,Reactor1,0) - start(Reaction3,Reactor1,0) = 0
 staying(Reaction3,Reactor1,0): + running(Reaction3,Reactor1,0) - start(Reaction3,Reactor1,0) = 0
 switching(Reaction3,Reactor1,1): + running(Reaction3,Reactor1,1) - running(Reaction3,Reactor1,0) - start(Reaction3,Reactor1,1)
   + shut_down(Reaction3,Reactor1,1) = 0
 staying(Reaction3,Reactor1,1): + running(Reaction3,Reactor1,1) + running(Reaction3,Reactor1,0) - start(Reaction3,Reactor1,1)
   - shut_down(Reaction3,Reactor1,1) = 0
 switching(Reaction3,Reactor1,2): + running(Reaction3,Reactor1,2) - running(Reaction3,Reactor1,1) - start(Reaction3,Reactor1,2)
   + shut_down(Reaction3,Reactor1,2) = 0
 staying(Reaction3,Reactor1,2): + running(Reaction3,Reactor1,2) + running(Reaction3,Reactor1,1) - start(Reaction3,Reactor1,2)
   - shut_down(Reaction3,Reactor1,2) = 0
 switching(Reaction3,Reactor1,3): + running(Reaction3,Reactor1,3) - running(Reaction3,Reactor1,2) - start(Reaction3,Reactor1,3)
   + shut_down(Reaction3,Reactor1,3) = 0
 staying(Reaction3,Reactor1,3): + running(Reaction3,Reactor1,3) + running(Reaction3,Reactor1,2) - start(Reaction3,Reactor1,3)
   - shut_down(Reaction3,Reactor1,3) = 0
 switching(Reaction3,Reactor1,4): + running(Reaction3,Reactor1,4) - running(Reaction3,Reactor1,3) - start(Reaction3,Reactor1,4)
   + shut_down(Reaction3,Reactor1,4) = 0
 staying(Reaction3,Reactor1,4): + running(Reaction3,Reactor1,4) + running(Reaction3,Reactor1,3) - start(Reaction3,Reactor1,4)
   - shut_down(Reaction3,Reactor1,4) = 0
 switching(Reaction3,Reactor1,5): + running(Reaction3,Reactor1,5) - running(Reaction3,Reactor1,4) - start(Reaction3,Reactor1,5)
   + shut_down(Reaction3,Reactor1,5) = 0
 staying(Reaction3,Reactor1,5): + running(Reaction3,Reactor1,5) + running(Reaction3,Reactor1,4) - start(Reaction3,Reactor1,5)
   - shut_down(Reaction3,Reactor1,5) = 0
 switching(Reaction3,Reactor1,6): + running(Reaction3,Reactor1,6) - running(Reaction3,Reactor1,5) - start(Reaction3,Reactor1,6)
   + shut_down(Reaction3,Reactor1,6) = 0
 staying(Reaction3,Reactor1,6): + running(Reaction3,Reactor1,6) + running(Reaction3,Reactor1,5) - start(Reaction3,Reactor1,6)
   - shut_down(Reaction3,Reactor1,6) = 0
 switching(Reaction3,Reactor1,7): + running(Reaction3,Reactor1,7) - running(Reaction3,Reactor1,6) - start(Reaction3,Reactor1,7)
   + shut_down(Reaction3,Reactor1,7) = 0
 staying(Reaction3,Reactor1,7): + running(Reaction3,Reactor1,7) + running(Reaction3,Reactor1,6) - start(Reaction3,Reactor1,7)
   - shut_down(Reaction3,Reactor1,7) = 0
 switching(Reaction3,Reactor1,8): + running(Reaction3,Reactor1,8) - running(Reaction3,Reactor1,7) - start(Reaction3,Reactor1,8)
   + shut_down(Reaction3,Reactor1,8) = 0
 staying(Reaction3,Reactor1,8): + running(Reaction3,Reactor1,8) + running(Reaction3,Reactor1,7) - start(Reaction3,Reactor1,8)
   - shut_down(Reaction3,Reactor1,8) = 0
 switching(Reaction3,Reactor1,9): + running(Reaction3,Reactor1,9) - running(Reaction3,Reactor1,8) - start(Reaction3,Reactor1,9)
   + shut_down(Reaction3,Reactor1,9) = 0
 staying(Reaction3,Reactor1,9): + running(Reaction3,Reactor1,9) + running(Reaction3,Reactor1,8) - start(Reaction3,Reactor1,9)
   - shut_down(Reaction3,Reactor1,9) = 0
 switching(Reaction3,Reactor1,10): - running(Reaction3,Reactor1,9) + shut_down(Reaction3,Reactor1,10)
   = 0
 staying(Reaction3,Reactor1,10): + running(Reaction3,Reactor1,9) - shut_down(Reaction3,Reactor1,10) = 0
 running_is(Reaction3,Reactor2,0): + running(Reaction3,Reactor2,0) - start(Reaction3,Reactor2,0) = 0
 running_is(Reaction3,Reactor2,1): + running(Reaction3,Reactor2,1) - start(Reaction3,Reactor2,1) = 0
 running_is(Reaction3,Reactor2,2): + running(Reaction3,Reactor2,2) - start(Reaction3,Reactor2,2) = 0
 running_is(Reaction3,Reactor2,3): + running(Reaction3,Reactor2,3) - start(Reaction3,Reactor2,3) = 0
 running_is(Reaction3,Reactor2,4): + running(Reaction3,Reactor2,4) - start(Reaction3,Reactor2,4) = 0
 running_is(Reaction3,Reactor2,5): + running(Reaction3,Reactor2,5) - start(Reaction3,Reactor2,5) = 0
 running_is(Reaction3,Reactor2,6): + running(Reaction3,Reactor2,6) - start(Reaction3,Reactor2,6) = 0
 running_is(Reaction3,Reactor2,7): + running(Reaction3,Reactor2,7) - start(Reaction3,Reactor2,7) = 0
 running_is(Reaction3,Reactor2,8): + running(Reaction3,Reactor2,8) - start(Reaction3,Reactor2,8) = 0
 running_is(Reaction3,Reactor2,9): + running(Reaction3,Reactor2,9) - start(Reaction3,Reactor2,9) = 0
 shut_down_is(Reaction3,Reactor2,1): + shut_down(Reaction3,Reactor2,1) - start(Reaction3,Reactor2,0)
   = 0
 shut_down_is(Reaction3,Reactor2,2): + shut_down(Reaction3,Reactor2,2) - start(Reaction3,Reactor2,1)
   = 0
 shut_down_is(Reaction3,Reactor2,3): + shut_down(Reaction3,Reactor2,3) - start(Reaction3,Reactor2,2)
   = 0
 shut_down_is(Reaction3,Reactor2,4): + shut_down(Reaction3,Reactor2,4) - start(Reaction3,Reactor2,3)
   = 0
 shut_down_is(Reaction3,Reactor2,5): + shut_down(Reaction3,Reactor2,5) - start(Reaction3,Reactor2,4)
   = 0
 shut_down_is(Reaction3,Reactor2,6): + shut_down(Reaction3,Reactor2,6) - start(Reaction3,Reactor2,5)
   = 0
 shut_down_is(Reaction3,Reactor2,7): + shut_down(Reaction3,Reactor2,7) - start(Reaction3,Reactor2,6)
   = 0
 shut_down_is(Reaction3,Reactor2,8): + shut_down(Reaction3,Reactor2,8) - start(Reaction3,Reactor2,7)
   = 0
 shut_down_is(Reaction3,Reactor2,9): + shut_down(Reaction3,Reactor2,9) - start(Reaction3,Reactor2,8)
   = 0
 shut_down_is(Reaction3,Reactor2,10): + shut_down(Reaction3,Reactor2,10) - start(Reaction3,Reactor2,9)
   = 0
 switching(Reaction3,Reactor2,0): + running(Reaction3,Reactor2,0) - start(Reaction3,Reactor2,0) = 0
 staying(Reaction3,Reactor2,0): + running(Reaction3,Reactor2,0) - start(Reaction3,Reactor2,0) = 0
 switching(Reaction3,Reactor2,1): + running(Reaction3,Reactor2,1) - running(Reaction3,Reactor2,0) - start(Reaction3,Reactor2,1)
   + shut_down(Reaction3,Reactor2,1) = 0
 staying(Reaction3,Reactor2,1): + running(Reaction3,Reactor2,1) + running(Reaction3,Reactor2,0) - start(Reaction3,Reactor2,1)
   - shut_down(Reaction3,Reactor2,1) = 0
 switching(Reaction3,Reactor2,2): + running(Reaction3,Reactor2,2) - running(Reaction3,Reactor2,1) - start(Reaction3,Reactor2,2)
   + shut_down(Reaction3,Reactor2,2) = 0
 staying(Reaction3,Reactor2,2): + running(Reaction3,Reactor2,2) + running(Reaction3,Reactor2,1) - start(Reaction3,Reactor2,2)
   - shut_down(Reaction3,Reactor2,2) = 0
 switching(Reaction3,Reactor2,3): + running(Reaction3,Reactor2,3) - running(Reaction3,Reactor2,2) - start(Reaction3,Reactor2,3)
   + shut_down(Reaction3,Reactor2,3) = 0
 staying(Reaction3,Reactor2,3): + running(Reaction3,Reactor2,3) + running(Reaction3,Reactor2,2) - start(Reaction3,Reactor2,3)
   - shut_down(Reaction3,Reactor2,3) = 0
 switching(Reaction3,Reactor2,4): + running(Reaction3,Reactor2,4) - running(Reaction3,Reactor2,3) - start(Reaction3,Reactor2,4)
   + shut_down(Reaction3,Reactor2,4) = 0
 staying(Reaction3,Reactor2,4): + running(Reaction3,Reactor2,4) + running(Reaction3,Reactor2,3) - start(Reaction3,Reactor2,4)
   - shut_down(Reaction3,Reactor2,4) = 0
 switching(Reaction3,Reactor2,5): + running(Reaction3,Reactor2,5) - running(Reaction3,Reactor2,4) - start(Reaction3,Reactor2,5)
   + shut_down(Reaction3,Reactor2,5) = 0
 staying(Reaction3,Reactor2,5): + running(Reaction3,Reactor2,5) + running(Reaction3,Reactor2,4) - start(Reaction3,Reactor2,5)
   - shut_down(Reaction3,Reactor2,5) = 0
 switching(Reaction3,Reactor2,6): + running(Reaction3,Reactor2,6) - running(Reaction3,Reactor2,5) - start(Reaction3,Reactor2,6)
   + shut_down(Reaction3,Reactor2,6) = 0
 staying(Reaction3,Reactor2,6): + running(Reaction3,Reactor2,6) + running(Reaction3,Reactor2,5) - start(Reaction3,Reactor2,6)
   - shut_down(Reaction3,Reactor2,6) = 0
 switching(Reaction3,Reactor2,7): + running(Reaction3,Reactor2,7) - running(Reaction3,Reactor2,6) - start(Reaction3,Reactor2,7)
   + shut_down(Reaction3,Reactor2,7) = 0
 staying(Reaction3,Reactor2,7): + running(Reaction3,Reactor2,7) + running(Reaction3,Reactor2,6) - start(Reaction3,Reactor2,7)
   - shut_down(Reaction3,Reactor2,7) = 0
 switching(Reaction3,Reactor2,8): + running(Reaction3,Reactor2,8) - running(Reaction3,Reactor2,7) - start(Reaction3,Reactor2,8)
   + shut_down(Reaction3,Reactor2,8) = 0
 staying(Reaction3,Reactor2,8): + running(Reaction3,Reactor2,8) + running(Reaction3,Reactor2,7) - start(Reaction3,Reactor2,8)
   - shut_down(Reaction3,Reactor2,8) = 0
 switching(Reaction3,Reactor2,9): + running(Reaction3,Reactor2,9) - running(Reaction3,Reactor2,8) - start(Reaction3,Reactor2,9)
   + shut_down(Reaction3,Reactor2,9) = 0
 staying(Reaction3,Reactor2,9): + running(Reaction3,Reactor2,9) + running(Reaction3,Reactor2,8) - start(Reaction3,Reactor2,9)
   - shut_down(Reaction3,Reactor2,9) = 0
 switching(Reaction3,Reactor2,10): - running(Reaction3,Reactor2,9) + shut_down(Reaction3,Reactor2,10)
   = 0
 staying(Reaction3,Reactor2,10): + running(Reaction3,Reactor2,9) - shut_down(Reaction3,Reactor2,10) = 0
 running_is(Separation,Still,0): + running(Separation,Still,0) - start(Separation,Still,0) = 0
 running_is(Separation,Still,1): + running(Separation,Still,1) - start(Separation,Still,0) - start(Separation,Still,1)
   = 0
 running_is(Separation,Still,2): + running(Separation,Still,2) - start(Separation,Still,1) - start(Separation,Still,2)
   = 0
 running_is(Separation,Still,3): + running(Separation,Still,3) - start(Separation,Still,2) - start(Separation,Still,3)
   = 0
 running_is(Separation,Still,4): + running(Separation,Still,4) - start(Separation,Still,3) - start(Separation,Still,4)
   = 0
 running_is(Separation,Still,5): + running(Separation,Still,5) - start(Separation,Still,4) - start(Separation,Still,5)
   = 0
 running_is(Separation,Still,6): + running(Separation,Still,6) - start(Separation,Still,5) - start(Separation,Still,6)
   = 0
 running_is(Separation,Still,7): + running(Separation,Still,7) - start(Separation,Still,6) - start(Separation,Still,7)
   = 0
 running_is(Separation,Still,8): + running(Separation,Still,8) - start(Separation,Still,7) - start(Separation,Still,8)
   = 0
 running_is(Separation,Still,9): + running(Separation,Still,9) - start(Separation,Still,8) = 0
 shut_down_is(Separation,Still,2): + shut_down(Separation,Still,2) - start(Separation,Still,0) = 0
 shut_down_is(Separation,Still,3): + shut_down(Separation,Still,3) - start(Separation,Still,1) = 0
 shut_down_is(Separation,Still,4): + shut_down(Separation,Still,4) - start(Separation,Still,2) = 0
 shut_down_is(Separation,Still,5): + shut_down(Separation,Still,5) - start(Separation,Still,3) = 0
 shut_down_is(Separation,Still,6): + shut_down(Separation,Still,6) - start(Separation,Still,4) = 0
 shut_down_is(Separation,Still,7): + shut_down(Separation,Still,7) - start(Separation,Still,5) = 0
 shut_down_is(Separation,Still,8): + shut_down(Separation,Still,8) - start(Separation,Still,6) = 0
 shut_down_is(Separation,Still,9): + shut_down(Separation,Still,9) - start(Separation,Still,7) = 0
 shut_down_is(Separation,Still,10): + shut_down(Separation,Still,10) - start(Separation,Still,8) = 0
 running_on_is(Separation,Still,1): + running_on(Separation,Still,1) - start(Separation,Still,0) = 0
 start_or_on(Separation,Still,1): + start(Separation,Still,1) + running_on(Separation,Still,1) <= 1
 stop_or_on(Separation,Still,1): + running_on(Separation,Still,1) <= 1
 running_on_is(Separation,Still,2): + running_on(Separation,Still,2) - start(Separation,Still,1) = 0
 start_or_on(Separation,Still,2): + start(Separation,Still,2) + running_on(Separation,Still,2) <= 1
 stop_or_on(Separation,Still,2): + shut_down(Separation,Still,2) + running_on(Separation,Still,2) <= 1
 running_on_is(Separation,Still,3): + running_on(Separation,Still,3) - start(Separation,Still,2) = 0
 start_or_on(Separation,Still,3): + start(Separation,Still,3) + running_on(Separation,Still,3) <= 1
 stop_or_on(Separation,Still,3): + shut_down(Separation,Still,3) + running_on(Separation,Still,3) <= 1
 running_on_is(Separation,Still,4): + running_on(Separation,Still,4) - start(Separation,Still,3) = 0
 start_or_on(Separation,Still,4): + start(Separation,Still,4) + running_on(Separation,Still,4) <= 1
 stop_or_on(Separation,Still,4): + shut_down(Separation,Still,4) + running_on(Separation,Still,4) <= 1
 running_on_is(Separation,Still,5): + running_on(Separation,Still,5) - start(Separation,Still,4) = 0
 start_or_on(Separation,Still,5): + start(Separation,Still,5) + running_on(Separation,Still,5) <= 1
 stop_or_on(Separation,Still,5): + shut_down(Separation,Still,5) + running_on(Separation,Still,5) <= 1
 running_on_is(Separation,Still,6): + running_on(Separation,Still,6) - start(Separation,Still,5) = 0
 start_or_on(Separation,Still,6): + start(Separation,Still,6) + running_on(Separation,Still,6) <= 1
 stop_or_on(Separation,Still,6): + shut_down(Separation,Still,6) + running_on(Separation,Still,6) <= 1
 running_on_is(Separation,Still,7): + running_on(Separation,Still,7) - start(Separation,Still,6) = 0
 start_or_on(Separation,Still,7): + start(Separation,Still,7) + running_on(Separation,Still,7) <= 1
 stop_or_on(Separation,Still,7): + shut_down(Separation,Still,7) + running_on(Separation,Still,7) <= 1
 running_on_is(Separation,Still,8): + running_on(Separation,Still,8) - start(Separation,Still,7) = 0
 start_or_on(Separation,Still,8): + start(Separation,Still,8) + running_on(Separation,Still,8) <= 1
 stop_or_on(Separation,Still,8): + shut_down(Separation,Still,8) + running_on(Separation,Still,8) <= 1
 running_on_is(Separation,Still,9): + running_on(Separation,Still,9) - start(Separation,Still,8) = 0
 start_or_on(Separation,Still,9): + running_on(Separation,Still,9) <= 1
 stop_or_on(Separation,Still,9): + shut_down(Separation,Still,9) + running_on(Separation,Still,9) <= 1
 switching(Separation,Still,0): + running(Separation,Still,0) - start(Separation,Still,0) = 0
 staying(Separation,Still,0): + running(Separation,Still,0) - start(Separation,Still,0) = 0
 switching(Separation,Still,1): + running(Separation,Still,1) - running(Separation,Still,0) - start(Separation,Still,1)
   = 0
 staying(Separation,Still,1): + running(Separation,Still,1) + running(Separation,Still,0) - start(Separation,Still,1)
   - 2 running_on(Separation,Still,1) = 0
 switching(Separation,Still,2): + running(Separation,Still,2) - running(Separation,Still,1) - start(Separation,Still,2)
   + shut_down(Separation,Still,2) = 0
 staying(Separation,Still,2): + running(Separation,Still,2) + running(Separation,Still,1) - start(Separation,Still,2)
   - shut_down(Separation,Still,2) - 2 running_on(Separation,Still,2) = 0
 switching(Separation,Still,3): + running(Separation,Still,3) - running(Separation,Still,2) - start(Separation,Still,3)
   + shut_down(Separation,Still,3) = 0
 staying(Separation,Still,3): + running(Separation,Still,3) + running(Separation,Still,2) - start(Separation,Still,3)
   - shut_down(Separation,Still,3) - 2 running_on(Separation,Still,3) = 0
 switching(Separation,Still,4): + running(Separation,Still,4) - running(Separation,Still,3) - start(Separation,Still,4)
   + shut_down(Separation,Still,4) = 0
 staying(Separation,Still,4): + running(Separation,Still,4) + running(Separation,Still,3) - start(Separation,Still,4)
   - shut_down(Separation,Still,4) - 2 running_on(Separation,Still,4) = 0
 switching(Separation,Still,5): + running(Separation,Still,5) - running(Separation,Still,4) - start(Separation,Still,5)
   + shut_down(Separation,Still,5) = 0
 staying(Separation,Still,5): + running(Separation,Still,5) + running(Separation,Still,4) - start(Separation,Still,5)
   - shut_down(Separation,Still,5) - 2 running_on(Separation,Still,5) = 0
 switching(Separation,Still,6): + running(Separation,Still,6) - running(Separation,Still,5) - start(Separation,Still,6)
   + shut_down(Separation,Still,6) = 0
 staying(Separation,Still,6): + running(Separation,Still,6) + running(Separation,Still,5) - start(Separation,Still,6)
   - shut_down(Separation,Still,6) - 2 running_on(Separation,Still,6) = 0
 switching(Separation,Still,7): + running(Separation,Still,7) - running(Separation,Still,6) - start(Separation,Still,7)
   + shut_down(Separation,Still,7) = 0
 staying(Separation,Still,7): + running(Separation,Still,7) + running(Separation,Still,6) - start(Separation,Still,7)
   - shut_down(Separation,Still,7) - 2 running_on(Separation,Still,7) = 0
 switching(Separation,Still,8): + running(Separation,Still,8) - running(Separation,Still,7) - start(Separation,Still,8)
   + shut_down(Separation,Still,8) = 0
 staying(Separation,Still,8): + running(Separation,Still,8) + running(Separation,Still,7) - start(Separation,Still,8)
   - shut_down(Separation,Still,8) - 2 running_on(Separation,Still,8) = 0
 switching(Separation,Still,9): + running(Separation,Still,9) - running(Separation,Still,8) + shut_down(Separation,Still,9)
   = 0
 staying(Separation,Still,9): + running(Separation,Still,9) + running(Separation,Still,8) - shut_down(Separation,Still,9)
   - 2 running_on(Separation,Still,9) = 0
 switching(Separation,Still,10): - running(Separation,Still,9) + shut_down(Separation,Still,10) = 0
 staying(Separation,Still,10): + running(Separation,Still,9) - shut_down(Separation,Still,10) = 0
 single_use(Heater,0): + running(Heating,Heater,0) <= 1
 single_use(Heater,1): + running(Heating,Heater,1) <= 1
 single_use(Heater,2): + running(Heating,Heater,2) <= 1
 single_use(Heater,3): + running(Heating,Heater,3) <= 1
 single_use(Heater,4): + running(Heating,Heater,4) <= 1
 single_use(Heater,5): + running(Heating,Heater,5) <= 1
 single_use(Heater,6): + running(Heating,Heater,6) <= 1
 single_use(Heater,7): + running(Heating,Heater,7) <= 1
 single_use(Heater,8): + running(Heating,Heater,8) <= 1
 single_use(Heater,9): + running(Heating,Heater,9) <= 1
 single_use(Reactor1,0): + running(Reaction1,Reactor1,0) + running(Reaction2,Reactor1,0) + running(Reaction3,Reactor1,0)
   <= 1
 single_use(Reactor1,1): + running(Reaction1,Reactor1,1) + running(Reaction2,Reactor1,1) + running(Reaction3,Reactor1,1)
   <= 1
 single_use(Reactor1,2): + running(Reaction1,Reactor1,2) + running(Reaction2,Reactor1,2) + running(Reaction3,Reactor1,2)
   <= 1
 single_use(Reactor1,3): + running(Reaction1,Reactor1,3) + running(Reaction2,Reactor1,3) + running(Reaction3,Reactor1,3)
   <= 1
 single_use(Reactor1,4): + running(Reaction1,Reactor1,4) + running(Reaction2,Reactor1,4) + running(Reaction3,Reactor1,4)
   <= 1
 single_use(Reactor1,5): + running(Reaction1,Reactor1,5) + running(Reaction2,Reactor1,5) + running(Reaction3,Reactor1,5)
   <= 1
 single_use(Reactor1,6): + running(Reaction1,Reactor1,6) + running(Reaction2,Reactor1,6) + running(Reaction3,Reactor1,6)
   <= 1
 single_use(Reactor1,7): + running(Reaction1,Reactor1,7) + running(Reaction2,Reactor1,7) + running(Reaction3,Reactor1,7)
   <= 1
 single_use(Reactor1,8): + running(Reaction1,Reactor1,8) + running(Reaction2,Reactor1,8) + running(Reaction3,Reactor1,8)
   <= 1
 single_use(Reactor1,9): + running(Reaction1,Reactor1,9) + running(Reaction2,Reactor1,9) + running(Reaction3,Reactor1,9)
   <= 1
 single_use(Reactor2,0): + running(Reaction1,Reactor2,0) + running(Reaction2,Reactor2,0) + running(Reaction3,Reactor2,0)
   <= 1
 single_use(Reactor2,1): + running(Reaction1,Reactor2,1) + running(Reaction2,Reactor2,1) + running(Reaction3,Reactor2,1)
   <= 1
 single_use(Reactor2,2): + running(Reaction1,Reactor2,2) + running(Reaction2,Reactor2,2) + running(Reaction3,Reactor2,2)
   <= 1
 single_use(Reactor2,3): + running(Reaction1,Reactor2,3) + running(Reaction2,Reactor2,3) + running(Reaction3,Reactor2,3)
   <= 1
 single_use(Reactor2,4): + running(Reaction1,Reactor2,4) + running(Reaction2,Reactor2,4) + running(Reaction3,Reactor2,4)
   <= 1
 single_use(Reactor2,5): + running(Reaction1,Reactor2,5) + running(Reaction2,Reactor2,5) + running(Reaction3,Reactor2,5)
   <= 1
 single_use(Reactor2,6): + running(Reaction1,Reactor2,6) + running(Reaction2,Reactor2,6) + running(Reaction3,Reactor2,6)
   <= 1
 single_use(Reactor2,7): + running(Reaction1,Reactor2,7) + running(Reaction2,Reactor2,7) + running(Reaction3,Reactor2,7)
   <= 1
 single_use(Reactor2,8): + running(Reaction1,Reactor2,8) + running(Reaction2,Reactor2,8) + running(Reaction3,Reactor2,8)
   <= 1
 single_use(Reactor2,9): + running(Reaction1,Reactor2,9) + running(Reaction2,Reactor2,9) + running(Reaction3,Reactor2,9)
   <= 1
 single_use(Still,0): + running(Separation,Still,0) <= 1
 single_use(Still,1): + running(Separation,Still,1) <= 1
 single_use(Still,2): + running(Separation,Still,2) <= 1
 single_use(Still,3): + running(Separation,Still,3) <= 1
 single_use(Still,4): + running(Separation,Still,4) <= 1
 single_use(Still,5): + running(Separation,Still,5) <= 1
 single_use(Still,6): + running(Separation,Still,6) <= 1
 single_use(Still,7): + running(Separation,Still,7) <= 1
 single_use(Still,8): + running(Separation,Still,8) <= 1
 single_use(Still,9): + running(Separation,Still,9) <= 1
 yield(FeedA,in.Heating.Heater,0): + port(FeedA,in.Heating.Heater,0) - size(Heating,Heater,0) = 0
 yield(FeedA,in.Heating.Heater,1): + port(FeedA,in.Heating.Heater,1) - size(Heating,Heater,1) = 0
 yield(FeedA,in.Heating.Heater,2): + port(FeedA,in.Heating.Heater,2) - size(Heating,Heater,2) = 0
 yield(FeedA,in.Heating.Heater,3): + port(FeedA,in.Heating.Heater,3) - size(Heating,Heater,3) = 0
 yield(FeedA,in.Heating.Heater,4): + port(FeedA,in.Heating.Heater,4) - size(Heating,Heater,4) = 0
 yield(FeedA,in.Heating.Heater,5): + port(FeedA,in.Heating.Heater,5) - size(Heating,Heater,5) = 0
 yield(FeedA,in.Heating.Heater,6): + port(FeedA,in.Heating.Heater,6) - size(Heating,Heater,6) = 0
 yield(FeedA,in.Heating.Heater,7): + port(FeedA,in.Heating.Heater,7) - size(Heating,Heater,7) = 0
 yield(FeedA,in.Heating.Heater,8): + port(FeedA,in.Heating.Heater,8) - size(Heating,Heater,8) = 0
 yield(FeedA,in.Heating.Heater,9): + port(FeedA,in.Heating.Heater,9) - size(Heating,Heater,9) = 0
 port_balance(FeedA,in.Heating.Heater,0): + flow(FeedA,tank,in.Heating.Heater,0) - port(FeedA,in.Heating.Heater,0)
   = 0
 port_balance(FeedA,in.Heating.Heater,1): + flow(FeedA,tank,in.Heating.Heater,1) - port(FeedA,in.Heating.Heater,1)
   = 0
 port_balance(FeedA,in.Heating.Heater,2): + flow(FeedA,tank,in.Heating.Heater,2) - port(FeedA,in.Heating.Heater,2)
   = 0
 port_balance(FeedA,in.Heating.Heater,3): + flow(FeedA,tank,in.Heating.Heater,3) - port(FeedA,in.Heating.Heater,3)
   = 0
 port_balance(FeedA,in.Heating.Heater,4): + flow(FeedA,tank,in.Heating.Heater,4) - port(FeedA,in.Heating.Heater,4)
   = 0
 port_balance(FeedA,in.Heating.Heater,5): + flow(FeedA,tank,in.Heating.Heater,5) - port(FeedA,in.Heating.Heater,5)
   = 0
 port_balance(FeedA,in.Heating.Heater,6): + flow(FeedA,tank,in.Heating.Heater,6) - port(FeedA,in.Heating.Heater,6)
   = 0
 port_balance(FeedA,in.Heating.Heater,7): + flow(FeedA,tank,in.Heating.Heater,7) - port(FeedA,in.Heating.Heater,7)
   = 0
 port_balance(FeedA,in.Heating.Heater,8): + flow(FeedA,tank,in.Heating.Heater,8) - port(FeedA,in.Heating.Heater,8)
   = 0
 port_balance(FeedA,in.Heating.Heater,9): + flow(FeedA,tank,in.Heating.Heater,9) - port(FeedA,in.Heating.Heater,9)
   = 0
 tank_balance(FeedA,tank,0): + holdup(FeedA,tank,0) + flow(FeedA,tank,in.Heating.Heater,0) = 200
 tank_balance(FeedA,tank,1): + holdup(FeedA,tank,1) - holdup(FeedA,tank,0) + flow(FeedA,tank,in.Heating.Heater,1)
   = 0
 tank_balance(FeedA,tank,2): + holdup(FeedA,tank,2) - holdup(FeedA,tank,1) + flow(FeedA,tank,in.Heating.Heater,2)
   = 0
 tank_balance(FeedA,tank,3): + holdup(FeedA,tank,3) - holdup(FeedA,tank,2) + flow(FeedA,tank,in.Heating.Heater,3)
   = 0
 tank_balance(FeedA,tank,4): + holdup(FeedA,tank,4) - holdup(FeedA,tank,3) + flow(FeedA,tank,in.Heating.Heater,4)
   = 0
 tank_balance(FeedA,tank,5): + holdup(FeedA,tank,5) - holdup(FeedA,tank,4) + flow(FeedA,tank,in.Heating.Heater,5)
   = 0
 tank_balance(FeedA,tank,6): + holdup(FeedA,tank,6) - holdup(FeedA,tank,5) + flow(FeedA,tank,in.Heating.Heater,6)
   = 0
 tank_balance(FeedA,tank,7): + holdup(FeedA,tank,7) - holdup(FeedA,tank,6) + flow(FeedA,tank,in.Heating.Heater,7)
   = 0
 tank_balance(FeedA,tank,8): + holdup(FeedA,tank,8) - holdup(FeedA,tank,7) + flow(FeedA,tank,in.Heating.Heater,8)
   = 0
 tank_balance(FeedA,tank,9): + holdup(FeedA,tank,9) - holdup(FeedA,tank,8) + flow(FeedA,tank,in.Heating.Heater,9)
   = 0
 tank_balance(FeedA,tank,10): + holdup(FeedA,tank,10) - holdup(FeedA,tank,9) = 0
 yield(FeedB,in.Reaction1.Reactor1,0): + port(FeedB,in.Reaction1.Reactor1,0) - 0.5 size(Reaction1,Reactor1,0)
   = 0
 yield(FeedB,in.Reaction1.Reactor1,1): + port(FeedB,in.Reaction1.Reactor1,1) - 0.5 size(Reaction1,Reactor1,1)
   = 0
 yield(FeedB,in.Reaction1.Reactor1,2): + port(FeedB,in.Reaction1.Reactor1,2) - 0.5 size(Reaction1,Reactor1,2)
   = 0
 yield(FeedB,in.Reaction1.Reactor1,3): + port(FeedB,in.Reaction1.Reactor1,3) - 0.5 size(Reaction1,Reactor1,3)
   = 0
 yield(FeedB,in.Reaction1.Reactor1,4): + port(FeedB,in.Reaction1.Reactor1,4) - 0.5 size(Reaction1,Reactor1,4)
   = 0
 yield(FeedB,in.Reaction1.Reactor1,5): + port(FeedB,in.Reaction1.Reactor1,5) - 0.5 size(Reaction1,Reactor1,5)
   = 0
 yield(FeedB,in.Reaction1.Reactor1,6): + port(FeedB,in.Reaction1.Reactor1,6) - 0.5 size(Reaction1,Reactor1,6)
   = 0
 yield(FeedB,in.Reaction1.Reactor1,7): + port(FeedB,in.Reaction1.Reactor1,7) - 0.5 size(Reaction1,Reactor1,7)
   = 0
 yield(FeedB,in.Reaction1.Reactor1,8): + port(FeedB,in.Reaction1.Reactor1,8) - 0.5 size(Reaction1,Reactor1,8)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,0): + port(FeedB,in.Reaction1.Reactor2,0) - 0.5 size(Reaction1,Reactor2,0)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,1): + port(FeedB,in.Reaction1.Reactor2,1) - 0.5 size(Reaction1,Reactor2,1)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,2): + port(FeedB,in.Reaction1.Reactor2,2) - 0.5 size(Reaction1,Reactor2,2)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,3): + port(FeedB,in.Reaction1.Reactor2,3) - 0.5 size(Reaction1,Reactor2,3)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,4): + port(FeedB,in.Reaction1.Reactor2,4) - 0.5 size(Reaction1,Reactor2,4)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,5): + port(FeedB,in.Reaction1.Reactor2,5) - 0.5 size(Reaction1,Reactor2,5)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,6): + port(FeedB,in.Reaction1.Reactor2,6) - 0.5 size(Reaction1,Reactor2,6)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,7): + port(FeedB,in.Reaction1.Reactor2,7) - 0.5 size(Reaction1,Reactor2,7)
   = 0
 yield(FeedB,in.Reaction1.Reactor2,8): + port(FeedB,in.Reaction1.Reactor2,8) - 0.5 size(Reaction1,Reactor2,8)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,0): + flow(FeedB,tank,in.Reaction1.Reactor1,0) - port(FeedB,in.Reaction1.Reactor1,0)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,1): + flow(FeedB,tank,in.Reaction1.Reactor1,1) - port(FeedB,in.Reaction1.Reactor1,1)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,2): + flow(FeedB,tank,in.Reaction1.Reactor1,2) - port(FeedB,in.Reaction1.Reactor1,2)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,3): + flow(FeedB,tank,in.Reaction1.Reactor1,3) - port(FeedB,in.Reaction1.Reactor1,3)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,4): + flow(FeedB,tank,in.Reaction1.Reactor1,4) - port(FeedB,in.Reaction1.Reactor1,4)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,5): + flow(FeedB,tank,in.Reaction1.Reactor1,5) - port(FeedB,in.Reaction1.Reactor1,5)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,6): + flow(FeedB,tank,in.Reaction1.Reactor1,6) - port(FeedB,in.Reaction1.Reactor1,6)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,7): + flow(FeedB,tank,in.Reaction1.Reactor1,7) - port(FeedB,in.Reaction1.Reactor1,7)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor1,8): + flow(FeedB,tank,in.Reaction1.Reactor1,8) - port(FeedB,in.Reaction1.Reactor1,8)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,0): + flow(FeedB,tank,in.Reaction1.Reactor2,0) - port(FeedB,in.Reaction1.Reactor2,0)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,1): + flow(FeedB,tank,in.Reaction1.Reactor2,1) - port(FeedB,in.Reaction1.Reactor2,1)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,2): + flow(FeedB,tank,in.Reaction1.Reactor2,2) - port(FeedB,in.Reaction1.Reactor2,2)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,3): + flow(FeedB,tank,in.Reaction1.Reactor2,3) - port(FeedB,in.Reaction1.Reactor2,3)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,4): + flow(FeedB,tank,in.Reaction1.Reactor2,4) - port(FeedB,in.Reaction1.Reactor2,4)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,5): + flow(FeedB,tank,in.Reaction1.Reactor2,5) - port(FeedB,in.Reaction1.Reactor2,5)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,6): + flow(FeedB,tank,in.Reaction1.Reactor2,6) - port(FeedB,in.Reaction1.Reactor2,6)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,7): + flow(FeedB,tank,in.Reaction1.Reactor2,7) - port(FeedB,in.Reaction1.Reactor2,7)
   = 0
 port_balance(FeedB,in.Reaction1.Reactor2,8): + flow(FeedB,tank,in.Reaction1.Reactor2,8) - port(FeedB,in.Reaction1.Reactor2,8)
   = 0
 tank_balance(FeedB,tank,0): + holdup(FeedB,tank,0) + flow(FeedB,tank,in.Reaction1.Reactor1,0) + flow(FeedB,tank,in.Reaction1.Reactor2,0)
   = 200
 tank_balance(FeedB,tank,1): + holdup(FeedB,tank,1) - holdup(FeedB,tank,0) + flow(FeedB,tank,in.Reaction1.Reactor1,1)
   + flow(FeedB,tank,in.Reaction1.Reactor2,1) = 0
 tank_balance(FeedB,tank,2): + holdup(FeedB,tank,2) - holdup(FeedB,tank,1) + flow(FeedB,tank,in.Reaction1.Reactor1,2)
   + flow(FeedB,tank,in.Reaction1.Reactor2,2) = 0
 tank_balance(FeedB,tank,3): + holdup(FeedB,tank,3) - holdup(FeedB,tank,2) + flow(FeedB,tank,in.Reaction1.Reactor1,3)
   + flow(FeedB,tank,in.Reaction1.Reactor2,3) = 0
 tank_balance(FeedB,tank,4): + holdup(FeedB,tank,4) - holdup(FeedB,tank,3) + flow(FeedB,tank,in.Reaction1.Reactor1,4)
   + flow(FeedB,tank,in.Reaction1.Reactor2,4) = 0
 tank_balance(FeedB,tank,5): + holdup(FeedB,tank,5) - holdup(FeedB,tank,4) + flow(FeedB,tank,in.Reaction1.Reactor1,5)
   + flow(FeedB,tank,in.Reaction1.Reactor2,5) = 0
 tank_balance(FeedB,tank,6): + holdup(FeedB,tank,6) - holdup(FeedB,tank,5) + flow(FeedB,tank,in.Reaction1.Reactor1,6)
   + flow(FeedB,tank,in.Reaction1.Reactor2,6) = 0
 tank_balance(FeedB,tank,7): + holdup(FeedB,tank,7) - holdup(FeedB,tank,6) + flow(FeedB,tank,in.Reaction1.Reactor1,7)
   + flow(FeedB,tank,in.Reaction1.Reactor2,7) = 0
 tank_balance(FeedB,tank,8): + holdup(FeedB,tank,8) - holdup(FeedB,tank,7) + flow(FeedB,tank,in.Reaction1.Reactor1,8)
   + flow(FeedB,tank,in.Reaction1.Reactor2,8) = 0
 tank_balance(FeedB,tank,9): + holdup(FeedB,tank,9) - holdup(FeedB,tank,8) = 0
 tank_balance(FeedB,tank,10): + holdup(FeedB,tank,10) - holdup(FeedB,tank,9) = 0
 yield(FeedC,in.Reaction1.Reactor1,0): + port(FeedC,in.Reaction1.Reactor1,0) - 0.5 size(Reaction1,Reactor1,0)
   = 0
 yield(FeedC,in.Reaction1.Reactor1,1): + port(FeedC,in.Reaction1.Reactor1,1) - 0.5 size(Reaction1,Reactor1,1)
   = 0
 yield(FeedC,in.Reaction1.Reactor1,2): + port(FeedC,in.Reaction1.Reactor1,2) - 0.5 size(Reaction1,Reactor1,2)
   = 0
 yield(FeedC,in.Reaction1.Reactor1,3): + port(FeedC,in.Reaction1.Reactor1,3) - 0.5 size(Reaction1,Reactor1,3)
   = 0
 yield(FeedC,in.Reaction1.Reactor1,4): + port(FeedC,in.Reaction1.Reactor1,4) - 0.5 size(Reaction1,Reactor1,4)
   = 0
 yield(FeedC,in.Reaction1.Reactor1,5): + port(FeedC,in.Reaction1.Reactor1,5) - 0.5 size(Reaction1,Reactor1,5)
   = 0
 yield(FeedC,in.Reaction1.Reactor1,6): + port(FeedC,in.Reaction1.Reactor1,6) - 0.5 size(Reaction1,Reactor1,6)
   = 0
 yield(FeedC,in.Reaction1.Reactor1,7): + port(FeedC,in.Reaction1.Reactor1,7) - 0.5 size(Reaction1,Reactor1,7)
   = 0
 yield(FeedC,in.Reaction1.Reactor1,8): + port(FeedC,in.Reaction1.Reactor1,8) - 0.5 size(Reaction1,Reactor1,8)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,0): + port(FeedC,in.Reaction1.Reactor2,0) - 0.5 size(Reaction1,Reactor2,0)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,1): + port(FeedC,in.Reaction1.Reactor2,1) - 0.5 size(Reaction1,Reactor2,1)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,2): + port(FeedC,in.Reaction1.Reactor2,2) - 0.5 size(Reaction1,Reactor2,2)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,3): + port(FeedC,in.Reaction1.Reactor2,3) - 0.5 size(Reaction1,Reactor2,3)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,4): + port(FeedC,in.Reaction1.Reactor2,4) - 0.5 size(Reaction1,Reactor2,4)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,5): + port(FeedC,in.Reaction1.Reactor2,5) - 0.5 size(Reaction1,Reactor2,5)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,6): + port(FeedC,in.Reaction1.Reactor2,6) - 0.5 size(Reaction1,Reactor2,6)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,7): + port(FeedC,in.Reaction1.Reactor2,7) - 0.5 size(Reaction1,Reactor2,7)
   = 0
 yield(FeedC,in.Reaction1.Reactor2,8): + port(FeedC,in.Reaction1.Reactor2,8) - 0.5 size(Reaction1,Reactor2,8)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,0): + port(FeedC,in.Reaction3.Reactor1,0) - 0.2 size(Reaction3,Reactor1,0)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,1): + port(FeedC,in.Reaction3.Reactor1,1) - 0.2 size(Reaction3,Reactor1,1)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,2): + port(FeedC,in.Reaction3.Reactor1,2) - 0.2 size(Reaction3,Reactor1,2)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,3): + port(FeedC,in.Reaction3.Reactor1,3) - 0.2 size(Reaction3,Reactor1,3)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,4): + port(FeedC,in.Reaction3.Reactor1,4) - 0.2 size(Reaction3,Reactor1,4)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,5): + port(FeedC,in.Reaction3.Reactor1,5) - 0.2 size(Reaction3,Reactor1,5)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,6): + port(FeedC,in.Reaction3.Reactor1,6) - 0.2 size(Reaction3,Reactor1,6)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,7): + port(FeedC,in.Reaction3.Reactor1,7) - 0.2 size(Reaction3,Reactor1,7)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,8): + port(FeedC,in.Reaction3.Reactor1,8) - 0.2 size(Reaction3,Reactor1,8)
   = 0
 yield(FeedC,in.Reaction3.Reactor1,9): + port(FeedC,in.Reaction3.Reactor1,9) - 0.2 size(Reaction3,Reactor1,9)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,0): + port(FeedC,in.Reaction3.Reactor2,0) - 0.2 size(Reaction3,Reactor2,0)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,1): + port(FeedC,in.Reaction3.Reactor2,1) - 0.2 size(Reaction3,Reactor2,1)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,2): + port(FeedC,in.Reaction3.Reactor2,2) - 0.2 size(Reaction3,Reactor2,2)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,3): + port(FeedC,in.Reaction3.Reactor2,3) - 0.2 size(Reaction3,Reactor2,3)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,4): + port(FeedC,in.Reaction3.Reactor2,4) - 0.2 size(Reaction3,Reactor2,4)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,5): + port(FeedC,in.Reaction3.Reactor2,5) - 0.2 size(Reaction3,Reactor2,5)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,6): + port(FeedC,in.Reaction3.Reactor2,6) - 0.2 size(Reaction3,Reactor2,6)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,7): + port(FeedC,in.Reaction3.Reactor2,7) - 0.2 size(Reaction3,Reactor2,7)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,8): + port(FeedC,in.Reaction3.Reactor2,8) - 0.2 size(Reaction3,Reactor2,8)
   = 0
 yield(FeedC,in.Reaction3.Reactor2,9): + port(FeedC,in.Reaction3.Reactor2,9) - 0.2 size(Reaction3,Reactor2,9)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,0): + flow(FeedC,tank,in.Reaction1.Reactor1,0) - port(FeedC,in.Reaction1.Reactor1,0)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,1): + flow(FeedC,tank,in.Reaction1.Reactor1,1) - port(FeedC,in.Reaction1.Reactor1,1)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,2): + flow(FeedC,tank,in.Reaction1.Reactor1,2) - port(FeedC,in.Reaction1.Reactor1,2)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,3): + flow(FeedC,tank,in.Reaction1.Reactor1,3) - port(FeedC,in.Reaction1.Reactor1,3)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,4): + flow(FeedC,tank,in.Reaction1.Reactor1,4) - port(FeedC,in.Reaction1.Reactor1,4)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,5): + flow(FeedC,tank,in.Reaction1.Reactor1,5) - port(FeedC,in.Reaction1.Reactor1,5)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,6): + flow(FeedC,tank,in.Reaction1.Reactor1,6) - port(FeedC,in.Reaction1.Reactor1,6)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,7): + flow(FeedC,tank,in.Reaction1.Reactor1,7) - port(FeedC,in.Reaction1.Reactor1,7)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor1,8): + flow(FeedC,tank,in.Reaction1.Reactor1,8) - port(FeedC,in.Reaction1.Reactor1,8)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,0): + flow(FeedC,tank,in.Reaction1.Reactor2,0) - port(FeedC,in.Reaction1.Reactor2,0)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,1): + flow(FeedC,tank,in.Reaction1.Reactor2,1) - port(FeedC,in.Reaction1.Reactor2,1)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,2): + flow(FeedC,tank,in.Reaction1.Reactor2,2) - port(FeedC,in.Reaction1.Reactor2,2)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,3): + flow(FeedC,tank,in.Reaction1.Reactor2,3) - port(FeedC,in.Reaction1.Reactor2,3)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,4): + flow(FeedC,tank,in.Reaction1.Reactor2,4) - port(FeedC,in.Reaction1.Reactor2,4)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,5): + flow(FeedC,tank,in.Reaction1.Reactor2,5) - port(FeedC,in.Reaction1.Reactor2,5)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,6): + flow(FeedC,tank,in.Reaction1.Reactor2,6) - port(FeedC,in.Reaction1.Reactor2,6)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,7): + flow(FeedC,tank,in.Reaction1.Reactor2,7) - port(FeedC,in.Reaction1.Reactor2,7)
   = 0
 port_balance(FeedC,in.Reaction1.Reactor2,8): + flow(FeedC,tank,in.Reaction1.Reactor2,8) - port(FeedC,in.Reaction1.Reactor2,8)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,0): + flow(FeedC,tank,in.Reaction3.Reactor1,0) - port(FeedC,in.Reaction3.Reactor1,0)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,1): + flow(FeedC,tank,in.Reaction3.Reactor1,1) - port(FeedC,in.Reaction3.Reactor1,1)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,2): + flow(FeedC,tank,in.Reaction3.Reactor1,2) - port(FeedC,in.Reaction3.Reactor1,2)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,3): + flow(FeedC,tank,in.Reaction3.Reactor1,3) - port(FeedC,in.Reaction3.Reactor1,3)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,4): + flow(FeedC,tank,in.Reaction3.Reactor1,4) - port(FeedC,in.Reaction3.Reactor1,4)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,5): + flow(FeedC,tank,in.Reaction3.Reactor1,5) - port(FeedC,in.Reaction3.Reactor1,5)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,6): + flow(FeedC,tank,in.Reaction3.Reactor1,6) - port(FeedC,in.Reaction3.Reactor1,6)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,7): + flow(FeedC,tank,in.Reaction3.Reactor1,7) - port(FeedC,in.Reaction3.Reactor1,7)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,8): + flow(FeedC,tank,in.Reaction3.Reactor1,8) - port(FeedC,in.Reaction3.Reactor1,8)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor1,9): + flow(FeedC,tank,in.Reaction3.Reactor1,9) - port(FeedC,in.Reaction3.Reactor1,9)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,0): + flow(FeedC,tank,in.Reaction3.Reactor2,0) - port(FeedC,in.Reaction3.Reactor2,0)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,1): + flow(FeedC,tank,in.Reaction3.Reactor2,1) - port(FeedC,in.Reaction3.Reactor2,1)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,2): + flow(FeedC,tank,in.Reaction3.Reactor2,2) - port(FeedC,in.Reaction3.Reactor2,2)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,3): + flow(FeedC,tank,in.Reaction3.Reactor2,3) - port(FeedC,in.Reaction3.Reactor2,3)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,4): + flow(FeedC,tank,in.Reaction3.Reactor2,4) - port(FeedC,in.Reaction3.Reactor2,4)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,5): + flow(FeedC,tank,in.Reaction3.Reactor2,5) - port(FeedC,in.Reaction3.Reactor2,5)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,6): + flow(FeedC,tank,in.Reaction3.Reactor2,6) - port(FeedC,in.Reaction3.Reactor2,6)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,7): + flow(FeedC,tank,in.Reaction3.Reactor2,7) - port(FeedC,in.Reaction3.Reactor2,7)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,8): + flow(FeedC,tank,in.Reaction3.Reactor2,8) - port(FeedC,in.Reaction3.Reactor2,8)
   = 0
 port_balance(FeedC,in.Reaction3.Reactor2,9): + flow(FeedC,tank,in.Reaction3.Reactor2,9) - port(FeedC,in.Reaction3.Reactor2,9)
   = 0
 tank_balance(FeedC,tank,0): + holdup(FeedC,tank,0) + flow(FeedC,tank,in.Reaction1.Reactor1,0) + flow(FeedC,tank,in.Reaction1.Reactor2,0)
   + flow(FeedC,tank,in.Reaction3.Reactor1,0) + flow(FeedC,tank,in.Reaction3.Reactor2,0) = 200
 tank_balance(FeedC,tank,1): + holdup(FeedC,tank,1) - holdup(FeedC,tank,0) + flow(FeedC,tank,in.Reaction1.Reactor1,1)
   + flow(FeedC,tank,in.Reaction1.Reactor2,1) + flow(FeedC,tank,in.Reaction3.Reactor1,1) + flow(FeedC,tank,in.Reaction3.Reactor2,1)
   = 0
 tank_balance(FeedC,tank,2): + holdup(FeedC,tank,2) - holdup(FeedC,tank,1) + flow(FeedC,tank,in.Reaction1.Reactor1,2)
   + flow(FeedC,tank,in.Reaction1.Reactor2,2) + flow(FeedC,tank,in.Reaction3.Reactor1,2) + flow(FeedC,tank,in.Reaction3.Reactor2,2)
   = 0
 tank_balance(FeedC,tank,3): + holdup(FeedC,tank,3) - holdup(FeedC,tank,2) + flow(FeedC,tank,in.Reaction1.Reactor1,3)
   + flow(FeedC,tank,in.Reaction1.Reactor2,3) + flow(FeedC,tank,in.Reaction3.Reactor1,3) + flow(FeedC,tank,in.Reaction3.Reactor2,3)
   = 0
 tank_balance(FeedC,tank,4): + holdup(FeedC,tank,4) - holdup(FeedC,tank,3) + flow(FeedC,tank,in.Reaction1.Reactor1,4)
   + flow(FeedC,tank,in.Reaction1.Reactor2,4) + flow(FeedC,tank,in.Reaction3.Reactor1,4) + flow(FeedC,tank,in.Reaction3.Reactor2,4)
   = 0
 tank_balance(FeedC,tank,5): + holdup(FeedC,tank,5) - holdup(FeedC,tank,4) + flow(FeedC,tank,in.Reaction1.Reactor1,5)
   + flow(FeedC,tank,in.Reaction1.Reactor2,5) + flow(FeedC,tank,in.Reaction3.Reactor1,5) + flow(FeedC,tank,in.Reaction3.Reactor2,5)
   = 0
 tank_balance(FeedC,tank,6): + holdup(FeedC,tank,6) - holdup(FeedC,tank,5) + flow(FeedC,tank,in.Reaction1.Reactor1,6)
   + flow(FeedC,tank,in.Reaction1.Reactor2,6) + flow(FeedC,tank,in.Reaction3.Reactor1,6) + flow(FeedC,tank,in.Reaction3.Reactor2,6)
   = 0
 tank_balance(FeedC,tank,7): + holdup(FeedC,tank,7) - holdup(FeedC,tank,6) + flow(FeedC,tank,in.Reaction1.Reactor1,7)
   + flow(FeedC,tank,in.Reaction1.Reactor2,7) + flow(FeedC,tank,in.Reaction3.Reactor1,7) + flow(FeedC,tank,in.Reaction3.Reactor2,7)
   = 0
 tank_balance(FeedC,tank,8): + holdup(FeedC,tank,8) - holdup(FeedC,tank,7) + flow(FeedC,tank,in.Reaction1.Reactor1,8)
   + flow(FeedC,tank,in.Reaction1.Reactor2,8) + flow(FeedC,tank,in.Reaction3.Reactor1,8) + flow(FeedC,tank,in.Reaction3.Reactor2,8)
   = 0
 tank_balance(FeedC,tank,9): + holdup(FeedC,tank,9) - holdup(FeedC,tank,8) + flow(FeedC,tank,in.Reaction3.Reactor1,9)
   + flow(FeedC,tank,in.Reaction3.Reactor2,9) = 0
 tank_balance(FeedC,tank,10): + holdup(FeedC,tank,10) - holdup(FeedC,tank,9) = 0
 yield(HotA,out.Heating.Heater,1): + port(HotA,out.Heating.Heater,1) - size(Heating,Heater,0) = 0
 yield(HotA,out.Heating.Heater,2): + port(HotA,out.Heating.Heater,2) - size(Heating,Heater,1) = 0
 yield(HotA,out.Heating.Heater,3): + port(HotA,out.Heating.Heater,3) - size(Heating,Heater,2) = 0
 yield(HotA,out.Heating.Heater,4): + port(HotA,out.Heating.Heater,4) - size(Heating,Heater,3) = 0
 yield(HotA,out.Heating.Heater,5): + port(HotA,out.Heating.Heater,5) - size(Heating,Heater,4) = 0
 yield(HotA,out.Heating.Heater,6): + port(HotA,out.Heating.Heater,6) - size(Heating,Heater,5) = 0
 yield(HotA,out.Heating.Heater,7): + port(HotA,out.Heating.Heater,7) - size(Heating,Heater,6) = 0
 yield(HotA,out.Heating.Heater,8): + port(HotA,out.Heating.Heater,8) - size(Heating,Heater,7) = 0
 yield(HotA,out.Heating.Heater,9): + port(HotA,out.Heating.Heater,9) - size(Heating,Heater,8) = 0
 yield(HotA,out.Heating.Heater,10): + port(HotA,out.Heating.Heater,10) - size(Heating,Heater,9) = 0
 yield(HotA,in.Reaction2.Reactor1,0): + port(HotA,in.Reaction2.Reactor1,0) - 0.4 size(Reaction2,Reactor1,0)
   = 0
 yield(HotA,in.Reaction2.Reactor1,1): + port(HotA,in.Reaction2.Reactor1,1) - 0.4 size(Reaction2,Reactor1,1)
   = 0
 yield(HotA,in.Reaction2.Reactor1,2): + port(HotA,in.Reaction2.Reactor1,2) - 0.4 size(Reaction2,Reactor1,2)
   = 0
 yield(HotA,in.Reaction2.Reactor1,3): + port(HotA,in.Reaction2.Reactor1,3) - 0.4 size(Reaction2,Reactor1,3)
   = 0
 yield(HotA,in.Reaction2.Reactor1,4): + port(HotA,in.Reaction2.Reactor1,4) - 0.4 size(Reaction2,Reactor1,4)
   = 0
 yield(HotA,in.Reaction2.Reactor1,5): + port(HotA,in.Reaction2.Reactor1,5) - 0.4 size(Reaction2,Reactor1,5)
   = 0
 yield(HotA,in.Reaction2.Reactor1,6): + port(HotA,in.Reaction2.Reactor1,6) - 0.4 size(Reaction2,Reactor1,6)
   = 0
 yield(HotA,in.Reaction2.Reactor1,7): + port(HotA,in.Reaction2.Reactor1,7) - 0.4 size(Reaction2,Reactor1,7)
   = 0
 yield(HotA,in.Reaction2.Reactor1,8): + port(HotA,in.Reaction2.Reactor1,8) - 0.4 size(Reaction2,Reactor1,8)
   = 0
 yield(HotA,in.Reaction2.Reactor2,0): + port(HotA,in.Reaction2.Reactor2,0) - 0.4 size(Reaction2,Reactor2,0)
   = 0
 yield(HotA,in.Reaction2.Reactor2,1): + port(HotA,in.Reaction2.Reactor2,1) - 0.4 size(Reaction2,Reactor2,1)
   = 0
 yield(HotA,in.Reaction2.Reactor2,2): + port(HotA,in.Reaction2.Reactor2,2) - 0.4 size(Reaction2,Reactor2,2)
   = 0
 yield(HotA,in.Reaction2.Reactor2,3): + port(HotA,in.Reaction2.Reactor2,3) - 0.4 size(Reaction2,Reactor2,3)
   = 0
 yield(HotA,in.Reaction2.Reactor2,4): + port(HotA,in.Reaction2.Reactor2,4) - 0.4 size(Reaction2,Reactor2,4)
   = 0
 yield(HotA,in.Reaction2.Reactor2,5): + port(HotA,in.Reaction2.Reactor2,5) - 0.4 size(Reaction2,Reactor2,5)
   = 0
 yield(HotA,in.Reaction2.Reactor2,6): + port(HotA,in.Reaction2.Reactor2,6) - 0.4 size(Reaction2,Reactor2,6)
   = 0
 yield(HotA,in.Reaction2.Reactor2,7): + port(HotA,in.Reaction2.Reactor2,7) - 0.4 size(Reaction2,Reactor2,7)
   = 0
 yield(HotA,in.Reaction2.Reactor2,8): + port(HotA,in.Reaction2.Reactor2,8) - 0.4 size(Reaction2,Reactor2,8)
   = 0
 port_balance(HotA,out.Heating.Heater,1): + flow(HotA,out.Heating.Heater,tank,1) - port(HotA,out.Heating.Heater,1)
   = 0
 port_balance(HotA,out.Heating.Heater,2): + flow(HotA,out.Heating.Heater,tank,2) - port(HotA,out.Heating.Heater,2)
   = 0
 port_balance(HotA,out.Heating.Heater,3): + flow(HotA,out.Heating.Heater,tank,3) - port(HotA,out.Heating.Heater,3)
   = 0
 port_balance(HotA,out.Heating.Heater,4): + flow(HotA,out.Heating.Heater,tank,4) - port(HotA,out.Heating.Heater,4)
   = 0
 port_balance(HotA,out.Heating.Heater,5): + flow(HotA,out.Heating.Heater,tank,5) - port(HotA,out.Heating.Heater,5)
   = 0
 port_balance(HotA,out.Heating.Heater,6): + flow(HotA,out.Heating.Heater,tank,6) - port(HotA,out.Heating.Heater,6)
   = 0
 port_balance(HotA,out.Heating.Heater,7): + flow(HotA,out.Heating.Heater,tank,7) - port(HotA,out.Heating.Heater,7)
   = 0
 port_balance(HotA,out.Heating.Heater,8): + flow(HotA,out.Heating.Heater,tank,8) - port(HotA,out.Heating.Heater,8)
   = 0
 port_balance(HotA,out.Heating.Heater,9): + flow(HotA,out.Heating.Heater,tank,9) - port(HotA,out.Heating.Heater,9)
   = 0
 port_balance(HotA,out.Heating.Heater,10): + flow(HotA,out.Heating.Heater,tank,10) - port(HotA,out.Heating.Heater,10)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,0): + flow(HotA,tank,in.Reaction2.Reactor1,0) - port(HotA,in.Reaction2.Reactor1,0)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,1): + flow(HotA,tank,in.Reaction2.Reactor1,1) - port(HotA,in.Reaction2.Reactor1,1)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,2): + flow(HotA,tank,in.Reaction2.Reactor1,2) - port(HotA,in.Reaction2.Reactor1,2)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,3): + flow(HotA,tank,in.Reaction2.Reactor1,3) - port(HotA,in.Reaction2.Reactor1,3)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,4): + flow(HotA,tank,in.Reaction2.Reactor1,4) - port(HotA,in.Reaction2.Reactor1,4)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,5): + flow(HotA,tank,in.Reaction2.Reactor1,5) - port(HotA,in.Reaction2.Reactor1,5)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,6): + flow(HotA,tank,in.Reaction2.Reactor1,6) - port(HotA,in.Reaction2.Reactor1,6)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,7): + flow(HotA,tank,in.Reaction2.Reactor1,7) - port(HotA,in.Reaction2.Reactor1,7)
   = 0
 port_balance(HotA,in.Reaction2.Reactor1,8): + flow(HotA,tank,in.Reaction2.Reactor1,8) - port(HotA,in.Reaction2.Reactor1,8)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,0): + flow(HotA,tank,in.Reaction2.Reactor2,0) - port(HotA,in.Reaction2.Reactor2,0)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,1): + flow(HotA,tank,in.Reaction2.Reactor2,1) - port(HotA,in.Reaction2.Reactor2,1)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,2): + flow(HotA,tank,in.Reaction2.Reactor2,2) - port(HotA,in.Reaction2.Reactor2,2)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,3): + flow(HotA,tank,in.Reaction2.Reactor2,3) - port(HotA,in.Reaction2.Reactor2,3)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,4): + flow(HotA,tank,in.Reaction2.Reactor2,4) - port(HotA,in.Reaction2.Reactor2,4)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,5): + flow(HotA,tank,in.Reaction2.Reactor2,5) - port(HotA,in.Reaction2.Reactor2,5)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,6): + flow(HotA,tank,in.Reaction2.Reactor2,6) - port(HotA,in.Reaction2.Reactor2,6)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,7): + flow(HotA,tank,in.Reaction2.Reactor2,7) - port(HotA,in.Reaction2.Reactor2,7)
   = 0
 port_balance(HotA,in.Reaction2.Reactor2,8): + flow(HotA,tank,in.Reaction2.Reactor2,8) - port(HotA,in.Reaction2.Reactor2,8)
   = 0
 tank_balance(HotA,tank,0): + holdup(HotA,tank,0) + flow(HotA,tank,in.Reaction2.Reactor1,0) + flow(HotA,tank,in.Reaction2.Reactor2,0)
   = 0
 tank_balance(HotA,tank,1): + holdup(HotA,tank,1) - holdup(HotA,tank,0) - flow(HotA,out.Heating.Heater,tank,1)
   + flow(HotA,tank,in.Reaction2.Reactor1,1) + flow(HotA,tank,in.Reaction2.Reactor2,1) = 0
 tank_balance(HotA,tank,2): + holdup(HotA,tank,2) - holdup(HotA,tank,1) - flow(HotA,out.Heating.Heater,tank,2)
   + flow(HotA,tank,in.Reaction2.Reactor1,2) + flow(HotA,tank,in.Reaction2.Reactor2,2) = 0
 tank_balance(HotA,tank,3): + holdup(HotA,tank,3) - holdup(HotA,tank,2) - flow(HotA,out.Heating.Heater,tank,3)
   + flow(HotA,tank,in.Reaction2.Reactor1,3) + flow(HotA,tank,in.Reaction2.Reactor2,3) = 0
 tank_balance(HotA,tank,4): + holdup(HotA,tank,4) - holdup(HotA,tank,3) - flow(HotA,out.Heating.Heater,tank,4)
   + flow(HotA,tank,in.Reaction2.Reactor1,4) + flow(HotA,tank,in.Reaction2.Reactor2,4) = 0
 tank_balance(HotA,tank,5): + holdup(HotA,tank,5) - holdup(HotA,tank,4) - flow(HotA,out.Heating.Heater,tank,5)
   + flow(HotA,tank,in.Reaction2.Reactor1,5) + flow(HotA,tank,in.Reaction2.Reactor2,5) = 0
 tank_balance(HotA,tank,6): + holdup(HotA,tank,6) - holdup(HotA,tank,5) - flow(HotA,out.Heating.Heater,tank,6)
   + flow(HotA,tank,in.Reaction2.Reactor1,6) + flow(HotA,tank,in.Reaction2.Reactor2,6) = 0
 tank_balance(HotA,tank,7): + holdup(HotA,tank,7) - holdup(HotA,tank,6) - flow(HotA,out.Heating.Heater,tank,7)
   + flow(HotA,tank,in.Reaction2.Reactor1,7) + flow(HotA,tank,in.Reaction2.Reactor2,7) = 0
 tank_balance(HotA,tank,8): + holdup(HotA,tank,8) - holdup(HotA,tank,7) - flow(HotA,out.Heating.Heater,tank,8)
   + flow(HotA,tank,in.Reaction2.Reactor1,8) + flow(HotA,tank,in.Reaction2.Reactor2,8) = 0
 tank_balance(HotA,tank,9): + holdup(HotA,tank,9) - holdup(HotA,tank,8) - flow(HotA,out.Heating.Heater,tank,9)
   = 0
 tank_balance(HotA,tank,10): + holdup(HotA,tank,10) - holdup(HotA,tank,9) - flow(HotA,out.Heating.Heater,tank,10)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,1): + port(ImpureE,out.Reaction3.Reactor1,1) - size(Reaction3,Reactor1,0)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,2): + port(ImpureE,out.Reaction3.Reactor1,2) - size(Reaction3,Reactor1,1)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,3): + port(ImpureE,out.Reaction3.Reactor1,3) - size(Reaction3,Reactor1,2)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,4): + port(ImpureE,out.Reaction3.Reactor1,4) - size(Reaction3,Reactor1,3)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,5): + port(ImpureE,out.Reaction3.Reactor1,5) - size(Reaction3,Reactor1,4)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,6): + port(ImpureE,out.Reaction3.Reactor1,6) - size(Reaction3,Reactor1,5)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,7): + port(ImpureE,out.Reaction3.Reactor1,7) - size(Reaction3,Reactor1,6)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,8): + port(ImpureE,out.Reaction3.Reactor1,8) - size(Reaction3,Reactor1,7)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,9): + port(ImpureE,out.Reaction3.Reactor1,9) - size(Reaction3,Reactor1,8)
   = 0
 yield(ImpureE,out.Reaction3.Reactor1,10): + port(ImpureE,out.Reaction3.Reactor1,10) - size(Reaction3,Reactor1,9)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,1): + port(ImpureE,out.Reaction3.Reactor2,1) - size(Reaction3,Reactor2,0)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,2): + port(ImpureE,out.Reaction3.Reactor2,2) - size(Reaction3,Reactor2,1)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,3): + port(ImpureE,out.Reaction3.Reactor2,3) - size(Reaction3,Reactor2,2)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,4): + port(ImpureE,out.Reaction3.Reactor2,4) - size(Reaction3,Reactor2,3)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,5): + port(ImpureE,out.Reaction3.Reactor2,5) - size(Reaction3,Reactor2,4)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,6): + port(ImpureE,out.Reaction3.Reactor2,6) - size(Reaction3,Reactor2,5)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,7): + port(ImpureE,out.Reaction3.Reactor2,7) - size(Reaction3,Reactor2,6)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,8): + port(ImpureE,out.Reaction3.Reactor2,8) - size(Reaction3,Reactor2,7)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,9): + port(ImpureE,out.Reaction3.Reactor2,9) - size(Reaction3,Reactor2,8)
   = 0
 yield(ImpureE,out.Reaction3.Reactor2,10): + port(ImpureE,out.Reaction3.Reactor2,10) - size(Reaction3,Reactor2,9)
   = 0
 yield(ImpureE,in.Separation.Still,0): + port(ImpureE,in.Separation.Still,0) - size(Separation,Still,0)
   = 0
 yield(ImpureE,in.Separation.Still,1): + port(ImpureE,in.Separation.Still,1) - size(Separation,Still,1)
   = 0
 yield(ImpureE,in.Separation.Still,2): + port(ImpureE,in.Separation.Still,2) - size(Separation,Still,2)
   = 0
 yield(ImpureE,in.Separation.Still,3): + port(ImpureE,in.Separation.Still,3) - size(Separation,Still,3)
   = 0
 yield(ImpureE,in.Separation.Still,4): + port(ImpureE,in.Separation.Still,4) - size(Separation,Still,4)
   = 0
 yield(ImpureE,in.Separation.Still,5): + port(ImpureE,in.Separation.Still,5) - size(Separation,Still,5)
   = 0
 yield(ImpureE,in.Separation.Still,6): + port(ImpureE,in.Separation.Still,6) - size(Separation,Still,6)
   = 0
 yield(ImpureE,in.Separation.Still,7): + port(ImpureE,in.Separation.Still,7) - size(Separation,Still,7)
   = 0
 yield(ImpureE,in.Separation.Still,8): + port(ImpureE,in.Separation.Still,8) - size(Separation,Still,8)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,1): + flow(ImpureE,out.Reaction3.Reactor1,tank,1) - port(ImpureE,out.Reaction3.Reactor1,1)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,2): + flow(ImpureE,out.Reaction3.Reactor1,tank,2) - port(ImpureE,out.Reaction3.Reactor1,2)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,3): + flow(ImpureE,out.Reaction3.Reactor1,tank,3) - port(ImpureE,out.Reaction3.Reactor1,3)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,4): + flow(ImpureE,out.Reaction3.Reactor1,tank,4) - port(ImpureE,out.Reaction3.Reactor1,4)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,5): + flow(ImpureE,out.Reaction3.Reactor1,tank,5) - port(ImpureE,out.Reaction3.Reactor1,5)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,6): + flow(ImpureE,out.Reaction3.Reactor1,tank,6) - port(ImpureE,out.Reaction3.Reactor1,6)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,7): + flow(ImpureE,out.Reaction3.Reactor1,tank,7) - port(ImpureE,out.Reaction3.Reactor1,7)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,8): + flow(ImpureE,out.Reaction3.Reactor1,tank,8) - port(ImpureE,out.Reaction3.Reactor1,8)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,9): + flow(ImpureE,out.Reaction3.Reactor1,tank,9) - port(ImpureE,out.Reaction3.Reactor1,9)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor1,10): + flow(ImpureE,out.Reaction3.Reactor1,tank,10) - port(ImpureE,out.Reaction3.Reactor1,10)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,1): + flow(ImpureE,out.Reaction3.Reactor2,tank,1) - port(ImpureE,out.Reaction3.Reactor2,1)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,2): + flow(ImpureE,out.Reaction3.Reactor2,tank,2) - port(ImpureE,out.Reaction3.Reactor2,2)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,3): + flow(ImpureE,out.Reaction3.Reactor2,tank,3) - port(ImpureE,out.Reaction3.Reactor2,3)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,4): + flow(ImpureE,out.Reaction3.Reactor2,tank,4) - port(ImpureE,out.Reaction3.Reactor2,4)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,5): + flow(ImpureE,out.Reaction3.Reactor2,tank,5) - port(ImpureE,out.Reaction3.Reactor2,5)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,6): + flow(ImpureE,out.Reaction3.Reactor2,tank,6) - port(ImpureE,out.Reaction3.Reactor2,6)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,7): + flow(ImpureE,out.Reaction3.Reactor2,tank,7) - port(ImpureE,out.Reaction3.Reactor2,7)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,8): + flow(ImpureE,out.Reaction3.Reactor2,tank,8) - port(ImpureE,out.Reaction3.Reactor2,8)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,9): + flow(ImpureE,out.Reaction3.Reactor2,tank,9) - port(ImpureE,out.Reaction3.Reactor2,9)
   = 0
 port_balance(ImpureE,out.Reaction3.Reactor2,10): + flow(ImpureE,out.Reaction3.Reactor2,tank,10) - port(ImpureE,out.Reaction3.Reactor2,10)
   = 0
 port_balance(ImpureE,in.Separation.Still,0): + flow(ImpureE,tank,in.Separation.Still,0) - port(ImpureE,in.Separation.Still,0)
   = 0
 port_balance(ImpureE,in.Separation.Still,1): + flow(ImpureE,tank,in.Separation.Still,1) - port(ImpureE,in.Separation.Still,1)
   = 0
 port_balance(ImpureE,in.Separation.Still,2): + flow(ImpureE,tank,in.Separation.Still,2) - port(ImpureE,in.Separation.Still,2)
   = 0
 port_balance(ImpureE,in.Separation.Still,3): + flow(ImpureE,tank,in.Separation.Still,3) - port(ImpureE,in.Separation.Still,3)
   = 0
 port_balance(ImpureE,in.Separation.Still,4): + flow(ImpureE,tank,in.Separation.Still,4) - port(ImpureE,in.Separation.Still,4)
   = 0
 port_balance(ImpureE,in.Separation.Still,5): + flow(ImpureE,tank,in.Separation.Still,5) - port(ImpureE,in.Separation.Still,5)
   = 0
 port_balance(ImpureE,in.Separation.Still,6): + flow(ImpureE,tank,in.Separation.Still,6) - port(ImpureE,in.Separation.Still,6)
   = 0
 port_balance(ImpureE,in.Separation.Still,7): + flow(ImpureE,tank,in.Separation.Still,7) - port(ImpureE,in.Separation.Still,7)
   = 0
 port_balance(ImpureE,in.Separation.Still,8): + flow(ImpureE,tank,in.Separation.Still,8) - port(ImpureE,in.Separation.Still,8)
   = 0
 tank_balance(ImpureE,tank,0): + holdup(ImpureE,tank,0) + flow(ImpureE,tank,in.Separation.Still,0) = 0
 tank_balance(ImpureE,tank,1): + holdup(ImpureE,tank,1) - holdup(ImpureE,tank,0) - flow(ImpureE,out.Reaction3.Reactor1,tank,1)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,1) + flow(ImpureE,tank,in.Separation.Still,1) = 0
 tank_balance(ImpureE,tank,2): + holdup(ImpureE,tank,2) - holdup(ImpureE,tank,1) - flow(ImpureE,out.Reaction3.Reactor1,tank,2)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,2) + flow(ImpureE,tank,in.Separation.Still,2) = 0
 tank_balance(ImpureE,tank,3): + holdup(ImpureE,tank,3) - holdup(ImpureE,tank,2) - flow(ImpureE,out.Reaction3.Reactor1,tank,3)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,3) + flow(ImpureE,tank,in.Separation.Still,3) = 0
 tank_balance(ImpureE,tank,4): + holdup(ImpureE,tank,4) - holdup(ImpureE,tank,3) - flow(ImpureE,out.Reaction3.Reactor1,tank,4)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,4) + flow(ImpureE,tank,in.Separation.Still,4) = 0
 tank_balance(ImpureE,tank,5): + holdup(ImpureE,tank,5) - holdup(ImpureE,tank,4) - flow(ImpureE,out.Reaction3.Reactor1,tank,5)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,5) + flow(ImpureE,tank,in.Separation.Still,5) = 0
 tank_balance(ImpureE,tank,6): + holdup(ImpureE,tank,6) - holdup(ImpureE,tank,5) - flow(ImpureE,out.Reaction3.Reactor1,tank,6)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,6) + flow(ImpureE,tank,in.Separation.Still,6) = 0
 tank_balance(ImpureE,tank,7): + holdup(ImpureE,tank,7) - holdup(ImpureE,tank,6) - flow(ImpureE,out.Reaction3.Reactor1,tank,7)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,7) + flow(ImpureE,tank,in.Separation.Still,7) = 0
 tank_balance(ImpureE,tank,8): + holdup(ImpureE,tank,8) - holdup(ImpureE,tank,7) - flow(ImpureE,out.Reaction3.Reactor1,tank,8)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,8) + flow(ImpureE,tank,in.Separation.Still,8) = 0
 tank_balance(ImpureE,tank,9): + holdup(ImpureE,tank,9) - holdup(ImpureE,tank,8) - flow(ImpureE,out.Reaction3.Reactor1,tank,9)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,9) = 0
 tank_balance(ImpureE,tank,10): + holdup(ImpureE,tank,10) - holdup(ImpureE,tank,9) - flow(ImpureE,out.Reaction3.Reactor1,tank,10)
   - flow(ImpureE,out.Reaction3.Reactor2,tank,10) = 0
 yield(IntAB,out.Reaction2.Reactor1,2): + port(IntAB,out.Reaction2.Reactor1,2) - 0.6 size(Reaction2,Reactor1,0)
   = 0
 yield(IntAB,out.Reaction2.Reactor1,3): + port(IntAB,out.Reaction2.Reactor1,3) - 0.6 size(Reaction2,Reactor1,1)
   = 0
 yield(IntAB,out.Reaction2.Reactor1,4): + port(IntAB,out.Reaction2.Reactor1,4) - 0.6 size(Reaction2,Reactor1,2)
   = 0
 yield(IntAB,out.Reaction2.Reactor1,5): + port(IntAB,out.Reaction2.Reactor1,5) - 0.6 size(Reaction2,Reactor1,3)
   = 0
 yield(IntAB,out.Reaction2.Reactor1,6): + port(IntAB,out.Reaction2.Reactor1,6) - 0.6 size(Reaction2,Reactor1,4)
   = 0
 yield(IntAB,out.Reaction2.Reactor1,7): + port(IntAB,out.Reaction2.Reactor1,7) - 0.6 size(Reaction2,Reactor1,5)
   = 0
 yield(IntAB,out.Reaction2.Reactor1,8): + port(IntAB,out.Reaction2.Reactor1,8) - 0.6 size(Reaction2,Reactor1,6)
   = 0
 yield(IntAB,out.Reaction2.Reactor1,9): + port(IntAB,out.Reaction2.Reactor1,9) - 0.6 size(Reaction2,Reactor1,7)
   = 0
 yield(IntAB,out.Reaction2.Reactor1,10): + port(IntAB,out.Reaction2.Reactor1,10) - 0.6 size(Reaction2,Reactor1,8)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,2): + port(IntAB,out.Reaction2.Reactor2,2) - 0.6 size(Reaction2,Reactor2,0)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,3): + port(IntAB,out.Reaction2.Reactor2,3) - 0.6 size(Reaction2,Reactor2,1)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,4): + port(IntAB,out.Reaction2.Reactor2,4) - 0.6 size(Reaction2,Reactor2,2)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,5): + port(IntAB,out.Reaction2.Reactor2,5) - 0.6 size(Reaction2,Reactor2,3)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,6): + port(IntAB,out.Reaction2.Reactor2,6) - 0.6 size(Reaction2,Reactor2,4)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,7): + port(IntAB,out.Reaction2.Reactor2,7) - 0.6 size(Reaction2,Reactor2,5)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,8): + port(IntAB,out.Reaction2.Reactor2,8) - 0.6 size(Reaction2,Reactor2,6)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,9): + port(IntAB,out.Reaction2.Reactor2,9) - 0.6 size(Reaction2,Reactor2,7)
   = 0
 yield(IntAB,out.Reaction2.Reactor2,10): + port(IntAB,out.Reaction2.Reactor2,10) - 0.6 size(Reaction2,Reactor2,8)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,0): + port(IntAB,in.Reaction3.Reactor1,0) - 0.8 size(Reaction3,Reactor1,0)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,1): + port(IntAB,in.Reaction3.Reactor1,1) - 0.8 size(Reaction3,Reactor1,1)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,2): + port(IntAB,in.Reaction3.Reactor1,2) - 0.8 size(Reaction3,Reactor1,2)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,3): + port(IntAB,in.Reaction3.Reactor1,3) - 0.8 size(Reaction3,Reactor1,3)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,4): + port(IntAB,in.Reaction3.Reactor1,4) - 0.8 size(Reaction3,Reactor1,4)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,5): + port(IntAB,in.Reaction3.Reactor1,5) - 0.8 size(Reaction3,Reactor1,5)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,6): + port(IntAB,in.Reaction3.Reactor1,6) - 0.8 size(Reaction3,Reactor1,6)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,7): + port(IntAB,in.Reaction3.Reactor1,7) - 0.8 size(Reaction3,Reactor1,7)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,8): + port(IntAB,in.Reaction3.Reactor1,8) - 0.8 size(Reaction3,Reactor1,8)
   = 0
 yield(IntAB,in.Reaction3.Reactor1,9): + port(IntAB,in.Reaction3.Reactor1,9) - 0.8 size(Reaction3,Reactor1,9)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,0): + port(IntAB,in.Reaction3.Reactor2,0) - 0.8 size(Reaction3,Reactor2,0)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,1): + port(IntAB,in.Reaction3.Reactor2,1) - 0.8 size(Reaction3,Reactor2,1)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,2): + port(IntAB,in.Reaction3.Reactor2,2) - 0.8 size(Reaction3,Reactor2,2)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,3): + port(IntAB,in.Reaction3.Reactor2,3) - 0.8 size(Reaction3,Reactor2,3)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,4): + port(IntAB,in.Reaction3.Reactor2,4) - 0.8 size(Reaction3,Reactor2,4)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,5): + port(IntAB,in.Reaction3.Reactor2,5) - 0.8 size(Reaction3,Reactor2,5)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,6): + port(IntAB,in.Reaction3.Reactor2,6) - 0.8 size(Reaction3,Reactor2,6)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,7): + port(IntAB,in.Reaction3.Reactor2,7) - 0.8 size(Reaction3,Reactor2,7)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,8): + port(IntAB,in.Reaction3.Reactor2,8) - 0.8 size(Reaction3,Reactor2,8)
   = 0
 yield(IntAB,in.Reaction3.Reactor2,9): + port(IntAB,in.Reaction3.Reactor2,9) - 0.8 size(Reaction3,Reactor2,9)
   = 0
 yield(IntAB,out.Separation.Still,2): + port(IntAB,out.Separation.Still,2) - 0.1 size(Separation,Still,0)
   = 0
 yield(IntAB,out.Separation.Still,3): + port(IntAB,out.Separation.Still,3) - 0.1 size(Separation,Still,1)
   = 0
 yield(IntAB,out.Separation.Still,4): + port(IntAB,out.Separation.Still,4) - 0.1 size(Separation,Still,2)
   = 0
 yield(IntAB,out.Separation.Still,5): + port(IntAB,out.Separation.Still,5) - 0.1 size(Separation,Still,3)
   = 0
 yield(IntAB,out.Separation.Still,6): + port(IntAB,out.Separation.Still,6) - 0.1 size(Separation,Still,4)
   = 0
 yield(IntAB,out.Separation.Still,7): + port(IntAB,out.Separation.Still,7) - 0.1 size(Separation,Still,5)
   = 0
 yield(IntAB,out.Separation.Still,8): + port(IntAB,out.Separation.Still,8) - 0.1 size(Separation,Still,6)
   = 0
 yield(IntAB,out.Separation.Still,9): + port(IntAB,out.Separation.Still,9) - 0.1 size(Separation,Still,7)
   = 0
 yield(IntAB,out.Separation.Still,10): + port(IntAB,out.Separation.Still,10) - 0.1 size(Separation,Still,8)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,2): + flow(IntAB,out.Reaction2.Reactor1,tank,2) - port(IntAB,out.Reaction2.Reactor1,2)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,3): + flow(IntAB,out.Reaction2.Reactor1,tank,3) - port(IntAB,out.Reaction2.Reactor1,3)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,4): + flow(IntAB,out.Reaction2.Reactor1,tank,4) - port(IntAB,out.Reaction2.Reactor1,4)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,5): + flow(IntAB,out.Reaction2.Reactor1,tank,5) - port(IntAB,out.Reaction2.Reactor1,5)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,6): + flow(IntAB,out.Reaction2.Reactor1,tank,6) - port(IntAB,out.Reaction2.Reactor1,6)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,7): + flow(IntAB,out.Reaction2.Reactor1,tank,7) - port(IntAB,out.Reaction2.Reactor1,7)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,8): + flow(IntAB,out.Reaction2.Reactor1,tank,8) - port(IntAB,out.Reaction2.Reactor1,8)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,9): + flow(IntAB,out.Reaction2.Reactor1,tank,9) - port(IntAB,out.Reaction2.Reactor1,9)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor1,10): + flow(IntAB,out.Reaction2.Reactor1,tank,10) - port(IntAB,out.Reaction2.Reactor1,10)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,2): + flow(IntAB,out.Reaction2.Reactor2,tank,2) - port(IntAB,out.Reaction2.Reactor2,2)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,3): + flow(IntAB,out.Reaction2.Reactor2,tank,3) - port(IntAB,out.Reaction2.Reactor2,3)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,4): + flow(IntAB,out.Reaction2.Reactor2,tank,4) - port(IntAB,out.Reaction2.Reactor2,4)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,5): + flow(IntAB,out.Reaction2.Reactor2,tank,5) - port(IntAB,out.Reaction2.Reactor2,5)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,6): + flow(IntAB,out.Reaction2.Reactor2,tank,6) - port(IntAB,out.Reaction2.Reactor2,6)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,7): + flow(IntAB,out.Reaction2.Reactor2,tank,7) - port(IntAB,out.Reaction2.Reactor2,7)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,8): + flow(IntAB,out.Reaction2.Reactor2,tank,8) - port(IntAB,out.Reaction2.Reactor2,8)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,9): + flow(IntAB,out.Reaction2.Reactor2,tank,9) - port(IntAB,out.Reaction2.Reactor2,9)
   = 0
 port_balance(IntAB,out.Reaction2.Reactor2,10): + flow(IntAB,out.Reaction2.Reactor2,tank,10) - port(IntAB,out.Reaction2.Reactor2,10)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,0): + flow(IntAB,tank,in.Reaction3.Reactor1,0) - port(IntAB,in.Reaction3.Reactor1,0)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,1): + flow(IntAB,tank,in.Reaction3.Reactor1,1) - port(IntAB,in.Reaction3.Reactor1,1)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,2): + flow(IntAB,tank,in.Reaction3.Reactor1,2) - port(IntAB,in.Reaction3.Reactor1,2)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,3): + flow(IntAB,tank,in.Reaction3.Reactor1,3) - port(IntAB,in.Reaction3.Reactor1,3)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,4): + flow(IntAB,tank,in.Reaction3.Reactor1,4) - port(IntAB,in.Reaction3.Reactor1,4)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,5): + flow(IntAB,tank,in.Reaction3.Reactor1,5) - port(IntAB,in.Reaction3.Reactor1,5)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,6): + flow(IntAB,tank,in.Reaction3.Reactor1,6) - port(IntAB,in.Reaction3.Reactor1,6)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,7): + flow(IntAB,tank,in.Reaction3.Reactor1,7) - port(IntAB,in.Reaction3.Reactor1,7)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,8): + flow(IntAB,tank,in.Reaction3.Reactor1,8) - port(IntAB,in.Reaction3.Reactor1,8)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor1,9): + flow(IntAB,tank,in.Reaction3.Reactor1,9) - port(IntAB,in.Reaction3.Reactor1,9)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,0): + flow(IntAB,tank,in.Reaction3.Reactor2,0) - port(IntAB,in.Reaction3.Reactor2,0)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,1): + flow(IntAB,tank,in.Reaction3.Reactor2,1) - port(IntAB,in.Reaction3.Reactor2,1)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,2): + flow(IntAB,tank,in.Reaction3.Reactor2,2) - port(IntAB,in.Reaction3.Reactor2,2)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,3): + flow(IntAB,tank,in.Reaction3.Reactor2,3) - port(IntAB,in.Reaction3.Reactor2,3)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,4): + flow(IntAB,tank,in.Reaction3.Reactor2,4) - port(IntAB,in.Reaction3.Reactor2,4)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,5): + flow(IntAB,tank,in.Reaction3.Reactor2,5) - port(IntAB,in.Reaction3.Reactor2,5)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,6): + flow(IntAB,tank,in.Reaction3.Reactor2,6) - port(IntAB,in.Reaction3.Reactor2,6)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,7): + flow(IntAB,tank,in.Reaction3.Reactor2,7) - port(IntAB,in.Reaction3.Reactor2,7)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,8): + flow(IntAB,tank,in.Reaction3.Reactor2,8) - port(IntAB,in.Reaction3.Reactor2,8)
   = 0
 port_balance(IntAB,in.Reaction3.Reactor2,9): + flow(IntAB,tank,in.Reaction3.Reactor2,9) - port(IntAB,in.Reaction3.Reactor2,9)
   = 0
 port_balance(IntAB,out.Separation.Still,2): + flow(IntAB,out.Separation.Still,tank,2) - port(IntAB,out.Separation.Still,2)
   = 0
 port_balance(IntAB,out.Separation.Still,3): + flow(IntAB,out.Separation.Still,tank,3) - port(IntAB,out.Separation.Still,3)
   = 0
 port_balance(IntAB,out.Separation.Still,4): + flow(IntAB,out.Separation.Still,tank,4) - port(IntAB,out.Separation.Still,4)
   = 0
 port_balance(IntAB,out.Separation.Still,5): + flow(IntAB,out.Separation.Still,tank,5) - port(IntAB,out.Separation.Still,5)
   = 0
 port_balance(IntAB,out.Separation.Still,6): + flow(IntAB,out.Separation.Still,tank,6) - port(IntAB,out.Separation.Still,6)
   = 0
 port_balance(IntAB,out.Separation.Still,7): + flow(IntAB,out.Separation.Still,tank,7) - port(IntAB,out.Separation.Still,7)
   = 0
 port_balance(IntAB,out.Separation.Still,8): + flow(IntAB,out.Separation.Still,tank,8) - port(IntAB,out.Separation.Still,8)
   = 0
 port_balance(IntAB,out.Separation.Still,9): + flow(IntAB,out.Separation.Still,tank,9) - port(IntAB,out.Separation.Still,9)
   = 0
 port_balance(IntAB,out.Separation.Still,10): + flow(IntAB,out.Separation.Still,tank,10) - port(IntAB,out.Separation.Still,10)
   = 0
 tank_balance(IntAB,tank,0): + holdup(IntAB,tank,0) + flow(IntAB,tank,in.Reaction3.Reactor1,0) + flow(IntAB,tank,in.Reaction3.Reactor2,0)
   = 0
 tank_balance(IntAB,tank,1): + holdup(IntAB,tank,1) - holdup(IntAB,tank,0) + flow(IntAB,tank,in.Reaction3.Reactor1,1)
   + flow(IntAB,tank,in.Reaction3.Reactor2,1) = 0
 tank_balance(IntAB,tank,2): + holdup(IntAB,tank,2) - holdup(IntAB,tank,1) - flow(IntAB,out.Reaction2.Reactor1,tank,2)
   - flow(IntAB,out.Reaction2.Reactor2,tank,2) - flow(IntAB,out.Separation.Still,tank,2) + flow(IntAB,tank,in.Reaction3.Reactor1,2)
   + flow(IntAB,tank,in.Reaction3.Reactor2,2) = 0
 tank_balance(IntAB,tank,3): + holdup(IntAB,tank,3) - holdup(IntAB,tank,2) - flow(IntAB,out.Reaction2.Reactor1,tank,3)
   - flow(IntAB,out.Reaction2.Reactor2,tank,3) - flow(IntAB,out.Separation.Still,tank,3) + flow(IntAB,tank,in.Reaction3.Reactor1,3)
   + flow(IntAB,tank,in.Reaction3.Reactor2,3) = 0
 tank_balance(IntAB,tank,4): + holdup(IntAB,tank,4) - holdup(IntAB,tank,3) - flow(IntAB,out.Reaction2.Reactor1,tank,4)
   - flow(IntAB,out.Reaction2.Reactor2,tank,4) - flow(IntAB,out.Separation.Still,tank,4) + flow(IntAB,tank,in.Reaction3.Reactor1,4)
   + flow(IntAB,tank,in.Reaction3.Reactor2,4) = 0
 tank_balance(IntAB,tank,5): + holdup(IntAB,tank,5) - holdup(IntAB,tank,4) - flow(IntAB,out.Reaction2.Reactor1,tank,5)
   - flow(IntAB,out.Reaction2.Reactor2,tank,5) - flow(IntAB,out.Separation.Still,tank,5) + flow(IntAB,tank,in.Reaction3.Reactor1,5)
   + flow(IntAB,tank,in.Reaction3.Reactor2,5) = 0
 tank_balance(IntAB,tank,6): + holdup(IntAB,tank,6) - holdup(IntAB,tank,5) - flow(IntAB,out.Reaction2.Reactor1,tank,6)
   - flow(IntAB,out.Reaction2.Reactor2,tank,6) - flow(IntAB,out.Separation.Still,tank,6) + flow(IntAB,tank,in.Reaction3.Reactor1,6)
   + flow(IntAB,tank,in.Reaction3.Reactor2,6) = 0
 tank_balance(IntAB,tank,7): + holdup(IntAB,tank,7) - holdup(IntAB,tank,6) - flow(IntAB,out.Reaction2.Reactor1,tank,7)
   - flow(IntAB,out.Reaction2.Reactor2,tank,7) - flow(IntAB,out.Separation.Still,tank,7) + flow(IntAB,tank,in.Reaction3.Reactor1,7)
   + flow(IntAB,tank,in.Reaction3.Reactor2,7) = 0
 tank_balance(IntAB,tank,8): + holdup(IntAB,tank,8) - holdup(IntAB,tank,7) - flow(IntAB,out.Reaction2.Reactor1,tank,8)
   - flow(IntAB,out.Reaction2.Reactor2,tank,8) - flow(IntAB,out.Separation.Still,tank,8) + flow(IntAB,tank,in.Reaction3.Reactor1,8)
   + flow(IntAB,tank,in.Reaction3.Reactor2,8) = 0
 tank_balance(IntAB,tank,9): + holdup(IntAB,tank,9) - holdup(IntAB,tank,8) - flow(IntAB,out.Reaction2.Reactor1,tank,9)
   - flow(IntAB,out.Reaction2.Reactor2,tank,9) - flow(IntAB,out.Separation.Still,tank,9) + flow(IntAB,tank,in.Reaction3.Reactor1,9)
   + flow(IntAB,tank,in.Reaction3.Reactor2,9) = 0
 tank_balance(IntAB,tank,10): + holdup(IntAB,tank,10) - holdup(IntAB,tank,9) - flow(IntAB,out.Reaction2.Reactor1,tank,10)
   - flow(IntAB,out.Reaction2.Reactor2,tank,10) - flow(IntAB,out.Separation.Still,tank,10) = 0
 yield(IntBC,out.Reaction1.Reactor1,2): + port(IntBC,out.Reaction1.Reactor1,2) - size(Reaction1,Reactor1,0)
   = 0
 yield(IntBC,out.Reaction1.Reactor1,3): + port(IntBC,out.Reaction1.Reactor1,3) - size(Reaction1,Reactor1,1)
   = 0
 yield(IntBC,out.Reaction1.Reactor1,4): + port(IntBC,out.Reaction1.Reactor1,4) - size(Reaction1,Reactor1,2)
   = 0
 yield(IntBC,out.Reaction1.Reactor1,5): + port(IntBC,out.Reaction1.Reactor1,5) - size(Reaction1,Reactor1,3)
   = 0
 yield(IntBC,out.Reaction1.Reactor1,6): + port(IntBC,out.Reaction1.Reactor1,6) - size(Reaction1,Reactor1,4)
   = 0
 yield(IntBC,out.Reaction1.Reactor1,7): + port(IntBC,out.Reaction1.Reactor1,7) - size(Reaction1,Reactor1,5)
   = 0
 yield(IntBC,out.Reaction1.Reactor1,8): + port(IntBC,out.Reaction1.Reactor1,8) - size(Reaction1,Reactor1,6)
   = 0
 yield(IntBC,out.Reaction1.Reactor1,9): + port(IntBC,out.Reaction1.Reactor1,9) - size(Reaction1,Reactor1,7)
   = 0
 yield(IntBC,out.Reaction1.Reactor1,10): + port(IntBC,out.Reaction1.Reactor1,10) - size(Reaction1,Reactor1,8)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,2): + port(IntBC,out.Reaction1.Reactor2,2) - size(Reaction1,Reactor2,0)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,3): + port(IntBC,out.Reaction1.Reactor2,3) - size(Reaction1,Reactor2,1)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,4): + port(IntBC,out.Reaction1.Reactor2,4) - size(Reaction1,Reactor2,2)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,5): + port(IntBC,out.Reaction1.Reactor2,5) - size(Reaction1,Reactor2,3)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,6): + port(IntBC,out.Reaction1.Reactor2,6) - size(Reaction1,Reactor2,4)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,7): + port(IntBC,out.Reaction1.Reactor2,7) - size(Reaction1,Reactor2,5)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,8): + port(IntBC,out.Reaction1.Reactor2,8) - size(Reaction1,Reactor2,6)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,9): + port(IntBC,out.Reaction1.Reactor2,9) - size(Reaction1,Reactor2,7)
   = 0
 yield(IntBC,out.Reaction1.Reactor2,10): + port(IntBC,out.Reaction1.Reactor2,10) - size(Reaction1,Reactor2,8)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,0): + port(IntBC,in.Reaction2.Reactor1,0) - 0.6 size(Reaction2,Reactor1,0)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,1): + port(IntBC,in.Reaction2.Reactor1,1) - 0.6 size(Reaction2,Reactor1,1)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,2): + port(IntBC,in.Reaction2.Reactor1,2) - 0.6 size(Reaction2,Reactor1,2)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,3): + port(IntBC,in.Reaction2.Reactor1,3) - 0.6 size(Reaction2,Reactor1,3)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,4): + port(IntBC,in.Reaction2.Reactor1,4) - 0.6 size(Reaction2,Reactor1,4)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,5): + port(IntBC,in.Reaction2.Reactor1,5) - 0.6 size(Reaction2,Reactor1,5)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,6): + port(IntBC,in.Reaction2.Reactor1,6) - 0.6 size(Reaction2,Reactor1,6)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,7): + port(IntBC,in.Reaction2.Reactor1,7) - 0.6 size(Reaction2,Reactor1,7)
   = 0
 yield(IntBC,in.Reaction2.Reactor1,8): + port(IntBC,in.Reaction2.Reactor1,8) - 0.6 size(Reaction2,Reactor1,8)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,0): + port(IntBC,in.Reaction2.Reactor2,0) - 0.6 size(Reaction2,Reactor2,0)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,1): + port(IntBC,in.Reaction2.Reactor2,1) - 0.6 size(Reaction2,Reactor2,1)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,2): + port(IntBC,in.Reaction2.Reactor2,2) - 0.6 size(Reaction2,Reactor2,2)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,3): + port(IntBC,in.Reaction2.Reactor2,3) - 0.6 size(Reaction2,Reactor2,3)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,4): + port(IntBC,in.Reaction2.Reactor2,4) - 0.6 size(Reaction2,Reactor2,4)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,5): + port(IntBC,in.Reaction2.Reactor2,5) - 0.6 size(Reaction2,Reactor2,5)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,6): + port(IntBC,in.Reaction2.Reactor2,6) - 0.6 size(Reaction2,Reactor2,6)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,7): + port(IntBC,in.Reaction2.Reactor2,7) - 0.6 size(Reaction2,Reactor2,7)
   = 0
 yield(IntBC,in.Reaction2.Reactor2,8): + port(IntBC,in.Reaction2.Reactor2,8) - 0.6 size(Reaction2,Reactor2,8)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,2): + flow(IntBC,out.Reaction1.Reactor1,tank,2) - port(IntBC,out.Reaction1.Reactor1,2)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,3): + flow(IntBC,out.Reaction1.Reactor1,tank,3) - port(IntBC,out.Reaction1.Reactor1,3)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,4): + flow(IntBC,out.Reaction1.Reactor1,tank,4) - port(IntBC,out.Reaction1.Reactor1,4)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,5): + flow(IntBC,out.Reaction1.Reactor1,tank,5) - port(IntBC,out.Reaction1.Reactor1,5)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,6): + flow(IntBC,out.Reaction1.Reactor1,tank,6) - port(IntBC,out.Reaction1.Reactor1,6)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,7): + flow(IntBC,out.Reaction1.Reactor1,tank,7) - port(IntBC,out.Reaction1.Reactor1,7)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,8): + flow(IntBC,out.Reaction1.Reactor1,tank,8) - port(IntBC,out.Reaction1.Reactor1,8)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,9): + flow(IntBC,out.Reaction1.Reactor1,tank,9) - port(IntBC,out.Reaction1.Reactor1,9)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor1,10): + flow(IntBC,out.Reaction1.Reactor1,tank,10) - port(IntBC,out.Reaction1.Reactor1,10)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,2): + flow(IntBC,out.Reaction1.Reactor2,tank,2) - port(IntBC,out.Reaction1.Reactor2,2)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,3): + flow(IntBC,out.Reaction1.Reactor2,tank,3) - port(IntBC,out.Reaction1.Reactor2,3)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,4): + flow(IntBC,out.Reaction1.Reactor2,tank,4) - port(IntBC,out.Reaction1.Reactor2,4)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,5): + flow(IntBC,out.Reaction1.Reactor2,tank,5) - port(IntBC,out.Reaction1.Reactor2,5)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,6): + flow(IntBC,out.Reaction1.Reactor2,tank,6) - port(IntBC,out.Reaction1.Reactor2,6)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,7): + flow(IntBC,out.Reaction1.Reactor2,tank,7) - port(IntBC,out.Reaction1.Reactor2,7)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,8): + flow(IntBC,out.Reaction1.Reactor2,tank,8) - port(IntBC,out.Reaction1.Reactor2,8)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,9): + flow(IntBC,out.Reaction1.Reactor2,tank,9) - port(IntBC,out.Reaction1.Reactor2,9)
   = 0
 port_balance(IntBC,out.Reaction1.Reactor2,10): + flow(IntBC,out.Reaction1.Reactor2,tank,10) - port(IntBC,out.Reaction1.Reactor2,10)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,0): + flow(IntBC,tank,in.Reaction2.Reactor1,0) - port(IntBC,in.Reaction2.Reactor1,0)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,1): + flow(IntBC,tank,in.Reaction2.Reactor1,1) - port(IntBC,in.Reaction2.Reactor1,1)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,2): + flow(IntBC,tank,in.Reaction2.Reactor1,2) - port(IntBC,in.Reaction2.Reactor1,2)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,3): + flow(IntBC,tank,in.Reaction2.Reactor1,3) - port(IntBC,in.Reaction2.Reactor1,3)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,4): + flow(IntBC,tank,in.Reaction2.Reactor1,4) - port(IntBC,in.Reaction2.Reactor1,4)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,5): + flow(IntBC,tank,in.Reaction2.Reactor1,5) - port(IntBC,in.Reaction2.Reactor1,5)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,6): + flow(IntBC,tank,in.Reaction2.Reactor1,6) - port(IntBC,in.Reaction2.Reactor1,6)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,7): + flow(IntBC,tank,in.Reaction2.Reactor1,7) - port(IntBC,in.Reaction2.Reactor1,7)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor1,8): + flow(IntBC,tank,in.Reaction2.Reactor1,8) - port(IntBC,in.Reaction2.Reactor1,8)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,0): + flow(IntBC,tank,in.Reaction2.Reactor2,0) - port(IntBC,in.Reaction2.Reactor2,0)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,1): + flow(IntBC,tank,in.Reaction2.Reactor2,1) - port(IntBC,in.Reaction2.Reactor2,1)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,2): + flow(IntBC,tank,in.Reaction2.Reactor2,2) - port(IntBC,in.Reaction2.Reactor2,2)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,3): + flow(IntBC,tank,in.Reaction2.Reactor2,3) - port(IntBC,in.Reaction2.Reactor2,3)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,4): + flow(IntBC,tank,in.Reaction2.Reactor2,4) - port(IntBC,in.Reaction2.Reactor2,4)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,5): + flow(IntBC,tank,in.Reaction2.Reactor2,5) - port(IntBC,in.Reaction2.Reactor2,5)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,6): + flow(IntBC,tank,in.Reaction2.Reactor2,6) - port(IntBC,in.Reaction2.Reactor2,6)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,7): + flow(IntBC,tank,in.Reaction2.Reactor2,7) - port(IntBC,in.Reaction2.Reactor2,7)
   = 0
 port_balance(IntBC,in.Reaction2.Reactor2,8): + flow(IntBC,tank,in.Reaction2.Reactor2,8) - port(IntBC,in.Reaction2.Reactor2,8)
   = 0
 tank_balance(IntBC,tank,0): + holdup(IntBC,tank,0) + flow(IntBC,tank,in.Reaction2.Reactor1,0) + flow(IntBC,tank,in.Reaction2.Reactor2,0)
   = 0
 tank_balance(IntBC,tank,1): + holdup(IntBC,tank,1) - holdup(IntBC,tank,0) + flow(IntBC,tank,in.Reaction2.Reactor1,1)
   + flow(IntBC,tank,in.Reaction2.Reactor2,1) = 0
 tank_balance(IntBC,tank,2): + holdup(IntBC,tank,2) - holdup(IntBC,tank,1) - flow(IntBC,out.Reaction1.Reactor1,tank,2)
   - flow(IntBC,out.Reaction1.Reactor2,tank,2) + flow(IntBC,tank,in.Reaction2.Reactor1,2) + flow(IntBC,tank,in.Reaction2.Reactor2,2)
   = 0
 tank_balance(IntBC,tank,3): + holdup(IntBC,tank,3) - holdup(IntBC,tank,2) - flow(IntBC,out.Reaction1.Reactor1,tank,3)
   - flow(IntBC,out.Reaction1.Reactor2,tank,3) + flow(IntBC,tank,in.Reaction2.Reactor1,3) + flow(IntBC,tank,in.Reaction2.Reactor2,3)
   = 0
 tank_balance(IntBC,tank,4): + holdup(IntBC,tank,4) - holdup(IntBC,tank,3) - flow(IntBC,out.Reaction1.Reactor1,tank,4)
   - flow(IntBC,out.Reaction1.Reactor2,tank,4) + flow(IntBC,tank,in.Reaction2.Reactor1,4) + flow(IntBC,tank,in.Reaction2.Reactor2,4)
   = 0
 tank_balance(IntBC,tank,5): + holdup(IntBC,tank,5) - holdup(IntBC,tank,4) - flow(IntBC,out.Reaction1.Reactor1,tank,5)
   - flow(IntBC,out.Reaction1.Reactor2,tank,5) + flow(IntBC,tank,in.Reaction2.Reactor1,5) + flow(IntBC,tank,in.Reaction2.Reactor2,5)
   = 0
 tank_balance(IntBC,tank,6): + holdup(IntBC,tank,6) - holdup(IntBC,tank,5) - flow(IntBC,out.Reaction1.Reactor1,tank,6)
   - flow(IntBC,out.Reaction1.Reactor2,tank,6) + flow(IntBC,tank,in.Reaction2.Reactor1,6) + flow(IntBC,tank,in.Reaction2.Reactor2,6)
   = 0
 tank_balance(IntBC,tank,7): + holdup(IntBC,tank,7) - holdup(IntBC,tank,6) - flow(IntBC,out.Reaction1.Reactor1,tank,7)
   - flow(IntBC,out.Reaction1.Reactor2,tank,7) + flow(IntBC,tank,in.Reaction2.Reactor1,7) + flow(IntBC,tank,in.Reaction2.Reactor2,7)
   = 0
 tank_balance(IntBC,tank,8): + holdup(IntBC,tank,8) - holdup(IntBC,tank,7) - flow(IntBC,out.Reaction1.Reactor1,tank,8)
   - flow(IntBC,out.Reaction1.Reactor2,tank,8) + flow(IntBC,tank,in.Reaction2.Reactor1,8) + flow(IntBC,tank,in.Reaction2.Reactor2,8)
   = 0
 tank_balance(IntBC,tank,9): + holdup(IntBC,tank,9) - holdup(IntBC,tank,8) - flow(IntBC,out.Reaction1.Reactor1,tank,9)
   - flow(IntBC,out.Reaction1.Reactor2,tank,9) = 0
 tank_balance(IntBC,tank,10): + holdup(IntBC,tank,10) - holdup(IntBC,tank,9) - flow(IntBC,out.Reaction1.Reactor1,tank,10)
   - flow(IntBC,out.Reaction1.Reactor2,tank,10) = 0
 yield(Product1,out.Reaction2.Reactor1,2): + port(Product1,out.Reaction2.Reactor1,2) - 0.4 size(Reaction2,Reactor1,0)
   = 0
 yield(Product1,out.Reaction2.Reactor1,3): + port(Product1,out.Reaction2.Reactor1,3) - 0.4 size(Reaction2,Reactor1,1)
   = 0
 yield(Product1,out.Reaction2.Reactor1,4): + port(Product1,out.Reaction2.Reactor1,4) - 0.4 size(Reaction2,Reactor1,2)
   = 0
 yield(Product1,out.Reaction2.Reactor1,5): + port(Product1,out.Reaction2.Reactor1,5) - 0.4 size(Reaction2,Reactor1,3)
   = 0
 yield(Product1,out.Reaction2.Reactor1,6): + port(Product1,out.Reaction2.Reactor1,6) - 0.4 size(Reaction2,Reactor1,4)
   = 0
 yield(Product1,out.Reaction2.Reactor1,7): + port(Product1,out.Reaction2.Reactor1,7) - 0.4 size(Reaction2,Reactor1,5)
   = 0
 yield(Product1,out.Reaction2.Reactor1,8): + port(Product1,out.Reaction2.Reactor1,8) - 0.4 size(Reaction2,Reactor1,6)
   = 0
 yield(Product1,out.Reaction2.Reactor1,9): + port(Product1,out.Reaction2.Reactor1,9) - 0.4 size(Reaction2,Reactor1,7)
   = 0
 yield(Product1,out.Reaction2.Reactor1,10): + port(Product1,out.Reaction2.Reactor1,10) - 0.4 size(Reaction2,Reactor1,8)
   = 0
 yield(Product1,out.Reaction2.Reactor2,2): + port(Product1,out.Reaction2.Reactor2,2) - 0.4 size(Reaction2,Reactor2,0)
   = 0
 yield(Product1,out.Reaction2.Reactor2,3): + port(Product1,out.Reaction2.Reactor2,3) - 0.4 size(Reaction2,Reactor2,1)
   = 0
 yield(Product1,out.Reaction2.Reactor2,4): + port(Product1,out.Reaction2.Reactor2,4) - 0.4 size(Reaction2,Reactor2,2)
   = 0
 yield(Product1,out.Reaction2.Reactor2,5): + port(Product1,out.Reaction2.Reactor2,5) - 0.4 size(Reaction2,Reactor2,3)
   = 0
 yield(Product1,out.Reaction2.Reactor2,6): + port(Product1,out.Reaction2.Reactor2,6) - 0.4 size(Reaction2,Reactor2,4)
   = 0
 yield(Product1,out.Reaction2.Reactor2,7): + port(Product1,out.Reaction2.Reactor2,7) - 0.4 size(Reaction2,Reactor2,5)
   = 0
 yield(Product1,out.Reaction2.Reactor2,8): + port(Product1,out.Reaction2.Reactor2,8) - 0.4 size(Reaction2,Reactor2,6)
   = 0
 yield(Product1,out.Reaction2.Reactor2,9): + port(Product1,out.Reaction2.Reactor2,9) - 0.4 size(Reaction2,Reactor2,7)
   = 0
 yield(Product1,out.Reaction2.Reactor2,10): + port(Product1,out.Reaction2.Reactor2,10) - 0.4 size(Reaction2,Reactor2,8)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,2): + flow(Product1,out.Reaction2.Reactor1,tank,2) - port(Product1,out.Reaction2.Reactor1,2)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,3): + flow(Product1,out.Reaction2.Reactor1,tank,3) - port(Product1,out.Reaction2.Reactor1,3)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,4): + flow(Product1,out.Reaction2.Reactor1,tank,4) - port(Product1,out.Reaction2.Reactor1,4)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,5): + flow(Product1,out.Reaction2.Reactor1,tank,5) - port(Product1,out.Reaction2.Reactor1,5)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,6): + flow(Product1,out.Reaction2.Reactor1,tank,6) - port(Product1,out.Reaction2.Reactor1,6)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,7): + flow(Product1,out.Reaction2.Reactor1,tank,7) - port(Product1,out.Reaction2.Reactor1,7)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,8): + flow(Product1,out.Reaction2.Reactor1,tank,8) - port(Product1,out.Reaction2.Reactor1,8)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,9): + flow(Product1,out.Reaction2.Reactor1,tank,9) - port(Product1,out.Reaction2.Reactor1,9)
   = 0
 port_balance(Product1,out.Reaction2.Reactor1,10): + flow(Product1,out.Reaction2.Reactor1,tank,10) - port(Product1,out.Reaction2.Reactor1,10)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,2): + flow(Product1,out.Reaction2.Reactor2,tank,2) - port(Product1,out.Reaction2.Reactor2,2)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,3): + flow(Product1,out.Reaction2.Reactor2,tank,3) - port(Product1,out.Reaction2.Reactor2,3)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,4): + flow(Product1,out.Reaction2.Reactor2,tank,4) - port(Product1,out.Reaction2.Reactor2,4)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,5): + flow(Product1,out.Reaction2.Reactor2,tank,5) - port(Product1,out.Reaction2.Reactor2,5)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,6): + flow(Product1,out.Reaction2.Reactor2,tank,6) - port(Product1,out.Reaction2.Reactor2,6)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,7): + flow(Product1,out.Reaction2.Reactor2,tank,7) - port(Product1,out.Reaction2.Reactor2,7)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,8): + flow(Product1,out.Reaction2.Reactor2,tank,8) - port(Product1,out.Reaction2.Reactor2,8)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,9): + flow(Product1,out.Reaction2.Reactor2,tank,9) - port(Product1,out.Reaction2.Reactor2,9)
   = 0
 port_balance(Product1,out.Reaction2.Reactor2,10): + flow(Product1,out.Reaction2.Reactor2,tank,10) - port(Product1,out.Reaction2.Reactor2,10)
   = 0
 tank_balance(Product1,tank,0): + holdup(Product1,tank,0) = 0
 tank_balance(Product1,tank,1): + holdup(Product1,tank,1) - holdup(Product1,tank,0) = 0
 tank_balance(Product1,tank,2): + holdup(Product1,tank,2) - holdup(Product1,tank,1) - flow(Product1,out.Reaction2.Reactor1,tank,2)
   - flow(Product1,out.Reaction2.Reactor2,tank,2) = 0
 tank_balance(Product1,tank,3): + holdup(Product1,tank,3) - holdup(Product1,tank,2) - flow(Product1,out.Reaction2.Reactor1,tank,3)
   - flow(Product1,out.Reaction2.Reactor2,tank,3) = 0
 tank_balance(Product1,tank,4): + holdup(Product1,tank,4) - holdup(Product1,tank,3) - flow(Product1,out.Reaction2.Reactor1,tank,4)
   - flow(Product1,out.Reaction2.Reactor2,tank,4) = 0
 tank_balance(Product1,tank,5): + holdup(Product1,tank,5) - holdup(Product1,tank,4) - flow(Product1,out.Reaction2.Reactor1,tank,5)
   - flow(Product1,out.Reaction2.Reactor2,tank,5) = 0
 tank_balance(Product1,tank,6): + holdup(Product1,tank,6) - holdup(Product1,tank,5) - flow(Product1,out.Reaction2.Reactor1,tank,6)
   - flow(Product1,out.Reaction2.Reactor2,tank,6) = 0
 tank_balance(Product1,tank,7): + holdup(Product1,tank,7) - holdup(Product1,tank,6) - flow(Product1,out.Reaction2.Reactor1,tank,7)
   - flow(Product1,out.Reaction2.Reactor2,tank,7) = 0
 tank_balance(Product1,tank,8): + holdup(Product1,tank,8) - holdup(Product1,tank,7) - flow(Product1,out.Reaction2.Reactor1,tank,8)
   - flow(Product1,out.Reaction2.Reactor2,tank,8) = 0
 tank_balance(Product1,tank,9): + holdup(Product1,tank,9) - holdup(Product1,tank,8) - flow(Product1,out.Reaction2.Reactor1,tank,9)
   - flow(Product1,out.Reaction2.Reactor2,tank,9) = 0
 tank_balance(Product1,tank,10): + holdup(Product1,tank,10) - holdup(Product1,tank,9) - flow(Product1,out.Reaction2.Reactor1,tank,10)
   - flow(Product1,out.Reaction2.Reactor2,tank,10) = 0
 yield(Product2,out.Separation.Still,1): + port(Product2,out.Separation.Still,1) - 0.9 size(Separation,Still,0)
   = 0
 yield(Product2,out.Separation.Still,2): + port(Product2,out.Separation.Still,2) - 0.9 size(Separation,Still,1)
   = 0
 yield(Product2,out.Separation.Still,3): + port(Product2,out.Separation.Still,3) - 0.9 size(Separation,Still,2)
   = 0
 yield(Product2,out.Separation.Still,4): + port(Product2,out.Separation.Still,4) - 0.9 size(Separation,Still,3)
   = 0
 yield(Product2,out.Separation.Still,5): + port(Product2,out.Separation.Still,5) - 0.9 size(Separation,Still,4)
   = 0
 yield(Product2,out.Separation.Still,6): + port(Product2,out.Separation.Still,6) - 0.9 size(Separation,Still,5)
   = 0
 yield(Product2,out.Separation.Still,7): + port(Product2,out.Separation.Still,7) - 0.9 size(Separation,Still,6)
   = 0
 yield(Product2,out.Separation.Still,8): + port(Product2,out.Separation.Still,8) - 0.9 size(Separation,Still,7)
   = 0
 yield(Product2,out.Separation.Still,9): + port(Product2,out.Separation.Still,9) - 0.9 size(Separation,Still,8)
   = 0
 port_balance(Product2,out.Separation.Still,1): + flow(Product2,out.Separation.Still,tank,1) - port(Product2,out.Separation.Still,1)
   = 0
 port_balance(Product2,out.Separation.Still,2): + flow(Product2,out.Separation.Still,tank,2) - port(Product2,out.Separation.Still,2)
   = 0
 port_balance(Product2,out.Separation.Still,3): + flow(Product2,out.Separation.Still,tank,3) - port(Product2,out.Separation.Still,3)
   = 0
 port_balance(Product2,out.Separation.Still,4): + flow(Product2,out.Separation.Still,tank,4) - port(Product2,out.Separation.Still,4)
   = 0
 port_balance(Product2,out.Separation.Still,5): + flow(Product2,out.Separation.Still,tank,5) - port(Product2,out.Separation.Still,5)
   = 0
 port_balance(Product2,out.Separation.Still,6): + flow(Product2,out.Separation.Still,tank,6) - port(Product2,out.Separation.Still,6)
   = 0
 port_balance(Product2,out.Separation.Still,7): + flow(Product2,out.Separation.Still,tank,7) - port(Product2,out.Separation.Still,7)
   = 0
 port_balance(Product2,out.Separation.Still,8): + flow(Product2,out.Separation.Still,tank,8) - port(Product2,out.Separation.Still,8)
   = 0
 port_balance(Product2,out.Separation.Still,9): + flow(Product2,out.Separation.Still,tank,9) - port(Product2,out.Separation.Still,9)
   = 0
 tank_balance(Product2,tank,0): + holdup(Product2,tank,0) = 0
 tank_balance(Product2,tank,1): + holdup(Product2,tank,1) - holdup(Product2,tank,0) - flow(Product2,out.Separation.Still,tank,1)
   = 0
 tank_balance(Product2,tank,2): + holdup(Product2,tank,2) - holdup(Product2,tank,1) - flow(Product2,out.Separation.Still,tank,2)
   = 0
 tank_balance(Product2,tank,3): + holdup(Product2,tank,3) - holdup(Product2,tank,2) - flow(Product2,out.Separation.Still,tank,3)
   = 0
 tank_balance(Product2,tank,4): + holdup(Product2,tank,4) - holdup(Product2,tank,3) - flow(Product2,out.Separation.Still,tank,4)
   = 0
 tank_balance(Product2,tank,5): + holdup(Product2,tank,5) - holdup(Product2,tank,4) - flow(Product2,out.Separation.Still,tank,5)
   = 0
 tank_balance(Product2,tank,6): + holdup(Product2,tank,6) - holdup(Product2,tank,5) - flow(Product2,out.Separation.Still,tank,6)
   = 0
 tank_balance(Product2,tank,7): + holdup(Product2,tank,7) - holdup(Product2,tank,6) - flow(Product2,out.Separation.Still,tank,7)
   = 0
 tank_balance(Product2,tank,8): + holdup(Product2,tank,8) - holdup(Product2,tank,7) - flow(Product2,out.Separation.Still,tank,8)
   = 0
 tank_balance(Product2,tank,9): + holdup(Product2,tank,9) - holdup(Product2,tank,8) - flow(Product2,out.Separation.Still,tank,9)
   = 0
 tank_balance(Product2,tank,10): + holdup(Product2,tank,10) - holdup(Product2,tank,9) = 0
 batches_are(Heating,Heater): + batches(Heating,Heater) - start(Heating,Heater,0) - start(Heating,Heater,1)
   - start(Heating,Heater,2) - start(Heating,Heater,3) - start(Heating,Heater,4) - start(Heating,Heater,5)
   - start(Heating,Heater,6) - start(Heating,Heater,7) = 0
 batches_are(Reaction1,Reactor1): + batches(Reaction1,Reactor1) - start(Reaction1,Reactor1,0) - start(Reaction1,Reactor1,1)
   - start(Reaction1,Reactor1,2) - start(Reaction1,Reactor1,3) - start(Reaction1,Reactor1,4) - start(Reaction1,Reactor1,5)
   - start(Reaction1,Reactor1,6) = 0
 batches_are(Reaction1,Reactor2): + batches(Reaction1,Reactor2) - start(Reaction1,Reactor2,0) - start(Reaction1,Reactor2,1)
   - start(Reaction1,Reactor2,2) - start(Reaction1,Reactor2,3) - start(Reaction1,Reactor2,4) - start(Reaction1,Reactor2,5)
   - start(Reaction1,Reactor2,6) = 0
 batches_are(Reaction2,Reactor1): + batches(Reaction2,Reactor1) - start(Reaction2,Reactor1,2) - start(Reaction2,Reactor1,3)
   - start(Reaction2,Reactor1,4) - start(Reaction2,Reactor1,5) - start(Reaction2,Reactor1,6) - start(Reaction2,Reactor1,7)
   - start(Reaction2,Reactor1,8) = 0
 batches_are(Reaction2,Reactor2): + batches(Reaction2,Reactor2) - start(Reaction2,Reactor2,2) - start(Reaction2,Reactor2,3)
   - start(Reaction2,Reactor2,4) - start(Reaction2,Reactor2,5) - start(Reaction2,Reactor2,6) - start(Reaction2,Reactor2,7)
   - start(Reaction2,Reactor2,8) = 0
 batches_are(Reaction3,Reactor1): + batches(Reaction3,Reactor1) - start(Reaction3,Reactor1,4) - start(Reaction3,Reactor1,5)
   - start(Reaction3,Reactor1,6) - start(Reaction3,Reactor1,7) = 0
 batches_are(Reaction3,Reactor2): + batches(Reaction3,Reactor2) - start(Reaction3,Reactor2,4) - start(Reaction3,Reactor2,5)
   - start(Reaction3,Reactor2,6) - start(Reaction3,Reactor2,7) = 0
 batches_are(Separation,Still): + batches(Separation,Still) - start(Separation,Still,5) - start(Separation,Still,6)
   - start(Separation,Still,7) - start(Separation,Still,8) = 0
 batches_are(task.Reaction1): + batches(task.Reaction1) - batches(Reaction1,Reactor1) - batches(Reaction1,Reactor2)
   = 0
 batches_are(task.Reaction2): + batches(task.Reaction2) - batches(Reaction2,Reactor1) - batches(Reaction2,Reactor2)
   = 0
 batches_are(task.Reaction3): + batches(task.Reaction3) - batches(Reaction3,Reactor1) - batches(Reaction3,Reactor2)
   = 0
 batches_are(unit.Reactor1): + batches(unit.Reactor1) - batches(Reaction1,Reactor1) - batches(Reaction2,Reactor1)
   - batches(Reaction3,Reactor1) = 0
 batches_are(unit.Reactor2): + batches(unit.Reactor2) - batches(Reaction1,Reactor2) - batches(Reaction2,Reactor2)
   - batches(Reaction3,Reactor2) = 0
 batches_are(all): + batches(all) - batches(Heating,Heater) - batches(Reaction1,Reactor1) - batches(Reaction1,Reactor2)
   - batches(Reaction2,Reactor1) - batches(Reaction2,Reactor2) - batches(Reaction3,Reactor1) - batches(Reaction3,Reactor2)
   - batches(Separation,Still) = 0
 total_size_is(Heating,Heater): + total_size(Heating,Heater) - size(Heating,Heater,0) - size(Heating,Heater,1)
   - size(Heating,Heater,2) - size(Heating,Heater,3) - size(Heating,Heater,4) - size(Heating,Heater,5)
   - size(Heating,Heater,6) - size(Heating,Heater,7) = 0
 total_max(Heating,Heater): + total_size(Heating,Heater) - 100 batches(Heating,Heater) <= 0
 total_size_is(Reaction1,Reactor1): + total_size(Reaction1,Reactor1) - size(Reaction1,Reactor1,0) - size(Reaction1,Reactor1,1)
   - size(Reaction1,Reactor1,2) - size(Reaction1,Reactor1,3) - size(Reaction1,Reactor1,4) - size(Reaction1,Reactor1,5)
   - size(Reaction1,Reactor1,6) = 0
 total_max(Reaction1,Reactor1): + total_size(Reaction1,Reactor1) - 80 batches(Reaction1,Reactor1) <= 0
 total_size_is(Reaction1,Reactor2): + total_size(Reaction1,Reactor2) - size(Reaction1,Reactor2,0) - size(Reaction1,Reactor2,1)
   - size(Reaction1,Reactor2,2) - size(Reaction1,Reactor2,3) - size(Reaction1,Reactor2,4) - size(Reaction1,Reactor2,5)
   - size(Reaction1,Reactor2,6) = 0
 total_max(Reaction1,Reactor2): + total_size(Reaction1,Reactor2) - 50 batches(Reaction1,Reactor2) <= 0
 total_size_is(Reaction2,Reactor1): + total_size(Reaction2,Reactor1) - size(Reaction2,Reactor1,2) - size(Reaction2,Reactor1,3)
   - size(Reaction2,Reactor1,4) - size(Reaction2,Reactor1,5) - size(Reaction2,Reactor1,6) - size(Reaction2,Reactor1,7)
   - size(Reaction2,Reactor1,8) = 0
 total_max(Reaction2,Reactor1): + total_size(Reaction2,Reactor1) - 80 batches(Reaction2,Reactor1) <= 0
 total_size_is(Reaction2,Reactor2): + total_size(Reaction2,Reactor2) - size(Reaction2,Reactor2,2) - size(Reaction2,Reactor2,3)
   - size(Reaction2,Reactor2,4) - size(Reaction2,Reactor2,5) - size(Reaction2,Reactor2,6) - size(Reaction2,Reactor2,7)
   - size(Reaction2,Reactor2,8) = 0
 total_max(Reaction2,Reactor2): + total_size(Reaction2,Reactor2) - 50 batches(Reaction2,Reactor2) <= 0
 total_size_is(Reaction3,Reactor1): + total_size(Reaction3,Reactor1) - size(Reaction3,Reactor1,4) - size(Reaction3,Reactor1,5)
   - size(Reaction3,Reactor1,6) - size(Reaction3,Reactor1,7) = 0
 total_max(Reaction3,Reactor1): + total_size(Reaction3,Reactor1) - 80 batches(Reaction3,Reactor1) <= 0
 total_size_is(Reaction3,Reactor2): + total_size(Reaction3,Reactor2) - size(Reaction3,Reactor2,4) - size(Reaction3,Reactor2,5)
   - size(Reaction3,Reactor2,6) - size(Reaction3,Reactor2,7) = 0
 total_max(Reaction3,Reactor2): + total_size(Reaction3,Reactor2) - 50 batches(Reaction3,Reactor2) <= 0
 total_size_is(Separation,Still): + total_size(Separation,Still) - size(Separation,Still,5) - size(Separation,Still,6)
   - size(Separation,Still,7) - size(Separation,Still,8) = 0
 total_max(Separation,Still): + total_size(Separation,Still) - 200 batches(Separation,Still) <= 0
 total_least(FeedA): - total_size(Heating,Heater) >= -200
 total_most(FeedA): - total_size(Heating,Heater) - size(Heating,Heater,8) - size(Heating,Heater,9) <= 300
 total_least(FeedB): - 0.5 total_size(Reaction1,Reactor1) - 0.5 total_size(Reaction1,Reactor2) >= -200
 total_most(FeedB): - 0.5 total_size(Reaction1,Reactor1) - 0.5 total_size(Reaction1,Reactor2) - 0.5 size(Reaction1,Reactor1,7)
   - 0.5 size(Reaction1,Reactor1,8) - 0.5 size(Reaction1,Reactor2,7) - 0.5 size(Reaction1,Reactor2,8)
   <= 300
 total_least(FeedC): - 0.5 total_size(Reaction1,Reactor1) - 0.5 total_size(Reaction1,Reactor2) - 0.2 total_size(Reaction3,Reactor1)
   - 0.2 total_size(Reaction3,Reactor2) >= -200
 total_most(FeedC): - 0.5 total_size(Reaction1,Reactor1) - 0.5 total_size(Reaction1,Reactor2) - 0.2 total_size(Reaction3,Reactor1)
   - 0.2 total_size(Reaction3,Reactor2) - 0.5 size(Reaction1,Reactor1,7) - 0.5 size(Reaction1,Reactor1,8)
   - 0.5 size(Reaction1,Reactor2,7) - 0.5 size(Reaction1,Reactor2,8) - 0.2 size(Reaction3,Reactor1,8)
   - 0.2 size(Reaction3,Reactor1,9) - 0.2 size(Reaction3,Reactor2,8) - 0.2 size(Reaction3,Reactor2,9)
   <= 300
 total_least(HotA): + total_size(Heating,Heater) - 0.4 total_size(Reaction2,Reactor1) - 0.4 total_size(Reaction2,Reactor2)
   >= 0
 total_most(HotA): + total_size(Heating,Heater) - 0.4 total_size(Reaction2,Reactor1) - 0.4 total_size(Reaction2,Reactor2)
   <= 100
 total_least(ImpureE): + total_size(Reaction3,Reactor1) + total_size(Reaction3,Reactor2) - total_size(Separation,Still)
   >= 0
 total_most(ImpureE): + total_size(Reaction3,Reactor1) + total_size(Reaction3,Reactor2) - total_size(Separation,Still)
   <= 100
 total_least(IntAB): + 0.6 total_size(Reaction2,Reactor1) + 0.6 total_size(Reaction2,Reactor2) - 0.8 total_size(Reaction3,Reactor1)
   - 0.8 total_size(Reaction3,Reactor2) + 0.1 total_size(Separation,Still) >= 0
 total_most(IntAB): + 0.6 total_size(Reaction2,Reactor1) + 0.6 total_size(Reaction2,Reactor2) - 0.8 total_size(Reaction3,Reactor1)
   - 0.8 total_size(Reaction3,Reactor2) + 0.1 total_size(Separation,Still) - 0.8 size(Reaction3,Reactor1,8)
   - 0.8 size(Reaction3,Reactor1,9) - 0.8 size(Reaction3,Reactor2,8) - 0.8 size(Reaction3,Reactor2,9)
   <= 200
 total_least(IntBC): + total_size(Reaction1,Reactor1) + total_size(Reaction1,Reactor2) - 0.6 total_size(Reaction2,Reactor1)
   - 0.6 total_size(Reaction2,Reactor2) >= 0
 total_most(IntBC): + total_size(Reaction1,Reactor1) + total_size(Reaction1,Reactor2) - 0.6 total_size(Reaction2,Reactor1)
   - 0.6 total_size(Reaction2,Reactor2) <= 150
 total_least(Product1): + 0.4 total_size(Reaction2,Reactor1) + 0.4 total_size(Reaction2,Reactor2) >= 0
 total_most(Product1): + 0.4 total_size(Reaction2,Reactor1) + 0.4 total_size(Reaction2,Reactor2) <= 500
 total_least(Product2): + 0.9 total_size(Separation,Still) >= 0
 total_most(Product2): + 0.9 total_size(Separation,Still) <= 500
 total_load(Reactor1): + 2 batches(Reaction1,Reactor1) + 2 batches(Reaction2,Reactor1) + batches(Reaction3,Reactor1)
   <= 10
 total_load(Reactor2): + 2 batches(Reaction1,Reactor2) + 2 batches(Reaction2,Reactor2) + batches(Reaction3,Reactor2)
   <= 10
Bounds
 0 <= holdup(FeedA,tank,0) <= 500
 0 <= holdup(FeedA,tank,1) <= 500
 0 <= holdup(FeedA,tank,2) <= 500
 0 <= holdup(FeedA,tank,3) <= 500
 0 <= holdup(FeedA,tank,4) <= 500
 0 <= holdup(FeedA,tank,5) <= 500
 0 <= holdup(FeedA,tank,6) <= 500
 0 <= holdup(FeedA,tank,7) <= 500
 0 <= holdup(FeedA,tank,8) <= 500
 0 <= holdup(FeedA,tank,9) <= 500
 0 <= holdup(FeedA,tank,10) <= 500
 0 <= holdup(FeedB,tank,0) <= 500
 0 <= holdup(FeedB,tank,1) <= 500
 0 <= holdup(FeedB,tank,2) <= 500
 0 <= holdup(FeedB,tank,3) <= 500
 0 <= holdup(FeedB,tank,4) <= 500
 0 <= holdup(FeedB,tank,5) <= 500
 0 <= holdup(FeedB,tank,6) <= 500
 0 <= holdup(FeedB,tank,7) <= 500
 0 <= holdup(FeedB,tank,8) <= 500
 0 <= holdup(FeedB,tank,9) <= 500
 0 <= holdup(FeedB,tank,10) <= 500
 0 <= holdup(FeedC,tank,0) <= 500
 0 <= holdup(FeedC,tank,1) <= 500
 0 <= holdup(FeedC,tank,2) <= 500
 0 <= holdup(FeedC,tank,3) <= 500
 0 <= holdup(FeedC,tank,4) <= 500
 0 <= holdup(FeedC,tank,5) <= 500
 0 <= holdup(FeedC,tank,6) <= 500
 0 <= holdup(FeedC,tank,7) <= 500
 0 <= holdup(FeedC,tank,8) <= 500
 0 <= holdup(FeedC,tank,9) <= 500
 0 <= holdup(FeedC,tank,10) <= 500
 0 <= holdup(HotA,tank,0) <= 100
 0 <= holdup(HotA,tank,1) <= 100
 0 <= holdup(HotA,tank,2) <= 100
 0 <= holdup(HotA,tank,3) <= 100
 0 <= holdup(HotA,tank,4) <= 100
 0 <= holdup(HotA,tank,5) <= 100
 0 <= holdup(HotA,tank,6) <= 100
 0 <= holdup(HotA,tank,7) <= 100
 0 <= holdup(HotA,tank,8) <= 100
 0 <= holdup(HotA,tank,9) <= 100
 0 <= holdup(HotA,tank,10) <= 100
 0 <= holdup(ImpureE,tank,0) <= 100
 0 <= holdup(ImpureE,tank,1) <= 100
 0 <= holdup(ImpureE,tank,2) <= 100
 0 <= holdup(ImpureE,tank,3) <= 100
 0 <= holdup(ImpureE,tank,4) <= 100
 0 <= holdup(ImpureE,tank,5) <= 100
 0 <= holdup(ImpureE,tank,6) <= 100
 0 <= holdup(ImpureE,tank,7) <= 100
 0 <= holdup(ImpureE,tank,8) <= 100
 0 <= holdup(ImpureE,tank,9) <= 100
 0 <= holdup(ImpureE,tank,10) <= 100
 0 <= holdup(IntAB,tank,0) <= 200
 0 <= holdup(IntAB,tank,1) <= 200
 0 <= holdup(IntAB,tank,2) <= 200
 0 <= holdup(IntAB,tank,3) <= 200
 0 <= holdup(IntAB,tank,4) <= 200
 0 <= holdup(IntAB,tank,5) <= 200
 0 <= holdup(IntAB,tank,6) <= 200
 0 <= holdup(IntAB,tank,7) <= 200
 0 <= holdup(IntAB,tank,8) <= 200
 0 <= holdup(IntAB,tank,9) <= 200
 0 <= holdup(IntAB,tank,10) <= 200
 0 <= holdup(IntBC,tank,0) <= 150
 0 <= holdup(IntBC,tank,1) <= 150
 0 <= holdup(IntBC,tank,2) <= 150
 0 <= holdup(IntBC,tank,3) <= 150
 0 <= holdup(IntBC,tank,4) <= 150
 0 <= holdup(IntBC,tank,5) <= 150
 0 <= holdup(IntBC,tank,6) <= 150
 0 <= holdup(IntBC,tank,7) <= 150
 0 <= holdup(IntBC,tank,8) <= 150
 0 <= holdup(IntBC,tank,9) <= 150
 0 <= holdup(IntBC,tank,10) <= 150
 0 <= holdup(Product1,tank,0) <= 500
 0 <= holdup(Product1,tank,1) <= 500
 0 <= holdup(Product1,tank,2) <= 500
 0 <= holdup(Product1,tank,3) <= 500
 0 <= holdup(Product1,tank,4) <= 500
 0 <= holdup(Product1,tank,5) <= 500
 0 <= holdup(Product1,tank,6) <= 500
 0 <= holdup(Product1,tank,7) <= 500
 0 <= holdup(Product1,tank,8) <= 500
 0 <= holdup(Product1,tank,9) <= 500
 0 <= holdup(Product1,tank,10) <= 500
 0 <= holdup(Product2,tank,0) <= 500
 0 <= holdup(Product2,tank,1) <= 500
 0 <= holdup(Product2,tank,2) <= 500
 0 <= holdup(Product2,tank,3) <= 500
 0 <= holdup(Product2,tank,4) <= 500
 0 <= holdup(Product2,tank,5) <= 500
 0 <= holdup(Product2,tank,6) <= 500
 0 <= holdup(Product2,tank,7) <= 500
 0 <= holdup(Product2,tank,8) <= 500
 0 <= holdup(Product2,tank,9) <= 500
 0 <= holdup(Product2,tank,10) <= 500
 0 <= batches(Heating,Heater) <= 8
 0 <= batches(Reaction1,Reactor1) <= 4
 0 <= batches(Reaction1,Reactor2) <= 4
 0 <= batches(Reaction2,Reactor1) <= 4
 0 <= batches(Reaction2,Reactor2) <= 4
 0 <= batches(Reaction3,Reactor1) <= 4
 0 <= batches(Reaction3,Reactor2) <= 4
 0 <= batches(Separation,Still) <= 2
 0 <= batches(task.Reaction1) <= 8
 0 <= batches(task.Reaction2) <= 8
 0 <= batches(task.Reaction3) <= 8
 0 <= batches(unit.Reactor1) <= 12
 0 <= batches(unit.Reactor2) <= 12
 0 <= batches(all) <= 34
Generals
 batches(Heating,Heater)
 batches(Reaction1,Reactor1)
 batches(Reaction1,Reactor2)
 batches(Reaction2,Reactor1)
 batches(Reaction2,Reactor2)
 batches(Reaction3,Reactor1)
 batches(Reaction3,Reactor2)
 batches(Separation,Still)
 batches(task.Reaction1)
 batches(task.Reaction2)
 batches(task.Reaction3)
 batches(unit.Reactor1)
 batches(unit.Reactor2)
 batches(all)
Binaries
 start(Heating,Heater,0)
 start(Heating,Heater,1)
 start(Heating,Heater,2)
 start(Heating,Heater,3)
 start(Heating,Heater,4)
 start(Heating,Heater,5)
 start(Heating,Heater,6)
 start(Heating,Heater,7)
 start(Heating,Heater,8)
 start(Heating,Heater,9)
 start(Reaction1,Reactor1,0)
 start(Reaction1,Reactor1,1)
 start(Reaction1,Reactor1,2)
 start(Reaction1,Reactor1,3)
 start(Reaction1,Reactor1,4)
 start(Reaction1,Reactor1,5)
 start(Reaction1,Reactor1,6)
 start(Reaction1,Reactor1,7)
 start(Reaction1,Reactor1,8)
 start(Reaction1,Reactor2,0)
 start(Reaction1,Reactor2,1)
 start(Reaction1,Reactor2,2)
 start(Reaction1,Reactor2,3)
 start(Reaction1,Reactor2,4)
 start(Reaction1,Reactor2,5)
 start(Reaction1,Reactor2,6)
 start(Reaction1,Reactor2,7)
 start(Reaction1,Reactor2,8)
 start(Reaction2,Reactor1,0)
 start(Reaction2,Reactor1,1)
 start(Reaction2,Reactor1,2)
 start(Reaction2,Reactor1,3)
 start(Reaction2,Reactor1,4)
 start(Reaction2,Reactor1,5)
 start(Reaction2,Reactor1,6)
 start(Reaction2,Reactor1,7)
 start(Reaction2,Reactor1,8)
 start(Reaction2,Reactor2,0)
 start(Reaction2,Reactor2,1)
 start(Reaction2,Reactor2,2)
 start(Reaction2,Reactor2,3)
 start(Reaction2,Reactor2,4)
 start(Reaction2,Reactor2,5)
 start(Reaction2,Reactor2,6)
 start(Reaction2,Reactor2,7)
 start(Reaction2,Reactor2,8)
 start(Reaction3,Reactor1,0)
 start(Reaction3,Reactor1,1)
 start(Reaction3,Reactor1,2)
 start(Reaction3,Reactor1,3)
 start(Reaction3,Reactor1,4)
 start(Reaction3,Reactor1,5)
 start(Reaction3,Reactor1,6)
 start(Reaction3,Reactor1,7)
 start(Reaction3,Reactor1,8)
 start(Reaction3,Reactor1,9)
 start(Reaction3,Reactor2,0)
 start(Reaction3,Reactor2,1)
 start(Reaction3,Reactor2,2)
 start(Reaction3,Reactor2,3)
 start(Reaction3,Reactor2,4)
 start(Reaction3,Reactor2,5)
 start(Reaction3,Reactor2,6)
 start(Reaction3,Reactor2,7)
 start(Reaction3,Reactor2,8)
 start(Reaction3,Reactor2,9)
 start(Separation,Still,0)
 start(Separation,Still,1)
 start(Separation,Still,2)
 start(Separation,Still,3)
 start(Separation,Still,4)
 start(Separation,Still,5)
 start(Separation,Still,6)
 start(Separation,Still,7)
 start(Separation,Still,8)
 running(Heating,Heater,0)
 running(Heating,Heater,1)
 running(Heating,Heater,2)
 running(Heating,Heater,3)
 running(Heating,Heater,4)
 running(Heating,Heater,5)
 running(Heating,Heater,6)
 running(Heating,Heater,7)
 running(Heating,Heater,8)
 running(Heating,Heater,9)
 shut_down(Heating,Heater,1)
 shut_down(Heating,Heater,2)
 shut_down(Heating,Heater,3)
 shut_down(Heating,Heater,4)
 shut_down(Heating,Heater,5)
 shut_down(Heating,Heater,6)
 shut_down(Heating,Heater,7)
 shut_down(Heating,Heater,8)
 shut_down(Heating,Heater,9)
 shut_down(Heating,Heater,10)
 running(Reaction1,Reactor1,0)
 running(Reaction1,Reactor1,1)
 running(Reaction1,Reactor1,2)
 running(Reaction1,Reactor1,3)
 running(Reaction1,Reactor1,4)
 running(Reaction1,Reactor1,5)
 running(Reaction1,Reactor1,6)
 running(Reaction1,Reactor1,7)
 running(Reaction1,Reactor1,8)
 running(Reaction1,Reactor1,9)
 running_on(Reaction1,Reactor1,1)
 running_on(Reaction1,Reactor1,2)
 running_on(Reaction1,Reactor1,3)
 running_on(Reaction1,Reactor1,4)
 running_on(Reaction1,Reactor1,5)
 running_on(Reaction1,Reactor1,6)
 running_on(Reaction1,Reactor1,7)
 running_on(Reaction1,Reactor1,8)
 running_on(Reaction1,Reactor1,9)
 shut_down(Reaction1,Reactor1,2)
 shut_down(Reaction1,Reactor1,3)
 shut_down(Reaction1,Reactor1,4)
 shut_down(Reaction1,Reactor1,5)
 shut_down(Reaction1,Reactor1,6)
 shut_down(Reaction1,Reactor1,7)
 shut_down(Reaction1,Reactor1,8)
 shut_down(Reaction1,Reactor1,9)
 shut_down(Reaction1,Reactor1,10)
 running(Reaction1,Reactor2,0)
 running(Reaction1,Reactor2,1)
 running(Reaction1,Reactor2,2)
 running(Reaction1,Reactor2,3)
 running(Reaction1,Reactor2,4)
 running(Reaction1,Reactor2,5)
 running(Reaction1,Reactor2,6)
 running(Reaction1,Reactor2,7)
 running(Reaction1,Reactor2,8)
 running(Reaction1,Reactor2,9)
 running_on(Reaction1,Reactor2,1)
 running_on(Reaction1,Reactor2,2)
 running_on(Reaction1,Reactor2,3)
 running_on(Reaction1,Reactor2,4)
 running_on(Reaction1,Reactor2,5)
 running_on(Reaction1,Reactor2,6)
 running_on(Reaction1,Reactor2,7)
 running_on(Reaction1,Reactor2,8)
 running_on(Reaction1,Reactor2,9)
 shut_down(Reaction1,Reactor2,2)
 shut_down(Reaction1,Reactor2,3)
 shut_down(Reaction1,Reactor2,4)
 shut_down(Reaction1,Reactor2,5)
 shut_down(Reaction1,Reactor2,6)
 shut_down(Reaction1,Reactor2,7)
 shut_down(Reaction1,Reactor2,8)
 shut_down(Reaction1,Reactor2,9)
 shut_down(Reaction1,Reactor2,10)
 running(Reaction2,Reactor1,0)
 running(Reaction2,Reactor1,1)
 running(Reaction2,Reactor1,2)
 running(Reaction2,Reactor1,3)
 running(Reaction2,Reactor1,4)
 running(Reaction2,Reactor1,5)
 running(Reaction2,Reactor1,6)
 running(Reaction2,Reactor1,7)
 running(Reaction2,Reactor1,8)
 running(Reaction2,Reactor1,9)
 running_on(Reaction2,Reactor1,1)
 running_on(Reaction2,Reactor1,2)
 running_on(Reaction2,Reactor1,3)
 running_on(Reaction2,Reactor1,4)
 running_on(Reaction2,Reactor1,5)
 running_on(Reaction2,Reactor1,6)
 running_on(Reaction2,Reactor1,7)
 running_on(Reaction2,Reactor1,8)
 running_on(Reaction2,Reactor1,9)
 shut_down(Reaction2,Reactor1,2)
 shut_down(Reaction2,Reactor1,3)
 shut_down(Reaction2,Reactor1,4)
 shut_down(Reaction2,Reactor1,5)
 shut_down(Reaction2,Reactor1,6)
 shut_down(Reaction2,Reactor1,7)
 shut_down(Reaction2,Reactor1,8)
 shut_down(Reaction2,Reactor1,9)
 shut_down(Reaction2,Reactor1,10)
 running(Reaction2,Reactor2,0)
 running(Reaction2,Reactor2,1)
 running(Reaction2,Reactor2,2)
 running(Reaction2,Reactor2,3)
 running(Reaction2,Reactor2,4)
 running(Reaction2,Reactor2,5)
 running(Reaction2,Reactor2,6)
 running(Reaction2,Reactor2,7)
 running(Reaction2,Reactor2,8)
 running(Reaction2,Reactor2,9)
 running_on(Reaction2,Reactor2,1)
 running_on(Reaction2,Reactor2,2)
 running_on(Reaction2,Reactor2,3)
 running_on(Reaction2,Reactor2,4)
 running_on(Reaction2,Reactor2,5)
 running_on(Reaction2,Reactor2,6)
 running_on(Reaction2,Reactor2,7)
 running_on(Reaction2,Reactor2,8)
 running_on(Reaction2,Reactor2,9)
 shut_down(Reaction2,Reactor2,2)
 shut_down(Reaction2,Reactor2,3)
 shut_down(Reaction2,Reactor2,4)
 shut_down(Reaction2,Reactor2,5)
 shut_down(Reaction2,Reactor2,6)
 shut_down(Reaction2,Reactor2,7)
 shut_down(Reaction2,Reactor2,8)
 shut_down(Reaction2,Reactor2,9)
 shut_down(Reaction2,Reactor2,10)
 running(Reaction3,Reactor1,0)
 running(Reaction3,Reactor1,1)
 running(Reaction3,Reactor1,2)
 running(Reaction3,Reactor1,3)
 running(Reaction3,Reactor1,4)
 running(Reaction3,Reactor1,5)
 running(Reaction3,Reactor1,6)
 running(Reaction3,Reactor1,7)
 running(Reaction3,Reactor1,8)
 running(Reaction3,Reactor1,9)
 shut_down(Reaction3,Reactor1,1)
 shut_down(Reaction3,Reactor1,2)
 shut_down(Reaction3,Reactor1,3)
 shut_down(Reaction3,Reactor1,4)
 shut_down(Reaction3,Reactor1,5)
 shut_down(Reaction3,Reactor1,6)
 shut_down(Reaction3,Reactor1,7)
 shut_down(Reaction3,Reactor1,8)
 shut_down(Reaction3,Reactor1,9)
 shut_down(Reaction3,Reactor1,10)
 running(Reaction3,Reactor2,0)
 running(Reaction3,Reactor2,1)
 running(Reaction3,Reactor2,2)
 running(Reaction3,Reactor2,3)
 running(Reaction3,Reactor2,4)
 running(Reaction3,Reactor2,5)
 running(Reaction3,Reactor2,6)
 running(Reaction3,Reactor2,7)
 running(Reaction3,Reactor2,8)
 running(Reaction3,Reactor2,9)
 shut_down(Reaction3,Reactor2,1)
 shut_down(Reaction3,Reactor2,2)
 shut_down(Reaction3,Reactor2,3)
 shut_down(Reaction3,Reactor2,4)
 shut_down(Reaction3,Reactor2,5)
 shut_down(Reaction3,Reactor2,6)
 shut_down(Reaction3,Reactor2,7)
 shut_down(Reaction3,Reactor2,8)
 shut_down(Reaction3,Reactor2,9)
 shut_down(Reaction3,Reactor2,10)
 running(Separation,Still,0)
 running(Separation,Still,1)
 running(Separation,Still,2)
 running(Separation,Still,3)
 running(Separation,Still,4)
 running(Separation,Still,5)
 running(Separation,Still,6)
 running(Separation,Still,7)
 running(Separation,Still,8)
 running(Separation,Still,9)
 running_on(Separation,Still,1)
 running_on(Separation,Still,2)
 running_on(Separation,Still,3)
 running_on(Separation,Still,4)
 running_on(Separation,Still,5)
 running_on(Separation,Still,6)
 running_on(Separation,Still,7)
 running_on(Separation,Still,8)
 running_on(Separation,Still,9)
 shut_down(Separation,Still,2)
 shut_down(Separation,Still,3)
 shut_down(Separation,Still,4)
 shut_down(Separation,Still,5)
 shut_down(Separation,Still,6)
 shut_down(Separation,Still,7)
 shut_down(Separation,Still,8)
 shut_down(Separation,Still,9)
 shut_down(Separation,Still,10)
End
