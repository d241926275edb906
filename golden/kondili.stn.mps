* State-Task Network
* plantc format: 1
* plantc version: 0.1.0
* plantc plant: ac40a77016420baa
* plantc framework: stn
* plantc level: 1
* plantc disjunctions: big-m
* plantc lazy: false
* plantc events: auto
* plantc passes: default
* The objective is negated: its minimum here is minus the maximum.
NAME plant FREE
ROWS
 N obj
 L size_max(Heating,Heater,0)
 L size_max(Heating,Heater,1)
 L size_max(Heating,Heater,2)
 L size_max(Heating,Heater,3)
 L size_max(Heating,Heater,4)
 L size_max(Heating,Heater,5)
 L size_max(Heating,Heater,6)
 L size_max(Heating,Heater,7)
 L size_max(Heating,Heater,8)
 L size_max(Heating,Heater,9)
 L size_max(Reaction1,Reactor1,0)
 L size_max(Reaction1,Reactor1,1)
 L size_max(Reaction1,Reactor1,2)
 L size_max(Reaction1,Reactor1,3)
 L size_max(Reaction1,Reactor1,4)
 L size_max(Reaction1,Reactor1,5)
 L size_max(Reaction1,Reactor1,6)
 L size_max(Reaction1,Reactor1,7)
 L size_max(Reaction1,Reactor1,8)
 L size_max(Reaction1,Reactor2,0)
 L size_max(Reaction1,Reactor2,1)
 L size_max(Reaction1,Reactor2,2)
 L size_max(Reaction1,Reactor2,3)
 L size_max(Reaction1,Reactor2,4)
 L size_max(Reaction1,Reactor2,5)
 L size_max(Reaction1,Reactor2,6)
 L size_max(Reaction1,Reactor2,7)
 L size_max(Reaction1,Reactor2,8)
 L size_max(Reaction2,Reactor1,0)
 L size_max(Reaction2,Reactor1,1)
 L size_max(Reaction2,Reactor1,2)
 L size_max(Reaction2,Reactor1,3)
 L size_max(Reaction2,Reactor1,4)
 L size_max(Reaction2,Reactor1,5)
 L size_max(Reaction2,Reactor1,6)
 L size_max(Reaction2,Reactor1,7)
 L size_max(Reaction2,Reactor1,8)
 L size_max(Reaction2,Reactor2,0)
 L size_max(Reaction2,Reactor2,1)
 L size_max(Reaction2,Reactor2,2)
 L size_max(Reaction2,Reactor2,3)
 L size_max(Reaction2,Reactor2,4)
 L size_max(Reaction2,Reactor2,5)
 L size_max(Reaction2,Reactor2,6)
 L size_max(Reaction2,Reactor2,7)
 L size_max(Reaction2,Reactor2,8)
 L size_max(Reaction3,Reactor1,0)
 L size_max(Reaction3,Reactor1,1)
 L size_max(Reaction3,Reactor1,2)
 L size_max(Reaction3,Reactor1,3)
 L size_max(Reaction3,Reactor1,4)
 L size_max(Reaction3,Reactor1,5)
 L size_max(Reaction3,Reactor1,6)
 L size_max(Reaction3,Reactor1,7)
 L size_max(Reaction3,Reactor1,8)
 L size_max(Reaction3,Reactor1,9)
 L size_max(Reaction3,Reactor2,0)
 L size_max(Reaction3,Reactor2,1)
 L size_max(Reaction3,Reactor2,2)
 L size_max(Reaction3,Reactor2,3)
 L size_max(Reaction3,Reactor2,4)
 L size_max(Reaction3,Reactor2,5)
 L size_max(Reaction3,Reactor2,6)
 L size_max(Reaction3,Reactor2,7)
 L size_max(Reaction3,Reactor2,8)
 L size_max(Reaction3,Reactor2,9)
 L size_max(Separation,Still,0)
 L size_max(Separation,Still,1)
 L size_max(Separation,Still,2)
 L size_max(Separation,Still,3)
 L size_max(Separation,Still,4)
 L size_max(Separation,Still,5)
 L size_max(Separation,Still,6)
 L size_max(Separation,Still,7)
 L size_max(Separation,Still,8)
 L unit(Heater,0)
 L unit(Heater,1)
 L unit(Heater,2)
 L unit(Heater,3)
 L unit(Heater,4)
 L unit(Heater,5)
 L unit(Heater,6)
 L unit(Heater,7)
 L unit(Heater,8)
 L unit(Heater,9)
 L unit(Reactor1,0)
 L unit(Reactor1,1)
 L unit(Reactor1,2)
 L unit(Reactor1,3)
 L unit(Reactor1,4)
 L unit(Reactor1,5)
 L unit(Reactor1,6)
 L unit(Reactor1,7)
 L unit(Reactor1,8)
 L unit(Reactor1,9)
 L unit(Reactor2,0)
 L unit(Reactor2,1)
 L unit(Reactor2,2)
 L unit(Reactor2,3)
 L unit(Reactor2,4)
 L unit(Reactor2,5)
 L unit(Reactor2,6)
 L unit(Reactor2,7)
 L unit(Reactor2,8)
 L unit(Reactor2,9)
 L unit(Still,0)
 L unit(Still,1)
 L unit(Still,2)
 L unit(Still,3)
 L unit(Still,4)
 L unit(Still,5)
 L unit(Still,6)
 L unit(Still,7)
 L unit(Still,8)
 L unit(Still,9)
 E balance(FeedA,0)
 E balance(FeedA,1)
 E balance(FeedA,2)
 E balance(FeedA,3)
 E balance(FeedA,4)
 E balance(FeedA,5)
 E balance(FeedA,6)
 E balance(FeedA,7)
 E balance(FeedA,8)
 E balance(FeedA,9)
 E balance(FeedA,10)
 E balance(FeedB,0)
 E balance(FeedB,1)
 E balance(FeedB,2)
 E balance(FeedB,3)
 E balance(FeedB,4)
 E balance(FeedB,5)
 E balance(FeedB,6)
 E balance(FeedB,7)
 E balance(FeedB,8)
 E balance(FeedB,9)
 E balance(FeedB,10)
 E balance(FeedC,0)
 E balance(FeedC,1)
 E balance(FeedC,2)
 E balance(FeedC,3)
 E balance(FeedC,4)
 E balance(FeedC,5)
 E balance(FeedC,6)
 E balance(FeedC,7)
 E balance(FeedC,8)
 E balance(FeedC,9)
 E balance(FeedC,10)
 E balance(HotA,0)
 E balance(HotA,1)
 E balance(HotA,2)
 E balance(HotA,3)
 E balance(HotA,4)
 E balance(HotA,5)
 E balance(HotA,6)
 E balance(HotA,7)
 E balance(HotA,8)
 E balance(HotA,9)
 E balance(HotA,10)
 E balance(ImpureE,0)
 E balance(ImpureE,1)
 E balance(ImpureE,2)
 E balance(ImpureE,3)
 E balance(ImpureE,4)
 E balance(ImpureE,5)
 E balance(ImpureE,6)
 E balance(ImpureE,7)
 E balance(ImpureE,8)
 E balance(ImpureE,9)
 E balance(ImpureE,10)
 E balance(IntAB,0)
 E balance(IntAB,1)
 E balance(IntAB,2)
 E balance(IntAB,3)
 E balance(IntAB,4)
 E balance(IntAB,5)
 E balance(IntAB,6)
 E balance(IntAB,7)
 E balance(IntAB,8)
 E balance(IntAB,9)
 E balance(IntAB,10)
 E balance(IntBC,0)
 E balance(IntBC,1)
 E balance(IntBC,2)
 E balance(IntBC,3)
 E balance(IntBC,4)
 E balance(IntBC,5)
 E balance(IntBC,6)
 E balance(IntBC,7)
 E balance(IntBC,8)
 E balance(IntBC,9)
 E balance(IntBC,10)
 E balance(Product1,0)
 E balance(Product1,1)
 E balance(Product1,2)
 E balance(Product1,3)
 E balance(Product1,4)
 E balance(Product1,5)
 E balance(Product1,6)
 E balance(Product1,7)
 E balance(Product1,8)
 E balance(Product1,9)
 E balance(Product1,10)
 E balance(Product2,0)
 E balance(Product2,1)
 E balance(Product2,2)
 E balance(Product2,3)
 E balance(Product2,4)
 E balance(Product2,5)
 E balance(Product2,6)
 E balance(Product2,7)
 E balance(Product2,8)
 E balance(Product2,9)
 E balance(Product2,10)
 E batches_are(Heating,Heater)
 E batches_are(Reaction1,Reactor1)
 E batches_are(Reaction1,Reactor2)
 E batches_are(Reaction2,Reactor1)
 E batches_are(Reaction2,Reactor2)
 E batches_are(Reaction3,Reactor1)
 E batches_are(Reaction3,Reactor2)
 E batches_are(Separation,Still)
 E batches_are(task.Reaction1)
 E batches_are(task.Reaction2)
 E batches_are(task.Reaction3)
 E batches_are(unit.Reactor1)
 E batches_are(unit.Reactor2)
 E batches_are(all)
 E total_size_is(Heating,Heater)
 L total_max(Heating,Heater)
 E total_size_is(Reaction1,Reactor1)
 L total_max(Reaction1,Reactor1)
 E total_size_is(Reaction1,Reactor2)
 L total_max(Reaction1,Reactor2)
 E total_size_is(Reaction2,Reactor1)
 L total_max(Reaction2,Reactor1)
 E total_size_is(Reaction2,Reactor2)
 L total_max(Reaction2,Reactor2)
 E total_size_is(Reaction3,Reactor1)
 L total_max(Reaction3,Reactor1)
 E total_size_is(Reaction3,Reactor2)
 L total_max(Reaction3,Reactor2)
 E total_size_is(Separation,Still)
 L total_max(Separation,Still)
 G total_least(FeedA)
 L total_most(FeedA)
 G total_least(FeedB)
 L total_most(FeedB)
 G total_least(FeedC)
 L total_most(FeedC)
 G total_least(HotA)
 L total_most(HotA)
 G total_least(ImpureE)
 L total_most(ImpureE)
 G total_least(IntAB)
 L total_most(IntAB)
 G total_least(IntBC)
 L total_most(IntBC)
 G total_least(Product1)
 L total_most(Product1)
 G total_least(Product2)
 L total_most(Product2)
 L total_load(Reactor1)
 L total_load(Reactor2)
