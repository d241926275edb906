\ Product-centric pipeline model on time slots
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 143dded169038a36
\ plantc framework: pipeline-products
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
\ Approximation: there are at most 5 runs
\ Approximation: a segment holds one batch of a product at most
Minimize
 obj:
 + end(5)
Subject To
 slot(1): + end(1) - length(1) = 0
 rate_max(Input,1): - 100 length(1) + volume(Input,1) <= 0
 rate_min(Input,1,1): + 50 length(1) - volume(Input,1) + 600 moves(Input,1) <= 600
 idle(Input,1): - 1200 moves(Input,1) + volume(Input,1) <= 0
 one_enters(Input,1): + enters(Input,A,1) + enters(Input,B,1) + enters(Input,C,1) = 1
 all_enters(Input,1): - volume(Input,1) + entering(Input,A,1) + entering(Input,B,1) + entering(Input,C,1)
   = 0
 only_enters(Input,A,1): - 1200 enters(Input,A,1) + entering(Input,A,1) <= 0
 only_enters(Input,B,1): - 1200 enters(Input,B,1) + entering(Input,B,1) <= 0
 only_enters(Input,C,1): - 1200 enters(Input,C,1) + entering(Input,C,1) <= 0
 one_leaves(Input,1): + leaves(Input,A,1) + leaves(Input,B,1) + leaves(Input,C,1) = 1
 all_leaves(Input,1): - volume(Input,1) + leaving(Input,A,1) + leaving(Input,B,1) + leaving(Input,C,1)
   = 0
 only_leaves(Input,A,1): - 1200 leaves(Input,A,1) + leaving(Input,A,1) <= 0
 only_leaves(Input,B,1): - 1200 leaves(Input,B,1) + leaving(Input,B,1) <= 0
 only_leaves(Input,C,1): - 1200 leaves(Input,C,1) + leaving(Input,C,1) <= 0
 rate_max(Depot1,1): - 50 length(1) + volume(Depot1,1) <= 0
 rate_min(Depot1,1,1): + 25 length(1) - volume(Depot1,1) + 300 moves(Depot1,1) <= 300
 idle(Depot1,1): - 600 moves(Depot1,1) + volume(Depot1,1) <= 0
 one_enters(Depot1,1): + enters(Depot1,A,1) + enters(Depot1,B,1) + enters(Depot1,C,1) = 1
 all_enters(Depot1,1): - volume(Depot1,1) + entering(Depot1,A,1) + entering(Depot1,B,1) + entering(Depot1,C,1)
   = 0
 only_enters(Depot1,A,1): - 600 enters(Depot1,A,1) + entering(Depot1,A,1) <= 0
 only_enters(Depot1,B,1): - 600 enters(Depot1,B,1) + entering(Depot1,B,1) <= 0
 only_enters(Depot1,C,1): - 600 enters(Depot1,C,1) + entering(Depot1,C,1) <= 0
 one_leaves(Depot1,1): + leaves(Depot1,A,1) + leaves(Depot1,B,1) + leaves(Depot1,C,1) = 1
 all_leaves(Depot1,1): - volume(Depot1,1) + leaving(Depot1,A,1) + leaving(Depot1,B,1) + leaving(Depot1,C,1)
   = 0
 only_leaves(Depot1,A,1): - 600 leaves(Depot1,A,1) + leaving(Depot1,A,1) <= 0
 only_leaves(Depot1,B,1): - 600 leaves(Depot1,B,1) + leaving(Depot1,B,1) <= 0
 only_leaves(Depot1,C,1): - 600 leaves(Depot1,C,1) + leaving(Depot1,C,1) <= 0
 terminal(Input,A,1): - entering(Input,A,1) + injected(Input,A,1) = 0
 terminal(Input,B,1): - entering(Input,B,1) + injected(Input,B,1) = 0
 terminal(Input,C,1): - entering(Input,C,1) + injected(Input,C,1) = 0
 terminal(Depot1,A,1): + leaving(Input,A,1) - entering(Depot1,A,1) - taken(Depot1,A,1) = 0
 terminal(Depot1,B,1): + leaving(Input,B,1) - entering(Depot1,B,1) = 0
 terminal(Depot1,C,1): + leaving(Input,C,1) - entering(Depot1,C,1) - taken(Depot1,C,1) = 0
 terminal(Depot2,A,1): + leaving(Depot1,A,1) - taken(Depot2,A,1) = 0
 terminal(Depot2,B,1): + leaving(Depot1,B,1) - taken(Depot2,B,1) = 0
 terminal(Depot2,C,1): + leaving(Depot1,C,1) = 0
 changed(Input,A,1): - enters(Input,A,1) - changes(Input,1) <= -1
 forbidden(Input,A,1): + enters(Input,C,1) <= 0
 interface_paid(Input,A,1): + 30 enters(Input,B,1) - interface(Input,1) <= 0
 changes_if_moving(Input,1): - moves(Input,1) + changes(Input,1) <= 0
 least_batch(Input,1): + 100 changes(Input,1) <= 100
 rear_grows(Input,1): - volume(Input,1) + rear(Input,1) + 100 changes(Input,1) <= 100
 changed(Depot1,A,1): - enters(Depot1,A,1) - changes(Depot1,1) <= -1
 forbidden(Depot1,A,1): + enters(Depot1,C,1) <= 0
 changes_if_moving(Depot1,1): - moves(Depot1,1) + changes(Depot1,1) <= 0
 least_batch(Depot1,1): + 100 changes(Depot1,1) <= 100
 rear_grows(Depot1,1): - volume(Depot1,1) + rear(Depot1,1) + 100 changes(Depot1,1) <= 100
 slot(2): - end(1) + end(2) - length(2) = 0
 rate_max(Input,2): - 100 length(2) + volume(Input,2) <= 0
 rate_min(Input,2,1): + 50 length(2) - volume(Input,2) + 600 moves(Input,2) <= 600
 idle(Input,2): - 1200 moves(Input,2) + volume(Input,2) <= 0
 one_enters(Input,2): + enters(Input,A,2) + enters(Input,B,2) + enters(Input,C,2) = 1
 all_enters(Input,2): - volume(Input,2) + entering(Input,A,2) + entering(Input,B,2) + entering(Input,C,2)
   = 0
 only_enters(Input,A,2): - 1200 enters(Input,A,2) + entering(Input,A,2) <= 0
 only_enters(Input,B,2): - 1200 enters(Input,B,2) + entering(Input,B,2) <= 0
 only_enters(Input,C,2): - 1200 enters(Input,C,2) + entering(Input,C,2) <= 0
 one_leaves(Input,2): + leaves(Input,A,2) + leaves(Input,B,2) + leaves(Input,C,2) = 1
 all_leaves(Input,2): - volume(Input,2) + leaving(Input,A,2) + leaving(Input,B,2) + leaving(Input,C,2)
   = 0
 only_leaves(Input,A,2): - 1200 leaves(Input,A,2) + leaving(Input,A,2) <= 0
 only_leaves(Input,B,2): - 1200 leaves(Input,B,2) + leaving(Input,B,2) <= 0
 only_leaves(Input,C,2): - 1200 leaves(Input,C,2) + leaving(Input,C,2) <= 0
 rate_max(Depot1,2): - 50 length(2) + volume(Depot1,2) <= 0
 rate_min(Depot1,2,1): + 25 length(2) - volume(Depot1,2) + 300 moves(Depot1,2) <= 300
 idle(Depot1,2): - 600 moves(Depot1,2) + volume(Depot1,2) <= 0
 one_enters(Depot1,2): + enters(Depot1,A,2) + enters(Depot1,B,2) + enters(Depot1,C,2) = 1
 all_enters(Depot1,2): - volume(Depot1,2) + entering(Depot1,A,2) + entering(Depot1,B,2) + entering(Depot1,C,2)
   = 0
 only_enters(Depot1,A,2): - 600 enters(Depot1,A,2) + entering(Depot1,A,2) <= 0
 only_enters(Depot1,B,2): - 600 enters(Depot1,B,2) + entering(Depot1,B,2) <= 0
 only_enters(Depot1,C,2): - 600 enters(Depot1,C,2) + entering(Depot1,C,2) <= 0
 one_leaves(Depot1,2): + leaves(Depot1,A,2) + leaves(Depot1,B,2) + leaves(Depot1,C,2) = 1
 all_leaves(Depot1,2): - volume(Depot1,2) + leaving(Depot1,A,2) + leaving(Depot1,B,2) + leaving(Depot1,C,2)
   = 0
 only_leaves(Depot1,A,2): - 600 leaves(Depot1,A,2) + leaving(Depot1,A,2) <= 0
 only_leaves(Depot1,B,2): - 600 leaves(Depot1,B,2) + leaving(Depot1,B,2) <= 0
 only_leaves(Depot1,C,2): - 600 leaves(Depot1,C,2) + leaving(Depot1,C,2) <= 0
 terminal(Input,A,2): - entering(Input,A,2) + injected(Input,A,2) = 0
 terminal(Input,B,2): - entering(Input,B,2) + injected(Input,B,2) = 0
 terminal(Input,C,2): - entering(Input,C,2) + injected(Input,C,2) = 0
 terminal(Depot1,A,2): + leaving(Input,A,2) - entering(Depot1,A,2) - taken(Depot1,A,2) = 0
 terminal(Depot1,B,2): + leaving(Input,B,2) - entering(Depot1,B,2) = 0
 terminal(Depot1,C,2): + leaving(Input,C,2) - entering(Depot1,C,2) - taken(Depot1,C,2) = 0
 terminal(Depot2,A,2): + leaving(Depot1,A,2) - taken(Depot2,A,2) = 0
 terminal(Depot2,B,2): + leaving(Depot1,B,2) - taken(Depot2,B,2) = 0
 terminal(Depot2,C,2): + leaving(Depot1,C,2) = 0
 changed(Input,A,2): + enters(Input,A,1) - enters(Input,A,2) - changes(Input,2) <= 0
 forbidden(Input,A,2): + enters(Input,A,1) + enters(Input,C,2) <= 1
 interface_paid(Input,A,2): + 30 enters(Input,A,1) + 30 enters(Input,B,2) - interface(Input,2) <= 30
 changed(Input,B,2): + enters(Input,B,1) - enters(Input,B,2) - changes(Input,2) <= 0
 interface_paid(Input,B,2): + 40 enters(Input,B,1) + 30 enters(Input,A,2) + 40 enters(Input,C,2) - interface(Input,2)
   <= 40
 changed(Input,C,2): + enters(Input,C,1) - enters(Input,C,2) - changes(Input,2) <= 0
 forbidden(Input,C,2): + enters(Input,C,1) + enters(Input,A,2) <= 1
 interface_paid(Input,C,2): + 40 enters(Input,C,1) + 40 enters(Input,B,2) - interface(Input,2) <= 40
 changes_if_moving(Input,2): - moves(Input,2) + changes(Input,2) <= 0
 least_batch(Input,2): - rear(Input,1) + 100 changes(Input,2) <= 0
 rear_grows(Input,2): - rear(Input,1) - volume(Input,2) + rear(Input,2) + 100 changes(Input,2) <= 0
 changed(Depot1,A,2): + enters(Depot1,A,1) - enters(Depot1,A,2) - changes(Depot1,2) <= 0
 forbidden(Depot1,A,2): + enters(Depot1,A,1) + enters(Depot1,C,2) <= 1
 changed(Depot1,B,2): + enters(Depot1,B,1) - enters(Depot1,B,2) - changes(Depot1,2) <= 0
 changed(Depot1,C,2): + enters(Depot1,C,1) - enters(Depot1,C,2) - changes(Depot1,2) <= 0
 forbidden(Depot1,C,2): + enters(Depot1,C,1) + enters(Depot1,A,2) <= 1
 changes_if_moving(Depot1,2): - moves(Depot1,2) + changes(Depot1,2) <= 0
 least_batch(Depot1,2): - rear(Depot1,1) + 100 changes(Depot1,2) <= 0
 rear_grows(Depot1,2): - rear(Depot1,1) - volume(Depot1,2) + rear(Depot1,2) + 100 changes(Depot1,2) <= 0
 slot(3): - end(2) + end(3) - length(3) = 0
 rate_max(Input,3): - 100 length(3) + volume(Input,3) <= 0
 rate_min(Input,3,1): + 50 length(3) - volume(Input,3) + 600 moves(Input,3) <= 600
 idle(Input,3): - 1200 moves(Input,3) + volume(Input,3) <= 0
 one_enters(Input,3): + enters(Input,A,3) + enters(Input,B,3) + enters(Input,C,3) = 1
 all_enters(Input,3): - volume(Input,3) + entering(Input,A,3) + entering(Input,B,3) + entering(Input,C,3)
   = 0
 only_enters(Input,A,3): - 1200 enters(Input,A,3) + entering(Input,A,3) <= 0
 only_enters(Input,B,3): - 1200 enters(Input,B,3) + entering(Input,B,3) <= 0
 only_enters(Input,C,3): - 1200 enters(Input,C,3) + entering(Input,C,3) <= 0
 one_leaves(Input,3): + leaves(Input,A,3) + leaves(Input,B,3) + leaves(Input,C,3) = 1
 all_leaves(Input,3): - volume(Input,3) + leaving(Input,A,3) + leaving(Input,B,3) + leaving(Input,C,3)
   = 0
 only_leaves(Input,A,3): - 1200 leaves(Input,A,3) + leaving(Input,A,3) <= 0
 only_leaves(Input,B,3): - 1200 leaves(Input,B,3) + leaving(Input,B,3) <= 0
 only_leaves(Input,C,3): - 1200 leaves(Input,C,3) + leaving(Input,C,3) <= 0
 rate_max(Depot1,3): - 50 length(3) + volume(Depot1,3) <= 0
 rate_min(Depot1,3,1): + 25 length(3) - volume(Depot1,3) + 300 moves(Depot1,3) <= 300
 idle(Depot1,3): - 600 moves(Depot1,3) + volume(Depot1,3) <= 0
 one_enters(Depot1,3): + enters(Depot1,A,3) + enters(Depot1,B,3) + enters(Depot1,C,3) = 1
 all_enters(Depot1,3): - volume(Depot1,3) + entering(Depot1,A,3) + entering(Depot1,B,3) + entering(Depot1,C,3)
   = 0
 only_enters(Depot1,A,3): - 600 enters(Depot1,A,3) + entering(Depot1,A,3) <= 0
 only_enters(Depot1,B,3): - 600 enters(Depot1,B,3) + entering(Depot1,B,3) <= 0
 only_enters(Depot1,C,3): - 600 enters(Depot1,C,3) + entering(Depot1,C,3) <= 0
 one_leaves(Depot1,3): + leaves(Depot1,A,3) + leaves(Depot1,B,3) + leaves(Depot1,C,3) = 1
 all_leaves(Depot1,3): - volume(Depot1,3) + leaving(Depot1,A,3) + leaving(Depot1,B,3) + leaving(Depot1,C,3)
   = 0
 only_leaves(Depot1,A,3): - 600 leaves(Depot1,A,3) + leaving(Depot1,A,3) <= 0
 only_leaves(Depot1,B,3): - 600 leaves(Depot1,B,3) + leaving(Depot1,B,3) <= 0
 only_leaves(Depot1,C,3): - 600 leaves(Depot1,C,3) + leaving(Depot1,C,3) <= 0
 terminal(Input,A,3): - entering(Input,A,3) + injected(Input,A,3) = 0
 terminal(Input,B,3): - entering(Input,B,3) + injected(Input,B,3) = 0
 terminal(Input,C,3): - entering(Input,C,3) + injected(Input,C,3) = 0
 terminal(Depot1,A,3): + leaving(Input,A,3) - entering(Depot1,A,3) - taken(Depot1,A,3) = 0
 terminal(Depot1,B,3): + leaving(Input,B,3) - entering(Depot1,B,3) = 0
 terminal(Depot1,C,3): + leaving(Input,C,3) - entering(Depot1,C,3) - taken(Depot1,C,3) = 0
 terminal(Depot2,A,3): + leaving(Depot1,A,3) - taken(Depot2,A,3) = 0
 terminal(Depot2,B,3): + leaving(Depot1,B,3) - taken(Depot2,B,3) = 0
 terminal(Depot2,C,3): + leaving(Depot1,C,3) = 0
 changed(Input,A,3): + enters(Input,A,2) - enters(Input,A,3) - changes(Input,3) <= 0
 forbidden(Input,A,3): + enters(Input,A,2) + enters(Input,C,3) <= 1
 interface_paid(Input,A,3): + 30 enters(Input,A,2) + 30 enters(Input,B,3) - interface(Input,3) <= 30
 changed(Input,B,3): + enters(Input,B,2) - enters(Input,B,3) - changes(Input,3) <= 0
 interface_paid(Input,B,3): + 40 enters(Input,B,2) + 30 enters(Input,A,3) + 40 enters(Input,C,3) - interface(Input,3)
   <= 40
 changed(Input,C,3): + enters(Input,C,2) - enters(Input,C,3) - changes(Input,3) <= 0
 forbidden(Input,C,3): + enters(Input,C,2) + enters(Input,A,3) <= 1
 interface_paid(Input,C,3): + 40 enters(Input,C,2) + 40 enters(Input,B,3) - interface(Input,3) <= 40
 changes_if_moving(Input,3): - moves(Input,3) + changes(Input,3) <= 0
 least_batch(Input,3): - rear(Input,2) + 100 changes(Input,3) <= 0
 rear_grows(Input,3): - rear(Input,2) - volume(Input,3) + rear(Input,3) + 100 changes(Input,3) <= 0
 changed(Depot1,A,3): + enters(Depot1,A,2) - enters(Depot1,A,3) - changes(Depot1,3) <= 0
 forbidden(Depot1,A,3): + enters(Depot1,A,2) + enters(Depot1,C,3) <= 1
 changed(Depot1,B,3): + enters(Depot1,B,2) - enters(Depot1,B,3) - changes(Depot1,3) <= 0
 changed(Depot1,C,3): + enters(Depot1,C,2) - enters(Depot1,C,3) - changes(Depot1,3) <= 0
 forbidden(Depot1,C,3): + enters(Depot1,C,2) + enters(Depot1,A,3) <= 1
 changes_if_moving(Depot1,3): - moves(Depot1,3) + changes(Depot1,3) <= 0
 least_batch(Depot1,3): - rear(Depot1,2) + 100 changes(Depot1,3) <= 0
 rear_grows(Depot1,3): - rear(Depot1,2) - volume(Depot1,3) + rear(Depot1,3) + 100 changes(Depot1,3) <= 0
 slot(4): - end(3) + end(4) - length(4) = 0
 rate_max(Input,4): - 100 length(4) + volume(Input,4) <= 0
 rate_min(Input,4,1): + 50 length(4) - volume(Input,4) + 600 moves(Input,4) <= 600
 idle(Input,4): - 1200 moves(Input,4) + volume(Input,4) <= 0
 one_enters(Input,4): + enters(Input,A,4) + enters(Input,B,4) + enters(Input,C,4) = 1
 all_enters(Input,4): - volume(Input,4) + entering(Input,A,4) + entering(Input,B,4) + entering(Input,C,4)
   = 0
 only_enters(Input,A,4): - 1200 enters(Input,A,4) + entering(Input,A,4) <= 0
 only_enters(Input,B,4): - 1200 enters(Input,B,4) + entering(Input,B,4) <= 0
 only_enters(Input,C,4): - 1200 enters(Input,C,4) + entering(Input,C,4) <= 0
 one_leaves(Input,4): + leaves(Input,A,4) + leaves(Input,B,4) + leaves(Input,C,4) = 1
 all_leaves(Input,4): - volume(Input,4) + leaving(Input,A,4) + leaving(Input,B,4) + leaving(Input,C,4)
   = 0
 only_leaves(Input,A,4): - 1200 leaves(Input,A,4) + leaving(Input,A,4) <= 0
 only_leaves(Input,B,4): - 1200 leaves(Input,B,4) + leaving(Input,B,4) <= 0
 only_leaves(Input,C,4): - 1200 leaves(Input,C,4) + leaving(Input,C,4) <= 0
 rate_max(Depot1,4): - 50 length(4) + volume(Depot1,4) <= 0
 rate_min(Depot1,4,1): + 25 length(4) - volume(Depot1,4) + 300 moves(Depot1,4) <= 300
 idle(Depot1,4): - 600 moves(Depot1,4) + volume(Depot1,4) <= 0
 one_enters(Depot1,4): + enters(Depot1,A,4) + enters(Depot1,B,4) + enters(Depot1,C,4) = 1
 all_enters(Depot1,4): - volume(Depot1,4) + entering(Depot1,A,4) + entering(Depot1,B,4) + entering(Depot1,C,4)
   = 0
 only_enters(Depot1,A,4): - 600 enters(Depot1,A,4) + entering(Depot1,A,4) <= 0
 only_enters(Depot1,B,4): - 600 enters(Depot1,B,4) + entering(Depot1,B,4) <= 0
 only_enters(Depot1,C,4): - 600 enters(Depot1,C,4) + entering(Depot1,C,4) <= 0
 one_leaves(Depot1,4): + leaves(Depot1,A,4) + leaves(Depot1,B,4) + leaves(Depot1,C,4) = 1
 all_leaves(Depot1,4): - volume(Depot1,4) + leaving(Depot1,A,4) + leaving(Depot1,B,4) + leaving(Depot1,C,4)
   = 0
 only_leaves(Depot1,A,4): - 600 leaves(Depot1,A,4) + leaving(Depot1,A,4) <= 0
 only_leaves(Depot1,B,4): - 600 leaves(Depot1,B,4) + leaving(Depot1,B,4) <= 0
 only_leaves(Depot1,C,4): - 600 leaves(Depot1,C,4) + leaving(Depot1,C,4) <= 0
 terminal(Input,A,4): - entering(Input,A,4) + injected(Input,A,4) = 0
 terminal(Input,B,4): - entering(Input,B,4) + injected(Input,B,4) = 0
 terminal(Input,C,4): - entering(Input,C,4) + injected(Input,C,4) = 0
 terminal(Depot1,A,4): + leaving(Input,A,4) - entering(Depot1,A,4) - taken(Depot1,A,4) = 0
 terminal(Depot1,B,4): + leaving(Input,B,4) - entering(Depot1,B,4) = 0
 terminal(Depot1,C,4): + leaving(Input,C,4) - entering(Depot1,C,4) - taken(Depot1,C,4) = 0
 terminal(Depot2,A,4): + leaving(Depot1,A,4) - taken(Depot2,A,4) = 0
 terminal(Depot2,B,4): + leaving(Depot1,B,4) - taken(Depot2,B,4) = 0
 terminal(Depot2,C,4): + leaving(Depot1,C,4) = 0
 changed(Input,A,4): + enters(Input,A,3) - enters(Input,A,4) - changes(Input,4) <= 0
 forbidden(Input,A,4): + enters(Input,A,3) + enters(Input,C,4) <= 1
 interface_paid(Input,A,4): + 30 enters(Input,A,3) + 30 enters(Input,B,4) - interface(Input,4) <= 30
 changed(Input,B,4): + enters(Input,B,3) - enters(Input,B,4) - changes(Input,4) <= 0
 interface_paid(Input,B,4): + 40 enters(Input,B,3) + 30 enters(Input,A,4) + 40 enters(Input,C,4) - interface(Input,4)
   <= 40
 changed(Input,C,4): + enters(Input,C,3) - enters(Input,C,4) - changes(Input,4) <= 0
 forbidden(Input,C,4): + enters(Input,C,3) + enters(Input,A,4) <= 1
 interface_paid(Input,C,4): + 40 enters(Input,C,3) + 40 enters(Input,B,4) - interface(Input,4) <= 40
 changes_if_moving(Input,4): - moves(Input,4) + changes(Input,4) <= 0
 least_batch(Input,4): - rear(Input,3) + 100 changes(Input,4) <= 0
 rear_grows(Input,4): - rear(Input,3) - volume(Input,4) + rear(Input,4) + 100 changes(Input,4) <= 0
 changed(Depot1,A,4): + enters(Depot1,A,3) - enters(Depot1,A,4) - changes(Depot1,4) <= 0
 forbidden(Depot1,A,4): + enters(Depot1,A,3) + enters(Depot1,C,4) <= 1
 changed(Depot1,B,4): + enters(Depot1,B,3) - enters(Depot1,B,4) - changes(Depot1,4) <= 0
 changed(Depot1,C,4): + enters(Depot1,C,3) - enters(Depot1,C,4) - changes(Depot1,4) <= 0
 forbidden(Depot1,C,4): + enters(Depot1,C,3) + enters(Depot1,A,4) <= 1
 changes_if_moving(Depot1,4): - moves(Depot1,4) + changes(Depot1,4) <= 0
 least_batch(Depot1,4): - rear(Depot1,3) + 100 changes(Depot1,4) <= 0
 rear_grows(Depot1,4): - rear(Depot1,3) - volume(Depot1,4) + rear(Depot1,4) + 100 changes(Depot1,4) <= 0
 slot(5): - end(4) + end(5) - length(5) = 0
 rate_max(Input,5): - 100 length(5) + volume(Input,5) <= 0
 rate_min(Input,5,1): + 50 length(5) - volume(Input,5) + 600 moves(Input,5) <= 600
 idle(Input,5): - 1200 moves(Input,5) + volume(Input,5) <= 0
 one_enters(Input,5): + enters(Input,A,5) + enters(Input,B,5) + enters(Input,C,5) = 1
 all_enters(Input,5): - volume(Input,5) + entering(Input,A,5) + entering(Input,B,5) + entering(Input,C,5)
   = 0
 only_enters(Input,A,5): - 1200 enters(Input,A,5) + entering(Input,A,5) <= 0
 only_enters(Input,B,5): - 1200 enters(Input,B,5) + entering(Input,B,5) <= 0
 only_enters(Input,C,5): - 1200 enters(Input,C,5) + entering(Input,C,5) <= 0
 one_leaves(Input,5): + leaves(Input,A,5) + leaves(Input,B,5) + leaves(Input,C,5) = 1
 all_leaves(Input,5): - volume(Input,5) + leaving(Input,A,5) + leaving(Input,B,5) + leaving(Input,C,5)
   = 0
 only_leaves(Input,A,5): - 1200 leaves(Input,A,5) + leaving(Input,A,5) <= 0
 only_leaves(Input,B,5): - 1200 leaves(Input,B,5) + leaving(Input,B,5) <= 0
 only_leaves(Input,C,5): - 1200 leaves(Input,C,5) + leaving(Input,C,5) <= 0
 rate_max(Depot1,5): - 50 length(5) + volume(Depot1,5) <= 0
 rate_min(Depot1,5,1): + 25 length(5) - volume(Depot1,5) + 300 moves(Depot1,5) <= 300
 idle(Depot1,5): - 600 moves(Depot1,5) + volume(Depot1,5) <= 0
 one_enters(Depot1,5): + enters(Depot1,A,5) + enters(Depot1,B,5) + enters(Depot1,C,5) = 1
 all_enters(Depot1,5): - volume(Depot1,5) + entering(Depot1,A,5) + entering(Depot1,B,5) + entering(Depot1,C,5)
   = 0
 only_enters(Depot1,A,5): - 600 enters(Depot1,A,5) + entering(Depot1,A,5) <= 0
 only_enters(Depot1,B,5): - 600 enters(Depot1,B,5) + entering(Depot1,B,5) <= 0
 only_enters(Depot1,C,5): - 600 enters(Depot1,C,5) + entering(Depot1,C,5) <= 0
 one_leaves(Depot1,5): + leaves(Depot1,A,5) + leaves(Depot1,B,5) + leaves(Depot1,C,5) = 1
 all_leaves(Depot1,5): - volume(Depot1,5) + leaving(Depot1,A,5) + leaving(Depot1,B,5) + leaving(Depot1,C,5)
   = 0
 only_leaves(Depot1,A,5): - 600 leaves(Depot1,A,5) + leaving(Depot1,A,5) <= 0
 only_leaves(Depot1,B,5): - 600 leaves(Depot1,B,5) + leaving(Depot1,B,5) <= 0
 only_leaves(Depot1,C,5): - 600 leaves(Depot1,C,5) + leaving(Depot1,C,5) <= 0
 terminal(Input,A,5): - entering(Input,A,5) + injected(Input,A,5) = 0
 terminal(Input,B,5): - entering(Input,B,5) + injected(Input,B,5) = 0
 terminal(Input,C,5): - entering(Input,C,5) + injected(Input,C,5) = 0
 terminal(Depot1,A,5): + leaving(Input,A,5) - entering(Depot1,A,5) - taken(Depot1,A,5) = 0
 terminal(Depot1,B,5): + leaving(Input,B,5) - entering(Depot1,B,5) = 0
 terminal(Depot1,C,5): + leaving(Input,C,5) - entering(Depot1,C,5) - taken(Depot1,C,5) = 0
 terminal(Depot2,A,5): + leaving(Depot1,A,5) - taken(Depot2,A,5) = 0
 terminal(Depot2,B,5): + leaving(Depot1,B,5) - taken(Depot2,B,5) = 0
 terminal(Depot2,C,5): + leaving(Depot1,C,5) = 0
 changed(Input,A,5): + enters(Input,A,4) - enters(Input,A,5) - changes(Input,5) <= 0
 forbidden(Input,A,5): + enters(Input,A,4) + enters(Input,C,5) <= 1
 interface_paid(Input,A,5): + 30 enters(Input,A,4) + 30 enters(Input,B,5) - interface(Input,5) <= 30
 changed(Input,B,5): + enters(Input,B,4) - enters(Input,B,5) - changes(Input,5) <= 0
 interface_paid(Input,B,5): + 40 enters(Input,B,4) + 30 enters(Input,A,5) + 40 enters(Input,C,5) - interface(Input,5)
   <= 40
 changed(Input,C,5): + enters(Input,C,4) - enters(Input,C,5) - changes(Input,5) <= 0
 forbidden(Input,C,5): + enters(Input,C,4) + enters(Input,A,5) <= 1
 interface_paid(Input,C,5): + 40 enters(Input,C,4) + 40 enters(Input,B,5) - interface(Input,5) <= 40
 changes_if_moving(Input,5): - moves(Input,5) + changes(Input,5) <= 0
 least_batch(Input,5): - rear(Input,4) + 100 changes(Input,5) <= 0
 rear_grows(Input,5): - rear(Input,4) - volume(Input,5) + rear(Input,5) + 100 changes(Input,5) <= 0
 changed(Depot1,A,5): + enters(Depot1,A,4) - enters(Depot1,A,5) - changes(Depot1,5) <= 0
 forbidden(Depot1,A,5): + enters(Depot1,A,4) + enters(Depot1,C,5) <= 1
 changed(Depot1,B,5): + enters(Depot1,B,4) - enters(Depot1,B,5) - changes(Depot1,5) <= 0
 changed(Depot1,C,5): + enters(Depot1,C,4) - enters(Depot1,C,5) - changes(Depot1,5) <= 0
 forbidden(Depot1,C,5): + enters(Depot1,C,4) + enters(Depot1,A,5) <= 1
 changes_if_moving(Depot1,5): - moves(Depot1,5) + changes(Depot1,5) <= 0
 least_batch(Depot1,5): - rear(Depot1,4) + 100 changes(Depot1,5) <= 0
 rear_grows(Depot1,5): - rear(Depot1,4) - volume(Depot1,5) + rear(Depot1,5) + 100 changes(Depot1,5) <= 0
 one_boundary(1,6): + falls(1,1) + falls(1,2) + falls(1,3) + falls(1,4) + falls(1,5) + falls(1,6) = 1
 opens(A_at_Depot1.hb38f2321ef,1): + opening(A_at_Depot1.hb38f2321ef,1) = 0
 balance(A_at_Depot1.hb38f2321ef,1): - taken(Depot1,A,1) - opening(A_at_Depot1.hb38f2321ef,1) + level(A_at_Depot1.hb38f2321ef,1)
   = 0
 opens(A_at_Depot1.hb38f2321ef,2): - level(A_at_Depot1.hb38f2321ef,1) + opening(A_at_Depot1.hb38f2321ef,2)
   = 0
 balance(A_at_Depot1.hb38f2321ef,2): - taken(Depot1,A,2) - opening(A_at_Depot1.hb38f2321ef,2) + level(A_at_Depot1.hb38f2321ef,2)
   = 0
 opens(A_at_Depot1.hb38f2321ef,3): - level(A_at_Depot1.hb38f2321ef,2) + opening(A_at_Depot1.hb38f2321ef,3)
   = 0
 balance(A_at_Depot1.hb38f2321ef,3): - taken(Depot1,A,3) - opening(A_at_Depot1.hb38f2321ef,3) + level(A_at_Depot1.hb38f2321ef,3)
   = 0
 opens(A_at_Depot1.hb38f2321ef,4): - level(A_at_Depot1.hb38f2321ef,3) + opening(A_at_Depot1.hb38f2321ef,4)
   = 0
 balance(A_at_Depot1.hb38f2321ef,4): - taken(Depot1,A,4) - opening(A_at_Depot1.hb38f2321ef,4) + level(A_at_Depot1.hb38f2321ef,4)
   = 0
 opens(A_at_Depot1.hb38f2321ef,5): - level(A_at_Depot1.hb38f2321ef,4) + opening(A_at_Depot1.hb38f2321ef,5)
   = 0
 balance(A_at_Depot1.hb38f2321ef,5): - taken(Depot1,A,5) - opening(A_at_Depot1.hb38f2321ef,5) + level(A_at_Depot1.hb38f2321ef,5)
   = 0
 opens(C_at_Depot1.h282070ed17,1): + 100 falls(1,1) + opening(C_at_Depot1.h282070ed17,1) = 0
 balance(C_at_Depot1.h282070ed17,1): - taken(Depot1,C,1) - opening(C_at_Depot1.h282070ed17,1) + level(C_at_Depot1.h282070ed17,1)
   = 0
 opens(C_at_Depot1.h282070ed17,2): + 100 falls(1,2) - level(C_at_Depot1.h282070ed17,1) + opening(C_at_Depot1.h282070ed17,2)
   = 0
 balance(C_at_Depot1.h282070ed17,2): - taken(Depot1,C,2) - opening(C_at_Depot1.h282070ed17,2) + level(C_at_Depot1.h282070ed17,2)
   = 0
 opens(C_at_Depot1.h282070ed17,3): + 100 falls(1,3) - level(C_at_Depot1.h282070ed17,2) + opening(C_at_Depot1.h282070ed17,3)
   = 0
 balance(C_at_Depot1.h282070ed17,3): - taken(Depot1,C,3) - opening(C_at_Depot1.h282070ed17,3) + level(C_at_Depot1.h282070ed17,3)
   = 0
 opens(C_at_Depot1.h282070ed17,4): + 100 falls(1,4) - level(C_at_Depot1.h282070ed17,3) + opening(C_at_Depot1.h282070ed17,4)
   = 0
 balance(C_at_Depot1.h282070ed17,4): - taken(Depot1,C,4) - opening(C_at_Depot1.h282070ed17,4) + level(C_at_Depot1.h282070ed17,4)
   = 0
 opens(C_at_Depot1.h282070ed17,5): + 100 falls(1,5) - level(C_at_Depot1.h282070ed17,4) + opening(C_at_Depot1.h282070ed17,5)
   = 0
 balance(C_at_Depot1.h282070ed17,5): - taken(Depot1,C,5) - opening(C_at_Depot1.h282070ed17,5) + level(C_at_Depot1.h282070ed17,5)
   = 0
 after_the_runs(C_at_Depot1.h282070ed17,1): + 100 falls(1,6) - level(C_at_Depot1.h282070ed17,5) + after(C_at_Depot1.h282070ed17,1)
   = 0
 opens(A_at_Depot2.h4647bcdfd1,1): + 100 falls(1,1) + opening(A_at_Depot2.h4647bcdfd1,1) = 0
 balance(A_at_Depot2.h4647bcdfd1,1): - taken(Depot2,A,1) - opening(A_at_Depot2.h4647bcdfd1,1) + level(A_at_Depot2.h4647bcdfd1,1)
   = 0
 opens(A_at_Depot2.h4647bcdfd1,2): + 100 falls(1,2) - level(A_at_Depot2.h4647bcdfd1,1) + opening(A_at_Depot2.h4647bcdfd1,2)
   = 0
 balance(A_at_Depot2.h4647bcdfd1,2): - taken(Depot2,A,2) - opening(A_at_Depot2.h4647bcdfd1,2) + level(A_at_Depot2.h4647bcdfd1,2)
   = 0
 opens(A_at_Depot2.h4647bcdfd1,3): + 100 falls(1,3) - level(A_at_Depot2.h4647bcdfd1,2) + opening(A_at_Depot2.h4647bcdfd1,3)
   = 0
 balance(A_at_Depot2.h4647bcdfd1,3): - taken(Depot2,A,3) - opening(A_at_Depot2.h4647bcdfd1,3) + level(A_at_Depot2.h4647bcdfd1,3)
   = 0
 opens(A_at_Depot2.h4647bcdfd1,4): + 100 falls(1,4) - level(A_at_Depot2.h4647bcdfd1,3) + opening(A_at_Depot2.h4647bcdfd1,4)
   = 0
 balance(A_at_Depot2.h4647bcdfd1,4): - taken(Depot2,A,4) - opening(A_at_Depot2.h4647bcdfd1,4) + level(A_at_Depot2.h4647bcdfd1,4)
   = 0
 opens(A_at_Depot2.h4647bcdfd1,5): + 100 falls(1,5) - level(A_at_Depot2.h4647bcdfd1,4) + opening(A_at_Depot2.h4647bcdfd1,5)
   = 0
 balance(A_at_Depot2.h4647bcdfd1,5): - taken(Depot2,A,5) - opening(A_at_Depot2.h4647bcdfd1,5) + level(A_at_Depot2.h4647bcdfd1,5)
   = 0
 after_the_runs(A_at_Depot2.h4647bcdfd1,1): + 100 falls(1,6) - level(A_at_Depot2.h4647bcdfd1,5) + after(A_at_Depot2.h4647bcdfd1,1)
   = 0
 opens(B_at_Depot2.hb80ec15aa5,1): + opening(B_at_Depot2.hb80ec15aa5,1) = 0
 balance(B_at_Depot2.hb80ec15aa5,1): - taken(Depot2,B,1) - opening(B_at_Depot2.hb80ec15aa5,1) + level(B_at_Depot2.hb80ec15aa5,1)
   = 0
 opens(B_at_Depot2.hb80ec15aa5,2): - level(B_at_Depot2.hb80ec15aa5,1) + opening(B_at_Depot2.hb80ec15aa5,2)
   = 0
 balance(B_at_Depot2.hb80ec15aa5,2): - taken(Depot2,B,2) - opening(B_at_Depot2.hb80ec15aa5,2) + level(B_at_Depot2.hb80ec15aa5,2)
   = 0
 opens(B_at_Depot2.hb80ec15aa5,3): - level(B_at_Depot2.hb80ec15aa5,2) + opening(B_at_Depot2.hb80ec15aa5,3)
   = 0
 balance(B_at_Depot2.hb80ec15aa5,3): - taken(Depot2,B,3) - opening(B_at_Depot2.hb80ec15aa5,3) + level(B_at_Depot2.hb80ec15aa5,3)
   = 0
 opens(B_at_Depot2.hb80ec15aa5,4): - level(B_at_Depot2.hb80ec15aa5,3) + opening(B_at_Depot2.hb80ec15aa5,4)
   = 0
 balance(B_at_Depot2.hb80ec15aa5,4): - taken(Depot2,B,4) - opening(B_at_Depot2.hb80ec15aa5,4) + level(B_at_Depot2.hb80ec15aa5,4)
   = 0
 opens(B_at_Depot2.hb80ec15aa5,5): - level(B_at_Depot2.hb80ec15aa5,4) + opening(B_at_Depot2.hb80ec15aa5,5)
   = 0
 balance(B_at_Depot2.hb80ec15aa5,5): - taken(Depot2,B,5) - opening(B_at_Depot2.hb80ec15aa5,5) + level(B_at_Depot2.hb80ec15aa5,5)
   = 0
 in_order(Input,A,1): + left(Input,A,1) - right(Input,A,1) <= 0
 held(Input,A,1): - entering(Input,A,1) + leaving(Input,A,1) - left(Input,A,1) + right(Input,A,1) = 200
 is_inside(Input,A,1,1): + right(Input,A,1) - 200 inside(Input,A,1) <= 0
 is_inside(Input,A,1,2): - volume(Input,1) + entering(Input,A,1) + left(Input,A,1) + 1400 inside(Input,A,1)
   <= 1400
 is_inside(Input,A,1,3): + volume(Input,1) - entering(Input,A,1) - left(Input,A,1) + 1200 inside(Input,A,1)
   <= 1200
 at_inlet(Input,A,2,1): + left(Input,A,1) + 200 enters(Input,A,2) <= 200
 at_outlet(Input,A,2,1): - right(Input,A,1) + 200 leaves(Input,A,2) <= 0
 in_order(Input,A,2): + left(Input,A,2) - right(Input,A,2) <= 0
 held(Input,A,2): - entering(Input,A,2) + leaving(Input,A,2) + left(Input,A,1) - right(Input,A,1) - left(Input,A,2)
   + right(Input,A,2) = 0
 is_inside(Input,A,2,1): + right(Input,A,2) - 200 inside(Input,A,2) <= 0
 is_inside(Input,A,2,2): - volume(Input,2) + entering(Input,A,2) - left(Input,A,1) + left(Input,A,2)
   + 1400 inside(Input,A,2) <= 1400
 is_inside(Input,A,2,3): + volume(Input,2) - entering(Input,A,2) + left(Input,A,1) - left(Input,A,2)
   + 1400 inside(Input,A,2) <= 1400
 at_inlet(Input,A,3,1): + left(Input,A,2) + 200 enters(Input,A,3) <= 200
 at_outlet(Input,A,3,1): - right(Input,A,2) + 200 leaves(Input,A,3) <= 0
 in_order(Input,A,3): + left(Input,A,3) - right(Input,A,3) <= 0
 held(Input,A,3): - entering(Input,A,3) + leaving(Input,A,3) + left(Input,A,2) - right(Input,A,2) - left(Input,A,3)
   + right(Input,A,3) = 0
 is_inside(Input,A,3,1): + right(Input,A,3) - 200 inside(Input,A,3) <= 0
 is_inside(Input,A,3,2): - volume(Input,3) + entering(Input,A,3) - left(Input,A,2) + left(Input,A,3)
   + 1400 inside(Input,A,3) <= 1400
 is_inside(Input,A,3,3): + volume(Input,3) - entering(Input,A,3) + left(Input,A,2) - left(Input,A,3)
   + 1400 inside(Input,A,3) <= 1400
 at_inlet(Input,A,4,1): + left(Input,A,3) + 200 enters(Input,A,4) <= 200
 at_outlet(Input,A,4,1): - right(Input,A,3) + 200 leaves(Input,A,4) <= 0
 in_order(Input,A,4): + left(Input,A,4) - right(Input,A,4) <= 0
 held(Input,A,4): - entering(Input,A,4) + leaving(Input,A,4) + left(Input,A,3) - right(Input,A,3) - left(Input,A,4)
   + right(Input,A,4) = 0
 is_inside(Input,A,4,1): + right(Input,A,4) - 200 inside(Input,A,4) <= 0
 is_inside(Input,A,4,2): - volume(Input,4) + entering(Input,A,4) - left(Input,A,3) + left(Input,A,4)
   + 1400 inside(Input,A,4) <= 1400
 is_inside(Input,A,4,3): + volume(Input,4) - entering(Input,A,4) + left(Input,A,3) - left(Input,A,4)
   + 1400 inside(Input,A,4) <= 1400
 at_inlet(Input,A,5,1): + left(Input,A,4) + 200 enters(Input,A,5) <= 200
 at_outlet(Input,A,5,1): - right(Input,A,4) + 200 leaves(Input,A,5) <= 0
 in_order(Input,A,5): + left(Input,A,5) - right(Input,A,5) <= 0
 held(Input,A,5): - entering(Input,A,5) + leaving(Input,A,5) + left(Input,A,4) - right(Input,A,4) - left(Input,A,5)
   + right(Input,A,5) = 0
 is_inside(Input,A,5,1): + right(Input,A,5) - 200 inside(Input,A,5) <= 0
 is_inside(Input,A,5,2): - volume(Input,5) + entering(Input,A,5) - left(Input,A,4) + left(Input,A,5)
   + 1400 inside(Input,A,5) <= 1400
 is_inside(Input,A,5,3): + volume(Input,5) - entering(Input,A,5) + left(Input,A,4) - left(Input,A,5)
   + 1400 inside(Input,A,5) <= 1400
 at_outlet(Input,B,1,1): + 200 leaves(Input,B,1) <= 0
 in_order(Input,B,1): + left(Input,B,1) - right(Input,B,1) <= 0
 held(Input,B,1): - entering(Input,B,1) + leaving(Input,B,1) - left(Input,B,1) + right(Input,B,1) = 0
 is_inside(Input,B,1,1): + right(Input,B,1) - 200 inside(Input,B,1) <= 0
 is_inside(Input,B,1,2): - volume(Input,1) + entering(Input,B,1) + left(Input,B,1) + 1400 inside(Input,B,1)
   <= 1400
 is_inside(Input,B,1,3): + volume(Input,1) - entering(Input,B,1) - left(Input,B,1) + 1200 inside(Input,B,1)
   <= 1200
 at_inlet(Input,B,2,1): + left(Input,B,1) + 200 enters(Input,B,2) <= 200
 at_outlet(Input,B,2,1): - right(Input,B,1) + 200 leaves(Input,B,2) <= 0
 in_order(Input,B,2): + left(Input,B,2) - right(Input,B,2) <= 0
 held(Input,B,2): - entering(Input,B,2) + leaving(Input,B,2) + left(Input,B,1) - right(Input,B,1) - left(Input,B,2)
   + right(Input,B,2) = 0
 is_inside(Input,B,2,1): + right(Input,B,2) - 200 inside(Input,B,2) <= 0
 is_inside(Input,B,2,2): - volume(Input,2) + entering(Input,B,2) - left(Input,B,1) + left(Input,B,2)
   + 1400 inside(Input,B,2) <= 1400
 is_inside(Input,B,2,3): + volume(Input,2) - entering(Input,B,2) + left(Input,B,1) - left(Input,B,2)
   + 1400 inside(Input,B,2) <= 1400
 at_inlet(Input,B,3,1): + left(Input,B,2) + 200 enters(Input,B,3) <= 200
 at_outlet(Input,B,3,1): - right(Input,B,2) + 200 leaves(Input,B,3) <= 0
 in_order(Input,B,3): + left(Input,B,3) - right(Input,B,3) <= 0
 held(Input,B,3): - entering(Input,B,3) + leaving(Input,B,3) + left(Input,B,2) - right(Input,B,2) - left(Input,B,3)
   + right(Input,B,3) = 0
 is_inside(Input,B,3,1): + right(Input,B,3) - 200 inside(Input,B,3) <= 0
 is_inside(Input,B,3,2): - volume(Input,3) + entering(Input,B,3) - left(Input,B,2) + left(Input,B,3)
   + 1400 inside(Input,B,3) <= 1400
 is_inside(Input,B,3,3): + volume(Input,3) - entering(Input,B,3) + left(Input,B,2) - left(Input,B,3)
   + 1400 inside(Input,B,3) <= 1400
 at_inlet(Input,B,4,1): + left(Input,B,3) + 200 enters(Input,B,4) <= 200
 at_outlet(Input,B,4,1): - right(Input,B,3) + 200 leaves(Input,B,4) <= 0
 in_order(Input,B,4): + left(Input,B,4) - right(Input,B,4) <= 0
 held(Input,B,4): - entering(Input,B,4) + leaving(Input,B,4) + left(Input,B,3) - right(Input,B,3) - left(Input,B,4)
   + right(Input,B,4) = 0
 is_inside(Input,B,4,1): + right(Input,B,4) - 200 inside(Input,B,4) <= 0
 is_inside(Input,B,4,2): - volume(Input,4) + entering(Input,B,4) - left(Input,B,3) + left(Input,B,4)
   + 1400 inside(Input,B,4) <= 1400
 is_inside(Input,B,4,3): + volume(Input,4) - entering(Input,B,4) + left(Input,B,3) - left(Input,B,4)
   + 1400 inside(Input,B,4) <= 1400
 at_inlet(Input,B,5,1): + left(Input,B,4) + 200 enters(Input,B,5) <= 200
 at_outlet(Input,B,5,1): - right(Input,B,4) + 200 leaves(Input,B,5) <= 0
 in_order(Input,B,5): + left(Input,B,5) - right(Input,B,5) <= 0
 held(Input,B,5): - entering(Input,B,5) + leaving(Input,B,5) + left(Input,B,4) - right(Input,B,4) - left(Input,B,5)
   + right(Input,B,5) = 0
 is_inside(Input,B,5,1): + right(Input,B,5) - 200 inside(Input,B,5) <= 0
 is_inside(Input,B,5,2): - volume(Input,5) + entering(Input,B,5) - left(Input,B,4) + left(Input,B,5)
   + 1400 inside(Input,B,5) <= 1400
 is_inside(Input,B,5,3): + volume(Input,5) - entering(Input,B,5) + left(Input,B,4) - left(Input,B,5)
   + 1400 inside(Input,B,5) <= 1400
 at_outlet(Input,C,1,1): + 200 leaves(Input,C,1) <= 0
 in_order(Input,C,1): + left(Input,C,1) - right(Input,C,1) <= 0
 held(Input,C,1): - entering(Input,C,1) + leaving(Input,C,1) - left(Input,C,1) + right(Input,C,1) = 0
 is_inside(Input,C,1,1): + right(Input,C,1) - 200 inside(Input,C,1) <= 0
 is_inside(Input,C,1,2): - volume(Input,1) + entering(Input,C,1) + left(Input,C,1) + 1400 inside(Input,C,1)
   <= 1400
 is_inside(Input,C,1,3): + volume(Input,1) - entering(Input,C,1) - left(Input,C,1) + 1200 inside(Input,C,1)
   <= 1200
 at_inlet(Input,C,2,1): + left(Input,C,1) + 200 enters(Input,C,2) <= 200
 at_outlet(Input,C,2,1): - right(Input,C,1) + 200 leaves(Input,C,2) <= 0
 in_order(Input,C,2): + left(Input,C,2) - right(Input,C,2) <= 0
 held(Input,C,2): - entering(Input,C,2) + leaving(Input,C,2) + left(Input,C,1) - right(Input,C,1) - left(Input,C,2)
   + right(Input,C,2) = 0
 is_inside(Input,C,2,1): + right(Input,C,2) - 200 inside(Input,C,2) <= 0
 is_inside(Input,C,2,2): - volume(Input,2) + entering(Input,C,2) - left(Input,C,1) + left(Input,C,2)
   + 1400 inside(Input,C,2) <= 1400
 is_inside(Input,C,2,3): + volume(Input,2) - entering(Input,C,2) + left(Input,C,1) - left(Input,C,2)
   + 1400 inside(Input,C,2) <= 1400
 at_inlet(Input,C,3,1): + left(Input,C,2) + 200 enters(Input,C,3) <= 200
 at_outlet(Input,C,3,1): - right(Input,C,2) + 200 leaves(Input,C,3) <= 0
 in_order(Input,C,3): + left(Input,C,3) - right(Input,C,3) <= 0
 held(Input,C,3): - entering(Input,C,3) + leaving(Input,C,3) + left(Input,C,2) - right(Input,C,2) - left(Input,C,3)
   + right(Input,C,3) = 0
 is_inside(Input,C,3,1): + right(Input,C,3) - 200 inside(Input,C,3) <= 0
 is_inside(Input,C,3,2): - volume(Input,3) + entering(Input,C,3) - left(Input,C,2) + left(Input,C,3)
   + 1400 inside(Input,C,3) <= 1400
 is_inside(Input,C,3,3): + volume(Input,3) - entering(Input,C,3) + left(Input,C,2) - left(Input,C,3)
   + 1400 inside(Input,C,3) <= 1400
 at_inlet(Input,C,4,1): + left(Input,C,3) + 200 enters(Input,C,4) <= 200
 at_outlet(Input,C,4,1): - right(Input,C,3) + 200 leaves(Input,C,4) <= 0
 in_order(Input,C,4): + left(Input,C,4) - right(Input,C,4) <= 0
 held(Input,C,4): - entering(Input,C,4) + leaving(Input,C,4) + left(Input,C,3) - right(Input,C,3) - left(Input,C,4)
   + right(Input,C,4) = 0
 is_inside(Input,C,4,1): + right(Input,C,4) - 200 inside(Input,C,4) <= 0
 is_inside(Input,C,4,2): - volume(Input,4) + entering(Input,C,4) - left(Input,C,3) + left(Input,C,4)
   + 1400 inside(Input,C,4) <= 1400
 is_inside(Input,C,4,3): + volume(Input,4) - entering(Input,C,4) + left(Input,C,3) - left(Input,C,4)
   + 1400 inside(Input,C,4) <= 1400
 at_inlet(Input,C,5,1): + left(Input,C,4) + 200 enters(Input,C,5) <= 200
 at_outlet(Input,C,5,1): - right(Input,C,4) + 200 leaves(Input,C,5) <= 0
 in_order(Input,C,5): + left(Input,C,5) - right(Input,C,5) <= 0
 held(Input,C,5): - entering(Input,C,5) + leaving(Input,C,5) + left(Input,C,4) - right(Input,C,4) - left(Input,C,5)
   + right(Input,C,5) = 0
 is_inside(Input,C,5,1): + right(Input,C,5) - 200 inside(Input,C,5) <= 0
 is_inside(Input,C,5,2): - volume(Input,5) + entering(Input,C,5) - left(Input,C,4) + left(Input,C,5)
   + 1400 inside(Input,C,5) <= 1400
 is_inside(Input,C,5,3): + volume(Input,5) - entering(Input,C,5) + left(Input,C,4) - left(Input,C,5)
   + 1400 inside(Input,C,5) <= 1400
 in_order(Depot1,A,1): + left(Depot1,A,1) - right(Depot1,A,1) <= 0
 held(Depot1,A,1): - entering(Depot1,A,1) + leaving(Depot1,A,1) - left(Depot1,A,1) + right(Depot1,A,1)
   = 100
 is_inside(Depot1,A,1,1): + right(Depot1,A,1) - 100 inside(Depot1,A,1) <= 0
 is_inside(Depot1,A,1,2): - volume(Depot1,1) + entering(Depot1,A,1) + left(Depot1,A,1) + 700 inside(Depot1,A,1)
   <= 700
 is_inside(Depot1,A,1,3): + volume(Depot1,1) - entering(Depot1,A,1) - left(Depot1,A,1) + 600 inside(Depot1,A,1)
   <= 600
 at_inlet(Depot1,A,2,1): + left(Depot1,A,1) + 100 enters(Depot1,A,2) <= 100
 at_outlet(Depot1,A,2,1): - right(Depot1,A,1) + 100 leaves(Depot1,A,2) <= 0
 in_order(Depot1,A,2): + left(Depot1,A,2) - right(Depot1,A,2) <= 0
 held(Depot1,A,2): - entering(Depot1,A,2) + leaving(Depot1,A,2) + left(Depot1,A,1) - right(Depot1,A,1)
   - left(Depot1,A,2) + right(Depot1,A,2) = 0
 is_inside(Depot1,A,2,1): + right(Depot1,A,2) - 100 inside(Depot1,A,2) <= 0
 is_inside(Depot1,A,2,2): - volume(Depot1,2) + entering(Depot1,A,2) - left(Depot1,A,1) + left(Depot1,A,2)
   + 700 inside(Depot1,A,2) <= 700
 is_inside(Depot1,A,2,3): + volume(Depot1,2) - entering(Depot1,A,2) + left(Depot1,A,1) - left(Depot1,A,2)
   + 700 inside(Depot1,A,2) <= 700
 at_inlet(Depot1,A,3,1): + left(Depot1,A,2) + 100 enters(Depot1,A,3) <= 100
 at_outlet(Depot1,A,3,1): - right(Depot1,A,2) + 100 leaves(Depot1,A,3) <= 0
 in_order(Depot1,A,3): + left(Depot1,A,3) - right(Depot1,A,3) <= 0
 held(Depot1,A,3): - entering(Depot1,A,3) + leaving(Depot1,A,3) + left(Depot1,A,2) - right(Depot1,A,2)
   - left(Depot1,A,3) + right(Depot1,A,3) = 0
 is_inside(Depot1,A,3,1): + right(Depot1,A,3) - 100 inside(Depot1,A,3) <= 0
 is_inside(Depot1,A,3,2): - volume(Depot1,3) + entering(Depot1,A,3) - left(Depot1,A,2) + left(Depot1,A,3)
   + 700 inside(Depot1,A,3) <= 700
 is_inside(Depot1,A,3,3): + volume(Depot1,3) - entering(Depot1,A,3) + left(Depot1,A,2) - left(Depot1,A,3)
   + 700 inside(Depot1,A,3) <= 700
 at_inlet(Depot1,A,4,1): + left(Depot1,A,3) + 100 enters(Depot1,A,4) <= 100
 at_outlet(Depot1,A,4,1): - right(Depot1,A,3) + 100 leaves(Depot1,A,4) <= 0
 in_order(Depot1,A,4): + left(Depot1,A,4) - right(Depot1,A,4) <= 0
 held(Depot1,A,4): - entering(Depot1,A,4) + leaving(Depot1,A,4) + left(Depot1,A,3) - right(Depot1,A,3)
   - left(Depot1,A,4) + right(Depot1,A,4) = 0
 is_inside(Depot1,A,4,1): + right(Depot1,A,4) - 100 inside(Depot1,A,4) <= 0
 is_inside(Depot1,A,4,2): - volume(Depot1,4) + entering(Depot1,A,4) - left(Depot1,A,3) + left(Depot1,A,4)
   + 700 inside(Depot1,A,4) <= 700
 is_inside(Depot1,A,4,3): + volume(Depot1,4) - entering(Depot1,A,4) + left(Depot1,A,3) - left(Depot1,A,4)
   + 700 inside(Depot1,A,4) <= 700
 at_inlet(Depot1,A,5,1): + left(Depot1,A,4) + 100 enters(Depot1,A,5) <= 100
 at_outlet(Depot1,A,5,1): - right(Depot1,A,4) + 100 leaves(Depot1,A,5) <= 0
 in_order(Depot1,A,5): + left(Depot1,A,5) - right(Depot1,A,5) <= 0
 held(Depot1,A,5): - entering(Depot1,A,5) + leaving(Depot1,A,5) + left(Depot1,A,4) - right(Depot1,A,4)
   - left(Depot1,A,5) + right(Depot1,A,5) = 0
 is_inside(Depot1,A,5,1): + right(Depot1,A,5) - 100 inside(Depot1,A,5) <= 0
 is_inside(Depot1,A,5,2): - volume(Depot1,5) + entering(Depot1,A,5) - left(Depot1,A,4) + left(Depot1,A,5)
   + 700 inside(Depot1,A,5) <= 700
 is_inside(Depot1,A,5,3): + volume(Depot1,5) - entering(Depot1,A,5) + left(Depot1,A,4) - left(Depot1,A,5)
   + 700 inside(Depot1,A,5) <= 700
 at_outlet(Depot1,B,1,1): + 100 leaves(Depot1,B,1) <= 0
 in_order(Depot1,B,1): + left(Depot1,B,1) - right(Depot1,B,1) <= 0
 held(Depot1,B,1): - entering(Depot1,B,1) + leaving(Depot1,B,1) - left(Depot1,B,1) + right(Depot1,B,1)
   = 0
 is_inside(Depot1,B,1,1): + right(Depot1,B,1) - 100 inside(Depot1,B,1) <= 0
 is_inside(Depot1,B,1,2): - volume(Depot1,1) + entering(Depot1,B,1) + left(Depot1,B,1) + 700 inside(Depot1,B,1)
   <= 700
 is_inside(Depot1,B,1,3): + volume(Depot1,1) - entering(Depot1,B,1) - left(Depot1,B,1) + 600 inside(Depot1,B,1)
   <= 600
 at_inlet(Depot1,B,2,1): + left(Depot1,B,1) + 100 enters(Depot1,B,2) <= 100
 at_outlet(Depot1,B,2,1): - right(Depot1,B,1) + 100 leaves(Depot1,B,2) <= 0
 in_order(Depot1,B,2): + left(Depot1,B,2) - right(Depot1,B,2) <= 0
 held(Depot1,B,2): - entering(Depot1,B,2) + leaving(Depot1,B,2) + left(Depot1,B,1) - right(Depot1,B,1)
   - left(Depot1,B,2) + right(Depot1,B,2) = 0
 is_inside(Depot1,B,2,1): + right(Depot1,B,2) - 100 inside(Depot1,B,2) <= 0
 is_inside(Depot1,B,2,2): - volume(Depot1,2) + entering(Depot1,B,2) - left(Depot1,B,1) + left(Depot1,B,2)
   + 700 inside(Depot1,B,2) <= 700
 is_inside(Depot1,B,2,3): + volume(Depot1,2) - entering(Depot1,B,2) + left(Depot1,B,1) - left(Depot1,B,2)
   + 700 inside(Depot1,B,2) <= 700
 at_inlet(Depot1,B,3,1): + left(Depot1,B,2) + 100 enters(Depot1,B,3) <= 100
 at_outlet(Depot1,B,3,1): - right(Depot1,B,2) + 100 leaves(Depot1,B,3) <= 0
 in_order(Depot1,B,3): + left(Depot1,B,3) - right(Depot1,B,3) <= 0
 held(Depot1,B,3): - entering(Depot1,B,3) + leaving(Depot1,B,3) + left(Depot1,B,2) - right(Depot1,B,2)
   - left(Depot1,B,3) + right(Depot1,B,3) = 0
 is_inside(Depot1,B,3,1): + right(Depot1,B,3) - 100 inside(Depot1,B,3) <= 0
 is_inside(Depot1,B,3,2): - volume(Depot1,3) + entering(Depot1,B,3) - left(Depot1,B,2) + left(Depot1,B,3)
   + 700 inside(Depot1,B,3) <= 700
 is_inside(Depot1,B,3,3): + volume(Depot1,3) - entering(Depot1,B,3) + left(Depot1,B,2) - left(Depot1,B,3)
   + 700 inside(Depot1,B,3) <= 700
 at_inlet(Depot1,B,4,1): + left(Depot1,B,3) + 100 enters(Depot1,B,4) <= 100
 at_outlet(Depot1,B,4,1): - right(Depot1,B,3) + 100 leaves(Depot1,B,4) <= 0
 in_order(Depot1,B,4): + left(Depot1,B,4) - right(Depot1,B,4) <= 0
 held(Depot1,B,4): - entering(Depot1,B,4) + leaving(Depot1,B,4) + left(Depot1,B,3) - right(Depot1,B,3)
   - left(Depot1,B,4) + right(Depot1,B,4) = 0
 is_inside(Depot1,B,4,1): + right(Depot1,B,4) - 100 inside(Depot1,B,4) <= 0
 is_inside(Depot1,B,4,2): - volume(Depot1,4) + entering(Depot1,B,4) - left(Depot1,B,3) + left(Depot1,B,4)
   + 700 inside(Depot1,B,4) <= 700
 is_inside(Depot1,B,4,3): + volume(Depot1,4) - entering(Depot1,B,4) + left(Depot1,B,3) - left(Depot1,B,4)
   + 700 inside(Depot1,B,4) <= 700
 at_inlet(Depot1,B,5,1): + left(Depot1,B,4) + 100 enters(Depot1,B,5) <= 100
 at_outlet(Depot1,B,5,1): - right(Depot1,B,4) + 100 leaves(Depot1,B,5) <= 0
 in_order(Depot1,B,5): + left(Depot1,B,5) - right(Depot1,B,5) <= 0
 held(Depot1,B,5): - entering(Depot1,B,5) + leaving(Depot1,B,5) + left(Depot1,B,4) - right(Depot1,B,4)
   - left(Depot1,B,5) + right(Depot1,B,5) = 0
 is_inside(Depot1,B,5,1): + right(Depot1,B,5) - 100 inside(Depot1,B,5) <= 0
 is_inside(Depot1,B,5,2): - volume(Depot1,5) + entering(Depot1,B,5) - left(Depot1,B,4) + left(Depot1,B,5)
   + 700 inside(Depot1,B,5) <= 700
 is_inside(Depot1,B,5,3): + volume(Depot1,5) - entering(Depot1,B,5) + left(Depot1,B,4) - left(Depot1,B,5)
   + 700 inside(Depot1,B,5) <= 700
 at_outlet(Depot1,C,1,1): + 100 leaves(Depot1,C,1) <= 0
 in_order(Depot1,C,1): + left(Depot1,C,1) - right(Depot1,C,1) <= 0
 held(Depot1,C,1): - entering(Depot1,C,1) + leaving(Depot1,C,1) - left(Depot1,C,1) + right(Depot1,C,1)
   = 0
 is_inside(Depot1,C,1,1): + right(Depot1,C,1) - 100 inside(Depot1,C,1) <= 0
 is_inside(Depot1,C,1,2): - volume(Depot1,1) + entering(Depot1,C,1) + left(Depot1,C,1) + 700 inside(Depot1,C,1)
   <= 700
 is_inside(Depot1,C,1,3): + volume(Depot1,1) - entering(Depot1,C,1) - left(Depot1,C,1) + 600 inside(Depot1,C,1)
   <= 600
 at_inlet(Depot1,C,2,1): + left(Depot1,C,1) + 100 enters(Depot1,C,2) <= 100
 at_outlet(Depot1,C,2,1): - right(Depot1,C,1) + 100 leaves(Depot1,C,2) <= 0
 in_order(Depot1,C,2): + left(Depot1,C,2) - right(Depot1,C,2) <= 0
 held(Depot1,C,2): - entering(Depot1,C,2) + leaving(Depot1,C,2) + left(Depot1,C,1) - right(Depot1,C,1)
   - left(Depot1,C,2) + right(Depot1,C,2) = 0
 is_inside(Depot1,C,2,1): + right(Depot1,C,2) - 100 inside(Depot1,C,2) <= 0
 is_inside(Depot1,C,2,2): - volume(Depot1,2) + entering(Depot1,C,2) - left(Depot1,C,1) + left(Depot1,C,2)
   + 700 inside(Depot1,C,2) <= 700
 is_inside(Depot1,C,2,3): + volume(Depot1,2) - entering(Depot1,C,2) + left(Depot1,C,1) - left(Depot1,C,2)
   + 700 inside(Depot1,C,2) <= 700
 at_inlet(Depot1,C,3,1): + left(Depot1,C,2) + 100 enters(Depot1,C,3) <= 100
 at_outlet(Depot1,C,3,1): - right(Depot1,C,2) + 100 leaves(Depot1,C,3) <= 0
 in_order(Depot1,C,3): + left(Depot1,C,3) - right(Depot1,C,3) <= 0
 held(Depot1,C,3): - entering(Depot1,C,3) + leaving(Depot1,C,3) + left(Depot1,C,2) - right(Depot1,C,2)
   - left(Depot1,C,3) + right(Depot1,C,3) = 0
 is_inside(Depot1,C,3,1): + right(Depot1,C,3) - 100 inside(Depot1,C,3) <= 0
 is_inside(Depot1,C,3,2): - volume(Depot1,3) + entering(Depot1,C,3) - left(Depot1,C,2) + left(Depot1,C,3)
   + 700 inside(Depot1,C,3) <= 700
 is_inside(Depot1,C,3,3): + volume(Depot1,3) - entering(Depot1,C,3) + left(Depot1,C,2) - left(Depot1,C,3)
   + 700 inside(Depot1,C,3) <= 700
 at_inlet(Depot1,C,4,1): + left(Depot1,C,3) + 100 enters(Depot1,C,4) <= 100
 at_outlet(Depot1,C,4,1): - right(Depot1,C,3) + 100 leaves(Depot1,C,4) <= 0
 in_order(Depot1,C,4): + left(Depot1,C,4) - right(Depot1,C,4) <= 0
 held(Depot1,C,4): - entering(Depot1,C,4) + leaving(Depot1,C,4) + left(Depot1,C,3) - right(Depot1,C,3)
   - left(Depot1,C,4) + right(Depot1,C,4) = 0
 is_inside(Depot1,C,4,1): + right(Depot1,C,4) - 100 inside(Depot1,C,4) <= 0
 is_inside(Depot1,C,4,2): - volume(Depot1,4) + entering(Depot1,C,4) - left(Depot1,C,3) + left(Depot1,C,4)
   + 700 inside(Depot1,C,4) <= 700
 is_inside(Depot1,C,4,3): + volume(Depot1,4) - entering(Depot1,C,4) + left(Depot1,C,3) - left(Depot1,C,4)
   + 700 inside(Depot1,C,4) <= 700
 at_inlet(Depot1,C,5,1): + left(Depot1,C,4) + 100 enters(Depot1,C,5) <= 100
 at_outlet(Depot1,C,5,1): - right(Depot1,C,4) + 100 leaves(Depot1,C,5) <= 0
 in_order(Depot1,C,5): + left(Depot1,C,5) - right(Depot1,C,5) <= 0
 held(Depot1,C,5): - entering(Depot1,C,5) + leaving(Depot1,C,5) + left(Depot1,C,4) - right(Depot1,C,4)
   - left(Depot1,C,5) + right(Depot1,C,5) = 0
 is_inside(Depot1,C,5,1): + right(Depot1,C,5) - 100 inside(Depot1,C,5) <= 0
 is_inside(Depot1,C,5,2): - volume(Depot1,5) + entering(Depot1,C,5) - left(Depot1,C,4) + left(Depot1,C,5)
   + 700 inside(Depot1,C,5) <= 700
 is_inside(Depot1,C,5,3): + volume(Depot1,5) - entering(Depot1,C,5) + left(Depot1,C,4) - left(Depot1,C,5)
   + 700 inside(Depot1,C,5) <= 700
