\ Unit-Operation-Port-State Superstructure
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 708b7c82e63d66f3
\ plantc framework: uopss
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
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
 copies(RxB,Reactor,0): + copy(RxB,ready.RxB.ran.RxB,Reactor,0) + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,0)
   + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,0) + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,0)
   - start(RxB,Reactor,0) = 0
 copies(RxB,Reactor,1): + copy(RxB,ready.RxB.ran.RxB,Reactor,1) + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,1)
   + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,1) + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,1)
   - start(RxB,Reactor,1) = 0
 copies(RxB,Reactor,2): + copy(RxB,ready.RxB.ran.RxB,Reactor,2) + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,2)
   + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,2) + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,2)
   - start(RxB,Reactor,2) = 0
 copies(RxB,Reactor,3): + copy(RxB,ready.RxB.ran.RxB,Reactor,3) + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,3)
   + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,3) + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,3)
   - start(RxB,Reactor,3) = 0
 state_flow(state.Reactor.fresh,0): + state(state.Reactor.fresh,0) + switch(fresh,ready.RxA,Reactor,0)
   + switch(fresh,ready.RxB,Reactor,0) = 1
 state_flow(state.Reactor.fresh,1): + state(state.Reactor.fresh,1) - state(state.Reactor.fresh,0) + switch(fresh,ready.RxA,Reactor,1)
   + switch(fresh,ready.RxB,Reactor,1) = 0
 state_flow(state.Reactor.fresh,2): + state(state.Reactor.fresh,2) - state(state.Reactor.fresh,1) + switch(fresh,ready.RxA,Reactor,2)
   + switch(fresh,ready.RxB,Reactor,2) = 0
 state_flow(state.Reactor.fresh,3): + state(state.Reactor.fresh,3) - state(state.Reactor.fresh,2) + switch(fresh,ready.RxA,Reactor,3)
   + switch(fresh,ready.RxB,Reactor,3) = 0
 state_flow(state.Reactor.fresh,4): + state(state.Reactor.fresh,4) - state(state.Reactor.fresh,3) = 0
 state_flow(state.Reactor.ran.RxA,0): + state(state.Reactor.ran.RxA,0) + switch(ran.RxA,ready.RxA,Reactor,0)
   + changeover(RxA,RxB,Reactor,0) + switch(ran.RxA,diluting.RxB.3,Reactor,0) = 0
 state_flow(state.Reactor.ran.RxA,1): + state(state.Reactor.ran.RxA,1) - state(state.Reactor.ran.RxA,0)
   - start(RxA,Reactor,0) + switch(ran.RxA,ready.RxA,Reactor,1) + changeover(RxA,RxB,Reactor,1) + switch(ran.RxA,diluting.RxB.3,Reactor,1)
   = 0
 state_flow(state.Reactor.ran.RxA,2): + state(state.Reactor.ran.RxA,2) - state(state.Reactor.ran.RxA,1)
   - start(RxA,Reactor,1) + switch(ran.RxA,ready.RxA,Reactor,2) + changeover(RxA,RxB,Reactor,2) + switch(ran.RxA,diluting.RxB.3,Reactor,2)
   = 0
 state_flow(state.Reactor.ran.RxA,3): + state(state.Reactor.ran.RxA,3) - state(state.Reactor.ran.RxA,2)
   - start(RxA,Reactor,2) + switch(ran.RxA,ready.RxA,Reactor,3) + changeover(RxA,RxB,Reactor,3) + switch(ran.RxA,diluting.RxB.3,Reactor,3)
   = 0
 state_flow(state.Reactor.ran.RxA,4): + state(state.Reactor.ran.RxA,4) - state(state.Reactor.ran.RxA,3)
   - start(RxA,Reactor,3) = 0
 state_flow(state.Reactor.ran.RxB,0): + state(state.Reactor.ran.RxB,0) + switch(ran.RxB,ready.RxB,Reactor,0)
   = 0
 state_flow(state.Reactor.ran.RxB,1): + state(state.Reactor.ran.RxB,1) - state(state.Reactor.ran.RxB,0)
   - copy(RxB,ready.RxB.ran.RxB,Reactor,0) - copy(RxB,diluting.RxB.1.ran.RxB,Reactor,0) + switch(ran.RxB,ready.RxB,Reactor,1)
   = 0
 state_flow(state.Reactor.ran.RxB,2): + state(state.Reactor.ran.RxB,2) - state(state.Reactor.ran.RxB,1)
   - copy(RxB,ready.RxB.ran.RxB,Reactor,1) - copy(RxB,diluting.RxB.1.ran.RxB,Reactor,1) + switch(ran.RxB,ready.RxB,Reactor,2)
   = 0
 state_flow(state.Reactor.ran.RxB,3): + state(state.Reactor.ran.RxB,3) - state(state.Reactor.ran.RxB,2)
   - copy(RxB,ready.RxB.ran.RxB,Reactor,2) - copy(RxB,diluting.RxB.1.ran.RxB,Reactor,2) + switch(ran.RxB,ready.RxB,Reactor,3)
   = 0
 state_flow(state.Reactor.ran.RxB,4): + state(state.Reactor.ran.RxB,4) - state(state.Reactor.ran.RxB,3)
   - copy(RxB,ready.RxB.ran.RxB,Reactor,3) - copy(RxB,diluting.RxB.1.ran.RxB,Reactor,3) = 0
 state_flow(state.Reactor.ready.RxA,0): + start(RxA,Reactor,0) - switch(fresh,ready.RxA,Reactor,0) - switch(ran.RxA,ready.RxA,Reactor,0)
   = 0
 state_flow(state.Reactor.ready.RxA,1): + start(RxA,Reactor,1) - switch(fresh,ready.RxA,Reactor,1) - switch(ran.RxA,ready.RxA,Reactor,1)
   = 0
 state_flow(state.Reactor.ready.RxA,2): + start(RxA,Reactor,2) - switch(fresh,ready.RxA,Reactor,2) - switch(ran.RxA,ready.RxA,Reactor,2)
   = 0
 state_flow(state.Reactor.ready.RxA,3): + start(RxA,Reactor,3) - switch(fresh,ready.RxA,Reactor,3) - switch(ran.RxA,ready.RxA,Reactor,3)
   = 0
 state_flow(state.Reactor.ready.RxB,0): + copy(RxB,ready.RxB.ran.RxB,Reactor,0) - switch(fresh,ready.RxB,Reactor,0)
   - switch(ran.RxB,ready.RxB,Reactor,0) = 0
 state_flow(state.Reactor.ready.RxB,1): + copy(RxB,ready.RxB.ran.RxB,Reactor,1) - switch(fresh,ready.RxB,Reactor,1)
   - changeover(RxA,RxB,Reactor,0) - switch(ran.RxB,ready.RxB,Reactor,1) = 0
 state_flow(state.Reactor.ready.RxB,2): + copy(RxB,ready.RxB.ran.RxB,Reactor,2) - switch(fresh,ready.RxB,Reactor,2)
   - changeover(RxA,RxB,Reactor,1) - switch(ran.RxB,ready.RxB,Reactor,2) = 0
 state_flow(state.Reactor.ready.RxB,3): + copy(RxB,ready.RxB.ran.RxB,Reactor,3) - switch(fresh,ready.RxB,Reactor,3)
   - changeover(RxA,RxB,Reactor,2) - switch(ran.RxB,ready.RxB,Reactor,3) = 0
 state_flow(state.Reactor.ready.RxB,4): - changeover(RxA,RxB,Reactor,3) = 0
 state_flow(state.Reactor.diluting.RxB.1,0): + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,0) = 0
 state_flow(state.Reactor.diluting.RxB.1,1): + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,1) - copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,0)
   = 0
 state_flow(state.Reactor.diluting.RxB.1,2): + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,2) - copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,1)
   = 0
 state_flow(state.Reactor.diluting.RxB.1,3): + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,3) - copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,2)
   = 0
 state_flow(state.Reactor.diluting.RxB.1,4): - copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,3) = 0
 state_flow(state.Reactor.diluting.RxB.2,0): + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,0) = 0
 state_flow(state.Reactor.diluting.RxB.2,1): + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,1) - copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,0)
   = 0
 state_flow(state.Reactor.diluting.RxB.2,2): + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,2) - copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,1)
   = 0
 state_flow(state.Reactor.diluting.RxB.2,3): + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,3) - copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,2)
   = 0
 state_flow(state.Reactor.diluting.RxB.2,4): - copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,3) = 0
 state_flow(state.Reactor.diluting.RxB.3,0): + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,0) - switch(ran.RxA,diluting.RxB.3,Reactor,0)
   = 0
 state_flow(state.Reactor.diluting.RxB.3,1): + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,1) - switch(ran.RxA,diluting.RxB.3,Reactor,1)
   = 0
 state_flow(state.Reactor.diluting.RxB.3,2): + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,2) - switch(ran.RxA,diluting.RxB.3,Reactor,2)
   = 0
 state_flow(state.Reactor.diluting.RxB.3,3): + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,3) - switch(ran.RxA,diluting.RxB.3,Reactor,3)
   = 0
 batches_are(RxA,Reactor): + batches(RxA,Reactor) - start(RxA,Reactor,0) - start(RxA,Reactor,1) - start(RxA,Reactor,2)
   - start(RxA,Reactor,3) = 0
 batches_are(RxB,Reactor): + batches(RxB,Reactor) - start(RxB,Reactor,0) - start(RxB,Reactor,1) - start(RxB,Reactor,2)
   - start(RxB,Reactor,3) = 0
 batches_are(unit.Reactor): + batches(unit.Reactor) - batches(RxA,Reactor) - batches(RxB,Reactor) = 0
 total_least(A): + 100 batches(RxA,Reactor) >= 100
 total_least(B): + 100 batches(RxB,Reactor) >= 0
 total_least(RawA): - 100 batches(RxA,Reactor) >= -100
 total_load(Reactor): + batches(RxA,Reactor) + batches(RxB,Reactor) <= 4