COLUMNS
 MARKER 'MARKER' 'INTORG'
 start(Heating,Heater,0) size_max(Heating,Heater,0) -100
 start(Heating,Heater,0) unit(Heater,0) 1
 start(Heating,Heater,0) batches_are(Heating,Heater) -1
 start(Heating,Heater,1) size_max(Heating,Heater,1) -100
 start(Heating,Heater,1) unit(Heater,1) 1
 start(Heating,Heater,1) batches_are(Heating,Heater) -1
 start(Heating,Heater,2) size_max(Heating,Heater,2) -100
 start(Heating,Heater,2) unit(Heater,2) 1
 start(Heating,Heater,2) batches_are(Heating,Heater) -1
 start(Heating,Heater,3) size_max(Heating,Heater,3) -100
 start(Heating,Heater,3) unit(Heater,3) 1
 start(Heating,Heater,3) batches_are(Heating,Heater) -1
 start(Heating,Heater,4) size_max(Heating,Heater,4) -100
 start(Heating,Heater,4) unit(Heater,4) 1
 start(Heating,Heater,4) batches_are(Heating,Heater) -1
 start(Heating,Heater,5) size_max(Heating,Heater,5) -100
 start(Heating,Heater,5) unit(Heater,5) 1
 start(Heating,Heater,5) batches_are(Heating,Heater) -1
 start(Heating,Heater,6) size_max(Heating,Heater,6) -100
 start(Heating,Heater,6) unit(Heater,6) 1
 start(Heating,Heater,6) batches_are(Heating,Heater) -1
 start(Heating,Heater,7) size_max(Heating,Heater,7) -100
 start(Heating,Heater,7) unit(Heater,7) 1
 start(Heating,Heater,7) batches_are(Heating,Heater) -1
 start(Heating,Heater,8) size_max(Heating,Heater,8) -100
 start(Heating,Heater,8) unit(Heater,8) 1
 start(Heating,Heater,9) size_max(Heating,Heater,9) -100
 start(Heating,Heater,9) unit(Heater,9) 1
 MARKER 'MARKER' 'INTEND'
 size(Heating,Heater,0) size_max(Heating,Heater,0) 1
 size(Heating,Heater,0) balance(FeedA,0) 1
 size(Heating,Heater,0) balance(HotA,1) -1
 size(Heating,Heater,0) total_size_is(Heating,Heater) -1
 size(Heating,Heater,1) size_max(Heating,Heater,1) 1
 size(Heating,Heater,1) balance(FeedA,1) 1
 size(Heating,Heater,1) balance(HotA,2) -1
 size(Heating,Heater,1) total_size_is(Heating,Heater) -1
 size(Heating,Heater,2) size_max(Heating,Heater,2) 1
 size(Heating,Heater,2) balance(FeedA,2) 1
 size(Heating,Heater,2) balance(HotA,3) -1
 size(Heating,Heater,2) total_size_is(Heating,Heater) -1
 size(Heating,Heater,3) size_max(Heating,Heater,3) 1
 size(Heating,Heater,3) balance(FeedA,3) 1
 size(Heating,Heater,3) balance(HotA,4) -1
 size(Heating,Heater,3) total_size_is(Heating,Heater) -1
 size(Heating,Heater,4) size_max(Heating,Heater,4) 1
 size(Heating,Heater,4) balance(FeedA,4) 1
 size(Heating,Heater,4) balance(HotA,5) -1
 size(Heating,Heater,4) total_size_is(Heating,Heater) -1
 size(Heating,Heater,5) size_max(Heating,Heater,5) 1
 size(Heating,Heater,5) balance(FeedA,5) 1
 size(Heating,Heater,5) balance(HotA,6) -1
 size(Heating,Heater,5) total_size_is(Heating,Heater) -1
 size(Heating,Heater,6) size_max(Heating,Heater,6) 1
 size(Heating,Heater,6) balance(FeedA,6) 1
 size(Heating,Heater,6) balance(HotA,7) -1
 size(Heating,Heater,6) total_size_is(Heating,Heater) -1
 size(Heating,Heater,7) size_max(Heating,Heater,7) 1
 size(Heating,Heater,7) balance(FeedA,7) 1
 size(Heating,Heater,7) balance(HotA,8) -1
 size(Heating,Heater,7) total_size_is(Heating,Heater) -1
 size(Heating,Heater,8) size_max(Heating,Heater,8) 1
 size(Heating,Heater,8) balance(FeedA,8) 1
 size(Heating,Heater,8) balance(HotA,9) -1
 size(Heating,Heater,8) total_most(FeedA) -1
 size(Heating,Heater,9) size_max(Heating,Heater,9) 1
 size(Heating,Heater,9) balance(FeedA,9) 1
 size(Heating,Heater,9) balance(HotA,10) -1
 size(Heating,Heater,9) total_most(FeedA) -1
 MARKER 'MARKER' 'INTORG'
 start(Reaction1,Reactor1,0) size_max(Reaction1,Reactor1,0) -80
 start(Reaction1,Reactor1,0) unit(Reactor1,0) 1
 start(Reaction1,Reactor1,0) unit(Reactor1,1) 1
 start(Reaction1,Reactor1,0) batches_are(Reaction1,Reactor1) -1
 start(Reaction1,Reactor1,1) size_max(Reaction1,Reactor1,1) -80
 start(Reaction1,Reactor1,1) unit(Reactor1,1) 1
 start(Reaction1,Reactor1,1) unit(Reactor1,2) 1
 start(Reaction1,Reactor1,1) batches_are(Reaction1,Reactor1) -1
 start(Reaction1,Reactor1,2) size_max(Reaction1,Reactor1,2) -80
 start(Reaction1,Reactor1,2) unit(Reactor1,2) 1
 start(Reaction1,Reactor1,2) unit(Reactor1,3) 1
 start(Reaction1,Reactor1,2) batches_are(Reaction1,Reactor1) -1
 start(Reaction1,Reactor1,3) size_max(Reaction1,Reactor1,3) -80
 start(Reaction1,Reactor1,3) unit(Reactor1,3) 1
 start(Reaction1,Reactor1,3) unit(Reactor1,4) 1
 start(Reaction1,Reactor1,3) batches_are(Reaction1,Reactor1) -1
 start(Reaction1,Reactor1,4) size_max(Reaction1,Reactor1,4) -80
 start(Reaction1,Reactor1,4) unit(Reactor1,4) 1
 start(Reaction1,Reactor1,4) unit(Reactor1,5) 1
 start(Reaction1,Reactor1,4) batches_are(Reaction1,Reactor1) -1
 start(Reaction1,Reactor1,5) size_max(Reaction1,Reactor1,5) -80
 start(Reaction1,Reactor1,5) unit(Reactor1,5) 1
 start(Reaction1,Reactor1,5) unit(Reactor1,6) 1
 start(Reaction1,Reactor1,5) batches_are(Reaction1,Reactor1) -1
 start(Reaction1,Reactor1,6) size_max(Reaction1,Reactor1,6) -80
 start(Reaction1,Reactor1,6) unit(Reactor1,6) 1
 start(Reaction1,Reactor1,6) unit(Reactor1,7) 1
 start(Reaction1,Reactor1,6) batches_are(Reaction1,Reactor1) -1
 start(Reaction1,Reactor1,7) size_max(Reaction1,Reactor1,7) -80
 start(Reaction1,Reactor1,7) unit(Reactor1,7) 1
 start(Reaction1,Reactor1,7) unit(Reactor1,8) 1
 start(Reaction1,Reactor1,8) size_max(Reaction1,Reactor1,8) -80
 start(Reaction1,Reactor1,8) unit(Reactor1,8) 1
 start(Reaction1,Reactor1,8) unit(Reactor1,9) 1
 MARKER 'MARKER' 'INTEND'
 size(Reaction1,Reactor1,0) size_max(Reaction1,Reactor1,0) 1
 size(Reaction1,Reactor1,0) balance(FeedB,0) 0.5
 size(Reaction1,Reactor1,0) balance(FeedC,0) 0.5
 size(Reaction1,Reactor1,0) balance(IntBC,2) -1
 size(Reaction1,Reactor1,0) total_size_is(Reaction1,Reactor1) -1
 size(Reaction1,Reactor1,1) size_max(Reaction1,Reactor1,1) 1
 size(Reaction1,Reactor1,1) balance(FeedB,1) 0.5
 size(Reaction1,Reactor1,1) balance(FeedC,1) 0.5
 size(Reaction1,Reactor1,1) balance(IntBC,3) -1
 size(Reaction1,Reactor1,1) total_size_is(Reaction1,Reactor1) -1
 size(Reaction1,Reactor1,2) size_max(Reaction1,Reactor1,2) 1
 size(Reaction1,Reactor1,2) balance(FeedB,2) 0.5
 size(Reaction1,Reactor1,2) balance(FeedC,2) 0.5
 size(Reaction1,Reactor1,2) balance(IntBC,4) -1
 size(Reaction1,Reactor1,2) total_size_is(Reaction1,Reactor1) -1
 size(Reaction1,Reactor1,3) size_max(Reaction1,Reactor1,3) 1
 size(Reaction1,Reactor1,3) balance(FeedB,3) 0.5
 size(Reaction1,Reactor1,3) balance(FeedC,3) 0.5
 size(Reaction1,Reactor1,3) balance(IntBC,5) -1
 size(Reaction1,Reactor1,3) total_size_is(Reaction1,Reactor1) -1
 size(Reaction1,Reactor1,4) size_max(Reaction1,Reactor1,4) 1
 size(Reaction1,Reactor1,4) balance(FeedB,4) 0.5
 size(Reaction1,Reactor1,4) balance(FeedC,4) 0.5
 size(Reaction1,Reactor1,4) balance(IntBC,6) -1
 size(Reaction1,Reactor1,4) total_size_is(Reaction1,Reactor1) -1
 size(Reaction1,Reactor1,5) size_max(Reaction1,Reactor1,5) 1
 size(Reaction1,Reactor1,5) balance(FeedB,5) 0.5
 size(Reaction1,Reactor1,5) balance(FeedC,5) 0.5
 size(Reaction1,Reactor1,5) balance(IntBC,7) -1
 size(Reaction1,Reactor1,5) total_size_is(Reaction1,Reactor1) -1
 size(Reaction1,Reactor1,6) size_max(Reaction1,Reactor1,6) 1
 size(Reaction1,Reactor1,6) balance(FeedB,6) 0.5
 size(Reaction1,Reactor1,6) balance(FeedC,6) 0.5
 size(Reaction1,Reactor1,6) balance(IntBC,8) -1
 size(Reaction1,Reactor1,6) total_size_is(Reaction1,Reactor1) -1
 size(Reaction1,Reactor1,7) size_max(Reaction1,Reactor1,7) 1
 size(Reaction1,Reactor1,7) balance(FeedB,7) 0.5
 size(Reaction1,Reactor1,7) balance(FeedC,7) 0.5
 size(Reaction1,Reactor1,7) balance(IntBC,9) -1
 size(Reaction1,Reactor1,7) total_most(FeedB) -0.5
 size(Reaction1,Reactor1,7) total_most(FeedC) -0.5
 size(Reaction1,Reactor1,8) size_max(Reaction1,Reactor1,8) 1
 size(Reaction1,Reactor1,8) balance(FeedB,8) 0.5
 size(Reaction1,Reactor1,8) balance(FeedC,8) 0.5
 size(Reaction1,Reactor1,8) balance(IntBC,10) -1
 size(Reaction1,Reactor1,8) total_most(FeedB) -0.5
 size(Reaction1,Reactor1,8) total_most(FeedC) -0.5
 MARKER 'MARKER' 'INTORG'
 start(Reaction1,Reactor2,0) size_max(Reaction1,Reactor2,0) -50
 start(Reaction1,Reactor2,0) unit(Reactor2,0) 1
 start(Reaction1,Reactor2,0) unit(Reactor2,1) 1
 start(Reaction1,Reactor2,0) batches_are(Reaction1,Reactor2) -1
 start(Reaction1,Reactor2,1) size_max(Reaction1,Reactor2,1) -50
 start(Reaction1,Reactor2,1) unit(Reactor2,1) 1
 start(Reaction1,Reactor2,1) unit(Reactor2,2) 1
 start(Reaction1,Reactor2,1) batches_are(Reaction1,Reactor2) -1
 start(Reaction1,Reactor2,2) size_max(Reaction1,Reactor2,2) -50
 start(Reaction1,Reactor2,2) unit(Reactor2,2) 1
 start(Reaction1,Reactor2,2) unit(Reactor2,3) 1
 start(Reaction1,Reactor2,2) batches_are(Reaction1,Reactor2) -1
 start(Reaction1,Reactor2,3) size_max(Reaction1,Reactor2,3) -50
 start(Reaction1,Reactor2,3) unit(Reactor2,3) 1
 start(Reaction1,Reactor2,3) unit(Reactor2,4) 1
 start(Reaction1,Reactor2,3) batches_are(Reaction1,Reactor2) -1
 start(Reaction1,Reactor2,4) size_max(Reaction1,Reactor2,4) -50
 start(Reaction1,Reactor2,4) unit(Reactor2,4) 1
 start(Reaction1,Reactor2,4) unit(Reactor2,5) 1
 start(Reaction1,Reactor2,4) batches_are(Reaction1,Reactor2) -1
 start(Reaction1,Reactor2,5) size_max(Reaction1,Reactor2,5) -50
 start(Reaction1,Reactor2,5) unit(Reactor2,5) 1
 start(Reaction1,Reactor2,5) unit(Reactor2,6) 1
 start(Reaction1,Reactor2,5) batches_are(Reaction1,Reactor2) -1
 start(Reaction1,Reactor2,6) size_max(Reaction1,Reactor2,6) -50
 start(Reaction1,Reactor2,6) unit(Reactor2,6) 1
 start(Reaction1,Reactor2,6) unit(Reactor2,7) 1
 start(Reaction1,Reactor2,6) batches_are(Reaction1,Reactor2) -1
 start(Reaction1,Reactor2,7) size_max(Reaction1,Reactor2,7) -50
 start(Reaction1,Reactor2,7) unit(Reactor2,7) 1
 start(Reaction1,Reactor2,7) unit(Reactor2,8) 1
 start(Reaction1,Reactor2,8) size_max(Reaction1,Reactor2,8) -50
 start(Reaction1,Reactor2,8) unit(Reactor2,8) 1
 start(Reaction1,Reactor2,8) unit(Reactor2,9) 1
 MARKER 'MARKER' 'INTEND'
 size(Reaction1,Reactor2,0) size_max(Reaction1,Reactor2,0) 1
 size(Reaction1,Reactor2,0) balance(FeedB,0) 0.5
 size(Reaction1,Reactor2,0) balance(FeedC,0) 0.5
 size(Reaction1,Reactor2,0) balance(IntBC,2) -1
 size(Reaction1,Reactor2,0) total_size_is(Reaction1,Reactor2) -1
 size(Reaction1,Reactor2,1) size_max(Reaction1,Reactor2,1) 1
 size(Reaction1,Reactor2,1) balance(FeedB,1) 0.5
 size(Reaction1,Reactor2,1) balance(FeedC,1) 0.5
 size(Reaction1,Reactor2,1) balance(IntBC,3) -1
 size(Reaction1,Reactor2,1) total_size_is(Reaction1,Reactor2) -1
 size(Reaction1,Reactor2,2) size_max(Reaction1,Reactor2,2) 1
 size(Reaction1,Reactor2,2) balance(FeedB,2) 0.5
 size(Reaction1,Reactor2,2) balance(FeedC,2) 0.5
 size(Reaction1,Reactor2,2) balance(IntBC,4) -1
 size(Reaction1,Reactor2,2) total_size_is(Reaction1,Reactor2) -1
 size(Reaction1,Reactor2,3) size_max(Reaction1,Reactor2,3) 1
 size(Reaction1,Reactor2,3) balance(FeedB,3) 0.5
 size(Reaction1,Reactor2,3) balance(FeedC,3) 0.5
 size(Reaction1,Reactor2,3) balance(IntBC,5) -1
 size(Reaction1,Reactor2,3) total_size_is(Reaction1,Reactor2) -1
 size(Reaction1,Reactor2,4) size_max(Reaction1,Reactor2,4) 1
 size(Reaction1,Reactor2,4) balance(FeedB,4) 0.5
 size(Reaction1,Reactor2,4) balance(FeedC,4) 0.5
 size(Reaction1,Reactor2,4) balance(IntBC,6) -1
 size(Reaction1,Reactor2,4) total_size_is(Reaction1,Reactor2) -1
 size(Reaction1,Reactor2,5) size_max(Reaction1,Reactor2,5) 1
 size(Reaction1,Reactor2,5) balance(FeedB,5) 0.5
 size(Reaction1,Reactor2,5) balance(FeedC,5) 0.5
 size(Reaction1,Reactor2,5) balance(IntBC,7) -1
 size(Reaction1,Reactor2,5) total_size_is(Reaction1,Reactor2) -1
 size(Reaction1,Reactor2,6) size_max(Reaction1,Reactor2,6) 1
 size(Reaction1,Reactor2,6) balance(FeedB,6) 0.5
 size(Reaction1,Reactor2,6) balance(FeedC,6) 0.5
 size(Reaction1,Reactor2,6) balance(IntBC,8) -1
 size(Reaction1,Reactor2,6) total_size_is(Reaction1,Reactor2) -1
 size(Reaction1,Reactor2,7) size_max(Reaction1,Reactor2,7) 1
 size(Reaction1,Reactor2,7) balance(FeedB,7) 0.5
 size(Reaction1,Reactor2,7) balance(FeedC,7) 0.5
 size(Reaction1,Reactor2,7) balance(IntBC,9) -1
 size(Reaction1,Reactor2,7) total_most(FeedB) -0.5
 size(Reaction1,Reactor2,7) total_most(FeedC) -0.5
 size(Reaction1,Reactor2,8) size_max(Reaction1,Reactor2,8) 1
 size(Reaction1,Reactor2,8) balance(FeedB,8) 0.5
 size(Reaction1,Reactor2,8) balance(FeedC,8) 0.5
 size(Reaction1,Reactor2,8) balance(IntBC,10) -1
 size(Reaction1,Reactor2,8) total_most(FeedB) -0.5
 size(Reaction1,Reactor2,8) total_most(FeedC) -0.5
 MARKER 'MARKER' 'INTORG'
 start(Reaction2,Reactor1,0) size_max(Reaction2,Reactor1,0) -80
 start(Reaction2,Reactor1,0) unit(Reactor1,0) 1
 start(Reaction2,Reactor1,0) unit(Reactor1,1) 1
 start(Reaction2,Reactor1,1) size_max(Reaction2,Reactor1,1) -80
 start(Reaction2,Reactor1,1) unit(Reactor1,1) 1
 start(Reaction2,Reactor1,1) unit(Reactor1,2) 1
 start(Reaction2,Reactor1,2) size_max(Reaction2,Reactor1,2) -80
 start(Reaction2,Reactor1,2) unit(Reactor1,2) 1
 start(Reaction2,Reactor1,2) unit(Reactor1,3) 1
 start(Reaction2,Reactor1,2) batches_are(Reaction2,Reactor1) -1
 start(Reaction2,Reactor1,3) size_max(Reaction2,Reactor1,3) -80
 start(Reaction2,Reactor1,3) unit(Reactor1,3) 1
 start(Reaction2,Reactor1,3) unit(Reactor1,4) 1
 start(Reaction2,Reactor1,3) batches_are(Reaction2,Reactor1) -1
 start(Reaction2,Reactor1,4) size_max(Reaction2,Reactor1,4) -80
 start(Reaction2,Reactor1,4) unit(Reactor1,4) 1
 start(Reaction2,Reactor1,4) unit(Reactor1,5) 1
 start(Reaction2,Reactor1,4) batches_are(Reaction2,Reactor1) -1
 start(Reaction2,Reactor1,5) size_max(Reaction2,Reactor1,5) -80
 start(Reaction2,Reactor1,5) unit(Reactor1,5) 1
 start(Reaction2,Reactor1,5) unit(Reactor1,6) 1
 start(Reaction2,Reactor1,5) batches_are(Reaction2,Reactor1) -1
 start(Reaction2,Reactor1,6) size_max(Reaction2,Reactor1,6) -80
 start(Reaction2,Reactor1,6) unit(Reactor1,6) 1
 start(Reaction2,Reactor1,6) unit(Reactor1,7) 1
 start(Reaction2,Reactor1,6) batches_are(Reaction2,Reactor1) -1
 start(Reaction2,Reactor1,7) size_max(Reaction2,Reactor1,7) -80
 start(Reaction2,Reactor1,7) unit(Reactor1,7) 1
 start(Reaction2,Reactor1,7) unit(Reactor1,8) 1
 start(Reaction2,Reactor1,7) batches_are(Reaction2,Reactor1) -1
 start(Reaction2,Reactor1,8) size_max(Reaction2,Reactor1,8) -80
 start(Reaction2,Reactor1,8) unit(Reactor1,8) 1
 start(Reaction2,Reactor1,8) unit(Reactor1,9) 1
 start(Reaction2,Reactor1,8) batches_are(Reaction2,Reactor1) -1
 MARKER 'MARKER' 'INTEND'
 size(Reaction2,Reactor1,0) size_max(Reaction2,Reactor1,0) 1
 size(Reaction2,Reactor1,0) balance(HotA,0) 0.4
 size(Reaction2,Reactor1,0) balance(IntAB,2) -0.6
 size(Reaction2,Reactor1,0) balance(IntBC,0) 0.6
 size(Reaction2,Reactor1,0) balance(Product1,2) -0.4
 size(Reaction2,Reactor1,1) size_max(Reaction2,Reactor1,1) 1
 size(Reaction2,Reactor1,1) balance(HotA,1) 0.4
 size(Reaction2,Reactor1,1) balance(IntAB,3) -0.6
 size(Reaction2,Reactor1,1) balance(IntBC,1) 0.6
 size(Reaction2,Reactor1,1) balance(Product1,3) -0.4
 size(Reaction2,Reactor1,2) size_max(Reaction2,Reactor1,2) 1
 size(Reaction2,Reactor1,2) balance(HotA,2) 0.4
 size(Reaction2,Reactor1,2) balance(IntAB,4) -0.6
 size(Reaction2,Reactor1,2) balance(IntBC,2) 0.6
 size(Reaction2,Reactor1,2) balance(Product1,4) -0.4
 size(Reaction2,Reactor1,2) total_size_is(Reaction2,Reactor1) -1
 size(Reaction2,Reactor1,3) size_max(Reaction2,Reactor1,3) 1
 size(Reaction2,Reactor1,3) balance(HotA,3) 0.4
 size(Reaction2,Reactor1,3) balance(IntAB,5) -0.6
 size(Reaction2,Reactor1,3) balance(IntBC,3) 0.6
 size(Reaction2,Reactor1,3) balance(Product1,5) -0.4
 size(Reaction2,Reactor1,3) total_size_is(Reaction2,Reactor1) -1
 size(Reaction2,Reactor1,4) size_max(Reaction2,Reactor1,4) 1
 size(Reaction2,Reactor1,4) balance(HotA,4) 0.4
 size(Reaction2,Reactor1,4) balance(IntAB,6) -0.6
 size(Reaction2,Reactor1,4) balance(IntBC,4) 0.6
 size(Reaction2,Reactor1,4) balance(Product1,6) -0.4
 size(Reaction2,Reactor1,4) total_size_is(Reaction2,Reactor1) -1
 size(Reaction2,Reactor1,5) size_max(Reaction2,Reactor1,5) 1
 size(Reaction2,Reactor1,5) balance(HotA,5) 0.4
 size(Reaction2,Reactor1,5) balance(IntAB,7) -0.6
 size(Reaction2,Reactor1,5) balance(IntBC,5) 0.6
 size(Reaction2,Reactor1,5) balance(Product1,7) -0.4
 size(Reaction2,Reactor1,5) total_size_is(Reaction2,Reactor1) -1
 size(Reaction2,Reactor1,6) size_max(Reaction2,Reactor1,6) 1
 size(Reaction2,Reactor1,6) balance(HotA,6) 0.4
 size(Reaction2,Reactor1,6) balance(IntAB,8) -0.6
 size(Reaction2,Reactor1,6) balance(IntBC,6) 0.6
 size(Reaction2,Reactor1,6) balance(Product1,8) -0.4
 size(Reaction2,Reactor1,6) total_size_is(Reaction2,Reactor1) -1
 size(Reaction2,Reactor1,7) size_max(Reaction2,Reactor1,7) 1
 size(Reaction2,Reactor1,7) balance(HotA,7) 0.4
 size(Reaction2,Reactor1,7) balance(IntAB,9) -0.6
 size(Reaction2,Reactor1,7) balance(IntBC,7) 0.6
 size(Reaction2,Reactor1,7) balance(Product1,9) -0.4
 size(Reaction2,Reactor1,7) total_size_is(Reaction2,Reactor1) -1
 size(Reaction2,Reactor1,8) size_max(Reaction2,Reactor1,8) 1
 size(Reaction2,Reactor1,8) balance(HotA,8) 0.4
 size(Reaction2,Reactor1,8) balance(IntAB,10) -0.6
 size(Reaction2,Reactor1,8) balance(IntBC,8) 0.6
 size(Reaction2,Reactor1,8) balance(Product1,10) -0.4
 size(Reaction2,Reactor1,8) total_size_is(Reaction2,Reactor1) -1
 MARKER 'MARKER' 'INTORG'
 start(Reaction2,Reactor2,0) size_max(Reaction2,Reactor2,0) -50
 start(Reaction2,Reactor2,0) unit(Reactor2,0) 1
 start(Reaction2,Reactor2,0) unit(Reactor2,1) 1
 start(Reaction2,Reactor2,1) size_max(Reaction2,Reactor2,1) -50
 start(Reaction2,Reactor2,1) unit(Reactor2,1) 1
 start(Reaction2,Reactor2,1) unit(Reactor2,2) 1
 start(Reaction2,Reactor2,2) size_max(Reaction2,Reactor2,2) -50
 start(Reaction2,Reactor2,2) unit(Reactor2,2) 1
 start(Reaction2,Reactor2,2) unit(Reactor2,3) 1
 start(Reaction2,Reactor2,2) batches_are(Reaction2,Reactor2) -1
 start(Reaction2,Reactor2,3) size_max(Reaction2,Reactor2,3) -50
 start(Reaction2,Reactor2,3) unit(Reactor2,3) 1
 start(Reaction2,Reactor2,3) unit(Reactor2,4) 1
 start(Reaction2,Reactor2,3) batches_are(Reaction2,Reactor2) -1
 start(Reaction2,Reactor2,4) size_max(Reaction2,Reactor2,4) -50
 start(Reaction2,Reactor2,4) unit(Reactor2,4) 1
 start(Reaction2,Reactor2,4) unit(Reactor2,5) 1
 start(Reaction2,Reactor2,4) batches_are(Reaction2,Reactor2) -1
 start(Reaction2,Reactor2,5) size_max(Reaction2,Reactor2,5) -50
 start(Reaction2,Reactor2,5) unit(Reactor2,5) 1
 start(Reaction2,Reactor2,5) unit(Reactor2,6) 1
 start(Reaction2,Reactor2,5) batches_are(Reaction2,Reactor2) -1
 start(Reaction2,Reactor2,6) size_max(Reaction2,Reactor2,6) -50
 start(Reaction2,Reactor2,6) unit(Reactor2,6) 1
 start(Reaction2,Reactor2,6) unit(Reactor2,7) 1
 start(Reaction2,Reactor2,6) batches_are(Reaction2,Reactor2) -1
 start(Reaction2,Reactor2,7) size_max(Reaction2,Reactor2,7) -50
 start(Reaction2,Reactor2,7) unit(Reactor2,7) 1
 start(Reaction2,Reactor2,7) unit(Reactor2,8) 1
 start(Reaction2,Reactor2,7) batches_are(Reaction2,Reactor2) -1
 start(Reaction2,Reactor2,8) size_max(Reaction2,Reactor2,8) -50
 start(Reaction2,Reactor2,8) unit(Reactor2,8) 1
 start(Reaction2,Reactor2,8) unit(Reactor2,9) 1
 start(Reaction2,Reactor2,8) batches_are(Reaction2,Reactor2) -1
 MARKER 'MARKER' 'INTEND'
 size(Reaction2,Reactor2,0) size_max(Reaction2,Reactor2,0) 1
 size(Reaction2,Reactor2,0) balance(HotA,0) 0.4
 size(Reaction2,Reactor2,0) balance(IntAB,2) -0.6
 size(Reaction2,Reactor2,0) balance(IntBC,0) 0.6
 size(Reaction2,Reactor2,0) balance(Product1,2) -0.4
 size(Reaction2,Reactor2,1) size_max(Reaction2,Reactor2,1) 1
 size(Reaction2,Reactor2,1) balance(HotA,1) 0.4
 size(Reaction2,Reactor2,1) balance(IntAB,3) -0.6
 size(Reaction2,Reactor2,1) balance(IntBC,1) 0.6
 size(Reaction2,Reactor2,1) balance(Product1,3) -0.4
 size(Reaction2,Reactor2,2) size_max(Reaction2,Reactor2,2) 1
 size(Reaction2,Reactor2,2) balance(HotA,2) 0.4
 size(Reaction2,Reactor2,2) balance(IntAB,4) -0.6
 size(Reaction2,Reactor2,2) balance(IntBC,2) 0.6
 size(Reaction2,Reactor2,2) balance(Product1,4) -0.4
 size(Reaction2,Reactor2,2) total_size_is(Reaction2,Reactor2) -1
 size(Reaction2,Reactor2,3) size_max(Reaction2,Reactor2,3) 1
 size(Reaction2,Reactor2,3) balance(HotA,3) 0.4
 size(Reaction2,Reactor2,3) balance(IntAB,5) -0.6
 size(Reaction2,Reactor2,3) balance(IntBC,3) 0.6
 size(Reaction2,Reactor2,3) balance(Product1,5) -0.4
 size(Reaction2,Reactor2,3) total_size_is(Reaction2,Reactor2) -1
 size(Reaction2,Reactor2,4) size_max(Reaction2,Reactor2,4) 1
 size(Reaction2,Reactor2,4) balance(HotA,4) 0.4
 size(Reaction2,Reactor2,4) balance(IntAB,6) -0.6
 size(Reaction2,Reactor2,4) balance(IntBC,4) 0.6
 size(Reaction2,Reactor2,4) balance(Product1,6) -0.4
 size(Reaction2,Reactor2,4) total_size_is(Reaction2,Reactor2) -1
 size(Reaction2,Reactor2,5) size_max(Reaction2,Reactor2,5) 1
 size(Reaction2,Reactor2,5) balance(HotA,5) 0.4
 size(Reaction2,Reactor2,5) balance(IntAB,7) -0.6
 size(Reaction2,Reactor2,5) balance(IntBC,5) 0.6
 size(Reaction2,Reactor2,5) balance(Product1,7) -0.4
 size(Reaction2,Reactor2,5) total_size_is(Reaction2,Reactor2) -1
 size(Reaction2,Reactor2,6) size_max(Reaction2,Reactor2,6) 1
 size(Reaction2,Reactor2,6) balance(HotA,6) 0.4
 size(Reaction2,Reactor2,6) balance(IntAB,8) -0.6
 size(Reaction2,Reactor2,6) balance(IntBC,6) 0.6
 size(Reaction2,Reactor2,6) balance(Product1,8) -0.4
 size(Reaction2,Reactor2,6) total_size_is(Reaction2,Reactor2) -1
 size(Reaction2,Reactor2,7) size_max(Reaction2,Reactor2,7) 1
 size(Reaction2,Reactor2,7) balance(HotA,7) 0.4
 size(Reaction2,Reactor2,7) balance(IntAB,9) -0.6
 size(Reaction2,Reactor2,7) balance(IntBC,7) 0.6
 size(Reaction2,Reactor2,7) balance(Product1,9) -0.4
 size(Reaction2,Reactor2,7) total_size_is(Reaction2,Reactor2) -1
 size(Reaction2,Reactor2,8) size_max(Reaction2,Reactor2,8) 1
 size(Reaction2,Reactor2,8) balance(HotA,8) 0.4
 size(Reaction2,Reactor2,8) balance(IntAB,10) -0.6
 size(Reaction2,Reactor2,8) balance(IntBC,8) 0.6
 size(Reaction2,Reactor2,8) balance(Product1,10) -0.4
 size(Reaction2,Reactor2,8) total_size_is(Reaction2,Reactor2) -1
 MARKER 'MARKER' 'INTORG'
 start(Reaction3,Reactor1,0) size_max(Reaction3,Reactor1,0) -80
 start(Reaction3,Reactor1,0) unit(Reactor1,0) 1
 start(Reaction3,Reactor1,1) size_max(Reaction3,Reactor1,1) -80
 start(Reaction3,Reactor1,1) unit(Reactor1,1) 1
 start(Reaction3,Reactor1,2) size_max(Reaction3,Reactor1,2) -80
 start(Reaction3,Reactor1,2) unit(Reactor1,2) 1
 start(Reaction3,Reactor1,3) size_max(Reaction3,Reactor1,3) -80
 start(Reaction3,Reactor1,3) unit(Reactor1,3) 1
 start(Reaction3,Reactor1,4) size_max(Reaction3,Reactor1,4) -80
 start(Reaction3,Reactor1,4) unit(Reactor1,4) 1
 start(Reaction3,Reactor1,4) batches_are(Reaction3,Reactor1) -1
 start(Reaction3,Reactor1,5) size_max(Reaction3,Reactor1,5) -80
 start(Reaction3,Reactor1,5) unit(Reactor1,5) 1
 start(Reaction3,Reactor1,5) batches_are(Reaction3,Reactor1) -1
 start(Reaction3,Reactor1,6) size_max(Reaction3,Reactor1,6) -80
 start(Reaction3,Reactor1,6) unit(Reactor1,6) 1
 start(Reaction3,Reactor1,6) batches_are(Reaction3,Reactor1) -1
 start(Reaction3,Reactor1,7) size_max(Reaction3,Reactor1,7) -80
 start(Reaction3,Reactor1,7) unit(Reactor1,7) 1
 start(Reaction3,Reactor1,7) batches_are(Reaction3,Reactor1) -1
 start(Reaction3,Reactor1,8) size_max(Reaction3,Reactor1,8) -80
 start(Reaction3,Reactor1,8) unit(Reactor1,8) 1
 start(Reaction3,Reactor1,9) size_max(Reaction3,Reactor1,9) -80
 start(Reaction3,Reactor1,9) unit(Reactor1,9) 1
 MARKER 'MARKER' 'INTEND'
 size(Reaction3,Reactor1,0) size_max(Reaction3,Reactor1,0) 1
 size(Reaction3,Reactor1,0) balance(FeedC,0) 0.2
 size(Reaction3,Reactor1,0) balance(ImpureE,1) -1
 size(Reaction3,Reactor1,0) balance(IntAB,0) 0.8
 size(Reaction3,Reactor1,1) size_max(Reaction3,Reactor1,1) 1
 size(Reaction3,Reactor1,1) balance(FeedC,1) 0.2
 size(Reaction3,Reactor1,1) balance(ImpureE,2) -1
 size(Reaction3,Reactor1,1) balance(IntAB,1) 0.8
 size(Reaction3,Reactor1,2) size_max(Reaction3,Reactor1,2) 1
 size(Reaction3,Reactor1,2) balance(FeedC,2) 0.2
 size(Reaction3,Reactor1,2) balance(ImpureE,3) -1
 size(Reaction3,Reactor1,2) balance(IntAB,2) 0.8
 size(Reaction3,Reactor1,3) size_max(Reaction3,Reactor1,3) 1
 size(Reaction3,Reactor1,3) balance(FeedC,3) 0.2
 size(Reaction3,Reactor1,3) balance(ImpureE,4) -1
 size(Reaction3,Reactor1,3) balance(IntAB,3) 0.8
 size(Reaction3,Reactor1,4) size_max(Reaction3,Reactor1,4) 1
 size(Reaction3,Reactor1,4) balance(FeedC,4) 0.2
 size(Reaction3,Reactor1,4) balance(ImpureE,5) -1
 size(Reaction3,Reactor1,4) balance(IntAB,4) 0.8
 size(Reaction3,Reactor1,4) total_size_is(Reaction3,Reactor1) -1
 size(Reaction3,Reactor1,5) size_max(Reaction3,Reactor1,5) 1
 size(Reaction3,Reactor1,5) balance(FeedC,5) 0.2
 size(Reaction3,Reactor1,5) balance(ImpureE,6) -1
 size(Reaction3,Reactor1,5) balance(IntAB,5) 0.8
 size(Reaction3,Reactor1,5) total_size_is(Reaction3,Reactor1) -1
 size(Reaction3,Reactor1,6) size_max(Reaction3,Reactor1,6) 1
 size(Reaction3,Reactor1,6) balance(FeedC,6) 0.2
 size(Reaction3,Reactor1,6) balance(ImpureE,7) -1
 size(Reaction3,Reactor1,6) balance(IntAB,6) 0.8
 size(Reaction3,Reactor1,6) total_size_is(Reaction3,Reactor1) -1
 size(Reaction3,Reactor1,7) size_max(Reaction3,Reactor1,7) 1
 size(Reaction3,Reactor1,7) balance(FeedC,7) 0.2
 size(Reaction3,Reactor1,7) balance(ImpureE,8) -1
 size(Reaction3,Reactor1,7) balance(IntAB,7) 0.8
 size(Reaction3,Reactor1,7) total_size_is(Reaction3,Reactor1) -1
 size(Reaction3,Reactor1,8) size_max(Reaction3,Reactor1,8) 1
 size(Reaction3,Reactor1,8) balance(FeedC,8) 0.2
 size(Reaction3,Reactor1,8) balance(ImpureE,9) -1
 size(Reaction3,Reactor1,8) balance(IntAB,8) 0.8
 size(Reaction3,Reactor1,8) total_most(FeedC) -0.2
 size(Reaction3,Reactor1,8) total_most(IntAB) -0.8
 size(Reaction3,Reactor1,9) size_max(Reaction3,Reactor1,9) 1
 size(Reaction3,Reactor1,9) balance(FeedC,9) 0.2
 size(Reaction3,Reactor1,9) balance(ImpureE,10) -1
 size(Reaction3,Reactor1,9) balance(IntAB,9) 0.8
 size(Reaction3,Reactor1,9) total_most(FeedC) -0.2
 size(Reaction3,Reactor1,9) total_most(IntAB) -0.8
 MARKER 'MARKER' 'INTORG'
 start(Reaction3,Reactor2,0) size_max(Reaction3,Reactor2,0) -50
 start(Reaction3,Reactor2,0) unit(Reactor2,0) 1
 start(Reaction3,Reactor2,1) size_max(Reaction3,Reactor2,1) -50
 start(Reaction3,Reactor2,1) unit(Reactor2,1) 1
 start(Reaction3,Reactor2,2) size_max(Reaction3,Reactor2,2) -50
 start(Reaction3,Reactor2,2) unit(Reactor2,2) 1
 start(Reaction3,Reactor2,3) size_max(Reaction3,Reactor2,3) -50
 start(Reaction3,Reactor2,3) unit(Reactor2,3) 1
 start(Reaction3,Reactor2,4) size_max(Reaction3,Reactor2,4) -50
 start(Reaction3,Reactor2,4) unit(Reactor2,4) 1
 start(Reaction3,Reactor2,4) batches_are(Reaction3,Reactor2) -1
 start(Reaction3,Reactor2,5) size_max(Reaction3,Reactor2,5) -50
 start(Reaction3,Reactor2,5) unit(Reactor2,5) 1
 start(Reaction3,Reactor2,5) batches_are(Reaction3,Reactor2) -1
 start(Reaction3,Reactor2,6) size_max(Reaction3,Reactor2,6) -50
 start(Reaction3,Reactor2,6) unit(Reactor2,6) 1
 start(Reaction3,Reactor2,6) batches_are(Reaction3,Reactor2) -1
 start(Reaction3,Reactor2,7) size_max(Reaction3,Reactor2,7) -50
 start(Reaction3,Reactor2,7) unit(Reactor2,7) 1
 start(Reaction3,Reactor2,7) batches_are(Reaction3,Reactor2) -1
 start(Reaction3,Reactor2,8) size_max(Reaction3,Reactor2,8) -50
 start(Reaction3,Reactor2,8) unit(Reactor2,8) 1
 start(Reaction3,Reactor2,9) size_max(Reaction3,Reactor2,9) -50
 start(Reaction3,Reactor2,9) unit(Reactor2,9) 1
 MARKER 'MARKER' 'INTEND'
 size(Reaction3,Reactor2,0) size_max(Reaction3,Reactor2,0) 1
 size(Reaction3,Reactor2,0) balance(FeedC,0) 0.2
 size(Reaction3,Reactor2,0) balance(ImpureE,1) -1
 size(Reaction3,Reactor2,0) balance(IntAB,0) 0.8
 size(Reaction3,Reactor2,1) size_max(Reaction3,Reactor2,1) 1
 size(Reaction3,Reactor2,1) balance(FeedC,1) 0.2
 size(Reaction3,Reactor2,1) balance(ImpureE,2) -1
 size(Reaction3,Reactor2,1) balance(IntAB,1) 0.8
 size(Reaction3,Reactor2,2) size_max(Reaction3,Reactor2,2) 1
 size(Reaction3,Reactor2,2) balance(FeedC,2) 0.2
 size(Reaction3,Reactor2,2) balance(ImpureE,3) -1
 size(Reaction3,Reactor2,2) balance(IntAB,2) 0.8
 size(Reaction3,Reactor2,3) size_max(Reaction3,Reactor2,3) 1
 size(Reaction3,Reactor2,3) balance(FeedC,3) 0.2
 size(Reaction3,Reactor2,3) balance(ImpureE,4) -1
 size(Reaction3,Reactor2,3) balance(IntAB,3) 0.8
 size(Reaction3,Reactor2,4) size_max(Reaction3,Reactor2,4) 1
 size(Reaction3,Reactor2,4) balance(FeedC,4) 0.2
 size(Reaction3,Reactor2,4) balance(ImpureE,5) -1
 size(Reaction3,Reactor2,4) balance(IntAB,4) 0.8
 size(Reaction3,Reactor2,4) total_size_is(Reaction3,Reactor2) -1
 size(Reaction3,Reactor2,5) size_max(Reaction3,Reactor2,5) 1
 size(Reaction3,Reactor2,5) balance(FeedC,5) 0.2
 size(Reaction3,Reactor2,5) balance(ImpureE,6) -1
 size(Reaction3,Reactor2,5) balance(IntAB,5) 0.8
 size(Reaction3,Reactor2,5) total_size_is(Reaction3,Reactor2) -1
 size(Reaction3,Reactor2,6) size_max(Reaction3,Reactor2,6) 1
 size(Reaction3,Reactor2,6) balance(FeedC,6) 0.2
 size(Reaction3,Reactor2,6) balance(ImpureE,7) -1
 size(Reaction3,Reactor2,6) balance(IntAB,6) 0.8
 size(Reaction3,Reactor2,6) total_size_is(Reaction3,Reactor2) -1
 size(Reaction3,Reactor2,7) size_max(Reaction3,Reactor2,7) 1
 size(Reaction3,Reactor2,7) balance(FeedC,7) 0.2
 size(Reaction3,Reactor2,7) balance(ImpureE,8) -1
 size(Reaction3,Reactor2,7) balance(IntAB,7) 0.8
 size(Reaction3,Reactor2,7) total_size_is(Reaction3,Reactor2) -1
 size(Reaction3,Reactor2,8) size_max(Reaction3,Reactor2,8) 1
 size(Reaction3,Reactor2,8) balance(FeedC,8) 0.2
 size(Reaction3,Reactor2,8) balance(ImpureE,9) -1
 size(Reaction3,Reactor2,8) balance(IntAB,8) 0.8
 size(Reaction3,Reactor2,8) total_most(FeedC) -0.2
 size(Reaction3,Reactor2,8) total_most(IntAB) -0.8
 size(Reaction3,Reactor2,9) size_max(Reaction3,Reactor2,9) 1
 size(Reaction3,Reactor2,9) balance(FeedC,9) 0.2
 size(Reaction3,Reactor2,9) balance(ImpureE,10) -1
 size(Reaction3,Reactor2,9) balance(IntAB,9) 0.8
 size(Reaction3,Reactor2,9) total_most(FeedC) -0.2
 size(Reaction3,Reactor2,9) total_most(IntAB) -0.8
 MARKER 'MARKER' 'INTORG'
 start(Separation,Still,0) size_max(Separation,Still,0) -200
 start(Separation,Still,0) unit(Still,0) 1
 start(Separation,Still,0) unit(Still,1) 1
 start(Separation,Still,1) size_max(Separation,Still,1) -200
 start(Separation,Still,1) unit(Still,1) 1
 start(Separation,Still,1) unit(Still,2) 1
 start(Separation,Still,2) size_max(Separation,Still,2) -200
 start(Separation,Still,2) unit(Still,2) 1
 start(Separation,Still,2) unit(Still,3) 1
 start(Separation,Still,3) size_max(Separation,Still,3) -200
 start(Separation,Still,3) unit(Still,3) 1
 start(Separation,Still,3) unit(Still,4) 1
 start(Separation,Still,4) size_max(Separation,Still,4) -200
 start(Separation,Still,4) unit(Still,4) 1
 start(Separation,Still,4) unit(Still,5) 1
 start(Separation,Still,5) size_max(Separation,Still,5) -200
 start(Separation,Still,5) unit(Still,5) 1
 start(Separation,Still,5) unit(Still,6) 1
 start(Separation,Still,5) batches_are(Separation,Still) -1
 start(Separation,Still,6) size_max(Separation,Still,6) -200
 start(Separation,Still,6) unit(Still,6) 1
 start(Separation,Still,6) unit(Still,7) 1
 start(Separation,Still,6) batches_are(Separation,Still) -1
 start(Separation,Still,7) size_max(Separation,Still,7) -200
 start(Separation,Still,7) unit(Still,7) 1
 start(Separation,Still,7) unit(Still,8) 1
 start(Separation,Still,7) batches_are(Separation,Still) -1
 start(Separation,Still,8) size_max(Separation,Still,8) -200
 start(Separation,Still,8) unit(Still,8) 1
 start(Separation,Still,8) unit(Still,9) 1
 start(Separation,Still,8) batches_are(Separation,Still) -1
 MARKER 'MARKER' 'INTEND'
 size(Separation,Still,0) size_max(Separation,Still,0) 1
 size(Separation,Still,0) balance(ImpureE,0) 1
 size(Separation,Still,0) balance(IntAB,2) -0.1
 size(Separation,Still,0) balance(Product2,1) -0.9
 size(Separation,Still,1) size_max(Separation,Still,1) 1
 size(Separation,Still,1) balance(ImpureE,1) 1
 size(Separation,Still,1) balance(IntAB,3) -0.1
 size(Separation,Still,1) balance(Product2,2) -0.9
 size(Separation,Still,2) size_max(Separation,Still,2) 1
 size(Separation,Still,2) balance(ImpureE,2) 1
 size(Separation,Still,2) balance(IntAB,4) -0.1
 size(Separation,Still,2) balance(Product2,3) -0.9
 size(Separation,Still,3) size_max(Separation,Still,3) 1
 size(Separation,Still,3) balance(ImpureE,3) 1
 size(Separation,Still,3) balance(IntAB,5) -0.1
 size(Separation,Still,3) balance(Product2,4) -0.9
 size(Separation,Still,4) size_max(Separation,Still,4) 1
 size(Separation,Still,4) balance(ImpureE,4) 1
 size(Separation,Still,4) balance(IntAB,6) -0.1
 size(Separation,Still,4) balance(Product2,5) -0.9
 size(Separation,Still,5) size_max(Separation,Still,5) 1
 size(Separation,Still,5) balance(ImpureE,5) 1
 size(Separation,Still,5) balance(IntAB,7) -0.1
 size(Separation,Still,5) balance(Product2,6) -0.9
 size(Separation,Still,5) total_size_is(Separation,Still) -1
 size(Separation,Still,6) size_max(Separation,Still,6) 1
 size(Separation,Still,6) balance(ImpureE,6) 1
 size(Separation,Still,6) balance(IntAB,8) -0.1
 size(Separation,Still,6) balance(Product2,7) -0.9
 size(Separation,Still,6) total_size_is(Separation,Still) -1
 size(Separation,Still,7) size_max(Separation,Still,7) 1
 size(Separation,Still,7) balance(ImpureE,7) 1
 size(Separation,Still,7) balance(IntAB,9) -0.1
 size(Separation,Still,7) balance(Product2,8) -0.9
 size(Separation,Still,7) total_size_is(Separation,Still) -1
 size(Separation,Still,8) size_max(Separation,Still,8) 1
 size(Separation,Still,8) balance(ImpureE,8) 1
 size(Separation,Still,8) balance(IntAB,10) -0.1
 size(Separation,Still,8) balance(Product2,9) -0.9
 size(Separation,Still,8) total_size_is(Separation,Still) -1
 stock(FeedA,0) balance(FeedA,0) 1
 stock(FeedA,0) balance(FeedA,1) -1
 stock(FeedA,1) balance(FeedA,1) 1
 stock(FeedA,1) balance(FeedA,2) -1
 stock(FeedA,2) balance(FeedA,2) 1
 stock(FeedA,2) balance(FeedA,3) -1
 stock(FeedA,3) balance(FeedA,3) 1
 stock(FeedA,3) balance(FeedA,4) -1
 stock(FeedA,4) balance(FeedA,4) 1
 stock(FeedA,4) balance(FeedA,5) -1
 stock(FeedA,5) balance(FeedA,5) 1
 stock(FeedA,5) balance(FeedA,6) -1
 stock(FeedA,6) balance(FeedA,6) 1
 stock(FeedA,6) balance(FeedA,7) -1
 stock(FeedA,7) balance(FeedA,7) 1
 stock(FeedA,7) balance(FeedA,8) -1
 stock(FeedA,8) balance(FeedA,8) 1
 stock(FeedA,8) balance(FeedA,9) -1
 stock(FeedA,9) balance(FeedA,9) 1
 stock(FeedA,9) balance(FeedA,10) -1
 stock(FeedA,10) balance(FeedA,10) 1
 stock(FeedB,0) balance(FeedB,0) 1
 stock(FeedB,0) balance(FeedB,1) -1
 stock(FeedB,1) balance(FeedB,1) 1
 stock(FeedB,1) balance(FeedB,2) -1
 stock(FeedB,2) balance(FeedB,2) 1
 stock(FeedB,2) balance(FeedB,3) -1
 stock(FeedB,3) balance(FeedB,3) 1
 stock(FeedB,3) balance(FeedB,4) -1
 stock(FeedB,4) balance(FeedB,4) 1
 stock(FeedB,4) balance(FeedB,5) -1
 stock(FeedB,5) balance(FeedB,5) 1
 stock(FeedB,5) balance(FeedB,6) -1
 stock(FeedB,6) balance(FeedB,6) 1
 stock(FeedB,6) balance(FeedB,7) -1
 stock(FeedB,7) balance(FeedB,7) 1
 stock(FeedB,7) balance(FeedB,8) -1
 stock(FeedB,8) balance(FeedB,8) 1
 stock(FeedB,8) balance(FeedB,9) -1
 stock(FeedB,9) balance(FeedB,9) 1
 stock(FeedB,9) balance(FeedB,10) -1
 stock(FeedB,10) balance(FeedB,10) 1
 stock(FeedC,0) balance(FeedC,0) 1
 stock(FeedC,0) balance(FeedC,1) -1
 stock(FeedC,1) balance(FeedC,1) 1
 stock(FeedC,1) balance(FeedC,2) -1
 stock(FeedC,2) balance(FeedC,2) 1
 stock(FeedC,2) balance(FeedC,3) -1
 stock(FeedC,3) balance(FeedC,3) 1
 stock(FeedC,3) balance(FeedC,4) -1
 stock(FeedC,4) balance(FeedC,4) 1
 stock(FeedC,4) balance(FeedC,5) -1
 stock(FeedC,5) balance(FeedC,5) 1
 stock(FeedC,5) balance(FeedC,6) -1
 stock(FeedC,6) balance(FeedC,6) 1
 stock(FeedC,6) balance(FeedC,7) -1
 stock(FeedC,7) balance(FeedC,7) 1
 stock(FeedC,7) balance(FeedC,8) -1
 stock(FeedC,8) balance(FeedC,8) 1
 stock(FeedC,8) balance(FeedC,9) -1
 stock(FeedC,9) balance(FeedC,9) 1
 stock(FeedC,9) balance(FeedC,10) -1
 stock(FeedC,10) balance(FeedC,10) 1
 stock(HotA,0) balance(HotA,0) 1
 stock(HotA,0) balance(HotA,1) -1
 stock(HotA,1) balance(HotA,1) 1
 stock(HotA,1) balance(HotA,2) -1
 stock(HotA,2) balance(HotA,2) 1
 stock(HotA,2) balance(HotA,3) -1
 stock(HotA,3) balance(HotA,3) 1
 stock(HotA,3) balance(HotA,4) -1
 stock(HotA,4) balance(HotA,4) 1
 stock(HotA,4) balance(HotA,5) -1
 stock(HotA,5) balance(HotA,5) 1
 stock(HotA,5) balance(HotA,6) -1
 stock(HotA,6) balance(HotA,6) 1
 stock(HotA,6) balance(HotA,7) -1
 stock(HotA,7) balance(HotA,7) 1
 stock(HotA,7) balance(HotA,8) -1
 stock(HotA,8) balance(HotA,8) 1
 stock(HotA,8) balance(HotA,9) -1
 stock(HotA,9) balance(HotA,9) 1
 stock(HotA,9) balance(HotA,10) -1
 stock(HotA,10) obj 1
 stock(HotA,10) balance(HotA,10) 1
 stock(ImpureE,0) balance(ImpureE,0) 1
 stock(ImpureE,0) balance(ImpureE,1) -1
 stock(ImpureE,1) balance(ImpureE,1) 1
 stock(ImpureE,1) balance(ImpureE,2) -1
 stock(ImpureE,2) balance(ImpureE,2) 1
 stock(ImpureE,2) balance(ImpureE,3) -1
 stock(ImpureE,3) balance(ImpureE,3) 1
 stock(ImpureE,3) balance(ImpureE,4) -1
 stock(ImpureE,4) balance(ImpureE,4) 1
 stock(ImpureE,4) balance(ImpureE,5) -1
 stock(ImpureE,5) balance(ImpureE,5) 1
 stock(ImpureE,5) balance(ImpureE,6) -1
 stock(ImpureE,6) balance(ImpureE,6) 1
 stock(ImpureE,6) balance(ImpureE,7) -1
 stock(ImpureE,7) balance(ImpureE,7) 1
 stock(ImpureE,7) balance(ImpureE,8) -1
 stock(ImpureE,8) balance(ImpureE,8) 1
 stock(ImpureE,8) balance(ImpureE,9) -1
 stock(ImpureE,9) balance(ImpureE,9) 1
 stock(ImpureE,9) balance(ImpureE,10) -1
 stock(ImpureE,10) obj 1
 stock(ImpureE,10) balance(ImpureE,10) 1
 stock(IntAB,0) balance(IntAB,0) 1
 stock(IntAB,0) balance(IntAB,1) -1
 stock(IntAB,1) balance(IntAB,1) 1
 stock(IntAB,1) balance(IntAB,2) -1
 stock(IntAB,2) balance(IntAB,2) 1
 stock(IntAB,2) balance(IntAB,3) -1
 stock(IntAB,3) balance(IntAB,3) 1
 stock(IntAB,3) balance(IntAB,4) -1
 stock(IntAB,4) balance(IntAB,4) 1
 stock(IntAB,4) balance(IntAB,5) -1
 stock(IntAB,5) balance(IntAB,5) 1
 stock(IntAB,5) balance(IntAB,6) -1
 stock(IntAB,6) balance(IntAB,6) 1
 stock(IntAB,6) balance(IntAB,7) -1
 stock(IntAB,7) balance(IntAB,7) 1
 stock(IntAB,7) balance(IntAB,8) -1
 stock(IntAB,8) balance(IntAB,8) 1
 stock(IntAB,8) balance(IntAB,9) -1
 stock(IntAB,9) balance(IntAB,9) 1
 stock(IntAB,9) balance(IntAB,10) -1
 stock(IntAB,10) obj 1
 stock(IntAB,10) balance(IntAB,10) 1
 stock(IntBC,0) balance(IntBC,0) 1
 stock(IntBC,0) balance(IntBC,1) -1
 stock(IntBC,1) balance(IntBC,1) 1
 stock(IntBC,1) balance(IntBC,2) -1
 stock(IntBC,2) balance(IntBC,2) 1
 stock(IntBC,2) balance(IntBC,3) -1
 stock(IntBC,3) balance(IntBC,3) 1
 stock(IntBC,3) balance(IntBC,4) -1
 stock(IntBC,4) balance(IntBC,4) 1
 stock(IntBC,4) balance(IntBC,5) -1
 stock(IntBC,5) balance(IntBC,5) 1
 stock(IntBC,5) balance(IntBC,6) -1
 stock(IntBC,6) balance(IntBC,6) 1
 stock(IntBC,6) balance(IntBC,7) -1
 stock(IntBC,7) balance(IntBC,7) 1
 stock(IntBC,7) balance(IntBC,8) -1
 stock(IntBC,8) balance(IntBC,8) 1
 stock(IntBC,8) balance(IntBC,9) -1
 stock(IntBC,9) balance(IntBC,9) 1
 stock(IntBC,9) balance(IntBC,10) -1
 stock(IntBC,10) obj 1
 stock(IntBC,10) balance(IntBC,10) 1
 stock(Product1,0) balance(Product1,0) 1
 stock(Product1,0) balance(Product1,1) -1
 stock(Product1,1) balance(Product1,1) 1
 stock(Product1,1) balance(Product1,2) -1
 stock(Product1,2) balance(Product1,2) 1
 stock(Product1,2) balance(Product1,3) -1
 stock(Product1,3) balance(Product1,3) 1
 stock(Product1,3) balance(Product1,4) -1
 stock(Product1,4) balance(Product1,4) 1
 stock(Product1,4) balance(Product1,5) -1
 stock(Product1,5) balance(Product1,5) 1
 stock(Product1,5) balance(Product1,6) -1
 stock(Product1,6) balance(Product1,6) 1
 stock(Product1,6) balance(Product1,7) -1
 stock(Product1,7) balance(Product1,7) 1
 stock(Product1,7) balance(Product1,8) -1
 stock(Product1,8) balance(Product1,8) 1
 stock(Product1,8) balance(Product1,9) -1
 stock(Product1,9) balance(Product1,9) 1
 stock(Product1,9) balance(Product1,10) -1
 stock(Product1,10) obj -10
 stock(Product1,10) balance(Product1,10) 1
 stock(Product2,0) balance(Product2,0) 1
 stock(Product2,0) balance(Product2,1) -1
 stock(Product2,1) balance(Product2,1) 1
 stock(Product2,1) balance(Product2,2) -1
 stock(Product2,2) balance(Product2,2) 1
 stock(Product2,2) balance(Product2,3) -1
 stock(Product2,3) balance(Product2,3) 1
 stock(Product2,3) balance(Product2,4) -1
 stock(Product2,4) balance(Product2,4) 1
 stock(Product2,4) balance(Product2,5) -1
 stock(Product2,5) balance(Product2,5) 1
 stock(Product2,5) balance(Product2,6) -1
 stock(Product2,6) balance(Product2,6) 1
 stock(Product2,6) balance(Product2,7) -1
 stock(Product2,7) balance(Product2,7) 1
 stock(Product2,7) balance(Product2,8) -1
 stock(Product2,8) balance(Product2,8) 1
 stock(Product2,8) balance(Product2,9) -1
 stock(Product2,9) balance(Product2,9) 1
 stock(Product2,9) balance(Product2,10) -1
 stock(Product2,10) obj -10
 stock(Product2,10) balance(Product2,10) 1
 MARKER 'MARKER' 'INTORG'
 batches(Heating,Heater) batches_are(Heating,Heater) 1
 batches(Heating,Heater) batches_are(all) -1
 batches(Heating,Heater) total_max(Heating,Heater) -100
 batches(Reaction1,Reactor1) batches_are(Reaction1,Reactor1) 1
 batches(Reaction1,Reactor1) batches_are(task.Reaction1) -1
 batches(Reaction1,Reactor1) batches_are(unit.Reactor1) -1
 batches(Reaction1,Reactor1) batches_are(all) -1
 batches(Reaction1,Reactor1) total_max(Reaction1,Reactor1) -80
 batches(Reaction1,Reactor1) total_load(Reactor1) 2
 batches(Reaction1,Reactor2) batches_are(Reaction1,Reactor2) 1
 batches(Reaction1,Reactor2) batches_are(task.Reaction1) -1
 batches(Reaction1,Reactor2) batches_are(unit.Reactor2) -1
 batches(Reaction1,Reactor2) batches_are(all) -1
 batches(Reaction1,Reactor2) total_max(Reaction1,Reactor2) -50
 batches(Reaction1,Reactor2) total_load(Reactor2) 2
 batches(Reaction2,Reactor1) batches_are(Reaction2,Reactor1) 1
 batches(Reaction2,Reactor1) batches_are(task.Reaction2) -1
 batches(Reaction2,Reactor1) batches_are(unit.Reactor1) -1
 batches(Reaction2,Reactor1) batches_are(all) -1
 batches(Reaction2,Reactor1) total_max(Reaction2,Reactor1) -80
 batches(Reaction2,Reactor1) total_load(Reactor1) 2
 batches(Reaction2,Reactor2) batches_are(Reaction2,Reactor2) 1
 batches(Reaction2,Reactor2) batches_are(task.Reaction2) -1
 batches(Reaction2,Reactor2) batches_are(unit.Reactor2) -1
 batches(Reaction2,Reactor2) batches_are(all) -1
 batches(Reaction2,Reactor2) total_max(Reaction2,Reactor2) -50
 batches(Reaction2,Reactor2) total_load(Reactor2) 2
 batches(Reaction3,Reactor1) batches_are(Reaction3,Reactor1) 1
 batches(Reaction3,Reactor1) batches_are(task.Reaction3) -1
 batches(Reaction3,Reactor1) batches_are(unit.Reactor1) -1
 batches(Reaction3,Reactor1) batches_are(all) -1
 batches(Reaction3,Reactor1) total_max(Reaction3,Reactor1) -80
 batches(Reaction3,Reactor1) total_load(Reactor1) 1
 batches(Reaction3,Reactor2) batches_are(Reaction3,Reactor2) 1
 batches(Reaction3,Reactor2) batches_are(task.Reaction3) -1
 batches(Reaction3,Reactor2) batches_are(unit.Reactor2) -1
 batches(Reaction3,Reactor2) batches_are(all) -1
 batches(Reaction3,Reactor2) total_max(Reaction3,Reactor2) -50
 batches(Reaction3,Reactor2) total_load(Reactor2) 1
 batches(Separation,Still) batches_are(Separation,Still) 1
 batches(Separation,Still) batches_are(all) -1
 batches(Separation,Still) total_max(Separation,Still) -200
 batches(task.Reaction1) batches_are(task.Reaction1) 1
 batches(task.Reaction2) batches_are(task.Reaction2) 1
 batches(task.Reaction3) batches_are(task.Reaction3) 1
 batches(unit.Reactor1) batches_are(unit.Reactor1) 1
 batches(unit.Reactor2) batches_are(unit.Reactor2) 1
 batches(all) batches_are(all) 1
 MARKER 'MARKER' 'INTEND'
 total_size(Heating,Heater) total_size_is(Heating,Heater) 1
 total_size(Heating,Heater) total_max(Heating,Heater) 1
 total_size(Heating,Heater) total_least(FeedA) -1
 total_size(Heating,Heater) total_most(FeedA) -1
 total_size(Heating,Heater) total_least(HotA) 1
 total_size(Heating,Heater) total_most(HotA) 1
 total_size(Reaction1,Reactor1) total_size_is(Reaction1,Reactor1) 1
 total_size(Reaction1,Reactor1) total_max(Reaction1,Reactor1) 1
 total_size(Reaction1,Reactor1) total_least(FeedB) -0.5
 total_size(Reaction1,Reactor1) total_most(FeedB) -0.5
 total_size(Reaction1,Reactor1) total_least(FeedC) -0.5
 total_size(Reaction1,Reactor1) total_most(FeedC) -0.5
 total_size(Reaction1,Reactor1) total_least(IntBC) 1
 total_size(Reaction1,Reactor1) total_most(IntBC) 1
 total_size(Reaction1,Reactor2) total_size_is(Reaction1,Reactor2) 1
 total_size(Reaction1,Reactor2) total_max(Reaction1,Reactor2) 1
 total_size(Reaction1,Reactor2) total_least(FeedB) -0.5
 total_size(Reaction1,Reactor2) total_most(FeedB) -0.5
 total_size(Reaction1,Reactor2) total_least(FeedC) -0.5
 total_size(Reaction1,Reactor2) total_most(FeedC) -0.5
 total_size(Reaction1,Reactor2) total_least(IntBC) 1
 total_size(Reaction1,Reactor2) total_most(IntBC) 1
 total_size(Reaction2,Reactor1) total_size_is(Reaction2,Reactor1) 1
 total_size(Reaction2,Reactor1) total_max(Reaction2,Reactor1) 1
 total_size(Reaction2,Reactor1) total_least(HotA) -0.4
 total_size(Reaction2,Reactor1) total_most(HotA) -0.4
 total_size(Reaction2,Reactor1) total_least(IntAB) 0.6
 total_size(Reaction2,Reactor1) total_most(IntAB) 0.6
 total_size(Reaction2,Reactor1) total_least(IntBC) -0.6
 total_size(Reaction2,Reactor1) total_most(IntBC) -0.6
 total_size(Reaction2,Reactor1) total_least(Product1) 0.4
 total_size(Reaction2,Reactor1) total_most(Product1) 0.4
 total_size(Reaction2,Reactor2) total_size_is(Reaction2,Reactor2) 1
 total_size(Reaction2,Reactor2) total_max(Reaction2,Reactor2) 1
 total_size(Reaction2,Reactor2) total_least(HotA) -0.4
 total_size(Reaction2,Reactor2) total_most(HotA) -0.4
 total_size(Reaction2,Reactor2) total_least(IntAB) 0.6
 total_size(Reaction2,Reactor2) total_most(IntAB) 0.6
 total_size(Reaction2,Reactor2) total_least(IntBC) -0.6
 total_size(Reaction2,Reactor2) total_most(IntBC) -0.6
 total_size(Reaction2,Reactor2) total_least(Product1) 0.4
 total_size(Reaction2,Reactor2) total_most(Product1) 0.4
 total_size(Reaction3,Reactor1) total_size_is(Reaction3,Reactor1) 1
 total_size(Reaction3,Reactor1) total_max(Reaction3,Reactor1) 1
 total_size(Reaction3,Reactor1) total_least(FeedC) -0.2
 total_size(Reaction3,Reactor1) total_most(FeedC) -0.2
 total_size(Reaction3,Reactor1) total_least(ImpureE) 1
 total_size(Reaction3,Reactor1) total_most(ImpureE) 1
 total_size(Reaction3,Reactor1) total_least(IntAB) -0.8
 total_size(Reaction3,Reactor1) total_most(IntAB) -0.8
 total_size(Reaction3,Reactor2) total_size_is(Reaction3,Reactor2) 1
 total_size(Reaction3,Reactor2) total_max(Reaction3,Reactor2) 1
 total_size(Reaction3,Reactor2) total_least(FeedC) -0.2
 total_size(Reaction3,Reactor2) total_most(FeedC) -0.2
 total_size(Reaction3,Reactor2) total_least(ImpureE) 1
 total_size(Reaction3,Reactor2) total_most(ImpureE) 1
 total_size(Reaction3,Reactor2) total_least(IntAB) -0.8
 total_size(Reaction3,Reactor2) total_most(IntAB) -0.8
 total_size(Separation,Still) total_size_is(Separation,Still) 1
 total_size(Separation,Still) total_max(Separation,Still) 1
 total_size(Separation,Still) total_least(ImpureE) -1
 total_size(Separation,Still) total_most(ImpureE) -1
 total_size(Separation,Still) total_least(IntAB) 0.1
 total_size(Separation,Still) total_most(IntAB) 0.1
 total_size(Separation,Still) total_least(Product2) 0.9
 total_size(Separation,Still) total_most(Product2) 0.9
