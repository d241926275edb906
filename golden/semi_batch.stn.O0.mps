* State-Task Network
* plantc format: 1
* plantc version: 0.1.0
* plantc plant: 40c351e3d8be1ff7
* plantc framework: stn
* plantc level: 0
* plantc disjunctions: big-m
* plantc lazy: false
* plantc events: auto
NAME plant FREE
ROWS
 N obj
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
 E balance(Feed,0)
 E balance(Feed,1)
 E balance(Feed,2)
 E balance(Feed,3)
 E balance(Feed,4)
 E balance(Feed,5)
 E balance(Feed,6)
 E balance(Feed,7)
 E balance(Feed,8)
 E balance(Feed,9)
 E balance(Feed,10)
 E balance(Product,0)
 E balance(Product,1)
 E balance(Product,2)
 E balance(Product,3)
 E balance(Product,4)
 E balance(Product,5)
 E balance(Product,6)
 E balance(Product,7)
 E balance(Product,8)
 E balance(Product,9)
 E balance(Product,10)
COLUMNS
 MARKER 'MARKER' 'INTORG'
 start(Run1,Reactor1,0) obj 200
 start(Run1,Reactor1,0) unit(Reactor1,0) 1
 start(Run1,Reactor1,0) unit(Reactor1,1) 1
 start(Run1,Reactor1,0) balance(Feed,1) 3.5
 start(Run1,Reactor1,0) balance(Feed,2) 3.5
 start(Run1,Reactor1,0) balance(Product,2) -7
 start(Run1,Reactor1,1) obj 200
 start(Run1,Reactor1,1) unit(Reactor1,1) 1
 start(Run1,Reactor1,1) unit(Reactor1,2) 1
 start(Run1,Reactor1,1) balance(Feed,2) 3.5
 start(Run1,Reactor1,1) balance(Feed,3) 3.5
 start(Run1,Reactor1,1) balance(Product,3) -7
 start(Run1,Reactor1,2) obj 200
 start(Run1,Reactor1,2) unit(Reactor1,2) 1
 start(Run1,Reactor1,2) unit(Reactor1,3) 1
 start(Run1,Reactor1,2) balance(Feed,3) 3.5
 start(Run1,Reactor1,2) balance(Feed,4) 3.5
 start(Run1,Reactor1,2) balance(Product,4) -7
 start(Run1,Reactor1,3) obj 200
 start(Run1,Reactor1,3) unit(Reactor1,3) 1
 start(Run1,Reactor1,3) unit(Reactor1,4) 1
 start(Run1,Reactor1,3) balance(Feed,4) 3.5
 start(Run1,Reactor1,3) balance(Feed,5) 3.5
 start(Run1,Reactor1,3) balance(Product,5) -7
 start(Run1,Reactor1,4) obj 200
 start(Run1,Reactor1,4) unit(Reactor1,4) 1
 start(Run1,Reactor1,4) unit(Reactor1,5) 1
 start(Run1,Reactor1,4) balance(Feed,5) 3.5
 start(Run1,Reactor1,4) balance(Feed,6) 3.5
 start(Run1,Reactor1,4) balance(Product,6) -7
 start(Run1,Reactor1,5) obj 200
 start(Run1,Reactor1,5) unit(Reactor1,5) 1
 start(Run1,Reactor1,5) unit(Reactor1,6) 1
 start(Run1,Reactor1,5) balance(Feed,6) 3.5
 start(Run1,Reactor1,5) balance(Feed,7) 3.5
 start(Run1,Reactor1,5) balance(Product,7) -7
 start(Run1,Reactor1,6) obj 200
 start(Run1,Reactor1,6) unit(Reactor1,6) 1
 start(Run1,Reactor1,6) unit(Reactor1,7) 1
 start(Run1,Reactor1,6) balance(Feed,7) 3.5
 start(Run1,Reactor1,6) balance(Feed,8) 3.5
 start(Run1,Reactor1,6) balance(Product,8) -7
 start(Run1,Reactor1,7) obj 200
 start(Run1,Reactor1,7) unit(Reactor1,7) 1
 start(Run1,Reactor1,7) unit(Reactor1,8) 1
 start(Run1,Reactor1,7) balance(Feed,8) 3.5
 start(Run1,Reactor1,7) balance(Feed,9) 3.5
 start(Run1,Reactor1,7) balance(Product,9) -7
 start(Run1,Reactor1,8) obj 200
 start(Run1,Reactor1,8) unit(Reactor1,8) 1
 start(Run1,Reactor1,8) unit(Reactor1,9) 1
 start(Run1,Reactor1,8) balance(Feed,9) 3.5
 start(Run1,Reactor1,8) balance(Feed,10) 3.5
 start(Run1,Reactor1,8) balance(Product,10) -7
 start(Run2,Reactor2,0) obj 420
 start(Run2,Reactor2,0) unit(Reactor2,0) 1
 start(Run2,Reactor2,0) unit(Reactor2,1) 1
 start(Run2,Reactor2,0) unit(Reactor2,2) 1
 start(Run2,Reactor2,0) balance(Feed,1) 2
 start(Run2,Reactor2,0) balance(Feed,2) 2
 start(Run2,Reactor2,0) balance(Feed,3) 2
 start(Run2,Reactor2,0) balance(Product,3) -6
 start(Run2,Reactor2,1) obj 420
 start(Run2,Reactor2,1) unit(Reactor2,1) 1
 start(Run2,Reactor2,1) unit(Reactor2,2) 1
 start(Run2,Reactor2,1) unit(Reactor2,3) 1
 start(Run2,Reactor2,1) balance(Feed,2) 2
 start(Run2,Reactor2,1) balance(Feed,3) 2
 start(Run2,Reactor2,1) balance(Feed,4) 2
 start(Run2,Reactor2,1) balance(Product,4) -6
 start(Run2,Reactor2,2) obj 420
 start(Run2,Reactor2,2) unit(Reactor2,2) 1
 start(Run2,Reactor2,2) unit(Reactor2,3) 1
 start(Run2,Reactor2,2) unit(Reactor2,4) 1
 start(Run2,Reactor2,2) balance(Feed,3) 2
 start(Run2,Reactor2,2) balance(Feed,4) 2
 start(Run2,Reactor2,2) balance(Feed,5) 2
 start(Run2,Reactor2,2) balance(Product,5) -6
 start(Run2,Reactor2,3) obj 420
 start(Run2,Reactor2,3) unit(Reactor2,3) 1
 start(Run2,Reactor2,3) unit(Reactor2,4) 1
 start(Run2,Reactor2,3) unit(Reactor2,5) 1
 start(Run2,Reactor2,3) balance(Feed,4) 2
 start(Run2,Reactor2,3) balance(Feed,5) 2
 start(Run2,Reactor2,3) balance(Feed,6) 2
 start(Run2,Reactor2,3) balance(Product,6) -6
 start(Run2,Reactor2,4) obj 420
 start(Run2,Reactor2,4) unit(Reactor2,4) 1
 start(Run2,Reactor2,4) unit(Reactor2,5) 1
 start(Run2,Reactor2,4) unit(Reactor2,6) 1
 start(Run2,Reactor2,4) balance(Feed,5) 2
 start(Run2,Reactor2,4) balance(Feed,6) 2
 start(Run2,Reactor2,4) balance(Feed,7) 2
 start(Run2,Reactor2,4) balance(Product,7) -6
 start(Run2,Reactor2,5) obj 420
 start(Run2,Reactor2,5) unit(Reactor2,5) 1
 start(Run2,Reactor2,5) unit(Reactor2,6) 1
 start(Run2,Reactor2,5) unit(Reactor2,7) 1
 start(Run2,Reactor2,5) balance(Feed,6) 2
 start(Run2,Reactor2,5) balance(Feed,7) 2
 start(Run2,Reactor2,5) balance(Feed,8) 2
 start(Run2,Reactor2,5) balance(Product,8) -6
 start(Run2,Reactor2,6) obj 420
 start(Run2,Reactor2,6) unit(Reactor2,6) 1
 start(Run2,Reactor2,6) unit(Reactor2,7) 1
 start(Run2,Reactor2,6) unit(Reactor2,8) 1
 start(Run2,Reactor2,6) balance(Feed,7) 2
 start(Run2,Reactor2,6) balance(Feed,8) 2
 start(Run2,Reactor2,6) balance(Feed,9) 2
 start(Run2,Reactor2,6) balance(Product,9) -6
 start(Run2,Reactor2,7) obj 420
 start(Run2,Reactor2,7) unit(Reactor2,7) 1
 start(Run2,Reactor2,7) unit(Reactor2,8) 1
 start(Run2,Reactor2,7) unit(Reactor2,9) 1
 start(Run2,Reactor2,7) balance(Feed,8) 2
 start(Run2,Reactor2,7) balance(Feed,9) 2
 start(Run2,Reactor2,7) balance(Feed,10) 2
 start(Run2,Reactor2,7) balance(Product,10) -6
 MARKER 'MARKER' 'INTEND'
 stock(Feed,0) balance(Feed,0) 1
 stock(Feed,0) balance(Feed,1) -1
 stock(Feed,1) balance(Feed,1) 1
 stock(Feed,1) balance(Feed,2) -1
 stock(Feed,2) balance(Feed,2) 1
 stock(Feed,2) balance(Feed,3) -1
 stock(Feed,3) balance(Feed,3) 1
 stock(Feed,3) balance(Feed,4) -1
 stock(Feed,4) balance(Feed,4) 1
 stock(Feed,4) balance(Feed,5) -1
 stock(Feed,5) balance(Feed,5) 1
 stock(Feed,5) balance(Feed,6) -1
 stock(Feed,6) balance(Feed,6) 1
 stock(Feed,6) balance(Feed,7) -1
 stock(Feed,7) balance(Feed,7) 1
 stock(Feed,7) balance(Feed,8) -1
 stock(Feed,8) balance(Feed,8) 1
 stock(Feed,8) balance(Feed,9) -1
 stock(Feed,9) balance(Feed,9) 1
 stock(Feed,9) balance(Feed,10) -1
 stock(Feed,10) balance(Feed,10) 1
 stock(Product,0) balance(Product,0) 1
 stock(Product,0) balance(Product,1) -1
 stock(Product,1) balance(Product,1) 1
 stock(Product,1) balance(Product,2) -1
 stock(Product,2) balance(Product,2) 1
 stock(Product,2) balance(Product,3) -1
 stock(Product,3) balance(Product,3) 1
 stock(Product,3) balance(Product,4) -1
 stock(Product,4) balance(Product,4) 1
 stock(Product,4) balance(Product,5) -1
 stock(Product,5) balance(Product,5) 1
 stock(Product,5) balance(Product,6) -1
 stock(Product,6) balance(Product,6) 1
 stock(Product,6) balance(Product,7) -1
 stock(Product,7) balance(Product,7) 1
 stock(Product,7) balance(Product,8) -1
 stock(Product,8) balance(Product,8) 1
 stock(Product,8) balance(Product,9) -1
 stock(Product,9) balance(Product,9) 1
 stock(Product,9) balance(Product,10) -1
 stock(Product,10) balance(Product,10) 1