Bounds
 0 <= copy(RxB,ready.RxB.ran.RxB,Reactor,0) <= 1
 0 <= copy(RxB,ready.RxB.ran.RxB,Reactor,1) <= 1
 0 <= copy(RxB,ready.RxB.ran.RxB,Reactor,2) <= 1
 0 <= copy(RxB,ready.RxB.ran.RxB,Reactor,3) <= 1
 0 <= copy(RxB,diluting.RxB.1.ran.RxB,Reactor,0) <= 1
 0 <= copy(RxB,diluting.RxB.1.ran.RxB,Reactor,1) <= 1
 0 <= copy(RxB,diluting.RxB.1.ran.RxB,Reactor,2) <= 1
 0 <= copy(RxB,diluting.RxB.1.ran.RxB,Reactor,3) <= 1
 0 <= copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,0) <= 1
 0 <= copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,1) <= 1
 0 <= copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,2) <= 1
 0 <= copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,3) <= 1
 0 <= copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,0) <= 1
 0 <= copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,1) <= 1
 0 <= copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,2) <= 1
 0 <= copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,3) <= 1
 0 <= switch(fresh,ready.RxA,Reactor,0) <= 1
 0 <= switch(fresh,ready.RxA,Reactor,1) <= 1
 0 <= switch(fresh,ready.RxA,Reactor,2) <= 1
 0 <= switch(fresh,ready.RxA,Reactor,3) <= 1
 0 <= switch(fresh,ready.RxB,Reactor,0) <= 1
 0 <= switch(fresh,ready.RxB,Reactor,1) <= 1
 0 <= switch(fresh,ready.RxB,Reactor,2) <= 1
 0 <= switch(fresh,ready.RxB,Reactor,3) <= 1
 0 <= switch(ran.RxA,ready.RxA,Reactor,0) <= 1
 0 <= switch(ran.RxA,ready.RxA,Reactor,1) <= 1
 0 <= switch(ran.RxA,ready.RxA,Reactor,2) <= 1
 0 <= switch(ran.RxA,ready.RxA,Reactor,3) <= 1
 0 <= switch(ran.RxA,diluting.RxB.3,Reactor,0) <= 1
 0 <= switch(ran.RxA,diluting.RxB.3,Reactor,1) <= 1
 0 <= switch(ran.RxA,diluting.RxB.3,Reactor,2) <= 1
 0 <= switch(ran.RxA,diluting.RxB.3,Reactor,3) <= 1
 0 <= switch(ran.RxB,ready.RxB,Reactor,0) <= 1
 0 <= switch(ran.RxB,ready.RxB,Reactor,1) <= 1
 0 <= switch(ran.RxB,ready.RxB,Reactor,2) <= 1
 0 <= switch(ran.RxB,ready.RxB,Reactor,3) <= 1
 0 <= state(state.Reactor.fresh,0) <= 1
 0 <= state(state.Reactor.fresh,1) <= 1
 0 <= state(state.Reactor.fresh,2) <= 1
 0 <= state(state.Reactor.fresh,3) <= 1
 0 <= state(state.Reactor.fresh,4) <= 1
 0 <= state(state.Reactor.ran.RxA,0) <= 1
 0 <= state(state.Reactor.ran.RxA,1) <= 1
 0 <= state(state.Reactor.ran.RxA,2) <= 1
 0 <= state(state.Reactor.ran.RxA,3) <= 1
 0 <= state(state.Reactor.ran.RxA,4) <= 1
 0 <= state(state.Reactor.ran.RxB,0) <= 1
 0 <= state(state.Reactor.ran.RxB,1) <= 1
 0 <= state(state.Reactor.ran.RxB,2) <= 1
 0 <= state(state.Reactor.ran.RxB,3) <= 1
 0 <= state(state.Reactor.ran.RxB,4) <= 1
 0 <= batches(RxA,Reactor) <= 4
 0 <= batches(RxB,Reactor) <= 4
 0 <= batches(unit.Reactor) <= 8
 constant(objective) = 1
Generals
 batches(RxA,Reactor)
 batches(RxB,Reactor)
 batches(unit.Reactor)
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
End
