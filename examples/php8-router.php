<?php

// Sends each request to the method whose route matches it. Subclasses of an attribute are found with IS_INSTANCEOF.

abstract class Route
{
    public function __construct(public readonly string $path) {}

    /** The values of the path's {placeholders}, or null if the request is not for this route. */
    public function match(string $verb, string $path): ?array
    {
        $wanted = explode('/', $this->path);
        $given = explode('/', $path);
        if ($verb !== strtoupper(static::class) || count($wanted) !== count($given)) {
            return null;
        }
        $values = [];
        foreach ($wanted as $position => $part) {
            if (str_starts_with($part, '{')) {
                $values[trim($part, '{}')] = $given[$position];
            } elseif ($part !== $given[$position]) {
                return null;
            }
        }
        return $values;
    }
}

#[Attribute(Attribute::TARGET_METHOD | Attribute::IS_REPEATABLE)]
final class Get extends Route {}

#[Attribute(Attribute::TARGET_METHOD)]
final class Post extends Route {}

class Library
{
    #[Get('/'), Get('/books')]
    public function catalogue(): string { return 'all the books'; }

    #[Get('/books/{id}')]
    public function book(int $id): string { return "book $id"; }

    #[Post(path: '/books/{id}/loans/{member}')]
    public function lend(string $member, int $id): string { return "book $id is lent to $member"; }
}

function dispatch(object $controller, string $request): string
{
    foreach ((new ReflectionObject($controller))->getMethods() as $method) {
        foreach ($method->getAttributes(Route::class, ReflectionAttribute::IS_INSTANCEOF) as $attribute) {
            $values = $attribute->newInstance()->match(...explode(' ', $request));
            if ($values !== null) {
                return '200 ' . $method->invokeArgs($controller, $values);
            }
        }
    }
    return '404 not found';
}

foreach (['GET /', 'GET /books/7', 'POST /books/7/loans/ada', 'POST /books'] as $request) {
    printf("%-24s %s\n", $request, dispatch(new Library, $request));
}
