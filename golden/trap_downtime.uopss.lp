\ Unit-Operation-Port-State Superstructure
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 509e9264d57aff60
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
 running_is(Cook,Kettle,0): + running(Cook,Kettle,0) - start(Cook,Kettle,0) = 0
 running_is(Cook,Kettle,1): + running(Cook,Kettle,1) - start(Cook,Kettle,0) - start(Cook,Kettle,1) = 0
 running_is(Cook,Kettle,2): + running(Cook,Kettle,2) - start(Cook,Kettle,0) - start(Cook,Kettle,1) - start(Cook,Kettle,2)
   = 0
 running_is(Cook,Kettle,3): + running(Cook,Kettle,3) - start(Cook,Kettle,0) - start(Cook,Kettle,1) - start(Cook,Kettle,2)
   - start(Cook,Kettle,3) = 0
 running_is(Cook,Kettle,4): + running(Cook,Kettle,4) - start(Cook,Kettle,0) - start(Cook,Kettle,1) - start(Cook,Kettle,2)
   - start(Cook,Kettle,3) - start(Cook,Kettle,4) = 0
 running_is(Cook,Kettle,5): + running(Cook,Kettle,5) - start(Cook,Kettle,1) - start(Cook,Kettle,2) - start(Cook,Kettle,3)
   - start(Cook,Kettle,4) - start(Cook,Kettle,5) = 0
 running_is(Cook,Kettle,6): + running(Cook,Kettle,6) - start(Cook,Kettle,2) - start(Cook,Kettle,3) - start(Cook,Kettle,4)
   - start(Cook,Kettle,5) = 0
 running_is(Cook,Kettle,7): + running(Cook,Kettle,7) - start(Cook,Kettle,3) - start(Cook,Kettle,4) - start(Cook,Kettle,5)
   = 0
 running_is(Cook,Kettle,8): + running(Cook,Kettle,8) - start(Cook,Kettle,4) - start(Cook,Kettle,5) = 0
 running_is(Cook,Kettle,9): + running(Cook,Kettle,9) - start(Cook,Kettle,5) = 0
 shut_down_is(Cook,Kettle,5): + shut_down(Cook,Kettle,5) - start(Cook,Kettle,0) = 0
 shut_down_is(Cook,Kettle,6): + shut_down(Cook,Kettle,6) - start(Cook,Kettle,1) = 0
 shut_down_is(Cook,Kettle,7): + shut_down(Cook,Kettle,7) - start(Cook,Kettle,2) = 0
 shut_down_is(Cook,Kettle,8): + shut_down(Cook,Kettle,8) - start(Cook,Kettle,3) = 0
 shut_down_is(Cook,Kettle,9): + shut_down(Cook,Kettle,9) - start(Cook,Kettle,4) = 0
 shut_down_is(Cook,Kettle,10): + shut_down(Cook,Kettle,10) - start(Cook,Kettle,5) = 0
 running_on_is(Cook,Kettle,1): + running_on(Cook,Kettle,1) - start(Cook,Kettle,0) = 0
 start_or_on(Cook,Kettle,1): + start(Cook,Kettle,1) + running_on(Cook,Kettle,1) <= 1
 stop_or_on(Cook,Kettle,1): + running_on(Cook,Kettle,1) <= 1
 running_on_is(Cook,Kettle,2): + running_on(Cook,Kettle,2) - start(Cook,Kettle,0) - start(Cook,Kettle,1)
   = 0
 start_or_on(Cook,Kettle,2): + start(Cook,Kettle,2) + running_on(Cook,Kettle,2) <= 1
 stop_or_on(Cook,Kettle,2): + running_on(Cook,Kettle,2) <= 1
 running_on_is(Cook,Kettle,3): + running_on(Cook,Kettle,3) - start(Cook,Kettle,0) - start(Cook,Kettle,1)
   - start(Cook,Kettle,2) = 0
 start_or_on(Cook,Kettle,3): + start(Cook,Kettle,3) + running_on(Cook,Kettle,3) <= 1
 stop_or_on(Cook,Kettle,3): + running_on(Cook,Kettle,3) <= 1
 running_on_is(Cook,Kettle,4): + running_on(Cook,Kettle,4) - start(Cook,Kettle,0) - start(Cook,Kettle,1)
   - start(Cook,Kettle,2) - start(Cook,Kettle,3) = 0
 start_or_on(Cook,Kettle,4): + start(Cook,Kettle,4) + running_on(Cook,Kettle,4) <= 1
 stop_or_on(Cook,Kettle,4): + running_on(Cook,Kettle,4) <= 1
 running_on_is(Cook,Kettle,5): + running_on(Cook,Kettle,5) - start(Cook,Kettle,1) - start(Cook,Kettle,2)
   - start(Cook,Kettle,3) - start(Cook,Kettle,4) = 0
 start_or_on(Cook,Kettle,5): + start(Cook,Kettle,5) + running_on(Cook,Kettle,5) <= 1
 stop_or_on(Cook,Kettle,5): + shut_down(Cook,Kettle,5) + running_on(Cook,Kettle,5) <= 1
 running_on_is(Cook,Kettle,6): + running_on(Cook,Kettle,6) - start(Cook,Kettle,2) - start(Cook,Kettle,3)
   - start(Cook,Kettle,4) - start(Cook,Kettle,5) = 0
 start_or_on(Cook,Kettle,6): + running_on(Cook,Kettle,6) <= 1
 stop_or_on(Cook,Kettle,6): + shut_down(Cook,Kettle,6) + running_on(Cook,Kettle,6) <= 1
 running_on_is(Cook,Kettle,7): + running_on(Cook,Kettle,7) - start(Cook,Kettle,3) - start(Cook,Kettle,4)
   - start(Cook,Kettle,5) = 0
 start_or_on(Cook,Kettle,7): + running_on(Cook,Kettle,7) <= 1
 stop_or_on(Cook,Kettle,7): + shut_down(Cook,Kettle,7) + running_on(Cook,Kettle,7) <= 1
 running_on_is(Cook,Kettle,8): + running_on(Cook,Kettle,8) - start(Cook,Kettle,4) - start(Cook,Kettle,5)
   = 0
 start_or_on(Cook,Kettle,8): + running_on(Cook,Kettle,8) <= 1
 stop_or_on(Cook,Kettle,8): + shut_down(Cook,Kettle,8) + running_on(Cook,Kettle,8) <= 1
 running_on_is(Cook,Kettle,9): + running_on(Cook,Kettle,9) - start(Cook,Kettle,5) = 0
 start_or_on(Cook,Kettle,9): + running_on(Cook,Kettle,9) <= 1
 stop_or_on(Cook,Kettle,9): + shut_down(Cook,Kettle,9) + running_on(Cook,Kettle,9) <= 1
 switching(Cook,Kettle,0): + running(Cook,Kettle,0) - start(Cook,Kettle,0) = 0
 staying(Cook,Kettle,0): + running(Cook,Kettle,0) - start(Cook,Kettle,0) = 0
 switching(Cook,Kettle,1): + running(Cook,Kettle,1) - running(Cook,Kettle,0) - start(Cook,Kettle,1) = 0
 staying(Cook,Kettle,1): + running(Cook,Kettle,1) + running(Cook,Kettle,0) - start(Cook,Kettle,1) - 2 running_on(Cook,Kettle,1)
   = 0
 switching(Cook,Kettle,2): + running(Cook,Kettle,2) - running(Cook,Kettle,1) - start(Cook,Kettle,2) = 0
 staying(Cook,Kettle,2): + running(Cook,Kettle,2) + running(Cook,Kettle,1) - start(Cook,Kettle,2) - 2 running_on(Cook,Kettle,2)
   = 0
 switching(Cook,Kettle,3): + running(Cook,Kettle,3) - running(Cook,Kettle,2) - start(Cook,Kettle,3) = 0
 staying(Cook,Kettle,3): + running(Cook,Kettle,3) + running(Cook,Kettle,2) - start(Cook,Kettle,3) - 2 running_on(Cook,Kettle,3)
   = 0
 switching(Cook,Kettle,4): + running(Cook,Kettle,4) - running(Cook,Kettle,3) - start(Cook,Kettle,4) = 0
 staying(Cook,Kettle,4): + running(Cook,Kettle,4) + running(Cook,Kettle,3) - start(Cook,Kettle,4) - 2 running_on(Cook,Kettle,4)
   = 0
 switching(Cook,Kettle,5): + running(Cook,Kettle,5) - running(Cook,Kettle,4) - start(Cook,Kettle,5) + shut_down(Cook,Kettle,5)
   = 0
 staying(Cook,Kettle,5): + running(Cook,Kettle,5) + running(Cook,Kettle,4) - start(Cook,Kettle,5) - shut_down(Cook,Kettle,5)
   - 2 running_on(Cook,Kettle,5) = 0
 switching(Cook,Kettle,6): + running(Cook,Kettle,6) - running(Cook,Kettle,5) + shut_down(Cook,Kettle,6)
   = 0
 staying(Cook,Kettle,6): + running(Cook,Kettle,6) + running(Cook,Kettle,5) - shut_down(Cook,Kettle,6)
   - 2 running_on(Cook,Kettle,6) = 0
 switching(Cook,Kettle,7): + running(Cook,Kettle,7) - running(Cook,Kettle,6) + shut_down(Cook,Kettle,7)
   = 0
 staying(Cook,Kettle,7): + running(Cook,Kettle,7) + running(Cook,Kettle,6) - shut_down(Cook,Kettle,7)
   - 2 running_on(Cook,Kettle,7) = 0
 switching(Cook,Kettle,8): + running(Cook,Kettle,8) - running(Cook,Kettle,7) + shut_down(Cook,Kettle,8)
   = 0
 staying(Cook,Kettle,8): + running(Cook,Kettle,8) + running(Cook,Kettle,7) - shut_down(Cook,Kettle,8)
   - 2 running_on(Cook,Kettle,8) = 0
 switching(Cook,Kettle,9): + running(Cook,Kettle,9) - running(Cook,Kettle,8) + shut_down(Cook,Kettle,9)
   = 0
 staying(Cook,Kettle,9): + running(Cook,Kettle,9) + running(Cook,Kettle,8) - shut_down(Cook,Kettle,9)
   - 2 running_on(Cook,Kettle,9) = 0
 switching(Cook,Kettle,10): - running(Cook,Kettle,9) + shut_down(Cook,Kettle,10) = 0
 staying(Cook,Kettle,10): + running(Cook,Kettle,9) - shut_down(Cook,Kettle,10) = 0
 running_is(Inspect,4): + running(Inspect,4) - maintenance(Inspect,4) = 0
 running_is(Inspect,5): + running(Inspect,5) - maintenance(Inspect,4) = 0
 shut_down_is(Inspect,6): + shut_down(Inspect,6) - maintenance(Inspect,4) = 0
 running_on_is(Inspect,5): + running_on(Inspect,5) - maintenance(Inspect,4) = 0
 start_or_on(Inspect,5): + running_on(Inspect,5) <= 1
 stop_or_on(Inspect,5): + running_on(Inspect,5) <= 1
 switching(Inspect,4): + running(Inspect,4) - maintenance(Inspect,4) = 0
 staying(Inspect,4): + running(Inspect,4) - maintenance(Inspect,4) = 0
 switching(Inspect,5): + running(Inspect,5) - running(Inspect,4) = 0
 staying(Inspect,5): + running(Inspect,5) + running(Inspect,4) - 2 running_on(Inspect,5) = 0
 switching(Inspect,6): - running(Inspect,5) + shut_down(Inspect,6) = 0
 staying(Inspect,6): + running(Inspect,5) - shut_down(Inspect,6) = 0
 single_use(Kettle,0): + running(Cook,Kettle,0) <= 1
 single_use(Kettle,1): + running(Cook,Kettle,1) <= 1
 single_use(Kettle,2): + running(Cook,Kettle,2) <= 1
 single_use(Kettle,3): + running(Cook,Kettle,3) <= 1
 single_use(Kettle,4): + running(Cook,Kettle,4) + running(Inspect,4) <= 1
 single_use(Kettle,5): + running(Cook,Kettle,5) + running(Inspect,5) <= 1
 single_use(Kettle,6): + running(Cook,Kettle,6) <= 1
 single_use(Kettle,7): + running(Cook,Kettle,7) <= 1
 single_use(Kettle,8): + running(Cook,Kettle,8) <= 1
 single_use(Kettle,9): + running(Cook,Kettle,9) <= 1
 yield(Jam,out.Cook.Kettle,5): + port(Jam,out.Cook.Kettle,5) - start(Cook,Kettle,0) = 0
 yield(Jam,out.Cook.Kettle,6): + port(Jam,out.Cook.Kettle,6) - start(Cook,Kettle,1) = 0
 yield(Jam,out.Cook.Kettle,7): + port(Jam,out.Cook.Kettle,7) - start(Cook,Kettle,2) = 0
 yield(Jam,out.Cook.Kettle,8): + port(Jam,out.Cook.Kettle,8) - start(Cook,Kettle,3) = 0
 yield(Jam,out.Cook.Kettle,9): + port(Jam,out.Cook.Kettle,9) - start(Cook,Kettle,4) = 0
 yield(Jam,out.Cook.Kettle,10): + port(Jam,out.Cook.Kettle,10) - start(Cook,Kettle,5) = 0
 port_balance(Jam,out.Cook.Kettle,5): + flow(Jam,out.Cook.Kettle,tank,5) - port(Jam,out.Cook.Kettle,5)
   = 0
 port_balance(Jam,out.Cook.Kettle,6): + flow(Jam,out.Cook.Kettle,tank,6) - port(Jam,out.Cook.Kettle,6)
   = 0
 port_balance(Jam,out.Cook.Kettle,7): + flow(Jam,out.Cook.Kettle,tank,7) - port(Jam,out.Cook.Kettle,7)
   = 0
 port_balance(Jam,out.Cook.Kettle,8): + flow(Jam,out.Cook.Kettle,tank,8) - port(Jam,out.Cook.Kettle,8)
   = 0
 port_balance(Jam,out.Cook.Kettle,9): + flow(Jam,out.Cook.Kettle,tank,9) - port(Jam,out.Cook.Kettle,9)
   = 0
 port_balance(Jam,out.Cook.Kettle,10): + flow(Jam,out.Cook.Kettle,tank,10) - port(Jam,out.Cook.Kettle,10)
   = 0
 tank_balance(Jam,tank,0): + holdup(Jam,tank,0) = 0
 tank_balance(Jam,tank,1): + holdup(Jam,tank,1) - holdup(Jam,tank,0) = 0
 tank_balance(Jam,tank,2): + holdup(Jam,tank,2) - holdup(Jam,tank,1) = 0
 tank_balance(Jam,tank,3): + holdup(Jam,tank,3) - holdup(Jam,tank,2) = 0
 tank_balance(Jam,tank,4): + holdup(Jam,tank,4) - holdup(Jam,tank,3) = 0
 tank_balance(Jam,tank,5): + holdup(Jam,tank,5) - holdup(Jam,tank,4) - flow(Jam,out.Cook.Kettle,tank,5)
   = 0
 tank_balance(Jam,tank,6): + holdup(Jam,tank,6) - holdup(Jam,tank,5) - flow(Jam,out.Cook.Kettle,tank,6)
   = 0
 tank_balance(Jam,tank,7): + holdup(Jam,tank,7) - holdup(Jam,tank,6) - flow(Jam,out.Cook.Kettle,tank,7)
   = 0
 tank_balance(Jam,tank,8): + holdup(Jam,tank,8) - holdup(Jam,tank,7) - flow(Jam,out.Cook.Kettle,tank,8)
   = 0
 tank_balance(Jam,tank,9): + holdup(Jam,tank,9) - holdup(Jam,tank,8) - flow(Jam,out.Cook.Kettle,tank,9)
   = 0
 tank_balance(Jam,tank,10): + holdup(Jam,tank,10) - holdup(Jam,tank,9) - flow(Jam,out.Cook.Kettle,tank,10)
   = -1
 once(Inspect): + maintenance(Inspect,4) = 1
 batches_are(Cook,Kettle): + batches(Cook,Kettle) - start(Cook,Kettle,0) - start(Cook,Kettle,1) - start(Cook,Kettle,2)
   - start(Cook,Kettle,3) - start(Cook,Kettle,4) - start(Cook,Kettle,5) = 0
 total_least(Jam): + batches(Cook,Kettle) >= 1
 last_end(Cook,Kettle,0): + makespan(hours) - 5 start(Cook,Kettle,0) >= 0
 last_end(Cook,Kettle,1): + makespan(hours) - 6 start(Cook,Kettle,1) >= 0
 last_end(Cook,Kettle,2): + makespan(hours) - 7 start(Cook,Kettle,2) >= 0
 last_end(Cook,Kettle,3): + makespan(hours) - 8 start(Cook,Kettle,3) >= 0
 last_end(Cook,Kettle,4): + makespan(hours) - 9 start(Cook,Kettle,4) >= 0
 last_end(Cook,Kettle,5): + makespan(hours) - 10 start(Cook,Kettle,5) >= 0