RHS
 RHS unit(Heater,0) 1
 RHS unit(Heater,1) 1
 RHS unit(Heater,2) 1
 RHS unit(Heater,3) 1
 RHS unit(Heater,4) 1
 RHS unit(Heater,5) 1
 RHS unit(Heater,6) 1
 RHS unit(Heater,7) 1
 RHS unit(Heater,8) 1
 RHS unit(Heater,9) 1
 RHS unit(Reactor1,0) 1
 RHS unit(Reactor1,1) 1
 RHS unit(Reactor1,2) 1
 RHS unit(Reactor1,3) 1
 RHS unit(Reactor1,4) 1
 RHS unit(Reactor1,5) 1
 RHS unit(Reactor1,6) 1
 RHS unit(Reactor1,7) 1
 RHS unit(Reactor1,8) 1
 RHS unit(Reactor1,9) 1
 RHS unit(Reactor2,0) 1
 RHS unit(Reactor2,1) 1
 RHS unit(Reactor2,2) 1
 RHS unit(Reactor2,3) 1
 RHS unit(Reactor2,4) 1
 RHS unit(Reactor2,5) 1
 RHS unit(Reactor2,6) 1
 RHS unit(Reactor2,7) 1
 RHS unit(Reactor2,8) 1
 RHS unit(Reactor2,9) 1
 RHS unit(Still,0) 1
 RHS unit(Still,1) 1
 RHS unit(Still,2) 1
 RHS unit(Still,3) 1
 RHS unit(Still,4) 1
 RHS unit(Still,5) 1
 RHS unit(Still,6) 1
 RHS unit(Still,7) 1
 RHS unit(Still,8) 1
 RHS unit(Still,9) 1
 RHS balance(FeedA,0) 200
 RHS balance(FeedB,0) 200
 RHS balance(FeedC,0) 200
 RHS total_least(FeedA) -200
 RHS total_most(FeedA) 300
 RHS total_least(FeedB) -200
 RHS total_most(FeedB) 300
 RHS total_least(FeedC) -200
 RHS total_most(FeedC) 300
 RHS total_most(HotA) 100
 RHS total_most(ImpureE) 100
 RHS total_most(IntAB) 200
 RHS total_most(IntBC) 150
 RHS total_most(Product1) 500
 RHS total_most(Product2) 500
 RHS total_load(Reactor1) 10
 RHS total_load(Reactor2) 10
