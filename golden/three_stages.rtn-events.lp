\ Resource-Task Network on event points
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: a49767f888df39d4
\ plantc framework: rtn-events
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
 size_max(Mix,U1,over.1,0): + size(Mix,U1,over.1,0) - 100 start(Mix,U1,over.1,0) <= 0
 size_max(Mix,U1,over.1,1): + size(Mix,U1,over.1,1) - 100 start(Mix,U1,over.1,1) <= 0
 size_max(Mix,U1,over.1,2): + size(Mix,U1,over.1,2) - 100 start(Mix,U1,over.1,2) <= 0
 size_max(Mix,U1,over.1,3): + size(Mix,U1,over.1,3) - 100 start(Mix,U1,over.1,3) <= 0
 size_max(Mix,U1,over.2,0): + size(Mix,U1,over.2,0) - 100 start(Mix,U1,over.2,0) <= 0
 size_max(Mix,U1,over.2,1): + size(Mix,U1,over.2,1) - 100 start(Mix,U1,over.2,1) <= 0
 size_max(Mix,U1,over.2,2): + size(Mix,U1,over.2,2) - 100 start(Mix,U1,over.2,2) <= 0
 size_max(Mix,U1,over.3,0): + size(Mix,U1,over.3,0) - 100 start(Mix,U1,over.3,0) <= 0
 size_max(Mix,U1,over.3,1): + size(Mix,U1,over.3,1) - 100 start(Mix,U1,over.3,1) <= 0
 size_max(Mix,U1,over.4,0): + size(Mix,U1,over.4,0) - 100 start(Mix,U1,over.4,0) <= 0
 size_max(Mix,U2,over.1,0): + size(Mix,U2,over.1,0) - 150 start(Mix,U2,over.1,0) <= 0
 size_max(Mix,U2,over.1,1): + size(Mix,U2,over.1,1) - 150 start(Mix,U2,over.1,1) <= 0
 size_max(Mix,U2,over.1,2): + size(Mix,U2,over.1,2) - 150 start(Mix,U2,over.1,2) <= 0
 size_max(Mix,U2,over.1,3): + size(Mix,U2,over.1,3) - 150 start(Mix,U2,over.1,3) <= 0
 size_max(Mix,U2,over.2,0): + size(Mix,U2,over.2,0) - 150 start(Mix,U2,over.2,0) <= 0
 size_max(Mix,U2,over.2,1): + size(Mix,U2,over.2,1) - 150 start(Mix,U2,over.2,1) <= 0
 size_max(Mix,U2,over.2,2): + size(Mix,U2,over.2,2) - 150 start(Mix,U2,over.2,2) <= 0
 size_max(Mix,U2,over.3,0): + size(Mix,U2,over.3,0) - 150 start(Mix,U2,over.3,0) <= 0
 size_max(Mix,U2,over.3,1): + size(Mix,U2,over.3,1) - 150 start(Mix,U2,over.3,1) <= 0
 size_max(Mix,U2,over.4,0): + size(Mix,U2,over.4,0) - 150 start(Mix,U2,over.4,0) <= 0
 size_max(Purify,U4,over.1,2): + size(Purify,U4,over.1,2) - 150 start(Purify,U4,over.1,2) <= 0
 size_max(Purify,U4,over.1,3): + size(Purify,U4,over.1,3) - 150 start(Purify,U4,over.1,3) <= 0
 size_max(Purify,U4,over.2,2): + size(Purify,U4,over.2,2) - 150 start(Purify,U4,over.2,2) <= 0
 size_max(Purify,U5,over.1,2): + size(Purify,U5,over.1,2) - 150 start(Purify,U5,over.1,2) <= 0
 size_max(Purify,U5,over.1,3): + size(Purify,U5,over.1,3) - 150 start(Purify,U5,over.1,3) <= 0
 size_max(Purify,U5,over.2,2): + size(Purify,U5,over.2,2) - 150 start(Purify,U5,over.2,2) <= 0
 size_max(React,U3,over.1,1): + size(React,U3,over.1,1) - 200 start(React,U3,over.1,1) <= 0
 size_max(React,U3,over.1,2): + size(React,U3,over.1,2) - 200 start(React,U3,over.1,2) <= 0
 size_max(React,U3,over.1,3): + size(React,U3,over.1,3) - 200 start(React,U3,over.1,3) <= 0
 size_max(React,U3,over.2,1): + size(React,U3,over.2,1) - 200 start(React,U3,over.2,1) <= 0
 size_max(React,U3,over.2,2): + size(React,U3,over.2,2) - 200 start(React,U3,over.2,2) <= 0
 size_max(React,U3,over.3,1): + size(React,U3,over.3,1) - 200 start(React,U3,over.3,1) <= 0
 unit(U1,0): + free(U1,0) + start(Mix,U1,over.1,0) + start(Mix,U1,over.2,0) + start(Mix,U1,over.3,0)
   + start(Mix,U1,over.4,0) = 1
 unit(U1,1): + free(U1,1) - free(U1,0) + start(Mix,U1,over.1,1) + start(Mix,U1,over.2,1) + start(Mix,U1,over.3,1)
   - start(Mix,U1,over.1,0) = 0
 unit(U1,2): + free(U1,2) - free(U1,1) + start(Mix,U1,over.1,2) + start(Mix,U1,over.2,2) - start(Mix,U1,over.1,1)
   - start(Mix,U1,over.2,0) = 0
 unit(U1,3): + free(U1,3) - free(U1,2) + start(Mix,U1,over.1,3) - start(Mix,U1,over.1,2) - start(Mix,U1,over.2,1)
   - start(Mix,U1,over.3,0) = 0
 unit(U1,4): + free(U1,4) - free(U1,3) - start(Mix,U1,over.1,3) - start(Mix,U1,over.2,2) - start(Mix,U1,over.3,1)
   - start(Mix,U1,over.4,0) = 0
 timing(U1,over.1,0): - time(1) + time(0) + 1.333 start(Mix,U1,over.1,0) + 0.01333 size(Mix,U1,over.1,0)
   <= 0
 timing(U1,over.1,1): - time(2) + time(1) + 1.333 start(Mix,U1,over.1,1) + 0.01333 size(Mix,U1,over.1,1)
   <= 0
 timing(U1,over.1,2): - time(3) + time(2) + 1.333 start(Mix,U1,over.1,2) + 0.01333 size(Mix,U1,over.1,2)
   <= 0
 timing(U1,over.1,3): - time(4) + time(3) + 1.333 start(Mix,U1,over.1,3) + 0.01333 size(Mix,U1,over.1,3)
   <= 0
 timing(U1,over.2,0): - time(2) + time(0) + 1.333 start(Mix,U1,over.1,0) + 0.01333 size(Mix,U1,over.1,0)
   + 1.333 start(Mix,U1,over.1,1) + 0.01333 size(Mix,U1,over.1,1) + 1.333 start(Mix,U1,over.2,0) + 0.01333 size(Mix,U1,over.2,0)
   <= 0
 timing(U1,over.2,1): - time(3) + time(1) + 1.333 start(Mix,U1,over.1,1) + 0.01333 size(Mix,U1,over.1,1)
   + 1.333 start(Mix,U1,over.1,2) + 0.01333 size(Mix,U1,over.1,2) + 1.333 start(Mix,U1,over.2,1) + 0.01333 size(Mix,U1,over.2,1)
   <= 0
 timing(U1,over.2,2): - time(4) + time(2) + 1.333 start(Mix,U1,over.1,2) + 0.01333 size(Mix,U1,over.1,2)
   + 1.333 start(Mix,U1,over.1,3) + 0.01333 size(Mix,U1,over.1,3) + 1.333 start(Mix,U1,over.2,2) + 0.01333 size(Mix,U1,over.2,2)
   <= 0
 timing(U1,over.3,0): - time(3) + time(0) + 1.333 start(Mix,U1,over.1,0) + 0.01333 size(Mix,U1,over.1,0)
   + 1.333 start(Mix,U1,over.1,1) + 0.01333 size(Mix,U1,over.1,1) + 1.333 start(Mix,U1,over.1,2) + 0.01333 size(Mix,U1,over.1,2)
   + 1.333 start(Mix,U1,over.2,0) + 0.01333 size(Mix,U1,over.2,0) + 1.333 start(Mix,U1,over.2,1) + 0.01333 size(Mix,U1,over.2,1)
   + 1.333 start(Mix,U1,over.3,0) + 0.01333 size(Mix,U1,over.3,0) <= 0
 timing(U1,over.3,1): - time(4) + time(1) + 1.333 start(Mix,U1,over.1,1) + 0.01333 size(Mix,U1,over.1,1)
   + 1.333 start(Mix,U1,over.1,2) + 0.01333 size(Mix,U1,over.1,2) + 1.333 start(Mix,U1,over.1,3) + 0.01333 size(Mix,U1,over.1,3)
   + 1.333 start(Mix,U1,over.2,1) + 0.01333 size(Mix,U1,over.2,1) + 1.333 start(Mix,U1,over.2,2) + 0.01333 size(Mix,U1,over.2,2)
   + 1.333 start(Mix,U1,over.3,1) + 0.01333 size(Mix,U1,over.3,1) <= 0
 timing(U1,over.4,0): - time(4) + time(0) + 1.333 start(Mix,U1,over.1,0) + 0.01333 size(Mix,U1,over.1,0)
   + 1.333 start(Mix,U1,over.1,1) + 0.01333 size(Mix,U1,over.1,1) + 1.333 start(Mix,U1,over.1,2) + 0.01333 size(Mix,U1,over.1,2)
   + 1.333 start(Mix,U1,over.1,3) + 0.01333 size(Mix,U1,over.1,3) + 1.333 start(Mix,U1,over.2,0) + 0.01333 size(Mix,U1,over.2,0)
   + 1.333 start(Mix,U1,over.2,1) + 0.01333 size(Mix,U1,over.2,1) + 1.333 start(Mix,U1,over.2,2) + 0.01333 size(Mix,U1,over.2,2)
   + 1.333 start(Mix,U1,over.3,0) + 0.01333 size(Mix,U1,over.3,0) + 1.333 start(Mix,U1,over.3,1) + 0.01333 size(Mix,U1,over.3,1)
   + 1.333 start(Mix,U1,over.4,0) + 0.01333 size(Mix,U1,over.4,0) <= 0
 unit(U2,0): + free(U2,0) + start(Mix,U2,over.1,0) + start(Mix,U2,over.2,0) + start(Mix,U2,over.3,0)
   + start(Mix,U2,over.4,0) = 1
 unit(U2,1): + free(U2,1) - free(U2,0) + start(Mix,U2,over.1,1) + start(Mix,U2,over.2,1) + start(Mix,U2,over.3,1)
   - start(Mix,U2,over.1,0) = 0
 unit(U2,2): + free(U2,2) - free(U2,1) + start(Mix,U2,over.1,2) + start(Mix,U2,over.2,2) - start(Mix,U2,over.1,1)
   - start(Mix,U2,over.2,0) = 0
 unit(U2,3): + free(U2,3) - free(U2,2) + start(Mix,U2,over.1,3) - start(Mix,U2,over.1,2) - start(Mix,U2,over.2,1)
   - start(Mix,U2,over.3,0) = 0
 unit(U2,4): + free(U2,4) - free(U2,3) - start(Mix,U2,over.1,3) - start(Mix,U2,over.2,2) - start(Mix,U2,over.3,1)
   - start(Mix,U2,over.4,0) = 0
 timing(U2,over.1,0): - time(1) + time(0) + 1.333 start(Mix,U2,over.1,0) + 0.01333 size(Mix,U2,over.1,0)
   <= 0
 timing(U2,over.1,1): - time(2) + time(1) + 1.333 start(Mix,U2,over.1,1) + 0.01333 size(Mix,U2,over.1,1)
   <= 0
 timing(U2,over.1,2): - time(3) + time(2) + 1.333 start(Mix,U2,over.1,2) + 0.01333 size(Mix,U2,over.1,2)
   <= 0
 timing(U2,over.1,3): - time(4) + time(3) + 1.333 start(Mix,U2,over.1,3) + 0.01333 size(Mix,U2,over.1,3)
   <= 0
 timing(U2,over.2,0): - time(2) + time(0) + 1.333 start(Mix,U2,over.1,0) + 0.01333 size(Mix,U2,over.1,0)
   + 1.333 start(Mix,U2,over.1,1) + 0.01333 size(Mix,U2,over.1,1) + 1.333 start(Mix,U2,over.2,0) + 0.01333 size(Mix,U2,over.2,0)
   <= 0
 timing(U2,over.2,1): - time(3) + time(1) + 1.333 start(Mix,U2,over.1,1) + 0.01333 size(Mix,U2,over.1,1)
   + 1.333 start(Mix,U2,over.1,2) + 0.01333 size(Mix,U2,over.1,2) + 1.333 start(Mix,U2,over.2,1) + 0.01333 size(Mix,U2,over.2,1)
   <= 0
 timing(U2,over.2,2): - time(4) + time(2) + 1.333 start(Mix,U2,over.1,2) + 0.01333 size(Mix,U2,over.1,2)
   + 1.333 start(Mix,U2,over.1,3) + 0.01333 size(Mix,U2,over.1,3) + 1.333 start(Mix,U2,over.2,2) + 0.01333 size(Mix,U2,over.2,2)
   <= 0
 timing(U2,over.3,0): - time(3) + time(0) + 1.333 start(Mix,U2,over.1,0) + 0.01333 size(Mix,U2,over.1,0)
   + 1.333 start(Mix,U2,over.1,1) + 0.01333 size(Mix,U2,over.1,1) + 1.333 start(Mix,U2,over.1,2) + 0.01333 size(Mix,U2,over.1,2)
   + 1.333 start(Mix,U2,over.2,0) + 0.01333 size(Mix,U2,over.2,0) + 1.333 start(Mix,U2,over.2,1) + 0.01333 size(Mix,U2,over.2,1)
   + 1.333 start(Mix,U2,over.3,0) + 0.01333 size(Mix,U2,over.3,0) <= 0
 timing(U2,over.3,1): - time(4) + time(1) + 1.333 start(Mix,U2,over.1,1) + 0.01333 size(Mix,U2,over.1,1)
   + 1.333 start(Mix,U2,over.1,2) + 0.01333 size(Mix,U2,over.1,2) + 1.333 start(Mix,U2,over.1,3) + 0.01333 size(Mix,U2,over.1,3)
   + 1.333 start(Mix,U2,over.2,1) + 0.01333 size(Mix,U2,over.2,1) + 1.333 start(Mix,U2,over.2,2) + 0.01333 size(Mix,U2,over.2,2)
   + 1.333 start(Mix,U2,over.3,1) + 0.01333 size(Mix,U2,over.3,1) <= 0
 timing(U2,over.4,0): - time(4) + time(0) + 1.333 start(Mix,U2,over.1,0) + 0.01333 size(Mix,U2,over.1,0)
   + 1.333 start(Mix,U2,over.1,1) + 0.01333 size(Mix,U2,over.1,1) + 1.333 start(Mix,U2,over.1,2) + 0.01333 size(Mix,U2,over.1,2)
   + 1.333 start(Mix,U2,over.1,3) + 0.01333 size(Mix,U2,over.1,3) + 1.333 start(Mix,U2,over.2,0) + 0.01333 size(Mix,U2,over.2,0)
   + 1.333 start(Mix,U2,over.2,1) + 0.01333 size(Mix,U2,over.2,1) + 1.333 start(Mix,U2,over.2,2) + 0.01333 size(Mix,U2,over.2,2)
   + 1.333 start(Mix,U2,over.3,0) + 0.01333 size(Mix,U2,over.3,0) + 1.333 start(Mix,U2,over.3,1) + 0.01333 size(Mix,U2,over.3,1)
   + 1.333 start(Mix,U2,over.4,0) + 0.01333 size(Mix,U2,over.4,0) <= 0
 unit(U3,0): + free(U3,0) = 1
 unit(U3,1): + free(U3,1) - free(U3,0) + start(React,U3,over.1,1) + start(React,U3,over.2,1) + start(React,U3,over.3,1)
   = 0
 unit(U3,2): + free(U3,2) - free(U3,1) + start(React,U3,over.1,2) + start(React,U3,over.2,2) - start(React,U3,over.1,1)
   = 0
 unit(U3,3): + free(U3,3) - free(U3,2) + start(React,U3,over.1,3) - start(React,U3,over.1,2) - start(React,U3,over.2,1)
   = 0
 unit(U3,4): + free(U3,4) - free(U3,3) - start(React,U3,over.1,3) - start(React,U3,over.2,2) - start(React,U3,over.3,1)
   = 0
 timing(U3,over.1,0): - time(1) + time(0) <= 0
 timing(U3,over.1,1): - time(2) + time(1) + start(React,U3,over.1,1) + 0.005 size(React,U3,over.1,1)
   <= 0
 timing(U3,over.1,2): - time(3) + time(2) + start(React,U3,over.1,2) + 0.005 size(React,U3,over.1,2)
   <= 0
 timing(U3,over.1,3): - time(4) + time(3) + start(React,U3,over.1,3) + 0.005 size(React,U3,over.1,3)
   <= 0
 timing(U3,over.2,0): - time(2) + time(0) + start(React,U3,over.1,1) + 0.005 size(React,U3,over.1,1)
   <= 0
 timing(U3,over.2,1): - time(3) + time(1) + start(React,U3,over.1,1) + 0.005 size(React,U3,over.1,1)
   + start(React,U3,over.1,2) + 0.005 size(React,U3,over.1,2) + start(React,U3,over.2,1) + 0.005 size(React,U3,over.2,1)
   <= 0
 timing(U3,over.2,2): - time(4) + time(2) + start(React,U3,over.1,2) + 0.005 size(React,U3,over.1,2)
   + start(React,U3,over.1,3) + 0.005 size(React,U3,over.1,3) + start(React,U3,over.2,2) + 0.005 size(React,U3,over.2,2)
   <= 0
 timing(U3,over.3,0): - time(3) + time(0) + start(React,U3,over.1,1) + 0.005 size(React,U3,over.1,1)
   + start(React,U3,over.1,2) + 0.005 size(React,U3,over.1,2) + start(React,U3,over.2,1) + 0.005 size(React,U3,over.2,1)
   <= 0
 timing(U3,over.3,1): - time(4) + time(1) + start(React,U3,over.1,1) + 0.005 size(React,U3,over.1,1)
   + start(React,U3,over.1,2) + 0.005 size(React,U3,over.1,2) + start(React,U3,over.1,3) + 0.005 size(React,U3,over.1,3)
   + start(React,U3,over.2,1) + 0.005 size(React,U3,over.2,1) + start(React,U3,over.2,2) + 0.005 size(React,U3,over.2,2)
   + start(React,U3,over.3,1) + 0.005 size(React,U3,over.3,1) <= 0
 timing(U3,over.4,0): - time(4) + time(0) + start(React,U3,over.1,1) + 0.005 size(React,U3,over.1,1)
   + start(React,U3,over.1,2) + 0.005 size(React,U3,over.1,2) + start(React,U3,over.1,3) + 0.005 size(React,U3,over.1,3)
   + start(React,U3,over.2,1) + 0.005 size(React,U3,over.2,1) + start(React,U3,over.2,2) + 0.005 size(React,U3,over.2,2)
   + start(React,U3,over.3,1) + 0.005 size(React,U3,over.3,1) <= 0
 unit(U4,0): + free(U4,0) = 1
 unit(U4,1): + free(U4,1) - free(U4,0) = 0
 unit(U4,2): + free(U4,2) - free(U4,1) + start(Purify,U4,over.1,2) + start(Purify,U4,over.2,2) = 0
 unit(U4,3): + free(U4,3) - free(U4,2) + start(Purify,U4,over.1,3) - start(Purify,U4,over.1,2) = 0
 unit(U4,4): + free(U4,4) - free(U4,3) - start(Purify,U4,over.1,3) - start(Purify,U4,over.2,2) = 0
 timing(U4,over.1,0): - time(1) + time(0) <= 0
 timing(U4,over.1,1): - time(2) + time(1) <= 0
 timing(U4,over.1,2): - time(3) + time(2) + 0.667 start(Purify,U4,over.1,2) + 0.00445 size(Purify,U4,over.1,2)
   <= 0
 timing(U4,over.1,3): - time(4) + time(3) + 0.667 start(Purify,U4,over.1,3) + 0.00445 size(Purify,U4,over.1,3)
   <= 0
 timing(U4,over.2,0): - time(2) + time(0) <= 0
 timing(U4,over.2,1): - time(3) + time(1) + 0.667 start(Purify,U4,over.1,2) + 0.00445 size(Purify,U4,over.1,2)
   <= 0
 timing(U4,over.2,2): - time(4) + time(2) + 0.667 start(Purify,U4,over.1,2) + 0.00445 size(Purify,U4,over.1,2)
   + 0.667 start(Purify,U4,over.1,3) + 0.00445 size(Purify,U4,over.1,3) + 0.667 start(Purify,U4,over.2,2)
   + 0.00445 size(Purify,U4,over.2,2) <= 0
 timing(U4,over.3,0): - time(3) + time(0) + 0.667 start(Purify,U4,over.1,2) + 0.00445 size(Purify,U4,over.1,2)
   <= 0
 timing(U4,over.3,1): - time(4) + time(1) + 0.667 start(Purify,U4,over.1,2) + 0.00445 size(Purify,U4,over.1,2)
   + 0.667 start(Purify,U4,over.1,3) + 0.00445 size(Purify,U4,over.1,3) + 0.667 start(Purify,U4,over.2,2)
   + 0.00445 size(Purify,U4,over.2,2) <= 0
 timing(U4,over.4,0): - time(4) + time(0) + 0.667 start(Purify,U4,over.1,2) + 0.00445 size(Purify,U4,over.1,2)
   + 0.667 start(Purify,U4,over.1,3) + 0.00445 size(Purify,U4,over.1,3) + 0.667 start(Purify,U4,over.2,2)
   + 0.00445 size(Purify,U4,over.2,2) <= 0
 unit(U5,0): + free(U5,0) = 1
 unit(U5,1): + free(U5,1) - free(U5,0) = 0
 unit(U5,2): + free(U5,2) - free(U5,1) + start(Purify,U5,over.1,2) + start(Purify,U5,over.2,2) = 0
 unit(U5,3): + free(U5,3) - free(U5,2) + start(Purify,U5,over.1,3) - start(Purify,U5,over.1,2) = 0
 unit(U5,4): + free(U5,4) - free(U5,3) - start(Purify,U5,over.1,3) - start(Purify,U5,over.2,2) = 0
 timing(U5,over.1,0): - time(1) + time(0) <= 0
 timing(U5,over.1,1): - time(2) + time(1) <= 0
 timing(U5,over.1,2): - time(3) + time(2) + 0.667 start(Purify,U5,over.1,2) + 0.00445 size(Purify,U5,over.1,2)
   <= 0
 timing(U5,over.1,3): - time(4) + time(3) + 0.667 start(Purify,U5,over.1,3) + 0.00445 size(Purify,U5,over.1,3)
   <= 0
 timing(U5,over.2,0): - time(2) + time(0) <= 0
 timing(U5,over.2,1): - time(3) + time(1) + 0.667 start(Purify,U5,over.1,2) + 0.00445 size(Purify,U5,over.1,2)
   <= 0
 timing(U5,over.2,2): - time(4) + time(2) + 0.667 start(Purify,U5,over.1,2) + 0.00445 size(Purify,U5,over.1,2)
   + 0.667 start(Purify,U5,over.1,3) + 0.00445 size(Purify,U5,over.1,3) + 0.667 start(Purify,U5,over.2,2)
   + 0.00445 size(Purify,U5,over.2,2) <= 0
 timing(U5,over.3,0): - time(3) + time(0) + 0.667 start(Purify,U5,over.1,2) + 0.00445 size(Purify,U5,over.1,2)
   <= 0
 timing(U5,over.3,1): - time(4) + time(1) + 0.667 start(Purify,U5,over.1,2) + 0.00445 size(Purify,U5,over.1,2)
   + 0.667 start(Purify,U5,over.1,3) + 0.00445 size(Purify,U5,over.1,3) + 0.667 start(Purify,U5,over.2,2)
   + 0.00445 size(Purify,U5,over.2,2) <= 0
 timing(U5,over.4,0): - time(4) + time(0) + 0.667 start(Purify,U5,over.1,2) + 0.00445 size(Purify,U5,over.1,2)
   + 0.667 start(Purify,U5,over.1,3) + 0.00445 size(Purify,U5,over.1,3) + 0.667 start(Purify,U5,over.2,2)
   + 0.00445 size(Purify,U5,over.2,2) <= 0
 balance(S2,0): + stock(S2,0) = 0
 balance(S2,1): + stock(S2,1) - stock(S2,0) - size(Mix,U1,over.1,0) - size(Mix,U2,over.1,0) + size(React,U3,over.1,1)
   + size(React,U3,over.2,1) + size(React,U3,over.3,1) = 0
 balance(S2,2): + stock(S2,2) - stock(S2,1) - size(Mix,U1,over.1,1) - size(Mix,U1,over.2,0) - size(Mix,U2,over.1,1)
   - size(Mix,U2,over.2,0) + size(React,U3,over.1,2) + size(React,U3,over.2,2) = 0
 balance(S2,3): + stock(S2,3) - stock(S2,2) - size(Mix,U1,over.1,2) - size(Mix,U1,over.2,1) - size(Mix,U1,over.3,0)
   - size(Mix,U2,over.1,2) - size(Mix,U2,over.2,1) - size(Mix,U2,over.3,0) + size(React,U3,over.1,3)
   = 0
 balance(S2,4): + stock(S2,4) - stock(S2,3) - size(Mix,U1,over.1,3) - size(Mix,U1,over.2,2) - size(Mix,U1,over.3,1)
   - size(Mix,U1,over.4,0) - size(Mix,U2,over.1,3) - size(Mix,U2,over.2,2) - size(Mix,U2,over.3,1) - size(Mix,U2,over.4,0)
   = 0
 balance(S3,0): + stock(S3,0) = 0
 balance(S3,1): + stock(S3,1) - stock(S3,0) = 0
 balance(S3,2): + stock(S3,2) - stock(S3,1) + size(Purify,U4,over.1,2) + size(Purify,U4,over.2,2) + size(Purify,U5,over.1,2)
   + size(Purify,U5,over.2,2) - size(React,U3,over.1,1) = 0
 balance(S3,3): + stock(S3,3) - stock(S3,2) + size(Purify,U4,over.1,3) + size(Purify,U5,over.1,3) - size(React,U3,over.1,2)
   - size(React,U3,over.2,1) = 0
 balance(S3,4): + stock(S3,4) - stock(S3,3) - size(React,U3,over.1,3) - size(React,U3,over.2,2) - size(React,U3,over.3,1)
   = 0
 balance(S4,0): + stock(S4,0) = 0
 balance(S4,1): + stock(S4,1) - stock(S4,0) = 0
 balance(S4,2): + stock(S4,2) - stock(S4,1) = 0
 balance(S4,3): + stock(S4,3) - stock(S4,2) - size(Purify,U4,over.1,2) - size(Purify,U5,over.1,2) = 0
 balance(S4,4): + stock(S4,4) - stock(S4,3) - size(Purify,U4,over.1,3) - size(Purify,U4,over.2,2) - size(Purify,U5,over.1,3)
   - size(Purify,U5,over.2,2) = 0
