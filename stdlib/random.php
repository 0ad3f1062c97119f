<?php

namespace Random;

/** Which ends belong to an interval. */
enum IntervalBoundary
{
    case ClosedOpen;
    case ClosedClosed;
    case OpenClosed;
    case OpenOpen;
}

/** A mistake in the use of a source of randomness. */
class RandomError extends \Error {}

/** A source of randomness gives numbers that cannot be used. */
class BrokenRandomEngineError extends RandomError {}

/** No randomness could be had. */
class RandomException extends \Exception {}

/** A source of random bytes. */
interface Engine
{
    /** The next bytes, of which up to eight are used. */
    public function generate(): string;
}

/** A source of random bytes that are fit for secrets. */
interface CryptoSafeEngine extends Engine {}