Bounds
 0 <= batches(Cook,Kettle) <= 2
Generals
 batches(Cook,Kettle)
Binaries
 start(Cook,Kettle,0)
 start(Cook,Kettle,1)
 start(Cook,Kettle,2)
 start(Cook,Kettle,3)
 start(Cook,Kettle,4)
 start(Cook,Kettle,5)
 maintenance(Inspect,4)
 running(Cook,Kettle,0)
 running(Cook,Kettle,1)
 running(Cook,Kettle,2)
 running(Cook,Kettle,3)
 running(Cook,Kettle,4)
 running(Cook,Kettle,5)
 running(Cook,Kettle,6)
 running(Cook,Kettle,7)
 running(Cook,Kettle,8)
 running(Cook,Kettle,9)
 running_on(Cook,Kettle,1)
 running_on(Cook,Kettle,2)
 running_on(Cook,Kettle,3)
 running_on(Cook,Kettle,4)
 running_on(Cook,Kettle,5)
 running_on(Cook,Kettle,6)
 running_on(Cook,Kettle,7)
 running_on(Cook,Kettle,8)
 running_on(Cook,Kettle,9)
 shut_down(Cook,Kettle,5)
 shut_down(Cook,Kettle,6)
 shut_down(Cook,Kettle,7)
 shut_down(Cook,Kettle,8)
 shut_down(Cook,Kettle,9)
 shut_down(Cook,Kettle,10)
 running(Inspect,4)
 running(Inspect,5)
 running_on(Inspect,5)
 shut_down(Inspect,6)
End
