\ State-Task Network
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 240f8c4826e8dd2c
\ plantc framework: stn
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 + 70 start(Grind,Mill,6)
 + 140 start(Grind,Mill,7)
 + 140 start(Grind,Mill,8)
 + 140 start(Grind,Mill,9)
 + 140 start(Grind,Mill,10)
 + 140 start(Grind,Mill,11)
 + 140 start(Grind,Mill,12)
 + 140 start(Grind,Mill,13)
 + 140 start(Grind,Mill,14)
 + 140 start(Grind,Mill,15)
 + 140 start(Grind,Mill,16)
 + 140 start(Grind,Mill,17)
 + 140 start(Grind,Mill,18)
 + 140 start(Grind,Mill,19)
 + 140 start(Grind,Mill,20)
 + 70 start(Grind,Mill,21)
 + 3.5 size(Grind,Mill,6)
 + 7 size(Grind,Mill,7)
 + 7 size(Grind,Mill,8)
 + 7 size(Grind,Mill,9)
 + 7 size(Grind,Mill,10)
 + 7 size(Grind,Mill,11)
 + 7 size(Grind,Mill,12)
 + 7 size(Grind,Mill,13)
 + 7 size(Grind,Mill,14)
 + 7 size(Grind,Mill,15)
 + 7 size(Grind,Mill,16)
 + 7 size(Grind,Mill,17)
 + 7 size(Grind,Mill,18)
 + 7 size(Grind,Mill,19)
 + 7 size(Grind,Mill,20)
 + 3.5 size(Grind,Mill,21)
 + 0.01 stock(Cement,0)
 + 0.01 stock(Cement,1)
 + 0.01 stock(Cement,2)
 + 0.01 stock(Cement,3)
 + 0.01 stock(Cement,4)
 + 0.01 stock(Cement,5)
 + 0.01 stock(Cement,6)
 + 0.01 stock(Cement,7)
 + 0.01 stock(Cement,8)
 + 0.01 stock(Cement,9)
 + 0.01 stock(Cement,10)
 + 0.01 stock(Cement,11)
 + 0.01 stock(Cement,12)
 + 0.01 stock(Cement,13)
 + 0.01 stock(Cement,14)
 + 0.01 stock(Cement,15)
 + 0.01 stock(Cement,16)
 + 0.01 stock(Cement,17)
 + 0.01 stock(Cement,18)
 + 0.01 stock(Cement,19)
 + 0.01 stock(Cement,20)
 + 0.01 stock(Cement,21)
 + 0.01 stock(Cement,22)
 + 0.01 stock(Cement,23)
 + 80 batches(Grind,Mill)
 + 6 total_size(Grind,Mill)
