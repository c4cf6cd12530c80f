cd ~/shop
ls
git status
#1736241203
sudo docker system prune
#1736247726
git status
#1736325135
ls -l
#1736348046
make
#1736447251
ls -l
#1736450715
docker ps
#1736501397
vim src/cart.c
#1736521991
ls
#1736533008
cd ..
#1736592929
vim src/cart.c
#1736617570
vim src/cart.c
#1736678761
git log --oneline | grep cart
#1736711475
docker ps
#1736768762
docker ps
#1736796776
make
#1736864987
git status
#1736878709
docker ps
#1736883899
cd ~/shop
#1736937469
sudo docker system prune
#1736941651
git commit -am "Fix the parser"
#1736953383
docker compose up -d
#1737038701
git status
#1737042845
sudo docker system prune
#1737108721
cd ..
#1737129498
git status
#1737369058
cd ~/shop
#1737380219
git log --oneline | grep cart
#1737454160
cd ~/shop
#1737463287
git log --oneline | grep cart
#1737467682
git push
#1737469539
git diff
#1737476057
git status
#1737539633
git diff
#1737545142
docker compose up -d
#1737556657
ls -l
#1737564460
make
#1737624603
make test
#1737642513
git push
#1737649396
git commit -am "Fix the parser"
#1737718404
mysql -u app -pmadeUp42 shop
#1738007463
vim src/cart.c
#1738063700
ls -l
#1738143634
make test
#1738166878
cd ..
#1738233072
make
#1738318712
git status
#1738322650
git commit -am "Fix the parser"
#1738329896
vim Makefile
#1738397245
make
#1738410173
git status
#1738579055
sudo docker system prune
#1738596988
vim Makefile
#1738607595
git commit -am "Fix the parser"
#1738666358
git status
#1738672218
git status
#1738674218
make test
#1738683342
git diff
#1738698567
git diff
#1738747317
make test
#1738774542
vim src/cart.c
#1738836695
git status
#1738861174
git commit -am "Fix the parser"
#1738919054
git log --oneline | grep cart
#1738923635
git status
#1738951661
cd ~/shop
#1739010511
vim Makefile
#1739015816
git diff
#1739036340
git status
#1739275829
git log --oneline | grep cart
#1739296767
vim Makefile
#1739353801
git commit -am "Fix the parser"
#1739380403
ls -l
#1739436522
git status
#1739459765
cd ~/shop
#1739520212
cd ~/shop
#1739543937
git diff
#1739784809
ls
#1739807980
docker compose up -d
#1739808750
sudo docker system prune
#1739877652
git log --oneline | grep cart
#1739895898
make test
#1739976010
sudo docker system prune
#1739979732
docker ps
#1740047764
ls -l
#1740051983
cd ..
#1740056269
git log --oneline | grep cart
#1740073092
make
#1740136489
git commit -am "Fix the parser"
#1740411455
vim src/cart.c
#1740474891
make test
#1740478246
git status
#1740493932
cd ~/shop
#1740568197
git diff
#1740576549
vim src/cart.c
#1740670767
docker ps
#1740674575
vim Makefile
#1740749647
cd ..
#1740757940
git status
#1740758967
docker compose up -d
#1740767634
ls
#1740771667
git status
#1740819346
docker ps
#1740840796
vim src/cart.c
#1740847263
ls -l
#1740855959
git push
#1740998565
git diff
#1741014275
git status
#1741088879
cd ~/shop
#1741177667
vim src/cart.c
#1741200635
git status
#1741201937
git status
#1741261475
ls -l
#1741264578
docker compose up -d
#1741343563
git diff
#1741369431
make test
#1741377038
vim src/cart.c
#1741425716
git commit -am "Fix the parser"
#1741434834
git diff
#1741438194
sudo docker system prune
#1741445659
vim src/cart.c
#1741463586
git commit -am "Fix the parser"
#1741602151
git diff
#1741605976
git push
#1741612046
make
#1741707586
git log --oneline | grep cart
#1741710045
make
#1741770453
git push
#1741785696
git diff
#1741794701
git status
#1741797578
docker ps
#1741802104
git push
#1741875690
git log --oneline | grep cart
#1741883581
git log --oneline | grep cart
#1741941072
docker ps
#1741957686
vim Makefile
#1741969862
git diff
#1741975129
docker compose up -d
#1742217150
ls -l
#1742224559
vim src/cart.c
#1742287599
git push
#1742305935
docker compose up -d
#1742311352
git push
#1742318485
git status
#1742399433
ls -l
#1742466301
git commit -am "Fix the parser"
#1742489811
sudo docker system prune
#1742564628
cd ..
#1742579764
make
#1742582296
docker compose up -d
#1742837602
git commit -am "Fix the parser"
#1742908973
make test
#1742922721
make test
#1742976658
git commit -am "Fix the parser"
#1742995986
sudo docker system prune
