--TEST--
What is quick for the usual case stays right for the others
--FILE--
<?php
for ($i = PHP_INT_MAX - 1, $n = 0; $i <= PHP_INT_MAX; $i++) { var_dump($i); if (++$n > 2) break; }
for ($i = 0, $limit = 3, $by = 1; $i < $limit; $i += $by) { echo $i, ' '; if ($i === 1) { $limit = '5'; $by = 1.5; $r = &$i; } } unset($r);
class Once { public readonly int $n; public $any; public ?Once $next = null; function set($n) { $this->n = $n; } }
foreach ([new Once, new Once] as $o) foreach (['1', 2] as $n) try { $o->set($n); var_dump($o->n); } catch (Error $e) { echo $e->getMessage(), "\n"; }
$o->next = new Once; foreach ([1, 'a', [2], null] as $v) { $o->next->any = $v; $o->next->any ??= 'none'; echo json_encode($o->next->any); }
function defaults(float $a = 1, ?array $b = [], $c = 'c') { $b[] = 1; var_dump($a, count($b), func_num_args()); } defaults(); defaults(); defaults(2, null);
$a = [0 => 1]; foreach ([1, 0, '1', 5, '5', -1] as $k) { $a[$k] = 1; $a[$k] += PHP_INT_MAX - 1; $a[$k]++; } echo json_encode($a);
$m = ['a' => 1, 'b' => 2, 'c' => 3]; echo end($m); $m['d'] = 4; echo next($m), prev($m), prev($m), key($m);
$undefined[$missing . 'k'] ??= 1;
--EXPECTF--
int(9223372036854775806)
int(9223372036854775807)
float(9.223372036854776E+18)
0 1 2.5 4 int(1)
Cannot modify readonly property Once::$n
int(1)
Cannot modify readonly property Once::$n
1"a"[2]"none"float(1)
int(1)
int(0)
float(1)
int(1)
int(0)
float(2)
int(1)
int(2)
{"0":9.223372036854776e+18,"1":9.223372036854776e+18,"5":9.223372036854776e+18,"-1":9.223372036854776e+18}3432b
Warning: Undefined variable $missing in %s on line 10
