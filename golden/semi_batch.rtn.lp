\ Resource-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 40c351e3d8be1ff7
\ plantc framework: rtn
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
 resource_balance(unit.Reactor1,0): + excess(unit.Reactor1,0) + start(Run1,Reactor1,0) = 1
 resource_balance(unit.Reactor1,1): + excess(unit.Reactor1,1) - excess(unit.Reactor1,0) + start(Run1,Reactor1,1)
   = 0
 resource_balance(unit.Reactor1,2): + excess(unit.Reactor1,2) - excess(unit.Reactor1,1) + start(Run1,Reactor1,2)
   - start(Run1,Reactor1,0) = 0
 resource_balance(unit.Reactor1,3): + excess(unit.Reactor1,3) - excess(unit.Reactor1,2) + start(Run1,Reactor1,3)
   - start(Run1,Reactor1,1) = 0
 resource_balance(unit.Reactor1,4): + excess(unit.Reactor1,4) - excess(unit.Reactor1,3) + start(Run1,Reactor1,4)
   - start(Run1,Reactor1,2) = 0
 resource_balance(unit.Reactor1,5): + excess(unit.Reactor1,5) - excess(unit.Reactor1,4) + start(Run1,Reactor1,5)
   - start(Run1,Reactor1,3) = 0
 resource_balance(unit.Reactor1,6): + excess(unit.Reactor1,6) - excess(unit.Reactor1,5) + start(Run1,Reactor1,6)
   - start(Run1,Reactor1,4) = 0
 resource_balance(unit.Reactor1,7): + excess(unit.Reactor1,7) - excess(unit.Reactor1,6) + start(Run1,Reactor1,7)
   - start(Run1,Reactor1,5) = 0
 resource_balance(unit.Reactor1,8): + excess(unit.Reactor1,8) - excess(unit.Reactor1,7) + start(Run1,Reactor1,8)
   - start(Run1,Reactor1,6) = 0
 resource_balance(unit.Reactor1,9): + excess(unit.Reactor1,9) - excess(unit.Reactor1,8) - start(Run1,Reactor1,7)
   = 0
 resource_balance(unit.Reactor1,10): + excess(unit.Reactor1,10) - excess(unit.Reactor1,9) - start(Run1,Reactor1,8)
   = 0
 resource_balance(unit.Reactor2,0): + excess(unit.Reactor2,0) + start(Run2,Reactor2,0) = 1
 resource_balance(unit.Reactor2,1): + excess(unit.Reactor2,1) - excess(unit.Reactor2,0) + start(Run2,Reactor2,1)
   = 0
 resource_balance(unit.Reactor2,2): + excess(unit.Reactor2,2) - excess(unit.Reactor2,1) + start(Run2,Reactor2,2)
   = 0
 resource_balance(unit.Reactor2,3): + excess(unit.Reactor2,3) - excess(unit.Reactor2,2) + start(Run2,Reactor2,3)
   - start(Run2,Reactor2,0) = 0
 resource_balance(unit.Reactor2,4): + excess(unit.Reactor2,4) - excess(unit.Reactor2,3) + start(Run2,Reactor2,4)
   - start(Run2,Reactor2,1) = 0
 resource_balance(unit.Reactor2,5): + excess(unit.Reactor2,5) - excess(unit.Reactor2,4) + start(Run2,Reactor2,5)
   - start(Run2,Reactor2,2) = 0
 resource_balance(unit.Reactor2,6): + excess(unit.Reactor2,6) - excess(unit.Reactor2,5) + start(Run2,Reactor2,6)
   - start(Run2,Reactor2,3) = 0
 resource_balance(unit.Reactor2,7): + excess(unit.Reactor2,7) - excess(unit.Reactor2,6) + start(Run2,Reactor2,7)
   - start(Run2,Reactor2,4) = 0
 resource_balance(unit.Reactor2,8): + excess(unit.Reactor2,8) - excess(unit.Reactor2,7) - start(Run2,Reactor2,5)
   = 0
 resource_balance(unit.Reactor2,9): + excess(unit.Reactor2,9) - excess(unit.Reactor2,8) - start(Run2,Reactor2,6)
   = 0
 resource_balance(unit.Reactor2,10): + excess(unit.Reactor2,10) - excess(unit.Reactor2,9) - start(Run2,Reactor2,7)
   = 0
 resource_balance(material.Feed,0): + excess(material.Feed,0) = 10
 resource_balance(material.Feed,1): + excess(material.Feed,1) - excess(material.Feed,0) + 3.5 start(Run1,Reactor1,0)
   + 2 start(Run2,Reactor2,0) = 5
 resource_balance(material.Feed,2): + excess(material.Feed,2) - excess(material.Feed,1) + 3.5 start(Run1,Reactor1,1)
   + 3.5 start(Run1,Reactor1,0) + 2 start(Run2,Reactor2,1) + 2 start(Run2,Reactor2,0) = 5
 resource_balance(material.Feed,3): + excess(material.Feed,3) - excess(material.Feed,2) + 3.5 start(Run1,Reactor1,2)
   + 3.5 start(Run1,Reactor1,1) + 2 start(Run2,Reactor2,2) + 2 start(Run2,Reactor2,1) + 2 start(Run2,Reactor2,0)
   = 2
 resource_balance(material.Feed,4): + excess(material.Feed,4) - excess(material.Feed,3) + 3.5 start(Run1,Reactor1,3)
   + 3.5 start(Run1,Reactor1,2) + 2 start(Run2,Reactor2,3) + 2 start(Run2,Reactor2,2) + 2 start(Run2,Reactor2,1)
   = 6
 resource_balance(material.Feed,5): + excess(material.Feed,5) - excess(material.Feed,4) + 3.5 start(Run1,Reactor1,4)
   + 3.5 start(Run1,Reactor1,3) + 2 start(Run2,Reactor2,4) + 2 start(Run2,Reactor2,3) + 2 start(Run2,Reactor2,2)
   = 3
 resource_balance(material.Feed,6): + excess(material.Feed,6) - excess(material.Feed,5) + 3.5 start(Run1,Reactor1,5)
   + 3.5 start(Run1,Reactor1,4) + 2 start(Run2,Reactor2,5) + 2 start(Run2,Reactor2,4) + 2 start(Run2,Reactor2,3)
   = 5
 resource_balance(material.Feed,7): + excess(material.Feed,7) - excess(material.Feed,6) + 3.5 start(Run1,Reactor1,6)
   + 3.5 start(Run1,Reactor1,5) + 2 start(Run2,Reactor2,6) + 2 start(Run2,Reactor2,5) + 2 start(Run2,Reactor2,4)
   = 4
 resource_balance(material.Feed,8): + excess(material.Feed,8) - excess(material.Feed,7) + 3.5 start(Run1,Reactor1,7)
   + 3.5 start(Run1,Reactor1,6) + 2 start(Run2,Reactor2,7) + 2 start(Run2,Reactor2,6) + 2 start(Run2,Reactor2,5)
   = 3
 resource_balance(material.Feed,9): + excess(material.Feed,9) - excess(material.Feed,8) + 3.5 start(Run1,Reactor1,8)
   + 3.5 start(Run1,Reactor1,7) + 2 start(Run2,Reactor2,7) + 2 start(Run2,Reactor2,6) = 1
 resource_balance(material.Feed,10): + excess(material.Feed,10) - excess(material.Feed,9) + 3.5 start(Run1,Reactor1,8)
   + 2 start(Run2,Reactor2,7) = 0
 resource_balance(material.Product,0): + excess(material.Product,0) = 12
 resource_balance(material.Product,1): + excess(material.Product,1) - excess(material.Product,0) = -2
 resource_balance(material.Product,2): + excess(material.Product,2) - excess(material.Product,1) - 7 start(Run1,Reactor1,0)
   = -1
 resource_balance(material.Product,3): + excess(material.Product,3) - excess(material.Product,2) - 7 start(Run1,Reactor1,1)
   - 6 start(Run2,Reactor2,0) = -5
 resource_balance(material.Product,4): + excess(material.Product,4) - excess(material.Product,3) - 7 start(Run1,Reactor1,2)
   - 6 start(Run2,Reactor2,1) = -6
 resource_balance(material.Product,5): + excess(material.Product,5) - excess(material.Product,4) - 7 start(Run1,Reactor1,3)
   - 6 start(Run2,Reactor2,2) = -7
 resource_balance(material.Product,6): + excess(material.Product,6) - excess(material.Product,5) - 7 start(Run1,Reactor1,4)
   - 6 start(Run2,Reactor2,3) = -2
 resource_balance(material.Product,7): + excess(material.Product,7) - excess(material.Product,6) - 7 start(Run1,Reactor1,5)
   - 6 start(Run2,Reactor2,4) = -2
 resource_balance(material.Product,8): + excess(material.Product,8) - excess(material.Product,7) - 7 start(Run1,Reactor1,6)
   - 6 start(Run2,Reactor2,5) = -6
 resource_balance(material.Product,9): + excess(material.Product,9) - excess(material.Product,8) - 7 start(Run1,Reactor1,7)
   - 6 start(Run2,Reactor2,6) = -4
 resource_balance(material.Product,10): + excess(material.Product,10) - excess(material.Product,9) - 7 start(Run1,Reactor1,8)
   - 6 start(Run2,Reactor2,7) = 0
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
 0 <= excess(material.Feed,0) <= 20
 0 <= excess(material.Feed,1) <= 20
 0 <= excess(material.Feed,2) <= 20
 0 <= excess(material.Feed,3) <= 20
 0 <= excess(material.Feed,4) <= 20
 0 <= excess(material.Feed,5) <= 20
 0 <= excess(material.Feed,6) <= 20
 0 <= excess(material.Feed,7) <= 20
 0 <= excess(material.Feed,8) <= 20
 0 <= excess(material.Feed,9) <= 20
 0 <= excess(material.Feed,10) <= 20
 0 <= excess(material.Product,0) <= 22.5
 0 <= excess(material.Product,1) <= 22.5
 0 <= excess(material.Product,2) <= 22.5
 0 <= excess(material.Product,3) <= 22.5
 0 <= excess(material.Product,4) <= 22.5
 0 <= excess(material.Product,5) <= 22.5
 0 <= excess(material.Product,6) <= 22.5
 0 <= excess(material.Product,7) <= 22.5
 0 <= excess(material.Product,8) <= 22.5
 0 <= excess(material.Product,9) <= 22.5
 0 <= excess(material.Product,10) <= 22.5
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
End