Bounds
 0 <= end(1) <= 12
 0 <= length(1) <= 12
 0 <= volume(Input,1) <= 1200
 0 <= entering(Input,A,1) <= 1200
 0 <= entering(Input,B,1) <= 1200
 0 <= entering(Input,C,1) <= 1200
 0 <= leaving(Input,A,1) <= 1200
 0 <= leaving(Input,B,1) <= 1200
 0 <= leaving(Input,C,1) <= 1200
 0 <= rear(Input,1) <= 100
 0 <= volume(Depot1,1) <= 600
 0 <= entering(Depot1,A,1) <= 600
 0 <= entering(Depot1,B,1) <= 600
 0 <= entering(Depot1,C,1) <= 600
 0 <= leaving(Depot1,A,1) <= 600
 0 <= leaving(Depot1,B,1) <= 600
 0 <= leaving(Depot1,C,1) <= 600
 0 <= rear(Depot1,1) <= 100
 0 <= injected(Input,A,1) <= 1200
 0 <= injected(Input,B,1) <= 1200
 0 <= injected(Input,C,1) <= 1200
 0 <= taken(Depot1,A,1) <= 1200
 0 <= taken(Depot1,C,1) <= 1200
 0 <= taken(Depot2,A,1) <= 600
 0 <= taken(Depot2,B,1) <= 600
 0 <= changes(Input,1) <= 1
 0 <= changes(Depot1,1) <= 1
 0 <= end(2) <= 12
 0 <= length(2) <= 12
 0 <= volume(Input,2) <= 1200
 0 <= entering(Input,A,2) <= 1200
 0 <= entering(Input,B,2) <= 1200
 0 <= entering(Input,C,2) <= 1200
 0 <= leaving(Input,A,2) <= 1200
 0 <= leaving(Input,B,2) <= 1200
 0 <= leaving(Input,C,2) <= 1200
 0 <= rear(Input,2) <= 100
 0 <= volume(Depot1,2) <= 600
 0 <= entering(Depot1,A,2) <= 600
 0 <= entering(Depot1,B,2) <= 600
 0 <= entering(Depot1,C,2) <= 600
 0 <= leaving(Depot1,A,2) <= 600
 0 <= leaving(Depot1,B,2) <= 600
 0 <= leaving(Depot1,C,2) <= 600
 0 <= rear(Depot1,2) <= 100
 0 <= injected(Input,A,2) <= 1200
 0 <= injected(Input,B,2) <= 1200
 0 <= injected(Input,C,2) <= 1200
 0 <= taken(Depot1,A,2) <= 1200
 0 <= taken(Depot1,C,2) <= 1200
 0 <= taken(Depot2,A,2) <= 600
 0 <= taken(Depot2,B,2) <= 600
 0 <= changes(Input,2) <= 1
 0 <= changes(Depot1,2) <= 1
 0 <= end(3) <= 12
 0 <= length(3) <= 12
 0 <= volume(Input,3) <= 1200
 0 <= entering(Input,A,3) <= 1200
 0 <= entering(Input,B,3) <= 1200
 0 <= entering(Input,C,3) <= 1200
 0 <= leaving(Input,A,3) <= 1200
 0 <= leaving(Input,B,3) <= 1200
 0 <= leaving(Input,C,3) <= 1200
 0 <= rear(Input,3) <= 100
 0 <= volume(Depot1,3) <= 600
 0 <= entering(Depot1,A,3) <= 600
 0 <= entering(Depot1,B,3) <= 600
 0 <= entering(Depot1,C,3) <= 600
 0 <= leaving(Depot1,A,3) <= 600
 0 <= leaving(Depot1,B,3) <= 600
 0 <= leaving(Depot1,C,3) <= 600
 0 <= rear(Depot1,3) <= 100
 0 <= injected(Input,A,3) <= 1200
 0 <= injected(Input,B,3) <= 1200
 0 <= injected(Input,C,3) <= 1200
 0 <= taken(Depot1,A,3) <= 1200
 0 <= taken(Depot1,C,3) <= 1200
 0 <= taken(Depot2,A,3) <= 600
 0 <= taken(Depot2,B,3) <= 600
 0 <= changes(Input,3) <= 1
 0 <= changes(Depot1,3) <= 1
 0 <= end(4) <= 12
 0 <= length(4) <= 12
 0 <= volume(Input,4) <= 1200
 0 <= entering(Input,A,4) <= 1200
 0 <= entering(Input,B,4) <= 1200
 0 <= entering(Input,C,4) <= 1200
 0 <= leaving(Input,A,4) <= 1200
 0 <= leaving(Input,B,4) <= 1200
 0 <= leaving(Input,C,4) <= 1200
 0 <= rear(Input,4) <= 100
 0 <= volume(Depot1,4) <= 600
 0 <= entering(Depot1,A,4) <= 600
 0 <= entering(Depot1,B,4) <= 600
 0 <= entering(Depot1,C,4) <= 600
 0 <= leaving(Depot1,A,4) <= 600
 0 <= leaving(Depot1,B,4) <= 600
 0 <= leaving(Depot1,C,4) <= 600
 0 <= rear(Depot1,4) <= 100
 0 <= injected(Input,A,4) <= 1200
 0 <= injected(Input,B,4) <= 1200
 0 <= injected(Input,C,4) <= 1200
 0 <= taken(Depot1,A,4) <= 1200
 0 <= taken(Depot1,C,4) <= 1200
 0 <= taken(Depot2,A,4) <= 600
 0 <= taken(Depot2,B,4) <= 600
 0 <= changes(Input,4) <= 1
 0 <= changes(Depot1,4) <= 1
 0 <= end(5) <= 12
 0 <= length(5) <= 12
 0 <= volume(Input,5) <= 1200
 0 <= entering(Input,A,5) <= 1200
 0 <= entering(Input,B,5) <= 1200
 0 <= entering(Input,C,5) <= 1200
 0 <= leaving(Input,A,5) <= 1200
 0 <= leaving(Input,B,5) <= 1200
 0 <= leaving(Input,C,5) <= 1200
 0 <= rear(Input,5) <= 100
 0 <= volume(Depot1,5) <= 600
 0 <= entering(Depot1,A,5) <= 600
 0 <= entering(Depot1,B,5) <= 600
 0 <= entering(Depot1,C,5) <= 600
 0 <= leaving(Depot1,A,5) <= 600
 0 <= leaving(Depot1,B,5) <= 600
 0 <= leaving(Depot1,C,5) <= 600
 0 <= rear(Depot1,5) <= 100
 0 <= injected(Input,A,5) <= 1200
 0 <= injected(Input,B,5) <= 1200
 0 <= injected(Input,C,5) <= 1200
 0 <= taken(Depot1,A,5) <= 1200
 0 <= taken(Depot1,C,5) <= 1200
 0 <= taken(Depot2,A,5) <= 600
 0 <= taken(Depot2,B,5) <= 600
 0 <= changes(Input,5) <= 1
 0 <= changes(Depot1,5) <= 1
 falls(1,1) = 0
 falls(1,2) = 0
 falls(1,3) = 0
 falls(1,4) = 0
 falls(1,5) = 0
 0 <= opening(A_at_Depot1.hb38f2321ef,1) <= 100
 0 <= level(A_at_Depot1.hb38f2321ef,1) <= 100
 0 <= opening(A_at_Depot1.hb38f2321ef,2) <= 100
 0 <= level(A_at_Depot1.hb38f2321ef,2) <= 100
 0 <= opening(A_at_Depot1.hb38f2321ef,3) <= 100
 0 <= level(A_at_Depot1.hb38f2321ef,3) <= 100
 0 <= opening(A_at_Depot1.hb38f2321ef,4) <= 100
 0 <= level(A_at_Depot1.hb38f2321ef,4) <= 100
 0 <= opening(A_at_Depot1.hb38f2321ef,5) <= 100
 0 <= level(A_at_Depot1.hb38f2321ef,5) <= 100
 0 <= opening(C_at_Depot1.h282070ed17,1) <= 100
 0 <= level(C_at_Depot1.h282070ed17,1) <= 100
 0 <= opening(C_at_Depot1.h282070ed17,2) <= 100
 0 <= level(C_at_Depot1.h282070ed17,2) <= 100
 0 <= opening(C_at_Depot1.h282070ed17,3) <= 100
 0 <= level(C_at_Depot1.h282070ed17,3) <= 100
 0 <= opening(C_at_Depot1.h282070ed17,4) <= 100
 0 <= level(C_at_Depot1.h282070ed17,4) <= 100
 0 <= opening(C_at_Depot1.h282070ed17,5) <= 100
 0 <= level(C_at_Depot1.h282070ed17,5) <= 100
 0 <= after(C_at_Depot1.h282070ed17,1) <= 100
 0 <= opening(A_at_Depot2.h4647bcdfd1,1) <= 300
 0 <= level(A_at_Depot2.h4647bcdfd1,1) <= 300
 0 <= opening(A_at_Depot2.h4647bcdfd1,2) <= 300
 0 <= level(A_at_Depot2.h4647bcdfd1,2) <= 300
 0 <= opening(A_at_Depot2.h4647bcdfd1,3) <= 300
 0 <= level(A_at_Depot2.h4647bcdfd1,3) <= 300
 0 <= opening(A_at_Depot2.h4647bcdfd1,4) <= 300
 0 <= level(A_at_Depot2.h4647bcdfd1,4) <= 300
 0 <= opening(A_at_Depot2.h4647bcdfd1,5) <= 300
 0 <= level(A_at_Depot2.h4647bcdfd1,5) <= 300
 0 <= after(A_at_Depot2.h4647bcdfd1,1) <= 300
 0 <= opening(B_at_Depot2.hb80ec15aa5,1) <= 100
 0 <= level(B_at_Depot2.hb80ec15aa5,1) <= 100
 0 <= opening(B_at_Depot2.hb80ec15aa5,2) <= 100
 0 <= level(B_at_Depot2.hb80ec15aa5,2) <= 100
 0 <= opening(B_at_Depot2.hb80ec15aa5,3) <= 100
 0 <= level(B_at_Depot2.hb80ec15aa5,3) <= 100
 0 <= opening(B_at_Depot2.hb80ec15aa5,4) <= 100
 0 <= level(B_at_Depot2.hb80ec15aa5,4) <= 100
 0 <= opening(B_at_Depot2.hb80ec15aa5,5) <= 100
 0 <= level(B_at_Depot2.hb80ec15aa5,5) <= 100
 0 <= left(Input,A,1) <= 200
 0 <= right(Input,A,1) <= 200
 0 <= left(Input,A,2) <= 200
 0 <= right(Input,A,2) <= 200
 0 <= left(Input,A,3) <= 200
 0 <= right(Input,A,3) <= 200
 0 <= left(Input,A,4) <= 200
 0 <= right(Input,A,4) <= 200
 0 <= left(Input,A,5) <= 200
 0 <= right(Input,A,5) <= 200
 0 <= left(Input,B,1) <= 200
 0 <= right(Input,B,1) <= 200
 0 <= left(Input,B,2) <= 200
 0 <= right(Input,B,2) <= 200
 0 <= left(Input,B,3) <= 200
 0 <= right(Input,B,3) <= 200
 0 <= left(Input,B,4) <= 200
 0 <= right(Input,B,4) <= 200
 0 <= left(Input,B,5) <= 200
 0 <= right(Input,B,5) <= 200
 0 <= left(Input,C,1) <= 200
 0 <= right(Input,C,1) <= 200
 0 <= left(Input,C,2) <= 200
 0 <= right(Input,C,2) <= 200
 0 <= left(Input,C,3) <= 200
 0 <= right(Input,C,3) <= 200
 0 <= left(Input,C,4) <= 200
 0 <= right(Input,C,4) <= 200
 0 <= left(Input,C,5) <= 200
 0 <= right(Input,C,5) <= 200
 0 <= left(Depot1,A,1) <= 100
 0 <= right(Depot1,A,1) <= 100
 0 <= left(Depot1,A,2) <= 100
 0 <= right(Depot1,A,2) <= 100
 0 <= left(Depot1,A,3) <= 100
 0 <= right(Depot1,A,3) <= 100
 0 <= left(Depot1,A,4) <= 100
 0 <= right(Depot1,A,4) <= 100
 0 <= left(Depot1,A,5) <= 100
 0 <= right(Depot1,A,5) <= 100
 0 <= left(Depot1,B,1) <= 100
 0 <= right(Depot1,B,1) <= 100
 0 <= left(Depot1,B,2) <= 100
 0 <= right(Depot1,B,2) <= 100
 0 <= left(Depot1,B,3) <= 100
 0 <= right(Depot1,B,3) <= 100
 0 <= left(Depot1,B,4) <= 100
 0 <= right(Depot1,B,4) <= 100
 0 <= left(Depot1,B,5) <= 100
 0 <= right(Depot1,B,5) <= 100
 0 <= left(Depot1,C,1) <= 100
 0 <= right(Depot1,C,1) <= 100
 0 <= left(Depot1,C,2) <= 100
 0 <= right(Depot1,C,2) <= 100
 0 <= left(Depot1,C,3) <= 100
 0 <= right(Depot1,C,3) <= 100
 0 <= left(Depot1,C,4) <= 100
 0 <= right(Depot1,C,4) <= 100
 0 <= left(Depot1,C,5) <= 100
 0 <= right(Depot1,C,5) <= 100
