\ State-Task Network on event points
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: a49767f888df39d4
\ plantc framework: events
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: 5
\ plantc passes: default
\ Approximation: 5 event points
Maximize
 obj:
 + 5 stock(S4,4)
Subject To
 time_order(1): + time(1) - time(0) >= 0
 time_order(2): + time(2) - time(1) >= 0
 time_order(3): + time(3) - time(2) >= 0
 time_order(4): + time(4) - time(3) >= 0
 size_max(Mix,U1,0): + size(Mix,U1,0) - 100 start(Mix,U1,0) <= 0
 size_max(Mix,U1,1): + size(Mix,U1,1) - 100 start(Mix,U1,1) <= 0
 size_max(Mix,U1,2): + size(Mix,U1,2) - 100 start(Mix,U1,2) <= 0
 size_max(Mix,U1,3): + size(Mix,U1,3) - 100 start(Mix,U1,3) <= 0
 finish_max(Mix,U1,1): + finish_size(Mix,U1,1) - 100 finish(Mix,U1,1) <= 0
 finish_max(Mix,U1,2): + finish_size(Mix,U1,2) - 100 finish(Mix,U1,2) <= 0
 finish_max(Mix,U1,3): + finish_size(Mix,U1,3) - 100 finish(Mix,U1,3) <= 0
 finish_max(Mix,U1,4): + finish_size(Mix,U1,4) - 100 finish(Mix,U1,4) <= 0
 through_max(Mix,U1,1): + through_size(Mix,U1,1) - 100 through(Mix,U1,1) <= 0
 through_max(Mix,U1,2): + through_size(Mix,U1,2) - 100 through(Mix,U1,2) <= 0
 through_max(Mix,U1,3): + through_size(Mix,U1,3) - 100 through(Mix,U1,3) <= 0
 carry(Mix,U1,1): + start(Mix,U1,0) - finish(Mix,U1,1) - through(Mix,U1,1) = 0
 carry(Mix,U1,2): + start(Mix,U1,1) + through(Mix,U1,1) - finish(Mix,U1,2) - through(Mix,U1,2) = 0
 carry(Mix,U1,3): + start(Mix,U1,2) + through(Mix,U1,2) - finish(Mix,U1,3) - through(Mix,U1,3) = 0
 carry(Mix,U1,4): + start(Mix,U1,3) + through(Mix,U1,3) - finish(Mix,U1,4) = 0
 carry_size(Mix,U1,1): + size(Mix,U1,0) - finish_size(Mix,U1,1) - through_size(Mix,U1,1) = 0
 carry_size(Mix,U1,2): + size(Mix,U1,1) + through_size(Mix,U1,1) - finish_size(Mix,U1,2) - through_size(Mix,U1,2)
   = 0
 carry_size(Mix,U1,3): + size(Mix,U1,2) + through_size(Mix,U1,2) - finish_size(Mix,U1,3) - through_size(Mix,U1,3)
   = 0
 carry_size(Mix,U1,4): + size(Mix,U1,3) + through_size(Mix,U1,3) - finish_size(Mix,U1,4) = 0
 size_max(Mix,U2,0): + size(Mix,U2,0) - 150 start(Mix,U2,0) <= 0
 size_max(Mix,U2,1): + size(Mix,U2,1) - 150 start(Mix,U2,1) <= 0
 size_max(Mix,U2,2): + size(Mix,U2,2) - 150 start(Mix,U2,2) <= 0
 size_max(Mix,U2,3): + size(Mix,U2,3) - 150 start(Mix,U2,3) <= 0
 finish_max(Mix,U2,1): + finish_size(Mix,U2,1) - 150 finish(Mix,U2,1) <= 0
 finish_max(Mix,U2,2): + finish_size(Mix,U2,2) - 150 finish(Mix,U2,2) <= 0
 finish_max(Mix,U2,3): + finish_size(Mix,U2,3) - 150 finish(Mix,U2,3) <= 0
 finish_max(Mix,U2,4): + finish_size(Mix,U2,4) - 150 finish(Mix,U2,4) <= 0
 through_max(Mix,U2,1): + through_size(Mix,U2,1) - 150 through(Mix,U2,1) <= 0
 through_max(Mix,U2,2): + through_size(Mix,U2,2) - 150 through(Mix,U2,2) <= 0
 through_max(Mix,U2,3): + through_size(Mix,U2,3) - 150 through(Mix,U2,3) <= 0
 carry(Mix,U2,1): + start(Mix,U2,0) - finish(Mix,U2,1) - through(Mix,U2,1) = 0
 carry(Mix,U2,2): + start(Mix,U2,1) + through(Mix,U2,1) - finish(Mix,U2,2) - through(Mix,U2,2) = 0
 carry(Mix,U2,3): + start(Mix,U2,2) + through(Mix,U2,2) - finish(Mix,U2,3) - through(Mix,U2,3) = 0
 carry(Mix,U2,4): + start(Mix,U2,3) + through(Mix,U2,3) - finish(Mix,U2,4) = 0
 carry_size(Mix,U2,1): + size(Mix,U2,0) - finish_size(Mix,U2,1) - through_size(Mix,U2,1) = 0
 carry_size(Mix,U2,2): + size(Mix,U2,1) + through_size(Mix,U2,1) - finish_size(Mix,U2,2) - through_size(Mix,U2,2)
   = 0
 carry_size(Mix,U2,3): + size(Mix,U2,2) + through_size(Mix,U2,2) - finish_size(Mix,U2,3) - through_size(Mix,U2,3)
   = 0
 carry_size(Mix,U2,4): + size(Mix,U2,3) + through_size(Mix,U2,3) - finish_size(Mix,U2,4) = 0
 size_max(Purify,U4,2): + size(Purify,U4,2) - 150 start(Purify,U4,2) <= 0
 size_max(Purify,U4,3): + size(Purify,U4,3) - 150 start(Purify,U4,3) <= 0
 finish_max(Purify,U4,3): + finish_size(Purify,U4,3) - 150 finish(Purify,U4,3) <= 0
 finish_max(Purify,U4,4): + finish_size(Purify,U4,4) - 150 finish(Purify,U4,4) <= 0
 through_max(Purify,U4,3): + through_size(Purify,U4,3) - 150 through(Purify,U4,3) <= 0
 carry(Purify,U4,3): + start(Purify,U4,2) - finish(Purify,U4,3) - through(Purify,U4,3) = 0
 carry(Purify,U4,4): + start(Purify,U4,3) + through(Purify,U4,3) - finish(Purify,U4,4) = 0
 carry_size(Purify,U4,3): + size(Purify,U4,2) - finish_size(Purify,U4,3) - through_size(Purify,U4,3)
   = 0
 carry_size(Purify,U4,4): + size(Purify,U4,3) + through_size(Purify,U4,3) - finish_size(Purify,U4,4)
   = 0
 size_max(Purify,U5,2): + size(Purify,U5,2) - 150 start(Purify,U5,2) <= 0
 size_max(Purify,U5,3): + size(Purify,U5,3) - 150 start(Purify,U5,3) <= 0
 finish_max(Purify,U5,3): + finish_size(Purify,U5,3) - 150 finish(Purify,U5,3) <= 0
 finish_max(Purify,U5,4): + finish_size(Purify,U5,4) - 150 finish(Purify,U5,4) <= 0
 through_max(Purify,U5,3): + through_size(Purify,U5,3) - 150 through(Purify,U5,3) <= 0
 carry(Purify,U5,3): + start(Purify,U5,2) - finish(Purify,U5,3) - through(Purify,U5,3) = 0
 carry(Purify,U5,4): + start(Purify,U5,3) + through(Purify,U5,3) - finish(Purify,U5,4) = 0
 carry_size(Purify,U5,3): + size(Purify,U5,2) - finish_size(Purify,U5,3) - through_size(Purify,U5,3)
   = 0
 carry_size(Purify,U5,4): + size(Purify,U5,3) + through_size(Purify,U5,3) - finish_size(Purify,U5,4)
   = 0
 size_max(React,U3,1): + size(React,U3,1) - 200 start(React,U3,1) <= 0
 size_max(React,U3,2): + size(React,U3,2) - 200 start(React,U3,2) <= 0
 size_max(React,U3,3): + size(React,U3,3) - 200 start(React,U3,3) <= 0
 finish_max(React,U3,2): + finish_size(React,U3,2) - 200 finish(React,U3,2) <= 0
 finish_max(React,U3,3): + finish_size(React,U3,3) - 200 finish(React,U3,3) <= 0
 finish_max(React,U3,4): + finish_size(React,U3,4) - 200 finish(React,U3,4) <= 0
 through_max(React,U3,2): + through_size(React,U3,2) - 200 through(React,U3,2) <= 0
 through_max(React,U3,3): + through_size(React,U3,3) - 200 through(React,U3,3) <= 0
 carry(React,U3,2): + start(React,U3,1) - finish(React,U3,2) - through(React,U3,2) = 0
 carry(React,U3,3): + start(React,U3,2) + through(React,U3,2) - finish(React,U3,3) - through(React,U3,3)
   = 0
 carry(React,U3,4): + start(React,U3,3) + through(React,U3,3) - finish(React,U3,4) = 0
 carry_size(React,U3,2): + size(React,U3,1) - finish_size(React,U3,2) - through_size(React,U3,2) = 0
 carry_size(React,U3,3): + size(React,U3,2) + through_size(React,U3,2) - finish_size(React,U3,3) - through_size(React,U3,3)
   = 0
 carry_size(React,U3,4): + size(React,U3,3) + through_size(React,U3,3) - finish_size(React,U3,4) = 0
 unit(U1,0): + start(Mix,U1,0) <= 1
 unit(U1,1): + start(Mix,U1,1) + through(Mix,U1,1) <= 1
 unit(U1,2): + start(Mix,U1,2) + through(Mix,U1,2) <= 1
 unit(U1,3): + start(Mix,U1,3) + through(Mix,U1,3) <= 1
 clock(U1,0): + time(1) - time(0) + remaining(U1,1) - 1.333 start(Mix,U1,0) - 0.01333 size(Mix,U1,0)
   - slack(U1,0) = 0
 clock(U1,1): + time(2) - time(1) + remaining(U1,2) - remaining(U1,1) - 1.333 start(Mix,U1,1) - 0.01333 size(Mix,U1,1)
   - slack(U1,1) = 0
 unfinished(U1,1): + remaining(U1,1) - 1.333 through(Mix,U1,1) - 0.01333 through_size(Mix,U1,1) <= 0
 clock(U1,2): + time(3) - time(2) + remaining(U1,3) - remaining(U1,2) - 1.333 start(Mix,U1,2) - 0.01333 size(Mix,U1,2)
   - slack(U1,2) = 0
 unfinished(U1,2): + remaining(U1,2) - 1.333 through(Mix,U1,2) - 0.01333 through_size(Mix,U1,2) <= 0
 clock(U1,3): + time(4) - time(3) - remaining(U1,3) - 1.333 start(Mix,U1,3) - 0.01333 size(Mix,U1,3)
   - slack(U1,3) = 0
 unfinished(U1,3): + remaining(U1,3) - 1.333 through(Mix,U1,3) - 0.01333 through_size(Mix,U1,3) <= 0
 unit(U2,0): + start(Mix,U2,0) <= 1
 unit(U2,1): + start(Mix,U2,1) + through(Mix,U2,1) <= 1
 unit(U2,2): + start(Mix,U2,2) + through(Mix,U2,2) <= 1
 unit(U2,3): + start(Mix,U2,3) + through(Mix,U2,3) <= 1
 clock(U2,0): + time(1) - time(0) + remaining(U2,1) - 1.333 start(Mix,U2,0) - 0.01333 size(Mix,U2,0)
   - slack(U2,0) = 0
 clock(U2,1): + time(2) - time(1) + remaining(U2,2) - remaining(U2,1) - 1.333 start(Mix,U2,1) - 0.01333 size(Mix,U2,1)
   - slack(U2,1) = 0
 unfinished(U2,1): + remaining(U2,1) - 1.333 through(Mix,U2,1) - 0.01333 through_size(Mix,U2,1) <= 0
 clock(U2,2): + time(3) - time(2) + remaining(U2,3) - remaining(U2,2) - 1.333 start(Mix,U2,2) - 0.01333 size(Mix,U2,2)
   - slack(U2,2) = 0
 unfinished(U2,2): + remaining(U2,2) - 1.333 through(Mix,U2,2) - 0.01333 through_size(Mix,U2,2) <= 0
 clock(U2,3): + time(4) - time(3) - remaining(U2,3) - 1.333 start(Mix,U2,3) - 0.01333 size(Mix,U2,3)
   - slack(U2,3) = 0
 unfinished(U2,3): + remaining(U2,3) - 1.333 through(Mix,U2,3) - 0.01333 through_size(Mix,U2,3) <= 0
 unit(U3,1): + start(React,U3,1) <= 1
 unit(U3,2): + start(React,U3,2) + through(React,U3,2) <= 1
 unit(U3,3): + start(React,U3,3) + through(React,U3,3) <= 1
 clock(U3,0): + time(1) - time(0) + remaining(U3,1) - slack(U3,0) = 0
 clock(U3,1): + time(2) - time(1) + remaining(U3,2) - remaining(U3,1) - start(React,U3,1) - 0.005 size(React,U3,1)
   - slack(U3,1) = 0
 unfinished(U3,1): + remaining(U3,1) <= 0
 clock(U3,2): + time(3) - time(2) + remaining(U3,3) - remaining(U3,2) - start(React,U3,2) - 0.005 size(React,U3,2)
   - slack(U3,2) = 0
 unfinished(U3,2): + remaining(U3,2) - through(React,U3,2) - 0.005 through_size(React,U3,2) <= 0
 clock(U3,3): + time(4) - time(3) - remaining(U3,3) - start(React,U3,3) - 0.005 size(React,U3,3) - slack(U3,3)
   = 0
 unfinished(U3,3): + remaining(U3,3) - through(React,U3,3) - 0.005 through_size(React,U3,3) <= 0
 unit(U4,2): + start(Purify,U4,2) <= 1
 unit(U4,3): + start(Purify,U4,3) + through(Purify,U4,3) <= 1
 clock(U4,0): + time(1) - time(0) + remaining(U4,1) - slack(U4,0) = 0
 clock(U4,1): + time(2) - time(1) + remaining(U4,2) - remaining(U4,1) - slack(U4,1) = 0
 unfinished(U4,1): + remaining(U4,1) <= 0
 clock(U4,2): + time(3) - time(2) + remaining(U4,3) - remaining(U4,2) - 0.667 start(Purify,U4,2) - 0.00445 size(Purify,U4,2)
   - slack(U4,2) = 0
 unfinished(U4,2): + remaining(U4,2) <= 0
 clock(U4,3): + time(4) - time(3) - remaining(U4,3) - 0.667 start(Purify,U4,3) - 0.00445 size(Purify,U4,3)
   - slack(U4,3) = 0
 unfinished(U4,3): + remaining(U4,3) - 0.667 through(Purify,U4,3) - 0.00445 through_size(Purify,U4,3)
   <= 0
 unit(U5,2): + start(Purify,U5,2) <= 1
 unit(U5,3): + start(Purify,U5,3) + through(Purify,U5,3) <= 1
 clock(U5,0): + time(1) - time(0) + remaining(U5,1) - slack(U5,0) = 0
 clock(U5,1): + time(2) - time(1) + remaining(U5,2) - remaining(U5,1) - slack(U5,1) = 0
 unfinished(U5,1): + remaining(U5,1) <= 0
 clock(U5,2): + time(3) - time(2) + remaining(U5,3) - remaining(U5,2) - 0.667 start(Purify,U5,2) - 0.00445 size(Purify,U5,2)
   - slack(U5,2) = 0
 unfinished(U5,2): + remaining(U5,2) <= 0
 clock(U5,3): + time(4) - time(3) - remaining(U5,3) - 0.667 start(Purify,U5,3) - 0.00445 size(Purify,U5,3)
   - slack(U5,3) = 0
 unfinished(U5,3): + remaining(U5,3) - 0.667 through(Purify,U5,3) - 0.00445 through_size(Purify,U5,3)
   <= 0
 balance(S2,0): + stock(S2,0) = 0
 balance(S2,1): + stock(S2,1) - stock(S2,0) - finish_size(Mix,U1,1) - finish_size(Mix,U2,1) + size(React,U3,1)
   = 0
 balance(S2,2): + stock(S2,2) - stock(S2,1) - finish_size(Mix,U1,2) - finish_size(Mix,U2,2) + size(React,U3,2)
   = 0
 balance(S2,3): + stock(S2,3) - stock(S2,2) - finish_size(Mix,U1,3) - finish_size(Mix,U2,3) + size(React,U3,3)
   = 0
 balance(S2,4): + stock(S2,4) - stock(S2,3) - finish_size(Mix,U1,4) - finish_size(Mix,U2,4) = 0
 balance(S3,0): + stock(S3,0) = 0
 balance(S3,1): + stock(S3,1) - stock(S3,0) = 0
 balance(S3,2): + stock(S3,2) - stock(S3,1) + size(Purify,U4,2) + size(Purify,U5,2) - finish_size(React,U3,2)
   = 0
 balance(S3,3): + stock(S3,3) - stock(S3,2) + size(Purify,U4,3) + size(Purify,U5,3) - finish_size(React,U3,3)
   = 0
 balance(S3,4): + stock(S3,4) - stock(S3,3) - finish_size(React,U3,4) = 0
 balance(S4,0): + stock(S4,0) = 0
 balance(S4,1): + stock(S4,1) - stock(S4,0) = 0
 balance(S4,2): + stock(S4,2) - stock(S4,1) = 0
 balance(S4,3): + stock(S4,3) - stock(S4,2) - finish_size(Purify,U4,3) - finish_size(Purify,U5,3) = 0
 balance(S4,4): + stock(S4,4) - stock(S4,3) - finish_size(Purify,U4,4) - finish_size(Purify,U5,4) = 0
