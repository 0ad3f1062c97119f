<?php
// Iterators that leave elements out. The steps that they call as `self::…` are IteratorIterator's.

/** Keeps the elements that accept() agrees to. */
abstract class FilterIterator extends IteratorIterator
{
    abstract public function accept(): bool;

    public function __construct(Iterator $iterator)
    {
        self::start(self::class, $iterator);
    }

    public function rewind(): void
    {
        self::rewindInner();
        self::skipRejected();
    }

    public function next(): void
    {
        self::advanceInner();
        self::skipRejected();
    }

    /** @hidden */
    private function skipRejected(): void
    {
        while (self::fetch() && !$this->accept()) {
            self::getInnerIterator()->next();
        }
    }
}

/** Keeps, at every depth, the elements that accept() agrees to. */
abstract class RecursiveFilterIterator extends FilterIterator implements RecursiveIterator
{
    public function __construct(RecursiveIterator $iterator)
    {
        self::start(self::class, $iterator);
    }

    public function hasChildren(): bool
    {
        return self::getInnerIterator()->hasChildren();
    }

    public function getChildren(): ?RecursiveFilterIterator
    {
        $children = self::getInnerIterator()->getChildren();
        return new static($children);
    }
}

/** Keeps the elements that have children. */
class ParentIterator extends RecursiveFilterIterator
{
    public function __construct(RecursiveIterator $iterator)
    {
        self::start(self::class, $iterator);
    }

    public function accept(): bool
    {
        return self::hasChildren();
    }
}