Generals
 falls(1,1)
 falls(1,2)
 falls(1,3)
 falls(1,4)
 falls(1,5)
Binaries
 moves(Input,1)
 enters(Input,A,1)
 enters(Input,B,1)
 enters(Input,C,1)
 leaves(Input,A,1)
 leaves(Input,B,1)
 leaves(Input,C,1)
 moves(Depot1,1)
 enters(Depot1,A,1)
 enters(Depot1,B,1)
 enters(Depot1,C,1)
 leaves(Depot1,A,1)
 leaves(Depot1,B,1)
 leaves(Depot1,C,1)
 moves(Input,2)
 enters(Input,A,2)
 enters(Input,B,2)
 enters(Input,C,2)
 leaves(Input,A,2)
 leaves(Input,B,2)
 leaves(Input,C,2)
 moves(Depot1,2)
 enters(Depot1,A,2)
 enters(Depot1,B,2)
 enters(Depot1,C,2)
 leaves(Depot1,A,2)
 leaves(Depot1,B,2)
 leaves(Depot1,C,2)
 moves(Input,3)
 enters(Input,A,3)
 enters(Input,B,3)
 enters(Input,C,3)
 leaves(Input,A,3)
 leaves(Input,B,3)
 leaves(Input,C,3)
 moves(Depot1,3)
 enters(Depot1,A,3)
 enters(Depot1,B,3)
 enters(Depot1,C,3)
 leaves(Depot1,A,3)
 leaves(Depot1,B,3)
 leaves(Depot1,C,3)
 moves(Input,4)
 enters(Input,A,4)
 enters(Input,B,4)
 enters(Input,C,4)
 leaves(Input,A,4)
 leaves(Input,B,4)
 leaves(Input,C,4)
 moves(Depot1,4)
 enters(Depot1,A,4)
 enters(Depot1,B,4)
 enters(Depot1,C,4)
 leaves(Depot1,A,4)
 leaves(Depot1,B,4)
 leaves(Depot1,C,4)
 moves(Input,5)
 enters(Input,A,5)
 enters(Input,B,5)
 enters(Input,C,5)
 leaves(Input,A,5)
 leaves(Input,B,5)
 leaves(Input,C,5)
 moves(Depot1,5)
 enters(Depot1,A,5)
 enters(Depot1,B,5)
 enters(Depot1,C,5)
 leaves(Depot1,A,5)
 leaves(Depot1,B,5)
 leaves(Depot1,C,5)
 falls(1,6)
 inside(Input,A,1)
 inside(Input,A,2)
 inside(Input,A,3)
 inside(Input,A,4)
 inside(Input,A,5)
 inside(Input,B,1)
 inside(Input,B,2)
 inside(Input,B,3)
 inside(Input,B,4)
 inside(Input,B,5)
 inside(Input,C,1)
 inside(Input,C,2)
 inside(Input,C,3)
 inside(Input,C,4)
 inside(Input,C,5)
 inside(Depot1,A,1)
 inside(Depot1,A,2)
 inside(Depot1,A,3)
 inside(Depot1,A,4)
 inside(Depot1,A,5)
 inside(Depot1,B,1)
 inside(Depot1,B,2)
 inside(Depot1,B,3)
 inside(Depot1,B,4)
 inside(Depot1,B,5)
 inside(Depot1,C,1)
 inside(Depot1,C,2)
 inside(Depot1,C,3)
 inside(Depot1,C,4)
 inside(Depot1,C,5)
End
