<?php

namespace minphp;

/** What a Python function raised, when PHP is embedded in Python and called one. */
final class PythonException extends \Exception
{
    /** The name of the Python exception's class. */
    public string $type = 'Exception';
}
