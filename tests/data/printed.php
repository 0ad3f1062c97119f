<?php
declare(strict_types = 1);
namespace Shop {
    use Lib\Cart as Basket, Lib\Line;
    use function Lib\add, Lib\subtract;
    use Lib\{Tax, const RATE};
    #[Since(2)]
    const LIMIT = 10;
    interface Priced extends Countable, Stringable {
        public int $price {
            &get;
        }
        public function total(): (A&B)|null;

    }

    enum Size: string implements Priced {
        #[Label('small')]
        case Small = 's';
    }

    final readonly class Order extends Record implements Priced {
        use Logs, Counts {
            Logs::reset insteadof Counts;
            Counts::reset as protected restart;
            size as length;
        }
        protected final const int FIRST = 1, LAST = 9;
        public private(set) ?array $lines = null, $notes;
        public string $code {
            final get => strtoupper($this->code);
            set(string|int $code) {
                $this->code = "#$code";
            }
        }
        public function __construct(#[Id] private int $id = 0, array &...$rest) {
        }

    }

    function &run($orders) {
        global $log;
        static $calls = 0;
        foreach ($orders as $key => ['id' => &$id]) {
            if ($id < 0) {
                continue 1;
            } elseif (!$id) {
                unset($orders[$key]);
            } else if (empty($log)) {
                goto done;
            } else {
                if ($calls++) {
                }
            }
        }
        for ($i = 0, $j = 1; $i < $j;) {
            do {
                $log =& $orders[];
            } while (false);
        }
        while (true) {
            switch ($calls) {
                case 1:
                default:
                    break;
            }
        }
        try {
            echo match ($calls) {
                1, 2 => new class(1) extends Order {
                },
                default => static function &($a) use($log, &$calls): void {
                },
            };
        } catch (Error|Exception $error) {
        } catch (Throwable) {
        } finally {
            (void)run(...$orders, limit: Order::{$name});
        }
        done:
        return $calls;
    }

}
