<?php
// The parts of Reflection that have no behaviour.

interface Reflector extends Stringable {}

class ReflectionException extends Exception {}

enum PropertyHookType: string
{
    case Get = 'get';
    case Set = 'set';
}
