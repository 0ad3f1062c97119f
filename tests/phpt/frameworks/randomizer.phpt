--TEST--
A seeded Randomizer gives PHP's sequence with each engine
--FILE--
<?php
use Random\{Engine, IntervalBoundary, Randomizer};
$counter = new class implements Engine { public int $n = 0; function generate(): string { return chr($this->n++ * 37 % 256); } };
foreach ([new Engine\Mt19937(7), new Engine\Xoshiro256StarStar(-7), new Engine\PcgOneseq128XslRr64(7), new Engine\PcgOneseq128XslRr64('0123456789abcdef'), $counter] as $engine) {
    $random = new Randomizer(clone $engine);
    echo json_encode([$random->nextInt(), $random->getInt(1, 100), $random->getInt(PHP_INT_MIN, 5), $random->nextFloat(), bin2hex($random->getBytes(5)),
        $random->shuffleArray([1, 2, 3, 4]), $random->shuffleBytes('abcde'), $random->pickArrayKeys(range(0, 9), 3), $random->getBytesFromString('abcde', 9)]), "\n";
    foreach (IntervalBoundary::cases() as $boundary) echo $random->getFloat(0.1, 10, $boundary), ' ', $random->getFloat(-3, 1, $boundary), "\n";
}
echo get_class(new Randomizer()->engine), "\n";
--EXPECT--
[163870807,93,-3339372983806803431,0.9782228962142041,"970335b967",[2,4,3,1],"ecdab",[0,2,6],"eadeecabb"]
1.3209508450379 -2.8494655743746
2.7449625066364 0.39017424071662
7.1887215116001 0.79944867319668
8.0410207402896 0.97446682469137
[8755733032489580897,61,-905642195762927943,0.41427071416920513,"cf9ffbf5fd",[1,4,2,3],"ecabd",[0,4,6],"eebbcccca"]
1.7218170282534 -0.88259359418437
9.9463695302104 -0.40422765181522
7.2655128291679 -1.6796040878354
3.4271277093986 -2.1816643036247
[1157118051638484761,48,-463986472951270118,0.21038582795213645,"34b709e730",[3,2,1,4],"daebc",[5,6,9],"ebbadaede"]
8.3876756719456 0.22269329362993
2.5219222501142 -2.5417257235375
6.3134612462141 -2.9119525987099
9.9636236346106 -2.8644434922558
[746520558134547865,24,-8461825231030638805,0.8395262477138778,"9cb594218d",[3,1,4,2],"dbeac",[1,4,6],"baabaedca"]
1.2560026172264 -1.1727480228574
1.5395893154644 -2.8552163473875
0.8852579882732 -1.3793192567894
9.6017087349296 -0.98377715849238
[0,46,-8293446207195107831,0.203367875336409,"597ea3c8ed",[2,4,1,3],"bdace",[0,2,8],"dacebdace"]
8.0610688195688 -2.0456593617838
3.1042060745873 -0.0064436755096327
8.8473433294891 -2.0927162704849
4.8924413387818 -0.053502499008829
Random\Engine\Secure
