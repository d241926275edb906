start(Cook,K,0) 1
size(Cook,K,0) 50
stock(Jam,1) 50
stock(Jam,2) 50
