<?php
declare(dialect='attributes-2020');

// Finds the listeners of events by their attributes. A misplaced one is noticed only by newInstance().

<<PhpAttribute(PhpAttribute::TARGET_METHOD | PhpAttribute::IS_REPEATABLE)>>
class On
{
    public function __construct(public string $event, public int $priority = 0) {}
}

class Shop
{
    <<On('paid')>>
    public function ship(string $order) { echo "  ship $order\n"; }

    <<
        On('paid', priority: 10),
        On('cancelled'),
    >>
    public function mail(string $order) { echo "  mail the buyer about $order\n"; }

    <<On('cancelled')>>
    public $refund;
}

function listeners(object $subscriber): array
{
    $class = new ReflectionObject($subscriber);
    $listeners = [];
    foreach ([...$class->getMethods(), ...$class->getProperties()] as $member) {
        foreach ($member->getAttributes(On::class) as $attribute) {
            try {
                $listeners[] = [$attribute->newInstance(), $member->getClosure($subscriber)];
            } catch (Error $error) {
                echo "Ignoring $member->name: {$error->getMessage()}\n";
            }
        }
    }
    usort($listeners, fn($one, $other) => $other[0]->priority <=> $one[0]->priority);
    return $listeners;
}

$listeners = listeners(new Shop);
foreach (['order 1' => 'paid', 'order 2' => 'cancelled'] as $order => $event) {
    echo "$order is $event\n";
    foreach ($listeners as [$on, $listener]) {
        if ($on->event === $event) {
            $listener($order);
        }
    }
}
