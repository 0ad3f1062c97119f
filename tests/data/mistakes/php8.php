<?php
namespace App;

use Attribute, Vendor\Imported, Vendor\Mapping as ORM;

interface Flags { const MEMBERS = Attribute::TARGET_METHOD | Attribute::TARGET_PROPERTY; }
trait Named { function __construct(string $name, ?int $rank = null) {} }
enum Level { case High; }

#[Attribute(self::MEMBERS)] class Tag implements Flags { use Named; }
#[Attribute(flags: Attribute::TARGET_ALL | Attribute::IS_REPEATABLE)] class Any { function __construct(int ...$n) {} }
#[Attribute] class Bare {}
#[Attribute] class Loose { function __construct() { func_get_args(); } }
#[Attribute] class Typed { function __construct(Level|array $a = [], callable $c = null, float $f = 0.0) {} }
#[Attribute] class Hidden { private function __construct() {} }
#[Attribute(Imported::FLAGS)] class Foreign extends Imported {}
#[Attribute(1024)] class Odd {} // ! invalid-flags
#[Attribute(Attribute::TARGET_METOD)] class Typo {} // ! unknown-constant
class Child extends Tag {}

#[Imported(1), ORM\Entity, \Other\Thing, Foreign(1, n: 2), Odd, Typo, Loose(1, 2), Any, Any(1, n: 2)]
class Sound
{
    #[Tag('a', rank: '5'), Typed(Level::High, 'later', 1)] public $a;
    #[Tag(7, null), Typed([new Bare, Imported::X, Sibling::Y])] function b() {}
    function __construct(#[Tag('promoted')] public $c) {}

    # [1] A footnote.
    # [TODO] Say more.
    // #[Tag('put aside')]
    function d() {
        # [section]
        $x = 1;
    }
}

#[Tag('a')] // ! wrong-target
class Unsound
{
    #[Nowhere] public $a; // ! unknown-class
    #[Override] function b() {} // ! unknown-class
    #[\Overide] function c() {} // ! unknown-class
    #[Child('a')] public $d; // ! not-an-attribute
    #[\stdClass] public $e; // ! not-an-attribute
    #[Hidden] public $f; // ! not-instantiable
    #[Tag('a')]
    #[tag('b')] public $g; // ! repeated
    #[Tag, Bare(1)] public $h; // ! missing-argument surplus-argument
    #[Tag(rank: 1)] public $i; // ! missing-argument
    #[Tag('a', 1, 2)] public $j; // ! surplus-argument
    #[Tag(nme: 'a'), Bare(n: 1)] public $k; // ! misnamed-argument misnamed-argument
    #[Tag('a', name: 'b')] public $l; // ! misnamed-argument
    #[Tag([], 'first')] public $m; // ! wrong-type wrong-type
    #[Tag(null, 1.5)] public $n; // ! wrong-type wrong-type
    #[Any(1, 'x'), Typed('High')] public $o; // ! wrong-type wrong-type
    #[Typed([new Tag, Level::Hihg])] public $p; // ! missing-argument unknown-constant
    #[\Deprecated(sinse: '1')] function q() {} // ! misnamed-argument
    #[Tag('a')] const R = 1; // ! wrong-target

    # [Tag('a')] // ! only-a-comment
    function s(
        # [Bare] // ! only-a-comment
        int $x,
        #[Tag('a')] $y, // ! wrong-target
    ) {}
    # [Tag('a')] public $swallowed; // ! only-a-comment
}