Subject To
 size_max(Grind,Mill,0): + size(Grind,Mill,0) - 60 start(Grind,Mill,0) <= 0
 size_max(Grind,Mill,1): + size(Grind,Mill,1) - 60 start(Grind,Mill,1) <= 0
 size_max(Grind,Mill,2): + size(Grind,Mill,2) - 60 start(Grind,Mill,2) <= 0
 size_max(Grind,Mill,3): + size(Grind,Mill,3) - 60 start(Grind,Mill,3) <= 0
 size_max(Grind,Mill,4): + size(Grind,Mill,4) - 60 start(Grind,Mill,4) <= 0
 size_max(Grind,Mill,5): + size(Grind,Mill,5) - 60 start(Grind,Mill,5) <= 0
 size_max(Grind,Mill,6): + size(Grind,Mill,6) - 60 start(Grind,Mill,6) <= 0
 size_max(Grind,Mill,7): + size(Grind,Mill,7) - 60 start(Grind,Mill,7) <= 0
 size_max(Grind,Mill,8): + size(Grind,Mill,8) - 60 start(Grind,Mill,8) <= 0
 size_max(Grind,Mill,9): + size(Grind,Mill,9) - 60 start(Grind,Mill,9) <= 0
 size_max(Grind,Mill,10): + size(Grind,Mill,10) - 60 start(Grind,Mill,10) <= 0
 size_max(Grind,Mill,11): + size(Grind,Mill,11) - 60 start(Grind,Mill,11) <= 0
 size_max(Grind,Mill,12): + size(Grind,Mill,12) - 60 start(Grind,Mill,12) <= 0
 size_max(Grind,Mill,13): + size(Grind,Mill,13) - 60 start(Grind,Mill,13) <= 0
 size_max(Grind,Mill,14): + size(Grind,Mill,14) - 60 start(Grind,Mill,14) <= 0
 size_max(Grind,Mill,15): + size(Grind,Mill,15) - 60 start(Grind,Mill,15) <= 0
 size_max(Grind,Mill,16): + size(Grind,Mill,16) - 60 start(Grind,Mill,16) <= 0
 size_max(Grind,Mill,17): + size(Grind,Mill,17) - 60 start(Grind,Mill,17) <= 0
 size_max(Grind,Mill,18): + size(Grind,Mill,18) - 60 start(Grind,Mill,18) <= 0
 size_max(Grind,Mill,19): + size(Grind,Mill,19) - 60 start(Grind,Mill,19) <= 0
 size_max(Grind,Mill,20): + size(Grind,Mill,20) - 60 start(Grind,Mill,20) <= 0
 size_max(Grind,Mill,21): + size(Grind,Mill,21) - 60 start(Grind,Mill,21) <= 0
 size_max(Grind,Mill,22): + size(Grind,Mill,22) - 60 start(Grind,Mill,22) <= 0
 size_min(Grind,Mill,0): + size(Grind,Mill,0) - 20 start(Grind,Mill,0) >= 0
 size_min(Grind,Mill,1): + size(Grind,Mill,1) - 20 start(Grind,Mill,1) >= 0
 size_min(Grind,Mill,2): + size(Grind,Mill,2) - 20 start(Grind,Mill,2) >= 0
 size_min(Grind,Mill,3): + size(Grind,Mill,3) - 20 start(Grind,Mill,3) >= 0
 size_min(Grind,Mill,4): + size(Grind,Mill,4) - 20 start(Grind,Mill,4) >= 0
 size_min(Grind,Mill,5): + size(Grind,Mill,5) - 20 start(Grind,Mill,5) >= 0
 size_min(Grind,Mill,6): + size(Grind,Mill,6) - 20 start(Grind,Mill,6) >= 0
 size_min(Grind,Mill,7): + size(Grind,Mill,7) - 20 start(Grind,Mill,7) >= 0
 size_min(Grind,Mill,8): + size(Grind,Mill,8) - 20 start(Grind,Mill,8) >= 0
 size_min(Grind,Mill,9): + size(Grind,Mill,9) - 20 start(Grind,Mill,9) >= 0
 size_min(Grind,Mill,10): + size(Grind,Mill,10) - 20 start(Grind,Mill,10) >= 0
 size_min(Grind,Mill,11): + size(Grind,Mill,11) - 20 start(Grind,Mill,11) >= 0
 size_min(Grind,Mill,12): + size(Grind,Mill,12) - 20 start(Grind,Mill,12) >= 0
 size_min(Grind,Mill,13): + size(Grind,Mill,13) - 20 start(Grind,Mill,13) >= 0
 size_min(Grind,Mill,14): + size(Grind,Mill,14) - 20 start(Grind,Mill,14) >= 0
 size_min(Grind,Mill,15): + size(Grind,Mill,15) - 20 start(Grind,Mill,15) >= 0
 size_min(Grind,Mill,16): + size(Grind,Mill,16) - 20 start(Grind,Mill,16) >= 0
 size_min(Grind,Mill,17): + size(Grind,Mill,17) - 20 start(Grind,Mill,17) >= 0
 size_min(Grind,Mill,18): + size(Grind,Mill,18) - 20 start(Grind,Mill,18) >= 0
 size_min(Grind,Mill,19): + size(Grind,Mill,19) - 20 start(Grind,Mill,19) >= 0
 size_min(Grind,Mill,20): + size(Grind,Mill,20) - 20 start(Grind,Mill,20) >= 0
 size_min(Grind,Mill,21): + size(Grind,Mill,21) - 20 start(Grind,Mill,21) >= 0
 size_min(Grind,Mill,22): + size(Grind,Mill,22) - 20 start(Grind,Mill,22) >= 0
 unit(Mill,0): + start(Grind,Mill,0) <= 1
 unit(Mill,1): + start(Grind,Mill,1) + start(Grind,Mill,0) <= 1
 unit(Mill,2): + start(Grind,Mill,2) + start(Grind,Mill,1) <= 1
 unit(Mill,3): + start(Grind,Mill,3) + start(Grind,Mill,2) <= 1
 unit(Mill,4): + start(Grind,Mill,4) + start(Grind,Mill,3) <= 1
 unit(Mill,5): + start(Grind,Mill,5) + start(Grind,Mill,4) <= 1
 unit(Mill,6): + start(Grind,Mill,6) + start(Grind,Mill,5) <= 1
 unit(Mill,7): + start(Grind,Mill,7) + start(Grind,Mill,6) <= 1
 unit(Mill,8): + start(Grind,Mill,8) + start(Grind,Mill,7) <= 1
 unit(Mill,9): + start(Grind,Mill,9) + start(Grind,Mill,8) <= 1
 unit(Mill,10): + start(Grind,Mill,10) + start(Grind,Mill,9) <= 1
 unit(Mill,11): + start(Grind,Mill,11) + start(Grind,Mill,10) <= 1
 unit(Mill,12): + start(Grind,Mill,12) + start(Grind,Mill,11) <= 1
 unit(Mill,13): + start(Grind,Mill,13) + start(Grind,Mill,12) <= 1
 unit(Mill,14): + start(Grind,Mill,14) + start(Grind,Mill,13) <= 1
 unit(Mill,15): + start(Grind,Mill,15) + start(Grind,Mill,14) <= 1
 unit(Mill,16): + start(Grind,Mill,16) + start(Grind,Mill,15) <= 1
 unit(Mill,17): + start(Grind,Mill,17) + start(Grind,Mill,16) <= 1
 unit(Mill,18): + start(Grind,Mill,18) + start(Grind,Mill,17) <= 1
 unit(Mill,19): + start(Grind,Mill,19) + start(Grind,Mill,18) <= 1
 unit(Mill,20): + start(Grind,Mill,20) + start(Grind,Mill,19) <= 1
 unit(Mill,21): + start(Grind,Mill,21) + start(Grind,Mill,20) <= 1
 unit(Mill,22): + start(Grind,Mill,22) + start(Grind,Mill,21) <= 1
 unit(Mill,23): + start(Grind,Mill,22) <= 1
 balance(Cement,0): + stock(Cement,0) = 20
 balance(Cement,1): + stock(Cement,1) - stock(Cement,0) = 0
 balance(Cement,2): + stock(Cement,2) - stock(Cement,1) - size(Grind,Mill,0) = 0
 balance(Cement,3): + stock(Cement,3) - stock(Cement,2) - size(Grind,Mill,1) = 0
 balance(Cement,4): + stock(Cement,4) - stock(Cement,3) - size(Grind,Mill,2) = 0
 balance(Cement,5): + stock(Cement,5) - stock(Cement,4) - size(Grind,Mill,3) = 0
 balance(Cement,6): + stock(Cement,6) - stock(Cement,5) - size(Grind,Mill,4) = 0
 balance(Cement,7): + stock(Cement,7) - stock(Cement,6) - size(Grind,Mill,5) = 0
 balance(Cement,8): + stock(Cement,8) - stock(Cement,7) - size(Grind,Mill,6) = 0
 balance(Cement,9): + stock(Cement,9) - stock(Cement,8) - size(Grind,Mill,7) = 0
 balance(Cement,10): + stock(Cement,10) - stock(Cement,9) - size(Grind,Mill,8) = -90
 balance(Cement,11): + stock(Cement,11) - stock(Cement,10) - size(Grind,Mill,9) = 0
 balance(Cement,12): + stock(Cement,12) - stock(Cement,11) - size(Grind,Mill,10) = 0
 balance(Cement,13): + stock(Cement,13) - stock(Cement,12) - size(Grind,Mill,11) = 0
 balance(Cement,14): + stock(Cement,14) - stock(Cement,13) - size(Grind,Mill,12) = 0
 balance(Cement,15): + stock(Cement,15) - stock(Cement,14) - size(Grind,Mill,13) = 0
 balance(Cement,16): + stock(Cement,16) - stock(Cement,15) - size(Grind,Mill,14) = -100
 balance(Cement,17): + stock(Cement,17) - stock(Cement,16) - size(Grind,Mill,15) = 0
 balance(Cement,18): + stock(Cement,18) - stock(Cement,17) - size(Grind,Mill,16) = 0
 balance(Cement,19): + stock(Cement,19) - stock(Cement,18) - size(Grind,Mill,17) = 0
 balance(Cement,20): + stock(Cement,20) - stock(Cement,19) - size(Grind,Mill,18) = 0
 balance(Cement,21): + stock(Cement,21) - stock(Cement,20) - size(Grind,Mill,19) = -110
 balance(Cement,22): + stock(Cement,22) - stock(Cement,21) - size(Grind,Mill,20) = 0
 balance(Cement,23): + stock(Cement,23) - stock(Cement,22) - size(Grind,Mill,21) = 0
 balance(Cement,24): + stock(Cement,24) - stock(Cement,23) - size(Grind,Mill,22) = 0
 resource(Power,0): + start(Grind,Mill,0) + 0.05 size(Grind,Mill,0) <= 5
 resource(Power,1): + start(Grind,Mill,1) + 0.05 size(Grind,Mill,1) + start(Grind,Mill,0) + 0.05 size(Grind,Mill,0)
   <= 5
 resource(Power,2): + start(Grind,Mill,2) + 0.05 size(Grind,Mill,2) + start(Grind,Mill,1) + 0.05 size(Grind,Mill,1)
   <= 5
 resource(Power,3): + start(Grind,Mill,3) + 0.05 size(Grind,Mill,3) + start(Grind,Mill,2) + 0.05 size(Grind,Mill,2)
   <= 5
 resource(Power,4): + start(Grind,Mill,4) + 0.05 size(Grind,Mill,4) + start(Grind,Mill,3) + 0.05 size(Grind,Mill,3)
   <= 5
 resource(Power,5): + start(Grind,Mill,5) + 0.05 size(Grind,Mill,5) + start(Grind,Mill,4) + 0.05 size(Grind,Mill,4)
   <= 5
 resource(Power,6): + start(Grind,Mill,6) + 0.05 size(Grind,Mill,6) + start(Grind,Mill,5) + 0.05 size(Grind,Mill,5)
   <= 5
 resource(Power,7): + start(Grind,Mill,7) + 0.05 size(Grind,Mill,7) + start(Grind,Mill,6) + 0.05 size(Grind,Mill,6)
   <= 5
 resource(Power,8): + start(Grind,Mill,8) + 0.05 size(Grind,Mill,8) + start(Grind,Mill,7) + 0.05 size(Grind,Mill,7)
   <= 5
 resource(Power,9): + start(Grind,Mill,9) + 0.05 size(Grind,Mill,9) + start(Grind,Mill,8) + 0.05 size(Grind,Mill,8)
   <= 5
 resource(Power,10): + start(Grind,Mill,10) + 0.05 size(Grind,Mill,10) + start(Grind,Mill,9) + 0.05 size(Grind,Mill,9)
   <= 5
 resource(Power,11): + start(Grind,Mill,11) + 0.05 size(Grind,Mill,11) + start(Grind,Mill,10) + 0.05 size(Grind,Mill,10)
   <= 5
 resource(Power,12): + start(Grind,Mill,12) + 0.05 size(Grind,Mill,12) + start(Grind,Mill,11) + 0.05 size(Grind,Mill,11)
   <= 5
 resource(Power,13): + start(Grind,Mill,13) + 0.05 size(Grind,Mill,13) + start(Grind,Mill,12) + 0.05 size(Grind,Mill,12)
   <= 5
 resource(Power,14): + start(Grind,Mill,14) + 0.05 size(Grind,Mill,14) + start(Grind,Mill,13) + 0.05 size(Grind,Mill,13)
   <= 5
 resource(Power,15): + start(Grind,Mill,15) + 0.05 size(Grind,Mill,15) + start(Grind,Mill,14) + 0.05 size(Grind,Mill,14)
   <= 5
 resource(Power,16): + start(Grind,Mill,16) + 0.05 size(Grind,Mill,16) + start(Grind,Mill,15) + 0.05 size(Grind,Mill,15)
   <= 5
 resource(Power,17): + start(Grind,Mill,17) + 0.05 size(Grind,Mill,17) + start(Grind,Mill,16) + 0.05 size(Grind,Mill,16)
   <= 3
 resource(Power,18): + start(Grind,Mill,18) + 0.05 size(Grind,Mill,18) + start(Grind,Mill,17) + 0.05 size(Grind,Mill,17)
   <= 3
 resource(Power,19): + start(Grind,Mill,19) + 0.05 size(Grind,Mill,19) + start(Grind,Mill,18) + 0.05 size(Grind,Mill,18)
   <= 3
 resource(Power,20): + start(Grind,Mill,20) + 0.05 size(Grind,Mill,20) + start(Grind,Mill,19) + 0.05 size(Grind,Mill,19)
   <= 5
 resource(Power,21): + start(Grind,Mill,21) + 0.05 size(Grind,Mill,21) + start(Grind,Mill,20) + 0.05 size(Grind,Mill,20)
   <= 5
 resource(Power,22): + start(Grind,Mill,22) + 0.05 size(Grind,Mill,22) + start(Grind,Mill,21) + 0.05 size(Grind,Mill,21)
   <= 5
 resource(Power,23): + start(Grind,Mill,22) + 0.05 size(Grind,Mill,22) <= 5
 batches_are(Grind,Mill): + batches(Grind,Mill) - start(Grind,Mill,0) - start(Grind,Mill,1) - start(Grind,Mill,2)
   - start(Grind,Mill,3) - start(Grind,Mill,4) - start(Grind,Mill,5) - start(Grind,Mill,6) - start(Grind,Mill,7)
   - start(Grind,Mill,8) - start(Grind,Mill,9) - start(Grind,Mill,10) - start(Grind,Mill,11) - start(Grind,Mill,12)
   - start(Grind,Mill,13) - start(Grind,Mill,14) - start(Grind,Mill,15) - start(Grind,Mill,16) - start(Grind,Mill,17)
   - start(Grind,Mill,18) - start(Grind,Mill,19) - start(Grind,Mill,20) - start(Grind,Mill,21) - start(Grind,Mill,22)
   = 0
 total_size_is(Grind,Mill): + total_size(Grind,Mill) - size(Grind,Mill,0) - size(Grind,Mill,1) - size(Grind,Mill,2)
   - size(Grind,Mill,3) - size(Grind,Mill,4) - size(Grind,Mill,5) - size(Grind,Mill,6) - size(Grind,Mill,7)
   - size(Grind,Mill,8) - size(Grind,Mill,9) - size(Grind,Mill,10) - size(Grind,Mill,11) - size(Grind,Mill,12)
   - size(Grind,Mill,13) - size(Grind,Mill,14) - size(Grind,Mill,15) - size(Grind,Mill,16) - size(Grind,Mill,17)
   - size(Grind,Mill,18) - size(Grind,Mill,19) - size(Grind,Mill,20) - size(Grind,Mill,21) - size(Grind,Mill,22)
   = 0
 total_max(Grind,Mill): + total_size(Grind,Mill) - 60 batches(Grind,Mill) <= 0
 total_min(Grind,Mill): + total_size(Grind,Mill) - 20 batches(Grind,Mill) >= 0
 total_least(Cement): + total_size(Grind,Mill) >= 290
 total_most(Cement): + total_size(Grind,Mill) <= 430
