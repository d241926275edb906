\ Blocks between wash-downs
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: c302703c89414feb
\ plantc framework: blocks
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 + makespan(hours)
Subject To
 one_first(Line.1): + first(Line.1,F16) + first(Line.1,F9) + first(Line.1,P17) + first(Line.1,P39) <= 1
 enter(Line.1,F16): + arc(Line.1,P39,F16) + first(Line.1,F16) + jump(Line.1,F16) - visits(Line.1,F16)
   = 0
 leave(Line.1,F16): + arc(Line.1,F16,P39) - visits(Line.1,F16) <= 0
 has_first(Line.1,F16): + visits(Line.1,F16) - first(Line.1,F16) - first(Line.1,F9) - first(Line.1,P17)
   - first(Line.1,P39) <= 0
 enter(Line.1,F9): + first(Line.1,F9) + jump(Line.1,F9) - visits(Line.1,F9) = 0
 has_first(Line.1,F9): + visits(Line.1,F9) - first(Line.1,F16) - first(Line.1,F9) - first(Line.1,P17)
   - first(Line.1,P39) <= 0
 enter(Line.1,P17): + first(Line.1,P17) + jump(Line.1,P17) - visits(Line.1,P17) = 0
 has_first(Line.1,P17): + visits(Line.1,P17) - first(Line.1,F16) - first(Line.1,F9) - first(Line.1,P17)
   - first(Line.1,P39) <= 0
 enter(Line.1,P39): + arc(Line.1,F16,P39) + first(Line.1,P39) + jump(Line.1,P39) - visits(Line.1,P39)
   = 0
 leave(Line.1,P39): + arc(Line.1,P39,F16) - visits(Line.1,P39) <= 0
 has_first(Line.1,P39): + visits(Line.1,P39) - first(Line.1,F16) - first(Line.1,F9) - first(Line.1,P17)
   - first(Line.1,P39) <= 0
 open_chain(Line.1,F16): + arc(Line.1,P39,F16) + arc(Line.1,F16,P39) - visits(Line.1,P39) <= 0
 open_chain(Line.1,P39): + arc(Line.1,P39,F16) + arc(Line.1,F16,P39) - visits(Line.1,F16) <= 0
 one_first(Line.2): + first(Line.2,F16) + first(Line.2,F9) + first(Line.2,P17) + first(Line.2,P39) <= 1
 enter(Line.2,F16): + arc(Line.2,P39,F16) + first(Line.2,F16) + jump(Line.2,F16) - visits(Line.2,F16)
   = 0
 leave(Line.2,F16): + arc(Line.2,F16,P39) - visits(Line.2,F16) <= 0
 has_first(Line.2,F16): + visits(Line.2,F16) - first(Line.2,F16) - first(Line.2,F9) - first(Line.2,P17)
   - first(Line.2,P39) <= 0
 enter(Line.2,F9): + first(Line.2,F9) + jump(Line.2,F9) - visits(Line.2,F9) = 0
 has_first(Line.2,F9): + visits(Line.2,F9) - first(Line.2,F16) - first(Line.2,F9) - first(Line.2,P17)
   - first(Line.2,P39) <= 0
 enter(Line.2,P17): + first(Line.2,P17) + jump(Line.2,P17) - visits(Line.2,P17) = 0
 has_first(Line.2,P17): + visits(Line.2,P17) - first(Line.2,F16) - first(Line.2,F9) - first(Line.2,P17)
   - first(Line.2,P39) <= 0
 enter(Line.2,P39): + arc(Line.2,F16,P39) + first(Line.2,P39) + jump(Line.2,P39) - visits(Line.2,P39)
   = 0
 leave(Line.2,P39): + arc(Line.2,P39,F16) - visits(Line.2,P39) <= 0
 has_first(Line.2,P39): + visits(Line.2,P39) - first(Line.2,F16) - first(Line.2,F9) - first(Line.2,P17)
   - first(Line.2,P39) <= 0
 open_chain(Line.2,F16): + arc(Line.2,P39,F16) + arc(Line.2,F16,P39) - visits(Line.2,P39) <= 0
 open_chain(Line.2,P39): + arc(Line.2,P39,F16) + arc(Line.2,F16,P39) - visits(Line.2,F16) <= 0
 consecutive(Line,F16): + visits(Line.1,F16) + visits(Line.2,F16) <= 1
 consecutive(Line,F23): + visits(Line.1,P39) + visits(Line.2,P39) <= 1
 consecutive(Line,F8): + visits(Line.1,P17) + visits(Line.2,P17) <= 1
 consecutive(Line,F9): + visits(Line.1,F9) + visits(Line.2,F9) <= 1
 load(Line.1): + 7.746969 visits(Line.1,F16) + 4.502662 visits(Line.1,F9) + 5.250624 visits(Line.1,P17)
   + 15.001642 visits(Line.1,P39) + jump(Line.1,F16) + 0.25 arc(Line.1,P39,F16) + jump(Line.1,F9) + jump(Line.1,P17)
   + jump(Line.1,P39) + 0.25 arc(Line.1,F16,P39) - finish(Line.1) <= 0
 room(Line.1): - start(WashDown) + finish(Line.1) <= 0
 load(Line.2): + start(WashDown) + 7.746969 visits(Line.2,F16) + 4.502662 visits(Line.2,F9) + 5.250624 visits(Line.2,P17)
   + 15.001642 visits(Line.2,P39) + jump(Line.2,F16) + 0.25 arc(Line.2,P39,F16) + jump(Line.2,F9) + jump(Line.2,P17)
   + jump(Line.2,P39) + 0.25 arc(Line.2,F16,P39) - finish(Line.2) <= -3
 batch(P17): + visits(Line.1,P17) + visits(Line.2,P17) = 1
 batch(P18): + visits(Line.1,F9) + visits(Line.2,F9) = 1
 batch(P19): + visits(Line.1,F9) + visits(Line.2,F9) = 1
 batch(P20): + visits(Line.1,F9) + visits(Line.2,F9) = 1
 batch(P31): + visits(Line.1,F16) + visits(Line.2,F16) = 1
 batch(P32): + visits(Line.1,F16) + visits(Line.2,F16) = 1
 batch(P33): + visits(Line.1,F16) + visits(Line.2,F16) = 1
 batch(P39): + visits(Line.1,P39) + visits(Line.2,P39) = 1
 least(Ps17,1): - 13.34 visits(Line.1,P17) - 13.34 visits(Line.2,P17) <= -13.34
 least(Ps18,1): - 3.52 visits(Line.1,F9) - 3.52 visits(Line.2,F9) <= -3.52
 least(Ps19,1): - 2.78 visits(Line.1,F9) - 2.78 visits(Line.2,F9) <= -2.78
 least(Ps20,1): - 2.82 visits(Line.1,F9) - 2.82 visits(Line.2,F9) <= -2.82
 least(Ps31,1): - 7.29 visits(Line.1,F16) - 7.29 visits(Line.2,F16) <= -7.29
 least(Ps32,1): - 7.33 visits(Line.1,F16) - 7.33 visits(Line.2,F16) <= -7.33
 least(Ps33,1): - 4.37 visits(Line.1,F16) - 4.37 visits(Line.2,F16) <= -4.37
 least(Ps39,1): - 28.58 visits(Line.1,P39) - 28.58 visits(Line.2,P39) <= -28.58
 last_end(Line.2,1): + finish(Line.2) - makespan(hours) + 40 first(Line.2,F16) + 40 first(Line.2,F9)
   + 40 first(Line.2,P17) + 40 first(Line.2,P39) <= 40
 passes(Line.2,1): + first(Line.2,F16) + first(Line.2,F9) + first(Line.2,P17) + first(Line.2,P39) - passed(Line.2)
   <= 0
 work_ahead(Line.2): + 7.746969 visits(Line.2,F16) + 4.502662 visits(Line.2,F9) + 5.250624 visits(Line.2,P17)
   + 15.001642 visits(Line.2,P39) + jump(Line.2,F16) + 0.25 arc(Line.2,P39,F16) + jump(Line.2,F9) + jump(Line.2,P17)
   + jump(Line.2,P39) + 0.25 arc(Line.2,F16,P39) - makespan(hours) + 3 passed(Line.2) <= 0
 last_end(Line.1,1): + finish(Line.1) - makespan(hours) + 40 first(Line.1,F16) + 40 first(Line.1,F9)
   + 40 first(Line.1,P17) + 40 first(Line.1,P39) <= 40
 passes(Line.1,1): + passed(Line.2) - passed(Line.1) <= 0
 passes(Line.1,2): + first(Line.1,F16) + first(Line.1,F9) + first(Line.1,P17) + first(Line.1,P39) - passed(Line.1)
   <= 0
 work_ahead(Line.1): + 7.746969 visits(Line.1,F16) + 4.502662 visits(Line.1,F9) + 5.250624 visits(Line.1,P17)
   + 15.001642 visits(Line.1,P39) + jump(Line.1,F16) + 0.25 arc(Line.1,P39,F16) + jump(Line.1,F9) + jump(Line.1,P17)
   + jump(Line.1,P39) + 0.25 arc(Line.1,F16,P39) + 7.746969 visits(Line.2,F16) + 4.502662 visits(Line.2,F9)
   + 5.250624 visits(Line.2,P17) + 15.001642 visits(Line.2,P39) + jump(Line.2,F16) + 0.25 arc(Line.2,P39,F16)
   + jump(Line.2,F9) + jump(Line.2,P17) + jump(Line.2,P39) + 0.25 arc(Line.2,F16,P39) - makespan(hours)
   + 3 passed(Line.2) <= 0
Bounds
 0 <= start(WashDown) <= 30
 0 <= finish(Line.1) <= 40
 0 <= finish(Line.2) <= 40
 0 <= makespan(hours) <= 40
Binaries
 visits(Line.1,F16)
 visits(Line.1,F9)
 visits(Line.1,P17)
 visits(Line.1,P39)
 first(Line.1,F16)
 jump(Line.1,F16)
 arc(Line.1,P39,F16)
 first(Line.1,F9)
 jump(Line.1,F9)
 first(Line.1,P17)
 jump(Line.1,P17)
 first(Line.1,P39)
 jump(Line.1,P39)
 arc(Line.1,F16,P39)
 visits(Line.2,F16)
 visits(Line.2,F9)
 visits(Line.2,P17)
 visits(Line.2,P39)
 first(Line.2,F16)
 jump(Line.2,F16)
 arc(Line.2,P39,F16)
 first(Line.2,F9)
 jump(Line.2,F9)
 first(Line.2,P17)
 jump(Line.2,P17)
 first(Line.2,P39)
 jump(Line.2,P39)
 arc(Line.2,F16,P39)
 passed(Line.2)
 passed(Line.1)
End
