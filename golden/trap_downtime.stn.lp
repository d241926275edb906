\ State-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 509e9264d57aff60
\ plantc framework: stn
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 + busy(0)
 + busy(1)
 + busy(2)
 + busy(3)
 + busy(4)
 + busy(5)
 + busy(6)
 + busy(7)
 + busy(8)
 + busy(9)
Subject To
 unit(Kettle,0): + start(Cook,Kettle,0) <= 1
 unit(Kettle,1): + start(Cook,Kettle,1) + start(Cook,Kettle,0) <= 1
 unit(Kettle,2): + start(Cook,Kettle,2) + start(Cook,Kettle,1) + start(Cook,Kettle,0) <= 1
 unit(Kettle,3): + start(Cook,Kettle,3) + start(Cook,Kettle,2) + start(Cook,Kettle,1) + start(Cook,Kettle,0)
   <= 1
 unit(Kettle,4): + start(Cook,Kettle,4) + start(Cook,Kettle,3) + start(Cook,Kettle,2) + start(Cook,Kettle,1)
   + start(Cook,Kettle,0) + maintenance(Inspect,4) <= 1
 unit(Kettle,5): + start(Cook,Kettle,5) + start(Cook,Kettle,4) + start(Cook,Kettle,3) + start(Cook,Kettle,2)
   + start(Cook,Kettle,1) + maintenance(Inspect,4) <= 1
 unit(Kettle,6): + start(Cook,Kettle,5) + start(Cook,Kettle,4) + start(Cook,Kettle,3) + start(Cook,Kettle,2)
   <= 1
 unit(Kettle,7): + start(Cook,Kettle,5) + start(Cook,Kettle,4) + start(Cook,Kettle,3) <= 1
 unit(Kettle,8): + start(Cook,Kettle,5) + start(Cook,Kettle,4) <= 1
 unit(Kettle,9): + start(Cook,Kettle,5) <= 1
 balance(Jam,0): + stock(Jam,0) = 0
 balance(Jam,1): + stock(Jam,1) - stock(Jam,0) = 0
 balance(Jam,2): + stock(Jam,2) - stock(Jam,1) = 0
 balance(Jam,3): + stock(Jam,3) - stock(Jam,2) = 0
 balance(Jam,4): + stock(Jam,4) - stock(Jam,3) = 0
 balance(Jam,5): + stock(Jam,5) - stock(Jam,4) - start(Cook,Kettle,0) = 0
 balance(Jam,6): + stock(Jam,6) - stock(Jam,5) - start(Cook,Kettle,1) = 0
 balance(Jam,7): + stock(Jam,7) - stock(Jam,6) - start(Cook,Kettle,2) = 0
 balance(Jam,8): + stock(Jam,8) - stock(Jam,7) - start(Cook,Kettle,3) = 0
 balance(Jam,9): + stock(Jam,9) - stock(Jam,8) - start(Cook,Kettle,4) = 0
 balance(Jam,10): + stock(Jam,10) - stock(Jam,9) - start(Cook,Kettle,5) = -1
 once(Inspect): + maintenance(Inspect,4) = 1
 batches_are(Cook,Kettle): + batches(Cook,Kettle) - start(Cook,Kettle,0) - start(Cook,Kettle,1) - start(Cook,Kettle,2)
   - start(Cook,Kettle,3) - start(Cook,Kettle,4) - start(Cook,Kettle,5) = 0
 total_least(Jam): + batches(Cook,Kettle) >= 1
 busy_order(1): + busy(1) - busy(0) <= 0
 busy_order(2): + busy(2) - busy(1) <= 0
 busy_order(3): + busy(3) - busy(2) <= 0
 busy_order(4): + busy(4) - busy(3) <= 0
 busy_order(5): + busy(5) - busy(4) <= 0
 busy_order(6): + busy(6) - busy(5) <= 0
 busy_order(7): + busy(7) - busy(6) <= 0
 busy_order(8): + busy(8) - busy(7) <= 0
 busy_order(9): + busy(9) - busy(8) <= 0
 unit_busy(Kettle,0): + start(Cook,Kettle,0) - busy(0) <= 0
 unit_busy(Kettle,1): + start(Cook,Kettle,1) + start(Cook,Kettle,0) - busy(1) <= 0
 unit_busy(Kettle,2): + start(Cook,Kettle,2) + start(Cook,Kettle,1) + start(Cook,Kettle,0) - busy(2)
   <= 0
 unit_busy(Kettle,3): + start(Cook,Kettle,3) + start(Cook,Kettle,2) + start(Cook,Kettle,1) + start(Cook,Kettle,0)
   - busy(3) <= 0
 unit_busy(Kettle,4): + start(Cook,Kettle,4) + start(Cook,Kettle,3) + start(Cook,Kettle,2) + start(Cook,Kettle,1)
   + start(Cook,Kettle,0) - busy(4) <= 0
 unit_busy(Kettle,5): + start(Cook,Kettle,5) + start(Cook,Kettle,4) + start(Cook,Kettle,3) + start(Cook,Kettle,2)
   + start(Cook,Kettle,1) - busy(5) <= 0
 unit_busy(Kettle,6): + start(Cook,Kettle,5) + start(Cook,Kettle,4) + start(Cook,Kettle,3) + start(Cook,Kettle,2)
   - busy(6) <= 0
 unit_busy(Kettle,7): + start(Cook,Kettle,5) + start(Cook,Kettle,4) + start(Cook,Kettle,3) - busy(7)
   <= 0
 unit_busy(Kettle,8): + start(Cook,Kettle,5) + start(Cook,Kettle,4) - busy(8) <= 0
 unit_busy(Kettle,9): + start(Cook,Kettle,5) - busy(9) <= 0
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
 busy(0)
 busy(1)
 busy(2)
 busy(3)
 busy(4)
 busy(5)
 busy(6)
 busy(7)
 busy(8)
 busy(9)
End