BOUNDS
 UP BND start(Heating,Heater,0) 1
 UP BND start(Heating,Heater,1) 1
 UP BND start(Heating,Heater,2) 1
 UP BND start(Heating,Heater,3) 1
 UP BND start(Heating,Heater,4) 1
 UP BND start(Heating,Heater,5) 1
 UP BND start(Heating,Heater,6) 1
 UP BND start(Heating,Heater,7) 1
 UP BND start(Heating,Heater,8) 1
 UP BND start(Heating,Heater,9) 1
 UP BND start(Reaction1,Reactor1,0) 1
 UP BND start(Reaction1,Reactor1,1) 1
 UP BND start(Reaction1,Reactor1,2) 1
 UP BND start(Reaction1,Reactor1,3) 1
 UP BND start(Reaction1,Reactor1,4) 1
 UP BND start(Reaction1,Reactor1,5) 1
 UP BND start(Reaction1,Reactor1,6) 1
 UP BND start(Reaction1,Reactor1,7) 1
 UP BND start(Reaction1,Reactor1,8) 1
 UP BND start(Reaction1,Reactor2,0) 1
 UP BND start(Reaction1,Reactor2,1) 1
 UP BND start(Reaction1,Reactor2,2) 1
 UP BND start(Reaction1,Reactor2,3) 1
 UP BND start(Reaction1,Reactor2,4) 1
 UP BND start(Reaction1,Reactor2,5) 1
 UP BND start(Reaction1,Reactor2,6) 1
 UP BND start(Reaction1,Reactor2,7) 1
 UP BND start(Reaction1,Reactor2,8) 1
 UP BND start(Reaction2,Reactor1,0) 1
 UP BND start(Reaction2,Reactor1,1) 1
 UP BND start(Reaction2,Reactor1,2) 1
 UP BND start(Reaction2,Reactor1,3) 1
 UP BND start(Reaction2,Reactor1,4) 1
 UP BND start(Reaction2,Reactor1,5) 1
 UP BND start(Reaction2,Reactor1,6) 1
 UP BND start(Reaction2,Reactor1,7) 1
 UP BND start(Reaction2,Reactor1,8) 1
 UP BND start(Reaction2,Reactor2,0) 1
 UP BND start(Reaction2,Reactor2,1) 1
 UP BND start(Reaction2,Reactor2,2) 1
 UP BND start(Reaction2,Reactor2,3) 1
 UP BND start(Reaction2,Reactor2,4) 1
 UP BND start(Reaction2,Reactor2,5) 1
 UP BND start(Reaction2,Reactor2,6) 1
 UP BND start(Reaction2,Reactor2,7) 1
 UP BND start(Reaction2,Reactor2,8) 1
 UP BND start(Reaction3,Reactor1,0) 1
 UP BND start(Reaction3,Reactor1,1) 1
 UP BND start(Reaction3,Reactor1,2) 1
 UP BND start(Reaction3,Reactor1,3) 1
 UP BND start(Reaction3,Reactor1,4) 1
 UP BND start(Reaction3,Reactor1,5) 1
 UP BND start(Reaction3,Reactor1,6) 1
 UP BND start(Reaction3,Reactor1,7) 1
 UP BND start(Reaction3,Reactor1,8) 1
 UP BND start(Reaction3,Reactor1,9) 1
 UP BND start(Reaction3,Reactor2,0) 1
 UP BND start(Reaction3,Reactor2,1) 1
 UP BND start(Reaction3,Reactor2,2) 1
 UP BND start(Reaction3,Reactor2,3) 1
 UP BND start(Reaction3,Reactor2,4) 1
 UP BND start(Reaction3,Reactor2,5) 1
 UP BND start(Reaction3,Reactor2,6) 1
 UP BND start(Reaction3,Reactor2,7) 1
 UP BND start(Reaction3,Reactor2,8) 1
 UP BND start(Reaction3,Reactor2,9) 1
 UP BND start(Separation,Still,0) 1
 UP BND start(Separation,Still,1) 1
 UP BND start(Separation,Still,2) 1
 UP BND start(Separation,Still,3) 1
 UP BND start(Separation,Still,4) 1
 UP BND start(Separation,Still,5) 1
 UP BND start(Separation,Still,6) 1
 UP BND start(Separation,Still,7) 1
 UP BND start(Separation,Still,8) 1
 UP BND stock(FeedA,0) 500
 UP BND stock(FeedA,1) 500
 UP BND stock(FeedA,2) 500
 UP BND stock(FeedA,3) 500
 UP BND stock(FeedA,4) 500
 UP BND stock(FeedA,5) 500
 UP BND stock(FeedA,6) 500
 UP BND stock(FeedA,7) 500
 UP BND stock(FeedA,8) 500
 UP BND stock(FeedA,9) 500
 UP BND stock(FeedA,10) 500
 UP BND stock(FeedB,0) 500
 UP BND stock(FeedB,1) 500
 UP BND stock(FeedB,2) 500
 UP BND stock(FeedB,3) 500
 UP BND stock(FeedB,4) 500
 UP BND stock(FeedB,5) 500
 UP BND stock(FeedB,6) 500
 UP BND stock(FeedB,7) 500
 UP BND stock(FeedB,8) 500
 UP BND stock(FeedB,9) 500
 UP BND stock(FeedB,10) 500
 UP BND stock(FeedC,0) 500
 UP BND stock(FeedC,1) 500
 UP BND stock(FeedC,2) 500
 UP BND stock(FeedC,3) 500
 UP BND stock(FeedC,4) 500
 UP BND stock(FeedC,5) 500
 UP BND stock(FeedC,6) 500
 UP BND stock(FeedC,7) 500
 UP BND stock(FeedC,8) 500
 UP BND stock(FeedC,9) 500
 UP BND stock(FeedC,10) 500
 UP BND stock(HotA,0) 100
 UP BND stock(HotA,1) 100
 UP BND stock(HotA,2) 100
 UP BND stock(HotA,3) 100
 UP BND stock(HotA,4) 100
 UP BND stock(HotA,5) 100
 UP BND stock(HotA,6) 100
 UP BND stock(HotA,7) 100
 UP BND stock(HotA,8) 100
 UP BND stock(HotA,9) 100
 UP BND stock(HotA,10) 100
 UP BND stock(ImpureE,0) 100
 UP BND stock(ImpureE,1) 100
 UP BND stock(ImpureE,2) 100
 UP BND stock(ImpureE,3) 100
 UP BND stock(ImpureE,4) 100
 UP BND stock(ImpureE,5) 100
 UP BND stock(ImpureE,6) 100
 UP BND stock(ImpureE,7) 100
 UP BND stock(ImpureE,8) 100
 UP BND stock(ImpureE,9) 100
 UP BND stock(ImpureE,10) 100
 UP BND stock(IntAB,0) 200
 UP BND stock(IntAB,1) 200
 UP BND stock(IntAB,2) 200
 UP BND stock(IntAB,3) 200
 UP BND stock(IntAB,4) 200
 UP BND stock(IntAB,5) 200
 UP BND stock(IntAB,6) 200
 UP BND stock(IntAB,7) 200
 UP BND stock(IntAB,8) 200
 UP BND stock(IntAB,9) 200
 UP BND stock(IntAB,10) 200
 UP BND stock(IntBC,0) 150
 UP BND stock(IntBC,1) 150
 UP BND stock(IntBC,2) 150
 UP BND stock(IntBC,3) 150
 UP BND stock(IntBC,4) 150
 UP BND stock(IntBC,5) 150
 UP BND stock(IntBC,6) 150
 UP BND stock(IntBC,7) 150
 UP BND stock(IntBC,8) 150
 UP BND stock(IntBC,9) 150
 UP BND stock(IntBC,10) 150
 UP BND stock(Product1,0) 500
 UP BND stock(Product1,1) 500
 UP BND stock(Product1,2) 500
 UP BND stock(Product1,3) 500
 UP BND stock(Product1,4) 500
 UP BND stock(Product1,5) 500
 UP BND stock(Product1,6) 500
 UP BND stock(Product1,7) 500
 UP BND stock(Product1,8) 500
 UP BND stock(Product1,9) 500
 UP BND stock(Product1,10) 500
 UP BND stock(Product2,0) 500
 UP BND stock(Product2,1) 500
 UP BND stock(Product2,2) 500
 UP BND stock(Product2,3) 500
 UP BND stock(Product2,4) 500
 UP BND stock(Product2,5) 500
 UP BND stock(Product2,6) 500
 UP BND stock(Product2,7) 500
 UP BND stock(Product2,8) 500
 UP BND stock(Product2,9) 500
 UP BND stock(Product2,10) 500
 UP BND batches(Heating,Heater) 8
 UP BND batches(Reaction1,Reactor1) 4
 UP BND batches(Reaction1,Reactor2) 4
 UP BND batches(Reaction2,Reactor1) 4
 UP BND batches(Reaction2,Reactor2) 4
 UP BND batches(Reaction3,Reactor1) 4
 UP BND batches(Reaction3,Reactor2) 4
 UP BND batches(Separation,Still) 2
 UP BND batches(task.Reaction1) 8
 UP BND batches(task.Reaction2) 8
 UP BND batches(task.Reaction3) 8
 UP BND batches(unit.Reactor1) 12
 UP BND batches(unit.Reactor2) 12
 UP BND batches(all) 34
ENDATA
