<?php

/**
 * Flattens a recursive iterator. A subclass can watch the walk through the methods that do nothing here.
 * @opaque
 */
class RecursiveIteratorIterator implements OuterIterator
{
    const int LEAVES_ONLY = 0, SELF_FIRST = 1, CHILD_FIRST = 2, CATCH_GET_CHILD = 16;

    // The iterator at this depth, what is to be done with it next, and the same pair for each depth above.
    private $inner, $step, $above = [];
    private $depth = 0, $maxDepth = -1, $mode, $flags, $isUnderWay = false;

    public function __construct(
        Traversable $iterator,
        int $mode = RecursiveIteratorIterator::LEAVES_ONLY,
        int $flags = 0,
    ) {
        $iterator = self::iteratorOf($iterator);
        if (!$iterator instanceof RecursiveIterator) {
            throw new InvalidArgumentException(
                'An instance of RecursiveIterator or IteratorAggregate creating it is required'
            );
        }
        [$this->inner, $this->step, $this->above, $this->depth] = [$iterator, 'inspect', [], 0];
        [$this->mode, $this->flags, $this->maxDepth, $this->isUnderWay] = [$mode, $flags, -1, false];
    }

    public function rewind(): void
    {
        while ($this->depth > 0) {
            self::ascend();
            $this->endChildren();
        }
        $this->step = 'inspect';
        self::getInnerIterator()->rewind();
        if (!$this->isUnderWay) {
            $this->beginIteration();
        }
        $this->isUnderWay = true;
        self::next();
    }

    public function valid(): bool
    {
        if (self::getInnerIterator()->valid()) {
            return true;
        }
        for ($depth = $this->depth - 1; $depth >= 0; $depth--) {
            if (self::getSubIterator($depth)->valid()) {
                return true;
            }
        }
        if ($this->isUnderWay) {
            $this->endIteration();
        }
        return $this->isUnderWay = false;
    }

    public function key(): mixed
    {
        return self::getInnerIterator()->key();
    }

    public function current(): mixed
    {
        return self::getInnerIterator()->current();
    }

    public function next(): void
    {
        self::checkConstructed();
        do {
            $hasArrived = match ($this->step) {
                'advance' => self::advance(),
                'inspect' => self::inspect(),
                'enter' => self::enter(),
                'visit' => self::visit(),
            };
        } while (!$hasArrived);
    }

    public function getDepth(): int
    {
        self::checkConstructed();
        return $this->depth;
    }

    public function getSubIterator(?int $level = null): ?RecursiveIterator
    {
        return ($level ?? $this->depth) === self::getDepth() ? $this->inner : $this->above[$level][0] ?? null;
    }

    public function getInnerIterator(): RecursiveIterator
    {
        return $this->inner ?: self::checkConstructed();
    }

    public function beginIteration(): void {}

    public function endIteration(): void {}

    public function callHasChildren(): bool
    {
        return self::getInnerIterator()->hasChildren();
    }

    public function callGetChildren(): ?RecursiveIterator
    {
        return self::getInnerIterator()->getChildren();
    }

    public function beginChildren(): void {}

    public function endChildren(): void {}

    public function nextElement(): void {}

    public function setMaxDepth(int $maxDepth = -1): void
    {
        self::checkConstructed();
        if ($maxDepth < -1) {
            throw new ValueError(__METHOD__ . '(): Argument #1 ($maxDepth) must be greater than or equal to -1');
        }
        $this->maxDepth = min($maxDepth, 0x7FFFFFFF);
    }

    public function getMaxDepth(): int|false
    {
        self::checkConstructed();
        return $this->maxDepth === -1 ? false : $this->maxDepth;
    }

    /** @hidden */
    public function __call(string $name, array $arguments)
    {
        if (!is_callable([self::getInnerIterator(), $name])) {
            throw new Error('Call to undefined method ' . static::class . "::$name()");
        }
        return self::getInnerIterator()->$name(...$arguments);
    }

    /** @hidden */
    protected function checkConstructed(): void
    {
        if (!$this->inner) {
            throw new Error('The ' . static::class . " instance wasn't initialized properly");
        }
    }

    /** @hidden */
    protected static function iteratorOf(Traversable $source): Traversable
    {
        $iterator = $source instanceof IteratorAggregate ? $source->getIterator() : $source;
        return $iterator instanceof Traversable ? $iterator : throw new LogicException(
            $source::class . '::getIterator() must return an object that implements Traversable'
        );
    }

    // Each of the four steps says whether the walk stops where it now is.

    /** @hidden */
    private function advance(): bool
    {
        self::attempt($this->inner, 'next');
        return self::inspect();
    }

    /** @hidden */
    private function inspect(): bool
    {
        if (!$this->inner->valid()) {
            if ($this->depth === 0) {
                return true;
            }
            self::attempt($this, 'endChildren');
            self::ascend();
            return false;
        }
        $this->step = 'advance';
        if (self::attempt($this, 'callHasChildren')) {
            $mayEnter = $this->maxDepth === -1 || $this->depth < $this->maxDepth;
            if ($mayEnter && $this->mode >= self::LEAVES_ONLY && $this->mode <= self::CHILD_FIRST) {
                $this->step = $this->mode === self::SELF_FIRST ? 'visit' : 'enter';
                return false;
            }
            if ($this->mode === self::LEAVES_ONLY) {
                return false;
            }
        }
        self::attempt($this, 'nextElement');
        return true;
    }

    /** @hidden */
    private function visit(): bool
    {
        $this->step = $this->mode === self::SELF_FIRST ? 'enter' : 'advance';
        $this->nextElement();
        return true;
    }

    /** @hidden */
    private function enter(): bool
    {
        try {
            $children = $this->callGetChildren();
        } catch (Throwable $failure) {
            self::tolerate($failure);
            $this->step = 'advance';
            return false;
        }
        if (!$children instanceof RecursiveIterator) {
            throw new UnexpectedValueException(
                'Objects returned by RecursiveIterator::getChildren() must implement RecursiveIterator'
            );
        }
        $this->above[$this->depth++] = [$this->inner, $this->mode === self::CHILD_FIRST ? 'visit' : 'advance'];
        [$this->inner, $this->step] = [$children, 'inspect'];
        $children->rewind();
        self::attempt($this, 'beginChildren');
        return false;
    }

    /** @hidden */
    private function ascend(): void
    {
        if ($this->depth > 0) { // endChildren() may have rewound
            $this->depth--;
            [$this->inner, $this->step] = array_pop($this->above);
        }
    }

    /** @hidden */
    private function attempt(object $target, string $method): mixed
    {
        try {
            return $target->$method();
        } catch (Throwable $failure) {
            self::tolerate($failure);
            return null;
        }
    }

    /** @hidden */
    private function tolerate(Throwable $failure): void
    {
        if (!($this->flags & self::CATCH_GET_CHILD)) {
            throw $failure;
        }
    }
}
