<?php
// Iterators that change where a sequence starts and ends. The steps that they call as `self::…` are IteratorIterator's.

/** Has no elements. */
class EmptyIterator implements Iterator
{
    public function current(): never
    {
        throw new BadMethodCallException('Accessing the value of an EmptyIterator');
    }

    public function next(): void {}

    public function key(): never
    {
        throw new BadMethodCallException('Accessing the key of an EmptyIterator');
    }

    public function valid(): false
    {
        return false;
    }

    public function rewind(): void {}
}

/** Starts again whenever its inner iterator ends. */
class InfiniteIterator extends IteratorIterator
{
    public function __construct(Iterator $iterator)
    {
        self::start(self::class, $iterator);
    }

    public function next(): void
    {
        self::advanceInner();
        if (!self::fetch()) {
            self::rewind();
        }
    }
}

/** Goes on from wherever its inner iterator is. */
class NoRewindIterator extends IteratorIterator
{
    public function __construct(Iterator $iterator)
    {
        self::start(self::class, $iterator);
    }

    public function rewind(): void {}

    public function valid(): bool
    {
        return self::innerIsValid();
    }

    public function key(): mixed
    {
        return self::getInnerIterator()->key();
    }

    public function current(): mixed
    {
        return self::innerValue();
    }

    public function next(): void
    {
        self::advanceInner();
    }
}

/** Gives one stretch of its inner iterator. */
class LimitIterator extends IteratorIterator
{
    private $offset = 0, $limit = -1, $position = 0;

    public function __construct(Iterator $iterator, int $offset = 0, int $limit = -1)
    {
        if ($offset < 0) {
            throw new ValueError(__METHOD__ . '(): Argument #2 ($offset) must be greater than or equal to 0');
        }
        if ($limit < -1) {
            throw new ValueError(__METHOD__ . '(): Argument #3 ($limit) must be greater than or equal to -1');
        }
        self::start(self::class, $iterator);
        [$this->offset, $this->limit] = [$offset, $limit];
    }

    public function rewind(): void
    {
        self::rewindInner();
        $this->position = 0;
        self::seek($this->offset);
    }

    public function valid(): bool
    {
        return parent::valid() && self::reaches($this->position);
    }

    public function next(): void
    {
        self::advanceInner();
        if (self::reaches(++$this->position)) {
            self::fetch();
        }
    }

    public function seek(int $offset): int
    {
        $inner = self::getInnerIterator();
        self::forget();
        if ($offset < $this->offset) {
            throw new OutOfBoundsException("Cannot seek to $offset which is below the offset $this->offset");
        }
        if (!self::reaches($offset)) {
            throw new OutOfBoundsException(
                "Cannot seek to $offset which is behind offset $this->offset plus count $this->limit"
            );
        }
        if ($offset !== $this->position && $inner instanceof SeekableIterator) {
            $inner->seek($offset);
            $this->position = $offset;
            self::fetch();
        } else {
            self::walkTo($offset);
        }
        return $this->position;
    }

    public function getPosition(): int
    {
        self::checkConstructed();
        return $this->position;
    }

    /** @hidden */
    private function reaches(int $position): bool
    {
        return $this->limit === -1 || $position - $this->offset < $this->limit;
    }

    /** @hidden */
    private function walkTo(int $position): void
    {
        if ($position < $this->position) {
            self::rewindInner();
            $this->position = 0;
        }
        for (; $this->position < $position && self::innerIsValid(); $this->position++) {
            self::advanceInner();
        }
        if (self::innerIsValid()) {
            self::fetch();
        }
    }
}

/** Goes through several iterators, one after another. */
class AppendIterator extends IteratorIterator
{
    private $iterators;

    public function __construct()
    {
        self::start(self::class, null);
        $this->iterators = new ArrayIterator();
    }

    public function append(Iterator $iterator): void
    {
        $restsOnSpentIterator = self::getArrayIterator()->valid() && !self::innerIsValid();
        $this->iterators->append($iterator);
        if ($restsOnSpentIterator) {
            $this->iterators->next();
        }
        if (!self::innerIsValid() && self::enterIterator()) {
            self::findElement();
        }
    }

    public function rewind(): void
    {
        self::getArrayIterator()->rewind();
        if (self::enterIterator()) {
            self::findElement();
        }
    }

    public function valid(): bool
    {
        return parent::valid();
    }

    public function current(): mixed
    {
        self::fetch();
        return parent::current();
    }

    public function next(): void
    {
        if (self::innerIsValid()) {
            self::advanceInner();
        }
        self::findElement();
    }

    public function getIteratorIndex(): ?int
    {
        return self::getArrayIterator()->key();
    }

    public function getArrayIterator(): ArrayIterator
    {
        self::checkConstructed();
        return $this->iterators;
    }

    /** @hidden */
    private function enterIterator(): bool
    {
        self::switchTo($this->iterators->current());
        self::rewindInner();
        return $this->iterators->valid();
    }

    /** @hidden */
    private function findElement(): void
    {
        while (!self::fetch()) {
            $this->iterators->next();
            if (!self::enterIterator()) {
                return;
            }
        }
    }
}
