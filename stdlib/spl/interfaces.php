<?php

/** An iterator whose elements may have elements of their own. */
interface RecursiveIterator extends Iterator
{
    public function hasChildren(): bool;
    public function getChildren(): ?RecursiveIterator;
}

/** An iterator that draws on another. */
interface OuterIterator extends Iterator
{
    public function getInnerIterator(): ?Iterator;
}

/** An iterator that can go straight to a position. */
interface SeekableIterator extends Iterator
{
    public function seek(int $offset): void;
}

/** What wants to be told when a subject changes. */
interface SplObserver
{
    public function update(SplSubject $subject): void;
}

/** What tells its observers when it changes. */
interface SplSubject
{
    public function attach(SplObserver $observer): void;
    public function detach(SplObserver $observer): void;
    public function notify(): void;
}
