\ State-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 06d66834224bd94d
\ plantc framework: stn
\ plantc level: 0
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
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
 clean_between(RxA,RxB,Reactor,0,1): + changeover(RxA,RxB,Reactor,1) - start(RxA,Reactor,0) - start(RxB,Reactor,1)
   >= -1
 clean_between(RxA,RxB,Reactor,0,2): + changeover(RxA,RxB,Reactor,1) + changeover(RxA,RxB,Reactor,2)
   + start(RxA,Reactor,1) + start(RxB,Reactor,1) - start(RxA,Reactor,0) - start(RxB,Reactor,2) >= -1
 clean_between(RxA,RxB,Reactor,0,3): + changeover(RxA,RxB,Reactor,1) + changeover(RxA,RxB,Reactor,2)
   + changeover(RxA,RxB,Reactor,3) + start(RxA,Reactor,1) + start(RxA,Reactor,2) + start(RxB,Reactor,1)
   + start(RxB,Reactor,2) - start(RxA,Reactor,0) - start(RxB,Reactor,3) >= -1
 clean_between(RxA,RxB,Reactor,1,2): + changeover(RxA,RxB,Reactor,2) - start(RxA,Reactor,1) - start(RxB,Reactor,2)
   >= -1
 clean_between(RxA,RxB,Reactor,1,3): + changeover(RxA,RxB,Reactor,2) + changeover(RxA,RxB,Reactor,3)
   + start(RxA,Reactor,2) + start(RxB,Reactor,2) - start(RxA,Reactor,1) - start(RxB,Reactor,3) >= -1
 clean_between(RxA,RxB,Reactor,2,3): + changeover(RxA,RxB,Reactor,3) - start(RxA,Reactor,2) - start(RxB,Reactor,3)
   >= -1
 clean_between(RxB,RxA,Reactor,0,1): - start(RxB,Reactor,0) - start(RxA,Reactor,1) >= -1
 clean_between(RxB,RxA,Reactor,0,2): + start(RxA,Reactor,1) + start(RxB,Reactor,1) - start(RxB,Reactor,0)
   - start(RxA,Reactor,2) >= -1
 clean_between(RxB,RxA,Reactor,0,3): + start(RxA,Reactor,1) + start(RxA,Reactor,2) + start(RxB,Reactor,1)
   + start(RxB,Reactor,2) - start(RxB,Reactor,0) - start(RxA,Reactor,3) >= -1
 clean_between(RxB,RxA,Reactor,1,2): - start(RxB,Reactor,1) - start(RxA,Reactor,2) >= -1
 clean_between(RxB,RxA,Reactor,1,3): + start(RxA,Reactor,2) + start(RxB,Reactor,2) - start(RxB,Reactor,1)
   - start(RxA,Reactor,3) >= -1
 clean_between(RxB,RxA,Reactor,2,3): - start(RxB,Reactor,2) - start(RxA,Reactor,3) >= -1
Bounds
 constant(objective) = 1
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
