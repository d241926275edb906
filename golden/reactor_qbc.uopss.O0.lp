\ Unit-Operation-Port-State Superstructure
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 708b7c82e63d66f3
\ plantc framework: uopss
\ plantc level: 0
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
Maximize
 obj:
 + holdup(A,tank,4)
 + holdup(B,tank,4)
 + 100 constant(objective)
Subject To
 running_is(RxA,Reactor,0): + running(RxA,Reactor,0) - start(RxA,Reactor,0) = 0
 running_is(RxA,Reactor,1): + running(RxA,Reactor,1) - start(RxA,Reactor,1) = 0
 running_is(RxA,Reactor,2): + running(RxA,Reactor,2) - start(RxA,Reactor,2) = 0
 running_is(RxA,Reactor,3): + running(RxA,Reactor,3) - start(RxA,Reactor,3) = 0
 shut_down_is(RxA,Reactor,1): + shut_down(RxA,Reactor,1) - start(RxA,Reactor,0) = 0
 shut_down_is(RxA,Reactor,2): + shut_down(RxA,Reactor,2) - start(RxA,Reactor,1) = 0
 shut_down_is(RxA,Reactor,3): + shut_down(RxA,Reactor,3) - start(RxA,Reactor,2) = 0
 shut_down_is(RxA,Reactor,4): + shut_down(RxA,Reactor,4) - start(RxA,Reactor,3) = 0
 switching(RxA,Reactor,0): + running(RxA,Reactor,0) - start(RxA,Reactor,0) = 0
 staying(RxA,Reactor,0): + running(RxA,Reactor,0) - start(RxA,Reactor,0) = 0
 switching(RxA,Reactor,1): + running(RxA,Reactor,1) - running(RxA,Reactor,0) - start(RxA,Reactor,1) + shut_down(RxA,Reactor,1)
   = 0
 staying(RxA,Reactor,1): + running(RxA,Reactor,1) + running(RxA,Reactor,0) - start(RxA,Reactor,1) - shut_down(RxA,Reactor,1)
   = 0
 switching(RxA,Reactor,2): + running(RxA,Reactor,2) - running(RxA,Reactor,1) - start(RxA,Reactor,2) + shut_down(RxA,Reactor,2)
   = 0
 staying(RxA,Reactor,2): + running(RxA,Reactor,2) + running(RxA,Reactor,1) - start(RxA,Reactor,2) - shut_down(RxA,Reactor,2)
   = 0
 switching(RxA,Reactor,3): + running(RxA,Reactor,3) - running(RxA,Reactor,2) - start(RxA,Reactor,3) + shut_down(RxA,Reactor,3)
   = 0
 staying(RxA,Reactor,3): + running(RxA,Reactor,3) + running(RxA,Reactor,2) - start(RxA,Reactor,3) - shut_down(RxA,Reactor,3)
   = 0
 switching(RxA,Reactor,4): - running(RxA,Reactor,3) + shut_down(RxA,Reactor,4) = 0
 staying(RxA,Reactor,4): + running(RxA,Reactor,3) - shut_down(RxA,Reactor,4) = 0
 running_is(RxB,Reactor,0): + running(RxB,Reactor,0) - start(RxB,Reactor,0) = 0
 running_is(RxB,Reactor,1): + running(RxB,Reactor,1) - start(RxB,Reactor,1) = 0
 running_is(RxB,Reactor,2): + running(RxB,Reactor,2) - start(RxB,Reactor,2) = 0
 running_is(RxB,Reactor,3): + running(RxB,Reactor,3) - start(RxB,Reactor,3) = 0
 shut_down_is(RxB,Reactor,1): + shut_down(RxB,Reactor,1) - start(RxB,Reactor,0) = 0
 shut_down_is(RxB,Reactor,2): + shut_down(RxB,Reactor,2) - start(RxB,Reactor,1) = 0
 shut_down_is(RxB,Reactor,3): + shut_down(RxB,Reactor,3) - start(RxB,Reactor,2) = 0
 shut_down_is(RxB,Reactor,4): + shut_down(RxB,Reactor,4) - start(RxB,Reactor,3) = 0
 switching(RxB,Reactor,0): + running(RxB,Reactor,0) - start(RxB,Reactor,0) = 0
 staying(RxB,Reactor,0): + running(RxB,Reactor,0) - start(RxB,Reactor,0) = 0
 switching(RxB,Reactor,1): + running(RxB,Reactor,1) - running(RxB,Reactor,0) - start(RxB,Reactor,1) + shut_down(RxB,Reactor,1)
   = 0
 staying(RxB,Reactor,1): + running(RxB,Reactor,1) + running(RxB,Reactor,0) - start(RxB,Reactor,1) - shut_down(RxB,Reactor,1)
   = 0
 switching(RxB,Reactor,2): + running(RxB,Reactor,2) - running(RxB,Reactor,1) - start(RxB,Reactor,2) + shut_down(RxB,Reactor,2)
   = 0
 staying(RxB,Reactor,2): + running(RxB,Reactor,2) + running(RxB,Reactor,1) - start(RxB,Reactor,2) - shut_down(RxB,Reactor,2)
   = 0
 switching(RxB,Reactor,3): + running(RxB,Reactor,3) - running(RxB,Reactor,2) - start(RxB,Reactor,3) + shut_down(RxB,Reactor,3)
   = 0
 staying(RxB,Reactor,3): + running(RxB,Reactor,3) + running(RxB,Reactor,2) - start(RxB,Reactor,3) - shut_down(RxB,Reactor,3)
   = 0
 switching(RxB,Reactor,4): - running(RxB,Reactor,3) + shut_down(RxB,Reactor,4) = 0
 staying(RxB,Reactor,4): + running(RxB,Reactor,3) - shut_down(RxB,Reactor,4) = 0
 running_is(RxA,RxB,Reactor,0): + running(RxA,RxB,Reactor,0) - changeover(RxA,RxB,Reactor,0) = 0
 running_is(RxA,RxB,Reactor,1): + running(RxA,RxB,Reactor,1) - changeover(RxA,RxB,Reactor,1) = 0
 running_is(RxA,RxB,Reactor,2): + running(RxA,RxB,Reactor,2) - changeover(RxA,RxB,Reactor,2) = 0
 running_is(RxA,RxB,Reactor,3): + running(RxA,RxB,Reactor,3) - changeover(RxA,RxB,Reactor,3) = 0
 shut_down_is(RxA,RxB,Reactor,1): + shut_down(RxA,RxB,Reactor,1) - changeover(RxA,RxB,Reactor,0) = 0
 shut_down_is(RxA,RxB,Reactor,2): + shut_down(RxA,RxB,Reactor,2) - changeover(RxA,RxB,Reactor,1) = 0
 shut_down_is(RxA,RxB,Reactor,3): + shut_down(RxA,RxB,Reactor,3) - changeover(RxA,RxB,Reactor,2) = 0
 shut_down_is(RxA,RxB,Reactor,4): + shut_down(RxA,RxB,Reactor,4) - changeover(RxA,RxB,Reactor,3) = 0
 switching(RxA,RxB,Reactor,0): + running(RxA,RxB,Reactor,0) - changeover(RxA,RxB,Reactor,0) = 0
 staying(RxA,RxB,Reactor,0): + running(RxA,RxB,Reactor,0) - changeover(RxA,RxB,Reactor,0) = 0
 switching(RxA,RxB,Reactor,1): + running(RxA,RxB,Reactor,1) - running(RxA,RxB,Reactor,0) - changeover(RxA,RxB,Reactor,1)
   + shut_down(RxA,RxB,Reactor,1) = 0
 staying(RxA,RxB,Reactor,1): + running(RxA,RxB,Reactor,1) + running(RxA,RxB,Reactor,0) - changeover(RxA,RxB,Reactor,1)
   - shut_down(RxA,RxB,Reactor,1) = 0
 switching(RxA,RxB,Reactor,2): + running(RxA,RxB,Reactor,2) - running(RxA,RxB,Reactor,1) - changeover(RxA,RxB,Reactor,2)
   + shut_down(RxA,RxB,Reactor,2) = 0
 staying(RxA,RxB,Reactor,2): + running(RxA,RxB,Reactor,2) + running(RxA,RxB,Reactor,1) - changeover(RxA,RxB,Reactor,2)
   - shut_down(RxA,RxB,Reactor,2) = 0
 switching(RxA,RxB,Reactor,3): + running(RxA,RxB,Reactor,3) - running(RxA,RxB,Reactor,2) - changeover(RxA,RxB,Reactor,3)
   + shut_down(RxA,RxB,Reactor,3) = 0
 staying(RxA,RxB,Reactor,3): + running(RxA,RxB,Reactor,3) + running(RxA,RxB,Reactor,2) - changeover(RxA,RxB,Reactor,3)
   - shut_down(RxA,RxB,Reactor,3) = 0
 switching(RxA,RxB,Reactor,4): - running(RxA,RxB,Reactor,3) + shut_down(RxA,RxB,Reactor,4) = 0
 staying(RxA,RxB,Reactor,4): + running(RxA,RxB,Reactor,3) - shut_down(RxA,RxB,Reactor,4) = 0
 single_use(Reactor,0): + running(RxA,Reactor,0) + running(RxB,Reactor,0) + running(RxA,RxB,Reactor,0)
   <= 1
 single_use(Reactor,1): + running(RxA,Reactor,1) + running(RxB,Reactor,1) + running(RxA,RxB,Reactor,1)
   <= 1
 single_use(Reactor,2): + running(RxA,Reactor,2) + running(RxB,Reactor,2) + running(RxA,RxB,Reactor,2)
   <= 1
 single_use(Reactor,3): + running(RxA,Reactor,3) + running(RxB,Reactor,3) + running(RxA,RxB,Reactor,3)
   <= 1
 yield(A,out.RxA.Reactor,1): + port(A,out.RxA.Reactor,1) - 100 start(RxA,Reactor,0) = 0
 yield(A,out.RxA.Reactor,2): + port(A,out.RxA.Reactor,2) - 100 start(RxA,Reactor,1) = 0
 yield(A,out.RxA.Reactor,3): + port(A,out.RxA.Reactor,3) - 100 start(RxA,Reactor,2) = 0
 yield(A,out.RxA.Reactor,4): + port(A,out.RxA.Reactor,4) - 100 start(RxA,Reactor,3) = 0
 port_balance(A,out.RxA.Reactor,1): + flow(A,out.RxA.Reactor,tank,1) - port(A,out.RxA.Reactor,1) = 0
 port_balance(A,out.RxA.Reactor,2): + flow(A,out.RxA.Reactor,tank,2) - port(A,out.RxA.Reactor,2) = 0
 port_balance(A,out.RxA.Reactor,3): + flow(A,out.RxA.Reactor,tank,3) - port(A,out.RxA.Reactor,3) = 0
 port_balance(A,out.RxA.Reactor,4): + flow(A,out.RxA.Reactor,tank,4) - port(A,out.RxA.Reactor,4) = 0
 tank_balance(A,tank,0): + holdup(A,tank,0) = 0
 tank_balance(A,tank,1): + holdup(A,tank,1) - holdup(A,tank,0) - flow(A,out.RxA.Reactor,tank,1) = 0
 tank_balance(A,tank,2): + holdup(A,tank,2) - holdup(A,tank,1) - flow(A,out.RxA.Reactor,tank,2) = 0
 tank_balance(A,tank,3): + holdup(A,tank,3) - holdup(A,tank,2) - flow(A,out.RxA.Reactor,tank,3) = 0
 tank_balance(A,tank,4): + holdup(A,tank,4) - holdup(A,tank,3) - flow(A,out.RxA.Reactor,tank,4) = -100
 yield(B,out.RxB.Reactor,1): + port(B,out.RxB.Reactor,1) - 100 start(RxB,Reactor,0) = 0
 yield(B,out.RxB.Reactor,2): + port(B,out.RxB.Reactor,2) - 100 start(RxB,Reactor,1) = 0
 yield(B,out.RxB.Reactor,3): + port(B,out.RxB.Reactor,3) - 100 start(RxB,Reactor,2) = 0
 yield(B,out.RxB.Reactor,4): + port(B,out.RxB.Reactor,4) - 100 start(RxB,Reactor,3) = 0
 port_balance(B,out.RxB.Reactor,1): + flow(B,out.RxB.Reactor,tank,1) - port(B,out.RxB.Reactor,1) = 0
 port_balance(B,out.RxB.Reactor,2): + flow(B,out.RxB.Reactor,tank,2) - port(B,out.RxB.Reactor,2) = 0
 port_balance(B,out.RxB.Reactor,3): + flow(B,out.RxB.Reactor,tank,3) - port(B,out.RxB.Reactor,3) = 0
 port_balance(B,out.RxB.Reactor,4): + flow(B,out.RxB.Reactor,tank,4) - port(B,out.RxB.Reactor,4) = 0
 tank_balance(B,tank,0): + holdup(B,tank,0) = 0
 tank_balance(B,tank,1): + holdup(B,tank,1) - holdup(B,tank,0) - flow(B,out.RxB.Reactor,tank,1) = 0
 tank_balance(B,tank,2): + holdup(B,tank,2) - holdup(B,tank,1) - flow(B,out.RxB.Reactor,tank,2) = 0
 tank_balance(B,tank,3): + holdup(B,tank,3) - holdup(B,tank,2) - flow(B,out.RxB.Reactor,tank,3) = 0
 tank_balance(B,tank,4): + holdup(B,tank,4) - holdup(B,tank,3) - flow(B,out.RxB.Reactor,tank,4) = 0
 yield(RawA,in.RxA.Reactor,0): + port(RawA,in.RxA.Reactor,0) - 100 start(RxA,Reactor,0) = 0
 yield(RawA,in.RxA.Reactor,1): + port(RawA,in.RxA.Reactor,1) - 100 start(RxA,Reactor,1) = 0
 yield(RawA,in.RxA.Reactor,2): + port(RawA,in.RxA.Reactor,2) - 100 start(RxA,Reactor,2) = 0
 yield(RawA,in.RxA.Reactor,3): + port(RawA,in.RxA.Reactor,3) - 100 start(RxA,Reactor,3) = 0
 port_balance(RawA,in.RxA.Reactor,0): + flow(RawA,tank,in.RxA.Reactor,0) - port(RawA,in.RxA.Reactor,0)
   = 0
 port_balance(RawA,in.RxA.Reactor,1): + flow(RawA,tank,in.RxA.Reactor,1) - port(RawA,in.RxA.Reactor,1)
   = 0
 port_balance(RawA,in.RxA.Reactor,2): + flow(RawA,tank,in.RxA.Reactor,2) - port(RawA,in.RxA.Reactor,2)
   = 0
 port_balance(RawA,in.RxA.Reactor,3): + flow(RawA,tank,in.RxA.Reactor,3) - port(RawA,in.RxA.Reactor,3)
   = 0
 tank_balance(RawA,tank,0): + holdup(RawA,tank,0) + flow(RawA,tank,in.RxA.Reactor,0) = 100
 tank_balance(RawA,tank,1): + holdup(RawA,tank,1) - holdup(RawA,tank,0) + flow(RawA,tank,in.RxA.Reactor,1)
   = 0
 tank_balance(RawA,tank,2): + holdup(RawA,tank,2) - holdup(RawA,tank,1) + flow(RawA,tank,in.RxA.Reactor,2)
   = 0
 tank_balance(RawA,tank,3): + holdup(RawA,tank,3) - holdup(RawA,tank,2) + flow(RawA,tank,in.RxA.Reactor,3)
   = 0
 tank_balance(RawA,tank,4): + holdup(RawA,tank,4) - holdup(RawA,tank,3) = 0
 memory_marks(ran.RxA,Reactor,0): + running(RxA,Reactor,0) - memory(ran.RxA,Reactor,0) <= 0
 memory_changes(ran.RxA,Reactor,0): + memory(ran.RxA,Reactor,0) - start(RxA,Reactor,0) <= 0
 memory_marks(ran.RxA,Reactor,1): + running(RxA,Reactor,1) - memory(ran.RxA,Reactor,1) <= 0
 memory_changes(ran.RxA,Reactor,1): + memory(ran.RxA,Reactor,1) - memory(ran.RxA,Reactor,0) - start(RxA,Reactor,1)
   <= 0
 memory_marks(ran.RxA,Reactor,2): + running(RxA,Reactor,2) - memory(ran.RxA,Reactor,2) <= 0
 memory_changes(ran.RxA,Reactor,2): + memory(ran.RxA,Reactor,2) - memory(ran.RxA,Reactor,1) - start(RxA,Reactor,2)
   <= 0
 memory_marks(ran.RxA,Reactor,3): + running(RxA,Reactor,3) - memory(ran.RxA,Reactor,3) <= 0
 memory_changes(ran.RxA,Reactor,3): + memory(ran.RxA,Reactor,3) - memory(ran.RxA,Reactor,2) - start(RxA,Reactor,3)
   <= 0
 memory_marks(ran.RxB,Reactor,0): + running(RxB,Reactor,0) - memory(ran.RxB,Reactor,0) <= 0
 memory_changes(ran.RxB,Reactor,0): + memory(ran.RxB,Reactor,0) - start(RxB,Reactor,0) <= 0
 memory_marks(ran.RxB,Reactor,1): + running(RxB,Reactor,1) - memory(ran.RxB,Reactor,1) <= 0
 memory_changes(ran.RxB,Reactor,1): + memory(ran.RxB,Reactor,1) - memory(ran.RxB,Reactor,0) - start(RxB,Reactor,1)
   <= 0
 memory_marks(ran.RxB,Reactor,2): + running(RxB,Reactor,2) - memory(ran.RxB,Reactor,2) <= 0
 memory_changes(ran.RxB,Reactor,2): + memory(ran.RxB,Reactor,2) - memory(ran.RxB,Reactor,1) - start(RxB,Reactor,2)
   <= 0
 memory_marks(ran.RxB,Reactor,3): + running(RxB,Reactor,3) - memory(ran.RxB,Reactor,3) <= 0
 memory_changes(ran.RxB,Reactor,3): + memory(ran.RxB,Reactor,3) - memory(ran.RxB,Reactor,2) - start(RxB,Reactor,3)
   <= 0
 memory_changes(fresh,Reactor,0): + memory(fresh,Reactor,0) <= 1
 memory_changes(fresh,Reactor,1): + memory(fresh,Reactor,1) - memory(fresh,Reactor,0) <= 0
 memory_changes(fresh,Reactor,2): + memory(fresh,Reactor,2) - memory(fresh,Reactor,1) <= 0
 memory_changes(fresh,Reactor,3): + memory(fresh,Reactor,3) - memory(fresh,Reactor,2) <= 0
 one_memory(Reactor,0): + memory(ran.RxA,Reactor,0) + memory(ran.RxB,Reactor,0) + memory(fresh,Reactor,0)
   = 1
 one_memory(Reactor,1): + memory(ran.RxA,Reactor,1) + memory(ran.RxB,Reactor,1) + memory(fresh,Reactor,1)
   = 1
 one_memory(Reactor,2): + memory(ran.RxA,Reactor,2) + memory(ran.RxB,Reactor,2) + memory(fresh,Reactor,2)
   = 1
 one_memory(Reactor,3): + memory(ran.RxA,Reactor,3) + memory(ran.RxB,Reactor,3) + memory(fresh,Reactor,3)
   = 1
 stays_clean(RxA,RxB,Reactor,0): + cleaned(RxA,RxB,Reactor,0) <= 0
 soiled(RxA,RxB,Reactor,0): + cleaned(RxA,RxB,Reactor,0) <= 1
 stays_clean(RxA,RxB,Reactor,1): + cleaned(RxA,RxB,Reactor,1) - shut_down(RxA,RxB,Reactor,1) - cleaned(RxA,RxB,Reactor,0)
   <= 0
 soiled(RxA,RxB,Reactor,1): + cleaned(RxA,RxB,Reactor,1) - shut_down(RxA,RxB,Reactor,1) + running(RxA,Reactor,0)
   + running(RxB,Reactor,0) <= 1
 stays_clean(RxA,RxB,Reactor,2): + cleaned(RxA,RxB,Reactor,2) - shut_down(RxA,RxB,Reactor,2) - cleaned(RxA,RxB,Reactor,1)
   <= 0
 soiled(RxA,RxB,Reactor,2): + cleaned(RxA,RxB,Reactor,2) - shut_down(RxA,RxB,Reactor,2) + running(RxA,Reactor,1)
   + running(RxB,Reactor,1) <= 1
 stays_clean(RxA,RxB,Reactor,3): + cleaned(RxA,RxB,Reactor,3) - shut_down(RxA,RxB,Reactor,3) - cleaned(RxA,RxB,Reactor,2)
   <= 0
 soiled(RxA,RxB,Reactor,3): + cleaned(RxA,RxB,Reactor,3) - shut_down(RxA,RxB,Reactor,3) + running(RxA,Reactor,2)
   + running(RxB,Reactor,2) <= 1
 transition(RxA,RxB,Reactor,0): + start(RxB,Reactor,0) + memory(ran.RxB,Reactor,0) - cleaned(RxA,RxB,Reactor,0)
   - 0.5 start(RxB,Reactor,1) - 0.5 start(RxB,Reactor,2) <= 2
 transition(RxA,RxB,Reactor,1): + start(RxB,Reactor,1) + memory(ran.RxA,Reactor,0) + memory(ran.RxB,Reactor,1)
   - cleaned(RxA,RxB,Reactor,1) - 0.5 start(RxB,Reactor,2) - 0.5 start(RxB,Reactor,3) <= 2
 transition(RxA,RxB,Reactor,2): + start(RxB,Reactor,2) + memory(ran.RxA,Reactor,1) + memory(ran.RxB,Reactor,2)
   - cleaned(RxA,RxB,Reactor,2) - 0.5 start(RxB,Reactor,3) <= 2
 transition(RxA,RxB,Reactor,3): + start(RxB,Reactor,3) + memory(ran.RxA,Reactor,2) + memory(ran.RxB,Reactor,3)
   - cleaned(RxA,RxB,Reactor,3) <= 2
 transition(RxB,RxA,Reactor,0): + start(RxA,Reactor,0) + memory(ran.RxA,Reactor,0) <= 2
 transition(RxB,RxA,Reactor,1): + start(RxA,Reactor,1) + memory(ran.RxB,Reactor,0) + memory(ran.RxA,Reactor,1)
   <= 2
 transition(RxB,RxA,Reactor,2): + start(RxA,Reactor,2) + memory(ran.RxB,Reactor,1) + memory(ran.RxA,Reactor,2)
   <= 2
 transition(RxB,RxA,Reactor,3): + start(RxA,Reactor,3) + memory(ran.RxB,Reactor,2) + memory(ran.RxA,Reactor,3)
   <= 2