Bounds
 10 <= stock(Cement,0) <= 150
 10 <= stock(Cement,1) <= 150
 10 <= stock(Cement,2) <= 150
 10 <= stock(Cement,3) <= 150
 10 <= stock(Cement,4) <= 150
 10 <= stock(Cement,5) <= 150
 10 <= stock(Cement,6) <= 150
 10 <= stock(Cement,7) <= 150
 10 <= stock(Cement,8) <= 150
 10 <= stock(Cement,9) <= 150
 10 <= stock(Cement,10) <= 150
 10 <= stock(Cement,11) <= 150
 10 <= stock(Cement,12) <= 150
 10 <= stock(Cement,13) <= 150
 10 <= stock(Cement,14) <= 150
 10 <= stock(Cement,15) <= 150
 10 <= stock(Cement,16) <= 150
 10 <= stock(Cement,17) <= 150
 10 <= stock(Cement,18) <= 150
 10 <= stock(Cement,19) <= 150
 10 <= stock(Cement,20) <= 150
 10 <= stock(Cement,21) <= 150
 10 <= stock(Cement,22) <= 150
 10 <= stock(Cement,23) <= 150
 10 <= stock(Cement,24) <= 150
 0 <= batches(Grind,Mill) <= 12
Generals
 batches(Grind,Mill)
Binaries
 start(Grind,Mill,0)
 start(Grind,Mill,1)
 start(Grind,Mill,2)
 start(Grind,Mill,3)
 start(Grind,Mill,4)
 start(Grind,Mill,5)
 start(Grind,Mill,6)
 start(Grind,Mill,7)
 start(Grind,Mill,8)
 start(Grind,Mill,9)
 start(Grind,Mill,10)
 start(Grind,Mill,11)
 start(Grind,Mill,12)
 start(Grind,Mill,13)
 start(Grind,Mill,14)
 start(Grind,Mill,15)
 start(Grind,Mill,16)
 start(Grind,Mill,17)
 start(Grind,Mill,18)
 start(Grind,Mill,19)
 start(Grind,Mill,20)
 start(Grind,Mill,21)
 start(Grind,Mill,22)
End
