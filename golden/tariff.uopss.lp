\ Unit-Operation-Port-State Superstructure
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 240f8c4826e8dd2c
\ plantc framework: uopss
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
 + 0.01 holdup(Cement,tank,0)
 + 0.01 holdup(Cement,tank,1)
 + 0.01 holdup(Cement,tank,2)
 + 0.01 holdup(Cement,tank,3)
 + 0.01 holdup(Cement,tank,4)
 + 0.01 holdup(Cement,tank,5)
 + 0.01 holdup(Cement,tank,6)
 + 0.01 holdup(Cement,tank,7)
 + 0.01 holdup(Cement,tank,8)
 + 0.01 holdup(Cement,tank,9)
 + 0.01 holdup(Cement,tank,10)
 + 0.01 holdup(Cement,tank,11)
 + 0.01 holdup(Cement,tank,12)
 + 0.01 holdup(Cement,tank,13)
 + 0.01 holdup(Cement,tank,14)
 + 0.01 holdup(Cement,tank,15)
 + 0.01 holdup(Cement,tank,16)
 + 0.01 holdup(Cement,tank,17)
 + 0.01 holdup(Cement,tank,18)
 + 0.01 holdup(Cement,tank,19)
 + 0.01 holdup(Cement,tank,20)
 + 0.01 holdup(Cement,tank,21)
 + 0.01 holdup(Cement,tank,22)
 + 0.01 holdup(Cement,tank,23)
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
 running_is(Grind,Mill,0): + running(Grind,Mill,0) - start(Grind,Mill,0) = 0
 running_is(Grind,Mill,1): + running(Grind,Mill,1) - start(Grind,Mill,0) - start(Grind,Mill,1) = 0
 running_is(Grind,Mill,2): + running(Grind,Mill,2) - start(Grind,Mill,1) - start(Grind,Mill,2) = 0
 running_is(Grind,Mill,3): + running(Grind,Mill,3) - start(Grind,Mill,2) - start(Grind,Mill,3) = 0
 running_is(Grind,Mill,4): + running(Grind,Mill,4) - start(Grind,Mill,3) - start(Grind,Mill,4) = 0
 running_is(Grind,Mill,5): + running(Grind,Mill,5) - start(Grind,Mill,4) - start(Grind,Mill,5) = 0
 running_is(Grind,Mill,6): + running(Grind,Mill,6) - start(Grind,Mill,5) - start(Grind,Mill,6) = 0
 running_is(Grind,Mill,7): + running(Grind,Mill,7) - start(Grind,Mill,6) - start(Grind,Mill,7) = 0
 running_is(Grind,Mill,8): + running(Grind,Mill,8) - start(Grind,Mill,7) - start(Grind,Mill,8) = 0
 running_is(Grind,Mill,9): + running(Grind,Mill,9) - start(Grind,Mill,8) - start(Grind,Mill,9) = 0
 running_is(Grind,Mill,10): + running(Grind,Mill,10) - start(Grind,Mill,9) - start(Grind,Mill,10) = 0
 running_is(Grind,Mill,11): + running(Grind,Mill,11) - start(Grind,Mill,10) - start(Grind,Mill,11) = 0
 running_is(Grind,Mill,12): + running(Grind,Mill,12) - start(Grind,Mill,11) - start(Grind,Mill,12) = 0
 running_is(Grind,Mill,13): + running(Grind,Mill,13) - start(Grind,Mill,12) - start(Grind,Mill,13) = 0
 running_is(Grind,Mill,14): + running(Grind,Mill,14) - start(Grind,Mill,13) - start(Grind,Mill,14) = 0
 running_is(Grind,Mill,15): + running(Grind,Mill,15) - start(Grind,Mill,14) - start(Grind,Mill,15) = 0
 running_is(Grind,Mill,16): + running(Grind,Mill,16) - start(Grind,Mill,15) - start(Grind,Mill,16) = 0
 running_is(Grind,Mill,17): + running(Grind,Mill,17) - start(Grind,Mill,16) - start(Grind,Mill,17) = 0
 running_is(Grind,Mill,18): + running(Grind,Mill,18) - start(Grind,Mill,17) - start(Grind,Mill,18) = 0
 running_is(Grind,Mill,19): + running(Grind,Mill,19) - start(Grind,Mill,18) - start(Grind,Mill,19) = 0
 running_is(Grind,Mill,20): + running(Grind,Mill,20) - start(Grind,Mill,19) - start(Grind,Mill,20) = 0
 running_is(Grind,Mill,21): + running(Grind,Mill,21) - start(Grind,Mill,20) - start(Grind,Mill,21) = 0
 running_is(Grind,Mill,22): + running(Grind,Mill,22) - start(Grind,Mill,21) - start(Grind,Mill,22) = 0
 running_is(Grind,Mill,23): + running(Grind,Mill,23) - start(Grind,Mill,22) = 0
 shut_down_is(Grind,Mill,2): + shut_down(Grind,Mill,2) - start(Grind,Mill,0) = 0
 shut_down_is(Grind,Mill,3): + shut_down(Grind,Mill,3) - start(Grind,Mill,1) = 0
 shut_down_is(Grind,Mill,4): + shut_down(Grind,Mill,4) - start(Grind,Mill,2) = 0
 shut_down_is(Grind,Mill,5): + shut_down(Grind,Mill,5) - start(Grind,Mill,3) = 0
 shut_down_is(Grind,Mill,6): + shut_down(Grind,Mill,6) - start(Grind,Mill,4) = 0
 shut_down_is(Grind,Mill,7): + shut_down(Grind,Mill,7) - start(Grind,Mill,5) = 0
 shut_down_is(Grind,Mill,8): + shut_down(Grind,Mill,8) - start(Grind,Mill,6) = 0
 shut_down_is(Grind,Mill,9): + shut_down(Grind,Mill,9) - start(Grind,Mill,7) = 0
 shut_down_is(Grind,Mill,10): + shut_down(Grind,Mill,10) - start(Grind,Mill,8) = 0
 shut_down_is(Grind,Mill,11): + shut_down(Grind,Mill,11) - start(Grind,Mill,9) = 0
 shut_down_is(Grind,Mill,12): + shut_down(Grind,Mill,12) - start(Grind,Mill,10) = 0
 shut_down_is(Grind,Mill,13): + shut_down(Grind,Mill,13) - start(Grind,Mill,11) = 0
 shut_down_is(Grind,Mill,14): + shut_down(Grind,Mill,14) - start(Grind,Mill,12) = 0
 shut_down_is(Grind,Mill,15): + shut_down(Grind,Mill,15) - start(Grind,Mill,13) = 0
 shut_down_is(Grind,Mill,16): + shut_down(Grind,Mill,16) - start(Grind,Mill,14) = 0
 shut_down_is(Grind,Mill,17): + shut_down(Grind,Mill,17) - start(Grind,Mill,15) = 0
 shut_down_is(Grind,Mill,18): + shut_down(Grind,Mill,18) - start(Grind,Mill,16) = 0
 shut_down_is(Grind,Mill,19): + shut_down(Grind,Mill,19) - start(Grind,Mill,17) = 0
 shut_down_is(Grind,Mill,20): + shut_down(Grind,Mill,20) - start(Grind,Mill,18) = 0
 shut_down_is(Grind,Mill,21): + shut_down(Grind,Mill,21) - start(Grind,Mill,19) = 0
 shut_down_is(Grind,Mill,22): + shut_down(Grind,Mill,22) - start(Grind,Mill,20) = 0
 shut_down_is(Grind,Mill,23): + shut_down(Grind,Mill,23) - start(Grind,Mill,21) = 0
 shut_down_is(Grind,Mill,24): + shut_down(Grind,Mill,24) - start(Grind,Mill,22) = 0
 running_on_is(Grind,Mill,1): + running_on(Grind,Mill,1) - start(Grind,Mill,0) = 0
 start_or_on(Grind,Mill,1): + start(Grind,Mill,1) + running_on(Grind,Mill,1) <= 1
 stop_or_on(Grind,Mill,1): + running_on(Grind,Mill,1) <= 1
 running_on_is(Grind,Mill,2): + running_on(Grind,Mill,2) - start(Grind,Mill,1) = 0
 start_or_on(Grind,Mill,2): + start(Grind,Mill,2) + running_on(Grind,Mill,2) <= 1
 stop_or_on(Grind,Mill,2): + shut_down(Grind,Mill,2) + running_on(Grind,Mill,2) <= 1
 running_on_is(Grind,Mill,3): + running_on(Grind,Mill,3) - start(Grind,Mill,2) = 0
 start_or_on(Grind,Mill,3): + start(Grind,Mill,3) + running_on(Grind,Mill,3) <= 1
 stop_or_on(Grind,Mill,3): + shut_down(Grind,Mill,3) + running_on(Grind,Mill,3) <= 1
 running_on_is(Grind,Mill,4): + running_on(Grind,Mill,4) - start(Grind,Mill,3) = 0
 start_or_on(Grind,Mill,4): + start(Grind,Mill,4) + running_on(Grind,Mill,4) <= 1
 stop_or_on(Grind,Mill,4): + shut_down(Grind,Mill,4) + running_on(Grind,Mill,4) <= 1
 running_on_is(Grind,Mill,5): + running_on(Grind,Mill,5) - start(Grind,Mill,4) = 0
 start_or_on(Grind,Mill,5): + start(Grind,Mill,5) + running_on(Grind,Mill,5) <= 1
 stop_or_on(Grind,Mill,5): + shut_down(Grind,Mill,5) + running_on(Grind,Mill,5) <= 1
 running_on_is(Grind,Mill,6): + running_on(Grind,Mill,6) - start(Grind,Mill,5) = 0
 start_or_on(Grind,Mill,6): + start(Grind,Mill,6) + running_on(Grind,Mill,6) <= 1
 stop_or_on(Grind,Mill,6): + shut_down(Grind,Mill,6) + running_on(Grind,Mill,6) <= 1
 running_on_is(Grind,Mill,7): + running_on(Grind,Mill,7) - start(Grind,Mill,6) = 0
 start_or_on(Grind,Mill,7): + start(Grind,Mill,7) + running_on(Grind,Mill,7) <= 1
 stop_or_on(Grind,Mill,7): + shut_down(Grind,Mill,7) + running_on(Grind,Mill,7) <= 1
 running_on_is(Grind,Mill,8): + running_on(Grind,Mill,8) - start(Grind,Mill,7) = 0
 start_or_on(Grind,Mill,8): + start(Grind,Mill,8) + running_on(Grind,Mill,8) <= 1
 stop_or_on(Grind,Mill,8): + shut_down(Grind,Mill,8) + running_on(Grind,Mill,8) <= 1
 running_on_is(Grind,Mill,9): + running_on(Grind,Mill,9) - start(Grind,Mill,8) = 0
 start_or_on(Grind,Mill,9): + start(Grind,Mill,9) + running_on(Grind,Mill,9) <= 1
 stop_or_on(Grind,Mill,9): + shut_down(Grind,Mill,9) + running_on(Grind,Mill,9) <= 1
 running_on_is(Grind,Mill,10): + running_on(Grind,Mill,10) - start(Grind,Mill,9) = 0
 start_or_on(Grind,Mill,10): + start(Grind,Mill,10) + running_on(Grind,Mill,10) <= 1
 stop_or_on(Grind,Mill,10): + shut_down(Grind,Mill,10) + running_on(Grind,Mill,10) <= 1
 running_on_is(Grind,Mill,11): + running_on(Grind,Mill,11) - start(Grind,Mill,10) = 0
 start_or_on(Grind,Mill,11): + start(Grind,Mill,11) + running_on(Grind,Mill,11) <= 1
 stop_or_on(Grind,Mill,11): + shut_down(Grind,Mill,11) + running_on(Grind,Mill,11) <= 1
 running_on_is(Grind,Mill,12): + running_on(Grind,Mill,12) - start(Grind,Mill,11) = 0
 start_or_on(Grind,Mill,12): + start(Grind,Mill,12) + running_on(Grind,Mill,12) <= 1
 stop_or_on(Grind,Mill,12): + shut_down(Grind,Mill,12) + running_on(Grind,Mill,12) <= 1
 running_on_is(Grind,Mill,13): + running_on(Grind,Mill,13) - start(Grind,Mill,12) = 0
 start_or_on(Grind,Mill,13): + start(Grind,Mill,13) + running_on(Grind,Mill,13) <= 1
 stop_or_on(Grind,Mill,13): + shut_down(Grind,Mill,13) + running_on(Grind,Mill,13) <= 1
 running_on_is(Grind,Mill,14): + running_on(Grind,Mill,14) - start(Grind,Mill,13) = 0
 start_or_on(Grind,Mill,14): + start(Grind,Mill,14) + running_on(Grind,Mill,14) <= 1
 stop_or_on(Grind,Mill,14): + shut_down(Grind,Mill,14) + running_on(Grind,Mill,14) <= 1
 running_on_is(Grind,Mill,15): + running_on(Grind,Mill,15) - start(Grind,Mill,14) = 0
 start_or_on(Grind,Mill,15): + start(Grind,Mill,15) + running_on(Grind,Mill,15) <= 1
 stop_or_on(Grind,Mill,15): + shut_down(Grind,Mill,15) + running_on(Grind,Mill,15) <= 1
 running_on_is(Grind,Mill,16): + running_on(Grind,Mill,16) - start(Grind,Mill,15) = 0
 start_or_on(Grind,Mill,16): + start(Grind,Mill,16) + running_on(Grind,Mill,16) <= 1
 stop_or_on(Grind,Mill,16): + shut_down(Grind,Mill,16) + running_on(Grind,Mill,16) <= 1
 running_on_is(Grind,Mill,17): + running_on(Grind,Mill,17) - start(Grind,Mill,16) = 0
 start_or_on(Grind,Mill,17): + start(Grind,Mill,17) + running_on(Grind,Mill,17) <= 1
 stop_or_on(Grind,Mill,17): + shut_down(Grind,Mill,17) + running_on(Grind,Mill,17) <= 1
 running_on_is(Grind,Mill,18): + running_on(Grind,Mill,18) - start(Grind,Mill,17) = 0
 start_or_on(Grind,Mill,18): + start(Grind,Mill,18) + running_on(Grind,Mill,18) <= 1
 stop_or_on(Grind,Mill,18): + shut_down(Grind,Mill,18) + running_on(Grind,Mill,18) <= 1
 running_on_is(Grind,Mill,19): + running_on(Grind,Mill,19) - start(Grind,Mill,18) = 0
 start_or_on(Grind,Mill,19): + start(Grind,Mill,19) + running_on(Grind,Mill,19) <= 1
 stop_or_on(Grind,Mill,19): + shut_down(Grind,Mill,19) + running_on(Grind,Mill,19) <= 1
 running_on_is(Grind,Mill,20): + running_on(Grind,Mill,20) - start(Grind,Mill,19) = 0
 start_or_on(Grind,Mill,20): + start(Grind,Mill,20) + running_on(Grind,Mill,20) <= 1
 stop_or_on(Grind,Mill,20): + shut_down(Grind,Mill,20) + running_on(Grind,Mill,20) <= 1
 running_on_is(Grind,Mill,21): + running_on(Grind,Mill,21) - start(Grind,Mill,20) = 0
 start_or_on(Grind,Mill,21): + start(Grind,Mill,21) + running_on(Grind,Mill,21) <= 1
 stop_or_on(Grind,Mill,21): + shut_down(Grind,Mill,21) + running_on(Grind,Mill,21) <= 1
 running_on_is(Grind,Mill,22): + running_on(Grind,Mill,22) - start(Grind,Mill,21) = 0
 start_or_on(Grind,Mill,22): + start(Grind,Mill,22) + running_on(Grind,Mill,22) <= 1
 stop_or_on(Grind,Mill,22): + shut_down(Grind,Mill,22) + running_on(Grind,Mill,22) <= 1
 running_on_is(Grind,Mill,23): + running_on(Grind,Mill,23) - start(Grind,Mill,22) = 0
 start_or_on(Grind,Mill,23): + running_on(Grind,Mill,23) <= 1
 stop_or_on(Grind,Mill,23): + shut_down(Grind,Mill,23) + running_on(Grind,Mill,23) <= 1
 switching(Grind,Mill,0): + running(Grind,Mill,0) - start(Grind,Mill,0) = 0
 staying(Grind,Mill,0): + running(Grind,Mill,0) - start(Grind,Mill,0) = 0
 switching(Grind,Mill,1): + running(Grind,Mill,1) - running(Grind,Mill,0) - start(Grind,Mill,1) = 0
 staying(Grind,Mill,1): + running(Grind,Mill,1) + running(Grind,Mill,0) - start(Grind,Mill,1) - 2 running_on(Grind,Mill,1)
   = 0
 switching(Grind,Mill,2): + running(Grind,Mill,2) - running(Grind,Mill,1) - start(Grind,Mill,2) + shut_down(Grind,Mill,2)
   = 0
 staying(Grind,Mill,2): + running(Grind,Mill,2) + running(Grind,Mill,1) - start(Grind,Mill,2) - shut_down(Grind,Mill,2)
   - 2 running_on(Grind,Mill,2) = 0
 switching(Grind,Mill,3): + running(Grind,Mill,3) - running(Grind,Mill,2) - start(Grind,Mill,3) + shut_down(Grind,Mill,3)
   = 0
 staying(Grind,Mill,3): + running(Grind,Mill,3) + running(Grind,Mill,2) - start(Grind,Mill,3) - shut_down(Grind,Mill,3)
   - 2 running_on(Grind,Mill,3) = 0
 switching(Grind,Mill,4): + running(Grind,Mill,4) - running(Grind,Mill,3) - start(Grind,Mill,4) + shut_down(Grind,Mill,4)
   = 0
 staying(Grind,Mill,4): + running(Grind,Mill,4) + running(Grind,Mill,3) - start(Grind,Mill,4) - shut_down(Grind,Mill,4)
   - 2 running_on(Grind,Mill,4) = 0
 switching(Grind,Mill,5): + running(Grind,Mill,5) - running(Grind,Mill,4) - start(Grind,Mill,5) + shut_down(Grind,Mill,5)
   = 0
 staying(Grind,Mill,5): + running(Grind,Mill,5) + running(Grind,Mill,4) - start(Grind,Mill,5) - shut_down(Grind,Mill,5)
   - 2 running_on(Grind,Mill,5) = 0
 switching(Grind,Mill,6): + running(Grind,Mill,6) - running(Grind,Mill,5) - start(Grind,Mill,6) + shut_down(Grind,Mill,6)
   = 0
 staying(Grind,Mill,6): + running(Grind,Mill,6) + running(Grind,Mill,5) - start(Grind,Mill,6) - shut_down(Grind,Mill,6)
   - 2 running_on(Grind,Mill,6) = 0
 switching(Grind,Mill,7): + running(Grind,Mill,7) - running(Grind,Mill,6) - start(Grind,Mill,7) + shut_down(Grind,Mill,7)
   = 0
 staying(Grind,Mill,7): + running(Grind,Mill,7) + running(Grind,Mill,6) - start(Grind,Mill,7) - shut_down(Grind,Mill,7)
   - 2 running_on(Grind,Mill,7) = 0
 switching(Grind,Mill,8): + running(Grind,Mill,8) - running(Grind,Mill,7) - start(Grind,Mill,8) + shut_down(Grind,Mill,8)
   = 0
 staying(Grind,Mill,8): + running(Grind,Mill,8) + running(Grind,Mill,7) - start(Grind,Mill,8) - shut_down(Grind,Mill,8)
   - 2 running_on(Grind,Mill,8) = 0
 switching(Grind,Mill,9): + running(Grind,Mill,9) - running(Grind,Mill,8) - start(Grind,Mill,9) + shut_down(Grind,Mill,9)
   = 0
 staying(Grind,Mill,9): + running(Grind,Mill,9) + running(Grind,Mill,8) - start(Grind,Mill,9) - shut_down(Grind,Mill,9)
   - 2 running_on(Grind,Mill,9) = 0
 switching(Grind,Mill,10): + running(Grind,Mill,10) - running(Grind,Mill,9) - start(Grind,Mill,10) + shut_down(Grind,Mill,10)
   = 0
 staying(Grind,Mill,10): + running(Grind,Mill,10) + running(Grind,Mill,9) - start(Grind,Mill,10) - shut_down(Grind,Mill,10)
   - 2 running_on(Grind,Mill,10) = 0
 switching(Grind,Mill,11): + running(Grind,Mill,11) - running(Grind,Mill,10) - start(Grind,Mill,11) + shut_down(Grind,Mill,11)
   = 0
 staying(Grind,Mill,11): + running(Grind,Mill,11) + running(Grind,Mill,10) - start(Grind,Mill,11) - shut_down(Grind,Mill,11)
   - 2 running_on(Grind,Mill,11) = 0
 switching(Grind,Mill,12): + running(Grind,Mill,12) - running(Grind,Mill,11) - start(Grind,Mill,12) + shut_down(Grind,Mill,12)
   = 0
 staying(Grind,Mill,12): + running(Grind,Mill,12) + running(Grind,Mill,11) - start(Grind,Mill,12) - shut_down(Grind,Mill,12)
   - 2 running_on(Grind,Mill,12) = 0
 switching(Grind,Mill,13): + running(Grind,Mill,13) - running(Grind,Mill,12) - start(Grind,Mill,13) + shut_down(Grind,Mill,13)
   = 0
 staying(Grind,Mill,13): + running(Grind,Mill,13) + running(Grind,Mill,12) - start(Grind,Mill,13) - shut_down(Grind,Mill,13)
   - 2 running_on(Grind,Mill,13) = 0
 switching(Grind,Mill,14): + running(Grind,Mill,14) - running(Grind,Mill,13) - start(Grind,Mill,14) + shut_down(Grind,Mill,14)
   = 0
 staying(Grind,Mill,14): + running(Grind,Mill,14) + running(Grind,Mill,13) - start(Grind,Mill,14) - shut_down(Grind,Mill,14)
   - 2 running_on(Grind,Mill,14) = 0
 switching(Grind,Mill,15): + running(Grind,Mill,15) - running(Grind,Mill,14) - start(Grind,Mill,15) + shut_down(Grind,Mill,15)
   = 0
 staying(Grind,Mill,15): + running(Grind,Mill,15) + running(Grind,Mill,14) - start(Grind,Mill,15) - shut_down(Grind,Mill,15)
   - 2 running_on(Grind,Mill,15) = 0
 switching(Grind,Mill,16): + running(Grind,Mill,16) - running(Grind,Mill,15) - start(Grind,Mill,16) + shut_down(Grind,Mill,16)
   = 0
 staying(Grind,Mill,16): + running(Grind,Mill,16) + running(Grind,Mill,15) - start(Grind,Mill,16) - shut_down(Grind,Mill,16)
   - 2 running_on(Grind,Mill,16) = 0
 switching(Grind,Mill,17): + running(Grind,Mill,17) - running(Grind,Mill,16) - start(Grind,Mill,17) + shut_down(Grind,Mill,17)
   = 0
 staying(Grind,Mill,17): + running(Grind,Mill,17) + running(Grind,Mill,16) - start(Grind,Mill,17) - shut_down(Grind,Mill,17)
   - 2 running_on(Grind,Mill,17) = 0
 switching(Grind,Mill,18): + running(Grind,Mill,18) - running(Grind,Mill,17) - start(Grind,Mill,18) + shut_down(Grind,Mill,18)
   = 0
 staying(Grind,Mill,18): + running(Grind,Mill,18) + running(Grind,Mill,17) - start(Grind,Mill,18) - shut_down(Grind,Mill,18)
   - 2 running_on(Grind,Mill,18) = 0
 switching(Grind,Mill,19): + running(Grind,Mill,19) - running(Grind,Mill,18) - start(Grind,Mill,19) + shut_down(Grind,Mill,19)
   = 0
 staying(Grind,Mill,19): + running(Grind,Mill,19) + running(Grind,Mill,18) - start(Grind,Mill,19) - shut_down(Grind,Mill,19)
   - 2 running_on(Grind,Mill,19) = 0
 switching(Grind,Mill,20): + running(Grind,Mill,20) - running(Grind,Mill,19) - start(Grind,Mill,20) + shut_down(Grind,Mill,20)
   = 0
 staying(Grind,Mill,20): + running(Grind,Mill,20) + running(Grind,Mill,19) - start(Grind,Mill,20) - shut_down(Grind,Mill,20)
   - 2 running_on(Grind,Mill,20) = 0
 switching(Grind,Mill,21): + running(Grind,Mill,21) - running(Grind,Mill,20) - start(Grind,Mill,21) + shut_down(Grind,Mill,21)
   = 0
 staying(Grind,Mill,21): + running(Grind,Mill,21) + running(Grind,Mill,20) - start(Grind,Mill,21) - shut_down(Grind,Mill,21)
   - 2 running_on(Grind,Mill,21) = 0
 switching(Grind,Mill,22): + running(Grind,Mill,22) - running(Grind,Mill,21) - start(Grind,Mill,22) + shut_down(Grind,Mill,22)
   = 0
 staying(Grind,Mill,22): + running(Grind,Mill,22) + running(Grind,Mill,21) - start(Grind,Mill,22) - shut_down(Grind,Mill,22)
   - 2 running_on(Grind,Mill,22) = 0
 switching(Grind,Mill,23): + running(Grind,Mill,23) - running(Grind,Mill,22) + shut_down(Grind,Mill,23)
   = 0
 staying(Grind,Mill,23): + running(Grind,Mill,23) + running(Grind,Mill,22) - shut_down(Grind,Mill,23)
   - 2 running_on(Grind,Mill,23) = 0
 switching(Grind,Mill,24): - running(Grind,Mill,23) + shut_down(Grind,Mill,24) = 0
 staying(Grind,Mill,24): + running(Grind,Mill,23) - shut_down(Grind,Mill,24) = 0
 single_use(Mill,0): + running(Grind,Mill,0) <= 1
 single_use(Mill,1): + running(Grind,Mill,1) <= 1
 single_use(Mill,2): + running(Grind,Mill,2) <= 1
 single_use(Mill,3): + running(Grind,Mill,3) <= 1
 single_use(Mill,4): + running(Grind,Mill,4) <= 1
 single_use(Mill,5): + running(Grind,Mill,5) <= 1
 single_use(Mill,6): + running(Grind,Mill,6) <= 1
 single_use(Mill,7): + running(Grind,Mill,7) <= 1
 single_use(Mill,8): + running(Grind,Mill,8) <= 1
 single_use(Mill,9): + running(Grind,Mill,9) <= 1
 single_use(Mill,10): + running(Grind,Mill,10) <= 1
 single_use(Mill,11): + running(Grind,Mill,11) <= 1
 single_use(Mill,12): + running(Grind,Mill,12) <= 1
 single_use(Mill,13): + running(Grind,Mill,13) <= 1
 single_use(Mill,14): + running(Grind,Mill,14) <= 1
 single_use(Mill,15): + running(Grind,Mill,15) <= 1
 single_use(Mill,16): + running(Grind,Mill,16) <= 1
 single_use(Mill,17): + running(Grind,Mill,17) <= 1
 single_use(Mill,18): + running(Grind,Mill,18) <= 1
 single_use(Mill,19): + running(Grind,Mill,19) <= 1
 single_use(Mill,20): + running(Grind,Mill,20) <= 1
 single_use(Mill,21): + running(Grind,Mill,21) <= 1
 single_use(Mill,22): + running(Grind,Mill,22) <= 1
 single_use(Mill,23): + running(Grind,Mill,23) <= 1
 yield(Cement,out.Grind.Mill,2): + port(Cement,out.Grind.Mill,2) - size(Grind,Mill,0) = 0
 yield(Cement,out.Grind.Mill,3): + port(Cement,out.Grind.Mill,3) - size(Grind,Mill,1) = 0
 yield(Cement,out.Grind.Mill,4): + port(Cement,out.Grind.Mill,4) - size(Grind,Mill,2) = 0
 yield(Cement,out.Grind.Mill,5): + port(Cement,out.Grind.Mill,5) - size(Grind,Mill,3) = 0
 yield(Cement,out.Grind.Mill,6): + port(Cement,out.Grind.Mill,6) - size(Grind,Mill,4) = 0
 yield(Cement,out.Grind.Mill,7): + port(Cement,out.Grind.Mill,7) - size(Grind,Mill,5) = 0
 yield(Cement,out.Grind.Mill,8): + port(Cement,out.Grind.Mill,8) - size(Grind,Mill,6) = 0
 yield(Cement,out.Grind.Mill,9): + port(Cement,out.Grind.Mill,9) - size(Grind,Mill,7) = 0
 yield(Cement,out.Grind.Mill,10): + port(Cement,out.Grind.Mill,10) - size(Grind,Mill,8) = 0
 yield(Cement,out.Grind.Mill,11): + port(Cement,out.Grind.Mill,11) - size(Grind,Mill,9) = 0
 yield(Cement,out.Grind.Mill,12): + port(Cement,out.Grind.Mill,12) - size(Grind,Mill,10) = 0
 yield(Cement,out.Grind.Mill,13): + port(Cement,out.Grind.Mill,13) - size(Grind,Mill,11) = 0
 yield(Cement,out.Grind.Mill,14): + port(Cement,out.Grind.Mill,14) - size(Grind,Mill,12) = 0
 yield(Cement,out.Grind.Mill,15): + port(Cement,out.Grind.Mill,15) - size(Grind,Mill,13) = 0
 yield(Cement,out.Grind.Mill,16): + port(Cement,out.Grind.Mill,16) - size(Grind,Mill,14) = 0
 yield(Cement,out.Grind.Mill,17): + port(Cement,out.Grind.Mill,17) - size(Grind,Mill,15) = 0
 yield(Cement,out.Grind.Mill,18): + port(Cement,out.Grind.Mill,18) - size(Grind,Mill,16) = 0
 yield(Cement,out.Grind.Mill,19): + port(Cement,out.Grind.Mill,19) - size(Grind,Mill,17) = 0
 yield(Cement,out.Grind.Mill,20): + port(Cement,out.Grind.Mill,20) - size(Grind,Mill,18) = 0
 yield(Cement,out.Grind.Mill,21): + port(Cement,out.Grind.Mill,21) - size(Grind,Mill,19) = 0
 yield(Cement,out.Grind.Mill,22): + port(Cement,out.Grind.Mill,22) - size(Grind,Mill,20) = 0
 yield(Cement,out.Grind.Mill,23): + port(Cement,out.Grind.Mill,23) - size(Grind,Mill,21) = 0
 yield(Cement,out.Grind.Mill,24): + port(Cement,out.Grind.Mill,24) - size(Grind,Mill,22) = 0
 port_balance(Cement,out.Grind.Mill,2): + flow(Cement,out.Grind.Mill,tank,2) - port(Cement,out.Grind.Mill,2)
   = 0
 port_balance(Cement,out.Grind.Mill,3): + flow(Cement,out.Grind.Mill,tank,3) - port(Cement,out.Grind.Mill,3)
   = 0
 port_balance(Cement,out.Grind.Mill,4): + flow(Cement,out.Grind.Mill,tank,4) - port(Cement,out.Grind.Mill,4)
   = 0
 port_balance(Cement,out.Grind.Mill,5): + flow(Cement,out.Grind.Mill,tank,5) - port(Cement,out.Grind.Mill,5)
   = 0
 port_balance(Cement,out.Grind.Mill,6): + flow(Cement,out.Grind.Mill,tank,6) - port(Cement,out.Grind.Mill,6)
   = 0
 port_balance(Cement,out.Grind.Mill,7): + flow(Cement,out.Grind.Mill,tank,7) - port(Cement,out.Grind.Mill,7)
   = 0
 port_balance(Cement,out.Grind.Mill,8): + flow(Cement,out.Grind.Mill,tank,8) - port(Cement,out.Grind.Mill,8)
   = 0
 port_balance(Cement,out.Grind.Mill,9): + flow(Cement,out.Grind.Mill,tank,9) - port(Cement,out.Grind.Mill,9)
   = 0
 port_balance(Cement,out.Grind.Mill,10): + flow(Cement,out.Grind.Mill,tank,10) - port(Cement,out.Grind.Mill,10)
   = 0
 port_balance(Cement,out.Grind.Mill,11): + flow(Cement,out.Grind.Mill,tank,11) - port(Cement,out.Grind.Mill,11)
   = 0
 port_balance(Cement,out.Grind.Mill,12): + flow(Cement,out.Grind.Mill,tank,12) - port(Cement,out.Grind.Mill,12)
   = 0
 port_balance(Cement,out.Grind.Mill,13): + flow(Cement,out.Grind.Mill,tank,13) - port(Cement,out.Grind.Mill,13)
   = 0
 port_balance(Cement,out.Grind.Mill,14): + flow(Cement,out.Grind.Mill,tank,14) - port(Cement,out.Grind.Mill,14)
   = 0
 port_balance(Cement,out.Grind.Mill,15): + flow(Cement,out.Grind.Mill,tank,15) - port(Cement,out.Grind.Mill,15)
   = 0
 port_balance(Cement,out.Grind.Mill,16): + flow(Cement,out.Grind.Mill,tank,16) - port(Cement,out.Grind.Mill,16)
   = 0
 port_balance(Cement,out.Grind.Mill,17): + flow(Cement,out.Grind.Mill,tank,17) - port(Cement,out.Grind.Mill,17)
   = 0
 port_balance(Cement,out.Grind.Mill,18): + flow(Cement,out.Grind.Mill,tank,18) - port(Cement,out.Grind.Mill,18)
   = 0
 port_balance(Cement,out.Grind.Mill,19): + flow(Cement,out.Grind.Mill,tank,19) - port(Cement,out.Grind.Mill,19)
   = 0
 port_balance(Cement,out.Grind.Mill,20): + flow(Cement,out.Grind.Mill,tank,20) - port(Cement,out.Grind.Mill,20)
   = 0
 port_balance(Cement,out.Grind.Mill,21): + flow(Cement,out.Grind.Mill,tank,21) - port(Cement,out.Grind.Mill,21)
   = 0
 port_balance(Cement,out.Grind.Mill,22): + flow(Cement,out.Grind.Mill,tank,22) - port(Cement,out.Grind.Mill,22)
   = 0
 port_balance(Cement,out.Grind.Mill,23): + flow(Cement,out.Grind.Mill,tank,23) - port(Cement,out.Grind.Mill,23)
   = 0
 port_balance(Cement,out.Grind.Mill,24): + flow(Cement,out.Grind.Mill,tank,24) - port(Cement,out.Grind.Mill,24)
   = 0
 tank_balance(Cement,tank,0): + holdup(Cement,tank,0) = 20
 tank_balance(Cement,tank,1): + holdup(Cement,tank,1) - holdup(Cement,tank,0) = 0
 tank_balance(Cement,tank,2): + holdup(Cement,tank,2) - holdup(Cement,tank,1) - flow(Cement,out.Grind.Mill,tank,2)
   = 0
 tank_balance(Cement,tank,3): + holdup(Cement,tank,3) - holdup(Cement,tank,2) - flow(Cement,out.Grind.Mill,tank,3)
   = 0
 tank_balance(Cement,tank,4): + holdup(Cement,tank,4) - holdup(Cement,tank,3) - flow(Cement,out.Grind.Mill,tank,4)
   = 0
 tank_balance(Cement,tank,5): + holdup(Cement,tank,5) - holdup(Cement,tank,4) - flow(Cement,out.Grind.Mill,tank,5)
   = 0
 tank_balance(Cement,tank,6): + holdup(Cement,tank,6) - holdup(Cement,tank,5) - flow(Cement,out.Grind.Mill,tank,6)
   = 0
 tank_balance(Cement,tank,7): + holdup(Cement,tank,7) - holdup(Cement,tank,6) - flow(Cement,out.Grind.Mill,tank,7)
   = 0
 tank_balance(Cement,tank,8): + holdup(Cement,tank,8) - holdup(Cement,tank,7) - flow(Cement,out.Grind.Mill,tank,8)
   = 0
 tank_balance(Cement,tank,9): + holdup(Cement,tank,9) - holdup(Cement,tank,8) - flow(Cement,out.Grind.Mill,tank,9)
   = 0
 tank_balance(Cement,tank,10): + holdup(Cement,tank,10) - holdup(Cement,tank,9) - flow(Cement,out.Grind.Mill,tank,10)
   = -90
 tank_balance(Cement,tank,11): + holdup(Cement,tank,11) - holdup(Cement,tank,10) - flow(Cement,out.Grind.Mill,tank,11)
   = 0
 tank_balance(Cement,tank,12): + holdup(Cement,tank,12) - holdup(Cement,tank,11) - flow(Cement,out.Grind.Mill,tank,12)
   = 0
 tank_balance(Cement,tank,13): + holdup(Cement,tank,13) - holdup(Cement,tank,12) - flow(Cement,out.Grind.Mill,tank,13)
   = 0
 tank_balance(Cement,tank,14): + holdup(Cement,tank,14) - holdup(Cement,tank,13) - flow(Cement,out.Grind.Mill,tank,14)
   = 0
 tank_balance(Cement,tank,15): + holdup(Cement,tank,15) - holdup(Cement,tank,14) - flow(Cement,out.Grind.Mill,tank,15)
   = 0
 tank_balance(Cement,tank,16): + holdup(Cement,tank,16) - holdup(Cement,tank,15) - flow(Cement,out.Grind.Mill,tank,16)
   = -100
 tank_balance(Cement,tank,17): + holdup(Cement,tank,17) - holdup(Cement,tank,16) - flow(Cement,out.Grind.Mill,tank,17)
   = 0
 tank_balance(Cement,tank,18): + holdup(Cement,tank,18) - holdup(Cement,tank,17) - flow(Cement,out.Grind.Mill,tank,18)
   = 0
 tank_balance(Cement,tank,19): + holdup(Cement,tank,19) - holdup(Cement,tank,18) - flow(Cement,out.Grind.Mill,tank,19)
   = 0
 tank_balance(Cement,tank,20): + holdup(Cement,tank,20) - holdup(Cement,tank,19) - flow(Cement,out.Grind.Mill,tank,20)
   = 0
 tank_balance(Cement,tank,21): + holdup(Cement,tank,21) - holdup(Cement,tank,20) - flow(Cement,out.Grind.Mill,tank,21)
   = -110
 tank_balance(Cement,tank,22): + holdup(Cement,tank,22) - holdup(Cement,tank,21) - flow(Cement,out.Grind.Mill,tank,22)
   = 0
 tank_balance(Cement,tank,23): + holdup(Cement,tank,23) - holdup(Cement,tank,22) - flow(Cement,out.Grind.Mill,tank,23)
   = 0
 tank_balance(Cement,tank,24): + holdup(Cement,tank,24) - holdup(Cement,tank,23) - flow(Cement,out.Grind.Mill,tank,24)
   = 0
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
 10 <= holdup(Cement,tank,0) <= 150
 10 <= holdup(Cement,tank,1) <= 150
 10 <= holdup(Cement,tank,2) <= 150
 10 <= holdup(Cement,tank,3) <= 150
 10 <= holdup(Cement,tank,4) <= 150
 10 <= holdup(Cement,tank,5) <= 150
 10 <= holdup(Cement,tank,6) <= 150
 10 <= holdup(Cement,tank,7) <= 150
 10 <= holdup(Cement,tank,8) <= 150
 10 <= holdup(Cement,tank,9) <= 150
 10 <= holdup(Cement,tank,10) <= 150
 10 <= holdup(Cement,tank,11) <= 150
 10 <= holdup(Cement,tank,12) <= 150
 10 <= holdup(Cement,tank,13) <= 150
 10 <= holdup(Cement,tank,14) <= 150
 10 <= holdup(Cement,tank,15) <= 150
 10 <= holdup(Cement,tank,16) <= 150
 10 <= holdup(Cement,tank,17) <= 150
 10 <= holdup(Cement,tank,18) <= 150
 10 <= holdup(Cement,tank,19) <= 150
 10 <= holdup(Cement,tank,20) <= 150
 10 <= holdup(Cement,tank,21) <= 150
 10 <= holdup(Cement,tank,22) <= 150
 10 <= holdup(Cement,tank,23) <= 150
 10 <= holdup(Cement,tank,24) <= 150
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
 running(Grind,Mill,0)
 running(Grind,Mill,1)
 running(Grind,Mill,2)
 running(Grind,Mill,3)
 running(Grind,Mill,4)
 running(Grind,Mill,5)
 running(Grind,Mill,6)
 running(Grind,Mill,7)
 running(Grind,Mill,8)
 running(Grind,Mill,9)
 running(Grind,Mill,10)
 running(Grind,Mill,11)
 running(Grind,Mill,12)
 running(Grind,Mill,13)
 running(Grind,Mill,14)
 running(Grind,Mill,15)
 running(Grind,Mill,16)
 running(Grind,Mill,17)
 running(Grind,Mill,18)
 running(Grind,Mill,19)
 running(Grind,Mill,20)
 running(Grind,Mill,21)
 running(Grind,Mill,22)
 running(Grind,Mill,23)
 running_on(Grind,Mill,1)
 running_on(Grind,Mill,2)
 running_on(Grind,Mill,3)
 running_on(Grind,Mill,4)
 running_on(Grind,Mill,5)
 running_on(Grind,Mill,6)
 running_on(Grind,Mill,7)
 running_on(Grind,Mill,8)
 running_on(Grind,Mill,9)
 running_on(Grind,Mill,10)
 running_on(Grind,Mill,11)
 running_on(Grind,Mill,12)
 running_on(Grind,Mill,13)
 running_on(Grind,Mill,14)
 running_on(Grind,Mill,15)
 running_on(Grind,Mill,16)
 running_on(Grind,Mill,17)
 running_on(Grind,Mill,18)
 running_on(Grind,Mill,19)
 running_on(Grind,Mill,20)
 running_on(Grind,Mill,21)
 running_on(Grind,Mill,22)
 running_on(Grind,Mill,23)
 shut_down(Grind,Mill,2)
 shut_down(Grind,Mill,3)
 shut_down(Grind,Mill,4)
 shut_down(Grind,Mill,5)
 shut_down(Grind,Mill,6)
 shut_down(Grind,Mill,7)
 shut_down(Grind,Mill,8)
 shut_down(Grind,Mill,9)
 shut_down(Grind,Mill,10)
 shut_down(Grind,Mill,11)
 shut_down(Grind,Mill,12)
 shut_down(Grind,Mill,13)
 shut_down(Grind,Mill,14)
 shut_down(Grind,Mill,15)
 shut_down(Grind,Mill,16)
 shut_down(Grind,Mill,17)
 shut_down(Grind,Mill,18)
 shut_down(Grind,Mill,19)
 shut_down(Grind,Mill,20)
 shut_down(Grind,Mill,21)
 shut_down(Grind,Mill,22)
 shut_down(Grind,Mill,23)
 shut_down(Grind,Mill,24)
End
