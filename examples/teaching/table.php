<?php
declare(dialect='annotations-2016');

class Table
{
    public function __construct(public string $name) {}
}

<< new Table('users') >>
class User {}

$class = new ReflectionClass(User::class);
echo $class->getAnnotations()[0]->name, "\n";
echo $class->getAnnotations()[0]->name, "\n";
