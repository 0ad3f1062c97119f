<?php

#[Attribute]
class Route
{
    public function __construct(public string $path, public array $verbs) {}
}

#[Route('/books', ['GET'])]
function books() {}

#[Route('/loans', ['GET', 'POST'])]
function loans() {}

$attribute = (new ReflectionFunction('books'))->getAttributes()[0];
echo $attribute->newInstance()->path, "\n";
