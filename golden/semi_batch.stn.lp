\ State-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 40c351e3d8be1ff7
\ plantc framework: stn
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
 unit(Reactor1,0): + start(Run1,Reactor1,0) <= 1
 unit(Reactor1,1): + start(Run1,Reactor1,1) + start(Run1,Reactor1,0) <= 1
 unit(Reactor1,2): + start(Run1,Reactor1,2) + start(Run1,Reactor1,1) <= 1
 unit(Reactor1,3): + start(Run1,Reactor1,3) + start(Run1,Reactor1,2) <= 1
 unit(Reactor1,4): + start(Run1,Reactor1,4) + start(Run1,Reactor1,3) <= 1
 unit(Reactor1,5): + start(Run1,Reactor1,5) + start(Run1,Reactor1,4) <= 1
 unit(Reactor1,6): + start(Run1,Reactor1,6) + start(Run1,Reactor1,5) <= 1
 unit(Reactor1,7): + start(Run1,Reactor1,7) + start(Run1,Reactor1,6) <= 1
 unit(Reactor1,8): + start(Run1,Reactor1,8) + start(Run1,Reactor1,7) <= 1
 unit(Reactor1,9): + start(Run1,Reactor1,8) <= 1
 unit(Reactor2,0): + start(Run2,Reactor2,0) <= 1
 unit(Reactor2,1): + start(Run2,Reactor2,1) + start(Run2,Reactor2,0) <= 1
 unit(Reactor2,2): + start(Run2,Reactor2,2) + start(Run2,Reactor2,1) + start(Run2,Reactor2,0) <= 1
 unit(Reactor2,3): + start(Run2,Reactor2,3) + start(Run2,Reactor2,2) + start(Run2,Reactor2,1) <= 1
 unit(Reactor2,4): + start(Run2,Reactor2,4) + start(Run2,Reactor2,3) + start(Run2,Reactor2,2) <= 1
 unit(Reactor2,5): + start(Run2,Reactor2,5) + start(Run2,Reactor2,4) + start(Run2,Reactor2,3) <= 1
 unit(Reactor2,6): + start(Run2,Reactor2,6) + start(Run2,Reactor2,5) + start(Run2,Reactor2,4) <= 1
 unit(Reactor2,7): + start(Run2,Reactor2,7) + start(Run2,Reactor2,6) + start(Run2,Reactor2,5) <= 1
 unit(Reactor2,8): + start(Run2,Reactor2,7) + start(Run2,Reactor2,6) <= 1
 unit(Reactor2,9): + start(Run2,Reactor2,7) <= 1
 balance(Feed,0): + stock(Feed,0) = 10
 balance(Feed,1): + stock(Feed,1) - stock(Feed,0) + 3.5 start(Run1,Reactor1,0) + 2 start(Run2,Reactor2,0)
   = 5
 balance(Feed,2): + stock(Feed,2) - stock(Feed,1) + 3.5 start(Run1,Reactor1,1) + 3.5 start(Run1,Reactor1,0)
   + 2 start(Run2,Reactor2,1) + 2 start(Run2,Reactor2,0) = 5
 balance(Feed,3): + stock(Feed,3) - stock(Feed,2) + 3.5 start(Run1,Reactor1,2) + 3.5 start(Run1,Reactor1,1)
   + 2 start(Run2,Reactor2,2) + 2 start(Run2,Reactor2,1) + 2 start(Run2,Reactor2,0) = 2
 balance(Feed,4): + stock(Feed,4) - stock(Feed,3) + 3.5 start(Run1,Reactor1,3) + 3.5 start(Run1,Reactor1,2)
   + 2 start(Run2,Reactor2,3) + 2 start(Run2,Reactor2,2) + 2 start(Run2,Reactor2,1) = 6
 balance(Feed,5): + stock(Feed,5) - stock(Feed,4) + 3.5 start(Run1,Reactor1,4) + 3.5 start(Run1,Reactor1,3)
   + 2 start(Run2,Reactor2,4) + 2 start(Run2,Reactor2,3) + 2 start(Run2,Reactor2,2) = 3
 balance(Feed,6): + stock(Feed,6) - stock(Feed,5) + 3.5 start(Run1,Reactor1,5) + 3.5 start(Run1,Reactor1,4)
   + 2 start(Run2,Reactor2,5) + 2 start(Run2,Reactor2,4) + 2 start(Run2,Reactor2,3) = 5
 balance(Feed,7): + stock(Feed,7) - stock(Feed,6) + 3.5 start(Run1,Reactor1,6) + 3.5 start(Run1,Reactor1,5)
   + 2 start(Run2,Reactor2,6) + 2 start(Run2,Reactor2,5) + 2 start(Run2,Reactor2,4) = 4
 balance(Feed,8): + stock(Feed,8) - stock(Feed,7) + 3.5 start(Run1,Reactor1,7) + 3.5 start(Run1,Reactor1,6)
   + 2 start(Run2,Reactor2,7) + 2 start(Run2,Reactor2,6) + 2 start(Run2,Reactor2,5) = 3
 balance(Feed,9): + stock(Feed,9) - stock(Feed,8) + 3.5 start(Run1,Reactor1,8) + 3.5 start(Run1,Reactor1,7)
   + 2 start(Run2,Reactor2,7) + 2 start(Run2,Reactor2,6) = 1
 balance(Feed,10): + stock(Feed,10) - stock(Feed,9) + 3.5 start(Run1,Reactor1,8) + 2 start(Run2,Reactor2,7)
   = 0
 balance(Product,0): + stock(Product,0) = 12
 balance(Product,1): + stock(Product,1) - stock(Product,0) = -2
 balance(Product,2): + stock(Product,2) - stock(Product,1) - 7 start(Run1,Reactor1,0) = -1
 balance(Product,3): + stock(Product,3) - stock(Product,2) - 7 start(Run1,Reactor1,1) - 6 start(Run2,Reactor2,0)
   = -5
 balance(Product,4): + stock(Product,4) - stock(Product,3) - 7 start(Run1,Reactor1,2) - 6 start(Run2,Reactor2,1)
   = -6
 balance(Product,5): + stock(Product,5) - stock(Product,4) - 7 start(Run1,Reactor1,3) - 6 start(Run2,Reactor2,2)
   = -7
 balance(Product,6): + stock(Product,6) - stock(Product,5) - 7 start(Run1,Reactor1,4) - 6 start(Run2,Reactor2,3)
   = -2
 balance(Product,7): + stock(Product,7) - stock(Product,6) - 7 start(Run1,Reactor1,5) - 6 start(Run2,Reactor2,4)
   = -2
 balance(Product,8): + stock(Product,8) - stock(Product,7) - 7 start(Run1,Reactor1,6) - 6 start(Run2,Reactor2,5)
   = -6
 balance(Product,9): + stock(Product,9) - stock(Product,8) - 7 start(Run1,Reactor1,7) - 6 start(Run2,Reactor2,6)
   = -4
 balance(Product,10): + stock(Product,10) - stock(Product,9) - 7 start(Run1,Reactor1,8) - 6 start(Run2,Reactor2,7)
   = 0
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
 0 <= stock(Feed,0) <= 20
 0 <= stock(Feed,1) <= 20
 0 <= stock(Feed,2) <= 20
 0 <= stock(Feed,3) <= 20
 0 <= stock(Feed,4) <= 20
 0 <= stock(Feed,5) <= 20
 0 <= stock(Feed,6) <= 20
 0 <= stock(Feed,7) <= 20
 0 <= stock(Feed,8) <= 20
 0 <= stock(Feed,9) <= 20
 0 <= stock(Feed,10) <= 20
 0 <= stock(Product,0) <= 22.5
 0 <= stock(Product,1) <= 22.5
 0 <= stock(Product,2) <= 22.5
 0 <= stock(Product,3) <= 22.5
 0 <= stock(Product,4) <= 22.5
 0 <= stock(Product,5) <= 22.5
 0 <= stock(Product,6) <= 22.5
 0 <= stock(Product,7) <= 22.5
 0 <= stock(Product,8) <= 22.5
 0 <= stock(Product,9) <= 22.5
 0 <= stock(Product,10) <= 22.5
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