Bounds
 0 <= cleaned(RxA,RxB,Reactor,0) <= 1
 0 <= cleaned(RxA,RxB,Reactor,1) <= 1
 0 <= cleaned(RxA,RxB,Reactor,2) <= 1
 0 <= cleaned(RxA,RxB,Reactor,3) <= 1
 constant(objective) = 1
Binaries
 start(RxA,Reactor,0)
 start(RxA,Reactor,1)
 start(RxA,Reactor,2)
 start(RxA,Reactor,3)
 start(RxB,Reactor,0)
 start(RxB,Reactor,1)
 start(RxB,Reactor,2)
 start(RxB,Reactor,3)
 changeover(RxA,RxB,Reactor,0)
 changeover(RxA,RxB,Reactor,1)
 changeover(RxA,RxB,Reactor,2)
 changeover(RxA,RxB,Reactor,3)
 running(RxA,Reactor,0)
 running(RxA,Reactor,1)
 running(RxA,Reactor,2)
 running(RxA,Reactor,3)
 shut_down(RxA,Reactor,1)
 shut_down(RxA,Reactor,2)
 shut_down(RxA,Reactor,3)
 shut_down(RxA,Reactor,4)
 running(RxB,Reactor,0)
 running(RxB,Reactor,1)
 running(RxB,Reactor,2)
 running(RxB,Reactor,3)
 shut_down(RxB,Reactor,1)
 shut_down(RxB,Reactor,2)
 shut_down(RxB,Reactor,3)
 shut_down(RxB,Reactor,4)
 running(RxA,RxB,Reactor,0)
 running(RxA,RxB,Reactor,1)
 running(RxA,RxB,Reactor,2)
 running(RxA,RxB,Reactor,3)
 shut_down(RxA,RxB,Reactor,1)
 shut_down(RxA,RxB,Reactor,2)
 shut_down(RxA,RxB,Reactor,3)
 shut_down(RxA,RxB,Reactor,4)
 memory(ran.RxA,Reactor,0)
 memory(ran.RxA,Reactor,1)
 memory(ran.RxA,Reactor,2)
 memory(ran.RxA,Reactor,3)
 memory(ran.RxB,Reactor,0)
 memory(ran.RxB,Reactor,1)
 memory(ran.RxB,Reactor,2)
 memory(ran.RxB,Reactor,3)
 memory(fresh,Reactor,0)
 memory(fresh,Reactor,1)
 memory(fresh,Reactor,2)
 memory(fresh,Reactor,3)
End
