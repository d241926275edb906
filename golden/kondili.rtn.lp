\ Resource-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: ac40a77016420baa
\ plantc framework: rtn
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Maximize
 obj:
 - excess(material.HotA,10)
 - excess(material.ImpureE,10)
 - excess(material.IntAB,10)
 - excess(material.IntBC,10)
 + 10 excess(material.Product1,10)
 + 10 excess(material.Product2,10)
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
 resource_balance(unit.Heater,0): + excess(unit.Heater,0) + start(Heating,Heater,0) = 1
 resource_balance(unit.Heater,1): + excess(unit.Heater,1) - excess(unit.Heater,0) + start(Heating,Heater,1)
   - start(Heating,Heater,0) = 0
 resource_balance(unit.Heater,2): + excess(unit.Heater,2) - excess(unit.Heater,1) + start(Heating,Heater,2)
   - start(Heating,Heater,1) = 0
 resource_balance(unit.Heater,3): + excess(unit.Heater,3) - excess(unit.Heater,2) + start(Heating,Heater,3)
   - start(Heating,Heater,2) = 0
 resource_balance(unit.Heater,4): + excess(unit.Heater,4) - excess(unit.Heater,3) + start(Heating,Heater,4)
   - start(Heating,Heater,3) = 0
 resource_balance(unit.Heater,5): + excess(unit.Heater,5) - excess(unit.Heater,4) + start(Heating,Heater,5)
   - start(Heating,Heater,4) = 0
 resource_balance(unit.Heater,6): + excess(unit.Heater,6) - excess(unit.Heater,5) + start(Heating,Heater,6)
   - start(Heating,Heater,5) = 0
 resource_balance(unit.Heater,7): + excess(unit.Heater,7) - excess(unit.Heater,6) + start(Heating,Heater,7)
   - start(Heating,Heater,6) = 0
 resource_balance(unit.Heater,8): + excess(unit.Heater,8) - excess(unit.Heater,7) + start(Heating,Heater,8)
   - start(Heating,Heater,7) = 0
 resource_balance(unit.Heater,9): + excess(unit.Heater,9) - excess(unit.Heater,8) + start(Heating,Heater,9)
   - start(Heating,Heater,8) = 0
 resource_balance(unit.Heater,10): + excess(unit.Heater,10) - excess(unit.Heater,9) - start(Heating,Heater,9)
   = 0
 resource_balance(unit.Reactor1,0): + excess(unit.Reactor1,0) + start(Reaction1,Reactor1,0) + start(Reaction2,Reactor1,0)
   + start(Reaction3,Reactor1,0) = 1
 resource_balance(unit.Reactor1,1): + excess(unit.Reactor1,1) - excess(unit.Reactor1,0) + start(Reaction1,Reactor1,1)
   + start(Reaction2,Reactor1,1) + start(Reaction3,Reactor1,1) - start(Reaction3,Reactor1,0) = 0
 resource_balance(unit.Reactor1,2): + excess(unit.Reactor1,2) - excess(unit.Reactor1,1) + start(Reaction1,Reactor1,2)
   - start(Reaction1,Reactor1,0) + start(Reaction2,Reactor1,2) - start(Reaction2,Reactor1,0) + start(Reaction3,Reactor1,2)
   - start(Reaction3,Reactor1,1) = 0
 resource_balance(unit.Reactor1,3): + excess(unit.Reactor1,3) - excess(unit.Reactor1,2) + start(Reaction1,Reactor1,3)
   - start(Reaction1,Reactor1,1) + start(Reaction2,Reactor1,3) - start(Reaction2,Reactor1,1) + start(Reaction3,Reactor1,3)
   - start(Reaction3,Reactor1,2) = 0
 resource_balance(unit.Reactor1,4): + excess(unit.Reactor1,4) - excess(unit.Reactor1,3) + start(Reaction1,Reactor1,4)
   - start(Reaction1,Reactor1,2) + start(Reaction2,Reactor1,4) - start(Reaction2,Reactor1,2) + start(Reaction3,Reactor1,4)
   - start(Reaction3,Reactor1,3) = 0
 resource_balance(unit.Reactor1,5): + excess(unit.Reactor1,5) - excess(unit.Reactor1,4) + start(Reaction1,Reactor1,5)
   - start(Reaction1,Reactor1,3) + start(Reaction2,Reactor1,5) - start(Reaction2,Reactor1,3) + start(Reaction3,Reactor1,5)
   - start(Reaction3,Reactor1,4) = 0
 resource_balance(unit.Reactor1,6): + excess(unit.Reactor1,6) - excess(unit.Reactor1,5) + start(Reaction1,Reactor1,6)
   - start(Reaction1,Reactor1,4) + start(Reaction2,Reactor1,6) - start(Reaction2,Reactor1,4) + start(Reaction3,Reactor1,6)
   - start(Reaction3,Reactor1,5) = 0
 resource_balance(unit.Reactor1,7): + excess(unit.Reactor1,7) - excess(unit.Reactor1,6) + start(Reaction1,Reactor1,7)
   - start(Reaction1,Reactor1,5) + start(Reaction2,Reactor1,7) - start(Reaction2,Reactor1,5) + start(Reaction3,Reactor1,7)
   - start(Reaction3,Reactor1,6) = 0
 resource_balance(unit.Reactor1,8): + excess(unit.Reactor1,8) - excess(unit.Reactor1,7) + start(Reaction1,Reactor1,8)
   - start(Reaction1,Reactor1,6) + start(Reaction2,Reactor1,8) - start(Reaction2,Reactor1,6) + start(Reaction3,Reactor1,8)
   - start(Reaction3,Reactor1,7) = 0
 resource_balance(unit.Reactor1,9): + excess(unit.Reactor1,9) - excess(unit.Reactor1,8) - start(Reaction1,Reactor1,7)
   - start(Reaction2,Reactor1,7) + start(Reaction3,Reactor1,9) - start(Reaction3,Reactor1,8) = 0
 resource_balance(unit.Reactor1,10): + excess(unit.Reactor1,10) - excess(unit.Reactor1,9) - start(Reaction1,Reactor1,8)
   - start(Reaction2,Reactor1,8) - start(Reaction3,Reactor1,9) = 0
 resource_balance(unit.Reactor2,0): + excess(unit.Reactor2,0) + start(Reaction1,Reactor2,0) + start(Reaction2,Reactor2,0)
   + start(Reaction3,Reactor2,0) = 1
 resource_balance(unit.Reactor2,1): + excess(unit.Reactor2,1) - excess(unit.Reactor2,0) + start(Reaction1,Reactor2,1)
   + start(Reaction2,Reactor2,1) + start(Reaction3,Reactor2,1) - start(Reaction3,Reactor2,0) = 0
 resource_balance(unit.Reactor2,2): + excess(unit.Reactor2,2) - excess(unit.Reactor2,1) + start(Reaction1,Reactor2,2)
   - start(Reaction1,Reactor2,0) + start(Reaction2,Reactor2,2) - start(Reaction2,Reactor2,0) + start(Reaction3,Reactor2,2)
   - start(Reaction3,Reactor2,1) = 0
 resource_balance(unit.Reactor2,3): + excess(unit.Reactor2,3) - excess(unit.Reactor2,2) + start(Reaction1,Reactor2,3)
   - start(Reaction1,Reactor2,1) + start(Reaction2,Reactor2,3) - start(Reaction2,Reactor2,1) + start(Reaction3,Reactor2,3)
   - start(Reaction3,Reactor2,2) = 0
 resource_balance(unit.Reactor2,4): + excess(unit.Reactor2,4) - excess(unit.Reactor2,3) + start(Reaction1,Reactor2,4)
   - start(Reaction1,Reactor2,2) + start(Reaction2,Reactor2,4) - start(Reaction2,Reactor2,2) + start(Reaction3,Reactor2,4)
   - start(Reaction3,Reactor2,3) = 0
 resource_balance(unit.Reactor2,5): + excess(unit.Reactor2,5) - excess(unit.Reactor2,4) + start(Reaction1,Reactor2,5)
   - start(Reaction1,Reactor2,3) + start(Reaction2,Reactor2,5) - start(Reaction2,Reactor2,3) + start(Reaction3,Reactor2,5)
   - start(Reaction3,Reactor2,4) = 0
 resource_balance(unit.Reactor2,6): + excess(unit.Reactor2,6) - excess(unit.Reactor2,5) + start(Reaction1,Reactor2,6)
   - start(Reaction1,Reactor2,4) + start(Reaction2,Reactor2,6) - start(Reaction2,Reactor2,4) + start(Reaction3,Reactor2,6)
   - start(Reaction3,Reactor2,5) = 0
 resource_balance(unit.Reactor2,7): + excess(unit.Reactor2,7) - excess(unit.Reactor2,6) + start(Reaction1,Reactor2,7)
   - start(Reaction1,Reactor2,5) + start(Reaction2,Reactor2,7) - start(Reaction2,Reactor2,5) + start(Reaction3,Reactor2,7)
   - start(Reaction3,Reactor2,6) = 0
 resource_balance(unit.Reactor2,8): + excess(unit.Reactor2,8) - excess(unit.Reactor2,7) + start(Reaction1,Reactor2,8)
   - start(Reaction1,Reactor2,6) + start(Reaction2,Reactor2,8) - start(Reaction2,Reactor2,6) + start(Reaction3,Reactor2,8)
   - start(Reaction3,Reactor2,7) = 0
 resource_balance(unit.Reactor2,9): + excess(unit.Reactor2,9) - excess(unit.Reactor2,8) - start(Reaction1,Reactor2,7)
   - start(Reaction2,Reactor2,7) + start(Reaction3,Reactor2,9) - start(Reaction3,Reactor2,8) = 0
 resource_balance(unit.Reactor2,10): + excess(unit.Reactor2,10) - excess(unit.Reactor2,9) - start(Reaction1,Reactor2,8)
   - start(Reaction2,Reactor2,8) - start(Reaction3,Reactor2,9) = 0
 resource_balance(unit.Still,0): + excess(unit.Still,0) + start(Separation,Still,0) = 1
 resource_balance(unit.Still,1): + excess(unit.Still,1) - excess(unit.Still,0) + start(Separation,Still,1)
   = 0
 resource_balance(unit.Still,2): + excess(unit.Still,2) - excess(unit.Still,1) + start(Separation,Still,2)
   - start(Separation,Still,0) = 0
 resource_balance(unit.Still,3): + excess(unit.Still,3) - excess(unit.Still,2) + start(Separation,Still,3)
   - start(Separation,Still,1) = 0
 resource_balance(unit.Still,4): + excess(unit.Still,4) - excess(unit.Still,3) + start(Separation,Still,4)
   - start(Separation,Still,2) = 0
 resource_balance(unit.Still,5): + excess(unit.Still,5) - excess(unit.Still,4) + start(Separation,Still,5)
   - start(Separation,Still,3) = 0
 resource_balance(unit.Still,6): + excess(unit.Still,6) - excess(unit.Still,5) + start(Separation,Still,6)
   - start(Separation,Still,4) = 0
 resource_balance(unit.Still,7): + excess(unit.Still,7) - excess(unit.Still,6) + start(Separation,Still,7)
   - start(Separation,Still,5) = 0
 resource_balance(unit.Still,8): + excess(unit.Still,8) - excess(unit.Still,7) + start(Separation,Still,8)
   - start(Separation,Still,6) = 0
 resource_balance(unit.Still,9): + excess(unit.Still,9) - excess(unit.Still,8) - start(Separation,Still,7)
   = 0
 resource_balance(unit.Still,10): + excess(unit.Still,10) - excess(unit.Still,9) - start(Separation,Still,8)
   = 0
 resource_balance(material.FeedA,0): + excess(material.FeedA,0) + size(Heating,Heater,0) = 200
 resource_balance(material.FeedA,1): + excess(material.FeedA,1) - excess(material.FeedA,0) + size(Heating,Heater,1)
   = 0
 resource_balance(material.FeedA,2): + excess(material.FeedA,2) - excess(material.FeedA,1) + size(Heating,Heater,2)
   = 0
 resource_balance(material.FeedA,3): + excess(material.FeedA,3) - excess(material.FeedA,2) + size(Heating,Heater,3)
   = 0
 resource_balance(material.FeedA,4): + excess(material.FeedA,4) - excess(material.FeedA,3) + size(Heating,Heater,4)
   = 0
 resource_balance(material.FeedA,5): + excess(material.FeedA,5) - excess(material.FeedA,4) + size(Heating,Heater,5)
   = 0
 resource_balance(material.FeedA,6): + excess(material.FeedA,6) - excess(material.FeedA,5) + size(Heating,Heater,6)
   = 0
 resource_balance(material.FeedA,7): + excess(material.FeedA,7) - excess(material.FeedA,6) + size(Heating,Heater,7)
   = 0
 resource_balance(material.FeedA,8): + excess(material.FeedA,8) - excess(material.FeedA,7) + size(Heating,Heater,8)
   = 0
 resource_balance(material.FeedA,9): + excess(material.FeedA,9) - excess(material.FeedA,8) + size(Heating,Heater,9)
   = 0
 resource_balance(material.FeedA,10): + excess(material.FeedA,10) - excess(material.FeedA,9) = 0
 resource_balance(material.FeedB,0): + excess(material.FeedB,0) + 0.5 size(Reaction1,Reactor1,0) + 0.5 size(Reaction1,Reactor2,0)
   = 200
 resource_balance(material.FeedB,1): + excess(material.FeedB,1) - excess(material.FeedB,0) + 0.5 size(Reaction1,Reactor1,1)
   + 0.5 size(Reaction1,Reactor2,1) = 0
 resource_balance(material.FeedB,2): + excess(material.FeedB,2) - excess(material.FeedB,1) + 0.5 size(Reaction1,Reactor1,2)
   + 0.5 size(Reaction1,Reactor2,2) = 0
 resource_balance(material.FeedB,3): + excess(material.FeedB,3) - excess(material.FeedB,2) + 0.5 size(Reaction1,Reactor1,3)
   + 0.5 size(Reaction1,Reactor2,3) = 0
 resource_balance(material.FeedB,4): + excess(material.FeedB,4) - excess(material.FeedB,3) + 0.5 size(Reaction1,Reactor1,4)
   + 0.5 size(Reaction1,Reactor2,4) = 0
 resource_balance(material.FeedB,5): + excess(material.FeedB,5) - excess(material.FeedB,4) + 0.5 size(Reaction1,Reactor1,5)
   + 0.5 size(Reaction1,Reactor2,5) = 0
 resource_balance(material.FeedB,6): + excess(material.FeedB,6) - excess(material.FeedB,5) + 0.5 size(Reaction1,Reactor1,6)
   + 0.5 size(Reaction1,Reactor2,6) = 0
 resource_balance(material.FeedB,7): + excess(material.FeedB,7) - excess(material.FeedB,6) + 0.5 size(Reaction1,Reactor1,7)
   + 0.5 size(Reaction1,Reactor2,7) = 0
 resource_balance(material.FeedB,8): + excess(material.FeedB,8) - excess(material.FeedB,7) + 0.5 size(Reaction1,Reactor1,8)
   + 0.5 size(Reaction1,Reactor2,8) = 0
 resource_balance(material.FeedB,9): + excess(material.FeedB,9) - excess(material.FeedB,8) = 0
 resource_balance(material.FeedB,10): + excess(material.FeedB,10) - excess(material.FeedB,9) = 0
 resource_balance(material.FeedC,0): + excess(material.FeedC,0) + 0.5 size(Reaction1,Reactor1,0) + 0.5 size(Reaction1,Reactor2,0)
   + 0.2 size(Reaction3,Reactor1,0) + 0.2 size(Reaction3,Reactor2,0) = 200
 resource_balance(material.FeedC,1): + excess(material.FeedC,1) - excess(material.FeedC,0) + 0.5 size(Reaction1,Reactor1,1)
   + 0.5 size(Reaction1,Reactor2,1) + 0.2 size(Reaction3,Reactor1,1) + 0.2 size(Reaction3,Reactor2,1)
   = 0
 resource_balance(material.FeedC,2): + excess(material.FeedC,2) - excess(material.FeedC,1) + 0.5 size(Reaction1,Reactor1,2)
   + 0.5 size(Reaction1,Reactor2,2) + 0.2 size(Reaction3,Reactor1,2) + 0.2 size(Reaction3,Reactor2,2)
   = 0
 resource_balance(material.FeedC,3): + excess(material.FeedC,3) - excess(material.FeedC,2) + 0.5 size(Reaction1,Reactor1,3)
   + 0.5 size(Reaction1,Reactor2,3) + 0.2 size(Reaction3,Reactor1,3) + 0.2 size(Reaction3,Reactor2,3)
   = 0
 resource_balance(material.FeedC,4): + excess(material.FeedC,4) - excess(material.FeedC,3) + 0.5 size(Reaction1,Reactor1,4)
   + 0.5 size(Reaction1,Reactor2,4) + 0.2 size(Reaction3,Reactor1,4) + 0.2 size(Reaction3,Reactor2,4)
   = 0
 resource_balance(material.FeedC,5): + excess(material.FeedC,5) - excess(material.FeedC,4) + 0.5 size(Reaction1,Reactor1,5)
   + 0.5 size(Reaction1,Reactor2,5) + 0.2 size(Reaction3,Reactor1,5) + 0.2 size(Reaction3,Reactor2,5)
   = 0
 resource_balance(material.FeedC,6): + excess(material.FeedC,6) - excess(material.FeedC,5) + 0.5 size(Reaction1,Reactor1,6)
   + 0.5 size(Reaction1,Reactor2,6) + 0.2 size(Reaction3,Reactor1,6) + 0.2 size(Reaction3,Reactor2,6)
   = 0
 resource_balance(material.FeedC,7): + excess(material.FeedC,7) - excess(material.FeedC,6) + 0.5 size(Reaction1,Reactor1,7)
   + 0.5 size(Reaction1,Reactor2,7) + 0.2 size(Reaction3,Reactor1,7) + 0.2 size(Reaction3,Reactor2,7)
   = 0
 resource_balance(material.FeedC,8): + excess(material.FeedC,8) - excess(material.FeedC,7) + 0.5 size(Reaction1,Reactor1,8)
   + 0.5 size(Reaction1,Reactor2,8) + 0.2 size(Reaction3,Reactor1,8) + 0.2 size(Reaction3,Reactor2,8)
   = 0
 resource_balance(material.FeedC,9): + excess(material.FeedC,9) - excess(material.FeedC,8) + 0.2 size(Reaction3,Reactor1,9)
   + 0.2 size(Reaction3,Reactor2,9) = 0
 resource_balance(material.FeedC,10): + excess(material.FeedC,10) - excess(material.FeedC,9) = 0
 resource_balance(material.HotA,0): + excess(material.HotA,0) + 0.4 size(Reaction2,Reactor1,0) + 0.4 size(Reaction2,Reactor2,0)
   = 0
 resource_balance(material.HotA,1): + excess(material.HotA,1) - excess(material.HotA,0) - size(Heating,Heater,0)
   + 0.4 size(Reaction2,Reactor1,1) + 0.4 size(Reaction2,Reactor2,1) = 0
 resource_balance(material.HotA,2): + excess(material.HotA,2) - excess(material.HotA,1) - size(Heating,Heater,1)
   + 0.4 size(Reaction2,Reactor1,2) + 0.4 size(Reaction2,Reactor2,2) = 0
 resource_balance(material.HotA,3): + excess(material.HotA,3) - excess(material.HotA,2) - size(Heating,Heater,2)
   + 0.4 size(Reaction2,Reactor1,3) + 0.4 size(Reaction2,Reactor2,3) = 0
 resource_balance(material.HotA,4): + excess(material.HotA,4) - excess(material.HotA,3) - size(Heating,Heater,3)
   + 0.4 size(Reaction2,Reactor1,4) + 0.4 size(Reaction2,Reactor2,4) = 0
 resource_balance(material.HotA,5): + excess(material.HotA,5) - excess(material.HotA,4) - size(Heating,Heater,4)
   + 0.4 size(Reaction2,Reactor1,5) + 0.4 size(Reaction2,Reactor2,5) = 0
 resource_balance(material.HotA,6): + excess(material.HotA,6) - excess(material.HotA,5) - size(Heating,Heater,5)
   + 0.4 size(Reaction2,Reactor1,6) + 0.4 size(Reaction2,Reactor2,6) = 0
 resource_balance(material.HotA,7): + excess(material.HotA,7) - excess(material.HotA,6) - size(Heating,Heater,6)
   + 0.4 size(Reaction2,Reactor1,7) + 0.4 size(Reaction2,Reactor2,7) = 0
 resource_balance(material.HotA,8): + excess(material.HotA,8) - excess(material.HotA,7) - size(Heating,Heater,7)
   + 0.4 size(Reaction2,Reactor1,8) + 0.4 size(Reaction2,Reactor2,8) = 0
 resource_balance(material.HotA,9): + excess(material.HotA,9) - excess(material.HotA,8) - size(Heating,Heater,8)
   = 0
 resource_balance(material.HotA,10): + excess(material.HotA,10) - excess(material.HotA,9) - size(Heating,Heater,9)
   = 0
 resource_balance(material.ImpureE,0): + excess(material.ImpureE,0) + size(Separation,Still,0) = 0
 resource_balance(material.ImpureE,1): + excess(material.ImpureE,1) - excess(material.ImpureE,0) - size(Reaction3,Reactor1,0)
   - size(Reaction3,Reactor2,0) + size(Separation,Still,1) = 0
 resource_balance(material.ImpureE,2): + excess(material.ImpureE,2) - excess(material.ImpureE,1) - size(Reaction3,Reactor1,1)
   - size(Reaction3,Reactor2,1) + size(Separation,Still,2) = 0
 resource_balance(material.ImpureE,3): + excess(material.ImpureE,3) - excess(material.ImpureE,2) - size(Reaction3,Reactor1,2)
   - size(Reaction3,Reactor2,2) + size(Separation,Still,3) = 0
 resource_balance(material.ImpureE,4): + excess(material.ImpureE,4) - excess(material.ImpureE,3) - size(Reaction3,Reactor1,3)
   - size(Reaction3,Reactor2,3) + size(Separation,Still,4) = 0
 resource_balance(material.ImpureE,5): + excess(material.ImpureE,5) - excess(material.ImpureE,4) - size(Reaction3,Reactor1,4)
   - size(Reaction3,Reactor2,4) + size(Separation,Still,5) = 0
 resource_balance(material.ImpureE,6): + excess(material.ImpureE,6) - excess(material.ImpureE,5) - size(Reaction3,Reactor1,5)
   - size(Reaction3,Reactor2,5) + size(Separation,Still,6) = 0
 resource_balance(material.ImpureE,7): + excess(material.ImpureE,7) - excess(material.ImpureE,6) - size(Reaction3,Reactor1,6)
   - size(Reaction3,Reactor2,6) + size(Separation,Still,7) = 0
 resource_balance(material.ImpureE,8): + excess(material.ImpureE,8) - excess(material.ImpureE,7) - size(Reaction3,Reactor1,7)
   - size(Reaction3,Reactor2,7) + size(Separation,Still,8) = 0
 resource_balance(material.ImpureE,9): + excess(material.ImpureE,9) - excess(material.ImpureE,8) - size(Reaction3,Reactor1,8)
   - size(Reaction3,Reactor2,8) = 0
 resource_balance(material.ImpureE,10): + excess(material.ImpureE,10) - excess(material.ImpureE,9) - size(Reaction3,Reactor1,9)
   - size(Reaction3,Reactor2,9) = 0
 resource_balance(material.IntAB,0): + excess(material.IntAB,0) + 0.8 size(Reaction3,Reactor1,0) + 0.8 size(Reaction3,Reactor2,0)
   = 0
 resource_balance(material.IntAB,1): + excess(material.IntAB,1) - excess(material.IntAB,0) + 0.8 size(Reaction3,Reactor1,1)
   + 0.8 size(Reaction3,Reactor2,1) = 0
 resource_balance(material.IntAB,2): + excess(material.IntAB,2) - excess(material.IntAB,1) - 0.6 size(Reaction2,Reactor1,0)
   - 0.6 size(Reaction2,Reactor2,0) + 0.8 size(Reaction3,Reactor1,2) + 0.8 size(Reaction3,Reactor2,2)
   - 0.1 size(Separation,Still,0) = 0
 resource_balance(material.IntAB,3): + excess(material.IntAB,3) - excess(material.IntAB,2) - 0.6 size(Reaction2,Reactor1,1)
   - 0.6 size(Reaction2,Reactor2,1) + 0.8 size(Reaction3,Reactor1,3) + 0.8 size(Reaction3,Reactor2,3)
   - 0.1 size(Separation,Still,1) = 0
 resource_balance(material.IntAB,4): + excess(material.IntAB,4) - excess(material.IntAB,3) - 0.6 size(Reaction2,Reactor1,2)
   - 0.6 size(Reaction2,Reactor2,2) + 0.8 size(Reaction3,Reactor1,4) + 0.8 size(Reaction3,Reactor2,4)
   - 0.1 size(Separation,Still,2) = 0
 resource_balance(material.IntAB,5): + excess(material.IntAB,5) - excess(material.IntAB,4) - 0.6 size(Reaction2,Reactor1,3)
   - 0.6 size(Reaction2,Reactor2,3) + 0.8 size(Reaction3,Reactor1,5) + 0.8 size(Reaction3,Reactor2,5)
   - 0.1 size(Separation,Still,3) = 0
 resource_balance(material.IntAB,6): + excess(material.IntAB,6) - excess(material.IntAB,5) - 0.6 size(Reaction2,Reactor1,4)
   - 0.6 size(Reaction2,Reactor2,4) + 0.8 size(Reaction3,Reactor1,6) + 0.8 size(Reaction3,Reactor2,6)
   - 0.1 size(Separation,Still,4) = 0
 resource_balance(material.IntAB,7): + excess(material.IntAB,7) - excess(material.IntAB,6) - 0.6 size(Reaction2,Reactor1,5)
   - 0.6 size(Reaction2,Reactor2,5) + 0.8 size(Reaction3,Reactor1,7) + 0.8 size(Reaction3,Reactor2,7)
   - 0.1 size(Separation,Still,5) = 0
 resource_balance(material.IntAB,8): + excess(material.IntAB,8) - excess(material.IntAB,7) - 0.6 size(Reaction2,Reactor1,6)
   - 0.6 size(Reaction2,Reactor2,6) + 0.8 size(Reaction3,Reactor1,8) + 0.8 size(Reaction3,Reactor2,8)
   - 0.1 size(Separation,Still,6) = 0
 resource_balance(material.IntAB,9): + excess(material.IntAB,9) - excess(material.IntAB,8) - 0.6 size(Reaction2,Reactor1,7)
   - 0.6 size(Reaction2,Reactor2,7) + 0.8 size(Reaction3,Reactor1,9) + 0.8 size(Reaction3,Reactor2,9)
   - 0.1 size(Separation,Still,7) = 0
 resource_balance(material.IntAB,10): + excess(material.IntAB,10) - excess(material.IntAB,9) - 0.6 size(Reaction2,Reactor1,8)
   - 0.6 size(Reaction2,Reactor2,8) - 0.1 size(Separation,Still,8) = 0
 resource_balance(material.IntBC,0): + excess(material.IntBC,0) + 0.6 size(Reaction2,Reactor1,0) + 0.6 size(Reaction2,Reactor2,0)
   = 0
 resource_balance(material.IntBC,1): + excess(material.IntBC,1) - excess(material.IntBC,0) + 0.6 size(Reaction2,Reactor1,1)
   + 0.6 size(Reaction2,Reactor2,1) = 0
 resource_balance(material.IntBC,2): + excess(material.IntBC,2) - excess(material.IntBC,1) - size(Reaction1,Reactor1,0)
   - size(Reaction1,Reactor2,0) + 0.6 size(Reaction2,Reactor1,2) + 0.6 size(Reaction2,Reactor2,2) = 0
 resource_balance(material.IntBC,3): + excess(material.IntBC,3) - excess(material.IntBC,2) - size(Reaction1,Reactor1,1)
   - size(Reaction1,Reactor2,1) + 0.6 size(Reaction2,Reactor1,3) + 0.6 size(Reaction2,Reactor2,3) = 0
 resource_balance(material.IntBC,4): + excess(material.IntBC,4) - excess(material.IntBC,3) - size(Reaction1,Reactor1,2)
   - size(Reaction1,Reactor2,2) + 0.6 size(Reaction2,Reactor1,4) + 0.6 size(Reaction2,Reactor2,4) = 0
 resource_balance(material.IntBC,5): + excess(material.IntBC,5) - excess(material.IntBC,4) - size(Reaction1,Reactor1,3)
   - size(Reaction1,Reactor2,3) + 0.6 size(Reaction2,Reactor1,5) + 0.6 size(Reaction2,Reactor2,5) = 0
 resource_balance(material.IntBC,6): + excess(material.IntBC,6) - excess(material.IntBC,5) - size(Reaction1,Reactor1,4)
   - size(Reaction1,Reactor2,4) + 0.6 size(Reaction2,Reactor1,6) + 0.6 size(Reaction2,Reactor2,6) = 0
 resource_balance(material.IntBC,7): + excess(material.IntBC,7) - excess(material.IntBC,6) - size(Reaction1,Reactor1,5)
   - size(Reaction1,Reactor2,5) + 0.6 size(Reaction2,Reactor1,7) + 0.6 size(Reaction2,Reactor2,7) = 0
 resource_balance(material.IntBC,8): + excess(material.IntBC,8) - excess(material.IntBC,7) - size(Reaction1,Reactor1,6)
   - size(Reaction1,Reactor2,6) + 0.6 size(Reaction2,Reactor1,8) + 0.6 size(Reaction2,Reactor2,8) = 0
 resource_balance(material.IntBC,9): + excess(material.IntBC,9) - excess(material.IntBC,8) - size(Reaction1,Reactor1,7)
   - size(Reaction1,Reactor2,7) = 0
 resource_balance(material.IntBC,10): + excess(material.IntBC,10) - excess(material.IntBC,9) - size(Reaction1,Reactor1,8)
   - size(Reaction1,Reactor2,8) = 0
 resource_balance(material.Product1,0): + excess(material.Product1,0) = 0
 resource_balance(material.Product1,1): + excess(material.Product1,1) - excess(material.Product1,0) = 0
 resource_balance(material.Product1,2): + excess(material.Product1,2) - excess(material.Product1,1) - 0.4 size(Reaction2,Reactor1,0)
   - 0.4 size(Reaction2,Reactor2,0) = 0
 resource_balance(material.Product1,3): + excess(material.Product1,3) - excess(material.Product1,2) - 0.4 size(Reaction2,Reactor1,1)
   - 0.4 size(Reaction2,Reactor2,1) = 0
 resource_balance(material.Product1,4): + excess(material.Product1,4) - excess(material.Product1,3) - 0.4 size(Reaction2,Reactor1,2)
   - 0.4 size(Reaction2,Reactor2,2) = 0
 resource_balance(material.Product1,5): + excess(material.Product1,5) - excess(material.Product1,4) - 0.4 size(Reaction2,Reactor1,3)
   - 0.4 size(Reaction2,Reactor2,3) = 0
 resource_balance(material.Product1,6): + excess(material.Product1,6) - excess(material.Product1,5) - 0.4 size(Reaction2,Reactor1,4)
   - 0.4 size(Reaction2,Reactor2,4) = 0
 resource_balance(material.Product1,7): + excess(material.Product1,7) - excess(material.Product1,6) - 0.4 size(Reaction2,Reactor1,5)
   - 0.4 size(Reaction2,Reactor2,5) = 0
 resource_balance(material.Product1,8): + excess(material.Product1,8) - excess(material.Product1,7) - 0.4 size(Reaction2,Reactor1,6)
   - 0.4 size(Reaction2,Reactor2,6) = 0
 resource_balance(material.Product1,9): + excess(material.Product1,9) - excess(material.Product1,8) - 0.4 size(Reaction2,Reactor1,7)
   - 0.4 size(Reaction2,Reactor2,7) = 0
 resource_balance(material.Product1,10): + excess(material.Product1,10) - excess(material.Product1,9)
   - 0.4 size(Reaction2,Reactor1,8) - 0.4 size(Reaction2,Reactor2,8) = 0
 resource_balance(material.Product2,0): + excess(material.Product2,0) = 0
 resource_balance(material.Product2,1): + excess(material.Product2,1) - excess(material.Product2,0) - 0.9 size(Separation,Still,0)
   = 0
 resource_balance(material.Product2,2): + excess(material.Product2,2) - excess(material.Product2,1) - 0.9 size(Separation,Still,1)
   = 0
 resource_balance(material.Product2,3): + excess(material.Product2,3) - excess(material.Product2,2) - 0.9 size(Separation,Still,2)
   = 0
 resource_balance(material.Product2,4): + excess(material.Product2,4) - excess(material.Product2,3) - 0.9 size(Separation,Still,3)
   = 0
 resource_balance(material.Product2,5): + excess(material.Product2,5) - excess(material.Product2,4) - 0.9 size(Separation,Still,4)
   = 0
 resource_balance(material.Product2,6): + excess(material.Product2,6) - excess(material.Product2,5) - 0.9 size(Separation,Still,5)
   = 0
 resource_balance(material.Product2,7): + excess(material.Product2,7) - excess(material.Product2,6) - 0.9 size(Separation,Still,6)
   = 0
 resource_balance(material.Product2,8): + excess(material.Product2,8) - excess(material.Product2,7) - 0.9 size(Separation,Still,7)
   = 0
 resource_balance(material.Product2,9): + excess(material.Product2,9) - excess(material.Product2,8) - 0.9 size(Separation,Still,8)
   = 0
 resource_balance(material.Product2,10): + excess(material.Product2,10) - excess(material.Product2,9)
   = 0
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
 0 <= excess(material.FeedA,0) <= 500
 0 <= excess(material.FeedA,1) <= 500
 0 <= excess(material.FeedA,2) <= 500
 0 <= excess(material.FeedA,3) <= 500
 0 <= excess(material.FeedA,4) <= 500
 0 <= excess(material.FeedA,5) <= 500
 0 <= excess(material.FeedA,6) <= 500
 0 <= excess(material.FeedA,7) <= 500
 0 <= excess(material.FeedA,8) <= 500
 0 <= excess(material.FeedA,9) <= 500
 0 <= excess(material.FeedA,10) <= 500
 0 <= excess(material.FeedB,0) <= 500
 0 <= excess(material.FeedB,1) <= 500
 0 <= excess(material.FeedB,2) <= 500
 0 <= excess(material.FeedB,3) <= 500
 0 <= excess(material.FeedB,4) <= 500
 0 <= excess(material.FeedB,5) <= 500
 0 <= excess(material.FeedB,6) <= 500
 0 <= excess(material.FeedB,7) <= 500
 0 <= excess(material.FeedB,8) <= 500
 0 <= excess(material.FeedB,9) <= 500
 0 <= excess(material.FeedB,10) <= 500
 0 <= excess(material.FeedC,0) <= 500
 0 <= excess(material.FeedC,1) <= 500
 0 <= excess(material.FeedC,2) <= 500
 0 <= excess(material.FeedC,3) <= 500
 0 <= excess(material.FeedC,4) <= 500
 0 <= excess(material.FeedC,5) <= 500
 0 <= excess(material.FeedC,6) <= 500
 0 <= excess(material.FeedC,7) <= 500
 0 <= excess(material.FeedC,8) <= 500
 0 <= excess(material.FeedC,9) <= 500
 0 <= excess(material.FeedC,10) <= 500
 0 <= excess(material.HotA,0) <= 100
 0 <= excess(material.HotA,1) <= 100
 0 <= excess(material.HotA,2) <= 100
 0 <= excess(material.HotA,3) <= 100
 0 <= excess(material.HotA,4) <= 100
 0 <= excess(material.HotA,5) <= 100
 0 <= excess(material.HotA,6) <= 100
 0 <= excess(material.HotA,7) <= 100
 0 <= excess(material.HotA,8) <= 100
 0 <= excess(material.HotA,9) <= 100
 0 <= excess(material.HotA,10) <= 100
 0 <= excess(material.ImpureE,0) <= 100
 0 <= excess(material.ImpureE,1) <= 100
 0 <= excess(material.ImpureE,2) <= 100
 0 <= excess(material.ImpureE,3) <= 100
 0 <= excess(material.ImpureE,4) <= 100
 0 <= excess(material.ImpureE,5) <= 100
 0 <= excess(material.ImpureE,6) <= 100
 0 <= excess(material.ImpureE,7) <= 100
 0 <= excess(material.ImpureE,8) <= 100
 0 <= excess(material.ImpureE,9) <= 100
 0 <= excess(material.ImpureE,10) <= 100
 0 <= excess(material.IntAB,0) <= 200
 0 <= excess(material.IntAB,1) <= 200
 0 <= excess(material.IntAB,2) <= 200
 0 <= excess(material.IntAB,3) <= 200
 0 <= excess(material.IntAB,4) <= 200
 0 <= excess(material.IntAB,5) <= 200
 0 <= excess(material.IntAB,6) <= 200
 0 <= excess(material.IntAB,7) <= 200
 0 <= excess(material.IntAB,8) <= 200
 0 <= excess(material.IntAB,9) <= 200
 0 <= excess(material.IntAB,10) <= 200
 0 <= excess(material.IntBC,0) <= 150
 0 <= excess(material.IntBC,1) <= 150
 0 <= excess(material.IntBC,2) <= 150
 0 <= excess(material.IntBC,3) <= 150
 0 <= excess(material.IntBC,4) <= 150
 0 <= excess(material.IntBC,5) <= 150
 0 <= excess(material.IntBC,6) <= 150
 0 <= excess(material.IntBC,7) <= 150
 0 <= excess(material.IntBC,8) <= 150
 0 <= excess(material.IntBC,9) <= 150
 0 <= excess(material.IntBC,10) <= 150
 0 <= excess(material.Product1,0) <= 500
 0 <= excess(material.Product1,1) <= 500
 0 <= excess(material.Product1,2) <= 500
 0 <= excess(material.Product1,3) <= 500
 0 <= excess(material.Product1,4) <= 500
 0 <= excess(material.Product1,5) <= 500
 0 <= excess(material.Product1,6) <= 500
 0 <= excess(material.Product1,7) <= 500
 0 <= excess(material.Product1,8) <= 500
 0 <= excess(material.Product1,9) <= 500
 0 <= excess(material.Product1,10) <= 500
 0 <= excess(material.Product2,0) <= 500
 0 <= excess(material.Product2,1) <= 500
 0 <= excess(material.Product2,2) <= 500
 0 <= excess(material.Product2,3) <= 500
 0 <= excess(material.Product2,4) <= 500
 0 <= excess(material.Product2,5) <= 500
 0 <= excess(material.Product2,6) <= 500
 0 <= excess(material.Product2,7) <= 500
 0 <= excess(material.Product2,8) <= 500
 0 <= excess(material.Product2,9) <= 500
 0 <= excess(material.Product2,10) <= 500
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
End
