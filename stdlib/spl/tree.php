<?php

/** Draws a recursive iterator as a tree, a line for each element. */
class RecursiveTreeIterator extends RecursiveIteratorIterator
{
    const int BYPASS_CURRENT = 4, BYPASS_KEY = 8;
    const int PREFIX_LEFT = 0, PREFIX_MID_HAS_NEXT = 1, PREFIX_MID_LAST = 2;
    const int PREFIX_END_HAS_NEXT = 3, PREFIX_END_LAST = 4, PREFIX_RIGHT = 5;

    private $parts = ['', '| ', '  ', '|-', '\-', ''], $postfix = '', $flags = 0;

    public function __construct(
        Traversable $iterator,
        int $flags = RecursiveTreeIterator::BYPASS_KEY,
        int $cachingIteratorFlags = CachingIterator::CATCH_GET_CHILD,
        int $mode = RecursiveTreeIterator::SELF_FIRST,
    ) {
        // Only an iterator that looks ahead can tell whether an element is the last of its branch.
        $iterator = self::iteratorOf($iterator);
        parent::__construct(new RecursiveCachingIterator($iterator, $cachingIteratorFlags), $mode, $flags);
        $this->flags = $flags;
    }

    public function key(): mixed
    {
        return $this->flags & self::BYPASS_KEY ? parent::key() : self::getPrefix() . parent::key() . $this->postfix;
    }

    public function current(): mixed
    {
        if ($this->flags & self::BYPASS_CURRENT) {
            return parent::current();
        }
        return self::getPrefix() . self::getEntry() . $this->postfix;
    }

    public function getPrefix(): string
    {
        $prefix = $this->parts[self::PREFIX_LEFT];
        for ($depth = 0; $depth < self::getDepth(); $depth++) {
            $hasNext = self::getSubIterator($depth)->hasNext();
            $prefix .= $this->parts[$hasNext ? self::PREFIX_MID_HAS_NEXT : self::PREFIX_MID_LAST];
        }
        $hasNext = self::getInnerIterator()->hasNext();
        $prefix .= $this->parts[$hasNext ? self::PREFIX_END_HAS_NEXT : self::PREFIX_END_LAST];
        return $prefix . $this->parts[self::PREFIX_RIGHT];
    }

    public function setPostfix(string $postfix): void
    {
        $this->postfix = $postfix;
    }

    public function setPrefixPart(int $part, string $value): void
    {
        self::checkConstructed();
        if (!isset($this->parts[$part])) {
            throw new ValueError(
                __METHOD__ . '(): Argument #1 ($part) must be a RecursiveTreeIterator::PREFIX_* constant'
            );
        }
        $this->parts[$part] = $value;
    }

    public function getEntry(): string
    {
        $entry = parent::current();
        return is_array($entry) ? 'Array' : (string) $entry;
    }

    public function getPostfix(): string
    {
        return $this->postfix;
    }
}
