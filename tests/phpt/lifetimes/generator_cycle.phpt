--TEST--
The collector closes a suspended generator that only a cycle holds
--FILE--
<?php
class Lexer {
    public $tokens;
    function __construct(public $name) { $this->tokens = $this->scan(); $this->tokens->current(); }
    function scan() { try { yield 1; yield 2; } finally { echo "closed $this->name\n"; } }
}
new Lexer('dropped');
$kept = new Lexer('kept');
$tokens = (new Lexer('by its generator'))->tokens;
gc_collect_cycles();
echo $kept->tokens->send(null), $tokens->send(null), "\n";
foreach ((new Lexer('in a loop'))->tokens as $token) { gc_collect_cycles(); echo $token; }
unset($tokens);
gc_collect_cycles();
echo "end\n";
--EXPECT--
closed dropped
22
12closed in a loop
closed by its generator
end
closed kept
