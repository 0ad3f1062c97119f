<?php
// Everyday object code: readonly and static properties, defaults, constants, references and array functions.
final class Item
{
    public function __construct(public readonly string $name, public readonly int $price, public readonly array $tags = []) {}
}
class Inventory
{
    private const TAX = 20;
    public static int $changes = 0;
    private array $counts = [];
    private int $value = 0;

    public function add(Item $item, int $count = 1, bool $taxed = true): static
    {
        $this->counts[$item->name] ??= 0;
        $this->counts[$item->name] += $count;
        $this->value += $taxed ? intdiv($item->price * (100 + self::TAX), 100) : $item->price;
        self::$changes++;
        return $this;
    }

    public function describe(array &$lines): void
    {
        $lines[] = implode(',', array_slice(array_keys($this->counts), 0, 2)) . ":$this->value";
    }
}
$inventory = new Inventory;
$lines = [];
for ($i = 0; $i < 60000; $i++) {
    $item = new Item('item' . $i % 50, $i % 97, ['new', $i % 3 ? 'sale' : 'rare']);
    if (in_array('sale', $item->tags, true) || !empty($item->price)) $inventory->add($item)->add($item, 2, false);
    if ($i % 10 === 0) $inventory->describe($lines);
}
echo Inventory::$changes, ' ', end($lines);
