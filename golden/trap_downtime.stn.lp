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
 + makespan(hours)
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
