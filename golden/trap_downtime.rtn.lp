\ Resource-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 509e9264d57aff60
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
 resource_balance(unit.Kettle,0): + excess(unit.Kettle,0) + start(Cook,Kettle,0) = 1
 resource_balance(unit.Kettle,1): + excess(unit.Kettle,1) - excess(unit.Kettle,0) + start(Cook,Kettle,1)
   = 0
 resource_balance(unit.Kettle,2): + excess(unit.Kettle,2) - excess(unit.Kettle,1) + start(Cook,Kettle,2)
   = 0
 resource_balance(unit.Kettle,3): + excess(unit.Kettle,3) - excess(unit.Kettle,2) + start(Cook,Kettle,3)
   = 0
 resource_balance(unit.Kettle,4): + excess(unit.Kettle,4) - excess(unit.Kettle,3) + start(Cook,Kettle,4)
   + maintenance(Inspect,4) = 0
 resource_balance(unit.Kettle,5): + excess(unit.Kettle,5) - excess(unit.Kettle,4) + start(Cook,Kettle,5)
   - start(Cook,Kettle,0) = 0
 resource_balance(unit.Kettle,6): + excess(unit.Kettle,6) - excess(unit.Kettle,5) - start(Cook,Kettle,1)
   - maintenance(Inspect,4) = 0
 resource_balance(unit.Kettle,7): + excess(unit.Kettle,7) - excess(unit.Kettle,6) - start(Cook,Kettle,2)
   = 0
 resource_balance(unit.Kettle,8): + excess(unit.Kettle,8) - excess(unit.Kettle,7) - start(Cook,Kettle,3)
   = 0
 resource_balance(unit.Kettle,9): + excess(unit.Kettle,9) - excess(unit.Kettle,8) - start(Cook,Kettle,4)
   = 0
 resource_balance(unit.Kettle,10): + excess(unit.Kettle,10) - excess(unit.Kettle,9) - start(Cook,Kettle,5)
   = 0
 resource_balance(material.Jam,0): + excess(material.Jam,0) = 0
 resource_balance(material.Jam,1): + excess(material.Jam,1) - excess(material.Jam,0) = 0
 resource_balance(material.Jam,2): + excess(material.Jam,2) - excess(material.Jam,1) = 0
 resource_balance(material.Jam,3): + excess(material.Jam,3) - excess(material.Jam,2) = 0
 resource_balance(material.Jam,4): + excess(material.Jam,4) - excess(material.Jam,3) = 0
 resource_balance(material.Jam,5): + excess(material.Jam,5) - excess(material.Jam,4) - start(Cook,Kettle,0)
   = 0
 resource_balance(material.Jam,6): + excess(material.Jam,6) - excess(material.Jam,5) - start(Cook,Kettle,1)
   = 0
 resource_balance(material.Jam,7): + excess(material.Jam,7) - excess(material.Jam,6) - start(Cook,Kettle,2)
   = 0
 resource_balance(material.Jam,8): + excess(material.Jam,8) - excess(material.Jam,7) - start(Cook,Kettle,3)
   = 0
 resource_balance(material.Jam,9): + excess(material.Jam,9) - excess(material.Jam,8) - start(Cook,Kettle,4)
   = 0
 resource_balance(material.Jam,10): + excess(material.Jam,10) - excess(material.Jam,9) - start(Cook,Kettle,5)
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
End
