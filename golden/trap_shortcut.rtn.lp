\ Resource-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 91fd0b74b8161b21
\ plantc framework: rtn
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 + makespan(hours)
Subject To
 resource_balance(unit.Line,0): + excess(unit.Line,0) + start(A,Line,0) + start(B,Line,0) + start(C,Line,0)
   + changeover(A,C,Line,0) = 1
 resource_balance(unit.Line,1): + excess(unit.Line,1) - excess(unit.Line,0) + start(A,Line,1) - start(A,Line,0)
   + start(B,Line,1) + start(C,Line,1) - start(C,Line,0) + changeover(A,C,Line,1) = 0
 resource_balance(unit.Line,2): + excess(unit.Line,2) - excess(unit.Line,1) + start(A,Line,2) - start(A,Line,1)
   + start(B,Line,2) - start(B,Line,0) + start(C,Line,2) - start(C,Line,1) + changeover(A,C,Line,2)
   = 0
 resource_balance(unit.Line,3): + excess(unit.Line,3) - excess(unit.Line,2) + start(A,Line,3) - start(A,Line,2)
   + start(B,Line,3) - start(B,Line,1) + start(C,Line,3) - start(C,Line,2) + changeover(A,C,Line,3)
   = 0
 resource_balance(unit.Line,4): + excess(unit.Line,4) - excess(unit.Line,3) + start(A,Line,4) - start(A,Line,3)
   + start(B,Line,4) - start(B,Line,2) + start(C,Line,4) - start(C,Line,3) + changeover(A,C,Line,4)
   = 0
 resource_balance(unit.Line,5): + excess(unit.Line,5) - excess(unit.Line,4) + start(A,Line,5) - start(A,Line,4)
   + start(B,Line,5) - start(B,Line,3) + start(C,Line,5) - start(C,Line,4) + changeover(A,C,Line,5)
   - changeover(A,C,Line,0) = 0
 resource_balance(unit.Line,6): + excess(unit.Line,6) - excess(unit.Line,5) + start(A,Line,6) - start(A,Line,5)
   + start(B,Line,6) - start(B,Line,4) + start(C,Line,6) - start(C,Line,5) + changeover(A,C,Line,6)
   - changeover(A,C,Line,1) = 0
 resource_balance(unit.Line,7): + excess(unit.Line,7) - excess(unit.Line,6) + start(A,Line,7) - start(A,Line,6)
   + start(B,Line,7) - start(B,Line,5) + start(C,Line,7) - start(C,Line,6) + changeover(A,C,Line,7)
   - changeover(A,C,Line,2) = 0
 resource_balance(unit.Line,8): + excess(unit.Line,8) - excess(unit.Line,7) + start(A,Line,8) - start(A,Line,7)
   + start(B,Line,8) - start(B,Line,6) + start(C,Line,8) - start(C,Line,7) - changeover(A,C,Line,3)
   = 0
 resource_balance(unit.Line,9): + excess(unit.Line,9) - excess(unit.Line,8) + start(A,Line,9) - start(A,Line,8)
   + start(B,Line,9) - start(B,Line,7) + start(C,Line,9) - start(C,Line,8) - changeover(A,C,Line,4)
   = 0
 resource_balance(unit.Line,10): + excess(unit.Line,10) - excess(unit.Line,9) + start(A,Line,10) - start(A,Line,9)
   + start(B,Line,10) - start(B,Line,8) + start(C,Line,10) - start(C,Line,9) - changeover(A,C,Line,5)
   = 0
 resource_balance(unit.Line,11): + excess(unit.Line,11) - excess(unit.Line,10) + start(A,Line,11) - start(A,Line,10)
   - start(B,Line,9) + start(C,Line,11) - start(C,Line,10) - changeover(A,C,Line,6) = 0
 resource_balance(unit.Line,12): + excess(unit.Line,12) - excess(unit.Line,11) - start(A,Line,11) - start(B,Line,10)
   - start(C,Line,11) - changeover(A,C,Line,7) = 0
 resource_balance(material.a,0): + excess(material.a,0) = 0
 resource_balance(material.a,1): + excess(material.a,1) - excess(material.a,0) - start(A,Line,0) = 0
 resource_balance(material.a,2): + excess(material.a,2) - excess(material.a,1) - start(A,Line,1) = 0
 resource_balance(material.a,3): + excess(material.a,3) - excess(material.a,2) - start(A,Line,2) = 0
 resource_balance(material.a,4): + excess(material.a,4) - excess(material.a,3) - start(A,Line,3) = 0
 resource_balance(material.a,5): + excess(material.a,5) - excess(material.a,4) - start(A,Line,4) = 0
 resource_balance(material.a,6): + excess(material.a,6) - excess(material.a,5) - start(A,Line,5) = 0
 resource_balance(material.a,7): + excess(material.a,7) - excess(material.a,6) - start(A,Line,6) = 0
 resource_balance(material.a,8): + excess(material.a,8) - excess(material.a,7) - start(A,Line,7) = 0
 resource_balance(material.a,9): + excess(material.a,9) - excess(material.a,8) - start(A,Line,8) = 0
 resource_balance(material.a,10): + excess(material.a,10) - excess(material.a,9) - start(A,Line,9) = 0
 resource_balance(material.a,11): + excess(material.a,11) - excess(material.a,10) - start(A,Line,10)
   = 0
 resource_balance(material.a,12): + excess(material.a,12) - excess(material.a,11) - start(A,Line,11)
   = -1
 resource_balance(material.b,0): + excess(material.b,0) = 0
 resource_balance(material.b,1): + excess(material.b,1) - excess(material.b,0) = 0
 resource_balance(material.b,2): + excess(material.b,2) - excess(material.b,1) - start(B,Line,0) = 0
 resource_balance(material.b,3): + excess(material.b,3) - excess(material.b,2) - start(B,Line,1) = 0
 resource_balance(material.b,4): + excess(material.b,4) - excess(material.b,3) - start(B,Line,2) = 0
 resource_balance(material.b,5): + excess(material.b,5) - excess(material.b,4) - start(B,Line,3) = 0
 resource_balance(material.b,6): + excess(material.b,6) - excess(material.b,5) - start(B,Line,4) = 0
 resource_balance(material.b,7): + excess(material.b,7) - excess(material.b,6) - start(B,Line,5) = 0
 resource_balance(material.b,8): + excess(material.b,8) - excess(material.b,7) - start(B,Line,6) = 0
 resource_balance(material.b,9): + excess(material.b,9) - excess(material.b,8) - start(B,Line,7) = 0
 resource_balance(material.b,10): + excess(material.b,10) - excess(material.b,9) - start(B,Line,8) = 0
 resource_balance(material.b,11): + excess(material.b,11) - excess(material.b,10) - start(B,Line,9) = 0
 resource_balance(material.b,12): + excess(material.b,12) - excess(material.b,11) - start(B,Line,10)
   = 0
 resource_balance(material.c,0): + excess(material.c,0) = 0
 resource_balance(material.c,1): + excess(material.c,1) - excess(material.c,0) - start(C,Line,0) = 0
 resource_balance(material.c,2): + excess(material.c,2) - excess(material.c,1) - start(C,Line,1) = 0
 resource_balance(material.c,3): + excess(material.c,3) - excess(material.c,2) - start(C,Line,2) = 0
 resource_balance(material.c,4): + excess(material.c,4) - excess(material.c,3) - start(C,Line,3) = 0
 resource_balance(material.c,5): + excess(material.c,5) - excess(material.c,4) - start(C,Line,4) = 0
 resource_balance(material.c,6): + excess(material.c,6) - excess(material.c,5) - start(C,Line,5) = 0
 resource_balance(material.c,7): + excess(material.c,7) - excess(material.c,6) - start(C,Line,6) = 0
 resource_balance(material.c,8): + excess(material.c,8) - excess(material.c,7) - start(C,Line,7) = 0
 resource_balance(material.c,9): + excess(material.c,9) - excess(material.c,8) - start(C,Line,8) = 0
 resource_balance(material.c,10): + excess(material.c,10) - excess(material.c,9) - start(C,Line,9) = 0
 resource_balance(material.c,11): + excess(material.c,11) - excess(material.c,10) - start(C,Line,10)
   = 0
 resource_balance(material.c,12): + excess(material.c,12) - excess(material.c,11) - start(C,Line,11)
   = -1
 resource_balance(state.Line.fresh,0): + excess(state.Line.fresh,0) + switch(fresh,ready.A,Line,0) + switch(fresh,ready.B,Line,0)
   + switch(fresh,ready.C,Line,0) = 1
 resource_balance(state.Line.fresh,1): + excess(state.Line.fresh,1) - excess(state.Line.fresh,0) + switch(fresh,ready.A,Line,1)
   + switch(fresh,ready.B,Line,1) + switch(fresh,ready.C,Line,1) = 0
 resource_balance(state.Line.fresh,2): + excess(state.Line.fresh,2) - excess(state.Line.fresh,1) + switch(fresh,ready.A,Line,2)
   + switch(fresh,ready.B,Line,2) + switch(fresh,ready.C,Line,2) = 0
 resource_balance(state.Line.fresh,3): + excess(state.Line.fresh,3) - excess(state.Line.fresh,2) + switch(fresh,ready.A,Line,3)
   + switch(fresh,ready.B,Line,3) + switch(fresh,ready.C,Line,3) = 0
 resource_balance(state.Line.fresh,4): + excess(state.Line.fresh,4) - excess(state.Line.fresh,3) + switch(fresh,ready.A,Line,4)
   + switch(fresh,ready.B,Line,4) + switch(fresh,ready.C,Line,4) = 0
 resource_balance(state.Line.fresh,5): + excess(state.Line.fresh,5) - excess(state.Line.fresh,4) + switch(fresh,ready.A,Line,5)
   + switch(fresh,ready.B,Line,5) + switch(fresh,ready.C,Line,5) = 0
 resource_balance(state.Line.fresh,6): + excess(state.Line.fresh,6) - excess(state.Line.fresh,5) + switch(fresh,ready.A,Line,6)
   + switch(fresh,ready.B,Line,6) + switch(fresh,ready.C,Line,6) = 0
 resource_balance(state.Line.fresh,7): + excess(state.Line.fresh,7) - excess(state.Line.fresh,6) + switch(fresh,ready.A,Line,7)
   + switch(fresh,ready.B,Line,7) + switch(fresh,ready.C,Line,7) = 0
 resource_balance(state.Line.fresh,8): + excess(state.Line.fresh,8) - excess(state.Line.fresh,7) + switch(fresh,ready.A,Line,8)
   + switch(fresh,ready.B,Line,8) + switch(fresh,ready.C,Line,8) = 0
 resource_balance(state.Line.fresh,9): + excess(state.Line.fresh,9) - excess(state.Line.fresh,8) + switch(fresh,ready.A,Line,9)
   + switch(fresh,ready.B,Line,9) + switch(fresh,ready.C,Line,9) = 0
 resource_balance(state.Line.fresh,10): + excess(state.Line.fresh,10) - excess(state.Line.fresh,9) + switch(fresh,ready.A,Line,10)
   + switch(fresh,ready.B,Line,10) + switch(fresh,ready.C,Line,10) = 0
 resource_balance(state.Line.fresh,11): + excess(state.Line.fresh,11) - excess(state.Line.fresh,10) + switch(fresh,ready.A,Line,11)
   + switch(fresh,ready.B,Line,11) + switch(fresh,ready.C,Line,11) = 0
 resource_balance(state.Line.fresh,12): + excess(state.Line.fresh,12) - excess(state.Line.fresh,11) = 0
 resource_balance(state.Line.ran.A,0): + excess(state.Line.ran.A,0) + switch(ran.A,ready.A,Line,0) + switch(ran.A,ready.B,Line,0)
   + changeover(A,C,Line,0) = 0
 resource_balance(state.Line.ran.A,1): + excess(state.Line.ran.A,1) - excess(state.Line.ran.A,0) - start(A,Line,0)
   + switch(ran.A,ready.A,Line,1) + switch(ran.A,ready.B,Line,1) + changeover(A,C,Line,1) = 0
 resource_balance(state.Line.ran.A,2): + excess(state.Line.ran.A,2) - excess(state.Line.ran.A,1) - start(A,Line,1)
   + switch(ran.A,ready.A,Line,2) + switch(ran.A,ready.B,Line,2) + changeover(A,C,Line,2) = 0
 resource_balance(state.Line.ran.A,3): + excess(state.Line.ran.A,3) - excess(state.Line.ran.A,2) - start(A,Line,2)
   + switch(ran.A,ready.A,Line,3) + switch(ran.A,ready.B,Line,3) + changeover(A,C,Line,3) = 0
 resource_balance(state.Line.ran.A,4): + excess(state.Line.ran.A,4) - excess(state.Line.ran.A,3) - start(A,Line,3)
   + switch(ran.A,ready.A,Line,4) + switch(ran.A,ready.B,Line,4) + changeover(A,C,Line,4) = 0
 resource_balance(state.Line.ran.A,5): + excess(state.Line.ran.A,5) - excess(state.Line.ran.A,4) - start(A,Line,4)
   + switch(ran.A,ready.A,Line,5) + switch(ran.A,ready.B,Line,5) + changeover(A,C,Line,5) = 0
 resource_balance(state.Line.ran.A,6): + excess(state.Line.ran.A,6) - excess(state.Line.ran.A,5) - start(A,Line,5)
   + switch(ran.A,ready.A,Line,6) + switch(ran.A,ready.B,Line,6) + changeover(A,C,Line,6) = 0
 resource_balance(state.Line.ran.A,7): + excess(state.Line.ran.A,7) - excess(state.Line.ran.A,6) - start(A,Line,6)
   + switch(ran.A,ready.A,Line,7) + switch(ran.A,ready.B,Line,7) + changeover(A,C,Line,7) = 0
 resource_balance(state.Line.ran.A,8): + excess(state.Line.ran.A,8) - excess(state.Line.ran.A,7) - start(A,Line,7)
   + switch(ran.A,ready.A,Line,8) + switch(ran.A,ready.B,Line,8) = 0
 resource_balance(state.Line.ran.A,9): + excess(state.Line.ran.A,9) - excess(state.Line.ran.A,8) - start(A,Line,8)
   + switch(ran.A,ready.A,Line,9) + switch(ran.A,ready.B,Line,9) = 0
 resource_balance(state.Line.ran.A,10): + excess(state.Line.ran.A,10) - excess(state.Line.ran.A,9) - start(A,Line,9)
   + switch(ran.A,ready.A,Line,10) + switch(ran.A,ready.B,Line,10) = 0
 resource_balance(state.Line.ran.A,11): + excess(state.Line.ran.A,11) - excess(state.Line.ran.A,10) - start(A,Line,10)
   + switch(ran.A,ready.A,Line,11) + switch(ran.A,ready.B,Line,11) = 0
 resource_balance(state.Line.ran.A,12): + excess(state.Line.ran.A,12) - excess(state.Line.ran.A,11) - start(A,Line,11)
   = 0
 resource_balance(state.Line.ran.B,0): + excess(state.Line.ran.B,0) + switch(ran.B,ready.B,Line,0) + switch(ran.B,ready.C,Line,0)
   = 0
 resource_balance(state.Line.ran.B,1): + excess(state.Line.ran.B,1) - excess(state.Line.ran.B,0) + switch(ran.B,ready.B,Line,1)
   + switch(ran.B,ready.C,Line,1) = 0
 resource_balance(state.Line.ran.B,2): + excess(state.Line.ran.B,2) - excess(state.Line.ran.B,1) - start(B,Line,0)
   + switch(ran.B,ready.B,Line,2) + switch(ran.B,ready.C,Line,2) = 0
 resource_balance(state.Line.ran.B,3): + excess(state.Line.ran.B,3) - excess(state.Line.ran.B,2) - start(B,Line,1)
   + switch(ran.B,ready.B,Line,3) + switch(ran.B,ready.C,Line,3) = 0
 resource_balance(state.Line.ran.B,4): + excess(state.Line.ran.B,4) - excess(state.Line.ran.B,3) - start(B,Line,2)
   + switch(ran.B,ready.B,Line,4) + switch(ran.B,ready.C,Line,4) = 0
 resource_balance(state.Line.ran.B,5): + excess(state.Line.ran.B,5) - excess(state.Line.ran.B,4) - start(B,Line,3)
   + switch(ran.B,ready.B,Line,5) + switch(ran.B,ready.C,Line,5) = 0
 resource_balance(state.Line.ran.B,6): + excess(state.Line.ran.B,6) - excess(state.Line.ran.B,5) - start(B,Line,4)
   + switch(ran.B,ready.B,Line,6) + switch(ran.B,ready.C,Line,6) = 0
 resource_balance(state.Line.ran.B,7): + excess(state.Line.ran.B,7) - excess(state.Line.ran.B,6) - start(B,Line,5)
   + switch(ran.B,ready.B,Line,7) + switch(ran.B,ready.C,Line,7) = 0
 resource_balance(state.Line.ran.B,8): + excess(state.Line.ran.B,8) - excess(state.Line.ran.B,7) - start(B,Line,6)
   + switch(ran.B,ready.B,Line,8) + switch(ran.B,ready.C,Line,8) = 0
 resource_balance(state.Line.ran.B,9): + excess(state.Line.ran.B,9) - excess(state.Line.ran.B,8) - start(B,Line,7)
   + switch(ran.B,ready.B,Line,9) + switch(ran.B,ready.C,Line,9) = 0
 resource_balance(state.Line.ran.B,10): + excess(state.Line.ran.B,10) - excess(state.Line.ran.B,9) - start(B,Line,8)
   + switch(ran.B,ready.B,Line,10) + switch(ran.B,ready.C,Line,10) = 0
 resource_balance(state.Line.ran.B,11): + excess(state.Line.ran.B,11) - excess(state.Line.ran.B,10) - start(B,Line,9)
   + switch(ran.B,ready.B,Line,11) + switch(ran.B,ready.C,Line,11) = 0
 resource_balance(state.Line.ran.B,12): + excess(state.Line.ran.B,12) - excess(state.Line.ran.B,11) - start(B,Line,10)
   = 0
 resource_balance(state.Line.ran.C,0): + excess(state.Line.ran.C,0) + switch(ran.C,ready.B,Line,0) + switch(ran.C,ready.C,Line,0)
   = 0
 resource_balance(state.Line.ran.C,1): + excess(state.Line.ran.C,1) - excess(state.Line.ran.C,0) - start(C,Line,0)
   + switch(ran.C,ready.B,Line,1) + switch(ran.C,ready.C,Line,1) = 0
 resource_balance(state.Line.ran.C,2): + excess(state.Line.ran.C,2) - excess(state.Line.ran.C,1) - start(C,Line,1)
   + switch(ran.C,ready.B,Line,2) + switch(ran.C,ready.C,Line,2) = 0
 resource_balance(state.Line.ran.C,3): + excess(state.Line.ran.C,3) - excess(state.Line.ran.C,2) - start(C,Line,2)
   + switch(ran.C,ready.B,Line,3) + switch(ran.C,ready.C,Line,3) = 0
 resource_balance(state.Line.ran.C,4): + excess(state.Line.ran.C,4) - excess(state.Line.ran.C,3) - start(C,Line,3)
   + switch(ran.C,ready.B,Line,4) + switch(ran.C,ready.C,Line,4) = 0
 resource_balance(state.Line.ran.C,5): + excess(state.Line.ran.C,5) - excess(state.Line.ran.C,4) - start(C,Line,4)
   + switch(ran.C,ready.B,Line,5) + switch(ran.C,ready.C,Line,5) = 0
 resource_balance(state.Line.ran.C,6): + excess(state.Line.ran.C,6) - excess(state.Line.ran.C,5) - start(C,Line,5)
   + switch(ran.C,ready.B,Line,6) + switch(ran.C,ready.C,Line,6) = 0
 resource_balance(state.Line.ran.C,7): + excess(state.Line.ran.C,7) - excess(state.Line.ran.C,6) - start(C,Line,6)
   + switch(ran.C,ready.B,Line,7) + switch(ran.C,ready.C,Line,7) = 0
 resource_balance(state.Line.ran.C,8): + excess(state.Line.ran.C,8) - excess(state.Line.ran.C,7) - start(C,Line,7)
   + switch(ran.C,ready.B,Line,8) + switch(ran.C,ready.C,Line,8) = 0
 resource_balance(state.Line.ran.C,9): + excess(state.Line.ran.C,9) - excess(state.Line.ran.C,8) - start(C,Line,8)
   + switch(ran.C,ready.B,Line,9) + switch(ran.C,ready.C,Line,9) = 0
 resource_balance(state.Line.ran.C,10): + excess(state.Line.ran.C,10) - excess(state.Line.ran.C,9) - start(C,Line,9)
   + switch(ran.C,ready.B,Line,10) + switch(ran.C,ready.C,Line,10) = 0
 resource_balance(state.Line.ran.C,11): + excess(state.Line.ran.C,11) - excess(state.Line.ran.C,10) - start(C,Line,10)
   + switch(ran.C,ready.B,Line,11) + switch(ran.C,ready.C,Line,11) = 0
 resource_balance(state.Line.ran.C,12): + excess(state.Line.ran.C,12) - excess(state.Line.ran.C,11) - start(C,Line,11)
   = 0
 resource_balance(state.Line.ready.A,0): + start(A,Line,0) - switch(fresh,ready.A,Line,0) - switch(ran.A,ready.A,Line,0)
   = 0
 resource_balance(state.Line.ready.A,1): + start(A,Line,1) - switch(fresh,ready.A,Line,1) - switch(ran.A,ready.A,Line,1)
   = 0
 resource_balance(state.Line.ready.A,2): + start(A,Line,2) - switch(fresh,ready.A,Line,2) - switch(ran.A,ready.A,Line,2)
   = 0
 resource_balance(state.Line.ready.A,3): + start(A,Line,3) - switch(fresh,ready.A,Line,3) - switch(ran.A,ready.A,Line,3)
   = 0
 resource_balance(state.Line.ready.A,4): + start(A,Line,4) - switch(fresh,ready.A,Line,4) - switch(ran.A,ready.A,Line,4)
   = 0
 resource_balance(state.Line.ready.A,5): + start(A,Line,5) - switch(fresh,ready.A,Line,5) - switch(ran.A,ready.A,Line,5)
   = 0
 resource_balance(state.Line.ready.A,6): + start(A,Line,6) - switch(fresh,ready.A,Line,6) - switch(ran.A,ready.A,Line,6)
   = 0
 resource_balance(state.Line.ready.A,7): + start(A,Line,7) - switch(fresh,ready.A,Line,7) - switch(ran.A,ready.A,Line,7)
   = 0
 resource_balance(state.Line.ready.A,8): + start(A,Line,8) - switch(fresh,ready.A,Line,8) - switch(ran.A,ready.A,Line,8)
   = 0
 resource_balance(state.Line.ready.A,9): + start(A,Line,9) - switch(fresh,ready.A,Line,9) - switch(ran.A,ready.A,Line,9)
   = 0
 resource_balance(state.Line.ready.A,10): + start(A,Line,10) - switch(fresh,ready.A,Line,10) - switch(ran.A,ready.A,Line,10)
   = 0
 resource_balance(state.Line.ready.A,11): + start(A,Line,11) - switch(fresh,ready.A,Line,11) - switch(ran.A,ready.A,Line,11)
   = 0
 resource_balance(state.Line.ready.B,0): + start(B,Line,0) - switch(fresh,ready.B,Line,0) - switch(ran.A,ready.B,Line,0)
   - switch(ran.B,ready.B,Line,0) - switch(ran.C,ready.B,Line,0) = 0
 resource_balance(state.Line.ready.B,1): + start(B,Line,1) - switch(fresh,ready.B,Line,1) - switch(ran.A,ready.B,Line,1)
   - switch(ran.B,ready.B,Line,1) - switch(ran.C,ready.B,Line,1) = 0
 resource_balance(state.Line.ready.B,2): + start(B,Line,2) - switch(fresh,ready.B,Line,2) - switch(ran.A,ready.B,Line,2)
   - switch(ran.B,ready.B,Line,2) - switch(ran.C,ready.B,Line,2) = 0
 resource_balance(state.Line.ready.B,3): + start(B,Line,3) - switch(fresh,ready.B,Line,3) - switch(ran.A,ready.B,Line,3)
   - switch(ran.B,ready.B,Line,3) - switch(ran.C,ready.B,Line,3) = 0
 resource_balance(state.Line.ready.B,4): + start(B,Line,4) - switch(fresh,ready.B,Line,4) - switch(ran.A,ready.B,Line,4)
   - switch(ran.B,ready.B,Line,4) - switch(ran.C,ready.B,Line,4) = 0
 resource_balance(state.Line.ready.B,5): + start(B,Line,5) - switch(fresh,ready.B,Line,5) - switch(ran.A,ready.B,Line,5)
   - switch(ran.B,ready.B,Line,5) - switch(ran.C,ready.B,Line,5) = 0
 resource_balance(state.Line.ready.B,6): + start(B,Line,6) - switch(fresh,ready.B,Line,6) - switch(ran.A,ready.B,Line,6)
   - switch(ran.B,ready.B,Line,6) - switch(ran.C,ready.B,Line,6) = 0
 resource_balance(state.Line.ready.B,7): + start(B,Line,7) - switch(fresh,ready.B,Line,7) - switch(ran.A,ready.B,Line,7)
   - switch(ran.B,ready.B,Line,7) - switch(ran.C,ready.B,Line,7) = 0
 resource_balance(state.Line.ready.B,8): + start(B,Line,8) - switch(fresh,ready.B,Line,8) - switch(ran.A,ready.B,Line,8)
   - switch(ran.B,ready.B,Line,8) - switch(ran.C,ready.B,Line,8) = 0
 resource_balance(state.Line.ready.B,9): + start(B,Line,9) - switch(fresh,ready.B,Line,9) - switch(ran.A,ready.B,Line,9)
   - switch(ran.B,ready.B,Line,9) - switch(ran.C,ready.B,Line,9) = 0
 resource_balance(state.Line.ready.B,10): + start(B,Line,10) - switch(fresh,ready.B,Line,10) - switch(ran.A,ready.B,Line,10)
   - switch(ran.B,ready.B,Line,10) - switch(ran.C,ready.B,Line,10) = 0
 resource_balance(state.Line.ready.B,11): - switch(fresh,ready.B,Line,11) - switch(ran.A,ready.B,Line,11)
   - switch(ran.B,ready.B,Line,11) - switch(ran.C,ready.B,Line,11) = 0
 resource_balance(state.Line.ready.C,0): + start(C,Line,0) - switch(fresh,ready.C,Line,0) - switch(ran.B,ready.C,Line,0)
   - switch(ran.C,ready.C,Line,0) = 0
 resource_balance(state.Line.ready.C,1): + start(C,Line,1) - switch(fresh,ready.C,Line,1) - switch(ran.B,ready.C,Line,1)
   - switch(ran.C,ready.C,Line,1) = 0
 resource_balance(state.Line.ready.C,2): + start(C,Line,2) - switch(fresh,ready.C,Line,2) - switch(ran.B,ready.C,Line,2)
   - switch(ran.C,ready.C,Line,2) = 0
 resource_balance(state.Line.ready.C,3): + start(C,Line,3) - switch(fresh,ready.C,Line,3) - switch(ran.B,ready.C,Line,3)
   - switch(ran.C,ready.C,Line,3) = 0
 resource_balance(state.Line.ready.C,4): + start(C,Line,4) - switch(fresh,ready.C,Line,4) - switch(ran.B,ready.C,Line,4)
   - switch(ran.C,ready.C,Line,4) = 0
 resource_balance(state.Line.ready.C,5): + start(C,Line,5) - switch(fresh,ready.C,Line,5) - changeover(A,C,Line,0)
   - switch(ran.B,ready.C,Line,5) - switch(ran.C,ready.C,Line,5) = 0
 resource_balance(state.Line.ready.C,6): + start(C,Line,6) - switch(fresh,ready.C,Line,6) - changeover(A,C,Line,1)
   - switch(ran.B,ready.C,Line,6) - switch(ran.C,ready.C,Line,6) = 0
 resource_balance(state.Line.ready.C,7): + start(C,Line,7) - switch(fresh,ready.C,Line,7) - changeover(A,C,Line,2)
   - switch(ran.B,ready.C,Line,7) - switch(ran.C,ready.C,Line,7) = 0
 resource_balance(state.Line.ready.C,8): + start(C,Line,8) - switch(fresh,ready.C,Line,8) - changeover(A,C,Line,3)
   - switch(ran.B,ready.C,Line,8) - switch(ran.C,ready.C,Line,8) = 0
 resource_balance(state.Line.ready.C,9): + start(C,Line,9) - switch(fresh,ready.C,Line,9) - changeover(A,C,Line,4)
   - switch(ran.B,ready.C,Line,9) - switch(ran.C,ready.C,Line,9) = 0
 resource_balance(state.Line.ready.C,10): + start(C,Line,10) - switch(fresh,ready.C,Line,10) - changeover(A,C,Line,5)
   - switch(ran.B,ready.C,Line,10) - switch(ran.C,ready.C,Line,10) = 0
 resource_balance(state.Line.ready.C,11): + start(C,Line,11) - switch(fresh,ready.C,Line,11) - changeover(A,C,Line,6)
   - switch(ran.B,ready.C,Line,11) - switch(ran.C,ready.C,Line,11) = 0
 resource_balance(state.Line.ready.C,12): - changeover(A,C,Line,7) = 0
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
 0 <= excess(state.Line.fresh,0) <= 1
 0 <= excess(state.Line.fresh,1) <= 1
 0 <= excess(state.Line.fresh,2) <= 1
 0 <= excess(state.Line.fresh,3) <= 1
 0 <= excess(state.Line.fresh,4) <= 1
 0 <= excess(state.Line.fresh,5) <= 1
 0 <= excess(state.Line.fresh,6) <= 1
 0 <= excess(state.Line.fresh,7) <= 1
 0 <= excess(state.Line.fresh,8) <= 1
 0 <= excess(state.Line.fresh,9) <= 1
 0 <= excess(state.Line.fresh,10) <= 1
 0 <= excess(state.Line.fresh,11) <= 1
 0 <= excess(state.Line.fresh,12) <= 1
 0 <= excess(state.Line.ran.A,0) <= 1
 0 <= excess(state.Line.ran.A,1) <= 1
 0 <= excess(state.Line.ran.A,2) <= 1
 0 <= excess(state.Line.ran.A,3) <= 1
 0 <= excess(state.Line.ran.A,4) <= 1
 0 <= excess(state.Line.ran.A,5) <= 1
 0 <= excess(state.Line.ran.A,6) <= 1
 0 <= excess(state.Line.ran.A,7) <= 1
 0 <= excess(state.Line.ran.A,8) <= 1
 0 <= excess(state.Line.ran.A,9) <= 1
 0 <= excess(state.Line.ran.A,10) <= 1
 0 <= excess(state.Line.ran.A,11) <= 1
 0 <= excess(state.Line.ran.A,12) <= 1
 0 <= excess(state.Line.ran.B,0) <= 1
 0 <= excess(state.Line.ran.B,1) <= 1
 0 <= excess(state.Line.ran.B,2) <= 1
 0 <= excess(state.Line.ran.B,3) <= 1
 0 <= excess(state.Line.ran.B,4) <= 1
 0 <= excess(state.Line.ran.B,5) <= 1
 0 <= excess(state.Line.ran.B,6) <= 1
 0 <= excess(state.Line.ran.B,7) <= 1
 0 <= excess(state.Line.ran.B,8) <= 1
 0 <= excess(state.Line.ran.B,9) <= 1
 0 <= excess(state.Line.ran.B,10) <= 1
 0 <= excess(state.Line.ran.B,11) <= 1
 0 <= excess(state.Line.ran.B,12) <= 1
 0 <= excess(state.Line.ran.C,0) <= 1
 0 <= excess(state.Line.ran.C,1) <= 1
 0 <= excess(state.Line.ran.C,2) <= 1
 0 <= excess(state.Line.ran.C,3) <= 1
 0 <= excess(state.Line.ran.C,4) <= 1
 0 <= excess(state.Line.ran.C,5) <= 1
 0 <= excess(state.Line.ran.C,6) <= 1
 0 <= excess(state.Line.ran.C,7) <= 1
 0 <= excess(state.Line.ran.C,8) <= 1
 0 <= excess(state.Line.ran.C,9) <= 1
 0 <= excess(state.Line.ran.C,10) <= 1
 0 <= excess(state.Line.ran.C,11) <= 1
 0 <= excess(state.Line.ran.C,12) <= 1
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
End