RHS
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
 RHS balance(Feed,0) 10
 RHS balance(Feed,1) 5
 RHS balance(Feed,2) 5
 RHS balance(Feed,3) 2
 RHS balance(Feed,4) 6
 RHS balance(Feed,5) 3
 RHS balance(Feed,6) 5
 RHS balance(Feed,7) 4
 RHS balance(Feed,8) 3
 RHS balance(Feed,9) 1
 RHS balance(Product,0) 12
 RHS balance(Product,1) -2
 RHS balance(Product,2) -1
 RHS balance(Product,3) -5
 RHS balance(Product,4) -6
 RHS balance(Product,5) -7
 RHS balance(Product,6) -2
 RHS balance(Product,7) -2
 RHS balance(Product,8) -6
 RHS balance(Product,9) -4
BOUNDS
 UP BND start(Run1,Reactor1,0) 1
 UP BND start(Run1,Reactor1,1) 1
 UP BND start(Run1,Reactor1,2) 1
 UP BND start(Run1,Reactor1,3) 1
 UP BND start(Run1,Reactor1,4) 1
 UP BND start(Run1,Reactor1,5) 1
 UP BND start(Run1,Reactor1,6) 1
 UP BND start(Run1,Reactor1,7) 1
 UP BND start(Run1,Reactor1,8) 1
 UP BND start(Run2,Reactor2,0) 1
 UP BND start(Run2,Reactor2,1) 1
 UP BND start(Run2,Reactor2,2) 1
 UP BND start(Run2,Reactor2,3) 1
 UP BND start(Run2,Reactor2,4) 1
 UP BND start(Run2,Reactor2,5) 1
 UP BND start(Run2,Reactor2,6) 1
 UP BND start(Run2,Reactor2,7) 1
 UP BND stock(Feed,0) 20
 UP BND stock(Feed,1) 20
 UP BND stock(Feed,2) 20
 UP BND stock(Feed,3) 20
 UP BND stock(Feed,4) 20
 UP BND stock(Feed,5) 20
 UP BND stock(Feed,6) 20
 UP BND stock(Feed,7) 20
 UP BND stock(Feed,8) 20
 UP BND stock(Feed,9) 20
 UP BND stock(Feed,10) 20
 UP BND stock(Product,0) 22.5
 UP BND stock(Product,1) 22.5
 UP BND stock(Product,2) 22.5
 UP BND stock(Product,3) 22.5
 UP BND stock(Product,4) 22.5
 UP BND stock(Product,5) 22.5
 UP BND stock(Product,6) 22.5
 UP BND stock(Product,7) 22.5
 UP BND stock(Product,8) 22.5
 UP BND stock(Product,9) 22.5
 UP BND stock(Product,10) 22.5
ENDATA
