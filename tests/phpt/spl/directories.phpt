--TEST--
The iterators over folders
--FILE--
<?php
function show(callable $action): void
{
    try {
        echo json_encode($action(), JSON_UNESCAPED_SLASHES), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}

function sorted(iterable $entries, callable $describe): array
{
    $lines = [];
    foreach ($entries as $key => $entry) {
        $lines[] = $describe($key, $entry);
    }
    sort($lines);
    return $lines;
}
mkdir('top/sub/deep', recursive: true);
array_map(touch(...), ['top/a.txt', 'top/b.md', 'top/sub/c.txt']);
show(fn() => sorted(new DirectoryIterator('top/'), fn($key, $entry) => ["$entry", $entry->getPathname(), $entry->getExtension(), $entry->isDot()]));
show(fn() => sorted(new FilesystemIterator('top'), fn($key, $entry) => [$key, get_class($entry), $entry->getFilename()]));
$flags = FilesystemIterator::KEY_AS_FILENAME | FilesystemIterator::CURRENT_AS_PATHNAME;
show(fn() => sorted(new FilesystemIterator('top/sub', $flags), fn($key, $entry) => "$key=$entry"));
$walk = new RecursiveIteratorIterator(new RecursiveDirectoryIterator('top', FilesystemIterator::SKIP_DOTS), RecursiveIteratorIterator::CHILD_FIRST);
show(fn() => sorted($walk, fn($key) => [$key, $walk->getSubPath(), $walk->getSubPathname()]));
$texts = new GlobIterator('top/*/*.txt');
show(fn() => [count($texts), $texts->getPath(), $texts->getFilename(), array_keys(iterator_to_array($texts)), count(new GlobIterator('none*'))]);
$texts->rewind();
print_r($texts);
$folder = new DirectoryIterator('top');
show(fn() => [$folder->seek(3), (clone $folder)->key(), $folder->seek(5), $folder->valid(), $folder->getPathname(), $folder->getFilename()]);
print_r($folder);
show(fn() => $folder->getFileInfo());
show(fn() => $folder->seek(6));
show(fn() => $folder->__construct('top'));
show(fn() => new DirectoryIterator(''));
show(fn() => new RecursiveDirectoryIterator('missing'));
show(fn() => (new FilesystemIterator('top'))->getFlags());
show(fn() => (new class extends DirectoryIterator { public function __construct() {} })->key());
foreach ($walk as $path => $entry) {
    $entry->isDir() ? rmdir($path) : unlink($path);
}
show(fn() => rmdir('top'));
--EXPECT--
[[".","top/.","",true],["..","top/..","",true],["a.txt","top/a.txt","txt",false],["b.md","top/b.md","md",false],["sub","top/sub","",false]]
[["top/a.txt","SplFileInfo","a.txt"],["top/b.md","SplFileInfo","b.md"],["top/sub","SplFileInfo","sub"]]
["..=top/sub/..",".=top/sub/.","c.txt=top/sub/c.txt","deep=top/sub/deep"]
[["top/a.txt","","a.txt"],["top/b.md","","b.md"],["top/sub","","sub"],["top/sub/c.txt","sub","sub/c.txt"],["top/sub/deep","sub","sub/deep"]]
[1,"top/sub","c.txt",["top/sub/c.txt"],0]
GlobIterator Object
(
    [pathName:SplFileInfo:private] => top/sub/c.txt
    [fileName:SplFileInfo:private] => c.txt
    [glob:DirectoryIterator:private] => glob://top/*/*.txt
    [subPathName:RecursiveDirectoryIterator:private] => 
)
[null,3,null,false,"",""]
DirectoryIterator Object
(
    [pathName:SplFileInfo:private] => 
    [glob:DirectoryIterator:private] => 
    [subPathName:RecursiveDirectoryIterator:private] => 
)
RuntimeException: Could not open file
OutOfBoundsException: Seek position 6 is out of range
Error: Directory object is already initialized
ValueError: DirectoryIterator::__construct(): Argument #1 ($directory) must not be empty
UnexpectedValueException: RecursiveDirectoryIterator::__construct(missing): Failed to open directory: No such file or directory
4096
Error: Object not initialized
true
