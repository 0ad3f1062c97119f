<?php

/** Keeps the elements that match a pattern, and may give the matches, the pieces or a replacement for them. */
class RegexIterator extends FilterIterator
{
    const int USE_KEY = 1, INVERT_MATCH = 2;
    const int MATCH = 0, GET_MATCH = 1, ALL_MATCHES = 2, SPLIT = 3, REPLACE = 4;

    public ?string $replacement = null;
    private $pattern, $mode, $flags, $pregFlags;

    public function __construct(
        Iterator $iterator,
        string $pattern,
        int $mode = RegexIterator::MATCH,
        int $flags = 0,
        int $pregFlags = 0,
    ) {
        self::configure(self::class, $iterator, $pattern, $mode, $flags, $pregFlags);
    }

    public function accept(): bool
    {
        if (!self::valid() || (!($this->flags & self::USE_KEY) && is_array(self::current()))) {
            return false;
        }
        $subject = (string) ($this->flags & self::USE_KEY ? self::key() : self::current());
        return self::matches($subject) xor $this->flags & self::INVERT_MATCH;
    }

    public function getMode(): int
    {
        self::checkConstructed();
        return $this->mode;
    }

    public function setMode(int $mode): void
    {
        self::checkMode($mode, 'RegexIterator::setMode(): Argument #1');
        self::checkConstructed();
        $this->mode = $mode;
    }

    public function getFlags(): int
    {
        self::checkConstructed();
        return $this->flags;
    }

    public function setFlags(int $flags): void
    {
        self::checkConstructed();
        $this->flags = $flags;
    }

    public function getRegex(): string
    {
        self::checkConstructed();
        return $this->pattern;
    }

    public function getPregFlags(): int
    {
        self::checkConstructed();
        return $this->pregFlags;
    }

    public function setPregFlags(int $pregFlags): void
    {
        self::checkConstructed();
        $this->pregFlags = $pregFlags;
    }

    /** @hidden */
    protected function configure($class, $iterator, $pattern, $mode, $flags, $pregFlags): void
    {
        self::checkMode($mode, "$class::__construct(): Argument #3");
        self::checkPattern($pattern, "$class::__construct");
        self::start($class, $iterator);
        [$this->pattern, $this->mode, $this->flags, $this->pregFlags] = [$pattern, $mode, $flags, $pregFlags];
    }

    /** @hidden */
    private static function checkMode(int $mode, string $argument): void
    {
        if ($mode < self::MATCH || $mode > self::REPLACE) {
            throw new ValueError("$argument (\$mode) must be RegexIterator::MATCH, RegexIterator::GET_MATCH, "
                . 'RegexIterator::ALL_MATCHES, RegexIterator::SPLIT, or RegexIterator::REPLACE');
        }
    }

    /** @hidden */
    private static function checkPattern(string $pattern, string $caller): void
    {
        set_error_handler(static function ($level, $message, $file, $line) use (&$problem) {
            $problem = strstr($message, '()');
        });
        preg_grep($pattern, []);
        restore_error_handler();
        if ($problem) {
            throw new InvalidArgumentException($caller . $problem);
        }
    }

    /** @hidden */
    private function matches(string $subject): bool
    {
        [$key, $value] = [self::key(), self::current()];
        $count = match ($this->mode) {
            self::MATCH => preg_match($this->pattern, $subject),
            self::GET_MATCH => preg_match($this->pattern, $subject, $value, $this->pregFlags),
            self::ALL_MATCHES => preg_match_all($this->pattern, $subject, $value, $this->pregFlags),
            self::SPLIT => count($value = preg_split($this->pattern, $subject, -1, $this->pregFlags) ?: []) - 1,
            self::REPLACE => $this->flags & self::USE_KEY
                ? self::replace($subject, $key)
                : self::replace($subject, $value),
        };
        self::remember($key, $value);
        return $count > 0;
    }

    /** @hidden */
    private function replace(string $subject, &$result): int
    {
        $result = preg_replace($this->pattern, $this->replacement ?? '', $subject, -1, $count);
        return $count;
    }
}

/** A RegexIterator that also keeps the arrays that are not empty, and filters them in turn. */
class RecursiveRegexIterator extends RegexIterator implements RecursiveIterator
{
    public function __construct(
        RecursiveIterator $iterator,
        string $pattern,
        int $mode = RecursiveRegexIterator::MATCH,
        int $flags = 0,
        int $pregFlags = 0,
    ) {
        self::configure(self::class, $iterator, $pattern, $mode, $flags, $pregFlags);
    }

    public function accept(): bool
    {
        return is_array(self::current()) ? self::current() !== [] : parent::accept();
    }

    public function hasChildren(): bool
    {
        return self::getInnerIterator()->hasChildren();
    }

    public function getChildren(): RecursiveRegexIterator
    {
        $children = self::getInnerIterator()->getChildren();
        return new static($children, self::getRegex(), self::getMode(), self::getFlags(), self::getPregFlags());
    }
}
