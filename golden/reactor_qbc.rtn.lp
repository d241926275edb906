\ Resource-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 708b7c82e63d66f3
\ plantc framework: rtn
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Maximize
 obj:
 + excess(material.A,4)
 + excess(material.B,4)
 + 100 constant(objective)
Subject To
 resource_balance(unit.Reactor,0): + excess(unit.Reactor,0) + start(RxA,Reactor,0) + start(RxB,Reactor,0)
   + changeover(RxA,RxB,Reactor,0) = 1
 resource_balance(unit.Reactor,1): + excess(unit.Reactor,1) - excess(unit.Reactor,0) + start(RxA,Reactor,1)
   - start(RxA,Reactor,0) + start(RxB,Reactor,1) - start(RxB,Reactor,0) + changeover(RxA,RxB,Reactor,1)
   - changeover(RxA,RxB,Reactor,0) = 0
 resource_balance(unit.Reactor,2): + excess(unit.Reactor,2) - excess(unit.Reactor,1) + start(RxA,Reactor,2)
   - start(RxA,Reactor,1) + start(RxB,Reactor,2) - start(RxB,Reactor,1) + changeover(RxA,RxB,Reactor,2)
   - changeover(RxA,RxB,Reactor,1) = 0
 resource_balance(unit.Reactor,3): + excess(unit.Reactor,3) - excess(unit.Reactor,2) + start(RxA,Reactor,3)
   - start(RxA,Reactor,2) + start(RxB,Reactor,3) - start(RxB,Reactor,2) + changeover(RxA,RxB,Reactor,3)
   - changeover(RxA,RxB,Reactor,2) = 0
 resource_balance(unit.Reactor,4): + excess(unit.Reactor,4) - excess(unit.Reactor,3) - start(RxA,Reactor,3)
   - start(RxB,Reactor,3) - changeover(RxA,RxB,Reactor,3) = 0
 resource_balance(material.A,0): + excess(material.A,0) = 0
 resource_balance(material.A,1): + excess(material.A,1) - excess(material.A,0) - 100 start(RxA,Reactor,0)
   = 0
 resource_balance(material.A,2): + excess(material.A,2) - excess(material.A,1) - 100 start(RxA,Reactor,1)
   = 0
 resource_balance(material.A,3): + excess(material.A,3) - excess(material.A,2) - 100 start(RxA,Reactor,2)
   = 0
 resource_balance(material.A,4): + excess(material.A,4) - excess(material.A,3) - 100 start(RxA,Reactor,3)
   = -100
 resource_balance(material.B,0): + excess(material.B,0) = 0
 resource_balance(material.B,1): + excess(material.B,1) - excess(material.B,0) - 100 start(RxB,Reactor,0)
   = 0
 resource_balance(material.B,2): + excess(material.B,2) - excess(material.B,1) - 100 start(RxB,Reactor,1)
   = 0
 resource_balance(material.B,3): + excess(material.B,3) - excess(material.B,2) - 100 start(RxB,Reactor,2)
   = 0
 resource_balance(material.B,4): + excess(material.B,4) - excess(material.B,3) - 100 start(RxB,Reactor,3)
   = 0
 resource_balance(material.RawA,0): + excess(material.RawA,0) + 100 start(RxA,Reactor,0) = 100
 resource_balance(material.RawA,1): + excess(material.RawA,1) - excess(material.RawA,0) + 100 start(RxA,Reactor,1)
   = 0
 resource_balance(material.RawA,2): + excess(material.RawA,2) - excess(material.RawA,1) + 100 start(RxA,Reactor,2)
   = 0
 resource_balance(material.RawA,3): + excess(material.RawA,3) - excess(material.RawA,2) + 100 start(RxA,Reactor,3)
   = 0
 resource_balance(material.RawA,4): + excess(material.RawA,4) - excess(material.RawA,3) = 0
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
 resource_balance(state.Reactor.fresh,0): + excess(state.Reactor.fresh,0) + switch(fresh,ready.RxA,Reactor,0)
   + switch(fresh,ready.RxB,Reactor,0) = 1
 resource_balance(state.Reactor.fresh,1): + excess(state.Reactor.fresh,1) - excess(state.Reactor.fresh,0)
   + switch(fresh,ready.RxA,Reactor,1) + switch(fresh,ready.RxB,Reactor,1) = 0
 resource_balance(state.Reactor.fresh,2): + excess(state.Reactor.fresh,2) - excess(state.Reactor.fresh,1)
   + switch(fresh,ready.RxA,Reactor,2) + switch(fresh,ready.RxB,Reactor,2) = 0
 resource_balance(state.Reactor.fresh,3): + excess(state.Reactor.fresh,3) - excess(state.Reactor.fresh,2)
   + switch(fresh,ready.RxA,Reactor,3) + switch(fresh,ready.RxB,Reactor,3) = 0
 resource_balance(state.Reactor.fresh,4): + excess(state.Reactor.fresh,4) - excess(state.Reactor.fresh,3)
   = 0
 resource_balance(state.Reactor.ran.RxA,0): + excess(state.Reactor.ran.RxA,0) + switch(ran.RxA,ready.RxA,Reactor,0)
   + changeover(RxA,RxB,Reactor,0) + switch(ran.RxA,diluting.RxB.3,Reactor,0) = 0
 resource_balance(state.Reactor.ran.RxA,1): + excess(state.Reactor.ran.RxA,1) - excess(state.Reactor.ran.RxA,0)
   - start(RxA,Reactor,0) + switch(ran.RxA,ready.RxA,Reactor,1) + changeover(RxA,RxB,Reactor,1) + switch(ran.RxA,diluting.RxB.3,Reactor,1)
   = 0
 resource_balance(state.Reactor.ran.RxA,2): + excess(state.Reactor.ran.RxA,2) - excess(state.Reactor.ran.RxA,1)
   - start(RxA,Reactor,1) + switch(ran.RxA,ready.RxA,Reactor,2) + changeover(RxA,RxB,Reactor,2) + switch(ran.RxA,diluting.RxB.3,Reactor,2)
   = 0
 resource_balance(state.Reactor.ran.RxA,3): + excess(state.Reactor.ran.RxA,3) - excess(state.Reactor.ran.RxA,2)
   - start(RxA,Reactor,2) + switch(ran.RxA,ready.RxA,Reactor,3) + changeover(RxA,RxB,Reactor,3) + switch(ran.RxA,diluting.RxB.3,Reactor,3)
   = 0
 resource_balance(state.Reactor.ran.RxA,4): + excess(state.Reactor.ran.RxA,4) - excess(state.Reactor.ran.RxA,3)
   - start(RxA,Reactor,3) = 0
 resource_balance(state.Reactor.ran.RxB,0): + excess(state.Reactor.ran.RxB,0) + switch(ran.RxB,ready.RxB,Reactor,0)
   = 0
 resource_balance(state.Reactor.ran.RxB,1): + excess(state.Reactor.ran.RxB,1) - excess(state.Reactor.ran.RxB,0)
   - copy(RxB,ready.RxB.ran.RxB,Reactor,0) - copy(RxB,diluting.RxB.1.ran.RxB,Reactor,0) + switch(ran.RxB,ready.RxB,Reactor,1)
   = 0
 resource_balance(state.Reactor.ran.RxB,2): + excess(state.Reactor.ran.RxB,2) - excess(state.Reactor.ran.RxB,1)
   - copy(RxB,ready.RxB.ran.RxB,Reactor,1) - copy(RxB,diluting.RxB.1.ran.RxB,Reactor,1) + switch(ran.RxB,ready.RxB,Reactor,2)
   = 0
 resource_balance(state.Reactor.ran.RxB,3): + excess(state.Reactor.ran.RxB,3) - excess(state.Reactor.ran.RxB,2)
   - copy(RxB,ready.RxB.ran.RxB,Reactor,2) - copy(RxB,diluting.RxB.1.ran.RxB,Reactor,2) + switch(ran.RxB,ready.RxB,Reactor,3)
   = 0
 resource_balance(state.Reactor.ran.RxB,4): + excess(state.Reactor.ran.RxB,4) - excess(state.Reactor.ran.RxB,3)
   - copy(RxB,ready.RxB.ran.RxB,Reactor,3) - copy(RxB,diluting.RxB.1.ran.RxB,Reactor,3) = 0
 resource_balance(state.Reactor.ready.RxA,0): + start(RxA,Reactor,0) - switch(fresh,ready.RxA,Reactor,0)
   - switch(ran.RxA,ready.RxA,Reactor,0) = 0
 resource_balance(state.Reactor.ready.RxA,1): + start(RxA,Reactor,1) - switch(fresh,ready.RxA,Reactor,1)
   - switch(ran.RxA,ready.RxA,Reactor,1) = 0
 resource_balance(state.Reactor.ready.RxA,2): + start(RxA,Reactor,2) - switch(fresh,ready.RxA,Reactor,2)
   - switch(ran.RxA,ready.RxA,Reactor,2) = 0
 resource_balance(state.Reactor.ready.RxA,3): + start(RxA,Reactor,3) - switch(fresh,ready.RxA,Reactor,3)
   - switch(ran.RxA,ready.RxA,Reactor,3) = 0
 resource_balance(state.Reactor.ready.RxB,0): + copy(RxB,ready.RxB.ran.RxB,Reactor,0) - switch(fresh,ready.RxB,Reactor,0)
   - switch(ran.RxB,ready.RxB,Reactor,0) = 0
 resource_balance(state.Reactor.ready.RxB,1): + copy(RxB,ready.RxB.ran.RxB,Reactor,1) - switch(fresh,ready.RxB,Reactor,1)
   - changeover(RxA,RxB,Reactor,0) - switch(ran.RxB,ready.RxB,Reactor,1) = 0
 resource_balance(state.Reactor.ready.RxB,2): + copy(RxB,ready.RxB.ran.RxB,Reactor,2) - switch(fresh,ready.RxB,Reactor,2)
   - changeover(RxA,RxB,Reactor,1) - switch(ran.RxB,ready.RxB,Reactor,2) = 0
 resource_balance(state.Reactor.ready.RxB,3): + copy(RxB,ready.RxB.ran.RxB,Reactor,3) - switch(fresh,ready.RxB,Reactor,3)
   - changeover(RxA,RxB,Reactor,2) - switch(ran.RxB,ready.RxB,Reactor,3) = 0
 resource_balance(state.Reactor.ready.RxB,4): - changeover(RxA,RxB,Reactor,3) = 0
 resource_balance(state.Reactor.diluting.RxB.1,0): + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,0) = 0
 resource_balance(state.Reactor.diluting.RxB.1,1): + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,1) - copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,0)
   = 0
 resource_balance(state.Reactor.diluting.RxB.1,2): + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,2) - copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,1)
   = 0
 resource_balance(state.Reactor.diluting.RxB.1,3): + copy(RxB,diluting.RxB.1.ran.RxB,Reactor,3) - copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,2)
   = 0
 resource_balance(state.Reactor.diluting.RxB.1,4): - copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,3)
   = 0
 resource_balance(state.Reactor.diluting.RxB.2,0): + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,0)
   = 0
 resource_balance(state.Reactor.diluting.RxB.2,1): + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,1)
   - copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,0) = 0
 resource_balance(state.Reactor.diluting.RxB.2,2): + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,2)
   - copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,1) = 0
 resource_balance(state.Reactor.diluting.RxB.2,3): + copy(RxB,diluting.RxB.2.diluting.RxB.1,Reactor,3)
   - copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,2) = 0
 resource_balance(state.Reactor.diluting.RxB.2,4): - copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,3)
   = 0
 resource_balance(state.Reactor.diluting.RxB.3,0): + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,0)
   - switch(ran.RxA,diluting.RxB.3,Reactor,0) = 0
 resource_balance(state.Reactor.diluting.RxB.3,1): + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,1)
   - switch(ran.RxA,diluting.RxB.3,Reactor,1) = 0
 resource_balance(state.Reactor.diluting.RxB.3,2): + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,2)
   - switch(ran.RxA,diluting.RxB.3,Reactor,2) = 0
 resource_balance(state.Reactor.diluting.RxB.3,3): + copy(RxB,diluting.RxB.3.diluting.RxB.2,Reactor,3)
   - switch(ran.RxA,diluting.RxB.3,Reactor,3) = 0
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
 0 <= excess(state.Reactor.fresh,0) <= 1
 0 <= excess(state.Reactor.fresh,1) <= 1
 0 <= excess(state.Reactor.fresh,2) <= 1
 0 <= excess(state.Reactor.fresh,3) <= 1
 0 <= excess(state.Reactor.fresh,4) <= 1
 0 <= excess(state.Reactor.ran.RxA,0) <= 1
 0 <= excess(state.Reactor.ran.RxA,1) <= 1
 0 <= excess(state.Reactor.ran.RxA,2) <= 1
 0 <= excess(state.Reactor.ran.RxA,3) <= 1
 0 <= excess(state.Reactor.ran.RxA,4) <= 1
 0 <= excess(state.Reactor.ran.RxB,0) <= 1
 0 <= excess(state.Reactor.ran.RxB,1) <= 1
 0 <= excess(state.Reactor.ran.RxB,2) <= 1
 0 <= excess(state.Reactor.ran.RxB,3) <= 1
 0 <= excess(state.Reactor.ran.RxB,4) <= 1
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