Bounds
 time(0) = 0
 0 <= time(1) <= 8
 0 <= time(2) <= 8
 0 <= time(3) <= 8
 time(4) = 8
 0 <= size(Mix,U1,over.1,0) <= 100
 0 <= size(Mix,U1,over.1,1) <= 100
 0 <= size(Mix,U1,over.1,2) <= 100
 0 <= size(Mix,U1,over.1,3) <= 100
 0 <= size(Mix,U1,over.2,0) <= 100
 0 <= size(Mix,U1,over.2,1) <= 100
 0 <= size(Mix,U1,over.2,2) <= 100
 0 <= size(Mix,U1,over.3,0) <= 100
 0 <= size(Mix,U1,over.3,1) <= 100
 0 <= size(Mix,U1,over.4,0) <= 100
 0 <= size(Mix,U2,over.1,0) <= 150
 0 <= size(Mix,U2,over.1,1) <= 150
 0 <= size(Mix,U2,over.1,2) <= 150
 0 <= size(Mix,U2,over.1,3) <= 150
 0 <= size(Mix,U2,over.2,0) <= 150
 0 <= size(Mix,U2,over.2,1) <= 150
 0 <= size(Mix,U2,over.2,2) <= 150
 0 <= size(Mix,U2,over.3,0) <= 150
 0 <= size(Mix,U2,over.3,1) <= 150
 0 <= size(Mix,U2,over.4,0) <= 150
 0 <= size(Purify,U4,over.1,2) <= 150
 0 <= size(Purify,U4,over.1,3) <= 150
 0 <= size(Purify,U4,over.2,2) <= 150
 0 <= size(Purify,U5,over.1,2) <= 150
 0 <= size(Purify,U5,over.1,3) <= 150
 0 <= size(Purify,U5,over.2,2) <= 150
 0 <= size(React,U3,over.1,1) <= 200
 0 <= size(React,U3,over.1,2) <= 200
 0 <= size(React,U3,over.1,3) <= 200
 0 <= size(React,U3,over.2,1) <= 200
 0 <= size(React,U3,over.2,2) <= 200
 0 <= size(React,U3,over.3,1) <= 200
 0 <= free(U1,0) <= 1
 0 <= free(U1,1) <= 1
 0 <= free(U1,2) <= 1
 0 <= free(U1,3) <= 1
 0 <= free(U1,4) <= 1
 0 <= free(U2,0) <= 1
 0 <= free(U2,1) <= 1
 0 <= free(U2,2) <= 1
 0 <= free(U2,3) <= 1
 0 <= free(U2,4) <= 1
 0 <= free(U3,0) <= 1
 0 <= free(U3,1) <= 1
 0 <= free(U3,2) <= 1
 0 <= free(U3,3) <= 1
 0 <= free(U3,4) <= 1
 0 <= free(U4,0) <= 1
 0 <= free(U4,1) <= 1
 0 <= free(U4,2) <= 1
 0 <= free(U4,3) <= 1
 0 <= free(U4,4) <= 1
 0 <= free(U5,0) <= 1
 0 <= free(U5,1) <= 1
 0 <= free(U5,2) <= 1
 0 <= free(U5,3) <= 1
 0 <= free(U5,4) <= 1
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
 start(Mix,U1,over.1,0)
 start(Mix,U1,over.1,1)
 start(Mix,U1,over.1,2)
 start(Mix,U1,over.1,3)
 start(Mix,U1,over.2,0)
 start(Mix,U1,over.2,1)
 start(Mix,U1,over.2,2)
 start(Mix,U1,over.3,0)
 start(Mix,U1,over.3,1)
 start(Mix,U1,over.4,0)
 start(Mix,U2,over.1,0)
 start(Mix,U2,over.1,1)
 start(Mix,U2,over.1,2)
 start(Mix,U2,over.1,3)
 start(Mix,U2,over.2,0)
 start(Mix,U2,over.2,1)
 start(Mix,U2,over.2,2)
 start(Mix,U2,over.3,0)
 start(Mix,U2,over.3,1)
 start(Mix,U2,over.4,0)
 start(Purify,U4,over.1,2)
 start(Purify,U4,over.1,3)
 start(Purify,U4,over.2,2)
 start(Purify,U5,over.1,2)
 start(Purify,U5,over.1,3)
 start(Purify,U5,over.2,2)
 start(React,U3,over.1,1)
 start(React,U3,over.1,2)
 start(React,U3,over.1,3)
 start(React,U3,over.2,1)
 start(React,U3,over.2,2)
 start(React,U3,over.3,1)
End