Bounds
 time(0) = 0
 0 <= time(1) <= 8
 0 <= time(2) <= 8
 0 <= time(3) <= 8
 time(4) = 8
 0 <= size(Mix,U1,0) <= 100
 0 <= size(Mix,U1,1) <= 100
 0 <= size(Mix,U1,2) <= 100
 0 <= size(Mix,U1,3) <= 100
 0 <= finish_size(Mix,U1,1) <= 100
 0 <= finish_size(Mix,U1,2) <= 100
 0 <= finish_size(Mix,U1,3) <= 100
 0 <= finish_size(Mix,U1,4) <= 100
 0 <= through(Mix,U1,1) <= 1
 0 <= through(Mix,U1,2) <= 1
 0 <= through(Mix,U1,3) <= 1
 0 <= through_size(Mix,U1,1) <= 100
 0 <= through_size(Mix,U1,2) <= 100
 0 <= through_size(Mix,U1,3) <= 100
 0 <= size(Mix,U2,0) <= 150
 0 <= size(Mix,U2,1) <= 150
 0 <= size(Mix,U2,2) <= 150
 0 <= size(Mix,U2,3) <= 150
 0 <= finish_size(Mix,U2,1) <= 150
 0 <= finish_size(Mix,U2,2) <= 150
 0 <= finish_size(Mix,U2,3) <= 150
 0 <= finish_size(Mix,U2,4) <= 150
 0 <= through(Mix,U2,1) <= 1
 0 <= through(Mix,U2,2) <= 1
 0 <= through(Mix,U2,3) <= 1
 0 <= through_size(Mix,U2,1) <= 150
 0 <= through_size(Mix,U2,2) <= 150
 0 <= through_size(Mix,U2,3) <= 150
 0 <= size(Purify,U4,2) <= 150
 0 <= size(Purify,U4,3) <= 150
 0 <= finish_size(Purify,U4,3) <= 150
 0 <= finish_size(Purify,U4,4) <= 150
 0 <= through(Purify,U4,3) <= 1
 0 <= through_size(Purify,U4,3) <= 150
 0 <= size(Purify,U5,2) <= 150
 0 <= size(Purify,U5,3) <= 150
 0 <= finish_size(Purify,U5,3) <= 150
 0 <= finish_size(Purify,U5,4) <= 150
 0 <= through(Purify,U5,3) <= 1
 0 <= through_size(Purify,U5,3) <= 150
 0 <= size(React,U3,1) <= 200
 0 <= size(React,U3,2) <= 200
 0 <= size(React,U3,3) <= 200
 0 <= finish_size(React,U3,2) <= 200
 0 <= finish_size(React,U3,3) <= 200
 0 <= finish_size(React,U3,4) <= 200
 0 <= through(React,U3,2) <= 1
 0 <= through(React,U3,3) <= 1
 0 <= through_size(React,U3,2) <= 200
 0 <= through_size(React,U3,3) <= 200
 0 <= remaining(U1,1) <= 8
 0 <= remaining(U1,2) <= 8
 0 <= remaining(U1,3) <= 8
 0 <= slack(U1,0) <= 8
 0 <= slack(U1,1) <= 8
 0 <= slack(U1,2) <= 8
 0 <= slack(U1,3) <= 8
 0 <= remaining(U2,1) <= 8
 0 <= remaining(U2,2) <= 8
 0 <= remaining(U2,3) <= 8
 0 <= slack(U2,0) <= 8
 0 <= slack(U2,1) <= 8
 0 <= slack(U2,2) <= 8
 0 <= slack(U2,3) <= 8
 0 <= remaining(U3,1) <= 8
 0 <= remaining(U3,2) <= 8
 0 <= remaining(U3,3) <= 8
 0 <= slack(U3,0) <= 8
 0 <= slack(U3,1) <= 8
 0 <= slack(U3,2) <= 8
 0 <= slack(U3,3) <= 8
 0 <= remaining(U4,1) <= 8
 0 <= remaining(U4,2) <= 8
 0 <= remaining(U4,3) <= 8
 0 <= slack(U4,0) <= 8
 0 <= slack(U4,1) <= 8
 0 <= slack(U4,2) <= 8
 0 <= slack(U4,3) <= 8
 0 <= remaining(U5,1) <= 8
 0 <= remaining(U5,2) <= 8
 0 <= remaining(U5,3) <= 8
 0 <= slack(U5,0) <= 8
 0 <= slack(U5,1) <= 8
 0 <= slack(U5,2) <= 8
 0 <= slack(U5,3) <= 8
 0 <= stock(S2,0) <= 200
 0 <= stock(S2,1) <= 200
 0 <= stock(S2,2) <= 200
 0 <= stock(S2,3) <= 200
 0 <= stock(S2,4) <= 200
 0 <= stock(S3,0) <= 250
 0 <= stock(S3,1) <= 250
 0 <= stock(S3,2) <= 250
 0 <= stock(S3,3) <= 250
 0 <= stock(S3,4) <= 250
Binaries
 start(Mix,U1,0)
 start(Mix,U1,1)
 start(Mix,U1,2)
 start(Mix,U1,3)
 finish(Mix,U1,1)
 finish(Mix,U1,2)
 finish(Mix,U1,3)
 finish(Mix,U1,4)
 start(Mix,U2,0)
 start(Mix,U2,1)
 start(Mix,U2,2)
 start(Mix,U2,3)
 finish(Mix,U2,1)
 finish(Mix,U2,2)
 finish(Mix,U2,3)
 finish(Mix,U2,4)
 start(Purify,U4,2)
 start(Purify,U4,3)
 finish(Purify,U4,3)
 finish(Purify,U4,4)
 start(Purify,U5,2)
 start(Purify,U5,3)
 finish(Purify,U5,3)
 finish(Purify,U5,4)
 start(React,U3,1)
 start(React,U3,2)
 start(React,U3,3)
 finish(React,U3,2)
 finish(React,U3,3)
 finish(React,U3,4)
End
