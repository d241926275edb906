\ State-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 708b7c82e63d66f3
\ plantc framework: stn
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Maximize
 obj:
 + stock(A,4)
 + stock(B,4)
 + 100 constant(objective)
Subject To
 unit(Reactor,0): + start(RxA,Reactor,0) + start(RxB,Reactor,0) + changeover(RxA,RxB,Reactor,0) <= 1
 unit(Reactor,1): + start(RxA,Reactor,1) + start(RxB,Reactor,1) + changeover(RxA,RxB,Reactor,1) <= 1
 unit(Reactor,2): + start(RxA,Reactor,2) + start(RxB,Reactor,2) + changeover(RxA,RxB,Reactor,2) <= 1
 unit(Reactor,3): + start(RxA,Reactor,3) + start(RxB,Reactor,3) + changeover(RxA,RxB,Reactor,3) <= 1
 balance(A,0): + stock(A,0) = 0
 balance(A,1): + stock(A,1) - stock(A,0) - 100 start(RxA,Reactor,0) = 0
 balance(A,2): + stock(A,2) - stock(A,1) - 100 start(RxA,Reactor,1) = 0
 balance(A,3): + stock(A,3) - stock(A,2) - 100 start(RxA,Reactor,2) = 0
 balance(A,4): + stock(A,4) - stock(A,3) - 100 start(RxA,Reactor,3) = -100
 balance(B,0): + stock(B,0) = 0
 balance(B,1): + stock(B,1) - stock(B,0) - 100 start(RxB,Reactor,0) = 0
 balance(B,2): + stock(B,2) - stock(B,1) - 100 start(RxB,Reactor,1) = 0
 balance(B,3): + stock(B,3) - stock(B,2) - 100 start(RxB,Reactor,2) = 0
 balance(B,4): + stock(B,4) - stock(B,3) - 100 start(RxB,Reactor,3) = 0
 balance(RawA,0): + stock(RawA,0) + 100 start(RxA,Reactor,0) = 100
 balance(RawA,1): + stock(RawA,1) - stock(RawA,0) + 100 start(RxA,Reactor,1) = 0
 balance(RawA,2): + stock(RawA,2) - stock(RawA,1) + 100 start(RxA,Reactor,2) = 0
 balance(RawA,3): + stock(RawA,3) - stock(RawA,2) + 100 start(RxA,Reactor,3) = 0
 balance(RawA,4): + stock(RawA,4) - stock(RawA,3) = 0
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
End
