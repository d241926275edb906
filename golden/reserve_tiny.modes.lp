\ Operating modes, with an adjustable robust reserve
\ plantc format: 1
\ plantc version: 0.1.0
\ plantc plant: 46e0c4c04da60462
\ plantc framework: modes
\ plantc level: 1
\ plantc disjunctions: big-m
\ plantc lazy: false
\ plantc events: auto
\ plantc passes: default
Minimize
 obj:
 - 12 offer(Power,1)
 - 12 offer(Power,2)
 + 10 rate(Plant,On,A,1)
 + 10 rate(Plant,On,A,2)
 + 20 rate(Plant,On,A,3)
 + 100 purchase(A,1)
 + 100 purchase(A,2)
 + 100 purchase(A,3)
 + worst(cost)
Subject To
 one_mode(Plant,1): + mode(Plant,On,1) = 1
 one_mode(Plant,2): + mode(Plant,On,2) = 1
 one_mode(Plant,3): + mode(Plant,On,3) = 1
 mode_change(Plant,On,1): + mode(Plant,On,1) = 1
 mode_change(Plant,On,2): + mode(Plant,On,2) - mode(Plant,On,1) = 0
 mode_change(Plant,On,3): + mode(Plant,On,3) - mode(Plant,On,2) = 0
 offer_min(Power,1): + offer(Power,1) - offers(Power,1) >= 0
 offer_max(Power,1): + offer(Power,1) - 4 offers(Power,1) <= 0
 offer_min(Power,2): + offer(Power,2) - offers(Power,2) >= 0
 offer_max(Power,2): + offer(Power,2) - 4 offers(Power,2) <= 0
 dual(rate_min.Plant.On.A.1,1): + dual_part(rate_min.Plant.On.A.1,1) + rate_response(Plant,On,A,1,1)
   >= 0
 rate_min(Plant,On,A,1): - rate(Plant,On,A,1) + dual_part(rate_min.Plant.On.A.1,1) <= 0
 dual(rate_max.Plant.On.A.1,1): + dual_part(rate_max.Plant.On.A.1,1) - rate_response(Plant,On,A,1,1)
   >= 0
 rate_max(Plant,On,A,1): + rate(Plant,On,A,1) - 6 mode(Plant,On,1) + dual_part(rate_max.Plant.On.A.1,1)
   <= 0
 dual(rate_min.Plant.On.A.2,2): + dual_budget(rate_min.Plant.On.A.2,2) + rate_response(Plant,On,A,2,2)
   >= 0
 dual(rate_min.Plant.On.A.2,1): + dual_budget(rate_min.Plant.On.A.2,2) + rate_response(Plant,On,A,2,1)
   >= 0
 rate_min(Plant,On,A,2): - rate(Plant,On,A,2) + dual_budget(rate_min.Plant.On.A.2,2) <= 0
 dual(rate_max.Plant.On.A.2,2): + dual_budget(rate_max.Plant.On.A.2,2) - rate_response(Plant,On,A,2,2)
   >= 0
 dual(rate_max.Plant.On.A.2,1): + dual_budget(rate_max.Plant.On.A.2,2) - rate_response(Plant,On,A,2,1)
   >= 0
 rate_max(Plant,On,A,2): + rate(Plant,On,A,2) - 6 mode(Plant,On,2) + dual_budget(rate_max.Plant.On.A.2,2)
   <= 0
 dual(rate_min.Plant.On.A.3,2): + dual_part(rate_min.Plant.On.A.3,2) + rate_response(Plant,On,A,3,2)
   >= 0
 rate_min(Plant,On,A,3): - rate(Plant,On,A,3) + dual_part(rate_min.Plant.On.A.3,2) <= 0
 dual(rate_max.Plant.On.A.3,2): + dual_part(rate_max.Plant.On.A.3,2) - rate_response(Plant,On,A,3,2)
   >= 0
 rate_max(Plant,On,A,3): + rate(Plant,On,A,3) - 6 mode(Plant,On,3) + dual_part(rate_max.Plant.On.A.3,2)
   <= 0
 dual(shed.Power.1,1): + dual_part(shed.Power.1,1) - rate_response(Plant,On,A,1,1) - offer(Power,1) >= 0
 shed(Power,1): + 6 offers(Power,1) + dual_part(shed.Power.1,1) <= 6
 offer_load(Power,1): + offer(Power,1) - rate(Plant,On,A,1) <= 0
 offer_room(Power,1): + offer(Power,1) - rate(Plant,On,A,1) <= 0
 dual(shed.Power.2,2): + dual_budget(shed.Power.2,2) - rate_response(Plant,On,A,2,2) - offer(Power,2)
   >= 0
 dual(shed.Power.2,1): + dual_budget(shed.Power.2,2) - rate_response(Plant,On,A,2,1) >= 0
 shed(Power,2): + 6 offers(Power,2) + dual_budget(shed.Power.2,2) <= 6
 offer_load(Power,2): + offer(Power,2) - rate(Plant,On,A,2) <= 0
 offer_room(Power,2): + offer(Power,2) - rate(Plant,On,A,2) <= 0
 dual(purchase_min.A.1,1): + dual_part(purchase_min.A.1,1) + purchase_response(A,1,1) >= 0
 purchase_min(A,1): - purchase(A,1) + dual_part(purchase_min.A.1,1) <= 0
 dual(purchase_min.A.2,2): + dual_budget(purchase_min.A.2,2) + purchase_response(A,2,2) >= 0
 dual(purchase_min.A.2,1): + dual_budget(purchase_min.A.2,2) + purchase_response(A,2,1) >= 0
 purchase_min(A,2): - purchase(A,2) + dual_budget(purchase_min.A.2,2) <= 0
 dual(purchase_min.A.3,2): + dual_part(purchase_min.A.3,2) + purchase_response(A,3,2) >= 0
 purchase_min(A,3): - purchase(A,3) + dual_part(purchase_min.A.3,2) <= 0
 balance(A,1): + stock(A,1) - purchase(A,1) - rate(Plant,On,A,1) = 0
 balance_response(A,1,1): + stock_response(A,1,1) - purchase_response(A,1,1) - rate_response(Plant,On,A,1,1)
   = 0
 dual(stock_min.A.1,1): + dual_part(stock_min.A.1,1) + stock_response(A,1,1) >= 0
 stock_min(A,1): - stock(A,1) + dual_part(stock_min.A.1,1) <= 0
 dual(stock_max.A.1,1): + dual_part(stock_max.A.1,1) - stock_response(A,1,1) >= 0
 stock_max(A,1): + stock(A,1) + dual_part(stock_max.A.1,1) <= 20
 balance(A,2): + stock(A,2) - stock(A,1) - purchase(A,2) - rate(Plant,On,A,2) = 0
 balance_response(A,2,1): + stock_response(A,2,1) - stock_response(A,1,1) - purchase_response(A,2,1)
   - rate_response(Plant,On,A,2,1) = 0
 balance_response(A,2,2): + stock_response(A,2,2) - purchase_response(A,2,2) - rate_response(Plant,On,A,2,2)
   = 0
 dual(stock_min.A.2,2): + dual_budget(stock_min.A.2,2) + stock_response(A,2,2) >= 0
 dual(stock_min.A.2,1): + dual_budget(stock_min.A.2,2) + stock_response(A,2,1) >= 0
 stock_min(A,2): - stock(A,2) + dual_budget(stock_min.A.2,2) <= 0
 dual(stock_max.A.2,2): + dual_budget(stock_max.A.2,2) - stock_response(A,2,2) >= 0
 dual(stock_max.A.2,1): + dual_budget(stock_max.A.2,2) - stock_response(A,2,1) >= 0
 stock_max(A,2): + stock(A,2) + dual_budget(stock_max.A.2,2) <= 20
 balance(A,3): + stock(A,3) - stock(A,2) - purchase(A,3) - rate(Plant,On,A,3) = -12
 balance_response(A,3,2): + stock_response(A,3,2) - stock_response(A,2,2) - purchase_response(A,3,2)
   - rate_response(Plant,On,A,3,2) = 0
 dual(stock_min.A.3,2): + dual_budget(stock_min.A.3,2) + stock_response(A,3,2) >= 0
 dual(stock_min.A.3,1): + dual_budget(stock_min.A.3,2) + stock_response(A,2,1) >= 0
 stock_min(A,3): - stock(A,3) + dual_budget(stock_min.A.3,2) <= 0
 dual(stock_max.A.3,2): + dual_budget(stock_max.A.3,2) - stock_response(A,3,2) >= 0
 dual(stock_max.A.3,1): + dual_budget(stock_max.A.3,2) - stock_response(A,2,1) >= 0
 stock_max(A,3): + stock(A,3) + dual_budget(stock_max.A.3,2) <= 20
 dual(worst_case.cost,2): + dual_budget(worst_case.cost,2) - 10 rate_response(Plant,On,A,2,2) - 20 rate_response(Plant,On,A,3,2)
   - 100 purchase_response(A,2,2) - 100 purchase_response(A,3,2) >= 0
 dual(worst_case.cost,1): + dual_budget(worst_case.cost,2) - 10 rate_response(Plant,On,A,1,1) - 10 rate_response(Plant,On,A,2,1)
   - 100 purchase_response(A,1,1) - 100 purchase_response(A,2,1) >= 0
 worst_case(cost): - worst(cost) + dual_budget(worst_case.cost,2) <= 0
Bounds
 0 <= offer(Power,1) <= 4
 0 <= offer(Power,2) <= 4
 -6 <= rate_response(Plant,On,A,1,1) <= 6
 -6 <= rate_response(Plant,On,A,2,1) <= 6
 -6 <= rate_response(Plant,On,A,2,2) <= 6
 -6 <= rate_response(Plant,On,A,3,2) <= 6
 purchase_response(A,1,1) free
 purchase_response(A,2,1) free
 purchase_response(A,2,2) free
 purchase_response(A,3,2) free
 stock(A,1) free
 stock_response(A,1,1) free
 stock(A,2) free
 stock_response(A,2,1) free
 stock_response(A,2,2) free
 stock(A,3) free
 stock_response(A,3,2) free
Binaries
 mode(Plant,On,1)
 mode(Plant,On,2)
 mode(Plant,On,3)
 offers(Power,1)
 offers(Power,2)
End
