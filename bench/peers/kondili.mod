# The published STN model in GNU MathProg. The data give the horizon H.
param H integer;
set MATERIALS;
set RUNS dimen 2;
set FLOWS dimen 3;
set UNITS := setof{(i, j) in RUNS} j;
param initial{MATERIALS};
param storage{MATERIALS};
param price{MATERIALS};
param duration{RUNS};
param largest{RUNS};
param fraction{FLOWS};

var start{(i, j) in RUNS, t in 0..H - duration[i, j]} binary;
var size{(i, j) in RUNS, t in 0..H - duration[i, j]} >= 0;
var stock{k in MATERIALS, t in 0..H} >= 0, <= storage[k];

maximize profit: sum{k in MATERIALS} price[k] * stock[k, H];

s.t. size_max{(i, j) in RUNS, t in 0..H - duration[i, j]}: size[i, j, t] <= largest[i, j] * start[i, j, t];

s.t. unit{j in UNITS, t in 0..H - 1}:
    sum{(i, j) in RUNS, u in max(0, t - duration[i, j] + 1)..min(t, H - duration[i, j])} start[i, j, u] <= 1;

s.t. balance{k in MATERIALS, t in 0..H}:
    stock[k, t] = (if t = 0 then initial[k] else stock[k, t - 1])
    + sum{(i, k, lag) in FLOWS, (i, j) in RUNS: t >= lag and t - lag <= H - duration[i, j]}
        fraction[i, k, lag] * size[i, j, t - lag];
end;
