--TEST--
Classes and functions as text
--FILE--
<?php
namespace Shop;
interface Priced { function price(); }
/** Something to sell. */
abstract class Item implements Priced {
    /** Per cent. */
    final protected const int TAX = 20;
    const TAGS = ['new'];
    protected static ?int $rate = self::TAX;
    private $sizes = ['s' => [1.0, null], 'm' => "a\tb"], $unit = [Unit::Kilo, [true]];
    abstract static function make();
    function price() {}
}
abstract class Book extends Item {
    function __construct(float $weight = 1, $mask = \E_ALL & ~MASK, $cover = new \stdClass(kind: 2 + 3)) {}
    #[\Deprecated] final function &price(): int {}
}
enum Unit: int { case Kilo = 1000; }
echo new \ReflectionClass(Item::class), new \ReflectionClass(Book::class), new \ReflectionClass(Unit::class);
echo new \ReflectionObject((object) ['extra' => 1]);
$stock = 1;
echo new \ReflectionFunction(function () use ($stock) { static $sold; }), new \ReflectionFunction('str_pad');
echo new \ReflectionMethod('Countable', 'count');
--EXPECTF--
/** Something to sell. */
Class [ <user> abstract class Shop\Item implements Shop\Priced ] {
  @@ %s 5-13

  - Constants [2] {
    /** Per cent. */
    Constant [ final protected int TAX ] { 20 }
    Constant [ public array TAGS ] { Array }
  }

  - Static properties [1] {
    Property [ protected static ?int $rate = 20 ]
  }

  - Static methods [1] {
    Method [ <user> abstract static public method make ] {
      @@ %s 11 - 11
    }
  }

  - Properties [2] {
    Property [ private $sizes = ['s' => [1.0, NULL], 'm' => 'a\tb'] ]
    Property [ private $unit = [\Shop\Unit::Kilo, [0 => true]] ]
  }

  - Methods [1] {
    Method [ <user, prototype Shop\Priced> public method price ] {
      @@ %s 12 - 12
    }
  }
}
Class [ <user> abstract class Shop\Book extends Shop\Item implements Shop\Priced ] {
  @@ %s 14-17

  - Constants [2] {
    /** Per cent. */
    Constant [ final protected int TAX ] { 20 }
    Constant [ public array TAGS ] { Array }
  }

  - Static properties [1] {
    Property [ protected static ?int $rate = 20 ]
  }

  - Static methods [1] {
    Method [ <user, inherits Shop\Item> abstract static public method make ] {
      @@ %s 11 - 11
    }
  }

  - Properties [0] {
  }

  - Methods [2] {
    Method [ <user, ctor> public method __construct ] {
      @@ %s 15 - 15

      - Parameters [3] {
        Parameter #0 [ <optional> float $weight = 1.0 ]
        Parameter #1 [ <optional> $mask = E_ALL & ~Shop\MASK ]
        Parameter #2 [ <optional> $cover = new \stdClass(kind: 5) ]
      }
    }

    Method [ <user, deprecated, overwrites Shop\Item, prototype Shop\Priced> final public method &price ] {
      @@ %s 16 - 16

      - Parameters [0] {
      }
      - Return [ int ]
    }
  }
}
Enum [ <user> enum Shop\Unit: int implements UnitEnum, BackedEnum ] {
  @@ %s 18-18

  - Enum cases [1] {
    Case Kilo = 1000
  }

  - Constants [0] {
  }

  - Static properties [0] {
  }

  - Static methods [3] {
    Method [ <internal, prototype UnitEnum> static public method cases ] {

      - Parameters [0] {
      }
      - Return [ array ]
    }

    Method [ <internal, prototype BackedEnum> static public method from ] {

      - Parameters [1] {
        Parameter #0 [ <required> string|int $value ]
      }
      - Return [ static ]
    }

    Method [ <internal, prototype BackedEnum> static public method tryFrom ] {

      - Parameters [1] {
        Parameter #0 [ <required> string|int $value ]
      }
      - Return [ ?static ]
    }
  }

  - Properties [2] {
    Property [ public protected(set) readonly string $name ]
    Property [ public protected(set) readonly int $value ]
  }

  - Methods [0] {
  }
}
Object of class [ <internal:Core> class stdClass ] {

  - Constants [0] {
  }

  - Static properties [0] {
  }

  - Static methods [0] {
  }

  - Properties [0] {
  }

  - Dynamic properties [1] {
    Property [ <dynamic> public $extra ]
  }

  - Methods [0] {
  }
}
Closure [ <user> function {closure:%s:22} ] {
  @@ %s 22 - 22

  - Bound Variables [2] {
      Variable #0 [ $stock ]
      Variable #1 [ $sold ]
  }
}
Function [ <internal:standard> function str_pad ] {

  - Parameters [4] {
    Parameter #0 [ <required> string $string ]
    Parameter #1 [ <required> int $length ]
    Parameter #2 [ <optional> string $pad_string = " " ]
    Parameter #3 [ <optional> int $pad_type = STR_PAD_RIGHT ]
  }
  - Return [ string ]
}
Method [ <internal:Core> abstract public method count ] {

  - Parameters [0] {
  }
  - Tentative return [ int ]
}
